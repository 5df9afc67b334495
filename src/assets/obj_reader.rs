//! Reads the OBJ and MTL files of `resources/models`.

use anyhow::{Context, Result};

use super::embedded;
use super::model::{Finish, Material, Model};
use super::texture::Map;
use crate::geometry::math::{Vec2, Vec3};
use crate::geometry::mesh::{Mesh, Vertex};

pub(super) const FOLDER: &str = "resources/models";

pub(crate) fn shipped(name: &str) -> Result<Model> {
    let path = format!("{FOLDER}/{name}.obj");
    let (objects, materials) =
        tobj::load_obj_buf(&mut &*embedded::file(&path)?, &tobj::GPU_LOAD_OPTIONS, |library| {
            let bytes = embedded::file(&format!("{FOLDER}/{}", library.display()));
            tobj::load_mtl_buf(&mut &*bytes.map_err(|_| tobj::LoadError::OpenFileFailed)?)
        })
        .with_context(|| format!("cannot read {path}"))?;
    let materials = materials.with_context(|| format!("cannot read the materials of {path}"))?;

    let mut model = Model::default();
    for object in objects {
        let source = object.mesh.material_id.and_then(|index| materials.get(index));
        let source = source.with_context(|| format!("{path}: {} has no material", object.name))?;
        let colours = bytemuck::cast_slice(&object.mesh.vertex_color).to_vec();
        model.add_coloured(&object.name, &material(source), &mesh(object.mesh), &colours);
    }
    Ok(model)
}

fn mesh(source: tobj::Mesh) -> Mesh {
    let corners = source.positions.chunks_exact(3).zip(source.normals.chunks_exact(3));
    let vertices = corners
        .zip(source.texcoords.chunks_exact(2))
        .map(|((position, normal), uv)| Vertex {
            position: Vec3::from_column_slice(position),
            normal: Vec3::from_column_slice(normal),
            uv: Vec2::from_column_slice(uv),
        })
        .collect();
    Mesh { vertices, indices: source.indices }
}

fn material(source: &tobj::Material) -> Material {
    let map = |path: Option<&String>| path?.rsplit('/').next().map(Map::shipped);
    Material {
        is_foliage: source.name.starts_with("leaf"),
        colour_map: map(source.diffuse_texture.as_ref()),
        normal_map: map(source.unknown_param.get("norm")),
        roughness_map: map(source.unknown_param.get("map_Pr")),
        ..material_from_mtl(source)
    }
}

/// Converts an MTL colour to the range 0 to 1. Some exporters count colours to 255.
fn mtl_colour(given: [f32; 3]) -> Vec3 {
    let full = if given.iter().any(|value| *value > 2.0) { 255.0 } else { 1.0 };
    Vec3::from(given).map(|value| (value / full).clamp(0.0, 1.0))
}

/// Converts all of an MTL material but its maps.
pub(super) fn material_from_mtl(source: &tobj::Material) -> Material {
    let number = |key: &str| {
        source.unknown_param.get(key)?.parse::<f32>().ok().map(|share| share.clamp(0.0, 1.0))
    };
    let refraction = source.optical_density;
    // If there is no Ks, the index of refraction says how much the material reflects.
    let reflectance =
        refraction.map_or(0.0, |index| ((index.max(1.0) - 1.0) / (index.max(1.0) + 1.0)).powi(2));
    let finish = match number("Pr") {
        Some(roughness) => Finish::Microfacet { roughness, metal: number("Pm") > Some(0.5) },
        None => Finish::Phong {
            specular: source.specular.map_or(Vec3::repeat(reflectance), mtl_colour),
            shininess: source.shininess.unwrap_or(20.0).max(0.0),
        },
    };
    let unpainted = Material::unpainted(&source.name);
    Material {
        colour: source.diffuse.map_or(unpainted.colour, mtl_colour),
        emission: Vec3::from(source.emissive.unwrap_or_default()).map(|value| value.max(0.0)),
        opacity: source.dissolve.unwrap_or(1.0).clamp(0.0, 1.0),
        finish,
        ambient: source.ambient.map(mtl_colour),
        refraction,
        illumination: source.illumination_model.unwrap_or(2),
        ..unpainted
    }
}
