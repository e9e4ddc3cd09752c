//! Questions about a script's tree, which change nothing in it.

pub mod declarations;
pub mod globals;
pub mod paths;
mod steps;
