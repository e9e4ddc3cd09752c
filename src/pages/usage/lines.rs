//! The lines of a log file, however it is packed, encoded and ended.

use std::fs::File;
use std::io::{self, BufRead, BufReader};
use std::path::Path;

use crate::base::limits;

/// Of a line past the limit, only the start is given.
pub fn for_each(log: &Path, mut read: impl FnMut(&str)) -> io::Result<()> {
    let mut input: Box<dyn BufRead> = Box::new(BufReader::new(File::open(log)?));
    if input.fill_buf()?.starts_with(b"\x1f\x8b") {
        input = Box::new(BufReader::new(flate2::bufread::MultiGzDecoder::new(input)));
    }
    let is_utf16 =
        matches!(input.fill_buf()?, [0xff, 0xfe, ..] | [0xfe, 0xff, ..] | [1..=0x7f, 0, ..] | [0, 1..=0x7f, ..]);
    let (mut line, mut last_end) = (Vec::new(), b'\n');
    loop {
        let buffer = input.fill_buf()?;
        let end = memchr::memchr2(b'\n', b'\r', buffer).map(|at| (at, buffer[at]));
        let text = &buffer[..end.map_or(buffer.len(), |(at, _)| at)];
        let room = limits::LOG_LINE_BYTES as usize - line.len();
        // Logs are ASCII, so that is all that there is to decoding what PowerShell saves.
        line.extend(text.iter().filter(|byte| !is_utf16 || (1..0x80).contains(*byte)).take(room));
        let (is_at_end, length) = (buffer.is_empty(), text.len());
        input.consume(length + usize::from(end.is_some()));
        match end {
            Some((_, b'\n')) if last_end == b'\r' && line.is_empty() => last_end = b'\n',
            Some((_, end)) => {
                read(&String::from_utf8_lossy(&line));
                line.clear();
                last_end = end;
            }
            None if is_at_end && line.is_empty() => return Ok(()),
            None if is_at_end => read(&String::from_utf8_lossy(&std::mem::take(&mut line))),
            None => {}
        }
    }
}
