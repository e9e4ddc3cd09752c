//! Text files as people save them, and places in them. All decoding happens here.

mod encoding;

use std::ops::Range;
use std::path::PathBuf;
use std::sync::Arc;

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
        Self { name, text, disk_path, reading }
    }

    pub fn new(name: impl Into<String>, text: impl Into<String>) -> Self {
        Self { name: name.into(), text: text.into(), disk_path: None, reading: Reading::default() }
    }

    /// Whether `bytes` are this file as it was read.
    pub fn is_read_from(&self, bytes: &[u8]) -> bool {
        encoding::read(bytes, self.reading.declared).0 == self.text
    }

    /// Replaces stretches of the text, which are in order, in the file's `bytes`, and keeps every other byte.
    /// Gives `None` if the encoding does not allow that.
    pub fn splice(&self, bytes: &[u8], edits: &[(Range<usize>, &str)]) -> Option<Vec<u8>> {
        let (mut bytes, mut expected) = (bytes.to_vec(), self.text.clone());
        for (range, text) in edits.iter().rev() {
            let in_file = self.file_offset(range.start)..self.file_offset(range.end);
            bytes.get(in_file.clone())?;
            bytes.splice(in_file, self.encode(text));
            expected.replace_range(range.clone(), text);
        }
        (encoding::read(&bytes, self.reading.declared).0 == expected).then_some(bytes)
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

    /// Where an offset into `text` lies among the file's own bytes.
    fn file_offset(&self, offset: usize) -> usize {
        let strays = self.doubtful_characters().take_while(|&(at, _)| self.reading.has_strays && at < offset);
        let widening: usize = strays.map(|(_, stray)| stray.len_utf8() - 1).sum();
        self.reading.bom_length + self.encode(&self.text[..offset]).len() - widening
    }

    pub fn line_start(&self, offset: usize) -> usize {
        memchr::memrchr2(b'\n', b'\r', &self.text.as_bytes()[..offset]).map_or(0, |at| at + 1)
    }

    /// The line and the column in characters, both from 1.
    pub fn position(&self, offset: usize) -> (usize, usize) {
        let bytes = self.text.as_bytes();
        let breaks = memchr::memchr2_iter(b'\n', b'\r', &bytes[..offset])
            .filter(|&at| bytes[at] == b'\n' || bytes.get(at + 1) != Some(&b'\n'));
        (breaks.count() + 1, self.text[self.line_start(offset)..offset].chars().count() + 1)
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
    fn every_common_encoding_gives_the_same_text_and_maps_offsets_back() {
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
            assert_eq!(bytes[source.file_offset(TEXT.len() - 4)..], source.encode("</a>"));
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
