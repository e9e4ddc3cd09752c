//! Rewrites a WAR or an EAR so that its own scripts are minified, joined and cached, on the server that it already has.

mod access;
pub mod archive;
mod caveats;
mod changes;
mod deployable;
mod joining;
mod mentions;
mod output;
mod ownership;
mod pointing;
mod rewrite;
mod settings;
mod sites;
pub mod summary;
mod treatment;
mod writer;

pub use changes::Files;
pub use deployable::Deployable;
pub use rewrite::rewrite;
pub use settings::Settings;
