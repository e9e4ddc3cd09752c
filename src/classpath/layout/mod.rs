//! Recognises the form of an application, and finds its web roots, sources and libraries.

mod archives;
mod conventions;
pub mod installation;
pub mod jdeveloper;
pub mod maven;
mod on_disk;
mod outline;
mod projects;

use std::path::{Path, PathBuf};

pub use archives::{modules_of, split_module};
pub use conventions::{is_application, source_folder};

use super::{Classpath, FEATURES_FILE, Role, Root, path};
use crate::base::diagnostics::{Code, Diagnostic, Diagnostics, Result};
use archives::Unpacker;
use projects::Projects;

pub fn discover(application: &Path, extras: &[PathBuf], diagnostics: &mut Diagnostics) -> Result<Classpath> {
    let mut classpath = Classpath::default();
    let mut projects = Projects::default();
    let (location, module) = split_module(application);
    match projects.choose(location, diagnostics)? {
        Some(project) => projects.add(project, Role::WebRoot, &mut classpath, diagnostics)?,
        None => add_deployable(location, module, &mut Unpacker::new(&mut classpath, diagnostics))?,
    }
    for entry in extras {
        let known: Vec<String> = classpath.roots().map(|(_, root)| root.name().to_owned()).collect();
        match projects.at(entry, diagnostics) {
            Some(project) => projects.add(project, Role::SharedWebRoot, &mut classpath, diagnostics)?,
            None => Unpacker::new(&mut classpath, diagnostics).add_library(Root::open(entry)?)?,
        }
        let is_new = |root: &&Root| known.iter().all(|name| name != root.name());
        let added = classpath.roots().map(|(_, root)| root).filter(is_new).cloned().collect();
        classpath.extras.push((entry.clone(), added));
    }
    projects.note_absent(diagnostics);
    Ok(classpath)
}

/// A WAR, an EAR or a jar, packed or exploded.
fn add_deployable(location: &Path, module: Option<&str>, unpacker: &mut Unpacker) -> Result<()> {
    let root = Root::open(location)?;
    if module.is_some() || is_enterprise_application(&root) {
        return unpacker.add_enterprise_application(&root, module);
    }
    if path::has_extension(root.name(), &["jar"]) {
        unpacker.classpath.add(Role::Sources, root);
        return Ok(());
    }
    if location.is_dir() && !is_application(location) {
        unpacker.diagnostics.push(unmarked_folder(location));
    }
    unpacker.add_web_application(root, Role::WebRoot)
}

pub fn is_enterprise_application(root: &Root) -> bool {
    path::has_extension(root.name(), &["ear"]) || root.file("META-INF/application.xml").is_some()
}

fn unmarked_folder(folder: &Path) -> Diagnostic {
    let help = match on_disk::children(folder).into_iter().find(|child| is_application(child)) {
        Some(child) => format!("did you mean {}?", child.display()),
        None => "`adfpack init` starts an application".to_owned(),
    };
    let marks = format!(".jws, .jpr, WEB-INF, public_html, src/main/webapp or {FEATURES_FILE}");
    Diagnostic::warning(Code::BadApplication, format!("{} has no {marks}", folder.display())).help(help)
}
