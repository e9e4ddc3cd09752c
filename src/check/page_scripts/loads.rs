//! Scripts that are not there, and libraries that are there twice.

use std::collections::{BTreeMap, HashMap, HashSet};

use crate::base::diagnostics::{Code, Diagnostic};
use crate::base::digest::Digest;
use crate::classpath::path;
use crate::pages::scripts::Target;
use crate::pages::scripts::address::Address;
use crate::pages::{Load, Page, Pages};

pub fn missing(pages: &Pages) -> Vec<Diagnostic> {
    let mut by_tag: BTreeMap<(usize, usize), Vec<(&Page, &Load)>> = BTreeMap::new();
    for page in pages.pages.iter().chain(&pages.orphans) {
        page.loads.iter().for_each(|load| by_tag.entry((load.document, load.tag)).or_default().push((page, load)));
    }
    let finding = |loads: &Vec<(&Page, &Load)>| {
        // A relative address differs by page, and a fragment need not be on every page that it may be on.
        let works_somewhere = loads.iter().any(|(_, load)| matches!(load.target, Target::Script(_)));
        let mut failing = loads.iter().filter(|(_, load)| load.is_certain || !works_somewhere);
        failing.find_map(|&(page, load)| {
            let Target::Missing { url, hint } = &load.target else { return None };
            let tag = pages.tag_of(load);
            let is_relative = matches!(tag.address, Some(Address::Relative(_)));
            let label = if is_relative { format!("relative to the page {}", page.path) } else { String::new() };
            let help = hint.clone().unwrap_or_else(|| "add the file, correct the path, or remove the tag".to_owned());
            Some(
                Diagnostic::warning(Code::MissingScript, format!("there is no script {url}"))
                    .at(&tag.place, label)
                    .help(help),
            )
        })
    };
    by_tag.values().filter_map(finding).collect()
}

pub fn duplicates(pages: &Pages) -> Vec<Diagnostic> {
    let digests: Vec<Digest> = pages.scripts.iter().map(|script| Digest::of(&script.bytes)).collect();
    let (mut findings, mut reported) = (Vec::new(), HashSet::new());
    for page in &pages.pages {
        let mut by_content: HashMap<Digest, (&str, &Load)> = HashMap::new();
        let mut by_library: HashMap<String, (&str, &Load)> = HashMap::new();
        for load in page.loads.iter().filter(|load| load.is_certain && pages.tag_of(load).address.is_some()) {
            let (url, digest) = match &load.target {
                Target::Script(id) => {
                    (&pages.scripts[*id].name, Some(digests[*id]).filter(|_| !pages.scripts[*id].bytes.is_empty()))
                }
                Target::Remote(url) => (url, None),
                Target::Missing { .. } | Target::Unknown(_) => continue,
            };
            let copy = digest.map(|digest| *by_content.entry(digest).or_insert((url, load)));
            let namesake = *by_library.entry(library_name(url)).or_insert((url, load));
            let other_version = Some(namesake).filter(|(other, _)| has_version(url) || has_version(other));
            let earlier = copy.into_iter().chain(other_version).find(|(other, _)| other != url);
            if let Some((other, first)) = earlier.filter(|&(other, _)| reported.insert((other, url))) {
                findings.push(
                    Diagnostic::warning(
                        Code::DuplicateScript,
                        format!("{} loads one library twice: {other} and {url}", page.path),
                    )
                    .at(&pages.tag_of(load).place, "")
                    .at(&pages.tag_of(first).place, "also loaded here")
                    .help("keep one: the later replaces the earlier, along with the plug-ins that were added to it"),
                );
            }
        }
    }
    findings
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(['/', '.', '-', '_', '@'])
}

fn is_number(word: &str) -> bool {
    word.trim_start_matches('v').parse::<u32>().is_ok()
}

/// Whether a URL marks one form of a library, by a version such as `1.7` or by `min`.
fn has_version(url: &str) -> bool {
    let has_dotted_number =
        |segment: &str| segment.as_bytes().windows(3).any(|it| matches!(it, [b'0'..=b'9', b'.', b'0'..=b'9']));
    let path = url.split_once("//").and_then(|(_, rest)| rest.split_once('/')).map_or(url, |(_host, path)| path);
    has_dotted_number(path) || words(path::file_name(path)).any(|word| word == "min")
}

/// `jquery-1.7.2.min.js` gives `jquery`, and `step-2.js` keeps its number.
fn library_name(url: &str) -> String {
    let stem = path::stem(url.split('?').next().unwrap_or(url)).to_lowercase();
    let has_numbers = words(&stem).filter(|word| is_number(word)).count() > 1;
    let is_form = |word: &&str| matches!(*word, "min" | "pack" | "slim") || (has_numbers && is_number(word));
    words(&stem).filter(|word| !is_form(word)).collect::<Vec<_>>().join("-")
}
