//! The hangar's panel.

use egui::{Align2, Button, ComboBox, Context, DragValue, Grid, ScrollArea, Slider, Ui, vec2};

use super::style::{MARGIN, heading, panel};
use crate::game::craft::design::{Axis, Design, Paintwork, Placing, Shape, Skin};
use crate::game::craft::{Craft, SKINS};

/// Points.
const WIDTH: f32 = 262.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum HangarRequest {
    Undo,
    Export,
    Fly,
    /// Back to the game's own aeroplane.
    Stock,
}

#[derive(Default)]
pub(crate) struct HangarPanel {
    /// The name of the material that is being edited.
    pub material: String,
    /// The extra that is being placed; otherwise the model itself is.
    extra: Option<usize>,
}

impl HangarPanel {
    pub fn show(
        &mut self,
        context: &Context,
        craft: &mut Craft,
        can_undo: bool,
    ) -> Option<HangarRequest> {
        let mut request = None;
        panel(context, "hangar", Align2::RIGHT_TOP, vec2(-MARGIN, MARGIN), WIDTH, |ui| {
            ui.horizontal(|ui| {
                let buttons = [
                    ("Fly it", HangarRequest::Fly, true),
                    ("Export", HangarRequest::Export, true),
                    ("Undo", HangarRequest::Undo, can_undo),
                    ("Stock", HangarRequest::Stock, craft.hull.path.is_some()),
                ];
                for (label, asks, enabled) in buttons {
                    request = request
                        .or(ui.add_enabled(enabled, Button::new(label)).clicked().then_some(asks));
                }
            });
            let room = context.content_rect().height() - 5.0 * MARGIN;
            ScrollArea::vertical().max_height(room).min_scrolled_height(room).show(ui, |ui| {
                self.paint(ui, craft);
                self.build(ui, &mut craft.design);
            });
        });
        request
    }

    fn paint(&mut self, ui: &mut Ui, craft: &mut Craft) {
        heading(ui, "Material");
        let materials: Vec<_> = craft.bare_materials().collect();
        let Some(bare) =
            materials.iter().find(|bare| bare.name == self.material).or(materials.first())
        else {
            return;
        };
        self.material.clone_from(&bare.name);
        ComboBox::from_id_salt("material")
            .selected_text(&bare.name)
            .width(WIDTH - 12.0)
            .truncate()
            .show_ui(ui, |ui| {
                materials.iter().for_each(|other| {
                    _ = ui.selectable_value(&mut self.material, other.name.clone(), &other.name)
                });
            });
        let before = craft.design.paintwork.get(&bare.name).cloned().unwrap_or(Paintwork::of(bare));
        let mut paintwork = before.clone();
        Grid::new("paintwork").show(ui, |ui| {
            row(ui, "Colour", |ui| {
                // The picker rounds the colour even when it is only shown.
                let mut colour = paintwork.colour;
                if ui.color_edit_button_rgb(&mut colour).changed() {
                    paintwork.colour = colour;
                }
            });
            let sliders = [
                ("Roughness", &mut paintwork.roughness, 0.0..=1.0),
                ("Glow", &mut paintwork.glow, 0.0..=8.0),
                ("Opacity", &mut paintwork.opacity, 0.05..=1.0),
            ];
            for (label, value, range) in sliders {
                row(ui, label, |ui| {
                    _ = ui.add(
                        Slider::new(value, range)
                            .clamping(egui::SliderClamping::Edits)
                            .custom_formatter(|value, _| format!("{value:.2}")),
                    )
                });
            }
            let files = craft.skins.keys().cloned().map(Skin::File);
            let skins = [Skin::Original, Skin::Plain]
                .into_iter()
                .chain(SKINS.map(|name| Skin::Shipped(name.into())))
                .chain(files);
            row(ui, "Texture", |ui| {
                ComboBox::from_id_salt("skin")
                    .selected_text(skin_name(&paintwork.skin))
                    .truncate()
                    .show_ui(ui, |ui| {
                        skins.for_each(|skin| {
                            _ = ui.selectable_value(
                                &mut paintwork.skin,
                                skin.clone(),
                                skin_name(&skin),
                            )
                        });
                    });
            });
        });
        if paintwork != before {
            craft.design.paintwork.insert(bare.name.clone(), paintwork);
        }
    }

    fn build(&mut self, ui: &mut Ui, design: &mut Design) {
        heading(ui, "Parts");
        self.extra = self.extra.filter(|extra| *extra < design.extras.len());
        ui.horizontal_wrapped(|ui| {
            ui.selectable_value(&mut self.extra, None, "model");
            for (index, extra) in design.extras.iter().enumerate() {
                if ui.selectable_value(&mut self.extra, Some(index), &extra.name).clicked() {
                    self.material.clone_from(&extra.name);
                }
            }
        });
        Grid::new("placing").show(ui, |ui| match self.extra {
            Some(extra) => place(ui, &mut design.extras[extra].placing),
            None => {
                place(ui, &mut design.placing);
                row(ui, "Forward", |ui| axes(ui, &mut design.forward, |_| true));
                row(ui, "Up", |ui| axes(ui, &mut design.up, |up| up.is_across(design.forward)));
            }
        });
        if let Some(extra) = self.extra.filter(|_| ui.button("Remove it").clicked()) {
            design.remove(extra);
        }
        heading(ui, "Add a part");
        ui.horizontal_wrapped(|ui| {
            for shape in Shape::ALL.into_iter().filter(|shape| ui.button(shape.name()).clicked()) {
                design.add(shape);
                self.extra = Some(design.extras.len() - 1);
                self.material.clone_from(&design.extras[design.extras.len() - 1].name);
            }
        });
    }
}

fn skin_name(skin: &Skin) -> String {
    match skin {
        Skin::Original => "as it came".into(),
        Skin::Plain => "none".into(),
        Skin::Shipped(name) => name.clone(),
        Skin::File(path) => path.file_name().unwrap_or_default().to_string_lossy().into(),
    }
}

pub(super) fn row(ui: &mut Ui, label: &str, content: impl FnOnce(&mut Ui)) {
    ui.label(label);
    ui.horizontal(content);
    ui.end_row();
}

fn axes(ui: &mut Ui, chosen: &mut Axis, allowed: impl Fn(Axis) -> bool) {
    ui.spacing_mut().item_spacing.x = 1.0;
    ui.spacing_mut().button_padding.x = 5.0;
    Axis::ALL
        .into_iter()
        .filter(|axis| allowed(*axis))
        .for_each(|axis| _ = ui.selectable_value(chosen, axis, axis.name()));
}

fn place(ui: &mut Ui, placing: &mut Placing) {
    let rows = [
        ("Move", &mut placing.position, 6.0, 0.02),
        ("Turn", &mut placing.degrees, 180.0, 0.5),
        ("Scale", &mut placing.scale, 3.0, 0.01),
    ];
    for (label, values, most, speed) in rows {
        row(ui, label, |ui| {
            for value in values {
                let before = *value;
                ui.add(DragValue::new(value).range(-most..=most).speed(speed).max_decimals(2));
                *value = if value.is_finite() { *value } else { before };
            }
        });
    }
    row(ui, "", |ui| {
        let resizes = [("Smaller", 1.0 / 1.1), ("Larger", 1.1)]
            .into_iter()
            .filter(|(label, _)| ui.button(*label).clicked());
        resizes.for_each(|(_, factor)| {
            placing.scale = placing.scale.map(|axis| (axis * factor).clamp(-3.0, 3.0))
        });
    });
}
