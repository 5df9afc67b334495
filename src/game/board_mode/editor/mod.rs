//! The editor: a board that is painted as a diorama, with undo.

mod review;
mod tools;

use std::sync::Arc;

use self::review::Review;
use self::tools::{Field, Tool};
use super::animation::Animation;
use super::effects;
use super::entry::Entry;
use super::scene::{BoardScene, Diorama, EditorScene, Moment, Status, ToolScene};
use super::site::BOOK_ORIGIN;
use crate::assets::text::is_unprintable;
use crate::boards::{Board, Line, MAX_TITLE_LETTERS, Mix, Move};
use crate::game::common::event::EventQueue;
use crate::game::common::input::BoardCommand;
use crate::game::common::time::TICK_SECONDS;
use crate::language::text;

/// The colours that a lamp goes through, as it is painted again and again.
const LAMP_LETTERS: &str = "RYBOGPK-";
/// The wind that a board gets first, and the most, in cells of trail.
const WINDS: (u32, u32) = (6, 144);

/// What the editor asks of the mode.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Wish {
    Try,
    CopyCode,
    Leave,
}

/// The editor's board as it is to be saved.
#[derive(Clone, Debug)]
pub(crate) struct Draft {
    /// The board that the editor was opened on. All drafts of one sitting share this very pointer.
    pub origin: Arc<Entry>,
    pub board: Board,
}

#[derive(Debug)]
pub(crate) struct Editor {
    origin: Arc<Entry>,
    /// Each state of the board, and the index of the current one. Those after it can be redone.
    versions: Vec<Board>,
    current: usize,
    cursor: [i32; 2],
    brush: char,
    /// The row and the column of the button that the keys are on.
    focus: Option<[usize; 2]>,
    typing: Option<Field>,
    review: Review,
    seconds: f32,
}

impl Editor {
    pub(super) fn new(origin: Entry) -> Self {
        let board = origin.board.clone();
        Self {
            origin: Arc::new(origin),
            cursor: [board.width(), board.height()].map(|side| side as i32 / 2),
            brush: board.kind().symbols().nth(4).unwrap_or('#'),
            review: Review::of(&board),
            versions: vec![board],
            current: 0,
            focus: None,
            typing: None,
            seconds: 1.0,
        }
    }

    pub fn board(&self) -> &Board {
        &self.versions[self.current]
    }

    pub(super) fn draft(&self) -> Draft {
        Draft { origin: self.origin.clone(), board: self.board().clone() }
    }

    pub(super) fn has_changes(&self) -> bool {
        self.versions.len() > 1
    }

    pub(super) fn fewest_moves(&self) -> Option<usize> {
        self.review.fewest_moves()
    }

    pub fn brush(&self) -> char {
        self.brush
    }

    pub fn is_typing(&self) -> bool {
        self.typing.is_some()
    }

    fn change(&mut self, board: Board) {
        if board != *self.board() {
            self.current += 1;
            self.versions.splice(self.current.., [board]);
        }
    }

    fn point_at(&mut self, [x, y]: [i32; 2]) {
        let (board, least) = (self.board(), -i32::from(self.board().kind().theme().has_lamps));
        let x = x.clamp(least, board.width() as i32 - 1);
        self.cursor = [x, y.clamp(if x < 0 { 0 } else { least }, board.height() as i32 - 1)];
    }

    /// Paints the cell under the cursor, or with `None` clears it. Beside a glass board, painting turns the lamp there to
    /// its next colour.
    fn paint(&mut self, brush: Option<char>) {
        let (board, [x, y]) = (self.board(), self.cursor);
        let line = if x < 0 { Line::Row(y as usize) } else { Line::Column(x as usize) };
        self.change(match board.cell(x, y) {
            Some(cell) => board.with_symbol(cell, brush.unwrap_or('.')),
            None => {
                let lamp = board.lamps().find(|lamp| lamp.line == line);
                let next = lamp
                    .and_then(|lamp| LAMP_LETTERS.find(lamp.wanted.letter()))
                    .map_or(0, |at| at + 1);
                let letter = LAMP_LETTERS.chars().nth(next).filter(|_| brush.is_some());
                board.with_lamp(line, letter.and_then(|letter| Mix::try_from(letter).ok()))
            }
        });
    }

    fn use_tool(&mut self, [row, column]: [usize; 2]) -> Option<Wish> {
        let board = self.board().clone();
        match *tools::rows(&board).get(row)?.get(column)? {
            Tool::Brush(symbol) => (self.brush, self.focus) = (symbol, None),
            Tool::Resize([columns, rows]) => self.change(board.resized(
                board.width().saturating_add_signed(columns),
                board.height().saturating_add_signed(rows),
            )),
            Tool::Wind(more) => {
                let cells = board
                    .wind()
                    .map_or(WINDS.0, |wind| wind.min(WINDS.1).saturating_add_signed(more));
                self.change(board.with_wind(cells.min(WINDS.1)))
            }
            Tool::Season => self.change(board.with_next_season()),
            Tool::Words(field) => self.typing = Some(field),
            Tool::Try => return Some(Wish::Try),
            Tool::CopyCode => return Some(Wish::CopyCode),
        }
        None
    }

    /// Adds `letter` to the words of `field`, or with `None` takes their last letter away.
    fn type_into(&mut self, field: Field, letter: Option<char>) {
        let mut words = [Field::Name, Field::Author].map(|field| field.of(self.board()).to_owned());
        let own = &mut words[field as usize];
        match letter {
            Some(letter) if is_unprintable(letter) || own.chars().count() >= MAX_TITLE_LETTERS => {}
            Some(letter) => own.push(letter),
            None => _ = own.pop(),
        }
        self.change(self.board().with_words(&words[0], &words[1]));
    }

    fn step(&mut self, towards: Move) {
        let [right, down] = towards.offset();
        let Some([row, column]) = self.focus else {
            return self.point_at([self.cursor[0] + right, self.cursor[1] + down]);
        };
        let rows = tools::rows(self.board());
        let row = (row as i32 + down).rem_euclid(rows.len() as i32) as usize;
        self.focus =
            Some([row, column.saturating_add_signed(right as isize).min(rows[row].len() - 1)]);
    }

    fn turn_brush(&mut self, by: i32) {
        let symbols: Vec<char> = self.board().kind().symbols().collect();
        let at = symbols.iter().position(|symbol| *symbol == self.brush).unwrap_or_default();
        self.brush = symbols[(at as i32 + by).rem_euclid(symbols.len() as i32) as usize];
    }

    pub(super) fn command(
        &mut self,
        command: BoardCommand,
        queue: &mut EventQueue,
    ) -> Option<Wish> {
        use BoardCommand::*;
        let (before, typing) = (self.current, self.typing.take());
        let mut wish = None;
        match (command, typing) {
            (Type(_) | Undo | KeepUndoing, Some(field)) => {
                self.type_into(field, if let Type(letter) = command { Some(letter) } else { None });
                self.typing = typing;
            }
            (PointAt { .. }, Some(_)) => self.typing = typing,
            (Accept | ToggleBook, Some(_)) => {}
            (Step(towards), _) => self.step(towards),
            (PointAt { x, y } | WalkTo { x, y } | Erase { x, y }, _) => {
                self.focus = None;
                self.point_at([x, y]);
                if !matches!(command, PointAt { .. }) {
                    self.paint(matches!(command, WalkTo { .. }).then_some(self.brush));
                }
            }
            (Accept, _) if let Some(focus) = self.focus => wish = self.use_tool(focus),
            (Accept, _) => self.paint(Some(self.brush)),
            (Open { page, card }, _) => wish = self.use_tool([page, card]),
            (Undo | KeepUndoing, _) => self.current = self.current.saturating_sub(1),
            (Redo, _) => self.current = (self.current + 1).min(self.versions.len() - 1),
            (Hint, _) => self.focus = self.focus.is_none().then_some([0, 0]),
            (Edit, _) => self.turn_brush(-1),
            (Watch, _) => self.turn_brush(1),
            (Restart, _) => wish = Some(Wish::Try),
            (CopyCode, _) => wish = Some(Wish::CopyCode),
            (ToggleBook, _) => wish = Some(Wish::Leave),
            _ => {}
        }
        self.point_at(self.cursor);
        if self.current != before {
            effects::page_turned(queue);
        }
        wish
    }

    pub(super) fn tick(&mut self) {
        self.seconds += TICK_SECONDS;
        self.review.follow(&self.versions[self.current]);
    }

    pub(super) fn scene(&self) -> BoardScene {
        let board = self.board();
        let tool = |tool: Tool| ToolScene {
            label: tool.label(board),
            brush: if let Tool::Brush(symbol) = tool { Some(symbol) } else { None },
            is_on: tool == Tool::Brush(self.brush) || Some(tool) == self.typing.map(Tool::Words),
        };
        let editor = EditorScene {
            cursor: self.cursor,
            tools: tools::rows(board)
                .into_iter()
                .map(|row| row.into_iter().map(tool).collect())
                .collect(),
            focus: self.focus,
            is_typing: self.is_typing(),
            verdict: self.review.verdict(),
            idle: self.review.idle_places(),
        };
        BoardScene {
            origin: BOOK_ORIGIN,
            diorama: Diorama {
                seconds: self.seconds,
                ..Animation::new(Moment::first(board)).diorama()
            },
            hint: None,
            status: Status {
                heading: text!("editor"),
                title: board.title().unwrap_or_else(|| text!("own-board")),
                ..Status::default()
            },
            ghost: None,
            book: None,
            editor: Some(editor),
        }
    }
}
