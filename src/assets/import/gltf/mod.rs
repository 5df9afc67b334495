//! glTF 2.0 and GLB. gltf-json parses the document. Every index and range is checked here as it is
//! followed, since files that break a lesser rule of the specification are common, and show well.

mod accessor;
mod buffers;
mod document;
mod extensions;
mod material;
mod pictures;
mod primitive;
mod scene;
mod unpack;

use std::collections::{HashMap, HashSet};
use std::path::Path;

use anyhow::{Context, Result, ensure};
use gltf_json::Index;

use self::buffers::Buffers;
use self::document::Document;
use self::pictures::Pictures;
use self::primitive::Placed;
use self::scene::Scene;
use super::limits::check_materials;
use super::origin::OriginFinder;
use super::reading::Reading;
use super::text::shortened;
use crate::assets::files::numbered;
use crate::assets::model::{Material, Model, Piece};
use crate::language::text;

/// Returns the message that entry `index` of the list `what`, as the specification names it, is damaged.
fn damaged(what: &str, index: usize) -> String {
    text!("model-gltf-damaged", part = format!("{what}[{index}]"))
}

fn get<'a, T>(list: &'a [T], index: Index<T>, what: &str) -> Result<&'a T> {
    list.get(index.value()).with_context(|| damaged(what, index.value()))
}

pub(super) fn read(reading: &mut Reading, path: &Path, progress: &dyn Fn(f32)) -> Result<Model> {
    let Document { mut root, extensions, binary_chunk } =
        Document::read(&mut reading.source, path)?;
    // The scene is walked twice. The first walk reads no data, so that a model past a limit is refused at once.
    ensure!(!Scene::walk(&root, None)?.parts.is_empty(), text!("model-no-faces"));
    let mut buffers = Buffers::load(reading, path, &root, binary_chunk)?;
    unpack::unpack(&mut root, &mut buffers, &extensions)?;
    let scene = Scene::walk(&root, Some((&buffers, &extensions)))?;
    if !extensions.left_out.is_empty() {
        reading
            .warn(text!("model-gltf-left-out", names = shortened(&extensions.left_out.join(", "))));
    }
    reading.hints.is_y_up = true;
    // `None` is for primitives that name no material.
    let mut used = Vec::new();
    let mut numbering = HashMap::new();
    for part in &scene.parts {
        numbering.entry(part.primitive.material).or_insert_with(|| {
            used.push(part.primitive.material);
            used.len() - 1
        });
        check_materials(used.len())?;
    }
    let given =
        |index: &Option<_>| index.map(|own| get(&root.materials, own, "materials")).transpose();
    let used: Vec<_> = used.iter().map(given).collect::<Result<_>>()?;

    let mut pictures = Pictures::new(&root, &buffers, path);
    for texture in used.iter().flatten().flat_map(|own| material::textures(own)) {
        pictures.measure(reading, texture)?;
    }
    let convert = |own: &Option<&gltf_json::Material>| match own {
        Some(own) => material::convert(own, &mut pictures, reading),
        None => Ok((Material::unpainted("default"), Default::default())),
    };
    let (materials, mappings): (Vec<_>, Vec<_>) =
        used.iter().map(convert).collect::<Result<_>>()?;
    let mut model = Model { materials, ..Model::default() };
    make_names_unique(&mut model.materials);

    let skins = scene.skins(&root, &buffers)?;
    let place = |part| Placed::new(&root, &buffers, part, &skins);
    let mut finder = OriginFinder::default();
    for part in &scene.parts {
        place(part)?.spread().for_each(|point| finder.offer(|| Some(point)));
    }
    model.origin = finder.origin();

    let mut places = HashMap::new();
    for (done, part) in scene.parts.iter().enumerate() {
        let material = numbering[&part.primitive.material];
        let at = *places.entry((part.name, part.spins, material)).or_insert_with(|| {
            // A part that spins must not share its group with one of the same name that stands still.
            let group = if part.spins {
                format!("{} (spinning)", part.name).trim().into()
            } else {
                part.name.to_owned()
            };
            reading.hints.note(&group, part.parent, part.spins);
            model.pieces.push(Piece { group, material, ..Piece::default() });
            model.pieces.len() - 1
        });
        place(part)?.add_to(&mut model.pieces[at], &mappings[material], model.origin)?;
        progress(done as f32 / scene.parts.len() as f32);
    }
    whiten_default(&mut model, numbering.get(&None).copied());
    Ok(model)
}

/// Makes the default material white if its primitives have vertex colours, which its grey would dim.
fn whiten_default(model: &mut Model, default: Option<usize>) {
    let is_coloured = |piece: &Piece| Some(piece.material) == default && !piece.colours.is_empty();
    if let Some(default) = default.filter(|_| model.pieces.iter().any(is_coloured)) {
        model.materials[default].colour.fill(1.0);
    }
}

/// Gives each material a name of its own. The hangar knows a material by its name, which in glTF may be missing or
/// repeated.
fn make_names_unique(materials: &mut [Material]) {
    let (mut taken, mut numberings) = (HashSet::new(), HashMap::new());
    for Material { name, .. } in materials {
        let stem = if name.is_empty() { "material" } else { name.as_str() }.to_owned();
        let numbering = numberings.entry(stem.clone()).or_insert_with(|| numbered(stem));
        *name = numbering.find(|own| taken.insert(own.clone())).unwrap_or_default();
    }
}
