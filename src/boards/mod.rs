//! Boards: small riddles on a grid, with their rules, reader, codes, solver and maker. `docs/boards.md`
//! gives the rules. Nothing here knows of GL, the clock or the rest of the game.
//!
//! A [`Board`] never changes. Play is a list of [`State`]s: [`Board::start`] gives the first,
//! [`Board::step`] each next one, and undoing is dropping the last.

mod board;
mod code;
mod describe;
mod editing;
mod grid;
mod hint;
mod kinds;
mod layout;
mod maker;
mod position;
mod reader;
mod resolve;
mod rules;
mod seen;
mod shipped;
mod solver;
#[cfg(test)]
pub(crate) mod tests;
mod tile;
mod walk;

pub(crate) use self::board::{Board, MAX_TITLE_LETTERS, State};
pub(crate) use self::describe::{LampLight, Pillar};
pub(crate) use self::grid::{Cell, MAX_SIDE, Move};
pub(crate) use self::hint::{Hint, halfway, hint};
pub(crate) use self::kinds::{Floor, Kind, with_board_kinds};
pub(crate) use self::layout::Line;
pub(crate) use self::maker::prune::{Part, idle_parts};
pub(crate) use self::maker::{Difficulty, Recipe, make};
pub(crate) use self::resolve::{Resolved, resolve};
pub(crate) use self::rules::seasons::Surface;
pub(crate) use self::shipped::{Shipped, find, reload, series, shipped};
pub(crate) use self::solver::{Answer, MAX_STATES, Search, solve, solve_from};
pub(crate) use self::tile::{Colour, Mix, Piece, PieceKind, Season, Slant, Tile};
