//! Haze, clouds and the eye's adaptation.

use super::*;
use crate::render::switches::Pass;

#[test]
fn haze_gathers_as_its_closed_form_says_and_only_in_the_sun() {
    let context = Context::new();
    let haze = |distance: f32, roof_from: f32| {
        let mut rig = Rig::new(&context, Quality { haze_steps: 10, ..plain_quality() }, 0);
        rig.params.daylight =
            Daylight { direction: UP, colour: Vec3::repeat(1.0), ..rig.params.daylight };
        (rig.params.weather.mist, rig.params.camera.position.y) = (1.0, 100.0);
        let black =
            Material { finish: Finish::Microfacet { roughness: 1.0, metal: true }, ..matt(0.0) };
        rig.add_polygon(&square(distance * 0.3, distance, 0.0), &black);
        let roof = [(-50.0, roof_from), (50.0, roof_from), (50.0, 400.0), (-50.0, 400.0)];
        rig.add_polygon(&roof.map(|(x, along)| vec3(x, 40.0, -along)), &black);
        columns(&rig.draw())[28..36].iter().sum::<f32>()
    };
    // It thins out by e every 38 m.
    let within = |metres: f32| 1.0 - (-metres / 38.0).exp();
    let open = haze(80.0, 300.0);
    assert!(open > 0.01);
    for (seen, metres) in [(haze(20.0, 300.0), 20.0), (haze(80.0, 25.0), 25.0)] {
        assert!(
            (seen / open - within(metres) / within(80.0)).abs() < 0.04,
            "{} within {metres} m",
            seen / open
        );
    }
    assert!(haze(80.0, -20.0) < 0.02 * open);
}

#[test]
fn reprojected_clouds_follow_a_turning_camera_as_freshly_marched_ones_do() {
    let context = Context::new();
    let [reprojected, marched] = [true, false].map(|reprojects_clouds| {
        let mut rig = Rig::new(&context, Quality { reprojects_clouds, ..plain_quality() }, 0);
        rig.scene.sky = Default::default();
        rig.scene.sky.add(Sky::new(&mut rig.cache, None).unwrap());
        (rig.params.has_clouds, rig.params.daylight) = (true, Daylight::at(15.0));
        rig.params.camera.pitch = 0.25;
        let mut renderer = FrameRenderer::new(&mut rig.cache, [SIDE * 4; 2]).unwrap();
        let mut frames = (0..12).map(|_| {
            rig.params.camera.yaw += 0.004;
            renderer.draw(&mut rig.scene, rig.params);
            linear_light(&renderer)
        });
        [frames.next().unwrap(), frames.last().unwrap()]
    });
    let error = |frame: usize| {
        reprojected[frame]
            .iter()
            .zip(&marched[frame])
            .map(|(a, b)| (a - b).norm_squared())
            .sum::<f32>()
    };
    // The first frame has no history, and only a quarter of the texels.
    assert!(error(1) < 0.7 * error(0), "{} against {}", error(1), error(0));
}

#[test]
fn exposure_goes_part_of_the_way_to_even_out_the_light_and_takes_a_second() {
    let context = Context::new();
    let mut rig =
        Rig::new(&context, Quality { adapts_exposure: true, bloom: false, ..plain_quality() }, 255);
    let [mut adapting, mut fixed] =
        [(); 2].map(|()| FrameRenderer::new(&mut rig.cache, [SIDE; 2]).unwrap());
    fixed.switches.skip.push(Pass::Exposure);
    let mut shown = |renderer: &mut FrameRenderer, exposure: f32, seconds: f32| {
        (rig.params.daylight.exposure, rig.params.seconds) = (exposure, seconds);
        renderer.draw(&mut rig.scene, rig.params);
        i32::from(renderer.passes.post.picture.texture.read::<[u8; 4]>()[MIDDLE][0])
    };
    let gain = |light: f32| (0.23 / light).powf(0.45);
    let (bright, dim) = (0.32, 0.08);
    let after_time_constant = gain(dim) + (gain(bright) - gain(dim)) / std::f32::consts::E;
    for (light, seconds, gain) in
        [(bright, 0.0, gain(bright)), (dim, 1.1, after_time_constant), (dim, 20.0, gain(dim))]
    {
        let (seen, expected) =
            (shown(&mut adapting, light, seconds), shown(&mut fixed, light * gain, seconds));
        assert!((seen - expected).abs() <= 1, "{seen} for {expected} after {seconds} s");
    }
}
