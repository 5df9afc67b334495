//! Animates the hiker. It poses the pilot for each gait, blends from one to the next, and makes the marks and sounds
//! that belong to the body's movements. No rule reads any of it.

mod marks;
mod stride;
#[cfg(test)]
mod tests;

use std::f32::consts::TAU;
use std::mem::{Discriminant, discriminant};

use self::stride::Stride;
use super::hiker::glide::{DIVE, GLIDE};
use super::hiker::{Gait, Hiker, Scramble, swim};
use super::surroundings::Surroundings;
use crate::game::common::event::EventQueue;
use crate::game::common::time::TICK_SECONDS;
use crate::game::pilot::poses::{self, CLIMBING_STRIDE};
use crate::game::pilot::{BREEZE, Posture};
use crate::geometry::math::{
    RIGHT, UP, Vec3, decay, lerp, lift, move_toward, smoothstep, vec3, wrap_angle,
};
use crate::geometry::transform::Transform;

/// The time over which one gait's posture gives way to the next.
const BLEND_SECONDS: f32 = 0.25;
/// The fastest that the hips rise or sink meanwhile, in m/s.
const HIPS_SPEED: f32 = 6.5;
/// For this long after a jump the body is still shown on the ground, and gathers itself.
const ANTICIPATION_SECONDS: f32 = 0.06;
/// The rate at which the body catches up with a step or a jump that the hiker has made at once, in 1/s.
const CATCH_UP_RATE: f32 = 14.0;
/// The knees take a landing as a spring of this stiffness, in 1/s², and this damping, in 1/s.
const KNEES: (f32, f32) = (170.0, 17.0);

/// Something that the arms do, whatever the legs are doing.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Gesture {
    /// The left hand reaches for this point.
    Reach(Vec3),
    Cheer,
}

impl Gesture {
    fn seconds(self) -> f32 {
        if self == Self::Cheer { 1.6 } else { 0.6 }
    }
}

/// What the pilot takes notice of.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Attention {
    /// The point to look at.
    pub interest: Option<Vec3>,
    /// Whether the lantern is held up.
    pub is_dark: bool,
    /// The wind, as a multiple of the usual breeze.
    pub wind: f32,
}

/// A gait as the eye tells them apart: in the air, walking and sliding look alike.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Look {
    Airborne,
    Slipping,
    Of(Discriminant<Gait>),
}

#[derive(Clone, Debug)]
pub(crate) struct Animator {
    pub root: Transform,
    pub posture: Posture,
    /// The hiker as they were a tick ago.
    before: Hiker,
    look: Look,
    /// What was left of the last look's posture when this look began, and the seconds since then. The difference is
    /// faded out, so nothing can pop (Bollo, "Inertialization", 2018).
    carried: (Posture, f32),
    stride: Stride,
    /// The number of cycles that a swimmer or a climber has made.
    phase: f32,
    /// The metres by which the body is shown above the hiker.
    lag: f32,
    seconds_since_jump: f32,
    seconds_since_slip: f32,
    /// How far the knees have given, in metres, and how fast they give, in m/s.
    crouch: [f32; 2],
    /// The smoothed velocity in the pilot's own space, in m/s, and the smoothed rate of turn, in rad/s.
    motion: (Vec3, f32),
    /// The point that the head is turned to, in the pilot's own space, and how far it is turned, from 0 to 1.
    gaze: (Vec3, f32),
    gesture: Option<(Gesture, f32)>,
    /// How far the hands have gone up to a wall that bars the way, from 0 to 1.
    pushing: f32,
    /// The turn of the whole body under the kite.
    swing: Vec3,
    seconds: f32,
}

impl Animator {
    pub(super) fn new(hiker: &Hiker) -> Self {
        let root = Transform::at(hiker.feet).turned(hiker.yaw, 0.0, 0.0);
        Self {
            root,
            posture: Posture::default(),
            before: hiker.clone(),
            look: Look::Of(discriminant(&hiker.gait)),
            carried: (Posture::default() * 0.0, BLEND_SECONDS),
            stride: Stride::new(&root, &Posture::default()),
            phase: 0.0,
            lag: 0.0,
            seconds_since_jump: f32::MAX,
            seconds_since_slip: f32::MAX,
            crouch: [0.0; 2],
            motion: (Vec3::zeros(), 0.0),
            gaze: (-Vec3::z(), 0.0),
            gesture: None,
            pushing: 0.0,
            swing: Vec3::zeros(),
            seconds: 0.0,
        }
    }

    pub(super) fn begin(&mut self, gesture: Gesture) {
        self.gesture = Some((gesture, 0.0));
    }

    pub(super) fn shift(&mut self, by: Vec3) {
        self.root.position += by;
        self.before.feet += by;
        self.stride.shift(by);
    }

    pub(super) fn tick(
        &mut self,
        hiker: &Hiker,
        attention: Attention,
        around: &Surroundings,
        queue: &mut EventQueue,
    ) {
        self.seconds += TICK_SECONDS;
        let phase = self.phase;
        self.follow(hiker);
        let look = self.look_of(hiker);
        let is_new = std::mem::replace(&mut self.look, look) != look;
        if is_new {
            self.stride.put_down(&self.posture);
        }
        let mut posture = self.pose(hiker, around, queue);
        self.add_gaze(&mut posture, hiker, attention.interest);
        self.add_arms(&mut posture, hiker, attention.is_dark);
        self.carried = match is_new {
            true => (self.posture - posture, 0.0),
            false => (self.carried.0, self.carried.1 + TICK_SECONDS),
        };
        let mut blended = posture + self.carried.0 * smoothstep(BLEND_SECONDS, 0.0, self.carried.1);
        if look == Look::Of(discriminant(&Gait::Walking)) {
            // The stride takes the feet over from where they were, so they need no blending, and must not slide.
            blended.ankles = posture.ankles;
            stride::keep_within_reach(&mut blended);
            if self.carried.1 < BLEND_SECONDS {
                // A foot that is swung forward for a fast landing would jerk the hips down after it.
                let most = HIPS_SPEED * TICK_SECONDS;
                blended.hips.y = move_toward(self.posture.hips.y, blended.hips.y, most);
            }
        }
        (blended.air, blended.lantern) = (self.air(hiker, attention.wind), posture.lantern);
        self.posture = blended;
        self.swing_under_kite(hiker);
        marks::leave(&self.before, hiker, [phase, self.phase], around, queue);
        self.before = hiker.clone();
    }

    /// Tips the pilot and the kite forward in a dive, and banks them in a turn.
    fn swing_under_kite(&mut self, hiker: &Hiker) {
        let diving = smoothstep(GLIDE[0], DIVE[0], hiker.velocity.xz().norm());
        let wanted = vec3(0.0, -0.95 * diving, (0.2 * self.motion.1).clamp(-0.5, 0.5));
        let is_gliding = f32::from(hiker.gait == Gait::Gliding);
        self.swing = lerp(self.swing, wanted * is_gliding, decay(7.0, TICK_SECONDS));
        if self.swing.norm() > 0.002 {
            let about_waist = Transform::at(UP).turned(0.0, self.swing.y, self.swing.z);
            self.root = self.root.carry(&about_waist.carry(&Transform::at(-UP)));
        }
    }

    fn look_of(&self, hiker: &Hiker) -> Look {
        /// A short drop or a bump does not break the stride.
        const UNNOTICED_SECONDS: f32 = 0.09;
        let has_jumped = self.seconds_since_jump <= hiker.seconds_aloft + TICK_SECONDS;
        let is_aloft = !hiker.is_grounded()
            && if has_jumped {
                self.seconds_since_jump > ANTICIPATION_SECONDS
            } else {
                hiker.seconds_aloft > UNNOTICED_SECONDS
            };
        match hiker.gait {
            Gait::Walking | Gait::Sliding if is_aloft && self.seconds_since_slip < 0.15 => {
                Look::Slipping
            }
            Gait::Walking | Gait::Sliding if is_aloft => Look::Airborne,
            Gait::Walking
                if hiker.floor.is_none() && self.look != Look::Of(discriminant(&hiker.gait)) =>
            {
                Look::Airborne
            }
            gait => Look::Of(discriminant(&gait)),
        }
    }

    /// Moves the body after the hiker, and smooths what the poses read of their motion.
    fn follow(&mut self, hiker: &Hiker) {
        /// The most that a slope raises the feet in one tick, in metres. Anything more is a step.
        const STEP_RISE: f32 = 0.09;
        let (before, moved) = (&self.before, hiker.feet - self.before.feet);
        self.seconds_since_jump =
            if hiker.has_jumped { 0.0 } else { self.seconds_since_jump + TICK_SECONDS };
        self.seconds_since_slip =
            if hiker.is_slipping() { 0.0 } else { self.seconds_since_slip + TICK_SECONDS };
        let is_gathering =
            self.seconds_since_jump < ANTICIPATION_SECONDS && self.look != Look::Airborne;
        let is_step = hiker.gait != Gait::Sliding
            && (moved.y - before.velocity.y * TICK_SECONDS).abs() > STEP_RISE;
        self.lag = match is_gathering || is_step && (moved.y > 0.0 || before.is_grounded()) {
            true => (self.lag - moved.y).clamp(-0.6, 0.6),
            false => self.lag * (1.0 - decay(CATCH_UP_RATE, TICK_SECONDS)),
        };
        let [crouch, giving] = &mut self.crouch;
        if hiker.has_jumped {
            *giving += 3.2;
        } else if hiker.is_grounded() && !before.is_grounded() {
            *giving += (-0.5 * before.velocity.y).clamp(0.0, 6.0);
        }
        *giving -= (KNEES.0 * *crouch + KNEES.1 * *giving) * TICK_SECONDS;
        *crouch += *giving * TICK_SECONDS;

        self.root = Transform::at(hiker.feet + UP * self.lag).turned(hiker.yaw, 0.0, 0.0);
        let own = self.root.inverse().direction(hiker.velocity);
        let turning = wrap_angle(hiker.yaw - before.yaw) / TICK_SECONDS;
        let share = decay(7.0, TICK_SECONDS);
        self.motion = (lerp(self.motion.0, own, share), lerp(self.motion.1, turning, share));
    }

    /// Returns the posture of the present look. It may also tilt the root.
    fn pose(&mut self, hiker: &Hiker, around: &Surroundings, queue: &mut EventQueue) -> Posture {
        let (seconds, own_from_world) = (self.seconds, self.root.inverse());
        let (speed, carve) = (self.motion.0.xz().norm(), (self.motion.1 / 2.4).clamp(-1.0, 1.0));
        let slope_of = |normal: Vec3| -own_from_world.direction(normal) / normal.y.max(0.6);
        match hiker.gait {
            _ if self.look == Look::Slipping => {
                let slope = hiker.wall.map_or(Vec3::zeros(), |wall| slope_of(wall.normal) * 0.6);
                poses::sliding(slope, 0.0, 2.0 * seconds)
            }
            _ if self.look == Look::Airborne => poses::airborne(
                hiker.velocity.y,
                self.stride.leading_side(),
                smoothstep(-9.0, -17.0, hiker.velocity.y),
                seconds,
            ),
            Gait::Walking => {
                let mut posture =
                    self.stride.tick(hiker, &self.root, self.motion, seconds, around, queue);
                let crouch = self.crouch[0];
                posture.hips += vec3(0.0, -crouch, 0.3 * crouch);
                posture.hips_turn.y -= 1.7 * crouch;
                posture.wrists.iter_mut().for_each(|wrist| *wrist += vec3(0.7, 0.4, 0.4) * crouch);
                posture
            }
            Gait::Rolling(progress) => {
                let tumble =
                    Transform::hinge(UP * 0.5, RIGHT, -TAU * smoothstep(0.05, 0.95, progress));
                self.root = self.root.carry(&tumble);
                poses::tucked()
            }
            Gait::Scrambling(Scramble { from, to, progress }) => {
                let edge = lift(from.xz() + (to - from).xz().cap_magnitude(0.4), to.y);
                poses::scrambling(progress, own_from_world.point(edge))
            }
            Gait::Sliding => {
                let slope = hiker.floor.map_or(Vec3::zeros(), |floor| slope_of(floor.normal));
                poses::sliding(slope, carve, seconds)
            }
            Gait::Swimming => {
                self.phase += (0.55 + 0.65 * speed / swim::SPEEDS[1]) * TICK_SECONDS;
                poses::swimming(self.phase, smoothstep(0.6, 2.6, speed))
            }
            Gait::Gliding => poses::gliding(smoothstep(0.0, DIVE[0], speed), carve, seconds),
            Gait::Climbing(hold) => {
                let moved = hiker.feet - self.before.feet;
                let [right, up] = hold.axes().map(|axis| axis.dot(&moved));
                self.phase += right.hypot(up) / CLIMBING_STRIDE;
                let along = vec3(self.motion.0.x, self.motion.0.y, 0.0);
                // A face that leans away is met by leaning the whole body from the hips.
                let mut posture = poses::climbing(self.phase, (along / 1.5).cap_magnitude(1.0));
                let lean = hold.normal.y.clamp(-0.3, 0.75);
                posture.hips_turn.y -= 1.1 * lean;
                posture.hips -= vec3(0.0, 0.2, -0.1) * lean.max(0.0);
                posture.ankles.iter_mut().for_each(|ankle| *ankle += vec3(0.0, -0.2, 0.1) * lean);
                posture
            }
        }
    }

    fn add_gaze(&mut self, posture: &mut Posture, hiker: &Hiker, interest: Option<Vec3>) {
        let own = interest.map(|point| self.root.inverse().point(point));
        let seen = own.filter(|point| point.z < 0.3 * point.norm() && hiker.gait == Gait::Walking);
        // With nothing to look at, a pilot who stands looks about.
        let about =
            vec3(3.0 * (self.seconds * 0.37).sin() * (self.seconds * 0.61).sin(), 1.5, -2.0);
        let target = seen.or((self.motion.0.norm() < 0.2 && hiker.is_grounded()).then_some(about));
        let share = decay(5.0, TICK_SECONDS);
        self.gaze = (
            lerp(self.gaze.0, target.unwrap_or(self.gaze.0), share),
            lerp(self.gaze.1, f32::from(target.is_some()), share),
        );
        poses::look_at(posture, self.gaze.0, self.gaze.1);
    }

    fn add_arms(&mut self, posture: &mut Posture, hiker: &Hiker, is_dark: bool) {
        let has_free_hands = hiker.gait == Gait::Walking;
        posture.lantern = move_toward(
            self.posture.lantern,
            f32::from(is_dark && has_free_hands),
            3.0 * TICK_SECONDS,
        );
        let held_up = vec3(0.16, 0.06, -0.34) + posture.wrists[1] * 0.08;
        posture.wrists[1] = lerp(posture.wrists[1], held_up, smoothstep(0.2, 1.0, posture.lantern));
        self.pushing = move_toward(self.pushing, f32::from(hiker.is_baffled()), 3.5 * TICK_SECONDS);
        poses::grope(posture, smoothstep(0.0, 1.0, self.pushing), self.seconds);
        let Some((gesture, seconds)) = &mut self.gesture else { return };
        *seconds += TICK_SECONDS;
        let share = smoothstep(0.0, 0.18, *seconds)
            * smoothstep(gesture.seconds(), gesture.seconds() - 0.3, *seconds);
        let (share, mut gestured) = (share * f32::from(has_free_hands), *posture);
        match *gesture {
            Gesture::Reach(point) => {
                gestured.chest_turn += vec3(-0.35, -0.15, 0.0);
                gestured.reach(0, self.root.inverse().point(point));
            }
            Gesture::Cheer => poses::cheer(&mut gestured, 1.0, self.seconds),
        }
        *posture = lerp(*posture, gestured, share);
        self.gesture.take_if(|(gesture, seconds)| *seconds > gesture.seconds());
    }

    /// Returns the air past the scarf. Its end is slower to follow than its root, so it curves in a turn.
    fn air(&self, hiker: &Hiker, wind: f32) -> [Vec3; 2] {
        let gusting = wind * (1.0 + 0.35 * (self.seconds * 1.7).sin());
        let own =
            self.root.inverse().direction(BREEZE * gusting - hiker.velocity).cap_magnitude(20.0);
        let [root, end] = self.posture.air;
        [lerp(root, own, decay(14.0, TICK_SECONDS)), lerp(end, root, decay(7.0, TICK_SECONDS))]
    }
}
