//! The boards that come with the game.

use std::path::Path;
use std::sync::{LazyLock, PoisonError, RwLock};

use anyhow::{Context, Result, ensure};

use super::board::Board;
use super::kinds::Kind;
use crate::assets::embedded;
use crate::assets::text::{decode, shown};
use crate::language::text;

pub(crate) struct Shipped {
    /// The board's name on the command line and in saves, which must never change.
    pub id: &'static str,
    /// The length of the shortest solution, which earns the star.
    pub fewest_moves: usize,
    pub board: Board,
    /// The text of the board's file, including the comment that gives the board's idea away.
    pub file: String,
}

impl Shipped {
    pub fn title(&self) -> String {
        text!(format!("board-{}", self.id))
    }
}

/// The shipped boards. Each reading of their files is leaked, so that a board can be named by a plain reference. Only
/// `--assets` reads them more than once.
static ALL: LazyLock<RwLock<&[Shipped]>> =
    LazyLock::new(|| RwLock::new(read_all().expect("the shipped boards are legal").leak()));

fn read_all() -> Result<Vec<Shipped>> {
    let read = |&(id, fewest_moves): &(&'static str, usize)| {
        let path = format!("resources/boards/{id}.toml");
        let file = decode(&embedded::file(&path)?).into_owned();
        let board = Board::parse(&file).with_context(|| format!("{path} is wrong"))?;
        let kind = board.kind().name();
        ensure!(
            id.starts_with(kind),
            "{path} cannot be a board of {kind}, since its name says otherwise"
        );
        Ok(Shipped { id, fewest_moves, board, file })
    };
    Kind::ALL.into_iter().flat_map(|kind| kind.descriptor().shipped).map(read).collect()
}

/// Returns the shipped boards in their order of play: twelve of each kind, in the order of `Kind::ALL`.
pub(crate) fn shipped() -> &'static [Shipped] {
    *ALL.read().unwrap_or_else(PoisonError::into_inner)
}

/// Reads the shipped boards' files again. If one has a mistake, the boards stay as they were.
pub(crate) fn reload() -> Result<()> {
    let boards = read_all()?.leak();
    *ALL.write().unwrap_or_else(PoisonError::into_inner) = boards;
    Ok(())
}

/// Finds the shipped board with this id, ignoring case.
pub(crate) fn find(id: &str) -> Option<&'static Shipped> {
    shipped().iter().find(|shipped| shipped.id.eq_ignore_ascii_case(id))
}

/// The board that a command line means.
pub(crate) enum Resolved {
    Shipped(&'static Shipped),
    /// A board that was read from a file, with any warning about that file.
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
