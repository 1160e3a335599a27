//! What the stages left behind for a pair, for commands that explain it.
