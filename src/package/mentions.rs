//! The script names that turn up outside plain tags: in Java code, in expressions and in other scripts.

use std::collections::{BTreeSet, HashSet};

use memchr::memmem;
use wildmatch::WildMatch;

use crate::base::{limits, parallel};
use crate::classpath::{File, Role, Root, path};
use crate::pages::scripts::address::Address;
use crate::pages::scripts::{Analysis, Target};
use crate::pages::{Pages, references};
use crate::project::{Project, is_oracle_jar};

pub struct Mentions {
    /// Paths as they are written, which may be any tail of a URL.
    in_java: BTreeSet<String>,
    in_scripts: BTreeSet<String>,
    /// What the tags that could not be resolved may load, as patterns.
    in_tags: BTreeSet<String>,
}

impl Mentions {
    pub fn find(project: &Project, pages: &Pages, analyses: &[Analysis]) -> Self {
        // A library's Java code can only load a script twice over if the library has to do with pages.
        let has_script =
            |root: &Root| pages.scripts.iter().any(|script| script.source.name.starts_with(&root.name_of("")));
        let is_concerned = |&(role, root): &(Role, &Root)| {
            role != Role::Installed
                && !is_oracle_jar(root)
                && (role != Role::Library || has_script(root) || root.files().any(|it| path::is_page(it.path)))
        };
        let files = project.classpath.roots().filter(is_concerned).flat_map(|(_, root)| root.files());
        // No server runs the classes in a hidden folder, such as the pages that JDeveloper compiled for its own use.
        let is_idle = |path: &str| path.starts_with("WEB-INF/classes/") || path.starts_with('.') || path.contains("/.");
        let is_code = |file: &File| path::has_extension(file.path, &["class", "tag", "tagx"]) && !is_idle(file.path);
        let code: Vec<File> = files.filter(is_code).collect();
        // The bytes are searched, and not the literals, since an annotation may name a script too.
        let in_java = parallel::largest_first(
            &code,
            |_| 0,
            |file| script_paths(&file.read(limits::TEXT_BYTES).unwrap_or_default()),
        );
        let strings = analyses.iter().filter_map(|it| it.facts.as_ref()).flat_map(|facts| &facts.strings);

        let mut in_tags = BTreeSet::new();
        let mut seen = HashSet::new();
        for load in pages.pages.iter().chain(&pages.orphans).flat_map(|page| &page.loads) {
            match (&load.target, &pages.tag_of(load).address) {
                (Target::Script(_), _) => {}
                _ if !seen.insert((load.document, load.tag)) => {}
                (_, Some(Address::Expression(written))) => in_tags.extend(patterns(written)),
                (Target::Unknown(_), Some(Address::Relative(url))) => in_tags.extend(patterns(url)),
                _ => {}
            }
        }
        Self {
            in_java: in_java.into_iter().flatten().collect(),
            in_scripts: strings.flat_map(|string| script_paths(string.as_bytes())).collect(),
            in_tags,
        }
    }

    /// What else may load the script at a URL, or look for its tag.
    pub fn of(&self, url: &str) -> Option<&'static str> {
        let names_it = |paths: &BTreeSet<String>| paths.iter().any(|it| path::file_name(it) == path::file_name(url));
        self.on_server(url)
            .or(names_it(&self.in_java).then_some("Java code names it"))
            .or(names_it(&self.in_scripts).then_some("a script names it"))
    }

    /// The same for the mentions that are close enough to take a file for a page's script.
    pub fn on_server(&self, url: &str) -> Option<&'static str> {
        if self.in_java.iter().any(|it| url.ends_with(&format!("/{}", tail(it)))) {
            return Some("Java code names it");
        }
        self.in_tags
            .iter()
            .any(|it| WildMatch::new(it).matches(url))
            .then_some("an expression, or a fragment of no known page, names it")
    }
}

fn tail(written: &str) -> &str {
    written.trim_start_matches(['.', '/'])
}

/// `js/#{locale}.js` gives `*/js/*.js`. An expression with no text of its own gives nothing: its Java code is searched.
fn patterns(written: &str) -> Vec<String> {
    let (paths, _) = references::paths_with(written, &mut |_| vec!["*".to_owned()]);
    let paths = paths.iter().filter_map(|path| path.split('?').next()).map(|path| tail(path.trim_start_matches("*/")));
    paths.filter(|path| !path.trim_matches('*').is_empty()).map(|path| format!("*/{path}")).collect()
}

/// Each path that ends in `.js`.
fn script_paths(text: &[u8]) -> Vec<String> {
    const LONGEST: usize = 255;
    let is_in_path = |byte: &&u8| byte.is_ascii_alphanumeric() || b"/._-".contains(byte);
    // In a class file the next constant's tag follows, which is a control character.
    let ends = memmem::find_iter(text, ".js")
        .map(|at| at + 3)
        .filter(|&end| !text.get(end).is_some_and(u8::is_ascii_alphanumeric));
    let path_before = |end: usize| {
        let start = end - text[..end].iter().rev().take(LONGEST).take_while(is_in_path).count();
        // And before it stands its length, whose low byte may look like a part of it.
        let is_length = start > 0 && text[start - 1] == 0 && usize::from(text[start]) >= end - start - 1;
        String::from_utf8_lossy(&text[start + usize::from(is_length)..end]).into_owned()
    };
    ends.map(path_before).collect()
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_constants_length_is_no_part_of_its_path() {
        let name = "a".repeat(usize::from(b'0') - 3) + ".js";
        assert_eq!(super::script_paths(format!("\x01\x000{name}\x01 b.json 'c/d.js'").as_bytes()), [&name, "c/d.js"]);
    }
}
