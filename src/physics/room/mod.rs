//! A closed room of tumblers, balls and a fireball. The middle of its floor is the origin.
//! It only reports what hit what; the rules and the sparks are someone else's.

pub(crate) mod ball;
mod contacts;
#[cfg(test)]
mod tests;
pub(crate) mod tumbler;

use self::ball::{BALL_RADIUS, Ball, Grid, WALL_BOUNCE};
use self::contacts::{
    bounce_off_fixed, bounce_off_tumbler, keep_within, meet_tumblers, stop_tumbler,
};
use self::tumbler::Tumbler;
use crate::geometry::bounds::Sphere;
use crate::geometry::math::{UP, Vec3, unit_or};

pub(crate) const FIREBALL_RADIUS: f32 = 0.22;
/// The fireball's constant speed, in m/s.
pub(crate) const FIREBALL_SPEED: f32 = 6.5;

/// The normals, into the room, of the four walls, the ceiling and the floor.
pub(crate) const SIDES: [Vec3; 6] = [
    Vec3::new(1.0, 0.0, 0.0),
    Vec3::new(-1.0, 0.0, 0.0),
    Vec3::new(0.0, 0.0, 1.0),
    Vec3::new(0.0, 0.0, -1.0),
    Vec3::new(0.0, -1.0, 0.0),
    UP,
];
const FLOOR: usize = 5;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Body {
    Ball(usize),
    Tumbler(usize),
    Fireball,
    /// A wall, the ceiling or the floor, as an index into [`SIDES`].
    Side(usize),
    Cage,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Hit {
    /// The moving body, which is a ball or the fireball.
    pub mover: Body,
    pub struck: Body,
    /// The moving body's position at the collision.
    pub position: Vec3,
    /// The closing speed, in m/s.
    pub speed: f32,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Room {
    pub half_width: f32,
    pub height: f32,
    pub tumblers: Vec<Tumbler>,
    pub balls: Vec<Ball>,
    pub fireball: Option<Ball>,
    /// The cage is a fixed obstacle: no collision moves it.
    pub cage: Option<Sphere>,
    /// The collisions of the last step.
    pub hits: Vec<Hit>,
    grid: Grid,
}

impl Room {
    pub fn new(half_width: f32, height: f32) -> Self {
        Self { half_width, height, ..Self::default() }
    }

    pub fn step(&mut self, seconds: f32) {
        self.hits.clear();
        self.roll_tumblers(seconds);
        self.grid.pairs(&mut self.balls, self.half_width, |index, a, b| {
            let (ball, speed) = (Body::Ball(index), ball::collide(a, b));
            self.hits.extend(speed.map(|speed| Hit {
                mover: ball,
                struck: ball,
                position: a.position,
                speed,
            }));
        });
        for index in 0..self.balls.len() {
            let mut ball = self.balls[index];
            if ball.is_free {
                let (mover, speed) = (Body::Ball(index), ball.fall(seconds));
                self.report(
                    mover,
                    Body::Side(FLOOR),
                    &ball,
                    Some(speed).filter(|speed| *speed > 0.01),
                );
                self.rebound(mover, &mut ball, BALL_RADIUS, WALL_BOUNCE);
                self.balls[index] = ball;
            }
        }
        self.fireball = self.fireball.map(|fireball| self.fly(fireball, seconds));
    }

    fn roll_tumblers(&mut self, seconds: f32) {
        self.tumblers.iter_mut().for_each(|tumbler| tumbler.roll(seconds));
        for index in 0..self.tumblers.len() {
            if let (earlier, [tumbler, ..]) = self.tumblers.split_at_mut(index) {
                earlier.iter_mut().for_each(|other| meet_tumblers(tumbler, other));
            }
        }
        let distances = self.side_distances();
        for tumbler in &mut self.tumblers {
            stop_tumbler(tumbler, self.cage, SIDES.into_iter().zip(distances));
        }
    }

    /// Returns how far each side lies behind the origin, along its normal.
    fn side_distances(&self) -> [f32; 6] {
        [self.half_width, self.half_width, self.half_width, self.half_width, self.height, 0.0]
    }

    fn report(&mut self, mover: Body, struck: Body, ball: &Ball, speed: Option<f32>) {
        self.hits.extend(speed.map(|speed| Hit { mover, struck, position: ball.position, speed }));
    }

    /// Bounces a ball off the tumblers, the cage and the sides. The sides come last, so that it always ends inside.
    fn rebound(&mut self, mover: Body, ball: &mut Ball, radius: f32, bounce: f32) {
        for index in 0..self.tumblers.len() {
            let speed = bounce_off_tumbler(ball, radius, &mut self.tumblers[index]);
            self.report(mover, Body::Tumbler(index), ball, speed);
        }
        let speed = self.cage.and_then(|cage| bounce_off_fixed(ball, radius, &cage, bounce));
        self.report(mover, Body::Cage, ball, speed);
        for (side, distance) in self.side_distances().into_iter().enumerate() {
            let speed = keep_within(ball, SIDES[side], distance - radius, bounce);
            self.report(mover, Body::Side(side), ball, speed);
        }
    }

    fn fly(&mut self, mut fireball: Ball, seconds: f32) -> Ball {
        let before = fireball.velocity;
        fireball.position += before * seconds;
        for index in 0..self.balls.len() {
            let ball = &mut self.balls[index];
            let speed = if ball.is_free { ball::collide(&mut fireball, ball) } else { None };
            self.report(Body::Fireball, Body::Ball(index), &fireball, speed);
        }
        self.rebound(Body::Fireball, &mut fireball, FIREBALL_RADIUS, 1.0);
        Ball {
            velocity: unit_or(fireball.velocity, -before.normalize()) * FIREBALL_SPEED,
            ..fireball
        }
    }
}
