//! Guesses which way an aircraft faces, from its shape alone.
//!
//! Each of the 24 ways to lay it on the axes is scored by how much it then looks like an aeroplane
//! or a helicopter in upright flight. docs/models.md says where the weights come from.

mod profile;
mod sketch;
mod stand;
mod statistics;
#[cfg(test)]
mod tests;
mod tilt;
mod views;
mod wing;

use self::profile::Profile;
use self::sketch::Sketch;
use self::stand::Base;
use self::views::Views;
use super::axis::Axis;
use super::math::Vec3;

/// If the best score beats its reverse by no more than this, the shape has no clear nose and is not turned.
const ALIKE: f32 = 0.1;

/// The axes of a model along which its nose and its top point.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Facing {
    pub forward: Axis,
    pub up: Axis,
}

impl Facing {
    pub const USUAL: Self = Self { forward: Axis::MinusZ, up: Axis::PlusY };

    fn all() -> impl Iterator<Item = Self> {
        let with = |forward: Axis| Axis::ALL.map(|up| Self { forward, up });
        Axis::ALL.into_iter().flat_map(with).filter(|own| own.up.is_across(own.forward))
    }

    pub fn guess(triangles: impl Iterator<Item = [Vec3; 3]> + Clone) -> Self {
        let views = aircraft_alone(triangles);
        let score = |Self { forward, up }| score(&Sketch::new(&views, forward, up));
        let scored: Vec<_> = Self::all().map(|facing| (facing, score(facing))).collect();
        let Some((best, most)) = scored.iter().max_by(|a, b| a.1.total_cmp(&b.1)) else {
            return Self::USUAL;
        };
        let reversed =
            |own: &Self| own.up == best.up && own.forward.vector() == -best.forward.vector();
        let has_nose = scored.iter().any(|(own, score)| reversed(own) && most - score > ALIKE);
        if has_nose { *best } else { Self::USUAL }
    }
}

/// Returns the depth maps of the aircraft, with any stand removed and any tilt levelled.
fn aircraft_alone(triangles: impl Iterator<Item = [Vec3; 3]> + Clone) -> Views {
    let mut views = Views::of(triangles.clone());
    let base = Base::find(triangles.clone(), &views);
    let triangles = triangles.filter(move |corners| base.is_none_or(|base| !base.holds(corners)));
    if base.is_some() {
        views = Views::of(triangles.clone());
    }
    match tilt::levelling(&views) {
        Some(turn) => {
            Views::of(triangles.map(move |own| own.map(|corner| turn.transform_vector(&corner))))
        }
        None => views,
    }
}

/// Returns each measure of the sketch, with its weights for an aeroplane and for a helicopter.
fn cues(sketch: &Sketch) -> [(f32, [f32; 2]); 25] {
    let (wing, profile) = (&sketch.wing, Profile::new(sketch));
    [
        // These tell which axis is which.
        (sketch.lopsidedness(), [-3.3, -2.0]),
        (sketch.unmirrored_outline(), [-3.6, 0.0]),
        (sketch.frontal_area(), [-2.2, -2.9]),
        (sketch.side_area(), [-1.8, 2.2]),
        (sketch.tallness(), [-1.0, -2.5]),
        (wing.presence, [0.7, -0.6]),
        // These tell which end is the nose.
        (sketch.bulk_ahead(), [1.5, 0.7]),
        (sketch.boom_behind(), [1.5, 2.2]),
        (sketch.side_area_behind(), [1.8, 2.5]),
        (sketch.wide_tail(), [2.4, 0.8]),
        (profile.sheet_behind(), [2.1, 1.6]),
        (wing.swept_back(), [0.9, 0.0]),
        (wing.straight_behind(), [0.9, 0.0]),
        (wing.thick_ahead(), [1.9, 0.0]),
        // These tell which side is the top.
        (sketch.bulk_low(), [4.7, 5.1]),
        (sketch.wing_high(), [0.0, 4.1]),
        (wing.dihedral(), [2.2, 0.0]),
        (profile.legs_below(), [1.0, 0.0]),
        // These tell both the nose and the top, from the fin.
        (profile.fin_above_tail(), [2.1, 0.4]),
        (profile.fin_above_nose(), [-0.3, -1.7]),
        (profile.fin_below_tail(), [-2.4, -0.5]),
        (profile.fin_raked(), [1.7, 0.8]),
        (profile.tail_above_forebody(), [0.6, -0.4]),
        (profile.tail_reaches_up(), [1.3, 2.9]),
        (profile.summit_behind(), [2.1, 0.0]),
    ]
}

fn score(sketch: &Sketch) -> f32 {
    let cues = cues(sketch);
    let as_kind =
        |kind: usize| cues.iter().map(|(value, weights)| value * weights[kind]).sum::<f32>();
    as_kind(0).max(as_kind(1))
}
