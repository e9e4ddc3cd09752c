//! The folders that JDeveloper and Maven use unless a project file says otherwise.

use std::path::{Path, PathBuf};

use super::on_disk;
use super::outline::Outline;
use crate::classpath::FEATURES_FILE;

pub struct Conventions {
    /// Any of these folders marks a project of this kind.
    markers: &'static [&'static str],
    web_root: &'static str,
    sources: &'static [&'static str],
    java_sources: &'static [&'static str],
}

pub const MAVEN: Conventions = Conventions {
    markers: &["src/main/webapp", "src/main/resources"],
    web_root: "src/main/webapp",
    sources: &["src/main/resources", "src/main/javascript"],
    java_sources: &["src/main/java"],
};

pub const JDEVELOPER: Conventions = Conventions {
    markers: &["public_html", "src/META-INF"],
    web_root: "public_html",
    sources: &["src", "adfmsrc", "classes"],
    java_sources: &[],
};

impl Conventions {
    pub fn of(folder: &Path) -> Option<&'static Self> {
        let is_marked = |kind: &&Self| kind.markers.iter().any(|marker| folder.join(marker).is_dir());
        [&MAVEN, &JDEVELOPER].into_iter().find(is_marked).filter(|_| !folder.join("WEB-INF").is_dir())
    }

    pub fn outline(&self, folder: &Path) -> Outline {
        let inside = |names: &[&str]| names.iter().map(|name| folder.join(name)).collect();
        Outline {
            origin: folder.to_owned(),
            web_roots: inside(&[self.web_root]),
            sources: inside(self.sources),
            java_sources: inside(self.java_sources),
            ..Outline::default()
        }
    }
}

/// Whether a folder has the marks of an application or a component library.
pub fn is_application(folder: &Path) -> bool {
    Conventions::of(folder).is_some()
        || folder.join("WEB-INF").is_dir()
        || folder.join(FEATURES_FILE).is_file()
        || ["jws", "jpr"].iter().any(|extension| !on_disk::files_of_type(folder, extension).is_empty())
}

/// The folder in which a new class of this application belongs.
pub fn source_folder(application: &Path) -> PathBuf {
    match Conventions::of(application) {
        Some(kind) => application.join(kind.sources[0]),
        None if application.join(FEATURES_FILE).is_file() => application.to_owned(),
        None => application.join("WEB-INF/classes"),
    }
}
