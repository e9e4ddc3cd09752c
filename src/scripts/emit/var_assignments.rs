//! Turns `var` declarations into plain assignments, outside functions.

use swc_core::common::util::take::Take;
use swc_core::ecma::ast::*;
use swc_core::ecma::utils::find_pat_ids;
use swc_core::ecma::visit::{VisitMut, VisitMutWith};

#[derive(Default)]
pub struct VariablesToAssignments {
    /// What the caller must still declare.
    pub names: Vec<Ident>,
}

impl VariablesToAssignments {
    pub fn assignments(&mut self, variables: &mut VarDecl) -> Option<Box<Expr>> {
        self.names.extend(find_pat_ids::<_, Ident>(&variables.decls));
        let assign = |declarator: VarDeclarator| {
            let left = declarator.name.try_into().ok()?;
            Some(AssignExpr { span: declarator.span, op: AssignOp::Assign, left, right: declarator.init? }.into())
        };
        let assignments: Vec<Box<Expr>> = variables.decls.take().into_iter().filter_map(assign).collect();
        (!assignments.is_empty()).then(|| Expr::from_exprs(assignments))
    }
}

impl VisitMut for VariablesToAssignments {
    fn visit_mut_stmt(&mut self, statement: &mut Stmt) {
        match statement {
            Stmt::Decl(Decl::Var(variables)) if variables.kind == VarDeclKind::Var => {
                let span = variables.span;
                *statement = self
                    .assignments(variables)
                    .map_or(EmptyStmt { span }.into(), |expr| ExprStmt { span, expr }.into());
            }
            _ => statement.visit_mut_children_with(self),
        }
    }

    fn visit_mut_for_stmt(&mut self, statement: &mut ForStmt) {
        if let Some(VarDeclOrExpr::VarDecl(variables)) = &mut statement.init
            && variables.kind == VarDeclKind::Var
        {
            statement.init = self.assignments(variables).map(VarDeclOrExpr::Expr);
        }
        statement.body.visit_mut_with(self);
    }

    fn visit_mut_for_head(&mut self, head: &mut ForHead) {
        if let ForHead::VarDecl(variables) = head
            && let (VarDeclKind::Var, [declarator]) = (variables.kind, &mut variables.decls[..])
        {
            self.names.extend(find_pat_ids::<_, Ident>(&declarator.name));
            *head = ForHead::Pat(Box::new(declarator.name.take()));
        }
    }

    fn visit_mut_expr(&mut self, _: &mut Expr) {}

    fn visit_mut_function(&mut self, _: &mut Function) {}

    fn visit_mut_class(&mut self, _: &mut Class) {}
}
