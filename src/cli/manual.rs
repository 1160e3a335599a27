//! `completions` and `man`.

use std::path::{Path, PathBuf};

use clap::Subcommand;
use clap_complete::Shell;
use clap_mangen::Man;

use crate::support::error::suggest;
use crate::support::io::output::write_whole;
use crate::{Error, Result};

#[derive(Subcommand)]
pub enum Command {
    /// Print a script that completes commands and options in a shell
    #[command(after_help = "Examples:
  rulealign completions bash > ~/.local/share/bash-completion/completions/rulealign
  rulealign completions fish > ~/.config/fish/completions/rulealign.fish")]
    Completions {
        /// The shell
        shell: Shell,
    },
    /// Print a manual page, or write all of them to a folder
    #[command(after_help = "Examples:
  rulealign man align | man -l -
  rulealign man -o ~/.local/share/man/man1")]
    Man {
        /// The command, such as `align` or `rules check` [default: the page that lists them]
        command: Vec<String>,
        /// Write the page, and those of the commands under it, into this folder
        #[arg(short, long, value_name = "DIR")]
        output: Option<PathBuf>,
    },
}

impl Command {
    /// `program` describes every command.
    pub fn run(self, mut program: clap::Command) -> Result<()> {
        match self {
            Self::Completions { shell } => {
                let (name, mut script) = (program.get_name().to_owned(), Vec::new());
                clap_complete::generate(shell, &mut program, name, &mut script);
                write_whole(None, script)
            }
            Self::Man { command, output } => {
                program = program.disable_help_subcommand(true);
                program.build();
                let command =
                    command.iter().try_fold(&program, |parent, name| child(parent, name))?;
                match output {
                    None => write_whole(None, page(command)),
                    Some(folder) => write_pages(command, &folder),
                }
            }
        }
    }
}

fn child<'a>(parent: &'a clap::Command, name: &str) -> Result<&'a clap::Command> {
    parent.find_subcommand(name).ok_or_else(|| {
        Error::new(format!("`{}` has no command `{name}`", parent.get_name()))
            .remedy(suggest(name, parent.get_subcommands().map(clap::Command::get_name)))
    })
}

fn page(command: &clap::Command) -> Vec<u8> {
    let after_help = command.get_after_help().map(ToString::to_string).unwrap_or_default();
    let mut page = Vec::new();
    Man::new(command.clone().after_help(None))
        .source(concat!("rulealign ", env!("CARGO_PKG_VERSION")))
        .render(&mut page)
        .expect("writing to memory cannot fail");
    // clap_mangen would run the examples together, in one section called EXTRA.
    for line in after_help.lines().filter(|line| !line.is_empty()) {
        let text = line.replace('\\', r"\e").replace('-', r"\-");
        let roff = match text.strip_suffix(':') {
            Some(heading) if !line.starts_with(' ') => {
                format!(".SH \"{}\"\n.nf\n", heading.to_uppercase())
            }
            _ => format!("\\&{}\n", text.strip_prefix("  ").unwrap_or(&text)),
        };
        page.extend(roff.bytes());
    }
    page
}

fn write_pages(command: &clap::Command, folder: &Path) -> Result<()> {
    std::fs::create_dir_all(folder).map_err(|error| Error::io(folder.display(), &error))?;
    write_whole(Some(&folder.join(Man::new(command.clone()).get_filename())), page(command))?;
    let mut shown = command.get_subcommands().filter(|member| !member.is_hide_set());
    shown.try_for_each(|member| write_pages(member, folder))
}
