//! Tools for writing rules.
