//! The generator of all the game's art. The game reads only the files that it writes.

mod aeroplane;
mod board_kit;
mod clouds;
mod compact;
mod far_sea;
mod field;
mod fruit;
mod grit;
mod hall;
mod icon;
mod keepsakes;
mod leaves;
mod logo;
mod masonry;
mod nature;
mod palette;
mod pilot;
mod sculpture;
mod shapes;
mod surfaces;
mod terrain_maps;
#[cfg(test)]
mod tests;
mod timber;
mod toys;
mod wildlife;
mod wings;

use std::path::Path;

use anyhow::{Context, Result};
use image::DynamicImage;

use crate::assets::catalogue::ModelKind;
use crate::assets::model::Model;
use crate::assets::obj_writer::{Mtl, Obj};
use crate::assets::pilot::FILE as PILOT;
use crate::assets::{files, picture, structures};

/// A file's path from the project's root, and its bytes.
type File = (String, Vec<u8>);
type Generator = fn() -> Model;

/// The models that are not in the catalogue: the name of each one's files, and the function that builds it.
const KITS: [(&str, Generator); 6] = [
    (crate::assets::board_kit::FILE, board_kit::board_kit),
    (crate::assets::wildlife::FILE, wildlife::wildlife),
    (structures::FILES[0], || far_sea::structures(structures::FILES[0])),
    (structures::FILES[1], || far_sea::structures(structures::FILES[1])),
    (structures::FILES[2], || far_sea::structures(structures::FILES[2])),
    (structures::FILES[3], || far_sea::structures(structures::FILES[3])),
];

fn model_names() -> impl Iterator<Item = &'static str> {
    ModelKind::ALL.iter().map(|kind| kind.file()).chain(KITS.map(|(name, _)| name)).chain([PILOT])
}

/// Writes every model and texture below `root`.
pub(crate) fn bake(root: &Path) -> Result<()> {
    model_names().try_for_each(|name| bake_model(root, name))?;
    for (name, image) in textures() {
        let bytes = picture::encode(&image, image::ImageFormat::from_path(&name)?)?;
        files::replace(&root.join("texture").join(name), &bytes)?;
    }
    Ok(())
}

/// Writes the files of the model `name` below `root`.
pub(crate) fn bake_model(root: &Path, name: &str) -> Result<()> {
    let write = |(path, bytes): File| files::replace(&root.join(path), &bytes);
    Ok(model_files(name)?.into_iter().try_for_each(write)?)
}

fn textures() -> impl Iterator<Item = (String, DynamicImage)> {
    let maps = surfaces::all().into_iter().chain(terrain_maps::all()).chain(clouds::all());
    maps.chain([icon::icon(), logo::logo()])
}

fn build(kind: ModelKind) -> Model {
    match kind {
        ModelKind::Aeroplane => aeroplane::aeroplane(),
        ModelKind::Altar => masonry::altar(),
        ModelKind::Ball => toys::ball(),
        ModelKind::Cage => toys::cage(),
        ModelKind::Fruit => fruit::fruit(),
        ModelKind::Hall => hall::hall(),
        ModelKind::Ledge => nature::ledge(),
        ModelKind::Menhir => masonry::menhir(),
        ModelKind::Tumbler => toys::tumbler(),
        ModelKind::Boulder => nature::boulder(),
        ModelKind::Bush => nature::bush(),
        ModelKind::Crag => nature::crag(),
        ModelKind::Crate => timber::cargo_crate(),
        ModelKind::Keepsakes => keepsakes::keepsakes(),
        ModelKind::Lantern => timber::lantern(),
        ModelKind::Orbs => toys::orbs(),
        ModelKind::Palm => nature::palm(),
        ModelKind::Pillar => masonry::pillar(),
        ModelKind::Ruin => masonry::ruin(),
        ModelKind::Signs => masonry::signs(),
        ModelKind::Stone => nature::stone(),
        ModelKind::Walkway => timber::walkway(),
        ModelKind::Well => masonry::well(),
    }
}

fn model_files(name: &str) -> Result<Vec<File>> {
    let (skin, skinned) =
        (name == PILOT).then(pilot::pilot).map(|pilot| (pilot.skin_text(), pilot.model)).unzip();
    let of_catalogue =
        ModelKind::ALL.iter().find(|kind| kind.file() == name).map(|kind| build(*kind));
    let of_kit = || KITS.iter().find(|(own, _)| *own == name).map(|(_, build)| build());
    let mut model = skinned.or(of_catalogue).or_else(of_kit).with_context(|| {
        format!(
            "there is no model called {name}; the models are {}",
            model_names().collect::<Vec<_>>().join(", ")
        )
    })?;
    // A tenth of a millimetre is enough, and halves the files. Adding 0 turns −0 into 0.
    let round = |value: &mut f32| *value = (*value * 1e4).round() / 1e4 + 0.0;
    for vertex in model.pieces.iter_mut().flat_map(|piece| &mut piece.mesh.vertices) {
        vertex.position.apply(round);
        vertex.normal.apply(round);
        vertex.uv.apply(round);
    }
    for colour in model.pieces.iter_mut().flat_map(|piece| &mut piece.colours) {
        colour.apply(|level| *level = (*level * 1e3).round() / 1e3);
    }
    let library = format!("{name}.mtl");
    let obj = Obj { model: &model, library: &library }.to_string();
    // The pilot's skin needs the vertices to keep their numbers, and an export of the aeroplane must be its own file again.
    let keeps_numbers = name == PILOT || name == ModelKind::Aeroplane.file();
    let obj = if keeps_numbers { obj } else { compact::compact(&obj) };
    let mtl = Mtl { model: &model, textures: "../../texture" }.to_string();
    let file =
        |ending: &str, text: String| (format!("resources/models/{name}.{ending}"), text.into());
    Ok([file("obj", obj), file("mtl", mtl)]
        .into_iter()
        .chain(skin.map(|text| file("skin", text)))
        .collect())
}
