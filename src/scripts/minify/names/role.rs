//! What a variable is for, as far as its shape tells.

use swc_core::ecma::ast::Expr;

/// Of several, the first counts.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Role {
    Parameter,
    Index,
    Length,
    This,
    List,
    Other,
}

impl Role {
    pub fn of_value(value: &Expr) -> Option<Self> {
        match value {
            Expr::Member(member) if member.prop.is_ident_with("length") => Some(Self::Length),
            Expr::This(_) => Some(Self::This),
            Expr::Array(_) => Some(Self::List),
            _ => None,
        }
    }
}
