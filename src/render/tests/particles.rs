use super::*;
use crate::game::event::{Effect, EffectKind};
use crate::view::effects::particles::{Look, Particle, Particles};

#[test]
fn twenty_thousand_live_particles_need_no_allocation() {
    let context = Context::new();
    let mut rig = Rig::new(&context, plain_quality(), 0).unwrap();
    rig.params.daylight.exposure = 1.0;
    let pool =
        rig.scene.interior_particles.add(Particles::new(&mut rig.cache, Look::Cinders).unwrap());
    rig.scene.shows_interior = true;
    let mut renderer = FrameRenderer::new(&mut rig.cache, [SIDE; 2]).unwrap();
    renderer.draw(&mut rig.scene, rig.params.clone());

    // These frames are enough for the oldest particles to die and the pool to wrap round.
    let counted = allocation_counter::measure(|| {
        for frame in 0..12 {
            let effect = Effect {
                kind: EffectKind::FireTrail,
                position: vec3(0.0, 10.0, -30.0),
                motion: UP,
                seconds: frame as f32,
            };
            rig.scene.interior_particles.edit(pool, |pool| {
                pool.seconds = effect.seconds;
                (0..4000).for_each(|_| {
                    pool.emit(Particle {
                        life: 4.5,
                        glow: 1.0,
                        radii: [0.3; 2],
                        ..Particle::of(&effect)
                    })
                });
            });
            renderer.draw(&mut rig.scene, rig.params.clone());
        }
    });
    assert_eq!(counted.count_total, 0);
    assert_eq!(rig.scene.interior_particles.get(pool).unwrap().living().len(), 20_000);
    assert!(linear_light(&renderer).iter().any(|light| light.x > 0.1));
}
