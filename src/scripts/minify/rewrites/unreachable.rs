//! Drops code that cannot run. Its declarations take effect all the same, so code that has any stays.

use swc_core::ecma::ast::*;

use crate::scripts::analyse::declarations::declares_anything;

/// Whether the statement after this one is never reached from it.
pub fn always_exits(statement: &Stmt) -> bool {
    match statement {
        Stmt::Return(_) | Stmt::Throw(_) | Stmt::Break(_) | Stmt::Continue(_) => true,
        Stmt::Block(block) => block.stmts.last().is_some_and(always_exits),
        Stmt::If(IfStmt { cons, alt: Some(alt), .. }) => always_exits(cons) && always_exits(alt),
        _ => false,
    }
}

/// `return; a` → `return`
pub fn can_drop_after(list: &[Stmt], statement: &Stmt) -> bool {
    list.last().is_some_and(always_exits) && !declares_anything(statement)
}
