//! The hall with its second step: tumblers that speak and are pleased, and the shield that turns to face the player.

use super::Hall;
use super::wishes::{Seats, Wish, name_of};
use crate::game::common::camera::Camera;
use crate::game::common::event::EventQueue;
use crate::game::common::speech::Bubble;
use crate::game::common::time::TICK_SECONDS;
use crate::game::world::hall::{PLATE_RADIUS, PLATES, plate_place};
use crate::geometry::math::{UP, Vec2, Vec3, decay, lerp, lift};
use crate::language::text;

/// A tumbler speaks while the view or the cursor is within this many radians of it.
const ADDRESSING_ANGLE: f32 = 0.2;
/// The shield covers this many radians to each side of the player's direction.
const SHIELD_ANGLE: f32 = 0.87;
/// The rate at which the shield turns after the player, in 1/s.
const SHIELD_RATE: f32 = 6.0;
/// While the cage is down, a fireball burns out after so many bounces, so that it does not win by chance.
const MOST_BOUNCES: u32 = 2;

#[derive(Clone, Debug)]
pub(super) struct Company {
    wishes: [Wish; PLATES],
    pub seats: Seats,
    has_spoken: [bool; PLATES],
    speaker: Option<usize>,
    /// The direction from the cage to the shield, on the hall's floor.
    pub shield: Vec2,
    /// The number of sides of the room that the fireball has met.
    pub bounces: u32,
}

impl Company {
    pub fn new(wishes: [Wish; PLATES]) -> Self {
        Self {
            wishes,
            seats: [None; PLATES],
            has_spoken: [false; PLATES],
            speaker: None,
            shield: Vec2::y(),
            bounces: 0,
        }
    }

    pub fn is_pleased(&self, tumbler: usize) -> bool {
        self.wishes[tumbler].is_met(tumbler, &self.seats)
    }

    /// Returns each wish that has been heard, and whether it is met.
    pub fn heard(&self) -> Vec<(String, bool)> {
        let line = |at: usize| {
            (
                text!("hall-said", name = name_of(at), words = self.wishes[at].words(at)),
                self.is_pleased(at),
            )
        };
        (0..PLATES).filter(|at| self.has_spoken[*at]).map(line).collect()
    }

    /// Says whether the shield stops a fireball that meets the cage at this offset from its centre.
    pub fn shields(&self, offset: Vec3) -> bool {
        self.bounces == 0 || offset.angle(&lift(self.shield, 0.0)) < SHIELD_ANGLE
    }

    pub fn is_fireball_spent(&self) -> bool {
        self.bounces > MOST_BOUNCES
    }
}

impl Hall {
    /// Returns the plate that each tumbler stands on. A plate holds only the one that is nearest to its middle.
    pub(super) fn seats(&self) -> Seats {
        let mut seats = [None; PLATES];
        for plate in 0..PLATES {
            let gap = |at: &usize| (self.room.tumblers[*at].place - plate_place(plate)).norm();
            let near =
                (0..PLATES).filter(|at| gap(at) < PLATE_RADIUS && self.picker.held() != Some(*at));
            near.min_by(|a, b| gap(a).total_cmp(&gap(b))).inspect(|at| seats[*at] = Some(plate));
        }
        seats
    }

    pub(super) fn bubble(&self) -> Option<Bubble> {
        let company = self.company.as_ref()?;
        let speaker = company.speaker?;
        Some(Bubble {
            anchor: self.space.pose.point(lift(self.room.tumblers[speaker].place, 1.6)),
            speaker: name_of(speaker),
            words: company.wishes[speaker].words(speaker),
        })
    }

    /// Turns the shield toward the player's `camera`, and has the tumbler speak that they attend to.
    pub(super) fn heed_player(&mut self, camera: Option<Camera>, queue: &mut EventQueue) {
        let angle_to = |camera: &Camera, at: usize| {
            let gaze = camera.point_at(self.picker.cursor.unwrap_or_default()) - camera.position;
            gaze.angle(
                &(self.space.pose.point(lift(self.room.tumblers[at].place, 0.9)) - camera.position),
            )
        };
        let addressed = camera.and_then(|camera| {
            let nearest =
                (0..PLATES).min_by(|a, b| angle_to(&camera, *a).total_cmp(&angle_to(&camera, *b)));
            nearest.filter(|at| angle_to(&camera, *at) < ADDRESSING_ANGLE)
        });
        let speaker = self.picker.held().or(addressed).filter(|_| self.cage == 0.0);
        let toward =
            camera.map(|camera| (self.space.local(camera.position) - self.cage_centre()).xz());
        let Some(company) = &mut self.company else { return };
        if let Some(toward) = toward.and_then(|toward| toward.try_normalize(1e-3)) {
            let turned = lerp(company.shield, toward, decay(SHIELD_RATE, TICK_SECONDS));
            company.shield = turned.try_normalize(1e-3).unwrap_or(toward);
        }
        company.speaker = speaker;
        if let Some(at) =
            speaker.filter(|at| !std::mem::replace(&mut company.has_spoken[*at], true))
        {
            // A tumbler wakes with a start.
            let tumbler = &mut self.room.tumblers[at];
            tumbler.strike(lift(tumbler.place, 0.0) + UP, Vec3::x() * 1.5);
            self.bubble().inspect(|bubble| bubble.sound(2 * at as u8, queue));
        }
    }
}
