//! The search against every segmentation of tiny pairs.

use std::collections::{BTreeMap, BTreeSet};
use std::hash::BuildHasher;

use super::MAX_WORDS;
use super::search::{Block, Search, Span};
use crate::knowledge::classic::tests::assert_close;

fn word(at: usize) -> Span {
    Span::new(at, at + 1)
}

/// Every segmentation of the first side from `start`, with the second side's `free` positions.
fn segmentations(start: usize, length: usize, free: &BTreeSet<usize>) -> Vec<BTreeSet<Block>> {
    if start == length {
        return vec![free.iter().map(|&at| [Span::EMPTY, word(at)]).collect()];
    }
    let from = |start: usize| (1..=MAX_WORDS).map(move |words| Span::new(start, start + words));
    let partners = free
        .iter()
        .flat_map(|&at| from(at))
        .filter(|span| span.range().all(|at| free.contains(&at)));
    let paired = partners.flat_map(|partner| from(start).map(move |span| [span, partner]));
    let mut all = Vec::new();
    for block in
        paired.filter(|block| block[0].range().end <= length).chain([[word(start), Span::EMPTY]])
    {
        let left = free.iter().copied().filter(|at| !block[1].range().contains(at)).collect();
        for mut rest in segmentations(block[0].range().end, length, &left) {
            rest.insert(block);
            all.push(rest);
        }
    }
    all
}

#[test]
fn scores_and_counts_match_brute_force() {
    let mut tops_that_are_best = 0;
    for seed in 0..40u64 {
        let lengths = [1 + seed as usize % 4, 1 + seed as usize / 4 % 4];
        let random = |block: Block| {
            fastrand::Rng::with_seed(rustc_hash::FxBuildHasher.hash_one((seed, block))).f64()
        };
        let score = |block: Block| -3.0 * random(block);
        let full = |blocks: &BTreeSet<Block>| blocks.iter().map(|&block| score(block)).sum::<f64>();
        let all = segmentations(0, lengths[0], &(0..lengths[1]).collect());

        for start in &all {
            let mut search = Search::new(lengths, start.iter().copied().collect(), score);
            for (change, ratio) in search.neighbours(1e-30) {
                let changed = search.changed(change).into_iter().collect();
                assert!(all.contains(&changed));
                assert_close(ratio.ln(), full(&changed) - full(start));
            }
        }

        let mut search = Search::new(lengths, all[all.len() - 1].iter().copied().collect(), score);
        let neighbours = search.ascend();
        let top: BTreeSet<Block> = search.blocks.iter().copied().collect();
        let changed =
            neighbours.iter().map(|&(change, _)| search.changed(change).into_iter().collect());
        let near: BTreeSet<BTreeSet<Block>> = changed.chain([top.clone()]).collect();
        assert_eq!(near.len(), neighbours.len() + 1);
        assert!(near.iter().all(|blocks| full(blocks) <= full(&top) + 1e-9));
        tops_that_are_best += usize::from(all.iter().all(|blocks| full(blocks) <= full(&top)));

        let total: f64 = near.iter().map(|blocks| full(blocks).exp()).sum();
        let (weighted, log_likelihood) = search.expectation(&neighbours);
        assert_close(log_likelihood, total.ln());
        let mut counts = BTreeMap::<Block, f64>::new();
        weighted
            .into_iter()
            .for_each(|(block, weight)| *counts.entry(block).or_default() += weight);
        for (block, count) in counts {
            let holders = near.iter().filter(|blocks| blocks.contains(&block));
            assert_close(count, holders.map(|blocks| full(blocks).exp() / total).sum());
        }
    }
    assert!(tops_that_are_best >= 20, "{tops_that_are_best} of 40");
}
