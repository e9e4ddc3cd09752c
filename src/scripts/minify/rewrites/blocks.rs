//! Drops braces. They only matter around several statements, or as the scope of a declaration.

use swc_core::common::util::take::Take;
use swc_core::ecma::ast::*;

use crate::scripts::analyse::declarations::is_block_scoped;

/// Takes the statements out of a block that is nothing's scope. An empty statement counts as one with none.
pub fn contents(statement: &mut Stmt) -> Option<Vec<Stmt>> {
    match statement {
        Stmt::Empty(_) => Some(Vec::new()),
        Stmt::Block(block) if !block.stmts.iter().any(is_block_scoped) => Some(block.stmts.take()),
        _ => None,
    }
}

/// `{ a }` → `a`, and `{}` → `;`.
pub fn unbrace(statement: &mut Stmt) {
    if statement.as_block().is_some_and(|block| block.stmts.len() < 2)
        && let Some(mut statements) = contents(statement)
    {
        *statement = statements.pop().unwrap_or_else(Stmt::dummy);
    }
}

/// `() => { return a }` → `() => a`, which is how the standard defines the short form.
pub fn unbrace_arrow(arrow: &mut ArrowExpr) {
    if let ArrowFunctionBody::FunctionBody(body) = &mut *arrow.body
        && let [Stmt::Return(ReturnStmt { arg: Some(value), .. })] = &mut body.stmts[..]
    {
        *arrow.body = ArrowFunctionBody::Expr(value.take());
    }
}
