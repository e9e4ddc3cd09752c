//! Chooses short names for local variables.

mod role;
mod spelling;
mod survey;
mod variables;

use rustc_hash::{FxHashMap, FxHashSet};
use swc_core::atoms::Atom;
use swc_core::ecma::ast::{Id, Ident, Script};

pub struct Names {
    pub short: FxHashMap<Id, Atom>,
    unused: FxHashSet<Id>,
    /// Whether `undefined` is the global constant wherever it stands in the script.
    pub is_undefined_global: bool,
}

impl Names {
    /// Whether this is certainly a local variable, so that reading it runs no code and no `eval` looks at it.
    pub fn is_plain_local(&self, name: &Ident) -> bool {
        self.short.contains_key(&name.to_id())
    }

    /// Whether this is a plain local that comes up nowhere but in its declaration.
    pub fn is_unused(&self, name: &Ident) -> bool {
        self.unused.contains(&name.to_id())
    }
}

pub fn choose(script: &Script) -> Names {
    let survey = survey::take(script);
    let (variables, variable_of) = variables::resolve(&survey);
    let spellings = spelling::spell(&variables, survey.functions.len());
    let mut names = Names {
        short: FxHashMap::default(),
        unused: FxHashSet::default(),
        is_undefined_global: !survey.functions[survey::TOP_LEVEL].is_dynamic
            && !survey.bindings.iter().any(|binding| binding.id.0 == "undefined" && binding.declared_in.is_some()),
    };
    for (binding, variable) in survey.bindings.into_iter().zip(variable_of) {
        let Some(spelling) = &spellings[variable] else { continue };
        names.unused.extend((variables[variable].mentions == 1).then(|| binding.id.clone()));
        names.short.insert(binding.id, spelling.clone());
    }
    names
}
