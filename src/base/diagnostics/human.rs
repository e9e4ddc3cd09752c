//! Findings for people, in the style of rustc.

use std::ops::Range;

use annotate_snippets::{AnnotationKind, Group, Level, Origin, Renderer, Snippet};

use super::{Diagnostic, Label, Severity};
use crate::base::wording::printable;

/// Of a longer line only the part around a label is shown: laying it out whole, for each finding, takes minutes.
const LINE_BYTES_SHOWN: usize = 1000;

/// The finding as text, with colours as ANSI escapes if asked for.
pub fn render(finding: &Diagnostic, coloured: bool) -> String {
    let level = if finding.severity == Severity::Error { Level::ERROR } else { Level::WARNING };
    let mut group = Group::with_title(level.primary_title(printable(&finding.message)).id(finding.code.name()));
    for (index, label) in finding.labels.iter().enumerate() {
        group = with_excerpt(group, label, if index == 0 { AnnotationKind::Primary } else { AnnotationKind::Context });
    }
    group = group.elements(finding.help.iter().map(|help| Level::HELP.message(printable(help))));
    let renderer = if coloured { Renderer::styled() } else { Renderer::plain() };
    renderer.render(&[group]) + "\n"
}

/// Adds the line on which the label starts.
fn with_excerpt<'a>(group: Group<'a>, label: &'a Label, kind: AnnotationKind) -> Group<'a> {
    let (source, Range { start, end }) = (&label.span.source, label.span.range.clone());
    let (line, column) = source.position(start);
    let line_start = source.line_start(start);
    let from = source.text.floor_char_boundary(start.saturating_sub(LINE_BYTES_SHOWN)).max(line_start);
    let ahead = &source.text[start..source.text.floor_char_boundary(start + LINE_BYTES_SHOWN)];
    let to = start + memchr::memchr2(b'\n', b'\r', ahead.as_bytes()).unwrap_or(ahead.len());
    let text = Some(printable(&label.text)).filter(|text| !text.is_empty());
    let annotation = kind.span(start - from..end.min(to) - from).label(text);
    let snippet = Snippet::source(&source.text[from..to]).line_start(line).annotation(annotation);
    if from == line_start {
        return group.element(snippet.path(printable(&source.name)));
    }
    group.element(Origin::path(printable(&source.name)).line(line).char_column(column)).element(snippet)
}
