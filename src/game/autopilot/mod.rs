//! A player made of code. It sees the game, but can only answer with an [`Input`].

pub(crate) mod desert;
mod grove;
mod hall;
pub(crate) mod navigator;
mod route;
pub(crate) mod sky_run;

use self::desert::PillarSolver;
use self::hall::TumblerSolver;
use self::navigator::Navigator;
use crate::game::common::input::{Action, Input};
use crate::game::common::time::TICK_SECONDS;
use crate::game::flying::flight::{Flight, STEERING_GAIN};
use crate::game::flying::rings::ring_centre;
use crate::game::flying::sky_run::lane::OrbKind;
use crate::game::riddles::set::RiddleState;
use crate::game::state::Game;
use crate::game::state::phase::{BOARDING_DISTANCE, Phase};
use crate::game::world::{Puzzle, WRECK_PLACE};
use crate::geometry::math::{Vec3, heading, vec2, wrap_angle, yaw_and_pitch};

/// rad/s of mouse movement in flight.
const STEERING_RATE: f32 = 2.5;
/// Metres and radians: nearer than the first, a ring farther off the path than the second is missed.
const TURNING_ROOM: f32 = 50.0;
const WIDEST_APPROACH: f32 = 1.1;

#[derive(Debug)]
pub(crate) struct Autopilot {
    /// In which it takes the riddles.
    order: [Puzzle; 3],
    porter: TumblerSolver,
    navigator: Navigator,
    watcher: PillarSolver,
}

impl Autopilot {
    /// Six seeds in a row take the riddles in all six orders.
    pub fn new(seed: u64) -> Self {
        let mut order = Puzzle::ALL;
        order.rotate_left((seed % 3) as usize);
        if seed % 2 == 1 {
            order.swap(1, 2);
        }
        Self {
            order,
            porter: TumblerSolver::default(),
            navigator: Navigator::default(),
            watcher: PillarSolver::default(),
        }
    }

    pub fn starting_with(puzzle: Puzzle) -> Self {
        let mut autopilot = Self::new(0);
        autopilot.order.rotate_left(puzzle as usize);
        autopilot
    }

    pub fn input(&mut self, game: &Game) -> Input {
        match &game.phase {
            _ if game.is_paused() => Input::default().pressing(Action::Roam),
            Phase::OnFoot => self.on_foot(game),
            Phase::Flying(flight) => {
                let input =
                    game.course.next().map_or(Input::default(), |ring| fly_to_ring(flight, ring));
                if game.trial.is_some() { input.holding(Action::Forward) } else { input }
            }
            Phase::SkyRun(run) if run.ended.is_some() => now_and_then(game, Action::Start),
            Phase::SkyRun(run) => sky_run::toward(run, OrbKind::Score),
            Phase::InHangar(_) => now_and_then(game, Action::SwitchTravel),
            Phase::Watching { .. } => Input::default(),
        }
    }

    fn on_foot(&mut self, game: &Game) -> Input {
        let wanted = |puzzle: &Puzzle| {
            game.mode.puzzles().contains(puzzle)
                && game.riddles.level(*puzzle) != RiddleState::Success
        };
        let navigator = &mut self.navigator;
        match self.order.into_iter().find(wanted) {
            _ if game.walker.awake < 1.0 => Input::default(),
            Some(Puzzle::Hall) if game.riddles.hall.level == RiddleState::Play => {
                self.porter.input(game, navigator)
            }
            _ if game.riddles.hall.picker.cursor.is_some() => {
                Input::default().pressing(Action::Cursor)
            }
            None => {
                navigator.walk(game, WRECK_PLACE, BOARDING_DISTANCE - 0.2, &[]).unwrap_or_default()
            }
            Some(Puzzle::Desert) => self.watcher.input(game, navigator),
            Some(Puzzle::Grove) if game.riddles.grove.level == RiddleState::Play => {
                grove::input(game, navigator)
            }
            Some(puzzle) => navigator
                .walk(game, puzzle.viewpoint(), 1.0, &[])
                .unwrap_or(Input::default().pressing(Action::Start)),
        }
    }
}

/// Presses a key about as often as a finger would.
fn now_and_then(game: &Game, action: Action) -> Input {
    if game.queue.every(70) { Input::default().pressing(action) } else { Input::default() }
}

fn fly_to_ring(flight: &Flight, ring: usize) -> Input {
    let (flyer, to_ring) = (&flight.flyer, ring_centre(ring) - flight.flyer.position);
    // A ring within the turning circle would be circled for ever: first fly on, to make room.
    if to_ring.norm() < TURNING_ROOM && to_ring.angle(&flyer.velocity) > WIDEST_APPROACH {
        return steer(flight, flyer.position + heading(flyer.yaw, 0.0));
    }
    // Aiming past the ring by as much as the path is off it makes up for the aeroplane's lag.
    steer(flight, flyer.position + to_ring.normalize() * 1.6 - flyer.velocity.normalize() * 0.6)
}

/// The mouse movement that brings the aim toward `target`.
pub(crate) fn steer(flight: &Flight, target: Vec3) -> Input {
    let (yaw, pitch) = yaw_and_pitch(target - flight.flyer.position);
    let gap = vec2(wrap_angle(yaw - flight.aim.x), pitch - flight.aim.y);
    let look = (gap / STEERING_GAIN).cap_magnitude(STEERING_RATE * TICK_SECONDS);
    Input { look, ..Input::default() }
}
