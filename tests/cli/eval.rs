//! The eval commands.
