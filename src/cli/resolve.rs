//! `adfpack resolve`

use super::args::{ResolveArgs, ResolveFormat};
use super::console;
use super::run::Run;
use crate::base::diagnostics::{Diagnostics, Failed};
use crate::dist::resolve::{self, Resolver};

pub fn run(args: &ResolveArgs, diagnostics: &mut Diagnostics) -> Result<(), Failed> {
    let run = Run::new(&args.application, diagnostics)?;
    let resolver = Resolver::new(run.manifest(&args.application.path, diagnostics)?);
    let wanted: Vec<usize> =
        args.features.iter().filter_map(|feature| diagnostics.keep(resolver.find(feature))?).collect();
    run.finish(diagnostics)?;

    let scripts = resolver.scripts(wanted, args.agent);
    let context_path = args.context_path.clone().unwrap_or_default().0;
    let files = scripts
        .iter()
        .map(|&(_, file)| (format!("{context_path}{}", file.url), quick_xml::escape::escape(&file.integrity)));
    let text: String = match args.format {
        ResolveFormat::Urls => files.map(|(url, _)| url + "\n").collect(),
        ResolveFormat::Html => files
            .map(|(url, integrity)| {
                format!("<script src=\"{url}\" integrity=\"{integrity}\" crossorigin=\"anonymous\"></script>\n")
            })
            .collect(),
        ResolveFormat::Json => format!("{:#}\n", resolve::to_json(&scripts, args.agent, &context_path)),
    };
    diagnostics.require(console::result(&text))
}
