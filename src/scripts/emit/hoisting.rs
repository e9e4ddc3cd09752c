//! Keeps a class's function declarations from taking effect at the start of the whole partition.

use std::collections::HashSet;

use swc_core::atoms::Atom;
use swc_core::common::{DUMMY_SP, SyntaxContext};
use swc_core::ecma::ast::*;
use swc_core::ecma::utils::ExprFactory;
use swc_core::ecma::visit::{Visit, VisitMut, VisitMutWith, VisitWith, noop_visit_mut_type, noop_visit_type};

use super::nodes::{function_of, return_statement, var_statement};
use crate::scripts::analyse::declarations::without_labels;
use crate::scripts::parse::Scopes;

/// Turns the chosen `function f() {}` into `var f = function f() {}`, before the class's first statement.
pub fn declare_at_class_start(script: &mut Script, scopes: Scopes, is_chosen: impl Fn(&FnDecl) -> bool) {
    let (mut assignments, mut rest) = (Vec::new(), Vec::new());
    for statement in std::mem::take(&mut script.body) {
        match without_labels(&statement) {
            Stmt::Decl(Decl::Fn(declaration)) if is_chosen(declaration) => {
                let value = as_expression(declaration.clone(), scopes);
                assignments.push(var_statement([(declaration.ident.clone(), Some(value.into()))]));
            }
            _ => rest.push(statement),
        }
    }
    assignments.append(&mut rest);
    script.body = assignments;
}

/// Frameworks read the name from the function's text, but inside it the name must still mean the global, which
/// another class may replace. So the function reads it through a getter that stands outside:
/// `(function (f$) { function f() { f$() } return f })(function () { return f })`.
fn as_expression(mut declaration: FnDecl, scopes: Scopes) -> Expr {
    let name = Ident { span: DUMMY_SP, ..declaration.ident.clone() };
    let mut uses = Uses { name: &name.sym, scopes, names: HashSet::new(), reads: 0, mentions: 0, is_dynamic: false };
    declaration.function.visit_with(&mut uses);
    // These two can name the declaration of an async function or a generator, but not an expression.
    if uses.mentions == 0 && !uses.is_dynamic && name.sym != "await" && name.sym != "yield" {
        return FnExpr { ident: Some(declaration.ident), function: declaration.function }.into();
    }
    if uses.is_dynamic || uses.mentions > uses.reads {
        // No getter can stand in. The function still gets its `name` from the variable.
        return FnExpr { ident: None, function: declaration.function }.into();
    }
    let mut getter = format!("{}$", name.sym);
    while uses.names.contains(&Atom::from(&*getter)) {
        getter.push('$');
    }
    let getter = Ident::from(Atom::from(getter));
    declaration.function.visit_mut_with(&mut ReadsThroughGetter { name: &name.sym, scopes, getter: &getter });
    let give_it = || return_statement(name.clone().into());
    function_of(Some(getter), vec![declaration.into(), give_it()])
        .as_call(DUMMY_SP, vec![function_of(None, vec![give_it()]).as_arg()])
}

/// Labels, and locals that were given a short name, have no scope any more, and so would pass for globals.
fn means_global(mention: &Ident, name: &Atom, scopes: Scopes) -> bool {
    mention.sym == *name && mention.ctxt != SyntaxContext::empty() && scopes.is_global(mention)
}

struct Uses<'a> {
    name: &'a Atom,
    scopes: Scopes,
    names: HashSet<Atom>,
    mentions: usize,
    /// The mentions that only take the value.
    reads: usize,
    is_dynamic: bool,
}

impl Uses<'_> {
    fn visit_target(&mut self, target: &Expr) {
        match target.unwrap_parens() {
            Expr::Ident(name) => self.visit_ident(name),
            other => self.visit_expr(other),
        }
    }
}

impl Visit for Uses<'_> {
    noop_visit_type!();

    fn visit_ident(&mut self, other: &Ident) {
        self.mentions += usize::from(means_global(other, self.name, self.scopes));
        self.is_dynamic |= other.sym == "eval";
        self.names.insert(other.sym.clone());
    }

    fn visit_expr(&mut self, expr: &Expr) {
        match expr {
            Expr::Update(UpdateExpr { arg, .. }) | Expr::Unary(UnaryExpr { op: op!("delete"), arg, .. }) => {
                return self.visit_target(arg);
            }
            Expr::Ident(other) => self.reads += usize::from(means_global(other, self.name, self.scopes)),
            _ => {}
        }
        expr.visit_children_with(self);
    }

    fn visit_pat(&mut self, pattern: &Pat) {
        match pattern {
            Pat::Expr(target) => self.visit_target(target),
            _ => pattern.visit_children_with(self),
        }
    }

    fn visit_simple_assign_target(&mut self, target: &SimpleAssignTarget) {
        match target {
            SimpleAssignTarget::Paren(inner) => self.visit_target(&inner.expr),
            _ => target.visit_children_with(self),
        }
    }

    fn visit_with_stmt(&mut self, statement: &WithStmt) {
        let before = self.mentions;
        statement.visit_children_with(self);
        self.is_dynamic |= self.mentions > before;
    }
}

struct ReadsThroughGetter<'a> {
    name: &'a Atom,
    scopes: Scopes,
    getter: &'a Ident,
}

impl VisitMut for ReadsThroughGetter<'_> {
    noop_visit_mut_type!();

    fn visit_mut_expr(&mut self, expr: &mut Expr) {
        match expr {
            Expr::Ident(other) if means_global(other, self.name, self.scopes) => {
                *expr = self.getter.clone().as_call(other.span, Vec::new());
            }
            _ => expr.visit_mut_children_with(self),
        }
    }
}
