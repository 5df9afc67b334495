//! The boards that come with the game.

use std::sync::{LazyLock, PoisonError, RwLock};

use anyhow::{Context, Result, ensure};

use super::board::Board;
use super::kinds::Kind;
use crate::assets::embedded;
use crate::assets::text::decode;
use crate::language::text;

pub(crate) struct Shipped {
    /// The board's name on the command line and in saves, which must never change.
    pub id: &'static str,
    /// The length of the shortest solution, which earns the star.
    pub fewest_moves: usize,
    pub board: Board,
    /// Whether it is one of the keepers' boards, which lie beyond its kind's twelve.
    pub is_keepers: bool,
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
    let read = |&(id, fewest_moves): &(&'static str, usize), is_keepers: bool| {
        let path = format!("resources/boards/{id}.toml");
        let file = decode(&embedded::file(&path)?).into_owned();
        let board = Board::parse(&file).with_context(|| format!("{path} is wrong"))?;
        let kind = board.kind().name();
        ensure!(
            id.starts_with(kind),
            "{path} cannot be a board of {kind}, since its name says otherwise"
        );
        Ok(Shipped { id, fewest_moves, board, is_keepers, file })
    };
    let kinds = || Kind::ALL.into_iter().map(Kind::descriptor);
    let keepers = kinds().flat_map(|kind| kind.keepers).map(|board| read(board, true));
    kinds().flat_map(|kind| kind.shipped).map(|board| read(board, false)).chain(keepers).collect()
}

/// Returns the shipped boards in their order of play: twelve of each kind, in the order of `Kind::ALL`, and then
/// the keepers' boards likewise.
pub(crate) fn shipped() -> &'static [Shipped] {
    *ALL.read().unwrap_or_else(PoisonError::into_inner)
}

/// Yields the twelve boards of `kind`, or its keepers' boards.
pub(crate) fn series(kind: Kind, of_keepers: bool) -> impl Iterator<Item = &'static Shipped> {
    shipped().iter().filter(move |own| own.board.kind() == kind && own.is_keepers == of_keepers)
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
