//! How the voyage guides the player: when advice is due, the marker, and the rings down to a strip.

use super::aloft::WAY_HOME_RADIUS;
use super::scene::RingScene;
use super::{Activity, Voyage};
use crate::game::common::input::{Action, Input};
use crate::game::common::time::TICK_SECONDS;
use crate::game::far_sea::Isle;
use crate::game::far_sea::strip::{AIMING_POINT, APPROACH_RINGS};
use crate::game::flying::flight::Flight;
use crate::game::world::level::Level;
use crate::geometry::math::{UP, Vec3, lift, smoothstep};

/// How long the line of advice and the marker stay after something has changed, and after the player has asked for them.
const SHOWN_SECONDS: (f32, f32) = (10.0, 30.0);
/// The advice comes back by itself after this long without progress.
const PATIENCE_SECONDS: f32 = 180.0;
/// The radius of the rings of an approach, in metres.
const APPROACH_RING_RADIUS: f32 = 6.0;
/// The number of path points by which the marker is ahead of the player.
const WAYPOINT_LEAD: usize = 3;

/// Decides when the line of advice and the marker are shown, so that they do not nag a player who is exploring.
#[derive(Debug, Default)]
pub(super) struct Reminder {
    seconds_left: f32,
    /// Whether the player has asked for what is shown.
    was_asked: bool,
    seconds_without_progress: f32,
    /// The number of things that had been gained when it was last looked at.
    gains: usize,
}

impl Voyage {
    pub(super) fn remind(&mut self, input: &Input) {
        let (gains, reminder) = (self.progress.count_gains(), &mut self.reminder);
        let has_gained = std::mem::replace(&mut reminder.gains, gains) != gains;
        reminder.seconds_without_progress =
            if has_gained { 0.0 } else { reminder.seconds_without_progress + TICK_SECONDS };
        reminder.seconds_left -= TICK_SECONDS;
        if input.pressed.has(Action::Hint) || reminder.seconds_without_progress > PATIENCE_SECONDS {
            (reminder.seconds_left, reminder.seconds_without_progress) = (SHOWN_SECONDS.1, 0.0);
            reminder.was_asked = input.pressed.has(Action::Hint);
        }
    }

    /// Says whether the line of advice and the marker are shown. They always are until the first landing on a strip.
    pub(super) fn is_advising(&self) -> bool {
        let is_first_flight = !self.is_on_foot() && self.progress.landed.is_empty();
        self.wants_full_guidance
            || self.reminder.seconds_left > 0.0
            || self.activity_seconds < SHOWN_SECONDS.0
            || is_first_flight
    }

    /// Returns the dark island whose approach is nearest. The island that the player has just left comes last, and the
    /// one that they are bound for is kept until another is much nearer.
    pub(super) fn destination(&self, from: Vec3) -> Option<&Isle> {
        let dark = self.sea.isles().filter(|isle| self.progress.is_dark(isle));
        dark.min_by_key(|isle| {
            let weight = if self.bound_for == Some(isle.name) { 0.4 } else { 1.0 };
            (
                self.last_left == Some(isle.name),
                (weight * (isle.strip.approach_start() - from).norm()) as u32,
            )
        })
    }

    /// Returns the island that the player is landing on, or else the one that the marker leads to.
    pub fn heading_for(&self, flight: &Flight) -> Option<&Isle> {
        let is_landing = self.is_on_approach(flight) && !self.is_last_flight();
        if is_landing { Some(self.isle()) } else { self.destination(flight.flyer.position) }
    }

    /// Returns points of the way ahead, which glint for a few seconds after the player has asked for it.
    pub(super) fn way_shown(&self) -> Vec<Vec3> {
        const SECONDS: f32 = 5.0;
        // At a riddle the same key asks for a hint.
        let is_asked = self.reminder.was_asked
            && self.reminder.seconds_left > SHOWN_SECONDS.1 - SECONDS
            && self.tip().is_none();
        if let Some((flight, goal)) = self.flight().filter(|_| is_asked).zip(self.goal()) {
            let (from, offset) = (flight.flyer.position, goal - flight.flyer.position);
            return (1..12).map(|step| from + offset.cap_magnitude(22.0 * step as f32)).collect();
        }
        let is_asked = is_asked && self.is_on_foot();
        let Some(way) = is_asked.then(|| self.way_to_next_stop()).flatten() else {
            return Vec::new();
        };
        let feet = self.hiker.feet;
        let to_path =
            (1..6).map(|step| feet.xz() + (way[0] - feet).xz().cap_magnitude(3.0 * step as f32));
        let to_path = to_path.map(|place| lift(place, self.sea.surface(place).max(feet.y - 1.0)));
        to_path.chain(way.iter().copied().take(14)).collect()
    }

    /// Returns the marker's next point on the way to the next stop, unless the player is there.
    fn waypoint(&self) -> Option<Vec3> {
        let way = self
            .way_to_next_stop()
            .filter(|_| self.lectern_at_hand().is_none() && self.lamp_at_hand().is_none())?;
        Some(way[WAYPOINT_LEAD.min(way.len() - 1)] + UP * 1.5)
    }

    /// Says whether the aeroplane is flying in toward the nearest strip.
    pub(super) fn is_on_approach(&self, flight: &Flight) -> bool {
        let (strip, flyer) = (self.isle().strip, &flight.flyer);
        let place = strip.local(flyer.position.xz());
        (-320.0..strip.length()).contains(&place.x)
            && place.y.abs() < 25.0 + 0.3 * place.x.abs()
            && flyer.position.y < strip.glide_path(place.x).y + 40.0
            && flyer.velocity.xz().angle(&strip.direction()) < 0.9
    }

    pub fn goal(&self) -> Option<Vec3> {
        match (&self.activity, &self.race) {
            _ if self.map.is_some() || self.reveal.is_some() || self.draft.is_some() => None,
            _ if let Some(goal) = self.errand_goal() => Some(goal),
            _ if let Some(first) = self.lectern_to_begin_with() => {
                Some(first.pose.position + UP * 2.0)
            }
            (Activity::Flying(_), None) if let Some(flight) = self.picked_flight() => flight.goal(),
            _ if let Some(tip) = self.tip() => {
                tip.goal.filter(|_| self.wants_full_guidance || self.hints.has_given_answer())
            }
            (Activity::Flying(_), Some(race)) => race.next_ring(),
            (Activity::Flying(_), _) if self.is_last_flight() => Some(self.sea.meeting_of_beams()),
            (Activity::Flying(flight), _) if self.is_on_approach(flight) => {
                Some(self.isle().strip.glide_path(AIMING_POINT))
            }
            _ if !self.is_advising() => None,
            (Activity::Flying(_), _) if self.riddle_awaiting_flight().is_some() => {
                self.isle().lens()
            }
            (Activity::Flying(flight), _) => {
                let position = flight.flyer.position;
                let strip = self.destination(position)?.strip;
                // A strip may be landed on from either end, so a player who is near it is not sent back out to its rings.
                let (aim, start) = (strip.glide_path(AIMING_POINT), strip.approach_start());
                let is_near = (aim - position).norm() < (aim - start).norm();
                Some(if is_near { aim } else { start })
            }
            (Activity::OnFoot, _) => self.waypoint(),
            _ => None,
        }
    }

    pub(super) fn rings(&self) -> Vec<RingScene> {
        let (Activity::Flying(flight) | Activity::Crashed(flight)) = &self.activity else {
            return Vec::new();
        };
        if let Some(draft) = &self.draft {
            return super::laying::shown_rings(draft);
        } else if let Some(race) =
            self.race.as_ref().filter(|race| !race.is_finished() || self.is_race_only)
        {
            return super::race::shown_rings(race);
        }
        let position = flight.flyer.position;
        if self.is_last_flight() {
            let (centre, toward) =
                (self.sea.meeting_of_beams(), self.sea.meeting_of_beams() - position);
            let axis = toward.try_normalize(1.0).unwrap_or(UP) * WAY_HOME_RADIUS * 0.8;
            return vec![RingScene { centre, axis, presence: 1.0, passed: None }];
        }
        let approaches = self.sea.isles().flat_map(|isle| {
            let strip = isle.strip;
            // Approach rings fade out in front of a player who is leaving, and for strips that are far away.
            let is_leaving =
                smoothstep(0.0, -8.0, flight.flyer.velocity.xz().dot(&strip.direction()))
                    * smoothstep(-260.0, -200.0, strip.local(position.xz()).x)
                    * smoothstep(60.0, 30.0, strip.local(position.xz()).y.abs());
            let presence = smoothstep(620.0, 480.0, (strip.glide_path(-140.0) - position).norm())
                * (1.0 - is_leaving);
            APPROACH_RINGS.map(|before| {
                let axis = lift(strip.direction(), 0.0) * APPROACH_RING_RADIUS;
                RingScene { centre: strip.glide_path(-before) + UP, axis, presence, passed: None }
            })
        });
        approaches.filter(|ring| ring.presence > 0.0).collect()
    }
}
