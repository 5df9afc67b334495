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
mod weights;
mod wing;

use self::profile::Profile;
use self::sketch::Sketch;
use self::stand::Base;
use self::views::Views;
use self::weights::WEIGHTS;
use super::axis::Axis;
use super::math::Vec3;

/// If the best score beats its reverse by no more than this, the shape has no clear nose and is not turned.
const ALIKE: f32 = 0.1;
/// What a facing gains in score if its top is the one that the file's format prescribes. A score is a logarithm of odds.
const PRESCRIBED: f32 = 3.0;

/// The name and the value of each measure of a sketch, in the order of [`WEIGHTS`].
type Cues = [(&'static str, f32); 25];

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

    #[cfg(test)]
    pub fn guess(triangles: impl Iterator<Item = [Vec3; 3]> + Clone) -> Self {
        Self::guess_knowing(triangles, None)
    }

    /// Guesses as [`Self::guess`] does, for a file whose format prescribes the axis `up`. Most such files keep to it, so the
    /// shape must say plainly that one does not.
    pub fn guess_knowing(
        triangles: impl Iterator<Item = [Vec3; 3]> + Clone,
        up: Option<Axis>,
    ) -> Self {
        let prior = |own: Self| if up == Some(own.up) { PRESCRIBED } else { 0.0 };
        let scored: Vec<_> =
            measure(triangles).map(|(own, cues)| (own, score(&cues) + prior(own))).collect();
        let Some((best, most)) = scored.iter().max_by(|a, b| a.1.total_cmp(&b.1)) else {
            return Self::USUAL;
        };
        let reversed =
            |own: &Self| own.up == best.up && own.forward.vector() == -best.forward.vector();
        let has_nose = scored.iter().any(|(own, score)| reversed(own) && most - score > ALIKE);
        if has_nose { *best } else { Self::USUAL }
    }
}

/// Returns the cues of the shape in each of the 24 facings. `scripts/fit-facing` calls this too.
pub(super) fn measure(
    triangles: impl Iterator<Item = [Vec3; 3]> + Clone,
) -> impl Iterator<Item = (Facing, Cues)> {
    let views = aircraft_alone(triangles);
    Facing::all().map(move |own| (own, cues(&Sketch::new(&views, own.forward, own.up))))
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

/// Measures the sketch. After a change to any measure, `scripts/fit-facing` fits the weights again.
fn cues(sketch: &Sketch) -> Cues {
    let (wing, profile) = (&sketch.wing, Profile::new(sketch));
    [
        // These tell which axis is which.
        ("lopsidedness", sketch.lopsidedness()),
        ("unmirrored_outline", sketch.unmirrored_outline()),
        ("frontal_area", sketch.frontal_area()),
        ("side_area", sketch.side_area()),
        ("tallness", sketch.tallness()),
        ("wing_presence", wing.presence),
        // These tell which end is the nose.
        ("bulk_ahead", sketch.bulk_ahead()),
        ("boom_behind", sketch.boom_behind()),
        ("side_area_behind", sketch.side_area_behind()),
        ("wide_tail", sketch.wide_tail()),
        ("sheet_behind", profile.sheet_behind()),
        ("swept_back", wing.swept_back()),
        ("straight_behind", wing.straight_behind()),
        ("thick_ahead", wing.thick_ahead()),
        // These tell which side is the top.
        ("bulk_low", sketch.bulk_low()),
        ("wing_high", sketch.wing_high()),
        ("dihedral", wing.dihedral()),
        ("legs_below", profile.legs_below()),
        // These tell both the nose and the top, from the fin.
        ("fin_above_tail", profile.fin_above_tail()),
        ("fin_above_nose", profile.fin_above_nose()),
        ("fin_below_tail", profile.fin_below_tail()),
        ("fin_raked", profile.fin_raked()),
        ("tail_above_forebody", profile.tail_above_forebody()),
        ("tail_reaches_up", profile.tail_reaches_up()),
        ("summit_behind", profile.summit_behind()),
    ]
}

fn score(cues: &Cues) -> f32 {
    let as_kind = |kind: usize| -> f32 {
        cues.iter().zip(WEIGHTS).map(|((_, value), (_, weights))| value * weights[kind]).sum()
    };
    as_kind(0).max(as_kind(1))
}
