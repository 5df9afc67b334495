//! A row of paints, which go on the largest part of the aircraft.

use egui::{Color32, Sense, Ui, vec2};

use crate::game::craft::Craft;
use crate::game::craft::design::Paintwork;
use crate::geometry::math::srgb;
use crate::geometry::mesh::area_normal;
use crate::language::text;
use crate::ui::style::{BRASS, GOLD};

/// The paints as 0xRRGGBB, each with the message that names it.
const PAINTS: [(u32, &str); 7] = [
    (0xe8741c, "paint-orange"),
    (0xf2c230, "paint-yellow"),
    (0x3f9a4c, "paint-green"),
    (0x30b8c0, "paint-turquoise"),
    (0x2a52b8, "paint-blue"),
    (0x8848b0, "paint-violet"),
    (0xececf0, "paint-white"),
];
/// The prefix of the names of the body's materials, in the game's own aeroplane.
const BODY_PAINT: &str = "red_";
/// The radius of a paint's swatch, in points.
const RADIUS: f32 = 13.0;

fn body_materials(craft: &Craft) -> Vec<usize> {
    let model = &craft.hull.model;
    let indices = 0..model.materials.len();
    if craft.hull.path.is_none() {
        return indices.filter(|at| model.materials[*at].name.starts_with(BODY_PAINT)).collect();
    }
    let mut areas = vec![0.0; model.materials.len()];
    for piece in &model.pieces {
        let area = |corners: [_; 3]| area_normal(corners).norm();
        let triangles = piece.mesh.triangles().map(|corners| corners.map(|vertex| vertex.position));
        areas[piece.material] += triangles.map(area).sum::<f32>();
    }
    indices.max_by(|a, b| areas[*a].total_cmp(&areas[*b])).into_iter().collect()
}

/// Paints the aircraft's body. If `colour` is `None`, the body gets its own colour back.
fn paint(craft: &mut Craft, colour: Option<u32>) {
    for index in body_materials(craft) {
        let bare = &craft.hull.model.materials[index];
        let paintwork =
            craft.design.paintwork.entry(bare.name.clone()).or_insert(Paintwork::of(bare));
        paintwork.colour = colour.map_or(bare.colour, srgb).into();
    }
}

pub(super) fn show(ui: &mut Ui, craft: &mut Craft) {
    ui.horizontal(|ui| {
        for (colour, name) in PAINTS {
            let (area, response) =
                ui.allocate_exact_size(vec2(2.0, 2.0) * (RADIUS + 3.0), Sense::CLICK);
            let is_worn =
                craft.design.paintwork.values().any(|worn| srgb(colour).as_slice() == worn.colour);
            let [_, red, green, blue] = colour.to_be_bytes();
            ui.painter().circle(
                area.center(),
                RADIUS - 1.0,
                Color32::from_rgb(red, green, blue),
                (1.0, BRASS),
            );
            if is_worn || response.hovered() {
                ui.painter().circle_stroke(area.center(), RADIUS + 2.0, (2.0, GOLD));
            }
            if response.on_hover_text(text!(name)).clicked() {
                paint(craft, Some(colour));
            }
        }
    });
    if ui.button(text!("paint-original")).clicked() {
        paint(craft, None);
    }
}
