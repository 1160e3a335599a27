//! The alignment lexicon as a table: two words, their links, and each word's occurrences.

use std::fmt::Write;

use rustc_hash::FxHashMap;

use crate::knowledge::stats::{MAX_COUNT, Model, WordList};
use crate::support::io::cells::{self, Row, RowReader};
use crate::support::io::input::Lines;
use crate::support::io::messages;
use crate::support::io::output::Output;
use crate::support::io::resources::Resources;
use crate::text::language::Codes;
use crate::text::language::{Columns, LanguagePair};
use crate::text::side::{Column, Side};
use crate::text::table::{Layout, Wanted};
use crate::{Error, Result};

const FORMAT_VERSION: u32 = 1;
const TITLE: &str = "# rulealign lexicon";
const HEADER: &str = "source\ttarget\tlinks\tsource_count\ttarget_count";

/// Counts for pairs of words, as written, in the order of the file's columns.
#[derive(Default)]
pub struct Lexicon {
    /// The languages, if the file names them.
    columns: Option<Columns>,
    pairs: FxHashMap<[String; 2], f64>,
    occurrences: [FxHashMap<String, f64>; 2],
}

impl Lexicon {
    pub fn read(lines: Lines, resources: &Resources) -> Result<Self> {
        let (mut lexicon, (mut table, head)) = (Self::default(), RowReader::new(lines)?);
        let mut remarks = Vec::new();
        let layout = Layout::choose_quietly(&head, Wanted::default(), resources, &mut remarks)?;
        table.set_header(&head, layout.has_header);
        // Without a header, the columns are the format's.
        let mut columns = [0, 1];
        if layout.has_header {
            columns = layout.columns;
            remarks.iter().for_each(|remark| remark.say(&head.file));
        }
        while let Some(row) = table.next_row()? {
            let read = match row {
                Row::Cells(line) | Row::Heading(line) if is_exported_heading(line) => {
                    lexicon.read_title(line)
                }
                Row::Cells(line) => lexicon.read_row(line, columns),
                Row::Heading(_) => {
                    let (name, line) = (table.name(), table.number());
                    messages::warn(format_args!(
                        "{name}: line {line}: taken for a title or header"
                    ));
                    continue;
                }
                Row::Continuation | Row::TooLong => continue,
            };
            read.map_err(|error| error.at(table.name(), table.number()))?;
        }
        if lexicon.pairs.is_empty() {
            return Err(Error::new("the lexicon has no entries")
                .in_file(table.name())
                .remedy("make one with `rulealign lexicon`"));
        }
        Ok(lexicon)
    }

    /// Takes the version and the languages from a title. Any other line is ignored.
    fn read_title(&mut self, line: &str) -> Result<()> {
        if let Some(title) = line.trim_start().strip_prefix(TITLE) {
            let mut fields = title.split_whitespace();
            if !fields
                .next()
                .and_then(|version| version.parse().ok())
                .is_some_and(|version| (1..=FORMAT_VERSION).contains(&version))
            {
                return Err(Error::new(format!(
                    "this release reads lexicons up to format version {FORMAT_VERSION}"
                ))
                .of_kind(crate::ErrorKind::Version)
                .remedy("upgrade rulealign"));
            }
            self.columns = fields.next().map(str::parse).transpose()?;
        }
        Ok(())
    }

    /// The two words are in `columns`, and the counts follow the second.
    fn read_row(&mut self, line: &str, columns: [usize; 2]) -> Result<()> {
        let cells = line.trim_end().split('\t').enumerate();
        let cells =
            cells.filter(|&(at, _)| at == columns[Column::Source] || at >= columns[Column::Target]);
        let fields: Vec<&str> = cells.map(|(_, cell)| cell).collect();
        // Without its other columns, the row may turn out to be blank or a repeated header.
        if fields.iter().all(|field| field.trim().is_empty())
            || fields.starts_with(&["source", "target", "links"])
        {
            return Ok(());
        }
        let remedy =
            "write source, target and links, and optionally each word's count, with tabs between";
        let (&[source, target, links] | &[source, target, links, _, _, ..]) = &fields[..] else {
            return Err(Error::new(format!("this line has {} columns, not 3 or 5", fields.len()))
                .remedy(remedy));
        };
        let number = |field: &str| {
            let count = parse_count(field.trim()).filter(|count| (0.0..=MAX_COUNT).contains(count));
            count.ok_or_else(|| Error::new(format!("`{field}` is not a count")).remedy(remedy))
        };
        let words = [source, target].map(|word| cells::unescape(word.trim_matches(' ')));
        if words.contains(&"") {
            return Err(Error::new("a word is missing").remedy(remedy));
        }
        self.add_links(words, number(links)?);
        for ((known, word), count) in self.occurrences.iter_mut().zip(words).zip(&fields[3..]) {
            known.insert(word.to_owned(), number(count)?);
        }
        Ok(())
    }

    pub fn columns(&self) -> Option<&Columns> {
        self.columns.as_ref()
    }

    pub fn add_links(&mut self, words: [&str; 2], count: f64) {
        *self.pairs.entry(words.map(str::to_owned)).or_default() += count;
    }

    pub fn add_occurrence(&mut self, column: Column, word: &str) {
        *self.occurrences[column].entry(word.to_owned()).or_default() += 1.0;
    }

    /// Puts this lexicon in the place of the model's own. Without a title, its columns are the corpus's.
    pub fn install(&self, model: Model, resources: &Resources) -> Result<Model> {
        let pair: LanguagePair = match &self.columns {
            None => model.pair.clone(),
            Some(columns) => {
                model.pair.with_columns(columns, Codes::of(resources)?).ok_or_else(|| {
                    Error::new(format!(
                        "the lexicon is for {columns}, not {}",
                        model.pair.columns()
                    ))
                    .remedy("correct --pair, or the lexicon's first line")
                })?
            }
        };
        let mut lists = model
            .words
            .each_ref()
            .map(|list| WordList::new(list.spelling.clone(), list.stemmers.clone()));
        let given = pair.by_side(self.occurrences.each_ref());
        // Sorted, so that ids and sums do not depend on the order of a hash table.
        let mut pairs: Vec<_> = self
            .pairs
            .iter()
            .map(|(words, &count)| (pair.by_side(words.each_ref()), count))
            .collect();
        pairs.sort_unstable_by_key(|&(words, _)| words);
        for (list, given) in lists.iter_mut().zip(given) {
            let mut counts: Vec<_> = given.iter().collect();
            counts.sort_unstable_by_key(|&(word, _)| word);
            counts
                .into_iter()
                .for_each(|(word, &count)| _ = list.add(&list.fold_entry(word), count));
        }
        let mut links = FxHashMap::default();
        for (words, count) in pairs {
            let ids = Side::BOTH.map(|side| {
                let uncounted = if given[side].contains_key(words[side]) { 0.0 } else { count };
                let form = lists[side].fold_entry(words[side]);
                lists[side].add(&form, uncounted)
            });
            *links.entry(ids).or_default() += count;
        }
        Ok(model.with_lexicon(lists, &links))
    }
}

/// A blank line, or one of the two that `export` starts with.
fn is_exported_heading(line: &str) -> bool {
    let line = line.trim();
    line.is_empty() || line.starts_with(TITLE) || (HEADER.starts_with(line) && line.contains('\t'))
}

/// A decimal comma will do, but not before three digits, where it may part thousands.
fn parse_count(field: &str) -> Option<f64> {
    match field.split_once(',') {
        None => field.parse().ok(),
        Some((_, fraction)) if fraction.len() == 3 => None,
        Some((whole, fraction)) => format!("{whole}.{fraction}").parse().ok(),
    }
}

/// Writes the pairs of at least `min_count` links, by source word and then strongest first.
pub fn export(model: &Model, min_count: f32, output: &mut Output) -> Result<()> {
    let lists = model.pair.by_column(model.words.each_ref());
    let kept = model.links().filter(|&(_, _, count)| count >= min_count);
    let mut rows: Vec<_> =
        kept.map(|(main, other, count)| (model.pair.by_column([main, other]), count)).collect();
    let form = |column: Column, ids: &[u32; 2]| lists[column].form(ids[column]);
    rows.sort_unstable_by(|(a, a_count), (b, b_count)| {
        form(Column::Source, a)
            .cmp(form(Column::Source, b))
            .then(b_count.total_cmp(a_count))
            .then_with(|| form(Column::Target, a).cmp(form(Column::Target, b)))
    });
    output.write(format!("{TITLE} {FORMAT_VERSION} {}\n{HEADER}\n", model.pair.columns()))?;
    let mut line = String::new();
    for (ids, count) in rows {
        let [source, target] = Column::BOTH.map(|column| cells::escape(form(column, &ids)));
        let [source_count, target_count] =
            Column::BOTH.map(|column| lists[column].occurrences(ids[column]));
        // A count that was rounded to 0 would not be read back.
        let scale = if count < 0.01 { 1e4 } else { 100.0 };
        let count = (f64::from(count) * scale).round() / scale;
        line.clear();
        let _ = writeln!(line, "{source}\t{target}\t{count}\t{source_count}\t{target_count}");
        output.write(&line)?;
    }
    Ok(())
}
