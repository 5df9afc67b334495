use std::f32::consts::{LN_2, TAU};

use super::*;
use crate::gpu::interface::{SHADING_DIELECTRIC, SHADING_METAL, SHADING_PHONG};
use crate::gpu::shaders;

#[test]
fn fog_is_exponential_squared_on_solid_and_translucent_things() {
    let context = Context::new();
    for (distance, opacity) in [(50.0, 1.0), (100.0, 1.0), (150.0, 1.0), (100.0, 0.5)] {
        let mut rig = Rig::new(&context, plain_quality(), 255);
        rig.params.fog_density = 0.01;
        // A black metal reflects nothing, so all that is seen is the white fog and sky.
        let finish = Finish::Microfacet { roughness: 1.0, metal: true };
        rig.add_polygon(&square(5.0, distance, 0.0), &Material { finish, opacity, ..matt(0.0) });
        let expected = 1.0 - opacity * (-(distance * 0.01f32).powi(2)).exp();
        let seen = rig.draw()[MIDDLE].x;
        assert!((seen - expected).abs() < 0.006, "{seen} for {expected} at {distance} m");
    }
}

/// The share of light that the real shader's BRDF sends back in all, toward an eye at this cosine.
fn albedo(context: &Context, colour: f32, roughness: f32, shading: u32, cosine: f32) -> f32 {
    let body = format!(
        "float angle = uv.y * PI / 2.0;
        vec3 to_light = vec3(sin(angle) * vec2(cos(uv.x * TAU), sin(uv.x * TAU)), cos(angle));
        Surface surface = Surface(vec3({colour:?}), vec3(0.0, 0.0, 1.0), {roughness:?}, 0.0, 1.0, {shading});
        out_colour = vec4(reflected(surface, to_light, vec3({:?}, 0.0, {cosine:?})) * sin(angle), 0.0);",
        (1.0 - cosine * cosine).sqrt()
    );
    let texels = evaluate(context, shaders::VIEW_BACKDROP_FRAG, &body, [512, 256]);
    // `reflected` carries a factor of π, and the picture spans 2π by π/2.
    texels.iter().map(|texel| texel.x).sum::<f32>() / (512.0 * 256.0) * TAU / 2.0
}

#[test]
fn the_brdf_makes_no_energy_and_matches_its_closed_form() {
    let context = Context::new();
    // GGX with height-correlated masking, at α = 1 and head on, integrates to 1 − ln 2.
    assert!((albedo(&context, 1.0, 1.0, SHADING_METAL, 1.0) - (1.0 - LN_2)).abs() < 0.003);
    assert!(albedo(&context, 1.0, 0.25, SHADING_METAL, 1.0) > 0.98);
    for roughness in [0.25, 0.6, 1.0] {
        for cosine in [0.25, 1.0] {
            for shading in [SHADING_METAL, SHADING_DIELECTRIC] {
                let share = albedo(&context, 1.0, roughness, shading, cosine);
                assert!(
                    share <= 1.01,
                    "{share} at roughness {roughness}, cosine {cosine}, shading {shading}"
                );
            }
        }
    }
    assert!((albedo(&context, 0.0, 0.3, SHADING_PHONG, 1.0) - 1.0).abs() < 0.05);
}

#[test]
fn a_shader_that_samples_what_it_was_not_given_is_an_error() {
    let context = Context::new();
    let mut rig = Rig::new(&context, plain_quality(), 0);
    let _renderer = rig.render();
    rig.cache.screen_shader(shaders::RENDER_BLOOM_FRAG, &[], State::SCREEN).draw(&[]);
    assert!(context.gpu.check().unwrap_err().to_string().contains("BloomSource"));
}
