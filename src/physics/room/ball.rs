//! Balls of one mass, and the grid that finds which are near each other.

use crate::geometry::math::{UP, Vec2, Vec3, lift};
use crate::physics::GRAVITY;

pub(crate) const BALL_RADIUS: f32 = 0.16;
/// A ball's mass, in kilograms.
pub(crate) const BALL_MASS: f32 = 0.7;
/// The coefficient of restitution between two balls.
pub(super) const BALL_BOUNCE: f32 = 0.92;
pub(super) const WALL_BOUNCE: f32 = 0.86;
/// The deceleration of a ball that rolls on the floor, in m/s².
const ROLLING_FRICTION: f32 = 0.45;
/// A ball that hits the floor slower than this, in m/s, rolls instead of bouncing.
const LEAST_BOUNCE: f32 = 0.3;
const CELL_SIZE: f32 = 1.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Ball {
    pub position: Vec3,
    pub velocity: Vec3,
    /// This is cleared once the fireball has caught the ball. Physics then neither moves it nor collides with it.
    pub is_free: bool,
}

impl Ball {
    /// Moves the ball along its exact parabola and bounces it off the floor. Returns the impact speed, or 0.
    pub(super) fn fall(&mut self, seconds: f32) -> f32 {
        self.position += (self.velocity - UP * (GRAVITY * seconds / 2.0)) * seconds;
        self.velocity.y -= GRAVITY * seconds;
        let sunk = BALL_RADIUS - self.position.y;
        if sunk <= 0.0 {
            return 0.0;
        }
        // Use the speed that the ball had at floor level, so that lifting it out adds no energy.
        let impact = (self.velocity.y.powi(2) - 2.0 * GRAVITY * sunk).max(0.0).sqrt();
        let rise = if impact > LEAST_BOUNCE { impact * WALL_BOUNCE } else { 0.0 };
        let level = self.velocity.xz();
        self.position.y = BALL_RADIUS;
        self.velocity = lift(level - level.cap_magnitude(ROLLING_FRICTION * seconds), rise);
        impact
    }
}

/// Returns a horizontal move that separates two bodies. It changes no height, and so adds no energy.
pub(super) fn parting(normal: Vec3, depth: f32) -> Vec2 {
    normal.xz().try_normalize(1e-4).unwrap_or(Vec2::x()) * depth
}

/// Bounces two balls off each other. Returns their closing speed, if they touch and are approaching.
pub(super) fn collide(a: &mut Ball, b: &mut Ball) -> Option<f32> {
    let offset = a.position - b.position;
    let depth = Some(2.0 * BALL_RADIUS - offset.norm()).filter(|depth| *depth > 0.0)?;
    let normal = offset.try_normalize(1e-6).unwrap_or(Vec3::x());
    let step = lift(parting(normal, depth / 2.0), 0.0);
    (a.position, b.position) = (a.position + step, b.position - step);
    let approach = Some((b.velocity - a.velocity).dot(&normal)).filter(|speed| *speed > 0.0)?;
    let change = normal * (approach * (1.0 + BALL_BOUNCE) / 2.0);
    (a.velocity, b.velocity) = (a.velocity + change, b.velocity - change);
    Some(approach)
}

/// For each square of the floor, a linked list of the balls over it.
#[derive(Clone, Debug, Default)]
pub(super) struct Grid {
    heads: Vec<Option<usize>>,
    links: Vec<Option<usize>>,
}

impl Grid {
    /// Calls `meet` once for each pair of free balls that may touch, with the later one's index.
    pub fn pairs(
        &mut self,
        balls: &mut [Ball],
        half_width: f32,
        mut meet: impl FnMut(usize, &mut Ball, &mut Ball),
    ) {
        // A ring of empty squares spares the neighbours a bounds check.
        let side = (2.0 * half_width / CELL_SIZE) as usize + 3;
        self.heads.clear();
        self.heads.resize(side * side, None);
        self.links.resize(balls.len(), None);
        for index in 0..balls.len() {
            let (earlier, [ball, ..]) = balls.split_at_mut(index) else { break };
            if !ball.is_free {
                continue;
            }
            let cell = ball
                .position
                .xz()
                .map(|axis| (((axis + half_width) / CELL_SIZE) as usize + 1).min(side - 2));
            let own = cell.y * side + cell.x;
            for neighbour in
                [own - side, own, own + side].into_iter().flat_map(|row| row - 1..=row + 1)
            {
                for other in
                    std::iter::successors(self.heads[neighbour], |other| self.links[*other])
                {
                    meet(index, ball, &mut earlier[other]);
                }
            }
            self.links[index] = self.heads[own].replace(index);
        }
    }
}
