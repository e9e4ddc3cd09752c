//! Zip archives, on disk or inside one another, read from many threads without unpacking.

use std::fs::File;
use std::io::{self, BufReader, Cursor, Read, Seek, SeekFrom, Write};
use std::path::Path;
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Arc, Mutex, PoisonError};

use zip::ZipArchive;

use super::path;
use crate::base::limits;

pub struct Archive {
    /// Clones share the table of contents and have a position of their own.
    zip: ZipArchive<Reader>,
}

pub struct Entry {
    pub path: String,
    pub index: usize,
    pub size: u64,
}

/// How much of the archives inside archives has been unpacked.
#[derive(Default)]
pub struct UnpackingBudget(AtomicU64);

impl UnpackingBudget {
    /// Gives the total, unless that would pass the limit.
    pub fn spend(&self, bytes: u64) -> Option<u64> {
        let add = |spent: u64| spent.checked_add(bytes).filter(|&total| total <= limits::NESTED_ARCHIVE_BYTES);
        self.0.fetch_update(Ordering::Relaxed, Ordering::Relaxed, add).ok().and_then(add)
    }

    pub fn refund(&self, bytes: u64) {
        self.0.fetch_sub(bytes, Ordering::Relaxed);
    }
}

impl Archive {
    pub fn open(path: &Path) -> io::Result<Self> {
        Self::from_file(File::open(path)?)
    }

    pub fn from_file(file: File) -> io::Result<Self> {
        let shared = SharedFile { length: file.metadata()?.len(), file: Arc::new(Mutex::new(file)), position: 0 };
        Ok(Self { zip: ZipArchive::new(Reader::Disk(BufReader::new(shared)))? })
    }

    pub fn from_bytes(bytes: bytes::Bytes) -> io::Result<Self> {
        Ok(Self { zip: ZipArchive::new(Reader::Memory(Cursor::new(bytes)))? })
    }

    /// The plain files. Links, and names that lead out of the archive, are not among them.
    pub fn entries(&self) -> impl Iterator<Item = Entry> {
        (0..self.zip.len()).filter_map(|index| {
            let entry =
                self.zip.by_index_data(index).ok().filter(|entry| !entry.is_dir() && !is_link(entry.unix_mode()))?;
            // Some tools write UTF-8 names without setting the flag that says so.
            let name = str::from_utf8(entry.name_raw()).map(Into::into).or_else(|_| entry.name()).ok()?;
            Some(Entry { path: path::normalise(&name)?, index, size: entry.size() })
        })
    }

    /// Reads an entry, trusting its stated `size` only as an upper bound.
    pub fn read(&self, index: usize, size: u64) -> io::Result<Vec<u8>> {
        let mut bytes = Vec::new();
        bytes.try_reserve_exact(size as usize + 1)?;
        self.copy(index, size, &mut bytes).map(|()| bytes)
    }

    pub fn copy(&self, index: usize, size: u64, sink: &mut impl Write) -> io::Result<()> {
        if io::copy(&mut self.zip.clone().by_index(index)?.take(size + 1), sink)? > size {
            return Err(io::Error::other("the entry is larger than the archive says"));
        }
        sink.flush()
    }

    pub fn read_head(&self, index: usize, length: u64) -> io::Result<Vec<u8>> {
        let mut bytes = Vec::new();
        self.zip.clone().by_index(index)?.take(length).read_to_end(&mut bytes)?;
        Ok(bytes)
    }
}

/// All bits of the type count: some Java tools set every one of them on a plain file, as in the mode 0177777.
fn is_link(mode: Option<u32>) -> bool {
    mode.is_some_and(|mode| mode & 0o170_000 == 0o120_000)
}

enum Reader {
    Disk(BufReader<SharedFile>),
    Memory(Cursor<bytes::Bytes>),
}

impl Clone for Reader {
    fn clone(&self) -> Self {
        match self {
            Self::Disk(reader) => Self::Disk(BufReader::new(reader.get_ref().clone())),
            Self::Memory(cursor) => Self::Memory(cursor.clone()),
        }
    }
}

impl Read for Reader {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        match self {
            Self::Disk(reader) => reader.read(buffer),
            Self::Memory(cursor) => cursor.read(buffer),
        }
    }
}

impl Seek for Reader {
    fn seek(&mut self, target: SeekFrom) -> io::Result<u64> {
        match self {
            Self::Disk(reader) => reader.seek(target),
            Self::Memory(cursor) => cursor.seek(target),
        }
    }

    /// The default would seek, and so empty the buffer once for each entry of the table of contents.
    fn stream_position(&mut self) -> io::Result<u64> {
        match self {
            Self::Disk(reader) => reader.stream_position(),
            Self::Memory(cursor) => cursor.stream_position(),
        }
    }
}

/// One open file with a position for each clone.
#[derive(Clone)]
struct SharedFile {
    file: Arc<Mutex<File>>,
    length: u64,
    position: u64,
}

impl Read for SharedFile {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let mut file = self.file.lock().unwrap_or_else(PoisonError::into_inner);
        file.seek(SeekFrom::Start(self.position))?;
        let count = file.read(buffer)?;
        self.position += count as u64;
        Ok(count)
    }
}

impl Seek for SharedFile {
    fn seek(&mut self, target: SeekFrom) -> io::Result<u64> {
        let position = match target {
            SeekFrom::Start(position) => Some(position),
            SeekFrom::End(offset) => self.length.checked_add_signed(offset),
            SeekFrom::Current(offset) => self.position.checked_add_signed(offset),
        };
        self.position = position.ok_or(io::ErrorKind::InvalidInput)?;
        Ok(self.position)
    }
}
