//! The player's library: a folder of ordinary board files. It is read and written on a thread of its own.

use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::mpsc::{Receiver, RecvTimeoutError, Sender, channel};
use std::thread::{self, JoinHandle};
use std::time::Duration;

use anyhow::{Context, Result};

use super::board_saves::QUIET;
use crate::assets::files;
use crate::assets::text::shown;
use crate::boards::Board;
use crate::game::board_mode::editor::Draft;
use crate::game::board_mode::entry::Entry;
use crate::language::{self, text};

const FOLDER: &str = "boards";
/// The folder within the library that takes the boards which the player has put away.
const PUT_AWAY: &str = "put-away";
/// The first line of a file that the editor has written.
const MARK: &str = "# Made in the editor of Riddle Isle.\n";
/// The library shows so many of its newest files.
const MAX_FILES: usize = 1000;
const RETRY: Duration = Duration::from_secs(2);

pub(crate) enum Task {
    List,
    Save(Draft),
    /// Add a board that has come as a code, unless the library has it.
    Keep(Board),
    PutAway(String),
}

pub(crate) enum News {
    /// The library's boards, with the newest first.
    Files(Vec<Entry>),
    Done(String),
    Trouble(String),
}

struct Librarian {
    folder: PathBuf,
    /// The draft that was written last, and its file.
    written: Option<(Draft, PathBuf)>,
    /// The troubles that have been told of. Each is told once.
    told: Vec<String>,
    news: Sender<News>,
}

fn editors_text(board: &Board) -> String {
    format!("{MARK}{}", board.text())
}

impl Librarian {
    fn warn(&mut self, trouble: String) {
        if !self.told.contains(&trouble) {
            self.told.push(trouble.clone());
            _ = self.news.send(News::Trouble(trouble));
        }
    }

    fn read(&mut self) -> Vec<Entry> {
        let paths = files::newest_first(&self.folder, &["toml"]);
        if paths.len() > MAX_FILES {
            self.warn(text!("library-full", most = MAX_FILES));
        }
        let open = |path: &PathBuf| {
            let (board, warning) =
                Board::open(path).map_err(|cause| self.warn(format!("{cause:#}"))).ok()?;
            Some(Entry {
                file: Some(path.file_name()?.to_string_lossy().into()),
                warning,
                ..Entry::own(board)
            })
        };
        paths.iter().take(MAX_FILES).filter_map(open).collect()
    }

    fn create(&self, board: &Board, text: &str) -> Result<PathBuf> {
        Ok(files::create_numbered(&self.folder, board.kind().name(), "toml", text.as_bytes())?)
    }

    /// Writes over a file only while it holds just what the editor left in it. Any other draft gets a file of its own.
    fn save(&mut self, draft: &Draft) -> Result<()> {
        let earlier =
            self.written.as_ref().filter(|(own, _)| Arc::ptr_eq(&own.origin, &draft.origin));
        let of_origin =
            draft.origin.file.as_ref().map(|name| (&draft.origin.board, self.folder.join(name)));
        let own = earlier.map(|(own, path)| (&own.board, path.clone())).or(of_origin);
        let is_untouched = |(board, path): &(&Board, PathBuf)| {
            files::read_at_most(path, 1 << 20)
                .is_ok_and(|bytes| bytes == editors_text(board).as_bytes())
        };
        let text = editors_text(&draft.board);
        let path = match own.filter(is_untouched) {
            Some((_, path)) => files::replace(&path, text.as_bytes()).map(|()| path)?,
            None => self.create(&draft.board, &text)?,
        };
        self.written = Some((draft.clone(), path));
        Ok(())
    }

    fn put_away(&self, name: &str) -> Result<()> {
        let (from, folder) = (self.folder.join(name), self.folder.join(PUT_AWAY));
        let stem = from.file_stem().unwrap_or_default().to_string_lossy();
        // An empty file reserves the name.
        let to = files::create_numbered(&folder, &stem, "toml", &[])?;
        files::rename_all(&[(from.clone(), to.clone())])?;
        _ = self.news.send(News::Done(text!("library-put-away", path = shown(&to))));
        Ok(())
    }

    /// Carries out `task`, and says whether that went well.
    fn perform(&mut self, task: &Task) -> bool {
        let outcome = match task {
            Task::List => Ok(()),
            Task::Save(draft) => self.save(draft),
            Task::Keep(board) if self.read().iter().any(|own| own.board.is_same_puzzle(board)) => {
                Ok(())
            }
            Task::Keep(board) => self.create(board, &board.text()).map(drop),
            Task::PutAway(name) => self.put_away(name),
        };
        let files = self.read();
        _ = self.news.send(News::Files(files));
        let outcome = outcome.with_context(|| shown(&self.folder));
        outcome.map_err(|cause| self.warn(text!("not-saved", cause = format!("{cause:#}")))).is_ok()
    }

    /// A draft is written once the player pauses, and is tried again until that succeeds.
    fn run(mut self, tasks: &Receiver<Task>) {
        let (mut drafts, mut wait) = (Vec::<Draft>::new(), Duration::MAX);
        loop {
            let task = tasks.recv_timeout(wait);
            if let Ok(Task::Save(draft)) = task {
                drafts.retain(|older| !Arc::ptr_eq(&older.origin, &draft.origin));
                drafts.push(draft);
                wait = QUIET;
                continue;
            }
            drafts.retain(|draft| !self.perform(&Task::Save(draft.clone())));
            wait = if drafts.is_empty() { Duration::MAX } else { RETRY };
            match task {
                Ok(task) => _ = self.perform(&task),
                Err(RecvTimeoutError::Timeout) => {}
                Err(RecvTimeoutError::Disconnected) => return,
            }
        }
    }
}

/// Dropping the library writes what still waits.
pub(crate) struct Library {
    worker: Option<(Sender<Task>, JoinHandle<()>)>,
    news: Receiver<News>,
}

impl Library {
    pub fn open(data: &Path) -> Self {
        let ((tasks, to_do), (sender, news)) = (channel(), channel());
        let librarian =
            Librarian { folder: data.join(FOLDER), written: None, told: Vec::new(), news: sender };
        Self {
            worker: Some((
                tasks,
                thread::spawn(language::with_current(move || librarian.run(&to_do))),
            )),
            news,
        }
    }

    pub fn ask(&self, task: Task) {
        self.worker.as_ref().inspect(|(tasks, _)| _ = tasks.send(task));
    }

    pub fn news(&self) -> Vec<News> {
        self.news.try_iter().collect()
    }
}

impl Drop for Library {
    fn drop(&mut self) {
        if let Some((tasks, worker)) = self.worker.take() {
            drop(tasks);
            _ = worker.join();
        }
    }
}

#[cfg(test)]
mod tests {
    use std::fs;

    use super::*;
    use crate::boards::{Cell, Kind};

    fn sitting(data: &Path, origin: Entry, symbols: &str) -> Board {
        let (library, origin) = (Library::open(data), Arc::new(origin));
        symbols.chars().enumerate().fold(origin.board.clone(), |board, (x, symbol)| {
            let board = board.with_symbol(Cell::new(x, 1), symbol);
            library.ask(Task::Save(Draft { origin: origin.clone(), board: board.clone() }));
            library.ask(Task::List);
            board
        })
    }

    fn listed(data: &Path) -> (Vec<Entry>, Vec<String>) {
        let (library, mut troubles) = (Library::open(data), Vec::new());
        library.ask(Task::List);
        loop {
            match library.news.recv().unwrap() {
                News::Files(files) => return (files, troubles),
                News::Trouble(words) | News::Done(words) => troubles.push(words),
            }
        }
    }

    #[test]
    fn the_editor_keeps_to_one_file_until_a_person_has_touched_it() {
        let data = tempfile::tempdir().unwrap();
        let (data, only) = (data.path(), |data| listed(data).0.pop().unwrap());
        let first = sitting(data, Entry::own(Board::blank(Kind::Fire)), "#*/");
        assert_eq!(only(data).board, first);
        let second = sitting(data, only(data), "&&");
        assert_eq!(listed(data).0.into_iter().map(|own| own.board).collect::<Vec<_>>(), [second]);

        let path = data.join("boards/fire.toml");
        let typed = fs::read_to_string(&path).unwrap() + "# My own note.\n";
        fs::write(&path, &typed).unwrap();
        sitting(data, only(data), "oo");
        assert_eq!((listed(data).0.len(), fs::read_to_string(&path).unwrap()), (2, typed));
    }

    #[test]
    fn a_code_is_kept_once_a_bad_file_is_named_and_what_is_put_away_is_not_lost() {
        let data = tempfile::tempdir().unwrap();
        let (data, board) = (data.path(), Board::blank(Kind::Sand));
        let library = Library::open(data);
        [board.clone(), board.with_words("Again", "")]
            .map(Task::Keep)
            .into_iter()
            .for_each(|task| library.ask(task));
        drop(library);
        fs::write(data.join("boards/bad.TOML"), "kind = 'sand'").unwrap();
        let (files, troubles) = listed(data);
        assert!(
            files.len() == 1 && troubles.len() == 1 && troubles[0].contains("bad.TOML"),
            "{troubles:?}"
        );
        Library::open(data).ask(Task::PutAway("sand.toml".into()));
        assert!(listed(data).0.is_empty());
        assert_eq!(Board::open(&data.join("boards/put-away/sand.toml")).unwrap().0, board);
    }
}
