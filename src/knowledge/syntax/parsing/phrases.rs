//! Builds a dependency tree from phrases, innermost first.

use super::head_rules::{Constituent, HeadRules, Names};
use super::sentence::{Sentence, Token};
use super::words::plain;
use crate::knowledge::syntax::tree::{Node, Relation};

pub struct Converter {
    rules: HeadRules,
    tokens: Vec<Token>,
}

/// `NP-SBJ-1` gives `NP`, `NP-SBJ` and `NP-1`. A label such as `-LRB-` stays whole.
fn labels(written: &str) -> Vec<String> {
    let mut parts = written.split(['-', '=']);
    match parts.next().filter(|category| !category.is_empty()) {
        Some(category) => {
            let functions = parts.map(|function| format!("{category}-{function}"));
            std::iter::once(category.to_owned()).chain(functions).collect()
        }
        None => vec![written.to_owned()],
    }
}

impl Converter {
    pub fn new(rules: HeadRules) -> Self {
        Self { rules, tokens: Vec::new() }
    }

    /// Adds a word, unless it is a trace.
    pub fn word(&mut self, tag: &str, form: String, line: usize) -> Option<Constituent> {
        if self.rules.empty.contains(tag) {
            return None;
        }
        let (labels, word, position) =
            (labels(tag), plain(&form).to_lowercase(), self.tokens.len());
        let tag = labels[0].clone();
        let node = Node { tag: self.rules.tag(&tag), head: None, relation: Relation::Root };
        self.tokens.push(Token { form, node, notes: Default::default(), line, glued: false });
        let (first_word, child_labels) = (word.clone(), Names::default());
        Some(Constituent { labels, child_labels, position, word, tag, first_word, dependents: 0 })
    }

    /// Joins children under their head. A phrase of nothing but traces vanishes.
    pub fn phrase(&mut self, label: &str, children: Vec<Constituent>) -> Option<Constituent> {
        let (labels, first_word) = (labels(label), children.first()?.first_word.clone());
        let child_labels = children.iter().flat_map(|child| child.labels.clone()).collect();
        let children = self.coordinate(&labels[0], children);
        Some(Constituent {
            labels: labels.clone(),
            child_labels,
            first_word,
            ..self.join(&labels[0], children)
        })
    }

    /// The words added so far, unless there are none.
    pub fn take_sentence(&mut self) -> Option<Sentence> {
        let tokens = std::mem::take(&mut self.tokens);
        (!tokens.is_empty()).then_some(Sentence { tokens, ..Sentence::default() })
    }

    fn join(&mut self, parent: &str, children: Vec<Constituent>) -> Constituent {
        let head = self.rules.head(parent, &children);
        self.join_under(parent, children, head)
    }

    fn join_under(
        &mut self,
        parent: &str,
        mut children: Vec<Constituent>,
        head: usize,
    ) -> Constituent {
        for at in (0..head).rev().chain(head + 1..children.len()) {
            let (relation, tag) = self.rules.relation(parent, &children, at, head);
            let position = children[at].position;
            self.attach(position, &mut children[head], relation);
            if let Some(tag) = tag {
                self.tokens[position].node.tag = tag;
            }
        }
        children.swap_remove(head)
    }

    fn attach(&mut self, position: usize, head: &mut Constituent, relation: Relation) {
        let node = &mut self.tokens[position].node;
        (node.head, node.relation) = (Some(head.position as u32), relation);
        head.dependents |= 1 << relation as u8;
    }

    /// Folds each `A, B and C` into its first conjunct. Conjunctions and commas go with the next.
    fn coordinate(&mut self, parent: &str, children: Vec<Constituent>) -> Vec<Constituent> {
        let mut done: Vec<Constituent> = Vec::new();
        let mut rest = children.into_iter();
        while let Some(child) = rest.next() {
            let conjuncts =
                child.is(&self.rules.conjunctions).then(|| self.conjuncts(&done, rest.as_slice()));
            let Some((left, right)) = conjuncts.flatten() else {
                done.push(child);
                continue;
            };
            let mut group = done.split_off(left + 1);
            group.push(child);
            group.extend(rest.by_ref().take(right + 1));
            let mut later = vec![self.join_under_last(parent, group)];
            while let Some(previous) = self.listed_before(&done) {
                let group = done.split_off(previous + 1);
                later.push(self.join_under_last(parent, group));
            }
            let first = done.len() - 1;
            for conjunct in later {
                self.attach(conjunct.position, &mut done[first], Relation::Conj);
            }
        }
        done
    }

    fn join_under_last(&mut self, parent: &str, group: Vec<Constituent>) -> Constituent {
        let last = group.len() - 1;
        self.join_under(parent, group, last)
    }

    /// The conjuncts on both sides of a conjunction. For the second, a nearby child of the first
    /// one's category is preferred.
    fn conjuncts(&self, before: &[Constituent], after: &[Constituent]) -> Option<(usize, usize)> {
        const REACH: usize = 4;
        let is_content = |child: &Constituent| {
            !child.is(&self.rules.punctuation) && !child.is(&self.rules.conjunctions)
        };
        let left = (0..before.len()).rev().take(REACH).find(|&at| is_content(&before[at]))?;
        let near = || after.iter().take(REACH);
        let alike = near().position(|child| self.are_alike(child, &before[left]));
        Some((left, alike.or_else(|| near().position(is_content))?))
    }

    /// The child before the last, if it is of the same category and only punctuation separates
    /// them.
    fn listed_before(&self, children: &[Constituent]) -> Option<usize> {
        let [.., previous, comma, last] = children else { return None };
        (comma.is(&self.rules.punctuation) && self.are_alike(previous, last))
            .then(|| children.len() - 3)
    }

    fn are_alike(&self, first: &Constituent, second: &Constituent) -> bool {
        let is_word = |child: &Constituent| child.child_labels.is_empty();
        first.labels[0] == second.labels[0]
            || (is_word(first)
                && is_word(second)
                && self.rules.tag(&first.tag) == self.rules.tag(&second.tag))
    }
}
