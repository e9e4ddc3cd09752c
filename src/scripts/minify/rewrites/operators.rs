//! Shorter operators, where the types or the place leave no difference.

use swc_core::common::util::take::Take;
use swc_core::ecma::ast::*;

use super::Names;
use super::literals::{as_boolean, is_undefined};

fn is_string(expr: &Expr) -> bool {
    matches!(expr, Expr::Lit(Lit::Str(_)) | Expr::Unary(UnaryExpr { op: op!("typeof"), .. }))
}

fn is_constant(expr: &Expr) -> bool {
    expr.as_lit().is_some_and(|literal| !literal.is_regex()) || is_undefined(expr) || as_boolean(expr).is_some()
}

pub fn simplify_comparison(BinExpr { op, left, right, .. }: &mut BinExpr) {
    if !matches!(op, op!("==") | op!("!=") | op!("===") | op!("!==")) {
        return;
    }
    // `null == a` → `a == null`, as most code has it. A constant is the same whenever it is evaluated.
    if is_constant(left) && !right.is_bin() {
        std::mem::swap(left, right);
    }
    // `typeof a === "b"` → `typeof a == "b"`, since two strings are compared without conversion.
    if is_string(left) && is_string(right) {
        *op = if matches!(op, op!("==") | op!("===")) { op!("==") } else { op!("!=") };
    }
}

/// `a = a + b` → `a += b`. Both read `a` first, and nothing can notice that a local is looked up once less.
pub fn use_compound_assignment(assignment: &mut AssignExpr, names: &Names) {
    let (op!("="), Some(target), Expr::Bin(value)) =
        (assignment.op, assignment.left.as_ident(), &mut *assignment.right)
    else {
        return;
    };
    let op = match value.op {
        op!(bin, "+") => op!("+="),
        op!(bin, "-") => op!("-="),
        op!("*") => op!("*="),
        op!("/") => op!("/="),
        _ => return,
    };
    if value.left.as_ident().is_some_and(|read| read.to_id() == target.to_id() && names.is_plain_local(read)) {
        (assignment.op, assignment.right) = (op, value.right.take());
    }
}

/// `++a` → `a++` where the value is not used, which is all that differs. Loops then end alike.
pub fn use_postfix(unused: &mut Expr) {
    if let Expr::Update(update) = unused {
        update.prefix = false;
    }
}
