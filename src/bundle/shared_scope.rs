//! What joining classes into one file would change about their declarations.
//!
//! A file's declarations all take effect before its first statement, where separate script tags take turns.

use std::collections::{BTreeSet, HashMap, HashSet};

use crate::base::diagnostics::{Code, Diagnostic, Diagnostics};
use crate::scripts::{Class, Classes, Kind};

/// For each class, the functions that an earlier class of its file could notice too soon.
pub fn functions_to_unhoist(files: &[Vec<&Class>], classes: &Classes) -> HashMap<String, BTreeSet<String>> {
    let mut definers: HashMap<&str, usize> = HashMap::new();
    for name in classes.values().flat_map(|class| class.compiled.globals.defined.keys()) {
        *definers.entry(name).or_default() += 1;
    }
    let mut unhoisted: HashMap<String, BTreeSet<String>> = HashMap::new();
    for file in files {
        let mut noticed: HashSet<&String> = HashSet::new();
        let mut all_are_noticed = false;
        for class in file {
            let globals = &class.compiled.globals;
            for (name, _) in globals.defined.iter().filter(|(_, definition)| definition.kind == Kind::Function) {
                if all_are_noticed || noticed.contains(name) || definers[name.as_str()] > 1 {
                    unhoisted.entry(class.path.clone()).or_default().insert(name.clone());
                }
            }
            all_are_noticed |= globals.probes_any_global();
            noticed.extend(globals.load_uses.keys().chain(globals.load_probes.keys()).chain(&globals.later_touches));
        }
    }
    unhoisted
}

/// A `let`, `const` or `class` cannot be delayed. Declared twice, or touched too soon, it stops its whole file.
pub fn report_lexical_clashes(files: &[Vec<&Class>], diagnostics: &mut Diagnostics) {
    let mut reported = HashSet::new();
    for file in files {
        // For each name: the class that came first, its offset there, and how it declares the name, if it does.
        let mut earlier: HashMap<&str, (&Class, usize, Option<Kind>)> = HashMap::new();
        for &class in file {
            let globals = &class.compiled.globals;
            for (name, definition) in &globals.defined {
                let Some(&(other, offset, declared_as)) = earlier.get(name.as_str()) else { continue };
                let redeclares = declared_as == Some(Kind::Lexical) && definition.kind < Kind::BlockFunction;
                if (redeclares || definition.kind == Kind::Lexical) && reported.insert((&class.path, name)) {
                    let message =
                        format!("`{}` and `{}` cannot share a partition, because of `{name}`", other.path, class.path);
                    diagnostics.push(
                        Diagnostic::error(Code::LexicalClash, message)
                            .at(&class.span_of(definition.offset, name), "declared here")
                            .at(
                                &other.span_of(offset, name),
                                if declared_as.is_some() { "defined here first" } else { "tested here first" },
                            )
                            .help("declare it with `var` in place of `let`, `const` or `class`, or rename it"),
                    );
                }
            }
            earlier.extend(globals.defined.iter().map(|(name, it)| (name.as_str(), (class, it.offset, Some(it.kind)))));
            for (name, &offset) in &globals.load_probes {
                earlier.entry(name).or_insert((class, offset, None));
            }
        }
    }
}
