//! The wooden walkways between the islands.

use std::f32::consts::TAU;

use super::island::Island;
use crate::geometry::bounds::Aabb;
use crate::geometry::math::{Vec2, lerp, lift, nearest_on_segment, vec3, yaw_and_pitch};
use crate::geometry::outline::Outline;
use crate::geometry::transform::Transform;
use crate::physics::collision::OrientedBox;

pub(crate) const DECK_HEIGHT: f32 = 1.0;
pub(crate) const HALF_WIDTH: f32 = 1.2;
/// The length of the walkway's model, which is repeated, in metres.
pub(crate) const SECTION_LENGTH: f32 = 3.0;
/// The height of the rails' collision boxes above the deck, in metres. It is more than a jump.
const RAIL_HEIGHT: f32 = 3.0;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Walkway {
    pub from: Vec2,
    pub to: Vec2,
}

impl Walkway {
    /// Makes a walkway between two islands. Each end lies where the beach comes up to the deck.
    pub fn between(from: &Island, to: &Island) -> Self {
        let direction = (to.centre - from.centre).normalize();
        let step = DECK_HEIGHT - 0.06;
        Self { from: from.landfall(direction, step), to: to.landfall(-direction, step) }
    }

    pub fn direction(&self) -> Vec2 {
        (self.to - self.from).normalize()
    }

    pub fn distance(&self, place: Vec2) -> f32 {
        (nearest_on_segment(self.from, self.to, place) - place).norm()
    }

    pub fn outline(&self) -> Outline {
        Outline::strip(self.from, self.to, HALF_WIDTH)
    }

    fn pose_at(&self, share: f32) -> Transform {
        let (yaw, _) = yaw_and_pitch(lift(self.direction(), 0.0));
        Transform::at(lift(lerp(self.from, self.to, share), DECK_HEIGHT)).turned(yaw, 0.0, 0.0)
    }

    pub fn sections(&self) -> impl Iterator<Item = Transform> {
        let length = (self.to - self.from).norm();
        let count = (length / SECTION_LENGTH).round();
        let stretch = vec3(1.0, 1.0, length / count / SECTION_LENGTH);
        (0..count as u32).map(move |at| self.pose_at((at as f32 + 0.5) / count).stretched(stretch))
    }

    /// Returns the poses of the lanterns: on every third post, on alternate sides, with the arm over the deck.
    pub fn lanterns(&self) -> impl Iterator<Item = Transform> {
        self.sections().step_by(3).zip([1.0, -1.0].into_iter().cycle()).map(|(section, side)| {
            let foot = vec3(side * (HALF_WIDTH + 0.2), -0.2, 0.0);
            let local = Transform::at(foot).turned(side * TAU / 4.0, 0.0, 0.0);
            section.stretched(vec3(1.0, 1.0, 1.0)).carry(&local)
        })
    }

    /// Returns the sides of a walkway of the home sea, which nobody can get over.
    pub fn rails(&self) -> [OrientedBox; 2] {
        let half_length = (self.to - self.from).norm() / 2.0;
        [-HALF_WIDTH, HALF_WIDTH].map(|side| {
            let min = vec3(side - 0.08, -DECK_HEIGHT, -half_length);
            let max = vec3(side + 0.08, RAIL_HEIGHT, half_length);
            OrientedBox::new(&Aabb { min, max }, &self.pose_at(0.5))
        })
    }
}
