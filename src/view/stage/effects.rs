//! What each of the game's effects looks like, as particles.

use std::f32::consts::TAU;

use super::move_effects;
use crate::game::event::{Effect, EffectKind, Footing};
use crate::geometry::math::{RIGHT, UP, Vec3, lerp, unit_or, vec3};
use crate::view::effects::particles::{Particle, Particles};

/// The side of the square over which snowflakes are emitted, in metres.
const SNOWFALL_WIDTH: f32 = 26.0;
/// The side of the cube in which streaks of air are emitted, in metres.
const AIR_WIDTH: f32 = 22.0;

/// Returns an effect's number of particles, the speed at which they scatter, and the particle that they are copied
/// from.
fn recipe(effect: &Effect) -> (i32, f32, Particle) {
    let plain = Particle::of(effect);
    let thrown = |share: f32, upward: f32| effect.motion * share + UP * upward;
    match effect.kind {
        EffectKind::Footfall(Footing::Sand) => (
            12,
            1.1,
            Particle {
                velocity: thrown(1.5, 2.2),
                life: 0.8,
                colour: vec3(0.8, 0.55, 0.28),
                opacity: 0.55,
                radii: [0.05, 0.22],
                shape: Particle::PUFF,
                rise: -2.2,
                ..plain
            },
        ),
        EffectKind::Spray => (
            12,
            3.2,
            Particle {
                velocity: thrown(0.35, 5.0),
                opacity: 0.5,
                radii: [0.3, 1.1],
                shape: Particle::PUFF,
                rise: -3.5,
                ..plain
            },
        ),
        EffectKind::Vapour => (
            1,
            0.03,
            Particle {
                velocity: effect.motion * -0.35,
                life: 0.55,
                opacity: 0.22,
                radii: [0.07, 0.16],
                drag: 0.1,
                shape: Particle::STREAK,
                ..plain
            },
        ),
        EffectKind::RingBurst => (
            160,
            1.6,
            Particle {
                life: 1.7,
                colour: vec3(0.16, 1.0, 0.12),
                radii: [0.1, 0.04],
                shape: Particle::STREAK,
                rise: -0.8,
                glow: 3.0,
                ..plain
            },
        ),
        EffectKind::Smoke => (
            1,
            0.3,
            Particle {
                life: 3.6,
                colour: Vec3::repeat(0.09),
                opacity: 0.7,
                radii: [0.14, 0.85],
                shape: Particle::PUFF,
                drag: 1.3,
                rise: 0.9,
                ..plain
            },
        ),
        EffectKind::Sparkle => (
            9,
            2.2,
            Particle {
                life: 1.3,
                colour: vec3(1.0, 0.72, 0.25),
                radii: [0.22, 0.08],
                shape: Particle::STAR,
                rise: 0.4,
                glow: 5.0,
                ..plain
            },
        ),
        EffectKind::Snowfall => {
            (9, 0.3, Particle { life: 5.0, radii: [0.03, 0.03], rise: -1.3, prime: 0.85, ..plain })
        }
        EffectKind::Air => (
            2,
            0.0,
            Particle {
                velocity: effect.motion * -0.3,
                life: 1.2,
                opacity: 0.4,
                radii: [0.016, 0.016],
                drag: 0.1,
                shape: Particle::STREAK,
                prime: 0.8,
                ..plain
            },
        ),
        EffectKind::ScoreBurst => (
            110,
            13.0,
            Particle {
                velocity: effect.motion * 1.25,
                life: 1.1,
                colour: vec3(1.0, 0.42, 0.02),
                radii: [0.15, 0.05],
                shape: Particle::STREAK,
                drag: 1.6,
                glow: 2.4,
                ..plain
            },
        ),
        EffectKind::Blast => (
            60,
            15.0,
            Particle {
                life: 1.1,
                colour: vec3(1.0, 0.25, 0.03),
                radii: [0.6, 1.5],
                shape: Particle::PUFF,
                drag: 3.5,
                glow: 4.0,
                ..plain
            },
        ),
        EffectKind::BlastSmoke => (
            16,
            7.0,
            Particle {
                life: 4.0,
                colour: Vec3::repeat(0.06),
                opacity: 0.75,
                radii: [0.4, 2.4],
                shape: Particle::PUFF,
                rise: 1.5,
                ..plain
            },
        ),
        EffectKind::Dust => (
            3,
            1.6,
            Particle {
                life: 1.6,
                colour: vec3(0.62, 0.52, 0.38),
                opacity: 0.45,
                radii: [0.3, 1.5],
                shape: Particle::PUFF,
                rise: 0.4,
                ..plain
            },
        ),
        EffectKind::Splash => (
            24,
            4.5,
            Particle {
                velocity: thrown(1.0, 6.0),
                life: 1.5,
                opacity: 0.6,
                radii: [0.4, 1.5],
                shape: Particle::PUFF,
                rise: -4.0,
                ..plain
            },
        ),
        EffectKind::Plume => (
            1,
            2.5,
            Particle {
                velocity: vec3(5.0, 9.0, 3.5),
                life: 22.0,
                colour: vec3(0.3, 0.27, 0.27),
                opacity: 0.5,
                radii: [3.5, 20.0],
                shape: Particle::PUFF,
                drag: 0.08,
                rise: 3.0,
                ..plain
            },
        ),
        EffectKind::Mist => (
            2,
            4.5,
            Particle {
                life: 2.6,
                opacity: 0.3,
                radii: [1.0, 3.2],
                shape: Particle::PUFF,
                drag: 1.2,
                rise: 1.2,
                ..plain
            },
        ),
        EffectKind::Glint => (
            2,
            2.0 * effect.motion.norm(),
            Particle {
                velocity: Vec3::zeros(),
                life: 1.6,
                colour: vec3(1.0, 0.8, 0.35),
                radii: [0.36, 0.1].map(|share| share * effect.motion.norm()),
                shape: Particle::STAR,
                rise: 0.8,
                glow: 4.0,
                ..plain
            },
        ),
        EffectKind::Fountain => (
            10,
            0.07 * effect.motion.norm(),
            Particle {
                life: (0.16 * effect.motion.norm()).min(2.0),
                colour: vec3(1.0, 0.42, 0.03),
                radii: [0.04, 0.015].map(|share| share * effect.motion.norm()),
                shape: Particle::STAR,
                drag: 1.0,
                glow: 2.4,
                ..plain
            },
        ),
        EffectKind::Fitted => (
            120,
            9.0,
            Particle {
                life: 1.5,
                colour: vec3(1.0, 0.62, 0.18),
                radii: [0.05, 0.015],
                shape: Particle::STREAK,
                rise: -2.5,
                glow: 5.0,
                ..plain
            },
        ),
        EffectKind::Cough => (
            7,
            1.0,
            Particle {
                life: 2.0,
                colour: vec3(0.1, 0.11, 0.13),
                opacity: 0.7,
                radii: [0.12, 0.8],
                shape: Particle::PUFF,
                rise: 0.8,
                ..plain
            },
        ),
        EffectKind::Board(effect) => super::board::particles::recipe(effect, plain),
        _ => move_effects::recipe(effect),
    }
}

pub(super) fn emit(effect: &Effect, pool: &mut Particles) {
    let (count, scatter, mut model) = recipe(effect);
    for index in 0..count {
        let chance = |salt: i32| effect.chance(index, salt);
        if effect.kind == EffectKind::RingBurst {
            let (axis, angle) = (unit_or(effect.motion, UP), index as f32 / count as f32 * TAU);
            let side = unit_or(axis.cross(&UP), RIGHT);
            let outward = side * angle.cos() + axis.cross(&side) * angle.sin();
            model.position = effect.position + outward * effect.motion.norm();
            model.velocity =
                outward * lerp(1.0, 7.0, chance(4)) + axis * lerp(4.0, 26.0, chance(5));
        }
        if effect.kind == EffectKind::Fountain {
            model.velocity = effect.motion * lerp(0.2, 1.2, chance(4));
        }
        if effect.kind == EffectKind::Updraught {
            move_effects::swirl(effect, &mut model, chance);
        }
        if effect.kind == EffectKind::Snowfall {
            model.position =
                effect.position + vec3(chance(4) - 0.5, 0.24, chance(5) - 0.5) * SNOWFALL_WIDTH;
        }
        if effect.kind == EffectKind::Air {
            model.position = effect.position
                + effect.motion * 0.8
                + vec3(4, 5, 6).map(|salt| chance(salt) - 0.5) * AIR_WIDTH;
        }
        let mut model = model;
        match effect.kind {
            // Drops fly out of the mist, and glints hang among the sparks.
            EffectKind::Spray | EffectKind::Splash if index % 3 > 0 => {
                model =
                    Particle { shape: Particle::STREAK, radii: [0.04; 2], opacity: 0.9, ..model }
            }
            EffectKind::RingBurst | EffectKind::ScoreBurst if index % 4 == 0 => {
                model = Particle { shape: Particle::STAR, radii: [0.55, 0.2], ..model }
            }
            _ => {}
        }
        // A random point of a cube is pulled in to the cube's inscribed ball, or a burst would have corners.
        let in_cube = vec3(0, 1, 2).map(|axis| chance(axis) * 2.0 - 1.0);
        let stray = unit_or(in_cube, UP) * in_cube.amax() * scatter;
        let life = model.life * lerp(0.65, 1.0, chance(3));
        pool.emit(Particle { velocity: model.velocity + stray, life, ..model });
    }
}
