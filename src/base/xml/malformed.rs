//! The finding for a file that breaks XML's rules.

use crate::base::diagnostics::{Code, Diagnostic};
use crate::base::source::Span;

pub fn malformed(span: &Span, cause: impl Into<String>) -> Diagnostic {
    Diagnostic::error(Code::BadXml, format!("not well-formed XML: {}", cause.into()))
        .at(span, "")
        .help("close each tag in order, quote each attribute, and write `&` and `<` in text as `&amp;` and `&lt;`")
}
