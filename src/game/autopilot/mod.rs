//! The bot that plays demos and tests. It sees the game, but can only answer with an [`Input`].

pub(crate) mod assist;
mod boards;
mod errands;
mod explorer;
pub(crate) mod sky_run;
mod things;
pub(crate) mod voyage;

use self::explorer::Explorer;
use crate::game::common::event::EventQueue;
use crate::game::common::input::{Action, Input};
use crate::game::common::puzzle::Puzzle;
use crate::game::common::time::TICK_SECONDS;
use crate::game::flying::flight::{Flight, STEERING_GAIN};
use crate::game::flying::sky_run::lane::OrbKind;
use crate::game::modes::home::HomeMode;
use crate::game::modes::home::phase::{BOARDING_DISTANCE, Phase};
use crate::game::on_foot::navigator::{Route, now_and_then};
use crate::game::riddles::riddle::Memory;
use crate::game::riddles::set::Slot;
use crate::game::state::Game;
use crate::geometry::math::{Vec3, heading, vec2, wrap_angle, yaw_and_pitch};

/// The fastest mouse movement that the autopilot makes in flight, in rad/s.
const STEERING_RATE: f32 = 2.5;
/// A ring nearer than this many metres is out of reach if it is more than [`WIDEST_APPROACH`] off the flight path.
const TURNING_ROOM: f32 = 50.0;
/// The widest angle off the flight path at which a near ring can still be reached, in radians.
const WIDEST_APPROACH: f32 = 1.1;

#[derive(Default)]
pub(crate) struct Autopilot {
    /// The seed that sets the order of the riddles, unless `first` names one to come first.
    seed: u64,
    first: Option<Puzzle>,
    /// Whether the autopilot skips cinematics. Otherwise it watches them, as a new player would.
    skips_cinematics: bool,
    route: Route,
    memory: Memory,
    boards: boards::Plan,
    way: things::Way,
    /// This is set if the autopilot goes on after the voyage's ending, until it has found everything.
    explorer: Option<Explorer>,
}

impl Autopilot {
    /// Makes an autopilot. Six seeds in a row take the three riddles in all six orders.
    pub fn new(seed: u64) -> Self {
        Self { seed, ..Self::default() }
    }

    pub fn finding_all(self) -> Self {
        Self { explorer: Some(Explorer::default()), ..self }
    }

    /// Says whether the autopilot has done all that it set out to do.
    pub fn is_done(&self, game: &Game) -> bool {
        game.has_won()
            && game.voyage().filter(|_| self.explorer.is_some()).is_none_or(explorer::is_done)
    }

    pub fn starting_with(puzzle: Puzzle) -> Self {
        Self { first: Some(puzzle), skips_cinematics: true, ..Self::default() }
    }

    pub fn input(&mut self, game: &Game) -> Input {
        let queue = &game.queue;
        if game.is_paused() {
            Input::default().pressing(Action::Roam)
        } else if let Some(home) = game.home() {
            self.at_home(home, queue)
        } else if let Some(book) = game.boards() {
            match book.is_book_open() {
                true => now_and_then(queue, Action::Skip),
                false => self.boards.input(&book.play, queue),
            }
        } else if let Some(voyage) = game.voyage() {
            match (voyage.board(), self.explorer.as_mut().filter(|_| game.has_won())) {
                (Some(board), _) => self.boards.input(&board.play, queue),
                _ if let Some(editor) = voyage.editor() => {
                    errands::make_board(editor, &mut self.boards, queue)
                }
                (None, Some(explorer)) => explorer.input(voyage, queue),
                (None, None) => voyage::input(voyage, &mut self.way, queue),
            }
        } else {
            Input::default()
        }
    }

    fn at_home(&mut self, home: &HomeMode, queue: &EventQueue) -> Input {
        match &home.phase {
            Phase::OnFoot => match home.cinematic {
                Some(scene) if self.skips_cinematics || scene.is_ending() => {
                    self.on_foot(home, queue).pressing(Action::Skip)
                }
                Some(_) => Input::default(),
                None => self.on_foot(home, queue),
            },
            Phase::Flying(flight) => {
                let input = home
                    .race
                    .next_ring()
                    .map_or(Input::default(), |ring| fly_to_ring(flight, ring));
                if home.race.trial.is_some() { input.holding(Action::Forward) } else { input }
            }
            Phase::SkyRun(run) if run.ended.is_some() => now_and_then(queue, Action::Start),
            Phase::SkyRun(run) => sky_run::toward(run, OrbKind::Score),
            Phase::InHangar(_) => now_and_then(queue, Action::SwitchTravel),
            Phase::Watching(_) => Input::default(),
        }
    }

    fn next_riddle<'a>(&self, home: &'a HomeMode) -> Option<&'a Slot> {
        let mut order: Vec<&Slot> = home.riddles.slots.iter().collect();
        let first = order.iter().position(|slot| Some(slot.site.puzzle) == self.first);
        let by_seed = self.seed.checked_rem(order.len() as u64)? as usize;
        order.rotate_left(first.unwrap_or(by_seed));
        if self.seed % 2 == 1 {
            order[1..].reverse();
        }
        order.into_iter().find(|slot| slot.is_played && !slot.is_solved())
    }

    fn on_foot(&mut self, home: &HomeMode, queue: &EventQueue) -> Input {
        let next = self.next_riddle(home).map(|slot| &slot.riddle);
        let has_stray_cursor = home.riddles.cursor() != next.and_then(|riddle| riddle.cursor());
        let navigator = &mut home.navigator(queue, &mut self.route);
        match next {
            _ if home.walker.awake < 1.0 => Input::default(),
            _ if has_stray_cursor => Input::default().pressing(Action::Cursor),
            Some(riddle) => riddle.autopilot(navigator, &mut self.memory),
            None => navigator
                .walk(home.world.landmarks.wreck, BOARDING_DISTANCE - 0.2, &[])
                .unwrap_or_default(),
        }
    }
}

fn fly_to_ring(flight: &Flight, ring: Vec3) -> Input {
    let (flyer, to_ring) = (&flight.flyer, ring - flight.flyer.position);
    // A ring within the turning circle would be circled for ever: first fly on, to make room.
    if to_ring.norm() < TURNING_ROOM && to_ring.angle(&flyer.velocity) > WIDEST_APPROACH {
        return steer(flight, flyer.position + heading(flyer.yaw, 0.0));
    }
    // Aiming past the ring by as much as the path is off it makes up for the aeroplane's lag.
    steer(flight, flyer.position + to_ring.normalize() * 1.6 - flyer.velocity.normalize() * 0.6)
}

/// Returns the input whose mouse movement brings the aim toward `target`.
pub(crate) fn steer(flight: &Flight, target: Vec3) -> Input {
    let (yaw, pitch) = yaw_and_pitch(target - flight.flyer.position);
    let gap = vec2(wrap_angle(yaw - flight.aim.x), pitch - flight.aim.y);
    let look = (gap / STEERING_GAIN).cap_magnitude(STEERING_RATE * TICK_SECONDS);
    Input { look, ..Input::default() }
}
