//! Plays a game up to a view, and on from there.

use std::sync::Arc;

use anyhow::{Result, ensure};

use super::View;
use crate::game::airframe::Airframe;
use crate::game::autopilot::{Autopilot, legs};
use crate::game::camera::Camera;
use crate::game::input::{Action, Input};
use crate::game::phase::Phase;
use crate::game::snapshot::Snapshot;
use crate::game::world::World;
use crate::game::{Game, TICKS_PER_SECOND};
use crate::geometry::math::Vec2;

/// No view takes this much play to reach.
const PATIENCE_SECONDS: u32 = 3600;

pub(crate) struct Director {
    pub game: Game,
    autopilot: Autopilot,
    camera: fn(&Game) -> Camera,
}

impl Director {
    pub fn stage(view: &View, world: Arc<World>, seed: u64, airframe: Airframe) -> Result<Self> {
        let mut game = Game { hour: view.hour, ..Game::new(world, view.mode, seed) };
        game.refit(airframe);
        let mut director =
            Self { game, autopilot: Autopilot::starting_with(view.first), camera: view.camera };
        (view.script)(&mut director)?;
        Ok(director)
    }

    pub fn snapshot(&self) -> Snapshot {
        let mut snapshot = self.game.snapshot();
        snapshot.camera = (self.camera)(&self.game);
        snapshot
    }

    /// Lets time pass. On foot the player stands; in the air the autopilot flies on.
    pub fn wait(&mut self, seconds: f32) {
        for _ in 0..(seconds * TICKS_PER_SECOND as f32).round() as u32 {
            let on_foot = matches!(self.game.phase, Phase::OnFoot | Phase::InHangar(_));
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

    pub(super) fn stroll_to(&mut self, place: Vec2) -> Result<()> {
        let arrived = |game: &Game| (game.walker.feet.xz() - place).norm() < 1.0;
        self.steer_until(|_, game| legs::head_for(game, place).holding(Action::Forward), arrived)
    }

    pub(super) fn steer_until(
        &mut self,
        input: impl Fn(&mut Autopilot, &Game) -> Input,
        reached: impl Fn(&Game) -> bool,
    ) -> Result<()> {
        let deadline = self.game.outbox.tick + u64::from(PATIENCE_SECONDS * TICKS_PER_SECOND);
        while !reached(&self.game) {
            ensure!(self.game.outbox.tick < deadline, "the autopilot did not reach the view");
            let input = input(&mut self.autopilot, &self.game);
            self.game.tick(&input);
        }
        Ok(())
    }
}
