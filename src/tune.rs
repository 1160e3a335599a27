//! Fits a pack to a gold standard.
