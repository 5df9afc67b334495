//! Collision response. A contact gives an impulse only while the two bodies approach.

use super::ball::{BALL_MASS, Ball, parting};
use super::tumbler::Tumbler;
use crate::geometry::bounds::Sphere;
use crate::geometry::math::{Vec3, lift, unit_or};

/// The coefficient of restitution between a tumbler and a ball.
const TUMBLER_BOUNCE: f32 = 0.75;
/// The coefficient of restitution between a tumbler and anything but a ball.
const KNOCK_BOUNCE: f32 = 0.35;
/// A touch slower than this, in m/s, only slides a tumbler aside. Otherwise one against a wall could stay tilted.
const GENTLEST_KNOCK: f32 = 0.25;
/// Nothing farther than this from a tumbler's base can touch it.
const TUMBLER_REACH: f32 = 1.4;

struct Contact {
    point: Vec3,
    /// The contact normal, which points toward the first body.
    normal: Vec3,
    depth: f32,
}

/// Returns the deepest contact between two sets of spheres.
fn deepest(first: &[Sphere], second: &[Sphere]) -> Option<Contact> {
    let pairs = first.iter().flat_map(|a| second.iter().map(move |b| (a, b)));
    let contacts = pairs.filter(|(a, b)| a.touches(b)).map(|(a, b)| {
        let (offset, normal) = (a.centre - b.centre, unit_or(a.centre - b.centre, Vec3::x()));
        Contact {
            point: b.centre + normal * b.radius,
            normal,
            depth: a.radius + b.radius - offset.norm(),
        }
    });
    contacts.max_by(|a, b| a.depth.total_cmp(&b.depth))
}

fn closing(speed: f32) -> Option<f32> {
    (speed > 0.0).then_some(speed)
}

/// Keeps `ball` no more than `distance` behind the origin along `normal`.
pub(super) fn keep_within(
    ball: &mut Ball,
    normal: Vec3,
    distance: f32,
    bounce: f32,
) -> Option<f32> {
    ball.position += normal * closing(-ball.position.dot(&normal) - distance)?;
    let speed = closing(-ball.velocity.dot(&normal))?;
    ball.velocity += normal * (speed * (1.0 + bounce));
    Some(speed)
}

pub(super) fn bounce_off_fixed(
    ball: &mut Ball,
    radius: f32,
    fixed: &Sphere,
    bounce: f32,
) -> Option<f32> {
    let Contact { normal, depth, .. } =
        deepest(&[Sphere { centre: ball.position, radius }], &[*fixed])?;
    ball.position += lift(parting(normal, depth), 0.0);
    let speed = closing(-ball.velocity.dot(&normal))?;
    ball.velocity += normal * (speed * (1.0 + bounce));
    Some(speed)
}

pub(super) fn bounce_off_tumbler(
    ball: &mut Ball,
    radius: f32,
    tumbler: &mut Tumbler,
) -> Option<f32> {
    closing(TUMBLER_REACH - (ball.position.xz() - tumbler.place).norm())?;
    let Contact { point, normal, depth } =
        deepest(&[Sphere { centre: ball.position, radius }], &tumbler.spheres())?;
    ball.position += lift(parting(normal, depth), 0.0);
    let speed = closing((tumbler.velocity_at(point) - ball.velocity).dot(&normal))?;
    let impulse =
        normal * (speed * (1.0 + TUMBLER_BOUNCE) / (1.0 / BALL_MASS + tumbler.give(point, normal)));
    ball.velocity += impulse / BALL_MASS;
    tumbler.strike(point, -impulse);
    Some(speed)
}

/// Returns the impulse that turns back a closing `speed`. `give` is the sum of the inverse effective masses.
fn knock(speed: f32, give: f32) -> f32 {
    if give > 1e-4 && speed > GENTLEST_KNOCK { speed * (1.0 + KNOCK_BOUNCE) / give } else { 0.0 }
}

pub(super) fn meet_tumblers(a: &mut Tumbler, b: &mut Tumbler) {
    if (a.place - b.place).norm() < 2.0 * TUMBLER_REACH
        && let Some(Contact { point, normal, depth }) = deepest(&a.spheres(), &b.spheres())
    {
        let speed = (b.velocity_at(point) - a.velocity_at(point)).dot(&normal);
        let impulse = normal * knock(speed, a.give(point, normal) + b.give(point, normal));
        a.strike(point, impulse);
        b.strike(point, -impulse);
        a.place += parting(normal, depth / 2.0);
        b.place -= parting(normal, depth / 2.0);
    }
}

/// Collides a tumbler with the cage and the room. Each of `sides` is a normal and a distance behind the origin.
pub(super) fn stop_tumbler(
    tumbler: &mut Tumbler,
    cage: Option<Sphere>,
    sides: impl Iterator<Item = (Vec3, f32)>,
) {
    let stop = |tumbler: &mut Tumbler, Contact { point, normal, depth }: Contact| {
        let speed = -tumbler.velocity_at(point).dot(&normal);
        tumbler.strike(point, normal * knock(speed, tumbler.give(point, normal)));
        tumbler.place += normal.xz() * depth;
    };
    if let Some(contact) = deepest(&tumbler.spheres(), cage.as_slice()) {
        stop(tumbler, contact);
    }
    for (normal, distance) in sides {
        let depth = |sphere: &Sphere| sphere.radius - sphere.centre.dot(&normal) - distance;
        let sunk = tumbler.spheres().into_iter().max_by(|a, b| depth(a).total_cmp(&depth(b)));
        if let Some(sphere) = sunk.filter(|sphere| depth(sphere) > 0.0) {
            stop(
                tumbler,
                Contact {
                    point: sphere.centre - normal * sphere.radius,
                    normal,
                    depth: depth(&sphere),
                },
            );
        }
    }
}
