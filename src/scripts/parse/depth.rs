//! Measures a tree before any pass walks to the bottom of it.

use swc_core::common::{BytePos, Spanned};
use swc_core::ecma::ast::{Expr, Stmt};
use swc_core::ecma::visit::{Visit, VisitWith, noop_visit_type};

use super::Fault;

pub fn check(tree: &impl VisitWith<Gauge>, limit: usize) -> Result<(), Fault> {
    let mut gauge = Gauge { levels_left: limit, too_deep: None };
    tree.visit_with(&mut gauge);
    gauge.too_deep.map_or(Ok(()), |position| Err(Fault::TooDeep(position)))
}

pub struct Gauge {
    levels_left: usize,
    too_deep: Option<BytePos>,
}

impl Gauge {
    fn descend(&mut self, node: &(impl VisitWith<Self> + Spanned)) {
        if self.levels_left == 0 {
            self.too_deep.get_or_insert(node.span_lo());
            return;
        }
        self.levels_left -= 1;
        node.visit_children_with(self);
        self.levels_left += 1;
    }
}

impl Visit for Gauge {
    noop_visit_type!();

    fn visit_expr(&mut self, expr: &Expr) {
        self.descend(expr);
    }

    fn visit_stmt(&mut self, statement: &Stmt) {
        self.descend(statement);
    }
}
