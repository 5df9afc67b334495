//! Reads the OBJ and MTL files of `resources/models`.

use anyhow::{Context, Result};

use super::embedded;
use super::model::{Finish, Material, Model};
use super::texture::Map;
use crate::geometry::math::{Vec2, Vec3};
use crate::geometry::mesh::{Mesh, Vertex};

const FOLDER: &str = "resources/models";

pub(crate) fn shipped(name: &str) -> Result<Model> {
    let path = format!("{FOLDER}/{name}.obj");
    let (objects, materials) =
        tobj::load_obj_buf(&mut embedded::file(&path)?, &tobj::GPU_LOAD_OPTIONS, |library| {
            let bytes = embedded::file(&format!("{FOLDER}/{}", library.display()));
            tobj::load_mtl_buf(&mut bytes.map_err(|_| tobj::LoadError::OpenFileFailed)?)
        })
        .with_context(|| format!("cannot read {path}"))?;
    let materials = materials.with_context(|| format!("cannot read the materials of {path}"))?;

    let mut model = Model::default();
    for object in objects {
        let source = object.mesh.material_id.and_then(|index| materials.get(index));
        let source = source.with_context(|| format!("{path}: {} has no material", object.name))?;
        model.add(&object.name, &material(source)?, &mesh(object.mesh));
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

fn material(source: &tobj::Material) -> Result<Material> {
    let material = material_from_mtl(source, |path| Ok(path.rsplit('/').next().map(Map::shipped)))?;
    Ok(Material { is_foliage: source.name.starts_with("leaf"), ..material })
}

/// `find` gives the image that the file means by a word.
pub(super) fn material_from_mtl(
    source: &tobj::Material,
    mut find: impl FnMut(&str) -> Result<Option<Map>>,
) -> Result<Material> {
    let number = |key: &str| {
        source.unknown_param.get(key)?.parse::<f32>().ok().map(|share| share.clamp(0.0, 1.0))
    };
    let mut map = |word: Option<&String>| word.map_or(Ok(None), |word| find(word));
    // Some exporters count colours to 255.
    let colour = |given: [f32; 3]| {
        Vec3::from(given).map(|value| {
            (value / if given.iter().any(|value| *value > 2.0) { 255.0 } else { 1.0 })
                .clamp(0.0, 1.0)
        })
    };
    let refraction = source.optical_density;
    // With no Ks, the index of refraction says how much it reflects.
    let reflectance =
        refraction.map_or(0.0, |index| ((index.max(1.0) - 1.0) / (index.max(1.0) + 1.0)).powi(2));
    let finish = match number("Pr") {
        Some(roughness) => Finish::Microfacet { roughness, metal: number("Pm") > Some(0.5) },
        None => Finish::Phong {
            specular: source.specular.map_or(Vec3::repeat(reflectance), colour),
            shininess: source.shininess.unwrap_or(20.0).max(0.0),
        },
    };
    let colour_map = map(source.diffuse_texture.as_ref())?;
    // A texture under a black Kd is meant to be seen.
    let diffuse =
        source.diffuse.map(colour).filter(|diffuse| colour_map.is_none() || diffuse.max() > 0.0);
    Ok(Material {
        name: source.name.clone(),
        colour: diffuse.unwrap_or(Vec3::repeat(if colour_map.is_some() { 1.0 } else { 0.7 })),
        emission: Vec3::from(source.emissive.unwrap_or_default()).map(|value| value.max(0.0)),
        opacity: source
            .dissolve
            .or(number("Tr").map(|clear| 1.0 - clear))
            .unwrap_or(1.0)
            .clamp(0.0, 1.0),
        finish,
        ambient: source.ambient.map(colour),
        refraction,
        illumination: source.illumination_model.unwrap_or(2),
        is_foliage: false,
        normal_map: map(source.unknown_param.get("norm"))?,
        roughness_map: map(source.unknown_param.get("map_Pr"))?,
        colour_map,
    })
}
