//! The generator of all the game's art. The game reads only the files that it writes.

mod aeroplane;
mod board_kit;
mod clouds;
mod far_sea;
mod hall;
mod icon;
mod leaves;
mod logo;
mod masonry;
mod nature;
mod palette;
mod shapes;
mod surfaces;
mod terrain_maps;
mod timber;
mod toys;
mod wildlife;
mod wings;

use std::path::Path;

use anyhow::Result;
use image::DynamicImage;

use crate::assets::catalogue::ModelKind;
use crate::assets::model::Model;
use crate::assets::obj_writer::{Mtl, Obj};
use crate::assets::{files, picture};

pub(crate) fn bake(root: &Path) -> Result<()> {
    let models = root.join("resources/models");
    for kind in ModelKind::ALL {
        write_model(&models, kind.file(), build(*kind))?;
    }
    write_model(&models, crate::assets::board_kit::FILE, board_kit::board_kit())?;
    write_model(&models, crate::assets::wildlife::FILE, wildlife::wildlife())?;
    write_model(&models, crate::assets::structures::FILE, far_sea::far_sea())?;
    let images = surfaces::all()
        .into_iter()
        .chain(terrain_maps::all())
        .chain(clouds::all())
        .chain([icon::icon(), logo::logo()]);
    for (name, image) in images {
        write_image(&root.join("texture").join(name), &image)?;
    }
    Ok(())
}

fn build(kind: ModelKind) -> Model {
    match kind {
        ModelKind::Aeroplane => aeroplane::aeroplane(),
        ModelKind::Altar => masonry::altar(),
        ModelKind::Ball => toys::ball(),
        ModelKind::Cage => toys::cage(),
        ModelKind::Fruit => toys::fruit(),
        ModelKind::Hall => hall::hall(),
        ModelKind::Ledge => nature::ledge(),
        ModelKind::Menhir => masonry::menhir(),
        ModelKind::Tumbler => toys::tumbler(),
        ModelKind::Boulder => nature::boulder(),
        ModelKind::Bush => nature::bush(),
        ModelKind::Crag => nature::crag(),
        ModelKind::Crate => timber::cargo_crate(),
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

fn write_model(folder: &Path, name: &str, mut model: Model) -> Result<()> {
    // A tenth of a millimetre is enough, and halves the files. Adding 0 turns −0 into 0.
    let round = |value: &mut f32| *value = (*value * 1e4).round() / 1e4 + 0.0;
    for vertex in model.pieces.iter_mut().flat_map(|piece| &mut piece.mesh.vertices) {
        vertex.position.apply(round);
        vertex.normal.apply(round);
        vertex.uv.apply(round);
    }
    let library = format!("{name}.mtl");
    let obj = Obj { model: &model, library: &library }.to_string();
    files::replace(&folder.join(format!("{name}.obj")), obj.as_bytes())?;
    let mtl = Mtl { model: &model, textures: "../../texture" }.to_string();
    Ok(files::replace(&folder.join(library), mtl.as_bytes())?)
}

fn write_image(path: &Path, image: &DynamicImage) -> Result<()> {
    let format = image::ImageFormat::from_path(path)?;
    Ok(files::replace(path, &picture::encode(image, format)?)?)
}
