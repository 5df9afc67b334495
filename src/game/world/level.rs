//! What both seas offer to whatever moves in them.

use super::terrain::Heights;
use crate::geometry::math::{Vec2, Vec3};
use crate::physics::collision::OrientedBox;

/// The ground, water, solids and placed things of one sea, as they are at one moment.
pub(crate) trait Level: Heights {
    /// Returns the height of the water at `place`, whether or not land stands above it.
    fn water_level(&self, place: Vec2) -> f32;

    /// Says whether `body` overlaps any scenery.
    fn obstructs(&self, body: &OrientedBox) -> bool;

    /// Returns where the riddle or the thing called `name` stands.
    fn place_of(&self, name: &str) -> Option<Vec3>;

    /// Returns the height of the land or the water, whichever is on top.
    fn surface(&self, place: Vec2) -> f32 {
        self.height(place).max(self.water_level(place))
    }
}
