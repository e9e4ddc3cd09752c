//! The text and the name of a packaged script.

use std::sync::Arc;

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};

use crate::base::digest::Digest;
use crate::bundle::Joined;
use crate::classpath::path;
use crate::pages::PageFiles;
use crate::pages::scripts::Script;
use crate::project::Project;
use crate::scripts::{Class, escape_to_ascii};

/// Below the context root, and below `META-INF` on the classpath.
pub const FOLDER: &str = "/adf/pack/";
/// The resource servlet hands out only scripts, styles and images.
pub const MAP_SUFFIX: &str = ".map.js";
/// Ends a script that was minified in place, so that a second run leaves it alone.
const MARK: &str = "/*adfpack*/\n";
const MAP_COMMENT: &str = "//# sourceMappingURL=";

const IN_URL: &AsciiSet = &NON_ALPHANUMERIC.remove(b'.').remove(b'-').remove(b'_');

pub fn is_ours(script: &Script) -> bool {
    script.name.starts_with(FOLDER) || script.source.text.contains(MARK)
}

pub struct Minified {
    joined: Joined,
    text: String,
}

impl Minified {
    /// Licence comments follow the code, where they shift no line of the source map.
    pub fn new(classes: Vec<Arc<Class>>) -> Self {
        let joined = Joined { classes, has_markers: false };
        let licences = joined.licences().map(|text| format!("{}\n", escape_to_ascii(text.trim_end())));
        Self { text: joined.code() + &licences.unwrap_or_default(), joined }
    }

    pub fn marked(self) -> Self {
        Self { text: self.text + MARK, ..self }
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    /// The file for `url`, and its source map.
    pub fn finish(self, url: &str, links_to_map: bool) -> (Vec<u8>, Vec<u8>) {
        let link = links_to_map
            .then(|| format!("{MAP_COMMENT}{}{MAP_SUFFIX}\n", utf8_percent_encode(path::file_name(url), IN_URL)));
        let link = link.unwrap_or_default();
        ((self.text + &link).into_bytes(), self.joined.source_map(path::file_name(url)))
    }
}

/// Only small letters are kept of the name: the servlet makes `Common*.js` and its like itself, and cuts its own version
/// number out of any path. `identity` is all that the file and its map are made from.
pub fn hashed_url(first_script: &str, identity: &[&[u8]]) -> String {
    let stem = path::stem(first_script).to_ascii_lowercase();
    let words: Vec<&str> = stem.split(|c: char| !c.is_ascii_lowercase()).filter(|word| !word.is_empty()).collect();
    let name = if words.is_empty() { "script".to_owned() } else { words.join("-") };
    format!("{FOLDER}{name:.40}-{}.js", Digest::of_parts(identity).short())
}

/// The URL of the source map that a script names, as it must be written in [`FOLDER`], if that map is there.
pub fn own_source_map(script: &Script, project: &Project) -> Option<String> {
    let written =
        script.source.text.trim_end().rsplit_once(MAP_COMMENT).map(|(_, url)| url).filter(|url| !url.contains('\n'))?;
    if written.starts_with("data:") || written.contains("://") {
        return Some(written.to_owned());
    }
    let map = path::resolve(&script.name, written).filter(|map| PageFiles(&project.classpath).find(map).is_some())?;
    Some(format!("../../{map}"))
}

/// A script that another tool has built keeps its bytes, so that its map stays true.
pub fn with_map_url(script: &Script, url: &str) -> Vec<u8> {
    let start = script.source.text.rfind(MAP_COMMENT).map_or(script.source.text.len(), |at| at + MAP_COMMENT.len());
    let relinked = script.source.splice(&script.bytes, &[(start..script.source.text.trim_end().len(), url)]);
    relinked.unwrap_or_else(|| script.bytes.to_vec())
}
