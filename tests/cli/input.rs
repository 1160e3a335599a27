//! The input commands.
