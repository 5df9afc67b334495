//! A check of the sea's waves.

use std::f32::consts::TAU;

use anyhow::{Result, ensure};

use super::Harness;
use super::rig::evaluate;
use crate::geometry::math::Vec4;
use crate::gpu::shaders;

/// Checks that a wave travels at its speed in deep water.
pub(super) fn wave_speed(harness: &Harness) -> Result<()> {
    const STEPS: u32 = 2048;
    for wavelength in [3.0f32, 12.0, 48.0] {
        // Each row is the sea's height down the wind, over one wavelength; the second is 0.4 s later.
        let body = format!(
            "Waves sum = Waves(vec3(0.0), vec2(0.0), 0.0);
            add_wave(sum, vec3(0.0, {wavelength:?}, 1.0), WIND * uv.x * {wavelength:?}, floor(uv.y * 2.0) * 0.4, 1.0, 0.0);
            out_spill = vec4(sum.shift.y);"
        );
        let heights = evaluate(harness, shaders::VIEW_SEA_CEILING_FRAG, &body, [STEPS, 2])?;
        let crest = |row: &[Vec4]| {
            (0..row.len()).max_by(|a, b| row[*a].x.total_cmp(&row[*b].x)).unwrap_or_default() as f32
        };
        let (before, after) = heights.split_at(STEPS as usize);
        let speed = (crest(after) - crest(before)) / STEPS as f32 * wavelength / 0.4;
        let expected = (9.81 * wavelength / TAU).sqrt();
        ensure!((speed / expected - 1.0).abs() < 0.03, "{speed} m/s for {expected}");
    }
    Ok(())
}
