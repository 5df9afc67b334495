//! A first layout for sand, built round its answer. Pillars want exact numbers, so random ones
//! seldom leave a long solution.

use super::rng::MakerRng;
use crate::boards::grid::{Cell, Move};
use crate::boards::layout::Layout;
use crate::boards::rules::sand::trail_round;

/// The longest of this many random walks is taken, since most shut themselves in early.
const WALKS_TO_TRY: usize = 40;

fn random_walk(layout: &Layout, most_moves: usize, rng: &mut MakerRng) -> Vec<Cell> {
    let mut walk = vec![rng.cell(layout)];
    while walk.len() <= most_moves {
        let neighbours = Move::ALL.map(|towards| walk[walk.len() - 1].next(towards));
        let is_free = |cell: &Cell| layout.symbols[*cell] == b'.' && !walk.contains(cell);
        let free: Vec<Cell> = neighbours.into_iter().filter(is_free).collect();
        if free.is_empty() {
            break;
        }
        walk.push(rng.pick(&free));
    }
    walk
}

/// Puts a start, a goal and pillars on bare sand, so that a walk of up to `moves` solves it.
/// Every cell off the walk gets a pillar, and pruning later takes most of them away.
pub(in crate::boards) fn build_round_a_walk(layout: &mut Layout, moves: usize, rng: &mut MakerRng) {
    let walks = (0..WALKS_TO_TRY).map(|_| random_walk(layout, moves, rng));
    let walk = walks.max_by_key(Vec::len).expect("there is a walk");
    let (goal, trail) = walk.split_last().expect("a walk has a start");
    for cell in layout.cells().filter(|cell| !walk.contains(cell)) {
        layout.symbols[cell] = b'0' + trail_round(cell, |near| trail.contains(&near));
    }
    (layout.symbols[walk[0]], layout.symbols[*goal]) = (b'@', b'X');
}
