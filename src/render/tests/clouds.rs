//! Tests of the clouds.

use super::*;

#[test]
fn reprojected_clouds_follow_a_turning_camera_as_freshly_marched_ones_do() {
    let context = Context::new();
    let [reprojected, marched] = [true, false].map(|reprojects_clouds| {
        let mut rig =
            Rig::new(&context, Quality { reprojects_clouds, ..plain_quality() }, 0).unwrap();
        rig.scene.sky = Default::default();
        rig.scene.sky.add(Sky::new(&mut rig.cache, None).unwrap());
        (rig.params.has_clouds, rig.params.daylight) = (true, Daylight::at(15.0));
        rig.params.camera.pitch = 0.25;
        let mut renderer = FrameRenderer::new(&mut rig.cache, [SIDE * 4; 2]).unwrap();
        let mut frames = (0..12).map(|_| {
            rig.params.camera.yaw += 0.004;
            renderer.draw(&mut rig.scene, rig.params.clone());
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
