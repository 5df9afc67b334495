//! Crashing and straying, and where the aeroplane is put back in the air.

use crate::game::aircraft::airframe::Airframe;
use crate::game::common::event::{EffectKind, EventQueue};
use crate::game::far_sea::{CEILING, FarSea, RANGE};
use crate::game::flying::flight::hull_size;
use crate::game::world::level::Level;
use crate::geometry::math::{UP, Vec3, heading, lift, on_circle, yaw_and_pitch};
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
    Strayed,
}

impl Mishap {
    /// Returns the mishap, if any, that the aeroplane meets on its way from `from` to where `flyer` is.
    pub(super) fn of(
        level: &dyn Level,
        flyer: &Flyer,
        from: Vec3,
        airframe: &Airframe,
    ) -> Option<Self> {
        let (half_size, mut mishap) = (hull_size(airframe), None);
        OrientedBox::upright(from, half_size).sweep(flyer.position - from, |hull| {
            let (place, bottom) = (hull.centre.xz(), hull.centre.y - half_size.y.min(1.0));
            let is_wet = level.height(place) < level.water_level(place);
            if bottom < level.surface(place) {
                mishap = Some(if is_wet { Self::Splash } else { Self::Bump });
            } else if level.obstructs(hull) {
                mishap = Some(Self::Bump);
            }
        });
        mishap.or((flyer.position.xz().norm() > RANGE || flyer.position.y > CEILING)
            .then_some(Self::Strayed))
    }

    pub(super) fn words(self) -> String {
        match self {
            Self::Splash => text!("mishap-splash"),
            Self::Bump => text!("mishap-bump"),
            Self::Strayed => text!("mishap-strayed"),
        }
    }

    pub(super) fn show(self, position: Vec3, queue: &mut EventQueue) {
        let (kind, count) = match self {
            Self::Splash => (EffectKind::Splash, 5),
            Self::Bump => (EffectKind::Dust, 14),
            Self::Strayed => return,
        };
        for outward in (0..count).map(|puff| lift(on_circle(puff as f32 * 2.4), 0.0)) {
            queue.push_effect(kind, position + outward * 1.5, outward * 5.0 + UP * 3.0);
        }
    }

    pub(super) fn recovery(self, sea: &FarSea, flyer: &Flyer) -> Flyer {
        let strip = sea.isles[sea.nearest(flyer.position.xz())].strip;
        let place = strip.local(flyer.position.xz());
        let was_landing = place.y.abs() < NEAR_STRIP
            && (-2.0 * NEAR_STRIP..strip.length() + NEAR_STRIP).contains(&place.x)
            && flyer.velocity.xz().dot(&strip.direction()) > 0.0;
        let yaw = match self {
            Self::Strayed if flyer.position.y < CEILING => yaw_and_pitch(-flyer.position).0,
            Self::Splash | Self::Bump if was_landing => {
                return Flyer {
                    throttle: 0.3,
                    ..Flyer::cruising(strip.glide_path(-NEW_APPROACH), strip.yaw(), -0.08)
                };
            }
            _ => flyer.yaw,
        };
        clear_of_land(sea, flyer.position - heading(flyer.yaw, 0.0) * BACK, yaw)
    }
}

/// Returns an aeroplane in level flight at `position`, or as far above it as the land ahead requires.
pub(super) fn clear_of_land(level: &dyn Level, position: Vec3, yaw: f32) -> Flyer {
    let place = position.xz().cap_magnitude(RANGE - BACK);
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
