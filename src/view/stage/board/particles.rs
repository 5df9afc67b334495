//! What a board's effects look like.

use crate::game::event::{BoardEffect, Footing};
use crate::geometry::math::{UP, Vec3, vec3};
use crate::view::effects::particles::Particle;

/// Returns an effect's number of particles, the speed at which they scatter, and the particle that they are copied
/// from.
pub(in crate::view::stage) fn recipe(effect: BoardEffect, plain: Particle) -> (i32, f32, Particle) {
    let puff = |colour: Vec3| Particle {
        velocity: UP * 0.7,
        life: 0.55,
        colour,
        opacity: 0.5,
        radii: [0.06, 0.21],
        shape: Particle::PUFF,
        drag: 4.0,
        ..plain
    };
    let spark = |colour: Vec3| Particle {
        life: 0.8,
        colour,
        radii: [0.028, 0.01],
        shape: Particle::STREAK,
        glow: 4.0,
        drag: 3.0,
        ..plain
    };
    let (sand, fire) = (vec3(0.85, 0.62, 0.34), vec3(1.0, 0.32, 0.04));
    match effect {
        BoardEffect::Step(Footing::Sand) => (8, 1.3, puff(sand)),
        BoardEffect::Drift => {
            (22, 1.2, Particle { velocity: vec3(2.4, 0.9, 1.6), life: 0.9, ..puff(sand) })
        }
        BoardEffect::Step(Footing::Snow) | BoardEffect::Slide => (8, 1.3, puff(Vec3::repeat(0.95))),
        BoardEffect::Kick | BoardEffect::Push => (6, 1.6, puff(Vec3::repeat(0.7))),
        BoardEffect::Splash => (
            44,
            2.6,
            Particle {
                velocity: UP * 3.2,
                life: 0.7,
                radii: [0.03, 0.03],
                shape: Particle::STREAK,
                rise: -3.5,
                opacity: 0.8,
                ..puff(vec3(0.75, 0.9, 1.0))
            },
        ),
        BoardEffect::Clink | BoardEffect::Turn => {
            (12, 2.4, Particle { velocity: UP * 1.5, life: 0.45, ..spark(vec3(1.0, 0.9, 0.7)) })
        }
        BoardEffect::Season => {
            (70, 5.0, Particle { velocity: UP * 2.2, life: 1.2, ..spark(vec3(0.9, 1.0, 0.8)) })
        }
        BoardEffect::Ember => (
            1,
            0.5,
            Particle {
                life: 0.45,
                radii: [0.22, 0.06],
                shape: Particle::PUFF,
                opacity: 0.6,
                rise: 0.8,
                ..spark(fire)
            },
        ),
        BoardEffect::Launch | BoardEffect::Ignite => {
            (24, 2.6, Particle { velocity: UP * 1.5, rise: 1.0, ..spark(fire) })
        }
        BoardEffect::Solved => (
            170,
            6.0,
            Particle {
                velocity: UP * 6.0,
                life: 1.9,
                radii: [0.14, 0.06],
                shape: Particle::STAR,
                rise: -1.2,
                ..spark(vec3(1.0, 0.72, 0.2))
            },
        ),
        _ => (0, 0.0, plain),
    }
}
