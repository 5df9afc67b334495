//! The loop, the roll and the stall. One press flies a whole figure, and a key that is held flies it again.

use std::f32::consts::{PI, TAU};

use crate::game::common::event::MoveKind;
use crate::game::common::input::{Action, Input};
use crate::game::common::time::TICK_SECONDS;
use crate::game::flying::flight::Flight;
use crate::geometry::math::{UP, decay, heading, lerp, smoothstep, vec3, wrap_angle};
use crate::physics::GRAVITY;
use crate::physics::flight::Flyer;

/// The rate at which the nose goes round a loop, in rad/s. The loop is tighter at its top, where it is slower.
const LOOP_RATE: f32 = 1.35;
const ROLL_SECONDS: f32 = 1.25;
/// The speed at which a roll carries the aeroplane round its barrel, in m/s.
const BARREL_SPEED: f32 = 9.0;
/// The wing stalls below this speed, in m/s, and flies again above the second.
const STALL_SPEEDS: (f32, f32) = (11.5, 21.0);
/// The pitch that the nose drops to in a stall, in radians.
const STALLED_PITCH: f32 = -1.05;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Stunt {
    /// The nose has gone round by this many radians.
    Loop(f32),
    /// The roll is this far along, from 0 to 1. It goes to the left if `side` is 1, and to the right if that is −1.
    Roll {
        progress: f32,
        side: f32,
    },
    Stall,
}

impl Stunt {
    /// Returns the figure that the player asks for, or the stall that they have flown into.
    pub(super) fn begin(flyer: &Flyer, input: &Input) -> Option<Self> {
        if flyer.velocity.norm() < STALL_SPEEDS.0 {
            Some(Self::Stall)
        } else if input.held.has(Action::Climb) {
            Some(Self::Loop(0.0))
        } else if input.held.has(Action::Dive) {
            let side = if input.movement().x > 0.0 || flyer.bank < -0.2 { -1.0 } else { 1.0 };
            Some(Self::Roll { progress: 0.0, side })
        } else {
            None
        }
    }

    pub(super) fn move_kind(self) -> Option<MoveKind> {
        match self {
            Self::Loop(_) => Some(MoveKind::Loop),
            Self::Roll { .. } => Some(MoveKind::Roll),
            Self::Stall => None,
        }
    }

    /// Flies one tick. Returns the stunt that goes on, or `None` once it has been flown to its end.
    pub(super) fn fly(self, flight: &mut Flight, input: &Input) -> Option<Self> {
        flight.steer_by(input);
        let (aim, flyer) = (flight.aim, &mut flight.flyer);
        let toward = |rate: f32| decay(rate, TICK_SECONDS);
        let speed = flyer.velocity.norm() + flyer.surge(flyer.pitch) * TICK_SECONDS;
        let (next, surfaces, seen_pitch) = match self {
            Self::Loop(turned) => {
                // The pilot opens the throttle for the climb.
                flyer.throttle = lerp(flyer.throttle, flyer.throttle.max(0.85), toward(4.0));
                let step = LOOP_RATE * lerp(0.35, 1.0, smoothstep(0.0, 0.3, turned)) * TICK_SECONDS;
                (flyer.pitch, flyer.bank) =
                    (wrap_angle(flyer.pitch + step), flyer.bank * (1.0 - toward(4.0)));
                flyer.velocity = heading(flyer.yaw, flyer.pitch) * speed;
                let is_round = turned > 1.5 * PI
                    && (0.0..1.0).contains(&wrap_angle(flyer.pitch - aim.y.min(0.0)));
                let next = if speed < 0.6 * STALL_SPEEDS.0 {
                    Self::Stall
                } else {
                    Self::Loop(turned + step)
                };
                ((!is_round).then_some(next), UP, 0.25 * flyer.pitch.sin())
            }
            Self::Roll { progress, side } => {
                let next = (progress + TICK_SECONDS / ROLL_SECONDS).min(1.0);
                let [before, angle] =
                    [progress, next].map(|share| TAU * smoothstep(0.0, 1.0, share));
                flyer.bank = wrap_angle(flyer.bank + side * (angle - before));
                flyer.yaw += wrap_angle(aim.x - flyer.yaw) * toward(1.0);
                flyer.pitch = lerp(flyer.pitch, aim.y, toward(2.0));
                let ahead = heading(flyer.yaw, flyer.pitch);
                flyer.velocity = ahead * speed;
                // The barrel rises first, so that a roll near the ground is safe.
                let round = UP * angle.sin() + UP.cross(&ahead) * side * (1.0 - angle.cos()) / 2.0;
                flyer.position += round * BARREL_SPEED * TICK_SECONDS;
                (
                    (next < 1.0).then_some(Self::Roll { progress: next, side }),
                    vec3(side, 0.3, 0.0),
                    flyer.pitch,
                )
            }
            Self::Stall => {
                flyer.pitch =
                    wrap_angle(flyer.pitch + wrap_angle(STALLED_PITCH - flyer.pitch) * toward(2.2));
                flyer.bank = lerp(
                    flyer.bank,
                    0.7 * smoothstep(STALL_SPEEDS.1, STALL_SPEEDS.0, speed),
                    toward(2.5),
                );
                let falling = flyer.velocity - UP * GRAVITY * TICK_SECONDS;
                let along_nose = heading(flyer.yaw, flyer.pitch) * speed;
                // The wing takes hold of the air again as the speed comes back.
                flyer.velocity =
                    lerp(falling, along_nose, toward(4.0 * smoothstep(4.0, STALL_SPEEDS.1, speed)));
                let next =
                    (speed < STALL_SPEEDS.1 || flyer.pitch.abs() > 1.2).then_some(Self::Stall);
                flight.aim.y = aim.y.min(0.0);
                (next, vec3(-0.6, -1.0, 0.0), 0.6 * flyer.pitch.sin())
            }
        };
        flyer.surfaces = lerp(flyer.surfaces, surfaces, toward(12.0));
        flyer.position += flyer.velocity * TICK_SECONDS;
        flight.follow_at_pitch(input, seen_pitch);
        next
    }
}
