//! The transliterate commands.
