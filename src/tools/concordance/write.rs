//! Terms for a person, as a table, and as TBX.

use std::fmt::{self, Write};

use super::renderings::GAP;
use super::{Concordance, Rendering, Term};
use crate::support::io::cells::{printable, text_cell};
use crate::text::exchange::{language_tag, xml_text};
use crate::text::side::Column::{self, Source};

/// A rendering of so few occurrences, or of this share at most, is rare, and its places are listed.
const RARE_COUNT: usize = 3;
const RARE_SHARE: f64 = 0.05;
/// A person is shown so many places and forms, and a table holds so many places.
const MAX_SHOWN: usize = 20;
const MAX_IN_CELL: usize = 1000;

pub const TABLE_HEADER: &str = "source\ttarget\tcount\tterm_count\tforms\tplaces\n";
pub const TBX_END: &str = "</body></text>\n</tbx>\n";

/// Each line once, by its id if it has one.
fn places(lines: &[usize], ids: &[String], limit: usize) -> String {
    let name = |at: usize| {
        ids.get(at)
            .filter(|id| !id.is_empty())
            .cloned()
            .unwrap_or_else(|| format!("line {}", lines[at]))
    };
    let distinct =
        Vec::from_iter((0..lines.len()).filter(|&at| at == 0 || lines[at - 1] != lines[at]));
    shortened(distinct.iter().map(|&at| name(at)), limit)
}

fn shortened(items: impl ExactSizeIterator<Item = String>, limit: usize) -> String {
    let more = items.len().saturating_sub(limit);
    let shown = Vec::from_iter(items.take(limit)).join(", ");
    if more > 0 { format!("{shown} and {more} more") } else { shown }
}

fn forms(rendering: &Rendering) -> String {
    shortened(rendering.forms.iter().map(|form| format!("{} {}", form.text, form.count)), MAX_SHOWN)
}

impl fmt::Display for Term {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "{}: {} in the {}", printable(&self.term), self.count, self.side)?;
        for rendering in &self.renderings {
            let Rendering { text, count, lines, ids, examples, .. } = rendering;
            write!(f, "{count:>6}  {}", printable(text))?;
            if rendering.forms.iter().any(|form| form.text != *text) {
                write!(f, "  ({})", printable(&forms(rendering)))?;
            }
            writeln!(f)?;
            let is_rare = *count <= RARE_COUNT || *count as f64 <= RARE_SHARE * self.count as f64;
            if is_rare && *count > 1 {
                writeln!(f, "        in {}", printable(&places(lines, ids, MAX_SHOWN)))?;
            }
            for example in examples.iter().take(if is_rare { 1 } else { examples.len() }) {
                let place = places(&[example.line], example.id.as_slice(), 1);
                let [place, source, target] =
                    [&place, &example.source, &example.target].map(|text| printable(text));
                writeln!(f, "        {place}\n          {source}\n          {target}")?;
            }
        }
        if self.unlinked > 0 {
            let places = places(&self.unlinked_lines, &self.unlinked_ids, MAX_SHOWN);
            writeln!(f, "{:>6}  unlinked, in {}", self.unlinked, printable(&places))?;
        }
        Ok(())
    }
}

impl Term {
    fn column(&self) -> Column {
        if self.side == Source.name() { Source } else { Source.opposite() }
    }

    pub(crate) fn to_glossary_line(&self) -> String {
        let renderings =
            self.usual_renderings().iter().map(|each| format!("{} {}", each.text, each.count));
        let renderings = if self.renderings.is_empty() {
            "unlinked".to_owned()
        } else {
            shortened(renderings, MAX_SHOWN)
        };
        format!("{:>6}  {}: {}\n", self.count, printable(&self.term), printable(&renderings))
    }

    /// A row for each usual rendering, or with `is_full` for every one and for the unlinked occurrences.
    pub(crate) fn to_rows(&self, is_full: bool) -> String {
        let mut rows = String::new();
        let mut row = |text: &str, lines: &[usize], ids: &[String], forms: &str| {
            let [source, target] = self.column().pair(&*self.term, text).map(text_cell);
            let places = places(lines, ids, if is_full { MAX_IN_CELL } else { MAX_SHOWN });
            let [forms, places] = [forms, &places].map(text_cell);
            let _ = writeln!(
                rows,
                "{source}\t{target}\t{}\t{}\t{forms}\t{places}",
                lines.len(),
                self.count
            );
        };
        for rendering in if is_full { &self.renderings } else { self.usual_renderings() } {
            row(&rendering.text, &rendering.lines, &rendering.ids, &forms(rendering));
        }
        if is_full && self.unlinked > 0 {
            row("", &self.unlinked_lines, &self.unlinked_ids, "");
        }
        rows
    }
}

impl Concordance {
    /// Of TBX 3 in its core dialect.
    pub fn tbx_start(&self) -> String {
        format!(
            "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<tbx type=\"TBX-Core\" style=\"dca\" xml:lang=\"{}\" \
             xmlns=\"urn:iso:std:iso:30042:ed-2\">\n<tbxHeader><fileDesc><sourceDesc><p>Made by rulealign \
             terms</p></sourceDesc></fileDesc></tbxHeader>\n<text><body>\n",
            language_tag(&self.codes[Source])
        )
    }

    /// A concept with the term's usual renderings. It is empty if there is none whose words are together.
    pub fn tbx_entry(&self, term: &Term, number: usize) -> String {
        let section = |text: &str, count: usize| {
            format!(
                "    <termSec><term>{}</term><note>Occurrences: {count}</note></termSec>\n",
                xml_text(text)
            )
        };
        let whole =
            term.usual_renderings().iter().filter(|rendering| !rendering.text.contains(GAP));
        let renderings =
            String::from_iter(whole.map(|rendering| section(&rendering.text, rendering.count)));
        if renderings.is_empty() {
            return renderings;
        }
        let mut entry = format!("<conceptEntry id=\"c{number}\">\n");
        for (code, sections) in
            self.codes.iter().zip(term.column().pair(section(&term.term, term.count), renderings))
        {
            let _ = write!(
                entry,
                "  <langSec xml:lang=\"{}\">\n{sections}  </langSec>\n",
                language_tag(code)
            );
        }
        entry + "</conceptEntry>\n"
    }
}
