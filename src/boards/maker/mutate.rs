//! Random layouts, and small random changes to them.

use super::Aim;
use super::rng::MakerRng;
use crate::boards::kinds::Kind;
use crate::boards::layout::Layout;

/// More movable pieces than this are a chore to think about, and slow to search.
const MAX_MOVABLE_PIECES: usize = 3;

fn put(layout: &mut Layout, symbol: u8, rng: &mut MakerRng) {
    let cell = loop {
        let cell = rng.cell(layout);
        if !b"@X".contains(&layout.symbols[cell]) {
            break cell;
        }
    };
    let is_piece = layout.kind.descriptor().piece(symbol).is_some();
    if !is_piece || layout.pieces().count() < MAX_MOVABLE_PIECES {
        layout.symbols[cell] = symbol;
    }
}

/// Puts `symbols`, and then the start and the goal, on random cells.
pub(in crate::boards) fn scatter(layout: &mut Layout, symbols: &[u8], rng: &mut MakerRng) {
    symbols.iter().chain(b"@X").for_each(|symbol| put(layout, *symbol, rng));
}

pub(super) fn first_layout(kind: Kind, aim: &Aim, rng: &mut MakerRng) -> Layout {
    let mut layout = Layout::blank(kind, rng.within(&aim.sides), rng.within(&aim.sides));
    layout.cells().for_each(|cell| layout.symbols[cell] = b'.');
    (kind.descriptor().maker.first_layout)(&mut layout, *aim.moves.start(), rng);
    layout
}

pub(super) fn mutated(layout: &Layout, aim: &Aim, rng: &mut MakerRng) -> Layout {
    let (mut layout, maker) = (layout.clone(), &layout.kind.descriptor().maker);
    let palette =
        [maker.palette, if aim.variety > 0 { maker.further_palette } else { &[] }].concat();
    loop {
        let roll = rng.below(10);
        if roll <= 2 {
            let (one, other) = (rng.cell(&layout), rng.cell(&layout));
            (layout.symbols[one], layout.symbols[other]) =
                (layout.symbols[other], layout.symbols[one]);
        } else if !(maker.change_key)(&mut layout, roll, rng) {
            put(&mut layout, rng.pick(&palette), rng);
        }
        if !rng.one_in(3) {
            return layout;
        }
    }
}
