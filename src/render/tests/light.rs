use std::f32::consts::{LN_2, TAU};

use super::*;
use crate::assets::model::Finish;
use crate::gpu::interface::{SHADING_DIELECTRIC, SHADING_METAL, SHADING_PHONG};
use crate::gpu::{Format, Source, State, shaders};
use crate::render::target::Target;
use crate::view::lights::lamps::{Lamp, Lamps};

const MIDDLE: usize = (SIDE * SIDE / 2 + SIDE / 2) as usize;

fn matt(value: f32) -> Material {
    let finish = Finish::Phong { specular: Vec3::zeros(), shininess: 0.0 };
    Material { finish, ..Material::plain("matt", Vec3::repeat(value), 1.0) }
}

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

#[test]
fn a_shadow_falls_where_geometry_puts_it_in_every_cascade() {
    let context = Context::new();
    for distance in [8.0, 60.0, 250.0] {
        let mut rig = Rig::new(&context, plain_quality(), 0);
        let direction = vec3(0.6, 0.0, 0.8);
        rig.params.daylight =
            Daylight { direction, colour: Vec3::repeat(1.0), ..rig.params.daylight };
        // High up, where the wall is clear of the sea.
        rig.params.camera.position.y = 100.0;
        let (half, gap) = (distance * 0.06, distance * 0.2);
        rig.add_polygon(&square(distance, distance, 0.0), &matt(1.0));
        rig.add_polygon(&square(half, distance - gap, 0.0), &matt(1.0));
        let picture = rig.draw();
        let mut shaded = 0;
        for (pixel, light) in picture.iter().enumerate() {
            let on_caster = ray(pixel).xy() * distance + vec2(gap * 0.6 / 0.8, 0.0);
            let outside = on_caster.amax() / half - 1.0;
            if outside.abs() > 0.12 && ray(pixel).xy().amax() > 0.085 {
                shaded += usize::from(outside < 0.0);
                // In the open, the wall is as bright as the sky would make it, plus the sun.
                let sun = light.x - picture[0].x + 0.96 * 0.8;
                let expected = if outside < 0.0 { 0.0 } else { 0.96 * 0.8 };
                assert!((sun - expected).abs() < 0.02, "{sun} at pixel {pixel}, {distance} m off");
            }
        }
        assert!(shaded > 100);
    }
}

#[test]
fn a_lamp_falls_off_with_distance_and_ends_at_its_reach() {
    let context = Context::new();
    let mut rig = Rig::new(&context, plain_quality(), 0);
    rig.params.daylight.exposure = 1.0;
    rig.add_polygon(&square(9.0, 20.0, 0.0), &matt(1.0));
    let mut lamps = Lamps::new(&mut rig.cache).unwrap();
    lamps.lit.push(Lamp::new(vec3(0.0, 10.0, -19.0), 4.0, Vec3::repeat(1.0)));
    rig.scene.lamps.add(lamps);
    for (pixel, light) in rig.draw().iter().enumerate() {
        let range = (ray(pixel).xy() * 20.0).push(1.0).norm();
        let window = (1.0 - (range / 4.0).powi(4)).max(0.0).powi(2);
        assert!((light.x - 0.96 * window / range / (range * range + 1.0)).abs() < 0.004);
    }
}

/// The share of light that the real shader's BRDF sends back in all, toward an eye at this cosine.
fn albedo(context: &Context, colour: f32, roughness: f32, shading: u32, cosine: f32) -> f32 {
    let library = shaders::VIEW_BACKDROP_FRAG.text.replace("void main()", "void unused()");
    let text = format!(
        "{library}in vec2 uv; void main() {{
            float angle = uv.y * PI / 2.0;
            vec3 to_light = vec3(sin(angle) * vec2(cos(uv.x * TAU), sin(uv.x * TAU)), cos(angle));
            Surface surface = Surface(vec3({colour:?}), vec3(0.0, 0.0, 1.0), {roughness:?}, 0.0, 1.0, {shading});
            out_colour = vec4(reflected(surface, to_light, vec3({:?}, 0.0, {cosine:?})) * sin(angle), 0.0);
        }}",
        (1.0 - cosine * cosine).sqrt()
    );
    let mut cache = ResourceCache::new(&context.window.gpu, plain_quality());
    let text = text.leak();
    let source = Source { text, software_text: text, ..shaders::VIEW_BACKDROP_FRAG };
    let target = Target::new(&cache.gpu, [512, 256], 1, Format::Rgba32F).unwrap();
    target.framebuffer.bind();
    cache.screen_shader(source, &[], State::SCREEN).unwrap().draw(&[]);
    // `reflected` carries a factor of π, and the picture spans 2π by π/2.
    target.texture.read::<Vec4>().iter().map(|texel| texel.x).sum::<f32>() / (512.0 * 256.0) * TAU
        / 2.0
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
    rig.cache.screen_shader(shaders::RENDER_BLOOM_FRAG, &[], State::SCREEN).unwrap().draw(&[]);
    assert!(context.window.check().unwrap_err().to_string().contains("BloomSource"));
}
