//! Stores what a player has achieved, as it happens: the story, the voyage, records and boards.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use anyhow::Result;
use chrono::Datelike;
use serde::{Deserialize, Serialize};

use super::board_saves::BoardSaves;
use super::migrations::{self, Format};
use super::players::{PLAYERS, Players, Standing, folder_of};
use super::store::{Store, Stored};
use super::story_save::Save;
use super::voyage_saves::VoyageSaves;
use super::write_queue::Attempt;
use crate::boards::Board;
use crate::game::event::Event;
use crate::game::far_sea::courses;
use crate::game::progress::Progress;
use crate::game::trial::Run;
use crate::game::voyage::progress::VoyageProgress;
use crate::game::{Game, Mode};
use crate::ui::scores::Score;
use crate::ui::toasts::Toasts;

const KEPT_SCORES: usize = 10;

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub(crate) struct Records {
    /// The best scores of the sky run, highest first.
    pub sky_run: Vec<Score>,
    pub time_trial: Option<Run>,
}

impl Stored for Records {
    const FORMAT: Format = migrations::RECORDS;
}

pub(crate) struct SaveManager {
    pub save: Option<Save>,
    pub records: Records,
    /// The player whose saves these are, counted from 0.
    pub player: usize,
    /// How far each of the other players has come.
    others: [Standing; PLAYERS],
    data: PathBuf,
    boards: BoardSaves,
    voyage: VoyageSaves,
    story_file: Store<Save>,
    records_file: Store<Records>,
    /// The story as this game last left it. Whatever else the file holds was written by another copy of the game.
    own: Option<Save>,
    /// The current game's progress when it began or was last saved.
    seen: Progress,
}

/// Returns the local date as YYYYMMDD.
pub(crate) fn today() -> u32 {
    let now = chrono::Local::now();
    now.year().unsigned_abs() * 10_000 + now.month() * 100 + now.day()
}

impl SaveManager {
    /// Opens the saves of the player who was chosen last.
    pub fn open(data: &Path, toasts: &mut Toasts) -> Self {
        let (players, notice) = Store::<Players>::new(data).load();
        notice.into_iter().for_each(|notice| toasts.warn(notice));
        Self::open_for(players.unwrap_or_default().chosen.clamp(1, PLAYERS) - 1, data, toasts)
    }

    fn open_for(player: usize, root: &Path, toasts: &mut Toasts) -> Self {
        let data = &folder_of(root, player);
        let standing = |other: usize| {
            if other == player { Standing::New } else { Standing::read(&folder_of(root, other)) }
        };
        let (story_file, records_file) = (Store::new(data), Store::new(data));
        let ((save, about_save), (records, about_records)) =
            (story_file.load(), records_file.load());
        about_save.into_iter().chain(about_records).for_each(|notice| toasts.warn(notice));
        Self {
            player,
            others: std::array::from_fn(standing),
            data: root.into(),
            own: save.clone(),
            save,
            records: records.unwrap_or_default(),
            boards: BoardSaves::open(data, toasts),
            voyage: VoyageSaves::open(data, toasts),
            story_file,
            records_file,
            seen: Progress::default(),
        }
    }

    /// Writes all that waits, and goes on with the saves of `player`. If that write fails, the player stays who they were.
    pub fn choose_player(
        &mut self,
        player: usize,
        game: &mut Game,
        toasts: &mut Toasts,
    ) -> Result<()> {
        self.flush(Attempt::Last, game)?;
        *self = Self::open_for(player, &self.data.clone(), toasts);
        Store::<Players>::new(&self.data).update(|players| players.chosen = player + 1)
    }

    pub fn standings(&self) -> [Standing; PLAYERS] {
        let mut all = self.others;
        all[self.player] = Standing::of(self.save.as_ref(), Some(&self.voyage.progress));
        all
    }

    /// Says whether this player has never saved a story or a voyage, or solved a board.
    pub fn is_first_start(&self) -> bool {
        self.standings()[self.player] == Standing::New && self.boards.progress.best.is_empty()
    }

    /// Returns the best time on each course that has one, by the course's id.
    pub fn best_times(&self, toasts: &mut Toasts) -> BTreeMap<String, f32> {
        let home = self.records.time_trial.clone().map(|run| (courses::HOME.to_owned(), run));
        let runs = self.voyage.records(toasts).into_iter().chain(home);
        runs.filter_map(|(id, run)| Some((id, run.seconds()?))).collect()
    }

    pub fn put_voyage_aside(&mut self) -> Result<()> {
        self.voyage.put_aside()
    }

    /// Hands a game that has just begun what is stored for it. Only a player's game gets the solved boards and the
    /// voyage's progress.
    pub fn begin_game(&mut self, game: &mut Game, is_played: bool, toasts: &mut Toasts) {
        let today = today();
        if let Some(boards) = game.boards_mut().filter(|_| is_played) {
            boards.resume(self.boards.progress.clone(), today);
        }
        if let Some(voyage) = game.voyage_mut() {
            voyage.take_records(self.voyage.records(toasts));
            if is_played && !voyage.is_race_only {
                game.resume_voyage(self.voyage.progress.clone(), today);
            }
        }
        (self.seen, self.own) = (game.progress(), self.save.clone());
        if let Some(home) = game.home_mut() {
            home.race.set_best(self.records.time_trial.clone());
            let society = &self.voyage.progress.society;
            let code = society.left_board.as_ref().filter(|_| society.has_left_keepers);
            home.traces.iter_mut().for_each(|traces| {
                traces.left_board = code.and_then(|code| Board::from_code(code).ok())
            });
        }
    }

    /// Returns the voyage's progress, if a voyage was played after the story was last saved.
    pub fn latest_voyage(&self) -> Option<&VoyageProgress> {
        let is_latest = self.save.is_none() || self.voyage.modified() >= self.story_file.modified();
        Some(&self.voyage.progress).filter(|progress| progress.whereabouts.is_some() && is_latest)
    }

    /// Notes the voyage's progress. A board that is solved on a voyage counts as solved in the book too.
    fn watch_voyage(&mut self, progress: &VoyageProgress) {
        if progress.boards.best != self.voyage.progress.boards.best {
            let mut book = self.boards.progress.clone();
            book.add_solved(&progress.boards);
            self.boards.watch(&book);
        }
        self.voyage.watch(progress);
    }

    /// Queues whatever `game` has achieved. Call it before the game's events are taken away.
    pub fn watch(&mut self, game: &Game, seed: u64) {
        for (_, event) in &game.queue.events {
            match (event, game.home().and_then(|home| home.race.trial.as_ref())) {
                (&Event::RunEnded { score, metres }, _) => {
                    let date = chrono::Local::now().format("%Y-%m-%d").to_string();
                    self.add_record(move |records| {
                        records.sky_run.push(Score { points: score, metres, date: date.clone() });
                        records.sky_run.sort_by_key(|score| Reverse((score.points, score.metres)));
                        records.sky_run.truncate(KEPT_SCORES);
                    })
                }
                (Event::TrialFinished { .. }, Some(trial)) => {
                    let run = trial.run.clone();
                    self.add_record(move |records| {
                        if run.beats(records.time_trial.as_ref()) {
                            records.time_trial = Some(run.clone());
                        }
                    })
                }
                (Event::TrialFinished { .. }, None) => {
                    game.voyage().inspect(|voyage| self.voyage.add_records(voyage.records.clone()));
                }
                _ => {}
            }
        }
        game.boards().inspect(|boards| self.boards.watch(&boards.progress));
        game.voyage()
            .filter(|voyage| !voyage.is_race_only)
            .inspect(|voyage| self.watch_voyage(&voyage.progress));
        let progress = game.progress();
        let before = std::mem::replace(&mut self.seen, progress.clone());
        // A new story takes the place of the saved one only once it has solved something.
        let has_begun = !progress.solved.is_empty()
            || self
                .own
                .as_ref()
                .is_none_or(|save| save.seed == seed && save.progress.solved == before.solved);
        if game.mode == Mode::Story && progress != before && has_begun {
            let after = self.save.insert(Save { seed, progress }).clone();
            let before = self.own.replace(after.clone()).unwrap_or_default();
            self.story_file.change(move |stored| stored.merge(&before, &after));
        }
    }

    fn add_record(&mut self, change: impl Fn(&mut Records) + Send + Sync + 'static) {
        change(&mut self.records);
        self.records_file.change(change);
    }

    /// Writes the changes that wait, and tells `game` once the story is on the disk.
    pub fn flush(&mut self, attempt: Attempt, game: &mut Game) -> Result<()> {
        // Another copy of the game may have added to either file meanwhile.
        let story = self.story_file.flush(attempt).map(|written| {
            if written.is_some() {
                game.queue.push_event(Event::Saved);
                self.save = written;
            }
        });
        let records = self.records_file.flush(attempt).map(|written| {
            written.into_iter().for_each(|records| self.records = records);
        });
        story.and(records).and(self.boards.flush(attempt)).and(self.voyage.flush(attempt))
    }
}
