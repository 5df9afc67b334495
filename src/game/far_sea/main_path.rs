//! The path from an island's strip to its summit, and the gates at which it waits for a land riddle.

use anyhow::{Context, Result};

use super::file::IsleFile;
use super::grading::Earthworks;
use super::isle::Isle;
use crate::geometry::math::{Vec2, Vec3, lerp, lift, nearest_on_segment};

/// The radius of level ground at each end of a gap, in metres.
const LANDING_RADIUS: f32 = 2.4;
/// Half the width of what spans a gap, less a margin, in metres.
const DECK_HALF_WIDTH: f32 = 1.2;

/// A place where the main path is barred until a land riddle is solved.
#[derive(Clone)]
pub(crate) struct Gate {
    /// The riddle's name.
    pub thing: String,
    /// The near and the far end of the gap that its change spans, if it has one.
    pub gap: Option<[Vec3; 2]>,
}

fn gaps(file: &IsleFile) -> impl Iterator<Item = Option<[Vec3; 2]>> {
    file.legs.iter().map(|leg| Some(leg.gap?.map(|end| end + lift(file.centre, 0.0))))
}

pub(super) fn gates(file: &IsleFile) -> Vec<Gate> {
    let legs = file.legs.iter().zip(gaps(file));
    legs.filter_map(|(leg, gap)| Some(Gate { thing: leg.opened_by.clone()?, gap })).collect()
}

/// Lays each leg, the first from `apron`, and returns their lines. A line runs straight across its gap.
pub(super) fn lay_legs(
    file: &IsleFile,
    apron: Vec2,
    works: &mut Earthworks,
) -> Result<Vec<Vec<Vec3>>> {
    let (mut legs, mut start) = (Vec::new(), apron);
    for (leg, gap) in file.legs.iter().zip(gaps(file)) {
        let knots = |first: Vec2, others: &[Vec2]| {
            [first].into_iter().chain(others.iter().map(|at| file.centre + at)).collect::<Vec<_>>()
        };
        let mut line = match gap {
            None => works.lay_path(&knots(start, &leg.through)),
            Some([near, far]) => {
                // The far landing begins where the gap ends, or it would bury the top of a stair.
                let landing = far.xz() + (far - near).xz().cap_magnitude(LANDING_RADIUS - 0.4);
                works.level([near.xz(); 2], LANDING_RADIUS, near.y);
                works.level([landing; 2], LANDING_RADIUS, far.y);
                let before =
                    works.lay_path(&[knots(start, &leg.through), vec![near.xz()]].concat());
                let steps = ((far - near).norm() / 2.0).ceil();
                let across = (1..=steps as u32).map(|step| lerp(near, far, step as f32 / steps));
                [before, across.collect(), works.lay_path(&knots(landing, &leg.beyond))].concat()
            }
        };
        gap.inspect(|gap| works.clear_under(*gap));
        line.dedup();
        start = line.last().context("a leg goes through no place")?.xz();
        legs.push(line);
    }
    Ok(legs)
}

impl Gate {
    /// Returns the height of the straight line across the gap, if `place` lies under it.
    pub fn height_over(&self, place: Vec2, half_width: f32) -> Option<f32> {
        let [near, far] = self.gap?;
        let nearest = nearest_on_segment(near.xz(), far.xz(), place);
        let share = (nearest - near.xz()).norm() / (far - near).xz().norm();
        ((nearest - place).norm() < half_width).then(|| lerp(near.y, far.y, share))
    }
}

impl Isle {
    /// Returns the height of the stair or the bridge that a solved riddle has laid over `place`, if there is one.
    pub fn deck(&self, place: Vec2) -> Option<f32> {
        self.gates.iter().find_map(|gate| {
            gate.height_over(place, DECK_HALF_WIDTH).filter(|_| self.share_of(&gate.thing) >= 1.0)
        })
    }
}
