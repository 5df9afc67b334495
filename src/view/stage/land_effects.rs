//! What the land riddles, their changes and the curios look like, as particles. The length of each effect's `motion` is its width.

use super::move_effects::{FIRE, SAND};
use crate::game::event::{Effect, EffectKind};
use crate::geometry::math::{UP, Vec3, vec3};
use crate::gpu::interface::{WIND_X, WIND_Z};
use crate::view::effects::particles::Particle;

/// Returns an effect's number of particles, the speed at which they scatter, and the particle that they are copied from.
pub(super) fn recipe(effect: &Effect) -> (i32, f32, Particle) {
    let (width, plain) =
        (effect.motion.norm(), Particle { velocity: Vec3::zeros(), ..Particle::of(effect) });
    let puff = Particle { shape: Particle::PUFF, ..plain };
    let wind = vec3(WIND_X, 0.0, WIND_Z);
    match effect.kind {
        EffectKind::Gust => {
            let radii = [0.1 + 0.03 * width, 0.3 + 0.1 * width];
            let velocity = wind * 0.6 * width + UP * 0.5;
            (
                8 + (5.0 * width) as i32,
                1.6 * width,
                Particle { velocity, life: 1.6, colour: SAND, opacity: 0.3, radii, ..puff },
            )
        }
        EffectKind::Sandfall => {
            let radii = [0.2, 0.8].map(|share| share * width);
            (
                3,
                1.2 * width,
                Particle {
                    velocity: wind * width,
                    life: 2.2,
                    colour: SAND,
                    opacity: 0.45,
                    radii,
                    rise: -4.5,
                    ..puff
                },
            )
        }
        EffectKind::Downpour => (
            14,
            1.8,
            Particle {
                life: 1.4,
                opacity: 0.8,
                radii: [0.05 * width; 2],
                rise: -9.0,
                shape: Particle::STREAK,
                ..plain
            },
        ),
        EffectKind::Leaffall => {
            let colour = vec3(0.25, 0.5, 0.06);
            (
                4,
                2.0 * width,
                Particle {
                    life: 4.0,
                    colour,
                    opacity: 1.0,
                    radii: [0.16; 2],
                    rise: -1.4,
                    shape: Particle::DISC,
                    ..plain
                },
            )
        }
        EffectKind::Flames => {
            let radii = [0.75, 0.1].map(|share| share * width);
            (
                3,
                1.5 * width,
                Particle {
                    life: 0.9,
                    colour: FIRE,
                    opacity: 0.5,
                    radii,
                    rise: 2.5 * width,
                    glow: 2.2,
                    ..puff
                },
            )
        }
        EffectKind::Steam => {
            let radii = [0.08, 0.4].map(|share| share * width.sqrt());
            (
                1,
                0.25,
                Particle {
                    velocity: effect.motion,
                    life: 2.4,
                    opacity: 0.35,
                    radii,
                    rise: 0.7,
                    ..puff
                },
            )
        }
        EffectKind::Firework => {
            let colour = [vec3(1.0, 0.1, 0.2), vec3(0.15, 0.5, 1.0), vec3(0.2, 1.0, 0.15)]
                [(effect.chance(0, 7) * 2.99) as usize];
            (
                220,
                30.0,
                Particle {
                    life: 2.6,
                    colour,
                    radii: [0.7, 0.2],
                    shape: Particle::STAR,
                    rise: -2.0,
                    glow: 5.0,
                    ..plain
                },
            )
        }
        _ => (0, 0.0, plain),
    }
}
