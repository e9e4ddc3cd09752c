//! The sources of the scripts and style sheets that pages load, for `--watch` in front of an upstream server.

use bytes::Bytes;

use crate::base::{limits, media};
use crate::classpath::{File, Role, Root};
use crate::project::Project;
use crate::server::StaticFiles;

pub struct PageScripts {
    /// In the order in which they are searched. Oracle's jars and the built-in runtime are not among them.
    roots: Vec<(Role, Root)>,
    prefixes: Vec<String>,
}

impl PageScripts {
    pub fn of(project: &Project) -> Self {
        let roots = project.classpath.roots().filter(|(role, _)| !matches!(role, Role::Installed | Role::Builtin));
        Self {
            roots: roots.map(|(role, root)| (role, root.clone())).collect(),
            prefixes: project.settings.prefixes.clone(),
        }
    }

    /// Looks where the application's server would, in its order. What a library's jar holds is left to that server.
    fn find(&self, path: &str) -> Option<File<'_>> {
        let search = |roles: [Role; 2], path: &str| {
            let mut roots = self.roots.iter().filter(|(role, _)| roles.contains(role));
            roots.find_map(|(role, root)| Some((*role, root.file(path)?)))
        };
        let on_classpath = |path: String| search([Role::Sources, Role::Library], &path);
        let is_below = |prefix: &String| path.strip_prefix(prefix).is_some_and(|rest| rest.starts_with('/'));
        let loaded = || self.prefixes.iter().any(is_below).then(|| on_classpath(format!("META-INF/{path}")))?;
        let in_web_root = || search([Role::WebRoot, Role::SharedWebRoot], path);
        let in_fragment =
            || on_classpath(format!("META-INF/resources/{}", path.strip_prefix("resources/").unwrap_or(path)));
        let (role, file) = media::is_public(path).then(|| loaded().or_else(in_web_root).or_else(in_fragment))??;
        (role != Role::Library || !file.is_archived()).then_some(file)
    }
}

impl StaticFiles for PageScripts {
    fn contains(&self, path: &str) -> bool {
        self.find(path).is_some()
    }

    fn read(&self, path: &str) -> Option<Bytes> {
        let file = self.find(path)?;
        // Judged by where a link leads, so that it cannot lend a public name to a private file.
        let real_path = file.real_path()?;
        let is_public =
            media::is_script_or_style(&real_path) && (real_path == file.path || media::is_public(&real_path));
        is_public.then(|| file.read(limits::RESOURCE_BYTES).ok())?
    }
}
