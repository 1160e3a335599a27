//! A dictionary as its file has it: a table, a list of word pairs or of hunalign's, or a term base.

use std::sync::Once;

use crate::support::io::cells::{self, Head, Row, RowReader};
use crate::support::io::input::{Faults, Lines};
use crate::support::io::messages;
use crate::support::io::resources::Resources;
use crate::text::corpus::tokens;
use crate::text::exchange::{Chooser, Kind, Unit};
use crate::text::formats::corrections::has_links_column;
use crate::text::language::{Codes, Columns};
use crate::text::side::Column::{Source, Target};
use crate::text::table::{Layout, Remark, Wanted};
use crate::{Error, Result};

const FORMAT_VERSION: &str = "1";
const TITLE: &str = "# rulealign dictionary";
const HOW_TO_WRITE: &str =
    "write the source and the target words in two columns, parted by a tab or as CSV";
const GOLD_AS_DICTIONARY: &str = "this looks like gold, and a dictionary takes each whole row for an \
                                  entry; to learn from its links, give it as --corrections";
/// Stands between the target and the source, in that order.
const HUNALIGN_SEPARATOR: &str = " @ ";
/// Of a concept's terms in one language, so many are paired with each of the other's.
const MAX_SYNONYMS: usize = 16;

/// The source and the target, and their line.
pub type WrittenEntry = ([String; 2], usize);

/// The file is read before the two languages are known, so all its columns are kept.
pub struct DictionaryFile {
    pub(super) name: String,
    content: Content,
    remarks_made: Once,
}

enum Content {
    /// The rows have tabs between their cells.
    Table(Head, Vec<(String, usize)>),
    Units(Vec<Unit>),
}

impl DictionaryFile {
    pub fn read(mut lines: Lines) -> Result<Self> {
        let (name, kind) = (lines.name().to_owned(), Kind::of(&mut lines)?);
        let content = match kind.unit_reader(lines)? {
            Ok(mut units) => Content::Units(
                std::iter::from_fn(|| units.next_unit().transpose()).collect::<Result<_>>()?,
            ),
            Err(_) if kind != Kind::Plain => {
                return Err(kind.misplaced(&name, "a dictionary").remedy("give a table, or TBX"));
            }
            Err(mut lines) => {
                if is_mostly(&lines.head()?, is_hunaligns) {
                    read_hunaligns(lines)?
                } else if !lines.is_sheet && is_mostly(&lines.head()?, is_word_pair) {
                    read_table(with_tabs(lines)?)?
                } else {
                    read_table(lines)?
                }
            }
        };
        Ok(Self { name, content, remarks_made: Once::new() })
    }

    pub fn entries(&self, languages: &Columns, resources: &Resources) -> Result<Vec<WrittenEntry>> {
        let (mut entries, mut remarks) = (Vec::new(), Vec::new());
        match &self.content {
            Content::Table(head, rows) => {
                let layout = Layout::choose_quietly(
                    head,
                    Wanted::languages(languages),
                    resources,
                    &mut remarks,
                )?;
                if has_links_column(&head.rows, layout.columns) {
                    remarks.push(Remark::Warning(GOLD_AS_DICTIONARY.to_owned()));
                }
                for (row, line) in
                    rows.iter().filter(|(_, line)| !layout.has_header || *line != head.line)
                {
                    let cells = layout.pick(row.split('\t'));
                    entries
                        .push((cells.map(|cell| cells::unescape(cell).trim().to_owned()), *line));
                }
            }
            Content::Units(units) => {
                let mut chooser = Chooser::asked(languages, Codes::of(resources)?);
                units.iter().for_each(|unit| entries.extend(entries_of(unit, &mut chooser)));
                if !chooser.has_matched {
                    return Err(chooser.no_match(&self.name));
                }
            }
        }
        let incomplete =
            Vec::from_iter(entries.extract_if(.., |(cells, _)| cells.contains(&String::new())));
        if entries.is_empty() {
            return Err(match incomplete.first() {
                Some((_, line)) => {
                    Error::new("this entry lacks a side").at(&self.name, *line).remedy(HOW_TO_WRITE)
                }
                None => Error::new("the dictionary has no entries")
                    .in_file(&self.name)
                    .remedy("write an entry a line"),
            });
        }
        self.remarks_made.call_once(|| {
            remarks.iter().for_each(|remark: &Remark| remark.say(&self.name));
            if let [(_, line), more @ ..] = &incomplete[..] {
                let more = if more.is_empty() {
                    String::new()
                } else {
                    format!(", and so are {} more", more.len())
                };
                messages::warn(format_args!(
                    "{}: line {line}: this entry has an empty cell and is skipped{more}",
                    self.name
                ));
            }
        });
        Ok(entries)
    }
}

/// Each term of the source language with each of the target's.
fn entries_of(unit: &Unit, chooser: &mut Chooser) -> Vec<WrittenEntry> {
    let places = chooser.choose(unit);
    let terms = places.map(|place| {
        let Some(chosen) = place else { return Vec::new() };
        let is_synonym =
            |at: usize| unit.texts[at].0 == unit.texts[chosen].0 && !places.contains(&Some(at));
        let all = (0..unit.texts.len()).filter(|&at| at == chosen || is_synonym(at));
        all.take(MAX_SYNONYMS).map(|at| unit.texts[at].1.trim()).collect()
    });
    let with = |source: &&str| {
        Vec::from_iter(
            terms[Target].iter().map(|target| ([*source, *target].map(str::to_owned), unit.line)),
        )
    };
    terms[Source].iter().flat_map(with).collect()
}

fn holds_entry(line: &str) -> bool {
    !line.trim().is_empty() && !line.starts_with("# ")
}

/// Whether most entries at the start of a file have a layout.
fn is_mostly(head: &str, has_layout: fn(&str) -> bool) -> bool {
    let entries =
        || head.split(['\n', '\r']).filter(|line| holds_entry(line)).take(cells::SAMPLE.lines);
    2 * entries().filter(|line| has_layout(line)).count() > entries().count()
}

fn is_hunaligns(line: &str) -> bool {
    line.contains(HUNALIGN_SEPARATOR) && !line.contains('\t')
}

/// Two words, and nothing that could part the cells of a table.
fn is_word_pair(line: &str) -> bool {
    !line.contains(['\t', ',', ';', '|']) && tokens(line).count() == 2
}

/// A list of word pairs as a table, line for line. An entry that has a tab already keeps its spaces.
fn with_tabs(mut lines: Lines) -> Result<Lines> {
    let (mut text, mut unclear) = (String::new(), Faults::default());
    while let (number, Some(line)) = (lines.number() + 1, lines.next_line()?) {
        let mut words = tokens(line);
        if !holds_entry(line) || line.trim().contains('\t') {
            text += line;
        } else if let (Some(source), Some(target), None) =
            (words.next(), words.next(), words.next())
        {
            text.extend([source, "\t", target]);
        } else {
            unclear.record(number);
        }
        text.push('\n');
    }
    let name = lines.name();
    messages::note(format_args!("{name}: reading it as two words a line, parted by a space"));
    unclear.warn(name, "this entry is not two words, and is skipped; part its sides by a tab");
    Lines::from_text(name, text)
}

fn read_hunaligns(mut lines: Lines) -> Result<Content> {
    messages::note(format_args!("{}: reading it as hunalign's `target @ source`", lines.name()));
    let mut rows = Vec::new();
    while let (number, Some(line)) = (lines.number() + 1, lines.next_line()?) {
        let line = line.replace('\t', " ");
        let (target, source) = line.split_once(HUNALIGN_SEPARATOR).unwrap_or((&line, ""));
        if !line.trim().is_empty() {
            rows.push((format!("{source}\t{target}"), number));
        }
    }
    Ok(Content::Table(Head::default(), rows))
}

fn read_table(lines: Lines) -> Result<Content> {
    let ((mut table, mut head), mut rows) = (RowReader::new(lines)?, Vec::new());
    if head.is_barred {
        head.rows.clear();
    }
    while let Some(row) = table.next_row()? {
        let (Row::Cells(line) | Row::Heading(line)) = row else { continue };
        if let Some(version) =
            line.strip_prefix(TITLE).map(str::trim).filter(|&version| version != FORMAT_VERSION)
        {
            let error = Error::too_new("the dictionary", format!("`{version}`"), FORMAT_VERSION);
            return Err(error.at(table.name(), table.number()));
        }
        if matches!(row, Row::Cells(_)) && holds_entry(line) {
            rows.push((line.to_owned(), table.number()));
        }
    }
    Ok(Content::Table(head, rows))
}
