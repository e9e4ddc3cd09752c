//! The same facts from a class's source and from its compiled form.

use std::sync::Arc;

#[derive(Debug, Default, PartialEq)]
pub struct Summary {
    /// Qualified, with dots.
    pub superclass: Option<String>,
    pub literals: Vec<Literal>,
}

#[derive(Debug, PartialEq)]
pub struct Literal {
    pub text: String,
    /// The method that it stands in, if any.
    pub method: Option<Arc<str>>,
}
