//! `subwords`.

use std::path::PathBuf;

use clap::{ArgAction, Args, ValueEnum};

use super::files::{LinksArgs, sentences};
use crate::cli::paths::Destination;
use crate::support::io::cells::printable;
use crate::support::io::messages;
use crate::support::io::output::Output;
use crate::support::io::resources::Resources;
use crate::text::formats::links::{Tokens, write_pharaoh};
use crate::text::side::Column::{self, Source, Target};
use crate::text::table::Wanted;
use crate::tools::pipeline::in_step::{PairSource, Sentences, next_of_both};
use crate::tools::pipeline::selection::Selection;
use crate::tools::pipeline::subwords::{Marker, WordPieces, outer_tag, project};
use crate::{Error, Result};

/// Project word links on to subword tokens, for Marian, fairseq and OpenNMT
#[derive(Args)]
#[command(after_help = "Examples:
  rulealign subwords links.txt --pieces train.bpe.en train.bpe.de -o train.align
  rulealign subwords links.txt --pieces sp.en sp.de --unlinked drop --kept-pieces kept.en kept.de")]
pub struct Subwords {
    #[command(flatten)]
    input: LinksArgs,
    /// The corpus cut into subwords, in one file or two
    #[arg(long, value_name = "FILE", required = true, num_args = 1..=2, action = ArgAction::Set)]
    pieces: Vec<PathBuf>,
    /// How the pieces are marked: once for both sides, or as SOURCE,TARGET [default: detected, but for wordpiece]
    #[arg(long, value_enum, value_delimiter = ',', action = ArgAction::Set)]
    marker: Vec<Marker>,
    /// What to do with a pair that has no links
    #[arg(long, value_enum, default_value_t)]
    unlinked: Unlinked,
    /// With `--unlinked drop`, where to write the lines of --pieces that remain
    #[arg(long, value_name = "FILE", num_args = 1..=2, action = ArgAction::Set, required_if_eq("unlinked", "drop"))]
    kept_pieces: Vec<Destination>,
    /// Where to write the links
    #[arg(short, long, value_name = "FILE", default_value = "-")]
    output: Destination,
}

#[derive(Clone, Copy, Default, PartialEq, Eq, ValueEnum)]
enum Unlinked {
    /// Write a blank line, which Marian and fairseq accept
    #[default]
    Keep,
    /// Leave the pair out of the links and the pieces, as OpenNMT needs
    Drop,
    /// Stop with an error
    Fail,
}

impl Subwords {
    fn markers(&self) -> Result<[Option<Marker>; 2]> {
        if self.marker.len() > 2 {
            return Err(Error::new("there are more markers than sides").remedy("give one or two"));
        }
        Ok([self.marker.first().copied(), self.marker.last().copied()])
    }

    pub fn run(self, resources: &Resources) -> Result<()> {
        let mut markers = self.markers()?;
        let (mut linked, mut output) =
            (self.input.open(resources)?, Output::create(Some(&self.output))?);
        let selection =
            (!self.kept_pieces.is_empty()).then(|| Selection::new(&self.pieces, &self.kept_pieces));
        let selection = selection.transpose()?;
        let mut pieces = match &selection {
            Some(selection) => Sentences::new(selection.reader(Wanted::default(), resources)?),
            None => sentences(&self.pieces, Wanted::default(), resources)?,
        };
        let (mut has_unchecked, mut has_doubtful_tag) = (false, false);

        let (mut kept, mut unlinked, mut line) = (Vec::new(), 0, Vec::new());
        while let Some((pair, tokens)) = next_of_both(&mut linked, &mut pieces)? {
            let sides = tokens.sides();
            let aligned = pair.tokens.as_ref().map(Tokens::sides);
            let words = Column::BOTH.map(|side| {
                markers[side] = markers[side].or_else(|| Marker::detect(&sides[side]));
                let marker = markers[side].unwrap_or(Marker::None);
                let aligned_words = aligned.as_ref().map(|words| &words[side][..]);
                WordPieces::find(marker, &sides[side], aligned_words)
            });
            has_unchecked |= words.iter().any(|side| !side.is_spelt);
            let lengths = (words[Source].word_count(), words[Target].word_count());
            let (file, number) = pieces.position();
            if aligned.is_none() && !has_doubtful_tag {
                has_doubtful_tag = warn_of_tag(&sides, file, number);
            }
            let checked = match &pair.tokens {
                Some(aligned) => linked.check_lengths(aligned, lengths, file),
                None => linked.check_range(&pair.sure, lengths),
            };
            checked.map_err(|error| {
                error.remedy(format!(
                    "check that the pieces in {file}:{number} join into the words that were aligned, or set --marker"
                ))
            })?;
            let links = project(&words, &pair.sure);
            let is_kept = !links.is_empty() || self.unlinked == Unlinked::Keep;
            if !is_kept && self.unlinked == Unlinked::Fail {
                let error = Error::new("this pair has no links").at(file, number);
                return Err(error.remedy("choose --unlinked keep or --unlinked drop"));
            }
            unlinked += usize::from(links.is_empty());
            kept.push(is_kept);
            if is_kept {
                line.clear();
                write_pharaoh(&mut line, links);
                output.write(&line)?;
            }
        }
        match selection {
            Some(selection) => {
                // Unlike in `clean`, a header is dropped too, so the pieces stay in step with the links.
                Selection::check_lines_can_be_dropped(&pieces.reader)?;
                selection.finish(&kept, [output])?;
            }
            None => output.finish()?,
        }
        if markers == [None; 2] && has_unchecked {
            messages::warn(
                "no subword marker was found, so each token was taken for a word; see --marker",
            );
        } else if has_unchecked && markers.contains(&Some(Marker::Sentencepiece)) {
            messages::note(
                "hint: SentencePiece may split or drop a word, which shifts links; \
                 --corpus with the aligned text matches the pieces to its letters",
            );
        }
        if unlinked > 0 {
            let fate = if self.unlinked == Unlinked::Keep { "left blank" } else { "dropped" };
            messages::note(format_args!(
                "pairs without links, {fate}: {unlinked} of {}",
                kept.len()
            ));
        }
        Ok(())
    }
}

/// Without the words, nothing shows whether a tag was among them. Says whether the pair has one.
fn warn_of_tag(sides: &[Vec<&str>; 2], file: &str, line: usize) -> bool {
    let Some(tag) = sides.iter().find_map(|side| outer_tag(side)) else { return false };
    messages::warn(format_args!(
        "{file}:{line}: `{}` is counted as a word; if the aligned text lacks such tags, give it as \
         --corpus, or the links are shifted",
        printable(tag)
    ));
    true
}
