//! The rule of glass at full size. A lamp shows the colours of all the glass between it and the pilot's eye.

use serde::Deserialize;

use super::Site;
use crate::assets::riddle_kit::{GLOBE_RADIUS, SPIRE_SIZE};
use crate::assets::structures::Structure;
use crate::boards::Mix;
use crate::geometry::math::{Vec2, Vec3, lerp, lift};
use crate::geometry::transform::Transform;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct GlassEntry {
    /// The offset from the riddle's own place.
    at: Vec2,
    colour: Mix,
    /// The height of a globe's middle, and its radius. Glass without these is a spire, which stands on the ground.
    globe: Option<[f32; 2]>,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Glass {
    /// The foot of a spire, or the middle of a globe.
    pub position: Vec3,
    pub colour: Mix,
    /// The radius of a globe, or `None` for a spire.
    pub globe: Option<f32>,
}

impl Glass {
    pub(super) fn new(entry: &GlassEntry, site: &Site) -> Self {
        let position = site.point(entry.at, entry.globe.map(|[height, _]| height));
        Self { position, colour: entry.colour, globe: entry.globe.map(|[_, radius]| radius) }
    }

    /// Returns the model of all of it but its colour.
    pub(super) fn fixture(&self) -> (Structure, Transform) {
        match self.globe {
            Some(radius) => {
                (Structure::Globe, Transform::at(self.position).scaled(radius / GLOBE_RADIUS))
            }
            None => (Structure::Spire, Transform::at(self.position)),
        }
    }

    /// Returns the share of the way from `from` to `to` at which that line passes through the glass, if it does.
    pub fn crossing(&self, from: Vec3, to: Vec3) -> Option<f32> {
        // A spire is as wide at any height, so only distances on the map count for it.
        let flatten =
            |offset: Vec3| if self.globe.is_some() { offset } else { lift(offset.xz(), 0.0) };
        let (line, offset) = (flatten(to - from), flatten(self.position - from));
        let share = (offset.dot(&line) / line.norm_squared().max(f32::EPSILON)).clamp(0.0, 1.0);
        let is_low =
            self.globe.is_some() || lerp(from.y, to.y, share) < self.position.y + SPIRE_SIZE.1;
        ((offset - line * share).norm() < self.globe.unwrap_or(SPIRE_SIZE.0) && is_low)
            .then_some(share)
    }
}

/// Returns the colour that a lamp at `lamp` shows to an eye at `eye`.
pub(crate) fn seen_through(glass: &[Glass], lamp: Vec3, eye: Vec3) -> Mix {
    let between = glass.iter().filter(|own| own.crossing(lamp, eye).is_some());
    between.fold(Mix::default(), |mix, own| mix.union(own.colour))
}
