//! Whole games, played by input alone.
