//! Finds the scripts of one web application, judges and minifies each, and has the new files written.

use std::collections::HashSet;

use super::access::Access;
use super::caveats;
use super::changes::Changes;
use super::deployable::{Deployable, Module};
use super::mentions::Mentions;
use super::output::MAP_SUFFIX;
use super::ownership::Ownership;
use super::pointing::ContextPaths;
use super::settings::{Settings, matches_path};
use super::sites::{self, Site};
use super::treatment::{Judge, Treatment};
use super::writer::{self, Candidate};
use crate::base::cache::Cache;
use crate::base::diagnostics::{Code, Diagnostic, Diagnostics, Result};
use crate::base::parallel;
use crate::base::source::Source;
use crate::classpath::{Role, path};
use crate::descriptors::web_xml;
use crate::pages::Pages;
use crate::pages::scripts::Script;
use crate::project::Project;
use crate::scripts::Compiler;

pub fn rewrite(
    project: &Project,
    pages: &Pages,
    (input, module): (&Deployable, &Module),
    settings: &Settings,
    cache: &Cache,
    diagnostics: &mut Diagnostics,
) -> Result<Changes> {
    let Some(web_root) = project.classpath.root(Role::WebRoot) else { return Ok(Changes::default()) };
    let scope = if module.among_several.is_some() { web_root.name_of("") } else { input.label.clone() };
    let (mut analyses, sites) = (pages.analyse_scripts(), sites::all(pages));
    let judge = Judge {
        project,
        settings,
        access: Access::read(project, &settings.open_filters),
        context_paths: ContextPaths::of(project, pages, module.context_root(web_root)),
        mentions: Mentions::find(project, pages, &analyses),
        ownership: Ownership::new(project, &scope),
    };
    let untagged = untagged_scripts(&judge, pages, diagnostics);
    analyses.extend(parallel::largest_first(
        &untagged,
        |(script, _)| script.bytes.len() as u64,
        |(it, _)| it.analyse(),
    ));
    let scripts =
        pages.scripts.iter().map(|script| (script, None)).chain(untagged.iter().map(|(it, why)| (it, Some(*why))));
    let scripts: Vec<_> = scripts.enumerate().collect();
    let mut sites_of = vec![Vec::new(); scripts.len()];
    sites.iter().for_each(|site| site.scripts.iter().for_each(|&id| sites_of[id].push(site)));

    // Nothing is dropped, whatever web.xml says: the scripts are to behave as they did.
    let unabridged = web_xml::Settings { debug: false, assertions: true, log_level: None, ..project.settings.clone() };
    let compiler = Compiler::new(&unabridged, cache);
    let candidates = parallel::largest_first(
        &scripts,
        |(_, (script, _))| script.bytes.len() as u64,
        |&(id, (script, stays))| {
            minified(script, judge.treatment(script, &analyses[id], &sites_of[id], stays), &compiler)
        },
    );
    warn_of_idle_exclusions(settings, &candidates, pages, diagnostics);

    let is_moved = |site: &&Site| site.scripts.iter().any(|&id| candidates[id].treatment == Treatment::Move);
    caveats::report(project, &sites.iter().filter(is_moved).collect::<Vec<_>>(), diagnostics);
    writer::write(&judge, &candidates, pages, &sites, &analyses)
}

fn minified<'a>(script: &'a Script, treatment: Treatment, compiler: &Compiler) -> Candidate<'a> {
    if matches!(treatment, Treatment::Leave(_)) {
        return Candidate { script, treatment, class: None };
    }
    match compiler.compile(script.name.trim_start_matches('/'), Source::new(&script.name, &script.source.text)) {
        Ok(class) => Candidate { script, treatment, class: Some(class) },
        Err(_) => Candidate { script, treatment: Treatment::Leave("it cannot be minified".to_owned()), class: None },
    }
}

/// The application's feature classes, and the scripts that only the server names, each with why it cannot move.
fn untagged_scripts(judge: &Judge, pages: &Pages, diagnostics: &mut Diagnostics) -> Vec<(Script, &'static str)> {
    let Project { classpath, graph, .. } = judge.project;
    let own_features = graph.features.iter().enumerate().filter(|&(id, _)| !graph.is_framework(id));
    let classes =
        own_features.flat_map(|(_, feature)| &feature.classes).filter_map(|class| classpath.find(&class.path.text));
    let classes = classes.map(|file| (file.path.to_owned(), file, "it is a feature's class"));
    let files = classpath.roots_of(Role::WebRoot).flat_map(|root| root.files());
    let public = files.filter(|file| path::has_extension(file.path, &["js"]) && !file.path.starts_with("WEB-INF/"));
    let named = public.filter_map(|file| {
        let url = format!("/{}", file.path);
        judge.mentions.on_server(&url).map(|reason| (url, file, reason))
    });
    let mut seen: HashSet<String> = pages.scripts.iter().map(|script| script.source.name.clone()).collect();
    let new = classes.chain(named).filter(|(name, file, _)| !name.ends_with(MAP_SUFFIX) && seen.insert(file.name()));
    new.filter_map(|(name, file, reason)| Some((diagnostics.keep_leniently(Script::read(name, file, false))?, reason)))
        .collect()
}

fn warn_of_idle_exclusions(
    settings: &Settings,
    candidates: &[Candidate],
    pages: &Pages,
    diagnostics: &mut Diagnostics,
) {
    let paths = || candidates.iter().map(|it| &it.script.name).chain(pages.documents.iter().map(|it| &it.path));
    for pattern in settings.exclude.iter().filter(|pattern| !paths().any(|path| matches_path(pattern, path))) {
        let finding =
            Diagnostic::warning(Code::BadConfig, format!("the exclusion `{pattern}` matches no script and no page"));
        diagnostics.push(finding.suggest(pattern, paths().map(String::as_str)));
    }
}
