//! The outside world: files in, files out, embedded resources and messages.

pub mod cells;
pub mod guard;
pub mod identity;
pub mod input;
pub mod json;
pub mod messages;
pub mod output;
pub mod packed;
pub mod resources;
pub mod yaml;

/// Whether the path is `-`, which stands for standard input or output.
pub fn is_standard(path: &std::path::Path) -> bool {
    path == std::path::Path::new("-")
}
