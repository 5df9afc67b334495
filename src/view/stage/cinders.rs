//! The fireball's effects and the cage's shards, as small cubes.

use std::f32::consts::TAU;

use crate::game::event::{Effect, EffectKind};
use crate::game::riddles::hall::scene::IMPLOSION_SECONDS;
use crate::geometry::math::{RIGHT, UP, Vec3, lerp, unit_or, vec3};
use crate::geometry::noise::hash;
use crate::view::effects::particles::Particle;

const RING_CUBES: i32 = 40;
const IMPLOSION_CUBES: i32 = 44;
/// The radius from which the cubes of an implosion fall inward, in metres.
const IMPLOSION_RADIUS: f32 = 1.15;
/// The drag on the cubes of an implosion, in 1/s. It is negative, which makes them fall ever faster.
const IMPLOSION_DRAG: f32 = -3.0;

pub(super) fn emit(effect: &Effect, mut emit: impl FnMut(Particle)) {
    let chance = |index: i32, salt: i32| effect.chance(index, salt);
    let scatter = |index: i32| unit_or(vec3(0, 1, 2).map(|axis| chance(index, axis) - 0.5), UP);
    let cube =
        Particle { colour: vec3(1.0, 0.2, 0.02), opacity: 0.92, glow: 2.4, ..Particle::of(effect) };
    let burst = |index: i32, speed: f32| Particle {
        velocity: scatter(index) * speed * lerp(0.3, 1.0, chance(index, 3)),
        radii: [0.045, 0.02],
        rise: -1.2,
        ..cube
    };
    match effect.kind {
        EffectKind::FireTrail => {
            emit(Particle {
                position: effect.position + scatter(0) * 0.08,
                velocity: scatter(1) * 0.3,
                life: 0.7,
                radii: [0.05, 0.01],
                rise: 0.4,
                ..cube
            });
        }
        EffectKind::FireRing => {
            let side = unit_or(effect.motion.cross(&UP), RIGHT);
            for angle in (0..RING_CUBES).map(|index| index as f32 / RING_CUBES as f32 * TAU) {
                let outward = side * angle.cos() + effect.motion.cross(&side) * angle.sin();
                emit(Particle {
                    velocity: outward * 2.7,
                    life: 1.1,
                    radii: [0.012, 0.085],
                    drag: 1.6,
                    prime: 0.85,
                    ..cube
                });
            }
        }
        EffectKind::Implosion => {
            let speed = IMPLOSION_RADIUS * IMPLOSION_DRAG
                / (1.0 - (-IMPLOSION_DRAG * IMPLOSION_SECONDS).exp());
            for index in 0..IMPLOSION_CUBES {
                let outward = scatter(index) * lerp(0.6, 1.0, hash(index, 1));
                let (position, velocity) =
                    (effect.position + outward * IMPLOSION_RADIUS, -outward * speed);
                let falling = Particle {
                    position,
                    velocity,
                    life: IMPLOSION_SECONDS,
                    drag: IMPLOSION_DRAG,
                    ..cube
                };
                emit(Particle {
                    radii: [0.015, 0.05],
                    prime: 0.95,
                    colour: vec3(1.0, 0.6, 0.1),
                    ..falling
                });
                emit(Particle {
                    born: effect.seconds + IMPLOSION_SECONDS,
                    life: 0.7,
                    ..burst(index, 5.0)
                });
            }
        }
        EffectKind::Shards => (0..160).for_each(|index| {
            let shard = Particle {
                position: effect.position + scatter(index) * 0.9,
                life: 1.6,
                ..burst(index, 7.0)
            };
            emit(Particle { colour: Vec3::new(0.6, 0.5, 1.0), radii: [0.07, 0.03], ..shard });
        }),
        _ => {}
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn cubes(kind: EffectKind) -> Vec<Particle> {
        let effect = Effect { kind, position: Vec3::zeros(), motion: Vec3::z(), seconds: 0.0 };
        let mut cubes = Vec::new();
        emit(&effect, |cube| cubes.push(cube));
        cubes
    }

    #[test]
    fn a_ring_spreads_in_the_plane_of_its_wall() {
        let ring = cubes(EffectKind::FireRing);
        assert!(
            ring.len() > 20 && ring.iter().all(|cube| cube.velocity.z == 0.0 && cube.rise == 0.0)
        );
    }

    #[test]
    fn cubes_that_fall_inward_arrive_together_as_the_burst_begins() {
        for pair in cubes(EffectKind::Implosion).chunks(2) {
            let Particle { mut position, mut velocity, drag, life, .. } = pair[0];
            for _ in 0..2000 {
                velocity -= velocity * drag * life / 2000.0;
                position += velocity * life / 2000.0;
            }
            assert!(position.norm() < 0.01 && pair[1].born == life, "{position}");
        }
    }
}
