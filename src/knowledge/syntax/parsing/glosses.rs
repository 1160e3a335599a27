//! Interlinear glosses: a line of morphemes over a line of glosses, as in the Leipzig Glossing Rules.
//!
//! The lines stand in blocks, or have the backslash markers of Toolbox and FLEx.

use super::sentence::{Sentence, Token, check_size};
use crate::knowledge::syntax::annotation::Notes;
use crate::knowledge::syntax::tree::{Node, Relation, Tag};
use crate::text::language::is_punctuation;
use crate::{Error, Result};

/// These separate affixes, clitics and reduplicated syllables from their stems.
const JOINTS: [char; 3] = ['-', '=', '~'];
/// These separate the meanings of one morpheme.
const SEPARATORS: [char; 8] = ['.', '_', ':', ';', '\\', '/', '<', '>'];

#[derive(Clone, Copy, PartialEq)]
enum Tier {
    Text,
    Morphemes,
    Glosses,
    Tags,
}

impl Tier {
    fn of(marker: &str) -> Option<Self> {
        match marker {
            "t" | "tx" => Some(Self::Text),
            "m" | "mb" => Some(Self::Morphemes),
            "g" | "ge" | "gl" => Some(Self::Glosses),
            "p" | "ps" => Some(Self::Tags),
            _ => None,
        }
    }
}

/// Gathers lines into sentences.
#[derive(Default)]
pub struct Glosses {
    tiers: [Vec<String>; 4],
    /// The lines of a block without markers.
    block: Vec<String>,
    /// The last marker's tier, for a line that continues it. `Some(None)` is a marker that is not
    /// read.
    marker: Option<Option<Tier>>,
    /// Records start at `\ref`, and so may hold blank lines.
    has_references: bool,
    first_line: Option<usize>,
}

impl Glosses {
    /// Takes line `number` of `file`.
    pub fn feed(&mut self, line: &str, file: &str, number: usize) -> Result<Option<Sentence>> {
        let line = line.trim();
        let marked = line.strip_prefix('\\');
        let marked = marked.map(|rest| rest.split_once(char::is_whitespace).unwrap_or((rest, "")));
        let is_reference = marked.is_some_and(|(marker, _)| marker == "ref");
        if is_reference || (line.is_empty() && !self.has_references) {
            let ended = self.end(file);
            self.has_references |= is_reference;
            self.marker = is_reference.then_some(None);
            return ended;
        }
        if line.is_empty() || line.starts_with('#') {
            return Ok(None);
        }
        self.first_line.get_or_insert(number);
        self.marker = marked.map(|(marker, _)| Tier::of(marker)).or(self.marker);
        match self.marker {
            Some(Some(tier)) => self.add(tier, marked.map_or(line, |(_, rest)| rest)),
            Some(None) => {}
            None => self.block.push(line.to_owned()),
        }
        let size = self.tiers.iter().map(Vec::len).sum::<usize>() + self.block.len();
        check_size(size, "words").map_err(|error| error.at(file, number)).map(|()| None)
    }

    /// Toolbox sets each morpheme in a column of its own, as in `ev -de`.
    fn add(&mut self, tier: Tier, text: &str) {
        let words = &mut self.tiers[tier as usize];
        for part in text.split_whitespace() {
            let goes_on = |last: &&mut String| {
                tier != Tier::Text
                    && !is_punctuation(last)
                    && !is_punctuation(part)
                    && (last.ends_with(JOINTS) || part.starts_with(JOINTS))
            };
            match words.last_mut().filter(goes_on) {
                Some(last) => *last += part,
                None => words.push(part.to_owned()),
            }
        }
    }

    /// The sentence gathered so far, unless it has no words.
    pub fn end(&mut self, file: &str) -> Result<Option<Sentence>> {
        let Some(line) = self.first_line.take() else { return Ok(None) };
        self.read_block().map_err(|error| error.at(file, line))?;
        let [text, morphemes, glosses, tags] = std::mem::take(&mut self.tiers);
        let morphemes = if morphemes.is_empty() { text.clone() } else { morphemes };
        let words = |tier: &[String]| {
            Vec::from_iter(
                tier.iter().filter(|word| !is_punctuation(word) || is_unknown(word)).cloned(),
            )
        };
        let [text, morphemes, glosses, tags] =
            [text, morphemes, glosses, tags].map(|tier| words(&tier));
        let token = |(at, segmented): (usize, &String)| {
            let of = |tier: &'_ [String]| {
                if tier.len() == morphemes.len() { tier.get(at).cloned() } else { None }
            };
            let tag = of(&tags).and_then(|all| {
                all.split(JOINTS).find_map(|name| Tag::from_name(&name.to_uppercase()))
            });
            Token {
                form: of(&text).unwrap_or_else(|| segmented.replace(JOINTS, "")),
                node: Node { tag: Tag::X, head: None, relation: Relation::Dep },
                notes: Notes { tag, ..notes(segmented, &of(&glosses).unwrap_or_default()) },
                line,
                glued: false,
            }
        };
        let flaw = (glosses.len() != morphemes.len()).then(|| {
            format!("this example has {} words, and glosses for {}", morphemes.len(), glosses.len())
        });
        let tokens = Vec::from_iter(morphemes.iter().enumerate().map(token));
        Ok((!tokens.is_empty()).then_some(Sentence { tokens, flaw, ..Sentence::default() }))
    }

    /// A block is: perhaps the text, the morphemes, the glosses, and perhaps a translation in quotes.
    fn read_block(&mut self) -> Result<()> {
        use Tier::{Glosses, Morphemes, Text};
        let mut lines = std::mem::take(&mut self.block);
        let is_quoted = |last: &String| last.starts_with(['\'', '"', '‘', '“', '`']);
        if lines.len() == 4 || (lines.len() == 3 && lines.last().is_some_and(is_quoted)) {
            lines.pop();
        }
        if let Some(first) = lines.first_mut()
            && let Some((number, rest)) = first.split_once(") ").or(first.split_once(")\t"))
            && number.strip_prefix('(').is_some_and(|inside| inside.starts_with(char::is_numeric))
        {
            *first = rest.to_owned();
        }
        let tiers: &[Tier] = match lines.len() {
            0 | 2 => &[Morphemes, Glosses],
            3 => &[Text, Morphemes, Glosses],
            _ => {
                return Err(Error::new("this block is not one glossed example").remedy(
                    "write a line of morphemes and a line of glosses, with a blank line after them",
                ));
            }
        };
        tiers.iter().zip(&lines).for_each(|(&tier, line)| self.add(tier, line));
        Ok(())
    }
}

/// What stands for a word that has not been glossed.
fn is_unknown(text: &str) -> bool {
    matches!(text, "***" | "???")
}

/// A morpheme is a lemma if its gloss has a word that is not a label in capitals.
pub fn notes(morphemes: &str, gloss: &str) -> Notes {
    let split =
        |text| Vec::from_iter(str::split(text, JOINTS).filter(|morpheme| !morpheme.is_empty()));
    let (morphemes, glosses) = (split(morphemes), split(gloss));
    let mut notes = Notes::default();
    for (at, gloss) in glosses.iter().enumerate() {
        let before = notes.glosses.len();
        let parts = gloss
            .split(SEPARATORS)
            .map(|part| part.trim_matches(['(', ')', '[', ']', ',', '?', '!']));
        for part in parts.filter(|part| !is_punctuation(part)) {
            let is_label = !part.contains(char::is_lowercase) && part.contains(char::is_uppercase);
            let is_person = matches!(part, "1" | "2" | "3");
            if is_label || is_person {
                notes.features.push(part.to_owned());
            }
            // A lone capital may be a label or a word, as the English "I" is.
            if !is_label || part.chars().count() == 1 {
                notes.glosses.push(part.to_owned());
            }
        }
        if notes.glosses.len() > before && glosses.len() == morphemes.len() {
            notes
                .lemmas
                .push(morphemes[at].trim_matches(|c: char| c.is_ascii_punctuation()).into());
        }
    }
    notes
}
