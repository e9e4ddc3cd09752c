//! Which classes each partition holds for each agent.

use std::collections::HashMap;

use super::features::{FeatureGraph, FeatureId};
use super::plan::{PartitionId, Plan};
use crate::base::agent::Agents;

/// A class in a partition, for the agents that do not have it by then.
#[derive(Clone, Copy)]
pub struct Placement<'a> {
    pub class: &'a str,
    pub feature: FeatureId,
    pub agents: Agents,
}

/// The classes of each partition in order: once each, and not at all where a partition that it needs has them.
pub fn placements<'a>(graph: &'a FeatureGraph, plan: &Plan) -> Vec<Vec<Placement<'a>>> {
    let mut placed: HashMap<&str, Vec<(PartitionId, Agents)>> = HashMap::new();
    let mut contents = Vec::new();
    for (id, partition) in plan.partitions.iter().enumerate() {
        let mut loaded_by_now = None;
        let mut content = Vec::new();
        for &feature in &partition.features {
            for entry in &graph.features[feature].classes {
                let holders = placed.entry(&entry.path.text).or_default();
                let agents = holders.iter().fold(entry.agents, |agents, &(holder, held_for)| {
                    let loaded = loaded_by_now.get_or_insert_with(|| plan.dependencies.closure([id]));
                    if loaded.contains(holder) { agents.without(held_for) } else { agents }
                });
                if !agents.is_empty() {
                    holders.push((id, agents));
                    content.push(Placement { class: &entry.path.text, feature, agents });
                }
            }
        }
        contents.push(content);
    }
    contents
}

/// The distinct class lists of a partition with the agents that get each. Empty lists are left out.
pub fn variants<'a>(content: &[Placement<'a>]) -> Vec<(Vec<&'a str>, Agents)> {
    let mut variants = Agents::group_by(|agent| {
        content
            .iter()
            .filter(|placement| placement.agents.contains(agent))
            .map(|placement| placement.class)
            .collect::<Vec<_>>()
    });
    variants.retain(|(classes, _)| !classes.is_empty());
    variants
}
