//! An island of the far sea, worked out for drawing. That needs no GL, so any thread may do it.

use std::sync::Arc;

use super::ground::{GroundMaps, SEASONS};
use super::quadtree::Quadtree;
use crate::game::far_sea::Isle;
use crate::game::far_sea::grid::{HALF_WIDTH, Point, SIDE};
use crate::geometry::math::{Vec2, vec4};
use crate::geometry::noise::landscape;
use crate::gpu::interface::SEA_ABYSS;
use crate::view::plants::grass::{Tile, tiles};

pub(crate) struct IsleData {
    pub isle: Arc<Isle>,
    pub maps: GroundMaps,
    pub quadtree: Quadtree,
    pub grass: Vec<Tile>,
}

impl IsleData {
    pub fn of(isle: &Arc<Isle>) -> Self {
        let heights = &isle.heights;
        let cover = heights.map(|point| {
            let place = heights.place(point);
            let noise = |size: f32, seed: u32| {
                if heights[point] < -SEA_ABYSS {
                    0.5
                } else {
                    0.5 + 0.6 * landscape(place, size, 2, seed)
                }
            };
            let (cover, sunny) =
                (isle.cover(place), noise(24.0, 70) + 0.5 * (isle.climate.dryness - 0.5));
            [cover.grass, cover.earth, sunny, noise(4.5, 80)]
                .map(|share| (share * 255.0).round() as u8)
        });
        let around = heights.blurred(1).blurred(2).blurred(4);
        let relief = |point: Point| {
            let rise = heights.rise_at(point);
            vec4(heights[point], rise.x, rise.y, heights[point] - around[point])
        };
        let grass_at = |place: Vec2| f32::from(cover[cover.nearest(place)][0]) / 255.0;
        Self {
            isle: isle.clone(),
            quadtree: Quadtree::new(heights),
            grass: tiles(isle.centre, HALF_WIDTH, grass_at, |place| heights.at(place)),
            maps: GroundMaps {
                corner: heights.corner.add_scalar(-0.5),
                size: SIDE as f32,
                texels: SIDE as u32,
                relief: heights.map(relief).values,
                cover: cover.values,
                needs_mips: true,
                grain: 1.0,
                pond: None,
                variant: if isle.climate.has_seasons { SEASONS } else { &[] },
            },
        }
    }
}
