//! Jumping out of the aeroplane with the kite. The aeroplane flies off, and is next found on the nearest apron.

use super::Voyage;
use super::hiker::Hiker;
use super::landing::parked;
use crate::game::aircraft::repair::FlightPose;
use crate::game::common::event::{EffectKind, EventQueue};
use crate::game::common::gift::Gift;
use crate::game::common::time::TICK_SECONDS;
use crate::game::flying::flight::Flight;
use crate::game::world::level::Level;
use crate::geometry::bounds::Aabb;
use crate::geometry::math::{UP, lift, smoothstep};

/// The least height over the ground from which the pilot will jump, in metres.
const LEAST_HEIGHT: f32 = 10.0;
/// The pilot keeps this share of the aeroplane's speed, and springs up at this many m/s.
const SPRING: (f32, f32) = (0.4, 7.0);
/// The empty aeroplane climbs away at this many m/s², and is out of sight after this many seconds.
const DEPARTURE: (f32, f32) = (2.0, 9.0);

impl Voyage {
    pub(super) fn may_bail_out(&self, flight: &Flight) -> bool {
        let position = flight.flyer.position;
        let is_clear = || self.sea.solids_in(Aabb::around([position]).grown(3.0)).next().is_none();
        self.progress.gifts.has(Gift::Kite)
            && self.race.is_none()
            && position.y > self.sea.surface(position.xz()) + LEAST_HEIGHT
            && is_clear()
    }

    pub(super) fn bail_out(&mut self, flight: Flight, queue: &mut EventQueue) {
        let flyer = flight.flyer;
        let velocity = lift(flyer.velocity.xz() * SPRING.0, SPRING.1);
        let hiker = Hiker::bailing_out(flyer.position + UP, flyer.yaw, velocity);
        self.isle_index = self.sea.nearest(flyer.position.xz());
        self.parked = parked(&self.isle().strip, &self.airframe);
        self.go_on_foot(hiker);
        self.pilotless = Some(flight);
        queue.push_effect(EffectKind::Leap, flyer.position, velocity);
    }

    pub(super) fn fly_pilotless(&mut self) {
        self.pilotless.take_if(|_| self.activity_seconds > DEPARTURE.1);
        if let Some(Flight { flyer, .. }) = &mut self.pilotless {
            flyer.velocity.y += DEPARTURE.0 * TICK_SECONDS;
            flyer.position += flyer.velocity * TICK_SECONDS;
        }
    }

    /// Returns the pose of the empty aeroplane while it flies off. It shrinks away in the distance.
    pub(super) fn pilotless_pose(&self) -> Option<FlightPose> {
        let mut flown = self.pilotless.as_ref()?.flown();
        let size = smoothstep(DEPARTURE.1, 0.6 * DEPARTURE.1, self.activity_seconds);
        flown.body = flown.body.scaled(size.max(0.01));
        Some(flown)
    }
}
