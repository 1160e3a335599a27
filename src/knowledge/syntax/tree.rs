//! A labelled dependency tree over a sentence's tokens, in the terms of Universal Dependencies.

macro_rules! named_set {
    ($(#[$doc:meta])* $set:ident { $($member:ident = $name:literal),* $(,)? }) => {
        $(#[$doc])*
        #[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[repr(u8)]
        pub enum $set { $($member),* }

        impl $set {
            pub const ALL: &[Self] = &[$(Self::$member),*];

            pub fn name(self) -> &'static str {
                match self { $(Self::$member => $name),* }
            }

            pub fn from_name(name: &str) -> Option<Self> {
                match name { $($name => Some(Self::$member),)* _ => None }
            }
        }
    };
}

named_set! {
    /// A universal part of speech.
    Tag {
        Adj = "ADJ", Adp = "ADP", Adv = "ADV", Aux = "AUX", Cconj = "CCONJ", Det = "DET", Intj = "INTJ",
        Noun = "NOUN", Num = "NUM", Part = "PART", Pron = "PRON", Propn = "PROPN", Punct = "PUNCT",
        Sconj = "SCONJ", Sym = "SYM", Verb = "VERB", X = "X",
    }
}

named_set! {
    /// A universal relation, or one of the subtypes that matter to alignment. There are under 64.
    Relation {
        Acl = "acl", AclRelcl = "acl:relcl", Advcl = "advcl", Advmod = "advmod", Amod = "amod", Appos = "appos",
        Aux = "aux", AuxPass = "aux:pass", Case = "case", Cc = "cc", Ccomp = "ccomp", Clf = "clf",
        Compound = "compound", CompoundPrt = "compound:prt", Conj = "conj", Cop = "cop", Csubj = "csubj",
        Dep = "dep", Det = "det", Discourse = "discourse", Dislocated = "dislocated", Expl = "expl",
        Fixed = "fixed", Flat = "flat", Goeswith = "goeswith", Iobj = "iobj", List = "list", Mark = "mark",
        Nmod = "nmod", NmodPoss = "nmod:poss", Nsubj = "nsubj", NsubjPass = "nsubj:pass", Nummod = "nummod",
        Obj = "obj", Obl = "obl", Orphan = "orphan", Parataxis = "parataxis", Punct = "punct",
        Reparandum = "reparandum", Root = "root", Vocative = "vocative", Xcomp = "xcomp",
    }
}

impl Relation {
    /// The relations that a name in a rule stands for, as bits: `nmod` covers `nmod:poss` too.
    pub fn family(name: &str) -> u64 {
        let covered = |relation: &&Self| {
            relation.name() == name || relation.name().split(':').next() == Some(name)
        };
        Self::ALL.iter().filter(covered).fold(0, |bits, &relation| bits | 1 << relation as u8)
    }
}

/// One token's place in a tree.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Node {
    pub tag: Tag,
    /// The position of the head, from 0. A root has none.
    pub head: Option<u32>,
    pub relation: Relation,
}

impl Node {
    /// A token of which nothing is known.
    pub const OPEN: Self = Self { tag: Tag::X, head: None, relation: Relation::Dep };

    /// Whether it has a head or is a root. In a partial tree, some nodes are neither.
    pub fn is_placed(self) -> bool {
        self.head.is_some() || self.relation == Relation::Root
    }
}

/// A node for each token. There is no cycle; there may be several roots, and crossing arcs.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Tree {
    pub nodes: Vec<Node>,
}

impl Tree {
    pub fn head(&self, position: usize) -> Option<usize> {
        self.nodes[position].head.map(|head| head as usize)
    }

    /// The nearest first.
    pub fn ancestors(&self, position: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(self.head(position), |&word| self.head(word))
    }
}
