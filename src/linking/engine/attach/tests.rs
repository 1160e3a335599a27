//! Phase II from given links and scores.

mod language;
mod packs;

use super::*;
use crate::knowledge::syntax::annotation::Annotations;
use crate::linking::engine::examples::{effect, stage};
use crate::linking::rules::example::{Effect, Example, tree_from_text};

fn positions(links: &str) -> Vec<[usize; 2]> {
    let link = |text: &str| {
        let (main, other) = text.split_once('-').unwrap();
        [main, other].map(|position| position.parse().unwrap())
    };
    links.split_whitespace().map(link).collect()
}

/// An empty `tree` stands for none.
fn case(pair: &str, tree: &str, given: &str) -> Example {
    let (main, other) = pair.split_once("|||").unwrap();
    Example {
        tokens: [main, other].map(|side| side.split_whitespace().map(str::to_owned).collect()),
        annotations: Annotations {
            trees: [(!tree.is_empty()).then(|| tree_from_text(tree).unwrap()), None],
            ..Annotations::default()
        },
        given: positions(given),
        ..Example::default()
    }
}

fn attached(pack: &Pack, case: &Example) -> Links {
    stage(pack, case, case.annotations.trees[Main].as_ref(), |pair, links| {
        Attacher::default().attach(pack, pair, links)
    })
}

fn added(pack: &Pack, case: &Example) -> String {
    let adds = effect(&attached(pack, case)).adds;
    adds.iter().map(|[main, other]| format!("{main}-{other}")).collect::<Vec<_>>().join(" ")
}
