//! The parts of `--help` that belong to no one command.

use std::fmt::Write;

use clap::Command;

/// Every command, by its job, in the order of docs/commands.md.
const GROUPS: [(&str, &[&str]); 8] = [
    ("Aligning", &["demo", "align", "train", "languages"]),
    ("Checking a translation", &["terms", "check"]),
    (
        "Adapting to a language",
        &[
            #[cfg(feature = "review")]
            "review",
            "explain",
            "rules",
            "lexicon",
            "starter",
            "learn-grammar",
            "names",
            "parse",
            "train-parser",
        ],
    ),
    ("Research", &["eval", "report", "tune", "convert"]),
    ("Labels and markup", &["project"]),
    (
        "Translation pipelines",
        &["sentences", "clean", "symmetrize", "subwords", "phrases", "lexical-tables"],
    ),
    ("Stand-ins for other tools", &["fast-align", "atools"]),
    ("Help", &["completions", "man", "help"]),
];

pub const AFTER_HELP: &str = "Examples:
  rulealign demo
  rulealign align corpus.txt --pair en-ar -o links.txt
  rulealign help align

Exit codes:
  0    Success, also when the reader of standard output closes it early
  1    Bad input, a failed check, or a file that cannot be read or written
  2    Bad arguments
  130  Interrupted; no output file is left half-written

Environment:
  RULEALIGN_RESOURCES  The default of --resources
  RULEALIGN_SIMD       off, sse2, sse4.2 or avx2: use no wider vector instructions
  NO_COLOR             Print no colours or bold text
  TMPDIR               Where temporary files go";

/// Gives each group of commands, such as `rules`, the first example of each of its members.
pub fn with_group_examples(program: Command) -> Command {
    program.mut_subcommands(|group| {
        let first_example = |command: &Command| {
            let help = command.get_after_help()?.to_string();
            help.lines().find(|line| line.contains("rulealign ")).map(|line| format!("\n{line}"))
        };
        let examples: String = group.get_subcommands().filter_map(first_example).collect();
        if examples.is_empty() || group.get_after_help().is_some() {
            return group;
        }
        group.after_help(format!("Examples:{examples}"))
    })
}

/// Lists the commands under a heading for each job. clap has only one heading for all of them, so
/// it is asked to lay out each group as if that were a program.
pub fn with_commands_by_job(mut program: Command) -> Command {
    let names = GROUPS.iter().flat_map(|(_, names)| *names);
    for (order, name) in names.clone().enumerate().filter(|(_, name)| **name != "help") {
        program = program.mut_subcommand(name, |command| command.display_order(order));
    }
    let width = names.map(|name| name.len()).max().unwrap_or_default();
    let style = *program.get_styles().get_header();
    let mut template = "{about-with-newline}\n{usage-heading} {usage}\n".to_owned();
    for (heading, names) in GROUPS {
        let mut group =
            Command::new("").disable_help_subcommand(true).help_template("{subcommands}");
        for name in names {
            let about = match program.find_subcommand(name).and_then(Command::get_about) {
                Some(about) => about.clone(),
                None => "Print this message, or the help of a command".into(),
            };
            group = group.subcommand(Command::new(format!("{name:width$}")).about(about));
        }
        let _ = write!(template, "\n{style}{heading}:{style:#}\n{}", group.render_help().ansi());
    }
    let _ = write!(template, "\n{style}Options:{style:#}\n{{options}}{{after-help}}");
    program.help_template(template)
}
