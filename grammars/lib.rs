//! The parsers, head rules and reordering rules that are built into `rulealign`.
//!
//! They are a crate of their own because a published crate may hold only 10 MB. Use them through
//! `rulealign`, which knows their formats.
//!
//! `en.parser` is computed from the UD English Web Treebank (Stanford and the Universal Dependencies
//! annotators), and is under CC BY-SA 4.0. So are the outlines and parsers in `learnt/`, which are
//! computed with it from NTREX-128 (Federmann, Kocmi and Xin 2022).

/// This folder.
pub static FILES: include_dir::Dir<'_> = include_dir::include_dir!("$CARGO_MANIFEST_DIR");
