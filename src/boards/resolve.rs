//! Which board a command line means.

use std::path::Path;

use anyhow::{Result, bail};

use super::board::Board;
use super::code::holds_code;
use super::maker::Recipe;
use super::shipped::{Shipped, find};
use crate::assets::text::shown;

pub(crate) enum Resolved {
    Shipped(&'static Shipped),
    /// A board that was read from a file, with any warning about that file.
    File(Board, Option<String>),
    Code(Board),
    Made(Recipe),
}

/// Finds a shipped board by its id, or else reads a file, a code, or the id of a made board.
pub(crate) fn resolve(name: &Path) -> Result<Resolved> {
    let words = name.to_str().unwrap_or_default();
    Ok(match (find(words), Recipe::of_id(words)) {
        (Some(shipped), _) => Resolved::Shipped(shipped),
        // A code may be too long to be a file's name, which makes asking for that file an error.
        _ if name.try_exists().unwrap_or(!holds_code(words)) => {
            let (board, warning) = Board::open(name)?;
            Resolved::File(board, warning)
        }
        _ if holds_code(words) => Resolved::Code(Board::from_code(words)?),
        (_, Some(recipe)) => Resolved::Made(recipe),
        _ => bail!(
            "there is no board or file called {}; `riddle-isle board list` names the boards",
            shown(name)
        ),
    })
}
