//! How well a starter fits a corpus.
//!
//! A starter's links to words that the corpus does not use draw a word's probability away from its
//! real partners. So a starter counts only as far as its translations turn up. For a token e, that is
//! the share of its stem's links in the starter that go to the stems of the opposite sentence:
//!
//! ```text
//! h = mean over e of  Σ c₁(e, f) / c₁(e)        F = min(1, h / h₁)
//! ```

use super::fading::due_weight;
use super::model::Model;
use super::words::{FINE_STEM, UNKNOWN, Word};
use crate::Result;
use crate::support::io::messages;
use crate::text::corpus::Corpus;
use crate::text::language::is_punctuation;
use crate::text::side::Side::{self, Main};

/// A smaller corpus could not do without the starter, however badly that fits.
const MIN_TOKENS: u64 = 2000;
/// h₁. A starter for the corpus's languages has from 0.12, through a pivot and in another genre, to
/// 0.52. One for an older form of a language had 0.015, and one for a wrong language 0.
const FULL_FIT: f32 = 0.1;
/// Below this F, the user is told.
const POOR_FIT: f32 = 0.5;
const MAX_SHARDS: usize = 4;
const PAIRS_PER_SHARD: usize = 100;

impl Model {
    /// Sets the fit of a starter whose counts have not come in yet. `forms` are those of
    /// [`fold_vocabulary`](Self::fold_vocabulary).
    pub(super) fn fit_starter(&mut self, corpus: &Corpus, forms: &[Vec<String>; 2]) -> Result<()> {
        let tokens: u64 = corpus.counts[self.pair.column_of(Main)].iter().sum();
        if tokens < MIN_TOKENS || due_weight(1.0, tokens) == 0.0 {
            return Ok(());
        }
        let mut starter_alone = self.clone();
        starter_alone.fade_starter(0);
        let fit = (starter_alone.share_found(corpus, forms)? / FULL_FIT).min(1.0);
        if fit < POOR_FIT {
            messages::warn(format_args!(
                "the corpus has few of the translations that the starter for {} knows, so that \
                 counts for little; check the languages and their order",
                self.pair.columns()
            ));
        }
        self.starter.iter_mut().for_each(|starter| starter.fit = fit);
        Ok(())
    }

    /// h, on a sample of the corpus.
    fn share_found(&self, corpus: &Corpus, forms: &[Vec<String>; 2]) -> Result<f32> {
        let (mut found, mut tokens) = (0.0, 0);
        let step = corpus.shard_count().div_ceil(MAX_SHARDS).max(1);
        for shard in (0..corpus.shard_count()).step_by(step) {
            let shard = corpus.shard(shard)?;
            let pairs = shard.whole_pairs();
            for pair in pairs.take(PAIRS_PER_SHARD).map(|pair| self.pair.by_side(pair)) {
                let words: [Vec<Word>; 2] = Side::BOTH.map(|side| {
                    let forms = pair[side].iter().map(|&token| &forms[side][token as usize]);
                    let words = forms.filter(|form| !is_punctuation(form));
                    words.map(|form| self.words[side].folded_word(form)).collect()
                });
                for side in Side::BOTH {
                    tokens += words[side].len();
                    found += self.found_on_side(side, &words);
                }
            }
        }
        Ok(found / tokens.max(1) as f32)
    }

    fn found_on_side(&self, side: Side, words: &[Vec<Word>; 2]) -> f32 {
        let mut partners =
            Vec::from_iter(words[side.opposite()].iter().map(|word| word.ids[FINE_STEM]));
        partners.retain(|&stem| stem != UNKNOWN);
        partners.sort_unstable();
        partners.dedup();
        let mut found = 0.0;
        for word in words[side].iter().filter(|word| word.links[FINE_STEM] > 0.0) {
            for &partner in &partners {
                let [main, other] = side.pair(word.ids[FINE_STEM], partner);
                found += self.tables[FINE_STEM].get(main, other) / word.links[FINE_STEM];
            }
        }
        found
    }
}
