//! Plays a game up to a view, and on from there.

use anyhow::{Result, ensure};

use super::NamedView;
use crate::game::aircraft::airframe::Airframe;
use crate::game::autopilot::Autopilot;
use crate::game::common::camera::Camera;
use crate::game::common::input::{Action, Input};
use crate::game::common::time::TICKS_PER_SECOND;
use crate::game::levels::Levels;
use crate::game::modes::home::phase::Phase;
use crate::game::on_foot::navigator::head_for;
use crate::game::snapshot::Snapshot;
use crate::game::state::Game;
use crate::geometry::math::Vec2;

/// The time of play after which reaching a view fails. No view takes this long.
const TIMEOUT_SECONDS: u32 = 3600;

pub(crate) struct ViewRunner {
    pub game: Game,
    autopilot: Autopilot,
    camera: fn(&Game) -> Camera,
}

impl ViewRunner {
    pub fn new(view: &NamedView, levels: Levels, seed: u64, airframe: Airframe) -> Result<Self> {
        let mut game = Game::new(levels, view.mode, seed);
        game.hour = view.hour;
        game.refit(airframe);
        let mut runner =
            Self { game, autopilot: Autopilot::starting_with(view.first), camera: view.camera };
        (view.script)(&mut runner)?;
        Ok(runner)
    }

    pub fn snapshot(&self) -> Snapshot {
        let mut snapshot = self.game.snapshot();
        snapshot.camera = (self.camera)(&self.game);
        snapshot
    }

    /// Lets time pass. On foot the player stands; in the air the autopilot flies on.
    pub fn wait(&mut self, seconds: f32) {
        for _ in 0..(seconds * TICKS_PER_SECOND as f32).round() as u32 {
            let phase = self.game.home().map(|home| &home.phase);
            let on_foot = matches!(phase, None | Some(Phase::OnFoot | Phase::InHangar(_)));
            let input = if on_foot { Input::default() } else { self.autopilot.input(&self.game) };
            self.game.tick(&input);
        }
    }

    pub(super) fn press(&mut self, action: Action) {
        self.game.tick(&Input::default().pressing(action));
    }

    pub(super) fn play_until(&mut self, reached: impl Fn(&Game) -> bool) -> Result<()> {
        self.steer_until(Autopilot::input, reached)
    }

    pub(super) fn walk_to(&mut self, place: Vec2) -> Result<()> {
        let arrived = |game: &Game| (game.at_home().walker.feet.xz() - place).norm() < 1.0;
        self.steer_until(
            |_, game| head_for(&game.at_home().walker, place).holding(Action::Forward),
            arrived,
        )
    }

    pub(super) fn steer_until(
        &mut self,
        input: impl Fn(&mut Autopilot, &Game) -> Input,
        reached: impl Fn(&Game) -> bool,
    ) -> Result<()> {
        let deadline = self.game.queue.tick + u64::from(TIMEOUT_SECONDS * TICKS_PER_SECOND);
        while !reached(&self.game) {
            ensure!(self.game.queue.tick < deadline, "the autopilot did not reach the view");
            let input = input(&mut self.autopilot, &self.game);
            self.game.tick(&input);
        }
        Ok(())
    }
}
