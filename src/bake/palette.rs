//! The materials of the models.

use crate::assets::model::{Finish, Material};
use crate::geometry::math::{Vec3, srgb};

/// Makes a material with the set of maps from [`super::surfaces`] that `surface` names.
pub(super) fn textured(name: &str, surface: &str, tint: u32, roughness: f32) -> Material {
    plain(name, tint, roughness).with_maps(surface)
}

pub(super) fn plain(name: &str, colour: u32, roughness: f32) -> Material {
    Material::plain(name, srgb(colour), roughness)
}

pub(super) fn metal(name: &str, colour: u32, roughness: f32) -> Material {
    Material { finish: Finish::Microfacet { roughness, metal: true }, ..plain(name, colour, 1.0) }
}

pub(super) fn glowing(name: &str, colour: u32, strength: f32) -> Material {
    Material { emission: srgb(colour) * strength, ..plain(name, colour, 0.6) }
}

pub(super) fn rubber() -> Material {
    let finish = Finish::Phong { specular: Vec3::repeat(0.05), shininess: 18.0 };
    Material { finish, ..plain("rubber", 0x2a2a2e, 1.0) }
}

pub(super) fn iron() -> Material {
    plain("iron", 0x3b3a40, 0.5)
}

pub(super) fn rock() -> Material {
    textured("rock", "rock", 0xbdb2a6, 1.0)
}

pub(super) fn sandstone() -> Material {
    textured("sandstone", "stone", 0xe6b88c, 1.0)
}

pub(super) fn carved_sandstone() -> Material {
    textured("carved_sandstone", "carving", 0xe0ab80, 1.0)
}

pub(super) fn limestone() -> Material {
    textured("limestone", "stone", 0xcfc9bd, 1.0)
}

pub(super) fn pale_wood() -> Material {
    textured("pale_wood", "wood", 0xdcb88c, 1.0)
}

pub(super) fn dark_wood() -> Material {
    textured("dark_wood", "wood", 0x9c7452, 1.0)
}

pub(super) fn gold() -> Material {
    metal("gold", 0xf2c466, 0.38)
}

/// Returns white stone, which is tinted where it is used.
pub(super) fn white_stone() -> Material {
    textured("white_stone", "stone", 0xffffff, 1.0)
}

pub(super) fn whitewash() -> Material {
    textured("whitewash", "plaster", 0xfaf5ea, 1.0)
}

pub(super) fn basalt() -> Material {
    textured("basalt", "stone", 0x6c6470, 0.9)
}

pub(super) fn lit_window() -> Material {
    glowing("lit_window", 0xffb85c, 0.9)
}

pub(super) fn lava() -> Material {
    glowing("lava", 0xff5410, 3.2)
}
