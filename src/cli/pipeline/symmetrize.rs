//! `symmetrize`.

use std::path::PathBuf;

use crate::Result;
use crate::cli::paths::Destination;
use crate::support::io::output::Output;
use crate::text::formats::links::write_pharaoh;
use crate::text::formats::symmetrize::{Heuristic, Variant, symmetrize};
use crate::tools::pipeline::in_step::next_of_both;
use crate::tools::pipeline::linked::Linked;

/// Combine the links of an aligner's two directions
#[derive(clap::Args)]
#[command(after_help = "Examples:
  rulealign symmetrize forward.txt reverse.txt -o links.txt
  rulealign symmetrize en-fr.A3.final fr-en.A3.final --swap-reverse --variant moses")]
pub struct Symmetrize {
    /// The links in which each target word picks a source word, source first
    forward: PathBuf,
    /// The links in which each source word picks a target word, also source first
    reverse: PathBuf,
    /// Which links of the two directions to take
    #[arg(long, value_enum, default_value_t)]
    heuristic: Heuristic,
    /// Whose results to match
    #[arg(long, value_enum, default_value_t)]
    variant: Variant,
    /// REVERSE is target first, as it is from GIZA
    #[arg(long)]
    swap_reverse: bool,
    /// Where to write the links [default: standard output]
    #[arg(short, long, value_name = "FILE")]
    output: Option<Destination>,
}

impl Symmetrize {
    pub fn run(self) -> Result<()> {
        let (mut forward, mut reverse) =
            (Linked::open(&self.forward)?, Linked::open(&self.reverse)?);
        reverse.numbering.swapped = self.swap_reverse;
        let (mut output, mut line) = (Output::create(self.output.as_deref())?, Vec::new());
        while let Some((one, other)) = next_of_both(&mut forward, &mut reverse)? {
            match (&one.tokens, &other.tokens) {
                (Some(first), Some(second)) => {
                    reverse.check_lengths(second, first.lengths(), forward.rows.name()).map_err(|e| {
                        e.remedy("check the files, and give --swap-reverse only if REVERSE is target first")
                    })?
                }
                (Some(tokens), None) => reverse.check_range(&other.sure, tokens.lengths())?,
                (None, Some(tokens)) => forward.check_range(&one.sure, tokens.lengths())?,
                (None, None) => {}
            }
            line.clear();
            write_pharaoh(
                &mut line,
                symmetrize(&one.sure, &other.sure, self.heuristic, self.variant),
            );
            output.write(&line)?;
            if forward.rows.may_block() || reverse.rows.may_block() {
                output.flush()?;
            }
        }
        output.finish()
    }
}
