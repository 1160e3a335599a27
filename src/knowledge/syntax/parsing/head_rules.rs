//! The file `grammars/CODE.heads.yaml`: which child heads a phrase, and how the others relate to it.

use std::collections::BTreeMap;

use rustc_hash::{FxHashMap, FxHashSet};
use serde::Deserialize;

use crate::Result;
use crate::knowledge::syntax::tree::{Relation, Tag};
use crate::support::error::suggest;
use crate::support::io::resources::Source;
use crate::support::io::yaml::{self, values::At};

const VERSION: u32 = 1;

/// Names parted by spaces.
type List = At<String>;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct WrittenFile {
    version: u32,
    #[serde(default)]
    sets: BTreeMap<String, String>,
    empty: Option<List>,
    punctuation: Option<List>,
    conjunctions: Option<List>,
    tags: BTreeMap<String, List>,
    heads: Vec<At<WrittenRule>>,
    relations: Vec<At<WrittenRule>>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
struct WrittenRule {
    #[serde(rename = "in")]
    parent: Option<List>,
    is: Option<List>,
    word: Option<List>,
    first_word: Option<List>,
    tag: Option<List>,
    has: Option<List>,
    lacks: Option<List>,
    with: Option<List>,
    without: Option<List>,
    after: Option<List>,
    after_word: Option<List>,
    before: Option<List>,
    last: Option<bool>,
    side: Option<SideOfHead>,
    head_is: Option<List>,
    head_tag: Option<List>,
    head_with: Option<List>,
    head_without: Option<List>,
    relation: Option<At<String>>,
    upos: Option<At<String>>,
}

#[derive(Deserialize, Clone, Copy, PartialEq)]
#[serde(rename_all = "lowercase")]
enum SideOfHead {
    Before,
    After,
}

pub type Names = FxHashSet<String>;

/// A phrase or a word, with what rules may ask of it.
pub struct Constituent {
    /// The category, then the category with each function tag: `NP`, `NP-SBJ`.
    pub labels: Vec<String>,
    pub child_labels: Names,
    /// The position of the head word, its folded spelling and its tag in the file.
    pub position: usize,
    pub word: String,
    pub tag: String,
    pub first_word: String,
    /// The relations of the head word's dependents so far, as bits.
    pub dependents: u64,
}

impl Constituent {
    pub fn is(&self, names: &Names) -> bool {
        self.labels.iter().any(|label| names.contains(label))
    }
}

enum Test {
    Is(Names),
    Word(Names),
    FirstWord(Names),
    Tag(Names),
    Has(Names),
    Lacks(Names),
    With(u64),
    Without(u64),
}

impl Test {
    fn holds(&self, of: &Constituent) -> bool {
        match self {
            Self::Is(names) => of.is(names),
            Self::Word(names) => names.contains(&of.word),
            Self::FirstWord(names) => names.contains(&of.first_word),
            Self::Tag(names) => names.contains(&of.tag),
            Self::Has(names) => !names.is_disjoint(&of.child_labels),
            Self::Lacks(names) => names.is_disjoint(&of.child_labels),
            Self::With(relations) => of.dependents & relations != 0,
            Self::Without(relations) => of.dependents & relations == 0,
        }
    }
}

struct Rule {
    parent: Option<Names>,
    child: Vec<Test>,
    /// Each test in `earlier` must hold of some earlier sibling, and each in `later` of some later
    /// one.
    earlier: Vec<Test>,
    later: Vec<Test>,
    head: Vec<Test>,
    side: Option<SideOfHead>,
    last: bool,
    relation: Relation,
    upos: Option<Tag>,
}

impl Rule {
    fn fits(&self, parent: &str, children: &[Constituent], at: usize) -> bool {
        // Siblings further off say nothing, and looking at them all would take quadratic time.
        const REACH: usize = 16;
        let (earlier, later) = (&children[at.saturating_sub(REACH)..at], &children[at + 1..]);
        self.parent.as_ref().is_none_or(|names| names.contains(parent))
            && self.child.iter().all(|test| test.holds(&children[at]))
            && self.earlier.iter().all(|test| earlier.iter().any(|other| test.holds(other)))
            && self.later.iter().all(|test| later.iter().take(REACH).any(|other| test.holds(other)))
    }
}

pub struct HeadRules {
    pub empty: Names,
    pub punctuation: Names,
    pub conjunctions: Names,
    tags: FxHashMap<String, Tag>,
    heads: Vec<Rule>,
    relations: Vec<Rule>,
}

impl HeadRules {
    pub fn read(source: &Source) -> Result<Self> {
        let file: WrittenFile = yaml::parse(source)?;
        yaml::check_version(source, file.version, VERSION)?;
        let compiler = Compiler { source, sets: &file.sets };
        let names =
            |list: &Option<List>| list.iter().flat_map(|list| compiler.names(list)).collect();
        let mut tags = FxHashMap::default();
        for (name, list) in &file.tags {
            let tag = compiler.tag(name, list)?;
            tags.extend(compiler.names(list).into_iter().map(|written| (written, tag)));
        }
        Ok(Self {
            empty: names(&file.empty),
            punctuation: names(&file.punctuation),
            conjunctions: names(&file.conjunctions),
            tags,
            heads: file.heads.iter().map(|rule| compiler.head_rule(rule)).collect::<Result<_>>()?,
            relations: file
                .relations
                .iter()
                .map(|rule| compiler.relation_rule(rule))
                .collect::<Result<_>>()?,
        })
    }

    pub fn tag(&self, written: &str) -> Tag {
        self.tags.get(written).copied().unwrap_or(Tag::X)
    }

    /// The child that heads a phrase: by a rule, or else the first that is not punctuation.
    pub fn head(&self, parent: &str, children: &[Constituent]) -> usize {
        let by_rule = self.heads.iter().find_map(|rule| {
            let mut fitting = (0..children.len()).filter(|&at| rule.fits(parent, children, at));
            if rule.last { fitting.next_back() } else { fitting.next() }
        });
        by_rule
            .or_else(|| children.iter().position(|child| !child.is(&self.punctuation)))
            .unwrap_or(0)
    }

    /// The relation of the child `at` to the child `head`, and its new tag if it gets one.
    pub fn relation(
        &self,
        parent: &str,
        children: &[Constituent],
        at: usize,
        head: usize,
    ) -> (Relation, Option<Tag>) {
        let side = if at < head { SideOfHead::Before } else { SideOfHead::After };
        let fits = |rule: &&Rule| {
            rule.side.is_none_or(|wanted| wanted == side)
                && rule.fits(parent, children, at)
                && rule.head.iter().all(|test| test.holds(&children[head]))
        };
        self.relations
            .iter()
            .find(fits)
            .map_or((Relation::Dep, None), |rule| (rule.relation, rule.upos))
    }
}

struct Compiler<'a> {
    source: &'a Source,
    sets: &'a BTreeMap<String, String>,
}

impl Compiler<'_> {
    fn names(&self, list: &List) -> Names {
        let lists = list
            .value
            .split_whitespace()
            .map(|name| self.sets.get(name).map_or(name, String::as_str));
        lists.flat_map(str::split_whitespace).map(str::to_owned).collect()
    }

    fn tag(&self, name: &str, place: &List) -> Result<Tag> {
        Tag::from_name(name).ok_or_else(|| {
            place
                .error(self.source, format!("`{name}` is not a universal part of speech"))
                .remedy(suggest(name, Tag::ALL.iter().map(|tag| tag.name())))
        })
    }

    fn relation(&self, name: &str, place: &List) -> Result<Relation> {
        Relation::from_name(name).ok_or_else(|| {
            place
                .error(self.source, format!("`{name}` is not a relation"))
                .remedy(suggest(name, Relation::ALL.iter().map(|relation| relation.name())))
        })
    }

    fn head_rule(&self, written: &At<WrittenRule>) -> Result<Rule> {
        let rule = self.rule(&written.value)?;
        if rule.head.is_empty()
            && rule.side.is_none()
            && rule.upos.is_none()
            && written.value.relation.is_none()
        {
            return Ok(rule);
        }
        let cause = "`side`, `relation`, `upos` and the `head-` keys have no meaning under `heads`";
        Err(written.error(self.source, cause).remedy("move the rule under `relations`"))
    }

    fn relation_rule(&self, written: &At<WrittenRule>) -> Result<Rule> {
        if written.value.relation.is_some() && written.value.last.is_none() {
            return self.rule(&written.value);
        }
        let cause = "a rule under `relations` needs a `relation`, and takes no `last`";
        Err(written.error(self.source, cause).remedy("correct it, or move it under `heads`"))
    }

    fn rule(&self, rule: &WrittenRule) -> Result<Rule> {
        let named = |list: &Option<List>, test: fn(Names) -> Test| {
            list.as_ref().map(|list| test(self.names(list)))
        };
        let related = |list: &Option<List>, test: fn(u64) -> Test| -> Result<Option<Test>> {
            let Some(list) = list else { return Ok(None) };
            let mut bits = 0;
            for name in list.value.split_whitespace() {
                bits |= Relation::family(self.relation(name, list)?.name());
            }
            Ok(Some(test(bits)))
        };
        let child = [
            named(&rule.is, Test::Is),
            named(&rule.word, Test::Word),
            named(&rule.first_word, Test::FirstWord),
            named(&rule.tag, Test::Tag),
            named(&rule.has, Test::Has),
            named(&rule.lacks, Test::Lacks),
            related(&rule.with, Test::With)?,
            related(&rule.without, Test::Without)?,
        ];
        let head = [
            named(&rule.head_is, Test::Is),
            named(&rule.head_tag, Test::Tag),
            related(&rule.head_with, Test::With)?,
            related(&rule.head_without, Test::Without)?,
        ];
        let earlier = [named(&rule.after, Test::Is), named(&rule.after_word, Test::Word)];
        let relation = rule.relation.as_ref().map(|name| self.relation(&name.value, name));
        Ok(Rule {
            parent: rule.parent.as_ref().map(|list| self.names(list)),
            child: child.into_iter().flatten().collect(),
            earlier: earlier.into_iter().flatten().collect(),
            later: named(&rule.before, Test::Is).into_iter().collect(),
            head: head.into_iter().flatten().collect(),
            side: rule.side,
            last: rule.last.unwrap_or(false),
            relation: relation.transpose()?.unwrap_or(Relation::Dep),
            upos: rule.upos.as_ref().map(|name| self.tag(&name.value, name)).transpose()?,
        })
    }
}
