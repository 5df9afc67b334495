//! The camera of a pilot on foot. It follows from behind on a boom that the ground and walls shorten, or looks through
//! the pilot's own eyes.

use super::hiker::collision::BALLS;
use super::hiker::{Gait, Hiker, Intent};
use super::surroundings::Surroundings;
use crate::game::common::camera::{Camera, FIELD_OF_VIEW};
use crate::game::common::input::{Action, Input};
use crate::game::common::time::TICK_SECONDS;
use crate::game::on_foot::walker::WALK_SPEED;
use crate::geometry::bounds::Aabb;
use crate::geometry::math::{
    UP, Vec2, Vec3, decay, heading, lerp, lift, move_toward, smoothstep, wrap_angle, yaw_and_pitch,
};

/// The boom's usual, least and greatest length, in metres, and the factor for each notch of the wheel.
const BOOM: (f32, [f32; 2], f32) = (4.6, [2.2, 10.0], 0.88);
/// The narrowest field of view that the wheel gives in the first person, as a share of the usual.
const NARROWEST_ZOOM: f32 = 0.26;
/// The height above the feet of the pilot's eyes, and of the point that the boom turns about, in metres.
const HEIGHTS: (f32, f32) = (1.4, 1.62);
/// The angle by which the camera looks down on the pilot while the player looks level, in radians.
const DIP: f32 = 0.15;
/// The radius of the room that the camera keeps round itself, in metres. It is more than the near plane needs.
pub(super) const CLEARANCE: f32 = 0.22;
/// The camera's least height over water, in metres.
const FREEBOARD: f32 = 0.6;
/// The rates at which the boom's pivot follows the pilot across the map and in height, in 1/s.
const FOLLOW_RATES: (f32, f32) = (13.0, 7.0);
/// The rate at which a boom that has been shortened grows again, in 1/s.
const RECOVERY_RATE: f32 = 3.0;
/// The camera starts to turn by itself once the player has not turned it for this long.
const HANDS_OFF_SECONDS: f32 = 1.2;
const SWITCH_SECONDS: f32 = 0.3;

/// How the player has chosen to see the far sea. No rule reads this.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Viewing {
    pub is_first_person: bool,
    /// Whether the camera never turns, tilts or zooms unless the player makes it.
    pub is_calm: bool,
}

#[derive(Clone, Debug)]
pub(crate) struct FollowCamera {
    /// The yaw and the pitch that the player has chosen. Its position is not used.
    aim: Camera,
    /// The place of the feet that the boom follows, which lags behind the real one.
    anchor: Vec3,
    /// The length of the boom that the player wants, and the one that is eased toward it, in metres.
    booms: [f32; 2],
    /// The share of the boom that the surroundings have left, from 0 to 1.
    room: f32,
    /// The angle by which the boom is raised over the ground behind the pilot, in radians.
    tilt: f32,
    /// How far out of the pilot's head the camera has come, from 0 to 1.
    outside: f32,
    /// The factor on the field of view that the wheel has set in the first person.
    zoom: f32,
    seconds_hands_off: f32,
    shown: Camera,
}

/// Returns the share of the way from `from` to `to` along which the camera has room.
fn room_along(from: Vec3, to: Vec3, around: &Surroundings) -> f32 {
    let region = Aabb::around([from, to]).grown(CLEARANCE);
    let walls: Vec<_> = around.solids_in(region).filter(|solid| solid.is_wall).collect();
    let is_blocked = |share: f32| {
        let point = lerp(from, to, share);
        around.ground_contact(point, CLEARANCE).is_some()
            || walls.iter().any(|wall| wall.collider.offset_to(point, CLEARANCE).is_some())
    };
    let steps = ((to - from).norm() / CLEARANCE).ceil();
    let Some(step) = (1..=steps as u32).find(|step| is_blocked(*step as f32 / steps)) else {
        return 1.0;
    };
    let halve = |(free, blocked): (f32, f32), _| match free.midpoint(blocked) {
        middle if is_blocked(middle) => (free, middle),
        middle => (middle, blocked),
    };
    (0..5).fold(((step - 1) as f32 / steps, step as f32 / steps), halve).0
}

impl FollowCamera {
    pub(super) fn behind(hiker: &Hiker, viewing: Viewing, around: &Surroundings) -> Self {
        let aim = Camera::looking(Vec3::zeros(), heading(hiker.yaw, -0.06));
        let mut camera = Self {
            aim,
            anchor: hiker.feet,
            booms: [BOOM.0; 2],
            room: 1.0,
            tilt: 0.0,
            outside: f32::from(!viewing.is_first_person),
            zoom: 1.0,
            seconds_hands_off: HANDS_OFF_SECONDS,
            shown: aim,
        };
        camera.shown = camera.placed(hiker, around).0;
        camera
    }

    pub fn camera(&self) -> Camera {
        self.shown
    }

    /// Returns the player's aim as a camera at the pilot's feet. The keys move the pilot by its directions.
    pub fn aim_from(&self, feet: Vec3) -> Camera {
        Camera { position: feet, ..self.aim }
    }

    pub(super) fn turn(&mut self, look: Vec2) {
        // Zoomed in, the picture should move under the mouse no faster than before.
        self.aim.turn(look * lerp(self.zoom, 1.0, self.outside));
    }

    /// Eases the aim toward `yaw` at `rate`, in 1/s, unless the player is turning it or wants a calm camera.
    pub(super) fn lead(&mut self, yaw: f32, rate: f32, viewing: Viewing) {
        if self.seconds_hands_off > 0.3 * HANDS_OFF_SECONDS && !viewing.is_calm {
            self.aim.turn(
                Vec2::x()
                    * wrap_angle(yaw - self.aim.yaw)
                    * decay(rate, TICK_SECONDS)
                    * self.outside,
            );
        }
    }

    pub(super) fn shift(&mut self, by: Vec3) {
        self.anchor += by;
        self.shown.position += by;
    }

    /// Takes the mouse and the wheel, and returns what the rest of `input` asks of the hiker.
    pub(super) fn take_input(&mut self, input: &Input) -> Intent {
        self.turn(input.look);
        self.seconds_hands_off =
            if input.look.norm() > 0.0 { 0.0 } else { self.seconds_hands_off + TICK_SECONDS };
        let factor = BOOM.2.powf(input.wheel);
        match self.outside > 0.5 {
            true => self.booms[0] = (self.booms[0] * factor).clamp(BOOM.1[0], BOOM.1[1]),
            false => self.zoom = (self.zoom * factor).clamp(NARROWEST_ZOOM, 1.0),
        }
        let (stick, ahead) = (input.movement(), heading(self.aim.yaw, 0.0));
        Intent {
            stick,
            wish: (ahead * stick.y + ahead.cross(&UP) * stick.x).xz().cap_magnitude(1.0),
            gaze: (self.seconds_hands_off < HANDS_OFF_SECONDS).then(|| ahead.xz()),
            runs: input.held.has(Action::Run),
            jumps: input.pressed.has(Action::Jump),
            holds_jump: input.held.has(Action::Jump),
        }
    }

    /// Moves the camera after a hiker who has just taken their tick.
    pub(super) fn follow(&mut self, hiker: &Hiker, viewing: Viewing, around: &Surroundings) {
        let ease = |value: &mut f32, target: f32, rate: f32| {
            *value = lerp(*value, target, decay(rate, TICK_SECONDS))
        };
        self.outside = move_toward(
            self.outside,
            f32::from(!viewing.is_first_person),
            TICK_SECONDS / SWITCH_SECONDS,
        );
        let feet = hiker.feet;
        ease(&mut self.anchor.x, feet.x, FOLLOW_RATES.0);
        ease(&mut self.anchor.z, feet.z, FOLLOW_RATES.0);
        // The camera hardly rises with a jump, but it keeps up with a long fall.
        let urgency = 1.0 + 0.7 * (feet.y - self.anchor.y).powi(2);
        ease(&mut self.anchor.y, feet.y, lerp(20.0, FOLLOW_RATES.1 * urgency, self.outside));

        let liveliness = f32::from(!viewing.is_calm);
        let (trailing, standoff) = match hiker.gait {
            Gait::Gliding => (1.3, 1.55),
            Gait::Sliding => (1.2, 1.1),
            Gait::Climbing(_) => (1.6, 1.8),
            Gait::Swimming => (0.35, 1.1),
            _ => (0.25 * (hiker.velocity.xz().norm() / WALK_SPEED).min(1.0), 1.0),
        };
        if self.seconds_hands_off > HANDS_OFF_SECONDS {
            // The camera trails a pilot who goes sideways, as if on a lead, and stays put for one who comes toward it.
            let is_moving = hiker.velocity.norm() > 1.0;
            let swing = wrap_angle(hiker.yaw - self.aim.yaw).sin() * f32::from(is_moving);
            self.aim.turn(Vec2::x() * swing * trailing * liveliness * self.outside * TICK_SECONDS);
        }
        let boom = self.booms[0] * lerp(1.0, standoff, liveliness);
        ease(&mut self.booms[1], boom, 3.5);
        let tilt = self.tilt_over_ground(hiker, around) * liveliness;
        ease(&mut self.tilt, tilt, 2.5);
        let haste = smoothstep(WALK_SPEED, 22.0, hiker.velocity.norm()) * liveliness;
        let field_of_view =
            FIELD_OF_VIEW * (1.0 + 0.3 * haste) * lerp(self.zoom, 1.0, self.outside);
        ease(&mut self.aim.field_of_view, field_of_view, 5.0);
        ease(&mut self.room, 1.0, RECOVERY_RATE);
        (self.shown, self.room) = self.placed(hiker, around);
    }

    /// Returns the tilt at which the boom lies along the ground behind the pilot, so that the camera looks down a
    /// slope that falls, and up one that rises.
    fn tilt_over_ground(&self, hiker: &Hiker, around: &Surroundings) -> f32 {
        let (place, back) = (hiker.feet.xz(), -heading(self.aim.yaw, 0.0).xz());
        let rise = |range: f32| (around.ground(place + back * range) - hiker.feet.y) / range;
        let is_on_ground = hiker.feet.y < around.ground(place) + 2.0;
        let lowest = match hiker.gait {
            Gait::Gliding | Gait::Swimming => 0.1,
            Gait::Climbing(_) => -0.25,
            _ if is_on_ground && around.gradient(place).dot(&back) < 0.0 => {
                -0.45 * around.gradient(place).norm().min(1.0)
            }
            _ => 0.0,
        };
        (0.8 * rise(0.5 * self.booms[1]).max(rise(self.booms[1])).atan()).clamp(lowest, 0.45)
    }

    /// Returns the camera as the present aim places it, and the share of the boom that it has room for.
    pub(super) fn placed(&self, hiker: &Hiker, around: &Surroundings) -> (Camera, f32) {
        let outside = smoothstep(0.0, 1.0, self.outside);
        let pitch = (self.aim.pitch - outside * (DIP + self.tilt)).clamp(-1.45, 1.45);
        // As the player looks up the boom shortens and stays low, or it would only dig into the ground.
        let (boom_pitch, boom) =
            (pitch.min(0.1 + 0.3 * (pitch - 0.1)), self.booms[1] * (1.0 - 0.35 * pitch.max(0.0)));
        let pivot = lift(
            lerp(hiker.feet.xz(), self.anchor.xz(), outside),
            self.anchor.y + lerp(HEIGHTS.0, HEIGHTS.1, outside),
        );
        let mut wanted = pivot - heading(self.aim.yaw, boom_pitch) * boom * outside;
        wanted.y = wanted.y.max(around.water(wanted.xz()) + lerp(0.25, FREEBOARD, outside));
        // The pilot's head always has room, so the boom is measured from there.
        let head = hiker.feet + UP * BALLS[1];
        let room = room_along(head, wanted, around).min(self.room);
        let position = lerp(head, wanted, room);
        // Where the ground has pushed the camera up or in, it looks down far enough to keep the pilot in the picture.
        let to_waist = yaw_and_pitch(hiker.feet + UP * BALLS[0] - position).1;
        let highest = to_waist + 0.31 * self.aim.field_of_view + self.aim.pitch.max(0.0);
        let pitch = lerp(pitch, pitch.min(highest).max(-1.45), outside.powi(4));
        (Camera { position, pitch, ..self.aim }, room)
    }
}
