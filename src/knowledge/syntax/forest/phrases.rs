//! From a dependency tree to nested, unbroken phrases, in linear time.
//!
//! A word's phrase is the longest run of its descendants around it. A descendant that a crossing
//! arc cuts off becomes a part of the nearest ancestor's phrase that reaches it.

use crate::knowledge::syntax::tree::Tree;

/// A word or a finished phrase: tokens `start..end`.
#[derive(Debug, Clone, Copy)]
pub struct Part {
    pub start: u32,
    pub end: u32,
    pub head: u32,
}

/// A word with its descendants.
#[derive(Debug, Clone, Copy)]
struct Subtree {
    unvisited_dependents: u32,
    /// The subtree has the numbers `number..number + size`.
    number: u32,
    size: u32,
    next_number: u32,
    /// The largest part so far that starts or ends at this word.
    edge_of: Part,
}

#[derive(Debug, Default)]
pub struct Phrases {
    words: Vec<Subtree>,
    bottom_up: Vec<u32>,
    parts: Vec<Part>,
}

impl Phrases {
    /// Gives the head and the parts of each phrase of two parts or more, from the inside out.
    /// If no one phrase covers the sentence, a last one without a head does.
    pub fn visit(&mut self, tree: &Tree, mut visit: impl FnMut(Option<usize>, &[Part])) {
        self.number_subtrees(tree);
        let Self { words, bottom_up, parts } = self;
        for &head in bottom_up.iter() {
            let Subtree { number, size, .. } = words[head as usize];
            if size == 1 {
                continue;
            }
            let part_at = |position: u32| {
                let word = words.get(position as usize)?;
                (number..number + size).contains(&word.number).then_some(word.edge_of)
            };
            let mut whole = Part { start: head, end: head + 1, head };
            parts.clear();
            parts.push(whole);
            while let Some(part) = whole.start.checked_sub(1).and_then(part_at) {
                whole.start = part.start;
                parts.push(part);
            }
            parts.reverse();
            while let Some(part) = part_at(whole.end) {
                whole.end = part.end;
                parts.push(part);
            }
            words[whole.start as usize].edge_of = whole;
            words[whole.end as usize - 1].edge_of = whole;
            if parts.len() > 1 {
                visit(Some(head as usize), parts);
            }
        }
        parts.clear();
        while let Some(word) = words.get(parts.last().map_or(0, |part| part.end as usize)) {
            parts.push(word.edge_of);
        }
        if parts.len() > 1 {
            visit(None, parts);
        }
    }

    fn number_subtrees(&mut self, tree: &Tree) {
        let Self { words, bottom_up, .. } = self;
        words.clear();
        words.extend((0..tree.nodes.len() as u32).map(|head| Subtree {
            unvisited_dependents: 0,
            number: u32::MAX,
            size: 1,
            next_number: 0,
            edge_of: Part { start: head, end: head + 1, head },
        }));
        for head in tree.nodes.iter().filter_map(|node| node.head) {
            words[head as usize].unvisited_dependents += 1;
        }
        bottom_up.clear();
        let is_leaf = |word: &u32| words[*word as usize].unvisited_dependents == 0;
        bottom_up.extend((0..words.len() as u32).filter(is_leaf));
        let mut visited = 0;
        while let Some(&word) = bottom_up.get(visited) {
            visited += 1;
            let Some(head) = tree.head(word as usize) else { continue };
            words[head].size += words[word as usize].size;
            words[head].unvisited_dependents -= 1;
            if words[head].unvisited_dependents == 0 {
                bottom_up.push(head as u32);
            }
        }
        let mut next_root_number = 0;
        for word in bottom_up.iter().rev().map(|&word| word as usize) {
            let size = words[word].size;
            let next = tree.head(word).map_or(&mut next_root_number, |h| &mut words[h].next_number);
            let number = std::mem::replace(next, *next + size);
            (words[word].number, words[word].next_number) = (number, number + 1);
        }
    }
}
