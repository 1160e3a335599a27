//! Numbers that differ between the two sides.

use rustc_hash::FxHashSet;

use super::{Fault, FindingKind};
use crate::knowledge::lexicon::transliteration::number_key;
use crate::linking::aligner::{Aligned, Aligner};
use crate::text::side::Column::{self, Source, Target};

/// The class of words such as "million", beside which a number may have any count of zeros.
const MAGNITUDE_CLASS: &str = "magnitude";
/// Each side has a number that the other lacks.
const CHANGED: f32 = 0.9;
/// One side has a number that nothing renders. It may be spelt out in words that are not known.
const LOST: f32 = 0.55;
/// A number is taken for spelt out if it has a link of this confidence.
const MIN_LINK: f32 = 0.4;

struct Number {
    position: usize,
    /// The same for every spelling of its value.
    key: String,
    /// Whether a word or an ending gives its magnitude.
    is_scaled: bool,
}

impl Number {
    fn digits(&self) -> String {
        self.key.chars().filter(char::is_ascii_digit).collect()
    }

    fn is_same_as(&self, other: &Self) -> bool {
        let is_scaled = self.is_scaled || other.is_scaled;
        // A time may be written 8:30 or 8.30, which as a decimal has lost its last zero.
        let is_time = self.key.contains(':') != other.key.contains(':');
        self.key == other.key
            || (is_scaled || is_time)
                && self.digits().trim_matches('0') == other.digits().trim_matches('0')
    }
}

pub struct Numbers {
    /// By column, folded.
    magnitudes: [FxHashSet<String>; 2],
}

impl Numbers {
    pub fn of(aligner: &Aligner) -> Self {
        let languages = aligner.model.pair.by_column(aligner.rules.pack.languages.each_ref());
        Self { magnitudes: languages.map(|language| language.folded_members(MAGNITUDE_CLASS)) }
    }

    /// Neither side may be empty.
    pub(super) fn faults(&self, aligned: &Aligned<'_>) -> Vec<Fault> {
        let numbers = Column::BOTH.map(|column| self.numbers(aligned.tokens[column], column));
        if numbers.iter().all(Vec::is_empty) {
            return Vec::new();
        }
        let [mut sources, mut targets] = Column::BOTH.map(|column| {
            let [own_side, opposite] = column.own_first(numbers.each_ref());
            Vec::from_iter(
                (0..own_side.len())
                    .filter(|&at| !is_rendered(own_side, at, opposite))
                    .map(|at| own_side[at].position),
            )
        });
        let links = Vec::from_iter(aligned.pair_record().link_ends());
        let is_spelt_out = |column: Column, position: usize| {
            links.iter().any(|&(ends, confidence)| {
                let partner = aligned.tokens[column.opposite()][ends[column.opposite()]];
                ends[column] == position
                    && confidence >= MIN_LINK
                    && !partner.contains(char::is_numeric)
            })
        };
        let are_linked = |ends: [usize; 2]| links.iter().any(|link| link.0 == ends);
        sources.retain(|&source| {
            !is_spelt_out(Source, source)
                || targets.iter().any(|&target| are_linked([source, target]))
        });
        targets.retain(|&target| {
            !is_spelt_out(Target, target)
                || sources.iter().any(|&source| are_linked([source, target]))
        });

        let fault = |column: Column, position: usize, confidence, reason| Fault {
            kind: FindingKind::Number,
            column,
            tokens: position..position + 1,
            confidence,
            reason,
        };
        let mut faults = Vec::new();
        for source in sources {
            let linked = targets.iter().position(|&target| are_linked([source, target]));
            faults.push(match linked.or((!targets.is_empty()).then_some(0)) {
                Some(at) => fault(
                    Target,
                    targets.remove(at),
                    CHANGED,
                    format!("the source has {}", aligned.tokens[Source][source]),
                ),
                None => fault(Source, source, LOST, "the target lacks this number".to_owned()),
            });
        }
        faults.extend(
            targets.into_iter().map(|target| {
                fault(Target, target, LOST, "the source lacks this number".to_owned())
            }),
        );
        faults
    }

    /// A number may have a unit or an ending, as in `3rd`, `$5` and `2008年`. `B52` is a name.
    fn numbers(&self, tokens: &[&str], column: Column) -> Vec<Number> {
        let mut numbers = Vec::new();
        for (position, token) in tokens.iter().enumerate() {
            let Some(start) = token.find(char::is_numeric) else { continue };
            let digits = token[start..].split(char::is_alphabetic).next().unwrap_or_default();
            let ending = &token[start + digits.len()..];
            let is_name = token[..start]
                .contains(|c: char| c.is_lowercase() || c.is_uppercase() || "<{%&".contains(c));
            let Some(key) =
                number_key(digits.trim_end_matches(|c: char| !c.is_numeric())).filter(|_| !is_name)
            else {
                continue;
            };
            let next = if ending.is_empty() {
                tokens.get(position + 1).copied().unwrap_or_default()
            } else {
                ending
            }
            .to_lowercase();
            let is_scaled = self.magnitudes[column].iter().any(|word| next.starts_with(word));
            numbers.push(Number { position, key, is_scaled });
        }
        numbers
    }
}

/// Whether the opposite side has the number, perhaps cut otherwise: as `1 000` for `1,000`, `8 h 30`
/// for `8:30`, or `1990 - 95` for `1990-95`.
fn is_rendered(numbers: &[Number], index: usize, opposite: &[Number]) -> bool {
    const MAX_PARTS: usize = 4;
    let number = &numbers[index];
    let runs = |all: &[Number], length: usize| {
        let are_close = |run: &&[Number]| run[length - 1].position - run[0].position < 2 * length;
        let digits =
            |run: &[Number]| String::from_iter(run.iter().map(Number::digits)).replace('0', "");
        Vec::from_iter(all.windows(length).filter(are_close).map(digits))
    };
    let (whole, wholes) = (runs(&numbers[index..=index], 1), runs(opposite, 1));
    opposite.iter().any(|other| number.is_same_as(other))
        || (2..=MAX_PARTS).any(|length| {
            let around =
                &numbers[index.saturating_sub(length - 1)..numbers.len().min(index + length)];
            runs(opposite, length).contains(&whole[0])
                || runs(around, length).iter().any(|run| wholes.contains(run))
        })
}
