//! A treebank for a language that has none, made by carrying trees across the links of a translation.
//!
//! A word takes the tag and the relation of its partner, and as its head the word that stands for
//! the nearest of that partner's ancestors. A function word without a partner goes by its leaning.
//! The other words are left open, and training learns nothing from them.

use super::sentence::{Sentence, Token};
use super::training::{Size, train_sized};
use super::{Parser, ParserScratch};
use crate::knowledge::syntax::classes::Attachment;
use crate::knowledge::syntax::tree::{Node, Relation, Tag, Tree};
use crate::text::language::Leaning;

/// What is known of a word of the language that gets the trees.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Role {
    Content,
    Function(Option<Attachment>),
    Punctuation,
}

/// A link from a word of a tree to a word of its translation.
#[derive(Debug, Clone, Copy)]
pub struct WordLink {
    pub known: usize,
    pub word: usize,
    pub posterior: f32,
}

/// One run of sentences in so many is kept out of training, to test the parser on.
const HELD_OUT: usize = 20;
/// A run keeps some of a document's names and rare words out of training with it.
const RUN: usize = 10;

#[derive(Default)]
pub struct ProjectedTreebank {
    training: Vec<Sentence>,
    /// Each with the roles of its words.
    held_out: Vec<(Sentence, Vec<Role>)>,
}

impl ProjectedTreebank {
    /// `roles` has one for each of `tokens`.
    pub fn add(&mut self, tree: &Tree, tokens: &[&str], roles: &[Role], links: &[WordLink]) {
        let mut nodes = carry(tree, roles, links);
        for (word, node) in nodes.iter_mut().enumerate() {
            if !node.is_placed() {
                *node = by_role(roles, word).unwrap_or(*node);
            }
        }
        let token = |(&form, node): (&&str, Node)| Token {
            form: form.to_owned(),
            node,
            notes: Default::default(),
            line: 0,
            glued: false,
        };
        let tokens = tokens.iter().zip(nodes).map(token).collect();
        let sentence = Sentence { tokens, ..Sentence::default() };
        // A function word may lean on a word that the links have put below it.
        if sentence.depths().is_err() {
            return;
        }
        if self.sentence_count() / RUN % HELD_OUT == 1 {
            self.held_out.push((sentence, roles.to_vec()));
        } else {
            self.training.push(sentence);
        }
    }

    pub fn sentence_count(&self) -> usize {
        self.training.len() + self.held_out.len()
    }

    pub fn train(&self) -> Parser {
        train_sized(&self.training, Size::Small)
    }

    /// The share of the held-out content words that the parser gives their projected head and relation.
    pub fn accuracy(&self, parser: &Parser) -> f32 {
        let (mut scratch, mut right, mut all) = (ParserScratch::default(), 0, 0);
        for (sentence, roles) in &self.held_out {
            let tree = parser.parse(&mut scratch, &sentence.forms());
            for ((token, found), &role) in sentence.tokens.iter().zip(tree.nodes).zip(roles) {
                if role == Role::Content && token.node.is_placed() {
                    all += 1;
                    right += usize::from(found == Node { tag: found.tag, ..token.node });
                }
            }
        }
        right as f32 / all.max(1) as f32
    }
}

fn carry(tree: &Tree, roles: &[Role], links: &[WordLink]) -> Vec<Node> {
    // The word that stands for each word of the tree: its likeliest partner, and rather a content word.
    let mut best: Vec<Option<&WordLink>> = vec![None; tree.nodes.len()];
    let merit = |link: &WordLink| link.posterior + f32::from(roles[link.word] == Role::Content);
    for link in links {
        if best[link.known].is_none_or(|rival| merit(link) > merit(rival)) {
            best[link.known] = Some(link);
        }
    }
    let stand_in = |known: usize| best[known].map(|link| link.word);

    let mut nodes = vec![Node::OPEN; roles.len()];
    let mut has_root = false;
    for (word, node) in nodes.iter_mut().enumerate() {
        let sources = (0..tree.nodes.len()).filter(|&known| stand_in(known) == Some(word));
        let Some(source) = sources.min_by_key(|&known| tree.ancestors(known).count()) else {
            // It shares a partner with another word, so the two are one expression.
            let shared = links.iter().find(|link| link.word == word);
            if let Some(link) = shared.filter(|_| roles[word] == Role::Content) {
                let head = stand_in(link.known).map(|head| head as u32);
                *node = Node { tag: tree.nodes[link.known].tag, head, relation: Relation::Fixed };
            }
            continue;
        };
        let known = tree.nodes[source];
        node.tag = known.tag;
        let mut above = tree.ancestors(source).map(stand_in);
        let head = match roles[word] {
            Role::Content => above.flatten().next(),
            // A function word belongs to its very head, and to nothing higher.
            _ => above.next().flatten(),
        };
        if let Some(head) = head {
            *node = Node { head: Some(head as u32), ..known };
        } else if known.head.is_none() && !std::mem::replace(&mut has_root, true) {
            *node = known;
        }
    }
    nodes
}

fn by_role(roles: &[Role], word: usize) -> Option<Node> {
    let Attachment { tag, relation, leaning } = match roles[word] {
        Role::Punctuation => return Some(Node { tag: Tag::Punct, ..Node::OPEN }),
        Role::Function(Some(attachment)) => attachment,
        Role::Function(None) | Role::Content => return None,
    };
    let ends_search = |&at: &usize| !matches!(roles[at], Role::Function(_));
    let nearest = match leaning {
        Leaning::Next => (word + 1..roles.len()).find(ends_search),
        Leaning::Previous => (0..word).rev().find(ends_search),
    };
    Some(match nearest.filter(|&at| roles[at] == Role::Content) {
        Some(head) => Node { tag, head: Some(head as u32), relation },
        None => Node { tag, ..Node::OPEN },
    })
}
