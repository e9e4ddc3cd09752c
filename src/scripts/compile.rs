//! One class from text to finished code. A pure function of its arguments, which is what lets it be cached.

use std::collections::BTreeSet;
use std::ops::Range;

use serde::{Deserialize, Serialize};
use swc_core::ecma::ast::Script;
use swc_core::ecma::visit::VisitMutWith;

use super::analyse::globals::{self, Globals};
use super::emit::{self, Mappings, comments, hoisting, strict_mode, verbatim};
use super::minify::{DroppedCalls, minify};
use super::parse::directives;
use super::parse::{Fault, Parsed, offset, with_script};
use crate::descriptors::web_xml::LogLevel;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Options {
    pub minify: bool,
    pub drop_assertions: bool,
    pub drop_logging_below: Option<LogLevel>,
    /// Top-level functions that must not exist before this class starts.
    pub unhoisted: BTreeSet<String>,
}

#[derive(Debug, Serialize, Deserialize)]
pub struct Compiled {
    pub code: String,
    pub mappings: Mappings,
    pub licences: Vec<String>,
    pub globals: Globals,
}

/// A parsed script, for callers that ask their own questions of it.
pub struct Inspection<'a> {
    pub script: &'a Script,
    pub globals: Globals,
    /// Byte ranges in the text, in order.
    pub comments: Vec<Range<usize>>,
}

pub fn compile(text: &str, options: &Options) -> Result<Compiled, Fault> {
    with_script(text, |parsed| {
        let (globals, licences) =
            (globals::analyse(&parsed.script, parsed.scopes), comments::licences(&parsed.comments));
        let (code, mappings) = transform(parsed, text, options);
        Compiled { code, mappings, licences, globals }
    })
}

pub fn inspect<T: Send>(text: &str, look: impl FnOnce(Inspection) -> T + Send) -> Result<T, Fault> {
    with_script(text, |Parsed { script, scopes, comments }| {
        let (leading, trailing) = comments.borrow_all();
        let spans = leading.values().chain(trailing.values()).flatten().map(|comment| comment.span);
        let mut comments: Vec<_> = spans.map(|span| offset(span.lo)..offset(span.hi)).collect();
        comments.sort_unstable_by_key(|range| range.start);
        look(Inspection { globals: globals::analyse(&script, scopes), script: &script, comments })
    })
}

fn transform(Parsed { mut script, scopes, comments }: Parsed, text: &str, options: &Options) -> (String, Mappings) {
    let is_strict = directives::is_strict(&script.body);
    let should_minify = options.minify && !comments::has_conditional_compilation(&comments);
    if !should_minify && !is_strict && options.unhoisted.is_empty() && verbatim::can_copy(text) {
        return verbatim::copy(text);
    }
    // They would speak for a whole partition, or for nothing.
    script.body.drain(..directives::count(&script.body));
    if should_minify {
        if text.contains("AdfAssert") || text.contains("AdfLogger") {
            script.visit_mut_with(&mut DroppedCalls {
                scopes,
                assertions: options.drop_assertions,
                logging_below: options.drop_logging_below,
            });
        }
        minify(&mut script);
    }
    hoisting::declare_at_class_start(&mut script, scopes, |it| options.unhoisted.contains(it.ident.sym.as_str()));
    if is_strict {
        strict_mode::confine(&mut script, scopes);
    }
    emit::print(script, text, (!should_minify).then_some(&comments))
}
