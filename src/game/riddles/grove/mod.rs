//! The grove's riddle: a seed is fetched in winter, roots in spring, grows in summer, and bears
//! the wing in autumn. The seasons always come round. With its second step, only the thaw frees the seed, and
//! only a floating log gets it ashore.

mod advice;
pub(crate) mod log;
pub(crate) mod scene;
mod solver;

use std::rc::Rc;

use self::log::Log;
use super::riddle::{Memory, Riddle, RiddleScene, RiddleState, Setup, Teleport, Tick};
use crate::game::aircraft::repair::PrizeSeat;
use crate::game::common::event::{EffectKind, Event, EventQueue, Season};
use crate::game::common::guidance::Tip;
use crate::game::common::input::{Action, Input};
use crate::game::common::puzzle::Puzzle;
use crate::game::common::time::TICK_SECONDS;
use crate::game::on_foot::colliders::Solids;
use crate::game::on_foot::navigator::Navigator;
use crate::game::world::island::{LEDGE_LEVEL, POND_LEVEL};
use crate::game::world::site::Site;
use crate::geometry::bounds::Circle;
use crate::geometry::math::{UP, Vec2, Vec3, Vec4, lift, move_toward};
use crate::geometry::transform::Transform;

const TURNING_SECONDS: f32 = 1.6;
const HINT_SEASON_SECONDS: f32 = 4.0;
/// How long the player is told that the seed has gone back to its rock.
const LOSS_SECONDS: f32 = 5.0;
const SPROUTING_SECONDS: f32 = 1.5;
const GROWING_SECONDS: f32 = 7.0;
const RIPENING_SECONDS: f32 = 3.2;
/// The tree grows so many times faster where the riddle has its second step, which takes the time instead.
const HASTE: f32 = 2.2;
/// The share of the tree's growth that it gains on sprouting, without waiting for summer.
pub(crate) const SPROUT: f32 = 0.45;
/// The ripeness at which the fruit lets go and begins to fall.
pub(super) const HANGING: f32 = 0.72;
/// The player takes the seed from within this many metres.
const SEED_REACH: f32 = 1.1;
/// The player takes the fruit from within this many metres.
const FRUIT_REACH: f32 = 1.7;
pub(super) const FRUIT_HEIGHT: f32 = 4.3;
const CIRCLE_RADIUS: f32 = 3.4;
/// A player is over the rock in the pond within this many metres of its middle.
const LEDGE_REACH: f32 = 1.6;

/// The step of the riddle that the player has to do next.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Step {
    Fetch,
    Plant,
    Grow,
    Ripen,
    Gather,
}

impl Step {
    pub fn season(self) -> Option<Season> {
        [
            Some(Season::Winter),
            Some(Season::Spring),
            Some(Season::Summer),
            Some(Season::Autumn),
            None,
        ][self as usize]
    }
}

pub(crate) struct Grove {
    pub season: Season,
    pub step: Step,
    state: RiddleState,
    site: Site,
    pond: Circle,
    /// The top of the rock in the pond.
    ledge: Vec3,
    /// The ground in the middle of the stone circle.
    circle: Vec3,
    /// The ground under the fruit.
    fruit: Vec3,
    seasons: Vec4,
    growth: f32,
    ripeness: f32,
    hint_seconds: f32,
    /// The log, if the riddle has its second step.
    log: Option<Log>,
    /// Where the player's feet were in the last tick.
    feet: Option<Vec3>,
    /// Whether the player has found the seed frozen, and whether they have been left on the rock with it.
    has_met: [bool; 2],
    /// For how many more seconds the player is told that the seed has gone back.
    loss_seconds: f32,
}

impl Riddle for Grove {
    fn new(Setup { world, site, has_second_step, .. }: Setup) -> Option<Self> {
        let ground = |name: &str| Some(world.terrain.above(*site.places.get(name)?, 0.0));
        let pond = site.island.pond?;
        Some(Self {
            season: Season::Summer,
            step: Step::Fetch,
            state: RiddleState::Idle,
            site: site.clone(),
            pond,
            ledge: lift(pond.centre, LEDGE_LEVEL),
            circle: ground("circle")?,
            fruit: ground("fruit")?,
            seasons: Vec4::y(),
            growth: 0.0,
            ripeness: 0.0,
            hint_seconds: 0.0,
            log: has_second_step.then(|| Log::new(world, pond)),
            feet: None,
            has_met: [false; 2],
            loss_seconds: 0.0,
        })
    }

    fn state(&self) -> RiddleState {
        self.state
    }

    /// Changes state. Only a reset takes progress away.
    fn enter(&mut self, state: RiddleState) {
        match state {
            RiddleState::Idle => {
                self.log.iter_mut().for_each(Log::put_back);
                (self.season, self.step, self.growth, self.ripeness) =
                    (Season::Summer, Step::Fetch, 0.0, 0.0)
            }
            RiddleState::Hint => (self.season, self.hint_seconds) = (Season::Winter, 0.0),
            RiddleState::Play => {}
            RiddleState::Success => {
                (self.step, self.growth, self.ripeness) = (Step::Gather, 1.0, 1.0)
            }
        }
        self.state = state;
    }

    fn before_walking(
        &mut self,
        input: &Input,
        place: Vec2,
        is_nearest: bool,
        queue: &mut EventQueue,
    ) -> Option<Teleport> {
        if is_nearest && input.pressed.has(Action::TurnSeason) {
            self.turn_season(queue);
        }
        // When the ice melts, whoever is on the pond is put on the bank.
        let (Circle { centre, radius }, front) = (self.pond, self.site.front);
        let is_sunk = self.feet.filter(|feet| feet.xz() == place && feet.y < POND_LEVEL - 0.1);
        let is_wet = !self.is_frozen()
            && (place - centre).norm() < radius - 0.5
            && (self.log.is_none() || is_sunk.is_some());
        if is_wet && self.log.is_some() {
            queue.push_effect(EffectKind::Plunge, lift(place, POND_LEVEL), -UP * 4.0);
        }
        is_wet.then(|| Teleport { place: centre + front * (radius + 1.0), facing: -front })
    }

    fn tick(&mut self, tick: &Tick, queue: &mut EventQueue) {
        let feet = tick.player.map(|player| player.feet);
        (self.feet, self.loss_seconds) = (feet, self.loss_seconds - TICK_SECONDS);
        let gap = Vec4::ith(self.season as usize, 1.0) - self.seasons;
        self.seasons +=
            gap * (TICK_SECONDS / TURNING_SECONDS / gap.amax().max(f32::EPSILON)).min(1.0);
        match self.state {
            RiddleState::Hint => self.hint(queue),
            RiddleState::Play => {
                let is_frozen = self.is_frozen();
                self.log.iter_mut().for_each(|log| log.tick(feet, is_frozen, queue));
                self.advance(feet, queue);
                advice::show_clue(self, queue);
            }
            RiddleState::Idle | RiddleState::Success => {}
        }
        let near = feet.filter(|feet| self.is_on_island(feet.xz()));
        if let Some(feet) = near.filter(|_| self.is_frozen() && queue.every(6)) {
            queue.push_effect(EffectKind::Snowfall, feet, Vec3::zeros());
        }
    }

    fn advice(&self, _: Vec3) -> Tip {
        let has_lost_seed = self.step == Step::Fetch && self.loss_seconds > 0.0;
        Tip { news: has_lost_seed.then_some("grove-seed-lost"), ..advice::tip(self) }
    }

    fn add_solids(&self, solids: &mut Solids) {
        solids.is_winter |= self.is_frozen();
        let is_admitted = self
            .log
            .as_ref()
            .zip(self.feet)
            .is_some_and(|(log, feet)| self.is_in_pond(feet.xz()) || log.bridges(feet.xz()));
        self.log.iter().for_each(|log| log.add_solids(solids));
        solids.circles.extend((!self.is_frozen() && !is_admitted).then_some(self.pond));
        solids.circles.extend(
            (self.growth > SPROUT).then_some(Circle { centre: self.circle.xz(), radius: 0.2 }),
        );
    }

    fn snapshot(&self, hand: Option<Transform>, seconds: f32) -> Rc<dyn RiddleScene> {
        Rc::new(self.scene(hand, seconds))
    }

    fn autopilot(&self, navigator: &mut Navigator, _: &mut Memory) -> Input {
        solver::input(self, navigator)
    }

    /// Hides the prize, at almost no size, within the fruit.
    fn prize_seat(&self) -> Option<PrizeSeat> {
        Some(PrizeSeat { pose: Transform::at(self.fruit + UP * 0.5).scaled(1e-3), departure: None })
    }
}

impl Grove {
    /// Returns whether there is ice on the pond and snow on the ground.
    pub fn is_frozen(&self) -> bool {
        self.seasons[Season::Winter as usize] > 0.5
    }

    fn is_on_island(&self, place: Vec2) -> bool {
        (place - self.site.island.centre).norm() < self.site.island.radius
    }

    fn is_in_pond(&self, place: Vec2) -> bool {
        (place - self.pond.centre).norm() < self.pond.radius
    }

    /// Says whether a seed that is carried at `place` goes back to its rock, as it does in a frost or over open water.
    fn loses_seed(&self, place: Vec2) -> bool {
        let is_on_rock = (place - self.pond.centre).norm() < LEDGE_REACH;
        let is_at_risk = |log: &Log| self.is_frozen() || !is_on_rock && !log.bridges(place);
        self.is_in_pond(place) && self.log.as_ref().is_some_and(is_at_risk)
    }

    fn place_of(&self, step: Step) -> Vec3 {
        match step {
            Step::Fetch => self.ledge,
            Step::Plant | Step::Grow | Step::Ripen => self.circle,
            Step::Gather => self.fruit,
        }
    }

    /// Returns the step that the hint is showing.
    fn hinted(&self) -> Step {
        [Step::Plant, Step::Grow, Step::Ripen, Step::Fetch][self.season as usize]
    }

    fn turn_season(&mut self, queue: &mut EventQueue) {
        const NEXT: [Season; 4] = [Season::Summer, Season::Autumn, Season::Winter, Season::Spring];
        (self.season, self.hint_seconds) = (NEXT[self.season as usize], 0.0);
        queue.push_event(Event::SeasonTurned { season: self.season });
    }

    fn hint(&mut self, queue: &mut EventQueue) {
        self.hint_seconds += TICK_SECONDS;
        if self.hint_seconds > HINT_SEASON_SECONDS {
            self.turn_season(queue);
        }
        if queue.every(20) {
            queue.push_effect(EffectKind::Sparkle, self.place_of(self.hinted()) + UP, UP * 3.0);
        }
    }

    fn advance(&mut self, feet: Option<Vec3>, queue: &mut EventQueue) {
        let within = |reach: f32| {
            feet.is_some_and(|feet| (feet - self.place_of(self.step)).xz().norm() < reach)
        };
        let in_season = self.step.season() == Some(self.season);
        let haste = if self.log.is_some() { HASTE } else { 1.0 };
        let grown =
            |from: f32, seconds: f32| move_toward(from, 1.0, haste * TICK_SECONDS / seconds);
        match self.step {
            Step::Fetch
                if within(if self.log.is_some() { LEDGE_REACH } else { SEED_REACH })
                    && feet.is_some_and(|feet| feet.y > LEDGE_LEVEL - 0.1) =>
            {
                match &self.log {
                    Some(_) if self.is_frozen() => self.has_met[0] = true,
                    log => {
                        self.has_met[1] |= log.as_ref().is_some_and(|log| !log.has_moved());
                        self.complete(Step::Plant, Event::SeedTaken, queue);
                    }
                }
            }
            Step::Plant if feet.is_some_and(|feet| self.loses_seed(feet.xz())) => {
                (self.step, self.loss_seconds) = (Step::Fetch, LOSS_SECONDS);
                queue.push_effect(EffectKind::Refusal, self.ledge + UP, Vec3::zeros());
            }
            Step::Plant if in_season && within(CIRCLE_RADIUS - 0.8) => {
                self.complete(Step::Grow, Event::SeedPlanted, queue)
            }
            Step::Grow if self.growth < SPROUT => {
                self.growth = grown(self.growth, SPROUTING_SECONDS / SPROUT).min(SPROUT)
            }
            Step::Grow if self.growth == 1.0 => self.complete(Step::Ripen, Event::TreeGrown, queue),
            Step::Grow if in_season => self.growth = grown(self.growth, GROWING_SECONDS),
            Step::Ripen if self.ripeness == 1.0 => {
                self.complete(Step::Gather, Event::FruitFell, queue)
            }
            // Once the fruit has let go, it falls whatever the season.
            Step::Ripen if in_season || self.ripeness > HANGING => {
                self.ripeness = grown(self.ripeness, RIPENING_SECONDS)
            }
            Step::Gather if within(FRUIT_REACH) => {
                self.state = RiddleState::Success;
                self.complete(Step::Gather, Event::PuzzleSolved { puzzle: Puzzle::Grove }, queue);
            }
            _ => {}
        }
    }

    fn complete(&mut self, next: Step, event: Event, queue: &mut EventQueue) {
        for height in [0.3, 0.7, 1.1] {
            queue.push_effect(EffectKind::Sparkle, self.place_of(self.step) + UP * height, UP);
        }
        self.step = next;
        queue.push_event(event);
    }
}
