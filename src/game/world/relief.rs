//! The height functions of each kind of island, behind its beach.

use std::f32::consts::TAU;

use super::island::{BEACH_SLOPE, Island, Mound, PLATEAU, POND_DEPTH, TERRACE};
use crate::geometry::math::{Vec2, lerp, smoothstep, vec2};
use crate::geometry::noise::landscape;

impl Island {
    /// Returns the height of a meadow, which is level at the runway and the well, with knolls to the sides.
    pub(super) fn meadow(&self, local: Vec2) -> f32 {
        let swell = 0.45 * landscape(local, 11.0, 2, self.seed + 9);
        let off_runway =
            self.runway_offset.map_or(1.0, |z| smoothstep(3.0, 8.0, (local.y - z).abs()));
        let off_well =
            self.well.map_or(1.0, |well| smoothstep(4.5, 8.0, (self.centre + local - well).norm()));
        (swell + self.mounds(local)) * off_runway * off_well
    }

    /// Returns the height of dunes: crests across the wind, highest on the far side, round a calm bowl for the pillars.
    pub(super) fn dunes(&self, local: Vec2) -> f32 {
        let across =
            local.dot(&vec2(0.8, 0.6)) / 12.0 + 0.55 * landscape(local, 17.0, 2, self.seed);
        let phase = across * TAU;
        // Leaning the sine makes the lee side the steeper.
        let crest = (0.5 + 0.5 * (phase + 0.55 * phase.sin()).sin()).powf(1.4);
        let outside = smoothstep(7.0, 17.0, local.norm());
        let far_side = smoothstep(14.0, -10.0, local.y);
        crest * (0.28 + outside * (0.55 + 2.1 * far_side)) + 0.25 * outside - 0.2
    }

    pub(super) fn woodland(&self, local: Vec2) -> f32 {
        let hills = self.mounds(local);
        let bumps = landscape(local, 10.0, 2, self.seed + 9);
        let from_pond = self.pond.map_or(f32::MAX, |pond| pond.distance(self.centre + local));
        let basin = POND_DEPTH
            * smoothstep(0.6, -2.5, from_pond - 0.5 * landscape(local, 4.0, 1, self.seed));
        (hills + 0.4 * bumps) * smoothstep(1.0, 6.0, from_pond) - basin
    }

    pub(super) fn terrace(&self, local: Vec2) -> f32 {
        let rough = 0.5 * landscape(local, 8.0, 3, self.seed + 9) + 0.3;
        lerp(TERRACE - PLATEAU, rough, smoothstep(13.0, 19.0, local.norm()))
    }

    /// Returns the height of an islet, which has cliffs in ledges under a rounded top.
    pub(super) fn islet(&self, local: Vec2, inland: f32, peak: f32) -> f32 {
        // Away from the beach the slopes ignore the coast's shape, or its bays would run up them as ribs.
        let from_coast = inland / self.radius;
        let depth = lerp(
            from_coast,
            0.95 - local.norm() / self.radius,
            0.75 * smoothstep(0.0, 0.3, from_coast),
        );
        let crags = landscape(local, self.radius * 0.5, 3, self.seed + 9);
        let broken = depth + 0.26 * crags;
        let cliffs = 0.27 * smoothstep(0.12, 0.26, broken) + 0.22 * smoothstep(0.45, 0.58, broken);
        let top = smoothstep(0.1, 1.1, depth) * (0.5 + 0.35 * crags);
        (inland * BEACH_SLOPE).min(1.0) + peak * (cliffs + top) * smoothstep(0.04, 0.16, from_coast)
    }

    fn mounds(&self, local: Vec2) -> f32 {
        let rise = |mound: &Mound| {
            mound.height * smoothstep(mound.radius, 0.0, (local - mound.offset).norm())
        };
        self.mounds.iter().map(rise).sum()
    }
}
