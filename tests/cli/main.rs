//! End-to-end tests of the command, in one binary so that they link once.

mod align;
mod annotations;
mod dictionary;
mod docs;
#[cfg(feature = "encoder")]
mod encoder;
mod endings;
mod eval;
mod guard;
mod input;
mod layout;
mod lexicon;
mod library;
mod manual;
mod messages;
mod methods;
mod model;
mod morphology;
mod output;
mod pipeline;
mod project;
mod report;
mod sentences;
mod starters;
mod stored;
mod support;
mod syntax;
mod toy;
mod traits;
mod transliterate;
mod tune;
mod turkish;
mod units;
mod user_reports;
mod word_order;
mod workbench;
