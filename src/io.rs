//! The outside world: files in, files out, embedded resources and messages.

pub mod cells;
pub mod input;
pub mod messages;
pub mod output;
pub mod resources;
pub mod yaml;
