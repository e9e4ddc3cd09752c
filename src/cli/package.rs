//! `adfpack package`

use std::path::Path;

use super::args::PackageArgs;
use super::run::Run;
use super::{console, tune};
use crate::base::atomic_file;
use crate::base::diagnostics::{Code, Diagnostic, Diagnostics, Failed};
use crate::base::wording::printable;
use crate::classpath::{PARTITIONS_FILE, Role};
use crate::package::{self, Deployable, Files, Settings, archive};
use crate::pages::{PageOptions, Pages};
use crate::project::Project;
use crate::project::framework::{self, Kind};

pub fn run(args: &PackageArgs, diagnostics: &mut Diagnostics) -> Result<(), Failed> {
    let mut run = Run::measuring(&args.application, diagnostics)?;
    run.options.overrides.debug = Some(false);
    tune::assume_production(&mut run.options.overrides);
    let input = diagnostics.require(Deployable::open(&args.application.path))?;
    diagnostics.require(input.check_output(&args.output))?;
    let settings = settings(args, &run.config.package);
    let page_options = PageOptions { with_libraries: true, ..run.config.page_options(&args.pages) };

    let (mut files, mut maps, mut summaries) = (Files::new(), Files::new(), Vec::new());
    for module in &input.modules {
        let (project, plan) = Project::load(&module.application, &run.options, diagnostics)?;
        let pages = Pages::find(&project, &page_options, diagnostics);
        diagnostics.checkpoint()?;
        let Some(web_root) = project.classpath.root(Role::WebRoot) else { continue };
        let partitions_name = web_root.name_of(PARTITIONS_FILE);
        let changes = package::rewrite(&project, &pages, (&input, module), &settings, &run.pipeline.cache, diagnostics);
        let changes = diagnostics.require(changes)?;

        let mut summary =
            module.among_several.as_ref().map_or_else(String::new, |name| format!("{}\n", printable(name)));
        // A web service in an EAR has no use for partitions, and no Java server reads those of the built-in runtime.
        let is_partitioned = !matches!(project.framework.kind, Kind::None | Kind::Builtin);
        if is_partitioned && args.tune {
            let build = run.pipeline.analyse_project(project, plan, diagnostics)?;
            diagnostics.checkpoint()?;
            let tuned = tune::search(&run, &build, &module.application, &args.pages, &args.visits, diagnostics)?;
            summary += &(tuned.summary + "\n");
            files.insert(partitions_name, tuned.file.into_bytes());
        } else if is_partitioned && let Some(file) = &run.options.partitions {
            files.insert(partitions_name, given_partitions(file, &project, diagnostics)?);
        }
        summaries.push(summary + &package::summary::render(&changes));
        let folder = module.among_several.as_ref().map_or_else(String::new, |name| format!("{name}/"));
        maps.extend(changes.maps.into_iter().map(|(name, map)| (folder.clone() + &name, map)));
        files.extend(changes.files);
    }
    if (args.tune || run.options.partitions.is_some()) && !files.keys().any(|name| name.ends_with(PARTITIONS_FILE)) {
        let message = format!("{} has no page for ADF Faces' rich client", input.location.display());
        return Err(
            diagnostics.fail(Diagnostic::error(Code::CannotTune, message).help("leave out --tune and --partitions"))
        );
    }
    run.finish(diagnostics)?;

    // The archive goes first: if it cannot be replaced, the old one keeps its maps.
    diagnostics.require(write(&args.output, |file| archive::write(&input.location, &input.label, &files, file)))?;
    let maps_file = args.output.with_extension("maps.zip");
    if !maps.is_empty() {
        diagnostics.require(write(&maps_file, |file| archive::write_alone(&maps, file)))?;
    }
    diagnostics.require(console::result(&summaries.join("\n")))?;
    let beside =
        if maps.is_empty() { String::new() } else { format!(", and its source maps to {}", maps_file.display()) };
    console::status(&format!("Wrote {}{beside}", args.output.display()));
    Ok(())
}

fn settings(args: &PackageArgs, configured: &Settings) -> Settings {
    let either =
        |flags: &Vec<String>, configured: &Vec<String>| if flags.is_empty() { configured } else { flags }.clone();
    Settings {
        exclude: either(&args.exclude, &configured.exclude),
        open_filters: either(&args.open_filter, &configured.open_filters),
        source_maps: args.source_maps || configured.source_maps,
    }
}

fn given_partitions(file: &Path, project: &Project, diagnostics: &mut Diagnostics) -> Result<Vec<u8>, Failed> {
    if project.framework.kind == Kind::Missing {
        let message = format!("{} is not checked for cycles, since Oracle's jars were not found", file.display());
        diagnostics.push(framework::with_ways_out(Diagnostic::warning(Code::MissingFramework, message)));
    }
    diagnostics.require(std::fs::read(file).map_err(|cause| Diagnostic::io("read", file.display(), cause)))
}

fn write(
    path: &Path,
    content: impl FnOnce(&mut std::fs::File) -> std::io::Result<()>,
) -> crate::base::diagnostics::Result<()> {
    atomic_file::replace_with(path, content).map_err(|cause| {
        Diagnostic::io("write", path.display(), cause)
            .help("on Windows, a file that a server holds open cannot be replaced")
    })
}
