//! Converts a glTF material into one of the game's.

use anyhow::Result;
use gltf_json::extensions::material::PbrSpecularGlossiness;
use gltf_json::material::AlphaMode;
use gltf_json::texture::Info;
use gltf_json::validation::Checked;
use gltf_json::{Index, Texture};

use super::pictures::Pictures;
use crate::assets::import::reading::Reading;
use crate::assets::import::text::{is_usable, shortened};
use crate::assets::model::{Finish, Material};
use crate::assets::texture::{Channel, Map};
use crate::geometry::math::glm::{DMat2, DVec2};
use crate::geometry::math::{Vec2, Vec3, Vec4, vec2};
use crate::language::text;

/// The opacity that stands for full transmission, so that such glass still shows its tint.
const CLEAREST_GLASS: f32 = 0.25;
/// The upper limit of a material's glow, as a multiple of white. The picture can show no more.
const BRIGHTEST_GLOW: f32 = 24.0;

/// Which texture coordinates a material reads, and its `KHR_texture_transform`.
#[derive(Default, PartialEq)]
pub(super) struct Mapping {
    pub set: u32,
    transform: Option<(DMat2, DVec2)>,
}

impl Mapping {
    fn of(info: &Info) -> Self {
        let given = info.extensions.as_ref().and_then(|own| own.texture_transform.as_ref());
        let transform = given.map(|own| {
            let (sin, cos) = f64::from(own.rotation.0).sin_cos();
            let scale = DMat2::from_diagonal(&Vec2::from(own.scale.0).cast());
            (DMat2::new(cos, sin, -sin, cos) * scale, Vec2::from(own.offset.0).cast())
        });
        Self { set: given.and_then(|own| own.tex_coord).unwrap_or(info.tex_coord), transform }
    }

    /// Applies the transform to texture coordinates, and flips v, which in glTF grows downward in the picture.
    pub fn uv(&self, given: DVec2) -> Vec2 {
        let moved = self.transform.map_or(given, |(linear, offset)| linear * given + offset);
        vec2(moved.x, 1.0 - moved.y).map(|value| if is_usable(value) { value as f32 } else { 0.0 })
    }
}

/// Each of a material's textures, with its mapping.
struct Slots([Option<(Index<Texture>, Mapping)>; 5]);

fn specular_glossiness(given: &gltf_json::Material) -> Option<&PbrSpecularGlossiness> {
    given.extensions.as_ref()?.pbr_specular_glossiness.as_ref()
}

impl Slots {
    /// Collects the textures in this order: colour, glow, finish, transmission and normals.
    fn of(given: &gltf_json::Material) -> Self {
        let pbr = &given.pbr_metallic_roughness;
        let (colour, finish) = match specular_glossiness(given) {
            Some(own) => (
                own.diffuse_texture.as_ref().or(pbr.base_color_texture.as_ref()),
                &own.specular_glossiness_texture,
            ),
            None => (pbr.base_color_texture.as_ref(), &pbr.metallic_roughness_texture),
        };
        let transmission = given.extensions.as_ref().and_then(|own| own.transmission.as_ref());
        let transmission = transmission.and_then(|own| own.transmission_texture.as_ref());
        let slot = |info: Option<&Info>| info.map(|info| (info.index, Mapping::of(info)));
        let normal = given.normal_texture.as_ref();
        Self([
            slot(colour),
            slot(given.emissive_texture.as_ref().filter(|_| given.emissive_factor.0 != [0.0; 3])),
            slot(finish.as_ref()),
            slot(transmission),
            normal.map(|own| (own.index, Mapping { set: own.tex_coord, transform: None })),
        ])
    }
}

pub(super) fn textures(
    given: &gltf_json::Material,
) -> impl Iterator<Item = Index<Texture>> + use<> {
    Slots::of(given).0.into_iter().flatten().map(|(texture, _)| texture)
}

fn share(value: f32) -> f32 {
    value.clamp(0.0, 1.0)
}

/// Converts a material. A mesh has only one set of texture coordinates here, so all the maps use the first one's
/// mapping.
pub(super) fn convert(
    given: &gltf_json::Material,
    pictures: &mut Pictures,
    reading: &mut Reading,
) -> Result<(Material, Mapping)> {
    let mut material = Material::unpainted(&shortened(given.name.as_deref().unwrap_or_default()));
    let (mut maps, mut mapping) = <([Option<Map>; 5], Option<Mapping>)>::default();
    for (slot, map) in Slots::of(given).0.into_iter().zip(&mut maps) {
        let Some((texture, own)) = slot else { continue };
        if mapping.as_ref().is_some_and(|first| first.set != own.set) {
            reading.warn(text!("model-gltf-second-uvs", name = material.name.as_str()));
            continue;
        }
        // gltf-json gives no transform for a normal map, so none is missed there.
        let is_normals =
            given.normal_texture.as_ref().is_some_and(|normals| normals.index == texture);
        if !is_normals && mapping.as_ref().is_some_and(|first| *first != own) {
            reading.warn(text!("model-gltf-second-transform"));
        }
        *map = pictures.map(reading, texture)?;
        if mapping.is_none() && map.is_some() {
            (material.wrap, mapping) = (pictures.wrap(texture), Some(own));
        }
    }
    let [colour_map, glow_map, finish_map, transmission_map, normal_map] = maps;
    material = Material {
        colour_map,
        glow_map,
        normal_map,
        is_one_sided: !given.double_sided,
        ..material
    };

    let alpha = match specular_glossiness(given) {
        Some(own) => paint_glossy(&mut material, own, finish_map),
        None => paint_metallic(&mut material, given, finish_map),
    };
    set_opacity(&mut material, given, alpha, transmission_map);
    let extensions = given.extensions.as_ref();
    let strength = extensions.and_then(|own| own.emissive_strength.as_ref());
    let strength = strength.map_or(1.0, |own| own.emissive_strength.0.clamp(0.0, BRIGHTEST_GLOW));
    // A material whose glow map is missing would glow all over, so it does not glow at all.
    if given.emissive_texture.is_some() == material.glow_map.is_some() {
        material.emission = Vec3::from(given.emissive_factor.0).map(share) * strength;
    }
    if extensions.is_some_and(|own| own.unlit.is_some()) {
        material.illumination = 0;
    }
    Ok((material, mapping.unwrap_or_default()))
}

/// Applies the metallic-roughness model to `material`, and returns the alpha of its colour.
fn paint_metallic(material: &mut Material, given: &gltf_json::Material, map: Option<Map>) -> f32 {
    let pbr = &given.pbr_metallic_roughness;
    let (colour, metalness) =
        (Vec4::from(pbr.base_color_factor.0).map(share), share(pbr.metallic_factor.0));
    // The factor is 1 wherever a map decides, so it says nothing if that map is missing.
    let metal = metalness > 0.5 && map.is_some() == pbr.metallic_roughness_texture.is_some();
    material.colour = colour.xyz();
    material.finish = Finish::Microfacet { roughness: share(pbr.roughness_factor.0), metal };
    material.roughness_map = map.as_ref().map(|map| map.channel("roughness", Channel::plain(1)));
    let blue = Channel { scale: metalness, ..Channel::plain(2) };
    material.metal_map = map.filter(|_| metal).map(|map| map.channel("metal", blue));
    colour.w
}

/// Applies `KHR_materials_pbrSpecularGlossiness` to `material`, and returns the alpha of its colour.
fn paint_glossy(material: &mut Material, given: &PbrSpecularGlossiness, map: Option<Map>) -> f32 {
    const DARKEST_PAINT: f32 = 0.02;
    let (diffuse, specular) = (
        Vec4::from(given.diffuse_factor.0).map(share),
        Vec3::from(given.specular_factor.0).map(share),
    );
    // Here a metal is what scatters no light and mirrors much.
    let metal = diffuse.xyz().max() < DARKEST_PAINT && specular.max() > 0.5;
    let gloss = share(given.glossiness_factor.0);
    material.colour = if metal { specular } else { diffuse.xyz() };
    let rough = Channel { index: Channel::ALPHA, scale: -gloss, offset: 1.0 };
    material.roughness_map = map.map(|map| map.channel("roughness", rough));
    let roughness = if material.roughness_map.is_some() { 1.0 } else { 1.0 - gloss };
    material.finish = Finish::Microfacet { roughness, metal };
    diffuse.w
}

fn set_opacity(
    material: &mut Material,
    given: &gltf_json::Material,
    alpha: f32,
    transmission_map: Option<Map>,
) {
    /// The slope of a mask's cut-off, which is steep enough to separate any two of a picture's levels.
    const STEP: f32 = 1000.0;
    let with_alpha = material.colour_map.clone().filter(Map::has_alpha);
    let cutoff = given.alpha_cutoff.map_or(0.5, |cutoff| cutoff.0.clamp(0.0, 2.0));
    (material.opacity, material.opacity_map) = match (given.alpha_mode, with_alpha) {
        (Checked::Valid(AlphaMode::Blend), map) => (alpha, map),
        (Checked::Valid(AlphaMode::Mask), None) => (f32::from(alpha >= cutoff), None),
        (Checked::Valid(AlphaMode::Mask), Some(map)) => {
            let cut =
                Channel { index: Channel::ALPHA, scale: alpha * STEP, offset: 1.0 - cutoff * STEP };
            (1.0, Some(map.channel("mask", cut)))
        }
        _ => (1.0, None),
    };
    let transmission = given.extensions.as_ref().and_then(|own| own.transmission.as_ref());
    let let_through =
        transmission.map_or(0.0, |own| share(own.transmission_factor.0)) * (1.0 - CLEAREST_GLASS);
    match transmission_map {
        Some(map) if material.opacity_map.is_none() => {
            let red = Channel { index: 0, scale: -let_through, offset: 1.0 };
            material.opacity_map = Some(map.channel("opacity", red));
        }
        Some(_) => {}
        None => material.opacity *= 1.0 - let_through,
    }
}
