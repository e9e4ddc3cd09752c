//! The names that a script's declarations put into the global scope.

use serde::{Deserialize, Serialize};
use swc_core::ecma::ast::*;
use swc_core::ecma::utils::find_pat_ids;
use swc_core::ecma::visit::{Visit, VisitWith};

use crate::scripts::parse::directives;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Kind {
    /// A function declaration, which has its value before the first statement of its file runs.
    Function,
    /// `let`, `const` or `class`.
    Lexical,
    Variable,
    /// A function declared in a block, which sloppy code makes a global when the block runs.
    BlockFunction,
    /// No declaration: an assignment, or a call such as `createComponentClass`.
    Assigned,
}

pub fn top_level(script: &Script) -> Vec<(Ident, Kind)> {
    let mut collector = Collector { found: Vec::new(), is_strict: directives::is_strict(&script.body) };
    for statement in &script.body {
        match without_labels(statement) {
            Stmt::Decl(Decl::Fn(function)) => collector.found.push((function.ident.clone(), Kind::Function)),
            Stmt::Decl(Decl::Class(class)) => collector.found.push((class.ident.clone(), Kind::Lexical)),
            Stmt::Decl(Decl::Var(variables)) if variables.kind != VarDeclKind::Var => {
                collector.add(variables, Kind::Lexical)
            }
            _ => statement.visit_with(&mut collector),
        }
    }
    collector.found
}

struct Collector {
    found: Vec<(Ident, Kind)>,
    is_strict: bool,
}

impl Collector {
    fn add(&mut self, variables: &VarDecl, kind: Kind) {
        self.found.extend(find_pat_ids::<_, Ident>(&variables.decls).into_iter().map(|name| (name, kind)));
    }
}

impl Visit for Collector {
    fn visit_var_decl(&mut self, variables: &VarDecl) {
        if variables.kind == VarDeclKind::Var {
            self.add(variables, Kind::Variable);
        }
    }

    fn visit_fn_decl(&mut self, declaration: &FnDecl) {
        if !self.is_strict && !declaration.function.is_async && !declaration.function.is_generator {
            self.found.push((declaration.ident.clone(), Kind::BlockFunction));
        }
    }

    fn visit_expr(&mut self, _: &Expr) {}

    fn visit_class(&mut self, _: &Class) {}
}

/// Whether a statement declares a name that belongs to the block around it.
pub fn is_block_scoped(statement: &Stmt) -> bool {
    match without_labels(statement) {
        Stmt::Decl(Decl::Var(variables)) => variables.kind != VarDeclKind::Var,
        other => other.is_decl(),
    }
}

/// Sloppy code may put labels before a function declaration, which changes nothing about it.
pub fn without_labels(mut statement: &Stmt) -> &Stmt {
    while let Stmt::Labeled(labelled) = statement {
        statement = &labelled.body;
    }
    statement
}

/// Whether a statement may declare a name outside itself, which it does even if it never runs.
pub fn declares_anything(statement: &Stmt) -> bool {
    let mut collector = Collector { found: Vec::new(), is_strict: false };
    statement.visit_with(&mut collector);
    is_block_scoped(statement) || !collector.found.is_empty()
}

/// Whether this is a function or class that takes its name from the variable that it is assigned to.
pub fn is_anonymous_function(value: &Expr) -> bool {
    matches!(
        value.unwrap_parens(),
        Expr::Arrow(_) | Expr::Fn(FnExpr { ident: None, .. }) | Expr::Class(ClassExpr { ident: None, .. })
    )
}
