//! The ground from which one can walk back to the strip. Whoever falls anywhere else is brought back.

use super::grid::Grid;
use super::grid::{Point, beside};
use super::isle::Isle;
use crate::geometry::math::{lift, vec3};
use crate::physics::collision::OrientedBox;

/// Rise over run. No one climbs what is steeper.
pub(crate) const MAX_SLOPE: f32 = 1.0;
/// Metres of water that can be waded.
pub(crate) const MAX_WADING: f32 = 0.8;
/// The share of those limits that the flood fill trusts, since it looks only once in each metre.
const CAUTION: f32 = 0.92;
const STEPS: [[isize; 2]; 4] = [[1, 0], [-1, 0], [0, 1], [0, -1]];

fn is_passable(isle: &Isle, point: Point) -> bool {
    let (place, height) = (isle.heights.place(point), isle.heights[point]);
    let legs = OrientedBox::upright(lift(place, height + 1.1), vec3(0.45, 0.6, 0.45));
    isle.heights.rise_at(point).norm() < MAX_SLOPE * CAUTION
        && isle.water_level(place) - height < MAX_WADING * CAUTION
        && isle.solids.near(place).iter().all(|solid| legs.way_out_of(solid).is_none())
}

pub(super) fn connected_ground(isle: &Isle) -> Grid<bool> {
    let mut found = isle.heights.map(|_| false);
    let mut frontier = vec![isle.heights.nearest(isle.strip.apron)];
    while let Some(point) = frontier.pop() {
        if !found[point] && is_passable(isle, point) {
            found[point] = true;
            frontier.extend(STEPS.map(|step| beside(point, step)));
        }
    }
    found
}
