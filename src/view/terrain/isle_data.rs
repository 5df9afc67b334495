//! An island of the far sea, worked out for drawing. That needs no GL, so any thread may do it.

use std::sync::Arc;

use super::ground::{GroundMaps, SEASONS};
use super::ground_colours::BareColours;
use super::moving_relief::{MovingRelief, relief_of};
use super::quadtree::Quadtree;
use crate::game::far_sea::Isle;
use crate::game::far_sea::grid::{HALF_WIDTH, SIDE};
use crate::game::far_sea::solids::{Solid, Substance};
use crate::geometry::bounds::Aabb;
use crate::geometry::math::{UP, Vec2, Vec3, lift, smoothstep};
use crate::geometry::noise::landscape;
use crate::gpu::interface::SEA_ABYSS;
use crate::view::plants::grass::{Tile, tiles};

/// A path has this much earth in the cover map. More than that marks a floor, on which no litter lies.
const PATH_EARTH: f32 = 0.8;

pub(crate) struct IsleData {
    pub isle: Arc<Isle>,
    pub maps: GroundMaps,
    pub quadtree: Quadtree,
    pub moving_relief: Option<MovingRelief>,
    pub grass: Vec<Tile>,
}

/// Returns how bare the ground at `foot` is kept by what stands there: 1 under a roof or a floor, and less round the foot of a
/// wall or a rock, where the turf wears thin.
fn bareness(isle: &Isle, foot: Vec3) -> f32 {
    /// The height up to which a roof is looked for, and the width of the worn strip, in metres.
    const RANGES: (f32, f32) = (9.0, 0.6);
    let (low, high) = (foot - UP * 0.3, foot + UP * RANGES.0);
    let region = Aabb::around([low, high]).grown(RANGES.1);
    let of_solid = |Solid { collider, substance, is_wall, .. }: &Solid| match substance {
        Substance::Masonry if *is_wall && collider.cast(low, high).is_some() => 1.0,
        Substance::Masonry | Substance::Rock | Substance::Iron => {
            collider.offset_to(foot, RANGES.1).map_or(0.0, |_| 0.5)
        }
        _ => 0.0,
    };
    if foot.y > 0.0 { isle.solids_in(region).map(of_solid).fold(0.0, f32::max) } else { 0.0 }
}

impl IsleData {
    /// Works out the island as it is before any change, whichever changes `isle` already has.
    pub fn of(isle: &Arc<Isle>) -> Self {
        let has_changed = isle.shares.iter().any(|share| *share > 0.0);
        let isle = &if has_changed {
            Arc::new(isle.changed(vec![0.0; isle.shares.len()]))
        } else {
            isle.clone()
        };
        let (heights, [lowest, highest]) = (&isle.heights, isle.changes.height_range());
        let bare = heights.map(|point| bareness(isle, lift(heights.place(point), heights[point])));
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
            // Grass is culled by where it first stood, so none grows on ground that will move.
            let stillness = smoothstep(0.5, 0.1, highest[point] - lowest[point]);
            let bare = bare[point];
            [
                cover.grass * stillness * (1.0 - bare),
                (cover.earth * PATH_EARTH).max(bare),
                sunny,
                noise(4.5, 80),
            ]
            .map(|share| (share * 255.0).round() as u8)
        });
        let relief = relief_of(heights);
        let grass_at = |place: Vec2| f32::from(cover[cover.nearest(place)][0]) / 255.0;
        Self {
            isle: isle.clone(),
            quadtree: Quadtree::new(&lowest, &highest),
            moving_relief: MovingRelief::new(&isle.changes, &relief),
            grass: tiles(isle.centre, HALF_WIDTH, grass_at, |place| heights.at(place)),
            maps: GroundMaps {
                corner: heights.corner.add_scalar(-0.5),
                size: SIDE as f32,
                texels: SIDE as u32,
                relief: relief.values,
                cover: cover.values,
                bare: BareColours::of(isle),
                needs_mips: true,
                grain: 1.0,
                pond: None,
                variant: if isle.climate.has_seasons { SEASONS } else { &[] },
            },
        }
    }
}
