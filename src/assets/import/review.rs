//! The last look at a model of any format: nothing may load invisible or black in silence.

use anyhow::{Result, ensure};

use super::reading::Reading;
use super::text::shortened;
use crate::assets::model::{Material, Model, Piece, Wrap};
use crate::assets::texture::Map;
use crate::geometry::math::Vec2;
use crate::language::text;

/// The opacity below which a material is invisible.
const FAINTEST: f32 = 0.02;
/// The linear colour below which a material is black.
const DARKEST: f32 = 0.002;
/// By how much a texture coordinate may pass the picture's rim and still count as on it.
const RIM: f32 = 0.002;

pub(super) fn review(mut model: Model, reading: &mut Reading) -> Result<Model> {
    model.pieces.retain(|piece| !piece.mesh.indices.is_empty());
    ensure!(model.bounds().half_size().max() > 1e-12, text!("model-no-size"));
    check_mapping(&mut model, reading);
    check_visible(&mut model, reading);
    check_black(&mut model, reading);
    Ok(model)
}

/// Says for each material whether any texture coordinate of its pieces satisfies `wanted`.
fn has_uv(model: &Model, wanted: impl Fn(&Vec2) -> bool) -> Vec<bool> {
    let mut found = vec![false; model.materials.len()];
    for Piece { material, mesh, .. } in &model.pieces {
        found[*material] =
            found[*material] || mesh.vertices.iter().any(|vertex| wanted(&vertex.uv));
    }
    found
}

fn check_mapping(model: &mut Model, reading: &mut Reading) {
    let is_mapped = has_uv(model, |uv| *uv != Vec2::zeros());
    let passes_rim = has_uv(model, |uv| uv.min() < -RIM || uv.max() > 1.0 + RIM);
    for (index, material) in model.materials.iter_mut().enumerate() {
        if !is_mapped[index] && material.colour_map.is_some() {
            reading.warn(text!("model-no-uvs", name = shortened(&material.name)));
        }
        if !passes_rim[index] {
            material.wrap = [Wrap::Repeat; 2];
        }
    }
}

fn is_invisible(material: &Material) -> bool {
    material.opacity < FAINTEST || material.opacity_map.as_ref().is_some_and(Map::is_clear)
}

/// Warns of invisible materials. A small part may be meant to be hidden, but if most of the aircraft is, it is made
/// visible.
fn check_visible(model: &mut Model, reading: &mut Reading) {
    let invisible: Vec<bool> = model.materials.iter().map(is_invisible).collect();
    let corners = |are_invisible: bool| -> usize {
        let pieces = model.pieces.iter().filter(|piece| invisible[piece.material] == are_invisible);
        pieces.map(|piece| piece.mesh.indices.len()).sum()
    };
    let is_mistake = corners(true) > corners(false);
    if is_mistake {
        reading.warnings.push(text!("model-all-invisible"));
    }
    for (material, _) in model.materials.iter_mut().zip(invisible).filter(|(_, hidden)| *hidden) {
        if is_mistake {
            material.opacity_map.take_if(|map| map.is_clear());
            material.opacity = if material.opacity < FAINTEST { 1.0 } else { material.opacity };
        } else {
            reading.warn(text!("model-part-invisible", name = shortened(&material.name)));
        }
    }
}

fn check_black(model: &mut Model, reading: &mut Reading) {
    let mut colours = model.pieces.iter().flat_map(|piece| &piece.colours).peekable();
    if colours.peek().is_some() && colours.all(|colour| colour.max() < DARKEST) {
        model.pieces.iter_mut().for_each(|piece| piece.colours = Vec::new());
        reading.warnings.push(text!("model-black-vertices"));
    }
    let is_black = |material: &Material| {
        material.emission.max() < DARKEST
            && (material.colour.max() < DARKEST
                || material.colour_map.as_ref().is_some_and(Map::is_black))
    };
    if model.materials.iter().all(is_black) {
        reading.warnings.push(text!("model-all-black"));
    }
}
