//! What the moves of the far sea look like, as particles.

use std::f32::consts::TAU;

use crate::game::event::{Effect, EffectKind, Footing};
use crate::game::far_sea::secret::THERMAL_RADIUS;
use crate::geometry::math::{UP, Vec3, lerp, lift, on_circle, vec3};
use crate::view::effects::particles::Particle;

pub(super) const SAND: Vec3 = Vec3::new(0.8, 0.55, 0.28);
const DUST: Vec3 = Vec3::new(0.66, 0.58, 0.46);
pub(super) const WISP_LIGHT: Vec3 = Vec3::new(0.03, 0.42, 1.1);
pub(super) const FIRE: Vec3 = Vec3::new(1.0, 0.3, 0.04);

/// Returns an effect's number of particles, the speed at which they scatter, and the particle that they are copied from.
pub(super) fn recipe(effect: &Effect) -> (i32, f32, Particle) {
    let (plain, speed) = (Particle::of(effect), effect.motion.norm());
    let thrown = |share: f32, upward: f32| lift(effect.motion.xz() * share, upward);
    let puff = Particle { shape: Particle::PUFF, ..plain };
    let dust = Particle {
        velocity: thrown(0.2, 0.5),
        life: 0.7,
        colour: DUST,
        opacity: 0.4,
        radii: [0.07, 0.3],
        drag: 4.0,
        ..puff
    };
    let drops = Particle { opacity: 0.8, rise: -7.0, shape: Particle::STREAK, ..plain };
    let star = Particle {
        velocity: effect.motion * 1.1,
        life: 0.8,
        colour: WISP_LIGHT,
        radii: [0.1 + 0.012 * speed, 0.03],
        drag: 1.0,
        glow: 2.5,
        shape: Particle::STAR,
        ..plain
    };
    let leaf = Particle {
        velocity: thrown(0.6, 3.0),
        life: 1.8,
        colour: vec3(0.13, 0.36, 0.04),
        opacity: 1.0,
        radii: [0.05; 2],
        rise: -0.9,
        drag: 3.0,
        shape: Particle::DISC,
        ..plain
    };
    match effect.kind {
        EffectKind::Skid => (
            7,
            1.8,
            Particle {
                velocity: thrown(0.45, 2.8),
                colour: SAND,
                opacity: 0.45,
                radii: [0.05, 0.36],
                rise: -3.0,
                drag: 2.5,
                ..dust
            },
        ),
        EffectKind::Leap => (5, 1.2, dust),
        EffectKind::Touchdown(Footing::Sand) => (14, 2.6, Particle { colour: SAND, ..dust }),
        EffectKind::Touchdown(_) => (8, 2.2, dust),
        EffectKind::Tumble => (20, 3.6, Particle { radii: [0.12, 0.5], life: 0.9, ..dust }),
        EffectKind::Handhold => (
            4,
            0.7,
            Particle {
                velocity: effect.motion,
                radii: [0.018; 2],
                opacity: 1.0,
                rise: -5.0,
                shape: Particle::DISC,
                ..dust
            },
        ),
        EffectKind::Stroke => (
            16,
            1.3,
            Particle { velocity: thrown(0.7, 2.4), life: 0.55, radii: [0.014; 2], ..drops },
        ),
        EffectKind::Plunge => (
            60,
            2.8,
            Particle {
                velocity: UP * (3.0 + 0.4 * speed.min(16.0)),
                life: 1.0,
                radii: [0.025; 2],
                ..drops
            },
        ),
        EffectKind::Ripple => {
            let (position, radii) = (effect.position + UP * 0.06, [0.35, speed]);
            (
                1,
                0.0,
                Particle {
                    position,
                    velocity: Vec3::zeros(),
                    life: 1.7,
                    opacity: 0.24,
                    radii,
                    prime: 0.1,
                    shape: Particle::RING,
                    ..plain
                },
            )
        }
        EffectKind::Updraught => {
            let colour = vec3(1.0, 0.7, 0.2);
            (
                9,
                0.0,
                Particle {
                    life: 2.6,
                    colour,
                    opacity: 0.75,
                    radii: [0.035 + 0.003 * effect.motion.x; 2],
                    drag: 0.5,
                    rise: 9.0,
                    glow: 1.6,
                    shape: Particle::STREAK,
                    ..plain
                },
            )
        }
        EffectKind::Kindle => (
            40,
            3.0,
            Particle {
                velocity: UP * 3.0,
                colour: FIRE,
                radii: [0.03, 0.01],
                glow: 5.0,
                shape: Particle::STREAK,
                ..plain
            },
        ),
        EffectKind::Blaze => (
            9,
            1.1,
            Particle {
                velocity: UP * 1.5,
                life: 0.8,
                colour: FIRE,
                opacity: 0.55,
                radii: [0.3, 0.03],
                rise: 5.0,
                glow: 1.8,
                ..puff
            },
        ),
        EffectKind::SmokeTrail => (
            1,
            0.25,
            Particle {
                life: 16.0,
                colour: Vec3::repeat(0.95),
                opacity: 0.6,
                radii: [0.45, 2.2],
                prime: 0.5,
                ..puff
            },
        ),
        EffectKind::Spout => (
            14,
            1.6,
            Particle {
                velocity: UP * 15.0,
                life: 2.2,
                opacity: 0.5,
                radii: [0.2, 1.2],
                rise: -1.5,
                ..puff
            },
        ),
        EffectKind::Wisp(_) => (14, 2.0 + 0.2 * speed, star),
        EffectKind::Flourish => (90, 7.0 + 0.3 * speed, Particle { life: 1.8, rise: -1.5, ..star }),
        EffectKind::Flush => (14, 2.6, Particle { colour: Vec3::repeat(0.9), ..leaf }),
        EffectKind::Rustle => (9, 2.2, leaf),
        _ => super::land_effects::recipe(effect),
    }
}

/// Puts one of a thermal's particles at a random place in its column, and sends it round that as it rises.
pub(super) fn swirl(effect: &Effect, particle: &mut Particle, chance: impl Fn(i32) -> f32) {
    let (angle, radius) = (chance(4) * TAU, THERMAL_RADIUS * lerp(0.3, 0.8, chance(5)));
    // A particle is born low enough to die at the column's top.
    let height =
        (effect.motion.y - particle.rise * particle.life * 0.7).max(0.0) * chance(6).powf(1.5);
    particle.position = effect.position + lift(on_circle(angle) * radius, height);
    particle.velocity = lift(on_circle(angle + 0.33 * TAU) * radius * 0.9, 4.0);
}
