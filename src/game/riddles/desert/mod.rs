//! The desert's riddle: touch five pillars in the order that they flash.

use rand::seq::SliceRandom;

use super::set::RiddleState;
use crate::game::common::Random;
use crate::game::common::event::{EffectKind, Event, EventQueue};
use crate::game::common::time::TICK_SECONDS;
use crate::game::world::{DESERT, Puzzle, above_land};
use crate::geometry::math::{UP, Vec2, Vec3, decay, heading, lerp, lift, yaw_and_pitch};
use crate::geometry::transform::Transform;

pub(crate) const PILLARS: usize = 5;
/// From a pillar's axis.
pub(crate) const TOUCH_DISTANCE: f32 = 1.75;
/// The height of a pillar's sign above its foot.
pub(crate) const SIGN_HEIGHT: f32 = 3.05;
const ARC_RADIUS: f32 = 8.6;
/// Radians between neighbours.
const ARC_STEP: f32 = 0.7;
/// Seconds: each pillar's turn, the lit part of it, and the dark before the order starts.
pub(crate) const FLASH_PERIOD: f32 = 1.0;
const FLASH_LENGTH: f32 = 0.72;
pub(crate) const LOOP_PAUSE: f32 = 1.6;
/// 1/s.
const GLOW_RATE: f32 = 14.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Light {
    Dark,
    Flashing,
    Touched,
    Right,
    Wrong,
}

/// How strongly a pillar shows each kind of light, from 0 to 1, as they fade in and out.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Glow {
    pub flashing: f32,
    pub touched: f32,
    pub right: f32,
    pub wrong: f32,
}

impl Glow {
    fn of(light: Light) -> Self {
        let is = |other: Light| f32::from(light == other);
        let (flashing, touched) = (is(Light::Flashing), is(Light::Touched));
        Self { flashing, touched, right: is(Light::Right), wrong: is(Light::Wrong) }
    }

    pub fn blend(&self, to: &Self, t: f32) -> Self {
        Self {
            flashing: lerp(self.flashing, to.flashing, t),
            touched: lerp(self.touched, to.touched, t),
            right: lerp(self.right, to.right, t),
            wrong: lerp(self.wrong, to.wrong, t),
        }
    }
}

/// Where a pillar stands: on an arc, so that none hides another from the viewpoint.
pub(crate) fn pillar_pose(pillar: usize) -> Transform {
    let (away, _) = yaw_and_pitch(lift(-Puzzle::Desert.front(), 0.0));
    let bearing = away + ((PILLARS / 2) as f32 - pillar as f32) * ARC_STEP;
    let place = DESERT.centre + heading(bearing, 0.0).xz() * ARC_RADIUS;
    let (facing, _) = yaw_and_pitch(lift(Puzzle::Desert.viewpoint() - place, 0.0));
    Transform::at(above_land(place, -0.1)).turned(facing, 0.0, 0.0)
}

pub(crate) fn altar_pose() -> Transform {
    let (facing, _) = yaw_and_pitch(lift(Puzzle::Desert.front(), 0.0));
    Transform::at(above_land(DESERT.centre, -0.1)).turned(facing, 0.0, 0.0)
}

#[derive(Clone, Debug)]
pub(crate) struct Desert {
    pub level: RiddleState,
    pub glows: [Glow; PILLARS],
    pub pillars: [Transform; PILLARS],
    order: [usize; PILLARS],
    touched: Vec<usize>,
    loop_seconds: f32,
}

impl Desert {
    pub fn new(random: &mut Random) -> Self {
        let mut order = std::array::from_fn(|pillar| pillar);
        order.shuffle(random);
        Self {
            level: RiddleState::Idle,
            glows: Default::default(),
            pillars: std::array::from_fn(pillar_pose),
            order,
            touched: Vec::new(),
            loop_seconds: 0.0,
        }
    }

    /// Goes to `level` with a clean slate, and the same order.
    pub fn enter(&mut self, level: RiddleState) {
        self.level = level;
        self.touched.clear();
        self.loop_seconds = 0.0;
    }

    pub fn touched(&self) -> usize {
        self.touched.len()
    }

    pub fn has_failed(&self) -> bool {
        self.level == RiddleState::Play && self.touched.len() == PILLARS
    }

    pub fn light(&self, pillar: usize) -> Light {
        match self.level {
            RiddleState::Idle | RiddleState::Hint if self.flashing() == Some(pillar) => {
                Light::Flashing
            }
            RiddleState::Success => Light::Right,
            RiddleState::Play if self.has_failed() => Light::Wrong,
            RiddleState::Play if self.touched.contains(&pillar) => Light::Touched,
            _ => Light::Dark,
        }
    }

    fn flashing(&self) -> Option<usize> {
        let since = self.loop_seconds - LOOP_PAUSE;
        let lit = since >= 0.0 && since % FLASH_PERIOD < FLASH_LENGTH;
        self.order.get((since / FLASH_PERIOD) as usize).copied().filter(|_| lit)
    }

    /// `player` is where the player is on the map, if on foot.
    pub fn tick(&mut self, player: Option<Vec2>, queue: &mut EventQueue) {
        let loop_length = LOOP_PAUSE + FLASH_PERIOD * PILLARS as f32;
        self.loop_seconds = (self.loop_seconds + TICK_SECONDS) % loop_length;
        if let (RiddleState::Play, Some(player)) = (self.level, player) {
            let near = |pose: &Transform| (pose.position.xz() - player).norm() < TOUCH_DISTANCE;
            if let Some(pillar) = self.pillars.iter().position(near) {
                self.touch(pillar, queue);
            }
        }
        for pillar in 0..PILLARS {
            let wanted = Glow::of(self.light(pillar));
            self.glows[pillar] = self.glows[pillar].blend(&wanted, decay(GLOW_RATE, TICK_SECONDS));
        }
    }

    fn touch(&mut self, pillar: usize, queue: &mut EventQueue) {
        if self.touched.contains(&pillar) {
            return;
        }
        self.touched.push(pillar);
        queue.push_event(Event::PillarTouched { pillar: pillar + 1 });
        for height in [1.0, 2.0, SIGN_HEIGHT] {
            queue.push_effect(
                EffectKind::Sparkle,
                self.pillars[pillar].position + UP * height,
                Vec3::y(),
            );
        }
        if self.touched == self.order {
            self.level = RiddleState::Success;
            queue.push_event(Event::PuzzleSolved { puzzle: Puzzle::Desert });
        } else if self.has_failed() {
            queue.push_event(Event::PuzzleFailed { puzzle: Puzzle::Desert });
        }
    }
}
