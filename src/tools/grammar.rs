//! `learn-grammar`: a language's outline and parser, from its translation into a language that has both.

use std::path::Path;

use crate::knowledge::syntax::parsing::{Parser, ProjectedTreebank, Role, WordLink};
use crate::linking::aligner::{Aligned, Aligner, Worker};
use crate::linking::rules::traits::Grounds;
use crate::linking::rules::{Kind, RuleWord};
use crate::support::cancel::Cancel;
use crate::support::io::output::write_new_files;
use crate::text::corpus::Corpus;
use crate::text::language::{INDUCED_CLASS, Outline};
use crate::text::side::Side::{Main, Other};
use crate::{Error, Result};

/// A less likely link puts more wrong arcs into the trees than right ones.
const MIN_POSTERIOR: f32 = 0.5;
/// About 25,000 pairs. The trees are held in memory, and more would teach little.
const MAX_SHARDS: usize = 128;
/// Fewer trees make a parser that is worse than none.
const MIN_TREES: usize = 100;

pub struct LearntGrammar {
    pub code: String,
    pub outline: Outline,
    pub tree_count: usize,
    parser: Parser,
}

impl LearntGrammar {
    /// For the other side's language. The aligner has been trained on the corpus.
    pub fn of(aligner: &Aligner, corpus: &Corpus, cancel: &Cancel) -> Result<Self> {
        let (mut treebank, mut worker) = (ProjectedTreebank::default(), Worker::default());
        let step = corpus.shard_count().div_ceil(MAX_SHARDS).max(1);
        for shard in (0..corpus.shard_count()).step_by(step) {
            cancel.check()?;
            for batch in corpus.batches_of_shard(shard) {
                aligner.align_each(&mut worker, &batch?.token_lists(), [], |_, aligned| {
                    project(&aligned, &mut treebank);
                })?;
            }
        }
        let tree_count = treebank.sentence_count();
        if tree_count < MIN_TREES {
            return Err(Error::new(format!(
                "{tree_count} pairs are too few to learn a grammar from"
            ))
            .remedy(format!("give at least {MIN_TREES}, and rather some thousands")));
        }
        let pack = &aligner.rules.pack;
        let mut outline = pack.languages[Other].outline.clone();
        outline.function_words.remove(INDUCED_CLASS);
        outline.learnt_from = pack.languages[Main].code.clone();
        let parser = treebank.train();
        outline.parser_accuracy = treebank.accuracy(&parser);
        for known in &pack.traits.0 {
            let verdict = &known.verdicts[Other];
            if let (Some(holds), Grounds::Measured(_)) = (verdict.holds, &verdict.grounds) {
                outline.traits.insert(known.name.clone(), holds);
            }
        }
        let code = pack.languages[Other].code.clone();
        Ok(Self { code, outline, tree_count, parser })
    }

    /// Writes the two files into a folder of resources. Unless forced, it replaces none that differs.
    pub fn save(&self, folder: &Path, force: bool) -> Result<()> {
        let path = |name: &str| folder.join(name.replace("{}", &self.code));
        let files = [
            (path(Outline::FILE), self.outline.to_yaml().into()),
            (path(Parser::LEARNT_FILE), self.parser.to_packed_bytes()),
        ];
        write_new_files(&files, force)
    }
}

fn project(aligned: &Aligned<'_>, treebank: &mut ProjectedTreebank) {
    let Some(tree) = aligned.tree().filter(|_| aligned.has_words()) else { return };
    let pair = aligned.language_pair();
    let [_, words] = pair.by_side(aligned.words());
    let roles = Vec::from_iter(words.map(role));
    let mut links = Vec::new();
    aligned.each_candidate(MIN_POSTERIOR, |positions, [forward, reverse], _| {
        let ([known, word], posterior) = (pair.by_side(positions), (forward + reverse) / 2.0);
        if posterior >= MIN_POSTERIOR {
            links.push(WordLink { known, word, posterior });
        }
    });
    links.sort_by_key(|link| (link.known, link.word));
    treebank.add(tree, pair.by_side(aligned.tokens)[Other], &roles, &links);
}

fn role(word: &RuleWord) -> Role {
    match word.kind {
        Kind::Content => Role::Content,
        Kind::Function => Role::Function(word.attachment),
        Kind::Punctuation => Role::Punctuation,
    }
}
