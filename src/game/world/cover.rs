//! What grows or lies on the land.

use super::hall::COLONNADE;
use super::island::{Footpath, Island, Relief};
use crate::geometry::math::{Vec2, lift, nearest_on_segment, smoothstep, vec2};
use crate::geometry::noise::landscape;

/// The shares of grass and bare earth at a place, each from 0 to 1. The rest of the ground is sand.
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
    let earth = smoothstep(1.15, 0.35, path_distance(island, place) + 0.5 * fringe);
    let bank = island.pond.map_or(0.0, |pond| smoothstep(0.9, 0.0, pond.distance(place)));
    let paving = island.hall.map_or(0.0, |hall| {
        smoothstep(1.6, 0.9, hall.local(lift(place, 0.0)).xz().amax() - COLONNADE)
    });
    let earth = earth.max(bank).max(paving);
    Cover { grass: soil * (1.0 - earth), earth: soil * earth }
}

/// Returns the distance to the nearest path or clearing, in metres.
pub(crate) fn path_distance(island: &Island, place: Vec2) -> f32 {
    // Domain warping makes straight paths wind.
    let warped = island.winding.map_or(place, |[inner, outer]| {
        let bend = vec2(landscape(place, 12.0, 1, 5), landscape(place, 12.0, 1, 6)) * 1.5;
        place + bend * smoothstep(outer, inner, (place - island.centre).norm())
    });
    let to_path = |path: &Footpath| {
        (nearest_on_segment(path.from, path.to, warped) - warped).norm() - path.widening
    };
    let to_clearings = island.clearings.iter().map(|clearing| clearing.distance(place));
    island.paths.iter().map(to_path).chain(to_clearings).fold(f32::MAX, f32::min)
}
