//! `atools`, with the flags and output of the tool that comes with fast_align.

use std::path::{Path, PathBuf};

use clap::ValueEnum;
use clap::builder::PossibleValue;

use crate::cli::paths::Destination;
use crate::support::io::is_standard;
use crate::support::io::output::Output;
use crate::text::formats::links::{Link, write_pharaoh};
use crate::text::formats::number::general;
use crate::text::formats::symmetrize::{Heuristic, Variant, symmetrize};
use crate::tools::eval::counts::{Counts, Verdict};
use crate::tools::pipeline::in_step::{PairSource, next_of_both};
use crate::tools::pipeline::linked::Linked;
use crate::{Error, Result};

/// The most rows or columns that `display` draws.
const WIDEST_GRID: u32 = 8192;

/// Stand in for fast_align's atools
#[derive(clap::Args)]
#[command(
    args_override_self = true,
    after_help = "Example:\n  rulealign atools -c grow-diag-final-and -i forward.txt -j reverse.txt"
)]
pub struct Atools {
    /// What to do; the first three take one file, and the others two
    #[arg(short, long, value_enum)]
    command: Action,
    /// Links, or `-` for standard input
    #[arg(short = 'i', long = "input_1", value_name = "FILE")]
    first: PathBuf,
    /// The other links, also source first; if both are `-`, their lines alternate
    #[arg(short = 'j', long = "input_2", value_name = "FILE")]
    second: Option<PathBuf>,
    /// Where to write [default: standard output]
    #[arg(short, long, alias = "outfile", value_name = "FILE")]
    output: Option<Destination>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Action {
    Convert,
    Invert,
    Display,
    Fmeasure,
    Combine(Heuristic),
}

impl ValueEnum for Action {
    fn value_variants<'a>() -> &'a [Self] {
        &[
            Self::Convert,
            Self::Invert,
            Self::Display,
            Self::Fmeasure,
            Self::Combine(Heuristic::Intersect),
            Self::Combine(Heuristic::Union),
            Self::Combine(Heuristic::GrowDiag),
            Self::Combine(Heuristic::GrowDiagFinal),
            Self::Combine(Heuristic::GrowDiagFinalAnd),
        ]
    }

    fn to_possible_value(&self) -> Option<PossibleValue> {
        let (name, help) = match self {
            Self::Convert => ("convert", "Sort the links"),
            Self::Invert => ("invert", "Swap source and target"),
            Self::Display => ("display", "Draw each pair's links as a grid"),
            Self::Fmeasure => ("fmeasure", "Precision, recall and F of -i against -j"),
            Self::Combine(heuristic) => return heuristic.to_possible_value(),
        };
        Some(PossibleValue::new(name).help(help))
    }
}

struct Operands {
    first: Linked,
    second: Option<Linked>,
    alternate: bool,
}

impl Operands {
    fn next(&mut self) -> Result<Option<[Vec<Link>; 2]>> {
        if let Some(second) = &mut self.second {
            return Ok(next_of_both(&mut self.first, second)?.map(|(a, b)| [a.sure, b.sure]));
        }
        let Some(one) = self.first.next_pair()? else { return Ok(None) };
        let other = if self.alternate { self.first.next_pair()? } else { Some(Default::default()) };
        let other = other.ok_or_else(|| {
            let error = self.first.rows.error("this line has no partner");
            error.remedy("give a line of -i and a line of -j by turns")
        })?;
        Ok(Some([one.sure, other.sure]))
    }

    fn may_block(&self) -> bool {
        // With alternating lines, the one that is waiting may be only half of the next pair.
        self.alternate || self.second.iter().chain([&self.first]).any(|file| file.rows.may_block())
    }
}

impl Atools {
    fn open(&self) -> Result<Operands> {
        match (self.command, &self.second) {
            (Action::Fmeasure | Action::Combine(_), None) => {
                return Err(Error::new("this command takes two files").remedy("add -j FILE"));
            }
            (Action::Convert | Action::Invert | Action::Display, Some(_)) => {
                return Err(Error::new("this command takes one file").remedy("leave out -j"));
            }
            _ => {}
        }
        let open = |path: &Path| -> Result<Linked> {
            let mut file = Linked::open(path)?;
            file.rows.skip_prefixes = true;
            Ok(file)
        };
        let alternate = is_standard(&self.first) && self.second.as_deref().is_some_and(is_standard);
        let mut first = open(&self.first)?;
        first.numbering.swapped = self.command == Action::Invert;
        let second = if alternate { None } else { self.second.as_deref().map(open).transpose()? };
        Ok(Operands { first, second, alternate })
    }

    pub fn run(self) -> Result<()> {
        let (mut operands, mut output) = (self.open()?, Output::create(self.output.as_deref())?);
        let (mut counts, mut text) = (Counts::default(), Vec::new());
        while let Some([links, other]) = operands.next()? {
            text.clear();
            match self.command {
                Action::Convert | Action::Invert => write_pharaoh(&mut text, links),
                Action::Combine(heuristic) => {
                    write_pharaoh(&mut text, symmetrize(&links, &other, heuristic, Variant::Atools))
                }
                Action::Display => {
                    draw(&mut text, &links).ok_or_else(|| {
                        let cause = format!("a grid of over {WIDEST_GRID} words cannot be drawn");
                        operands.first.rows.error(cause).remedy("check this line's positions")
                    })?;
                    write_pharaoh(&mut text, links);
                }
                Action::Fmeasure => {
                    counts.sure += other.len() as u64;
                    for found in links.iter().map(|link| other.binary_search(link)) {
                        counts.record(if found.is_ok() { Verdict::Sure } else { Verdict::Wrong });
                    }
                }
            }
            output.write(&text)?;
            if operands.may_block() {
                output.flush()?;
            }
        }
        if self.command == Action::Fmeasure {
            if counts.found == 0 || counts.sure == 0 {
                return Err(Error::new("there is no F-measure without links in both files")
                    .remedy("check the files"));
            }
            let [p, r, f] =
                [counts.precision(), counts.recall(), counts.f_measure(0.5)].map(general);
            output.write(format!("P: {p}\nR: {r}\nF: {f}\n"))?;
        }
        output.finish()
    }
}

/// A row for each source word, framed by the last digits of the positions. `None` if it is too big.
fn draw(text: &mut Vec<u8>, sorted: &[Link]) -> Option<()> {
    let mut size: Link = (0, 0);
    for &(i, j) in sorted {
        if i.max(j) >= WIDEST_GRID {
            return None;
        }
        size = (size.0.max(i + 1), size.1.max(j + 1));
    }
    let digit = |position: u32| b'0' + (position % 10) as u8;
    let ruler = || [b' '].into_iter().chain((0..size.1).map(digit)).chain([b'\n']);
    text.extend(ruler());
    for i in 0..size.0 {
        let cell = |j| if sorted.binary_search(&(i, j)).is_ok() { b'*' } else { b'.' };
        text.extend([digit(i)].into_iter().chain((0..size.1).map(cell)).chain([digit(i), b'\n']));
    }
    text.extend(ruler().chain([b'\n']));
    Some(())
}
