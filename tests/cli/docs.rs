//! The README and the manual say what is so.

use std::path::{Path, PathBuf};

use regex::Regex;

use crate::support::{Sandbox, shell_words};

fn pages() -> Vec<(PathBuf, String)> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let docs = std::fs::read_dir(root.join("docs")).unwrap().map(|entry| entry.unwrap().path());
    let paths = docs.chain(["README.md", "CONTRIBUTING.md"].map(|name| root.join(name)));
    let pages = paths.filter(|path| path.extension().is_some_and(|end| end == "md"));
    pages.map(|path| (path.clone(), std::fs::read_to_string(path).unwrap())).collect()
}

/// Runs `rulealign …`, `echo '…' | rulealign …` or `echo '…' > FILE` (or `>>`), and gives what it prints.
fn run(sandbox: &Sandbox, line: &str) -> String {
    let (input, arguments) = match shell_words(line)[..] {
        ["echo", text, ">", file] => {
            sandbox.write(file, format!("{text}\n"));
            return String::new();
        }
        ["echo", text, ">>", file] => {
            sandbox.write(file, format!("{}{text}\n", sandbox.read(file)));
            return String::new();
        }
        ["echo", text, "|", "rulealign", ref arguments @ ..] => {
            (format!("{text}\n"), arguments.to_vec())
        }
        ["rulealign", ref arguments @ ..] => (String::new(), arguments.to_vec()),
        _ => panic!("this test cannot run `{line}`"),
    };
    let run = Sandbox::finish(sandbox.command("").args(arguments), input);
    assert_eq!(run.code, Some(0), "`{line}` failed: {}", run.stderr);
    run.stdout
}

/// A line that is only `…` stands for any number of lines.
fn pattern(shown: &str) -> Regex {
    let line = |line: &str| match line.trim() {
        "…" => r"(?:.*\n)*".to_owned(),
        _ => format!(r"{} *\n", regex::escape(line.trim_end())),
    };
    Regex::new(&format!("^{}$", shown.lines().map(line).collect::<String>())).unwrap()
}

#[test]
fn every_console_block_shows_what_its_commands_print() {
    for (path, text) in pages() {
        let (sandbox, mut lines_shown) = (Sandbox::new(), 0);
        let blocks = text.split("```").skip(1).step_by(2);
        for block in blocks.filter_map(|block| block.strip_prefix("console\n$ ")) {
            for step in block.split("\n$ ") {
                let (command, shown) = step.split_once('\n').unwrap_or((step, ""));
                let printed = run(&sandbox, command);
                assert!(
                    pattern(shown).is_match(&printed),
                    "{}: `{command}` printed:\n{printed}",
                    path.display()
                );
                lines_shown += shown.lines().count();
            }
        }
        assert!(lines_shown > 0 || !path.ends_with("README.md"), "the README shows no output");
    }
}

#[test]
fn every_link_leads_to_a_file_and_a_heading() {
    let anchor = |heading: &str| -> String {
        let kept = heading.trim().chars().filter(|&c| c.is_alphanumeric() || " -_".contains(c));
        kept.collect::<String>().to_lowercase().replace(' ', "-")
    };
    let link = Regex::new(r"\]\(([^:)#]*)(?:#([^)]*))?\)").unwrap();
    for (path, text) in pages() {
        for found in link.captures_iter(&text) {
            let target =
                if found[1].is_empty() { path.clone() } else { path.with_file_name(&found[1]) };
            let leads_there = target.exists()
                && found.get(2).is_none_or(|wanted| {
                    let page = std::fs::read_to_string(&target).unwrap();
                    let mut headings = page.lines().filter(|line| line.starts_with('#'));
                    headings.any(|line| anchor(line.trim_start_matches('#')) == wanted.as_str())
                });
            assert!(leads_there, "{}: {}", path.display(), &found[0]);
        }
    }
}
