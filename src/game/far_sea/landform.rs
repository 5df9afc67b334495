//! The shapes that an island is composed of, before water and paths have cut into it.

use std::f32::consts::TAU;

use serde::Deserialize;

use super::grid::HALF_WIDTH;
use crate::game::world::island::SEA_FLOOR;
use crate::geometry::math::{Vec2, Vec4, lerp, smoothstep, vec2};
use crate::geometry::noise::landscape;

/// The difference in height within which two landforms blend smoothly, in metres.
const FILLET: f32 = 2.5;
/// The slope above which a flank has ledges, as rise over run.
const CLIFF_SLOPE: f32 = 1.5;
/// The height from one ledge to the next, in metres.
const LEDGE_SPACING: f32 = 15.0;
/// The distance between the crests of dunes, in metres.
const DUNE_SPACING: f32 = 46.0;
/// The height below which the sea floor falls away faster, in metres, and the factor by which it is steeper there.
const SHELF: (f32, f32) = (-1.3, 2.2);

/// A ridge, mesa, hill or bank: a level top along a line, and flanks that fall away from it.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Landform {
    /// The points of the landform's line. Each holds x, z, the top's radius and the top's height.
    along: Vec<Vec4>,
    /// The slope of the flanks, as rise over run.
    slope: f32,
    /// How far noise moves the landform's edge, in metres.
    #[serde(default)]
    rough: f32,
    /// How far the landform's top swells and rolls, in metres.
    #[serde(default)]
    swell: f32,
    /// The height of the dunes on the landform, in metres.
    #[serde(default)]
    dunes: f32,
    /// Whether the landform is a hollow, which is cut from the landforms before it.
    #[serde(default)]
    digs: bool,
}

/// The noise values at one place, which all landforms share. `edge` and `roll` run from about −1 to 1.
struct Noises {
    edge: f32,
    roll: f32,
    /// The dunes' profile, from 0 in a trough to 1 on a crest.
    dune: f32,
}

impl Noises {
    const NONE: Self = Self { edge: 0.0, roll: 0.0, dune: 0.0 };

    fn at(place: Vec2, seed: u32) -> Self {
        // Ridged noise gives a cliff its buttresses, and the gullies between them.
        let buttresses = 0.3 - landscape(place, 17.0, 2, seed + 7).abs();
        let roll = landscape(place, 60.0, 3, seed + 13);
        let phase = TAU * (place.dot(&vec2(0.8, 0.6)) / DUNE_SPACING + 0.9 * roll);
        // Leaning the sine makes the lee side the steeper.
        let dune = (0.5 + 0.5 * (phase + 0.6 * phase.sin()).sin()).powf(1.3);
        Self { edge: landscape(place, 52.0, 4, seed) - 0.55 * buttresses, roll, dune }
    }
}

impl Landform {
    fn height(&self, place: Vec2, noises: &Noises) -> f32 {
        let ends = self.along.iter().zip(self.along.iter().skip(1).chain(self.along.last()));
        let heights = ends.map(|(from, to)| {
            let (line, offset) = ((to - from).xy(), place - from.xy());
            let share = offset.dot(&line) / line.norm_squared().max(f32::EPSILON);
            let nearest = lerp(*from, *to, share.clamp(0.0, 1.0));
            let outside = (place - nearest.xy()).norm() - nearest.z + self.rough * noises.edge;
            self.profile(nearest.w, outside, noises)
        });
        heights.reduce(if self.digs { f32::min } else { f32::max }).unwrap_or(SEA_FLOOR)
    }

    fn profile(&self, top: f32, outside: f32, noises: &Noises) -> f32 {
        let (fall, top) = (self.slope * outside.max(0.0), top + self.swell * noises.roll);
        if self.digs {
            return top + fall;
        }
        let inside = smoothstep(4.0, -22.0, outside);
        let height = top - fall + inside * (self.swell + self.dunes * noises.dune);
        let ledges =
            LEDGE_SPACING / TAU * smoothstep(0.0, 8.0, fall) * f32::from(self.slope > CLIFF_SLOPE);
        height + 0.85 * ledges * (TAU * height / LEDGE_SPACING + 3.0 * noises.roll).sin()
    }
}

/// Returns the polynomial smooth maximum of `a` and `b` (Quilez, 2013).
fn smooth_max(a: f32, b: f32) -> f32 {
    a.max(b) + (FILLET - (a - b).abs()).max(0.0).powi(2) / (4.0 * FILLET)
}

/// Returns the height of the ground at an `offset` from the island's centre.
pub(super) fn ground(landforms: &[Landform], offset: Vec2, seed: u32) -> f32 {
    let is_near = |form: &Landform| {
        !form.digs
            && form.height(offset, &Noises::NONE) + form.slope * form.rough + form.swell > SEA_FLOOR
    };
    if !landforms.iter().any(is_near) {
        return SEA_FLOOR;
    }
    let noises = Noises::at(offset, seed);
    let height = landforms.iter().fold(2.0 * SEA_FLOOR, |height, form| match form.digs {
        true => -smooth_max(-height, -form.height(offset, &noises)),
        false => smooth_max(height, form.height(offset, &noises)),
    });
    let shelved = height.min(SHELF.0 + (height - SHELF.0) * SHELF.1).max(SEA_FLOOR);
    lerp(SEA_FLOOR, shelved, smoothstep(HALF_WIDTH - 2.0, HALF_WIDTH - 22.0, offset.amax()))
}
