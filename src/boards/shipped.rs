//! The boards that come with the game.

use crate::language::text;
use std::path::Path;
use std::sync::LazyLock;

use anyhow::{Result, ensure};

use super::board::Board;
use crate::assets::text::shown;

pub(crate) struct Shipped {
    /// Its name on the command line and in saves, which must never change.
    pub id: &'static str,
    /// A solution this short earns the star.
    pub fewest_moves: usize,
    pub board: Board,
    /// With its comment, which gives the idea away.
    pub file: &'static str,
}

impl Shipped {
    pub fn title(&self) -> String {
        text!(format!("board-{}", self.id))
    }
}

macro_rules! files {
    ($($id:literal $fewest_moves:literal,)*) => {
        [$(($id, $fewest_moves, include_str!(concat!("../../resources/boards/", $id, ".toml")))),*]
    };
}

/// Each board's id and fewest moves. A test checks them against the solver.
const FILES: &[(&str, usize, &str)] = &files![
    "sand-first-steps" 6,
    "sand-a-light-touch" 8,
    "sand-neighbours" 16,
    "sand-gateposts" 12,
    "sand-flagstones" 10,
    "sand-the-well" 14,
    "sand-sea-breeze" 9,
    "sand-weathervane" 17,
    "sand-standing-stones" 22,
    "sand-the-courtyard" 21,
    "sand-the-narrows" 27,
    "sand-sirocco" 26,
    "seasons-stepping-stones" 7,
    "seasons-first-frost" 8,
    "seasons-leaf-fall" 12,
    "seasons-hollow-ways" 11,
    "seasons-timber" 14,
    "seasons-curling" 11,
    "seasons-thin-ice" 11,
    "seasons-cold-snap" 17,
    "seasons-mill-pond" 21,
    "seasons-midwinter" 26,
    "seasons-ice-floes" 25,
    "seasons-the-whole-year" 39,
    "fire-kindling" 5,
    "fire-dog-leg" 9,
    "fire-the-lodger" 8,
    "fire-crossfire" 13,
    "fire-hearth-and-home" 19,
    "fire-potters-wheel" 15,
    "fire-second-thoughts" 18,
    "fire-odd-couple" 17,
    "fire-backdraught" 21,
    "fire-embers" 25,
    "fire-the-forge" 27,
    "fire-ring-of-fire" 35,
    "glass-first-light" 9,
    "glass-marmalade" 9,
    "glass-ruby" 11,
    "glass-lights-out" 16,
    "glass-magic-carpet" 10,
    "glass-forget-me-not" 17,
    "glass-high-water" 19,
    "glass-amethyst" 20,
    "glass-lavender" 23,
    "glass-buttercup" 25,
    "glass-bottle-green" 26,
    "glass-smoke" 30,
];

/// In their order of play: twelve of each kind, in the order of `Kind::ALL`.
pub(crate) fn shipped() -> &'static [Shipped] {
    static ALL: LazyLock<Vec<Shipped>> = LazyLock::new(|| {
        let read = |&(id, fewest_moves, file)| {
            let board = Board::parse(file).expect("a shipped board is legal");
            Shipped { id, fewest_moves, board, file }
        };
        FILES.iter().map(read).collect()
    });
    &ALL
}

/// The shipped board with this id, in any case.
pub(crate) fn find(id: &str) -> Option<&'static Shipped> {
    shipped().iter().find(|shipped| shipped.id.eq_ignore_ascii_case(id))
}

/// The board that a command line means.
pub(crate) enum Resolved {
    Shipped(&'static Shipped),
    /// The board of a file comes with any warning about that file.
    File(Board, Option<String>),
}

/// Finds a shipped board by its id, or else reads a file.
pub(crate) fn resolve(id_or_file: &Path) -> Result<Resolved> {
    if let Some(shipped) = id_or_file.to_str().and_then(find) {
        return Ok(Resolved::Shipped(shipped));
    }
    ensure!(
        id_or_file.try_exists().unwrap_or(true),
        "there is no board or file called {}; `riddle-isle board list` names the boards",
        shown(id_or_file)
    );
    Board::open(id_or_file).map(|(board, warning)| Resolved::File(board, warning))
}
