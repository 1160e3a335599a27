//! The word lists, name tables and starters that are built into `rulealign`.
//!
//! They are a crate of their own because a published crate may hold only 10 MB. Use them through
//! `rulealign`, which knows their formats.
//!
//! The starters are computed from NTREX-128 (Federmann, Kocmi and Xin 2022), and Arabic's also from
//! the Berean Standard and Van Dyck Bibles and study notes (BibleAquifer), PUD, FLORES, TICO-19,
//! XQuAD and Tatoeba. They are under CC BY-SA 4.0. `en-ar.names.tsv` is computed from
//! google/transliteration, under Apache 2.0.

/// This folder.
pub static FILES: include_dir::Dir<'_> = include_dir::include_dir!("$CARGO_MANIFEST_DIR");
