//! What describes one kind of board.

use std::sync::Arc;

use crate::boards::layout::Layout;
use crate::boards::maker::rng::MakerRng;
use crate::boards::rules::Rules;
use crate::boards::tile::{PieceKind, Tile};

/// What a character of a board's rows stands for.
#[derive(Clone, Copy)]
pub(in crate::boards) enum Symbol {
    Tile(Tile),
    /// A piece, which stands on open ground.
    Piece(PieceKind),
}

/// Every kind has these symbols. The pilot starts on open ground.
const COMMON_SYMBOLS: [(u8, Symbol); 4] = [
    (b'.', Symbol::Tile(Tile::Ground)),
    (b'#', Symbol::Tile(Tile::Rock)),
    (b'@', Symbol::Tile(Tile::Ground)),
    (b'X', Symbol::Tile(Tile::Goal)),
];

pub(crate) struct Descriptor {
    /// The symbols that this kind has besides the common ones.
    pub(in crate::boards) symbols: &'static [(u8, Symbol)],
    /// The keys that this kind's files may have besides the common ones, each with an example for messages.
    pub(in crate::boards) keys: &'static [(&'static str, &'static str)],
    pub(in crate::boards) rules: fn(&Layout) -> Arc<dyn Rules>,
    /// The bits that a position keeps for each cell: 2, or 4 for up to fifteen marks. Fewer make the solver faster.
    pub(in crate::boards) mark_bits: u8,
    /// Whether each step onto open ground adds to the trail of a state.
    pub(in crate::boards) leaves_trail: bool,
    pub(in crate::boards) maker: MakerRules,
    /// The id and the fewest moves of each board in `resources/boards`. A test checks them against the solver.
    pub(in crate::boards) shipped: &'static [(&'static str, usize)],
    /// The same for the keepers' boards.
    pub(in crate::boards) keepers: &'static [(&'static str, usize)],
    pub theme: Theme,
}

/// How the maker draws and changes random boards of one kind. A seed must always give the same board, so the
/// draws of a released kind never change.
pub(in crate::boards) struct MakerRules {
    /// The symbols that a change may put on a cell. Each is repeated in proportion to how often it is tried.
    pub palette: &'static [u8],
    /// The symbols that are added to those for a seed whose first board lacks variety.
    pub further_palette: &'static [u8],
    /// Counts the kind's own sorts of piece that a layout has, where 2 is as many as a board needs.
    pub variety: fn(&Layout) -> usize,
    /// Fills a layout of open ground, for a solution of about so many moves.
    pub first_layout: fn(&mut Layout, usize, &mut MakerRng),
    /// Changes one of the kind's own keys for some rolls from 3 to 9, and says whether it has.
    pub change_key: fn(&mut Layout, usize, &mut MakerRng) -> bool,
}

/// What the open ground of a board is made of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Floor {
    Sand,
    Turf,
    Slabs,
}

/// How the game presents one kind. Its diorama is in `view::stage::board`.
pub(crate) struct Theme {
    pub floor: Floor,
    /// The hour of the day at which the book shows its boards.
    pub hour: f32,
    /// The name of the island whose music plays on its boards.
    pub island: &'static str,
    /// The colour of its page's binding in the book, as 0xRRGGBB.
    pub binding: u32,
    /// The colour of open ground on its cards, as 0xRRGGBB.
    pub card_ground: u32,
    /// Whether lamps stand outside its northern and western edges.
    pub has_lamps: bool,
    /// Whether the player learns only by standing on the goal that the condition is met.
    pub is_tried_on_goal: bool,
}

impl Descriptor {
    /// Returns every symbol that a board of this kind may hold.
    pub(in crate::boards) fn all_symbols(&self) -> impl Iterator<Item = (u8, Symbol)> {
        COMMON_SYMBOLS.iter().chain(self.symbols).copied()
    }

    fn meaning(&self, symbol: u8) -> Option<Symbol> {
        self.all_symbols().find(|(known, _)| *known == symbol).map(|(_, meaning)| meaning)
    }

    pub(in crate::boards) fn tile(&self, symbol: u8) -> Tile {
        if let Some(Symbol::Tile(tile)) = self.meaning(symbol) { tile } else { Tile::Ground }
    }

    pub(in crate::boards) fn piece(&self, symbol: u8) -> Option<PieceKind> {
        if let Some(Symbol::Piece(piece)) = self.meaning(symbol) { Some(piece) } else { None }
    }

    pub(in crate::boards) fn has_key(&self, key: &str) -> bool {
        self.keys.iter().any(|(own, _)| *own == key)
    }
}
