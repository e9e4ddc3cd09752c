//! Replaces a file so that readers see the old content or the new, never a part.

use std::fs;
use std::io::{self, Write};
use std::path::Path;
use std::time::Duration;

/// Windows cannot replace a file that is open, if only for the moment that a server or a virus scanner looks at it.
const RENAME_RETRIES: usize = if cfg!(windows) { 20 } else { 0 };
const RETRY_PAUSE: Duration = Duration::from_millis(70);

/// Writes through a temporary file in `staging`, which must be on the same file system as `path`.
pub fn replace_via(staging: &Path, path: &Path, parts: &[&[u8]]) -> io::Result<()> {
    write_via(staging, path, |file| parts.iter().try_for_each(|part| file.write_all(part)))
}

fn write_via(staging: &Path, path: &Path, write: impl FnOnce(&mut fs::File) -> io::Result<()>) -> io::Result<()> {
    // Opened by hand because a temporary file is private by default, and a web server must read these.
    let mut file = tempfile::Builder::new().prefix(".adfpack-").make_in(staging, |path| fs::File::create_new(path))?;
    write(file.as_file_mut())?;
    if let Ok(previous) = fs::metadata(path) {
        file.as_file().set_permissions(previous.permissions())?;
    }
    for pause in std::iter::repeat_n(RETRY_PAUSE, RENAME_RETRIES) {
        let Err(failure) = file.persist(path) else { return Ok(()) };
        file = failure.file;
        std::thread::sleep(pause);
    }
    file.persist(path).map(drop).map_err(|failure| failure.error)
}

/// Writes a file that the user named, through a symbolic link or to a device if it is one.
pub fn replace(path: &Path, content: &[u8]) -> io::Result<()> {
    replace_with(path, |file| file.write_all(content))
}

/// The same, for content that is too large to hold.
pub fn replace_with(path: &Path, write: impl FnOnce(&mut fs::File) -> io::Result<()>) -> io::Result<()> {
    if fs::metadata(path).is_ok_and(|existing| !existing.is_file()) {
        return write(&mut fs::File::create(path)?);
    }
    let path = fs::canonicalize(path).or_else(|_| std::path::absolute(path))?;
    let folder = path.parent().unwrap_or(&path);
    fs::create_dir_all(folder)?;
    write_via(folder, &path, write)
}
