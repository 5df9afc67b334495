//! Boards: small riddles on a grid, with their rules, reader, solver and maker. `docs/boards.md`
//! gives the rules. Nothing here knows of GL, the clock or the rest of the game.
//!
//! A [`Board`] never changes. Play is a list of [`State`]s: [`Board::start`] gives the first,
//! [`Board::step`] each next one, and undoing is dropping the last.

mod board;
mod describe;
mod grid;
mod hint;
mod kinds;
mod layout;
mod maker;
mod position;
mod reader;
mod rules;
mod seen;
mod shipped;
mod solver;
#[cfg(test)]
pub(crate) mod tests;
mod tile;
mod walk;

pub(crate) use self::board::{Board, State};
pub(crate) use self::describe::{LampLight, Pillar};
pub(crate) use self::grid::{Cell, MAX_SIDE, Move};
pub(crate) use self::hint::{Hint, hint};
pub(crate) use self::kinds::{Floor, Kind, with_board_kinds};
pub(crate) use self::layout::Line;
pub(crate) use self::maker::{Difficulty, make};
pub(crate) use self::rules::seasons::Surface;
pub(crate) use self::shipped::{Resolved, Shipped, find, reload, resolve, shipped};
pub(crate) use self::solver::{Answer, MAX_STATES, Search, solve, solve_from};
pub(crate) use self::tile::{Colour, Mix, Piece, PieceKind, Season, Slant, Tile};
