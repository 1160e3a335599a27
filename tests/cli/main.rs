//! End-to-end tests of the command, in one binary so that they link once.

mod align;
mod docs;
mod endings;
mod eval;
mod input;
mod layout;
mod lexicon;
mod library;
mod manual;
mod methods;
mod model;
mod pipeline;
mod report;
mod sentences;
mod stored;
mod support;
mod syntax;
mod toy;
mod transliterate;
mod tune;
mod user_reports;
mod workbench;
