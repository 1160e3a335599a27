//! Raw text into tokens: Unicode word boundaries, with each language's exceptions.

use std::ops::Range;

use regex::Regex;
use rustc_hash::FxHashSet;
use serde::Deserialize;
use unicode_segmentation::UnicodeSegmentation;

use super::apostrophes::Quotation;
use super::segmentation::Joining;
use super::{Offsets, Segmentation};
use crate::Result;
use crate::support::io::resources::{Resources, Source};
use crate::support::io::yaml::{self, values::At};
use crate::text::language::{Codes, codes};
use crate::text::markup::inline;

const FORMAT_VERSION: u32 = 1;
/// How far a pattern or an abbreviation is followed, which keeps the time linear.
const MAX_KEPT_BYTES: usize = 2048;
const MAX_ABBREVIATION_BYTES: usize = 40;

/// `lexicons/CODE.tokens.yaml`, which adds to `lexicons/generic.tokens.yaml`.
#[derive(Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
struct Exceptions {
    version: u32,
    /// Regular expressions for what stays one token.
    #[serde(default)]
    keep: Vec<At<String>>,
    /// Characters that do not part the words on their two sides.
    #[serde(default)]
    joiners: String,
    /// The same, where they are part of the spelling, so that no label may end at one either.
    #[serde(default)]
    inner_letters: String,
    /// What is split off the start of a word.
    #[serde(default)]
    prefixes: Vec<String>,
    /// What is split off the end of a word.
    #[serde(default)]
    suffixes: Vec<String>,
    /// Words that keep their prefixes and suffixes.
    #[serde(default)]
    whole: Vec<String>,
    #[serde(default)]
    unspaced: Unspaced,
    /// Whether `%5` is a percentage, and not a placeholder.
    #[serde(default)]
    percent_sign_first: bool,
}

/// Corrections to the segmenter. They do not apply for a model of single characters.
#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "kebab-case")]
struct Unspaced {
    keep: Vec<At<String>>,
    lone_characters: String,
    endings: Vec<String>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Token<'a> {
    pub text: &'a str,
    pub offsets: Offsets,
}

#[derive(Clone, Default)]
pub struct Tokenizer {
    keep: Vec<Regex>,
    joiners: String,
    inner_letters: String,
    prefixes: Vec<String>,
    suffixes: Vec<String>,
    whole: Vec<String>,
    abbreviations: FxHashSet<String>,
    segmentation: Segmentation,
    joining: Joining,
    percent_sign_first: bool,
}

impl Tokenizer {
    /// A language without files of its own gets the generic exceptions alone.
    pub fn load(code: &str, segmentation: Segmentation, resources: &Resources) -> Result<Self> {
        let mut tokenizer = Self { segmentation, ..Self::default() };
        for name in
            Codes::of(resources)?.lineage(code).iter().map(String::as_str).chain(["generic"])
        {
            let Some(source) = resources.text(&format!("lexicons/{name}.tokens.yaml"))? else {
                continue;
            };
            let file: Exceptions = yaml::parse(&source)?;
            yaml::check_version(&source, file.version, FORMAT_VERSION)?;
            tokenizer.add_patterns(&file.keep, &source)?;
            tokenizer.joiners += &file.joiners;
            tokenizer.inner_letters += &file.inner_letters;
            tokenizer.prefixes.extend(file.prefixes);
            tokenizer.suffixes.extend(file.suffixes);
            tokenizer.whole.extend(file.whole);
            tokenizer.percent_sign_first |= file.percent_sign_first;
            if segmentation == Segmentation::Words {
                tokenizer.add_patterns(&file.unspaced.keep, &source)?;
                tokenizer.joining.lone_characters += &file.unspaced.lone_characters;
                tokenizer.joining.endings.extend(file.unspaced.endings);
            }
        }
        if let Some(source) = codes::text_of(code, "lexicons/{}.abbreviations.txt", resources)? {
            let entries =
                source.text.lines().filter_map(|line| line.split('#').next()).map(str::trim);
            tokenizer.abbreviations = entries.map(str::to_owned).collect();
        }
        Ok(tokenizer)
    }

    fn add_patterns(&mut self, patterns: &[At<String>], source: &Source) -> Result<()> {
        for pattern in patterns {
            let anchored = Regex::new(&pattern.value)
                .and_then(|_| Regex::new(&format!("^(?:{})", pattern.value)));
            self.keep.push(anchored.map_err(|error| {
                let reason = error.to_string().lines().last().unwrap_or("").replace("error: ", "");
                pattern
                    .error(source, format!("this is no regular expression: {reason}"))
                    .remedy("write `\\` before a character that stands for itself")
            })?);
        }
        Ok(())
    }

    /// The same tokeniser, but one that also splits words at hyphens and other joiners.
    #[must_use]
    pub fn without_joiners(self) -> Self {
        Self { joiners: String::new(), ..self }
    }

    /// The tokens of one sentence. All its characters are in them, but for spaces and invisible marks.
    /// Only a tag or a placeholder may hold a space. Stops soon after it has more than `max_tokens`.
    pub fn first_tokens<'a>(&self, sentence: &'a str, max_tokens: usize) -> Vec<Token<'a>> {
        let (mut tokens, mut position) = (Vec::new(), 0);
        let mut quotation = Quotation::default();
        let sentence = sentence.trim_end_matches(is_gap);
        // `chunk` is the length of what is left of the text before the next gap.
        let (mut rest, mut chunk) = (sentence, 0_usize);
        while !rest.is_empty() && tokens.len() <= max_tokens {
            if chunk == 0 {
                let after = rest.trim_start_matches(is_gap);
                position += rest[..rest.len() - after.len()].chars().count() as u32;
                (rest, chunk) = (after, after.find(is_gap).unwrap_or(after.len()));
            }
            let (mut length, may_split) =
                match self.inline_length(sentence, sentence.len() - rest.len()) {
                    Some(length) => (length, false),
                    None => self.next_word(&rest[..chunk], chunk == rest.len()),
                };
            if may_split {
                length = self.past_break_hints(rest, length);
                length += quotation.final_apostrophe(rest.split_at(length));
            }
            let word;
            ((word, rest), chunk) = (rest.split_at(length), chunk.saturating_sub(length));
            for text in if may_split { self.split_affixes(word) } else { ["", word, ""] } {
                let start = position;
                position += text.chars().count() as u32;
                if !text.chars().all(is_invisible) {
                    tokens.push(Token { text, offsets: [start, position] });
                }
            }
        }
        tokens
    }

    fn inline_length(&self, sentence: &str, at: usize) -> Option<usize> {
        let length = inline::length_at(sentence, at)?;
        let is_percentage = matches!(sentence.as_bytes()[at..at + length], [b'%', b'1'..=b'9']);
        (!(is_percentage && self.percent_sign_first)).then_some(length)
    }

    /// The length of a word that goes on after `<wbr>` or `&shy;`, given that of its first part.
    fn past_break_hints(&self, text: &str, mut length: usize) -> usize {
        while let Some(hint) = inline::break_hint_at_start(&text[length..])
            && let after = &text[length + hint..]
            && let (Some(last), Some(next)) = (text[..length].chars().next_back(), after.chars().next())
            && last.is_alphanumeric()
            // In a script without spaces, a hint stands between words.
            && String::from_iter([last, next]).split_word_bounds().count() == 1
        {
            length += hint + self.segmentation.first_segment(after);
        }
        length
    }

    /// The bytes of each token.
    pub fn ranges(&self, sentence: &str) -> Vec<Range<usize>> {
        let range = |Token { text, .. }| {
            let start = text.as_ptr().addr() - sentence.as_ptr().addr();
            start..start + text.len()
        };
        self.first_tokens(sentence, usize::MAX).into_iter().map(range).collect()
    }

    /// The length of the word that `text` starts with, and whether it may lose its affixes.
    fn next_word(&self, text: &str, ends_sentence: bool) -> (usize, bool) {
        let head = |bytes: usize| &text[..text.floor_char_boundary(bytes)];
        let mut kept = self.keep.iter().filter_map(|pattern| pattern.find(head(MAX_KEPT_BYTES)));
        if let Some(found) = kept.find(|found| !found.is_empty()) {
            return (found.end(), false);
        }
        let stops =
            head(MAX_ABBREVIATION_BYTES).rmatch_indices('.').map(|(at, _)| text.split_at(at + 1));
        for (word, after) in stops {
            // A full stop at the very end ends the sentence, and is a token by itself.
            let is_last = ends_sentence && !after.contains(char::is_alphanumeric);
            if !is_last && !after.starts_with('.') && self.is_abbreviation(word) {
                return (word.len(), false);
            }
        }
        let mut length = self.joining.extend(text, self.segmentation.first_segment(text));
        let joins = |&c: &char| self.joiners.contains(c) || self.inner_letters.contains(c);
        while let Some(joiner) = text[length..].chars().next().filter(joins)
            && let after = &text[length + joiner.len_utf8()..]
            && text.starts_with(char::is_alphanumeric)
            && after.starts_with(char::is_alphanumeric)
            && !(text[..length].ends_with(char::is_numeric) && after.starts_with(char::is_numeric))
        {
            length += joiner.len_utf8() + self.segmentation.first_segment(after);
        }
        (length, true)
    }

    /// A listed word, also with a capital, or an initial.
    fn is_abbreviation(&self, word: &str) -> bool {
        let is_initial = word.starts_with(char::is_uppercase) && word.chars().count() == 2;
        is_initial
            || self.abbreviations.contains(word)
            || self.abbreviations.contains(&word.to_lowercase())
    }

    /// A prefix, the rest and a suffix. The rest is never empty.
    fn split_affixes<'a>(&self, word: &'a str) -> [&'a str; 3] {
        if self.whole.iter().any(|whole| matched(word.chars(), whole.chars()) == Some(word.len())) {
            return ["", word, ""];
        }
        let longest = |lengths: &mut dyn Iterator<Item = usize>, of: &str| {
            lengths.filter(|&length| length < of.len()).max().unwrap_or(0)
        };
        let mut prefixes =
            self.prefixes.iter().filter_map(|prefix| matched(word.chars(), prefix.chars()));
        let (prefix, rest) = word.split_at(longest(&mut prefixes, word));
        let mut suffixes = self
            .suffixes
            .iter()
            .filter_map(|suffix| matched(rest.chars().rev(), suffix.chars().rev()));
        let (rest, suffix) = rest.split_at(rest.len() - longest(&mut suffixes, rest));
        [prefix, rest, suffix]
    }
}

/// How many bytes of `text` spell `listed`, in either case and with either apostrophe.
fn matched(
    mut text: impl Iterator<Item = char>,
    listed: impl Iterator<Item = char>,
) -> Option<usize> {
    let plain = |c: char| if c == '’' { '\'' } else { c.to_lowercase().next().unwrap_or(c) };
    listed
        .map(|wanted| text.next().filter(|&c| plain(c) == plain(wanted)).map(char::len_utf8))
        .sum()
}

/// The zero-width space marks word ends in scripts that have no other.
pub(super) fn is_gap(c: char) -> bool {
    c.is_whitespace() || c == '\u{200b}'
}

/// Direction marks and their like, which are no token by themselves.
pub fn is_invisible(c: char) -> bool {
    matches!(c, '\u{ad}' | '\u{61c}' | '\u{200c}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}'..='\u{2069}' | '\u{feff}')
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_language_has_its_exceptions() {
        for (code, raw, expected) in [
            (
                "en",
                "Mr. O'Neil didn’t pay $1,500.50 (see www.a.org/b?c=1).",
                "Mr. O'Neil did n’t pay $ 1,500.50 ( see www.a.org/b?c=1 ) .",
            ),
            (
                "en",
                "J. Doe's well-known U.S. tour, 1990-95... ended at 10:30.",
                "J. Doe 's well-known U.S. tour , 1990 - 95 ... ended at 10:30 .",
            ),
            ("en", "Write to a.b@c.org, Dr.", "Write to a.b@c.org , Dr ."),
            (
                "fr",
                "Aujourd'hui, qu’a-t-il dit de l'arc-en-ciel\u{a0}?",
                "Aujourd'hui , qu’ a -t-il dit de l' arc-en-ciel ?",
            ),
            ("en", "The boys' books", "The boys ' books"),
            ("grc", "δι’ αὐτοῦ ἀλλ᾽ ἵνα", "δι’ αὐτοῦ ἀλλ᾽ ἵνα"),
            ("el", "‘σ’ αγαπώ’, ‘ναι’ και ‘όχι’", "‘ σ’ αγαπώ ’ , ‘ ναι ’ και ‘ όχι ’"),
            ("quc", "Ri q'aq', 'ri ja' xa", "Ri q'aq' , ' ri ja ' xa"),
            ("to", "‘Oku 'alu 'a e fa‘ē.", "‘Oku 'alu 'a e fa‘ē ."),
            ("tl", "Ang pag-ibig, 1990-95.", "Ang pag-ibig , 1990 - 95 ."),
            ("ar", "\u{200f}قَالَ: «نعم»، ثم ذهب؟", "قَالَ : « نعم » ، ثم ذهب ؟"),
            ("zh", "我们今天买3个iPhone。", "我们 今天 买 3 个 iPhone 。"),
            ("zh", "科学家德乌帕在2008年说", "科学家 德乌帕 在 2008年 说"),
            ("zh_tw", "科學家在3月說", "科學家 在 3月 說"),
            ("ja", "コーヒーを飲む", "コーヒー を 飲む"),
            ("th", "ฉันชอบกาแฟ", "ฉัน ชอบ กาแฟ"),
            ("zh", "我\u{200b}们", "我 们"),
            ("km", "ខ្ញុំចូលចិត្តកាហ្វេ", "ខ្ញុំ ចូលចិត្ត កាហ្វេ"),
            ("lo", "ຂ້ອຍມັກກາເຟ", "ຂ້ອຍ ມັກ ກາເຟ"),
            ("my", "ကျွန်တော်သွားမယ်", "ကျွန်တော် သွား မယ်"),
        ] {
            let tokens = Tokenizer::load(code, Segmentation::Words, &Resources::default())
                .unwrap()
                .first_tokens(raw, usize::MAX);
            assert_eq!(
                tokens.iter().map(|token| token.text).collect::<Vec<_>>().join(" "),
                expected
            );
        }
    }

    #[test]
    fn a_tag_or_a_placeholder_is_one_token() {
        let tokenizer = Tokenizer::load("en", Segmentation::Words, &Resources::default()).unwrap();
        let text = "Hi {{ user.name }}:<br/>%1$d <a href=\"x y\">new</a>{item}s, 5% <3";
        let tokens = Vec::from_iter(tokenizer.ranges(text).into_iter().map(|range| &text[range]));
        assert_eq!(
            tokens.join("|"),
            "Hi|{{ user.name }}|:|<br/>|%1$d|<a href=\"x y\">|new|</a>|{item}|s|,|5|%|<|3"
        );
    }

    #[test]
    fn single_characters_are_not_joined_in_any_way() {
        let tokenizer =
            Tokenizer::load("zh", Segmentation::Characters, &Resources::default()).unwrap();
        let tokens = tokenizer.first_tokens("科学家在2008年", usize::MAX);
        assert!(tokens.iter().map(|token| token.text).eq(["科", "学", "家", "在", "2008", "年"]));
    }

    #[test]
    fn every_shipped_file_loads() {
        let resources = Resources::default();
        let files = resources.list("lexicons");
        let codes = files
            .iter()
            .filter_map(|file| file.strip_prefix("lexicons/")?.strip_suffix(".tokens.yaml"));
        let loaded: Result<Vec<_>> =
            codes.map(|code| Tokenizer::load(code, Segmentation::Words, &resources)).collect();
        assert!(loaded.unwrap().len() > 1);
    }
}
