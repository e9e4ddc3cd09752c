//! Which of the scripts that move become one file.

use std::collections::{HashMap, HashSet};

use super::sites::Site;
use crate::pages::scripts::{Facts, Loader, ScriptId};
use crate::scripts::Kind;

/// Tags that lay out no children, so that they look the same with one fewer.
const PLAIN_PARENTS: &str = "head body html document view subview root form facet define composition component fragment \
    group verbatim pageTemplateDef componentDef if when otherwise";

/// Each movable script once, in the file that it goes into. `facts` has the scripts that may be joined at all.
pub fn groups(sites: &[Site], movable: &[ScriptId], facts: &HashMap<ScriptId, &Facts>) -> Vec<Vec<ScriptId>> {
    // For each script, what comes right before and right after each of its tags.
    let mut neighbours: HashMap<ScriptId, [HashSet<Option<ScriptId>>; 2]> = HashMap::new();
    for (index, site) in sites.iter().enumerate() {
        let before = index.checked_sub(1).map(|at| &sites[at]).filter(|before| are_adjacent(before, site));
        let after = sites.get(index + 1).filter(|after| are_adjacent(site, after));
        for &script in &site.scripts {
            for (seen, other) in neighbours.entry(script).or_default().iter_mut().zip([before, after]) {
                seen.insert(other.and_then(|it| it.scripts.first().copied()));
            }
        }
    }
    let only = |script: ScriptId, side: usize| {
        let seen = &neighbours.get(&script).filter(|_| facts.contains_key(&script))?[side];
        *seen.iter().next().filter(|_| seen.len() == 1)?
    };
    let next = |script: &ScriptId| only(*script, 1).filter(|&next| only(next, 0) == Some(*script));
    let followers: HashSet<ScriptId> = movable.iter().filter_map(next).collect();

    let mut groups: Vec<Vec<ScriptId>> = Vec::new();
    for &first in movable.iter().filter(|script| !followers.contains(script)) {
        let mut group = vec![first];
        for script in std::iter::successors(next(&first), next) {
            if !group.iter().all(|earlier| may_share_a_file(facts[earlier], facts[&script])) {
                groups.push(std::mem::take(&mut group));
            }
            group.push(script);
        }
        groups.push(group);
    }
    groups
}

fn are_adjacent(first: &Site, second: &Site) -> bool {
    let (one, other) = (&first.tag.element, &second.tag.element);
    let is_plain = |site: &Site| site.tag.other_attributes.is_empty() && !site.tag.has_content;
    // `af:resource` goes to the head and is no component. The others are written where they stand.
    let are_alike = match [first, second].map(|site| site.tag.loader) {
        [Loader::AdfResource, Loader::AdfResource] | [Loader::Html, Loader::Html] => true,
        [Loader::AdfResource, _] | [_, Loader::AdfResource] => false,
        _ => first.tag.parent.is_empty() || PLAIN_PARENTS.split(' ').any(|name| name == first.tag.parent),
    };
    let between =
        one.source.text.get(one.range.end..other.range.start).filter(|_| one.source.name == other.source.name);
    are_alike && is_plain(first) && is_plain(second) && between.is_some_and(is_blank)
}

/// White space and comments, but not those that Internet Explorer runs or that a server evaluates.
fn is_blank(mut text: &str) -> bool {
    while let Some((comment, rest)) = text.trim_start().strip_prefix("<!--").and_then(|rest| rest.split_once("-->")) {
        if comment.contains(['[', '<', '{']) {
            return false;
        }
        text = rest;
    }
    text.trim().is_empty()
}

/// A file's declarations all take effect before its first statement, and what it writes appears only after its last.
fn may_share_a_file(earlier: &Facts, later: &Facts) -> bool {
    let first = &earlier.globals;
    let is_noticed = |(name, kind): (&String, Kind)| {
        let declared = first.defined.get(name).map(|definition| definition.kind);
        let is_looked_at = first.load_uses.contains_key(name) || first.load_probes.contains_key(name);
        match kind {
            Kind::Assigned => false,
            Kind::Function | Kind::Lexical => {
                declared.is_some() || is_looked_at || first.later_touches.contains(name) || first.probes_any_global()
            }
            _ => declared.map_or(is_looked_at, |kind| kind == Kind::Lexical),
        }
    };
    !earlier.may_write_markup && !later.globals.defined.iter().map(|(name, it)| (name, it.kind)).any(is_noticed)
}
