//! A compiled rule: integer tests on sets of positions. Nodes go by their index in `find`.

use super::Style;
use super::example::Example;
use super::settings::MAX_PASSES;
pub use super::syntax::End;
use super::syntax::RuleSyntax;
use crate::text::side::Side;

pub const MAX_NODES: usize = 12;

#[derive(Debug, Clone)]
pub struct Rule {
    pub id: String,
    pub about: String,
    pub file: String,
    pub line: usize,
    pub conditions: Conditions,
    /// The traits that must hold, or must not, by side.
    pub when: [Vec<(String, bool)>; 2],
    pub node_names: Vec<String>,
    /// One for each side that the anchor can be on.
    pub patterns: Vec<Pattern>,
    pub examples: Vec<Example>,
    /// The codes of the examples' languages, by side, if they are not the pack's.
    pub example_pair: Option<[String; 2]>,
    /// By side. A rule for `either` side takes what there is, and so needs nothing.
    pub needs: [Needs; 2],
    pub(super) syntax: RuleSyntax,
}

impl Rule {
    /// The rule's keys and values as its file has them.
    pub fn written(&self) -> serde_json::Value {
        serde_json::to_value(&self.syntax).expect("every key is a string")
    }
}

/// What a rule asks of one side besides its words.
#[derive(Debug, Clone, Copy, Default)]
pub struct Needs {
    pub tree: bool,
    pub tags: bool,
    /// Lemmas, features or glosses.
    pub notes: bool,
}

/// What an overlay can change about a rule without writing it out again.
#[derive(Debug, Clone, Copy)]
pub struct Conditions {
    pub enabled: bool,
    pub style: Option<Style>,
    pub from_pass: u8,
    pub until_pass: u8,
    pub confidence: f32,
    pub is_final: bool,
    pub spares_later: bool,
    pub mirrors: bool,
    /// Whether the traits are as some pattern of the rule wants them.
    pub suits_language: bool,
}

impl Default for Conditions {
    fn default() -> Self {
        Self {
            enabled: true,
            style: None,
            from_pass: 1,
            until_pass: MAX_PASSES,
            confidence: 0.8,
            is_final: false,
            spares_later: false,
            mirrors: false,
            suits_language: true,
        }
    }
}

impl Conditions {
    pub fn hold(&self, style: Style, pass: u8) -> bool {
        self.enabled
            && self.suits_language
            && self.style.is_none_or(|only| only == style)
            && (self.from_pass..=self.until_pass).contains(&pass)
    }
}

/// A rule with the side of each node settled. Every pair of nodes is main first, except in `Nearest`.
#[derive(Debug, Clone)]
pub struct Pattern {
    pub nodes: Vec<Node>,
    pub choice: Option<Choice>,
    pub link: Vec<[usize; 2]>,
    pub unlink: Vec<[usize; 2]>,
    pub leave: Vec<usize>,
    /// The links that a match is built on.
    pub supports: Vec<[usize; 2]>,
    /// Whether a node or the choice rests on PMI. Only then is it looked up as evidence.
    pub cites_pmi: bool,
    /// Whether a node is asked for an affix, which its links then name.
    pub tests_affixes: bool,
    /// Whether it has the rule's `main` as the other side.
    pub is_mirrored: bool,
    /// Whether the traits are as it wants them.
    pub suits_language: bool,
    /// By side.
    pub needs: [Needs; 2],
}

#[derive(Debug, Clone)]
pub struct Node {
    pub side: Side,
    pub presence: Presence,
    /// The cheapest first.
    pub tests: Vec<Test>,
    /// For each test, the key under which it was written.
    pub keys: Vec<&'static str>,
    /// How many of the tests take constant time for a whole sentence.
    pub cheap_tests: usize,
    pub pick: Option<End>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Presence {
    Required,
    Optional,
    Absent,
}

#[derive(Debug, Clone)]
pub enum Test {
    /// A bit of `RuleWord::passed`.
    Word(usize),
    /// The number of a `NoteTest`.
    Noted(usize),
    /// A bit for each `Tag` that passes.
    Tags(u64),
    Guessed(bool),
    /// A bit for each `Relation` that passes.
    Relations(u64),
    Linked(bool),
    AtEnd(End, bool),
    Tied(Tie, usize),
    Between([usize; 2]),
    /// Reached from a node over words that all pass `skipping`.
    Reached {
        tie: Tie,
        node: usize,
        skipping: Vec<Test>,
    },
    Not(Vec<Test>),
    Any(Vec<Vec<Test>>),
    /// Whether some word with this tie to the candidate passes the tests.
    Has {
        tie: Tie,
        wanted: bool,
        tests: Vec<Test>,
    },
    Score {
        measure: Measure,
        with: Option<usize>,
        at_least: f32,
        below: f32,
    },
}

impl Test {
    /// 0 for a test on a whole set at once; more for those that look at each word.
    pub fn cost(&self) -> u8 {
        let dearest = |tests: &[Test]| tests.iter().map(Test::cost).max().unwrap_or(0);
        match self {
            Self::Not(tests) => dearest(tests),
            Self::Any(options) => options.iter().map(|tests| dearest(tests)).max().unwrap_or(0),
            Self::Reached { .. }
            | Self::Tied(Tie::SameForm { .. } | Tie::AffixFor | Tie::WordFor, _) => 1,
            Self::Has { tests, .. } => dearest(tests).max(2),
            Self::Score { with: Some(_), .. } => 3,
            Self::Score { with: None, .. } => 4,
            _ => 0,
        }
    }
}

/// What a word is to a word already found.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Tie {
    Same,
    /// `side` is that of the word already found.
    SameForm {
        side: Side,
    },
    AffixFor,
    WordFor,
    Head,
    Child,
    Sibling,
    Ancestor,
    Descendant,
    PhraseEnd(End),
    /// At most so many tokens before it, or after it.
    Around {
        before: u16,
        after: u16,
    },
    Partner,
    NotPartner,
    EndPartner(End),
}

impl Tie {
    pub const PREVIOUS: Self = Self::Around { before: 1, after: 0 };
    pub const NEXT: Self = Self::Around { before: 0, after: 1 };

    /// The side of the words that have this tie to a word of `side`.
    pub fn leads_to(self, side: Side) -> Side {
        let crosses = matches!(
            self,
            Self::Partner | Self::NotPartner | Self::EndPartner(_) | Self::AffixFor | Self::WordFor
        );
        if crosses { side.opposite() } else { side }
    }

    pub fn needs_tree(self) -> bool {
        use Tie::{Ancestor, Child, Descendant, Head, PhraseEnd, Sibling};
        matches!(self, Head | Child | Sibling | Ancestor | Descendant | PhraseEnd(_))
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Measure {
    Posterior,
    Pmi,
    Similarity,
}

#[derive(Debug, Clone, Copy)]
pub enum Choice {
    Highest(Measure, [usize; 2]),
    Nearest([usize; 2]),
    Outermost(End, usize),
}
