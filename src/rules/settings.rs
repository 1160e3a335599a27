//! The scalar settings of a pack. A later file overrides an earlier one key by key.

use super::syntax::RuleSyntax;
use super::values::{At, in_range, mapping};
use crate::Result;
use crate::io::resources::Source;

pub const MOST_PASSES: u8 = 16;

/// Declares a section: its values in force, and its form in a file, which may have further keys.
/// A setting is `name: type = default, range;`, and one of type `bool` has no range.
macro_rules! section {
    ($(#[$doc:meta])* $values:ident, $syntax:ident {
        $($(#[$key_doc:meta])* $key:ident: $type:ty = $default:expr $(, $range:expr)?;)*
    } $(also { $($more:tt)* } lists { $($lists:tt)* })?) => {
        $(#[$doc])*
        #[derive(Debug, Clone, PartialEq, serde::Serialize)]
        #[serde(rename_all = "kebab-case")]
        pub struct $values { $($(#[$key_doc])* pub $key: $type,)* }

        impl Default for $values {
            fn default() -> Self {
                Self { $($key: $default,)* }
            }
        }

        mapping! {
            $(#[$doc])*
            $syntax { $($(#[$key_doc])* $key: At<$type>,)* $($($more)*)? } $(lists { $($lists)* })?
        }

        impl $values {
            pub(super) fn overlay(&mut self, section: &$syntax, source: &Source) -> Result<()> {
                $(if let Some(given) = &section.$key {
                    $(in_range(source, &stringify!($key).replace('_', "-"), given, $range)?;)?
                    self.$key = given.value;
                })*
                Ok(())
            }
        }
    };
}

section! {
    /// Phase I, which links content words.
    ContentSettings, ContentSection {
        /// The score that a pair of content words needs to be linked.
        threshold: f32 = 0.5, 0.0..=1.0;
    }
}

section! {
    /// Phase II, which attaches the remaining words by rule.
    AttachSettings, AttachSection {
        /// How many times the rules run at most.
        passes: u8 = 4, 0..=MOST_PASSES;
    } also {
        /// `false` drops all the rules of the files beneath this one, and keeps their settings.
        inherit: bool,
    } lists {
        /// The rules, in the order in which they run.
        rules: Vec<At<RuleSyntax>>,
    }
}

#[derive(Debug, Clone, Default, PartialEq, serde::Serialize)]
pub struct Settings {
    pub content: ContentSettings,
    pub attach: AttachSettings,
}
