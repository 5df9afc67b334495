//! The balls and the fireball: throwing them, and what their hits lead to.

use rand::RngExt;

use super::Hall;
use crate::game::common::camera::Camera;
use crate::game::common::event::{EffectKind, EventQueue};
use crate::game::world::hall::{HALF_WIDTH, HEIGHT, TUMBLER_COLOURS, WALL_COLOURS};
use crate::geometry::math::{Vec3, vec3};
use crate::physics::room::ball::Ball;
use crate::physics::room::{Body, FIREBALL_RADIUS, FIREBALL_SPEED, Hit, SIDES};

const BALLS: usize = 30;
/// A thrown ball's greatest speed along each axis, in m/s.
const THROWING_SPEED: f32 = 5.0;
const IVORY: u32 = 0xf2ead8;
/// The time from the fireball's touch to the burst that destroys the ball.
pub(crate) const IMPLOSION_SECONDS: f32 = 0.8;

#[derive(Clone, Copy, Debug)]
pub(super) struct BallLook {
    /// The ball's sRGB colour, as `0xRRGGBB`.
    pub colour: u32,
    /// The room's time when the fireball caught the ball, if it has.
    pub caught: Option<f32>,
}

impl Hall {
    pub(super) fn throw_balls(&mut self) {
        let mut scatter = || Vec3::from_fn(|_, _| self.random.random_range(-1.0..1.0));
        let ball = |_| Ball {
            position: scatter().component_mul(&vec3(HALF_WIDTH - 0.5, 1.2, HALF_WIDTH - 0.5))
                + vec3(0.0, HEIGHT - 2.2, 0.0),
            velocity: scatter() * THROWING_SPEED,
            is_free: true,
        };
        self.room.balls = (0..BALLS).map(ball).collect();
        self.looks = vec![BallLook { colour: IVORY, caught: None }; BALLS];
    }

    pub(super) fn switch_fireball(&mut self, camera: &Camera) {
        /// The fireball starts this many metres in front of the eye.
        const ARM: f32 = 0.8;
        self.company.iter_mut().for_each(|company| company.bounces = 0);
        let position = self.space.local(camera.position + camera.forward() * ARM);
        let velocity = self.space.pose.inverse().direction(camera.forward()) * FIREBALL_SPEED;
        self.room.fireball =
            self.room.fireball.xor(Some(Ball { position, velocity, is_free: true }));
    }

    pub(super) fn handle_hits(&mut self, queue: &mut EventQueue) {
        for index in 0..self.room.hits.len() {
            let Hit { mover, struck, position, speed } = self.room.hits[index];
            match (mover, struck) {
                (Body::Ball(ball), Body::Side(side)) => {
                    self.looks[ball].colour =
                        WALL_COLOURS.get(side).copied().unwrap_or(self.looks[ball].colour);
                }
                (Body::Ball(ball), Body::Tumbler(tumbler)) => {
                    self.looks[ball].colour = TUMBLER_COLOURS[tumbler]
                }
                (Body::Fireball, Body::Side(side)) => {
                    if let Some(company) = &mut self.company {
                        company.bounces += 1;
                        self.room
                            .fireball
                            .take_if(|_| self.cage > 0.0 && company.is_fireball_spent());
                    }
                    self.push_local_effect(
                        EffectKind::FireRing,
                        position - SIDES[side] * (FIREBALL_RADIUS - 0.07),
                        SIDES[side],
                        queue,
                    );
                }
                (Body::Fireball, Body::Ball(ball)) => {
                    (self.room.balls[ball].is_free, self.looks[ball].caught) =
                        (false, Some(self.seconds));
                    self.push_local_effect(
                        EffectKind::Implosion,
                        self.room.balls[ball].position,
                        Vec3::zeros(),
                        queue,
                    );
                }
                (Body::Fireball, Body::Cage) => self.strike_cage(position, queue),
                _ => {}
            }
            if speed > 0.6 {
                self.push_local_effect(EffectKind::Knock, position, Vec3::y() * speed, queue);
            }
        }
        if let Some(fireball) = self.room.fireball {
            self.push_local_effect(
                EffectKind::FireTrail,
                fireball.position,
                fireball.velocity,
                queue,
            );
        }
    }
}
