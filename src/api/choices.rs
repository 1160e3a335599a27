//! The command's named choices, as enums that can grow.

use std::fmt;
use std::str::FromStr;

use clap::ValueEnum;

use crate::knowledge::stats;
use crate::linking::rules;
use crate::support::error::suggest;
use crate::text::formats::symmetrize;
use crate::{Error, Result};

fn name_of(value: &impl ValueEnum) -> String {
    value.to_possible_value().map(|value| value.get_name().to_owned()).unwrap_or_default()
}

fn unknown<T: ValueEnum>(name: &str, kind: &str) -> Error {
    let names: Vec<String> = T::value_variants().iter().map(name_of).collect();
    Error::new(format!("there is no {} `{name}`", kind.to_lowercase()))
        .remedy(suggest(name, names.iter().map(String::as_str)))
}

/// A public twin of an inner enum. It is parsed and displayed by the names of the command line.
macro_rules! choice {
    ($(#[$doc:meta])* $name:ident in $module:ident { $($(#[$about:meta])* $variant:ident,)* }) => {
        $(#[$doc])*
        #[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum $name { $($(#[$about])* $variant,)* }

        impl $name {
            pub(super) fn inner(self) -> $module::$name {
                match self { $(Self::$variant => $module::$name::$variant,)* }
            }
        }

        impl FromStr for $name {
            type Err = Error;

            fn from_str(name: &str) -> Result<Self> {
                match <$module::$name as ValueEnum>::from_str(name, false) {
                    $(Ok($module::$name::$variant) => Ok(Self::$variant),)*
                    Err(_) => Err(unknown::<$module::$name>(name, stringify!($name))),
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
    /// Where a preposition without a counterpart goes.
    Style in rules {
        /// With its object, as in gold standards.
        #[default]
        Gold,
        /// With the neighbouring head that has the higher PMI, which suits machine translation.
        Mt,
    }
}

choice! {
    /// How the statistical links are chosen when the rules are off.
    Decoding in stats {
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
    Heuristic in symmetrize {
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
    Variant in symmetrize {
        /// fast_align's `atools`.
        #[default]
        Atools,
        /// Moses's `symal`.
        Moses,
    }
}
