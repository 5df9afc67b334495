use super::*;
use crate::view::water::sea::{Chart, Sea};

/// Makes a rig that looks steeply down on the sea from `height`, far from any land.
fn over_open_sea(context: &Context, height: f32) -> Rig {
    let mut rig = Rig::new(context, plain_quality(), 128).unwrap();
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
            let light = rig.draw().unwrap();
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
        // The first shifts are whole periods of both layers of ripples. The last is the sea's own period, to show that
        // a repeat would be found.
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
    let calm = columns(&rig.draw().unwrap());
    for step in 0..=30 {
        let seconds = (step - 30) as f32 / 30.0;
        rig.scene
            .water
            .list()
            .for_each(|sea| sea.wake.extend(vec2(900.0, 870.0 - 40.0 * seconds), seconds, 1.0));
    }
    let skimmed = columns(&rig.draw().unwrap());
    assert!(
        skimmed[32] > calm[32] + 0.15 && skimmed[2] == calm[2] && skimmed[61] == calm[61],
        "{skimmed:?}"
    );
    rig.params.seconds = 4.0;
    assert!(columns(&rig.draw().unwrap())[32] < calm[32] + 0.05);
}

#[test]
fn wet_ground_mirrors_what_stands_on_it_and_dry_ground_does_not() {
    let context = Context::new();
    let [wet, dry] = [1.0, 0.0].map(|rain| {
        let mut rig = Rig::new(&context, plain_quality(), 0).unwrap();
        rig.params.weather.rain = rain;
        let ground = [(-9.0, -1.0), (9.0, -1.0), (9.0, -30.0), (-9.0, -30.0)];
        rig.add_polygon(
            &ground.map(|(x, z)| vec3(x, -1.0, z)),
            &Material::plain("ground", Vec3::repeat(0.1), 0.5),
        )
        .unwrap();
        let post = [(0.0, -1.0), (1.0, -1.0), (1.0, 1.0), (0.0, 1.0)];
        rig.add_polygon(&post.map(|(x, y)| vec3(x, y, -16.0)), &glowing(Vec3::repeat(1.0), 1.0))
            .unwrap();
        // The post's foot is in row 24, and its image reaches down to row 8.
        columns(&rig.draw().unwrap()[12 * SIDE as usize..22 * SIDE as usize])
    });
    let whole = 10.0 / SIDE as f32;
    assert!(wet[36] > 0.25 * whole && wet[24] < 0.02 * whole && wet[48] < 0.02 * whole, "{wet:?}");
    assert!(dry[36] < 0.01 * whole);
}
