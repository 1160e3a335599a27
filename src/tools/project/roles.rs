//! The role of a word, which decides whether a span may include it at an edge.

use rustc_hash::FxHashSet;
use serde::Deserialize;

use crate::Result;
use crate::linking::aligner::Aligner;
use crate::linking::rules::{Kind, RuleWord};
use crate::support::io::resources::Resources;
use crate::support::io::yaml;
use crate::text::language::INDUCED_CLASS;
use crate::text::side::{Column, Side};

const FORMAT_VERSION: u32 = 1;
/// An induced function word is a marker unless this share of its uses is linked to words that are not.
const MAX_OTHER_USES: f64 = 0.2;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Role {
    Content,
    /// An article, an adposition or their like.
    Marker,
    /// Any other function word.
    Function,
    Punctuation,
}

/// `lexicons/generic.labels.yaml`, which explains the keys.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Classes {
    version: u32,
    markers: Vec<String>,
}

/// The folded markers of each column.
pub struct Roles([FxHashSet<String>; 2]);

impl Roles {
    pub fn load(Aligner { model, rules, .. }: &Aligner, resources: &Resources) -> Result<Self> {
        let source = resources.built_in_text("lexicons/generic.labels.yaml")?;
        let classes: Classes = yaml::parse(&source)?;
        yaml::check_version(&source, classes.version, FORMAT_VERSION)?;
        let class = |side: Side, name: &str| {
            rules.pack.languages[side].function_words.get(name).into_iter().flatten()
        };
        let listed = |side: Side| classes.markers.iter().flat_map(move |name| class(side, name));
        let markers = Side::BOTH.map(|side| {
            let (list, opposite) = (&model.words[side], side.opposite());
            let partners = model.words[opposite].ids_of(listed(opposite));
            let is_marker = |form: &&String| {
                list.id(form).is_some_and(|id| {
                    let shared = model.links_to(side, id, &partners);
                    partners.is_empty()
                        || list.links(id) - shared < MAX_OTHER_USES * list.occurrences(id)
                })
            };
            let induced = rules.pack.languages[side].members(INDUCED_CLASS);
            let all = listed(side).chain(induced.filter(is_marker));
            all.map(|word| list.spelling.fold(word)).collect()
        });
        Ok(Self(model.pair.by_column(markers)))
    }

    pub fn of(&self, column: Column, word: &RuleWord) -> Role {
        match word.kind {
            Kind::Content => Role::Content,
            Kind::Function if self.0[column].contains(&word.form) => Role::Marker,
            Kind::Function => Role::Function,
            Kind::Punctuation => Role::Punctuation,
        }
    }
}
