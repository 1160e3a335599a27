//! A sentence as a file gives it: a tree, with the words that it is over.

use std::ops::Range;

use crate::Error;
use crate::knowledge::syntax::annotation::Notes;
use crate::knowledge::syntax::tree::{Node, Tree};

#[derive(Debug, Clone)]
pub struct Token {
    pub form: String,
    /// In a sentence without a tree, it has no head and is no root.
    pub node: Node,
    pub notes: Notes,
    /// The line of the file that holds the token.
    pub line: usize,
    /// Whether the text had no space before the next token.
    pub glued: bool,
}

#[derive(Debug, Clone, Default)]
pub struct Sentence {
    pub tokens: Vec<Token>,
    /// Runs of tokens that the text writes as one word, in order, with that word.
    pub multiwords: Vec<(Range<usize>, String)>,
    /// Why it cannot be used, where that need not stop the run.
    pub flaw: Option<String>,
}

impl Sentence {
    pub fn forms(&self) -> Vec<&str> {
        self.tokens.iter().map(|token| token.form.as_str()).collect()
    }

    pub fn is_parsed(&self) -> bool {
        self.tokens.iter().all(|token| token.node.is_placed())
    }

    pub fn tree(&self) -> Tree {
        Tree { nodes: self.tokens.iter().map(|token| token.node).collect() }
    }

    /// Each token's distance from its root, or else the position of a token on a cycle.
    pub fn depths(&self) -> Result<Vec<usize>, usize> {
        const UNSEEN: usize = usize::MAX;
        const ON_PATH: usize = usize::MAX - 1;
        let (mut depths, mut path) = (vec![UNSEEN; self.tokens.len()], Vec::new());
        for start in 0..depths.len() {
            let mut above = Some(start);
            while let Some(at) = above.filter(|&at| depths[at] == UNSEEN) {
                depths[at] = ON_PATH;
                path.push(at);
                above = self.tokens[at].node.head.map(|head| head as usize);
            }
            let first = match above {
                Some(at) if depths[at] == ON_PATH => return Err(at),
                Some(at) => depths[at] + 1,
                None => 0,
            };
            for (steps, at) in path.drain(..).rev().enumerate() {
                depths[at] = first + steps;
            }
        }
        Ok(depths)
    }

    /// Makes one token of each group, without notes. The groups cover the sentence in order.
    ///
    /// A group takes the place of its first member nearest the root, so no cycle can arise.
    pub fn merged(&self, groups: &[Range<usize>]) -> Self {
        let depths = self.depths().expect("readers refuse cycles");
        let owners: Vec<u32> =
            groups.iter().zip(0..).flat_map(|(group, at)| group.clone().map(move |_| at)).collect();
        let merge = |group: &Range<usize>| {
            let leader = group.clone().min_by_key(|&at| depths[at]).unwrap_or(group.start);
            let Token { node, line, .. } = self.tokens[leader];
            Token {
                form: self.tokens[group.clone()].iter().map(|token| token.form.as_str()).collect(),
                node: Node { head: node.head.map(|head| owners[head as usize]), ..node },
                notes: Notes::default(),
                line,
                glued: self.tokens[group.end - 1].glued,
            }
        };
        Self { tokens: groups.iter().map(merge).collect(), ..Self::default() }
    }
}

/// Refuses one more of a tree's `parts`, which are words or brackets, if it has too many already.
pub fn check_size(count: usize, parts: &str) -> crate::Result<()> {
    const MAX_WORDS: usize = 200_000;
    if count < MAX_WORDS {
        return Ok(());
    }
    Err(Error::new(format!("this tree has over {MAX_WORDS} {parts}"))
        .remedy("check that each sentence's tree ends before the next one starts"))
}
