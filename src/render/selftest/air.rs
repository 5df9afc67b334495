//! Checks of haze, and of the eye's adaptation.

use anyhow::{Result, ensure};

use super::Harness;
use super::rig::{MIDDLE, Rig, SIDE, columns, matt, plain_quality, square};
use crate::assets::model::{Finish, Material};
use crate::geometry::math::{UP, Vec3, vec3};
use crate::render::frame_renderer::FrameRenderer;
use crate::render::switches::Pass;
use crate::view::lights::daylight::Daylight;
use crate::view::quality::Quality;

/// Checks that haze gathers along a ray as its closed form says, and only in the sun.
pub(super) fn haze(harness: &Harness) -> Result<()> {
    let haze = |distance: f32, roof_from: f32| -> Result<f32> {
        let mut rig = Rig::new(harness, Quality { haze_steps: 10, ..plain_quality() }, 0)?;
        rig.params.daylight =
            Daylight { direction: UP, colour: Vec3::repeat(1.0), ..rig.params.daylight };
        (rig.params.weather.mist, rig.params.camera.position.y) = (1.0, 100.0);
        let black =
            Material { finish: Finish::Microfacet { roughness: 1.0, metal: true }, ..matt(0.0) };
        rig.add_polygon(&square(distance * 0.3, distance, 0.0), &black)?;
        let roof = [(-50.0, roof_from), (50.0, roof_from), (50.0, 400.0), (-50.0, 400.0)];
        rig.add_polygon(&roof.map(|(x, along)| vec3(x, 40.0, -along)), &black)?;
        Ok(columns(&rig.draw()?)[28..36].iter().sum())
    };
    // The haze thins out by a factor of e every 38 m.
    let within = |metres: f32| 1.0 - (-metres / 38.0).exp();
    let open = haze(80.0, 300.0)?;
    ensure!(open > 0.01, "there is no haze in the sun");
    for (seen, metres) in [(haze(20.0, 300.0)?, 20.0), (haze(80.0, 25.0)?, 25.0)] {
        ensure!(
            (seen / open - within(metres) / within(80.0)).abs() < 0.04,
            "{} within {metres} m",
            seen / open
        );
    }
    ensure!(haze(80.0, -20.0)? < 0.02 * open, "there is haze in the shade");
    Ok(())
}

/// Checks that the exposure goes part of the way to even out the light, and takes as long at any frame rate.
pub(super) fn exposure(harness: &Harness) -> Result<()> {
    let mut rig =
        Rig::new(harness, Quality { adapts_exposure: true, bloom: false, ..plain_quality() }, 255)?;
    let (mut adapting, mut fixed) = (rig.renderer([SIDE; 2])?, rig.renderer([SIDE; 2])?);
    fixed.switches.skip.push(Pass::Exposure);
    // The world's own time stands still, as it does in a pause.
    let mut shown = |renderer: &mut FrameRenderer, exposure: f32, seconds: f32, frames: u32| {
        rig.params.daylight.exposure = exposure;
        rig.params.frame_seconds = seconds / frames as f32;
        (0..frames).for_each(|_| renderer.draw(&mut rig.scene, rig.params.clone()));
        i32::from(renderer.passes.post.picture.texture.read::<[u8; 4]>()[MIDDLE][0])
    };
    let gain = |light: f32| (0.23 / light).powf(0.45);
    let (bright, dim) = (0.32, 0.08);
    let after_time_constant = gain(dim) + (gain(bright) - gain(dim)) / std::f32::consts::E;
    for frames_a_second in [30.0, 360.0] {
        for (light, seconds, frames, gain) in [
            (bright, 20.0, 1, gain(bright)),
            (dim, 1.1, (1.1 * frames_a_second) as u32, after_time_constant),
            (dim, 20.0, 1, gain(dim)),
        ] {
            let seen = shown(&mut adapting, light, seconds, frames);
            let expected = shown(&mut fixed, light * gain, seconds, 1);
            ensure!(
                (seen - expected).abs() <= 1,
                "{seen} for {expected} after {seconds} s at {frames_a_second} Hz"
            );
        }
    }
    Ok(())
}
