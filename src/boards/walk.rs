//! The moves that a click on a cell stands for.

use std::collections::VecDeque;

use super::board::{Board, State};
use super::grid::{Cell, Grid, Move};

impl Board {
    /// Returns the shortest walk to `target` that changes nothing but the pilot's cell, and does not solve
    /// the board on the way. On sand that is a walk over paving.
    ///
    /// Failing that, it returns the one move that enters `target` or ends there, whatever it changes: so the
    /// mouse alone can lay trail, kick, push, and step on a stone.
    pub fn walk_to(&self, state: &State, target: Cell) -> Option<Vec<Move>> {
        let reaches = |towards: &Move| {
            self.step(state, *towards).is_some_and(|next| {
                next.pilot() == target || state.pilot().next(*towards) == target
            })
        };
        self.plain_walk(state, target).or_else(|| Some(vec![Move::ALL.into_iter().find(reaches)?]))
    }

    fn plain_walk(&self, start: &State, target: Cell) -> Option<Vec<Move>> {
        let mut is_seen = Grid::filled(false);
        is_seen[start.pilot()] = true;
        let mut open = VecDeque::from([(start.clone(), Vec::new())]);
        while let Some((state, walk)) = open.pop_front() {
            if state.pilot() == target {
                return Some(walk);
            }
            for towards in Move::ALL {
                let Some(next) = self.step(&state, towards) else { continue };
                let (cell, mut rest) = (next.pilot(), next.position);
                rest.set_pilot(start.pilot());
                let ends_early = cell != target && self.is_solved(&next);
                if rest == start.position && !ends_early && !is_seen[cell] {
                    is_seen[cell] = true;
                    open.push_back((next, [&walk[..], &[towards]].concat()));
                }
            }
        }
        None
    }
}
