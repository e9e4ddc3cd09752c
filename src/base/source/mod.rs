//! Text files as people save them, and places in them. All decoding happens here.

mod encoding;

use std::ops::Range;
use std::path::PathBuf;
use std::sync::{Arc, OnceLock};

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE};

pub use encoding::DeclaredEncoding;
use encoding::Reading;

#[derive(Debug)]
pub struct Source {
    /// The name that messages show, such as `shop.war!/WEB-INF/web.xml`.
    pub name: String,
    pub text: String,
    /// Where the file can be edited. A file inside an archive has no such place.
    pub disk_path: Option<PathBuf>,
    reading: Reading,
    line_ends: OnceLock<Vec<usize>>,
}

impl Source {
    pub fn decode(name: String, disk_path: Option<PathBuf>, bytes: &[u8]) -> Self {
        Self::decode_as(name, disk_path, bytes, None)
    }

    /// `declared` is what the project or the user says of files that do not speak for themselves.
    pub fn decode_as(
        name: String,
        disk_path: Option<PathBuf>,
        bytes: &[u8],
        declared: Option<DeclaredEncoding>,
    ) -> Self {
        let (text, reading) = encoding::read(bytes, declared);
        Self { name, text, disk_path, reading, line_ends: OnceLock::new() }
    }

    pub fn new(name: impl Into<String>, text: impl Into<String>) -> Self {
        Self {
            name: name.into(),
            text: text.into(),
            disk_path: None,
            reading: Reading::default(),
            line_ends: OnceLock::new(),
        }
    }

    pub fn unify_line_ends(&mut self) {
        if self.text.contains('\r') {
            self.text = self.text.replace("\r\n", "\n").replace('\r', "\n");
            self.line_ends.take();
        }
    }

    /// Whether `bytes` are this file as it was read.
    pub fn is_read_from(&self, bytes: &[u8]) -> bool {
        encoding::read(bytes, self.reading.declared).0 == self.text
    }

    /// Replaces stretches of the text, which are in order, in the file's `bytes`, and keeps every other byte.
    /// Gives `None` if the encoding does not allow that.
    pub fn splice(&self, bytes: &[u8], edits: &[(Range<usize>, &str)]) -> Option<Vec<u8>> {
        let mut strays = self.doubtful_characters().filter(|_| self.reading.has_strays).peekable();
        // How many of the file's bytes a stretch of the text was read from. A stray is one, though not in UTF-8.
        let mut width = |stretch: Range<usize>| {
            let within = std::iter::from_fn(|| strays.next_if(|&(at, _)| at < stretch.end));
            let widening: usize = within.map(|(_, stray)| stray.len_utf8() - 1).sum();
            Some(self.encode(self.text.get(stretch)?).len() - widening)
        };
        let (mut rest, mut done) = (bytes, 0);
        let (mut edited, mut expected) = (rest.split_off(..self.reading.bom_length)?.to_vec(), String::new());
        for (range, text) in edits {
            edited.extend(rest.split_off(..width(done..range.start)?)?);
            rest.split_off(..width(range.clone())?)?;
            edited.extend(self.encode(text));
            expected.extend([&self.text[done..range.start], text]);
            done = range.end;
        }
        edited.extend(rest);
        expected += &self.text[done..];
        (encoding::read(&edited, self.reading.declared).0 == expected).then_some(edited)
    }

    pub fn encoding(&self) -> &'static Encoding {
        self.reading.encoding
    }

    /// The likely encoding, where some characters of `text` are a guess.
    pub fn likely_encoding(&self) -> Option<&'static Encoding> {
        (!self.reading.doubtful.is_empty()).then_some(self.reading.likely)
    }

    /// The characters that are a guess, with their offsets.
    pub fn doubtful_characters(&self) -> impl Iterator<Item = (usize, char)> {
        let count = self.reading.doubtful.last().map_or(0, |last| last + 1);
        let outside_ascii = self.text.char_indices().filter(|(_, c)| !c.is_ascii()).take(count).enumerate();
        outside_ascii.filter(|(number, _)| self.reading.doubtful.binary_search(number).is_ok()).map(|(_, found)| found)
    }

    /// `text` in this file's encoding.
    fn encode(&self, text: &str) -> Vec<u8> {
        if self.encoding() == UTF_16LE {
            text.encode_utf16().flat_map(u16::to_le_bytes).collect()
        } else if self.encoding() == UTF_16BE {
            text.encode_utf16().flat_map(u16::to_be_bytes).collect()
        } else {
            self.encoding().encode(text).0.into_owned()
        }
    }

    pub fn line_start(&self, offset: usize) -> usize {
        memchr::memrchr2(b'\n', b'\r', &self.text.as_bytes()[..offset]).map_or(0, |at| at + 1)
    }

    /// From 1.
    pub fn line(&self, offset: usize) -> usize {
        let bytes = self.text.as_bytes();
        let is_end = |&at: &usize| bytes[at] == b'\n' || bytes.get(at + 1) != Some(&b'\n');
        let ends = self.line_ends.get_or_init(|| memchr::memchr2_iter(b'\n', b'\r', bytes).filter(is_end).collect());
        ends.partition_point(|&end| end < offset) + 1
    }

    /// The line and the column in characters, both from 1.
    pub fn position(&self, offset: usize) -> (usize, usize) {
        (self.line(offset), self.text[self.line_start(offset)..offset].chars().count() + 1)
    }
}

/// A stretch of a source file.
#[derive(Clone, Debug)]
pub struct Span {
    pub source: Arc<Source>,
    pub range: Range<usize>,
}

impl Span {
    /// Parsers report offsets past the end and inside characters; both are moved to a valid place.
    pub fn new(source: &Arc<Source>, range: Range<usize>) -> Self {
        let start = source.text.floor_char_boundary(range.start);
        let end = source.text.ceil_char_boundary(range.end.max(start));
        Self { source: Arc::clone(source), range: start..end }
    }

    pub fn text(&self) -> &str {
        &self.source.text[self.range.clone()]
    }
}

/// A name, with the place that gave it.
#[derive(Clone, Debug)]
pub struct Name {
    pub text: String,
    pub span: Span,
}

#[cfg(test)]
mod tests {
    use super::*;

    const TEXT: &str = "<a>café €</a>";

    fn decode(bytes: &[u8]) -> Source {
        Source::decode(String::new(), None, bytes)
    }

    #[test]
    fn every_common_encoding_gives_the_same_text_and_is_edited_in_place() {
        let little: Vec<u8> = TEXT.encode_utf16().flat_map(u16::to_le_bytes).collect();
        let big: Vec<u8> = TEXT.encode_utf16().flat_map(u16::to_be_bytes).collect();
        for bytes in [
            TEXT.as_bytes().to_vec(),
            [b"\xef\xbb\xbf", TEXT.as_bytes()].concat(),
            [b"\xff\xfe", &little[..]].concat(),
            [b"\xfe\xff", &big[..]].concat(),
            little,
            big,
            b"<a>caf\xe9 \x80</a>".to_vec(),
            b"<a>caf\xe9 \xe2\x82\xac</a>".to_vec(),
        ] {
            let source = decode(&bytes);
            assert_eq!(source.text, TEXT);
            let edited = source.splice(&bytes, &[(1..2, "b"), (TEXT.len() - 2..TEXT.len() - 1, "b")]).unwrap();
            assert_eq!(decode(&edited).text, "<b>café €</b>");
            let changed = bytes.iter().zip(&edited).filter(|(old, new)| old != new).count();
            assert_eq!((changed, edited.len()), (2, bytes.len()));
        }
    }

    #[test]
    fn a_declared_legacy_encoding_is_honoured_unless_the_bytes_are_utf8() {
        assert!(decode(b"\n<?xml version='1.0' encoding='ISO-8859-2'?>\xb3").text.ends_with('ł'));
        assert!(decode("<?xml version='1.0' encoding='windows-1252'?>é".as_bytes()).text.ends_with("?>é"));
        assert!(decode(b"<?xml version='1.0' encoding='utf-8'?>\xe9").text.ends_with("?>é"));
    }

    #[test]
    fn positions_count_each_kind_of_line_ending_once() {
        let source = Source::new("", "a\r\nb\rc\néd");
        assert_eq!(source.position(source.text.len() - 1), (4, 2));
    }
}
