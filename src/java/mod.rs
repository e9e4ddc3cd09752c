//! What the application's Java code gives away without being run: its string literals and its superclasses.

pub mod class_file;
pub mod source_file;
mod summary;

pub use summary::Summary;

use crate::base::{limits, parallel};
use crate::classpath::{Classpath, File, Root, path};

/// Longer chains are circles.
const ANCESTORS_FOLLOWED: usize = 16;

/// `None` for a file that is not Java, or cannot be read.
pub fn summarise(file: File) -> Option<Summary> {
    if path::has_extension(file.path, &["java"]) {
        Some(source_file::read(&file.read_text().ok()?.text))
    } else if path::has_extension(file.path, &["class"]) {
        class_file::read(&file.read(limits::TEXT_BYTES).ok()?)
    } else {
        None
    }
}

/// A class by its qualified name, and then its superclasses as far as they are on the classpath.
pub fn lineage(classpath: &Classpath, class: &str) -> Vec<Summary> {
    let find = |class: &str| {
        let paths = ["java", "class"].map(|extension| format!("{}.{extension}", class.replace('.', "/")));
        classpath.java_roots().find_map(|root| paths.iter().find_map(|path| summarise(root.file(path)?)))
    };
    std::iter::successors(find(class), |known| find(known.superclass.as_ref()?)).take(ANCESTORS_FOLLOWED).collect()
}

/// Every string literal of the application and of its libraries that hold pages, sorted.
pub fn all_literals(classpath: &Classpath) -> Vec<String> {
    let is_application =
        |root: &&Root| !path::has_extension(root.name(), &["jar"]) || root.files().any(|file| path::is_page(file.path));
    let files = classpath.java_roots().filter(is_application).flat_map(|root| root.files());
    let files: Vec<File> = files.filter(|file| path::has_extension(file.path, &["java", "class"])).collect();
    let summaries = parallel::largest_first(&files, |_| 0, |&file| summarise(file));
    let mut literals: Vec<_> = summaries.into_iter().flatten().flat_map(|it| it.literals).map(|it| it.text).collect();
    literals.sort_unstable();
    literals.dedup();
    literals
}
