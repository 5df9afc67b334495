//! The hangar's panel. Its first page is for choosing, painting and flying; the workshop is behind that.

mod facing;
mod paints;
mod workshop;

use std::path::PathBuf;

use egui::{Align2, Button, Context, RichText, ScrollArea, Ui, vec2};

use self::facing::FacingPicker;
use self::workshop::Workshop;
use super::fonts;
use super::style::{GOLD, LARGE, MARGIN, NIGHT, heading, panel};
use crate::assets::export::FileKind;
use crate::game::craft::Craft;
use crate::language::text;

/// The panel's width, in points.
const WIDTH: f32 = 262.0;
const FLY_HEIGHT: f32 = 40.0;
/// The points of the screen's height that the page's edges, its buttons and the line of keys need.
const RESERVED_HEIGHT: f32 = 215.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum HangarRequest {
    Undo,
    Export(FileKind),
    Fly,
    /// Chooses the aircraft at this index of `known`, or the game's own aeroplane for `None`.
    Choose(Option<usize>),
    OpenModel,
    OpenPicture,
    /// Puts the picture at this index of the workshop's `pictures` on the material.
    UsePicture(usize),
}

#[derive(Default)]
pub(crate) struct HangarPanel {
    pub workshop: Workshop,
    pub is_in_workshop: bool,
    /// The player's models that have been flown.
    pub known: Vec<PathBuf>,
    facing: FacingPicker,
}

impl HangarPanel {
    pub fn knowing(known: Vec<PathBuf>) -> Self {
        Self { known, ..Self::default() }
    }

    pub fn show(
        &mut self,
        context: &Context,
        craft: &mut Craft,
        can_undo: bool,
    ) -> Option<HangarRequest> {
        let mut request = None;
        panel(context, "hangar", Align2::RIGHT_TOP, vec2(-MARGIN, MARGIN), WIDTH, |ui| {
            ui.horizontal(|ui| {
                ui.selectable_value(&mut self.is_in_workshop, false, text!("hangar-page"));
                ui.selectable_value(&mut self.is_in_workshop, true, text!("hangar-workshop"));
                if ui.add_enabled(can_undo, Button::new(text!("hangar-undo"))).clicked() {
                    request = Some(HangarRequest::Undo);
                }
                if self.is_in_workshop {
                    ui.menu_button(text!("hangar-export"), |ui| {
                        let chosen = FileKind::ALL
                            .into_iter()
                            .filter(|kind| ui.button(kind.ending().to_uppercase()).clicked());
                        request = chosen.last().map(HangarRequest::Export).or(request);
                    });
                }
            });
            let room = context.content_rect().height() - RESERVED_HEIGHT;
            ScrollArea::vertical().max_height(room).min_scrolled_height(room).show(ui, |ui| {
                if self.is_in_workshop {
                    request = request.or(self.workshop.show(ui, craft));
                } else {
                    request = request.or(self.choose(ui, craft));
                    heading(ui, &text!("hangar-paint"));
                    paints::show(ui, craft);
                    if craft.hull.path.is_some() {
                        self.facing.show(ui, craft);
                    }
                }
            });
            ui.add_space(8.0);
            let words =
                RichText::new(text!("hangar-fly")).font(fonts::heading(LARGE + 2.0)).color(NIGHT);
            if ui.add_sized([WIDTH, FLY_HEIGHT], Button::new(words).fill(GOLD)).clicked() {
                request = Some(HangarRequest::Fly);
            }
        });
        request
    }

    fn choose(&self, ui: &mut Ui, craft: &Craft) -> Option<HangarRequest> {
        heading(ui, &text!("hangar-choose"));
        let mut request = None;
        for index in [None].into_iter().chain((0..self.known.len()).map(Some)) {
            let path = index.map(|index| &self.known[index]);
            let name = match path.and_then(|path| path.file_name()) {
                Some(name) => name.to_string_lossy().into(),
                None => text!("hangar-stock"),
            };
            let is_flown = craft.hull.path.as_ref() == path;
            let button = Button::new(name).selected(is_flown).truncate();
            if ui.add_sized([WIDTH - 12.0, 26.0], button).clicked() && !is_flown {
                request = Some(HangarRequest::Choose(index));
            }
        }
        let open = ui.add_sized([WIDTH - 12.0, 26.0], Button::new(text!("open-model")));
        if open.clicked() {
            request = Some(HangarRequest::OpenModel);
        }
        if craft.hull.path.is_none() {
            ui.label(text!("hangar-drop"));
        }
        request
    }
}
