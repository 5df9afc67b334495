//! What grows or lies on the land.

use super::grove::{CIRCLE_PLACE, POND_PLACE, POND_RADIUS};
use super::island::{Island, Relief};
use super::{HOME, Puzzle, WELL_PLACE, WRECK_PLACE, hall};
use crate::geometry::math::{Vec2, lift, nearest_on_segment, smoothstep, vec2};
use crate::geometry::noise::landscape;

/// Where the paths of the home island meet.
const CROSSROADS: Vec2 = Vec2::new(1.2, -0.5);

/// Shares from 0 to 1. Ground that is neither grass nor earth is sand.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Cover {
    pub grass: f32,
    pub earth: f32,
}

pub(crate) fn cover(island: &Island, place: Vec2) -> Cover {
    let fringe = landscape(place, 4.0, 3, island.seed + 20);
    let soil = match island.relief {
        Relief::Dunes => 0.0,
        Relief::Islet { .. } => smoothstep(1.2, 3.5, island.height(place)),
        _ => smoothstep(4.2, 6.6, island.inland(place) + 2.0 * fringe),
    };
    let earth = smoothstep(1.15, 0.35, path_distance(place) + 0.5 * fringe);
    let bank = smoothstep(0.9, 0.0, (place - POND_PLACE).norm() - POND_RADIUS);
    let paving = smoothstep(1.6, 0.9, hall::local(lift(place, 0.0)).xz().amax() - hall::COLONNADE);
    let earth = earth.max(bank).max(paving);
    Cover { grass: soil * (1.0 - earth), earth: soil * earth }
}

/// Metres to the nearest trodden path or scar.
pub(crate) fn path_distance(place: Vec2) -> f32 {
    let bend = vec2(landscape(place, 12.0, 1, 5), landscape(place, 12.0, 1, 6)) * 1.5;
    let wandering = place + bend * smoothstep(23.0, 15.0, (place - HOME.centre).norm());
    let to_line =
        |from: Vec2, to: Vec2| (nearest_on_segment(from, to, wandering) - wandering).norm();
    let to_islands = Puzzle::ALL.into_iter().flat_map(|puzzle| {
        let (front, centre) = (puzzle.front(), puzzle.island().centre);
        let shore = HOME.centre - front * 24.0;
        [to_line(CROSSROADS, shore), to_line(shore, centre + front * 11.0)]
    });
    let others = [
        to_line(CROSSROADS, vec2(3.6, 9.0)),
        to_line(vec2(3.6, 9.0), vec2(2.4, 19.0)),
        // The furrow that the aeroplane ploughed.
        to_line(WRECK_PLACE + vec2(1.5, 0.0), WRECK_PLACE - vec2(11.0, 0.8)) - 0.25,
        (place - WELL_PLACE).norm() - 2.6,
        (place - CIRCLE_PLACE).norm() - 0.6,
    ];
    to_islands.chain(others).fold(f32::MAX, f32::min)
}
