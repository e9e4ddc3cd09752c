//! The record of which files in a DIST are ours, and the lock that lets one build at a time change them.
//!
//! A file is entered before it is written. So whatever a killed build left behind, the next one may delete,
//! and any file that is not entered is the user's.

use std::collections::BTreeSet;
use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};

use crate::base::atomic_file;
use crate::classpath::path;

const FOLDER: &str = ".adfpack";

pub struct Ledger {
    dist: PathBuf,
    /// Paths relative to DIST.
    files: BTreeSet<String>,
    /// The system releases it however the process ends.
    _lock: File,
}

impl Ledger {
    /// Waits for any other build of this DIST.
    pub fn lock(dist: &Path) -> io::Result<Self> {
        let folder = dist.join(FOLDER);
        fs::create_dir_all(folder.join("staging"))?;
        // Windows cannot lock a file that is open only for appending.
        let lock = File::options().create(true).read(true).append(true).open(folder.join("lock"))?;
        lock.lock()?;
        for leftover in fs::read_dir(folder.join("staging"))? {
            fs::remove_file(leftover?.path())?;
        }
        let listed = fs::read_to_string(folder.join("files")).unwrap_or_default();
        let files = listed.lines().filter(|line| is_inside(line)).map(str::to_owned).collect();
        Ok(Self { dist: dist.to_owned(), files, _lock: lock })
    }

    pub fn owns(&self, file: &str) -> bool {
        self.files.contains(file)
    }

    pub fn enter(&mut self, files: impl IntoIterator<Item = String>) -> io::Result<()> {
        let known = self.files.len();
        self.files.extend(files);
        if self.files.len() == known { Ok(()) } else { self.save() }
    }

    /// Writes a file whole or not at all.
    pub fn write(&self, file: &str, content: &[u8]) -> io::Result<()> {
        let path = self.dist.join(file);
        path.parent().map_or(Ok(()), fs::create_dir_all)?;
        atomic_file::replace_via(&self.dist.join(FOLDER).join("staging"), &path, &[content])
    }

    /// Deletes our files that are no longer wanted. One that cannot be deleted stays entered, for the next build.
    pub fn prune(&mut self, is_wanted: impl Fn(&str) -> bool) -> io::Result<()> {
        let known = self.files.len();
        let dist = &self.dist;
        self.files.retain(|file| {
            is_wanted(file)
                || fs::remove_file(dist.join(file)).is_err_and(|error| error.kind() != io::ErrorKind::NotFound)
        });
        if self.files.len() == known { Ok(()) } else { self.save() }
    }

    fn save(&self) -> io::Result<()> {
        let lines: String = self.files.iter().flat_map(|file| [file, "\n"]).collect();
        self.write(&format!("{FOLDER}/files"), lines.as_bytes())
    }
}

fn is_inside(file: &str) -> bool {
    path::normalise(file).is_some_and(|normal| normal == file) && !file.contains(':')
}
