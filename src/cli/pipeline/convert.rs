//! `convert`.

use super::files::LinksArgs;
use crate::Result;
use crate::cli::paths::Destination;
use crate::support::io::cells::sentence_cell;
use crate::support::io::output::Output;
use crate::support::io::resources::Resources;
use crate::text::formats::links::Line;
use crate::text::formats::{giza, naacl};
use crate::tools::pipeline::in_step::PairSource;
use crate::tools::pipeline::linked::Linked;

/// Rewrite links or gold in another format, and check them against their corpus
#[derive(clap::Args)]
#[command(after_help = "Examples:
  rulealign convert en-fr.A3.final -o links.txt
  rulealign convert gold.naacl --corpus test.en test.fr --format tsv -o gold.tsv
  rulealign convert links.txt --corpus corpus.txt -o /dev/null")]
pub struct Convert {
    #[command(flatten)]
    input: LinksArgs,
    /// The format to write
    #[arg(long, value_enum, default_value_t)]
    format: Format,
    /// Leave out the links that are marked as possible
    #[arg(long)]
    sure_only: bool,
    /// Pad NAACL's sentence numbers with zeros to this many digits [default: as in LINKS, or 1]
    #[arg(long, value_name = "DIGITS")]
    id_width: Option<u8>,
    /// Where to write [default: standard output]
    #[arg(short, long, value_name = "FILE")]
    output: Option<Destination>,
}

#[derive(Clone, Copy, Default, clap::ValueEnum)]
enum Format {
    /// `0-0 1p2`: from 0, with `p` for a possible link
    #[default]
    Pharaoh,
    /// `source<TAB>target<TAB>0-0 1?2`; needs the sentences
    Tsv,
    /// A3.final, three lines a pair; needs the sentences
    Giza,
    /// `sentence source target S|P`: a link a line, from 1
    Naacl,
}

impl Convert {
    pub fn run(self, resources: &Resources) -> Result<()> {
        let mut linked = self.input.open_links_or_gold(resources)?;
        let (mut output, mut text) = (Output::create(self.output.as_deref())?, Vec::new());
        while let Some(mut pair) = linked.next_pair()? {
            if self.sure_only {
                pair.possible.clear();
            }
            text.clear();
            self.write(&mut text, &pair, &linked)?;
            output.write(&text)?;
        }
        output.finish()
    }

    fn write(&self, text: &mut Vec<u8>, pair: &Line, linked: &Linked) -> Result<()> {
        let number = linked.count();
        match self.format {
            Format::Pharaoh => write_marked(text, pair, 'p'),
            Format::Tsv => {
                for side in sentences(pair, linked)? {
                    text.extend(sentence_cell(&side).bytes().chain([b'\t']));
                }
                write_marked(text, pair, '?');
            }
            Format::Giza if !pair.possible.is_empty() => {
                let error = linked.rows.error("A3.final cannot mark a link as possible");
                return Err(error.remedy("add --sure-only, or choose another format"));
            }
            Format::Giza => {
                let [source, target] = sentences(pair, linked)?;
                giza::write(
                    text,
                    [&source, &target],
                    &pair.sure,
                    number,
                    pair.score.unwrap_or(1.0),
                );
            }
            Format::Naacl => {
                let width = self.id_width.map(usize::from).or(linked.rows.id_width()).unwrap_or(1);
                let id = format!("{number:0width$}");
                naacl::write_labelled(text, &pair.sure, &id, 'S');
                naacl::write_labelled(text, &pair.possible, &id, 'P');
            }
        }
        Ok(())
    }
}

/// A blank row of gold keeps its place, as a pair without words.
fn sentences<'a>(pair: &'a Line, linked: &Linked) -> Result<[Vec<&'a str>; 2]> {
    if pair.tokens.is_none() && pair.sure.is_empty() && pair.possible.is_empty() {
        return Ok(Default::default());
    }
    linked.tokens(pair)
}

fn write_marked(text: &mut Vec<u8>, pair: &Line, possible_mark: char) {
    let sure = pair.sure.iter().map(|link| (link, '-'));
    let mut links: Vec<_> =
        sure.chain(pair.possible.iter().map(|link| (link, possible_mark))).collect();
    links.sort_unstable();
    let written: Vec<String> = links.iter().map(|((i, j), mark)| format!("{i}{mark}{j}")).collect();
    text.extend(written.join(" ").bytes().chain([b'\n']));
}
