//! The book: a page for each kind, with a card for each of its boards and a row of made ones.

use super::entry::{Entry, Recipe};
use super::progress::BoardProgress;
use super::scene::Card;
use crate::boards::{Difficulty, Kind, Move, Shipped, shipped};
use crate::language::text;

/// The number of cards across a page.
pub(crate) const COLUMNS: usize = 4;
/// The number of cards on a page. The last row holds [`Series::ALL`].
pub(crate) const CARDS: usize = 16;
const SHIPPED_CARDS: usize = CARDS - COLUMNS;

/// A series of generated boards.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Series {
    Daily,
    Endless(Difficulty),
}

pub(super) enum Slot {
    Shipped(&'static Shipped),
    Made(Series),
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct BookPlace {
    pub page: usize,
    pub card: usize,
}

fn boards_of(kind: Kind) -> impl Iterator<Item = &'static Shipped> {
    shipped().iter().filter(move |board| board.board.kind() == kind)
}

pub(super) fn count_solved(kind: Kind, progress: &BoardProgress) -> usize {
    boards_of(kind).filter(|board| progress.best.contains_key(board.id)).count()
}

impl Series {
    const ALL: [Self; COLUMNS] = [
        Self::Daily,
        Self::Endless(Difficulty::Easy),
        Self::Endless(Difficulty::Medium),
        Self::Endless(Difficulty::Hard),
    ];

    fn label(self) -> String {
        match self {
            Self::Daily => text!("series-today"),
            Self::Endless(difficulty) => text!(format!("series-{}", difficulty.name())),
        }
    }

    /// Returns the recipe of today's board, or of the first endless board that is not yet solved.
    pub fn recipe(self, kind: Kind, progress: &BoardProgress, today: u32) -> Recipe {
        let id = |difficulty: Difficulty, seed: u64| {
            format!("{}-{}-{seed}", kind.name(), difficulty.name())
        };
        let (difficulty, seed, title) = match self {
            Self::Daily => (Difficulty::Medium, u64::from(today), text!("board-of-the-day")),
            Self::Endless(difficulty) => {
                let is_new = |seed: &u64| !progress.best.contains_key(&id(difficulty, *seed));
                let seed = (1..).find(is_new).unwrap_or_default();
                (
                    difficulty,
                    seed,
                    format!("{} {}", self.label(), text!("series-number", number = seed)),
                )
            }
        };
        Recipe { id: id(difficulty, seed), title, kind, difficulty, seed }
    }
}

impl BookPlace {
    pub fn at(page: usize, card: usize) -> Self {
        Self { page: page % Kind::ALL.len(), card: card % CARDS }
    }

    /// Returns the place in the book of the shipped board with this `id`.
    pub fn of_id(id: &str) -> Option<Self> {
        Kind::ALL.into_iter().enumerate().find_map(|(page, kind)| {
            Some(Self { page, card: boards_of(kind).position(|board| board.id == id)? })
        })
    }

    pub fn kind(self) -> Kind {
        Kind::ALL[self.page]
    }

    pub fn slot(self) -> Slot {
        match boards_of(self.kind()).take(SHIPPED_CARDS).nth(self.card) {
            Some(board) => Slot::Shipped(board),
            None => Slot::Made(Series::ALL[self.card % COLUMNS]),
        }
    }

    /// Returns the neighbouring card. A step past a side of the page turns to the next page on that side.
    pub fn moved(self, towards: Move) -> Self {
        let ([right, down], pages) = (towards.offset(), Kind::ALL.len());
        let wrapped =
            |at: usize, by: i32, count: usize| (at as i32 + by).rem_euclid(count as i32) as usize;
        let across = wrapped(self.page * COLUMNS + self.card % COLUMNS, right, pages * COLUMNS);
        let row = wrapped(self.card / COLUMNS, down, CARDS / COLUMNS);
        Self { page: across / COLUMNS, card: row * COLUMNS + across % COLUMNS }
    }

    /// Returns the card to go on to after `solved`: the next unsolved board, or the same endless series.
    pub fn after_solving(self, solved: &Entry, progress: &BoardProgress) -> Option<Self> {
        if solved.is_made {
            return matches!(self.slot(), Slot::Made(Series::Endless(_))).then_some(self);
        }
        let (before, after) =
            shipped().split_at(shipped().iter().position(|board| board.id == solved.id)?);
        let next =
            after.iter().chain(before).find(|board| !progress.best.contains_key(board.id))?;
        Self::of_id(next.id)
    }

    /// Returns the cards of this place's page.
    pub fn cards(self, progress: &BoardProgress, today: u32) -> Vec<Card> {
        let card = |card: usize| {
            let (id, title, note) = match (Self { card, ..self }).slot() {
                Slot::Shipped(board) => (board.id.into(), board.title(), String::new()),
                Slot::Made(series) => {
                    let recipe = series.recipe(self.kind(), progress, today);
                    let note = match series {
                        Series::Daily => format!(
                            "{}-{:02}-{:02}",
                            today / 10_000,
                            today / 100 % 100,
                            today % 100
                        ),
                        Series::Endless(_) => text!("series-number", number = recipe.seed),
                    };
                    (recipe.id, series.label(), note)
                }
            };
            Card { award: progress.award(&id), id, title, note }
        };
        (0..CARDS).map(card).collect()
    }
}
