//! What the game keeps for a player. docs/formats.md describes the files.

mod board_saves;
pub(crate) mod course_library;
pub(crate) mod fleet;
pub(crate) mod library;
pub(crate) mod migrations;
pub(crate) mod opened;
pub(crate) mod players;
pub(crate) mod program_cache;
#[cfg(test)]
mod release_tests;
pub(crate) mod save_manager;
pub(crate) mod store;
pub(crate) mod story_save;
#[cfg(test)]
mod tests;
mod voyage_saves;
pub(crate) mod write_queue;
