//! Reads `adf-js-features.xml`.

use super::{el, shape};
use crate::base::agent::Agents;
use crate::base::diagnostics::{Code, Diagnostic, Diagnostics, Result};
use crate::base::source::{Name, Source, Span};
use crate::base::xml::{self, AppendPoint, Element};
use crate::classpath::path;

#[derive(Debug)]
pub struct FeatureDefinition {
    pub name: Name,
    pub classes: Vec<ClassEntry>,
    pub dependencies: Vec<Name>,
    /// Where a dependency is added: in this definition, and in each equal copy of it.
    pub append_points: Vec<AppendPoint>,
}

/// A class, and the agents that get it. An expression gives one entry for each path that it can choose.
#[derive(Debug)]
pub struct ClassEntry {
    pub path: Name,
    pub agents: Agents,
}

impl FeatureDefinition {
    pub fn means_the_same_as(&self, other: &Self) -> bool {
        let classes =
            |of: &Self| of.classes.iter().map(|class| (class.path.text.clone(), class.agents)).collect::<Vec<_>>();
        let dependencies =
            |of: &Self| of.dependencies.iter().map(|name| name.text.clone()).collect::<std::collections::BTreeSet<_>>();
        classes(self) == classes(other) && dependencies(self) == dependencies(other)
    }
}

pub fn read(source: Source, diagnostics: &mut Diagnostics) -> Vec<FeatureDefinition> {
    let Some(root) = diagnostics.keep(xml::parse(source)) else { return vec![] };
    let elements = shape::items(&root, ["adf-js-features", "features", "feature"], diagnostics);
    elements.into_iter().filter_map(|element| read_feature(element, diagnostics)).collect()
}

fn read_feature(element: &Element, diagnostics: &mut Diagnostics) -> Option<FeatureDefinition> {
    shape::expect_children(element, &["feature-name", "feature-class", "feature-dependency"], diagnostics);
    let name = shape::name_of(element, "feature-name", diagnostics);
    let classes = shape::values(element, "feature-class", diagnostics);
    let classes = classes.iter().filter_map(|class| diagnostics.keep(class_entries(class))).flatten().collect();
    let dependencies = shape::values(element, "feature-dependency", diagnostics);
    Some(FeatureDefinition {
        name: name?,
        classes,
        dependencies,
        append_points: element.append_point().into_iter().collect(),
    })
}

fn class_entries(class: &Name) -> Result<Vec<ClassEntry>> {
    let choices = if el::is_expression(&class.text) {
        Agents::group_by(|agent| el::evaluate(&class.text, agent))
    } else {
        vec![(Ok(Some(class.text.clone())), Agents::ALL)]
    };
    let mut entries = Vec::new();
    for (choice, agents) in choices {
        let Some(written) = choice.map_err(|error| bad_expression(class, error))? else { continue };
        let text = path::normalise(&written).ok_or_else(|| {
            Diagnostic::error(Code::BadDescriptor, format!("the class `{written}` is outside the classpath"))
                .at(&class.span, "")
                .help("name it from the top of its root, and add that root with --classpath")
        })?;
        entries.push(ClassEntry { path: Name { text, span: class.span.clone() }, agents });
    }
    Ok(entries)
}

fn bad_expression(class: &Name, error: el::Error) -> Diagnostic {
    // References and CDATA shift the offsets; the whole expression is marked then.
    let start = class.span.range.start;
    let span = if class.span.text() == class.text {
        Span::new(&class.span.source, start + error.range.start..start + error.range.end)
    } else {
        class.span.clone()
    };
    Diagnostic::error(Code::BadExpression, error.message)
        .at(&span, "")
        .help("supported: `?:`, and, or, not, eq, ne, parentheses, strings, null, `agent.ie` and its like, and `agent.capabilities['touchScreen']`")
}
