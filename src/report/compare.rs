//! Two builds side by side, as Markdown for a pull request.

use std::collections::{BTreeMap, HashSet};

use super::cost::{Download, Pricing};
use crate::base::digest::Digest;
use crate::base::wording::{count, printable, signed_size, size};
use crate::dist::Manifest;
use crate::dist::manifest::PartitionFile;
use crate::pages::Pages;

const CLASSES_SHOWN: usize = 10;

/// One of the two builds.
pub struct Side {
    pub manifest: Manifest,
    /// The description of the framework. A DIST does not record it.
    pub framework: Option<String>,
    /// The compressed size and the digest of each page script, by name. A DIST has no pages.
    pub scripts: Option<BTreeMap<String, (usize, Digest)>>,
}

impl Side {
    /// The inline scripts of a file count as one, so that moving a line changes nothing.
    pub fn scripts_of(pages: &Pages, downloads: &[Download]) -> BTreeMap<String, (usize, Digest)> {
        let mut scripts = BTreeMap::new();
        for (script, download) in pages.scripts.iter().zip(downloads) {
            let page = script.inline.as_ref().and(script.name.rsplit_once(':'));
            let name = page.map_or_else(|| script.name.clone(), |(page, _)| format!("{page} (inline)"));
            let (size, digest) = scripts.entry(name).or_insert((0, Digest::of(&[])));
            (*size, *digest) = (*size + download.bytes as usize, Digest::of_parts(&[&digest.0, &script.bytes]));
        }
        scripts
    }
}

pub fn markdown(base: &Side, new: &Side, pricing: Pricing) -> String {
    let mut text = partitions(&base.manifest, &new.manifest, pricing);
    match (&base.scripts, &new.scripts) {
        (Some(old), Some(new)) if !old.is_empty() || !new.is_empty() => text += &page_scripts(old, new),
        (Some(only), None) | (None, Some(only)) if !only.is_empty() => {
            text += "\nPage scripts are not compared, since a DIST has none.\n";
        }
        _ => {}
    }
    match (&base.framework, &new.framework) {
        (Some(_), Some(framework)) => text + &format!("\nFramework: {}\n", code_span(framework)),
        _ => text,
    }
}

fn page_scripts(old: &BTreeMap<String, (usize, Digest)>, new: &BTreeMap<String, (usize, Digest)>) -> String {
    let [before, after] =
        [old, new].map(|it| it.iter().map(|(name, &(size, _))| (name.clone(), size)).collect::<BTreeMap<_, _>>());
    let [total_before, total] = [&before, &after].map(|sizes| sizes.values().sum::<usize>() as f64);
    let changed = changes(&before, &after).into_iter().filter(|change| old.get(change.name) != new.get(change.name));
    let rows = section(
        "| Script | Before | After | Change |\n|---|--:|--:|--:|\n",
        changed.map(|it| it.row() + "\n").collect(),
    );
    format!("\n### Page scripts\n\nIn all: **{}** ({}).\n{rows}", size(total), signed_size(total - total_before))
}

fn partitions(base: &Manifest, new: &Manifest, pricing: Pricing) -> String {
    let (old_files, new_files) = (files(base, pricing), files(new, pricing));
    let compressed = |file: &PartitionFile| file.size.encoded(pricing.encoding).unwrap_or(file.size.identity);
    let sizes = |files: &BTreeMap<&'_ str, &PartitionFile>| {
        files.iter().map(|(name, file)| ((*name).to_owned(), compressed(file))).collect()
    };
    let (old_sizes, new_sizes): (BTreeMap<_, usize>, BTreeMap<_, usize>) = (sizes(&old_files), sizes(&new_files));
    let (before, after) = (old_sizes.values().sum::<usize>() as f64, new_sizes.values().sum::<usize>() as f64);
    let cached: HashSet<&str> = old_files.values().map(|file| file.url.as_str()).collect();
    let is_fetched_again = |name: &str| new_files.get(name).is_some_and(|file| !cached.contains(file.url.as_str()));
    let again: Vec<usize> =
        new_sizes.iter().filter(|(name, _)| is_fetched_again(name)).map(|(_, &bytes)| bytes).collect();

    let measure = format!("{}, {}", pricing.encoding.name(), pricing.agent);
    let mut text = format!(
        "### JavaScript partitions\n\nIn all: **{}** ({}; {measure}).\n",
        size(after),
        signed_size(after - before)
    );
    if again.is_empty() {
        text += "Returning visitors download nothing again.\n";
    } else {
        let bytes = size(again.iter().sum::<usize>() as f64);
        text += &format!(
            "Returning visitors download up to **{bytes}** again, in {} of {}.\n",
            again.len(),
            count(new_files.len(), "partition")
        );
    }
    let partitions = changes(&old_sizes, &new_sizes)
        .into_iter()
        .filter(|change| change.before != change.after || is_fetched_again(change.name));
    let rows = partitions
        .map(|change| format!("{} {} |\n", change.row(), if is_fetched_again(change.name) { "yes" } else { "" }));
    text +=
        &section("| Partition | Before | After | Change | Downloaded again |\n|---|--:|--:|--:|---|\n", rows.collect());

    let classes = |files: &BTreeMap<&str, &PartitionFile>| {
        files.values().flat_map(|file| &file.classes).map(|class| (class.path.clone(), class.minified)).collect()
    };
    let (old_classes, new_classes) = (classes(&old_files), classes(&new_files));
    let mut changed = changes(&old_classes, &new_classes);
    changed.retain(|change| change.before != change.after);
    let rows = changed.iter().take(CLASSES_SHOWN).map(|change| change.row() + "\n");
    text += &section("| Class, minified | Before | After | Change |\n|---|--:|--:|--:|\n", rows.collect());
    if changed.len() > CLASSES_SHOWN {
        text += &format!("\n{} more changed in size.\n", changed.len() - CLASSES_SHOWN);
    }
    text
}

fn files(manifest: &Manifest, pricing: Pricing) -> BTreeMap<&str, &PartitionFile> {
    manifest
        .partitions
        .iter()
        .filter_map(|partition| Some((partition.name.as_str(), partition.file_for(pricing.agent)?)))
        .collect()
}

fn section(header: &str, rows: String) -> String {
    if rows.is_empty() { rows } else { format!("\n{header}{rows}") }
}

struct Change<'a> {
    name: &'a str,
    before: Option<usize>,
    after: Option<usize>,
}

impl Change<'_> {
    fn growth(&self) -> i64 {
        self.after.unwrap_or(0) as i64 - self.before.unwrap_or(0) as i64
    }

    fn row(&self) -> String {
        let cell = |bytes: Option<usize>| bytes.map_or_else(|| "none".to_owned(), |bytes| size(bytes as f64));
        format!(
            "| {} | {} | {} | {} |",
            code_span(self.name),
            cell(self.before),
            cell(self.after),
            signed_size(self.growth() as f64)
        )
    }
}

/// What grew most comes first.
fn changes<'a>(before: &'a BTreeMap<String, usize>, after: &'a BTreeMap<String, usize>) -> Vec<Change<'a>> {
    let names = after.keys().chain(before.keys().filter(|name| !after.contains_key(*name)));
    let mut changes: Vec<_> =
        names.map(|name| Change { name, before: before.get(name).copied(), after: after.get(name).copied() }).collect();
    changes.sort_by_key(|change| -change.growth());
    changes
}

/// Inside a code span nothing is markup or a mention. Its fence must be longer than any run of backticks in it.
fn code_span(text: &str) -> String {
    let fence = "`".repeat(text.matches('`').count() + 1);
    let padding = if fence.len() > 1 { " " } else { "" };
    format!("{fence}{padding}{}{padding}{fence}", printable(text).replace('|', "\\|"))
}
