//! `--format interlinear`: each source word above its partners.

use unicode_width::UnicodeWidthChar;

use crate::linking::aligner::PairRecord;
use crate::support::io::cells::printable;
use crate::text::side::Column::{Source, Target};

/// Stands above or below a word that has no link.
const NO_PARTNER: &str = "∅";
const GAP: usize = 2;

/// After each cell, it keeps a terminal from turning a line of right-to-left cells round.
const LEFT_TO_RIGHT_MARK: &str = "\u{200e}";

#[derive(Clone, Copy)]
pub struct Page {
    /// Only a single word makes a line wider.
    pub width: usize,
    pub is_terminal: bool,
}

/// What stands above, and what below.
type Cell = [String; 2];

/// The pair's id if it has one, and its words in blocks of two lines, each with a blank line after it.
pub fn interlinear(pair: &PairRecord<'_>, Page { width, is_terminal }: Page) -> String {
    let is_right_to_left = |c: char| matches!(c, '\u{590}'..='\u{8ff}' | '\u{fb1d}'..='\u{fefc}');
    let mut tokens = pair.tokens.iter().copied().flatten();
    let needs_marks = is_terminal && tokens.any(|token| token.contains(is_right_to_left));
    let mark = if needs_marks { LEFT_TO_RIGHT_MARK } else { "" };
    let mut text = pair.id().map(|id| format!("{}\n", printable(id))).unwrap_or_default();
    let (mut lines, mut used) = (Cell::default(), 0);
    for cell in cells(pair, width) {
        let cell_width = cell.iter().map(|words| display_width(words)).max().unwrap_or(0);
        if used > 0 && used + cell_width > width {
            text += &block(&std::mem::take(&mut lines));
            used = 0;
        }
        for (line, words) in lines.iter_mut().zip(&cell) {
            line.extend([words, mark, &" ".repeat(cell_width + GAP - display_width(words))]);
        }
        used += cell_width + GAP;
    }
    text + &if used > 0 { block(&lines) } else { "\n".to_owned() }
}

fn block([above, below]: &Cell) -> String {
    format!("{}\n{}\n\n", above.trim_end_matches(' '), below.trim_end_matches(' '))
}

/// Character by character, as terminals count.
fn display_width(text: &str) -> usize {
    text.chars().flat_map(char::width).sum()
}

/// In the source's order. A target word without a link comes after the nearest linked one before it.
fn cells(pair: &PairRecord<'_>, width: usize) -> Vec<Cell> {
    let [source, target] = pair.tokens;
    let mut partners = vec![Vec::new(); source.len()];
    let mut last_partner = vec![None; target.len()];
    for (ends, _) in pair.link_ends() {
        partners[ends[Source]].push(printable(target[ends[Target]]));
        last_partner[ends[Target]] = Some(ends[Source]);
    }
    // By the number of source words that come before them.
    let (mut unlinked, mut place) = (vec![Vec::new(); source.len() + 1], 0);
    for (token, partner) in target.iter().zip(last_partner) {
        match partner {
            Some(position) => place = position + 1,
            None => unlinked[place].push([NO_PARTNER.to_owned(), printable(token).into_owned()]),
        }
    }
    let mut cells = std::mem::take(&mut unlinked[0]);
    for (position, token) in source.iter().enumerate() {
        let mut words = partners[position].iter();
        let first = words.next().map_or(NO_PARTNER, |word| word);
        let mut cell = [printable(token).into_owned(), first.to_owned()];
        for word in words {
            if display_width(&cell[Target]) + 1 + display_width(word) > width {
                cells.push(cell.clone());
                cell[Target] = word.to_string();
            } else {
                cell[Target].extend([" ", word]);
            }
        }
        cells.push(cell);
        cells.append(&mut unlinked[position + 1]);
    }
    cells
}
