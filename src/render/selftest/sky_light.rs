//! Checks of the light from the sky and the ground, and of what hides it.

use anyhow::{Result, ensure};

use super::Harness;
use super::rig::{MIDDLE, Rig, SIDE, linear_light, matt, plain_quality, square};
use crate::assets::model::{Finish, Material};
use crate::geometry::math::{Vec3, vec3};
use crate::view::quality::Quality;

/// Makes a rig under a white sky, over a ground that reflects the share `ground` of its light.
fn under_white_sky(harness: &Harness, quality: Quality, ground: f32) -> Result<Rig> {
    let mut rig = Rig::new(harness, quality, 255)?;
    rig.params.daylight.ground = Vec3::repeat(ground);
    Ok(rig)
}

fn white(roughness: f32, metal: bool) -> Material {
    Material { finish: Finish::Microfacet { roughness, metal }, ..matt(1.0) }
}

/// Checks that white things vanish in a white furnace.
pub(super) fn furnace(harness: &Harness) -> Result<()> {
    for (roughness, metal, tilt) in
        [(0.1, true, 0.0), (0.5, true, 3.0), (1.0, true, 1.0), (0.1, false, 3.0), (0.6, false, 0.0)]
    {
        let mut rig = under_white_sky(harness, plain_quality(), 1.0)?;
        rig.add_polygon(&square(3.0, 10.0, tilt), &white(roughness, metal))?;
        let worst = rig.draw()?.iter().map(|light| (light.x - 1.0).abs()).fold(0.0, f32::max);
        ensure!(worst < 0.01, "off by {worst} at roughness {roughness}");
    }
    Ok(())
}

/// Checks that a wall gets half its light from the ground.
pub(super) fn ground_bounce(harness: &Harness) -> Result<()> {
    for ground in [0.0, 0.6] {
        let mut rig = under_white_sky(harness, plain_quality(), ground)?;
        rig.add_polygon(&square(3.0, 10.0, 0.0), &matt(1.0))?;
        let seen = rig.draw()?[MIDDLE].x;
        ensure!((seen - (1.0 + ground) / 2.0).abs() < 0.01, "{seen} over a ground of {ground}");
    }
    Ok(())
}

/// Checks that the rougher a mirror is, the more it blurs the horizon.
pub(super) fn rough_mirror(harness: &Harness) -> Result<()> {
    let contrast = |roughness: f32| -> Result<f32> {
        let mut rig = under_white_sky(harness, plain_quality(), 0.0)?;
        rig.add_polygon(&square(3.0, 10.0, 0.0), &white(roughness, true))?;
        let picture = rig.draw()?;
        Ok(picture[(SIDE * SIDE - SIDE / 2) as usize].x - picture[SIDE as usize / 2].x)
    };
    let contrasts: Vec<f32> =
        [0.05, 0.3, 0.5, 0.9].into_iter().map(contrast).collect::<Result<_>>()?;
    ensure!(contrasts[0] > 0.9 && contrasts[3] < 0.25, "{contrasts:?}");
    ensure!(contrasts.windows(2).all(|pair| pair[0] > pair[1] + 0.05), "{contrasts:?}");
    Ok(())
}

/// Checks that a plane is open to all of the sky, and a right-angled corner to half of it.
pub(super) fn corner(harness: &Harness) -> Result<()> {
    let light = |depth_of_corner: f32, occlusion_taps: u32| -> Result<f32> {
        let mut rig = under_white_sky(harness, Quality { occlusion_taps, ..plain_quality() }, 1.0)?;
        let wall = |from: (f32, f32), to: (f32, f32)| {
            [(from, -9.0), (to, -9.0), (to, 9.0), (from, 9.0)].map(|((x, z), y)| vec3(x, y, z))
        };
        // The walls are dark, so that little light bounces back into the corner.
        rig.add_polygon(&wall((-4.0, depth_of_corner - 8.0), (0.0, -8.0)), &matt(0.02))?;
        rig.add_polygon(&wall((0.0, -8.0), (4.0, depth_of_corner - 8.0)), &matt(0.02))?;
        let mut renderer = rig.renderer([SIDE * 8; 2])?;
        renderer.draw(&mut rig.scene, rig.params);
        let (light, side) = (linear_light(&renderer), SIDE as usize * 8);
        Ok((side / 4..side * 3 / 4).map(|row| light[row * side + side / 2 + 2].x).sum())
    };
    let (flat, corner) = (light(0.0, 8)? / light(0.0, 0)?, light(4.0, 8)? / light(4.0, 0)?);
    ensure!(flat > 0.99 && (corner - 0.5).abs() < 0.12, "{flat} and {corner}");
    Ok(())
}
