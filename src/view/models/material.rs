//! A model's material, on the GPU.

use std::rc::Rc;

use anyhow::Result;
use image::{Rgba, RgbaImage, imageops};

use crate::assets::model::{Finish, Material};
use crate::assets::texture::Map;
use crate::gpu::interface::{
    MaterialBlock, SHADING_DIELECTRIC, SHADING_FOLIAGE, SHADING_METAL, SHADING_PHONG,
};
use crate::gpu::{Binder, Format, Inputs, Sampler, Texture, Uniforms};
use crate::view::resource_cache::ResourceCache;

/// Metres that the wind moves the tip of a leaf.
const LEAF_SWAY: f32 = 0.4;
const WHITE: Rgba<u8> = Rgba([255; 4]);
const FLAT_NORMAL: Rgba<u8> = Rgba([128, 128, 255, 255]);

/// The maps that a shader reads. A material that lacks one gets a shader without it.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Maps {
    None,
    Colour,
    All,
}

impl Maps {
    pub const EACH: [Self; 3] = [Self::None, Self::Colour, Self::All];

    fn of(material: &Material) -> Self {
        match material {
            Material { normal_map: None, roughness_map: None, colour_map, .. } => {
                if colour_map.is_some() { Self::Colour } else { Self::None }
            }
            _ => Self::All,
        }
    }

    /// The defines of lib/material.glsl.
    pub fn variant(self) -> &'static [&'static str] {
        match self {
            Self::None => &["PLAIN"],
            Self::Colour => &["SMOOTH"],
            Self::All => &[],
        }
    }
}

pub(crate) struct GpuMaterial {
    pub maps: Maps,
    uniforms: Uniforms<MaterialBlock>,
    colour_map: Rc<Texture>,
    surface_map: Rc<Texture>,
}

impl GpuMaterial {
    pub fn new(cache: &mut ResourceCache, material: &Material) -> Result<Self> {
        let name = |map: &Option<Map>| map.as_ref().map_or(String::new(), Map::key);
        let Material { colour_map, normal_map, roughness_map, .. } = material;
        let colour_name = format!("colour {}", name(colour_map));
        let surface_name = format!("surface {} {}", name(normal_map), name(roughness_map));
        Ok(Self {
            maps: Maps::of(material),
            uniforms: Uniforms::new(&cache.gpu, &block(material)),
            colour_map: cache.texture(&colour_name, Format::Srgba8, || load(colour_map, WHITE))?,
            surface_map: cache.texture(&surface_name, Format::Rgba8, || {
                Ok(pack(
                    normal_map.as_ref().map_or(load(&None, FLAT_NORMAL), Map::normals)?,
                    load(roughness_map, WHITE)?,
                ))
            })?,
        })
    }
}

impl Inputs for GpuMaterial {
    fn bind_to(&self, binder: &mut Binder) {
        self.uniforms.bind();
        binder.texture(Sampler::ColourMap, &self.colour_map);
        binder.texture(Sampler::SurfaceMap, &self.surface_map);
    }
}

fn block(material: &Material) -> MaterialBlock {
    let (shading, specular) = match material.finish {
        _ if material.is_foliage => (SHADING_FOLIAGE, 0.0),
        _ if material.illumination < 2 => (SHADING_PHONG, 0.0),
        Finish::Microfacet { metal: true, .. } => (SHADING_METAL, 0.0),
        Finish::Microfacet { metal: false, .. } => (SHADING_DIELECTRIC, 0.0),
        Finish::Phong { specular, .. } => (SHADING_PHONG, specular.max()),
    };
    MaterialBlock {
        colour: material.colour,
        opacity: material.opacity,
        emission: material.emission,
        roughness: material.finish.roughness(),
        glow: f32::from(material.illumination == 0),
        specular,
        shading: shading as i32,
        sway: if material.is_foliage { LEAF_SWAY } else { 0.0 },
    }
}

fn load(map: &Option<Map>, otherwise: Rgba<u8>) -> Result<RgbaImage> {
    map.as_ref().map_or(Ok(RgbaImage::from_pixel(1, 1, otherwise)), Map::pixels)
}

/// Puts roughness in place of the normal's z, so that one fetch gives both.
fn pack(normals: RgbaImage, roughness: RgbaImage) -> RgbaImage {
    let (width, height) = normals.dimensions().max(roughness.dimensions());
    let [mut packed, roughness] = [normals, roughness].map(|map| {
        let fits = map.dimensions() == (width, height);
        if fits { map } else { imageops::resize(&map, width, height, imageops::Triangle) }
    });
    for (texel, rough) in packed.pixels_mut().zip(roughness.pixels()) {
        texel[2] = rough[0];
    }
    packed
}
