//! The modules of `stats` do not import each other in a circle. A file and its folder are one module.

use std::path::{Path, PathBuf};

use regex::Regex;

/// A module may use those before it. Those up to `model` are the model's data.
const MODULES: [&str; 27] = [
    "likeness",
    "jumps",
    "words",
    "edges",
    "links",
    "table",
    "affixes",
    "order",
    "starter",
    "model",
    "corrected",
    "entries",
    "extract",
    "fading",
    "fit",
    "regroup",
    "file",
    "emission",
    "model1",
    "hmm",
    "viterbi",
    "posteriors",
    "decode",
    "counts",
    "schedule",
    "pass",
    "train",
];

fn files_in(folder: &Path) -> Vec<PathBuf> {
    let mut files = Vec::new();
    for entry in std::fs::read_dir(folder).unwrap() {
        let path = entry.unwrap().path();
        if path.is_dir() {
            files.extend(files_in(&path));
        } else {
            files.push(path);
        }
    }
    files
}

/// What follows each path to `stats` in the code of a file that is `depth` modules below it.
fn imports(text: &str, depth: usize) -> Vec<String> {
    let path = Regex::new(&format!(r"(?:stats::|(?:super::){{{depth}}})(\w*)")).unwrap();
    let code = text.split("#[cfg(test)]\nmod tests").next().unwrap();
    let lines = code.lines().filter(|line| !line.trim_start().starts_with("//"));
    lines.flat_map(|line| path.captures_iter(line)).map(|found| found[1].to_owned()).collect()
}

#[test]
fn no_module_uses_a_later_one() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("src/knowledge/stats");
    for file in files_in(&root) {
        let name = file.strip_prefix(&root).unwrap().with_extension("");
        let module = name.iter().next().unwrap();
        if module == "tests" {
            continue;
        }
        let Some(place) = MODULES.iter().position(|&listed| listed == module) else {
            panic!("{module:?} is not in the list");
        };
        // This also refuses the re-exports of `stats`, which would hide a circle.
        for used in imports(&std::fs::read_to_string(&file).unwrap(), name.iter().count()) {
            assert!(MODULES[..=place].contains(&used.as_str()), "{name:?} uses `stats::{used}`");
        }
    }
}

#[test]
fn every_way_to_name_a_module_is_seen() {
    let text = "// super::pass\nuse super::model::Model;\nuse crate::knowledge::stats::{Model};\n\
                use super::super::hmm;\n";
    assert_eq!(imports(text, 1), ["model", "", "super"]);
    assert_eq!(imports(text, 2), ["", "hmm"]);
}
