//! Checks of where shadows fall, and of how soft they are.

use anyhow::{Result, ensure};

use super::Harness;
use super::rig::{Rig, SIDE, band, columns, linear_light, matt, plain_quality, ray, square};
use crate::geometry::math::{Vec3, vec2, vec3};
use crate::gpu::interface::SUN_RADIUS;
use crate::render::switches::Pass;
use crate::view::lights::daylight::Daylight;
use crate::view::quality::Quality;

/// Makes a rig with a black sky, and a white sun from `direction`.
fn sunlit(harness: &Harness, quality: Quality, direction: Vec3) -> Result<Rig> {
    let mut rig = Rig::new(harness, quality, 0)?;
    rig.params.daylight = Daylight { direction, colour: Vec3::repeat(1.0), ..rig.params.daylight };
    Ok(rig)
}

/// Checks that a shadow falls where geometry puts it, in every cascade.
pub(super) fn cascades(harness: &Harness) -> Result<()> {
    for (distance, full_shading) in
        [8.0, 60.0, 250.0, 700.0].into_iter().flat_map(|at| [(at, false), (at, true)])
    {
        let mut rig = Rig::new(harness, Quality { full_shading, ..plain_quality() }, 0)?;
        let direction = vec3(0.6, 0.0, 0.8);
        rig.params.daylight =
            Daylight { direction, colour: Vec3::repeat(1.0), ..rig.params.daylight };
        // The camera is raised so that the wall is clear of the sea.
        rig.params.camera.position.y = 100.0 + distance / 4.0;
        let (half, gap) = (distance * 0.06, distance * 0.2);
        rig.add_polygon(&square(distance, distance, 0.0), &matt(1.0))?;
        rig.add_polygon(&square(half, distance - gap, 0.0), &matt(1.0))?;
        let picture = rig.draw()?;
        let mut shaded = 0;
        for (pixel, light) in picture.iter().enumerate() {
            let on_caster = ray(pixel).xy() * distance + vec2(gap * 0.6 / 0.8, 0.0);
            let outside = on_caster.amax() / half - 1.0;
            if outside.abs() > 0.12 + 0.1 * f32::from(full_shading)
                && ray(pixel).xy().amax() > 0.085
            {
                shaded += usize::from(outside < 0.0);
                // In the open, the wall is as bright as the sky would make it, plus the sun.
                let sun = light.x - picture[0].x + 0.96 * 0.8;
                let expected = if outside < 0.0 { 0.0 } else { 0.96 * 0.8 };
                ensure!((sun - expected).abs() < 0.02, "{sun} at pixel {pixel}, {distance} m off");
            }
        }
        ensure!(shaded > 80);
    }
    Ok(())
}

/// Checks that a penumbra is as wide as the sun's disc makes it.
pub(super) fn penumbra(harness: &Harness) -> Result<()> {
    let distance = 2.0;
    for gap in [3.0, 6.0, 12.0] {
        let mut rig = sunlit(harness, plain_quality(), Vec3::z())?;
        rig.add_polygon(&band(-9.0, 9.0, distance), &matt(1.0))?;
        // The caster is behind the camera, with its edge on the middle of the view.
        let caster = [(0.0, -9.0), (9.0, -9.0), (9.0, 9.0), (0.0, 9.0)];
        rig.add_polygon(&caster.map(|(x, y)| vec3(x, y, gap - distance)), &matt(1.0))?;
        let profile = columns(&rig.draw()?);
        let (lit, dark) = (profile[0], profile[SIDE as usize - 1]);
        let shares = profile.iter().map(|light| (light - dark) / (lit - dark));
        // As a straight edge crosses a disc of radius r, share × (1 − share) integrates to 128 r / 45 π².
        let area: f32 =
            shares.map(|share| share * (1.0 - share) * distance * 0.5 / SIDE as f32).sum();
        let radius = area * 45.0 * std::f32::consts::PI.powi(2) / 128.0;
        ensure!(
            (radius / (SUN_RADIUS * gap) - 1.0).abs() < 0.2,
            "{radius} m, {gap} m behind its caster"
        );
    }
    Ok(())
}

/// Checks that a contact shadow falls where geometry puts it, with no shadow map.
pub(super) fn contact(harness: &Harness) -> Result<()> {
    let profile = |contact_steps: u32| -> Result<Vec<f32>> {
        let mut rig =
            sunlit(harness, Quality { contact_steps, ..plain_quality() }, vec3(0.8, 0.0, 0.6))?;
        rig.params.camera.field_of_view /= 4.0;
        rig.add_polygon(&band(-9.0, 9.0, 4.0), &matt(1.0))?;
        rig.add_polygon(&band(0.0, 9.0, 3.9), &matt(1.0))?;
        let mut renderer = rig.renderer([SIDE; 2])?;
        renderer.switches.skip.push(Pass::Shadows);
        renderer.draw(&mut rig.scene, rig.params);
        Ok(columns(&linear_light(&renderer)))
    };
    let (with, without) = (profile(24)?, profile(0)?);
    // A step of 10 cm throws a shadow of 13 cm, which is 17 pixels.
    let share = |column: usize| with[column] / without[column];
    ensure!((22..29).all(|column| share(column) < 0.5), "the step casts no shadow");
    ensure!((0..13).chain(35..64).all(|column| share(column) > 0.99), "the shadow strays");
    Ok(())
}
