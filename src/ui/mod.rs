//! What is written over the picture. Knows the game only through its snapshots.

mod advice;
pub(crate) mod hangar;
mod instruments;
mod painter;
mod pointers;
mod statistics;
mod style;
pub(crate) mod toasts;

use anyhow::Result;
use egui::{Context, Event, LayerId, Pos2, RawInput, Rect, ViewportId, vec2};

use self::advice::AdviceLine;
use self::painter::Painter;
pub(crate) use self::statistics::Statistics;
use self::toasts::Toasts;
use crate::game::snapshot::Snapshot;
use crate::view::workshop::Workshop;

/// The interface is laid out for a window of this many points, and scaled to the real one.
const DESIGN_SIZE: [f32; 2] = [1000.0, 720.0];
/// Pixels for each point, below which text could not be read.
const LEAST_SCALE: f32 = 0.6;

pub(crate) struct Interface {
    pub toasts: Toasts,
    pub statistics: Option<Statistics>,
    /// What is loading, and how far it has come.
    pub loading: Option<(String, f32)>,
    clock: f64,
    advice: AdviceLine,
    context: Context,
    painter: Painter,
}

impl Interface {
    pub fn new(workshop: &mut Workshop) -> Result<Self> {
        Ok(Self {
            toasts: Toasts::default(),
            statistics: None,
            advice: AdviceLine::default(),
            context: style::context(),
            clock: 0.0,
            loading: None,
            painter: Painter::new(workshop)?,
        })
    }

    /// Pixels for each point.
    pub fn scale(&self) -> f32 {
        self.context.pixels_per_point()
    }

    /// Whether a widget has the pointer, or the keyboard, so that the game must not.
    pub fn has_pointer(&self) -> bool {
        self.context.is_pointer_over_egui() || self.context.egui_is_using_pointer()
    }

    pub fn has_keyboard(&self) -> bool {
        self.context.text_edit_focused()
    }

    /// Draws over the bound target, of `size` pixels, `seconds` after it last did. `panels` adds
    /// the widgets, which `events` go to.
    pub fn draw(
        &mut self,
        snapshot: &Snapshot,
        size: [u32; 2],
        seconds: f32,
        events: Vec<Event>,
        mut panels: impl FnMut(&Context),
    ) {
        self.clock += f64::from(seconds);
        let pixels = vec2(size[0] as f32, size[1] as f32);
        // In steps, so that dragging the window's corner does not redraw the font every frame.
        let scale = ((pixels / egui::Vec2::from(DESIGN_SIZE)).min_elem() * 8.0).round() / 8.0;
        let scale = scale.max(LEAST_SCALE);
        let screen = Rect::from_min_size(Pos2::ZERO, pixels / scale);
        let mut input = RawInput {
            screen_rect: Some(screen),
            time: Some(self.clock),
            events,
            ..RawInput::default()
        };
        input.viewports.entry(ViewportId::ROOT).or_default().native_pixels_per_point = Some(scale);

        let output = self.context.run_pass(input, |context| {
            let canvas = context.layer_painter(LayerId::background()).with_clip_rect(screen);
            let mut veiled = canvas.clone();
            let veils = snapshot.veils;
            veiled.set_opacity(1.0 - veils.eyelids.max(veils.dazzle).max(veils.fade));
            pointers::draw(&veiled, snapshot);
            instruments::draw(&veiled, snapshot);
            self.advice.draw(&veiled, snapshot.advice, seconds);
            panels(context);
            let canvas = context.layer_painter(LayerId::debug()).with_clip_rect(screen);
            self.loading.iter().for_each(|(name, share)| {
                style::progress(&canvas, &format!("Loading {name}"), *share)
            });
            self.toasts.draw(&canvas, seconds);
            if let Some(statistics) = &self.statistics {
                statistics.draw(&canvas);
            }
        });
        let meshes = self.context.tessellate(output.shapes, output.pixels_per_point);
        self.painter.paint(output.textures_delta, &meshes, size, output.pixels_per_point);
    }
}
