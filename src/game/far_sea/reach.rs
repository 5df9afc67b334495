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

/// Returns the height at which a walker is over `point`, which is that of a deck if there is one.
pub(super) fn walking_height(isle: &Isle, point: Point) -> f32 {
    isle.deck(isle.heights.place(point)).unwrap_or(isle.heights[point])
}

/// Says whether two neighbouring points are on one level. A deck is not on that of the ground under it.
pub(super) fn is_level_with(isle: &Isle, from: Point, to: Point) -> bool {
    (walking_height(isle, from).max(-1.0) - walking_height(isle, to).max(-1.0)).abs() < 1.6
}

impl Isle {
    /// Returns, for each point, whether the strip can be walked to from there.
    pub fn connected(&self) -> &Grid<bool> {
        self.connected.get_or_init(|| {
            let mut found = self.heights.map(|_| false);
            let mut frontier = vec![self.heights.nearest(self.strip.apron)];
            while let Some(point) = frontier.pop() {
                if !found[point]
                    && (self.deck(self.heights.place(point)).is_some() || is_passable(self, point))
                {
                    found[point] = true;
                    let next = STEPS.map(|step| beside(point, step)).into_iter();
                    frontier.extend(next.filter(|next| is_level_with(self, point, *next)));
                }
            }
            found
        })
    }
}

/// Returns a way over connected ground and through water, from `from` to within `near` metres of `to`, as points a metre apart.
pub(crate) fn route(isle: &Isle, from: Vec2, to: Vec2, near: f32) -> Option<Vec<Vec3>> {
    /// The cost of a step in water or beside a wall or a drop, where other steps cost 1, so that the way keeps clear of edges.
    const EDGE_COST: u32 = 4;
    let remaining = |point: &Point| ((isle.heights.place(*point) - to).norm() - near).max(0.0);
    let neighbours = |point: Point| STEPS.map(|step| beside(point, step));
    let steps = |point: &Point| {
        let point = *point;
        let open = neighbours(point).into_iter().filter(move |next| {
            (isle.connected()[*next] || can_be_swum(isle, *next))
                && is_level_with(isle, point, *next)
        });
        open.map(|next| {
            let is_at_edge = neighbours(next)
                .iter()
                .any(|around| !isle.connected()[*around] || !is_level_with(isle, next, *around));
            (next, if is_at_edge { EDGE_COST } else { 1 })
        })
    };
    let start = isle.heights.nearest(from);
    let (way, _) =
        astar(&start, steps, |point| remaining(point) as u32, |point| remaining(point) == 0.0)?;
    Some(
        way.into_iter()
            .map(|point| {
                lift(
                    isle.heights.place(point),
                    walking_height(isle, point)
                        .max(isle.water_level(isle.heights.place(point)) - 1.0),
                )
            })
            .collect(),
    )
}
