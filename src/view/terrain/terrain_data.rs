//! An island's heights, cover and triangles, worked out for drawing. That takes a while and needs
//! no GL, so any thread may do it.

use super::ground::{GroundMaps, SEASONS};
use super::ground_colours::BareColours;
use super::land_mesh::LandMesh;
use crate::game::world::cover::cover;
use crate::game::world::island::{Island, Relief};
use crate::geometry::math::{Vec2, Vec4, vec2, vec4};
use crate::geometry::noise::landscape;

/// The side of the maps of an island that the player walks on, in texels.
const FINE: u32 = 288;
/// The side of the maps of an islet, in texels.
const COARSE: u32 = 96;

pub(crate) struct TerrainData {
    pub island: Island,
    pub maps: GroundMaps,
    pub mesh: LandMesh,
}

impl TerrainData {
    pub fn of(island: &Island, detail: f32) -> Self {
        let (texels, grain) = match island.relief {
            Relief::Islet { .. } => (COARSE, (island.radius / 12.0).max(1.0)),
            _ => (FINE, 1.0),
        };
        let (corner, size) = (island.centre.add_scalar(-island.reach()), 2.0 * island.reach());
        let texel = size / texels as f32;
        let middle = |index: u32| {
            corner + vec2(index % texels, index / texels).cast().add_scalar(0.5) * texel
        };
        let places = || (0..texels * texels).map(middle);
        let heights: Vec<f32> = places().map(|place| island.height(place)).collect();
        let maps = GroundMaps {
            corner,
            size,
            texels,
            cover: places().map(|place| cover_texel(island, place, grain)).collect(),
            relief: with_slopes(&heights, texels as usize, texel),
            bare: BareColours::HOME,
            needs_mips: false,
            grain,
            pond: island.pond.map(|pond| pond.centre.push(pond.radius)),
            variant: match island.relief {
                Relief::Woodland => SEASONS,
                Relief::Islet { .. } => &["DRIFTING"],
                _ => &[],
            },
        };
        Self { island: island.clone(), maps, mesh: LandMesh::new(island, detail) }
    }
}

fn cover_texel(island: &Island, place: Vec2, grain: f32) -> [u8; 4] {
    let ashore = (place - island.centre).norm() < island.radius * 1.4;
    let cover = if ashore { cover(island, place) } else { Default::default() };
    let noise = |size: f32, seed: u32| 0.5 + 0.6 * landscape(place, size * grain, 2, seed);
    [cover.grass, cover.earth, noise(13.0, 70), noise(3.5, 80)]
        .map(|share| (share * 255.0).round() as u8)
}

/// Returns each height of a square grid, with its slope along x and z.
fn with_slopes(heights: &[f32], side: usize, spacing: f32) -> Vec<Vec4> {
    let texel = |index: usize| {
        let rise = |stride: usize| {
            let ahead = heights[(index + stride).min(heights.len() - 1)];
            (ahead - heights[index.saturating_sub(stride)]) / (2.0 * spacing)
        };
        vec4(heights[index], rise(1), rise(side), 0.0)
    };
    (0..heights.len()).map(texel).collect()
}
