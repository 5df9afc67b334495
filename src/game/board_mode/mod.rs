//! The mode `boards`: the book, playing a board as a diorama, and the editor. The rules are in `crate::boards`.

mod animation;
mod attempt;
pub(crate) mod book;
pub(crate) mod colours;
pub(crate) mod editor;
mod effects;
pub(crate) mod entry;
pub(crate) mod fireballs;
mod framing;
mod hints;
mod job;
pub(crate) mod lone_board;
pub(crate) mod lone_editor;
pub(crate) mod play;
pub(crate) mod progress;
mod refusal;
pub(crate) mod scene;
mod showing;
pub(crate) mod site;

use self::book::{Book, BookPlace, Slot};
use self::editor::{Draft, Editor, Wish};
use self::entry::Entry;
use self::framing::Framing;
pub(crate) use self::framing::NARROWEST_ASPECT;
use self::job::Job;
use self::play::Play;
use self::progress::BoardProgress;
use self::scene::BoardScene;
use self::site::BOOK_ORIGIN;
use crate::boards::{Board, Move, shipped};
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

/// What the mode needs the app for, since it knows no files and no clipboard.
#[derive(Clone, Debug)]
pub(crate) enum Errand {
    CopyCode,
    PasteCode,
    Save(Draft),
    /// Take the file of this name out of the library.
    PutAway(String),
}

#[derive(Debug)]
enum Screen {
    Book,
    Play,
    Editor(Box<Editor>),
    /// The editor's board is being tried, which leaves no record.
    Trial(Box<Editor>, Box<Play>),
}

#[derive(Debug)]
pub(crate) struct BoardMode {
    /// The board in play, or the one that is shown behind the book.
    pub play: Play,
    pub progress: BoardProgress,
    pub errands: Vec<Errand>,
    screen: Screen,
    book: Book,
    /// A board that the maker is working on.
    making: Option<Job<Entry>>,
    /// A board to enter in the next tick.
    wanted: Option<Entry>,
    /// Whether the mode began at one board, and not with the book.
    is_single: bool,
    framing: Framing,
    is_from_above: bool,
    pub hour: f32,
}

impl BoardMode {
    pub fn new() -> Self {
        let progress = BoardProgress::default();
        let play = Play::new(Entry::shipped(&shipped()[0]), &progress, BOOK_ORIGIN);
        Self {
            framing: Framing::behind_book(play.board(), 0.0),
            hour: play.board().kind().theme().hour,
            play,
            progress,
            errands: Vec::new(),
            screen: Screen::Book,
            book: Book::default(),
            making: None,
            wanted: None,
            is_single: false,
            is_from_above: false,
        }
    }

    /// Adopts the player's stored progress, and opens the book where it was left.
    pub fn resume(&mut self, progress: BoardProgress, today: u32) {
        let last = progress.last.as_deref().and_then(BookPlace::of_id);
        (self.progress, self.book.today) = (progress, today);
        self.book.shelve(None, &self.progress);
        self.play = Play::new(self.play.entry.clone(), &self.progress, BOOK_ORIGIN);
        self.turn_to(last.unwrap_or_default());
        self.hour = self.play.board().kind().theme().hour;
    }

    /// Follows the date, which is given as YYYYMMDD. An unfinished board of another day moves to the library's page.
    pub fn set_today(&mut self, today: u32) {
        if std::mem::replace(&mut self.book.today, today) != today {
            self.book.shelve(None, &self.progress);
        }
    }

    /// Adopts the boards of the library's files, which have the newest first.
    pub fn set_library(&mut self, files: Vec<Entry>) {
        self.book.shelve(Some(files), &self.progress);
        if self.is_book_open() && self.making.is_none() {
            self.turn_to(self.book.place);
        }
    }

    /// Has the next tick enter the board `entry`.
    pub fn open(&mut self, entry: Entry) {
        (self.wanted, self.is_single) = (Some(entry), true);
    }

    /// Enters the board in play again, if it is one of the game's own whose file has been read anew.
    pub fn reopen_if_edited(&mut self) {
        let edited = shipped().iter().find(|own| own.id == self.play.entry.id);
        let edited = edited
            .filter(|own| matches!(self.screen, Screen::Play) && own.board != *self.play.board());
        self.wanted = edited.map(Entry::shipped).or(self.wanted.take());
    }

    pub fn is_book_open(&self) -> bool {
        matches!(self.screen, Screen::Book) && self.wanted.is_none()
    }

    pub fn editor(&self) -> Option<&Editor> {
        if let Screen::Editor(editor) = &self.screen { Some(editor) } else { None }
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
        for command in commands(input).chain(self.command_of_wheel(input.wheel)) {
            self.obey(command, queue);
            has_jumped |= self.wanted.take().is_some_and(|entry| self.enter(entry, queue));
        }
        match &mut self.screen {
            Screen::Book => self.play.tick(queue),
            Screen::Play => {
                self.play.tick(queue);
                self.progress.note(&self.play);
            }
            Screen::Editor(editor) => editor.tick(),
            Screen::Trial(_, trial) => trial.tick(queue),
        }
        let board = self.shown_board().clone();
        self.framing.approach(&match self.screen {
            Screen::Book => Framing::behind_book(&board, queue.seconds),
            Screen::Editor(_) => Framing::beside_tools(&board, BOOK_ORIGIN, self.is_from_above),
            _ => Framing::for_play(&board, BOOK_ORIGIN, self.is_from_above),
        });
        let step = if has_jumped { f32::MAX } else { HOURS_PER_SECOND * TICK_SECONDS };
        self.hour = move_toward(self.hour, board.kind().theme().hour, step);
        has_jumped
    }

    fn shown_board(&self) -> &Board {
        match &self.screen {
            Screen::Editor(editor) | Screen::Trial(editor, _) => editor.board(),
            _ => self.play.board(),
        }
    }

    /// The wheel goes through the rows of the book, and through the editor's brushes.
    fn command_of_wheel(&self, notches: f32) -> Option<BoardCommand> {
        let commands = match self.screen {
            Screen::Book => [Move::North, Move::South].map(BoardCommand::Step),
            Screen::Editor(_) => [BoardCommand::Edit, BoardCommand::Watch],
            _ => return None,
        };
        (notches.abs() >= 0.5).then_some(commands[usize::from(notches < 0.0)])
    }

    fn obey(&mut self, command: BoardCommand, queue: &mut EventQueue) {
        use BoardCommand::{Accept, CopyCode, Edit, ToggleBook, ToggleView};
        let no_progress = BoardProgress::default();
        self.screen = match (std::mem::replace(&mut self.screen, Screen::Book), command) {
            (screen, ToggleView | CopyCode) => {
                self.is_from_above ^= command == ToggleView;
                self.errands.extend((command == CopyCode).then_some(Errand::CopyCode));
                screen
            }
            (Screen::Book, _) => self.use_book(command, queue),
            (Screen::Play, _) => self.use_board(command, queue),
            (Screen::Editor(editor), _) => self.use_editor(editor, command, queue),
            (Screen::Trial(editor, _), ToggleBook | Edit) => Screen::Editor(editor),
            (Screen::Trial(editor, trial), Accept) if trial.is_solved() => Screen::Editor(editor),
            (Screen::Trial(editor, mut trial), _) => {
                trial.command(command, &no_progress, queue);
                Screen::Trial(editor, trial)
            }
        };
    }

    fn open_book(&mut self) -> Screen {
        self.play.set_aside();
        self.book.shelve(None, &self.progress);
        Screen::Book
    }

    fn open_editor(&mut self, entry: Entry) -> Screen {
        self.play.set_aside();
        self.making = None;
        Screen::Editor(Box::new(Editor::new(entry)))
    }

    fn use_board(&mut self, command: BoardCommand, queue: &mut EventQueue) -> Screen {
        match command {
            BoardCommand::ToggleBook => return self.open_book(),
            BoardCommand::Edit => return self.open_editor(self.play.entry.clone()),
            BoardCommand::Accept if self.play.is_solved() => {
                self.progress.note(&self.play);
                let Some(next) = self.book.after_solving(&self.play.entry, &self.progress) else {
                    return self.open_book();
                };
                self.choose(next);
            }
            command => self.play.command(command, &self.progress, queue),
        }
        Screen::Play
    }

    fn use_editor(
        &mut self,
        mut editor: Box<Editor>,
        command: BoardCommand,
        queue: &mut EventQueue,
    ) -> Screen {
        let before = editor.board().clone();
        let wish = editor.command(command, queue);
        self.errands.extend((*editor.board() != before).then(|| Errand::Save(editor.draft())));
        match wish {
            Some(Wish::Try) => {
                let trial = Play::new(
                    Entry::own(editor.board().clone()),
                    &BoardProgress::default(),
                    BOOK_ORIGIN,
                );
                return Screen::Trial(editor, Box::new(trial));
            }
            Some(Wish::Leave) if editor.has_changes() => {
                self.play =
                    Play::new(Entry::own(editor.board().clone()), &self.progress, BOOK_ORIGIN);
                self.book.place = Book::NEWEST_FILE;
                return self.open_book();
            }
            Some(Wish::Leave) => return self.open_book(),
            Some(Wish::CopyCode) => self.errands.push(Errand::CopyCode),
            None => {}
        }
        Screen::Editor(editor)
    }

    fn use_book(&mut self, command: BoardCommand, queue: &mut EventQueue) -> Screen {
        let (before, mut screen) = (self.book.place, Screen::Book);
        match (command, self.book.slot()) {
            (BoardCommand::Step(towards), _) => self.turn_to(self.book.neighbour(towards)),
            (BoardCommand::TurnTo { page, card }, _) => self.turn_to(self.book.at(page, card)),
            (BoardCommand::Open { page, card }, _) => {
                screen = self.choose(self.book.at(page, card))
            }
            (BoardCommand::Accept, _) => screen = self.choose(before),
            (BoardCommand::ToggleBook, _) => self.wanted = Some(self.play.entry.clone()),
            (BoardCommand::Edit, Slot::Shipped(_) | Slot::Own(_)) => {
                screen = self.open_editor(self.play.entry.clone())
            }
            (BoardCommand::Restart, Slot::Own(entry)) => {
                self.errands.extend(entry.file.clone().map(Errand::PutAway))
            }
            _ => {}
        }
        if self.book.place != before {
            effects::page_turned(queue);
        }
        screen
    }

    /// Selects the card at `place`, and shows its board behind the book.
    fn turn_to(&mut self, place: BookPlace) {
        (self.book.place, self.making) = (place, None);
        let entry = match self.book.slot() {
            Slot::Shipped(board) => Entry::shipped(board),
            Slot::Own(entry) => entry.clone(),
            _ => return,
        };
        if self.wanted.is_none()
            && (&entry.id, &entry.file) != (&self.play.entry.id, &self.play.entry.file)
        {
            self.play = Play::new(entry, &self.progress, BOOK_ORIGIN);
        }
    }

    /// Does what the card at `place` is for, and returns the screen that is shown next.
    fn choose(&mut self, place: BookPlace) -> Screen {
        self.book.place = place;
        match self.book.slot() {
            Slot::Shipped(board) => self.wanted = Some(Entry::shipped(board)),
            Slot::Own(entry) => self.wanted = Some(entry.clone()),
            Slot::Made(kind, series) => {
                let recipe = series.recipe(kind, &self.progress, self.book.today);
                let stored = self.progress.unfinished_board(&recipe.id());
                self.making = Some(Job::spawn(move |_| Entry::made(recipe, stored)));
            }
            Slot::New(kind) => return self.open_editor(Entry::own(Board::blank(kind))),
            Slot::Paste => self.errands.push(Errand::PasteCode),
        }
        Screen::Book
    }

    /// Enters a board, and says whether the view jumps. Over the board that was behind the book, it rises smoothly.
    fn enter(&mut self, entry: Entry, queue: &mut EventQueue) -> bool {
        let is_shown = matches!(self.screen, Screen::Book) && entry.board == *self.play.board();
        queue.push_event(Event::BoardEntered { board: entry.id.clone() });
        self.book.place = BookPlace::of_id(&entry.id).unwrap_or(self.book.place);
        if !is_shown || entry.id != self.play.entry.id || self.play.is_solved() {
            self.play = Play::new(entry, &self.progress, BOOK_ORIGIN);
        }
        if !is_shown {
            self.framing = Framing::before_rising(self.play.board());
        }
        (self.screen, self.making) = (Screen::Play, None);
        !is_shown
    }

    pub fn scene(&self) -> BoardScene {
        let mut scene = match &self.screen {
            Screen::Editor(editor) => return editor.scene(),
            Screen::Trial(_, trial) => trial.scene(&BoardProgress::default()),
            _ => self.play.scene(&self.progress),
        };
        if self.making.is_some() {
            scene.status.message = text!("making-board");
        }
        scene.status.is_trial = matches!(self.screen, Screen::Trial(..));
        scene.book = self.is_book_open().then(|| self.book.scene(&self.progress));
        scene
    }
}

/// Returns the commands that the keys and the pointer give in one tick.
pub(crate) fn commands(input: &Input) -> impl Iterator<Item = BoardCommand> {
    let moves = MOVE_ACTIONS.map(|(action, towards)| (action, BoardCommand::Step(towards)));
    let others = [
        (Action::Undo, BoardCommand::Undo),
        (Action::SwitchTravel, BoardCommand::Redo),
        (Action::Start, BoardCommand::Restart),
        (Action::Hint, BoardCommand::Hint),
        (Action::Skip, BoardCommand::Accept),
        (Action::Book, BoardCommand::ToggleBook),
        (Action::Climb, BoardCommand::Edit),
        (Action::Fireball, BoardCommand::Watch),
    ];
    let pressed = moves.into_iter().chain(others).filter(|(action, _)| input.pressed.has(*action));
    pressed.map(|(_, command)| command).chain(input.board_command)
}
