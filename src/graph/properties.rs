//! Whatever the graph and the partitioning, a page's classes load in a valid order.

use std::collections::HashSet;

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::{Externals, FeatureGraph, Plan, contents};
use crate::base::agent::Agent;
use crate::base::diagnostics::{Code, Diagnostics};
use crate::base::source::Source;
use crate::classpath::Role;
use crate::descriptors::{features, partitions};

#[derive(Clone, Debug)]
struct Feature {
    /// Earlier features only, so that there is no cycle.
    needs: Vec<usize>,
    /// From a small pool, so that features share classes. Odd ones are for IE alone.
    classes: Vec<u8>,
    partition: Option<u8>,
}

/// Features, and the order in which they are written down.
fn applications() -> impl Strategy<Value = (Vec<Feature>, Vec<usize>)> {
    let feature = |index: usize| {
        let parts = (
            prop::collection::vec(0..index.max(1), 0..=index.min(2)),
            prop::collection::vec(0..24u8, 0..4),
            prop::option::of(0..5u8),
        );
        parts.prop_map(|(needs, classes, partition)| Feature { needs, classes, partition })
    };
    (1..14usize).prop_flat_map(move |count| {
        ((0..count).map(feature).collect::<Vec<_>>(), Just((0..count).collect::<Vec<_>>()).prop_shuffle())
    })
}

fn load(features: &[Feature], order: &[usize], diagnostics: &mut Diagnostics) -> (FeatureGraph, Option<Plan>) {
    let mut xml = String::from("<features>");
    for &index in order {
        xml += &format!("<feature><feature-name>F{index}</feature-name>");
        for class in &features[index].classes {
            xml += &format!(
                "<feature-class>${{{} ? '{class}.js' : null}}</feature-class>",
                if class % 2 == 1 { "agent.ie" } else { "true" }
            );
        }
        features[index]
            .needs
            .iter()
            .for_each(|needed| xml += &format!("<feature-dependency>F{needed}</feature-dependency>"));
        xml += "</feature>";
    }
    let definitions = features::read(Source::new("features", xml + "</features>"), diagnostics);
    let graph = FeatureGraph::new(
        definitions.into_iter().map(|it| (Role::Sources, it)).collect(),
        Externals::default(),
        diagnostics,
    );
    let members = |partition| {
        (0..order.len())
            .filter(|&id| features[order[id]].partition == Some(partition))
            .map(|id| graph.name(id))
            .collect()
    };
    let file =
        partitions::write(&(0..5).map(|partition| (format!("p{partition}"), members(partition))).collect::<Vec<_>>());
    let plan = Plan::new(&graph, &partitions::read(Source::new("partitions", file), diagnostics), diagnostics);
    (graph, plan)
}

/// Follows the first help that a cycle error gives: "move `F1`, `F2` into `p0`".
fn make_suggested_move(features: &mut [Feature], help: &str) -> Option<()> {
    let mut names: Vec<&str> = help.split('`').skip(1).step_by(2).collect();
    let target = names.pop()?.strip_prefix('p')?.parse().ok();
    names.iter().for_each(|name| features[name[1..].parse::<usize>().unwrap()].partition = target);
    Some(())
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 400, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn every_class_loads_after_those_of_its_dependencies((mut features, order) in applications(), engine in "ie|gecko") {
        let agent: Agent = engine.parse().unwrap();
        let mut moves = 0;
        let (graph, plan) = loop {
            let mut diagnostics = Diagnostics::default();
            if let (graph, Some(plan)) = load(&features, &order, &mut diagnostics) {
                break (graph, plan);
            }
            prop_assert_eq!(diagnostics.findings[0].code, Code::PartitionCycle);
            moves += 1;
            prop_assert!(moves <= 5, "the suggested moves do not end the cycles");
            prop_assume!(make_suggested_move(&mut features, &diagnostics.findings[0].help[0]).is_some());
        };

        let placements = contents::placements(&graph, &plan);
        let classes_of = |feature: usize| graph.features[feature].classes.iter().filter(|it| it.agents.contains(agent)).map(|it| it.path.text.as_str());
        for wanted in 0..features.len() {
            let mut loaded = HashSet::new();
            for partition in plan.loads(&[wanted]).ones() {
                let mut in_this_file = HashSet::new();
                for placement in placements[partition].iter().filter(|it| it.agents.contains(agent)) {
                    let mut needed = graph.dependencies.closure([placement.feature]);
                    needed.remove(placement.feature);
                    prop_assert!(needed.ones().flat_map(classes_of).all(|class| loaded.contains(class)));
                    prop_assert!(classes_of(placement.feature).take_while(|&class| class != placement.class).all(|class| loaded.contains(class)));
                    prop_assert!(in_this_file.insert(placement.class));
                    loaded.insert(placement.class);
                }
            }
            prop_assert!(graph.dependencies.closure([wanted]).ones().flat_map(classes_of).all(|class| loaded.contains(class)));
        }
    }
}
