//! Makes a script smaller in ways that hold for every program.
//!
//! Nothing here inlines code or follows values. Local names are shortened, and a few local rewrites apply.

mod dropped_calls;
mod names;
mod rewrites;

use swc_core::ecma::ast::Script;
use swc_core::ecma::transforms::base::rename::rename;
use swc_core::ecma::visit::VisitMutWith;

pub use dropped_calls::DroppedCalls;

/// The script's own directives must be gone.
pub fn minify(script: &mut Script) {
    let names = names::choose(script);
    rewrites::apply(script, &names);
    script.visit_mut_with(&mut rename(&names.short));
}
