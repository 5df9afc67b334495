//! The rule of fire at full size. A fireball flies level and straight, and turns at each mirror that it meets.

use std::f32::consts::{FRAC_PI_2, FRAC_PI_4};

use serde::{Deserialize, Serialize};

use crate::assets::riddle_kit::BIG_MIRROR_HEIGHT;
use crate::game::common::event::{BoardEffect, EffectKind, EventQueue};
use crate::game::common::time::TICK_SECONDS;
use crate::geometry::math::{UP, Vec2, Vec3, lerp, lift, move_toward, smoothstep};
use crate::geometry::transform::Transform;

/// A fireball meets whatever it passes within this many metres of.
const REACH: f32 = 0.6;

/// A mirror that a tumbler carries. It stands at one of two slants, and both of its faces reflect.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Mirror {
    /// The pose of the tumbler. The mirror's slants are half-way between this pose's x and z.
    pub tumbler: Transform,
}

impl Mirror {
    /// Returns the pose of the mirror, which runs along x, when `turn` is 0 for one slant and 1 for the other.
    pub fn pose(&self, turn: f32) -> Transform {
        let own = Transform::at(UP * BIG_MIRROR_HEIGHT).turned(
            FRAC_PI_4 + FRAC_PI_2 * smoothstep(0.0, 1.0, turn),
            0.0,
            0.0,
        );
        self.tumbler.carry(&own)
    }

    /// Returns the point by which the mirror is turned.
    pub fn handle(&self) -> Vec3 {
        self.tumbler.position + UP * 1.2
    }
}

/// Returns `direction` after it has met a mirror that runs `along` a unit vector.
pub(crate) fn reflected(direction: Vec2, along: Vec2) -> Vec2 {
    along * 2.0 * direction.dot(&along) - direction
}

/// The slants of a riddle's mirrors.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Slants {
    /// A bit for each mirror that has been turned to its second slant.
    pub bits: u8,
    /// How far each mirror still is from its slant, as a share of the turn.
    lag: [f32; 8],
}

impl Slants {
    pub(super) fn of(bits: u8) -> Self {
        Self { bits, ..Self::default() }
    }

    pub fn turn_of(&self, mirror: usize) -> f32 {
        (f32::from(self.bits >> mirror & 1) - self.lag[mirror]).abs()
    }

    pub(super) fn turn(&mut self, mirror: usize, place: Vec3, queue: &mut EventQueue) {
        (self.bits, self.lag[mirror]) = (self.bits ^ 1 << mirror, 1.0 - self.lag[mirror]);
        queue.push_effect(EffectKind::Board(BoardEffect::Turn), place, Vec3::zeros());
    }

    pub(super) fn tick(&mut self) {
        self.lag = self.lag.map(|lag| move_toward(lag, 0.0, TICK_SECONDS / 0.5));
    }
}

/// Returns the corners of the line that a fireball flies from `from` along `direction`. It ends at the first of `stops`
/// that it meets, or `range` metres past the last mirror.
pub(super) fn trace(
    from: Vec3,
    mut direction: Vec2,
    mirrors: &[Mirror],
    slants: Slants,
    stops: &[Vec3],
    range: f32,
) -> Vec<Vec3> {
    let mut line = vec![from];
    // A fireball's flight can be reversed, so it never loops, and meets each face of a mirror once at most.
    for _ in 0..=2 * mirrors.len() {
        let at = line[line.len() - 1];
        let ahead = |point: Vec3| {
            let offset = (point - at).xz();
            Some(offset.dot(&direction))
                .filter(|metres| *metres > REACH && offset.perp(&direction).abs() < REACH)
        };
        let of_mirrors = mirrors
            .iter()
            .enumerate()
            .filter_map(|(index, own)| Some((ahead(own.tumbler.position)?, Some(index))));
        let of_stops = stops.iter().filter_map(|stop| Some((ahead(*stop)?, None)));
        let (metres, met) =
            of_mirrors.chain(of_stops).min_by(|a, b| a.0.total_cmp(&b.0)).unwrap_or((range, None));
        line.push(at + lift(direction * metres, 0.0));
        let Some(index) = met else { break };
        let pose = mirrors[index].pose(f32::from(slants.bits >> index & 1));
        direction = reflected(direction, pose.direction(Vec3::x()).xz().normalize());
    }
    line
}

/// Returns the point that lies `metres` along `line`, or `None` if the line is shorter than that.
pub(crate) fn along(line: &[Vec3], mut metres: f32) -> Option<Vec3> {
    line.windows(2).find_map(|pair| {
        let length = (pair[1] - pair[0]).norm();
        metres -= length;
        (metres < 0.0).then(|| lerp(pair[1], pair[0], -metres / length))
    })
}
