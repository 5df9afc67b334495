//! The aircraft that is flown: the game's own or a player's, with what was done to it in the hangar.

pub(crate) mod design;
mod hull;
mod rig;
#[cfg(test)]
mod tests;
mod thumbnail;

use std::collections::HashMap;
use std::path::PathBuf;
use std::sync::Arc;

use self::design::{Design, Extra, Skin};
pub(crate) use self::hull::{Hull, Section};
use super::airframe::{AircraftPose, Airframe, PARKED_HEIGHT, PARKED_PITCH};
use crate::assets::model::{Material, Model, Piece};
use crate::assets::texture::Map;
use crate::geometry::bounds::Aabb;
use crate::geometry::facing::Facing;
use crate::geometry::math::{Mat4, Vec3, lerp, srgb, transform_point};
use crate::geometry::transform::Transform;

const EXTRA_COLOUR: u32 = 0xf0c040;

#[derive(Clone)]
pub(crate) struct Craft {
    pub hull: Arc<Hull>,
    pub design: Design,
    /// The player's own textures that the design may name.
    pub skins: HashMap<PathBuf, Map>,
}

impl Craft {
    /// Says whether this is the game's own aeroplane in its own shape, whose cockpit the pilot fits.
    pub fn has_own_cockpit(&self) -> bool {
        self.hull.path.is_none() && self.design.matrix().is_identity(1e-3)
    }

    /// Creates an unedited aircraft, which faces as its shape suggests until a stored design replaces this one.
    pub fn new(hull: Hull) -> Self {
        let Facing { forward, up } = hull.facing;
        let design = Design { forward, up, ..Design::default() };
        Self { hull: Arc::new(hull), design, skins: HashMap::new() }
    }

    /// Returns the materials before any paintwork: the hull's, and then one for each extra.
    pub fn bare_materials(&self) -> impl Iterator<Item = Material> {
        let extras = self
            .design
            .extras
            .iter()
            .map(|extra| Material::plain(&extra.name, srgb(EXTRA_COLOUR), 0.4));
        self.hull.model.materials.iter().cloned().chain(extras)
    }

    pub fn materials(&self) -> Vec<Material> {
        let paint = |bare: Material| {
            let Some(paintwork) = self.design.paintwork.get(&bare.name) else { return bare };
            let material = paintwork.cover(&bare);
            // The glow and opacity maps belong to the shape, and stay under any skin.
            let plain = Material {
                colour_map: None,
                normal_map: None,
                roughness_map: None,
                metal_map: None,
                ..material.clone()
            };
            match &paintwork.skin {
                Skin::Shipped(surface) if SKINS.contains(&surface.as_str()) => {
                    plain.with_maps(surface)
                }
                Skin::File(path) => Material { colour_map: self.skins.get(path).cloned(), ..plain },
                Skin::Plain => plain,
                Skin::Original | Skin::Shipped(_) => material,
            }
        };
        self.bare_materials().map(paint).collect()
    }

    /// Returns the aircraft's dimensions, for collisions and for standing on the ground.
    pub fn airframe(&self) -> Airframe {
        let matrix = self.design.matrix();
        if self.hull.path.is_none() && matrix == Mat4::identity() && self.design.extras.is_empty() {
            return Airframe::default();
        }
        let of_extra =
            |extra: &Extra| extra.shape.mesh().transformed(&extra.placing.matrix()).vertices;
        let extras = self.design.extras.iter().flat_map(of_extra).map(|vertex| vertex.position);
        let points: Vec<Vec3> = self
            .hull
            .outline
            .iter()
            .map(|point| transform_point(&matrix, *point))
            .chain(extras)
            .collect();
        let parked = Transform::default().turned(0.0, PARKED_PITCH, 0.0);
        let lowest = Aabb::around(points.iter().map(|point| parked.point(*point))).min.y;
        Airframe::around(Aabb::around(points), -lowest - PARKED_HEIGHT)
    }

    /// Returns the matrix that places a section of the hull in the world.
    pub fn world_from_hull(
        &self,
        pose: &AircraftPose,
        Section { carrier, hinge, .. }: &Section,
    ) -> Mat4 {
        let joint = hinge
            .map_or_else(|| pose.joints[*carrier as usize].matrix(), |hinge| hinge.matrix(pose));
        pose.parts[*carrier as usize].matrix() * self.design.matrix() * joint
    }

    /// Returns the model as it now stands in the world, without the parts that are not aboard.
    pub fn posed(&self, pose: &AircraftPose) -> Model {
        let pieces = self
            .hull
            .model
            .pieces
            .iter()
            .zip(self.hull.section_of.iter().map(|at| &self.hull.sections[*at]));
        let aboard = pieces
            .filter(|(_, section)| section.carrier.prize().is_none_or(|prize| pose.aboard[prize]));
        let hull = aboard.map(|(piece, section)| Piece {
            mesh: piece.mesh.clone().transformed(&self.world_from_hull(pose, section)),
            ..piece.clone()
        });
        let extras = (self.hull.model.materials.len()..).zip(&self.design.extras).map(
            |(material, extra)| Piece {
                group: extra.name.clone(),
                material,
                mesh: extra
                    .shape
                    .mesh()
                    .transformed(&(pose.body().matrix() * extra.placing.matrix())),
                colours: Vec::new(),
            },
        );
        let mut materials = self.materials();
        materials
            .iter_mut()
            .for_each(|material| material.colour = weathered(material.colour, 1.0 - pose.paint));
        Model { pieces: hull.chain(extras).collect(), materials, ..Model::default() }
    }
}

/// The game's own sets of texture maps that a material may be given.
pub(crate) const SKINS: [&str; 7] =
    ["panels", "cloth", "wood", "stone", "rock", "carving", "tiles"];

/// Fades a colour toward the wreck's grey, fully at `wear` 1. It must match `weathered` in `lib/material.glsl`.
fn weathered(colour: Vec3, wear: f32) -> Vec3 {
    lerp(colour, Vec3::repeat(colour.sum() / 3.0 * 0.72), wear)
}
