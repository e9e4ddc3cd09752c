//! Finds the descriptors of a root. Oracle does not document what its own are called, so content decides.

use super::{FEATURES_FILE, File, Role, Root, path};
use crate::base::source::Source;
use crate::base::{limits, parallel, xml};

const DEFAULT_FEATURES_NAME: &str = "adf-js-features-default.xml";
pub const DEFAULT_PARTITIONS_NAME: &str = "adf-js-partitions-default.xml";
const FEATURES_NAMESPACE: &str = "http://xmlns.oracle.com/adf/faces/feature";
const PARTITIONS_NAMESPACE: &str = "http://xmlns.oracle.com/adf/faces/partition";

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Features,
    /// A framework's default, as opposed to the application's own file.
    Partitions,
}

#[derive(Clone, Copy)]
pub struct Descriptor<'a> {
    pub kind: Kind,
    pub file: File<'a>,
    /// Otherwise only its content gave it away, and it may be a sample or a leftover.
    pub has_known_name: bool,
}

pub fn descriptors(role: Role, root: &Root) -> Vec<Descriptor<'_>> {
    let standard = root.file(FEATURES_FILE).map(|file| Descriptor { kind: Kind::Features, file, has_known_name: true });
    // In a web root or among an application's sources, such a file is only a sample.
    let may_be_a_frameworks = |file: &File| match role {
        Role::Library | Role::Installed | Role::Builtin => true,
        Role::Sources => file.is_archived(),
        Role::WebRoot | Role::SharedWebRoot => false,
    };
    let is_packed_library = role != Role::Sources || path::has_extension(root.name(), &["jar"]);
    let is_candidate = |file: &File| path::has_extension(file.path, &["xml"]) && file.path != FEATURES_FILE;
    let candidates: Vec<File> = root.files().take_while(may_be_a_frameworks).filter(is_candidate).collect();
    let recognised = parallel::largest_first(
        &candidates,
        |_| 0,
        |&file| match path::file_name(file.path) {
            DEFAULT_FEATURES_NAME => Some(Descriptor { kind: Kind::Features, file, has_known_name: true }),
            DEFAULT_PARTITIONS_NAME => Some(Descriptor { kind: Kind::Partitions, file, has_known_name: true }),
            _ if is_packed_library => Some(Descriptor { kind: kind_by_content(file)?, file, has_known_name: false }),
            _ => None,
        },
    );
    standard.into_iter().chain(recognised.into_iter().flatten()).collect()
}

fn kind_by_content(file: File) -> Option<Kind> {
    let (name, namespace) = xml::root_of(&Source::decode(String::new(), None, &file.head(limits::HEAD_BYTES)).text)?;
    match (name.trim_start_matches("adf-js-"), namespace.as_str()) {
        ("features", FEATURES_NAMESPACE) => Some(Kind::Features),
        ("partitions", PARTITIONS_NAMESPACE) => Some(Kind::Partitions),
        _ => None,
    }
}
