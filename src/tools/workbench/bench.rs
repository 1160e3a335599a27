//! A gold standard and an aligner, ready to be run against each other many times.

use std::path::Path;

use rayon::prelude::*;

use crate::knowledge::syntax::annotation::Annotations;
use crate::linking::aligner::{Aligned, Aligner, Given, Worker};
use crate::linking::rules::Pack;
use crate::support::io::resources::Resources;
use crate::text::formats::gold::{Gold, GoldFile, GoldRow};
use crate::text::formats::links::Numbering;
use crate::text::side::Side;
use crate::text::table::Wanted;
use crate::tools::eval::counts::{Counts, Verdict};
use crate::tools::eval::judge::{Judge, Scoring};
use crate::{Error, Result};

pub struct Bench {
    pub gold: Gold,
    pub aligner: Aligner,
    pub has_given_trees: bool,
    scoring: Scoring,
    /// Parsed and encoded once, as no rule changes that.
    given: Vec<Given>,
    workers: Vec<Worker>,
}

/// One pair of the gold standard, aligned.
pub struct Trial<'a> {
    /// From 0.
    pub row: usize,
    pub aligned: Aligned<'a>,
    pub gold: &'a GoldRow,
    pub judge: Judge<'a>,
}

pub fn read_gold(path: &Path, wanted: Wanted<'_>, resources: &Resources) -> Result<Gold> {
    let gold = GoldFile::read(path, wanted, resources)?.resolve(Numbering::default())?;
    if gold.rows.iter().any(|row| row.tokens.is_none()) {
        let remedy = "write `source<TAB>target<TAB>links` on each line";
        return Err(Error::new("the gold has links, but no sentences")
            .in_file(&gold.name)
            .remedy(remedy));
    }
    Ok(gold)
}

impl Bench {
    /// `given` has one for each row, or none.
    pub fn new(gold: Gold, given: Vec<Annotations>, aligner: Aligner, scoring: Scoring) -> Self {
        let has_given_trees =
            given.iter().any(|annotations| annotations.trees[Side::Main].is_some());
        let mut given = given.into_iter();
        let given = gold.rows.iter().map(|_| given.next().into()).collect();
        let mut bench =
            Self { gold, aligner, has_given_trees, scoring, given, workers: Vec::new() };
        bench.given = bench.run_all(|trial| trial.aligned.given());
        bench
    }

    pub fn pack(&self) -> &Pack {
        &self.aligner.rules.pack
    }

    /// For changes that add tests on words, after which the workers' caches are of no use.
    pub fn pack_mut(&mut self) -> &mut Pack {
        self.workers.clear();
        &mut self.aligner.rules.pack
    }

    pub fn switch_rule(&mut self, rule: usize, enabled: bool) {
        self.aligner.rules.pack.rules[rule].conditions.enabled = enabled;
    }

    pub fn run_all<T: Send>(&mut self, look: impl Fn(&Trial) -> T + Sync) -> Vec<T> {
        self.run(&(0..self.gold.rows.len()).collect::<Vec<_>>(), look)
    }

    /// Aligns these rows, and gives what `look` makes of each, in their order.
    pub fn run<T: Send>(&mut self, rows: &[usize], look: impl Fn(&Trial) -> T + Sync) -> Vec<T> {
        let Self { gold, aligner, scoring, given, workers, .. } = self;
        workers.resize_with(rayon::current_num_threads(), Worker::default);
        let shares = rows.par_chunks(rows.len().div_ceil(workers.len()).max(1));
        let try_row = |worker: &mut Worker, row: usize| {
            let gold = &gold.rows[row];
            let [source, target] = gold.sides_to_align();
            let aligned = aligner.align(worker, [&source, &target], given[row].clone());
            look(&Trial { row, aligned, gold, judge: Judge::new(gold, *scoring) })
        };
        let parts: Vec<Vec<T>> = shares
            .zip(workers.par_iter_mut())
            .map(|(share, worker)| share.iter().map(|&row| try_row(worker, row)).collect())
            .collect();
        parts.into_iter().flatten().collect()
    }
}

impl Trial<'_> {
    /// What the gold says of a link between a main and an other position, if it is scored.
    pub fn verdict(&self, positions: [usize; 2]) -> Option<Verdict> {
        self.judge.verdict(self.aligned.ends_of(positions))
    }

    pub fn counts(&self) -> Counts {
        self.judge.count(&self.aligned.positions())
    }
}
