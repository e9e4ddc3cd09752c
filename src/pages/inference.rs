//! Candidates for a template, an include or a region that an expression names.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use super::beans::Beans;
use super::document::{Form, Pull, Signs};
use super::files::PageFiles;
use super::references;
use super::task_flows::flow_document;
use crate::classpath::path;
use crate::java;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Evidence {
    Bean,
    OtherCode,
    Elimination,
}

impl Evidence {
    pub fn description(self) -> &'static str {
        match self {
            Self::Bean => "the bean's literals",
            Self::OtherCode => "literals elsewhere in the application",
            Self::Elimination => "task flows that no other region shows",
        }
    }
}

pub struct Inference<'a> {
    files: PageFiles<'a>,
    beans: Beans<'a>,
    /// By the expression and the folder that it is relative to.
    known: HashMap<(String, String), Vec<String>>,
    /// For each expression, its candidates and what spoke for each.
    pub inferred: BTreeMap<String, BTreeMap<String, Evidence>>,
}

impl<'a> Inference<'a> {
    pub fn new(files: PageFiles<'a>) -> Self {
        Self { files, beans: Beans::new(files.0), known: HashMap::new(), inferred: BTreeMap::new() }
    }

    /// Paths with a leading slash. The property's own getter is the best evidence, and the rest of its bean the next.
    pub fn by_bean(&mut self, expression: &str, pull: Pull, base: &str) -> Vec<String> {
        let folder = base.rsplit_once('/').map_or("", |(folder, _)| folder);
        let key = (expression.to_owned(), folder.to_owned());
        if !self.known.contains_key(&key) {
            let literal = references::literal_paths(expression).0;
            let candidates = |of_property_alone| {
                let (values, _) =
                    references::paths_with(expression, &mut |it| self.beans.strings(it, of_property_alone));
                let guessed = values.iter().filter(|value| !literal.contains(value));
                guessed.filter_map(|value| self.fitting(value, pull, base)).collect::<BTreeSet<_>>()
            };
            // A getter mostly has just the first task flow, and the methods that navigate have the others.
            let precise: BTreeSet<_> = candidates(true).into_iter().filter(|it| path::is_page(it)).collect();
            let found = Vec::from_iter(if precise.is_empty() { candidates(false) } else { precise });
            self.record(expression, &found, Evidence::Bean);
            self.known.insert(key.clone(), found);
        }
        self.known[&key].clone()
    }

    /// The task flows that only a dynamic region can show, since no other was followed to them: those that the
    /// application's code names, and the rest.
    pub fn flows_left(&self, is_followed: impl Fn(&str) -> bool) -> (Vec<String>, Vec<String>) {
        let left: Vec<&String> = self.beans.fragment_flows().iter().filter(|flow| !is_followed(flow)).collect();
        let literals = if left.is_empty() { vec![] } else { java::all_literals(self.files.0) };
        let strings = literals.iter().map(String::as_str).chain(self.beans.configured_values());
        let named: BTreeSet<String> = strings.filter(|it| it.contains(".xml")).filter_map(flow_document).collect();
        left.into_iter().map(|flow| format!("/{flow}")).partition(|flow| named.contains(&flow[1..]))
    }

    pub fn record(&mut self, expression: &str, paths: &[String], evidence: Evidence) {
        for path in paths {
            self.inferred.entry(expression.to_owned()).or_default().entry(path.clone()).or_insert(evidence);
        }
    }

    /// A bean also holds navigation targets and much else, so only a file of the right form counts.
    fn fitting(&self, value: &str, pull: Pull, base: &str) -> Option<String> {
        if let Some(flow) = flow_document(value).filter(|flow| self.beans.fragment_flows().contains(flow)) {
            return (pull == Pull::Region).then(|| format!("/{flow}"));
        }
        let target = path::resolve(base, value).filter(|target| path::is_page(target) && target != base)?;
        let form = Signs::form_of(&target, &self.files.find(&target)?.read_text().ok()?.text);
        let fits = if pull == Pull::Template { form == Form::Definition } else { form != Form::WholePage };
        fits.then(|| format!("/{target}"))
    }
}
