//! The align commands.
