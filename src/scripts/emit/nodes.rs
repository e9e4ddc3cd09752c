//! Builds the pieces of tree that wrappers are made of.

use swc_core::common::DUMMY_SP;
use swc_core::ecma::ast::*;

pub fn var_statement(variables: impl IntoIterator<Item = (Ident, Option<Box<Expr>>)>) -> Stmt {
    let declarator =
        |(name, init): (Ident, _)| VarDeclarator { span: DUMMY_SP, name: name.into(), init, definite: false };
    VarDecl { kind: VarDeclKind::Var, decls: variables.into_iter().map(declarator).collect(), ..VarDecl::default() }
        .into()
}

pub fn return_statement(value: Expr) -> Stmt {
    ReturnStmt { span: DUMMY_SP, arg: Some(Box::new(value)) }.into()
}

pub fn function_of(parameter: Option<Ident>, stmts: Vec<Stmt>) -> FnExpr {
    let params = parameter.into_iter().map(|name| Pat::from(name).into()).collect();
    let body = Some(FunctionBody { span: DUMMY_SP, stmts });
    FnExpr { ident: None, function: Box::new(Function { params, body, ..Function::default() }) }
}
