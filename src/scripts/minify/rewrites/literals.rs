//! Shorter ways to write a constant. The code generator chooses the shortest digits and quotes.

use swc_core::atoms::wtf8::Wtf8Buf;
use swc_core::common::util::take::Take;
use swc_core::common::{Span, Spanned};
use swc_core::ecma::ast::*;

use super::Names;

/// Each join copies the string so far, so a long chain would take quadratic time.
const JOINED_BYTES: usize = 8192;

fn number(span: Span, value: f64) -> Expr {
    Number { span, value, raw: None }.into()
}

pub fn not(operand: Expr) -> Expr {
    UnaryExpr { span: operand.span(), op: op!("!"), arg: operand.into() }.into()
}

/// The value of `!0` or `!1`.
pub fn as_boolean(expr: &Expr) -> Option<bool> {
    let negation = expr.as_unary().filter(|unary| unary.op == op!("!"))?;
    Some(negation.arg.as_lit()?.as_num()?.value == 0.0)
}

/// Whether this is `void 0`.
pub fn is_undefined(expr: &Expr) -> bool {
    expr.as_unary().is_some_and(|unary| unary.op == op!("void") && unary.arg.is_lit())
}

pub fn shorten(expr: &mut Expr, names: &Names) {
    match expr {
        // `true` → `!0`
        Expr::Lit(Lit::Bool(Bool { span, value })) => *expr = not(number(*span, f64::from(!*value))),
        // `undefined` → `void 0`, since the global can be neither assigned to nor redefined.
        Expr::Ident(Ident { span, sym, .. }) if *sym == "undefined" && names.is_undefined_global => {
            *expr = UnaryExpr { span: *span, op: op!("void"), arg: number(*span, 0.0).into() }.into();
        }
        _ => {}
    }
}

/// `"a" + "b"` → `"ab"`, and likewise `x + "a" + "b"`, where `x + "a"` is a string whatever `x` is.
pub fn join_strings(expr: &mut Expr) {
    let Expr::Bin(BinExpr { left, right, .. }) = expr else { return };
    let Expr::Lit(Lit::Str(second)) = &**right else { return };
    let before = match &mut **left {
        Expr::Bin(BinExpr { op: op!(bin, "+"), right, .. }) => &mut **right,
        other => other,
    };
    if let Expr::Lit(Lit::Str(first)) = before
        && first.value.len() < JOINED_BYTES
    {
        let mut joined = Wtf8Buf::new();
        joined.push_wtf8(&first.value);
        joined.push_wtf8(&second.value);
        *first = Str { span: first.span, value: joined.into(), raw: None };
        *expr = *left.take();
    }
}
