//! Finding the pieces that change nothing.

use std::sync::atomic::AtomicBool;

use crate::boards::board::Board;
use crate::boards::grid::Cell;
use crate::boards::layout::{Layout, Line};
use crate::boards::solver::{search, solve_within};

/// The search for idle pieces leaves alone a board that needs more states than this.
const MAX_REVIEWED_STATES: usize = 300_000;

/// Something that a board could do without.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Part {
    Cell(Cell),
    Lamp(Line),
    Wind,
}

/// Returns every layout that has one part fewer: a lamp or the wind gone, or plain ground or rock in place
/// of a piece. Rock and water count as pieces only if `with_terrain` is set.
pub(in crate::boards) fn simpler(layout: &Layout, with_terrain: bool) -> Vec<(Part, Layout)> {
    let mut layouts = Vec::new();
    let mut add = |part: Part, change: &dyn Fn(&mut Layout)| {
        let mut simpler = layout.clone();
        change(&mut simpler);
        layouts.push((part, simpler));
    };
    layout
        .lamps()
        .for_each(|lamp| add(Part::Lamp(lamp.line), &|simpler| simpler.set_lamp(lamp.line, None)));
    if layout.wind.is_some() {
        add(Part::Wind, &|simpler| simpler.wind = None);
    }
    for cell in layout.cells() {
        let replacements: &[u8] = match layout.symbols[cell] {
            b'.' | b'@' | b'X' => b"",
            b'#' | b'~' if !with_terrain => b"",
            b'#' | b'~' => b".",
            b'p' | b'=' => b".~#",
            _ => b".#",
        };
        replacements
            .iter()
            .for_each(|symbol| add(Part::Cell(cell), &|simpler| simpler.symbols[cell] = *symbol));
    }
    layouts
}

/// Returns the parts without which a shortest solution would be just as long. Returns `None` if the board has no
/// solution, or is too large to tell.
pub(crate) fn idle_parts(board: &Board, cancel: &AtomicBool) -> Option<Vec<Part>> {
    let fewest = |board: &Board| {
        Some(search(board, board.start().position, MAX_REVIEWED_STATES, cancel).solution()?.len())
    };
    let moves = fewest(board)?;
    let idle = simpler(&board.layout, false)
        .into_iter()
        .filter_map(|(part, layout)| (fewest(&Board::new(layout)) == Some(moves)).then_some(part));
    let mut parts: Vec<Part> = idle.collect();
    parts.dedup();
    Some(parts)
}

/// Simplifies a layout for as long as its shortest solution still takes `moves`.
pub(super) fn pruned(
    mut layout: Layout,
    moves: usize,
    max_states: usize,
    work: &mut usize,
) -> Layout {
    let mut is_as_long = |simpler: &Layout| {
        let search = solve_within(&Board::new(simpler.clone()), max_states);
        *work += search.states;
        search.solution().is_some_and(|solution| solution.len() == moves)
    };
    // Going on from the last success spares trying the same needed pieces again and again.
    let mut next = 0;
    loop {
        let mut layouts = simpler(&layout, true);
        let count = layouts.len();
        let mut order = (next..next + count).map(|index| index % count);
        let Some(found) = order.find(|index| is_as_long(&layouts[*index].1)) else { return layout };
        (layout, next) = (layouts.swap_remove(found).1, found);
    }
}
