//! The flags of `adfpack package`.

use std::path::PathBuf;

use clap::Args;

use super::{ApplicationArgs, PageArgs, VisitArgs};

#[derive(Args)]
pub struct PackageArgs {
    /// The WAR or EAR to write
    #[arg(short, long, value_name = "OUT")]
    pub output: PathBuf,
    /// Put the partition file that `tune` finds into WEB-INF
    #[arg(long)]
    pub tune: bool,
    /// Leave matching scripts, classes and pages exactly as they are, such as '/js/vendor/*'; may be repeated
    #[arg(long, value_name = "GLOB")]
    pub exclude: Vec<String>,
    /// A servlet filter, by name or class, that keeps nobody from a script; may be repeated
    #[arg(long, value_name = "GLOB")]
    pub open_filter: Vec<String>,
    /// Put source maps, which hold the sources, into the archive and not beside it
    #[arg(long)]
    pub source_maps: bool,
    #[command(flatten)]
    pub visits: VisitArgs,
    #[command(flatten)]
    pub pages: PageArgs,
    #[command(flatten)]
    pub application: ApplicationArgs,
}
