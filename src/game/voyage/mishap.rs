//! Crashing, and where the aeroplane is put back in the air.

use super::surroundings::Surroundings;
use crate::game::aircraft::airframe::Airframe;
use crate::game::common::event::{EffectKind, EventQueue};
use crate::game::far_sea::{CEILING, FarSea};
use crate::game::flying::flight::hull_size;
use crate::game::world::level::Level;
use crate::geometry::math::{UP, Vec3, heading, lift, on_circle};
use crate::language::text;
use crate::physics::collision::OrientedBox;
use crate::physics::flight::Flyer;

/// How far back along its heading the aeroplane respawns, in metres.
const BACK: f32 = 90.0;
/// The distance ahead of a respawn that must be free of land and scenery, in metres.
const CLEAR_AHEAD: u32 = 200;
/// The least height of a respawn over the land ahead, in metres.
const CLEARANCE: f32 = 32.0;
/// The half size of the box that must be free of scenery along the way ahead of a respawn, in metres.
const ROOM: Vec3 = Vec3::new(5.0, 10.0, 5.0);
/// A crash within this many metres of a strip counts as a failed landing.
const NEAR_STRIP: f32 = 45.0;
/// How far before the threshold the aeroplane respawns after a failed landing, in metres.
const NEW_APPROACH: f32 = 250.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Mishap {
    Splash,
    Bump,
}

impl Mishap {
    /// Returns the mishap, if any, that the aeroplane meets on its way from `from` to where `flyer` is.
    pub(super) fn of(
        around: &Surroundings,
        flyer: &Flyer,
        from: Vec3,
        airframe: &Airframe,
    ) -> Option<Self> {
        let (half_size, mut mishap) = (hull_size(airframe), None);
        OrientedBox::upright(from, half_size).sweep(flyer.position - from, |hull| {
            let (place, bottom) = (hull.centre.xz(), hull.centre.y - half_size.y.min(1.0));
            let (ground, water) = (around.ground(place), around.water(place));
            if bottom < ground.max(water) {
                mishap = Some(if ground < water { Self::Splash } else { Self::Bump });
            } else if around.solids_in(hull.bounds()).any(|solid| solid.collider.cuts(hull)) {
                mishap = Some(Self::Bump);
            }
        });
        mishap
    }

    pub(super) fn words(self) -> String {
        match self {
            Self::Splash => text!("mishap-splash"),
            Self::Bump => text!("mishap-bump"),
        }
    }

    pub(super) fn show(self, position: Vec3, queue: &mut EventQueue) {
        let (kind, count) = match self {
            Self::Splash => (EffectKind::Splash, 5),
            Self::Bump => (EffectKind::Dust, 14),
        };
        for outward in (0..count).map(|puff| lift(on_circle(puff as f32 * 2.4), 0.0)) {
            queue.push_effect(kind, position + outward * 1.5, outward * 5.0 + UP * 3.0);
        }
    }

    pub(super) fn recovery(sea: &FarSea, flyer: &Flyer) -> Flyer {
        let strip = sea.isles[sea.nearest(flyer.position.xz())].strip;
        let place = strip.local(flyer.position.xz());
        let was_landing = place.y.abs() < NEAR_STRIP
            && (-2.0 * NEAR_STRIP..strip.length() + NEAR_STRIP).contains(&place.x)
            && flyer.velocity.xz().dot(&strip.direction()) > 0.0;
        if was_landing {
            let start = Flyer::cruising(strip.glide_path(-NEW_APPROACH), strip.yaw(), -0.08);
            return Flyer { throttle: 0.3, ..start };
        }
        clear_of_land(sea, flyer.position - heading(flyer.yaw, 0.0) * BACK, flyer.yaw)
    }
}

/// Returns an aeroplane in level flight at `position`, or as far above it as the land ahead requires.
pub(super) fn clear_of_land(level: &dyn Level, position: Vec3, yaw: f32) -> Flyer {
    let place = position.xz();
    let ahead =
        || (0..CLEAR_AHEAD).step_by(5).map(|metres| place + heading(yaw, 0.0).xz() * metres as f32);
    let least = ahead().map(|place| level.surface(place)).fold(0.0, f32::max) + CLEARANCE;
    let mut height = position.y.min(CEILING - 2.0 * BACK).max(least);
    // Spires and towers may reach above the clearance over the land.
    while ahead().any(|place| level.obstructs(&OrientedBox::upright(lift(place, height), ROOM))) {
        height += ROOM.y;
    }
    Flyer::cruising(lift(place, height), yaw, 0.0)
}
