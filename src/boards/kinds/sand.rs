//! Sand boards, on which pillars count the trail round them.

use std::sync::Arc;

use super::{Descriptor, Floor, MakerRules, Symbol, Theme};
use crate::boards::layout::Layout;
use crate::boards::maker::mutate::scatter;
use crate::boards::maker::rng::MakerRng;
use crate::boards::maker::trail::build_round_a_walk;
use crate::boards::rules::Rules;
use crate::boards::rules::sand::Sand;
use crate::boards::rules::wind::WindySand;
use crate::boards::tile::Tile;

/// A random walk is this many moves longer than the aim, since the solver finds short cuts.
const SPARE_MOVES: usize = 2;

pub(super) const DESCRIPTOR: Descriptor = Descriptor {
    symbols: &[
        (b'_', Symbol::Tile(Tile::Paving)),
        (b'0', Symbol::Tile(Tile::Pillar(0))),
        (b'1', Symbol::Tile(Tile::Pillar(1))),
        (b'2', Symbol::Tile(Tile::Pillar(2))),
        (b'3', Symbol::Tile(Tile::Pillar(3))),
        (b'4', Symbol::Tile(Tile::Pillar(4))),
        (b'5', Symbol::Tile(Tile::Pillar(5))),
        (b'6', Symbol::Tile(Tile::Pillar(6))),
        (b'7', Symbol::Tile(Tile::Pillar(7))),
        (b'8', Symbol::Tile(Tile::Pillar(8))),
    ],
    keys: &[("wind", "wind = 6")],
    rules,
    mark_bits: 2,
    leaves_trail: true,
    maker: MakerRules {
        palette: b".....###___012233445566",
        further_palette: b"",
        variety: |layout| layout.count_present(&[b"_"]) + usize::from(layout.wind.is_some()),
        first_layout,
        change_key,
    },
    shipped: &[
        ("sand-first-steps", 6),
        ("sand-a-light-touch", 8),
        ("sand-neighbours", 16),
        ("sand-gateposts", 12),
        ("sand-flagstones", 10),
        ("sand-the-well", 14),
        ("sand-sea-breeze", 9),
        ("sand-weathervane", 17),
        ("sand-standing-stones", 22),
        ("sand-the-courtyard", 21),
        ("sand-the-narrows", 27),
        ("sand-sirocco", 26),
    ],
    keepers: &[
        ("sand-crossroads", 17),
        ("sand-toe-in-the-sand", 18),
        ("sand-too-much", 19),
        ("sand-back-to-the-start", 22),
        ("sand-archipelago", 18),
        ("sand-so-near", 19),
    ],
    theme: Theme {
        floor: Floor::Sand,
        hour: 15.3,
        island: "dunes",
        binding: 0xb06a22,
        card_ground: 0xeec37c,
        has_lamps: false,
        is_tried_on_goal: false,
    },
};

fn rules(layout: &Layout) -> Arc<dyn Rules> {
    let sand = Sand::new(layout);
    let cells = layout.cells().filter(|cell| sand.tiles[*cell] == Tile::Ground).count();
    // A wind that spares as many cells as there are never fills one in.
    match layout.wind.filter(|wind| *wind < cells as u32) {
        Some(wind) => Arc::new(WindySand::new(layout, sand, wind as u8)),
        None => Arc::new(sand),
    }
}

fn first_layout(layout: &mut Layout, moves: usize, rng: &mut MakerRng) {
    if rng.one_in(2) {
        return build_round_a_walk(layout, moves + SPARE_MOVES, rng);
    }
    scatter(layout, b"##34", rng);
    layout.wind = Some(rng.within(&(4..=8)) as u32);
}

fn change_key(layout: &mut Layout, roll: usize, rng: &mut MakerRng) -> bool {
    let changes = roll == 3 && layout.wind.is_some();
    if changes {
        layout.wind = Some(rng.within(&(3..=10)) as u32);
    }
    changes
}
