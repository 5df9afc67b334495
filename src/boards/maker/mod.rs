//! Making boards by hill climbing: change a cell, solve, and keep the change if it is no worse.
//! One climb reaches the figures of the difficulty, and a second makes the board better to play.
//!
//! A seed must give the same board on every system. So there are only integers here, and work is
//! counted in states, never in time.

pub(super) mod figures;
pub(super) mod mutate;
pub(super) mod prune;
pub(super) mod rng;
pub(super) mod trail;

use std::ops::RangeInclusive;

use self::figures::Figures;
use self::rng::MakerRng;
use super::board::Board;
use super::kinds::Kind;
use super::layout::Layout;
use super::solver::solve_within;

/// A climb starts afresh once it has searched this many states without improving.
const PATIENCE_STATES: usize = 150_000;
/// The fixed cost of trying a layout, counted in states, on top of its search.
const TRIAL_STATES: usize = 100;
/// The work budget for a board, in searches of the largest size that its difficulty allows. Polishing gets
/// what the first climb leaves, so a slow seed does not get slower.
const BUDGET_SEARCHES: usize = 300;
/// The most merit that polishing gives up in one step, to get off a local maximum.
const STEP_DOWN_MERIT: i32 = 3;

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
            Self::Easy => Aim {
                sides: 4..=5,
                moves: 7..=11,
                changing_moves: 2,
                variety: 0,
                states: 25..=1000,
            },
            Self::Medium => Aim {
                sides: 5..=5,
                moves: 13..=19,
                changing_moves: 4,
                variety: 1,
                states: 120..=3000,
            },
            Self::Hard => Aim {
                sides: 5..=6,
                moves: 22..=40,
                changing_moves: 6,
                variety: 2,
                states: 450..=6000,
            },
        }
    }
}

struct Aim {
    sides: RangeInclusive<usize>,
    moves: RangeInclusive<usize>,
    /// The minimum number of state-changing moves.
    changing_moves: usize,
    /// The minimum number of the kind's own sorts of piece. Pruning has shown each of them to be needed.
    variety: usize,
    states: RangeInclusive<usize>,
}

impl Aim {
    /// Returns how far the figures fall short of this aim. At zero the board is good enough.
    fn shortfall(&self, figures: Figures) -> usize {
        let states = self.states.start();
        self.moves.start().saturating_sub(figures.moves)
            + 2 * self.changing_moves.saturating_sub(figures.changing_moves)
            + 2 * self.variety.saturating_sub(figures.variety)
            + (6 * states.saturating_sub(figures.states)).div_ceil(*states)
    }

    /// Solves and measures a layout, adding the cost to `work`. Returns `None` if no solution is within the limits.
    fn measure(&self, layout: &Layout, work: &mut usize) -> Option<Figures> {
        self.measure_within(layout, *self.states.end(), work)
    }

    fn measure_within(&self, layout: &Layout, states: usize, work: &mut usize) -> Option<Figures> {
        let board = Board::new(layout.clone());
        let search = solve_within(&board, states);
        *work += TRIAL_STATES + search.states;
        let moves = search.solution().filter(|moves| moves.len() <= *self.moves.end())?;
        Figures::of(&board, moves, search.states)
    }

    /// Returns the layout without its idle pieces, and its new figures.
    fn pruned(&self, layout: Layout, moves: usize, work: &mut usize) -> Option<(Layout, Figures)> {
        // Removing a piece often means more states.
        let max_states = 3 * self.states.end();
        let layout = prune::pruned(layout, moves, max_states, work);
        self.measure_within(&layout, max_states, work).map(|figures| (layout, figures))
    }

    /// Returns the board's merit, or `None` if its figures fall short of this aim.
    fn merit(&self, figures: Figures) -> Option<i32> {
        (self.shortfall(figures) == 0).then(|| figures.merit(2 * self.changing_moves))
    }
}

/// What the maker makes a board from.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Recipe {
    pub kind: Kind,
    pub difficulty: Difficulty,
    pub seed: u64,
}

impl Recipe {
    /// Returns the board's name in events and saves, such as `fire-hard-7`.
    pub fn id(self) -> String {
        format!("{}-{}-{}", self.kind.name(), self.difficulty.name(), self.seed)
    }

    pub fn of_id(id: &str) -> Option<Self> {
        let [kind, difficulty, seed] = id.split('-').collect::<Vec<_>>()[..] else { return None };
        Some(Self {
            kind: Kind::ALL.into_iter().find(|own| own.name().eq_ignore_ascii_case(kind))?,
            difficulty: Difficulty::ALL
                .into_iter()
                .find(|own| own.name().eq_ignore_ascii_case(difficulty))?,
            seed: seed.parse().ok()?,
        })
    }

    pub fn make(self) -> Board {
        make(self.kind, self.difficulty, self.seed)
    }
}

fn make_layout(kind: Kind, aim: &Aim, rng: &mut MakerRng) -> Layout {
    let mut work = 0;
    let (layout, figures) = loop {
        if let Some(found) = climb(kind, aim, rng, &mut work) {
            break found;
        }
    };
    polish(layout, figures, aim, rng, work)
}

/// Generates a solvable board, without the pieces that a short search finds idle.
pub(crate) fn make(kind: Kind, difficulty: Difficulty, seed: u64) -> Board {
    let rng = || MakerRng::new(seed, kind as u64 * 4 + difficulty as u64);
    let (aim, rules) = (difficulty.aim(), &kind.descriptor().maker);
    // A seed keeps the board that it was released with, unless that lacks the kind's own pieces. It always does where
    // both sorts are wanted and one is in the further palette.
    let may_keep = aim.variety < 2 || rules.further_palette.is_empty();
    let first =
        may_keep.then(|| make_layout(kind, &Aim { variety: 0, ..difficulty.aim() }, &mut rng()));
    let first = first.filter(|layout| (rules.variety)(layout) >= aim.variety);
    let mut layout = first.unwrap_or_else(|| make_layout(kind, &aim, &mut rng()));
    let (initial, rest) = difficulty.name().split_at(1);
    layout.name = Some(format!("{}{rest} {} {seed}", initial.to_uppercase(), kind.name()));
    Board::new(layout)
}

fn climb(kind: Kind, aim: &Aim, rng: &mut MakerRng, work: &mut usize) -> Option<(Layout, Figures)> {
    let mut layout = mutate::first_layout(kind, aim, rng);
    let mut shortfall = aim.shortfall(aim.measure(&layout, work)?);
    let (mut best, mut work_at_best) = (shortfall, *work);
    while *work < work_at_best + PATIENCE_STATES {
        let mut trial = mutate::mutated(&layout, aim, rng);
        let Some(mut figures) = aim.measure(&trial, work) else { continue };
        // Now and then a step down leads off a plateau.
        if aim.shortfall(figures) > shortfall + usize::from(rng.one_in(8)) {
            continue;
        }
        if aim.shortfall(figures) == 0 {
            (trial, figures) = aim.pruned(trial, figures.moves, work)?;
            if aim.shortfall(figures) == 0 {
                return Some((trial, figures));
            }
        }
        (layout, shortfall) = (trial, aim.shortfall(figures));
        if shortfall < best {
            (best, work_at_best) = (shortfall, *work);
        }
    }
    None
}

/// Spends the rest of the budget on raising the merit. Returns the best layout found that still meets the aim.
fn polish(
    mut layout: Layout,
    figures: Figures,
    aim: &Aim,
    rng: &mut MakerRng,
    mut work: usize,
) -> Layout {
    let mut merit = aim.merit(figures);
    let mut best = (layout.clone(), merit);
    while work < BUDGET_SEARCHES * aim.states.end() {
        let trial = mutate::mutated(&layout, aim, rng);
        let Some(figures) = aim.measure(&trial, &mut work) else { continue };
        let allowance = if rng.one_in(8) { STEP_DOWN_MERIT } else { 0 };
        if aim.merit(figures).map(|merit| merit + allowance) < merit {
            continue;
        }
        (layout, merit) = (trial, aim.merit(figures));
        if merit > best.1
            && let Some((pruned, figures)) = aim.pruned(layout.clone(), figures.moves, &mut work)
            && aim.merit(figures) > best.1
        {
            (layout, merit) = (pruned, aim.merit(figures));
            best = (layout.clone(), merit);
        }
    }
    best.0
}
