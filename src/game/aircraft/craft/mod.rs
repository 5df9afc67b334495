//! The aircraft that is flown: the game's own or a player's, with what was done to it in the hangar.

pub(crate) mod design;

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use anyhow::Result;

use self::design::{Design, Extra, Skin};
use super::airframe::{AircraftPose, Airframe, HALF_SPAN, PARKED_HEIGHT, PARKED_PITCH, Part};
use crate::assets::catalogue::ModelKind;
use crate::assets::import::import;
use crate::assets::layout::Layout;
use crate::assets::model::{Material, Model, Piece};
use crate::assets::texture::Map;
use crate::game::world::World;
use crate::geometry::bounds::Aabb;
use crate::geometry::math::{Mat4, Vec3, lerp, srgb, transform_point};
use crate::geometry::transform::Transform;

const EXTRA_COLOUR: u32 = 0xf0c040;

/// A model, ready to be drawn.
pub(crate) struct Hull {
    /// `None` for the game's own.
    pub path: Option<PathBuf>,
    pub model: Model,
    /// Those of the parts that move by themselves. A player's model is all body.
    pub layouts: Vec<(Part, Layout)>,
    /// Enough of its vertices to measure it by.
    outline: Vec<Vec3>,
}

impl Hull {
    pub fn stock(world: &World) -> Self {
        let model = world.catalogue.model(ModelKind::Aeroplane).clone();
        let layout = |part: Part| {
            let pieces =
                model.pieces.iter().filter(|piece| piece.group == part.group()).cloned().collect();
            (part, Layout::of(&Model { pieces, materials: model.materials.clone() }))
        };
        Self::new(None, Part::ALL.map(layout).into(), model)
    }

    /// Centred, and scaled to the size of the game's own. Also returns the warnings.
    pub fn load(path: &Path, progress: &dyn Fn(f32)) -> Result<(Self, Vec<String>)> {
        let mut imported = import(path, &|share| progress(share / 2.0))?;
        imported.model.fit_within(HALF_SPAN);
        let layouts = vec![(Part::Body, Layout::of(&imported.model))];
        Ok((
            Self::new(Some(crate::assets::files::canonical(path)?), layouts, imported.model),
            imported.warnings,
        ))
    }

    fn new(path: Option<PathBuf>, layouts: Vec<(Part, Layout)>, model: Model) -> Self {
        const ENOUGH: usize = 20_000;
        let corners = layouts.iter().flat_map(|(_, layout)| {
            let mesh = &layout.mesh;
            mesh.vertices
                .iter()
                .step_by(mesh.vertices.len() / ENOUGH + 1)
                .map(|vertex| vertex.position)
        });
        Self { path, outline: corners.collect(), layouts, model }
    }

    fn part_of(&self, piece: &Piece) -> Part {
        self.layouts
            .iter()
            .map(|(part, _)| *part)
            .find(|part| part.group() == piece.group)
            .unwrap_or(Part::Body)
    }
}

#[derive(Clone)]
pub(crate) struct Craft {
    pub hull: Arc<Hull>,
    pub design: Design,
    /// The player's own pictures that the design may name.
    pub skins: HashMap<PathBuf, Map>,
}

impl Craft {
    pub fn new(hull: Hull) -> Self {
        Self { hull: Arc::new(hull), design: Design::default(), skins: HashMap::new() }
    }

    /// As they were before any paintwork: the hull's, and then one for each extra.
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
            let plain = Material {
                colour_map: None,
                normal_map: None,
                roughness_map: None,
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

    /// Its measures, for collisions and for standing on the ground.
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

    /// Where a part of the hull is, in the world.
    pub fn world_from_hull(&self, pose: &AircraftPose, part: Part) -> Mat4 {
        pose.parts[part as usize].matrix()
            * self.design.matrix()
            * pose.joints[part as usize].matrix()
    }

    /// As it stands in the world now, without the parts that are away.
    pub fn posed(&self, pose: &AircraftPose) -> Model {
        let aboard = |piece: &&Piece| {
            self.hull.part_of(piece).prize().is_none_or(|prize| pose.aboard[prize])
        };
        let hull = self.hull.model.pieces.iter().filter(aboard).map(|piece| Piece {
            mesh: piece
                .mesh
                .clone()
                .transformed(&self.world_from_hull(pose, self.hull.part_of(piece))),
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
        Model { pieces: hull.chain(extras).collect(), materials }
    }
}

/// The game's own sets of maps that a material may be given.
pub(crate) const SKINS: [&str; 7] =
    ["panels", "cloth", "wood", "stone", "rock", "carving", "tiles"];

/// A paint's colour on the wreck, at `wear` 1. `weathered` in `lib/material.glsl` is its twin.
fn weathered(colour: Vec3, wear: f32) -> Vec3 {
    lerp(colour, Vec3::repeat(colour.sum() / 3.0 * 0.72), wear)
}

#[cfg(test)]
mod tests {
    use super::design::{Axis, Shape};
    use super::*;
    use crate::game::tests::awake;
    use crate::geometry::math::vec3;
    use crate::geometry::mesh::area_normal;

    /// A spike that points along +x, far from the origin, in millimetres.
    fn spike() -> Craft {
        let folder = tempfile::tempdir().unwrap();
        let obj = "v 9000 0 0\nv 5000 0 900\nv 5000 700 -900\nv 5000 -700 -900\nf 1 3 2\nf 1 4 3\nf 1 2 4\nf 2 3 4";
        std::fs::write(folder.path().join("spike.obj"), obj).unwrap();
        Craft::new(Hull::load(&folder.path().join("spike.obj"), &|_| {}).unwrap().0)
    }

    #[test]
    fn a_model_is_centred_fitted_and_turned_to_fly_nose_first() {
        let mut craft = spike();
        (craft.design.forward, craft.design.up) = (Axis::PlusX, Axis::PlusZ);
        let bounds = craft.airframe().bounds();
        assert!(
            bounds.centre().norm() < 1e-4
                && (bounds.half_size() - vec3(0.7, 0.9, 2.0) * 2.1).norm() < 1e-4
        );
        let nose = transform_point(
            &craft.design.matrix(),
            craft.hull.model.pieces[0].mesh.vertices[0].position,
        );
        assert!((nose - vec3(0.0, 0.0, -HALF_SPAN)).norm() < 1e-4);
    }

    #[test]
    fn normals_and_winding_point_outward_under_uneven_and_mirroring_scale() {
        let mut craft = spike();
        craft.design.add(Shape::Cube);
        craft.design.placing.scale = [-2.0, 0.3, 1.0];
        craft.design.extras[0].placing.scale = [0.2, -1.0, 3.0];
        let posed = craft.posed(&awake(1).snapshot().aircraft);
        assert_eq!(posed.pieces.len(), 2);
        for mesh in posed.pieces.iter().map(|piece| &piece.mesh) {
            let middle = mesh.vertices.iter().map(|vertex| vertex.position).sum::<Vec3>()
                / mesh.vertices.len() as f32;
            for corners in mesh.triangles() {
                let facing = area_normal(corners.map(|vertex| vertex.position)).normalize();
                assert!(
                    (corners[0].normal - facing).norm() < 1e-3
                        && facing.dot(&(corners[0].position - middle)) > 0.0
                );
            }
        }
    }

    #[test]
    fn the_story_can_be_won_in_an_aircraft_of_any_size() {
        for scale in [0.01, 3.0] {
            let (mut craft, mut game) = (spike(), awake(1));
            craft.design.placing.scale = [scale; 3];
            game.refit(craft.airframe());
            crate::game::tests::autopilot_until(&mut game, |game| game.rounds == 1);
        }
    }
}
