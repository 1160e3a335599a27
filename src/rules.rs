//! The rule files: their syntax, checks and compiled form.
