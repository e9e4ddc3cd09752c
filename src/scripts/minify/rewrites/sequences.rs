//! Joins expressions with commas, which run them in the same order as semicolons, and let braces go.

use swc_core::common::DUMMY_SP;
use swc_core::common::util::take::Take;
use swc_core::ecma::ast::*;

/// Replaces the part of an expression that gives its value: `b` in `a, b`, and otherwise all of it.
pub fn map_last(expr: &mut Expr, replace: impl FnOnce(Expr) -> Expr) {
    match expr {
        Expr::Seq(SeqExpr { exprs, .. }) => {
            let last = exprs.pop().map(|last| replace(*last));
            last.into_iter().for_each(|last| push(exprs, last.into()));
        }
        _ => *expr = replace(expr.take()),
    }
}

#[expect(clippy::vec_box, reason = "the tree holds them so")]
fn push(parts: &mut Vec<Box<Expr>>, mut expr: Box<Expr>) {
    match &mut *expr {
        Expr::Seq(inner) if parts.is_empty() => *parts = inner.exprs.take(),
        Expr::Seq(inner) => parts.append(&mut inner.exprs),
        _ => parts.push(expr),
    }
}

/// `(a, b), c` → `a, b, c`
pub fn flatten(sequence: &mut SeqExpr) {
    sequence.exprs.take().into_iter().for_each(|part| push(&mut sequence.exprs, part));
}

/// `a; b` → `a, b`, and `a; if (b)` → `if (a, b)`. The result replaces `statement`.
pub fn join(previous: &mut Stmt, statement: &mut Stmt) -> bool {
    let Stmt::Expr(ExprStmt { expr: first, .. }) = previous else { return false };
    let (Stmt::Expr(ExprStmt { expr: second, .. })
    | Stmt::If(IfStmt { test: second, .. })
    | Stmt::Switch(SwitchStmt { discriminant: second, .. })) = statement
    else {
        return false;
    };
    let mut exprs = Vec::new();
    push(&mut exprs, first.take());
    push(&mut exprs, second.take());
    *second = SeqExpr { span: DUMMY_SP, exprs }.into();
    true
}
