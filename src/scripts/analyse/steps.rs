//! Records, function by function, what a script does with globals and which of its own functions it calls.

use std::collections::{HashMap, HashSet};

use swc_core::atoms::Atom;
use swc_core::common::{BytePos, Spanned};
use swc_core::ecma::ast::*;
use swc_core::ecma::visit::{Visit, VisitWith};

use super::paths::{Path, member_path, path_of, property_name, string_value};
use crate::scripts::parse::Scopes;

/// Stands for the global in `window[name]`, which could be any.
pub const ANY_GLOBAL: &str = "*";
const GLOBAL_OBJECT_NAMES: [&str; 3] = ["window", "self", "globalThis"];
const CLASS_FACTORIES: [&str; 2] = ["createComponentClass", "createPeerClass"];
/// Array methods that call their argument at once.
const ITERATION_METHODS: [&str; 7] = ["forEach", "map", "filter", "some", "every", "reduce", "find"];

/// An index into [`Trace::bodies`]. The script's top level is 0.
pub type BodyId = usize;

pub enum Action {
    Read(Atom),
    /// A look that does not fail where the global is missing: `typeof X`, or `window.X`.
    Probe(Atom),
    Write(Atom),
    Run(BodyId),
    Call(Path),
}

#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Certainty {
    #[default]
    Always,
    Conditional,
    /// Inside a `try` whose `catch` would swallow a missing global.
    Caught,
}

pub struct Step {
    pub action: Action,
    pub position: BytePos,
    pub certainty: Certainty,
}

#[derive(Default)]
pub struct Trace {
    pub bodies: Vec<Vec<Step>>,
    /// The function that a path holds, or `None` where the script gives it several.
    pub bindings: HashMap<Path, Option<BodyId>>,
}

pub fn record(script: &Script, scopes: Scopes) -> Trace {
    let frame = Frame { this_is_global: true, ..Frame::default() };
    let mut recorder = Recorder { scopes, trace: Trace::default(), frame, global_aliases: HashSet::new() };
    recorder.trace.bodies.push(Vec::new());
    script.visit_with(&mut recorder);
    recorder.trace
}

#[derive(Clone, Copy, Default)]
struct Frame {
    body: BodyId,
    certainty: Certainty,
    may_have_left: bool,
    this_is_global: bool,
}

struct Recorder {
    scopes: Scopes,
    trace: Trace,
    frame: Frame,
    global_aliases: HashSet<Id>,
}

impl Recorder {
    fn step(&mut self, action: Action, position: BytePos) {
        let floor = if self.frame.may_have_left { Certainty::Conditional } else { Certainty::Always };
        self.trace.bodies[self.frame.body].push(Step { action, position, certainty: self.frame.certainty.max(floor) });
    }

    fn with_certainty(&mut self, certainty: Certainty, visit: impl FnOnce(&mut Self)) {
        let outer = self.frame.certainty;
        self.frame.certainty = outer.max(certainty);
        visit(self);
        self.frame.certainty = outer;
    }

    fn maybe(&mut self, node: &impl VisitWith<Self>) {
        self.with_certainty(Certainty::Conditional, |recorder| node.visit_with(recorder));
    }

    fn body(&mut self, this_is_global: bool, node: &impl VisitWith<Self>) -> BodyId {
        let body = self.trace.bodies.len();
        self.trace.bodies.push(Vec::new());
        let outer = std::mem::replace(&mut self.frame, Frame { body, this_is_global, ..Frame::default() });
        node.visit_children_with(self);
        self.frame = outer;
        body
    }

    /// Visits an expression, and gives its body if it is a function.
    fn value(&mut self, expr: &Expr, this_is_global: bool) -> Option<BodyId> {
        match expr.unwrap_parens() {
            Expr::Fn(function) => Some(self.body(this_is_global, &*function.function)),
            Expr::Arrow(arrow) => Some(self.body(self.frame.this_is_global, arrow)),
            other => {
                other.visit_with(self);
                None
            }
        }
    }

    fn bind(&mut self, path: Option<Path>, value: &Expr) {
        if let (Some((variable, properties)), true) = (&path, self.is_global_object(value)) {
            self.global_aliases.extend(properties.is_empty().then(|| variable.clone()));
        }
        if let (Some(body), Some(path)) = (self.value(value, false), path) {
            self.bind_body(path, body);
        }
    }

    fn bind_body(&mut self, path: Path, body: BodyId) {
        self.trace.bindings.entry(path).and_modify(|known| *known = None).or_insert(Some(body));
    }

    fn is_global_object(&self, expr: &Expr) -> bool {
        match expr.unwrap_parens() {
            Expr::This(_) => self.frame.this_is_global,
            Expr::Ident(name) if self.scopes.is_global(name) && GLOBAL_OBJECT_NAMES.contains(&&*name.sym) => true,
            Expr::Ident(name) => self.global_aliases.contains(&name.to_id()),
            // The `typeof window !== "undefined" ? window : this` of module wrappers.
            Expr::Cond(choice) => self.is_global_object(&choice.cons) || self.is_global_object(&choice.alt),
            _ => false,
        }
    }

    /// The `X` of `window.X`.
    fn global_property(&self, member: &MemberExpr) -> Option<Atom> {
        self.is_global_object(&member.obj).then(|| property_name(member))?
    }

    /// Visits an expression that is called or looked into, and so must exist.
    fn dereference(&mut self, expr: &Expr) {
        match expr.unwrap_parens().as_member().and_then(|member| self.global_property(member)) {
            Some(name) => self.step(Action::Read(name), expr.span_lo()),
            None => expr.visit_with(self),
        }
    }

    fn invoke(&mut self, callee: &Expr, arguments: &[ExprOrSpread], is_construction: bool) {
        let method = callee.unwrap_parens().as_member().and_then(|member| Some((&*member.obj, property_name(member)?)));
        let (target, this_is_global, passed) = match &method {
            Some((function, name)) if name == "call" || name == "apply" => {
                let passed = if name == "call" { arguments.get(1..).unwrap_or_default() } else { &[] };
                (*function, arguments.first().is_none_or(|this| self.is_global_object(&this.expr)), passed)
            }
            _ => (callee, !is_construction, arguments),
        };
        let method = method.as_ref().map_or("", |(_, name)| name.as_str());

        let parameters: Vec<&Pat> = match target.unwrap_parens() {
            Expr::Fn(function) => function.function.params.iter().map(|parameter| &parameter.pat).collect(),
            Expr::Arrow(arrow) => arrow.params.iter().collect(),
            _ => Vec::new(),
        };
        let is_inline = matches!(target.unwrap_parens(), Expr::Fn(_) | Expr::Arrow(_));
        if !is_inline {
            self.dereference(target);
        }
        for (index, argument) in arguments.iter().enumerate() {
            let parameter =
                (index + passed.len()).checked_sub(arguments.len()).and_then(|at| parameters.get(at)?.as_ident());
            if let Some(parameter) = parameter {
                self.bind(Some((parameter.to_id(), vec![])), &argument.expr);
            } else if let Some(callback) =
                self.value(&argument.expr, false).filter(|_| ITERATION_METHODS.contains(&method))
            {
                self.with_certainty(Certainty::Conditional, |recorder| {
                    recorder.step(Action::Run(callback), argument.span_lo())
                });
            }
        }
        let action = if is_inline {
            self.value(target, this_is_global).map(Action::Run)
        } else {
            path_of(target).map(Action::Call)
        };
        action.into_iter().for_each(|action| self.step(action, callee.span_lo()));

        let class_name =
            arguments.iter().take(2).find_map(|argument| Some((string_value(&argument.expr)?, argument.span_lo())));
        if let Some((name, position)) = class_name.filter(|_| CLASS_FACTORIES.contains(&method)) {
            self.step(Action::Write(name), position + BytePos(1));
        }
    }
}

impl Visit for Recorder {
    fn visit_expr(&mut self, expr: &Expr) {
        match expr {
            Expr::Ident(name) if self.scopes.is_global(name) => self.step(Action::Read(name.sym.clone()), name.span.lo),
            _ => expr.visit_children_with(self),
        }
    }

    fn visit_prop(&mut self, property: &Prop) {
        match property {
            Prop::Shorthand(name) => self.visit_expr(&name.clone().into()),
            _ => property.visit_children_with(self),
        }
    }

    fn visit_unary_expr(&mut self, unary: &UnaryExpr) {
        match unary.arg.unwrap_parens() {
            Expr::Ident(name)
                if matches!(unary.op, UnaryOp::TypeOf | UnaryOp::Delete) && self.scopes.is_global(name) =>
            {
                self.step(Action::Probe(name.sym.clone()), name.span.lo);
            }
            operand => operand.visit_with(self),
        }
    }

    fn visit_member_expr(&mut self, member: &MemberExpr) {
        if let Some(name) = self.global_property(member) {
            return self.step(Action::Probe(name), member.span.lo);
        }
        if self.is_global_object(&member.obj) {
            self.step(Action::Probe(ANY_GLOBAL.into()), member.span.lo);
        }
        self.dereference(&member.obj);
        member.prop.visit_with(self);
    }

    fn visit_opt_chain_expr(&mut self, chain: &OptChainExpr) {
        match &*chain.base {
            OptChainBase::Member(member) if chain.optional => member.obj.visit_with(self),
            base => self.maybe(base),
        }
    }

    fn visit_bin_expr(&mut self, binary: &BinExpr) {
        if let Some(name) =
            string_value(&binary.left).filter(|_| binary.op == BinaryOp::In && self.is_global_object(&binary.right))
        {
            self.step(Action::Probe(name), binary.span.lo);
        }
        binary.left.visit_with(self);
        if binary.op.may_short_circuit() { self.maybe(&binary.right) } else { binary.right.visit_with(self) }
    }

    fn visit_assign_expr(&mut self, assignment: &AssignExpr) {
        let (global, path) = match assignment.left.as_simple() {
            Some(SimpleAssignTarget::Ident(name)) => {
                (self.scopes.is_global(name).then(|| name.sym.clone()), Some((name.to_id(), vec![])))
            }
            Some(SimpleAssignTarget::Member(member)) => (self.global_property(member), member_path(member)),
            _ => (None, None),
        };
        match &global {
            None => assignment.left.visit_with(self),
            Some(name) if assignment.op.may_short_circuit() => {
                self.step(Action::Probe(name.clone()), assignment.span.lo)
            }
            Some(name) if assignment.op != AssignOp::Assign => {
                self.step(Action::Read(name.clone()), assignment.span.lo)
            }
            Some(_) => {}
        }
        self.bind(path, &assignment.right);
        global.into_iter().for_each(|name| self.step(Action::Write(name), assignment.span.lo));
    }

    fn visit_var_declarator(&mut self, declarator: &VarDeclarator) {
        let (Some(name), Some(value)) = (declarator.name.as_ident(), &declarator.init) else {
            return declarator.visit_children_with(self);
        };
        self.bind(Some((name.to_id(), vec![])), value);
        if self.scopes.is_global(name) {
            self.step(Action::Write(name.sym.clone()), name.span.lo);
        }
    }

    fn visit_call_expr(&mut self, call: &CallExpr) {
        match &call.callee {
            Callee::Expr(callee) => self.invoke(callee, &call.args, false),
            _ => call.args.visit_with(self),
        }
    }

    fn visit_new_expr(&mut self, construction: &NewExpr) {
        self.invoke(&construction.callee, construction.args.as_deref().unwrap_or_default(), true);
    }

    fn visit_fn_decl(&mut self, declaration: &FnDecl) {
        let body = self.body(false, &*declaration.function);
        self.bind_body((declaration.ident.to_id(), vec![]), body);
    }

    fn visit_function(&mut self, function: &Function) {
        self.body(false, function);
    }

    fn visit_arrow_expr(&mut self, arrow: &ArrowExpr) {
        self.body(self.frame.this_is_global, arrow);
    }

    fn visit_class_member(&mut self, member: &ClassMember) {
        let body = self.body(false, member);
        if matches!(member, ClassMember::StaticBlock(_) | ClassMember::ClassProp(ClassProp { is_static: true, .. })) {
            self.step(Action::Run(body), member.span_lo());
        }
    }

    fn visit_await_expr(&mut self, wait: &AwaitExpr) {
        wait.arg.visit_with(self);
        // The rest of the function runs after the script has loaded.
        self.frame.body = self.trace.bodies.len();
        self.trace.bodies.push(Vec::new());
    }

    fn visit_cond_expr(&mut self, choice: &CondExpr) {
        choice.test.visit_with(self);
        self.maybe(&choice.cons);
        self.maybe(&choice.alt);
    }

    fn visit_stmt(&mut self, statement: &Stmt) {
        match statement {
            Stmt::If(branch) => {
                branch.test.visit_with(self);
                self.maybe(&branch.cons);
                self.maybe(&branch.alt);
            }
            Stmt::Try(attempt) => {
                let certainty = if attempt.handler.is_some() { Certainty::Caught } else { Certainty::Always };
                self.with_certainty(certainty, |recorder| attempt.block.visit_with(recorder));
                self.maybe(&attempt.handler);
                attempt.finalizer.visit_with(self);
            }
            // Inside `with`, a name may be a property of the object.
            Stmt::With(with) => {
                with.obj.visit_with(self);
                self.with_certainty(Certainty::Caught, |recorder| with.body.visit_with(recorder));
            }
            Stmt::ForIn(ForInStmt { right, body, .. }) | Stmt::ForOf(ForOfStmt { right, body, .. }) => {
                if self.is_global_object(right) {
                    self.step(Action::Probe(ANY_GLOBAL.into()), right.span_lo());
                }
                right.visit_with(self);
                self.maybe(body);
            }
            Stmt::For(_) | Stmt::While(_) | Stmt::Switch(_) => {
                self.with_certainty(Certainty::Conditional, |recorder| statement.visit_children_with(recorder));
            }
            _ => statement.visit_children_with(self),
        }
        self.frame.may_have_left |= matches!(statement, Stmt::Return(_));
    }
}
