//! A posture: the few numbers from which inverse kinematics poses the pilot's whole skeleton.

use std::ops::{Add, Mul, Sub};

use bytemuck::{Pod, Zeroable};
use serde::{Deserialize, Serialize};

use crate::assets::pilot::{ARM, CHEST_JOINT, HIPS_JOINT, LEG, on_side};
use crate::geometry::math::{UP, Vec3, vec3};
use crate::geometry::transform::Transform;

const NUMBERS: usize = size_of::<Posture>() / size_of::<f32>();
/// A stored posture counts in steps of 1 over this.
const STORED_STEPS: f32 = 500.0;

/// A posture in the pilot's own space, where they stand on y = 0 and look along −z. Postures can be added and scaled,
/// so they blend. A turn holds a yaw, a pitch and a bank, and a negative pitch leans forward.
///
/// Replays store a posture as a list of its numbers, so fields may be added only at the end.
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq, Pod, Zeroable, Serialize, Deserialize)]
#[serde(from = "Vec<i16>", into = "Vec<i16>")]
pub(crate) struct Posture {
    pub hips: Vec3,
    pub hips_turn: Vec3,
    /// The chest's turn on the hips.
    pub chest_turn: Vec3,
    /// The head's turn on the chest.
    pub head_turn: Vec3,
    /// Each wrist's offset from its shoulder, in the chest's space, with x pointing outward on both sides.
    pub wrists: [Vec3; 2],
    pub ankles: [Vec3; 2],
    /// The pitch of each foot.
    pub toes: [f32; 2],
    /// How far the mouth is open, from 0 to 1.
    pub mouth: f32,
    /// The air's velocity past the root of the scarf and past its end, in m/s.
    pub air: [Vec3; 2],
    /// The size of the open kite, which is 0 while it is packed.
    pub kite: f32,
    /// How far the lantern has gone from the belt to the right hand, from 0 to 1.
    pub lantern: f32,
}

impl Default for Posture {
    /// Stands at ease, with the knees just bent.
    fn default() -> Self {
        Self {
            hips: HIPS_JOINT - UP * 0.012,
            wrists: [vec3(0.1, -0.42, -0.03); 2],
            ankles: [0, 1].map(|side| on_side(side, LEG[2])),
            ..Self::zeroed()
        }
    }
}

impl Posture {
    pub fn hips_pose(&self) -> Transform {
        let turn = self.hips_turn;
        Transform::at(self.hips).turned(turn.x, turn.y, turn.z)
    }

    pub fn chest_pose(&self) -> Transform {
        let turn = self.chest_turn;
        self.hips_pose()
            .carry(&Transform::at(CHEST_JOINT - HIPS_JOINT).turned(turn.x, turn.y, turn.z))
    }

    /// Returns where a wrist is wanted, in the pilot's own space.
    pub fn wrist(&self, side: usize) -> Vec3 {
        self.chest_pose().point(on_side(side, ARM[0] + self.wrists[side]) - CHEST_JOINT)
    }

    /// Puts a wrist at a point of the pilot's own space, or as near as the arm reaches.
    pub fn reach(&mut self, side: usize, point: Vec3) {
        const ARM_LENGTH: f32 = 0.45;
        let in_chest = self.chest_pose().inverse().point(point) + CHEST_JOINT;
        self.wrists[side] = (on_side(side, in_chest) - ARM[0]).cap_magnitude(ARM_LENGTH);
    }

    /// Puts an ankle at an offset from the hips, in their space, with x pointing outward.
    pub fn trail(&mut self, side: usize, offset: Vec3) {
        self.ankles[side] = self.hips_pose().point(on_side(side, offset));
    }

    fn numbers(self) -> [f32; NUMBERS] {
        bytemuck::cast(self)
    }

    fn from_fn(number: impl FnMut(usize) -> f32) -> Self {
        bytemuck::cast::<[f32; NUMBERS], _>(std::array::from_fn(number))
    }
}

impl Add for Posture {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        let (a, b) = (self.numbers(), other.numbers());
        Self::from_fn(|at| a[at] + b[at])
    }
}

impl Sub for Posture {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        self.add(other * -1.0)
    }
}

impl Mul<f32> for Posture {
    type Output = Self;

    fn mul(self, factor: f32) -> Self {
        bytemuck::cast(self.numbers().map(|number| number * factor))
    }
}

impl From<Posture> for Vec<i16> {
    fn from(posture: Posture) -> Self {
        posture.numbers().map(|number| (number * STORED_STEPS).round() as i16).into()
    }
}

impl From<Vec<i16>> for Posture {
    fn from(steps: Vec<i16>) -> Self {
        let usual = Self::default().numbers();
        Self::from_fn(|at| {
            steps.get(at).map_or(usual[at], |steps| f32::from(*steps) / STORED_STEPS)
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_wrist_goes_where_it_is_sent_however_the_body_is_turned_and_is_stored_to_a_millimetre() {
        let mut posture = Posture {
            hips_turn: vec3(0.4, -0.5, 0.1),
            chest_turn: vec3(-0.2, 0.1, 0.3),
            ..Default::default()
        };
        let point = vec3(-0.35, 1.0, -0.3);
        posture.reach(0, point);
        assert!((posture.wrist(0) - point).norm() < 1e-5);
        let read: Posture =
            serde_json::from_str(&serde_json::to_string(&posture).unwrap()).unwrap();
        assert!((read - posture).numbers().iter().all(|error| error.abs() <= 1.01e-3));
    }
}
