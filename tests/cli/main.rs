//! End-to-end tests of the command, in one binary so that they link once.

mod align;
mod eval;
mod input;
mod support;
mod syntax;
mod transliterate;
