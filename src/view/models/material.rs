//! A model's material, on the GPU.

use std::rc::Rc;

use anyhow::Result;
use bytemuck::Zeroable;
use image::{Rgba, RgbaImage, imageops};

use crate::assets::model::{Finish, Kind, Material, Wrap};
use crate::assets::structures::{CRYSTAL, WELL_SHAFT};
use crate::assets::texture::Map;
use crate::gpu::interface::{
    MaterialBlock, ObjectBlock, SHADING_DIELECTRIC, SHADING_FOLIAGE, SHADING_METAL, SHADING_PHONG,
};
use crate::gpu::{Binder, Format, Inputs, Sampler, Texture};
use crate::view::resource_cache::ResourceCache;
use crate::view::terrain::ground_textures::GroundTextures;

/// How far the wind moves the tip of a leaf, in metres.
const LEAF_SWAY: f32 = 0.4;
/// The value of an opacity map at which a plain cut-out ends.
const CUT_EDGE: f32 = 0.5;
/// A threshold that no opacity map reaches, so that nothing counts as solid.
const NEVER_SOLID: f32 = 2.0;
/// The colour map by which a material is known for rock.
const ROCK_MAP: &str = "rock_colour.jpg";
const WHITE: Rgba<u8> = Rgba([255; 4]);
const FLAT_NORMAL: Rgba<u8> = Rgba([128, 128, 255, 255]);

/// The block for an object that shows its materials as they are.
pub(crate) const UNWORN: ObjectBlock =
    ObjectBlock { wear: 0.0, emission: 1.0, strata: 0.0, is_wall: 0.0 };

/// The maps that a shader reads. A material that lacks a map gets a shader without it.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Maps {
    None,
    Colour,
    All,
    /// The maps of metal, glow and opacity too, and any map that is clamped or mirrored.
    Detailed,
    /// The ground's own textures of rock, which are laid in the world's space and so suit only what stands still.
    Rock,
    /// No map, but flaws that lie deep within.
    Crystal,
    /// No map, but a shaft that goes down behind the surface.
    WellShaft,
}

impl Maps {
    /// The variants that the game's own models use.
    pub const USUAL: [Self; 3] = [Self::None, Self::Colour, Self::All];

    fn of(material: &Material) -> Self {
        let colour_map = &material.colour_map;
        let details = [&material.metal_map, &material.glow_map, &material.opacity_map];
        match material {
            _ if *colour_map == Some(Map::shipped(ROCK_MAP)) => Self::Rock,
            _ if material.name == CRYSTAL && colour_map.is_none() => Self::Crystal,
            _ if material.name == WELL_SHAFT && colour_map.is_none() => Self::WellShaft,
            _ if details.iter().any(|map| map.is_some()) => Self::Detailed,
            _ if material.wrap != [Wrap::Repeat; 2] => Self::Detailed,
            Material { normal_map: None, roughness_map: None, .. } => {
                if colour_map.is_some() {
                    Self::Colour
                } else {
                    Self::None
                }
            }
            _ => Self::All,
        }
    }

    /// Returns the defines that select this variant in lib/material.glsl.
    pub fn variant(self) -> &'static [&'static str] {
        match self {
            Self::None => &["PLAIN"],
            Self::Colour => &["SMOOTH"],
            Self::All => &[],
            Self::Detailed => &["DETAILED"],
            Self::WellShaft => &["PLAIN", "WELL_SHAFT"],
            Self::Rock => &["PLAIN", "ROCK_FACE"],
            Self::Crystal => &["PLAIN", "CRYSTAL"],
        }
    }
}

pub(crate) struct GpuMaterial {
    pub maps: Maps,
    /// Whether any part of the material is seen through.
    pub is_translucent: bool,
    pub is_one_sided: bool,
    block: MaterialBlock,
    colour_map: Rc<Texture>,
    surface_map: Rc<Texture>,
    detail_map: Option<Rc<Texture>>,
    ground_textures: Option<GroundTextures>,
}

impl GpuMaterial {
    pub fn new(cache: &mut ResourceCache, material: &Material) -> Result<Self> {
        let name = |role: &str, maps: &[&Option<Map>]| {
            let keys = maps.iter().map(|map| map.as_ref().map_or(String::new(), Map::key));
            format!("{role} {}", keys.collect::<Vec<_>>().join(", "))
        };
        let Material {
            colour_map,
            normal_map,
            roughness_map,
            metal_map,
            glow_map,
            opacity_map,
            ..
        } = material;
        let (colour_role, colours): (_, Texels) = match (colour_map, opacity_map) {
            (Some(colour), Some(opacity)) if colour.is_of_same_picture(opacity) => {
                ("cut-out", Map::colours_without_fringe)
            }
            _ => ("colour", Map::colours),
        };
        let surface = || {
            let rough = pack(
                load(normal_map, Map::normals, FLAT_NORMAL)?,
                2,
                load(roughness_map, Map::pixels, WHITE)?,
            );
            Ok(pack(rough, 3, load(metal_map, Map::pixels, WHITE)?))
        };
        let detail = || {
            Ok(pack(
                load(glow_map, Map::colours, WHITE)?,
                3,
                load(opacity_map, Map::opacities, WHITE)?,
            ))
        };
        let (maps, is_glass) = (Maps::of(material), material.kind() == Kind::Glass);
        let translucent_below = opacity_map.as_ref().and_then(Map::translucent_below);
        let solid_from = if is_glass { NEVER_SOLID } else { translucent_below.unwrap_or(CUT_EDGE) };
        Ok(Self {
            maps,
            is_translucent: is_glass || translucent_below.is_some(),
            is_one_sided: material.is_one_sided,
            block: block(material, solid_from),
            ground_textures: matches!(maps, Maps::Rock | Maps::Crystal)
                .then(|| GroundTextures::new(cache))
                .transpose()?,
            colour_map: cache.texture(&name(colour_role, &[colour_map]), Format::Srgba8, || {
                load(colour_map, colours, WHITE)
            })?,
            surface_map: cache.texture(
                &name("surface", &[normal_map, roughness_map, metal_map]),
                Format::Rgba8,
                surface,
            )?,
            detail_map: (maps == Maps::Detailed)
                .then(|| {
                    cache.texture(&name("detail", &[glow_map, opacity_map]), Format::Rgba8, detail)
                })
                .transpose()?,
        })
    }

    pub fn glows(&self) -> bool {
        self.block.emission.max() > 0.0
    }

    /// Returns the block with only what a solid's shadow reads. It is the same for most materials, so their draws can
    /// be merged.
    pub fn solid_shadow(&self) -> MaterialBlock {
        MaterialBlock { sway: self.block.sway, ..MaterialBlock::zeroed() }
    }
}

impl Inputs for GpuMaterial {
    fn bind_to(&self, binder: &mut Binder) {
        binder.block(&self.block);
        binder.texture(Sampler::ColourMap, &self.colour_map);
        binder.texture(Sampler::SurfaceMap, &self.surface_map);
        self.ground_textures.as_ref().bind_to(binder);
        self.detail_map.iter().for_each(|map| binder.texture(Sampler::DetailMap, map));
    }
}

fn block(material: &Material, solid_from: f32) -> MaterialBlock {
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
        solid_from,
        wrap: material.wrap.map(|wrap| wrap as i32),
        specular,
        shading: shading as i32,
        sway: if material.is_foliage { LEAF_SWAY } else { 0.0 },
    }
}

type Texels = fn(&Map) -> Result<RgbaImage>;

fn load(map: &Option<Map>, texels: Texels, otherwise: Rgba<u8>) -> Result<RgbaImage> {
    map.as_ref().map_or(Ok(RgbaImage::from_pixel(1, 1, otherwise)), texels)
}

/// Puts a grey map into one channel of another, so that one fetch gives both.
fn pack(host: RgbaImage, channel: usize, grey: RgbaImage) -> RgbaImage {
    let (width, height) = host.dimensions().max(grey.dimensions());
    let [mut packed, grey] = [host, grey].map(|map| match map.dimensions() {
        size if size == (width, height) => map,
        (1, 1) => RgbaImage::from_pixel(width, height, map[(0, 0)]),
        _ => imageops::resize(&map, width, height, imageops::Triangle),
    });
    for (texel, level) in packed.pixels_mut().zip(grey.pixels()) {
        texel[channel] = level[0];
    }
    packed
}
