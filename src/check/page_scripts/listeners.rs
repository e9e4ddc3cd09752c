//! Client listeners whose method is not on the page.

use std::collections::BTreeMap;

use super::knowledge::Knowledge;
use crate::base::diagnostics::{Code, Diagnostic};
use crate::base::wording::abridged;
use crate::check::uses::{is_browser_global, is_framework_name};
use crate::classpath::path;
use crate::pages::{Listener, Page};
use crate::project::framework::is_oracle_name;

/// The pages that a listener is on.
#[derive(Default)]
struct Outcomes<'a> {
    failing: Vec<&'a Page>,
    fails_for_certain: bool,
    may_work: bool,
}

pub fn undefined(known: &Knowledge) -> Vec<Diagnostic> {
    let mut by_listener: BTreeMap<(usize, usize), Outcomes> = BTreeMap::new();
    for page in &known.pages.pages {
        let has_unseen_code = known.has_unseen_code(page);
        for part in &page.parts {
            for (index, listener) in known.pages.documents[part.document].listeners.iter().enumerate() {
                let outcomes = by_listener.entry((part.document, index)).or_default();
                if has_unseen_code || may_be_defined(known, page, &listener.method.text) {
                    outcomes.may_work = true;
                } else {
                    outcomes.failing.push(page);
                    outcomes.fails_for_certain |= part.is_certain && !listener.is_conditional;
                }
            }
        }
    }
    let failures = by_listener.into_iter().filter(|(_, outcomes)| outcomes.fails_for_certain || !outcomes.may_work);
    let failures =
        failures.map(|((document, index), it)| (&known.pages.documents[document].listeners[index], it.failing));
    failures
        .filter(|(listener, _)| !may_come_from_java(known, &listener.method.text))
        .map(|(it, pages)| finding(known, it, &pages))
        .collect()
}

fn may_be_defined(known: &Knowledge, page: &Page, method: &str) -> bool {
    let method = method.strip_prefix("window.").unwrap_or(method);
    let (global, member) = (method.split('.').next().unwrap_or(method), method.rsplit_once('.').map(|(_, last)| last));
    let is_a_frameworks =
        is_framework_name(global) || is_oracle_name(global) || known.uses.definers.contains_key(global);
    let is_named_whole = || {
        known
            .facts_on(page)
            .any(|facts| facts.strings.iter().any(|it| it.contains('.') && method.starts_with(it.as_str())))
    };
    let has_member =
        |member| matches!(member, "bind" | "call" | "apply") || known.facts_on(page).any(|facts| facts.may_set(member));
    let has_global = known.facts_on(page).any(|facts| facts.may_define(global)) || is_named_whole();
    is_a_frameworks || is_browser_global(global) || (has_global && member.is_none_or(has_member))
}

/// A bean may write the function itself, or add the tag of a script that has it.
fn may_come_from_java(known: &Knowledge, method: &str) -> bool {
    let name = method.rsplit('.').next().unwrap_or(method);
    let script_has_it = |literal: &str| {
        let files = known
            .uses
            .build
            .project
            .classpath
            .files()
            .filter(|file| path::file_name(file.path) == path::file_name(literal));
        files.filter_map(|file| file.read_text().ok()).any(|source| source.text.contains(name))
    };
    let writes_it = |literal: &str| literal.contains(name) && literal.contains("function");
    known
        .java_literals()
        .iter()
        .any(|literal| writes_it(literal) || (literal.ends_with(".js") && script_has_it(literal)))
}

fn finding(known: &Knowledge, listener: &Listener, pages: &[&Page]) -> Diagnostic {
    let method = &listener.method.text;
    let message = format!("nothing defines `{method}` on {}", abridged(pages.iter().map(|page| &page.path), 2));
    let finding = Diagnostic::warning(Code::UndefinedListener, message).at(&listener.method.span, "");
    let scripts = known.pages.scripts.iter().zip(&known.analyses);
    let mut definers =
        scripts.filter(|(_, it)| it.facts.as_ref().is_some_and(|facts| facts.globals.defined.contains_key(method)));
    if let Some((script, _)) = definers.next() {
        return finding.help(format!("{} defines it, but is not loaded there", script.name));
    }
    let names = known.facts_on(pages[0]).flat_map(|facts| facts.globals.defined.keys().chain(&facts.members));
    let last = method.rsplit('.').next().unwrap_or(method);
    finding
        .suggest(last, names.map(String::as_str).filter(|name| *name != last))
        .help("load its script with af:resource, or remove the listener")
}
