//! What packaging changes, and what it has to say of each script.

use std::collections::{BTreeMap, BTreeSet};

use super::treatment::Treatment;
use crate::bundle::compress::{Encoding, Level};

/// Files go by the names that messages show, such as `shop.war!/WEB-INF/lib/a.jar!/b.js`.
pub type Files = BTreeMap<String, Vec<u8>>;

#[derive(Default)]
pub struct Changes {
    /// Those that are there are replaced, and the others added.
    pub files: Files,
    /// Source maps that stay out of the archive, by URL or class path.
    pub maps: Files,
    pub outcomes: Vec<Outcome>,
    /// For each page, the outcomes of its scripts.
    pub pages: Vec<BTreeSet<usize>>,
}

/// One file after packaging.
pub struct Outcome {
    /// The name and the size of each script in it, before.
    pub scripts: Vec<(String, Sizes)>,
    pub url: String,
    pub sizes: Sizes,
    pub treatment: Treatment,
}

#[derive(Clone, Copy, Default)]
pub struct Sizes {
    pub raw: usize,
    pub gzip: usize,
}

impl Sizes {
    pub fn of(bytes: &[u8]) -> Self {
        Self { raw: bytes.len(), gzip: Encoding::Gzip.compress(bytes, Level::Fast).len().min(bytes.len()) }
    }
}
