//! The book: a page for each kind, with a card for each of its boards and a row of made ones; a page of the keepers'
//! boards; and the player's library.

use super::entry::{Entry, date_text, kind_title, title_of};
use super::progress::BoardProgress;
use super::scene::{Award, BookScene, Card, Moment};
use crate::boards::{Difficulty, Kind, Move, Recipe, Shipped, find, series, shipped};
use crate::language::text;

/// The indices of the pages that follow those of the kinds.
pub(crate) const KEEPERS_PAGE: usize = Kind::ALL.len();
pub(crate) const LIBRARY_PAGE: usize = KEEPERS_PAGE + 1;
pub(crate) const PAGES: usize = LIBRARY_PAGE + 1;
/// The number of rows of cards that are in view at once.
pub(crate) const ROWS: usize = 4;

/// Returns the number of cards across a page.
pub(crate) fn columns(page: usize) -> usize {
    if page == KEEPERS_PAGE { 6 } else { 4 }
}

/// Yields the shipped boards of a page.
pub(crate) fn boards_of(page: usize) -> impl Iterator<Item = &'static Shipped> {
    let page_of =
        |board: &Shipped| if board.is_keepers { KEEPERS_PAGE } else { board.board.kind() as usize };
    shipped().iter().filter(move |board| page_of(board) == page)
}

/// A series of generated boards.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Series {
    Daily,
    Endless(Difficulty),
}

#[derive(Clone, Copy)]
pub(super) enum Slot<'a> {
    Shipped(&'static Shipped),
    Made(Kind, Series),
    /// The card that opens the editor on a blank board.
    New(Kind),
    /// The card that plays the code on the clipboard.
    Paste,
    Own(&'a Entry),
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct BookPlace {
    pub page: usize,
    pub card: usize,
}

#[derive(Debug, Default)]
pub(super) struct Book {
    pub place: BookPlace,
    /// The date as YYYYMMDD, which seeds the board of the day.
    pub today: u32,
    /// The boards of the library's files, and then the unfinished boards that have no other card.
    own: Vec<Entry>,
}

impl Series {
    const ALL: [Self; 4] = [
        Self::Daily,
        Self::Endless(Difficulty::Easy),
        Self::Endless(Difficulty::Medium),
        Self::Endless(Difficulty::Hard),
    ];

    /// Returns the recipe of today's board, or of the first endless board that is not yet solved.
    pub fn recipe(self, kind: Kind, progress: &BoardProgress, today: u32) -> Recipe {
        let Self::Endless(difficulty) = self else {
            return Recipe { kind, difficulty: Difficulty::Hard, seed: today.into() };
        };
        let recipe = |seed: u64| Recipe { kind, difficulty, seed };
        recipe(
            (1..).find(|seed| !progress.best.contains_key(&recipe(*seed).id())).unwrap_or_default(),
        )
    }
}

impl BookPlace {
    /// Returns the place in the book of the shipped board with this `id`.
    pub fn of_id(id: &str) -> Option<Self> {
        (0..PAGES).find_map(|page| {
            Some(Self { page, card: boards_of(page).position(|board| board.id == id)? })
        })
    }
}

impl Book {
    /// The place of the library's newest file.
    pub const NEWEST_FILE: BookPlace = BookPlace { page: LIBRARY_PAGE, card: Kind::ALL.len() + 1 };

    /// Fills the library's page. With `None` its files stay as they are.
    pub fn shelve(&mut self, files: Option<Vec<Entry>>, progress: &BoardProgress) {
        self.own.retain(|entry| entry.file.is_some());
        let mut own = files.unwrap_or_else(|| std::mem::take(&mut self.own));
        let recipes = Kind::ALL.into_iter().flat_map(|kind| {
            Series::ALL.map(|series| series.recipe(kind, progress, self.today).id())
        });
        let with_cards: Vec<String> =
            recipes.chain(own.iter().map(|entry| entry.id.clone())).collect();
        let begun =
            progress.unfinished.iter().rev().filter(|(_, stored)| stored.history.has_steps());
        let strays = begun.filter(|(id, _)| find(id).is_none() && !with_cards.contains(id));
        own.extend(strays.filter_map(|(id, _)| {
            let entry = Entry::named(id.clone(), progress.unfinished_board(id)?);
            Some(Entry { title: Recipe::of_id(id).map_or(entry.title.clone(), title_of), ..entry })
        }));
        self.own = own;
        self.place = self.at(self.place.page, self.place.card);
    }

    fn slots(&self, page: usize) -> Vec<Slot<'_>> {
        let boards = boards_of(page).map(Slot::Shipped);
        match Kind::ALL.get(page) {
            Some(kind) => {
                boards.chain(Series::ALL.map(|series| Slot::Made(*kind, series))).collect()
            }
            None if page == KEEPERS_PAGE => boards.collect(),
            None => Kind::ALL
                .map(Slot::New)
                .into_iter()
                .chain([Slot::Paste])
                .chain(self.own.iter().map(Slot::Own))
                .collect(),
        }
    }

    /// Returns the place that is nearest to a card of a page.
    pub fn at(&self, page: usize, card: usize) -> BookPlace {
        BookPlace { page: page % PAGES, card: card.min(self.slots(page % PAGES).len() - 1) }
    }

    pub fn slot(&self) -> Slot<'_> {
        self.slots(self.place.page)[self.place.card]
    }

    /// Returns the neighbouring card. A step past a side of the page turns to the next page on that side.
    pub fn neighbour(&self, towards: Move) -> BookPlace {
        let BookPlace { page, card } = self.place;
        let (across, count) = (columns(page), self.slots(page).len());
        let (row, column, rows) = (card / across, card % across, count.div_ceil(across));
        let (page, row, column) = match towards {
            Move::North => (page, (row + rows - 1) % rows, column),
            Move::South => (page, (row + 1) % rows, column),
            Move::East if column + 1 < across && card + 1 < count => (page, row, column + 1),
            Move::East => ((page + 1) % PAGES, row % ROWS, 0),
            Move::West if column > 0 => (page, row, column - 1),
            Move::West => {
                ((page + PAGES - 1) % PAGES, row % ROWS, columns((page + PAGES - 1) % PAGES) - 1)
            }
        };
        self.at(page, row * columns(page) + column)
    }

    /// Returns the card to go on to after `solved`: the next unsolved board, or the same endless series.
    pub fn after_solving(&self, solved: &Entry, progress: &BoardProgress) -> Option<BookPlace> {
        if solved.is_made {
            return matches!(self.slot(), Slot::Made(_, Series::Endless(_))).then_some(self.place);
        }
        let (before, after) =
            shipped().split_at(shipped().iter().position(|board| board.id == solved.id)?);
        let next =
            after.iter().chain(before).find(|board| !progress.best.contains_key(board.id))?;
        BookPlace::of_id(next.id)
    }

    fn card(&self, slot: Slot, progress: &BoardProgress) -> Card {
        let card = |id: &str, title: String, note: String| Card {
            award: if id.is_empty() { Award::None } else { progress.award(id) },
            id: id.into(),
            title,
            note,
            picture: None,
        };
        match slot {
            Slot::Shipped(board) => {
                let number = series(board.board.kind(), board.is_keepers)
                    .take_while(|own| own.id != board.id)
                    .count()
                    + 1;
                card(board.id, board.title(), number.to_string())
            }
            Slot::Made(kind, series) => {
                let recipe = series.recipe(kind, progress, self.today);
                let (title, note) = match series {
                    Series::Daily => (text!("series-today"), date_text(recipe.seed)),
                    Series::Endless(difficulty) => (
                        text!(format!("series-{}", difficulty.name())),
                        text!("series-number", number = recipe.seed),
                    ),
                };
                card(&recipe.id(), title, note)
            }
            Slot::New(kind) => card("", text!("new-board"), kind_title(kind)),
            Slot::Paste => card("", text!("paste-code"), "Ctrl+V".into()),
            Slot::Own(entry) => Card {
                picture: Some(Moment::first(&entry.board)),
                ..card(&entry.id, entry.title.clone(), String::new())
            },
        }
    }

    pub fn scene(&self, progress: &BoardProgress) -> BookScene {
        let BookPlace { page, card } = self.place;
        let (slots, room) = (self.slots(page), ROWS * columns(page));
        let first = card / room * room;
        let solved = |page: usize| {
            boards_of(page).filter(|board| progress.best.contains_key(board.id)).count()
        };
        BookScene {
            page,
            card,
            cards: slots
                .iter()
                .skip(first)
                .take(room)
                .map(|slot| self.card(*slot, progress))
                .collect(),
            out_of_view: [first, slots.len().saturating_sub(first + room)],
            solved: (0..LIBRARY_PAGE).map(solved).chain([self.own.len()]).collect(),
            can_put_away: matches!(slots[card], Slot::Own(entry) if entry.file.is_some()),
        }
    }
}
