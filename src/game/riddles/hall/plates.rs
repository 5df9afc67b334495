//! The plates that the tumblers belong on, and the cage that they lower.

use super::Hall;
use crate::game::common::event::{EffectKind, Event, EventQueue, Noise};
use crate::game::common::puzzle::Puzzle;
use crate::game::common::time::TICK_SECONDS;
use crate::game::riddles::riddle::RiddleState;
use crate::game::world::hall::{CAGE_RADIUS, PLATE_RADIUS, PLATES, plate_place};
use crate::geometry::math::{UP, Vec3, decay, lerp, lift, move_toward, on_circle};

const CAGE_SECONDS: f32 = 2.5;
const HINT_SECONDS: f32 = 1.6;
/// The speed at which a tumbler's own plate draws it to the middle, in m/s.
const PLATE_PULL: f32 = 0.9;
/// The rate at which a plate's glow fades in and out, in 1/s.
const GLOW_RATE: f32 = 9.0;

impl Hall {
    /// Draws each tumbler to the middle of whichever blank plate it is on, and lights those that are pleased.
    fn check_blank_plates(&mut self, queue: &mut EventQueue) {
        let (seats, before) =
            (self.seats(), std::array::from_fn::<_, PLATES, _>(|at| self.is_pleased(at)));
        self.company.iter_mut().for_each(|company| company.seats = seats);
        for (index, seat) in seats.into_iter().enumerate() {
            let (is_pleased, place) =
                (self.is_pleased(index), &mut self.room.tumblers[index].place);
            let to_plate = seat.map(|plate| plate_place(plate) - *place).unwrap_or_default();
            *place += to_plate.cap_magnitude(PLATE_PULL * TICK_SECONDS);
            if is_pleased && !before[index] {
                queue.push_event(Event::TumblerPlaced { tumbler: index + 1 });
                queue.push_effect(
                    EffectKind::Sparkle,
                    self.space.pose.point(lift(*place, 0.6)),
                    UP,
                );
            }
            self.placed[index] = seat == Some(self.plates[index]);
            self.glows[index] =
                lerp(self.glows[index], f32::from(is_pleased), decay(GLOW_RATE, TICK_SECONDS));
        }
    }

    fn check_signed_plates(&mut self, queue: &mut EventQueue) {
        let hinted = (self.state == RiddleState::Hint)
            .then_some((self.seconds / HINT_SECONDS) as usize % PLATES);
        for (index, tumbler) in self.room.tumblers.iter_mut().enumerate() {
            let to_plate = plate_place(self.plates[index]) - tumbler.place;
            let placed = self.state != RiddleState::Hint
                && to_plate.norm() < PLATE_RADIUS
                && self.picker.held() != Some(index);
            if placed {
                tumbler.place += to_plate.cap_magnitude(PLATE_PULL * TICK_SECONDS);
            }
            if placed && !self.placed[index] {
                queue.push_event(Event::TumblerPlaced { tumbler: index + 1 });
                queue.push_effect(
                    EffectKind::Sparkle,
                    self.space.pose.point(lift(tumbler.place, 0.6)),
                    UP,
                );
            }
            if hinted == Some(index) && queue.every(8) {
                let share = (self.seconds / HINT_SECONDS).fract();
                let on_arc =
                    lift(tumbler.place + to_plate * share, 0.3 + 5.0 * share * (1.0 - share));
                queue.push_effect(
                    EffectKind::Sparkle,
                    self.space.pose.point(on_arc),
                    Vec3::zeros(),
                );
            }
            self.placed[index] = placed;
            self.glows[index] = lerp(
                self.glows[index],
                f32::from(placed || hinted == Some(index)),
                decay(GLOW_RATE, TICK_SECONDS),
            );
        }
    }

    pub(super) fn check_plates(&mut self, queue: &mut EventQueue) {
        match self.company {
            Some(_) => self.check_blank_plates(queue),
            None => self.check_signed_plates(queue),
        }
        let released =
            self.cage == 0.0 && self.state == RiddleState::Play && self.count_placed() == PLATES;
        if released {
            queue.push_event(Event::CageLowered);
        }
        if released || self.cage > 0.0 {
            self.cage = move_toward(self.cage, 1.0, TICK_SECONDS / CAGE_SECONDS);
        }
        // Embers circle the cage, as a clue to what will break it.
        if self.cage == 1.0 && self.state == RiddleState::Play && queue.every(5) {
            let ember = lift(on_circle(self.seconds * 2.0) * CAGE_RADIUS * 1.15, 0.0);
            self.push_local_effect(EffectKind::FireTrail, self.cage_centre() + ember, UP, queue);
        }
    }

    /// Takes a hit of the fireball at `position`, in the hall's space.
    pub(super) fn strike_cage(&mut self, position: Vec3, queue: &mut EventQueue) {
        let (offset, is_down) =
            (position - self.cage_centre(), self.state == RiddleState::Play && self.cage > 0.8);
        if is_down && self.company.as_ref().is_some_and(|company| company.shields(offset)) {
            self.room.fireball = None;
            self.push_local_effect(EffectKind::FireRing, position, offset.normalize(), queue);
            self.push_local_effect(EffectKind::Noise(Noise::Gong), position, Vec3::zeros(), queue);
        } else if is_down {
            (self.state, self.room.fireball) = (RiddleState::Success, None);
            if self.rules.win_frees_view() {
                self.picker = Default::default();
            }
            queue.push_event(Event::PuzzleSolved { puzzle: Puzzle::Hall });
            self.push_local_effect(EffectKind::Shards, self.cage_centre(), Vec3::zeros(), queue);
        }
    }
}
