//! A part flies home and is fitted. After the last, the engine coughs and catches.

use std::ops::Range;

use super::cinematic::{CinematicScene, Setting, TitleCard};
use crate::game::aircraft::airframe::PRIZE_CENTRES;
use crate::game::aircraft::repair::{DELIVERY_SECONDS, MENDING_SECONDS};
use crate::game::common::camera::Camera;
use crate::game::common::event::{EffectKind, EventQueue};
use crate::game::common::puzzle::Prize;
use crate::game::pilot::{BREEZE, PilotScene, Posture, poses};
use crate::geometry::math::{
    UP, Vec2, Vec3, heading, lerp, lift, smoothstep, vec3, wrap_angle, yaw_and_pitch,
};
use crate::geometry::transform::Transform;
use crate::language::text;

/// The time at which the camera cuts from watching the part leave to chasing it. By then the part is out of the hall.
pub(super) const CUT_SECONDS: f32 = 2.4;
const FITTED_SECONDS: f32 = DELIVERY_SECONDS;
const LINGERING_SECONDS: f32 = 3.0;
/// The time at which the engine is first tried.
const STARTING_SECONDS: f32 = FITTED_SECONDS + MENDING_SECONDS + 0.6;
/// The times of the engine's false starts, in seconds after [`STARTING_SECONDS`].
const COUGHS: [f32; 4] = [0.0, 1.0, 1.45, 2.2];
/// The times at which the engine catches and comes to rest, in seconds after [`STARTING_SECONDS`].
const RUNNING: [f32; 2] = [2.2, 5.4];
/// The offset from the wreck to a place from which its nose and its broken wing are both seen, in metres.
pub(crate) const WRECK_VIEW: Vec2 = Vec2::new(6.2, 5.6);
/// The camera's distance behind the part that it chases, in metres.
const CHASE_DISTANCE: f32 = 6.5;
/// The distance from which the part is watched as it leaves, in metres. With [`WATCHING_HEIGHT`] and [`ASIDE`], it
/// keeps the camera within the hall.
const WATCHING_DISTANCE: f32 = 7.5;
/// The watching camera's height over the floor, in metres.
const WATCHING_HEIGHT: f32 = 2.2;
/// The angle between the part's way home and the direction to the watching camera, in radians.
const ASIDE: f32 = 0.5;
/// The position of the exhaust, in the aeroplane's space.
const EXHAUST: Vec3 = Vec3::new(0.55, -0.1, -1.5);

#[derive(Clone, Copy, Debug)]
pub(super) struct Delivery {
    pub prize: Prize,
    pub parts_won: usize,
    /// The position from which the part set out.
    pub seat: Vec3,
}

impl Delivery {
    fn is_last(self) -> bool {
        self.parts_won == Prize::ALL.len()
    }

    pub fn length(self) -> f32 {
        if self.is_last() {
            STARTING_SECONDS + RUNNING[1]
        } else {
            FITTED_SECONDS + LINGERING_SECONDS
        }
    }

    /// Returns the engine's power after `seconds`, from 0 to 1.
    pub fn engine(self, seconds: f32) -> f32 {
        let since = if self.is_last() { seconds - STARTING_SECONDS } else { -1.0 };
        let kick =
            |at: f32| 0.16 * smoothstep(0.0, 0.04, since - at) * smoothstep(0.4, 0.04, since - at);
        let [catches, rests] = RUNNING;
        let running =
            smoothstep(catches, catches + 0.8, since) * smoothstep(rests, rests - 1.0, since);
        COUGHS.map(kick).into_iter().fold(0.5 * running, f32::max)
    }

    fn part(self, setting: &Setting) -> Vec3 {
        setting.aircraft.prize_middle(self.prize as usize, setting.seconds).position
    }

    pub fn emit(self, span: &Range<f32>, setting: &Setting, queue: &mut EventQueue) {
        let (part, body) = (self.part(setting), setting.aircraft.grounded_body());
        if span.start < 0.9 && queue.every(5) {
            queue.push_effect(EffectKind::Fountain, part - UP, UP * 7.0);
        }
        if span.contains(&FITTED_SECONDS) {
            queue.push_effect(EffectKind::Fitted, part, UP);
        }
        if self.is_last() && COUGHS.iter().any(|at| span.contains(&(STARTING_SECONDS + at))) {
            let puff = body.direction(vec3(3.0, 1.0, 1.5));
            queue.push_effect(EffectKind::Cough, body.point(EXHAUST), puff);
        }
    }

    /// Returns the camera that moves from the player's view to beside the part's way, and watches the part leave.
    fn departure(self, seconds: f32, setting: &Setting) -> Camera {
        let (homeward, _) = yaw_and_pitch(setting.aircraft.grounded_body().position - self.seat);
        let place = (self.seat + heading(homeward + ASIDE, 0.0) * WATCHING_DISTANCE).xz();
        let position = lift(place, setting.world.floor(place) + WATCHING_HEIGHT);
        let position = lerp(setting.eyes.position, position, smoothstep(0.0, 0.6, seconds));
        let watching = Camera::looking(position, self.part(setting));
        Camera { position, ..setting.eyes.blend(&watching, smoothstep(0.0, 0.5, seconds)) }
    }

    /// Returns the camera that follows the part with home ahead, and swings to the aeroplane's front as it arrives.
    fn chase(self, seconds: f32, setting: &Setting) -> Camera {
        let body = setting.aircraft.grounded_body().position;
        let (behind, _) = yaw_and_pitch(setting.eyes.position - body);
        let (before, _) = yaw_and_pitch(lift(WRECK_VIEW, 0.0));
        let share = smoothstep(CUT_SECONDS + 1.2, FITTED_SECONDS + 0.3, seconds);
        let bearing = behind + wrap_angle(before - behind) * share;
        let target = lerp(self.part(setting), body, 0.6 * share * share);
        let offset = heading(bearing, 0.0) * lerp(CHASE_DISTANCE, WRECK_VIEW.norm(), share);
        let closing = smoothstep(FITTED_SECONDS - 1.0, FITTED_SECONDS + 6.0, seconds);
        Camera::looking(target + offset + UP * lerp(2.6, 1.3, share), target + UP * 0.2)
            .with_field_of_view(lerp(0.85, 0.6, closing))
    }

    /// Returns the pilot, who waits at the wreck once the camera has cut to the chase, and bolts the part on.
    pub fn fitter(self, seconds: f32, setting: &Setting) -> Option<PilotScene> {
        let (body, centre) = (setting.aircraft.grounded_body(), PRIZE_CENTRES[self.prize as usize]);
        let beside =
            if self.prize == Prize::Wing { vec3(0.9, 0.0, -1.5) } else { vec3(1.35, 0.0, -0.35) };
        let (place, cheers) =
            (body.point(centre + beside).xz(), smoothstep(1.4, 1.8, seconds - FITTED_SECONDS));
        let facing = yaw_and_pitch(body.point(centre) - lift(place, 0.0)).0;
        let turn = wrap_angle(yaw_and_pitch(lift(WRECK_VIEW, 0.0)).0 - facing) * cheers;
        let mut posture = Posture { air: [BREEZE; 2], ..poses::idle(seconds) };
        poses::grope(
            &mut posture,
            smoothstep(-0.9, -0.4, seconds - FITTED_SECONDS) - cheers,
            2.0 * seconds,
        );
        poses::cheer(&mut posture, cheers, seconds);
        let root =
            Transform::at(lift(place, setting.world.floor(place))).turned(facing + turn, 0.0, 0.0);
        (seconds > CUT_SECONDS).then(|| PilotScene { root, posture, ..PilotScene::default() })
    }

    pub fn scene(self, seconds: f32, setting: &Setting) -> CinematicScene {
        let part = self.part(setting);
        let wreck = setting.aircraft.grounded_body().position;
        let (camera, still_camera) = match seconds <= CUT_SECONDS {
            true => (self.departure(seconds, setting), setting.eyes),
            false => (
                self.chase(seconds, setting),
                Camera::looking(wreck + lift(WRECK_VIEW * 1.2, 1.3), wreck + UP),
            ),
        };
        let words = || match self.is_last() {
            true => vec![text!("delivery-whole")],
            false => vec![
                text!("delivery-fitted", part = self.prize.name()),
                text!("delivery-left", count = Prize::ALL.len() - self.parts_won),
            ],
        };
        let shown_from =
            if self.is_last() { STARTING_SECONDS + RUNNING[0] } else { FITTED_SECONDS };
        let flash =
            |at: f32| 3.0 * smoothstep(0.0, 0.2, seconds - at) * smoothstep(1.4, 0.2, seconds - at);
        let in_flight = smoothstep(FITTED_SECONDS + 1.0, FITTED_SECONDS, seconds);
        CinematicScene {
            camera,
            still_camera,
            eyelids: 0.0,
            letterbox: smoothstep(0.0, 0.7, seconds),
            card: TitleCard::timed(seconds, [shown_from, self.length() + 0.3], words),
            light: Some((part + UP * 1.5, in_flight + flash(0.0) + flash(FITTED_SECONDS))),
        }
    }
}
