//! The textures of one island, which its land, its soft ground and its grass all read.

use std::rc::Rc;

use anyhow::Result;

use super::terrain_data::TerrainData;
use crate::game::world::island::{Island, Relief};
use crate::geometry::math::{Vec2, Vec3};
use crate::gpu::interface::GroundBlock;
use crate::gpu::{Binder, Filter, Format, Inputs, Sampler, Texture, Uniforms};
use crate::view::resource_cache::ResourceCache;

/// Metres across one repeat of the ground's textures, on foot.
const REPEAT: f32 = 5.0;
/// A circle that no place is within.
const NO_POND: Vec3 = Vec3::new(0.0, 0.0, -1.0);

pub(crate) struct Ground {
    pub island: Island,
    pub area: GroundBlock,
    uniforms: Uniforms<GroundBlock>,
    cover: Texture,
    relief: Texture,
    tones: Rc<Texture>,
    slopes: Rc<Texture>,
}

impl Ground {
    pub fn new(cache: &mut ResourceCache, data: &TerrainData) -> Result<Rc<Self>> {
        let TerrainData { ref island, grain, corner, size, texels, .. } = *data;
        let area = GroundBlock {
            corner,
            size,
            tiling: 1.0 / (REPEAT * grain),
            shift_x: 0.0,
            shift_z: 0.0,
            pond: island.pond.map_or(NO_POND, |pond| pond.centre.push(pond.radius)),
        };
        let map = |format: Format| Texture::flat(&cache.gpu, [texels; 2], format, Filter::Linear);
        Ok(Rc::new(Self {
            island: island.clone(),
            area,
            uniforms: Uniforms::new(&cache.gpu, &area),
            cover: map(Format::Rgba8).filled(&data.cover),
            relief: map(Format::Rgba32F).filled(&data.relief),
            tones: cache.data_texture("ground_tones.png")?,
            slopes: cache.data_texture("ground_slopes.png")?,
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
}

impl Inputs for Ground {
    fn bind_to(&self, binder: &mut Binder) {
        self.uniforms.bind();
        binder.texture(Sampler::CoverMap, &self.cover);
        binder.texture(Sampler::ReliefMap, &self.relief);
        binder.texture(Sampler::GroundTones, &self.tones);
        binder.texture(Sampler::GroundSlopes, &self.slopes);
    }
}
