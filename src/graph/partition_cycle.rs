//! Explains a cycle among partitions, and finds a move that ends it.

use super::features::{FeatureGraph, FeatureId};
use super::order::cycle_edges;
use super::plan::{PartitionId, Plan, between_partitions};
use crate::base::diagnostics::{Code, Diagnostic};
use crate::base::wording;

const EDGES_SHOWN: usize = 8;

pub fn explain(graph: &FeatureGraph, plan: &Plan, cycle: &[PartitionId]) -> Diagnostic {
    let quoted = |partition: PartitionId| format!("`{}`", plan.partitions[partition].name);
    let names = wording::abridged(cycle.iter().map(|&partition| quoted(partition)), EDGES_SHOWN);
    let mut finding = Diagnostic::error(Code::PartitionCycle, format!("the partitions {names} depend on each other"));
    let mut moves = Vec::new();
    for (from, to) in cycle_edges(cycle).take(EDGES_SHOWN) {
        let mut edges = plan.crossings(graph, from);
        edges.retain(|&(_, needed)| plan.partition_of[needed] == to);
        let Some(&(feature, needed)) = edges.first() else { continue };
        let mut label =
            format!("`{}` in {} needs `{}` in {}", graph.name(feature), quoted(from), graph.name(needed), quoted(to));
        let declaration = graph.declaration(feature, needed);
        if declaration.is_none() {
            label += ", as every feature does";
        } else if edges.len() > 1 {
            let others = edges[1..]
                .iter()
                .map(|&(feature, needed)| format!("`{}` needs `{}`", graph.name(feature), graph.name(needed)));
            label += &format!("; also {}", wording::abridged(others, 3));
        }
        finding = finding.at(declaration.unwrap_or(&graph.features[feature].name.span), label);
        let (users, needed): (Vec<_>, Vec<_>) = edges.into_iter().unzip();
        moves.extend([(needed, from), (users, to)]);
    }

    moves.iter_mut().for_each(|(features, _)| {
        features.sort_unstable();
        features.dedup();
    });
    moves.retain(|(features, _)| graph.foundation().all(|foundation| !features.contains(&foundation)));
    moves.sort_by_key(|(features, _)| features.len());
    let (features, target) = moves
        .into_iter()
        .find(|(features, target)| ends_cycles(graph, plan, features, *target))
        .unwrap_or_else(|| absorb(plan, cycle[0]));
    let names = wording::abridged(features.iter().map(|&feature| format!("`{}`", graph.name(feature))), 40);
    finding.help(format!("move {names} into {}", quoted(target)))
}

/// Whether neither the partition that the features leave nor the one they join is on a cycle afterwards.
fn ends_cycles(graph: &FeatureGraph, plan: &Plan, features: &[FeatureId], target: PartitionId) -> bool {
    let mut partition_of = plan.partition_of.clone();
    features.iter().for_each(|&feature| partition_of[feature] = target);
    let moved = between_partitions(graph, &partition_of, plan.partitions.len());
    [target, plan.partition_of[features[0]]]
        .into_iter()
        .all(|partition| !moved.closure(moved.needs(partition)).contains(partition))
}

/// The move that always works: everything on any cycle through `target` joins it.
fn absorb(plan: &Plan, target: PartitionId) -> (Vec<FeatureId>, PartitionId) {
    let knot = plan.dependencies.knot_of(target);
    (
        knot.into_iter()
            .filter(|&other| other != target)
            .flat_map(|other| plan.partitions[other].features.clone())
            .collect(),
        target,
    )
}
