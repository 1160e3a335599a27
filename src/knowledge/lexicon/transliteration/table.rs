//! The cost tables of `lexicons/PAIR.names.tsv`.

use std::fmt::{self, Write};

use crate::support::io::resources::{Resources, Source};
use crate::support::io::yaml::check_version;
use crate::text::language::Codes;
use crate::text::language::codes::{Order, pair_name};
use crate::text::side::Side::{self, Main, Other};
use crate::{Error, Result};

const FORMAT_VERSION: u32 = 1;
const MAX_GROUP_LETTERS: usize = 8;
/// Bounds the matrix of costs, which has a cell for each two groups.
const MAX_GROUPS: usize = 5000;
const MAX_ENTRIES: usize = 200_000;

/// Costs are counted in hundredths. This is the cost of dropping a letter, unless a row sets it.
pub const UNIT: u8 = 100;
pub const MAX_COST: u8 = 2 * UNIT;

/// The group of no letters.
pub const NOTHING: &str = "_";
pub const START: char = '^';
pub const END: char = '$';

pub fn letters_of(group: &str) -> &str {
    if group == NOTHING { "" } else { group.trim_matches([START, END]) }
}

/// Each group of the first cell may stand for each group of the second.
#[derive(Debug, Clone, PartialEq)]
pub struct Row {
    pub cells: [String; 2],
    pub cost: u8,
    /// Learning leaves this row as it is.
    pub keep: bool,
    pub comment: String,
}

impl Row {
    pub fn group_pairs(&self) -> impl Iterator<Item = [&str; 2]> {
        let [first, second] = self.cells.each_ref().map(|cell| cell.split_whitespace());
        first.flat_map(move |a| second.clone().map(move |b| [a, b]))
    }
}

/// Of two rows for the same groups, the later holds.
#[derive(Debug, Clone, PartialEq)]
pub struct CostTable {
    pub codes: [String; 2],
    pub rows: Vec<Row>,
}

impl CostTable {
    /// The pair's own table, under either order of the codes, with its columns in this order.
    pub fn of_pair([first, second]: [&str; 2], resources: &Resources) -> Result<Option<Self>> {
        for codes in [[first, second], [second, first]] {
            if let Some(name) = pair_name(codes, "lexicons/{}.names.tsv", resources)? {
                let source = resources.built_in_text(&format!("lexicons/{name}.names.tsv"))?;
                return Self::parse_for([first, second], &source, resources).map(Some);
            }
        }
        Ok(None)
    }

    /// The pair's own table, or else the generic one.
    pub fn load(codes: [&str; 2], resources: &Resources) -> Result<Self> {
        if let Some(table) = Self::of_pair(codes, resources)? {
            return Ok(table);
        }
        let source = resources.text("lexicons/generic.names.tsv")?;
        Self::parse_for(codes, &source.expect("the generic table is built in"), resources)
    }

    /// A table whose columns have the same name suits any pair, and each row holds both ways.
    pub fn is_symmetric(&self) -> bool {
        self.codes[0] == self.codes[1]
    }

    /// Reads a table, and puts its columns in the order of `codes`.
    pub fn parse_for(codes: [&str; 2], source: &Source, resources: &Resources) -> Result<Self> {
        let mut table = Self::parse(source)?;
        let in_header = table.codes.each_ref().map(String::as_str);
        match Codes::of(resources)?.order_of(in_header, codes) {
            _ if table.is_symmetric() => {}
            Some(Order::Same) => {}
            Some(Order::Swapped) => {
                table.codes.reverse();
                table.rows.iter_mut().for_each(|row| row.cells.reverse());
            }
            None => {
                let cause =
                    format!("the table is for {}, not {}", in_header.join("-"), codes.join("-"));
                return Err(Error::new(cause).in_file(&source.name).remedy("check its header"));
            }
        }
        Ok(table)
    }

    fn parse(source: &Source) -> Result<Self> {
        let mut lines = (1..)
            .zip(source.text.trim_start_matches('\u{feff}').lines())
            .map(|(number, text)| Line::split(source, number, text))
            .filter(|line| !line.cells.is_empty());
        let mut next = |what: &str| {
            lines.next().ok_or_else(|| {
                Error::new(format!("the table has no {what}"))
                    .in_file(&source.name)
                    .remedy("start from a table that `rulealign names learn` wrote")
            })
        };
        check_version(source, next("version")?.version()?, FORMAT_VERSION)?;
        let mut table = Self { codes: next("header")?.header()?, rows: Vec::new() };
        let (mut groups, mut entries) = (rustc_hash::FxHashSet::default(), 0);
        for line in lines {
            table.rows.push(line.row()?);
            let [first, second] =
                Side::BOTH.map(|side| line.cells[side as usize].split_whitespace());
            entries += first.clone().count() * second.clone().count();
            groups.extend(first.chain(second));
            if groups.len() > MAX_GROUPS || entries > MAX_ENTRIES {
                let cause = format!("over {MAX_GROUPS} groups or {MAX_ENTRIES} pairs of them");
                return Err(line.error(0, cause).remedy("remove the rarest rows"));
            }
        }
        Ok(table)
    }
}

impl fmt::Display for CostTable {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "version\t{FORMAT_VERSION}\n{}\tcost", self.codes.join("\t"))?;
        for Row { cells, cost, keep, comment } in &self.rows {
            write!(f, "{}\t{}.{:02}", cells.join("\t"), cost / UNIT, cost % UNIT)?;
            if *keep {
                f.write_str("\tkeep")?;
            }
            if !comment.is_empty() {
                write!(f, "\t# {comment}")?;
            }
            f.write_char('\n')?;
        }
        Ok(())
    }
}

struct Line<'a> {
    source: &'a Source,
    number: usize,
    text: &'a str,
    cells: Vec<&'a str>,
    comment: &'a str,
}

impl<'a> Line<'a> {
    fn split(source: &'a Source, number: usize, text: &'a str) -> Self {
        let (content, comment) = text.split_once('#').unwrap_or((text, ""));
        // Spreadsheets pad rows with empty cells, and may quote any cell.
        let mut cells = Vec::from_iter(content.split('\t').map(|c| c.trim().trim_matches('"')));
        while cells.pop_if(|cell| cell.is_empty()).is_some() {}
        Self { source, number, text, cells, comment: comment.trim() }
    }

    fn error(&self, cell: usize, cause: impl Into<String>) -> Error {
        let before = self.text.split('\t').take(cell).map(|cell| cell.chars().count() + 1);
        self.source.error_at(self.number, before.sum::<usize>() + 1, cause)
    }

    fn version(&self) -> Result<u32> {
        match self.cells[..] {
            [key, version] if key.eq_ignore_ascii_case("version") => version.parse().ok(),
            _ => None,
        }
        .ok_or_else(|| {
            self.error(0, "the table does not start with its version")
                .remedy("write `version`, a tab and `1` first")
        })
    }

    fn header(&self) -> Result<[String; 2]> {
        match self.cells[..] {
            [first, second, cost] if cost.eq_ignore_ascii_case("cost") => {
                Ok([first, second].map(str::to_lowercase))
            }
            _ => Err(self
                .error(0, "the header is missing")
                .remedy("write the two language codes and `cost`, with tabs between them")),
        }
    }

    fn row(&self) -> Result<Row> {
        let (&[_, _, cost] | &[_, _, cost, "keep"]) = &self.cells[..] else {
            return Err(self
                .error(0, "a row has two cells of letter groups, a cost, and `keep` or no more")
                .remedy("put one tab between cells, and `#` before a comment"));
        };
        let cost = cost.replace(',', ".").parse().map(|cost: f32| cost * f32::from(UNIT));
        let cost = cost.ok().filter(|cost| (0.0..=f32::from(MAX_COST)).contains(cost));
        let cost = cost.ok_or_else(|| {
            self.error(2, "this is not a cost").remedy("write a number from 0 to 2")
        })?;
        let row = Row {
            cells: [self.groups(Main)?, self.groups(Other)?],
            cost: cost.round() as u8,
            keep: self.cells.len() > 3,
            comment: self.comment.to_owned(),
        };
        if row.cells.iter().all(|cell| cell.split_whitespace().any(|group| group == NOTHING)) {
            return Err(self.error(0, "both cells have `_`").remedy("split the row in two"));
        }
        Ok(row)
    }

    fn groups(&self, side: Side) -> Result<String> {
        let cell = self.cells[side as usize];
        let is_group = |group: &str| {
            let letters = group.strip_prefix(START).unwrap_or(group);
            let letters = letters.strip_suffix(END).unwrap_or(letters);
            (1..=MAX_GROUP_LETTERS).contains(&letters.chars().count())
                && !letters.contains([START, END, '_'])
        };
        if cell.is_empty() || !cell.split_whitespace().all(|g| g == NOTHING || is_group(g)) {
            return Err(self.error(side as usize, format!("`{cell}` is not a list of letter groups")).remedy(
                format!("write 1 to {MAX_GROUP_LETTERS} letters as in `sh`, `^al` or `ah$`, or `_` for none"),
            ));
        }
        Ok(cell.to_lowercase())
    }
}
