//! Writes the scenery round the last frame's camera as a GLB file, with that camera and its light.

use std::collections::HashMap;
use std::sync::Arc;

use anyhow::{Context, Result};
use serde_json::json;

use super::game_renderer::GameRenderer;
use crate::assets::export::glb::{Geometry, Glb};
use crate::assets::model::{Material, Model};
use crate::game::camera::Camera;
use crate::geometry::math::{Mat4, UP, Vec3, encode_srgb, glm, vec2, vec3};
use crate::geometry::mesh::Mesh;
use crate::gpu::interface::{ENVIRONMENT_SIZE, INTERIOR_LAMP_SOFTENING, NEAR_PLANE};
use crate::view::scenery::{Piece, SEA_ALBEDO, Terrain, season_of};

/// What lies within this many metres of the camera is written, which takes in the whole island that it is on.
const RANGE: f32 = 420.0;
/// The sea floor is written down to this height, in metres.
const DEEPEST: f32 = -1.0;
/// Tints are rounded to this many steps, so that instances of nearly one colour share a mesh.
const TINT_STEPS: f32 = 48.0;

fn land(Terrain { heights, colours }: &Terrain, season: usize) -> Model {
    let (whole, mut mesh, mut paint) = (heights.mesh(DEEPEST), Mesh::default(), Vec::new());
    let mut places = HashMap::new();
    for index in whole.indices.iter().map(|index| *index as usize) {
        let place = places.entry(index).or_insert_with(|| {
            let vertex = whole.vertices[index];
            paint
                .push(colours.at(index, vertex.position.y, vertex.normal, season).map(encode_srgb));
            mesh.vertices.push(vertex);
            mesh.vertices.len() as u32 - 1
        });
        mesh.indices.push(*place);
    }
    let mut model = Model::default();
    model.add_coloured("land", &Material::plain("land", Vec3::repeat(1.0), 0.9), &mesh, &paint);
    model
}

fn sea() -> Model {
    let (mut mesh, mut model) = (Mesh::default(), Model::default());
    let corner = |(x, z): (f32, f32)| (vec3(x, 0.0, z) * 5e3, vec2(x, z));
    mesh.add_polygon(&[(-1.0, -1.0), (-1.0, 1.0), (1.0, 1.0), (1.0, -1.0)].map(corner));
    model.add("sea", &Material::plain("sea", SEA_ALBEDO, 0.15), &mesh);
    model
}

fn add_pieces(glb: &mut Glb, pieces: &[Piece]) -> Result<()> {
    let (mut geometries, mut meshes) = (HashMap::<_, Vec<Geometry>>::new(), HashMap::new());
    for Piece { model, placing, tint } in
        pieces.iter().filter(|piece| piece.placing.determinant() > 1e-9)
    {
        let (address, steps) =
            (Arc::as_ptr(model), tint.map(|share| (share.sqrt() * TINT_STEPS).round() as u32));
        let own = geometries.entry(address).or_insert_with(|| {
            model.pieces.iter().filter_map(|piece| glb.geometry(piece)).collect()
        });
        if own.is_empty() {
            continue;
        }
        let mesh = match meshes.get(&(address, steps)) {
            Some(mesh) => *mesh,
            None => glb.mesh(model, own, *tint, false)?,
        };
        meshes.insert((address, steps), mesh);
        glb.place(
            &format!("{} {}", model.materials[model.pieces[0].material].name, mesh),
            mesh,
            placing,
        );
    }
    Ok(())
}

impl GameRenderer {
    /// Returns the GLB file of the frame that was drawn last. The scene must have been made with
    /// [`Purpose::Export`](crate::view::scenery::Purpose::Export), or the models are coarse and nothing that moves is among them.
    pub fn export_view(&mut self, aspect: f32) -> Result<Vec<u8>> {
        let params = self.params.as_ref().context("no frame has been drawn")?;
        let (scene, camera, daylight) = (&mut self.stage.scene, params.camera, params.daylight);
        let mut scenery = scene.scenery(season_of(params.seasons));
        let is_near = |point: Vec3| (point - camera.position).xz().norm() < RANGE;
        scenery.pieces.retain(|piece| is_near(piece.placing.column(3).xyz()));
        let lands = scenery.terrains.iter().filter(|own| is_near(own.heights.bounds().centre()));
        for model in lands.map(|own| land(own, scenery.season)).chain([sea()]) {
            scenery.pieces.push(Piece {
                model: model.into(),
                placing: Mat4::identity(),
                tint: Vec3::repeat(1.0),
            });
        }
        let mut glb = Glb::default();
        add_pieces(&mut glb, &scenery.pieces)?;
        glb.camera(&camera.pose().matrix(), camera.field_of_view, aspect, NEAR_PLANE);
        let from_sun = Camera::looking(
            camera.position + UP * 20.0 + daylight.direction,
            camera.position + UP * 20.0,
        );
        glb.light("sun", "directional", &from_sun.pose().matrix(), daylight.colour);
        if let Some((position, colour)) = scene.interior_lamp_light() {
            glb.light("lamp", "point", &glm::translation(&position), colour / daylight.exposure);
        }
        // glTF has no sky, so it goes in the extras, which docs/formats.md describes.
        let sky =
            scene.sky.list().next().context("the scene has no sky")?.light.read_surroundings();
        glb.finish(json!({"sky": {"side": ENVIRONMENT_SIZE, "radiance": sky}, "lamp_softening": INTERIOR_LAMP_SOFTENING}))
    }
}
