//! The one error type: where it went wrong, why, and what to do about it.

use std::fmt;
use std::panic::AssertUnwindSafe;
use std::sync::Arc;

const RAISE_THE_LIMIT: &str = "raise the limit on a file's size (`ulimit -f`), or use another disk";

/// The result of anything that reads users' input or writes their output.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// A problem, with the file and line that caused it and a remedy, where these are known.
#[derive(Debug, Clone)]
pub struct Error(Box<Details>);

/// What sort of problem an [`Error`] is, for a caller that handles some of them.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// A file's content or a given text cannot be used: a corpus, rules, a model and so on.
    #[default]
    Input,
    /// An option has a wrong value, or does not go with another one or with the model.
    Options,
    /// A file was written by a later release.
    Version,
    /// A file cannot be read or written. [`Error::io_kind`] says why.
    Io,
    /// An encoder could not be fetched from the hub.
    Download,
    /// The caller asked to stop.
    Cancelled,
}

impl ErrorKind {
    /// In lower case, as Python has it.
    pub fn name(self) -> &'static str {
        match self {
            Self::Input => "input",
            Self::Options => "options",
            Self::Version => "version",
            Self::Io => "io",
            Self::Download => "download",
            Self::Cancelled => "cancelled",
        }
    }
}

/// Nothing changes a finished error, so a panic cannot leave one broken.
type Underlying = Arc<AssertUnwindSafe<Box<dyn std::error::Error + Send + Sync>>>;

#[derive(Debug, Clone, Default)]
struct Details {
    kind: ErrorKind,
    cause: String,
    file: Option<String>,
    line: Option<usize>,
    column: Option<usize>,
    snippet: Option<String>,
    remedy: Option<String>,
    source: Option<Underlying>,
}

impl Error {
    pub(crate) fn new(cause: impl Into<String>) -> Self {
        Self(Box::new(Details { cause: cause.into(), ..Details::default() }))
    }

    pub(crate) fn option(cause: impl Into<String>) -> Self {
        Self::new(cause).of_kind(ErrorKind::Options)
    }

    /// The error for `what`, such as "the model", if its format is newer than `newest`.
    pub(crate) fn too_new(
        what: &str,
        version: impl fmt::Display,
        newest: impl fmt::Display,
    ) -> Self {
        let cause =
            format!("{what} has format version {version}, and this release reads up to {newest}");
        Self::new(cause).of_kind(ErrorKind::Version).remedy("upgrade rulealign")
    }

    pub(crate) fn io(file: impl fmt::Display, error: &std::io::Error) -> Self {
        use std::io::ErrorKind as Io;
        // An `io::Error` cannot be cloned.
        let copy = match error.raw_os_error() {
            Some(code) => std::io::Error::from_raw_os_error(code),
            None => std::io::Error::new(error.kind(), error.to_string()),
        };
        let this =
            Self::new(error.to_string()).of_kind(ErrorKind::Io).in_file(file).caused_by(copy);
        match error.kind() {
            Io::NotFound => this.remedy("check the path"),
            Io::PermissionDenied => this.remedy("check the permissions of the file and its folder"),
            Io::IsADirectory => this.remedy("name a file, not a folder"),
            Io::StorageFull | Io::QuotaExceeded => {
                this.remedy("free some space, or write to another disk")
            }
            Io::FileTooLarge => this.remedy(RAISE_THE_LIMIT),
            _ => this,
        }
    }

    /// The error for a temporary file, which has no name.
    pub(crate) fn temporary(error: std::io::Error) -> Self {
        let place = format!("a temporary file in {}", std::env::temp_dir().display());
        Self::io(place, &error).remedy(match error.kind() {
            std::io::ErrorKind::FileTooLarge => RAISE_THE_LIMIT,
            _ => "set TMPDIR to a folder with more room",
        })
    }

    pub(crate) fn of_kind(mut self, kind: ErrorKind) -> Self {
        self.0.kind = kind;
        self
    }

    pub(crate) fn caused_by(
        mut self,
        source: impl std::error::Error + Send + Sync + 'static,
    ) -> Self {
        self.0.source = Some(Arc::new(AssertUnwindSafe(Box::new(source))));
        self
    }

    pub(crate) fn in_file(mut self, file: impl fmt::Display) -> Self {
        self.0.file = Some(file.to_string());
        self
    }

    /// `line` counts from 1.
    pub(crate) fn at(mut self, file: impl fmt::Display, line: usize) -> Self {
        self.0.line = Some(line);
        self.in_file(file)
    }

    pub(crate) fn without_line(mut self) -> Self {
        self.0.line = None;
        self
    }

    /// Quotes the offending line, with a caret under `column` (in characters, from 1).
    pub(crate) fn pointing(mut self, text: &str, column: usize) -> Self {
        const SHOWN: usize = 120;
        let skipped = column.saturating_sub(SHOWN / 2);
        let printable = |c: char| if c.is_control() { ' ' } else { c };
        let shown: String = text.chars().skip(skipped).take(SHOWN).map(printable).collect();
        let indent = " ".repeat(column.saturating_sub(skipped + 1));
        self.0.snippet = Some(format!("  | {shown}\n  | {indent}^"));
        self.0.column = Some(column);
        self
    }

    pub(crate) fn remedy(mut self, remedy: impl Into<String>) -> Self {
        self.0.remedy = Some(remedy.into());
        self
    }

    /// What sort of problem it is.
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// The file at fault.
    pub fn file(&self) -> Option<&str> {
        self.0.file.as_deref()
    }

    /// The line at fault, counting from 1.
    pub fn line(&self) -> Option<usize> {
        self.0.line
    }

    /// What the operating system reported, if the error came from it.
    pub fn io_kind(&self) -> Option<std::io::ErrorKind> {
        std::error::Error::source(self)?.downcast_ref().map(std::io::Error::kind)
    }

    /// Its place and its cause, for a warning.
    pub(crate) fn brief(&self) -> String {
        let mut bare = self.clone();
        (bare.0.snippet, bare.0.remedy) = (None, None);
        bare.to_string()
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let details = &self.0;
        if let Some(file) = &details.file {
            write!(f, "{file}")?;
            for number in [details.line, details.column].into_iter().flatten() {
                write!(f, ":{number}")?;
            }
            write!(f, ": ")?;
        }
        write!(f, "{}", details.cause)?;
        if let Some(snippet) = &details.snippet {
            write!(f, "\n{snippet}")?;
        }
        if let Some(remedy) = &details.remedy {
            write!(f, "\n  help: {remedy}")?;
        }
        Ok(())
    }
}

impl std::error::Error for Error {
    /// The error of the operating system, the YAML reader or the HTTP client that led to this one.
    fn source(&self) -> Option<&(dyn std::error::Error + 'static)> {
        Some(&*self.0.source.as_ref()?.0)
    }
}

/// Whether a copy failed on the side that it writes to.
pub(crate) fn is_out_of_room(error: &std::io::Error) -> bool {
    use std::io::ErrorKind::{FileTooLarge, QuotaExceeded, StorageFull};
    matches!(error.kind(), StorageFull | QuotaExceeded | FileTooLarge)
}

/// A remedy for a misspelt name: the nearest right one, or else all of them.
pub(crate) fn suggest<'a>(wrong: &str, known: impl IntoIterator<Item = &'a str>) -> String {
    let known: Vec<&str> = known.into_iter().collect();
    let distance = |name: &str| strsim::damerau_levenshtein(wrong, name);
    match known.iter().min_by_key(|name| distance(name)) {
        Some(nearest) if distance(nearest) <= 2.max(nearest.len() / 3) => {
            format!("did you mean `{nearest}`?")
        }
        Some(_) => format!("use one of: {}", known.join(", ")),
        None => "none is defined".to_owned(),
    }
}
