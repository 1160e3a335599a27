//! The examples inside a rule, checked and with their links parsed into positions.

use std::collections::BTreeMap;

use super::syntax::ExampleSyntax;
use crate::Result;
use crate::knowledge::syntax::annotation::{Annotations, Notes};
use crate::knowledge::syntax::tree::{Node, Relation, Tag, Tree};
use crate::support::io::resources::Source;
use crate::support::io::yaml::values::{At, Entries, Name};
use crate::text::language::Leaning;
use crate::text::side::Side::{self, Main, Other};

#[derive(Debug, Clone, Default)]
pub struct Example {
    pub line: usize,
    pub tokens: [Vec<String>; 2],
    pub annotations: Annotations,
    /// By side and position.
    pub function_words: BTreeMap<(Side, usize), FunctionWord>,
    pub given: Vec<[usize; 2]>,
    pub posterior: Vec<([usize; 2], f32)>,
    pub pmi: Vec<([usize; 2], f32)>,
    pub similarity: Vec<([usize; 2], f32)>,
    pub expected: Effect,
}

/// What an example says of a function word, in place of what its language says.
#[derive(Debug, Clone, Default)]
pub struct FunctionWord {
    pub classes: Vec<String>,
    pub leaning: Option<Leaning>,
}

/// What a rule does to a pair. Each list is sorted.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Effect {
    pub adds: Vec<[usize; 2]>,
    pub removes: Vec<[usize; 2]>,
    pub leaves: Vec<(Side, usize)>,
}

impl Example {
    pub(super) fn read(written: &At<ExampleSyntax>, source: &Source) -> Result<Self> {
        let syntax = &written.value;
        let halves = syntax.pair.as_ref().and_then(|pair| pair.value.split_once("|||"));
        let (main, other) = halves.ok_or_else(|| {
            let remedy = "write `pair: \"main words ||| other words\"`";
            written.error(source, "the example has no pair of sentences").remedy(remedy)
        })?;
        let tokens: [Vec<String>; 2] =
            [main, other].map(|side| side.split_whitespace().map(str::to_owned).collect());
        let reader = Reader { source, lengths: tokens.each_ref().map(Vec::len) };
        Ok(Self {
            line: written.line,
            annotations: reader.annotations(syntax)?,
            function_words: reader.function_words(syntax)?,
            given: reader.list(&syntax.given, Reader::link)?,
            posterior: reader.scores(&syntax.posterior)?,
            pmi: reader.scores(&syntax.pmi)?,
            similarity: reader.scores(&syntax.similarity)?,
            expected: Effect {
                adds: reader.list(&syntax.adds, Reader::link)?,
                removes: reader.list(&syntax.removes, Reader::link)?,
                leaves: reader.list(&syntax.leaves, Reader::word)?,
            },
            tokens,
        })
    }
}

struct Reader<'a> {
    source: &'a Source,
    lengths: [usize; 2],
}

impl Reader<'_> {
    fn position(&self, side: Side, text: &str) -> Option<usize> {
        text.parse().ok().filter(|&position| position < self.lengths[side])
    }

    fn link(&self, text: &str) -> Option<[usize; 2]> {
        let (main, other) = text.split_once('-')?;
        Some([self.position(Main, main)?, self.position(Other, other)?])
    }

    fn word(&self, text: &str) -> Option<(Side, usize)> {
        match text.split_once('-')? {
            (main, "") => Some((Main, self.position(Main, main)?)),
            ("", other) => Some((Other, self.position(Other, other)?)),
            _ => None,
        }
    }

    fn misfit(&self, place: &Name, item: &str) -> crate::Error {
        let [main, other] = self.lengths;
        let cause = format!("`{item}` does not fit a pair of {main} and {other} tokens");
        let remedy = "count from 0, and write a link as `1-0`, a word as `1-` or `-0`";
        place.error(self.source, cause).remedy(remedy)
    }

    fn list<T: Ord>(
        &self,
        text: &Option<Name>,
        read: fn(&Self, &str) -> Option<T>,
    ) -> Result<Vec<T>> {
        let Some(text) = text else { return Ok(Vec::new()) };
        let items = text.value.split_whitespace();
        let mut list = items
            .map(|item| read(self, item).ok_or_else(|| self.misfit(text, item)))
            .collect::<Result<Vec<_>>>()?;
        list.sort_unstable();
        list.dedup();
        Ok(list)
    }

    fn scores(&self, scores: &Entries<f32>) -> Result<Vec<([usize; 2], f32)>> {
        let link = |key: &Name| self.link(&key.value).ok_or_else(|| self.misfit(key, &key.value));
        scores.0.iter().map(|(key, score)| Ok((link(key)?, *score))).collect()
    }

    fn annotations(&self, syntax: &ExampleSyntax) -> Result<Annotations> {
        type List = fn(&mut Notes) -> &mut Vec<String>;
        let mut annotations = Annotations::default();
        for (side, text) in [(Main, &syntax.tree), (Other, &syntax.other_tree)] {
            annotations.trees[side] =
                text.as_ref().map(|tree| self.tree(side, tree)).transpose()?;
        }
        let lists: [(_, List); 3] = [
            (&syntax.lemma, |notes| &mut notes.lemmas),
            (&syntax.feature, |notes| &mut notes.features),
            (&syntax.gloss, |notes| &mut notes.glosses),
        ];
        for (entries, list) in lists {
            for (key, texts) in &entries.0 {
                let (side, at) =
                    self.word(&key.value).ok_or_else(|| self.misfit(key, &key.value))?;
                annotations.notes[side].resize_with(self.lengths[side], Notes::default);
                list(&mut annotations.notes[side][at])
                    .extend(texts.items.iter().map(|text| text.value.clone()));
            }
        }
        Ok(annotations)
    }

    fn function_words(
        &self,
        syntax: &ExampleSyntax,
    ) -> Result<BTreeMap<(Side, usize), FunctionWord>> {
        let place = |key: &Name| self.word(&key.value).ok_or_else(|| self.misfit(key, &key.value));
        let mut words: BTreeMap<_, FunctionWord> = BTreeMap::new();
        for (key, classes) in &syntax.class.0 {
            let names = classes.items.iter().map(|class| class.value.clone());
            words.entry(place(key)?).or_default().classes.extend(names);
        }
        for &(ref key, leaning) in &syntax.leans.0 {
            words.entry(place(key)?).or_default().leaning = Some(leaning);
        }
        Ok(words)
    }

    fn tree(&self, side: Side, text: &Name) -> Result<Tree> {
        tree_from_text(&text.value).filter(|tree| tree.nodes.len() == self.lengths[side]).ok_or_else(|| {
            let cause = format!("this is not a tree over {} tokens", self.lengths[side]);
            let remedy = "write `TAG/relation/head` for each token, with heads from 0 and no cycle, \
                          as in `DET/det/1 NOUN/root`";
            text.error(self.source, cause).remedy(remedy)
        })
    }
}

/// The reverse of `tree_from_text`.
pub fn tree_text(tree: &Tree) -> String {
    let node = |node: &Node| {
        let head = node.head.map(|head| format!("/{head}")).unwrap_or_default();
        format!("{}/{}{head}", node.tag.name(), node.relation.name())
    };
    tree.nodes.iter().map(node).collect::<Vec<_>>().join(" ")
}

/// Reads a tree written as `DET/det/1 NOUN/root`.
pub fn tree_from_text(text: &str) -> Option<Tree> {
    let count = text.split_whitespace().count();
    let node = |item: &str| {
        let mut parts = item.splitn(3, '/');
        let tag = Tag::from_name(parts.next()?)?;
        let relation = Relation::from_name(parts.next()?)?;
        let head = match parts.next() {
            Some(head) => Some(head.parse().ok().filter(|&head: &u32| (head as usize) < count)?),
            None => None,
        };
        (head.is_none() == (relation == Relation::Root)).then_some(Node { tag, head, relation })
    };
    let tree = Tree { nodes: text.split_whitespace().map(node).collect::<Option<_>>()? };
    let reaches_root =
        |start| std::iter::successors(Some(start), |&word| tree.head(word)).nth(count).is_none();
    (0..count).all(reaches_root).then_some(tree)
}
