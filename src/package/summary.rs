//! What packaging did, for a person.

use super::changes::{Changes, Outcome, Sizes};
use super::treatment::Treatment;
use crate::base::wording::{count, size, table};

pub fn render(changes: &Changes) -> String {
    if changes.outcomes.is_empty() {
        return "No page loads a script of the application's own, and it has no feature classes.\n".to_owned();
    }
    let scripts = table(&["script", "before", "after", ""], 2, changes.outcomes.iter().flat_map(rows));
    format!("{scripts}\n{}", totals(changes))
}

fn rows(outcome: &Outcome) -> impl Iterator<Item = Vec<String>> {
    outcome.scripts.iter().enumerate().map(|(index, (name, before))| {
        let what = match &outcome.treatment {
            Treatment::Move if index > 0 => "joined to the one above".to_owned(),
            Treatment::Move => format!("moved to {}", outcome.url),
            Treatment::Minify(reason) => format!("minified in place: {reason}"),
            Treatment::Leave(reason) => format!("left alone: {reason}"),
        };
        let after = if index == 0 { size(outcome.sizes.raw as f64) } else { String::new() };
        vec![name.clone(), size(before.raw as f64), after, what]
    })
}

fn totals(changes: &Changes) -> String {
    let sum = |outcomes: &mut dyn Iterator<Item = &Outcome>, amount: fn(Sizes) -> usize| {
        outcomes.fold([0.0; 2], |[before, after], outcome| {
            let old: usize = outcome.scripts.iter().map(|&(_, sizes)| amount(sizes)).sum();
            [before + old as f64, after + amount(outcome.sizes) as f64]
        })
    };
    let in_all = |amount| sum(&mut changes.outcomes.iter(), amount);
    let on_pages = || changes.pages.iter().flatten().map(|&index| &changes.outcomes[index]);
    let mean = |amount| sum(&mut on_pages(), amount).map(|total| total / changes.pages.len() as f64);
    let row = |name: &str, figures: [String; 2]| [name.to_owned()].into_iter().chain(figures).collect::<Vec<_>>();
    let mut rows =
        vec![row("files", in_all(|_| 1).map(|it| it.to_string())), row("bytes", in_all(|it| it.raw).map(size))];
    if !changes.pages.is_empty() {
        rows.extend([
            row(
                &format!("requests, mean of {}", count(changes.pages.len(), "page")),
                mean(|_| 1).map(|it| format!("{it:.1}")),
            ),
            row("bytes, mean", mean(|it| it.raw).map(size)),
            row("bytes with gzip, mean", mean(|it| it.gzip).map(size)),
        ]);
    }
    table(&["the application's own scripts", "before", "after"], 2, rows)
}
