use std::f32::consts::TAU;

use super::*;
use crate::gpu::shaders;
use crate::view::water::sea::{Chart, Sea};

#[test]
fn a_wave_travels_at_the_speed_of_deep_water() {
    const STEPS: u32 = 2048;
    let context = Context::new();
    for wavelength in [3.0f32, 12.0, 48.0] {
        // Each row is the sea's height down the wind, over one wavelength; the second is 0.4 s later.
        let body = format!(
            "Waves sum = Waves(vec3(0.0), vec2(0.0), 0.0);
            add_wave(sum, vec3(0.0, {wavelength:?}, 1.0), WIND * uv.x * {wavelength:?}, floor(uv.y * 2.0) * 0.4, 1.0, 0.0);
            out_spill = vec4(sum.shift.y);"
        );
        let heights = evaluate(&context, shaders::VIEW_SEA_CEILING_FRAG, &body, [STEPS, 2]);
        let crest = |row: &[Vec4]| {
            (0..row.len()).max_by(|a, b| row[*a].x.total_cmp(&row[*b].x)).unwrap() as f32
        };
        let (before, after) = heights.split_at(STEPS as usize);
        let speed = (crest(after) - crest(before)) / STEPS as f32 * wavelength / 0.4;
        let expected = (9.81 * wavelength / TAU).sqrt();
        assert!((speed / expected - 1.0).abs() < 0.03, "{speed} m/s for {expected}");
    }
}

/// Looking straight down from this height, far from any land.
fn over_open_sea(context: &Context, height: f32) -> Rig {
    let mut rig = Rig::new(context, plain_quality(), 128);
    rig.scene.water.add(Sea::new(&mut rig.cache, &Chart::of(&*world(), 640.0), None).unwrap());
    rig.params.daylight = Daylight::at(15.0);
    rig.params.camera =
        Camera { position: vec3(900.0, height, 900.0), pitch: -1.2, ..rig.params.camera };
    rig
}

#[test]
fn the_sea_is_unlike_itself_one_texture_farther_on() {
    let context = Context::new();
    for height in [20.0, 300.0] {
        let mut rig = over_open_sea(&context, height);
        let mut details = |by: Vec3| {
            rig.params.camera.position += by;
            let light = rig.draw();
            rig.params.camera.position -= by;
            light
                .windows(2)
                .enumerate()
                .filter(|(at, _)| at % SIDE as usize + 1 < SIDE as usize)
                .map(|(_, pair)| pair[1].y - pair[0].y)
                .collect::<Vec<f32>>()
        };
        let here = details(Vec3::zeros());
        let dot = |a: &[f32], b: &[f32]| a.iter().zip(b).map(|(a, b)| a * b).sum::<f32>();
        // Whole numbers of both layers of ripples; and last the sea's own period, to show that a repeat would be found.
        for (metres, repeats) in
            [(3072.0 / 2.0, false), (3072.0 * 5.0 / 140.0, false), (3072.0, true)]
        {
            let there = details(Vec3::x() * metres);
            let likeness = dot(&here, &there) / (dot(&here, &here) * dot(&there, &there)).sqrt();
            assert!(
                if repeats { likeness > 0.9 } else { likeness.abs() < 0.3 },
                "{likeness} at {metres} m, from {height} m"
            );
        }
    }
}

#[test]
fn a_wake_whitens_the_way_that_was_skimmed_and_fades() {
    let context = Context::new();
    let mut rig = over_open_sea(&context, 30.0);
    let calm = columns(&rig.draw());
    for step in 0..=30 {
        let seconds = (step - 30) as f32 / 30.0;
        rig.scene
            .water
            .list()
            .for_each(|sea| sea.wake.extend(vec2(900.0, 870.0 - 40.0 * seconds), seconds));
    }
    let skimmed = columns(&rig.draw());
    assert!(
        skimmed[32] > calm[32] + 0.15 && skimmed[2] == calm[2] && skimmed[61] == calm[61],
        "{skimmed:?}"
    );
    rig.params.seconds = 4.0;
    assert!(columns(&rig.draw())[32] < calm[32] + 0.05);
}

#[test]
fn wet_ground_mirrors_what_stands_on_it_and_dry_ground_does_not() {
    let context = Context::new();
    let [wet, dry] = [1.0, 0.0].map(|rain| {
        let mut rig = Rig::new(&context, plain_quality(), 0);
        rig.params.weather.rain = rain;
        let ground = [(-9.0, -1.0), (9.0, -1.0), (9.0, -30.0), (-9.0, -30.0)];
        rig.add_polygon(
            &ground.map(|(x, z)| vec3(x, -1.0, z)),
            &Material::plain("ground", Vec3::repeat(0.1), 0.5),
        );
        let post = [(0.0, -1.0), (1.0, -1.0), (1.0, 1.0), (0.0, 1.0)];
        rig.add_polygon(&post.map(|(x, y)| vec3(x, y, -16.0)), &glowing(Vec3::repeat(1.0), 1.0));
        // The post's foot is in row 24, and its image reaches down to row 8.
        columns(&rig.draw()[12 * SIDE as usize..22 * SIDE as usize])
    });
    let whole = 10.0 / SIDE as f32;
    assert!(wet[36] > 0.25 * whole && wet[24] < 0.02 * whole && wet[48] < 0.02 * whole, "{wet:?}");
    assert!(dry[36] < 0.01 * whole);
}
