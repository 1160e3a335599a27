//! Keeps a command from writing over a file that it reads, or writing two outputs to one file.
//!
//! Every reader opens its file here, and every [`Output`](super::output::Output) claims its place
//! here. Whichever comes second is refused, so the order does not matter. Files are compared by
//! their identity on disk, which sees through links, other spellings and redirection.
//!
//! The guard is off in the library, where a caller may well load a file and save it again.

use std::fs::File;
use std::io::{self, Stdin};
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, PoisonError};

use super::identity::FileId;
use crate::{Error, Result};

static RUN: Mutex<Option<RunFiles>> = Mutex::new(None);

#[derive(Default)]
struct RunFiles {
    inputs: Vec<FileId>,
    replaceable: Vec<FileId>,
    /// The outputs that are still being written.
    outputs: Vec<Arc<Destination>>,
}

/// Where an output goes.
pub struct Destination {
    /// For messages.
    pub name: String,
    pub place: Place,
    pub route: Route,
}

#[derive(PartialEq)]
pub enum Place {
    File(FileId),
    /// A file that is not there yet, by the canonical path of its folder.
    NewFile(PathBuf),
    /// A pipe or a device, where writing replaces nothing.
    Stream,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Route {
    Path,
    /// Standard output, which the user asked for with `-`.
    Dash,
    /// Standard output, where a command prints unasked.
    Printed,
}

impl Destination {
    fn clashes_with(&self, other: &Self) -> bool {
        if self.route == Route::Path || other.route == Route::Path {
            self.place != Place::Stream && self.place == other.place
        } else {
            self.route == Route::Dash && other.route == Route::Dash
        }
    }
}

impl RunFiles {
    fn check_replacing(&self, output: &Destination) -> Result<()> {
        if let Place::File(file) = &output.place
            && self.inputs.contains(file)
            && !self.replaceable.contains(file)
        {
            return Err(replaces_input(&output.name));
        }
        Ok(())
    }
}

fn replaces_input(output: impl std::fmt::Display) -> Error {
    Error::option("the output would replace a file that it is made from")
        .in_file(output)
        .remedy("give the output another name")
}

/// The same check for the library, where an output is known to need these `inputs`.
pub fn check_spares(output: &Path, inputs: &[PathBuf]) -> Result<()> {
    let Some(file) = FileId::of_path(output) else { return Ok(()) };
    if inputs.iter().any(|input| FileId::of_path(input).as_ref() == Some(&file)) {
        return Err(replaces_input(output.display()));
    }
    Ok(())
}

/// `None` if no command is running.
fn with_run<T>(action: impl FnOnce(&mut RunFiles) -> T) -> Option<T> {
    RUN.lock().unwrap_or_else(PoisonError::into_inner).as_mut().map(action)
}

/// Runs a command with the guard on.
pub fn guarded<T>(command: impl FnOnce() -> T) -> T {
    let set = |files| *RUN.lock().unwrap_or_else(PoisonError::into_inner) = files;
    set(Some(RunFiles::default()));
    let outcome = command();
    set(None);
    outcome
}

pub fn open(path: &Path) -> Result<File> {
    let file = File::open(path).map_err(|error| Error::io(path.display(), &error))?;
    add_input(FileId::of_path(path))?;
    Ok(file)
}

/// A whole file, just as it is.
pub fn read(path: &Path) -> Result<Vec<u8>> {
    let bytes = std::fs::read(path).map_err(|error| Error::io(path.display(), &error))?;
    add_input(FileId::of_path(path))?;
    Ok(bytes)
}

pub fn standard_input() -> Result<Stdin> {
    add_input(FileId::of_stream(&io::stdin()))?;
    Ok(io::stdin())
}

/// Protects a file that the command may read only later, or turn out not to need.
pub fn protect(path: &Path) -> Result<()> {
    add_input(FileId::of_path(path))
}

/// Lets an output replace this input, for a command whose job is to revise it.
pub fn allow_replacing(path: &Path) {
    with_run(|run| run.replaceable.extend(FileId::of_path(path)));
}

/// The same for a resource whose name has this `ending`, unless it is already known as an input.
pub fn allow_revising(path: &Path, ending: &str) {
    let Some(file) = FileId::of_path(path) else { return };
    with_run(|run| {
        if path.to_string_lossy().ends_with(ending) && !run.inputs.contains(&file) {
            run.replaceable.push(file);
        }
    });
}

fn add_input(file: Option<FileId>) -> Result<()> {
    let Some(file) = file else { return Ok(()) };
    let added = with_run(|run| {
        if !run.inputs.contains(&file) {
            run.inputs.push(file);
        }
        run.outputs.iter().try_for_each(|output| run.check_replacing(output))
    });
    added.unwrap_or(Ok(()))
}

/// An output's hold on its destination, which ends when this is dropped.
pub struct Claim(Arc<Destination>);

impl Claim {
    pub fn new(destination: Destination) -> Result<Self> {
        let destination = Arc::new(destination);
        let claimed = with_run(|run| {
            if run.outputs.iter().any(|earlier| earlier.clashes_with(&destination)) {
                let name = if destination.route == Route::Dash { "-" } else { &destination.name };
                return Err(Error::new(format!("two outputs would go to `{name}`"))
                    .remedy("name a different file for each"));
            }
            run.check_replacing(&destination)?;
            run.outputs.push(Arc::clone(&destination));
            Ok(())
        });
        claimed.unwrap_or(Ok(()))?;
        Ok(Self(destination))
    }

    pub fn name(&self) -> &str {
        &self.0.name
    }

    /// Ends the hold early. Gives whether the command is still writing some other output.
    pub fn release(&self) -> bool {
        let has_others = with_run(|run| {
            run.outputs.retain(|output| !Arc::ptr_eq(output, &self.0));
            !run.outputs.is_empty()
        });
        has_others.unwrap_or(false)
    }
}

impl Drop for Claim {
    fn drop(&mut self) {
        self.release();
    }
}
