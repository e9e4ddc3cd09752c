//! One class from text to finished code. A pure function of its arguments, which is what lets it be cached.

use std::collections::BTreeSet;
use std::ops::Range;

use serde::{Deserialize, Serialize};
use swc_core::common::GLOBALS;
use swc_core::common::comments::SingleThreadedComments;
use swc_core::ecma::ast::Script;
use swc_core::ecma::visit::VisitMutWith;

use super::globals::{self, Globals};
use super::mappings::Mappings;
use super::minify::{Effort, minify};
use super::parse::{SyntaxError, offset, parse};
use super::strip::Strip;
use super::{emit, hoisting, nesting, strict};
use crate::descriptors::web_xml::LogLevel;

/// Deeper scripts get a thread with a large stack, and no compression, whose time grows with the square of depth.
const ORDINARY_DEPTH: usize = 300;
pub const ORDINARY_STACK_BYTES: usize = 32 << 20;
const DEEP_STACK_BYTES: usize = 256 << 20;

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

pub enum Fault {
    Syntax(Vec<SyntaxError>),
    Excess(nesting::Excess),
    NoThread(std::io::Error),
}

/// A parsed script, for callers that ask their own questions of it.
pub struct Inspection<'a> {
    pub script: &'a Script,
    pub globals: Globals,
    /// Byte ranges in the text, in order.
    pub comments: Vec<Range<usize>>,
}

pub fn compile(text: &str, options: &Options) -> Result<Compiled, Fault> {
    with_stack_for(text, |is_deep| {
        let efforts = [Effort::Full, Effort::NoInlining, Effort::RenameOnly];
        transform(text, options, if is_deep { &efforts[2..] } else { &efforts })
    })
}

pub fn inspect<T: Send>(text: &str, look: impl FnOnce(Inspection) -> T + Send) -> Result<T, Fault> {
    with_stack_for(text, |_| {
        let comments = SingleThreadedComments::default();
        let (script, scopes) = parse(text, Some(&comments))?;
        let (leading, trailing) = comments.borrow_all();
        let spans = leading.values().chain(trailing.values()).flatten().map(|comment| comment.span);
        let mut comments: Vec<_> = spans.map(|span| offset(span.lo)..offset(span.hi)).collect();
        comments.sort_unstable_by_key(|range| range.start);
        Ok(look(Inspection { globals: globals::analyse(&script, scopes), script: &script, comments }))
    })
}

fn with_stack_for<T: Send>(
    text: &str,
    work: impl FnOnce(bool) -> Result<T, Vec<SyntaxError>> + Send,
) -> Result<T, Fault> {
    let is_deep = nesting::measure(text).map_err(Fault::Excess)? > ORDINARY_DEPTH;
    let run = || GLOBALS.set(&Default::default(), || work(is_deep)).map_err(Fault::Syntax);
    if !is_deep {
        return run();
    }
    std::thread::scope(|scope| {
        let thread = std::thread::Builder::new().stack_size(DEEP_STACK_BYTES).spawn_scoped(scope, run);
        thread.map_err(Fault::NoThread)?.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))
    })
}

/// Tries each effort in turn, and in the end only removes white space.
fn transform(text: &str, options: &Options, efforts: &[Effort]) -> Result<Compiled, Vec<SyntaxError>> {
    let comments = SingleThreadedComments::default();
    let (mut script, scopes) = parse(text, Some(&comments))?;
    let (globals, licences) = (globals::analyse(&script, scopes), emit::licences(&comments));
    let is_strict = strict::is_strict(&script.body);

    if !options.minify && !is_strict && options.unhoisted.is_empty() && emit::can_copy(text) {
        let (code, mappings) = emit::copy(text);
        return Ok(Compiled { code, mappings, licences, globals });
    }
    if let (true, [effort, lesser @ ..]) = (options.minify, efforts) {
        if text.contains("AdfAssert") || text.contains("AdfLogger") {
            script.visit_mut_with(&mut Strip {
                scopes,
                assertions: options.drop_assertions,
                logging_below: options.drop_logging_below,
            });
        }
        match minify(script, text, scopes, *effort) {
            Some(minified) => script = minified,
            None => return transform(text, options, lesser),
        }
    }
    strict::remove_directives(&mut script);
    hoisting::declare_at_class_start(&mut script, |function| options.unhoisted.contains(function.ident.sym.as_str()));
    if is_strict {
        strict::confine(&mut script);
    }
    let (code, mappings) = emit::print(script, text, (!options.minify).then_some(&comments));
    Ok(Compiled { code, mappings, licences, globals })
}
