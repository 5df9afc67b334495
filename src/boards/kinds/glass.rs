//! Glass boards, on which coloured blocks mix the light of lamps.

use std::sync::Arc;

use super::{Descriptor, Floor, MakerRules, Symbol, Theme};
use crate::boards::layout::{Layout, Line};
use crate::boards::maker::mutate::scatter;
use crate::boards::maker::rng::MakerRng;
use crate::boards::rules::glass::Glass;
use crate::boards::tile::{Colour, Mix, PieceKind, Tile};

pub(super) const DESCRIPTOR: Descriptor = Descriptor {
    symbols: &[
        (b'r', Symbol::Piece(PieceKind::Block(Colour::Red))),
        (b'y', Symbol::Piece(PieceKind::Block(Colour::Yellow))),
        (b'b', Symbol::Piece(PieceKind::Block(Colour::Blue))),
        (b'_', Symbol::Tile(Tile::Carpet)),
        (b'R', Symbol::Tile(Tile::Gate(Mix::from_bits(1)))),
        (b'Y', Symbol::Tile(Tile::Gate(Mix::from_bits(2)))),
        (b'B', Symbol::Tile(Tile::Gate(Mix::from_bits(4)))),
        (b'O', Symbol::Tile(Tile::Gate(Mix::from_bits(3)))),
        (b'G', Symbol::Tile(Tile::Gate(Mix::from_bits(6)))),
        (b'P', Symbol::Tile(Tile::Gate(Mix::from_bits(5)))),
        (b'K', Symbol::Tile(Tile::Gate(Mix::from_bits(7)))),
    ],
    keys: &[("rows", "rows = \"R.G\""), ("columns", "columns = \"R.G\"")],
    rules: |layout| Arc::new(Glass::new(layout)),
    mark_bits: 2,
    leaves_trail: false,
    maker: MakerRules {
        palette: b".....####__ryb",
        further_palette: b"...#_rybRYBOGP",
        variety: |layout| layout.count_present(&[b"_", b"RYBOGPK"]),
        first_layout,
        change_key,
    },
    shipped: &[
        ("glass-first-light", 9),
        ("glass-marmalade", 9),
        ("glass-ruby", 11),
        ("glass-lights-out", 16),
        ("glass-magic-carpet", 10),
        ("glass-forget-me-not", 17),
        ("glass-high-water", 19),
        ("glass-amethyst", 20),
        ("glass-lavender", 23),
        ("glass-buttercup", 25),
        ("glass-bottle-green", 26),
        ("glass-smoke", 30),
    ],
    keepers: &[
        ("glass-latchkey", 9),
        ("glass-doorstop", 14),
        ("glass-blackout", 18),
        ("glass-two-keys", 26),
        ("glass-gatekeeper", 27),
        ("glass-sapphire", 36),
    ],
    theme: Theme {
        floor: Floor::Slabs,
        hour: 16.4,
        island: "reef",
        binding: 0x3058a8,
        card_ground: 0x8793a6,
        has_lamps: true,
        is_tried_on_goal: false,
    },
};

fn change_lamp(layout: &mut Layout, rng: &mut MakerRng) {
    let line = if rng.one_in(2) {
        Line::Row(rng.below(layout.height))
    } else {
        Line::Column(rng.below(layout.width))
    };
    layout.set_lamp(line, Mix::from_letter(rng.pick(b"..RRYYBBOOGGPPK-").into()));
}

fn first_layout(layout: &mut Layout, _: usize, rng: &mut MakerRng) {
    scatter(layout, &[b'#', b'#', b'_', rng.pick(b"ry"), rng.pick(b"yb")], rng);
    change_lamp(layout, rng);
}

fn change_key(layout: &mut Layout, roll: usize, rng: &mut MakerRng) -> bool {
    if roll <= 5 {
        change_lamp(layout, rng);
    }
    roll <= 5
}
