//! Reads the OBJ and MTL files of `resources/models`.

use anyhow::{Context, Result};

use super::embedded;
use super::model::{Finish, Map, Material, Model};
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
        model.add(&object.name, &material(source), &mesh(object.mesh));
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
    let number = |key: &str| source.unknown_param.get(key)?.parse::<f32>().ok();
    let map = |path: Option<&String>| Some(Map { name: path?.rsplit('/').next()?.to_owned() });
    let finish = match number("Pr") {
        Some(roughness) => Finish::Microfacet { roughness, metal: number("Pm") > Some(0.5) },
        None => Finish::Phong {
            specular: source.specular.unwrap_or_default().into(),
            shininess: source.shininess.unwrap_or(1.0),
        },
    };
    Material {
        name: source.name.clone(),
        colour: source.diffuse.unwrap_or([1.0; 3]).into(),
        emission: source.emissive.unwrap_or_default().into(),
        opacity: source.dissolve.unwrap_or(1.0),
        finish,
        colour_map: map(source.diffuse_texture.as_ref()),
        normal_map: map(source.unknown_param.get("norm")),
        roughness_map: map(source.unknown_param.get("map_Pr")),
    }
}
