//! What an MTL material is meant to look like, given the habits of the programs that write them.

use std::path::PathBuf;

use anyhow::Result;

use super::mtl::{Definition, Role};
use crate::assets::import::reading::Reading;
use crate::assets::import::text::shortened;
use crate::assets::model::{Finish, Material, Wrap};
use crate::assets::obj_reader::material_from_mtl;
use crate::assets::texture::{Channel, Map};
use crate::geometry::math::{Vec2, Vec3};
use crate::language::text;

/// A material, and what its texture does to the texture coordinates.
pub(super) struct Surface {
    pub material: Material,
    pub uv_scale: Vec2,
    pub uv_offset: Vec2,
}

impl Surface {
    pub fn unpainted(name: &str) -> Self {
        Self {
            material: Material::unpainted(name),
            uv_scale: Vec2::repeat(1.0),
            uv_offset: Vec2::zeros(),
        }
    }
}

/// A material whose pictures have been found and measured, but not yet decoded.
pub(super) struct Located<'a> {
    definition: &'a Definition,
    pictures: Vec<(Role, PathBuf)>,
}

/// Returns the role of the texture that gives the colour. Some programs put that texture in `map_Ka` alone.
fn paint_role(definition: &Definition) -> Role {
    if definition.texture(Role::Colour).is_some() { Role::Colour } else { Role::Ambient }
}

impl<'a> Located<'a> {
    pub fn find(reading: &mut Reading, definition: &'a Definition) -> Result<Self> {
        let mut pictures = Vec::new();
        for (role, reference) in &definition.textures {
            if *role != Role::Ambient || paint_role(definition) == Role::Ambient {
                let found = reading.find_picture(&definition.folder, &reference.path)?;
                pictures.extend(found.map(|path| (*role, path)));
            }
        }
        Ok(Self { definition, pictures })
    }

    fn map(&self, reading: &mut Reading, role: Role) -> Result<Option<Map>> {
        let picture = self.pictures.iter().find(|(own, _)| *own == role);
        picture.map_or(Ok(None), |(_, path)| reading.texture(path, false))
    }

    /// Returns the map of a single quantity, which may be stored in one channel of its picture.
    fn grey_map(&self, reading: &mut Reading, role: Role, name: &str) -> Result<Option<Map>> {
        let channel = self.definition.texture(role).and_then(|reference| reference.channel);
        Ok(self.map(reading, role)?.map(|map| match channel {
            Some(index) => map.channel(name, Channel::plain(index)),
            None => map,
        }))
    }

    pub fn surface(self, reading: &mut Reading, name: &str) -> Result<Surface> {
        let definition = self.definition;
        let mut material = Material {
            name: name.to_owned(),
            opacity: definition.opacity.unwrap_or(1.0),
            colour_map: self.map(reading, paint_role(definition))?,
            normal_map: self.map(reading, Role::Normal)?,
            roughness_map: self.grey_map(reading, Role::Roughness, "roughness")?,
            metal_map: self.grey_map(reading, Role::Metal, "metal")?,
            glow_map: self.map(reading, Role::Glow)?,
            ..material_from_mtl(&definition.parsed)
        };
        self.settle_colour(reading, &mut material);
        self.settle_opacity(reading, &mut material)?;
        if material.metal_map.is_some() {
            material.finish =
                Finish::Microfacet { roughness: material.finish.roughness(), metal: true };
        }
        if definition.texture(Role::Glow).is_some() {
            // With its glow map missing the material would glow all over, and with a black Ke it would not glow at all.
            material.emission = match material.glow_map {
                None => Vec3::zeros(),
                Some(_) if material.emission.max() == 0.0 => Vec3::repeat(1.0),
                Some(_) => material.emission,
            };
        }
        let roles = [paint_role(definition), Role::Opacity, Role::Glow];
        let Some(placing) = roles.into_iter().find_map(|role| definition.texture(role)) else {
            return Ok(Surface { material, ..Surface::unpainted(name) });
        };
        material.wrap = [if placing.is_clamped { Wrap::Clamp } else { Wrap::Repeat }; 2];
        Ok(Surface { material, uv_scale: placing.scale, uv_offset: placing.offset })
    }

    /// Decides the material's colour. Maya and others write a black Kd where a texture gives the colour.
    fn settle_colour(&self, reading: &mut Reading, material: &mut Material) {
        let has_kd = self.definition.parsed.diffuse.is_some();
        let relies_on_texture = self.definition.texture(paint_role(self.definition)).is_some();
        let ambient = material.ambient.filter(|ambient| ambient.max() > 0.0);
        material.colour = match ambient {
            _ if has_kd && (material.colour.max() > 0.0 || !relies_on_texture) => material.colour,
            _ if material.colour_map.is_some() => Vec3::repeat(1.0),
            Some(ambient) if !relies_on_texture => ambient,
            _ => {
                if !relies_on_texture && material.emission.max() == 0.0 {
                    reading.warn(text!("model-no-colour", name = shortened(&material.name)));
                }
                Material::unpainted("").colour
            }
        };
    }

    fn settle_opacity(&self, reading: &mut Reading, material: &mut Material) -> Result<()> {
        let inverted = |map: Map| match map.has_alpha() {
            true => map,
            false => map.channel("opacity", Channel { index: 0, scale: -1.0, offset: 1.0 }),
        };
        let named = match self.grey_map(reading, Role::Opacity, "opacity")? {
            None => self.map(reading, Role::Transparency)?.map(inverted),
            found => found,
        };
        material.opacity_map = match (named, &material.colour_map) {
            // A colour map that is also named as the opacity map is meant for its alpha, never for its brightness.
            (Some(map), Some(paint)) if map == *paint => Some(map).filter(Map::has_alpha),
            // SketchUp says nothing of opacity, and leaves it to the picture.
            (None, Some(paint)) if self.definition.opacity.is_none() => {
                Some(paint.clone()).filter(Map::has_blank_background)
            }
            (named, _) => named,
        };
        // Some exporters write 0 for whatever a map gives.
        if material.opacity_map.is_some() && material.opacity == 0.0 {
            material.opacity = 1.0;
        }
        Ok(())
    }
}
