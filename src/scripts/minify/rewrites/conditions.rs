//! Shortens negations and choices. Asking whether a value is true runs no code, so it may be asked any number of times.

use std::mem;

use swc_core::common::util::take::Take;
use swc_core::common::{DUMMY_SP, Spanned};
use swc_core::ecma::ast::*;

use super::literals::{as_boolean, not};
use super::{Names, sequences};
use crate::scripts::analyse::declarations::is_anonymous_function;

pub fn logical(op: BinaryOp, mut left: Box<Expr>, right: Box<Expr>) -> Box<Expr> {
    sequences::map_last(&mut left, |left| BinExpr { span: left.span(), op, left: left.into(), right }.into());
    left
}

pub fn choice(mut test: Box<Expr>, cons: Box<Expr>, alt: Box<Expr>, names: &Names) -> Box<Expr> {
    sequences::map_last(&mut test, |test| {
        let mut choice = CondExpr { span: DUMMY_SP, test: test.into(), cons, alt }.into();
        simplify_choice(&mut choice, names);
        choice
    });
    test
}

/// `<` has none, since both it and `>=` are false of `NaN`.
fn opposite(op: BinaryOp) -> Option<BinaryOp> {
    Some(match op {
        op!("==") => op!("!="),
        op!("!=") => op!("=="),
        op!("===") => op!("!=="),
        op!("!==") => op!("==="),
        _ => return None,
    })
}

/// Whether the value is certainly `true` or `false`.
fn is_boolean(expr: &Expr) -> bool {
    match expr {
        Expr::Unary(unary) => unary.op == op!("!"),
        Expr::Bin(BinExpr { op: op!("&&") | op!("||"), left, right, .. }) => is_boolean(right) && is_boolean(left),
        Expr::Bin(BinExpr { op, .. }) => {
            opposite(*op).is_some()
                || matches!(op, op!("<") | op!("<=") | op!(">") | op!(">=") | op!("in") | op!("instanceof"))
        }
        _ => false,
    }
}

fn prefix_cost(expr: &Expr) -> i32 {
    if matches!(expr, Expr::Bin(_) | Expr::Cond(_) | Expr::Assign(_) | Expr::Seq(_)) { 3 } else { 1 }
}

/// How many bytes longer [`negate`] makes a test.
pub fn negation_cost(test: &Expr) -> i32 {
    inner_negation_cost(test, 8).unwrap_or_else(|| prefix_cost(test))
}

/// The cost without a `!` in front of the whole, if there is such a way within `depth` and it is no worse.
fn inner_negation_cost(test: &Expr, depth: usize) -> Option<i32> {
    let of_part = |part: &Expr| inner_negation_cost(part, depth - 1).unwrap_or_else(|| prefix_cost(part));
    let cost = match test {
        Expr::Unary(UnaryExpr { op: op!("!"), arg, .. }) => -prefix_cost(arg),
        Expr::Bin(binary) if opposite(binary.op).is_some() => 0,
        Expr::Bin(BinExpr { op: op @ (op!("&&") | op!("||")), left, right, .. }) if depth > 0 => {
            // `a && b || c` gains parentheses, and `(a || b) && c` loses them.
            let regrouping = |part: &Expr| match part.as_bin().map(|inner| (*op, inner.op)) {
                Some((op!("||"), op!("&&"))) => 2,
                Some((op!("&&"), op!("||"))) => -2,
                _ => 0,
            };
            of_part(left) + of_part(right) + regrouping(left) + regrouping(right)
        }
        Expr::Seq(sequence) if depth > 0 => of_part(sequence.exprs.last()?),
        _ => return None,
    };
    (cost <= prefix_cost(test)).then_some(cost)
}

/// Makes a test true where it was false. Its value is otherwise not kept.
pub fn negate(test: &mut Expr) {
    if inner_negation_cost(test, 8).is_none() {
        return *test = not(test.take());
    }
    match test {
        Expr::Unary(unary) => *test = *unary.arg.take(),
        Expr::Seq(sequence) => sequence.exprs.last_mut().into_iter().for_each(|last| negate(last)),
        Expr::Bin(binary) => match opposite(binary.op) {
            Some(op) => binary.op = op,
            None => {
                binary.op = if binary.op == op!("&&") { op!("||") } else { op!("&&") };
                negate(&mut binary.left);
                negate(&mut binary.right);
            }
        },
        _ => unreachable!("nothing else has an inner negation"),
    }
}

/// `!(a == b)` → `a != b`
pub fn simplify_not(expr: &mut Expr) {
    if let Expr::Unary(UnaryExpr { op: op!("!"), arg, .. }) = expr
        && let Expr::Bin(comparison) = &mut **arg
        && let Some(op) = opposite(comparison.op)
    {
        comparison.op = op;
        *expr = *arg.take();
    }
}

/// `!test`, as exactly `true` or `false`.
fn exact_negation(test: Expr) -> Expr {
    let mut negation = not(test);
    simplify_not(&mut negation);
    negation
}

pub fn simplify_choice(expr: &mut Expr, names: &Names) {
    let Expr::Cond(CondExpr { test, cons, alt, .. }) = expr else { return };
    if negation_cost(test) < 0 {
        // `!a ? b : c` → `a ? c : b`
        negate(test);
        mem::swap(cons, alt);
    }
    let is_same_local = |first: &Ident, second: &Ident| first.to_id() == second.to_id() && names.is_plain_local(first);
    let exact = |test: Expr| if is_boolean(&test) { test } else { not(not(test)) };
    *expr = match (as_boolean(cons), as_boolean(alt)) {
        // `a ? true : false` → `!!a`
        (Some(true), Some(false)) => exact(*test.take()),
        (Some(false), Some(true)) => exact_negation(*test.take()),
        // `a ? true : b` → `!!a || b`, and its three mirror images.
        (Some(true), None) => *logical(op!("||"), exact(*test.take()).into(), alt.take()),
        (None, Some(false)) => *logical(op!("&&"), exact(*test.take()).into(), cons.take()),
        (Some(false), None) => *logical(op!("&&"), exact_negation(*test.take()).into(), alt.take()),
        (None, Some(true)) => *logical(op!("||"), exact_negation(*test.take()).into(), cons.take()),
        _ => match (&mut **test, &mut **cons, &mut **alt) {
            // `a ? a : b` → `a || b`, since nothing can notice the second read of a local.
            (Expr::Ident(first), Expr::Ident(second), _) if is_same_local(first, second) => {
                *logical(op!("||"), test.take(), alt.take())
            }
            // `a ? x = b : x = c` → `x = a ? b : c`, since finding a local runs no code. A function would lose its name.
            (_, Expr::Assign(then), Expr::Assign(otherwise))
                if [&*then, &*otherwise].iter().all(|it| it.op == op!("=") && !is_anonymous_function(&it.right))
                    && then
                        .left
                        .as_ident()
                        .zip(otherwise.left.as_ident())
                        .is_some_and(|(a, b)| is_same_local(a, b)) =>
            {
                let right = choice(test.take(), then.right.take(), otherwise.right.take(), names);
                AssignExpr { right, ..then.take() }.into()
            }
            _ => return,
        },
    };
}
