//! Applies the findings' insertions, and leaves every other byte of each file as it is.

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

use crate::atomic_file;
use crate::diagnostics::{Diagnostic, Insertion, Result};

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
    let mut bytes = fs::read(path).map_err(|cause| failed(&cause))?;
    if source.decode_alike(&bytes) != source.text {
        return Err(failed(&"it has changed since it was read").help("run the command again"));
    }
    let mut insertions = insertions.to_vec();
    insertions.sort_by_key(|insertion| insertion.at.range.start);
    let mut expected = source.text.clone();
    for insertion in insertions.iter().rev() {
        let at = source.file_offset(insertion.at.range.start).min(bytes.len());
        bytes.splice(at..at, source.encode(&insertion.text));
        expected.insert_str(insertion.at.range.start, &insertion.text);
    }
    if source.decode_alike(&bytes) != expected {
        return Err(failed(&"its encoding does not allow an exact edit")
            .help("add the lines by hand, or save the file as UTF-8"));
    }
    atomic_file::replace(path, &bytes).map_err(|cause| failed(&cause))
}
