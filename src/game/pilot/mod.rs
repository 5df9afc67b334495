//! The pilot as a character: one figure for the islands, the cockpit, the boards and the story's scenes.

pub(crate) mod poses;
mod posture;

use serde::{Deserialize, Serialize};

pub(crate) use self::posture::Posture;
use crate::game::aircraft::repair::FlightPose;
use crate::game::common::gift::Gifts;
use crate::geometry::math::{Vec3, lerp};
use crate::geometry::transform::Transform;

/// The breeze in the scarf of a pilot who stands still, in m/s. It blows the way of the grass and the waves.
pub(crate) const BREEZE: Vec3 = Vec3::new(2.2, 0.0, 1.65);
/// The place of the pilot's feet in the aeroplane's space, as if they stood, and the scale that fits them under its canopy.
const SEAT: (Vec3, f32) = (Vec3::new(0.0, -0.44, 0.38), 0.84);

/// What is shown of the pilot. Replays store this, so its names must not change, and a new field needs a default.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct PilotScene {
    /// The pose of the pilot's own space. It is within the aeroplane's while they are seated, and otherwise in the world.
    pub root: Transform,
    pub is_seated: bool,
    pub posture: Posture,
    pub gifts: Gifts,
    /// The number of ribbons that have been knotted to the scarf, each of which makes it longer.
    pub ribbons: u32,
}

impl PilotScene {
    pub fn seated(flown: &FlightPose, seconds: f32) -> Self {
        let (root, posture) =
            (Transform::at(SEAT.0).scaled(SEAT.1), poses::seated(flown.surfaces, seconds));
        Self { root, is_seated: true, posture, ..Self::default() }
    }

    pub fn blend(&self, to: &Self, t: f32) -> Self {
        let posture = lerp(self.posture, to.posture, t);
        let blended = Self { root: self.root.blend(&to.root, t), posture, ..*to };
        if self.is_seated == to.is_seated { blended } else { *to }
    }
}
