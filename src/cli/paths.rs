//! The files that a command line names.
//!
//! An argument of the type [`Destination`] is an output, and one of the type `PathBuf` an input.

use std::ffi::OsString;
use std::ops::Deref;
use std::path::{Path, PathBuf};

use clap::ArgMatches;

use crate::support::io::{guard, is_standard};
use crate::{Error, Result};

/// Inputs whose next edition the output is, by command and argument.
const REVISED: [(&str, &str); 3] =
    [("train", "update"), ("learn", "table"), ("review", "corrections")];
/// The one argument whose values take turns at being read and written.
const FROM_AND_TO: (&str, &str) = ("clean", "also");
/// Like the tool that it stands in for, this takes its two inputs' lines in turn from one stream.
const SHARES_STANDARD_INPUT: &str = "atools";

/// A file that a command writes, or `-` for standard output.
#[derive(Debug, Clone)]
pub struct Destination(PathBuf);

impl From<OsString> for Destination {
    fn from(text: OsString) -> Self {
        Self(text.into())
    }
}

impl Deref for Destination {
    type Target = Path;

    fn deref(&self) -> &Path {
        &self.0
    }
}

impl AsRef<Path> for Destination {
    fn as_ref(&self) -> &Path {
        self
    }
}

/// Shows the named inputs to the guard before any is opened, so that a clash costs no work.
pub fn protect_inputs(mut matches: &ArgMatches) -> Result<()> {
    let mut command = "";
    while let Some(inner) = matches.subcommand() {
        (command, matches) = inner;
    }
    let mut from_standard_input = 0;
    for id in matches.ids() {
        let argument = (command, id.as_str());
        let Ok(Some(paths)) = matches.try_get_many::<PathBuf>(id.as_str()) else { continue };
        for path in paths.step_by(if argument == FROM_AND_TO { 2 } else { 1 }) {
            if is_standard(path) {
                from_standard_input += 1;
            } else if REVISED.contains(&argument) {
                guard::allow_replacing(path);
            } else {
                guard::protect(path)?;
            }
        }
    }
    if from_standard_input > 1 && command != SHARES_STANDARD_INPUT {
        return Err(Error::new("only one file can come from standard input")
            .remedy("name files for the others"));
    }
    Ok(())
}
