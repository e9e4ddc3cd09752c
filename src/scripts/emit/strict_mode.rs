//! Confines a class's `"use strict"` to that class.
//!
//! The directive would govern a whole partition or, further down the file, nothing. So it moves into functions:
//! declarations stay at the top level, where they make globals, and all other code runs in a strict wrapper.

use swc_core::common::DUMMY_SP;
use swc_core::common::util::take::Take;
use swc_core::ecma::ast::*;
use swc_core::ecma::utils::ExprFactory;
use swc_core::ecma::visit::{VisitMut, VisitMutWith};

use super::hoisting::declare_at_class_start;
use super::nodes::{function_of, return_statement, var_statement};
use super::var_assignments::VariablesToAssignments;
use crate::scripts::analyse::declarations::is_anonymous_function;
use crate::scripts::parse::Scopes;
use crate::scripts::parse::directives::{USE_STRICT, is_strict};

/// Makes all of a script without directives strict.
pub fn confine(script: &mut Script, scopes: Scopes) {
    // A function with default, rest or pattern parameters cannot hold the directive.
    let functions = script.body.iter().filter_map(|statement| statement.as_decl()?.as_fn_decl());
    let unfit: Vec<_> =
        functions.filter(|it| !has_plain_parameters(&it.function)).map(|it| it.ident.sym.clone()).collect();
    declare_at_class_start(script, scopes, |declaration| unfit.contains(&declaration.ident.sym));
    let mut variables = VariablesToAssignments::default();
    let (mut body, mut run) = (Vec::new(), Vec::new());
    let close_run = |body: &mut Vec<Stmt>, run: &mut Vec<Stmt>| {
        body.extend((!run.is_empty()).then(|| in_strict_function(run.take()).into_stmt()));
    };
    for mut statement in script.body.take() {
        match &mut statement {
            Stmt::Decl(Decl::Fn(declaration)) => add_directive(&mut declaration.function.body),
            Stmt::Decl(Decl::Class(_)) => close_run(&mut body, &mut run),
            Stmt::Decl(Decl::Var(lexical)) if lexical.kind != VarDeclKind::Var => {
                close_run(&mut body, &mut run);
                lexical.visit_mut_with(&mut StrictExpressions);
            }
            _ => {
                statement.visit_mut_with(&mut variables);
                run.extend((!statement.is_empty()).then_some(statement));
                continue;
            }
        }
        body.push(statement);
    }
    close_run(&mut body, &mut run);
    if !variables.names.is_empty() {
        body.insert(0, var_statement(variables.names.into_iter().map(|name| (name, None))));
    }
    script.body = body;
}

fn has_plain_parameters(function: &Function) -> bool {
    function.params.iter().all(|parameter| parameter.pat.is_ident())
}

fn add_directive<'a>(body: impl IntoIterator<Item = &'a mut FunctionBody>) {
    for body in body.into_iter().filter(|body| !is_strict(&body.stmts)) {
        body.stmts.insert(0, Lit::from(USE_STRICT).into_stmt());
    }
}

/// `(function () { "use strict"; … }).call(this)`
fn in_strict_function(stmts: Vec<Stmt>) -> Expr {
    let mut function = function_of(None, stmts);
    add_directive(&mut function.function.body);
    function.call_fn(DUMMY_SP, vec![ThisExpr { span: DUMMY_SP }.as_arg()])
}

/// Makes each outermost expression strict.
struct StrictExpressions;

impl StrictExpressions {
    /// A function that must be wrapped after all gets its name from a property: `{ [name]: value }[name]`.
    fn visit_value(&mut self, target: Option<&BindingIdent>, value: &mut Expr) {
        if let Some(name) = target.filter(|_| is_anonymous_function(value) && !make_strict_in_place(value)) {
            let key = || ComputedPropName { span: DUMMY_SP, expr: name.sym.clone().into() };
            let property = Prop::from(KeyValueProp { key: key().into(), value: value.take().into() });
            let holder = ObjectLit { span: DUMMY_SP, props: vec![property.into()] };
            *value = MemberExpr { span: DUMMY_SP, obj: holder.into(), prop: key().into() }.into();
        }
        self.visit_mut_expr(value);
    }
}

impl VisitMut for StrictExpressions {
    fn visit_mut_var_declarator(&mut self, declarator: &mut VarDeclarator) {
        declarator.name.visit_mut_with(self);
        declarator.init.iter_mut().for_each(|value| self.visit_value(declarator.name.as_ident(), value));
    }

    fn visit_mut_assign_pat(&mut self, default: &mut AssignPat) {
        default.left.visit_mut_with(self);
        self.visit_value(default.left.as_ident(), &mut default.right);
    }

    fn visit_mut_assign_pat_prop(&mut self, default: &mut AssignPatProp) {
        default.value.iter_mut().for_each(|value| self.visit_value(Some(&default.key), value));
    }

    fn visit_mut_expr(&mut self, expr: &mut Expr) {
        if !make_strict_in_place(expr) {
            *expr = in_strict_function(vec![return_statement(expr.take())]);
        }
    }
}

/// Gives `false` if the expression needs a wrapper.
fn make_strict_in_place(expr: &mut Expr) -> bool {
    match expr.unwrap_parens_mut() {
        Expr::Lit(_) | Expr::Ident(_) | Expr::Class(_) => {}
        Expr::Fn(function) if has_plain_parameters(&function.function) => add_directive(&mut function.function.body),
        Expr::Arrow(arrow) if arrow.params.iter().all(Pat::is_ident) => {
            if let ArrowFunctionBody::Expr(value) = &mut *arrow.body {
                let stmts = vec![return_statement(*value.take())];
                *arrow.body = ArrowFunctionBody::FunctionBody(FunctionBody { span: DUMMY_SP, stmts });
            }
            add_directive(arrow.body.as_mut_function_body());
        }
        _ => return false,
    }
    true
}
