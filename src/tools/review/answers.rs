//! What the page may ask. Each question and each answer is JSON, and lines count from 1.

use std::sync::atomic::Ordering;

use rustc_hash::FxHashSet;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use super::store::Snapshot;
use super::{Review, Survey, listing, locked};
use crate::text::formats::gold::GoldRow;
use crate::text::formats::links::{Link, Numbering, parse_links};
use crate::text::side::Column;
use crate::tools::eval::counts::{Counts, Verdict};
use crate::tools::eval::judge::{Judge, Scoring};
use crate::tools::report::page::{self, Mode};
use crate::tools::report::{about_json, pair_json, rules_json};
use crate::tools::workbench::explain;
use crate::{Error, Result};

const MAX_PAIRS_AT_ONCE: usize = 200;
const SAMPLE_PAIRS: usize = 200;
const MAX_RENDERINGS: usize = 40;

/// A pair's correction, as the page has it.
#[derive(Serialize, Deserialize)]
struct Edit {
    links: String,
    checked: bool,
    #[serde(default)]
    outdated: bool,
}

#[derive(Deserialize)]
struct Save {
    line: usize,
    /// What the page took the file to have. If that is no longer so, it is told, and nothing is saved.
    seen: Option<Edit>,
    wanted: Option<Edit>,
}

#[derive(Deserialize)]
struct TwoWords {
    line: usize,
    source: usize,
    target: usize,
}

#[derive(Deserialize)]
struct OneWord {
    line: usize,
    is_target: bool,
    position: usize,
}

fn parse<T: DeserializeOwned>(body: &[u8]) -> Result<T> {
    serde_json::from_slice(body).map_err(|error| Error::option(format!("a bad request: {error}")))
}

fn no_such_word() -> Error {
    Error::option("the pair has no such word")
}

impl Review {
    pub(super) fn page(&self) -> String {
        let pairs = Vec::from_iter(
            (0..self.text.len().min(SAMPLE_PAIRS)).map(|at| self.text.batch.token_list(at)),
        );
        let mut about = about_json(&self.text.title, &self.survey().taught.aligner, &pairs);
        about["count"] = self.text.len().into();
        about["corrections"] = locked(&self.store).name().into();
        page::assemble(Mode::Review, &json!({"about": about}).to_string())
    }

    /// `None` if there is no such question. An error of the kind `Options` is the asker's.
    pub(super) fn answer(&self, question: &str, body: &[u8]) -> Option<Result<Value>> {
        Some(match question {
            "state" => Ok(self.state()),
            "list" => parse(body).map(|filters| {
                listing::list(&filters, &self.text, &self.survey(), &self.snapshot()).into()
            }),
            "pairs" => parse::<Vec<usize>>(body).and_then(|lines| self.pairs(&lines)),
            "save" => parse(body).and_then(|save| self.save(save)),
            "why-not" => parse(body).and_then(|words| self.why_not(&words)),
            "term" => parse(body).and_then(|word| self.term(&word)),
            "learn" => {
                self.is_asked_to_learn.store(true, Ordering::Relaxed);
                Ok(Value::Null)
            }
            _ => return None,
        })
    }

    fn index_of(&self, line: usize) -> Result<usize> {
        let index = line.checked_sub(1).filter(|&index| index < self.text.len());
        index.ok_or_else(|| Error::option(format!("there is no line {line}")))
    }

    fn state(&self) -> Value {
        let file_fault =
            locked(&self.store).refresh(&self.text).err().map(|error| error.to_string());
        let (progress, snapshot) = (locked(&self.progress).clone(), self.snapshot());
        let (survey, rows) = (&progress.survey, &snapshot.corrections.rows);
        let (mut counts, mut judged) = (Counts::default(), 0);
        let mut wrong = vec![0; survey.link_counts.len()];
        for (_, sketch, gold) in survey.judged(&snapshot) {
            let judge = Judge::new(gold, Scoring::default());
            counts += judge.count(&sketch.positions());
            judged += 1;
            for (link, rule) in sketch.links() {
                wrong[rule as usize] += usize::from(judge.verdict(link) == Some(Verdict::Wrong));
            }
        }
        let records = survey.rules.words().zip(&survey.link_counts).zip(wrong);
        let records = records
            .map(|((rule, links), wrong)| json!({"rule": rule, "links": links, "wrong": wrong}));
        let used = FxHashSet::from_iter(
            snapshot.rows.values().map(|row| snapshot.corrections.last_like(row.index)),
        );
        let is_unmatched = |at: &usize| !used.contains(&snapshot.corrections.last_like(*at));
        let checked = rows.iter().filter(|row| row.is_checked).count();
        json!({
            "survey": progress.number,
            "aligned": survey.sketches.len(),
            "activity": progress.activity,
            "failure": progress.failure,
            "outcome": progress.outcome,
            "revision": snapshot.revision(),
            "file_fault": file_fault,
            "checked": checked,
            "edited": rows.len() - checked,
            "outdated": snapshot.rows.values().filter(|row| row.is_outdated).count(),
            "unmatched": (0..rows.len()).filter(is_unmatched).count(),
            "judged": judged,
            "measures": [counts.precision(), counts.recall(), counts.aer()],
            "records": Value::from_iter(records),
            "rules": rules_json(&survey.taught.aligner),
        })
    }

    fn pairs(&self, lines: &[usize]) -> Result<Value> {
        if lines.len() > MAX_PAIRS_AT_ONCE {
            return Err(Error::option(format!(
                "ask for at most {MAX_PAIRS_AT_ONCE} pairs at once"
            )));
        }
        let (survey, snapshot, mut pairs) = (self.survey(), self.snapshot(), Vec::new());
        for &line in lines {
            let index = self.index_of(line)?;
            let mut pair =
                self.text.align(survey.aligner_of(&self.text, index), index, |aligned| {
                    let mut pair = pair_json(index, aligned);
                    pair["findings"] = json!(survey.checker.check(aligned).findings);
                    pair
                });
            pair["edit"] = json!(self.edit_of(index, &survey, &snapshot));
            pairs.push(pair);
        }
        Ok(pairs.into())
    }

    /// Where the text has changed since, its new words have the aligner's links.
    fn edit_of(&self, index: usize, survey: &Survey, snapshot: &Snapshot) -> Option<Edit> {
        let found = self.text.correction(&snapshot.corrections, index)?;
        let (gold, outdated) = (&found.correction.gold, found.is_outdated());
        let mut sure = found.carry(&gold.sure);
        if outdated {
            let links = self
                .text
                .align(survey.aligner_of(&self.text, index), index, |aligned| aligned.positions());
            sure.extend(links.into_iter().filter(|&link| !found.settles(link)));
        }
        let links = GoldRow::new(None, sure, found.carry(&gold.possible)).spell_links();
        Some(Edit { links, checked: found.correction.is_checked && !outdated, outdated })
    }

    fn save(&self, Save { line, seen, wanted }: Save) -> Result<Value> {
        let (index, survey) = (self.index_of(line)?, self.survey());
        let wanted = wanted
            .map(|edit| Ok::<_, Error>((self.gold_of(index, &edit)?, edit.checked)))
            .transpose()?;
        let mut store = locked(&self.store);
        let lock = store.lock();
        let current = self.edit_of(index, &survey, &*store.refresh(&self.text)?);
        let essence =
            |edit: &Option<Edit>| edit.as_ref().map(|edit| (edit.links.clone(), edit.checked));
        if essence(&current) != essence(&seen) {
            return Ok(json!({"saved": false, "edit": current}));
        }
        store.save(&self.text, index, wanted, lock)?;
        Ok(json!({"saved": true}))
    }

    fn gold_of(&self, index: usize, edit: &Edit) -> Result<GoldRow> {
        let [source, target] = self.text.batch.token_list(index).map(|side| side.len());
        if source == 0 || target == 0 {
            return Err(Error::option(
                "a pair with an empty or overlong side has no links to correct",
            ));
        }
        let checked = |links: Vec<Link>| -> Result<Vec<Link>> {
            links
                .into_iter()
                .map(|link| Numbering::default().resolve(link, Some((source, target))))
                .collect()
        };
        let gold = parse_links(&edit.links)
            .and_then(|line| Ok(GoldRow::new(None, checked(line.sure)?, checked(line.possible)?)));
        gold.map_err(|error| error.of_kind(crate::ErrorKind::Options))
    }

    fn why_not(&self, &TwoWords { line, source, target }: &TwoWords) -> Result<Value> {
        let (index, survey) = (self.index_of(line)?, self.survey());
        self.text.align(survey.aligner_of(&self.text, index), index, |aligned| {
            if source >= aligned.tokens[0].len() || target >= aligned.tokens[1].len() {
                return Err(no_such_word());
            }
            let mut answer =
                explain::why_not_json(aligned, [&source.to_string(), &target.to_string()])?;
            Ok(answer["why_not"].take())
        })
    }

    /// The renderings of a word's lemma, or without one, of the word.
    fn term(&self, &OneWord { line, is_target, position }: &OneWord) -> Result<Value> {
        let (index, survey) = (self.index_of(line)?, self.survey());
        let column = Column::BOTH[usize::from(is_target)];
        let lemma = self.text.align(&survey.taught.aligner, index, |aligned| {
            let lemmas = aligned
                .has_words()
                .then(|| aligned.lemmas(aligned.language_pair().side_of(column)));
            Some(lemmas?.get(position)?.to_string())
        });
        let term = survey.concordance.term(&lemma.ok_or_else(no_such_word)?, Some(column));
        let renderings = term.renderings.iter().take(MAX_RENDERINGS);
        Ok(json!({
            "text": term.term,
            "count": term.count,
            "unlinked": term.unlinked,
            "renderings": Value::from_iter(renderings.map(|each| json!({"text": each.text, "count": each.count}))),
            "more": term.renderings.len().saturating_sub(MAX_RENDERINGS),
        }))
    }
}
