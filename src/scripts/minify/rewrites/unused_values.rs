//! Shortens an expression that stands as a statement.

use swc_core::common::util::take::Take;
use swc_core::ecma::ast::*;

use super::conditions::{negate, negation_cost};
use super::operators;

/// Nothing receives the value of a statement.
pub fn simplify(statement: &mut Stmt) {
    let Stmt::Expr(ExprStmt { expr, .. }) = statement else { return };
    match &mut **expr {
        // Besides, a string would become a directive if the statements before it went.
        Expr::Lit(_) => *statement = Stmt::dummy(),
        // `!a && b` → `a || b`
        Expr::Bin(BinExpr { op: op @ (op!("&&") | op!("||")), left, .. }) if negation_cost(left) < 0 => {
            negate(left);
            *op = if *op == op!("&&") { op!("||") } else { op!("&&") };
        }
        other => operators::use_postfix(other),
    }
}
