//! Which globals a class defines, and which it uses while loading as opposed to later.

use std::collections::{BTreeMap, BTreeSet, HashSet};

use serde::{Deserialize, Serialize};
use swc_core::atoms::Atom;
use swc_core::ecma::ast::Script;

use super::declarations::{self, Kind};
use super::steps::{self, Action, Certainty, Step, Trace};
use crate::scripts::parse::{Scopes, offset};

#[derive(Debug, Default, Serialize, Deserialize)]
pub struct Globals {
    pub defined: BTreeMap<String, Definition>,
    /// Reads while the class loads that fail if the global is not there yet.
    pub load_uses: BTreeMap<String, Use>,
    /// Reads in functions that run later, with their offsets.
    pub later_uses: BTreeMap<String, usize>,
    /// Globals whose presence the class tests while it loads, with their offsets.
    pub load_probes: BTreeMap<String, usize>,
    /// Globals that functions which run later test for or assign.
    pub later_touches: BTreeSet<String>,
}

#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct Definition {
    pub offset: usize,
    pub kind: Kind,
    /// Whether it replaces whatever was there. `var Shop = Shop || {}` does not.
    pub is_firm: bool,
}

#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct Use {
    pub offset: usize,
    pub is_certain: bool,
}

pub fn analyse(script: &Script, scopes: Scopes) -> Globals {
    let mut globals = Globals::default();
    for (name, kind) in declarations::top_level(script) {
        let definition =
            Definition { offset: offset(name.span.lo), kind, is_firm: matches!(kind, Kind::Function | Kind::Lexical) };
        let known = globals.defined.entry(name.sym.to_string()).or_insert(definition);
        if kind < known.kind {
            *known = definition;
        }
    }
    let trace = steps::record(script, scopes);
    let mut looked_at = HashSet::new();
    let ran = replay_loading(&trace, |step, certainty| globals.note_while_loading(step, certainty, &mut looked_at));
    let later_steps = trace.bodies.iter().zip(ran).filter(|(_, ran)| ran.is_none()).flat_map(|(steps, _)| steps);
    globals.note_later(later_steps);
    globals
}

/// Walks the steps that run as the script loads. Gives the certainty with which each body ran, if it did.
fn replay_loading<'a>(trace: &'a Trace, mut visit: impl FnMut(&'a Step, Certainty)) -> Vec<Option<Certainty>> {
    let mut ran = vec![None; trace.bodies.len()];
    ran[0] = Some(Certainty::Always);
    let mut stack = vec![(trace.bodies[0].iter(), Certainty::Always)];
    while let Some((steps, of_caller)) = stack.last_mut() {
        let Some(step) = steps.next() else {
            stack.pop();
            continue;
        };
        let certainty = step.certainty.max(*of_caller);
        let called = match &step.action {
            Action::Run(body) => Some(*body),
            Action::Call(path) => trace.bindings.get(path).copied().flatten(),
            _ => None,
        };
        if let Some(body) = called.filter(|&body| ran[body].is_none_or(|before| certainty < before)) {
            ran[body] = Some(certainty);
            stack.push((trace.bodies[body].iter(), certainty));
        }
        visit(step, certainty);
    }
    ran
}

impl Globals {
    /// Whether the class looks at globals, while it loads, that its text does not name.
    pub fn probes_any_global(&self) -> bool {
        self.load_probes.contains_key(steps::ANY_GLOBAL) || self.load_uses.contains_key("eval")
    }

    fn note_while_loading<'a>(&mut self, step: &'a Step, certainty: Certainty, looked_at: &mut HashSet<&'a Atom>) {
        let (offset, is_certain) = (offset(step.position), certainty == Certainty::Always);
        match &step.action {
            Action::Probe(name) | Action::Read(name) => {
                looked_at.insert(name);
                let is_guarded =
                    certainty == Certainty::Caught || (!is_certain && self.load_probes.contains_key(name.as_str()));
                if matches!(step.action, Action::Probe(_)) || is_guarded {
                    self.load_probes.entry(name.to_string()).or_insert(offset);
                } else if !self.defined.contains_key(name.as_str()) {
                    let known = self.load_uses.entry(name.to_string()).or_insert(Use { offset, is_certain });
                    if is_certain && !known.is_certain {
                        *known = Use { offset, is_certain };
                    }
                }
            }
            // A class that wraps or counts up a global uses it; it is not where the global comes from.
            Action::Write(name) if self.load_uses.contains_key(name.as_str()) => {}
            Action::Write(name) => {
                let is_firm = is_certain && !looked_at.contains(name);
                self.defined
                    .entry(name.to_string())
                    .or_insert(Definition { offset, kind: Kind::Assigned, is_firm })
                    .is_firm |= is_firm;
            }
            Action::Run(_) | Action::Call(_) => {}
        }
    }

    fn note_later<'a>(&mut self, steps: impl Iterator<Item = &'a Step>) {
        for step in steps {
            match &step.action {
                Action::Probe(name) | Action::Write(name) => drop(self.later_touches.insert(name.to_string())),
                Action::Read(name)
                    if step.certainty != Certainty::Caught && !self.later_uses.contains_key(name.as_str()) =>
                {
                    self.later_uses.insert(name.to_string(), offset(step.position));
                }
                _ => {}
            }
        }
        self.later_uses.retain(|name, _| {
            let is_accounted_for = self.defined.contains_key(name) || self.load_uses.contains_key(name);
            !is_accounted_for && !self.later_touches.contains(name) && !self.load_probes.contains_key(name)
        });
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::scripts::parse::with_script;

    fn globals(text: &str) -> Globals {
        with_script(text, |parsed| analyse(&parsed.script, parsed.scopes)).unwrap()
    }

    /// How a script uses the global `X`.
    fn use_of_x(text: &str) -> &'static str {
        let globals = globals(text);
        match globals.load_uses.get("X") {
            Some(Use { is_certain: true, .. }) => "load",
            Some(_) => "maybe",
            None if globals.later_uses.contains_key("X") => "later",
            None => "none",
        }
    }

    #[test]
    fn uses_while_loading_are_told_from_later_ones() {
        for (text, expected) in [
            ("X.prototype.a = 1", "load"),
            ("(function () { new X() })()", "load"),
            ("!function () { X() }.call(this)", "load"),
            ("(() => ({ X }))()", "load"),
            ("function init() { X.a() } init()", "load"),
            ("A.init = function () { X.a() }; A.init()", "load"),
            ("(function (root, make) { root.A = make() })(this, function () { return X.a })", "load"),
            ("class A extends X {}", "load"),
            ("class A { static a = X }", "load"),
            ("window.X.a = 1", "load"),
            ("var old = X; X = function () {}", "load"),
            ("if (typeof X == 'undefined') {} X.a()", "load"),
            ("if (a) X.b()", "maybe"),
            ("list.forEach(function () { X.a() })", "maybe"),
            ("function f() { X.a() }", "later"),
            ("setTimeout(function () { X.a() })", "later"),
            ("class A { a = X; constructor() { X } }", "later"),
            ("(async () => { await 0; X.a() })()", "later"),
            ("if (typeof X != 'undefined') X.a()", "none"),
            ("window.X && X.a()", "none"),
            ("window.X?.a()", "none"),
            ("(function () { if (!('X' in window)) return; X.a() })()", "none"),
            ("try { X.a() } catch (e) {}", "none"),
            ("(function (X) { X.a() })(1)", "none"),
            ("var X = X || {}; X.a = 1", "none"),
            ("a.X; ({ X: 1 }); X: for (;;) break X", "none"),
        ] {
            assert_eq!(use_of_x(text), expected, "{text}");
        }
    }

    #[test]
    fn definitions_are_found_in_every_form() {
        for (text, is_firm) in [
            ("function X() {}", Some(true)),
            ("var X = 1", Some(true)),
            ("const { X } = a", Some(true)),
            ("X = 1", Some(true)),
            ("(function (root) { root['X'] = 1 })(window)", Some(true)),
            ("AdfUIComponents.createComponentClass('X', {})", Some(true)),
            ("AdfRichUIPeer.createPeerClass(AdfRichUIPeer, 'X', true)", Some(true)),
            ("var X = X || {}", Some(false)),
            ("if (!window.X) X = {}", Some(false)),
            ("for (var X = 0; X < 3; X++);", Some(false)),
            ("function f() { var X = 1; this.X = 1 } new f()", None),
        ] {
            assert_eq!(globals(text).defined.get("X").map(|definition| definition.is_firm), is_firm, "{text}");
        }
    }
}
