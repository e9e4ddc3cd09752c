//! Which files of an archive may be changed.

use crate::classpath::{Classpath, Role, Root, path};
use crate::project::{Project, is_oracle_jar};

/// How a manifest shows that its jar is Oracle's. One that JDeveloper builds for an application has none of these.
const ORACLE_MARKS: [&str; 4] = ["-Vendor: Oracle", "Oracle-Version:", "Oracle-Label:", "Oracle-Build"];

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Obstacle {
    Signed,
    Framework,
    Outside,
}

impl Obstacle {
    pub fn reason(self) -> &'static str {
        match self {
            Self::Signed => "in a signed jar",
            Self::Framework => "in a jar of the framework",
            Self::Outside => "outside this WAR",
        }
    }
}

pub struct Ownership {
    /// What the names of a root's files start with, and what keeps them as they are.
    roots: Vec<(String, Obstacle)>,
}

impl Ownership {
    /// `scope` is what the names of the files start with that belong to this application alone.
    pub fn new(project: &Project, scope: &str) -> Self {
        let obstacle = |(role, root): (Role, &Root)| {
            let obstacle = match role {
                _ if !root.name_of("").starts_with(scope) || is_extra(&project.classpath, root) => Obstacle::Outside,
                Role::Installed => Obstacle::Framework,
                Role::Library if is_frameworks(project, root) => Obstacle::Framework,
                _ if is_signed(root) => Obstacle::Signed,
                _ => return None,
            };
            Some((root.name_of(""), obstacle))
        };
        Self { roots: project.classpath.roots().filter_map(obstacle).collect() }
    }

    pub fn obstacle_to(&self, file_name: &str) -> Option<Obstacle> {
        self.roots.iter().find(|(start, _)| file_name.starts_with(start)).map(|&(_, obstacle)| obstacle)
    }
}

pub fn is_signed(root: &Root) -> bool {
    root.files_under("META-INF/")
        .any(|file| file.path.matches('/').count() == 1 && path::has_extension(file.path, &["sf"]))
}

fn is_extra(classpath: &Classpath, root: &Root) -> bool {
    classpath.extras.iter().flat_map(|(_, roots)| roots).any(|extra| extra.name() == root.name())
}

fn is_frameworks(project: &Project, jar: &Root) -> bool {
    let manifest = jar.file("META-INF/MANIFEST.MF").and_then(|file| file.read_text().ok());
    is_oracle_jar(jar)
        || jar.file_name().starts_with("trinidad-")
        || project.framework.roots.iter().any(|name| name == jar.name())
        || manifest.is_some_and(|manifest| ORACLE_MARKS.iter().any(|mark| manifest.text.contains(mark)))
}
