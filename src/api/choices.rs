//! The command's named choices, as enums that can grow.

use std::fmt;
use std::str::FromStr;

use clap::ValueEnum;

use crate::knowledge::classic;
use crate::knowledge::encoder;
use crate::knowledge::stats;
use crate::linking::rules;
use crate::support::error::suggest;
use crate::text::formats::symmetrize;
use crate::tools::sentences;
use crate::{Error, Result};

fn name_of(value: &impl ValueEnum) -> String {
    value.to_possible_value().map(|value| value.get_name().to_owned()).unwrap_or_default()
}

fn unknown<T: ValueEnum>(name: &str, kind: &str) -> Error {
    let names: Vec<String> = T::value_variants().iter().map(name_of).collect();
    let word_start = |c: char| c.is_uppercase().then_some(' ');
    let kind: String =
        kind.chars().flat_map(|c| word_start(c).into_iter().chain(c.to_lowercase())).collect();
    Error::option(format!("there is no{kind} `{name}`"))
        .remedy(suggest(name, names.iter().map(String::as_str)))
}

/// A public twin of an inner enum. It is parsed and displayed by the names of the command line.
macro_rules! choice {
    ($(#[$doc:meta])* $name:ident for $inner:ty { $($(#[$about:meta])* $variant:ident,)* }) => {
        $(#[$doc])*
        #[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum $name { $($(#[$about])* $variant,)* }

        impl $name {
            pub(super) fn inner(self) -> $inner {
                match self { $(Self::$variant => <$inner>::$variant,)* }
            }
        }

        impl FromStr for $name {
            type Err = Error;

            fn from_str(name: &str) -> Result<Self> {
                match <$inner as ValueEnum>::from_str(name, false) {
                    $(Ok(<$inner>::$variant) => Ok(Self::$variant),)*
                    Err(_) => Err(unknown::<$inner>(name, stringify!($name))),
                }
            }
        }

        impl fmt::Display for $name {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.pad(&name_of(&self.inner()))
            }
        }
    };
}

choice! {
    /// What the links are for.
    Style for rules::Style {
        /// To agree with gold standards.
        #[default]
        Gold,
        /// To make a phrase table, for machine translation.
        Mt,
    }
}

choice! {
    /// The numbers that an encoder computes in.
    Precision for encoder::Precision {
        /// 8-bit integers, which are several times faster.
        #[default]
        Int8,
        /// 32-bit floats, as the model was trained.
        Float32,
    }
}

choice! {
    /// How the statistical links are chosen when the rules are off.
    Decoding for stats::Decoding {
        /// Every link whose mean posterior is high enough.
        #[default]
        Posterior,
        /// The links on the likeliest paths of both directions.
        Viterbi,
        /// The links that make the expected alignment error rate least.
        Mbr,
    }
}

choice! {
    /// How [`symmetrize`](crate::symmetrize) combines two directions.
    ///
    /// ```
    /// assert_eq!("grow-diag".parse::<rulealign::Heuristic>()?, rulealign::Heuristic::GrowDiag);
    /// # Ok::<(), rulealign::Error>(())
    /// ```
    Heuristic for symmetrize::Heuristic {
        /// The links that both directions have.
        Intersect,
        /// The links that either has.
        Union,
        /// The intersection, grown into neighbouring links of the union that touch an unlinked word.
        GrowDiag,
        /// Then any other link of the union that touches an unlinked word.
        GrowDiagFinal,
        /// Or instead, any other link of the union between two unlinked words.
        #[default]
        GrowDiagFinalAnd,
    }
}

choice! {
    /// Which tool [`symmetrize`](crate::symmetrize) follows, link for link.
    Variant for symmetrize::Variant {
        /// fast_align's `atools`.
        #[default]
        Atools,
        /// Moses's `symal`.
        Moses,
    }
}

choice! {
    /// The statistical model that training makes.
    Method for classic::Method {
        /// rulealign's own statistics, which are the most accurate.
        #[default]
        Default,
        /// Each word takes its most strongly associated partner.
        Cooccurrence,
        /// IBM Model 1: word translation alone.
        Ibm1,
        /// IBM Model 2, which adds absolute positions.
        Ibm2,
        /// fast_align's model.
        Diagonal,
        /// The HMM, which has jumps between neighbours' positions.
        Hmm,
        /// IBM Model 3, which adds fertility.
        Ibm3,
        /// IBM Model 4, with relative positions by word class, as in GIZA++.
        Ibm4,
        /// Model 4 without its deficiency.
        Ibm5,
        /// Marcu and Wong's joint model of phrase pairs.
        Phrase,
    }
}

choice! {
    /// Whose links a classic method uses.
    Direction for classic::Directions {
        /// Each target word has at most one link.
        Forward,
        /// Each source word has at most one link.
        Reverse,
        /// The two, combined by a [`Heuristic`].
        #[default]
        Both,
    }
}

choice! {
    /// How [`Method::Cooccurrence`] measures the association of two words.
    Association for classic::Association {
        /// The number of pairs that hold both.
        Count,
        /// The Dice coefficient.
        #[default]
        Dice,
        /// Pointwise mutual information.
        Pmi,
    }
}

choice! {
    /// What tells which sentences of two documents belong together.
    SentenceMethod for sentences::Method {
        /// Lengths in characters.
        GaleChurch,
        /// Lengths in words.
        Brown,
        /// Shared character 4-grams and lengths, for noisy text in one alphabet.
        Ngram,
        /// Lengths, shared strings and a lexicon that is learnt from the documents.
        #[default]
        Lexical,
    }
}

choice! {
    /// What a single line break in a document means.
    LineBreaks for sentences::LineBreaks {
        /// The lines are joined if the document seems to be wrapped.
        #[default]
        Auto,
        /// Every line is a paragraph.
        Paragraphs,
        /// Only blank lines part paragraphs.
        Spaces,
    }
}
