//! The errands that are flown: the parcel, the loop, the whale and the photograph.

use crate::game::common::camera::Camera;
use crate::game::common::event::{EffectKind, EventQueue};
use crate::game::common::input::{Action, Input};
use crate::game::common::notice::Notice;
use crate::game::common::prompt::Prompt;
use crate::game::common::time::TICK_SECONDS;
use crate::game::islanders::{Errand, Islander};
use crate::game::voyage::{Activity, Stunt, Voyage};
use crate::game::world::level::Level;
use crate::geometry::math::{UP, Vec2, Vec3, decay, lerp};
use crate::language::text;

/// The rate at which a parcel's parachute brings it to its falling speed, in 1/s, and that speed, in m/s.
const PARACHUTE: (f32, f32) = (1.5, 8.0);
/// The distances from the hermit within which a parcel can be dropped, and within which it is caught, in metres.
const PARCEL_RANGES: (f32, f32) = (260.0, 9.0);
/// The glassblower shuts her eyes at this bank, in radians, and for this many seconds.
const QUEASINESS: (f32, f32) = (0.45, 7.0);
/// She sees the whale from within this many metres.
const WHALE_RANGE: f32 = 80.0;
/// A photograph of Dunes is of its far side from this many metres west of its centre, and no farther off than this.
const FAR_SIDE: (f32, f32) = (135.0, 520.0);

/// Returns the place at which a parcel comes to hang, if it is dropped from `position` at `velocity`.
pub(crate) fn landing_of(position: Vec3, velocity: Vec3) -> Vec2 {
    position.xz() + velocity.xz() / PARACHUTE.0
}

impl Voyage {
    fn may_drop_parcel(&self) -> bool {
        let Activity::Flying(flight) = &self.activity else { return false };
        self.progress.society.is_open(Errand::Parcel)
            && self.race.is_none()
            && (flight.flyer.position - self.sea.spot("soot").position).norm() < PARCEL_RANGES.0
    }

    pub(super) fn flying_prompt(&self) -> Option<Prompt> {
        let (Activity::Flying(_), None, society) =
            (&self.activity, &self.race, &self.progress.society)
        else {
            return None;
        };
        match society.carried {
            _ if self.may_drop_parcel() && !self.is_on_approach(self.flight()?) => {
                Some(Prompt::new(Errand::Parcel.title(), &[("I", "key-drop-parcel")]))
            }
            Some(Islander::Tansy) if society.is_open(Errand::Loop) => {
                Some(Prompt::new(Errand::Loop.title(), &[("E", "key-loop")]))
            }
            Some(Islander::Pearl) if society.is_open(Errand::Whale) => {
                let is_looking = self.company.errands.queasy_seconds == 0.0;
                Some(Prompt::new(
                    text!(if is_looking { "whale-looking" } else { "whale-not-looking" }),
                    &[],
                ))
            }
            _ => None,
        }
    }

    /// Returns the point that the marker leads to for an errand that is under way.
    pub(in crate::game::voyage) fn errand_goal(&self) -> Option<Vec3> {
        match self.company.errands.race {
            Some(race) => Some(
                self.sea.spot(if race.has_turned { "hourglass" } else { "race-flag" }).position
                    + UP * 3.0,
            ),
            None if self.flying_prompt().is_none() => None,
            None if self.may_drop_parcel() => Some(self.sea.spot("soot").position + UP * 4.0),
            None => self.whale().filter(|_| self.progress.society.carried == Some(Islander::Pearl)),
        }
    }

    pub fn whale(&self) -> Option<Vec3> {
        self.sea.open_water.whales(self.seconds()).map(|(_, [body, _])| body.position).next()
    }

    fn fly_parcel(&mut self, queue: &mut EventQueue) {
        let Some((from, velocity)) = self.company.errands.parcel.take() else { return };
        let velocity = lerp(velocity, -UP * PARACHUTE.1, decay(PARACHUTE.0, TICK_SECONDS));
        let (position, hermit) = (from + velocity * TICK_SECONDS, self.sea.spot("soot").position);
        let miss = (position - hermit).xz().norm();
        if miss < PARCEL_RANGES.1 && (hermit.y - 1.0..hermit.y + 2.0).contains(&position.y) {
            self.meet(Islander::Soot, queue);
            self.finish(Errand::Parcel, queue);
            self.exclaim(
                Islander::Soot,
                vec!["parcel-caught".into(), Islander::Soot.line("meet-2")],
                queue,
            );
        } else if position.y < self.sea.surface(position.xz()) {
            queue.push_effect(EffectKind::Splash, position, Vec3::zeros());
            self.notice = Some(Notice::new(
                text!("parcel-missed", metres = miss.round() as u32),
                [text!("parcel-missed.line")],
            ));
        } else {
            self.company.errands.parcel = Some((position, velocity));
        }
    }

    pub(super) fn fly_errands(&mut self, input: &Input, queue: &mut EventQueue) {
        self.fly_parcel(queue);
        let was_looping = std::mem::replace(
            &mut self.company.errands.was_looping,
            matches!(self.stunt, Some(Stunt::Loop(_))),
        );
        let Activity::Flying(flight) = &self.activity else { return };
        let flyer = flight.flyer;
        if input.pressed.has(Action::Throw)
            && self.may_drop_parcel()
            && self.company.errands.parcel.is_none()
        {
            self.company.errands.parcel = Some((flyer.position - UP, flyer.velocity));
            queue.push_effect(EffectKind::Unfurl, flyer.position, Vec3::zeros());
        }
        let queasy = &mut self.company.errands.queasy_seconds;
        let (was_looking, is_banked) =
            (*queasy == 0.0, flyer.bank.abs() > QUEASINESS.0 || self.stunt.is_some());
        *queasy = if is_banked { QUEASINESS.1 } else { (*queasy - TICK_SECONDS).max(0.0) };
        let sees_whale = *queasy == 0.0
            && self.whale().is_some_and(|whale| (whale - flyer.position).norm() < WHALE_RANGE);
        match self.progress.society.carried {
            Some(Islander::Tansy) if was_looping && self.stunt.is_none() && !self.has_cut => {
                self.finish_in_company(Errand::Loop, queue)
            }
            Some(Islander::Pearl) if sees_whale => self.finish_in_company(Errand::Whale, queue),
            Some(Islander::Pearl) if was_looking && is_banked => {
                self.remark(Islander::Pearl, "whale-banked".into(), queue)
            }
            _ => {}
        }
    }

    /// Says whether a picture from `camera` is the one that the surveyor wants, or else gives the message of what is wrong with it.
    /// Returns `None` for a picture of somewhere else.
    pub fn judge_picture(&self, camera: &Camera) -> Option<Result<(), &'static str>> {
        let dunes = &self.sea.isles[self.home_of(Islander::Ptolemy)];
        let (offset, lens) = (camera.position.xz() - dunes.centre, dunes.lens()?);
        let seen = camera.pose().inverse().point(lens);
        let is_in_frame =
            seen.y.abs().max(0.75 * seen.x.abs()) < -seen.z * (camera.field_of_view / 2.0).tan();
        let mut sight_line = (1..60).map(|step| lerp(camera.position, lens, step as f32 / 60.0));
        (offset.norm() < FAR_SIDE.1).then(|| match () {
            () if offset.x > -FAR_SIDE.0 => Err("photograph-near-side"),
            () if !is_in_frame
                || sight_line.any(|point| point.y < self.sea.surface(point.xz())) =>
            {
                Err("photograph-no-lighthouse")
            }
            () => Ok(()),
        })
    }

    pub fn photograph(&mut self, camera: &Camera, queue: &mut EventQueue) {
        match self
            .judge_picture(camera)
            .filter(|_| self.progress.society.is_open(Errand::Photograph))
        {
            Some(Ok(())) => self.finish(Errand::Photograph, queue),
            Some(Err(fault)) => {
                self.notice = Some(Notice::new(Errand::Photograph.title(), [text!(fault)]))
            }
            None => {}
        }
    }
}
