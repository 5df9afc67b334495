//! Random layouts, and small random changes to them.

use std::ops::RangeInclusive;

use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

use super::{Aim, trail};
use crate::boards::grid::Cell;
use crate::boards::layout::{Layout, Line};
use crate::boards::tile::{Kind, Mix, PieceKind, Season};

/// More movable pieces than this are a chore to think about, and slow to search.
const MAX_MOVABLE_PIECES: usize = 3;
/// A random walk is this many moves longer than the aim, since the solver finds short cuts.
const SPARE_MOVES: usize = 2;

/// A random generator that uses only ChaCha's raw words, which no release of `rand` may change.
pub(super) struct Dice(ChaCha8Rng);

impl Dice {
    pub fn new(seed: u64, stream: u64) -> Self {
        let mut key = [0; 32];
        key[..8].copy_from_slice(&seed.to_le_bytes());
        key[8..16].copy_from_slice(&stream.to_le_bytes());
        Self(ChaCha8Rng::from_seed(key))
    }

    fn below(&mut self, count: usize) -> usize {
        (self.0.next_u32() % count as u32) as usize
    }

    fn within(&mut self, range: &RangeInclusive<usize>) -> usize {
        range.start() + self.below(range.end() - range.start() + 1)
    }

    pub fn one_in(&mut self, count: usize) -> bool {
        self.below(count) == 0
    }

    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())]
    }

    pub fn cell(&mut self, layout: &Layout) -> Cell {
        Cell::new(self.below(layout.width), self.below(layout.height))
    }
}

/// Returns the symbols that may be put on a cell. Each is repeated in proportion to how often it should be tried.
fn palette(kind: Kind) -> &'static [u8] {
    match kind {
        Kind::Sand => b".....###___012233445566",
        Kind::Seasons => b".....##~~~~~~pp==uLLL12344",
        Kind::Fire => br"......###//\\o*****^>v<",
        Kind::Glass => b".....####__ryb",
    }
}

fn put(layout: &mut Layout, symbol: u8, dice: &mut Dice) {
    let cell = loop {
        let cell = dice.cell(layout);
        if !b"@X".contains(&layout.symbols[cell]) {
            break cell;
        }
    };
    if PieceKind::of(symbol).is_none() || layout.pieces().count() < MAX_MOVABLE_PIECES {
        layout.symbols[cell] = symbol;
    }
}

fn change_lamp(layout: &mut Layout, dice: &mut Dice) {
    let line = if dice.one_in(2) {
        Line::Row(dice.below(layout.height))
    } else {
        Line::Column(dice.below(layout.width))
    };
    layout.set_lamp(line, Mix::from_letter(dice.pick(b"..RRYYBBOOGGPPK-").into()));
}

pub(super) fn first_layout(kind: Kind, aim: &Aim, dice: &mut Dice) -> Layout {
    let mut layout = Layout::blank(kind, dice.within(&aim.sides), dice.within(&aim.sides));
    layout.cells().for_each(|cell| layout.symbols[cell] = b'.');
    if kind == Kind::Sand && dice.one_in(2) {
        trail::build_round_a_walk(&mut layout, aim.moves.start() + SPARE_MOVES, dice);
        return layout;
    }
    let symbols: &[u8] = match kind {
        Kind::Sand => b"##34",
        Kind::Seasons => b"#~~~~~~~p=LL",
        Kind::Fire => &[b'#', b'#', b'/', b'\\', dice.pick(b"^>v<"), b'*', b'*'],
        Kind::Glass => &[b'#', b'#', b'_', dice.pick(b"ry"), dice.pick(b"yb")],
    };
    symbols.iter().chain(b"@X").for_each(|symbol| put(&mut layout, *symbol, dice));
    match kind {
        Kind::Sand => layout.wind = Some(dice.within(&(4..=8)) as u32),
        Kind::Seasons => layout.season = Some(dice.pick(&Season::ALL)),
        Kind::Glass => change_lamp(&mut layout, dice),
        Kind::Fire => {}
    }
    layout
}

pub(super) fn mutated(layout: &Layout, dice: &mut Dice) -> Layout {
    let mut layout = layout.clone();
    loop {
        match (dice.below(10), layout.kind) {
            (0..=2, _) => {
                let (one, other) = (dice.cell(&layout), dice.cell(&layout));
                (layout.symbols[one], layout.symbols[other]) =
                    (layout.symbols[other], layout.symbols[one]);
            }
            (3..=5, Kind::Glass) => change_lamp(&mut layout, dice),
            (3, Kind::Seasons) => layout.season = Some(dice.pick(&Season::ALL)),
            (3, Kind::Sand) if layout.wind.is_some() => {
                layout.wind = Some(dice.within(&(3..=10)) as u32);
            }
            (_, kind) => {
                let symbol = dice.pick(palette(kind));
                put(&mut layout, symbol, dice);
            }
        }
        if !dice.one_in(3) {
            return layout;
        }
    }
}
