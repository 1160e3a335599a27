//! Checks the files that a command line names against each other, before any is opened.
//!
//! An argument of the type [`Destination`] is an output, and one of the type `PathBuf` an input.

use std::ffi::OsString;
use std::ops::Deref;
use std::path::{Path, PathBuf};

use clap::ArgMatches;

use crate::support::io::is_standard;
use crate::{Error, Result};

/// Inputs whose next edition the output is, by command and argument.
const REVISED: [(&str, &str); 2] = [("train", "update"), ("learn", "table")];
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

pub fn check(mut matches: &ArgMatches) -> Result<()> {
    let mut command = "";
    while let Some(inner) = matches.subcommand() {
        (command, matches) = inner;
    }
    let (mut inputs, mut outputs): (Vec<&Path>, Vec<&Path>) = Default::default();
    for id in matches.ids().map(clap::Id::as_str).filter(|&id| !REVISED.contains(&(command, id))) {
        outputs.extend(values::<Destination>(matches, id));
        for (index, path) in values::<PathBuf>(matches, id).enumerate() {
            let is_written = (command, id) == FROM_AND_TO && index % 2 == 1;
            if is_written { &mut outputs } else { &mut inputs }.push(path);
        }
    }
    let from_standard_input = inputs.iter().filter(|path| is_standard(path)).count();
    if from_standard_input > 1 && command != SHARES_STANDARD_INPUT {
        return Err(Error::new("only one file can come from standard input")
            .remedy("name files for the others"));
    }
    for (index, output) in outputs.iter().enumerate() {
        let Some(own) = place(output) else { continue };
        if outputs[..index].iter().any(|earlier| place(earlier).as_ref() == Some(&own)) {
            return Err(Error::new(format!("two outputs would go to `{}`", output.display()))
                .remedy("name a different file for each"));
        }
        refuse_to_replace(output, inputs.iter().copied())?;
    }
    Ok(())
}

pub fn refuse_to_replace<'a>(
    output: &Path,
    mut inputs: impl Iterator<Item = &'a Path>,
) -> Result<()> {
    let own = place(output);
    if !is_standard(output) && output.is_file() && inputs.any(|input| place(input) == own) {
        return Err(Error::new("the output would replace a file that it is made from")
            .in_file(output.display())
            .remedy("give the output another name"));
    }
    Ok(())
}

fn values<'a, T: AsRef<Path> + Clone + Send + Sync + 'static>(
    matches: &'a ArgMatches,
    id: &str,
) -> impl Iterator<Item = &'a Path> {
    matches.try_get_many::<T>(id).into_iter().flatten().flatten().map(T::as_ref)
}

/// Equal for all the names of one file. Devices and pipes have none, as writing replaces nothing.
fn place(path: &Path) -> Option<PathBuf> {
    if is_standard(path) {
        Some(path.to_owned())
    } else if path.exists() {
        path.canonicalize().ok().filter(|path| path.is_file())
    } else {
        std::path::absolute(path).ok()
    }
}
