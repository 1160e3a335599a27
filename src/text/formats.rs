//! Readers and writers of the file formats that other tools share.

pub mod corrections;
pub mod giza;
pub mod gold;
pub mod links;
pub(super) mod links_line;
mod links_numbered;
mod links_translated;
pub mod naacl;
pub mod number;
pub mod rows;
pub mod symmetrize;
