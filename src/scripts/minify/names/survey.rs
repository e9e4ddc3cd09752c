//! Notes, function by function, where each name is declared and used.

use std::mem;

use rustc_hash::FxHashMap;
use swc_core::ecma::ast::*;
use swc_core::ecma::visit::{Visit, VisitWith, noop_visit_type};

use super::role::Role;
use crate::scripts::analyse::declarations::is_anonymous_function;

/// An index into [`Survey::functions`].
pub type FunctionId = usize;
pub const TOP_LEVEL: FunctionId = 0;

#[derive(Default)]
pub struct Survey {
    pub functions: Vec<FunctionScope>,
    pub bindings: Vec<Binding>,
    /// The index of a binding, with a function that declares it.
    pub declarations: Vec<(usize, FunctionId)>,
    /// The index of a binding, with a function that mentions it.
    pub uses: Vec<(usize, FunctionId)>,
}

pub struct FunctionScope {
    pub parent: Option<FunctionId>,
    /// Whether a direct `eval` or a `with`, here or further in, can look this function's variables up by name.
    pub is_dynamic: bool,
}

/// A name in one scope, as swc's resolver sees it.
pub struct Binding {
    pub id: Id,
    pub declared_in: Option<FunctionId>,
    pub role: Role,
    pub mentions: usize,
    /// It is a global, or gives a function its name.
    pub is_fixed: bool,
    /// It is of a kind whose reach depends on the mode, and on the browser.
    pub is_doubtful: bool,
    last_used_in: Option<FunctionId>,
}

pub fn take(script: &Script) -> Survey {
    let mut surveyor = Surveyor {
        survey: Survey::default(),
        indexes: FxHashMap::default(),
        function: TOP_LEVEL,
        place: Place::Use,
        blocks: 0,
    };
    surveyor.survey.functions.push(FunctionScope { parent: None, is_dynamic: false });
    script.visit_with(&mut surveyor);
    surveyor.survey
}

/// What a name in a pattern is.
#[derive(Clone, Copy, PartialEq)]
enum Place {
    Use,
    Parameter,
    Local,
    Global,
    Doubtful,
}

struct Surveyor {
    survey: Survey,
    indexes: FxHashMap<Id, usize>,
    function: FunctionId,
    place: Place,
    /// How many statements are open.
    blocks: usize,
}

impl Surveyor {
    fn note(&mut self, name: &Ident, place: Place) -> &mut Binding {
        let Survey { bindings, declarations, uses, .. } = &mut self.survey;
        let index = *self.indexes.entry(name.to_id()).or_insert_with(|| {
            bindings.push(Binding {
                id: name.to_id(),
                declared_in: None,
                role: Role::Other,
                mentions: 0,
                is_fixed: false,
                is_doubtful: false,
                last_used_in: None,
            });
            bindings.len() - 1
        });
        let binding = &mut bindings[index];
        binding.mentions += 1;
        if binding.last_used_in.replace(self.function) != Some(self.function) {
            uses.push((index, self.function));
        }
        if place != Place::Use {
            binding.declared_in = Some(self.function);
            declarations.push((index, self.function));
            if place == Place::Parameter {
                binding.role = Role::Parameter;
            }
            binding.is_fixed |= place == Place::Global;
            binding.is_doubtful |= place == Place::Doubtful;
        }
        binding
    }

    fn visit_as(&mut self, place: Place, node: &impl VisitWith<Self>) {
        let outer = mem::replace(&mut self.place, place);
        node.visit_with(self);
        self.place = outer;
    }

    fn in_function(&mut self, visit: impl FnOnce(&mut Self)) {
        let inner = self.survey.functions.len();
        let outer = mem::replace(&mut self.function, inner);
        self.survey.functions.push(FunctionScope { parent: Some(outer), is_dynamic: false });
        let place = mem::replace(&mut self.place, Place::Use);
        visit(self);
        (self.function, self.place) = (outer, place);
        self.survey.functions[outer].is_dynamic |= self.survey.functions[inner].is_dynamic;
    }

    fn note_role(&mut self, name: Option<&Ident>, role: Role) {
        if let Some(&index) = name.and_then(|name| self.indexes.get(&name.to_id())) {
            let known = &mut self.survey.bindings[index].role;
            *known = role.min(*known);
        }
    }

    fn note_value(&mut self, target: Option<&BindingIdent>, value: &Expr) {
        let Some(name) = target else { return };
        // `var f = function () {}` gives the function the name `f`.
        if is_anonymous_function(value) {
            self.note(name, Place::Use).is_fixed = true;
        } else if let Some(role) = Role::of_value(value) {
            self.note_role(Some(name), role);
        }
    }
}

impl Visit for Surveyor {
    noop_visit_type!();

    fn visit_ident(&mut self, name: &Ident) {
        self.note(name, Place::Use);
    }

    fn visit_binding_ident(&mut self, name: &BindingIdent) {
        self.note(name, self.place);
    }

    fn visit_expr(&mut self, expr: &Expr) {
        let outer = mem::replace(&mut self.place, Place::Use);
        expr.visit_children_with(self);
        self.place = outer;
    }

    fn visit_stmt(&mut self, statement: &Stmt) {
        let nests = usize::from(!statement.is_decl());
        self.blocks += nests;
        match statement {
            Stmt::Break(_) | Stmt::Continue(_) => {}
            Stmt::Labeled(labelled) => labelled.body.visit_with(self),
            _ => statement.visit_children_with(self),
        }
        self.blocks -= nests;
        self.survey.functions[self.function].is_dynamic |= statement.is_with();
    }

    fn visit_callee(&mut self, callee: &Callee) {
        let is_eval = callee.as_expr().is_some_and(|callee| callee.unwrap_parens().is_ident_ref_to("eval"));
        self.survey.functions[self.function].is_dynamic |= is_eval;
        callee.visit_children_with(self);
    }

    fn visit_var_decl(&mut self, variables: &VarDecl) {
        let is_global = self.function == TOP_LEVEL && (self.blocks == 0 || variables.kind == VarDeclKind::Var);
        self.visit_as(if is_global { Place::Global } else { Place::Local }, &variables.decls);
    }

    fn visit_using_decl(&mut self, resources: &UsingDecl) {
        self.visit_as(Place::Doubtful, &resources.decls);
    }

    fn visit_catch_clause(&mut self, clause: &CatchClause) {
        self.visit_as(Place::Local, &clause.param);
        clause.body.visit_with(self);
    }

    fn visit_param(&mut self, parameter: &Param) {
        self.visit_as(Place::Parameter, &parameter.pat);
    }

    fn visit_fn_decl(&mut self, declaration: &FnDecl) {
        self.note(&declaration.ident, Place::Doubtful);
        declaration.function.visit_with(self);
    }

    fn visit_class_decl(&mut self, declaration: &ClassDecl) {
        self.note(&declaration.ident, Place::Doubtful);
        declaration.class.visit_with(self);
    }

    fn visit_class_expr(&mut self, expr: &ClassExpr) {
        if let Some(name) = &expr.ident {
            self.note(name, Place::Doubtful);
        }
        expr.class.visit_with(self);
    }

    fn visit_fn_expr(&mut self, expr: &FnExpr) {
        self.in_function(|surveyor| {
            if let Some(name) = &expr.ident {
                surveyor.note(name, Place::Local).is_fixed = true;
            }
            expr.function.visit_children_with(surveyor);
        });
    }

    fn visit_function(&mut self, function: &Function) {
        self.in_function(|surveyor| function.visit_children_with(surveyor));
    }

    fn visit_constructor(&mut self, constructor: &Constructor) {
        self.in_function(|surveyor| constructor.visit_children_with(surveyor));
    }

    fn visit_static_block(&mut self, block: &StaticBlock) {
        self.in_function(|surveyor| block.visit_children_with(surveyor));
    }

    fn visit_arrow_expr(&mut self, arrow: &ArrowExpr) {
        self.in_function(|surveyor| {
            surveyor.visit_as(Place::Parameter, &arrow.params);
            arrow.body.visit_with(surveyor);
        });
    }

    fn visit_update_expr(&mut self, update: &UpdateExpr) {
        update.visit_children_with(self);
        self.note_role(update.arg.as_ident(), Role::Index);
    }

    fn visit_for_head(&mut self, head: &ForHead) {
        head.visit_children_with(self);
        let declared = head.as_var_decl().and_then(|variables| Some(&variables.decls.first()?.name));
        let target = declared.or(head.as_pat().map(Box::as_ref));
        self.note_role(target.and_then(|target| Some(&target.as_ident()?.id)), Role::Index);
    }

    fn visit_var_declarator(&mut self, declarator: &VarDeclarator) {
        declarator.visit_children_with(self);
        declarator.init.iter().for_each(|value| self.note_value(declarator.name.as_ident(), value));
    }

    fn visit_assign_expr(&mut self, assignment: &AssignExpr) {
        assignment.visit_children_with(self);
        self.note_value(assignment.left.as_ident(), &assignment.right);
    }

    fn visit_assign_pat(&mut self, default: &AssignPat) {
        default.visit_children_with(self);
        self.note_value(default.left.as_ident(), &default.right);
    }

    fn visit_assign_pat_prop(&mut self, default: &AssignPatProp) {
        default.visit_children_with(self);
        default.value.iter().for_each(|value| self.note_value(Some(&default.key), value));
    }
}
