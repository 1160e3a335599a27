//! A rule file as it is written. The doc comments here become an editor's help.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::settings::{
    AttachSection, ContentSection, DictionarySection, EncoderSection, ScorerSection,
};
use crate::support::io::yaml::values::{At, Entries, Name, Words, mapping};
use crate::text::language::{Leaning, Leanings};

mapping! {
    /// A pack of rules and settings, or an overlay on one.
    RuleFile {
        /// The version of the file format: 1.
        version: At<u32>,
        /// What the file is for.
        about: String,
        /// The language that this file means by `main`, where no pack or treebank's parser settles it.
        main: Name,
        /// The languages of this file's examples, such as `en-und`, if they are not the pair's own.
        example_pair: Name,
        /// `false` drops the rules, settings and classes beneath this file, except what it extends.
        inherit: bool,
        /// Settings for the entries of a dictionary.
        dictionary: DictionarySection,
        /// Settings for the evidence of an encoder.
        encoder: EncoderSection,
        /// Settings of Phase I.
        content: ContentSection,
        /// Settings and rules of Phase II.
        attach: AttachSection,
        /// The last stage, which `tune` fits.
        scorer: ScorerSection,
    } lists {
        /// The packs that this one builds on: built-in names, or paths from this file's folder.
        extends: Words,
        /// Words to add to a language, by its code or as `main` or `other`.
        languages: Entries<Classes>,
        /// Facts about the other language that rules test with `when`. They overrule what is measured.
        traits: Entries<bool>,
        /// How to decide a trait from the model, where no file states it.
        measured_traits: Entries<At<TraitSyntax>>,
    }
}

mapping! {
    /// A trait holds if one measure is within bounds.
    TraitSyntax {
        /// What the trait means.
        about: String,
        /// Measures how often the opposite side's words of this class have a function word as their partner.
        translated: Name,
        /// Measures how often a dependent in this relation is on the opposite side of its head.
        swapped: Name,
        /// Measures how often a dependent in this relation is one word with its head.
        fused: Name,
        /// Measures how often a word of this side, `main` or `other`, is not its stem's commonest form.
        inflected: At<SideSyntax>,
        /// The lowest share at which the trait holds.
        at_least: At<f32>,
        /// The lowest share that is too high.
        below: At<f32>,
        /// What to assume where the model has seen too little. Without it, rules that test the trait do not run.
        otherwise: bool,
    }
}

mapping! {
    /// What is added to the language's own file.
    Classes {
        /// Which way function words lean.
        leaning: Leanings,
    } lists {
        /// Facts about the language that rules test. They overrule what is measured.
        traits: Entries<bool>,
        /// Words that Phase I leaves to the rules.
        function_words: Entries<Vec<String>>,
        /// Classes whose members stay content words.
        word_classes: Entries<Vec<String>>,
        /// Runs of words that are one node to the rules, by class.
        units: Entries<Words>,
        /// Regular expressions that rules can name.
        patterns: Entries<Words>,
        /// For each affix class, the words of the opposite language that it can stand for.
        affix_counterparts: Entries<Vec<String>>,
        /// The same for a word or a unit, such as a postposition.
        word_counterparts: Entries<Vec<String>>,
    }
}

mapping! {
    /// A rule. Without `find`, it adjusts the inherited rule of the same id.
    RuleSyntax {
        /// The name that links cite. A rule replaces an inherited one of the same id.
        id: Name,
        /// Why the rule holds.
        about: String,
        /// `false` switches the rule off.
        enabled: bool,
        /// The rule is gone. Its id only keeps its place, for the files that name it.
        retired: bool,
        /// Runs just before the rule with this id.
        before: Name,
        /// Runs just after the rule with this id.
        after: Name,
        /// Runs in this style only.
        style: Style,
        /// Runs only if the other language has these traits, or lacks them, as in `{articles: false}`.
        when: Entries<bool>,
        /// The same for the main language.
        when_main: Entries<bool>,
        /// Runs a second time with `main` and `other` exchanged, in its nodes and in its traits.
        mirror: bool,
        /// The languages of its examples, if they are not those of its file's.
        example_pair: Name,
        /// The first pass in which the rule runs, from 1.
        from_pass: At<u8>,
        /// The last pass in which the rule runs.
        until_pass: At<u8>,
        /// How often the rule is right when the links that it builds on are: 0 to 1.
        confidence: At<f32>,
        /// Nothing later undoes what the rule does.
        #[serde(rename = "final")]
        is_final: bool,
        /// Its `unlink` leaves the links that rules after it made in an earlier pass.
        spares_later: bool,
        /// Which of an anchor's matches fire. All do if this is left out.
        choose: At<ChoiceSyntax>,
    } lists {
        /// Named words, found in order. The first is the anchor.
        find: Entries<At<NodeSyntax>>,
        /// Two nodes to link, or a list of such pairs.
        link: Vec<Words>,
        /// Two nodes to unlink, or a list of such pairs.
        unlink: Vec<Words>,
        /// Nodes that no later rule may link.
        leave: Words,
        /// Sentence pairs on which the rule must fire, or must not.
        examples: Vec<At<ExampleSyntax>>,
    }
}

/// One of the two sides.
#[derive(Debug, Clone, Copy, Deserialize, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum SideSyntax {
    Main,
    Other,
}

/// What the links are for.
#[derive(
    Debug, Clone, Copy, Default, PartialEq, Eq, Deserialize, Serialize, JsonSchema, clap::ValueEnum,
)]
#[serde(rename_all = "kebab-case")]
pub enum Style {
    /// To agree with gold standards.
    #[default]
    Gold,
    /// To make a phrase table, for machine translation.
    Mt,
}

/// What sort of token a word is.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Kind {
    Content,
    Function,
    Punctuation,
}

impl Kind {
    pub const ALL: [Self; 3] = [Self::Content, Self::Function, Self::Punctuation];

    pub fn name(self) -> &'static str {
        match self {
            Self::Content => "content",
            Self::Function => "function",
            Self::Punctuation => "punctuation",
        }
    }
}

/// A choice among the matches of one anchor.
#[derive(Debug, Clone, Deserialize, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum ChoiceSyntax {
    /// The match in which these two nodes have the highest PMI.
    HighestPmi(Vec<Name>),
    /// The match in which these two nodes have the highest posterior.
    HighestPosterior(Vec<Name>),
    /// The match in which the encoder finds these two nodes most alike. Without an encoder, the first.
    HighestSimilarity(Vec<Name>),
    /// The match in which these two nodes of one side are closest.
    Nearest(Vec<Name>),
    /// The match in which this node comes earliest.
    Leftmost(Name),
    /// The match in which this node comes latest.
    Rightmost(Name),
}

/// One end of a run of words, in reading order.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize, Serialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum End {
    First,
    Last,
}

type Nested = Box<At<NodeSyntax>>;

mapping! {
    /// Tests on a word, all of which must hold.
    NodeSyntax {
        /// A language code, `main`, `other`, or for the anchor `either`. Ties imply it.
        side: Name,
        /// The rule also matches where there is no such word.
        optional: bool,
        /// The rule matches only where there is no such word.
        absent: bool,
        /// Takes only the first or the last of the words that pass.
        pick: End,
        /// Has a link, or has none.
        linked: bool,
        /// Is the first token of its sentence, or is not.
        first: bool,
        /// Is the last token of its sentence, or is not.
        last: bool,
        /// Has a tag that is only a guess from its links, or has not.
        guessed: bool,
        /// Is a function word that leans on the `next` content word, or on the `previous` one.
        leans: Leaning,
        /// Is the same word as this node.
        is: Name,
        /// Is spelt like this node, on either side.
        same_form_as: Name,
        /// Bears an affix that can stand for this node, by `affix-counterparts`.
        affix_for: Name,
        /// Is listed with this node under `word-counterparts`.
        word_for: Name,
        /// Is this node's head.
        head_of: Name,
        /// Has this node as its head.
        child_of: Name,
        /// Is another child of this node's head.
        sibling_of: Name,
        /// Is above this node in the tree.
        ancestor_of: Name,
        /// Is below this node in the tree.
        descendant_of: Name,
        /// Is the first word of the phrase that this node heads.
        starts_phrase_of: Name,
        /// Is the last word of the phrase that this node heads.
        ends_phrase_of: Name,
        /// Is the token before this node.
        just_before: Name,
        /// Is the token after this node.
        just_after: Name,
        /// Comes before this node.
        before: Name,
        /// Comes after this node.
        after: Name,
        /// Comes before or after this node: next to it, unless `within` or `skipping` is given.
        near: Name,
        /// Is the nearest word before this node that passes the other tests.
        nearest_before: Name,
        /// Is the nearest word after this node that passes the other tests.
        nearest_after: Name,
        /// How many tokens `before`, `after`, `near` and `nearest-…` reach.
        within: At<u16>,
        /// The only words that `before`, `after`, `near` and `nearest-…` may pass over.
        skipping: Nested,
        /// Stands between these two nodes, whichever comes first.
        between: At<Vec<Name>>,
        /// Is linked to this node.
        linked_to: Name,
        /// Is on the opposite side from this node, and not linked to it.
        not_linked_to: Name,
        /// Is the first of the words linked to this node.
        first_partner_of: Name,
        /// Is the last of the words linked to this node.
        last_partner_of: Name,
        /// Bounds on the statistical model's probability of a link.
        posterior: At<ScoreSyntax>,
        /// Bounds on the pointwise mutual information in the alignment lexicon.
        pmi: At<ScoreSyntax>,
        /// Bounds on the encoder's similarity, from -1 to 1. Without an encoder the test fails.
        similarity: At<ScoreSyntax>,
        /// Fails at least one of these tests.
        not: Nested,
        /// Has a child that passes these tests.
        has_child: Nested,
        /// Has no child that passes these tests.
        has_no_child: Nested,
        /// Has a head that passes these tests.
        has_head: Nested,
        /// Has no head that passes these tests.
        has_no_head: Nested,
        /// Is linked to a word that passes these tests.
        has_partner: Nested,
        /// Is linked to no word that passes these tests.
        has_no_partner: Nested,
        /// Comes just after a token that passes these tests.
        has_previous: Nested,
        /// Does not come just after a token that passes these tests.
        has_no_previous: Nested,
        /// Comes just before a token that passes these tests.
        has_next: Nested,
        /// Does not come just before a token that passes these tests.
        has_no_next: Nested,
    } lists {
        /// Is one of these words, after folding.
        form: Words,
        /// Its whole folded form matches one of these regular expressions.
        regex: Words,
        /// Begins with one of these, and is longer.
        prefix: Words,
        /// Ends with one of these, and is longer.
        suffix: Words,
        /// Matches one of these named patterns of its language.
        pattern: Words,
        /// Is one of these stems, bare or with affixes of its language's morphology.
        stem: Words,
        /// Can bear an affix of one of these classes.
        affix: Words,
        /// Has one of these lemmas, by a file of lemmas, CoNLL-U, glosses or the model.
        lemma: Words,
        /// Has one of these features, such as `Case=Loc` in CoNLL-U or `LOC` in glosses.
        feature: Words,
        /// Has one of these words in its gloss.
        gloss: Words,
        /// Is in one of these classes.
        class: Words,
        /// `content`, `function` or `punctuation`.
        kind: Words,
        /// Has one of these universal parts of speech.
        tag: Words,
        /// Has one of these universal relations to its head. `nmod` covers `nmod:poss`.
        relation: Words,
        /// Passes at least one of these sets of tests.
        any: Vec<At<NodeSyntax>>,
        /// Passes all of these sets of tests.
        all: Vec<At<NodeSyntax>>,
    }
}

mapping! {
    /// Bounds on a score.
    ScoreSyntax {
        /// A node of the opposite side. Without it, the word's best score with any word counts.
        with: Name,
        /// The lowest score that passes.
        at_least: At<f32>,
        /// The lowest score that is too high.
        below: At<f32>,
    }
}

mapping! {
    /// A test of one rule alone. Without `adds`, `removes` or `leaves`, the rule must not fire.
    ExampleSyntax {
        /// The tokens, as `main ||| other`.
        pair: Name,
        /// The links before the rule runs, as `0-1 2-0`.
        given: Name,
        /// The links that the rule must add.
        adds: Name,
        /// The links that the rule must remove.
        removes: Name,
        /// The words that the rule must leave: `2-` on the main side, `-2` on the other.
        leaves: Name,
        /// `TAG/relation/head` for each main token, or `TAG/root`. By default the parser's tree.
        tree: Name,
        /// The same for the other side. Without it, that side's tags are guessed from the links.
        other_tree: Name,
    } lists {
        /// Lemmas by word: `{2-: go}` on the main side, or `{-2: git}` on the other.
        lemma: Entries<Words>,
        /// Features by word, likewise.
        feature: Entries<Words>,
        /// Glosses by word, likewise.
        gloss: Entries<Words>,
        /// Makes function words of these classes, likewise, whatever their language lists.
        class: Entries<Words>,
        /// Makes function words that lean this way, likewise.
        leans: Entries<Leaning>,
        /// Posteriors by link, as `{0-1: 0.9}`. The rest are 0.
        posterior: Entries<f32>,
        /// PMI by link. The rest are unknown.
        pmi: Entries<f32>,
        /// Similarities by link. The rest are 0, and without any there is no encoder.
        similarity: Entries<f32>,
    }
}
