//! The commands.

mod align;
mod check;
mod corpus_args;
mod demo;
mod eval;
mod fast_align;
mod grammar;
mod help;
mod languages;
mod lexicon;
mod manual;
mod options;
mod paths;
mod pipeline;
mod project;
mod report;
#[cfg(feature = "review")]
mod review;
mod sentences;
mod signals;
mod starter;
mod syntax;
mod terms;
mod train;
mod transliterate;
mod tune;
mod vectors;
mod watch;
mod workbench;

use std::ffi::OsString;
use std::io::ErrorKind;

use clap::{Args, CommandFactory, FromArgMatches, Parser, Subcommand};

use crate::api::MAX_THREADS;
use crate::api::options::ResourceOptions;
use crate::support::io::guard;
use crate::support::io::messages::{self, Audience};
use crate::{Error, Result};

const EXIT_FAILURE: u8 = 1;

/// A word aligner that explains each link.
#[derive(Parser)]
#[command(name = "rulealign", version, after_help = help::AFTER_HELP)]
struct Cli {
    #[command(subcommand)]
    command: Command,
    #[command(flatten)]
    global: Global,
}

#[derive(Args)]
#[command(next_help_heading = "Options of every command")]
struct Global {
    #[command(flatten)]
    resources: ResourceOptions,
    /// How many threads to use; results never depend on it [default: all cores]
    #[arg(long, global = true, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=MAX_THREADS as i64))]
    threads: Option<u16>,
    /// Print warnings and errors only
    #[arg(long, short, global = true)]
    quiet: bool,
    #[command(flatten)]
    encoding: corpus_args::EncodingArg,
}

#[derive(Subcommand)]
enum Command {
    Demo(demo::Demo),
    Train(train::Train),
    Align(align::Align),
    Terms(terms::Terms),
    Check(check::Check),
    #[cfg(feature = "review")]
    Review(review::Review),
    Project(project::Project),
    Languages(languages::Languages),
    Starter(starter::MakeStarter),
    LearnGrammar(grammar::LearnGrammar),
    Tune(tune::Tune),
    FastAlign(fast_align::FastAlign),
    Vectors(vectors::Vectors),
    /// Export, consult or build an alignment lexicon
    #[command(subcommand)]
    Lexicon(lexicon::Command),
    #[command(flatten)]
    Eval(eval::Command),
    #[command(flatten)]
    Workbench(workbench::Command),
    #[command(flatten)]
    Pipeline(pipeline::Command),
    #[command(flatten)]
    Sentences(sentences::Command),
    #[command(flatten)]
    Report(report::Command),
    #[command(flatten)]
    Syntax(syntax::Command),
    #[command(flatten)]
    Transliterate(transliterate::Command),
    #[command(flatten)]
    Manual(manual::Command),
}

fn program() -> clap::Command {
    help::with_commands_by_job(help::with_group_examples(Cli::command()))
}

/// Runs the `rulealign` command with these arguments, the program's name first, and gives its exit code.
///
/// It acts for the whole process: it prints, and Ctrl-C then ends the process.
pub fn run_command(arguments: impl IntoIterator<Item = OsString>) -> u8 {
    let matches = program().try_get_matches_from(with_implied_command(arguments));
    let parsed = matches.and_then(|matches| Ok((Cli::from_arg_matches(&matches)?, matches)));
    let (cli, matches) = match parsed {
        Ok(parsed) => parsed,
        Err(usage) => {
            let _ = usage.print();
            return usage.exit_code() as u8;
        }
    };
    let audience = if cli.global.quiet { Audience::QuietCommand } else { Audience::Command };
    audience.set();
    signals::remove_drafts_on_interrupt();
    signals::survive_file_size_limit();
    let outcome = guard::guarded(|| paths::protect_inputs(&matches).and_then(|()| run(cli)));
    Audience::Library.set();
    match outcome {
        Ok(()) => 0,
        Err(error) if error.io_kind() == Some(ErrorKind::BrokenPipe) => 0,
        Err(error) => {
            messages::say(format_args!("error: {error}"));
            EXIT_FAILURE
        }
    }
}

/// Linked under the name of a tool that it stands in for, the program runs that tool's command.
fn with_implied_command(arguments: impl IntoIterator<Item = OsString>) -> Vec<OsString> {
    let mut arguments = Vec::from_iter(arguments);
    let program = arguments.first().and_then(|path| std::path::Path::new(path).file_stem());
    let command = match program.and_then(|name| name.to_str()) {
        Some("atools") => "atools",
        Some("fast_align") => "fast-align",
        _ => return arguments,
    };
    arguments[0] = "rulealign".into();
    arguments.insert(1, command.into());
    arguments
}

fn run(Cli { command, global }: Cli) -> Result<()> {
    global.encoding.apply();
    let resources = global.resources.open()?;
    let pool =
        rayon::ThreadPoolBuilder::new().num_threads(global.threads.map_or(0, usize::from)).build();
    let pool =
        pool.map_err(|error| Error::new(error.to_string()).remedy("ask for fewer --threads"))?;
    pool.install(|| match command {
        Command::Demo(command) => command.run(&resources),
        Command::Vectors(command) => command.run(&resources),
        Command::Tune(command) => command.run(&resources),
        Command::Train(command) => command.run(&resources),
        Command::Languages(command) => command.run(&resources),
        Command::Starter(command) => command.run(&resources),
        Command::LearnGrammar(command) => command.run(&resources),
        Command::Align(command) => command.run(&resources),
        Command::Terms(command) => command.run(&resources),
        Command::Check(command) => command.run(&resources),
        #[cfg(feature = "review")]
        Command::Review(command) => command.run(&resources),
        Command::Project(command) => command.run(&resources),
        Command::FastAlign(command) => command.run(&resources),
        Command::Lexicon(command) => command.run(&resources),
        Command::Eval(command) => command.run(&resources),
        Command::Workbench(command) => command.run(&resources),
        Command::Pipeline(command) => command.run(&resources),
        Command::Sentences(command) => command.run(&resources),
        Command::Report(command) => command.run(&resources),
        Command::Syntax(command) => command.run(&resources),
        Command::Transliterate(command) => command.run(&resources),
        Command::Manual(command) => command.run(program()),
    })
}
