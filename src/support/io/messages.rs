//! Notes, warnings and progress bars, all on standard error.

use std::fmt::Display;
use std::io::Write;
use std::sync::atomic::{AtomicU8, Ordering};

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

/// How much is said. The library is silent until the command asks for more.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Verbosity {
    Silent,
    Warnings,
    Normal,
}

static VERBOSITY: AtomicU8 = AtomicU8::new(Verbosity::Silent as u8);

pub fn set_verbosity(verbosity: Verbosity) {
    VERBOSITY.store(verbosity as u8, Ordering::Relaxed);
}

fn allows(level: Verbosity) -> bool {
    VERBOSITY.load(Ordering::Relaxed) >= level as u8
}

/// Unlike `eprintln!`, survives a closed standard error.
pub fn say(message: impl Display) {
    let _ = writeln!(std::io::stderr(), "{message}");
}

pub fn note(message: impl Display) {
    if allows(Verbosity::Normal) {
        say(message);
    }
}

pub fn warn(message: impl Display) {
    if allows(Verbosity::Warnings) {
        say(format_args!("warning: {message}"));
    }
}

/// A bar that shows on a terminal only, and clears itself when dropped.
pub fn progress(task: &str, total: Option<u64>) -> ProgressBar {
    if !allows(Verbosity::Normal) {
        return ProgressBar::hidden();
    }
    let (bar, template) = match total {
        Some(total) => {
            (ProgressBar::new(total), "{msg:18} {wide_bar} {human_pos}/{human_len} {eta:>4}")
        }
        None => (ProgressBar::no_length(), "{msg:18} {spinner} {human_pos}"),
    };
    let style = ProgressStyle::with_template(template).expect("the templates are valid");
    bar.with_style(style).with_message(task.to_owned()).with_finish(ProgressFinish::AndClear)
}

/// Announces a download, with a bar if its `bytes` are given. The library does so too, since its
/// caller would else wait for minutes without a word.
#[cfg(feature = "encoder")]
pub fn download(message: impl Display, bytes: Option<u64>) -> ProgressBar {
    if VERBOSITY.load(Ordering::Relaxed) == Verbosity::Warnings as u8 {
        return ProgressBar::hidden();
    }
    say(message);
    let template = "{wide_bar} {decimal_bytes}/{decimal_total_bytes} {eta:>4}";
    let style = ProgressStyle::with_template(template).expect("the template is valid");
    let bar = bytes.map_or_else(ProgressBar::hidden, ProgressBar::new);
    bar.with_style(style).with_finish(ProgressFinish::AndClear)
}
