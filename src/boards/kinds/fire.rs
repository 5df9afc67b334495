//! Fire boards, on which mirrors lead fireballs past the braziers.

use std::sync::Arc;

use super::{Descriptor, Floor, MakerRules, Symbol, Theme};
use crate::boards::grid::Move;
use crate::boards::layout::Layout;
use crate::boards::maker::mutate::scatter;
use crate::boards::maker::rng::MakerRng;
use crate::boards::rules::fire::Fire;
use crate::boards::tile::{PieceKind, Slant, Tile};

pub(super) const DESCRIPTOR: Descriptor = Descriptor {
    symbols: &[
        (b'/', Symbol::Piece(PieceKind::Tumbler(Slant::Slash))),
        (b'\\', Symbol::Piece(PieceKind::Tumbler(Slant::Backslash))),
        (b'o', Symbol::Tile(Tile::Turntable)),
        (b'*', Symbol::Tile(Tile::Brazier)),
        (b'^', Symbol::Tile(Tile::Launcher(Move::North))),
        (b'>', Symbol::Tile(Tile::Launcher(Move::East))),
        (b'v', Symbol::Tile(Tile::Launcher(Move::South))),
        (b'<', Symbol::Tile(Tile::Launcher(Move::West))),
        (b'&', Symbol::Tile(Tile::Thicket)),
    ],
    keys: &[],
    rules: |layout| Arc::new(Fire::new(layout)),
    mark_bits: 2,
    leaves_trail: false,
    maker: MakerRules {
        palette: br"......###//\\o*****^>v<",
        further_palette: b"o&&&",
        variety: |layout| layout.count_present(&[b"o", b"&"]),
        first_layout,
        change_key: |_, _, _| false,
    },
    shipped: &[
        ("fire-kindling", 5),
        ("fire-dog-leg", 9),
        ("fire-the-lodger", 8),
        ("fire-crossfire", 13),
        ("fire-hearth-and-home", 19),
        ("fire-potters-wheel", 15),
        ("fire-second-thoughts", 18),
        ("fire-odd-couple", 17),
        ("fire-backdraught", 21),
        ("fire-embers", 25),
        ("fire-the-forge", 27),
        ("fire-ring-of-fire", 35),
    ],
    keepers: &[
        ("fire-clearing", 13),
        ("fire-in-the-way", 8),
        ("fire-three-matches", 25),
        ("fire-fools-gold", 19),
        ("fire-false-dawn", 22),
        ("fire-from-the-ashes", 30),
    ],
    theme: Theme {
        floor: Floor::Slabs,
        hour: 17.72,
        island: "ember",
        binding: 0xa83426,
        card_ground: 0x9a8f92,
        has_lamps: false,
        is_tried_on_goal: true,
    },
};

fn first_layout(layout: &mut Layout, _: usize, rng: &mut MakerRng) {
    scatter(layout, &[b'#', b'#', b'/', b'\\', rng.pick(b"^>v<"), b'*', b'*'], rng);
}
