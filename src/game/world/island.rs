//! The shape of the land.

use std::f32::consts::TAU;

use super::grove::{POND_DEPTH, POND_PLACE, POND_RADIUS};
use crate::geometry::math::{Vec2, lerp, on_circle, smoothstep, vec2};
use crate::geometry::noise::landscape;
use crate::geometry::outline::Outline;

/// Metres from the coast to where the sea floor is too deep to see.
pub(crate) const SHELF_WIDTH: f32 = 26.0;
pub(crate) const SEA_FLOOR: f32 = -9.0;
/// The level of the land behind a beach.
pub(crate) const PLATEAU: f32 = 1.5;
/// The level that the hall stands on.
pub(crate) const TERRACE: f32 = PLATEAU + 1.0;
/// Rise over run.
const BEACH_SLOPE: f32 = 0.1;
/// The player stays where the ground is this high.
const WADING_HEIGHT: f32 = 0.02;
const OUTLINE_CORNERS: u32 = 96;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Relief {
    Meadow,
    Dunes,
    Woodland,
    Terrace,
    /// A steep rock that no one walks on.
    Islet {
        peak: f32,
    },
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Island {
    pub centre: Vec2,
    /// The coast's mean distance from the centre.
    pub radius: f32,
    pub relief: Relief,
    pub seed: u32,
}

impl Island {
    /// The coast's distance from the centre, along a unit `direction`.
    pub fn coast(&self, direction: Vec2) -> f32 {
        let raggedness = if matches!(self.relief, Relief::Islet { .. }) { 0.4 } else { 0.19 };
        self.radius * (1.0 + raggedness * landscape(direction, 0.85, 3, self.seed))
    }

    /// Metres from the coast toward the centre; negative at sea.
    pub fn inland(&self, place: Vec2) -> f32 {
        let offset = place - self.centre;
        let coast = self.coast(offset.try_normalize(1e-4).unwrap_or(Vec2::x()));
        // Every direction must agree at the centre, or the land would have a crease there.
        lerp(self.radius, coast, smoothstep(0.0, 0.6 * self.radius, offset.norm())) - offset.norm()
    }

    /// No part of the island or its shelf lies farther from the centre.
    pub fn reach(&self) -> f32 {
        self.radius * 1.4 + SHELF_WIDTH
    }

    pub fn height(&self, place: Vec2) -> f32 {
        let inland = self.inland(place);
        if inland < 0.0 {
            let banks = 0.5 * landscape(place, 7.0, 2, self.seed) * smoothstep(-2.0, -9.0, inland);
            let shelf = inland * BEACH_SLOPE + banks;
            return lerp(shelf, SEA_FLOOR, smoothstep(-6.0, -SHELF_WIDTH, inland));
        }
        let local = place - self.centre;
        let behind_beach = match self.relief {
            Relief::Meadow => PLATEAU + self.meadow(local),
            Relief::Dunes => PLATEAU + self.dunes(local),
            Relief::Woodland => PLATEAU + self.woodland(local),
            Relief::Terrace => PLATEAU + self.terrace(local),
            Relief::Islet { peak } => return self.islet(local, inland, peak),
        };
        lerp(inland * BEACH_SLOPE, behind_beach, smoothstep(2.5, 10.0, inland))
    }

    /// Level where the aeroplane rolls and the well stands, with knolls to the sides.
    fn meadow(&self, local: Vec2) -> f32 {
        let swell = 0.45 * landscape(local, 11.0, 2, self.seed + 9);
        let off_runway = smoothstep(3.0, 8.0, (local.y - 5.5).abs());
        let off_well = smoothstep(4.5, 8.0, (local - super::WELL_PLACE).norm());
        let knolls = mound(local, vec2(-14.0, 15.0), 9.0, 2.0)
            + mound(local, vec2(-9.0, -17.0), 7.5, 1.1)
            + mound(local, vec2(3.0, 17.0), 9.0, 0.9);
        (swell + knolls) * off_runway * off_well
    }

    /// Crests across the wind, highest on the far side, round a calm bowl for the pillars.
    fn dunes(&self, local: Vec2) -> f32 {
        let across =
            local.dot(&vec2(0.8, 0.6)) / 12.0 + 0.55 * landscape(local, 17.0, 2, self.seed);
        let phase = across * TAU;
        // Leaning the sine makes the lee side the steeper.
        let crest = (0.5 + 0.5 * (phase + 0.55 * phase.sin()).sin()).powf(1.4);
        let outside = smoothstep(7.0, 17.0, local.norm());
        let far_side = smoothstep(14.0, -10.0, local.y);
        crest * (0.28 + outside * (0.55 + 2.1 * far_side)) + 0.25 * outside - 0.2
    }

    fn woodland(&self, local: Vec2) -> f32 {
        let hills =
            mound(local, vec2(-13.0, -12.0), 15.0, 3.6) + mound(local, vec2(6.0, -19.0), 10.0, 1.6);
        let bumps = landscape(local, 10.0, 2, self.seed + 9);
        let from_pond = (self.centre + local - POND_PLACE).norm() - POND_RADIUS;
        let basin = POND_DEPTH
            * smoothstep(0.6, -2.5, from_pond - 0.5 * landscape(local, 4.0, 1, self.seed));
        (hills + 0.4 * bumps) * smoothstep(1.0, 6.0, from_pond) - basin
    }

    fn terrace(&self, local: Vec2) -> f32 {
        let rough = 0.5 * landscape(local, 8.0, 3, self.seed + 9) + 0.3;
        lerp(TERRACE - PLATEAU, rough, smoothstep(13.0, 19.0, local.norm()))
    }

    /// Cliffs in ledges, under a rounded top.
    fn islet(&self, local: Vec2, inland: f32, peak: f32) -> f32 {
        // Away from the beach the slopes forget the coast, or its bays would run up them as ribs.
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

    /// The first place, coming in from the sea along `direction`, that is `height` high.
    pub fn landfall(&self, direction: Vec2, height: f32) -> Vec2 {
        const STEP: f32 = 0.05;
        let coast = self.coast(direction);
        (0..(coast / STEP) as u32)
            .map(|step| self.centre + direction * (coast - step as f32 * STEP))
            .find(|place| self.height(*place) >= height)
            .unwrap_or(self.centre)
    }

    /// The air wall along the shore.
    pub fn outline(&self) -> Outline {
        let corner = |index: u32| {
            self.landfall(on_circle(TAU * index as f32 / OUTLINE_CORNERS as f32), WADING_HEIGHT)
        };
        Outline::new((0..OUTLINE_CORNERS).map(corner).collect())
    }
}

fn mound(place: Vec2, centre: Vec2, radius: f32, height: f32) -> f32 {
    height * smoothstep(radius, 0.0, (place - centre).norm())
}
