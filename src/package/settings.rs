//! What the user says about packaging.

use serde::Deserialize;
use wildmatch::WildMatch;

#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "kebab-case")]
pub struct Settings {
    /// Patterns for the scripts, classes and pages that stay exactly as they are.
    pub exclude: Vec<String>,
    /// Patterns for the names or classes of filters that keep nobody from a script.
    pub open_filters: Vec<String>,
    /// Whether source maps go into the archive.
    pub source_maps: bool,
}

impl Settings {
    pub fn excludes(&self, path: &str) -> bool {
        self.exclude.iter().any(|pattern| matches_path(pattern, path))
    }
}

pub fn matches_path(pattern: &str, path: &str) -> bool {
    WildMatch::new(pattern.replace('\\', "/").trim_start_matches('/')).matches(path.trim_start_matches('/'))
}
