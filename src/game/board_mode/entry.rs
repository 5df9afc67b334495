//! A board together with its id, title and other details, whether it is shipped, generated or a player's own.

use std::path::Path;

use anyhow::Result;

use crate::boards::{Board, Kind, Recipe, Resolved, Shipped, resolve, series, shipped, solve};
use crate::language::text;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Entry {
    /// The board's name in events and in the save.
    pub id: String,
    /// The board's place in the book, such as "Sand 3".
    pub heading: String,
    pub title: String,
    pub board: Board,
    pub fewest_moves: Option<usize>,
    pub is_made: bool,
    /// The name of its file, if that is in the library.
    pub file: Option<String>,
    /// What the player should know about the board's file.
    pub warning: Option<String>,
}

pub(crate) fn kind_title(kind: Kind) -> String {
    text!(format!("kind-{}", kind.name()))
}

/// Writes a date that is given as YYYYMMDD.
pub(super) fn date_text(date: u64) -> String {
    format!("{}-{:02}-{:02}", date / 10_000, date / 100 % 100, date % 100)
}

/// Returns the title of a made board. A seed that could be a date is taken for one.
pub(super) fn title_of(recipe: Recipe) -> String {
    match recipe.seed {
        date @ 20_000_101..=99_991_231 => text!("board-of-a-day", date = date_text(date)),
        number => {
            let series = text!(format!("series-{}", recipe.difficulty.name()));
            format!("{series} {}", text!("series-number", number = number))
        }
    }
}

impl Entry {
    pub fn shipped(board: &Shipped) -> Self {
        let kind = board.board.kind();
        let number =
            series(kind, board.is_keepers).take_while(|other| other.id != board.id).count() + 1;
        let heading = format!("{} {number}", kind_title(kind));
        Self {
            heading: if board.is_keepers {
                text!("keepers-board", board = heading)
            } else {
                heading
            },
            title: board.title(),
            fewest_moves: Some(board.fewest_moves),
            ..Self::named(board.id.into(), board.board.clone())
        }
    }

    pub(super) fn named(id: String, board: Board) -> Self {
        let kind = kind_title(board.kind());
        Self {
            id,
            heading: board
                .credit()
                .map_or(kind.clone(), |author| text!("board-by", kind = kind, author = author)),
            title: board.title().unwrap_or_else(|| text!("own-board")),
            board,
            fewest_moves: None,
            is_made: false,
            file: None,
            warning: None,
        }
    }

    /// Makes the entry of a board that has come as a code or from the library. Its id is the code of its puzzle, so that its
    /// record follows it however it is named.
    pub fn own(board: Board) -> Self {
        Self::named(board.puzzle_code(), board)
    }

    /// Makes the entry of a board that has come as a code, which may be that of a shipped one.
    pub fn of_code(board: Board) -> Self {
        let same = shipped().iter().find(|own| own.board.is_same_puzzle(&board));
        same.map_or_else(|| Self::own(board), Self::shipped)
    }

    /// Finds a board by its name, its file or its code.
    pub fn resolve(name: &Path) -> Result<Self> {
        Ok(match resolve(name)? {
            Resolved::Shipped(board) => Self::shipped(board),
            Resolved::File(board, warning) => {
                Self { warning, ..Self::named(name.display().to_string(), board) }
            }
            Resolved::Code(board) => Self::of_code(board),
            Resolved::Made(recipe) => Self::made(recipe, None),
        })
    }

    /// Generates the board of `recipe`, unless an unfinished one is `stored`. That board outlives any change of the
    /// maker.
    pub(super) fn made(recipe: Recipe, stored: Option<Board>) -> Self {
        let board = stored.unwrap_or_else(|| recipe.make());
        Self {
            title: title_of(recipe),
            fewest_moves: solve(&board).solution().map(<[_]>::len),
            is_made: true,
            ..Self::named(recipe.id(), board)
        }
    }
}
