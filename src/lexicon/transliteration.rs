//! Names written in two scripts.
