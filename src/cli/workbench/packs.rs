//! The `rules` commands that need no model.

use std::path::PathBuf;

use clap::Args;

use crate::cli::paths::Destination;
use crate::knowledge::syntax::Grammar;
use crate::knowledge::syntax::parsing::Parser;
use crate::linking::engine::scorer::Scorer;
use crate::linking::rules::rule::Rule;
use crate::linking::rules::{self, Pack, Style, intended};
use crate::support::io::messages;
use crate::support::io::output::{write_new_files, write_whole};
use crate::support::io::resources::Resources;
use crate::text::language::codes::resource_of;
use crate::text::language::{Columns, Language};
use crate::text::side::Side;
use crate::tools::workbench::{check, examples, show};
use crate::{Error, Result};

#[derive(Args)]
struct PackArgs {
    /// Rule files, laid over the pair's pack in this order
    #[arg(value_name = "FILE")]
    files: Vec<PathBuf>,
    /// The same as FILE, as other commands spell it
    #[arg(long = "rules", value_name = "FILE")]
    overlays: Vec<PathBuf>,
    /// The languages, such as en-ar [default: those that the files name]
    #[arg(long, value_name = "xx-yy")]
    pair: Option<Columns>,
}

impl PackArgs {
    fn paths(&self) -> Vec<PathBuf> {
        self.overlays.iter().chain(&self.files).cloned().collect()
    }

    fn pack(&self, resources: &Resources) -> Result<Pack> {
        let pair = match &self.pair {
            Some(columns) => intended::pair_for(columns, &self.paths(), resources)?,
            None => intended::pair_of_files(&self.paths(), resources)?,
        };
        Pack::load(pair.codes(), &self.paths(), Style::default(), resources)
    }

    /// The pack that is named, or else every one among the resources.
    fn packs(&self, resources: &Resources) -> Result<Vec<Pack>> {
        if self.pair.is_some() || !self.paths().is_empty() {
            return Ok(vec![self.pack(resources)?]);
        }
        let files = resources.list("rules");
        let yaml = files.iter().filter(|file| file.ends_with(".yaml"));
        yaml.map(|file| Pack::of_resource(file, resources)).collect()
    }

    /// With files named, only their rules are of interest.
    fn covers(&self, pack: &Pack, rule: &Rule) -> bool {
        self.paths().is_empty()
            || pack.files.iter().any(|file| !file.is_built_in && file.name == rule.file)
    }
}

/// Find the mistakes in rule files; without arguments, in every built-in pack
#[derive(Args)]
#[command(after_help = "Examples:
  rulealign rules check en-ru.yaml
  rulealign rules check mine.yaml --pair en-ar")]
pub struct Check {
    #[command(flatten)]
    pack: PackArgs,
}

impl Check {
    pub fn run(self, resources: &Resources) -> Result<()> {
        for pack in self.pack.packs(resources)? {
            Scorer::new(&pack.settings.scorer_weights)?;
            Grammar::reorder_rules(pack.codes(), resources)?;
            let has = |side: Side, file| {
                matches!(resource_of(pack.codes()[side], file, resources), Ok(Some(_)))
            };
            let has_parser = Side::BOTH.map(|side| {
                has(side, Parser::FILE) || (side == Side::Main && has(side, Parser::LEARNT_FILE))
            });
            check::doubts(&pack, has_parser, |rule| self.pack.covers(&pack, rule))
                .iter()
                .for_each(messages::warn);
            write_whole(None, format!("{}: ok, {}\n", pack.pair_name(), check::summary(&pack)))?;
        }
        Ok(())
    }
}

/// Run the examples inside rules; without arguments, those of every built-in pack
#[derive(Args)]
#[command(after_help = "Examples:
  rulealign rules test en-ru.yaml
  rulealign rules test --pair en-ar")]
pub struct Test {
    #[command(flatten)]
    pack: PackArgs,
}

impl Test {
    pub fn run(self, resources: &Resources) -> Result<()> {
        let mut failed = 0;
        for pack in self.pack.packs(resources)? {
            let results = examples::test(&pack, |rule| self.pack.covers(&pack, rule), resources)?;
            write_whole(None, results.text)?;
            failed += results.failed;
        }
        if failed > 0 {
            let remedy = "correct the rule or the example; `tree:` overrides the parser";
            return Err(Error::new(format!("{failed} of the examples failed")).remedy(remedy));
        }
        Ok(())
    }
}

/// Print a pack as one file, with all that it inherits merged in
#[derive(Args)]
#[command(after_help = "Examples:
  rulealign rules show --pair en-ar
  rulealign rules show mine.yaml tuned.yaml --pair en-ar -o merged.yaml")]
pub struct Show {
    #[command(flatten)]
    pack: PackArgs,
    /// Where to write the pack [default: standard output]
    #[arg(short, long, value_name = "FILE")]
    output: Option<Destination>,
}

impl Show {
    pub fn run(self, resources: &Resources) -> Result<()> {
        write_whole(self.output.as_deref(), show::merged(&self.pack.pack(resources)?))
    }
}

/// Copy the built-in rules, lexicons and grammars to a folder, to edit and use with --resources
#[derive(Args)]
#[command(after_help = "Example:
  rulealign rules export my-resources")]
pub struct Export {
    /// The folder, which is made if need be
    #[arg(value_name = "DIR")]
    folder: PathBuf,
    /// Replace files that are there already and differ
    #[arg(long)]
    force: bool,
}

impl Export {
    pub fn run(self) -> Result<()> {
        let built_in = Resources::default();
        let mut files = vec![
            (self.folder.join("rules.schema.json"), rules::schema().into_bytes()),
            (self.folder.join("language.schema.json"), Language::schema().into_bytes()),
        ];
        for name in ["rules", "lexicons", "grammars"].iter().flat_map(|kind| built_in.list(kind)) {
            files.extend(
                built_in.bytes(&name)?.map(|bytes| (self.folder.join(&name), bytes.into())),
            );
        }
        write_new_files(&files, self.force)?;
        let folder = self.folder.display();
        messages::note(format_args!(
            "wrote {} files; use them with --resources {folder}",
            files.len()
        ));
        Ok(())
    }
}

/// Print the JSON Schema of rule files, for completion and checks in an editor
#[derive(Args)]
#[command(after_help = "Example:
  rulealign rules schema -o rules.schema.json")]
pub struct Schema {
    /// That of language files instead
    #[arg(long)]
    language: bool,
    /// Where to write the schema [default: standard output]
    #[arg(short, long, value_name = "FILE")]
    output: Option<Destination>,
}

impl Schema {
    pub fn run(self) -> Result<()> {
        write_whole(
            self.output.as_deref(),
            if self.language { Language::schema() } else { rules::schema() },
        )
    }
}
