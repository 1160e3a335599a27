//! Readers and writers of the file formats that other tools share.

pub mod gold;
pub mod links;
mod links_line;
pub mod symmetrize;
