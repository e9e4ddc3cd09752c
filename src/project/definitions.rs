//! The features and the default partition files that the roots of a classpath hold.

use crate::base::diagnostics::Diagnostics;
use crate::base::source::Source;
use crate::classpath::framework_files::{self, Kind};
use crate::classpath::{Classpath, Role, Root};
use crate::descriptors::features::{self, FeatureDefinition};
use crate::graph::BOOTSTRAP;

/// What one root defines.
pub struct Definitions {
    pub role: Role,
    pub root: Root,
    pub features: Vec<FeatureDefinition>,
    pub default_partitions: Vec<Source>,
}

impl Definitions {
    pub fn of_all(classpath: &Classpath, diagnostics: &mut Diagnostics) -> Vec<Self> {
        let has_class = |path: &str| classpath.find(path).is_some();
        classpath.roots().map(|(role, root)| Self::read(role, root, has_class, diagnostics)).collect()
    }

    pub fn read(role: Role, root: &Root, has_class: impl Fn(&str) -> bool, diagnostics: &mut Diagnostics) -> Self {
        let mut found = Self { role, root: root.clone(), features: vec![], default_partitions: vec![] };
        for descriptor in framework_files::descriptors(role, root) {
            let Some(source) = diagnostics.keep(descriptor.file.read_text()) else { continue };
            if descriptor.kind == Kind::Partitions {
                let is_default = descriptor.has_known_name || source.text.contains(BOOTSTRAP);
                found.default_partitions.extend(is_default.then_some(source));
                continue;
            }
            let mut own_findings = Diagnostics::default();
            let features = features::read(source, &mut own_findings);
            let mut classes = features.iter().flat_map(|feature| &feature.classes).peekable();
            if descriptor.has_known_name || classes.peek().is_none() || classes.any(|it| has_class(&it.path.text)) {
                found.features.extend(features);
                own_findings.findings.into_iter().for_each(|finding| diagnostics.push(finding));
                own_findings.notes.into_iter().for_each(|note| diagnostics.note(note));
            } else {
                diagnostics.note(format!("{} is not read: none of its classes is there", descriptor.file.name()));
            }
        }
        found
    }

    pub fn has_framework(&self) -> bool {
        self.features.iter().any(|feature| feature.name.text == BOOTSTRAP)
    }

    pub fn is_empty(&self) -> bool {
        self.features.is_empty() && self.default_partitions.is_empty()
    }
}

/// Whether a root has a class that one of the features lists.
pub fn holds_a_class<'a>(root: &Root, mut features: impl Iterator<Item = &'a FeatureDefinition>) -> bool {
    features.any(|feature| feature.classes.iter().any(|class| root.file(&class.path.text).is_some()))
}
