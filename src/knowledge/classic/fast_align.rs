//! fast_align's training, scores and table file, on the tokens as they are written.

use std::fmt::Write;

use super::diagonal::{Diagonal, Normaliser};
use super::direction::{Direction, Stage};
use super::ibm1::Ibm1;
use super::linker::links_of;
use super::table::{Estimator, TranslationTable};
use super::text::{Text, UNKNOWN};
use crate::Result;
use crate::support::io::input::Lines;
use crate::support::io::messages;
use crate::support::io::output::Output;
use crate::text::corpus::{Corpus, Vocabulary, tokens};
use crate::text::formats::links::Link;
use crate::text::side::Column;
use crate::text::side::Side::{self, Main, Other};

const NULL_WORD: &str = "<eps>";
const UNSEEN: f64 = 1e-9;

pub struct Settings {
    pub reverse: bool,
    pub with_null: bool,
    /// With the diagonal prior: its tension.
    pub tension: Option<f64>,
    pub null_probability: f64,
    pub optimize_tension: bool,
    /// With variational Bayes: its prior.
    pub alpha: Option<f64>,
    /// The last of these only decodes.
    pub passes: u16,
    /// The expected ratio of the sentences' lengths. Training replaces it by that of the corpus.
    pub length_ratio: f64,
}

impl Settings {
    fn given_column(&self) -> Column {
        if self.reverse { Column::Target } else { Column::Source }
    }

    fn stage(&self, text: Option<&Text>) -> Stage {
        let Some(tension) = self.tension else {
            return Stage::Ibm1(Ibm1 { with_null: self.with_null });
        };
        let mut model = Diagonal::new(tension, self.null_probability);
        model.bars_null = !self.with_null;
        Stage::Diagonal(match text {
            Some(text) if self.optimize_tension => model.learning(text, Main, Normaliser::Swapped),
            _ => model,
        })
    }
}

pub struct FastAlign {
    direction: Direction,
    given_column: Column,
    /// The main side is the given one, and the other the predicted one.
    words: [Vocabulary; 2],
    length_ratio: f64,
}

impl FastAlign {
    /// The log has the two lines that force_align.py looks for.
    pub fn train(corpus: &Corpus, settings: &Settings) -> Result<Self> {
        let given_column = settings.given_column();
        let words = given_column.own_first(corpus.tokens.clone());
        let sizes = words.each_ref().map(Vocabulary::len);
        let text = Text::new(corpus, given_column, sizes, |_, token| token)?;
        let ratios =
            text.pairs.iter().map(|[given, other]| other.len() as f64 / given.len() as f64);
        let length_ratio = ratios.sum::<f64>() / text.pairs.len().max(1) as f64;
        messages::note("INITIAL PASS");
        messages::note(format_args!("expected target length = source length * {length_ratio:.6}"));

        let table = TranslationTable::uniform(&text, Main);
        let mut direction = Direction { table, stage: settings.stage(Some(&text)) };
        let estimator =
            settings.alpha.map_or(Estimator::Frequency, |alpha| Estimator::Bayes { alpha });
        for pass in 1..settings.passes {
            let label = format!("ITERATION {pass}");
            let mut log_e = direction.iterate(&text, Main, &label, estimator, 0.0);
            if pass == 1 {
                // Any flat table gives the same counts, and fast_align's has the value of unseen pairs.
                let lost = if settings.tension.is_some() && !settings.with_null {
                    settings.null_probability
                } else {
                    0.0
                };
                log_e = text.tokens(Other) as f64 * (UNSEEN * (1.0 - lost)).ln();
            }
            let log_2 = log_e / std::f64::consts::LN_2;
            let entropy = -log_2 / text.tokens(Other).max(1) as f64;
            messages::note(format_args!(
                "{label}\n  log_e likelihood: {log_e:.3}\n  log_2 likelihood: {log_2:.3}\n     \
                 cross entropy: {entropy:.5}\n        perplexity: {:.3}",
                entropy.exp2()
            ));
        }
        if let Stage::Diagonal(model) = &direction.stage {
            messages::note(format_args!("     final tension: {:.6}", model.tension));
        }
        messages::note(format_args!("ITERATION {} (FINAL)", settings.passes));
        Ok(Self { direction, given_column, words, length_ratio })
    }

    /// Reads a table as `write_table` and fast_align write it.
    pub fn load(mut lines: Lines, settings: &Settings) -> Result<Self> {
        let mut words: [Vocabulary; 2] = Default::default();
        // NULL's row comes first.
        let mut rows: Vec<Vec<(u32, f32)>> = vec![Vec::new()];
        while let Some(line) = lines.next_line()? {
            let fields: Vec<&str> = tokens(line).collect();
            let entry = match fields[..] {
                [] => continue,
                [given, predicted, log] => {
                    log.parse::<f64>().ok().map(|log| (given, predicted, log))
                }
                _ => None,
            };
            let Some((given, predicted, log)) = entry.filter(|&(.., log)| log <= 1e-3) else {
                return Err(lines
                    .error("this line is not two words and the logarithm of a probability")
                    .remedy("give -f a table that -p wrote"));
            };
            let row = if given == NULL_WORD { 0 } else { words[Main].intern(given) as usize + 1 };
            rows.resize(rows.len().max(row + 1), Vec::new());
            rows[row]
                .push((words[Other].intern(predicted), (log.exp() as f32).max(f32::MIN_POSITIVE)));
        }
        if rows.iter().all(Vec::is_empty) {
            let error = crate::Error::new("the table is empty").in_file(lines.name());
            return Err(error.remedy("give -f a table that -p wrote"));
        }
        let table = TranslationTable::new(rows.remove(0), rows, UNSEEN);
        Ok(Self {
            direction: Direction { table, stage: settings.stage(None) },
            given_column: settings.given_column(),
            words,
            length_ratio: settings.length_ratio,
        })
    }

    /// Writes the pairs whose probability is at least their word's best to the power of `-beam`.
    pub fn write_table(&self, beam: f64, with_null: bool, output: &mut Output) -> Result<()> {
        let null = with_null.then_some((None, NULL_WORD));
        let real = self.words[Main].words().enumerate().map(|(id, word)| (Some(id), word));
        let mut text = String::new();
        // A real word that is spelt like NULL could not be told from it on reading.
        for (id, word) in null.into_iter().chain(real.filter(|&(_, word)| word != NULL_WORD)) {
            let entries = self.direction.table.entries(id);
            let best = entries.iter().fold(0.0, |best, &(_, value)| value.max(best));
            let min_probability = f64::from(best).powf(-beam).min(best.into());
            text.clear();
            for (partner, value) in
                entries.into_iter().filter(|&(_, p)| f64::from(p) >= min_probability)
            {
                let _ =
                    writeln!(text, "{word}\t{}\t{}", self.words[Other].word(partner), value.ln());
            }
            output.write(&text)?;
        }
        Ok(())
    }

    /// The links of a source and a target sentence, and the log-likelihood with its length term.
    /// A pair with an empty side has no links, and the probability 0.
    pub fn align(&self, pair: [&str; 2]) -> (Vec<Link>, f64) {
        let sentences = self.given_column.own_first(pair);
        let [given, predicted]: [Vec<u32>; 2] = Side::BOTH.map(|side| {
            tokens(sentences[side])
                .map(|token| self.words[side].id(token).unwrap_or(UNKNOWN))
                .collect()
        });
        if given.is_empty() || predicted.is_empty() {
            return (Vec::new(), f64::NEG_INFINITY);
        }
        let found = self.direction.decode([&given, &predicted]);
        let mean = 0.05 + given.len() as f64 * self.length_ratio;
        let poisson = (1..=predicted.len()).map(|n| (mean / n as f64).ln()).sum::<f64>() - mean;
        (links_of(&found.best, self.given_column), found.log_likelihood + poisson)
    }
}
