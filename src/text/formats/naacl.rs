//! The format of the NAACL and WPT shared tasks: `sentence source target [S|P] [confidence]`, from 1.

use std::io::Write;
use std::iter::Peekable;

use super::links_line::{Line, Link};
use crate::support::io::input::Lines;
use crate::support::io::messages;
use crate::{Error, Result};

/// A sentence number this far past the one before is a mistake. The empty pairs between could fill the memory.
pub const WIDEST_GAP: u32 = 100_000;

/// Appends a line for each link of a pair. `number` counts from 1.
pub fn write(bytes: &mut Vec<u8>, links: &[Link], number: usize) {
    write_labelled(bytes, links, &number.to_string(), 'S');
}

pub fn write_labelled(bytes: &mut Vec<u8>, links: &[Link], id: &str, label: char) {
    for &(source, target) in links {
        writeln!(bytes, "{id} {} {} {label}", u64::from(source) + 1, u64::from(target) + 1)
            .expect("writing to memory cannot fail");
    }
}

/// The number and the text of `<s snum=0001> the house </s>`.
pub fn numbered_sentence(line: &str) -> Option<(usize, &str)> {
    let (number, text) = line.strip_prefix("<s snum=")?.split_once('>')?;
    let text = text.trim_ascii_end();
    Some((
        number.trim_matches(['"', '\'', ' ']).parse().ok()?,
        text.strip_suffix("</s>").unwrap_or(text).trim_ascii(),
    ))
}

/// One line of the file.
struct LinkLine {
    sentence: u32,
    /// `None` for a link to NULL.
    link: Option<Link>,
    is_sure: bool,
    line: usize,
}

fn parse(text: &str, line: usize) -> Option<LinkLine> {
    let fields: Vec<&str> = text.split_whitespace().collect();
    let (numbers, rest) = fields.split_first_chunk::<3>()?;
    let [sentence, source, target] = numbers.map(|field| field.parse::<u32>().ok());
    let (is_sure, rest) = match rest {
        ["S" | "s", rest @ ..] => (true, rest),
        ["P" | "p", rest @ ..] => (false, rest),
        _ => (true, rest),
    };
    let link = source?.checked_sub(1).zip(target?.checked_sub(1));
    let ends_well = rest.len() <= 1 && rest.iter().all(|field| field.parse::<f64>().is_ok());
    ends_well.then_some(LinkLine { sentence: sentence?, link, is_sure, line })
}

pub(super) fn is_entry(line: &str) -> bool {
    // A line with both tabs and spaces is a row of a table whose sentences happen to be numbers.
    let line = line.trim_matches(' ');
    !(line.contains('\t') && line.contains(' ')) && parse(line, 0).is_some()
}

/// Holds the whole file, since its lines may come in any order.
pub(super) struct Reader {
    entries: Peekable<std::vec::IntoIter<LinkLine>>,
    given: u32,
    /// How many digits the sentence numbers are padded to.
    pub id_width: usize,
}

impl Reader {
    pub fn new(lines: &mut Lines) -> Result<Self> {
        let (mut entries, mut id_width) = (Vec::new(), 1);
        while let (number, Some(text)) = (lines.number() + 1, lines.next_line()?) {
            if let Some(id) = text.split_whitespace().next() {
                if entries.is_empty() && id.starts_with('0') {
                    id_width = id.len();
                }
                entries.push(parse(text, number).ok_or_else(|| {
                    lines
                        .error("this is not a link in the NAACL format, as the first line is")
                        .remedy(
                            "write `sentence source target`, then perhaps S or P and a confidence",
                        )
                })?);
            }
        }
        entries.sort_by_key(|entry| entry.sentence);
        check(&entries, lines.name())?;
        Ok(Self { entries: entries.into_iter().peekable(), given: 0, id_width })
    }

    /// The next pair, with the line of each of its links.
    pub fn next(&mut self) -> Option<(Line, Vec<(Link, usize)>)> {
        self.entries.peek()?;
        self.given += 1;
        let (mut pair, mut places) = (Line::default(), Vec::new());
        while let Some(entry) = self.entries.next_if(|entry| entry.sentence == self.given) {
            if entry.is_sure { &mut pair.sure } else { &mut pair.possible }.extend(entry.link);
            places.extend(entry.link.map(|link| (link, entry.line)));
        }
        Some((pair, places))
    }
}

fn check(sorted: &[LinkLine], file: &str) -> Result<()> {
    let mut before = 0;
    for &LinkLine { sentence, line, .. } in sorted {
        if sentence == 0 || sentence - before > WIDEST_GAP {
            return Err(Error::new(format!(
                "{sentence} cannot be the number of a sentence pair here"
            ))
            .at(file, line)
            .remedy("number the pairs by their lines in the corpus, from 1"));
        }
        before = sentence;
    }
    if let Some(LinkLine { sentence: first @ 2.., .. }) = sorted.first() {
        messages::warn(format_args!(
            "{file} begins with sentence {first}, so the pairs before it have no links"
        ));
    }
    let nulls = || sorted.iter().filter(|entry| entry.link.is_none());
    if let Some(line) = nulls().map(|entry| entry.line).min() {
        messages::warn(format_args!(
            "{file}:{line}: position 0 stands for NULL, so such links are left out ({} in all)",
            nulls().count()
        ));
    }
    Ok(())
}
