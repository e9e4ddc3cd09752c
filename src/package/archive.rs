//! Writes the new archive. What does not change is copied without being unpacked.

use std::collections::HashSet;
use std::fs::{self, File};
use std::io::{self, BufReader, BufWriter, Read, Seek, Write};
use std::path::Path;

use jiff::Timestamp;
use jiff::tz::TimeZone;
use walkdir::WalkDir;
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, DateTime, ZipArchive, ZipWriter};

use super::changes::Files;
use crate::classpath::path;

const MANIFEST: &str = "META-INF/MANIFEST.MF";
const BUFFER_BYTES: usize = 1 << 18;
const ARCHIVES: [&str; 4] = ["jar", "war", "mar", "ear"];

/// `label` is what the names of the input's files start with.
pub fn write(input: &Path, label: &str, files: &Files, output: &mut File) -> io::Result<()> {
    if input.is_dir() {
        from_folder(input, label, files, output)
    } else {
        from_archive(File::open(input)?, label, files, output)
    }
}

/// An archive of just these files, such as the source maps.
pub fn write_alone(files: &Files, output: &mut File) -> io::Result<()> {
    Builder::new(output, "", files, DateTime::default()).finish()
}

fn from_archive(input: File, label: &str, files: &Files, output: &mut File) -> io::Result<()> {
    let mut input = ZipArchive::new(BufReader::with_capacity(BUFFER_BYTES, input))?;
    let mut entries = Vec::new();
    for index in 0..input.len() {
        let entry = input.by_index_data(index)?;
        let name = str::from_utf8(entry.name_raw()).map(Into::into).or_else(|_| entry.name())?;
        entries.push((index, path::normalise(&name).unwrap_or_default(), entry.last_modified()));
    }
    entries.sort_by_key(|(_, name, _)| name != MANIFEST);
    let newest = entries.iter().filter_map(|&(.., modified)| modified).max();
    let mut builder = Builder::new(output, label, files, newest.unwrap_or_default());
    builder.zip.set_raw_comment(input.comment().into())?;
    for (index, name, _) in &entries {
        if !builder.is_changed(name) {
            builder.zip.raw_copy_file(input.by_index_raw(*index)?)?;
        } else {
            builder.add_changed(name, &mut input.by_index(*index)?)?;
        }
    }
    builder.finish()
}

fn from_folder(folder: &Path, label: &str, files: &Files, output: &mut File) -> io::Result<()> {
    let mut entries = Vec::new();
    for entry in WalkDir::new(folder).min_depth(1).follow_links(true).sort_by_file_name() {
        let entry = entry?;
        let relative = entry.path().strip_prefix(folder).ok().and_then(Path::to_str);
        let name = relative
            .ok_or_else(|| io::Error::other(format!("the name of {} is not Unicode", entry.path().display())))?;
        entries.push((name.replace(std::path::MAIN_SEPARATOR, "/"), fs::metadata(entry.path())?, entry.into_path()));
    }
    entries.sort_by_key(|(name, ..)| name != MANIFEST);
    let newest = entries.iter().map(|(_, metadata, _)| time_of(metadata)).max();
    let mut builder = Builder::new(output, label, files, newest.unwrap_or_default());
    for (name, metadata, place) in &entries {
        if metadata.is_dir() {
            builder.zip.add_directory(name, options_at(time_of(metadata)))?;
        } else if metadata.is_file() && builder.is_changed(name) {
            builder.add_changed(name, &mut File::open(place)?)?;
        } else if metadata.is_file() {
            builder.add(name, time_of(metadata), metadata.len(), &mut File::open(place)?)?;
        }
    }
    builder.finish()
}

/// A file keeps its time, since servers make `Last-Modified` from it.
fn time_of(metadata: &fs::Metadata) -> DateTime {
    let convert = || {
        let time = TimeZone::UTC.to_datetime(Timestamp::try_from(metadata.modified().ok()?).ok()?);
        let [month, day, hour, minute, second] =
            [time.month(), time.day(), time.hour(), time.minute(), time.second()].map(i8::unsigned_abs);
        DateTime::from_date_and_time(time.year().try_into().ok()?, month, day, hour, minute, second).ok()
    };
    convert().unwrap_or_default()
}

/// The system is named so that Windows writes the same bytes.
fn options_at(time: DateTime) -> SimpleFileOptions {
    SimpleFileOptions::default().system(zip::System::Unix).last_modified_time(time)
}

struct Builder<'a> {
    zip: ZipWriter<BufWriter<&'a mut File>>,
    label: &'a str,
    files: &'a Files,
    /// For all that changes: the newest of the input, so that a server compiles a page again whenever a script's hash moves.
    time: DateTime,
    replaced: HashSet<String>,
}

impl<'a> Builder<'a> {
    fn new(output: &'a mut File, label: &'a str, files: &'a Files, time: DateTime) -> Self {
        let zip = ZipWriter::new(BufWriter::with_capacity(BUFFER_BYTES, output));
        Self { zip, label, files, time, replaced: HashSet::new() }
    }

    /// The changed files whose names start so, without that start.
    fn below(&self, start: String) -> impl Iterator<Item = (&'a str, &'a Vec<u8>)> + use<'a> {
        let files = self.files.range(start.clone()..);
        files.map_while(move |(name, bytes)| Some((name.strip_prefix(&start)?, bytes)))
    }

    fn is_changed(&self, name: &str) -> bool {
        self.files.contains_key(&format!("{}{name}", self.label))
            || (path::has_extension(name, &ARCHIVES) && self.below(format!("{}{name}!/", self.label)).next().is_some())
    }

    fn add_changed(&mut self, name: &str, old: &mut impl Read) -> io::Result<()> {
        self.replaced.insert(name.to_owned());
        if let Some(bytes) = self.files.get(&format!("{}{name}", self.label)) {
            return self.add(name, self.time, bytes.len() as u64, &mut &bytes[..]);
        }
        let (mut unpacked, mut rewritten) = (tempfile::tempfile()?, tempfile::tempfile()?);
        io::copy(&mut BufReader::with_capacity(BUFFER_BYTES, old), &mut unpacked)?;
        from_archive(unpacked, &format!("{}{name}!/", self.label), self.files, &mut rewritten)?;
        rewritten.rewind()?;
        self.add(name, self.time, rewritten.metadata()?.len(), &mut rewritten)
    }

    fn add(&mut self, name: &str, time: DateTime, size: u64, content: &mut impl Read) -> io::Result<()> {
        let method =
            if path::has_extension(name, &ARCHIVES) { CompressionMethod::Stored } else { CompressionMethod::Deflated };
        let options = options_at(time).compression_method(method);
        self.zip.start_file(name, options.large_file(size > u64::from(u32::MAX / 2)))?;
        io::copy(&mut BufReader::with_capacity(BUFFER_BYTES, content), &mut self.zip).map(drop)
    }

    /// Adds the files that are new.
    fn finish(mut self) -> io::Result<()> {
        for (name, bytes) in self.below(self.label.to_owned()) {
            let outermost = name.split_once("!/").map_or(name, |(archive, _)| archive);
            if !self.replaced.contains(name) && !self.replaced.contains(outermost) {
                self.add(name, self.time, bytes.len() as u64, &mut &bytes[..])?;
            }
        }
        self.zip.finish()?.flush()
    }
}
