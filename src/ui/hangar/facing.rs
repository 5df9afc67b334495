//! Pictures of a player's model turned each way, with which the player corrects a wrong guess of its nose and top.

use std::collections::HashMap;
use std::sync::{Arc, Weak};

use egui::{Button, Image, TextureHandle, Ui, Vec2};

use crate::game::craft::design::Axis;
use crate::game::craft::{Craft, Hull};
use crate::language::text;
use crate::ui::images::upload;
use crate::ui::style::heading;

const PICTURE_PIXELS: u32 = 128;
/// The size of a picture for choosing the nose, in points. Three fill a row.
const NOSE_SIZE: f32 = 62.0;
/// The size of a picture for choosing the top, in points. Four fill a row.
const TOP_SIZE: f32 = 52.0;

#[derive(Default)]
pub(super) struct FacingPicker {
    hull: Weak<Hull>,
    /// The pictures of `hull`, by the indices of the axes of their nose and top.
    pictures: HashMap<[usize; 2], TextureHandle>,
}

impl FacingPicker {
    pub fn show(&mut self, ui: &mut Ui, craft: &mut Craft) {
        if !self.hull.ptr_eq(&Arc::downgrade(&craft.hull)) {
            *self = Self { hull: Arc::downgrade(&craft.hull), ..Self::default() };
        }
        let (forward, up) = (craft.design.forward, craft.design.up);
        // If the new nose lies along the top's axis, the top takes the old nose's axis.
        let noses = Axis::ALL.map(|nose| (nose, if nose.is_across(up) { up } else { forward }));
        let tops = Axis::ALL.into_iter().filter(|top| top.is_across(forward));
        heading(ui, &text!("hangar-facing"));
        ui.label(text!("hangar-facing.nose"));
        self.offer(ui, craft, noses, NOSE_SIZE);
        ui.label(text!("hangar-facing.top"));
        self.offer(ui, craft, tops.map(|top| (forward, top)), TOP_SIZE);
    }

    fn offer(
        &mut self,
        ui: &mut Ui,
        craft: &mut Craft,
        ways: impl IntoIterator<Item = (Axis, Axis)>,
        size: f32,
    ) {
        ui.horizontal_wrapped(|ui| {
            ui.spacing_mut().button_padding = Vec2::splat(2.0);
            for (forward, up) in ways {
                let draw =
                    || upload(ui.ctx(), "facing", &craft.silhouette(forward, up, PICTURE_PIXELS));
                let picture =
                    self.pictures.entry([forward as usize, up as usize]).or_insert_with(draw);
                let is_chosen = (forward, up) == (craft.design.forward, craft.design.up);
                let image = Image::new((picture.id(), Vec2::splat(size)));
                if ui.add(Button::image(image).selected(is_chosen)).clicked() {
                    (craft.design.forward, craft.design.up) = (forward, up);
                }
            }
        });
    }
}
