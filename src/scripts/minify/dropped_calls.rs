//! Drops assertions and logging that the settings have turned off.

use swc_core::common::DUMMY_SP;
use swc_core::common::util::take::Take;
use swc_core::ecma::ast::*;
use swc_core::ecma::visit::{VisitMut, VisitMutWith};

use crate::descriptors::web_xml::LogLevel;
use crate::scripts::analyse::paths::path_of;
use crate::scripts::parse::Scopes;

pub struct DroppedCalls {
    pub scopes: Scopes,
    pub assertions: bool,
    pub logging_below: Option<LogLevel>,
}

impl DroppedCalls {
    /// The dotted names of an expression that starts at a global.
    fn names(&self, expr: &Expr) -> Option<Vec<String>> {
        let ((variable, context), properties) = path_of(expr)?;
        let is_global = self.scopes.is_global(&Ident::new(variable.clone(), DUMMY_SP, context));
        is_global.then(|| [variable].iter().chain(&properties).map(ToString::to_string).collect())
    }

    fn is_off(&self, call: &CallExpr) -> Option<bool> {
        let names = self.names(call.callee.as_expr()?)?;
        let level = match names.iter().map(String::as_str).collect::<Vec<_>>()[..] {
            ["AdfAssert", method] => {
                return Some(self.assertions && method.starts_with("assert") && method != "assertionFailed");
            }
            ["AdfLogger", "LOGGER", "logMessage"] => self.level_constant(&call.args.first()?.expr)?,
            ["AdfLogger", "LOGGER", method] => LogLevel::named(method)?,
            _ => return None,
        };
        Some(level < self.logging_below?)
    }

    fn level_constant(&self, expr: &Expr) -> Option<LogLevel> {
        match &self.names(expr)?[..] {
            [class, constant] if class == "AdfLogger" => LogLevel::named(constant),
            _ => None,
        }
    }

    /// What is left of an argument that nothing receives: its calls, assignments and property reads. Its operators
    /// only served to build the condition or the message, and go with the call.
    fn effects(&self, argument: Expr) -> Option<Box<Expr>> {
        match argument {
            Expr::Ident(_) | Expr::Lit(_) | Expr::This(_) | Expr::Fn(_) | Expr::Arrow(_) => None,
            Expr::Member(_) if self.level_constant(&argument).is_some() => None,
            Expr::Paren(inner) => self.effects(*inner.expr),
            Expr::Unary(unary) if unary.op != op!("delete") => self.effects(*unary.arg),
            Expr::Bin(binary) if binary.op.may_short_circuit() => match self.effects(*binary.right) {
                Some(right) => Some(BinExpr { right, ..binary }.into()),
                None => self.effects(*binary.left),
            },
            Expr::Bin(binary) if !binary.left.is_private_name() => self.effects_of_all([binary.left, binary.right]),
            Expr::Cond(choice) => match [choice.cons, choice.alt].map(|branch| self.effects(*branch)) {
                [None, None] => self.effects(*choice.test),
                branches => {
                    let [cons, alt] = branches.map(|branch| branch.unwrap_or_else(|| 0.into()));
                    Some(CondExpr { cons, alt, ..choice }.into())
                }
            },
            Expr::Tpl(template) => self.effects_of_all(template.exprs),
            Expr::Array(array) if array.elems.iter().flatten().all(|element| element.spread.is_none()) => {
                self.effects_of_all(array.elems.into_iter().flatten().map(|element| element.expr))
            }
            other => Some(other.into()),
        }
    }

    fn effects_of_all(&self, arguments: impl IntoIterator<Item = Box<Expr>>) -> Option<Box<Expr>> {
        let effects: Vec<_> = arguments.into_iter().filter_map(|argument| self.effects(*argument)).collect();
        (!effects.is_empty()).then(|| Expr::from_exprs(effects))
    }
}

impl VisitMut for DroppedCalls {
    fn visit_mut_stmt(&mut self, statement: &mut Stmt) {
        statement.visit_mut_children_with(self);
        let Some(call) = statement.as_mut_expr().and_then(|statement| statement.expr.as_mut_call()) else { return };
        if self.is_off(call) != Some(true) || call.args.iter().any(|argument| argument.spread.is_some()) {
            return;
        }
        let effects = self.effects_of_all(call.args.take().into_iter().map(|argument| argument.expr));
        *statement = effects.map_or_else(Stmt::dummy, |expr| ExprStmt { span: call.span, expr }.into());
    }
}
