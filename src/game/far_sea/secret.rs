//! The secrets of an island: ribbons that the keepers tied where only a gift can reach, and the warm air that leads to
//! some of them.

use serde::Deserialize;

use super::file::SecretEntry;
use super::grid::Grid;
use crate::assets::structures::{BUOY_RIBBON, PENNANT_RIBBON, Structure};
use crate::game::common::gift::Gift;
use crate::geometry::math::{UP, Vec2, Vec3, lift, smoothstep};
use crate::geometry::transform::Transform;
use crate::language::text;

/// The radius of a column of warm air, in metres.
pub(crate) const THERMAL_RADIUS: f32 = 8.0;
/// The speed at which warm air rises, in m/s.
const THERMAL_SPEED: f32 = 10.0;

#[derive(Clone, Debug)]
pub(crate) struct Secret {
    /// The secret's name in events and saves, which must never change.
    pub name: String,
    pub gift: Gift,
    pub ribbon: Vec3,
    /// The model that shows the secret from afar, unless a thing keeps it.
    pub stand: Option<(Structure, Transform)>,
    /// The place from which the autopilot sets out with the gift.
    pub from: Vec2,
}

impl Secret {
    pub(super) fn new(entry: &SecretEntry, centre: Vec2, heights: &Grid<f32>) -> Self {
        let place = centre + entry.at;
        let foot = lift(place, entry.height.unwrap_or(heights.at(place).max(0.0)));
        let pose = Transform::at(foot).turned(entry.yaw, 0.0, 0.0);
        let (stand, ribbon) = match entry.gift {
            Gift::Kite => (Some(Structure::Balloon), UP * 1.5),
            Gift::Grips => (Some(Structure::Pennant), UP * PENNANT_RIBBON),
            Gift::Lantern => (None, UP * 1.2),
            Gift::Floats => (Some(Structure::MailBuoy), BUOY_RIBBON),
        };
        Self {
            name: entry.name.clone(),
            gift: entry.gift,
            ribbon: pose.point(ribbon),
            stand: stand.map(|model| (model, pose)),
            from: centre + entry.from.unwrap_or(entry.at),
        }
    }

    /// Returns the distance from the pilot's chest, or from the aeroplane, within which the ribbon is taken, in metres.
    pub fn reach(&self) -> f32 {
        match self.gift {
            Gift::Kite => 3.2,
            Gift::Grips => 2.0,
            Gift::Lantern => 1.2,
            Gift::Floats => 7.5,
        }
    }

    pub fn title(&self) -> String {
        text!(format!("secret-{}", self.name))
    }

    /// Returns the words that are stitched on the ribbon.
    pub fn line(&self) -> String {
        text!(format!("secret-{}.line", self.name))
    }
}

/// A column of warm air, in which the kite rises.
#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Thermal {
    pub at: Vec2,
    /// The height at which the air stops rising.
    pub top: f32,
}

impl Thermal {
    /// Returns the speed at which the air rises at `point`, in m/s.
    pub fn updraught(&self, point: Vec3) -> f32 {
        let within =
            smoothstep(THERMAL_RADIUS, 0.6 * THERMAL_RADIUS, (point.xz() - self.at).norm());
        THERMAL_SPEED * within * smoothstep(self.top + 2.0, self.top - 6.0, point.y)
    }
}
