//! Adds the parentheses and braces without which the printed text would be read as another tree.

use std::mem;

use swc_core::common::DUMMY_SP;
use swc_core::common::util::take::Take;
use swc_core::ecma::ast::*;
use swc_core::ecma::visit::{VisitMut, VisitMutWith, noop_visit_mut_type};

const SEQUENCE: u8 = 0;
const ASSIGNMENT: u8 = 1;
const CONDITIONAL: u8 = 2;
/// The binary operators follow, in the order of [`BinaryOp::precedence`].
const BINARY: u8 = 3;
const UNARY: u8 = 20;
const UPDATE: u8 = 21;
const PRIMARY: u8 = 22;

pub fn insert(script: &mut Script) {
    script.visit_mut_with(&mut Parentheses { is_in_for_head: false });
}

fn precedence(expr: &Expr) -> u8 {
    match expr {
        Expr::Seq(_) => SEQUENCE,
        Expr::Assign(_) | Expr::Arrow(_) | Expr::Yield(_) => ASSIGNMENT,
        Expr::Cond(_) => CONDITIONAL,
        Expr::Bin(binary) => BINARY + binary.op.precedence(),
        Expr::Unary(_) | Expr::Await(_) => UNARY,
        Expr::Update(_) => UPDATE,
        _ => PRIMARY,
    }
}

fn wrap_if(is_needed: bool, expr: &mut Expr) {
    if is_needed {
        *expr = ParenExpr { span: DUMMY_SP, expr: expr.take().into() }.into();
    }
}

fn require(least: u8, expr: &mut Expr) {
    wrap_if(precedence(expr) < least, expr);
}

/// Every sequence gets parentheses, and loses them again where the grammar has room for one.
fn allow_sequence(expr: &mut Expr) {
    if let Expr::Paren(ParenExpr { span: DUMMY_SP, expr: inner }) = expr
        && inner.is_seq()
    {
        *expr = *inner.take();
    }
}

/// What is called or looked into. Without parentheses, an optional chain would go on.
fn require_base(base: &mut Expr) {
    wrap_if(precedence(base) < PRIMARY || base.is_opt_chain(), base);
}

fn require_operands(BinExpr { op, left, right, .. }: &mut BinExpr) {
    let own = BINARY + op.precedence();
    let (least_left, least_right) = match op {
        op!("**") => (UPDATE, own),
        // These give the same result however they are grouped.
        op!("&&") | op!("||") | op!("??") => (own, own),
        _ => (own, own + 1),
    };
    for (least, operand) in [(least_left, left), (least_right, right)] {
        let is_mixed = operand.as_bin().is_some_and(|inner| {
            inner.op.may_short_circuit() && op.may_short_circuit() && (inner.op == op!("??")) != (*op == op!("??"))
        });
        wrap_if(is_mixed || precedence(operand) < least, operand);
    }
}

/// Whether `new` would take arguments from inside this expression for its own.
fn holds_call(constructor: &Expr) -> bool {
    match constructor {
        Expr::Call(_) | Expr::OptChain(_) => true,
        Expr::Member(member) => holds_call(&member.obj),
        Expr::TaggedTpl(tagged) => holds_call(&tagged.tag),
        _ => false,
    }
}

/// A statement that starts with `{`, `function` or `class` is no expression, nor is an arrow's body with `{`.
fn guard_start(expr: &mut Expr, is_statement: bool) {
    fn of_chain(chain: &mut OptChainExpr) -> &mut Expr {
        match &mut *chain.base {
            OptChainBase::Member(member) => &mut member.obj,
            OptChainBase::Call(call) => &mut call.callee,
        }
    }
    let first = match expr {
        Expr::Object(_) | Expr::Assign(AssignExpr { left: AssignTarget::Pat(AssignTargetPat::Object(_)), .. }) => {
            return wrap_if(true, expr);
        }
        Expr::Fn(_) | Expr::Class(_) => return wrap_if(is_statement, expr),
        Expr::Seq(sequence) => &mut *sequence.exprs[0],
        Expr::Assign(AssignExpr { left: AssignTarget::Simple(SimpleAssignTarget::OptChain(chain)), .. })
        | Expr::OptChain(chain) => of_chain(chain),
        Expr::Assign(AssignExpr { left: AssignTarget::Simple(SimpleAssignTarget::Member(member)), .. })
        | Expr::Member(member) => &mut member.obj,
        Expr::Cond(CondExpr { test: first, .. })
        | Expr::Bin(BinExpr { left: first, .. })
        | Expr::Update(UpdateExpr { prefix: false, arg: first, .. })
        | Expr::Call(CallExpr { callee: Callee::Expr(first), .. })
        | Expr::TaggedTpl(TaggedTpl { tag: first, .. }) => first,
        _ => return,
    };
    guard_start(first, is_statement);
}

/// Whether an `else` after this statement would go to an `if` inside it.
fn takes_else(statement: &Stmt) -> bool {
    match statement {
        Stmt::If(choice) => choice.alt.as_deref().is_none_or(takes_else),
        Stmt::Labeled(LabeledStmt { body, .. })
        | Stmt::With(WithStmt { body, .. })
        | Stmt::While(WhileStmt { body, .. })
        | Stmt::For(ForStmt { body, .. })
        | Stmt::ForIn(ForInStmt { body, .. })
        | Stmt::ForOf(ForOfStmt { body, .. }) => takes_else(body),
        _ => false,
    }
}

struct Parentheses {
    /// There, `in` would start a `for … in`.
    is_in_for_head: bool,
}

impl Parentheses {
    fn visit_in_head(&mut self, is_in_for_head: bool, node: &mut impl VisitMutWith<Self>) {
        let outer = mem::replace(&mut self.is_in_for_head, is_in_for_head);
        node.visit_mut_children_with(self);
        self.is_in_for_head = outer;
    }
}

impl VisitMut for Parentheses {
    noop_visit_mut_type!();

    fn visit_mut_expr(&mut self, expr: &mut Expr) {
        expr.visit_mut_children_with(self);
        match expr {
            Expr::Seq(_) => wrap_if(true, expr),
            // `let[0]` would start a declaration.
            Expr::Ident(name) => wrap_if(name.sym == "let", expr),
            Expr::Bin(binary) => {
                require_operands(binary);
                wrap_if(self.is_in_for_head && binary.op == op!("in"), expr);
            }
            Expr::Cond(choice) => require(BINARY, &mut choice.test),
            Expr::Unary(UnaryExpr { arg, .. }) | Expr::Await(AwaitExpr { arg, .. }) => require(UNARY, arg),
            Expr::Call(CallExpr { callee: Callee::Expr(base), .. }) | Expr::TaggedTpl(TaggedTpl { tag: base, .. }) => {
                require_base(base);
            }
            Expr::New(NewExpr { callee, .. }) => wrap_if(precedence(callee) < PRIMARY || holds_call(callee), callee),
            Expr::Arrow(arrow) => arrow.body.as_mut_expr().into_iter().for_each(|body| guard_start(body, false)),
            Expr::Paren(inner) => allow_sequence(&mut inner.expr),
            _ => {}
        }
    }

    fn visit_mut_member_expr(&mut self, member: &mut MemberExpr) {
        member.visit_mut_children_with(self);
        require_base(&mut member.obj);
    }

    fn visit_mut_opt_chain_base(&mut self, link: &mut OptChainBase) {
        let base = match link {
            OptChainBase::Member(member) => {
                member.visit_mut_children_with(self);
                &mut member.obj
            }
            OptChainBase::Call(call) => {
                call.visit_mut_children_with(self);
                &mut call.callee
            }
        };
        require(PRIMARY, base);
    }

    fn visit_mut_class(&mut self, class: &mut Class) {
        class.visit_mut_children_with(self);
        class.super_class.iter_mut().for_each(|parent| require(PRIMARY, parent));
    }

    fn visit_mut_var_decl_or_expr(&mut self, head: &mut VarDeclOrExpr) {
        self.visit_in_head(true, head);
        head.as_mut_expr().into_iter().for_each(|expr| allow_sequence(expr));
    }

    fn visit_mut_for_head(&mut self, head: &mut ForHead) {
        self.visit_in_head(true, head);
        // Before `of`, these would start a declaration or an arrow function.
        if let ForHead::Pat(target) = head
            && let Pat::Ident(name) = &**target
            && matches!(name.sym.as_str(), "let" | "async")
        {
            **target = Pat::Expr(ParenExpr { span: DUMMY_SP, expr: name.id.clone().into() }.into());
        }
    }

    fn visit_mut_function_body(&mut self, body: &mut FunctionBody) {
        self.visit_in_head(false, body);
    }

    fn visit_mut_stmt(&mut self, statement: &mut Stmt) {
        statement.visit_mut_children_with(self);
        match statement {
            Stmt::Expr(ExprStmt { expr, .. }) => {
                allow_sequence(expr);
                guard_start(expr, true);
            }
            Stmt::If(IfStmt { test, cons, alt, .. }) => {
                allow_sequence(test);
                if alt.is_some() && takes_else(cons) {
                    **cons = BlockStmt { stmts: vec![*cons.take()], ..BlockStmt::default() }.into();
                }
            }
            Stmt::For(ForStmt { test, update, .. }) => {
                test.iter_mut().chain(update).for_each(|expr| allow_sequence(expr));
            }
            Stmt::Return(ReturnStmt { arg: Some(expr), .. })
            | Stmt::Throw(ThrowStmt { arg: expr, .. })
            | Stmt::Switch(SwitchStmt { discriminant: expr, .. })
            | Stmt::ForIn(ForInStmt { right: expr, .. }) => allow_sequence(expr),
            _ => {}
        }
    }
}
