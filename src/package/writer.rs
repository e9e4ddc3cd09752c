//! Turns the decisions on scripts into files, and points the pages at them.

use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};
use std::ops::Range;
use std::sync::Arc;

use super::changes::{Changes, Outcome, Sizes};
use super::joining;
use super::output::{self, MAP_SUFFIX, Minified};
use super::sites::Site;
use super::treatment::{Judge, Treatment};
use crate::base::diagnostics::{Diagnostic, Result};
use crate::base::limits;
use crate::classpath::Role;
use crate::pages::scripts::{Analysis, Script, ScriptId};
use crate::pages::{Page, PageFiles, Pages};
use crate::scripts::Class;

/// A script with what is to become of it. Those of pages come first, under their ids.
pub struct Candidate<'a> {
    pub script: &'a Script,
    pub treatment: Treatment,
    pub class: Option<Arc<Class>>,
}

pub fn write(
    judge: &Judge,
    candidates: &[Candidate],
    pages: &Pages,
    sites: &[Site],
    analyses: &[Analysis],
) -> Result<Changes> {
    let mut writer = Writer { judge, candidates, changes: Changes::default(), outcome_of: HashMap::new() };
    let groups = writer.groups(sites, analyses);
    groups.iter().for_each(|group| writer.add_moved(group));
    (0..candidates.len()).for_each(|id| writer.add_in_place(id));
    writer.point_tags(sites, &groups)?;
    let outcomes_on =
        |page: &Page| page.scripts.iter().filter_map(|id| writer.outcome_of.get(id).copied()).collect::<BTreeSet<_>>();
    Ok(Changes { pages: pages.pages.iter().map(outcomes_on).collect(), ..writer.changes })
}

struct Writer<'a> {
    judge: &'a Judge<'a>,
    candidates: &'a [Candidate<'a>],
    changes: Changes,
    outcome_of: HashMap<ScriptId, usize>,
}

impl Writer<'_> {
    fn own_map(&self, id: ScriptId) -> Option<String> {
        output::own_source_map(self.candidates[id].script, self.judge.project)
    }

    fn groups(&self, sites: &[Site], analyses: &[Analysis]) -> Vec<Vec<ScriptId>> {
        let movable: Vec<_> =
            (0..self.candidates.len()).filter(|&id| self.candidates[id].treatment == Treatment::Move).collect();
        let joinable = movable.iter().filter(|&&id| self.own_map(id).is_none());
        joining::groups(sites, &movable, &joinable.filter_map(|&id| Some((id, analyses[id].facts.as_ref()?))).collect())
    }

    fn add_moved(&mut self, group: &[ScriptId]) {
        let (first, with_maps) = (self.candidates[group[0]].script, self.judge.settings.source_maps);
        let web_root =
            self.judge.project.classpath.root(Role::WebRoot).expect("a servlet is mapped, so there is a web.xml");
        let file_at = |url: &str| web_root.name_of(&format!("WEB-INF/classes/META-INF{url}"));
        let (url, bytes) = if let Some(map_url) = self.own_map(group[0]) {
            let bytes = output::with_map_url(first, &map_url);
            (output::hashed_url(&first.name, &[first.name.as_bytes(), &bytes]), bytes)
        } else {
            let minified = Minified::new(group.iter().filter_map(|&id| self.candidates[id].class.clone()).collect());
            // A map is cached as long as its script, so an edit to a comment must rename both.
            let sources = group.iter().filter(|_| with_maps).map(|&id| &self.candidates[id].script.bytes[..]);
            let identity: Vec<&[u8]> =
                [first.name.as_bytes(), minified.text().as_bytes()].into_iter().chain(sources).collect();
            let url = output::hashed_url(&first.name, &identity);
            let bytes = self.finish(minified, &url, with_maps.then(|| file_at(&url)));
            (url, bytes)
        };
        self.record(group, &url, &bytes, Treatment::Move);
        self.changes.files.insert(file_at(&url), bytes);
    }

    fn add_in_place(&mut self, id: ScriptId) {
        let Candidate { script, treatment, class } = &self.candidates[id];
        match (treatment, class.clone().map(|class| Minified::new(vec![class]).marked())) {
            _ if script.inline.is_some() => {}
            (Treatment::Move, _) => {}
            (Treatment::Minify(_), Some(minified)) if minified.text().len() < script.bytes.len() => {
                // A class is served inside a partition, and a map must not be easier to read than its script.
                let guards =
                    ["", MAP_SUFFIX].map(|suffix| self.judge.access.guard_of(&format!("{}{suffix}", script.name)));
                let has_map = self.judge.settings.source_maps && script.name.starts_with('/') && guards[0] == guards[1];
                let bytes = self.finish(minified, &script.name, has_map.then(|| script.source.name.clone()));
                self.record(&[id], &script.name, &bytes, treatment.clone());
                self.changes.files.insert(script.source.name.clone(), bytes);
            }
            (Treatment::Minify(reason), _) => {
                self.record(
                    &[id],
                    &script.name,
                    &script.bytes,
                    Treatment::Leave(format!("{reason}, and it gets no smaller")),
                );
            }
            (Treatment::Leave(_), _) => self.record(&[id], &script.name, &script.bytes, treatment.clone()),
        }
    }

    /// The map goes into the archive beside the file `map_beside`, or else stays out.
    fn finish(&mut self, minified: Minified, url: &str, map_beside: Option<String>) -> Vec<u8> {
        let (bytes, map) = minified.finish(url, map_beside.is_some());
        match map_beside {
            Some(file) => self.changes.files.insert(file + MAP_SUFFIX, map),
            None => self.changes.maps.insert(format!("{}.map", url.trim_start_matches('/')), map),
        };
        bytes
    }

    fn record(&mut self, group: &[ScriptId], url: &str, bytes: &[u8], treatment: Treatment) {
        self.outcome_of.extend(group.iter().map(|&id| (id, self.changes.outcomes.len())));
        let scripts =
            group.iter().map(|&id| self.candidates[id].script).map(|it| (it.name.clone(), Sizes::of(&it.bytes)));
        self.changes.outcomes.push(Outcome {
            scripts: scripts.collect(),
            url: url.to_owned(),
            sizes: Sizes::of(bytes),
            treatment,
        });
    }

    /// The first tag of each group gets the new URL, and the others go.
    fn point_tags(&mut self, sites: &[Site], groups: &[Vec<ScriptId>]) -> Result<()> {
        let firsts: HashSet<ScriptId> = groups.iter().map(|group| group[0]).collect();
        let mut by_file: BTreeMap<&str, (&Site, Vec<_>)> = BTreeMap::new();
        for site in sites {
            let Some(&id) = site.scripts.first().filter(|&&id| self.candidates[id].treatment == Treatment::Move) else {
                continue;
            };
            let pointer =
                self.judge.context_paths.pointer(site, &self.candidates[id].script.name).expect("the script may move");
            let edit = match firsts.contains(&id) {
                true => (pointer.range.clone(), pointer.to(&self.changes.outcomes[self.outcome_of[&id]].url)),
                false => (site.tag.element.range.clone(), String::new()),
            };
            by_file.entry(&site.tag.element.source.name).or_insert((site, vec![])).1.push(edit);
        }
        for (name, (site, edits)) in by_file {
            let file = PageFiles(&self.judge.project.classpath).find(site.document).expect("the page was read");
            let edits: Vec<(Range<usize>, &str)> =
                edits.iter().map(|(range, text)| (range.clone(), text.as_str())).collect();
            let page = site.tag.element.source.splice(&file.read(limits::TEXT_BYTES)?, &edits).ok_or_else(|| {
                Diagnostic::io("rewrite", name, "its encoding does not allow an exact edit")
                    .help(format!("save it as UTF-8, or pass --exclude /{}", site.document))
            })?;
            self.changes.files.insert(name.to_owned(), page);
        }
        Ok(())
    }
}
