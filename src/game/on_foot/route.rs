//! Pathfinding on foot, by A* over a grid.

use std::collections::HashMap;

use pathfinding::directed::astar::astar;

use super::colliders::Colliders;
use super::pushables::Pushables;
use super::walker::HALF_SIZE;
use crate::geometry::bounds::Circle;
use crate::geometry::math::{Vec2, lift, vec2, vec3};
use crate::physics::collision::OrientedBox;

const CELL_SIZE: f32 = 0.5;
/// The room to leave round obstacles.
const MARGIN: f32 = 0.22;
/// The cost of a straight step.
const STRAIGHT: u32 = 10;
/// The cost of a diagonal step.
const DIAGONAL: u32 = 14;
/// A blocked cell costs this many times as much. It stays passable, so that there is a way out of any tight spot.
const BLOCKED_FACTOR: u32 = 200;

type Cell = (i32, i32);

fn place_of(cell: Cell) -> Vec2 {
    vec2(cell.0 as f32, cell.1 as f32) * CELL_SIZE
}

/// Returns waypoints that lead to within `near` of `goal`, keeping out of the `avoided` circles.
pub(super) fn find_path(
    around: &Colliders,
    pushables: &Pushables,
    from: Vec2,
    goal: Vec2,
    near: f32,
    avoided: &[Circle],
) -> Vec<Vec2> {
    let world = around.world;
    let boxes: Vec<OrientedBox> =
        around.all_boxes().copied().chain(pushables.boxes(world)).collect();
    let cost_factor = |place: Vec2| {
        world.air_walls.iter().find(|outline| outline.contains(place))?;
        let centre = lift(place, world.floor(place) + HALF_SIZE.y + 0.05);
        let body = OrientedBox::upright(centre, HALF_SIZE + vec3(MARGIN, 0.0, MARGIN));
        let within = |circle: &Circle| (place - circle.centre).norm() < circle.radius + 0.6;
        let blocked = around.solids.circles.iter().chain(avoided).any(within)
            || boxes.iter().any(|fixed| body.penetration(fixed).is_some());
        Some(if blocked { BLOCKED_FACTOR } else { 1 })
    };

    let mut factors: HashMap<Cell, Option<u32>> = HashMap::new();
    let neighbours = |&(x, z): &Cell| -> Vec<(Cell, u32)> {
        let steps = [(1, 0), (-1, 0), (0, 1), (0, -1), (1, 1), (1, -1), (-1, 1), (-1, -1)];
        let step = |(dx, dz): Cell| {
            let cell = (x + dx, z + dz);
            let factor = (*factors.entry(cell).or_insert_with(|| cost_factor(place_of(cell))))?;
            Some((cell, factor * if dx * dz == 0 { STRAIGHT } else { DIAGONAL }))
        };
        steps.into_iter().filter_map(step).collect()
    };
    let remaining = |cell: &Cell| ((place_of(*cell) - goal).norm() - near).max(0.0);
    let estimate = |cell: &Cell| (remaining(cell) / CELL_SIZE) as u32 * STRAIGHT;
    let start = (from / CELL_SIZE).map(|axis| axis.round() as i32);
    let found = astar(&(start.x, start.y), neighbours, estimate, |cell| remaining(cell) == 0.0);
    found.map_or(Vec::new(), |(cells, _)| cells.into_iter().map(place_of).collect())
}
