//! A model's material, on the GPU.

use std::rc::Rc;

use anyhow::Result;
use image::{Rgba, RgbaImage, imageops};

use super::workshop::Workshop;
use crate::assets::model::{Finish, Map, Material};
use crate::assets::picture;
use crate::gpu::interface::{
    MaterialBlock, SHADING_DIELECTRIC, SHADING_FOLIAGE, SHADING_METAL, SHADING_PHONG,
    UNIT_COLOUR_MAP, UNIT_SURFACE_MAP,
};
use crate::gpu::{Format, Texture, Uniforms};

/// Metres that the wind moves the tip of a leaf.
const LEAF_SWAY: f32 = 0.4;
const WHITE: Rgba<u8> = Rgba([255; 4]);
const FLAT_NORMAL: Rgba<u8> = Rgba([128, 128, 255, 255]);

pub(super) struct Paint {
    uniforms: Uniforms<MaterialBlock>,
    colour_map: Rc<Texture>,
    surface_map: Rc<Texture>,
}

/// Foliage sways, and lets light through.
pub(super) fn is_foliage(material: &Material) -> bool {
    material.name.starts_with("leaf")
}

impl Paint {
    pub fn new(workshop: &mut Workshop, material: &Material) -> Result<Self> {
        let name = |map: &Option<Map>| map.as_ref().map_or(String::new(), |map| map.name.clone());
        let Material { colour_map, normal_map, roughness_map, .. } = material;
        let colour_name = format!("colour {}", name(colour_map));
        let surface_name = format!("surface {} {}", name(normal_map), name(roughness_map));
        Ok(Self {
            uniforms: Uniforms::new(&workshop.gpu, &block(material)),
            colour_map: workshop
                .texture(&colour_name, Format::Srgba8, || load(colour_map, WHITE))?,
            surface_map: workshop.texture(&surface_name, Format::Rgba8, || {
                Ok(pack(load(normal_map, FLAT_NORMAL)?, load(roughness_map, WHITE)?))
            })?,
        })
    }

    pub fn bind(&self) {
        self.uniforms.bind();
        self.colour_map.bind(UNIT_COLOUR_MAP);
        self.surface_map.bind(UNIT_SURFACE_MAP);
    }
}

fn block(material: &Material) -> MaterialBlock {
    let (shading, roughness, specular) = match material.finish {
        Finish::Microfacet { roughness, .. } if is_foliage(material) => {
            (SHADING_FOLIAGE, roughness, 0.0)
        }
        Finish::Microfacet { roughness, metal: true } => (SHADING_METAL, roughness, 0.0),
        Finish::Microfacet { roughness, metal: false } => (SHADING_DIELECTRIC, roughness, 0.0),
        // `blinn_phong` in lib/brdf.glsl turns this roughness back into Ns.
        Finish::Phong { specular, shininess } => {
            (SHADING_PHONG, (2.0 / (shininess.max(0.0) + 2.0)).powf(0.25), specular.max())
        }
    };
    MaterialBlock {
        colour: material.colour,
        opacity: material.opacity,
        emission: material.emission,
        roughness,
        specular,
        shading: shading as i32,
        sway: if is_foliage(material) { LEAF_SWAY } else { 0.0 },
    }
}

fn load(map: &Option<Map>, otherwise: Rgba<u8>) -> Result<RgbaImage> {
    map.as_ref()
        .map_or(Ok(RgbaImage::from_pixel(1, 1, otherwise)), |map| picture::shipped(&map.name))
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
