//! The ground from which a plain walk leads to the strip, and ways across it.

use pathfinding::directed::astar::astar;

use super::grid::{Grid, Point, beside};
use super::isle::Isle;
use crate::geometry::math::{Vec2, Vec3, lift, vec3};
use crate::physics::collision::OrientedBox;

/// The steepest slope that the player can climb, as rise over run.
pub(crate) const MAX_SLOPE: f32 = 1.0;
/// The deepest water that the player can wade, in metres.
const MAX_WADING: f32 = 0.8;
/// The share of [`MAX_SLOPE`] and [`MAX_WADING`] that the flood fill allows, since it samples only once a metre.
const CAUTION: f32 = 0.92;
const STEPS: [[isize; 2]; 4] = [[1, 0], [-1, 0], [0, 1], [0, -1]];

/// Says whether no solid comes near someone whose feet are at `feet`. Each point stands for a whole square metre. The
/// squares are shifted a little, so that a pane between two points blocks one of them and not both.
fn has_room(isle: &Isle, feet: Vec3) -> bool {
    let body = OrientedBox::upright(feet + vec3(0.02, 1.1, 0.02), vec3(0.5, 0.6, 0.5));
    isle.solids_in(body.bounds()).all(|solid| !solid.collider.cuts(&body))
}

fn is_passable(isle: &Isle, point: Point) -> bool {
    let (place, height) = (isle.heights.place(point), isle.heights[point]);
    isle.heights.gradient_at(point).norm() < MAX_SLOPE * CAUTION
        && isle.water_level(place) - height < MAX_WADING * CAUTION
        && has_room(isle, lift(place, height))
}

fn can_be_swum(isle: &Isle, point: Point) -> bool {
    let (place, height) = (isle.heights.place(point), isle.heights[point]);
    let depth = isle.water_level(place) - height;
    let is_afloat =
        depth > 1.2 || depth > 0.0 && isle.heights.gradient_at(point).norm() < MAX_SLOPE * CAUTION;
    is_afloat && has_room(isle, lift(place, height + (depth - 1.0).max(0.0)))
}

pub(super) fn connected_ground(isle: &Isle) -> Grid<bool> {
    let mut found = isle.heights.map(|_| false);
    let mut frontier = vec![isle.heights.nearest(isle.strip.apron)];
    while let Some(point) = frontier.pop() {
        if !found[point] && (is_passable(isle, point) || isle.is_bridged(isle.heights.place(point)))
        {
            found[point] = true;
            frontier.extend(STEPS.map(|step| beside(point, step)));
        }
    }
    found
}

/// Returns a way over connected ground and through water, from `from` to within `near` metres of `to`, as points a metre apart.
pub(crate) fn route(isle: &Isle, from: Vec2, to: Vec2, near: f32) -> Option<Vec<Vec3>> {
    /// The cost of a step in water or beside a wall or a drop, where other steps cost 1, so that the way keeps clear of edges.
    const EDGE_COST: u32 = 4;
    let remaining = |point: &Point| ((isle.heights.place(*point) - to).norm() - near).max(0.0);
    let neighbours = |point: Point| STEPS.map(|step| beside(point, step));
    let steps = |point: &Point| {
        let open = neighbours(*point)
            .into_iter()
            .filter(|next| isle.connected[*next] || can_be_swum(isle, *next));
        open.map(|next| {
            let is_at_edge = neighbours(next).iter().any(|around| !isle.connected[*around]);
            (next, if is_at_edge { EDGE_COST } else { 1 })
        })
    };
    let start = isle.heights.nearest(from);
    let (way, _) =
        astar(&start, steps, |point| remaining(point) as u32, |point| remaining(point) == 0.0)?;
    Some(
        way.into_iter()
            .map(|point| lift(isle.heights.place(point), isle.heights[point].max(-1.0)))
            .collect(),
    )
}
