//! Making boards by hill climbing: change a cell, solve, and keep the change if it is no worse.
//!
//! A seed must give the same board on every system. So there are only integers here, and work is
//! counted in states, never in time.

mod mutate;
pub(super) mod prune;

use std::ops::RangeInclusive;

use self::mutate::Dice;
use super::board::{Board, State};
use super::layout::Layout;
use super::solver::solve_within;
use super::tile::Kind;

/// States to search without getting better before starting afresh.
const PATIENCE_STATES: usize = 150_000;
/// What trying a layout costs beside its search, in states.
const TRIAL_STATES: usize = 100;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Difficulty {
    Easy,
    Medium,
    Hard,
}

impl Difficulty {
    pub const ALL: [Self; 3] = [Self::Easy, Self::Medium, Self::Hard];

    pub fn name(self) -> &'static str {
        ["easy", "medium", "hard"][self as usize]
    }

    fn aim(self) -> Aim {
        match self {
            Self::Easy => Aim { sides: 4..=5, moves: 7..=11, deeds: 2, states: 25..=1000 },
            Self::Medium => Aim { sides: 5..=5, moves: 13..=19, deeds: 4, states: 120..=3000 },
            Self::Hard => Aim { sides: 5..=6, moves: 22..=45, deeds: 6, states: 450..=6000 },
        }
    }
}

struct Aim {
    sides: RangeInclusive<usize>,
    moves: RangeInclusive<usize>,
    /// The least.
    deeds: usize,
    states: RangeInclusive<usize>,
}

/// The figures of a shortest solution.
#[derive(Clone, Copy, Default)]
struct Figures {
    moves: usize,
    /// Moves that are more than walking. Asking for them keeps out boards that are only long.
    deeds: usize,
    states: usize,
}

impl Aim {
    /// What the figures lack. At zero the board is good enough.
    fn shortfall(&self, figures: Figures) -> usize {
        let states = self.states.start();
        self.moves.start().saturating_sub(figures.moves)
            + 2 * self.deeds.saturating_sub(figures.deeds)
            + (6 * states.saturating_sub(figures.states)).div_ceil(*states)
    }

    /// None if the layout has no solution within this aim's limits. Adds its cost to `work`.
    fn measure(&self, layout: &Layout, work: &mut usize) -> Option<Figures> {
        let board = Board::new(layout.clone());
        let search = solve_within(&board, *self.states.end());
        *work += TRIAL_STATES + search.states;
        let moves = search.solution().filter(|moves| moves.len() <= *self.moves.end())?;
        let history = board.replay(moves.iter().copied())?;
        let deeds = history.windows(2).filter(|pair| is_deed(&board, &pair[0], &pair[1])).count();
        Some(Figures { moves: moves.len(), deeds, states: search.states })
    }
}

fn is_deed(board: &Board, before: &State, after: &State) -> bool {
    match board.kind() {
        Kind::Sand => board.pillars(before) != board.pillars(after),
        _ => before.pieces() != after.pieces() || board.season(before) != board.season(after),
    }
}

/// A new board that can be solved, and has no idle piece.
pub(crate) fn make(kind: Kind, difficulty: Difficulty, seed: u64) -> Board {
    let mut dice = Dice::new(seed, kind as u64 * 4 + difficulty as u64);
    loop {
        if let Some(mut layout) = climb(kind, &difficulty.aim(), &mut dice) {
            let (kind, difficulty) = (kind.name(), difficulty.name());
            let (initial, rest) = difficulty.split_at(1);
            layout.name = Some(format!("{}{rest} {kind} {seed}", initial.to_uppercase()));
            return Board::new(layout);
        }
    }
}

fn climb(kind: Kind, aim: &Aim, dice: &mut Dice) -> Option<Layout> {
    let mut layout = mutate::first_layout(kind, &aim.sides, dice);
    let mut work = 0;
    let mut shortfall = aim.shortfall(aim.measure(&layout, &mut work)?);
    let mut best = shortfall;
    while work < PATIENCE_STATES {
        let mut trial = mutate::mutated(&layout, dice);
        let Some(mut figures) = aim.measure(&trial, &mut work) else { continue };
        // Now and then a step down leads off a plateau.
        if aim.shortfall(figures) > shortfall + usize::from(dice.one_in(8)) {
            continue;
        }
        if aim.shortfall(figures) == 0 {
            trial = prune::pruned(trial, figures.moves, *aim.states.end(), &mut work);
            figures = aim.measure(&trial, &mut work)?;
            if aim.shortfall(figures) == 0 {
                return Some(trial);
            }
        }
        (layout, shortfall) = (trial, aim.shortfall(figures));
        if shortfall < best {
            (best, work) = (shortfall, 0);
        }
    }
    None
}
