//! The strings at the start of a script or function, such as `"use strict"`.

use swc_core::ecma::ast::{Stmt, Str};

pub const USE_STRICT: &str = "use strict";

fn prologue(body: &[Stmt]) -> impl Iterator<Item = &Str> {
    body.iter().map_while(|statement| statement.as_expr()?.expr.as_lit()?.as_str())
}

pub fn count(body: &[Stmt]) -> usize {
    prologue(body).count()
}

pub fn is_strict(body: &[Stmt]) -> bool {
    // Spelt with an escape, it is no directive.
    prologue(body).any(|text| text.value == *USE_STRICT && text.raw.as_ref().is_none_or(|raw| !raw.contains('\\')))
}
