//! `translation ||| links`, as Marian's decoder writes them.

use super::links_line::{Line, parse, parse_links};
use crate::Result;
use crate::support::io::cells::BARS;
use crate::support::io::input::Lines;
use crate::support::io::messages;
use crate::text::corpus::tokens;

pub(super) fn is_row(line: &str) -> bool {
    let ends_in_links = line.split_once(BARS).is_some_and(|(_, links)| parse_links(links).is_ok());
    let is_of_other_format = line.contains('\t') || line.trim() != BARS && parse(line).is_ok();
    ends_in_links && !is_of_other_format
}

#[derive(Default)]
pub(super) struct Reader {
    has_warned: bool,
}

impl Reader {
    pub fn next(&mut self, lines: &mut Lines) -> Result<Option<(Line, usize)>> {
        let Some(text) = lines.next_line()? else { return Ok(None) };
        let Some((translation, links)) = text.rsplit_once(BARS) else {
            let row = parse_links(text).map_err(|error| error.at(lines.name(), lines.number()))?;
            return Ok(Some((row, lines.number())));
        };
        // The decoder's end mark stands after the last token, and is not written.
        let end_mark = tokens(translation).count();
        let mut row = parse_links(links).map_err(|error| error.at(lines.name(), lines.number()))?;
        if row.sure.iter().all(|&(_, target)| target as usize <= end_mark) {
            row.sure.retain(|&(_, target)| target as usize != end_mark);
        } else if !std::mem::replace(&mut self.has_warned, true) {
            messages::warn(format_args!(
                "{}:{}: the links go beyond the translation's tokens, so they seem to count subword \
                 pieces; Marian's --no-spm-decode shows those",
                lines.name(),
                lines.number()
            ));
        }
        Ok(Some((row, lines.number())))
    }
}
