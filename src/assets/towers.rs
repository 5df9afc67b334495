//! The plans of the four lighthouses, which their models and their rules share. Each has its door toward −z.

use std::f32::consts::TAU;

use super::structures::{LENS_HEIGHT, Structure};
use crate::geometry::math::{UP, Vec3, lerp};
use crate::geometry::primitives::around_y;

/// The height of the lamp room's floor, in metres.
pub(crate) const GALLERY: f32 = LENS_HEIGHT - 2.4;
/// The distance of the gallery's railing from the axis, in metres.
pub(crate) const RAILING: f32 = 5.9;
/// The middle of the foot of the door.
pub(crate) const DOOR: Vec3 = Vec3::new(0.0, 0.0, -5.7);
/// Half the width of the stair, in metres.
pub(crate) const STAIR_HALF_WIDTH: f32 = 1.0;
/// The number of bowls round the gallery, which is one for each of the island's boards.
pub(crate) const BOWLS: usize = 12;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Tower {
    /// The number of its flat sides, or 0 if it is round.
    sides: u32,
    /// The turns that the stair makes, which are negative if it winds the other way.
    pub turns: f32,
}

impl Tower {
    pub fn of(model: Structure) -> Option<Self> {
        let (sides, turns) = match model {
            Structure::SpiralTower => (0, 2.6),
            Structure::Pagoda => (4, -2.5),
            Structure::BasaltTower => (6, 2.4),
            Structure::StripedTower => (0, -2.7),
            _ => return None,
        };
        Some(Self { sides, turns })
    }

    /// Returns the radius of the stair's middle line at `height`.
    pub fn stair_radius(height: f32) -> f32 {
        lerp(4.4, 3.0, (height / GALLERY).clamp(0.0, 1.0))
    }

    /// Returns the turns round y at which the stair is, `share` of the way up. It begins a quarter turn from the door.
    pub fn bearing(self, share: f32) -> f32 {
        0.5 + 0.25 * self.turns.signum() + self.turns * share
    }

    /// Returns the point of the stair that is `share` of the way up, and `outward` metres off its middle line.
    pub fn stair(self, share: f32, outward: f32) -> Vec3 {
        let height = GALLERY * share.max(0.0);
        around_y(self.bearing(share)) * (Self::stair_radius(height) + outward) + UP * height
    }

    /// Returns the point of the tower's outline that is `turns` round y, where its sides are `apothem` metres from the axis.
    pub fn outline(self, turns: f32, apothem: f32) -> Vec3 {
        let sides = self.sides as f32;
        let off_middle = if self.sides == 0 {
            0.0
        } else {
            ((turns * sides + 0.5).rem_euclid(1.0) - 0.5) / sides
        };
        around_y(turns) * apothem / (off_middle * TAU).cos()
    }

    /// Returns the foot of the flame in the gallery's bowl `index`.
    pub fn bowl(self, index: usize) -> Vec3 {
        self.outline((index as f32 + 0.5) / BOWLS as f32, RAILING) + UP * (GALLERY + 1.35)
    }

    /// Returns a line that can be walked from before the door to the lamp, with points about a metre apart.
    pub fn way_up(self) -> Vec<Vec3> {
        const STEPS: i32 = 64;
        let to_door = (0..6).map(|step| Vec3::z() * (step as f32 - 10.0));
        let on_floor = (0.25 / self.turns.abs() * STEPS as f32) as i32;
        let stair = (-on_floor..=STEPS + 1).map(|step| {
            let point = self.stair(step as f32 / STEPS as f32, 0.0);
            point - UP * (point.y - GALLERY).max(0.0)
        });
        let at_lamp = around_y(self.bearing(1.04)) * 2.2 + UP * GALLERY;
        to_door.chain(stair).chain([at_lamp]).collect()
    }
}
