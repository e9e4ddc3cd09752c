//! `adfpack build`

use std::time::Instant;

use super::args::BuildArgs;
use super::console;
use super::run::Run;
use crate::base::diagnostics::{Diagnostics, Failed};
use crate::base::wording::{count, size, table};
use crate::dist::{self, Manifest, manifest};

pub fn run(args: &BuildArgs, diagnostics: &mut Diagnostics) -> Result<(), Failed> {
    let start = Instant::now();
    let run = Run::new(&args.application, diagnostics)?;
    let mut bundle = run.build(&args.application.path, diagnostics)?.bundle;
    run.pipeline.compress(&mut bundle, args.compression);
    run.pipeline.progress.set_message("writing");
    let manifest = dist::write(&bundle, &args.output, args.keep, &run.pipeline.cache, diagnostics)
        .map_err(|error| diagnostics.fail(error))?;
    run.finish(diagnostics)?;

    diagnostics.require(console::result(&sizes(&manifest)))?;
    let (files, resources) =
        (count(manifest.files().count(), "partition file"), count(manifest.resources.len(), "resource"));
    console::status(&format!(
        "Built {files} and {resources} into {} in {:.2} s",
        args.output.display(),
        start.elapsed().as_secs_f64()
    ));
    Ok(())
}

fn sizes(manifest: &Manifest) -> String {
    let figures = |file: &manifest::PartitionFile| {
        let raw = file.classes.iter().map(|class| class.raw).sum();
        [file.classes.len(), raw, file.size.identity, file.size.gzip.unwrap_or(0), file.size.brotli.unwrap_or(0)]
    };
    let row = |name: &str, [classes, sizes @ ..]: [usize; 5], agents: String| {
        [name.to_owned(), classes.to_string()]
            .into_iter()
            .chain(sizes.map(|bytes| size(bytes as f64)))
            .chain([agents])
            .collect()
    };
    let total = manifest
        .files()
        .fold([0; 5], |sum, (_, file)| std::array::from_fn(|column| sum[column] + figures(file)[column]));
    let rows = manifest.files().map(|(partition, file)| row(&partition.name, figures(file), file.agents.to_string()));
    table(
        &["partition", "classes", "raw", "built", "gzip", "brotli", "agents"],
        5,
        rows.chain([row("total", total, String::new())]),
    )
}
