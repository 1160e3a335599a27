//! The packed reordering forest.
