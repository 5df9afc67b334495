//! What the app does for the boards: the date, the clipboard and the library.

use anyhow::{Context, Result};

use super::App;
use crate::app::session::Driver;
use crate::app::session::replay::Beginning;
use crate::app::storage::library::{News, Task};
use crate::app::storage::save_manager::today;
use crate::boards::Board;
use crate::game::Mode;
use crate::game::board_mode::Errand;
use crate::game::board_mode::entry::Entry;
use crate::game::voyage::Activity;
use crate::language::text;

impl App<'_> {
    /// Runs the errands of a player's game, and hands it the date and the news of the library.
    pub(super) fn serve_boards(&mut self) {
        if !self.session.is_played() {
            return;
        }
        self.serve_voyage();
        let (game, toasts) = (&mut self.session.ticker.game, &mut self.display.interface.toasts);
        let Some(boards) = game.boards_mut() else { return };
        boards.set_today(today());
        for news in self.library.news() {
            match news {
                News::Files(files) => boards.set_library(files),
                News::Done(words) => toasts.tell(words),
                News::Trouble(words) => toasts.warn(words),
            }
        }
        for errand in std::mem::take(&mut boards.errands) {
            match errand {
                Errand::CopyCode => self.copy_code(),
                Errand::PasteCode => self.paste_code(),
                Errand::Save(draft) => self.library.ask(Task::Save(draft)),
                Errand::PutAway(name) => self.library.ask(Task::PutAway(name)),
            }
        }
    }

    /// Hands a voyage the date, and does for its editor what the book's would have done.
    fn serve_voyage(&mut self) {
        let Some(voyage) = self.session.ticker.game.voyage_mut() else { return };
        voyage.set_today(today());
        if let Some(board) = voyage.board_to_keep.take() {
            self.library.ask(Task::Keep(board));
        }
        if let Activity::AtEditor(editor) = &mut voyage.activity
            && std::mem::take(&mut editor.wants_code)
        {
            self.copy_code();
        }
    }

    pub(super) fn copy_code(&mut self) {
        let Some(code) = self.game().snapshot().board().map(|scene| scene.diorama.board().code())
        else {
            return;
        };
        self.display.window.set_clipboard(&code);
        self.toasts().tell(text!("code-copied"));
    }

    pub(super) fn paste_code(&mut self) {
        self.play_clipboard().unwrap_or_else(|cause| self.toasts().warn(format!("{cause:#}")));
    }

    fn play_clipboard(&mut self) -> Result<()> {
        let words = self.display.window.clipboard().with_context(|| text!("code-none"))?;
        let entry = Entry::of_code(Board::from_code(&words)?);
        if entry.fewest_moves.is_none() {
            self.library.ask(Task::Keep(entry.board.clone()));
        }
        let is_played = self.session.is_played();
        match self.session.ticker.game.boards_mut().filter(|_| is_played) {
            Some(boards) => boards.open(entry),
            None => self.begin(
                Beginning { board: Some(entry), ..Beginning::fresh(Mode::Boards, 0) },
                Driver::Player,
            )?,
        }
        Ok(())
    }
}
