//! What is in each partition, and what each page pays for it.

pub mod compare;
pub mod cost;
mod data;
pub mod dot;
mod gather;
pub mod html;
mod page_scripts;
pub mod text;

pub use gather::gather;

pub fn json(report: &data::Report) -> String {
    serde_json::to_string(report).expect("a report is strings and numbers") + "\n"
}
