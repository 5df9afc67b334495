//! Finding the pieces that change nothing.

use crate::boards::board::Board;
use crate::boards::layout::Layout;
use crate::boards::solver::solve_within;

/// Returns every layout that has one piece fewer: a lamp or the wind gone, or plain ground or rock in place
/// of a piece. Rock and water count as pieces only if `with_terrain` is set.
pub(in crate::boards) fn simpler(layout: &Layout, with_terrain: bool) -> Vec<Layout> {
    let mut layouts = Vec::new();
    let mut add = |change: &dyn Fn(&mut Layout)| {
        let mut simpler = layout.clone();
        change(&mut simpler);
        layouts.push(simpler);
    };
    layout.lamps().for_each(|lamp| add(&|simpler| simpler.set_lamp(lamp.line, None)));
    if layout.wind.is_some() {
        add(&|simpler| simpler.wind = None);
    }
    for cell in layout.cells() {
        let replacements: &[u8] = match layout.symbols[cell] {
            b'.' | b'@' | b'X' => b"",
            b'#' | b'~' if !with_terrain => b"",
            b'#' | b'~' => b".",
            b'p' | b'=' => b".~#",
            _ => b".#",
        };
        replacements.iter().for_each(|symbol| add(&|simpler| simpler.symbols[cell] = *symbol));
    }
    layouts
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
        let Some(found) = order.find(|index| is_as_long(&layouts[*index])) else { return layout };
        (layout, next) = (layouts.swap_remove(found), found);
    }
}
