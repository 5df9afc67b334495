//! The log of the grove's second step. It slides on snow and ice, and what is left on ice floats at the thaw.

use crate::game::common::event::{EffectKind, EventQueue, Noise};
use crate::game::common::time::TICK_SECONDS;
use crate::game::on_foot::colliders::{Deck, Solids};
use crate::game::world::World;
use crate::game::world::island::POND_LEVEL;
use crate::geometry::bounds::{Aabb, Circle};
use crate::geometry::math::{
    UP, Vec2, Vec3, lerp, lift, move_toward, nearest_on_segment, vec3, yaw_and_pitch,
};
use crate::geometry::transform::Transform;
use crate::physics::collision::OrientedBox;

pub(crate) const LOG_LENGTH: f32 = 4.9;
pub(crate) const LOG_RADIUS: f32 = 0.36;
/// The direction from the middle of the pond in which the log lies.
const BEARING: Vec2 = Vec2::new(-0.3, 0.954);
/// The distance of the log's middle from that of the pond, on the bank and against the rock, in metres.
const DISTANCES: (f32, f32) = (8.6, 3.4);
const SLIDING_SECONDS: f32 = 1.8;
/// A player is on the floating log within this many metres of its axis.
const HALF_WIDTH: f32 = 0.95;

#[derive(Clone, Debug)]
pub(super) struct Log {
    pond: Circle,
    /// The height of the ground under the log, where it lies at first.
    bank: f32,
    /// How far the log has slid, from 0 to 1.
    slid: f32,
    /// How much is left of the rocking that a push has begun, from 1 to 0.
    rocking: f32,
}

impl Log {
    pub fn new(world: &World, pond: Circle) -> Self {
        Self {
            pond,
            bank: world.floor(pond.centre + BEARING * DISTANCES.0),
            slid: 0.0,
            rocking: 0.0,
        }
    }

    pub fn put_back(&mut self) {
        self.slid = 0.0;
    }

    pub fn has_moved(&self) -> bool {
        self.slid > 0.0
    }

    /// Returns the place on the log's line at this distance from the middle of the pond.
    pub fn along(&self, distance: f32) -> Vec2 {
        self.pond.centre + BEARING * distance
    }

    /// Returns the place at the log's landward end, from which it is pushed.
    pub fn butt(&self) -> Vec2 {
        self.along(DISTANCES.0 + LOG_LENGTH / 2.0 + 0.3)
    }

    pub fn pose(&self) -> Transform {
        let share = 1.0 - (1.0 - self.slid).powi(2);
        let height = lerp(self.bank + 0.8 * LOG_RADIUS, POND_LEVEL + 0.08, share);
        let roll = 0.2 * self.rocking * (self.rocking * 14.0).sin();
        Transform::at(lift(self.along(lerp(DISTANCES.0, DISTANCES.1, share)), height)).turned(
            yaw_and_pitch(lift(BEARING, 0.0)).0,
            0.0,
            roll,
        )
    }

    /// Says whether `place` is on the log as a bridge, or on the bank at its end.
    pub fn bridges(&self, place: Vec2) -> bool {
        let nearest =
            nearest_on_segment(self.pond.centre, self.along(self.pond.radius + 1.0), place);
        self.slid == 1.0 && (nearest - place).norm() < HALF_WIDTH
    }

    pub fn tick(&mut self, feet: Option<Vec3>, is_frozen: bool, queue: &mut EventQueue) {
        let (pose, before) = (self.pose(), self.slid);
        let local = feet.map(|feet| pose.inverse().point(feet).xz().abs());
        let is_touched =
            local.is_some_and(|at| at.x < LOG_RADIUS + 0.5 && at.y < LOG_LENGTH / 2.0 + 0.6);
        let is_at_butt = feet
            .is_some_and(|feet| is_touched && (feet.xz() - self.butt()).norm() < 0.5 * LOG_LENGTH);
        self.rocking = move_toward(self.rocking, 0.0, TICK_SECONDS);
        if self.has_moved() || is_at_butt && is_frozen {
            self.slid = move_toward(self.slid, 1.0, TICK_SECONDS / SLIDING_SECONDS);
        } else if is_touched && self.rocking == 0.0 {
            self.rocking = 1.0;
            queue.push_effect(EffectKind::Noise(Noise::Creak), pose.position, Vec3::zeros());
        }
        if before != self.slid && (before == 0.0 || self.slid == 1.0) {
            queue.push_effect(EffectKind::Noise(Noise::Knock), pose.position + UP, Vec3::zeros());
        }
    }

    pub fn add_solids(&self, solids: &mut Solids) {
        if self.slid == 1.0 {
            let ends = [self.pond.centre, self.along(self.pond.radius + 0.3)];
            solids.deck =
                Some(Deck { ends, half_width: HALF_WIDTH, level: POND_LEVEL + 0.08 + LOG_RADIUS });
        } else if !self.has_moved() {
            let half = vec3(LOG_RADIUS, LOG_RADIUS, LOG_LENGTH / 2.0);
            let still = Self { rocking: 0.0, ..self.clone() }.pose();
            solids.boxes.push(OrientedBox::new(&Aabb { min: -half, max: half }, &still));
        }
    }
}
