//! Dependency trees: where they come from, and the word orders that they allow.

pub mod annotation;
pub mod classes;
pub mod forest;
pub mod lemma_file;
pub mod parsing;
pub mod tree;

use std::sync::Arc;

use forest::ReorderRules;
use parsing::Parser;

use crate::Result;
use crate::support::io::resources::Resources;
use crate::text::language::codes::pair_name;
use crate::text::side::Side::Main;

/// What `grammars/` has for a pair. A clone shares it.
#[derive(Clone, Default)]
pub struct Grammar {
    /// For the main language: from a treebank, or else learnt from a translation.
    pub parser: Option<Arc<Parser>>,
    /// For the other language, if it has one and some rule asks for its tree or its tags.
    pub other_parser: Option<Arc<Parser>>,
    pub reordering: Arc<ReorderRules>,
}

impl Grammar {
    /// `codes` are by side.
    pub fn load(codes: [&str; 2], resources: &Resources) -> Result<Self> {
        let reordering = Self::reorder_rules(codes, resources)?.into();
        Ok(Self {
            parser: Parser::load_any(codes[Main], resources)?.map(Arc::new),
            other_parser: None,
            reordering,
        })
    }

    /// The pair's own, or else the generic ones.
    pub fn reorder_rules(codes: [&str; 2], resources: &Resources) -> Result<ReorderRules> {
        let name = pair_name(codes, "grammars/{}.reorder.yaml", resources)?;
        Ok(ReorderRules::load(name.as_deref().unwrap_or("generic"), resources)?.unwrap_or_default())
    }
}
