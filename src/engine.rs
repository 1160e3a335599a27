//! Phase I, Phase II and provenance.
