//! Checks of anti-aliasing, against the share of each pixel that a polygon truly covers.

use anyhow::{Result, ensure};

use super::Harness;
use super::rig::{Rig, SIDE, glowing, plain_quality, ray};
use crate::geometry::math::{Vec3, vec3};
use crate::view::quality::{AntiAliasing, Quality};

/// Returns the squared error of a finished picture in which white lies below the line `y = slope × x`, or, if
/// `is_upright`, to the left of `x = slope × y`.
fn edge_error(
    harness: &Harness,
    anti_aliasing: AntiAliasing,
    slope: f32,
    is_upright: bool,
) -> Result<f32> {
    const SLICES: usize = 32;
    let quality = Quality { anti_aliasing, bloom: false, ..plain_quality() };
    let mut rig = Rig::new(harness, quality, 0)?;
    rig.params.daylight.exposure = 100.0;
    // The camera is raised clear of the sea, which would tint the polygon.
    rig.params.camera.position.y = 100.0;
    let mut corners = [(-50.0, -60.0), (50.0, -60.0), (50.0, 50.0 * slope), (-50.0, -50.0 * slope)];
    if is_upright {
        corners = corners.map(|(x, y)| (y, x));
        corners.reverse();
    }
    rig.add_polygon(&corners.map(|(x, y)| vec3(x, y, -128.0)), &glowing(Vec3::repeat(1.0), 1.0))?;
    let picture = rig.render()?.passes.post.picture.texture.read::<[u8; 4]>();
    let error = |(pixel, shown): (usize, &[u8; 4])| {
        let centre = ray(pixel) * 128.0;
        let (x, y) = if is_upright { (centre.y, centre.x) } else { (centre.x, centre.y) };
        let slices = (0..SLICES).map(|slice| x - 0.5 + (slice as f32 + 0.5) / SLICES as f32);
        let covered: f32 = slices.map(|x| (slope * x - y + 0.5).clamp(0.0, 1.0)).sum();
        (f32::from(shown[0]) / 255.0 - covered / SLICES as f32).powi(2)
    };
    Ok(picture.iter().enumerate().map(error).sum())
}

/// Checks that multisampling gives an edge its true coverage.
pub(super) fn msaa(harness: &Harness) -> Result<()> {
    for opacity in [1.0, 0.5] {
        let quality = Quality { anti_aliasing: AntiAliasing::Msaa, ..plain_quality() };
        let mut rig = Rig::new(harness, quality, 0)?;
        // At 128 m a pixel is a metre wide. The edge cuts column 40 a quarter of the way in.
        let corners = [(-50.0, -9.0), (8.25, -9.0), (8.25, 50.0), (-50.0, 50.0)];
        rig.add_polygon(
            &corners.map(|(x, y)| vec3(x, y, -128.0)),
            &glowing(Vec3::repeat(1.0), opacity),
        )?;
        let picture = rig.draw()?;
        for (column, coverage) in [(39, 1.0), (40, 0.25), (41, 0.0)] {
            let seen = picture[(SIDE * 40 + column) as usize].x;
            ensure!((seen - coverage * opacity).abs() < 0.02, "{seen} in column {column}");
        }
    }
    Ok(())
}

/// Checks that smoothing the finished picture at least halves the error of an edge.
pub(super) fn smoothing(harness: &Harness) -> Result<()> {
    for (slope, is_upright) in
        [(0.13, false), (0.13, true), (-0.31, false), (0.57, true), (0.9, false)]
    {
        let error = |method: AntiAliasing| edge_error(harness, method, slope, is_upright);
        let (jagged, smooth) = (error(AntiAliasing::Off)?, error(AntiAliasing::Post)?);
        ensure!(smooth < jagged / 2.0, "{smooth} against {jagged} at a slope of {slope}");
    }
    Ok(())
}
