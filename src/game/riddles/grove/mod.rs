//! The grove's riddle: a seed is fetched in winter, roots in spring, grows in summer, and bears
//! the wing in autumn. The seasons always come round, and no step can be undone by them.

use serde::Serialize;

use super::set::RiddleState;
use crate::game::common::event::{EffectKind, Event, EventQueue};
use crate::game::common::time::TICK_SECONDS;
use crate::game::on_foot::colliders::Circle;
use crate::game::world::grove::{
    CIRCLE_PLACE, CIRCLE_RADIUS, LEDGE_LEVEL, POND_PLACE, POND_RADIUS,
};
use crate::game::world::{GROVE, Puzzle, above_land};
use crate::geometry::math::{UP, Vec2, Vec3, Vec4, lerp, lift, move_toward, ramp};
use crate::geometry::transform::Transform;

const TURNING_SECONDS: f32 = 1.6;
const HINT_SEASON_SECONDS: f32 = 4.0;
const SPROUTING_SECONDS: f32 = 1.5;
const GROWING_SECONDS: f32 = 7.0;
const RIPENING_SECONDS: f32 = 3.2;
/// The share of its growth that spring gives the tree, and of its ripening that the fruit hangs.
pub(crate) const SPROUT: f32 = 0.45;
const HANGING: f32 = 0.72;
/// Metres.
const SEED_REACH: f32 = 1.1;
const FRUIT_REACH: f32 = 1.7;
const FRUIT_HEIGHT: f32 = 4.3;
/// Within the stone circle, on the side toward home.
pub(crate) const FRUIT_PLACE: Vec2 = Vec2::new(-85.2, -50.4);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Season {
    Spring,
    Summer,
    Autumn,
    Winter,
}

impl Season {
    fn next(self) -> Self {
        [Self::Summer, Self::Autumn, Self::Winter, Self::Spring][self as usize]
    }
}

/// What the riddle waits for.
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

    pub fn place(self) -> Vec3 {
        match self {
            Self::Fetch => lift(POND_PLACE, LEDGE_LEVEL),
            Self::Plant | Self::Grow | Self::Ripen => above_land(CIRCLE_PLACE, 0.0),
            Self::Gather => above_land(FRUIT_PLACE, 0.0),
        }
    }
}

/// What there is to see of the grove.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct GroveScene {
    /// How much there is of each season; they add up to 1.
    pub seasons: Vec4,
    /// From 0 to 1.
    pub growth: f32,
    pub seed: Option<Transform>,
    pub fruit: Option<Transform>,
}

#[derive(Clone, Debug)]
pub(crate) struct Grove {
    pub level: RiddleState,
    pub season: Season,
    pub step: Step,
    seasons: Vec4,
    growth: f32,
    ripeness: f32,
    hint_seconds: f32,
}

impl Default for Grove {
    fn default() -> Self {
        Self {
            level: RiddleState::Idle,
            season: Season::Summer,
            step: Step::Fetch,
            seasons: Vec4::y(),
            growth: 0.0,
            ripeness: 0.0,
            hint_seconds: 0.0,
        }
    }
}

impl Grove {
    /// Only a reset takes progress away.
    pub fn enter(&mut self, level: RiddleState) {
        match level {
            RiddleState::Idle => *self = Self { seasons: self.seasons, ..Self::default() },
            RiddleState::Hint => (self.season, self.hint_seconds) = (Season::Winter, 0.0),
            RiddleState::Play => {}
            RiddleState::Success => {
                (self.step, self.growth, self.ripeness) = (Step::Gather, 1.0, 1.0)
            }
        }
        self.level = level;
    }

    pub fn turn_season(&mut self, queue: &mut EventQueue) {
        (self.season, self.hint_seconds) = (self.season.next(), 0.0);
        queue.push_event(Event::SeasonTurned { season: self.season });
    }

    /// Whether there is ice on the pond and snow on the ground.
    pub fn is_frozen(&self) -> bool {
        self.seasons[Season::Winter as usize] > 0.5
    }

    /// The step that the hint is showing.
    pub fn hinted(&self) -> Step {
        [Step::Plant, Step::Grow, Step::Ripen, Step::Fetch][self.season as usize]
    }

    pub fn circles(&self) -> impl Iterator<Item = Circle> {
        let pond =
            (!self.is_frozen()).then_some(Circle { centre: POND_PLACE, radius: POND_RADIUS });
        pond.into_iter()
            .chain((self.growth > SPROUT).then_some(Circle { centre: CIRCLE_PLACE, radius: 0.2 }))
    }

    /// `feet` are the player's, if on foot.
    pub fn tick(&mut self, feet: Option<Vec3>, queue: &mut EventQueue) {
        let gap = Vec4::ith(self.season as usize, 1.0) - self.seasons;
        self.seasons +=
            gap * (TICK_SECONDS / TURNING_SECONDS / gap.amax().max(f32::EPSILON)).min(1.0);
        match self.level {
            RiddleState::Hint => self.hint(queue),
            RiddleState::Play => self.advance(feet, queue),
            RiddleState::Idle | RiddleState::Success => {}
        }
        let near = feet.filter(|feet| (feet.xz() - GROVE.centre).norm() < GROVE.radius);
        if let Some(feet) = near.filter(|_| self.is_frozen() && queue.every(6)) {
            queue.push_effect(EffectKind::Snowfall, feet, Vec3::zeros());
        }
    }

    fn hint(&mut self, queue: &mut EventQueue) {
        self.hint_seconds += TICK_SECONDS;
        if self.hint_seconds > HINT_SEASON_SECONDS {
            self.turn_season(queue);
        }
        if queue.every(20) {
            queue.push_effect(EffectKind::Sparkle, self.hinted().place() + UP, UP * 3.0);
        }
    }

    fn advance(&mut self, feet: Option<Vec3>, queue: &mut EventQueue) {
        let within =
            |reach: f32| feet.is_some_and(|feet| (feet - self.step.place()).xz().norm() < reach);
        let in_season = self.step.season() == Some(self.season);
        let grown = |from: f32, seconds: f32| move_toward(from, 1.0, TICK_SECONDS / seconds);
        match self.step {
            Step::Fetch
                if within(SEED_REACH) && feet.is_some_and(|feet| feet.y > LEDGE_LEVEL - 0.1) =>
            {
                self.complete(Step::Plant, Event::SeedTaken, queue);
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
            // Once it has let go, it falls whatever the season.
            Step::Ripen if in_season || self.ripeness > HANGING => {
                self.ripeness = grown(self.ripeness, RIPENING_SECONDS)
            }
            Step::Gather if within(FRUIT_REACH) => {
                self.level = RiddleState::Success;
                self.complete(Step::Gather, Event::PuzzleSolved { puzzle: Puzzle::Grove }, queue);
            }
            _ => {}
        }
    }

    fn complete(&mut self, next: Step, event: Event, queue: &mut EventQueue) {
        for height in [0.3, 0.7, 1.1] {
            queue.push_effect(EffectKind::Sparkle, self.step.place() + UP * height, UP);
        }
        self.step = next;
        queue.push_event(event);
    }

    /// `hand` is where the player carries things, if on foot.
    pub fn scene(&self, hand: Option<Transform>, seconds: f32) -> GroveScene {
        let lying = Transform::at(Step::Fetch.place() + UP * (0.45 + 0.06 * (seconds * 2.0).sin()));
        let seed = match self.step {
            Step::Fetch => Some(lying),
            Step::Plant => hand.map(|hand| hand.scaled(0.25)),
            _ => None,
        };
        let height = lerp(FRUIT_HEIGHT, 0.5, ramp(HANGING, 1.0, self.ripeness).powi(2));
        let fruit = Transform::at(above_land(FRUIT_PLACE, height))
            .scaled(ramp(0.0, HANGING, self.ripeness).sqrt());
        GroveScene {
            seasons: self.seasons,
            growth: self.growth,
            seed: seed.map(|seed| seed.turned(seconds, 0.3, 0.0)),
            fruit: (self.ripeness > 0.0 && self.level != RiddleState::Success).then_some(fruit),
        }
    }
}
