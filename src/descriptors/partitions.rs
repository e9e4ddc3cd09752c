//! Reads and writes `adf-js-partitions.xml`.

use std::fmt::Write;

use quick_xml::escape::escape;

use super::shape;
use crate::base::diagnostics::Diagnostics;
use crate::base::source::{Name, Source};
use crate::base::xml;

#[derive(Clone, Debug)]
pub struct PartitionDefinition {
    pub name: Name,
    pub features: Vec<Name>,
}

pub fn read(source: Source, diagnostics: &mut Diagnostics) -> Vec<PartitionDefinition> {
    let Some(root) = diagnostics.keep(xml::parse(source)) else { return vec![] };
    let elements = shape::items(&root, ["adf-js-partitions", "partitions", "partition"], diagnostics);
    let read_partition = |element| {
        shape::expect_children(element, &["partition-name", "feature"], diagnostics);
        let name = shape::name_of(element, "partition-name", diagnostics);
        let features = shape::values(element, "feature", diagnostics);
        Some(PartitionDefinition { name: name?, features })
    };
    elements.into_iter().filter_map(read_partition).collect()
}

/// A whole file, from the name and the features of each partition.
pub fn write<N: AsRef<str>>(partitions: &[(N, Vec<&str>)]) -> String {
    let mut text = String::from("<?xml version=\"1.0\" encoding=\"utf-8\"?>\n");
    text += "<partitions xmlns=\"http://xmlns.oracle.com/adf/faces/partition\">\n";
    for (name, features) in partitions {
        let _ = writeln!(text, "  <partition>\n    <partition-name>{}</partition-name>", escape(name.as_ref()));
        for &feature in features {
            let _ = writeln!(text, "    <feature>{}</feature>", escape(feature));
        }
        text += "  </partition>\n";
    }
    text + "</partitions>\n"
}
