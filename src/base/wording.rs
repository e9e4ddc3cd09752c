//! Small helpers for the text of messages and tables.

use std::borrow::Cow;
use std::fmt::Display;

/// `1 page`, `2 pages`, `2 classes`.
pub fn count(number: usize, noun: &str) -> String {
    match number {
        1 => format!("1 {noun}"),
        _ if noun.ends_with('s') => format!("{number} {noun}es"),
        _ => format!("{number} {noun}s"),
    }
}

/// The first few items, then how many are left.
pub fn abridged<T: Display>(items: impl IntoIterator<Item = T>, shown: usize) -> String {
    let mut items = items.into_iter();
    let head: Vec<String> = items.by_ref().take(shown).map(|item| item.to_string()).collect();
    match items.count() {
        0 => head.join(", "),
        rest => format!("{} and {rest} more", head.join(", ")),
    }
}

/// A size in decimal units, as browsers show them.
pub fn size(bytes: f64) -> String {
    match bytes.abs() {
        ..1e3 => format!("{bytes:.0} B"),
        ..1e6 => format!("{:.1} KB", bytes / 1e3),
        _ => format!("{:.2} MB", bytes / 1e6),
    }
}

pub fn signed_size(bytes: f64) -> String {
    format!("{}{}", if bytes > 0.0 { "+" } else { "" }, size(bytes))
}

/// Escapes control characters, so that a name cannot forge a line or steer the terminal.
pub fn printable(text: &str) -> Cow<'_, str> {
    if !text.contains(char::is_control) {
        return text.into();
    }
    text.chars().map(|c| if c.is_control() { c.escape_default().to_string() } else { c.to_string() }).collect()
}

/// The candidate that `name` is most likely a misspelling of.
pub fn nearest<'a>(name: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let name = name.to_lowercase();
    let tolerance = (name.len() / 3).clamp(1, 6);
    let close_in_length = candidates.into_iter().filter(|other| other.len().abs_diff(name.len()) <= tolerance);
    let distances = close_in_length.map(|other| (strsim::osa_distance(&name, &other.to_lowercase()), other));
    distances.min().filter(|&(distance, _)| distance <= tolerance).map(|(_, other)| other)
}

/// Columns of text. The first and any after `numeric` more are aligned left, the others right.
pub fn table(header: &[&str], numeric: usize, rows: impl IntoIterator<Item = Vec<String>>) -> String {
    let mut lines = vec![header.iter().map(|&title| title.to_owned()).collect::<Vec<_>>()];
    lines.extend(rows.into_iter().map(|row| row.iter().map(|cell| printable(cell).into_owned()).collect()));
    let width_of = |column: usize| lines.iter().map(|line| line[column].chars().count()).max().unwrap_or(0);
    let widths: Vec<usize> = (0..header.len()).map(width_of).collect();
    let mut text = String::new();
    for line in &lines {
        let cells = line.iter().zip(&widths).enumerate().map(|(column, (cell, &width))| {
            if (1..=numeric).contains(&column) { format!("{cell:>width$}") } else { format!("{cell:<width$}") }
        });
        text += cells.collect::<Vec<_>>().join("  ").trim_end();
        text.push('\n');
    }
    text
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn nearest_finds_typos_and_case_slips_but_not_strangers() {
        let known = ["AdfRichPopup", "AdfRichPoll", "core"];
        assert_eq!(nearest("AdfRichPopop", known), Some("AdfRichPopup"));
        assert_eq!(nearest("CORE", known), Some("core"));
        assert_eq!(nearest("ShoppingCart", known), None);
    }

    #[test]
    fn control_characters_are_shown_as_escapes() {
        assert_eq!(printable("a\n\x1b[2Jé"), "a\\n\\u{1b}[2Jé");
    }
}
