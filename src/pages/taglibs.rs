//! What tag libraries say about custom tags: the Java types behind them, and the files that define them.

use std::collections::HashMap;

use super::scan::Tag;
use crate::classpath::{Classpath, path};
use crate::diagnostics::Diagnostics;
use crate::xml::Element;

#[derive(Default)]
pub struct Taglibs {
    /// By namespace and tag name.
    tags: HashMap<(String, String), CustomTag>,
    /// The definitions of each library of declarative components, by namespace.
    declarative: HashMap<String, Vec<String>>,
}

#[derive(Default)]
struct CustomTag {
    type_names: Vec<String>,
    source: Option<String>,
}

impl Taglibs {
    pub fn read(classpath: &Classpath, diagnostics: &mut Diagnostics) -> Self {
        let mut taglibs = Self::default();
        for file in classpath.files() {
            let is_declarative = path::file_name(file.path) == "declarativecomp-metadata.xml";
            if !(is_declarative || file.path.ends_with(".tld") || file.path.ends_with(".taglib.xml")) {
                continue;
            }
            match diagnostics.keep_leniently(file.read_xml()) {
                Some(root) if is_declarative => taglibs.add_declarative(&root),
                Some(root) => taglibs.add_library(&root, file.path),
                None => {}
            }
        }
        taglibs
    }

    fn add_library(&mut self, library: &Element, file: &str) {
        let Some(namespace) = library.child_text("namespace").or_else(|| library.child_text("uri")) else { return };
        for tag in library.children_named("tag") {
            let Some(name) = tag.child_text("tag-name").or_else(|| tag.child_text("name")) else { continue };
            let entry = self.tags.entry((namespace.to_owned(), name.to_owned())).or_default();
            let types = ["component-type", "tag-class"].iter().flat_map(|kind| tag.descendants_named(kind));
            entry.type_names.extend(
                types
                    .filter_map(|java| java.text.rsplit('.').next())
                    .map(|name| name.strip_suffix("Tag").unwrap_or(name).to_owned()),
            );
            entry.source = entry.source.take().or_else(|| path::resolve(file, tag.child_text("source")?));
        }
    }

    fn add_declarative(&mut self, metadata: &Element) {
        let definitions = metadata.descendants_named("component-jsp-ui-def");
        for namespace in metadata.descendants_named("taglib-uri") {
            let files = definitions.iter().filter_map(|definition| path::normalise(&definition.text));
            self.declarative.entry(namespace.text.clone()).or_default().extend(files);
        }
    }

    fn find(&self, tag: &Tag) -> Option<&CustomTag> {
        self.tags.get(&(tag.namespace.to_owned(), tag.name.to_owned()))
    }

    /// The simple names of the tag's component type and tag class, which its feature usually shares.
    pub fn type_names(&self, tag: &Tag) -> &[String] {
        self.find(tag).map_or(&[], |tag| &tag.type_names)
    }

    /// The files whose content the tag stands for. For a declarative component with no file of its name, that is all
    /// of its library's.
    pub fn sources(&self, tag: &Tag) -> Vec<&String> {
        let library = self.declarative.get(tag.namespace).map_or(&[][..], Vec::as_slice);
        let namesake = library.iter().find(|file| path::stem(file).eq_ignore_ascii_case(tag.name));
        let own = self.find(tag).and_then(|tag| tag.source.as_ref()).or(namesake);
        own.map_or_else(|| library.iter().collect(), |own| vec![own])
    }
}
