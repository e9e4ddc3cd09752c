//! What a page's script defines, names and looks for.

use std::collections::HashSet;
use std::ops::Range;

use swc_core::ecma::ast::{AssignExpr, CallExpr, Expr, Lit, MemberExpr, MemberProp, Prop, PropName, Regex, Str};
use swc_core::ecma::visit::{Visit, VisitWith};

use crate::scripts::{Globals, Inspection, offset};

const COMPONENT_FINDERS: [&str; 3] = ["findComponent", "findComponentByAbsoluteId", "findComponentByAbsoluteLocator"];

const ELEMENT_FINDERS: [&str; 8] =
    ["getElementsByTagName", "querySelector", "querySelectorAll", "query", "select", "jQuery", "$", "$$"];

#[derive(Default)]
pub struct Facts {
    pub globals: Globals,
    /// Every property that it gives a value, on whichever object.
    pub members: HashSet<String>,
    /// Its strings and regular expressions.
    pub strings: HashSet<String>,
    /// The literal ids that it asks ADF for, with their places.
    pub lookups: Vec<(String, Range<usize>)>,
    /// Whether it may look at its own URL, as scripts do to find the files beside them.
    pub may_locate_itself: bool,
    /// Whether it may write into the page at the place of its tag.
    pub may_write_markup: bool,
}

impl Facts {
    pub fn of(Inspection { script, globals, .. }: Inspection) -> Self {
        let mut facts = Self { globals, ..Self::default() };
        script.visit_with(&mut facts);
        facts
    }

    /// Whether it may give a global of that name a value, at any time and by any means.
    pub fn may_define(&self, name: &str) -> bool {
        self.globals.defined.contains_key(name) || self.globals.later_touches.contains(name) || self.may_set(name)
    }

    pub fn may_set(&self, member: &str) -> bool {
        self.members.contains(member) || self.strings.contains(member)
    }

    /// Whether it may run code that is not in its text.
    pub fn may_load_more(&self) -> bool {
        let names_a_script = |text: &String| text.split(['?', '"', '\'']).any(|part| part.ends_with(".js"));
        self.globals.load_uses.contains_key("eval") || self.strings.iter().any(names_a_script)
    }
}

fn name_of(member: &MemberExpr) -> Option<&str> {
    if let MemberProp::Ident(name) = &member.prop { Some(&name.sym) } else { None }
}

impl Visit for Facts {
    fn visit_assign_expr(&mut self, assignment: &AssignExpr) {
        let member = assignment.left.as_simple().and_then(|target| name_of(target.as_member()?));
        self.members.extend(member.map(str::to_owned));
        assignment.visit_children_with(self);
    }

    fn visit_prop_name(&mut self, name: &PropName) {
        self.members.extend(name.as_ident().map(|name| name.sym.to_string()));
        name.visit_children_with(self);
    }

    fn visit_prop(&mut self, property: &Prop) {
        self.members.extend(property.as_shorthand().map(|name| name.sym.to_string()));
        property.visit_children_with(self);
    }

    fn visit_str(&mut self, string: &Str) {
        self.strings.insert(string.value.to_string_lossy().into_owned());
    }

    fn visit_regex(&mut self, pattern: &Regex) {
        self.strings.insert(pattern.exp.replace('\\', ""));
    }

    fn visit_member_expr(&mut self, member: &MemberExpr) {
        let is_of_document = || {
            member.obj.as_ident().map(|it| &*it.sym).or_else(|| name_of(member.obj.as_member()?)) == Some("document")
        };
        match name_of(member) {
            Some("currentScript") => self.may_locate_itself = true,
            Some("scripts") => self.may_locate_itself |= is_of_document(),
            Some("write" | "writeln") => self.may_write_markup = true,
            _ => {}
        }
        member.visit_children_with(self);
    }

    fn visit_call_expr(&mut self, call: &CallExpr) {
        let method = call.callee.as_expr().and_then(|callee| name_of(callee.as_member()?));
        let function = method.or_else(|| Some(&call.callee.as_expr()?.as_ident()?.sym)).unwrap_or_default();
        if let Some(Expr::Lit(Lit::Str(argument))) = call.args.first().map(|argument| &*argument.expr) {
            let text = argument.value.to_string_lossy();
            if method.is_some_and(|method| COMPONENT_FINDERS.contains(&method)) {
                self.lookups.push((text.to_string(), offset(argument.span.lo)..offset(argument.span.hi)));
            }
            let selects_scripts =
                || text.split([' ', '>', ',', '[', ':', '#', '.']).any(|word| word.eq_ignore_ascii_case("script"));
            self.may_locate_itself |= ELEMENT_FINDERS.contains(&function) && selects_scripts();
        }
        // What is imported is found from the importing script's URL.
        self.may_locate_itself |= call.callee.is_import();
        call.visit_children_with(self);
    }
}
