//! Drops a `return`, `continue` or `break` that leads where the code would go anyway.

use swc_core::common::util::take::Take;
use swc_core::ecma::ast::*;

use super::conditions::negate;
use super::literals::is_undefined;
use super::unreachable::always_exits;
use crate::scripts::analyse::declarations::is_block_scoped;

/// What reaching the end of some code amounts to.
#[derive(Clone, Copy)]
pub enum Exit {
    Return,
    Continue,
}

impl Exit {
    pub fn is(self, statement: &Stmt) -> bool {
        match self {
            Self::Return => matches!(statement, Stmt::Return(ReturnStmt { arg: None, .. })),
            Self::Continue => matches!(statement, Stmt::Continue(ContinueStmt { label: None, .. })),
        }
    }

    fn ends(self, statement: &Stmt) -> bool {
        match statement {
            Stmt::Block(block) => block.stmts.last().is_some_and(|last| self.is(last)),
            other => self.is(other),
        }
    }
}

pub fn loop_body(statement: &mut Stmt) -> Option<&mut Stmt> {
    match statement {
        Stmt::While(WhileStmt { body, .. })
        | Stmt::DoWhile(DoWhileStmt { body, .. })
        | Stmt::For(ForStmt { body, .. })
        | Stmt::ForIn(ForInStmt { body, .. })
        | Stmt::ForOf(ForOfStmt { body, .. }) => Some(body),
        _ => None,
    }
}

/// `if (a) return; b` → `if (a); else b`, at most `levels` deep. `b` moves into a block, so it may declare only a `var`.
pub fn drop_from_list(list: &mut Vec<Stmt>, exit: Exit, mut levels: usize) {
    let movable_from = list.iter().rposition(is_block_scoped).unwrap_or(0);
    let is_guard = |statement: &Stmt| statement.as_if_stmt().is_some_and(|it| it.alt.is_none() && exit.ends(&it.cons));
    if let Some(guard) = list[movable_from..].iter().position(is_guard).filter(|_| levels > 0) {
        let stmts = list.split_off(movable_from + guard + 1);
        if let Some(Stmt::If(guard)) = list.last_mut() {
            guard.alt = Some(BlockStmt { stmts, ..BlockStmt::default() }.into());
        }
        levels -= 1;
    }
    if let Some(last) = list.last_mut() {
        drop_from_statement(last, exit, levels);
    }
}

/// Drops the exit from every way through a statement that comes last.
pub fn drop_from_statement(statement: &mut Stmt, exit: Exit, levels: usize) {
    match statement {
        Stmt::Block(block) => drop_from_list(&mut block.stmts, exit, levels),
        Stmt::If(IfStmt { cons, alt, .. }) => {
            alt.iter_mut().chain([cons]).for_each(|branch| drop_from_statement(branch, exit, levels));
        }
        _ if exit.is(statement) => *statement = Stmt::dummy(),
        _ => {}
    }
}

pub fn drop_last_break(switch: &mut SwitchStmt) {
    if let Some(last) = switch.cases.last_mut() {
        last.cons.pop_if(|it| matches!(it, Stmt::Break(BreakStmt { label: None, .. })));
    }
}

/// `return void 0` → `return`
pub fn drop_undefined(exit: &mut ReturnStmt) {
    exit.arg.take_if(|value| is_undefined(value));
}

/// `if (a) return; else b` → `if (a) return;`, and gives `b` to follow it.
pub fn take_needless_else(statement: &mut Stmt) -> Option<Stmt> {
    let IfStmt { test, cons, alt, .. } = statement.as_mut_if_stmt()?;
    if !always_exits(cons) {
        let other = alt.as_mut().filter(|other| always_exits(other))?;
        negate(test);
        std::mem::swap(cons, other);
    }
    alt.take().map(|rest| *rest)
}
