//! The hangar's second page: each material, and the parts that can be added.

use std::collections::BTreeSet;
use std::path::PathBuf;

use egui::{ComboBox, DragValue, Grid, Slider, Ui};

use super::{HangarRequest, WIDTH};
use crate::game::craft::design::{Design, Paintwork, Placing, Role, Shape, Skin};
use crate::game::craft::{Craft, SKINS};
use crate::language::text;
use crate::ui::style::heading;

#[derive(Default)]
pub(crate) struct Workshop {
    /// The name of the material that is being edited.
    pub material: String,
    /// The pictures that have been opened, for any aircraft.
    pub pictures: Vec<PathBuf>,
    /// The index of the extra part that is being placed, or `None` if the model itself is.
    extra: Option<usize>,
    /// The name of the model's group whose role is being chosen.
    group: String,
}

impl Workshop {
    pub(super) fn show(&mut self, ui: &mut Ui, craft: &mut Craft) -> Option<HangarRequest> {
        let request = self.paint(ui, craft);
        self.build(ui, &mut craft.design);
        if craft.hull.path.is_some() {
            self.assign_roles(ui, craft);
        }
        request
    }

    /// Lists the model's groups, those that move first, and lets the chosen one be given a role.
    fn assign_roles(&mut self, ui: &mut Ui, Craft { hull, design, .. }: &mut Craft) {
        const MOST_LISTED: usize = 400;
        heading(ui, &text!("workshop-moving"));
        let role_of =
            |group: &str| design.roles.get(group).copied().unwrap_or(hull.guessed_role(group));
        let groups: BTreeSet<(bool, &str)> = hull
            .model
            .pieces
            .iter()
            .map(|piece| (role_of(&piece.group) == Role::Fixed, piece.group.as_str()))
            .collect();
        let Some(&(_, chosen)) =
            groups.iter().find(|(_, group)| *group == self.group).or(groups.first())
        else {
            return;
        };
        let role_name = |role: Role| text!(format!("role-{}", role.name()));
        let label = |group: &str| {
            format!(
                "{}: {}",
                if group.is_empty() { text!("workshop-model") } else { group.into() },
                role_name(role_of(group))
            )
        };
        chosen.clone_into(&mut self.group);
        ComboBox::from_id_salt("group")
            .selected_text(label(chosen))
            .width(WIDTH - 12.0)
            .truncate()
            .show_ui(ui, |ui| {
                groups.iter().take(MOST_LISTED).for_each(|(_, group)| {
                    _ = ui.selectable_value(&mut self.group, (*group).into(), label(group))
                });
            });
        let (before, mut role) = (role_of(chosen), role_of(chosen));
        ui.horizontal_wrapped(|ui| {
            Role::ALL
                .into_iter()
                .for_each(|own| _ = ui.selectable_value(&mut role, own, role_name(own)))
        });
        if role != before {
            design.roles.insert(chosen.into(), role);
        }
    }

    fn paint(&mut self, ui: &mut Ui, craft: &mut Craft) -> Option<HangarRequest> {
        heading(ui, &text!("workshop-material"));
        let materials: Vec<_> = craft.bare_materials().collect();
        let bare = materials.iter().find(|bare| bare.name == self.material).or(materials.first())?;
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
        let (mut paintwork, mut request) = (before.clone(), None);
        Grid::new("paintwork").show(ui, |ui| {
            row(ui, &text!("workshop-colour"), |ui| {
                // The picker rounds the colour even when it is only shown.
                let mut colour = paintwork.colour;
                if ui.color_edit_button_rgb(&mut colour).changed() {
                    paintwork.colour = colour;
                }
            });
            let sliders = [
                ("workshop-roughness", &mut paintwork.roughness, 0.0..=1.0),
                ("workshop-glow", &mut paintwork.glow, 0.0..=8.0),
                ("workshop-opacity", &mut paintwork.opacity, 0.05..=1.0),
            ];
            for (label, value, range) in sliders {
                row(ui, &text!(label), |ui| {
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
            row(ui, &text!("workshop-texture"), |ui| {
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
                        let unread = self
                            .pictures
                            .iter()
                            .enumerate()
                            .filter(|(_, path)| !craft.skins.contains_key(*path));
                        for (index, path) in unread {
                            if ui
                                .selectable_label(false, skin_name(&Skin::File(path.clone())))
                                .clicked()
                            {
                                request = Some(HangarRequest::UsePicture(index));
                            }
                        }
                    });
            });
        });
        let open = ui.button(text!("open-picture")).on_hover_text(text!("workshop-picture"));
        if paintwork != before {
            craft.design.paintwork.insert(bare.name.clone(), paintwork);
        }
        request.or(open.clicked().then_some(HangarRequest::OpenPicture))
    }

    fn build(&mut self, ui: &mut Ui, design: &mut Design) {
        heading(ui, &text!("workshop-parts"));
        self.extra = self.extra.filter(|extra| *extra < design.extras.len());
        ui.horizontal_wrapped(|ui| {
            ui.selectable_value(&mut self.extra, None, text!("workshop-model"));
            for (index, extra) in design.extras.iter().enumerate() {
                if ui.selectable_value(&mut self.extra, Some(index), &extra.name).clicked() {
                    self.material.clone_from(&extra.name);
                }
            }
        });
        Grid::new("placing").show(ui, |ui| match self.extra {
            Some(extra) => place(ui, &mut design.extras[extra].placing),
            None => place(ui, &mut design.placing),
        });
        if let Some(extra) = self.extra.filter(|_| ui.button(text!("workshop-remove")).clicked()) {
            design.remove(extra);
        }
        heading(ui, &text!("workshop-add"));
        ui.horizontal_wrapped(|ui| {
            for shape in Shape::ALL
                .into_iter()
                .filter(|shape| ui.button(text!(format!("shape-{}", shape.name()))).clicked())
            {
                design.add(shape);
                self.extra = Some(design.extras.len() - 1);
                self.material.clone_from(&design.extras[design.extras.len() - 1].name);
            }
        });
    }
}

fn skin_name(skin: &Skin) -> String {
    match skin {
        Skin::Original => text!("skin-original"),
        Skin::Plain => text!("skin-none"),
        Skin::Shipped(name) if SKINS.contains(&name.as_str()) => text!(format!("skin-{name}")),
        Skin::Shipped(name) => name.clone(),
        Skin::File(path) => path.file_name().unwrap_or_default().to_string_lossy().into(),
    }
}

fn row(ui: &mut Ui, label: &str, content: impl FnOnce(&mut Ui)) {
    ui.label(label);
    ui.horizontal(content);
    ui.end_row();
}

fn place(ui: &mut Ui, placing: &mut Placing) {
    let rows = [
        ("workshop-move", &mut placing.position, 6.0, 0.02),
        ("workshop-turn", &mut placing.degrees, 180.0, 0.5),
        ("workshop-scale", &mut placing.scale, 3.0, 0.01),
    ];
    for (label, values, most, speed) in rows {
        row(ui, &text!(label), |ui| {
            for value in values {
                let before = *value;
                ui.add(DragValue::new(value).range(-most..=most).speed(speed).max_decimals(2));
                *value = if value.is_finite() { *value } else { before };
            }
        });
    }
    row(ui, "", |ui| {
        let resizes = [("workshop-smaller", 1.0 / 1.1), ("workshop-larger", 1.1)]
            .into_iter()
            .filter(|(label, _)| ui.button(text!(*label)).clicked());
        resizes.for_each(|(_, factor)| {
            placing.scale = placing.scale.map(|axis| (axis * factor).clamp(-3.0, 3.0))
        });
    });
}
