//! The partition graph for Graphviz. Edges to what is on every page go without saying, and are left out.

use std::collections::BTreeMap;
use std::fmt::Write;

use super::data::Report;
use crate::base::wording::{count, printable, size};

pub fn render(report: &Report) -> String {
    let mut dot = String::from("digraph partitions {\n  rankdir=LR;\n  node [shape=box];\n");
    let _ = writeln!(dot, "  label=\"Framework: {}\";", escape(&report.framework.description));
    for partition in &report.partitions {
        let (name, bytes) = (escape(partition.name), size(partition.sizes.compressed as f64));
        let style = if partition.always { ", style=bold" } else { "" };
        let _ = writeln!(dot, "  \"{name}\" [label=\"{name}\\n{bytes}, {}\"{style}];", count(partition.pages, "page"));
        let mut edges: BTreeMap<&str, Vec<String>> = BTreeMap::new();
        for need in &partition.needs {
            edges
                .entry(need.partition)
                .or_default()
                .push(escape(&format!("{} needs {}", need.feature, need.dependency)));
        }
        for (needed, reasons) in edges {
            let _ = writeln!(dot, "  \"{name}\" -> \"{}\" [tooltip=\"{}\"];", escape(needed), reasons.join("\\n"));
        }
    }
    dot + "}\n"
}

fn escape(text: &str) -> String {
    printable(text).replace('\\', "\\\\").replace('"', "\\\"").replace('&', "&amp;")
}
