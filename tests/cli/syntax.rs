//! The syntax commands.
