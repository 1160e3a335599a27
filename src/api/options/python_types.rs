//! Writes `python/rulealign/_options.py`, by which editors and type checkers know the keywords.

use std::fmt::Write;
use std::path::Path;

use clap::{Arg, ArgAction};
use regex::{Captures, Regex};

use super::keywords::{Kind, TakesKeywords};
use super::{AlignOptions, SentenceOptions, TrainOptions};

const UPDATE: &str = "RULEALIGN_UPDATE";
const LINE_LENGTH: usize = 100;
const HEAD: &str = r#""""The keywords of each call. One that is left out, or is None, has the command's default."""

# Written by `RULEALIGN_UPDATE=1 cargo test python_types`, from src/api/options.

from collections.abc import Iterable
from typing import Literal, TypedDict

from rulealign._arguments import FilePath

# fmt: off
"#;

fn class<T: TakesKeywords>(name: &str, taker: &str) -> String {
    let (mut docs, mut fields) = (String::new(), String::new());
    for keyword in T::keywords().all() {
        docs += &wrapped(&format!("{}: {}.", keyword.get_id(), help(keyword)));
        let _ = writeln!(fields, "    {}: {} | None", keyword.get_id(), python_type(keyword));
    }
    format!(
        "\n\nclass {name}(TypedDict, total=False):\n    \"\"\"The keywords of `{taker}`.\n\n    \
         Attributes:\n{docs}    \"\"\"\n\n{fields}"
    )
}

fn python_type(keyword: &Arg) -> String {
    match Kind::of(keyword) {
        Kind::Switch => "bool".to_owned(),
        Kind::Integer => "int".to_owned(),
        Kind::Number => "float".to_owned(),
        Kind::Quantity => "float | str".to_owned(),
        Kind::Text => "str".to_owned(),
        Kind::Path => "FilePath".to_owned(),
        Kind::Paths => "FilePath | Iterable[FilePath]".to_owned(),
        Kind::Choice(choices) if choices.len() <= 4 => format!("Literal{choices:?}"),
        Kind::Choice(choices) => format!("Literal{choices:#?}").replace('\n', "\n    "),
    }
}

/// The flag's help, in terms of keywords.
fn help(keyword: &Arg) -> String {
    let help = keyword.get_help().unwrap().to_string();
    let as_keyword = |flag: &Captures<'_>| format!("`{}`", flag[1].replace('-', "_"));
    let help = Regex::new("--([a-z-]+)").unwrap().replace_all(&help, as_keyword);
    match (keyword.get_action(), keyword.get_default_values()) {
        (ArgAction::SetFalse, _) => format!("If False: {help}"),
        (ArgAction::Set, [default]) => format!("{help} [default: {}]", default.display()),
        _ => help.into_owned(),
    }
}

fn wrapped(text: &str) -> String {
    let mut lines = vec![" ".repeat(7)];
    for word in text.split(' ') {
        if lines.last().unwrap().len() + 1 + word.len() > LINE_LENGTH {
            lines.push(" ".repeat(11));
        }
        lines.last_mut().unwrap().extend([" ", word]);
    }
    lines.join("\n") + "\n"
}

#[test]
fn the_file_is_up_to_date() {
    let text = [
        HEAD.to_owned(),
        class::<TrainOptions>("TrainOptions", "Model.train"),
        class::<AlignOptions>("AlignOptions", "Aligner"),
        class::<SentenceOptions>("SentenceOptions", "align_sentences"),
    ]
    .concat();
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("python/rulealign/_options.py");
    if std::env::var_os(UPDATE).is_some() {
        std::fs::write(&path, &text).unwrap();
    }
    assert!(std::fs::read_to_string(path).unwrap() == text, "run this test with {UPDATE}=1");
}
