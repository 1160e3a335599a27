//! Copies of treebank sentences, cased and tokenised as parallel corpora are.

use std::ops::Range;

use super::sentence::{Sentence, Token};
use super::words::plain;
use crate::knowledge::syntax::tree::{Node, Relation, Tag};

pub const VARIANTS: usize = 4;

/// The sentence as it is, and three altered copies. One may run on into `following`, as verses do.
pub fn variants(
    sentence: &Sentence,
    following: &Sentence,
    random: &mut fastrand::Rng,
) -> [Sentence; VARIANTS] {
    let mut retokenised = |sentence: &Sentence| match random.u8(..4) {
        0 => sentence.clone(),
        1 => cut_at_apostrophes(sentence, random.bool()),
        _ => unsplit(sentence, random.u8(..4) > 0),
    };
    let (first, second) = (retokenised(sentence), retokenised(sentence));
    let mut third = retokenised(sentence);
    let run_on = if ends_with_stop(&first) && random.bool() {
        joined(first, unsplit(following, true))
    } else {
        first
    };
    if let Some(opening) = third.tokens.first_mut() {
        opening.form = opening.form.to_lowercase();
    }
    let third = if random.bool() { lower_cased(&third) } else { third };
    [sentence.clone(), run_on, lower_cased(&second), third]
}

pub fn lower_cased(sentence: &Sentence) -> Sentence {
    let mut copy = sentence.clone();
    for token in &mut copy.tokens {
        token.form = token.form.to_lowercase();
    }
    copy
}

/// Writes each multiword token as one, and with `hyphens` each hyphenated word too.
pub fn unsplit(sentence: &Sentence, hyphens: bool) -> Sentence {
    let tokens = &sentence.tokens;
    let mut joins_previous = vec![false; tokens.len()];
    for (range, _) in &sentence.multiwords {
        joins_previous[range.start + 1..range.end].fill(true);
    }
    if hyphens {
        for (at, three) in tokens.windows(3).enumerate() {
            let is_word = |token: &Token| token.node.tag != Tag::Punct;
            let is_hyphen = three[1].form == "-" && three[0].glued && three[1].glued;
            if is_hyphen && is_word(&three[0]) && is_word(&three[2]) {
                joins_previous[at + 1..at + 3].fill(true);
            }
        }
    }
    let mut groups: Vec<Range<usize>> = Vec::new();
    for (at, joins) in joins_previous.into_iter().enumerate() {
        match groups.last_mut() {
            Some(group) if joins => group.end += 1,
            _ => groups.push(at..at + 1),
        }
    }
    sentence.merged(&groups)
}

/// Cuts two-part words before the apostrophe, as Moses does, and with `alone` after it too.
fn cut_at_apostrophes(sentence: &Sentence, alone: bool) -> Sentence {
    let mut tokens = sentence.tokens.clone();
    for (range, whole) in sentence.multiwords.iter().rev().filter(|(range, _)| range.len() == 2) {
        let (whole, second) = (plain(whole), range.start + 1);
        let Some(cut) = whole.find('\'').filter(|&cut| cut > 0) else { continue };
        tokens[range.start].form = whole[..cut].to_owned();
        tokens[second].form = whole[cut..].to_owned();
        if alone && cut + 1 < whole.len() {
            tokens[second].form.remove(0);
            let node =
                Node { tag: Tag::Punct, head: Some(second as u32), relation: Relation::Punct };
            tokens.insert(
                second,
                Token {
                    form: "'".to_owned(),
                    node,
                    notes: Default::default(),
                    line: 0,
                    glued: true,
                },
            );
            for head in tokens.iter_mut().filter_map(|token| token.node.head.as_mut()) {
                *head += u32::from(*head as usize >= second);
            }
        }
    }
    Sentence { tokens, ..Sentence::default() }
}

fn ends_with_stop(sentence: &Sentence) -> bool {
    sentence.tokens.last().is_some_and(|token| token.node.tag == Tag::Punct)
}

fn joined(mut first: Sentence, second: Sentence) -> Sentence {
    let offset = first.tokens.len() as u32;
    let root = first.tokens.iter().position(|token| token.node.relation == Relation::Root);
    for mut token in second.tokens {
        match &mut token.node.head {
            Some(head) => *head += offset,
            None if token.node.relation == Relation::Root => {
                token.node.head = root.map(|root| root as u32);
                token.node.relation = Relation::Parataxis;
            }
            None => {}
        }
        first.tokens.push(token);
    }
    first
}
