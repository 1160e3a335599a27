//! Reads a gold standard and a second system's links, and checks that they are for the pairs shown.

use std::path::Path;

use super::{SecondSystem, Sides};
use crate::support::io::messages;
use crate::text::formats::gold::{Gold, GoldFile};
use crate::text::formats::links::{LinksReader, Numbering, Tokens};
use crate::{Error, Result};

const SAME_PAIRS: &str = "give a corpus that begins with this file's pairs, with the same tokens";

/// Rows beyond the pairs are an error, unless the corpus was cut short.
pub fn gold(
    file: &GoldFile,
    numbering: Numbering,
    pairs: &[Sides<'_>],
    is_cut: bool,
) -> Result<Gold> {
    let gold = file.resolve(numbering)?;
    let (rows, shown) = (file.row_count() - file.blank_rows_at_end(), pairs.len());
    let mut check = TokenCheck::default();
    for ((row, pair), line) in gold.rows.iter().zip(pairs).zip(1..) {
        let here = |error: Error| error.at(&gold.name, line);
        if let Some(tokens) = &row.tokens {
            check.compare([&tokens.source, &tokens.target], pair, line).map_err(here)?;
        }
        for &link in &row.possible {
            Numbering::default().resolve(link, Some(lengths(pair))).map_err(here)?;
        }
    }
    if rows > shown && !is_cut {
        return Err(Error::new(format!("the gold has {rows} rows, but the corpus has {shown}"))
            .at(&gold.name, shown + 1)
            .remedy(SAME_PAIRS));
    }
    if rows > shown {
        messages::warn(format_args!(
            "{}: only the first {shown} of {rows} rows are scored; raise --max-pairs",
            gold.name
        ));
    }
    check.warn(&gold.name);
    Ok(gold)
}

/// The file may be longer or shorter than the report.
pub fn second_system(
    path: &Path,
    numbering: Numbering,
    pairs: &[Sides<'_>],
) -> Result<SecondSystem> {
    let reader = LinksReader::open(path)?;
    let name = reader.name().to_owned();
    let (mut links, mut check) = (Vec::new(), TokenCheck::default());
    for ((pair, linked), line) in pairs.iter().zip(reader).zip(1..) {
        let (linked, here) = (linked?, |error: Error| error.at(&name, line));
        if let Some(Tokens { source, target }) = &linked.tokens {
            let sides = if numbering.swapped { [target, source] } else { [source, target] };
            check.compare(sides, pair, line).map_err(here)?;
        }
        let resolved =
            linked.links.iter().map(|&link| numbering.resolve(link, Some(lengths(pair))));
        links.push(resolved.collect::<Result<_>>().map_err(here)?);
    }
    if links.len() < pairs.len() {
        messages::warn(format_args!(
            "{name}: has links for only the first {} of {} pairs",
            links.len(),
            pairs.len()
        ));
    }
    check.warn(&name);
    Ok(SecondSystem { name, links })
}

fn lengths([source, target]: &Sides<'_>) -> (usize, usize) {
    (source.len(), target.len())
}

/// A different sentence is an error, but a different spelling of the same one gets only a warning.
#[derive(Default)]
struct TokenCheck {
    respelt_lines: Vec<usize>,
}

impl TokenCheck {
    fn compare(&mut self, theirs: [&Vec<String>; 2], pair: &Sides<'_>, line: usize) -> Result<()> {
        let ([source, target], ours) = (theirs.map(Vec::len), lengths(pair));
        if (source, target) != ours {
            let remedy = if ours == (0, 0) {
                "the corpus's line is blank, or else too long: raise --max-length"
            } else {
                SAME_PAIRS
            };
            return Err(Error::new(format!(
                "this pair has {source} and {target} tokens, but the corpus's has {} and {}",
                ours.0, ours.1
            ))
            .remedy(remedy));
        }
        let both = theirs.into_iter().flatten().zip(pair.iter().flatten());
        let unlike: Vec<_> = both.filter(|(a, b)| a.to_lowercase() != b.to_lowercase()).collect();
        match unlike[..] {
            [] => {}
            [(theirs, ours), ..] if 2 * unlike.len() > source + target => {
                return Err(Error::new(format!(
                    "this is another pair than the corpus's: it has `{}` for `{}`",
                    theirs.escape_debug(),
                    ours.escape_debug()
                ))
                .remedy(SAME_PAIRS));
            }
            _ => self.respelt_lines.push(line),
        }
        Ok(())
    }

    fn warn(self, file: &str) {
        if let Some(first) = self.respelt_lines.first() {
            messages::warn(format_args!(
                "{file}:{first}: some words differ from the corpus's, which the report shows \
                 (lines like this: {})",
                self.respelt_lines.len()
            ));
        }
    }
}
