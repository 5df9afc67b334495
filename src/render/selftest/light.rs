//! Checks of fog, and of the BRDF.

use std::f32::consts::{LN_2, TAU};

use anyhow::{Result, ensure};

use super::Harness;
use super::rig::{MIDDLE, Rig, evaluate, matt, plain_quality, square};
use crate::assets::model::{Finish, Material};
use crate::gpu::interface::{SHADING_DIELECTRIC, SHADING_METAL, SHADING_PHONG};
use crate::gpu::shaders;

/// Returns the total share of light that the real shader's BRDF sends toward an eye at this `cosine` to the normal.
fn albedo(
    harness: &Harness,
    colour: f32,
    roughness: f32,
    shading: u32,
    cosine: f32,
) -> Result<f32> {
    let body = format!(
        "float angle = uv.y * PI / 2.0;
        vec3 to_light = vec3(sin(angle) * vec2(cos(uv.x * TAU), sin(uv.x * TAU)), cos(angle));
        Surface surface = Surface(vec3({colour:?}), vec3(0.0, 0.0, 1.0), {roughness:?}, 0.0, 1.0, {shading});
        out_colour = vec4(reflected(surface, to_light, vec3({:?}, 0.0, {cosine:?})) * sin(angle), 0.0);",
        (1.0 - cosine * cosine).sqrt()
    );
    let texels = evaluate(harness, shaders::VIEW_BACKDROP_FRAG, &body, [512, 256])?;
    // `reflected` carries a factor of π, and the picture spans 2π by π/2.
    Ok(texels.iter().map(|texel| texel.x).sum::<f32>() / (512.0 * 256.0) * TAU / 2.0)
}

/// Checks that fog is exponential-squared, on solid and translucent things.
pub(super) fn fog(harness: &Harness) -> Result<()> {
    for (distance, opacity) in [(50.0, 1.0), (100.0, 1.0), (150.0, 1.0), (100.0, 0.5)] {
        let mut rig = Rig::new(harness, plain_quality(), 255)?;
        rig.params.fog_density = 0.01;
        // A black metal reflects nothing, so all that is seen is the white fog and sky.
        let finish = Finish::Microfacet { roughness: 1.0, metal: true };
        rig.add_polygon(&square(5.0, distance, 0.0), &Material { finish, opacity, ..matt(0.0) })?;
        let expected = 1.0 - opacity * (-(distance * 0.01f32).powi(2)).exp();
        let seen = rig.draw()?[MIDDLE].x;
        ensure!((seen - expected).abs() < 0.006, "{seen} for {expected} at {distance} m");
    }
    Ok(())
}

/// Checks that the BRDF creates no energy, and matches its closed forms.
pub(super) fn brdf(harness: &Harness) -> Result<()> {
    // GGX with height-correlated masking, at α = 1 and head on, integrates to 1 − ln 2.
    ensure!((albedo(harness, 1.0, 1.0, SHADING_METAL, 1.0)? - (1.0 - LN_2)).abs() < 0.003);
    ensure!(albedo(harness, 1.0, 0.25, SHADING_METAL, 1.0)? > 0.98);
    for roughness in [0.25, 0.6, 1.0] {
        for cosine in [0.25, 1.0] {
            for shading in [SHADING_METAL, SHADING_DIELECTRIC] {
                let share = albedo(harness, 1.0, roughness, shading, cosine)?;
                ensure!(
                    share <= 1.01,
                    "{share} at roughness {roughness}, cosine {cosine}, shading {shading}"
                );
            }
        }
    }
    ensure!((albedo(harness, 0.0, 0.3, SHADING_PHONG, 1.0)? - 1.0).abs() < 0.05);
    Ok(())
}
