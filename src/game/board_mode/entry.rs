//! A board together with its id, title and other details, whether it is shipped, generated or a player's own.

use std::path::Path;

use anyhow::Result;

use crate::boards::{Board, Difficulty, Kind, Resolved, Shipped, make, resolve, shipped, solve};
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
    /// What the player should know about the board's file.
    pub warning: Option<String>,
}

/// A request to the board maker.
#[derive(Clone, Debug)]
pub(super) struct Recipe {
    pub id: String,
    pub title: String,
    pub kind: Kind,
    pub difficulty: Difficulty,
    pub seed: u64,
}

pub(crate) fn kind_title(kind: Kind) -> String {
    text!(format!("kind-{}", kind.name()))
}

impl Entry {
    pub fn shipped(board: &Shipped) -> Self {
        let kind = board.board.kind();
        let of_kind = shipped().iter().filter(|other| other.board.kind() == kind);
        let number = of_kind.take_while(|other| other.id != board.id).count() + 1;
        Self {
            id: board.id.into(),
            heading: format!("{} {number}", kind_title(kind)),
            title: board.title(),
            board: board.board.clone(),
            fewest_moves: Some(board.fewest_moves),
            is_made: false,
            warning: None,
        }
    }

    /// Finds a shipped board by its name, or else reads a file.
    pub fn resolve(name_or_file: &Path) -> Result<Self> {
        Ok(match resolve(name_or_file)? {
            Resolved::Shipped(board) => Self::shipped(board),
            Resolved::File(board, warning) => Self {
                id: name_or_file.display().to_string(),
                heading: kind_title(board.kind()),
                title: board.title().unwrap_or_else(|| text!("own-board")),
                board,
                fewest_moves: None,
                is_made: false,
                warning,
            },
        })
    }

    /// Generates the board of `recipe`, unless an unfinished one is `stored`. That board outlives any change of the
    /// maker.
    pub(super) fn made(recipe: Recipe, stored: Option<Board>) -> Self {
        let board = stored.unwrap_or_else(|| make(recipe.kind, recipe.difficulty, recipe.seed));
        Self {
            id: recipe.id,
            heading: kind_title(recipe.kind),
            title: recipe.title,
            fewest_moves: solve(&board).solution().map(<[_]>::len),
            board,
            is_made: true,
            warning: None,
        }
    }
}
