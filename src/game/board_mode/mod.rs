//! The mode `boards`: the book, and playing a board as a diorama. The rules are in `crate::boards`.

mod animation;
mod attempt;
pub(crate) mod book;
pub(crate) mod colours;
mod effects;
pub(crate) mod entry;
pub(crate) mod fireballs;
mod framing;
mod hints;
mod job;
pub(crate) mod lone_board;
pub(crate) mod play;
pub(crate) mod progress;
pub(crate) mod scene;
pub(crate) mod site;

use self::book::{BookPlace, Slot};
use self::entry::Entry;
use self::framing::Framing;
pub(crate) use self::framing::NARROWEST_ASPECT;
use self::job::Job;
use self::play::Play;
use self::progress::BoardProgress;
use self::scene::{BoardScene, BookScene};
use self::site::BOOK_ORIGIN;
use crate::boards::{Kind, Move, shipped};
use crate::game::common::camera::Camera;
use crate::game::common::event::{Event, EventQueue};
use crate::game::common::input::{Action, BoardCommand, Input};
use crate::game::common::time::TICK_SECONDS;
use crate::geometry::math::move_toward;
use crate::language::text;

/// How fast the hour of the day moves when a board of another kind is shown.
const HOURS_PER_SECOND: f32 = 5.0;

/// The key for each move.
pub(crate) const MOVE_ACTIONS: [(Action, Move); 4] = [
    (Action::Forward, Move::North),
    (Action::Right, Move::East),
    (Action::Back, Move::South),
    (Action::Left, Move::West),
];

#[derive(Debug)]
pub(crate) struct BoardMode {
    pub play: Play,
    pub progress: BoardProgress,
    /// The date as YYYYMMDD, which seeds the board of the day.
    today: u32,
    place: BookPlace,
    is_book_open: bool,
    /// A board that the maker is working on.
    making: Option<Job<Entry>>,
    /// A board to enter in the next tick.
    wanted: Option<Entry>,
    /// Whether the mode began at one board, and not with the book.
    is_single: bool,
    framing: Framing,
    pub hour: f32,
}

impl BoardMode {
    pub fn new() -> Self {
        let play = Play::new(Entry::shipped(&shipped()[0]), "", BOOK_ORIGIN);
        Self {
            framing: Framing::behind_book(play.board(), 0.0),
            hour: play.board().kind().theme().hour,
            play,
            progress: BoardProgress::default(),
            today: 0,
            place: BookPlace::default(),
            is_book_open: true,
            making: None,
            wanted: None,
            is_single: false,
        }
    }

    /// Adopts the player's stored progress, and opens the book where it was left.
    pub fn resume(&mut self, progress: BoardProgress, today: u32) {
        let last = progress.last.as_deref().and_then(BookPlace::of_id);
        (self.progress, self.today) = (progress, today);
        self.turn_to(last.unwrap_or_default());
        self.hour = self.play.board().kind().theme().hour;
    }

    /// Has the next tick enter the board `entry`.
    pub fn open(&mut self, entry: Entry) {
        (self.wanted, self.is_single) = (Some(entry), true);
    }

    /// Enters the board in play again, if it is one of the game's own whose file has been read anew.
    pub fn reopen_if_edited(&mut self) {
        let edited = shipped().iter().find(|own| own.id == self.play.entry.id);
        let edited = edited.filter(|own| !self.is_book_open && own.board != *self.play.board());
        self.wanted = edited.map(Entry::shipped).or(self.wanted.take());
    }

    pub fn is_book_open(&self) -> bool {
        self.is_book_open && self.wanted.is_none()
    }

    /// Says whether a demo is over: the one board that was asked for is solved, or else all shipped boards are.
    pub fn is_finished(&self) -> bool {
        let is_solved = |id: &str| self.progress.best.contains_key(id);
        self.play.has_cheered()
            && (self.is_single || shipped().iter().all(|board| is_solved(board.id)))
    }

    pub fn camera(&self) -> Camera {
        self.framing.camera()
    }

    /// Advances the mode by one tick. Says whether the view has jumped.
    pub fn tick(&mut self, input: &Input, queue: &mut EventQueue) -> bool {
        if let Some(entry) = Job::take(&mut self.making) {
            self.wanted = Some(entry);
        }
        let mut has_jumped = self.wanted.take().is_some_and(|entry| self.enter(entry, queue));
        for command in commands(input) {
            if self.is_book_open {
                self.use_book(command, queue);
            } else {
                self.use_board(command, queue);
            }
            has_jumped |= self.wanted.take().is_some_and(|entry| self.enter(entry, queue));
        }
        self.play.tick(queue);
        if !self.is_book_open {
            self.progress.note(&self.play);
        }
        let board = self.play.board();
        let wanted = match self.is_book_open {
            true => Framing::behind_book(board, queue.seconds),
            false => Framing::for_play(board, BOOK_ORIGIN),
        };
        self.framing.approach(&wanted);
        let hour = board.kind().theme().hour;
        let step = if has_jumped { f32::MAX } else { HOURS_PER_SECOND * TICK_SECONDS };
        self.hour = move_toward(self.hour, hour, step);
        has_jumped
    }

    fn use_board(&mut self, command: BoardCommand, queue: &mut EventQueue) {
        match command {
            BoardCommand::ToggleBook => {
                self.is_book_open = true;
                self.play.forget_hints();
            }
            BoardCommand::Accept if self.play.is_solved() => {
                self.progress.note(&self.play);
                match self.place.after_solving(&self.play.entry, &self.progress) {
                    Some(next) => self.choose(next),
                    None => self.is_book_open = true,
                }
            }
            command => self.play.command(command, queue),
        }
    }

    fn use_book(&mut self, command: BoardCommand, queue: &mut EventQueue) {
        let before = self.place;
        match command {
            BoardCommand::Step(towards) => self.turn_to(before.moved(towards)),
            BoardCommand::TurnTo { page, card } => self.turn_to(BookPlace::at(page, card)),
            BoardCommand::Open { page, card } => self.choose(BookPlace::at(page, card)),
            BoardCommand::Accept => self.choose(before),
            BoardCommand::ToggleBook => self.wanted = Some(self.play.entry.clone()),
            _ => {}
        }
        if self.place != before {
            effects::page_turned(queue);
        }
    }

    /// Selects the card at `place`, and shows its board behind the book.
    fn turn_to(&mut self, place: BookPlace) {
        (self.place, self.making) = (place, None);
        if let Slot::Shipped(board) = place.slot()
            && board.id != self.play.entry.id
            && self.wanted.is_none()
        {
            self.play = self.resumed(Entry::shipped(board));
        }
    }

    fn choose(&mut self, place: BookPlace) {
        self.place = place;
        match place.slot() {
            Slot::Shipped(board) => self.wanted = Some(Entry::shipped(board)),
            Slot::Made(series) => {
                let recipe = series.recipe(place.kind(), &self.progress, self.today);
                let stored = self.progress.unfinished_board(&recipe.id);
                self.making = Some(Job::spawn(move |_| Entry::made(recipe, stored)));
            }
        }
    }

    fn resumed(&self, entry: Entry) -> Play {
        let moves = self.progress.unfinished_moves(&entry);
        Play::new(entry, moves, BOOK_ORIGIN)
    }

    /// Enters a board, and says whether the view jumps. Over the board that was behind the book, it rises smoothly.
    fn enter(&mut self, entry: Entry, queue: &mut EventQueue) -> bool {
        let is_shown = self.is_book_open && entry.board == *self.play.board();
        queue.push_event(Event::BoardEntered { board: entry.id.clone() });
        self.place = BookPlace::of_id(&entry.id).unwrap_or(self.place);
        // A board that the player returns to from the book keeps its undo history.
        if !is_shown || entry.id != self.play.entry.id || self.play.is_solved() {
            self.play = self.resumed(entry);
        }
        if !is_shown {
            self.framing = Framing::before_rising(self.play.board());
        }
        (self.is_book_open, self.making) = (false, None);
        !is_shown
    }

    pub fn scene(&self) -> BoardScene {
        let best = self.progress.best.get(&self.play.entry.id).map(|best| best.moves);
        let mut scene = self.play.scene(best);
        if self.making.is_some() {
            scene.status.message = text!("making-board");
        }
        scene.book = self.is_book_open().then(|| BookScene {
            page: self.place.page,
            card: self.place.card,
            cards: self.place.cards(&self.progress, self.today),
            solved: Kind::ALL.map(|kind| book::count_solved(kind, &self.progress)).into(),
        });
        scene
    }
}

/// Returns the commands that the keys and the pointer give in one tick.
pub(crate) fn commands(input: &Input) -> impl Iterator<Item = BoardCommand> {
    let moves = MOVE_ACTIONS.map(|(action, towards)| (action, BoardCommand::Step(towards)));
    let others = [
        (Action::Undo, BoardCommand::Undo),
        (Action::Start, BoardCommand::Restart),
        (Action::Hint, BoardCommand::Hint),
        (Action::Skip, BoardCommand::Accept),
        (Action::Book, BoardCommand::ToggleBook),
    ];
    let pressed = moves.into_iter().chain(others).filter(|(action, _)| input.pressed.has(*action));
    pressed.map(|(_, command)| command).chain(input.board_command)
}
