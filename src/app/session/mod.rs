//! One game, and whoever is playing it.

pub(crate) mod event_log;
pub(crate) mod recent;
pub(crate) mod replay;
#[cfg(test)]
mod tests;
pub(crate) mod ticker;

use std::path::Path;
use std::time::Duration;

use anyhow::{Result, bail, ensure};

use self::replay::{Beginning, Recorder, Replay, Step};
use self::ticker::Ticker;
use crate::assets::files;
use crate::game::autopilot::Autopilot;
use crate::game::autopilot::assist::FlightAssist;
use crate::game::camera::Camera;
use crate::game::input::{Action, Input};
use crate::game::lead::Lead;
use crate::game::levels::Levels;
use crate::game::snapshot::Snapshot;
use crate::game::{Roaming, TICK, TICKS_PER_SECOND};

/// The game time after which a demo gives up. It is several times what the autopilot needs.
const PATIENCE_SECONDS: u64 = 2 * 60 * 60;

pub(crate) enum Driver {
    Player,
    /// Nobody plays: the island idles behind the title screen.
    Nobody,
    Autopilot(Box<Autopilot>),
    Replay(Box<Replay>),
}

pub(crate) struct Session {
    pub ticker: Ticker,
    pub seed: u64,
    pub driver: Driver,
    pub assist: Option<FlightAssist>,
    recorder: Option<Recorder>,
    /// What the player's mouse did in the last tick.
    last_lead: Lead,
    is_over: bool,
    /// The free camera of someone who watches a replay or a demo, which stands still meanwhile.
    onlooker: Roaming,
}

impl Session {
    pub fn new(
        levels: Levels,
        beginning: Beginning,
        driver: Driver,
        record: Option<&Path>,
    ) -> Result<Self> {
        if let Some(path) = record.filter(|path| files::is_foreign(path, replay::MARK)) {
            bail!("{} is not a replay; choose another --record", path.display());
        }
        let recorder = record.map(|path| Recorder::create(path, &beginning)).transpose()?;
        Ok(Self {
            ticker: Ticker::new(beginning.game(levels)),
            seed: beginning.seed,
            driver,
            assist: None,
            recorder,
            last_lead: Lead::default(),
            is_over: false,
            onlooker: Roaming::default(),
        })
    }

    pub fn is_played(&self) -> bool {
        matches!(self.driver, Driver::Player)
    }

    /// Returns how far a player has gone into the well, from 0 to 1, once it is open.
    pub fn depth_in_well(&self) -> Option<f32> {
        self.ticker.game.home()?.depth_in_well().filter(|_| self.is_played())
    }

    /// Says whether a demo or a replay has come to its end.
    pub fn is_over(&self) -> bool {
        self.is_over
    }

    /// Runs the ticks that fall within `elapsed`. `player` is asked for each tick's input, even when that is not used.
    pub fn advance(&mut self, elapsed: Duration, mut player: impl FnMut() -> Input) {
        self.ticker.advance_while(elapsed, |game| {
            if let Some(camera) = self.onlooker.camera {
                self.onlooker.tick(&player(), camera);
                return true;
            }
            let has_given_up = game.queue.tick > PATIENCE_SECONDS * u64::from(TICKS_PER_SECOND);
            let step = match (player(), &mut self.driver) {
                (input, Driver::Player) => {
                    let assisted = self.assist.as_mut().map(|assist| assist.apply(input, game));
                    self.last_lead = game.lead(&input);
                    Some(Step::Input(assisted.unwrap_or(input)))
                }
                (_, Driver::Nobody) => Some(Step::Input(Input::default())),
                (_, Driver::Autopilot(autopilot)) => (!autopilot.is_done(game) && !has_given_up)
                    .then(|| Step::Input(autopilot.input(game))),
                (_, Driver::Replay(replay)) => replay.step(game),
            };
            self.is_over = step.is_none();
            match (step, &mut self.recorder) {
                (Some(step), Some(recorder)) => recorder.take(step, game),
                (Some(step), None) => step.apply(game),
                (None, _) => {}
            }
            !self.is_over
        });
    }

    /// Pauses a player's game with a free camera, or lets it go on. The change takes a tick of its own, which
    /// is recorded, since a replay must pause at the same tick to stay true.
    pub fn set_paused(&mut self, is_paused: bool) {
        if !self.is_played() {
            self.onlooker.camera =
                is_paused.then(|| Camera { roll: 0.0, ..self.ticker.snapshot().camera });
        } else if self.ticker.game.is_paused() != is_paused {
            let mut input = Some(Input::default().pressing(Action::Roam));
            self.advance(TICK, || input.take().unwrap_or_default());
        }
    }

    /// Says whether the world stands still under a free camera.
    pub fn is_paused(&self) -> bool {
        self.ticker.game.is_paused() || self.onlooker.camera.is_some()
    }

    /// Returns the snapshot of this moment, with the view turned by all the player's movement so far. `waiting` is the
    /// input that no tick has taken yet.
    pub fn snapshot(&self, waiting: &Input) -> Snapshot {
        let mut snapshot = self.ticker.snapshot();
        if self.is_played() {
            snapshot.add_lead(self.last_lead, self.ticker.unshown_share());
            snapshot.add_lead(self.ticker.game.lead(waiting), 1.0);
        }
        snapshot.camera = self.onlooker.camera.unwrap_or(snapshot.camera);
        snapshot
    }

    /// Ends the game. Fails if a recording could not be written, or if the autopilot has not won.
    pub fn finish(self) -> Result<()> {
        self.recorder.map(Recorder::finish).transpose()?;
        let game = &self.ticker.game;
        ensure!(
            !matches!(&self.driver, Driver::Autopilot(autopilot) if !autopilot.is_done(game)),
            "the autopilot had not won at tick {}",
            game.queue.tick
        );
        Ok(())
    }
}
