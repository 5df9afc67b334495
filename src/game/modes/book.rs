//! The mode `boards`: the book of boards, on open water in the home sea.

use std::sync::Arc;

use rand::SeedableRng;

use super::{GameMode, InputStyle, Shared};
use crate::game::aircraft::airframe::Airframe;
use crate::game::aircraft::repair::Aircraft;
use crate::game::board_mode::BoardMode;
use crate::game::common::Random;
use crate::game::common::camera::Camera;
use crate::game::common::input::Input;
use crate::game::common::mode::Mode;
use crate::game::common::rules::Rules;
use crate::game::levels::Levels;
use crate::game::riddles::set::Riddles;
use crate::game::snapshot::advice::Advice;
use crate::game::snapshot::{HomeScene, ModeScene, Snapshot};
use crate::game::world::World;

pub(crate) struct BookMode {
    pub boards: BoardMode,
    world: Arc<World>,
    /// The riddles are only scenery here, and never tick.
    riddles: Riddles,
    /// The wreck smokes in the distance.
    wreck: Aircraft,
}

impl BookMode {
    pub(super) fn new(world: Arc<World>, seed: u64, rules: Rules) -> Self {
        Self {
            boards: BoardMode::new(),
            riddles: Riddles::new(&world, Mode::Boards, rules, &mut Random::seed_from_u64(seed)),
            wreck: Aircraft::wrecked(&world, Airframe::default()),
            world,
        }
    }
}

impl GameMode for BookMode {
    fn tick(&mut self, input: &Input, shared: &mut Shared) {
        if self.boards.tick(input, shared.queue) {
            shared.cuts.fade_in();
        }
        *shared.hour = self.boards.hour;
        self.wreck.tick([false; 3], self.riddles.prize_seats(&self.world), None, shared.queue);
    }

    fn camera(&self, _: f32) -> Camera {
        self.boards.camera()
    }

    fn snapshot(&self, seconds: f32) -> Snapshot {
        let home = Box::new(HomeScene {
            round: 0,
            pushables: self.world.pushables.clone(),
            riddles: self.riddles.snapshot(None, seconds),
            dome: 1.0,
            rings: vec![0.0; self.world.course.rings.len()],
            sky_run: None,
            traces: None,
            cinematic: None,
        });
        let mode = ModeScene::Book { home, board: Box::new(self.boards.scene()) };
        let wreck = self.wreck.pose(None, seconds);
        Snapshot::plain(&self.world, self.boards.camera(), wreck, Advice::Boards, mode)
    }

    fn input_style(&self) -> InputStyle {
        InputStyle::Stepping
    }

    fn has_won(&self) -> bool {
        self.boards.is_finished()
    }

    fn refit(&mut self, airframe: Airframe) {
        self.wreck.airframe = airframe;
    }

    fn replace_levels(&mut self, levels: &Levels, _: &mut Shared) {
        self.world = levels.home.clone();
        self.boards.reopen_if_edited();
    }
}
