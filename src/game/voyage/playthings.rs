//! How the islands answer a player who moves through them: wisps are caught, gulls fly up, bushes shed leaves, and the whale blows.
//! None of it is saved, so all of it can be done again.

use super::animation::Gesture;
use super::scene::Caught;
use super::{Activity, Voyage};
use crate::assets::catalogue::ModelKind;
use crate::assets::structures::WHALE_BLOWHOLE;
use crate::game::common::event::{EffectKind, EventQueue};
use crate::game::common::notice::Notice;
use crate::game::common::time::TICK_SECONDS;
use crate::game::far_sea::AnyModel;
use crate::game::far_sea::playthings::{Chase, FLUSH_SECONDS, Trail};
use crate::geometry::math::{UP, Vec3};
use crate::language::text;

/// A trail's wisps come back this long after the last was caught.
const RETURN_SECONDS: f32 = 12.0;
/// A finished trail lends its speed for this long.
const GLOW_SECONDS: f32 = 20.0;
/// The whale blows when a pilot stands within this many metres of her blowhole, and throws them this many metres up.
const SPOUT: (f32, f32) = (1.8, 26.0);
/// The distances within which a walker and the aeroplane flush a roost, in metres.
const FLUSH_REACHES: [f32; 2] = [5.5, 34.0];
/// A trail plays this many steps of the chimes' scale, from the first.
const NOTES: (usize, usize) = (4, 11);

/// The trail that the player is chasing.
#[derive(Clone, Copy, Debug)]
pub(super) struct Pursuit {
    pub caught: Caught,
    /// The times played at which the first and the latest wisp were caught, in seconds.
    times: [f32; 2],
}

impl Voyage {
    pub(super) fn stir(&mut self, queue: &mut EventQueue) {
        let now = self.seconds();
        self.pursuit.take_if(|pursuit| now > pursuit.times[1] + RETURN_SECONDS);
        self.flushed.retain(|(_, since)| now < since + FLUSH_SECONDS + TICK_SECONDS);
        let (position, velocity) = match &self.activity {
            Activity::OnFoot => (self.hiker.feet + UP, self.hiker.velocity),
            _ if let Some(flight) = self.flight() => (flight.flyer.position, flight.flyer.velocity),
            _ => return,
        };
        if self.race.is_none() {
            self.catch_wisp(position, velocity, queue);
        }
        if now < self.glowing_until {
            self.hiker.hasten();
            if queue.every(8) && velocity.norm() > 1.0 {
                queue.push_effect(EffectKind::Sparkle, position - velocity * 0.08, Vec3::zeros());
            }
        }
        self.ride_spout(queue);
        let reach = FLUSH_REACHES[usize::from(!self.is_on_foot())];
        for (index, roost) in self.sea.roosts().enumerate() {
            let is_resting = self.flushed.iter().all(|(flushed, _)| *flushed != index);
            if is_resting && (roost.middle - position).norm() < reach && velocity.norm() > 2.0 {
                self.flushed.push((index, now));
                queue.push_effect(EffectKind::Flush, roost.middle + UP * 0.5, Vec3::zeros());
            }
        }
        if self.is_on_foot() && velocity.norm() > 1.5 && queue.every(15) {
            let mut bushes = self
                .isle()
                .fixtures
                .iter()
                .filter(|own| own.model == AnyModel::Home(ModelKind::Bush));
            if bushes.any(|bush| {
                (bush.pose.position + UP * 0.6 - position).norm() < 1.5 * bush.pose.scale.x
            }) {
                queue.push_effect(EffectKind::Rustle, position - UP * 0.3, velocity);
            }
        }
    }

    fn ride_spout(&mut self, queue: &mut EventQueue) {
        let whales = self.sea.open_water.whales(self.seconds());
        let underfoot = whales
            .map(|(_, [body, _])| body.point(WHALE_BLOWHOLE))
            .find(|hole| (hole - self.hiker.feet).norm() < SPOUT.0);
        if let Some(hole) = underfoot.filter(|_| self.is_on_foot() && self.hiker.is_grounded()) {
            self.hiker.toss(SPOUT.1);
            (1..5).for_each(|puff| {
                queue.push_effect(EffectKind::Spout, hole + UP * 2.0 * puff as f32, Vec3::zeros())
            });
        }
    }

    /// Returns the numbers of caught wisps and of all in their trail, for a few seconds after one is caught.
    pub(super) fn wisp_count(&self) -> Option<(usize, usize)> {
        let Pursuit { caught, .. } =
            self.pursuit.filter(|own| self.seconds() < own.times[1] + 4.0)?;
        let all = self.sea.trails().nth(caught.trail)?.wisps.len();
        Some((caught.wisps.count_ones() as usize, all)).filter(|(count, _)| *count < all)
    }

    fn catch_wisp(&mut self, position: Vec3, velocity: Vec3, queue: &mut EventQueue) -> Option<()> {
        let (sea, now, pursuit) = (self.sea.clone(), self.seconds(), self.pursuit);
        let is_near = |trail: &Trail| {
            trail.wisps.first().is_some_and(|first| (first - position).norm() < 500.0)
        };
        let (mut pursuit, trail, index) = sea
            .trails()
            .enumerate()
            .filter(|(_, trail)| is_near(trail))
            .find_map(|(number, trail)| {
                let fresh = Pursuit { caught: Caught { trail: number, wisps: 0 }, times: [now; 2] };
                let own = pursuit.filter(|own| own.caught.trail == number).unwrap_or(fresh);
                let reach = trail.chase.reach()
                    * f32::from(self.is_on_foot() || trail.chase == Chase::Aeroplane);
                let is_at_hand = |index: &usize| {
                    (trail.wisps[*index] - position).norm() < reach
                        && !own.caught.has(number, *index)
                };
                Some((own, trail, (0..trail.wisps.len()).find(is_at_hand)?))
            })?;
        (pursuit.caught.wisps, pursuit.times[1]) = (pursuit.caught.wisps | 1 << index, now);
        let (count, all) = (pursuit.caught.wisps.count_ones() as usize, trail.wisps.len());
        let note = NOTES.0 + count * NOTES.1 / all;
        queue.push_effect(EffectKind::Wisp(note as u8), trail.wisps[index], velocity);
        self.pursuit = Some(pursuit);
        if self.is_on_foot() {
            self.hiker.hasten();
        }
        if count == all {
            let seconds = format!("{:.1}", now - pursuit.times[0]);
            self.notice = Some(Notice::new(
                text!("trail-caught", wisps = all, seconds = seconds),
                [text!("trail-caught.line")],
            ));
            queue.push_effect(EffectKind::Flourish, position, velocity);
            self.glowing_until = now + GLOW_SECONDS;
            self.animator.begin(Gesture::Cheer);
        }
        Some(())
    }
}
