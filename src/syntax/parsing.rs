//! Trees from our own parser, or from files.
