//! Reads dotted names, whether they are written `a.b` or `a["b"]`.

use swc_core::atoms::Atom;
use swc_core::ecma::ast::*;

/// A variable and the properties after it, as in `Shop.cart.open`.
pub type Path = (Id, Vec<Atom>);

pub fn string_value(expr: &Expr) -> Option<Atom> {
    expr.unwrap_parens().as_lit()?.as_str()?.value.as_str().map(Atom::from)
}

pub fn property_name(member: &MemberExpr) -> Option<Atom> {
    match &member.prop {
        MemberProp::Ident(name) => Some(name.sym.clone()),
        MemberProp::Computed(key) => string_value(&key.expr),
        MemberProp::PrivateName(_) => None,
    }
}

pub fn path_of(expr: &Expr) -> Option<Path> {
    match expr.unwrap_parens() {
        Expr::Ident(name) => Some((name.to_id(), vec![])),
        Expr::Member(member) => member_path(member),
        _ => None,
    }
}

pub fn member_path(member: &MemberExpr) -> Option<Path> {
    let (variable, mut properties) = path_of(&member.obj)?;
    properties.push(property_name(member)?);
    Some((variable, properties))
}
