//! Notices text that nobody has tokenised, by the signs in `lexicons/generic.untokenised.yaml`.

use std::collections::BTreeMap;

use serde::Deserialize;
use unicode_script::{Script, UnicodeScript};

use super::tokens;
use crate::Result;
use crate::support::io::resources::Resources;
use crate::support::io::yaml::{self, values::At};
use crate::text::side::Column;

const FORMAT_VERSION: u32 = 1;
const SAMPLE_PAIRS: usize = 1000;

#[derive(Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
struct Signs {
    version: u32,
    #[serde(default)]
    closing_marks: String,
    #[serde(default)]
    unspaced_scripts: BTreeMap<String, At<u8>>,
}

#[derive(Default)]
pub struct UntokenisedCheck {
    closing_marks: String,
    /// Each with the number of its characters that make a token too long for a word.
    unspaced_scripts: Vec<(Script, u8)>,
    pairs: usize,
    untokenised: [usize; 2],
}

impl UntokenisedCheck {
    pub fn load(resources: &Resources) -> Result<Self> {
        let source = resources.built_in_text("lexicons/generic.untokenised.yaml")?;
        let signs: Signs = yaml::parse(&source)?;
        yaml::check_version(&source, signs.version, FORMAT_VERSION)?;
        let read = |(name, length): (&String, &At<u8>)| match Script::from_full_name(name) {
            Some(script) => Ok((script, length.value.max(1))),
            None => Err(length
                .error(&source, format!("there is no script `{name}`"))
                .remedy("write its Unicode name with a capital, such as `Tibetan`")),
        };
        let unspaced_scripts = signs.unspaced_scripts.iter().map(read).collect::<Result<_>>()?;
        Ok(Self { closing_marks: signs.closing_marks, unspaced_scripts, ..Self::default() })
    }

    pub fn observe(&mut self, pair: [&str; 2]) {
        if self.pairs < SAMPLE_PAIRS {
            self.pairs += 1;
            for column in Column::BOTH {
                let is_sign = |token| self.has_glued_mark(token) || self.is_long_run(token);
                self.untokenised[column] += usize::from(
                    tokens(pair[column]).any(is_sign) || self.is_one_run(column.own_first(pair)),
                );
            }
        }
    }

    /// Whether over half of a column's sentences look untokenised.
    pub fn is_evident(&self) -> bool {
        self.untokenised.iter().any(|&count| 2 * count > self.pairs)
    }

    fn has_glued_mark(&self, token: &str) -> bool {
        let word = token.trim_end_matches(|c| self.closing_marks.contains(c));
        // Shorter words with a stop are mostly abbreviations.
        word.len() < token.len()
            && word.chars().count() > 2
            && !word.contains(|c: char| c.is_ascii() && !c.is_ascii_alphabetic())
    }

    /// Whether a sentence is one token of an unspaced script, though its translation has several words.
    fn is_one_run(&self, [sentence, translation]: [&str; 2]) -> bool {
        let is_unspaced =
            |c: char| self.unspaced_scripts.iter().any(|(script, _)| *script == c.script());
        tokens(sentence).count() == 1
            && tokens(translation).count() > 2
            && sentence.chars().filter(|&c| is_unspaced(c)).count() > 2
    }

    /// Whether a token of unspaced scripts is too long for a word. It may mix scripts, so each
    /// character counts as a fraction of its script's limit.
    fn is_long_run(&self, token: &str) -> bool {
        let share = |c: char| {
            let script = c.script();
            let known = self.unspaced_scripts.iter().find(|(known, _)| *known == script);
            known.map_or(0.0, |&(_, length)| 1.0 / f64::from(length))
        };
        !token.is_ascii() && token.chars().map(share).sum::<f64>() > 1.0 - 1e-9
    }
}
