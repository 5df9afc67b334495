//! The textures of one island, which its land, its soft ground and its grass all read.

use std::rc::Rc;

use anyhow::Result;

use super::workshop::Workshop;
use crate::game::world::cover::cover;
use crate::game::world::grove::{POND_PLACE, POND_RADIUS};
use crate::game::world::island::{Island, Relief};
use crate::geometry::math::{Vec2, Vec4, vec2, vec4};
use crate::geometry::noise::landscape;
use crate::gpu::interface::{
    GroundBlock, UNIT_COLOUR_MAP, UNIT_COVER, UNIT_RELIEF, UNIT_SURFACE_MAP,
};
use crate::gpu::{Filter, Format, Texture, Uniforms};

/// Texels a side, where the player walks and where not.
const FINE: u32 = 288;
const COARSE: u32 = 96;
/// Metres across one repeat of the ground's textures, on foot.
const REPEAT: f32 = 5.0;

pub(super) struct Ground {
    pub island: Island,
    pub area: GroundBlock,
    uniforms: Uniforms<GroundBlock>,
    cover: Texture,
    relief: Texture,
    tones: Rc<Texture>,
    slopes: Rc<Texture>,
}

impl Ground {
    pub fn new(workshop: &mut Workshop, island: &Island) -> Result<Rc<Self>> {
        // An islet is seen from afar, so its grain is coarser.
        let (side, grain) = match island.relief {
            Relief::Islet { .. } => (COARSE, (island.radius / 12.0).max(1.0)),
            _ => (FINE, 1.0),
        };
        let (corner, size) = (island.centre.add_scalar(-island.reach()), 2.0 * island.reach());
        let texel = size / side as f32;
        let middle =
            |index: u32| corner + vec2(index % side, index / side).cast().add_scalar(0.5) * texel;
        let places: Vec<Vec2> = (0..side * side).map(middle).collect();
        let covers: Vec<[u8; 4]> =
            places.iter().map(|place| cover_texel(island, *place, grain)).collect();
        let heights: Vec<f32> = places.iter().map(|place| island.height(*place)).collect();

        let area = GroundBlock {
            corner,
            size,
            tiling: 1.0 / (REPEAT * grain),
            shift_x: 0.0,
            shift_z: 0.0,
            pond: POND_PLACE.push(POND_RADIUS),
        };
        let map = |format: Format| Texture::flat(&workshop.gpu, [side; 2], format, Filter::Linear);
        Ok(Rc::new(Self {
            island: *island,
            area,
            uniforms: Uniforms::new(&workshop.gpu, &area),
            cover: map(Format::Rgba8).filled(&covers),
            relief: map(Format::Rgba32F).filled(&with_slopes(&heights, side as usize, texel)),
            tones: workshop.data_texture("ground_tones.png")?,
            slopes: workshop.data_texture("ground_slopes.png")?,
        }))
    }

    pub fn has_seasons(&self) -> bool {
        self.island.relief == Relief::Woodland
    }

    /// The defines of the shaders that read it.
    pub fn variant(&self) -> &'static [&'static str] {
        match self.island.relief {
            Relief::Woodland => &["SEASONS"],
            Relief::Islet { .. } => &["DRIFTING"],
            _ => &[],
        }
    }

    /// Moves an islet from its own place.
    pub fn shift(&self, by: Vec2) {
        self.uniforms.set(&GroundBlock {
            corner: self.area.corner + by,
            shift_x: by.x,
            shift_z: by.y,
            ..self.area
        });
    }

    pub fn bind(&self) {
        self.uniforms.bind();
        self.cover.bind(UNIT_COVER);
        self.relief.bind(UNIT_RELIEF);
        self.tones.bind(UNIT_COLOUR_MAP);
        self.slopes.bind(UNIT_SURFACE_MAP);
    }
}

fn cover_texel(island: &Island, place: Vec2, grain: f32) -> [u8; 4] {
    let ashore = (place - island.centre).norm() < island.radius * 1.4;
    let cover = if ashore { cover(island, place) } else { Default::default() };
    let noise = |size: f32, seed: u32| 0.5 + 0.6 * landscape(place, size * grain, 2, seed);
    [cover.grass, cover.earth, noise(13.0, 70), noise(3.5, 80)]
        .map(|share| (share * 255.0).round() as u8)
}

/// Each height of a square grid, with its rise along x and z.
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
