//! `clean`.

use std::collections::BTreeMap;
use std::path::PathBuf;
use std::sync::Arc;

use clap::{ArgAction, Args};

use crate::api::options::{
    CorrectionOptions, DecodingOptions, DictionaryOptions, EncoderOptions, LanguageOptions,
    Options, RuleOptions, StarterOptions, TextOptions,
};
use crate::api::setup::Setup;
use crate::cli::corpus_args::ColumnsArg;
use crate::cli::paths::Destination;
use crate::knowledge::stats::Model;
use crate::linking::aligner::Aligned;
use crate::support::io::cells::text_cell;
use crate::support::io::messages;
use crate::support::io::output::Output;
use crate::support::io::resources::Resources;
use crate::text::corpus::Corpus;
use crate::text::formats::number::general;
use crate::tools::check::{Checker, FindingKind};
use crate::tools::pipeline::clean::{Fault, Inspector, Limits, Reason};
use crate::tools::pipeline::in_step::Sentences;
use crate::tools::pipeline::pair_scores::{held_out_scores, judge_each, scores};
use crate::tools::pipeline::selection::Selection;
use crate::{Error, Result};

/// At this score, a pair's words are as likely without the other side as with it.
const EVEN_SCORE: f32 = 0.5;
/// With fewer pairs, half of them teach a model too little to judge the rest.
const MIN_TRAINING_PAIRS: usize = 100;

/// Drop the sentence pairs that are unfit for training, and say why
#[derive(Args)]
#[command(
    mut_arg("starter", |flag| flag.conflicts_with("model")),
    after_help = "Examples:
  rulealign clean corpus.txt -o clean.txt --max-length 80
  rulealign clean train.en train.de -o clean.en clean.de --min-score 0.5 --dropped dropped.tsv"
)]
pub struct Clean {
    /// One file with a pair a line, or two parallel files; `-` is standard input
    #[arg(value_name = "CORPUS", required = true, num_args = 1..=2, action = ArgAction::Set)]
    corpus: Vec<PathBuf>,
    /// Where to write the lines that remain: a file for each file of the corpus
    #[arg(short, long, value_name = "FILE", num_args = 1..=2, default_value = "-")]
    output: Vec<Destination>,
    /// Keep another file in step, such as links or ids; may be repeated
    #[arg(long, num_args = 2, value_names = ["FROM", "TO"])]
    also: Vec<PathBuf>,
    /// List each dropped pair's line number, reason, figure and id in this TSV file
    #[arg(long, value_name = "FILE")]
    dropped: Option<Destination>,
    #[command(flatten)]
    table: ColumnsArg,
    /// Split raw text into tokens to judge it; the lines that remain are written as they were
    #[arg(long)]
    tokenize: bool,
    /// Score the pairs with this model; with it or --encoder, --min-score is 0.5 unless given
    #[arg(long, value_name = "MODEL")]
    model: Option<PathBuf>,
    #[command(flatten)]
    languages: LanguageOptions,
    #[command(flatten)]
    start: StarterOptions,
    #[command(flatten)]
    entries: DictionaryOptions,
    #[command(flatten)]
    corrected: CorrectionOptions,
    #[command(flatten)]
    encoder: EncoderOptions,
    #[command(flatten)]
    limits: Limits,
}

impl Clean {
    pub fn run(self, resources: &Resources) -> Result<()> {
        if self.limits.findings.contains(&FindingKind::Term) && self.entries.dictionary.is_none() {
            return Err(
                Error::option("--findings term needs a dictionary").remedy("give --dictionary")
            );
        }
        let also = self.also.as_chunks::<2>().0;
        let mut list =
            self.dropped.as_deref().map(|path| Output::create(Some(path))).transpose()?;
        let options = Options {
            languages: self.languages.clone(),
            text: TextOptions { tokenize: self.tokenize, ..TextOptions::default() },
            training: self.start.clone().into(),
            rules: RuleOptions {
                entries: self.entries.clone(),
                corrected: self.corrected.clone(),
                ..self.encoder.clone().into()
            },
            decoding: DecodingOptions { no_rules: self.limits.findings.is_empty(), decode: None },
            ..Options::default()
        };
        let setup = Setup::for_command(options, resources)?;
        let model = self.model.as_deref().map(|path| setup.load_model(path)).transpose()?;
        let mut selection = Selection::new(&self.corpus, &self.output)?;
        also.iter().try_for_each(|[from, to]| selection.add(from, to))?;

        let has_scorer = setup.word_encoder()?.is_some() || model.is_some();
        let min_score = self.limits.min_score.or(has_scorer.then_some(EVEN_SCORE));
        let languages = setup.known_languages(model.as_deref());
        let reader = selection.reader(self.table.wanted(languages.as_ref()), resources)?;
        let mut sentences = Sentences::new(setup.tokenizing(reader, model.as_deref())?);
        let needs_links = min_score.is_some() || !self.limits.findings.is_empty();
        let (mut faults, mut ids, mut passed) = (Vec::new(), Vec::new(), Corpus::new(needs_links)?);
        passed.languages = sentences.reader.languages().cloned();
        let mut inspector = Inspector::new(&self.limits, languages.as_ref());
        while let Some([source, target]) = sentences.next_tokens()? {
            let fault = inspector.fault([&source, &target]);
            if fault.is_none() && needs_links {
                passed.push([source, target].map(Vec::into_iter))?;
            }
            faults.push(fault);
            if let Some(id) = sentences.id().filter(|_| list.is_some()) {
                ids.resize(faults.len() - 1, String::new());
                ids.push(text_cell(id));
            }
        }
        drop(inspector);
        let mut later_faults = self.findings(&setup, &passed, model.clone())?;
        if let Some(min_score) = min_score {
            for (fault, score) in later_faults.iter_mut().zip(self.score(&setup, &passed, model)?) {
                *fault = (score < min_score).then_some((Reason::Score, Some(score))).or(*fault);
            }
        }
        for (fault, later) in faults.iter_mut().filter(|fault| fault.is_none()).zip(later_faults) {
            *fault = later;
        }

        let mut kept = Vec::from_iter(faults.iter().map(Option::is_none));
        Selection::check_lines_can_be_dropped(&sentences.reader)?;
        Selection::keep_headers_and_ranges(&sentences.reader, &mut kept);
        for (fault, &is_kept) in faults.iter_mut().zip(&kept) {
            if is_kept {
                *fault = None;
            }
        }
        if let Some(list) = &mut list {
            write_list(list, &faults, &ids)?;
        }
        selection.finish(&kept, list)?;
        summarize(&faults);
        Ok(())
    }

    /// Each pair's surest finding of the wanted kinds.
    fn findings(
        &self,
        setup: &Setup,
        corpus: &Corpus,
        model: Option<Arc<Model>>,
    ) -> Result<Vec<Option<Fault>>> {
        let kinds = &self.limits.findings;
        if kinds.is_empty() || !corpus.has_pairs() {
            return Ok(vec![None; corpus.pair_count()]);
        }
        let aligner = match model {
            Some(model) => setup.aligner(model)?,
            None => setup.train_aligner(setup.language_pair(corpus)?, corpus)?,
        };
        let checker = Checker::new(&aligner, self.limits.min_confidence);
        judge_each(&aligner, corpus, |aligned: &Aligned<'_>| {
            let finding = checker
                .check(aligned)
                .findings
                .into_iter()
                .find(|finding| kinds.contains(&finding.kind))?;
            Some((Reason::Finding(finding.kind), Some(finding.confidence)))
        })
    }

    fn score(&self, setup: &Setup, corpus: &Corpus, model: Option<Arc<Model>>) -> Result<Vec<f32>> {
        if let Some(mut model) = model {
            // The scores come from the default statistics, whatever the model's method.
            Arc::make_mut(&mut model).classic = None;
            return scores(&setup.aligner(model)?, corpus);
        }
        if corpus.pair_count() < MIN_TRAINING_PAIRS {
            if setup.word_encoder()?.is_some() {
                let untrained =
                    setup.train_aligner(setup.language_pair(corpus)?, &Corpus::new(true)?)?;
                return scores(&untrained, corpus);
            }
            let count = corpus.pair_count();
            return Err(Error::new(format!(
                "scores need {MIN_TRAINING_PAIRS} pairs to train on, but those that pass the other tests number {count}"
            ))
            .in_file(self.corpus[0].display())
            .remedy("give --model or --encoder, or leave out --min-score"));
        }
        let pair = setup.language_pair(corpus)?;
        held_out_scores(corpus, |half| setup.train_aligner(pair.clone(), half))
    }
}

/// Each fault with its line number.
fn numbered(faults: &[Option<Fault>]) -> impl Iterator<Item = (usize, Fault)> {
    faults.iter().zip(1..).filter_map(|(fault, line)| Some((line, (*fault)?)))
}

/// `ids` has one for each line, or none.
fn write_list(list: &mut Output, faults: &[Option<Fault>], ids: &[String]) -> Result<()> {
    list.write(if ids.is_empty() { "line\treason\tvalue\n" } else { "line\treason\tvalue\tid\n" })?;
    numbered(faults).try_for_each(|(line, (reason, value))| {
        let value = value.map(|value| general(value.into())).unwrap_or_default();
        let id = ids.get(line - 1).map(|id| format!("\t{id}")).unwrap_or_default();
        list.write(format!("{line}\t{}\t{value}{id}\n", reason.name()))
    })
}

fn summarize(faults: &[Option<Fault>]) {
    let mut by_reason = BTreeMap::new();
    for (line, (reason, _)) in numbered(faults) {
        by_reason.entry(reason).or_insert((0, line)).0 += 1;
    }
    let kept = faults.iter().filter(|fault| fault.is_none()).count();
    messages::note(format_args!("kept {kept} of {} pairs", faults.len()));
    for (reason, (count, first)) in by_reason {
        messages::note(format_args!("dropped {count}: {} (first at line {first})", reason.name()));
    }
}
