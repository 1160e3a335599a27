//! The reordering rules of `grammars/NAME.reorder.yaml`.

use serde::Deserialize;

use crate::Result;
use crate::knowledge::syntax::tree::{Node, Relation, Tag, Tree};
use crate::support::error::suggest;
use crate::support::io::resources::{Resources, Source};
use crate::support::io::yaml::{self, values::At};

const FORMAT_VERSION: u32 = 1;
const MAX_RULES: usize = u64::BITS as usize;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct WrittenFile {
    version: u32,
    rules: Vec<WrittenRule>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct WrittenRule {
    id: At<String>,
    about: String,
    #[serde(default)]
    head: WrittenTest,
    #[serde(default)]
    dependents: WrittenTest,
    r#move: Movement,
    #[serde(default)]
    applies: Applies,
}

/// How far a rule goes beyond what the model has learnt.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Applies {
    /// The order is possible, and the model says how likely.
    #[default]
    Sometimes,
    Always,
    Never,
}

type Names = Option<At<Vec<At<String>>>>;

#[derive(Default, Deserialize)]
#[serde(deny_unknown_fields)]
struct WrittenTest {
    tag: Names,
    relation: Names,
    side: Option<SideOfHead>,
}

/// Where a word is written, seen from its head.
#[derive(Debug, Clone, Copy, PartialEq, Deserialize)]
#[serde(rename_all = "kebab-case")]
enum SideOfHead {
    Before,
    After,
}

#[derive(Debug, Clone, Copy, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Movement {
    HeadToFront,
    HeadToEnd,
    DependentsBeforeHead,
    DependentsAfterHead,
    DependentsToFront,
    DependentsToEnd,
    Mirror,
}

impl Movement {
    /// Rearranges `order`, whose items are indices into `selected`, as `head` is.
    pub(super) fn apply(self, order: &mut [u32], head: u32, selected: &[bool]) {
        let is_selected = |part: u32| selected[part as usize];
        let move_selected = |parts: &mut [u32], to_front: bool| {
            parts.sort_by_key(|&part| is_selected(part) != to_front);
        };
        let head_rank = order.iter().position(|&part| part == head).expect("a phrase has its head");
        match self {
            Self::HeadToFront => order[..=head_rank].rotate_right(1),
            Self::HeadToEnd => order[head_rank..].rotate_left(1),
            Self::DependentsToFront => move_selected(order, true),
            Self::DependentsToEnd => move_selected(order, false),
            Self::DependentsBeforeHead => {
                move_selected(&mut order[head_rank..], true);
                move_selected(&mut order[..head_rank], false);
            }
            Self::DependentsAfterHead => {
                move_selected(&mut order[..=head_rank], false);
                move_selected(&mut order[head_rank + 1..], true);
            }
            Self::Mirror => {
                let mut moving = order.iter_mut().filter(|p| **p == head || is_selected(**p));
                while let (Some(first), Some(last)) = (moving.next(), moving.next_back()) {
                    std::mem::swap(first, last);
                }
            }
        }
    }
}

/// The tags and relations that pass, as bits.
#[derive(Debug, Clone)]
struct Test {
    tags: u64,
    relations: u64,
    side: Option<SideOfHead>,
}

impl Test {
    fn compile(source: &Source, written: &WrittenTest) -> Result<Self> {
        let tag_bit = |name: &str| Tag::from_name(name).map_or(0, |tag| 1 << tag as u8);
        let tags = Tag::ALL.iter().map(|tag| tag.name());
        let relations = Relation::ALL.iter().map(|relation| relation.name());
        Ok(Self {
            tags: bits(source, &written.tag, "tag", tag_bit, tags)?,
            relations: bits(source, &written.relation, "relation", Relation::family, relations)?,
            side: written.side,
        })
    }

    fn passes(&self, tree: &Tree, word: usize) -> bool {
        let Node { tag, relation, head } = tree.nodes[word];
        let side = head
            .map(|head| if word < head as usize { SideOfHead::Before } else { SideOfHead::After });
        self.tags >> tag as u8 & self.relations >> relation as u8 & 1 == 1
            && (self.side.is_none() || self.side == side)
    }
}

fn bits(
    source: &Source,
    names: &Names,
    kind: &str,
    bits_of: impl Fn(&str) -> u64,
    known: impl Iterator<Item = &'static str> + Clone,
) -> Result<u64> {
    let Some(names) = names else { return Ok(u64::MAX) };
    if names.value.is_empty() {
        return Err(names
            .error(source, "no word can match an empty list")
            .remedy(format!("name a {kind}, or leave the key out to allow any")));
    }
    names.value.iter().try_fold(0, |all, name| match bits_of(&name.value) {
        0 => Err(name
            .error(source, format!("unknown {kind} `{}`", name.value))
            .remedy(suggest(&name.value, known.clone()))),
        bits => Ok(all | bits),
    })
}

/// One way in which the other language may order a phrase.
#[derive(Debug, Clone)]
pub struct ReorderRule {
    pub id: String,
    pub about: String,
    pub applies: Applies,
    pub(super) movement: Movement,
    head: Test,
    dependents: Test,
}

impl ReorderRule {
    /// Whether the rule applies to `head` on account of `word`.
    pub(super) fn selects(&self, tree: &Tree, head: usize, word: usize) -> bool {
        tree.head(word) == Some(head)
            && self.dependents.passes(tree, word)
            && self.head.passes(tree, head)
    }
}

/// Some of the rules of one file. [`ReorderRules::members`] names them.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct RuleSet(u64);

impl RuleSet {
    pub(super) fn union(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

/// A file's rules, in its order. The default has none.
#[derive(Debug, Clone, Default)]
pub struct ReorderRules {
    rules: Vec<ReorderRule>,
}

impl ReorderRules {
    /// The rules named `en-ar`, `generic` or the like, if there is such a file.
    pub fn load(name: &str, resources: &Resources) -> Result<Option<Self>> {
        let source = resources.text(&format!("grammars/{name}.reorder.yaml"))?;
        source.as_ref().map(Self::parse).transpose()
    }

    pub fn parse(source: &Source) -> Result<Self> {
        let file: WrittenFile = yaml::parse(source)?;
        yaml::check_version(source, file.version, FORMAT_VERSION)?;
        let mut rules: Vec<ReorderRule> = Vec::new();
        for written in file.rules {
            let id = &written.id;
            if rules.iter().any(|rule| rule.id == id.value) {
                return Err(id
                    .error(source, format!("a second rule `{}`", id.value))
                    .remedy("give each rule an id of its own"));
            }
            if rules.len() == MAX_RULES {
                return Err(id
                    .error(source, format!("more than {MAX_RULES} rules"))
                    .remedy("merge rules that make the same move"));
            }
            rules.push(ReorderRule {
                head: Test::compile(source, &written.head)?,
                dependents: Test::compile(source, &written.dependents)?,
                id: written.id.value,
                about: written.about,
                applies: written.applies,
                movement: written.r#move,
            });
        }
        Ok(Self { rules })
    }

    pub fn members(&self, set: RuleSet) -> impl Iterator<Item = &ReorderRule> {
        self.numbered().filter(move |(only_this, _)| only_this.0 & set.0 != 0).map(|(_, rule)| rule)
    }

    /// The rules that overrule what was learnt.
    pub fn stated(&self) -> impl Iterator<Item = &ReorderRule> {
        self.rules.iter().filter(|rule| rule.applies != Applies::Sometimes)
    }

    /// The rules worth trying on a head whose dependents have these `relations`, as bits.
    pub(super) fn for_head(
        &self,
        head: Node,
        relations: u64,
    ) -> impl Iterator<Item = (RuleSet, &ReorderRule)> {
        self.numbered().filter(move |(_, rule)| {
            rule.applies != Applies::Never
                && rule.dependents.relations & relations != 0
                && rule.head.tags >> head.tag as u8 & 1 == 1
        })
    }

    fn numbered(&self) -> impl Iterator<Item = (RuleSet, &ReorderRule)> {
        self.rules.iter().enumerate().map(|(index, rule)| (RuleSet(1 << index), rule))
    }
}
