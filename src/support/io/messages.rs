//! Notes, warnings and progress bars. The command prints them, and the library hands them to `log`.

use std::fmt::Display;
use std::io::Write;
use std::sync::atomic::{AtomicU8, Ordering};

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

/// The target of every record that goes to `log`.
pub const LOG_TARGET: &str = "rulealign";

/// Who is told. It is the library's caller until the command says otherwise.
#[derive(Clone, Copy)]
pub enum Audience {
    Library,
    Command,
    /// Only warnings are printed.
    QuietCommand,
}

static AUDIENCE: AtomicU8 = AtomicU8::new(Audience::Library as u8);

impl Audience {
    pub fn set(self) {
        AUDIENCE.store(self as u8, Ordering::Relaxed);
    }

    fn is_set(self) -> bool {
        AUDIENCE.load(Ordering::Relaxed) == self as u8
    }
}

/// Unlike `eprintln!`, survives a closed standard error.
pub fn say(message: impl Display) {
    let _ = writeln!(std::io::stderr(), "{message}");
}

pub fn note(message: impl Display) {
    if Audience::Library.is_set() {
        log::info!(target: LOG_TARGET, "{message}");
    } else if Audience::Command.is_set() {
        say(message);
    }
}

pub fn warn(message: impl Display) {
    if Audience::Library.is_set() {
        log::warn!(target: LOG_TARGET, "{message}");
    } else {
        say(format_args!("warning: {message}"));
    }
}

/// A bar that the command shows on a terminal, and that clears itself when dropped.
pub fn progress(task: &str, total: Option<u64>) -> ProgressBar {
    if !Audience::Command.is_set() {
        return ProgressBar::hidden();
    }
    let (bar, template) = match total {
        Some(total) => {
            (ProgressBar::new(total), "{msg:18} {wide_bar} {human_pos}/{human_len} {eta:>4}")
        }
        None => (ProgressBar::no_length(), "{msg:18} {spinner} {human_pos}"),
    };
    styled(bar, template).with_message(task.to_owned())
}

/// Announces a download, with a bar if its `bytes` are given. On a terminal the library shows the
/// bar too, or its user would wait for minutes without a sign.
#[cfg(feature = "encoder")]
pub fn download(message: impl Display, bytes: Option<u64>) -> ProgressBar {
    note(message);
    match bytes {
        Some(bytes) if !Audience::QuietCommand.is_set() => styled(
            ProgressBar::new(bytes),
            "downloading {wide_bar} {decimal_bytes}/{decimal_total_bytes} {eta:>4}",
        ),
        _ => ProgressBar::hidden(),
    }
}

fn styled(bar: ProgressBar, template: &str) -> ProgressBar {
    let style = ProgressStyle::with_template(template).expect("the templates are valid");
    bar.with_style(style).with_finish(ProgressFinish::AndClear)
}
