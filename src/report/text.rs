//! The report as terminal tables.

use super::data::{Load, Page, Report, Script, Sizes};
use crate::base::wording::{abridged, count, printable, size, table};
use crate::project::framework::Kind;

const ROWS_SHOWN: usize = 10;

fn bytes(amount: usize) -> String {
    size(amount as f64)
}

/// With `in_full`, down to each feature, class and page.
pub fn render(report: &Report, in_full: bool) -> String {
    let shown = if in_full { usize::MAX } else { ROWS_SHOWN };
    let mut sections = vec![framework(report)];
    sections.extend((!report.partitions.is_empty()).then(|| partitions(report, in_full)));
    sections.extend((!report.scripts.is_empty()).then(|| scripts(report, shown)));
    if !report.pages.is_empty() {
        sections.push(pages(report, shown));
    }
    if !report.duplicates.is_empty() {
        let rows = report
            .duplicates
            .iter()
            .take(shown)
            .map(|it| vec![it.class.to_owned(), bytes(it.minified), abridged(&it.partitions, shown)]);
        sections.push(table(
            &[&title("classes in several partitions", report.duplicates.len(), shown), "minified", "partitions"],
            1,
            rows,
        ));
    }
    if !report.unused_features.is_empty() {
        sections.push(format!(
            "No page needs {}.\n",
            abridged(report.unused_features.iter().map(|name| printable(name)), shown)
        ));
    }
    sections.extend(gaps(report, shown));
    let (summary, agent, encoding) = (&report.summary, report.agent, report.encoding.name());
    sections.push(if summary.pages == 0 {
        format!("No pages were found. Sizes are for {agent}.\n")
    } else {
        let (requests, loaded, unneeded, cost) = (
            summary.mean_requests,
            size(summary.mean_bytes),
            size(summary.mean_unneeded_bytes),
            size(summary.mean_cost),
        );
        let figures =
            format!("makes {requests:.1} requests for {loaded}, of which {unneeded} is not needed, and costs {cost}");
        let conditions = format!(
            "the mean over {}; {agent}, {encoding}, {} a request",
            count(summary.pages, "page"),
            bytes(report.request_cost)
        );
        format!("{} {figures}\n({conditions}).\n", subject(report, "A visit", "a visit"))
    });
    sections.join("\n")
}

fn framework(report: &Report) -> String {
    let caveat = report.framework.caveat.map(|caveat| format!("The partitioning is {caveat}.\n"));
    format!("Framework: {}.\n{}", printable(&report.framework.description), caveat.unwrap_or_default())
}

/// A total must not be taken for the whole where the framework is not in it.
fn subject(report: &Report, alone: &str, after_clause: &str) -> String {
    match report.framework.kind {
        Kind::Missing | Kind::External => format!("Beside what the framework loads, {after_clause}"),
        _ => alone.to_owned(),
    }
}

/// What the figures lack or assume.
fn gaps(report: &Report, shown: usize) -> Vec<String> {
    let kinds = [
        (&report.remote_scripts, "on another server"),
        (&report.unknown_scripts, "only the server knows it"),
        (&report.missing_scripts, "there is no such file"),
    ];
    let uncounted = kinds.into_iter().flat_map(|(scripts, reason)| {
        scripts.iter().map(move |it| vec![it.url.to_owned(), it.pages.to_string(), reason.to_owned()])
    });
    let inferred = report
        .inferred
        .iter()
        .map(|it| vec![it.expression.to_owned(), it.evidence.to_owned(), abridged(&it.paths, shown / 4)]);
    let unfollowed = report
        .unfollowed
        .iter()
        .map(|it| vec![it.expression.to_owned(), it.pages.len().to_string(), it.pages[0].clone()]);
    let tables: [(_, _, Vec<_>); 3] = [
        (["scripts not counted", "pages", "because"], 1, uncounted.collect()),
        (["inferred", "by", "may be"], 0, inferred.collect()),
        (["not followed", "files", "such as"], 1, unfollowed.collect()),
    ];
    let filled = tables.into_iter().filter(|(.., rows)| !rows.is_empty());
    let mut sections: Vec<String> = filled.map(|(header, numeric, rows)| table(&header, numeric, rows)).collect();
    if !report.orphans.is_empty() {
        sections.push(format!(
            "No page is known to show {}.\n",
            abridged(report.orphans.iter().map(|it| printable(it)), shown)
        ));
    }
    if !report.unpriced_tags.is_empty() {
        let tags = abridged(report.unpriced_tags.iter().map(|it| it.tag), shown.saturating_mul(2));
        sections.push(format!("Not priced, since no feature is known for them: {tags}.\n"));
    }
    sections
}

fn scripts(report: &Report, shown: usize) -> String {
    let mut scripts: Vec<&Script> = report.scripts.iter().collect();
    scripts.sort_by_key(|script| std::cmp::Reverse(script.sizes.compressed));
    let rows =
        scripts.iter().take(shown).map(|script| size_row(script_name(script), script.sizes, script.pages.to_string()));
    let total = size_row("total".to_owned(), scripts.iter().map(|script| script.sizes).sum(), String::new());
    let as_deployed = format!("raw, {}", report.encoding.name());
    table(
        &[&title("page scripts", scripts.len(), shown), "raw", "minified", &as_deployed, "pages"],
        4,
        rows.chain([total]),
    )
}

fn script_name(script: &Script) -> String {
    if script.inline { format!("{} (inline)", script.path) } else { script.path.to_owned() }
}

fn size_row(name: String, sizes: Sizes, pages: String) -> Vec<String> {
    vec![name, bytes(sizes.raw), bytes(sizes.minified), bytes(sizes.compressed), pages]
}

fn title(subject: &str, total: usize, shown: usize) -> String {
    if total > shown { format!("{subject} ({shown} of {total}; --all for more)") } else { subject.to_owned() }
}

fn partitions(report: &Report, in_full: bool) -> String {
    let mut rows = Vec::new();
    for partition in &report.partitions {
        rows.push(size_row(partition.name.to_owned(), partition.sizes, partition.pages.to_string()));
        for feature in partition.features.iter().filter(|_| in_full) {
            rows.push(size_row(format!("  {}", feature.name), feature.sizes, feature.pages.to_string()));
            rows.extend(
                feature.classes.iter().map(|class| size_row(format!("    {}", class.path), class.sizes, String::new())),
            );
        }
    }
    rows.push(size_row(
        "total".to_owned(),
        report.partitions.iter().map(|partition| partition.sizes).sum(),
        report.pages.len().to_string(),
    ));
    table(&["partition", "raw", "minified", report.encoding.name(), "pages"], 4, rows)
}

fn pages(report: &Report, shown: usize) -> String {
    let cost = |page: &Page| page.bytes + page.requests * report.request_cost;
    let mut pages: Vec<&Page> = report.pages.iter().collect();
    pages.sort_by_key(|page| std::cmp::Reverse(cost(page)));
    let row = |page: &&Page| {
        vec![
            page.path.to_owned(),
            page.requests.to_string(),
            bytes(page.bytes),
            bytes(page.unneeded_bytes),
            bytes(cost(page)),
        ]
    };
    table(
        &[&title("costliest pages", pages.len(), shown), "requests", "loaded", "not needed", "cost"],
        4,
        pages.iter().take(shown).map(row),
    )
}

/// Each partition and script that one page loads, and why.
pub fn explain(report: &Report, page: &Page) -> String {
    let row = |load: &Load| {
        let reason = match (load.feature, load.needed_by.zip(load.needed_by_partition)) {
            (None, _) => "it is on every page".to_owned(),
            (Some(feature), None) => format!("the page uses {feature}"),
            (Some(feature), Some((user, partition))) => format!("{user}, in {partition}, needs {feature}"),
        };
        let partition = report.partitions.iter().find(|partition| partition.name == load.partition);
        vec![load.partition.to_owned(), bytes(partition.map_or(0, |partition| partition.sizes.compressed)), reason]
    };
    let summary = format!(
        "{} for {}, of which {} is not needed",
        count(page.requests, "request"),
        bytes(page.bytes),
        bytes(page.unneeded_bytes)
    );
    let scripts = page.scripts.iter().map(|&id| &report.scripts[id]);
    let scripts =
        scripts.map(|it| vec![script_name(it), bytes(it.sizes.compressed), "a tag on the page has it".to_owned()]);
    let rows = page.loads.iter().map(row).chain(scripts);
    let (loads, path) =
        (table(&["partition or script", report.encoding.name(), "loaded because"], 1, rows), printable(page.path));
    format!("{}\n{loads}\n{} makes {summary}.\n", framework(report), subject(report, &path, &path))
}
