//! Light from the sky and the ground, and what hides it.

use super::*;

/// Under a white sky, over a ground that throws back this share of it.
fn under_white_sky(context: &Context, quality: Quality, ground: f32) -> Rig {
    let mut rig = Rig::new(context, quality, 255);
    rig.params.daylight.ground = Vec3::repeat(ground);
    rig
}

fn white(roughness: f32, metal: bool) -> Material {
    Material { finish: Finish::Microfacet { roughness, metal }, ..matt(1.0) }
}

#[test]
fn white_things_vanish_in_a_white_furnace() {
    let context = Context::new();
    for (roughness, metal, tilt) in
        [(0.1, true, 0.0), (0.5, true, 3.0), (1.0, true, 1.0), (0.1, false, 3.0), (0.6, false, 0.0)]
    {
        let mut rig = under_white_sky(&context, plain_quality(), 1.0);
        rig.add_polygon(&square(3.0, 10.0, tilt), &white(roughness, metal));
        let worst = rig.draw().iter().map(|light| (light.x - 1.0).abs()).fold(0.0, f32::max);
        assert!(worst < 0.01, "off by {worst} at roughness {roughness}");
    }
}

#[test]
fn a_wall_gets_half_its_light_from_the_ground() {
    let context = Context::new();
    for ground in [0.0, 0.6] {
        let mut rig = under_white_sky(&context, plain_quality(), ground);
        rig.add_polygon(&square(3.0, 10.0, 0.0), &matt(1.0));
        let seen = rig.draw()[MIDDLE].x;
        assert!((seen - (1.0 + ground) / 2.0).abs() < 0.01, "{seen} over a ground of {ground}");
    }
}

#[test]
fn the_rougher_a_mirror_the_more_it_blurs_the_horizon() {
    let context = Context::new();
    let contrasts = [0.05, 0.3, 0.5, 0.9].map(|roughness| {
        let mut rig = under_white_sky(&context, plain_quality(), 0.0);
        rig.add_polygon(&square(3.0, 10.0, 0.0), &white(roughness, true));
        let picture = rig.draw();
        picture[(SIDE * SIDE - SIDE / 2) as usize].x - picture[SIDE as usize / 2].x
    });
    assert!(contrasts[0] > 0.9 && contrasts[3] < 0.25, "{contrasts:?}");
    assert!(contrasts.windows(2).all(|pair| pair[0] > pair[1] + 0.05), "{contrasts:?}");
}

#[test]
fn a_plane_is_open_to_the_sky_and_a_right_angled_corner_to_half_of_it() {
    let context = Context::new();
    let openness = |depth_of_corner: f32| {
        let [with, without] = [8, 0].map(|occlusion_taps| {
            let mut rig =
                under_white_sky(&context, Quality { occlusion_taps, ..plain_quality() }, 1.0);
            let wall = |from: (f32, f32), to: (f32, f32)| {
                [(from, -9.0), (to, -9.0), (to, 9.0), (from, 9.0)].map(|((x, z), y)| vec3(x, y, z))
            };
            // Dark, so that little light bounces back into the corner.
            rig.add_polygon(&wall((-4.0, depth_of_corner - 8.0), (0.0, -8.0)), &matt(0.02));
            rig.add_polygon(&wall((0.0, -8.0), (4.0, depth_of_corner - 8.0)), &matt(0.02));
            let mut renderer = FrameRenderer::new(&mut rig.cache, [SIDE * 8; 2]).unwrap();
            renderer.draw(&mut rig.scene, rig.params);
            let (light, side) = (linear_light(&renderer), SIDE as usize * 8);
            (side / 4..side * 3 / 4).map(|row| light[row * side + side / 2 + 2].x).sum::<f32>()
        });
        with / without
    };
    let (flat, corner) = (openness(0.0), openness(4.0));
    assert!(flat > 0.99 && (corner - 0.5).abs() < 0.12, "{flat} and {corner}");
}
