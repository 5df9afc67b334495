//! Whole games, played by input alone.

mod aeroplane;
mod board_editor;
mod board_history;
mod boards;
mod cinematics;
mod classic;
pub(crate) mod courses;
mod flying;
mod guidance;
mod islanders;
pub(crate) mod land_riddles;
mod moves;
mod on_foot;
mod story;
pub(crate) mod things;
mod voyage;
mod voyage_ashore;
pub(crate) mod worlds;

use std::sync::{Arc, LazyLock};

use crate::game::autopilot::Autopilot;
use crate::game::common::event::Event;
use crate::game::common::input::{Action, Input};
use crate::game::common::mode::Mode;
use crate::game::common::puzzle::Puzzle;
use crate::game::common::time::TICKS_PER_SECOND;
use crate::game::far_sea::FarSea;
use crate::game::levels::Levels;
use crate::game::modes::home::HomeMode;
use crate::game::riddles::riddle::RiddleState;
use crate::game::snapshot::advice::Advice;
use crate::game::state::Game;
use crate::game::world::World;
use crate::game::world::hall::HallSpace;
use crate::game::world::site::Site;
use crate::geometry::math::{Vec2, Vec3};

/// All tests share the levels, which are slow to build.
static LEVELS: LazyLock<Levels> = LazyLock::new(|| Levels::load(Default::default()).unwrap());

pub(crate) fn levels() -> Levels {
    LEVELS.clone()
}

pub(crate) fn world() -> Arc<World> {
    LEVELS.home.clone()
}

pub(crate) fn far_sea() -> &'static FarSea {
    LEVELS.far.get()
}

impl Game {
    pub(crate) fn at_home_mut(&mut self) -> &mut HomeMode {
        self.home_mut().unwrap()
    }

    pub(crate) fn advice(&self) -> Advice {
        self.snapshot().advice
    }

    fn goal(&self) -> Option<Vec3> {
        self.snapshot().goal
    }
}

const PUZZLES: [Puzzle; 3] = [Puzzle::Desert, Puzzle::Grove, Puzzle::Hall];

pub(crate) fn site(puzzle: Puzzle) -> Site {
    world().sites.iter().find(|site| site.puzzle == puzzle).unwrap().clone()
}

fn hall_space() -> HallSpace {
    world().terrain.hall().unwrap()
}

fn state_of(game: &Game, puzzle: Puzzle) -> RiddleState {
    game.at_home()
        .riddles
        .slots
        .iter()
        .find(|slot| slot.site.puzzle == puzzle)
        .unwrap()
        .riddle
        .state()
}

/// Returns a classic game, with the player up and awake.
pub(crate) fn awake(seed: u64) -> Game {
    let mut game = Game::new(levels(), Mode::Classic, seed);
    press(&mut game, Action::Skip);
    game
}

/// Returns a story, with the player in the hall and its riddle started.
pub(crate) fn in_hall(seed: u64) -> Game {
    story::playing(seed, Puzzle::Hall, hall_space().on_map(Vec2::y() * 4.0))
}

fn press(game: &mut Game, action: Action) {
    game.tick(&Input::default().pressing(action));
}

fn hold(game: &mut Game, input: Input, seconds: f32) {
    (0..(seconds * TICKS_PER_SECOND as f32) as u32).for_each(|_| game.tick(&input));
}

#[track_caller]
fn drive_until(
    game: &mut Game,
    mut input: impl FnMut(&Game) -> Input,
    done: impl Fn(&Game) -> bool,
) {
    let deadline = game.queue.tick + u64::from(2400 * TICKS_PER_SECOND);
    while !done(game) {
        assert!(
            game.queue.tick < deadline,
            "stuck at {:?}: {:?}",
            game.snapshot().feet,
            game.advice()
        );
        let next = input(game);
        game.tick(&next);
        game.queue.effects.clear();
    }
}

#[track_caller]
pub(crate) fn autopilot_until(game: &mut Game, done: impl Fn(&Game) -> bool) {
    let mut autopilot = Autopilot::new(0);
    drive_until(game, |game| autopilot.input(game), done);
}

fn count(game: &Game, wanted: impl Fn(&Event) -> bool) -> usize {
    game.queue.events.iter().filter(|(_, event)| wanted(event)).count()
}
