//! What browsers accept (Annex B of the standard) and the parser does not.

use std::borrow::Cow;
use std::collections::HashMap;

use swc_core::common::util::take::Take;
use swc_core::common::{BytePos, Spanned};
use swc_core::ecma::ast::*;
use swc_core::ecma::parser::error::{Error, SyntaxError};
use swc_core::ecma::parser::unstable::Token;
use swc_core::ecma::visit::{VisitMut, VisitMutWith, noop_visit_mut_type};

use super::{Fault, Room, depth, directives, offset, run_parser};

/// Each mask costs a parse of the whole script, so their number is bounded by its length.
const REPARSED_BYTES: usize = 256 << 20;
/// Other loops may stand inside the head of the one that was refused.
const LOOPS_TRIED: usize = 4;

/// `if (a) function f() {}` is read as though it had braces.
pub fn brace_function_branches(script: &mut Script, errors: &mut Vec<Error>) {
    script.visit_mut_with(&mut FunctionBranches { errors });
}

struct FunctionBranches<'a> {
    errors: &'a mut Vec<Error>,
}

impl VisitMut for FunctionBranches<'_> {
    noop_visit_mut_type!();

    fn visit_mut_if_stmt(&mut self, statement: &mut IfStmt) {
        statement.visit_mut_children_with(self);
        let branches = statement.alt.iter_mut().chain([&mut statement.cons]);
        for branch in branches.filter(|branch| matches!(***branch, Stmt::Decl(Decl::Fn(_)))) {
            let span = branch.span();
            self.errors
                .retain(|error| !(error.span().lo == span.lo && matches!(error.kind(), SyntaxError::DeclNotAllowed)));
            **branch = BlockStmt { span, stmts: vec![*branch.take()], ..BlockStmt::default() }.into();
        }
    }
}

/// Hides what the parser refuses behind text of the same length, and mends the tree afterwards.
pub struct Masks<'a> {
    text: Cow<'a, str>,
    /// `f() = 1` fails only when it runs, and old scripts have it in their branches for Internet Explorer.
    /// The call is parsed apart, and a name stands in for it.
    calls: HashMap<BytePos, (CallExpr, Error)>,
    /// `for (var i = 0 in o)` is read as `for (var i = 0 ;; o)`. By where the value ends.
    loops: HashMap<BytePos, Error>,
    is_strict: bool,
}

impl<'a> Masks<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { text: text.into(), calls: HashMap::new(), loops: HashMap::new(), is_strict: false }
    }

    pub fn masked_text(&self) -> &str {
        &self.text
    }

    fn count(&self) -> usize {
        self.calls.len() + self.loops.len()
    }

    /// Masks what it can of what `errors` complain of, and tells whether there was any.
    pub(super) fn add(&mut self, errors: &[Error], room: Room) -> Result<bool, Fault> {
        let before = self.count();
        if before * self.text.len() > REPARSED_BYTES {
            return Ok(false);
        }
        for error in errors {
            match error.kind() {
                SyntaxError::InvalidAssignTarget | SyntaxError::NotSimpleAssign | SyntaxError::TS2406 => {
                    self.mask_call(error, room)?;
                }
                _ if Some(error) == errors.last() => self.mask_loop(error, room)?,
                _ => {}
            }
        }
        Ok(self.count() > before)
    }

    fn mask_call(&mut self, error: &Error, room: Room) -> Result<(), Fault> {
        let range = offset(error.span().lo)..offset(error.span().hi);
        let Some(part) = self.text.get(range.clone()) else { return Ok(()) };
        let (Some(target), errors) = run_parser(part, range.start, None, room, |it| it.parse_expr())? else {
            return Ok(());
        };
        depth::check(&*target, room.depth)?;
        if let Some(call) = target.unwrap_parens().as_call().filter(|call| call.callee.is_expr() && errors.is_empty()) {
            self.calls.insert(error.span().lo, (call.clone(), error.clone()));
            self.text.to_mut().replace_range(range.clone(), &"$".repeat(range.len()));
        }
        Ok(())
    }

    /// The parser gets such a loop right at the top of a script, so the nearest loops are tried there.
    fn mask_loop(&mut self, error: &Error, room: Room) -> Result<(), Fault> {
        let Some(before) = self.text.get(..offset(error.span().lo)) else { return Ok(()) };
        let heads = before.rmatch_indices("for").filter_map(|(at, word)| {
            let rest = before[at + word.len()..].trim_start().strip_prefix('(')?.trim_start().strip_prefix("var")?;
            Some(before.len() - rest.len())
        });
        for start in heads.take(LOOPS_TRIED).collect::<Vec<_>>() {
            let (value, _) = run_parser(&self.text[start..], start, None, room, |parser| {
                Ok(parser.parse_expr()?.as_assign().map(|it| (it.span.hi, *parser.input().get_cur())))
            })?;
            if let Some((end, next)) = value.flatten().filter(|(_, next)| next.token == Token::In) {
                let keyword = offset(next.span.lo)..offset(next.span.hi);
                self.loops.insert(end, error.clone());
                self.text.to_mut().replace_range(keyword.clone(), &";".repeat(keyword.len()));
                break;
            }
        }
        Ok(())
    }

    /// Undoes the masks, and gives the errors of those that stand where no browser would allow them.
    pub(super) fn remove(mut self, script: &mut Script, room: Room) -> Result<Vec<Error>, Fault> {
        if self.count() > 0 {
            self.is_strict = directives::is_strict(&script.body);
            script.visit_mut_with(&mut self);
            depth::check(script, room.depth)?;
        }
        Ok(self.calls.into_values().map(|(_, error)| error).chain(self.loops.into_values()).collect())
    }

    fn take_call(&mut self, name: Option<&Ident>) -> Option<CallExpr> {
        Some(self.calls.remove(&name?.span.lo)?.0)
    }

    fn visit_in_mode(&mut self, is_strict: bool, node: &mut impl VisitMutWith<Self>) {
        let outer = self.is_strict;
        self.is_strict |= is_strict;
        node.visit_mut_children_with(self);
        self.is_strict = outer;
    }
}

impl VisitMut for Masks<'_> {
    noop_visit_mut_type!();

    fn visit_mut_assign_expr(&mut self, assignment: &mut AssignExpr) {
        assignment.visit_mut_children_with(self);
        let name = assignment.left.as_ident().filter(|_| !assignment.op.may_short_circuit());
        if let Some(CallExpr { span, callee: Callee::Expr(callee), args, .. }) = self.take_call(name.map(|it| &it.id)) {
            // The only kind of target that can hold a call.
            let base = OptChainBase::Call(OptCall { span, callee, args, ..OptCall::default() });
            assignment.left =
                SimpleAssignTarget::OptChain(OptChainExpr { span, optional: false, base: base.into() }).into();
        }
    }

    fn visit_mut_update_expr(&mut self, update: &mut UpdateExpr) {
        update.visit_mut_children_with(self);
        if let Some(call) = self.take_call(update.arg.as_ident()) {
            *update.arg = call.into();
        }
    }

    fn visit_mut_for_head(&mut self, head: &mut ForHead) {
        head.visit_mut_children_with(self);
        if let Some(call) = self.take_call(head.as_pat().and_then(|target| Some(&target.as_ident()?.id))) {
            *head = ForHead::Pat(Pat::Expr(call.into()).into());
        }
    }

    fn visit_mut_stmt(&mut self, statement: &mut Stmt) {
        statement.visit_mut_children_with(self);
        if let Stmt::For(ForStmt {
            span, init: Some(VarDeclOrExpr::VarDecl(variables)), update: Some(right), body, ..
        }) = statement
            && let [VarDeclarator { span: declared, name: Pat::Ident(_), .. }] = variables.decls[..]
            && !self.is_strict
            && self.loops.remove(&declared.hi).is_some()
        {
            let left = ForHead::VarDecl(variables.take());
            *statement = ForInStmt { span: *span, left, right: right.take(), body: body.take() }.into();
        }
    }

    fn visit_mut_function_body(&mut self, body: &mut FunctionBody) {
        self.visit_in_mode(directives::is_strict(&body.stmts), body);
    }

    fn visit_mut_class(&mut self, class: &mut Class) {
        self.visit_in_mode(true, class);
    }
}
