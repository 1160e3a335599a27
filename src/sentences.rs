//! From two documents to sentence pairs.
