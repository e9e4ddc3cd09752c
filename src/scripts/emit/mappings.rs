//! The source-map mappings of one class, encoded so that a partition's map only has to join them.

use serde::{Deserialize, Serialize};

/// A line and a column in UTF-16 units, both from 0.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Position {
    pub line: u32,
    pub column: u32,
}

/// Segments are relative to the one before. These start at the top of the source and of the class's first line.
#[derive(Debug, Default, Serialize, Deserialize)]
pub struct Mappings {
    /// Everything after an opening segment that maps the start of the code to the start of the source.
    encoded: String,
    last_original: Position,
}

impl Mappings {
    /// From pairs of a place in the code and an offset into `source`, in the order of the code.
    pub fn new(source: &str, code: &str, pairs: impl Iterator<Item = (Position, usize)>) -> Self {
        let mut lines = LineIndex::new(source);
        let mut mappings = Self::default();
        let mut generated = Position::default();
        for (place, offset) in pairs {
            let original = lines.position(offset);
            if original == mappings.last_original && place.line == generated.line {
                continue;
            }
            if place.line == generated.line {
                mappings.encoded.push(',');
            } else {
                mappings.end_lines(place.line - generated.line);
                generated.column = 0;
            }
            push_segment(&mut mappings.encoded, place.column - generated.column, 0, mappings.last_original, original);
            (generated, mappings.last_original) = (place, original);
        }
        mappings.end_lines((memchr::memchr_iter(b'\n', code.as_bytes()).count() as u32).saturating_sub(generated.line));
        mappings
    }

    fn end_lines(&mut self, count: u32) {
        self.encoded.extend((0..count).map(|_| ';'));
    }

    /// Appends these mappings at the start of a line, as the source after that of `previous`.
    pub fn append_to(&self, joined: &mut String, previous: Option<&Self>) {
        let last_original = previous.map_or_else(Position::default, |previous| previous.last_original);
        push_segment(joined, 0, previous.is_some().into(), last_original, Position::default());
        joined.push_str(&self.encoded);
    }
}

fn push_segment(out: &mut String, column_step: u32, source_step: u32, from: Position, to: Position) {
    let step = |from: u32, to: u32| i64::from(to) - i64::from(from);
    for field in [column_step.into(), source_step.into(), step(from.line, to.line), step(from.column, to.column)] {
        push_vlq(out, field);
    }
}

fn push_vlq(out: &mut String, value: i64) {
    const DIGITS: &[u8; 64] = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    let mut rest = value.unsigned_abs() << 1 | u64::from(value < 0);
    while rest >= 32 {
        out.push(DIGITS[32 | rest as usize & 31].into());
        rest >>= 5;
    }
    out.push(DIGITS[rest as usize].into());
}

/// Turns byte offsets into positions in logarithmic time, however long the lines are.
struct LineIndex {
    line_starts: Vec<usize>,
    /// The end of each character outside ASCII, with how many more bytes than UTF-16 units there are up to it.
    surplus: Vec<(usize, usize)>,
    /// Where the last offset was, which is where the next one mostly is.
    line: usize,
}

impl LineIndex {
    fn new(text: &str) -> Self {
        let mut line_starts = vec![0];
        line_starts.extend(memchr::memchr_iter(b'\n', text.as_bytes()).map(|at| at + 1));
        let mut surplus = Vec::new();
        if !text.is_ascii() {
            let mut total = 0;
            for (at, character) in text.char_indices().filter(|(_, character)| !character.is_ascii()) {
                total += character.len_utf8() - character.len_utf16();
                surplus.push((at + character.len_utf8(), total));
                // JavaScript ends a line at these too, even inside a string.
                line_starts.extend(matches!(character, '\u{2028}' | '\u{2029}').then_some(at + character.len_utf8()));
            }
            line_starts.sort_unstable();
        }
        Self { line_starts, surplus, line: 0 }
    }

    fn position(&mut self, offset: usize) -> Position {
        let units = |offset: usize| {
            let before = self.surplus.partition_point(|&(end, _)| end <= offset);
            offset - before.checked_sub(1).map_or(0, |last| self.surplus[last].1)
        };
        if offset < self.line_starts[self.line]
            || self.line_starts.get(self.line + 1).is_some_and(|&next| next <= offset)
        {
            self.line = self.line_starts.partition_point(|&start| start <= offset) - 1;
        }
        let line = self.line;
        Position { line: line as u32, column: (units(offset) - units(self.line_starts[line])) as u32 }
    }
}
