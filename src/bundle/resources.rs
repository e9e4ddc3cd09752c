//! The files of the resource loader: `META-INF/<prefix>/…` on the classpath, else `<prefix>/…` in the web root.

use std::collections::BTreeMap;

use super::asset::Asset;
use super::{LOADER_URL, PARTITION_FOLDER};
use crate::base::diagnostics::{Code, Diagnostic, Diagnostics};
use crate::base::{limits, media, parallel};
use crate::classpath::{self, File, Role};
use crate::project::Project;

const ON_CLASSPATH: &str = "META-INF/";

/// By URL path.
pub fn collect(project: &Project, diagnostics: &mut Diagnostics) -> BTreeMap<String, Asset> {
    let on_classpath = project.classpath.roots().map(|(_, root)| (root, ON_CLASSPATH));
    let places = on_classpath.chain(project.classpath.root(Role::WebRoot).map(|root| (root, "")));
    let mut files: BTreeMap<String, File> = BTreeMap::new();
    for (root, folder) in places {
        for file in project.settings.prefixes.iter().flat_map(|prefix| root.files_under(&format!("{folder}{prefix}/")))
        {
            let is_resource = |path: &str| media::of_resource(path.strip_prefix(folder).unwrap_or(path)).is_some();
            let url = format!("/{}", &file.path[folder.len()..]);
            // A link must not lend a public name to a private file.
            let is_public = is_resource(file.path)
                && file.real_path().is_some_and(|real| is_resource(&real) && real.starts_with(folder));
            if is_public && !url.starts_with(PARTITION_FOLDER) {
                files.entry(url).or_insert(file);
            }
        }
    }
    if let Some(file) = files.remove(LOADER_URL) {
        let message = format!("{} is not served, because {LOADER_URL} is adfpack's own loader", file.name());
        diagnostics.push(Diagnostic::warning(Code::BadApplication, message).help("rename the file"));
    }
    if diagnostics.keep(classpath::check_total_size("resources", files.values().copied())).is_none() {
        return BTreeMap::new();
    }
    let files: Vec<_> = files.into_iter().collect();
    let assets = parallel::largest_first(&files, |_| 0, |(_, file)| file.read(limits::RESOURCE_BYTES).map(Asset::new));
    files.into_iter().zip(assets).filter_map(|((url, _), asset)| Some((url, diagnostics.keep(asset)?))).collect()
}
