//! Finds the files that pages refer to: in the web root first, then in libraries.

use crate::classpath::{Classpath, File};

#[derive(Clone, Copy)]
pub struct PageFiles<'a>(pub &'a Classpath);

impl<'a> PageFiles<'a> {
    pub fn find(self, path: &str) -> Option<File<'a>> {
        let in_library = |folder: &str| self.0.find(&format!("{folder}{path}"));
        self.0
            .find_in_web_root(path)
            .or_else(|| ["", "META-INF/", "META-INF/resources/"].into_iter().find_map(in_library))
    }
}
