//! Applies the findings' insertions, and leaves every other byte of each file as it is.

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

use crate::base::atomic_file;
use crate::base::diagnostics::{Diagnostic, Insertion, Result};

/// Where the definition in use is inside a jar, mending its copies would change nothing.
pub fn can_apply(finding: &Diagnostic) -> bool {
    finding.fix.first().is_some_and(|first| first.at.source.disk_path.is_some())
}

/// Gives each file that was changed, with its number of new lines.
pub fn apply(findings: &[Diagnostic]) -> Result<Vec<(String, usize)>> {
    let mut by_file: BTreeMap<&Path, Vec<&Insertion>> = BTreeMap::new();
    for finding in findings.iter().filter(|finding| can_apply(finding)) {
        for insertion in &finding.fix {
            insertion.at.source.disk_path.iter().for_each(|path| by_file.entry(path).or_default().push(insertion));
        }
    }
    let mut changed: BTreeMap<_, (String, usize)> = BTreeMap::new();
    for (path, insertions) in by_file {
        // Through links, two roots can hold one file.
        if let std::collections::btree_map::Entry::Vacant(entry) =
            changed.entry(fs::canonicalize(path).unwrap_or_else(|_| path.to_owned()))
        {
            insert(path, &insertions)?;
            entry.insert((insertions[0].at.source.name.clone(), insertions.len()));
        }
    }
    Ok(changed.into_values().collect())
}

/// All of `insertions` are into the file at `path`. Those at one place keep their order.
pub fn insert(path: &Path, insertions: &[&Insertion]) -> Result<()> {
    let source = &insertions[0].at.source;
    let failed = |cause: &dyn std::fmt::Display| Diagnostic::io("update", &source.name, cause);
    let bytes = fs::read(path).map_err(|cause| failed(&cause))?;
    if !source.is_read_from(&bytes) {
        return Err(failed(&"it has changed since it was read").help("run the command again"));
    }
    let mut edits: Vec<_> = insertions.iter().map(|it| (it.at.range.clone(), it.text.as_str())).collect();
    edits.sort_by_key(|(range, _)| range.start);
    let bytes = source.splice(&bytes, &edits).ok_or_else(|| {
        failed(&"its encoding does not allow an exact edit").help("add the lines by hand, or save the file as UTF-8")
    })?;
    atomic_file::replace(path, &bytes).map_err(|cause| failed(&cause))
}
