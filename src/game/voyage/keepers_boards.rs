//! Where the keepers' boards are hidden. An island's lamp gives the first two of its kind, and each ribbon that its gift leads
//! to holds one more.

use super::Voyage;
use crate::boards::{Kind, Shipped, series};
use crate::game::far_sea::secret::Secret;
use crate::game::far_sea::{FarSea, Isle};
use crate::language::text;

/// The number of keepers' boards that lie with a lighthouse's gift.
const WITH_GIFT: usize = 2;

/// A keeper's board, the island whose gift leads to it, and the secret that holds it, unless it lies with that gift.
#[derive(Clone, Copy)]
pub(super) struct HiddenBoard<'a> {
    pub board: &'static Shipped,
    pub isle: &'a Isle,
    pub secret: Option<&'a Secret>,
}

pub(super) fn hidden_boards(sea: &FarSea) -> impl Iterator<Item = HiddenBoard<'_>> {
    sea.isles().flat_map(move |isle| {
        let kind: Option<Kind> = isle.courts[0].lecterns[0].board.map(|own| own.board.kind());
        let secrets =
            sea.secrets().map(|(_, secret)| secret).filter(|secret| Some(secret.gift) == isle.gift);
        let places = [None; WITH_GIFT].into_iter().chain(secrets.map(Some));
        let boards = kind.into_iter().flat_map(|kind| series(kind, true));
        boards.zip(places).map(move |(board, secret)| HiddenBoard { board, isle, secret })
    })
}

impl Voyage {
    pub(super) fn has_found(&self, hidden: &HiddenBoard) -> bool {
        match hidden.secret {
            Some(secret) => self.progress.secrets.contains(&secret.name),
            None => self.progress.lit.contains(hidden.isle.name),
        }
    }

    /// Returns the line that tells of the board which is tied in the ribbon of `secret`.
    pub(super) fn board_line(&self, secret: &Secret) -> Option<String> {
        let hidden = hidden_boards(&self.sea)
            .find(|own| own.secret.is_some_and(|own| own.name == secret.name))?;
        Some(text!("keepers-board-found", board = hidden.board.title()))
    }
}
