//! Seasons boards, on which stones turn the year and logs bridge the water.

use std::sync::Arc;

use super::{Descriptor, Floor, MakerRules, Symbol, Theme};
use crate::boards::layout::Layout;
use crate::boards::maker::mutate::scatter;
use crate::boards::maker::rng::MakerRng;
use crate::boards::rules::seasons::Seasons;
use crate::boards::tile::{PieceKind, Season, Tile};

pub(super) const DESCRIPTOR: Descriptor = Descriptor {
    symbols: &[
        (b'1', Symbol::Tile(Tile::Stone(Season::Spring))),
        (b'2', Symbol::Tile(Tile::Stone(Season::Summer))),
        (b'3', Symbol::Tile(Tile::Stone(Season::Autumn))),
        (b'4', Symbol::Tile(Tile::Stone(Season::Winter))),
        (b'~', Symbol::Tile(Tile::Water)),
        (b'p', Symbol::Tile(Tile::LilyPads)),
        (b'=', Symbol::Tile(Tile::Ford)),
        (b'u', Symbol::Tile(Tile::Hollow)),
        (b'L', Symbol::Piece(PieceKind::Log)),
    ],
    keys: &[("season", "season = \"spring\"")],
    rules: |layout| Arc::new(Seasons::new(layout)),
    mark_bits: 2,
    leaves_trail: false,
    maker: MakerRules {
        palette: b".....##~~~~~~pp==uLLL12344",
        further_palette: b"",
        variety: |layout| layout.count_present(&[b"1", b"2", b"3", b"4"]),
        first_layout,
        change_key,
    },
    shipped: &[
        ("seasons-stepping-stones", 7),
        ("seasons-first-frost", 8),
        ("seasons-leaf-fall", 12),
        ("seasons-hollow-ways", 11),
        ("seasons-timber", 14),
        ("seasons-curling", 11),
        ("seasons-thin-ice", 11),
        ("seasons-cold-snap", 17),
        ("seasons-mill-pond", 21),
        ("seasons-midwinter", 26),
        ("seasons-ice-floes", 25),
        ("seasons-the-whole-year", 39),
    ],
    keepers: &[
        ("seasons-there-and-back", 25),
        ("seasons-trapdoor", 21),
        ("seasons-driftwood", 21),
        ("seasons-brakes", 21),
        ("seasons-foxhole", 25),
        ("seasons-log-jam", 28),
    ],
    theme: Theme {
        floor: Floor::Turf,
        hour: 14.3,
        island: "terraces",
        binding: 0x347a42,
        card_ground: 0x86bd55,
        has_lamps: false,
        is_tried_on_goal: false,
    },
};

fn first_layout(layout: &mut Layout, _: usize, rng: &mut MakerRng) {
    scatter(layout, b"#~~~~~~~p=LL", rng);
    layout.season = Some(rng.pick(&Season::ALL));
}

fn change_key(layout: &mut Layout, roll: usize, rng: &mut MakerRng) -> bool {
    if roll == 3 {
        layout.season = Some(rng.pick(&Season::ALL));
    }
    roll == 3
}
