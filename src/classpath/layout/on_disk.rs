//! Paths as project files write them, which is often on Windows.

use std::path::{Component, Path, PathBuf};

use percent_encoding::percent_decode_str;

use crate::base::limits;
use crate::classpath::path;

/// Sorted. A folder that cannot be read has none.
pub fn children(folder: &Path) -> Vec<PathBuf> {
    let listed = if folder.as_os_str().is_empty() { Path::new(".") } else { folder };
    let entries = std::fs::read_dir(listed).into_iter().flatten().flatten();
    let mut children: Vec<_> = entries.map(|entry| folder.join(entry.file_name())).collect();
    children.sort();
    children
}

pub fn is_file_of_type(file: &Path, extension: &str) -> bool {
    let name = file.file_name().unwrap_or_default().to_string_lossy();
    path::has_extension(&name, &[extension]) && !name.starts_with("._") && file.is_file()
}

pub fn files_of_type(folder: &Path, extension: &str) -> Vec<PathBuf> {
    children(folder).into_iter().filter(|child| is_file_of_type(child, extension)).collect()
}

pub fn folder_of(file: &Path) -> &Path {
    file.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

/// What two spellings of one file have in common.
pub fn identity(path: &Path) -> PathBuf {
    std::fs::canonicalize(path).unwrap_or_else(|_| path.to_owned())
}

/// Follows a path or a `file:` URL from `folder`, with either slash and, failing that, in any letter case.
pub fn follow(folder: &Path, written: &str) -> PathBuf {
    let slashed = written[..written.floor_char_boundary(limits::PATH_BYTES)].trim().replace('\\', "/");
    let plain = slashed.trim_start_matches("jar:").trim_start_matches("file:");
    let plain = plain.split_once("!/").map_or(plain, |(archive, _)| archive);
    let from_drive = Some(plain.trim_start_matches('/')).filter(|rest| rest.get(1..3) == Some(":/"));
    let relative = Path::new(from_drive.unwrap_or(plain));
    let mut found = if relative.has_root() || from_drive.is_some() { PathBuf::new() } else { folder.to_owned() };
    for component in relative.components() {
        match component {
            Component::CurDir => {}
            Component::ParentDir if found.file_name().is_some() && !found.is_symlink() => drop(found.pop()),
            Component::Normal(name) if !found.join(name).exists() => {
                let wanted = percent_decode_str(&name.to_string_lossy()).decode_utf8_lossy().to_lowercase();
                let is_wanted =
                    |child: &PathBuf| child.file_name().is_some_and(|it| it.to_string_lossy().to_lowercase() == wanted);
                found = children(&found).into_iter().find(is_wanted).unwrap_or_else(|| found.join(name));
            }
            _ => found.push(component),
        }
    }
    if found.as_os_str().is_empty() { ".".into() } else { found }
}
