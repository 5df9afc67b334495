//! What is written over the picture. Knows the game only through its snapshots.

mod advice;
mod boards;
mod captions;
mod cinematic;
mod fonts;
pub(crate) mod hangar;
mod images;
mod instruments;
pub(crate) mod lens;
pub(crate) mod menu;
mod painter;
mod pointers;
pub(crate) mod scores;
mod speech;
mod statistics;
mod style;
mod system_fonts;
pub(crate) mod title;
pub(crate) mod toasts;
mod voyage;

use std::collections::BTreeMap;

use anyhow::Result;
use egui::{Context, Event, FullOutput, LayerId, Pos2, RawInput, Rect, ViewportId, vec2};

use self::advice::AdviceLine;
use self::captions::Captions;
pub(crate) use self::fonts::has_glyphs;
use self::painter::Painter;
use self::scores::Score;
pub(crate) use self::statistics::Statistics;
pub(crate) use self::style::key_name;
use self::toasts::Toasts;
use self::voyage::VoyageOverlay;
use crate::game::advice::Advice;
use crate::game::input::BoardCommand;
use crate::game::snapshot::Snapshot;
use crate::gpu::Gpu;
use crate::view::quality::Preset;
use crate::view::resource_cache::ResourceCache;

/// The interface is laid out for a window of this many points, and scaled to the real one.
const DESIGN_SIZE: [f32; 2] = [1000.0, 720.0];
/// The fewest pixels for each point at which text can still be read.
const LEAST_SCALE: f32 = 0.6;
/// The least size of the layout, in points. In a smaller window the interface shrinks, even past being readable.
const LEAST_SIZE: egui::Vec2 = vec2(480.0, 300.0);

pub(crate) struct Frame<'a> {
    /// The game whose advice and instruments to show.
    pub game: Option<&'a Snapshot>,
    /// The size of the target, in pixels.
    pub size: [u32; 2],
    /// The time since the last frame.
    pub seconds: f32,
    /// The input events for the widgets.
    pub events: Vec<Event>,
}

pub(crate) struct Interface {
    pub text_size: f32,
    /// How opaque the plates behind text are, from 0 to 1.
    pub backing_opacity: f32,
    pub captions: Captions,
    /// The name of the key or button to show in place of each default key's name.
    pub legend: BTreeMap<String, String>,
    pub best_scores: Vec<Score>,
    /// Where a gamepad is pointing, for the next frame.
    pub pad_pointer: Option<Pos2>,
    pub toasts: Toasts,
    pub statistics: Option<Statistics>,
    /// The words for what is being waited for, and the share that is done.
    pub loading: Option<(String, f32)>,
    clock: f64,
    advice: AdviceLine,
    voyage: VoyageOverlay,
    context: Context,
    /// The painter, which is `None` only in the tests of the layout.
    painter: Option<Painter>,
}

impl Interface {
    pub fn new(gpu: &Gpu) -> Result<Self> {
        let mut cache = ResourceCache::new(gpu, Preset::Low.quality());
        let painter = Painter::new(&mut cache);
        cache.finish_programs()?;
        Ok(Self { painter: Some(painter), ..Self::without_painter() })
    }

    pub fn without_painter() -> Self {
        Self {
            backing_opacity: 0.75,
            captions: Captions::default(),
            toasts: Toasts::default(),
            statistics: None,
            text_size: 1.0,
            legend: BTreeMap::new(),
            best_scores: Vec::new(),
            pad_pointer: None,
            advice: AdviceLine::default(),
            voyage: VoyageOverlay::default(),
            context: style::context(),
            clock: 0.0,
            loading: None,
            painter: None,
        }
    }

    /// Returns the pixels for each point.
    pub fn scale(&self) -> f32 {
        self.context.pixels_per_point()
    }

    /// Says whether a widget has the pointer, so that the game must ignore it.
    pub fn has_pointer(&self) -> bool {
        self.context.is_pointer_over_egui() || self.context.egui_is_using_pointer()
    }

    /// Says whether a widget has the keyboard, so that the game must ignore it.
    pub fn has_keyboard(&self) -> bool {
        self.context.text_edit_focused()
    }

    /// Returns where the pointer is, in texture coordinates, or else the middle of the screen.
    pub fn pointer_place(&self) -> [f32; 2] {
        let (at, size) = (
            self.context.pointer_latest_pos().unwrap_or(self.screen().center()),
            self.screen().size(),
        );
        [at.x / size.x, 1.0 - at.y / size.y]
    }

    /// Returns the screen's rectangle, in points.
    pub fn screen(&self) -> Rect {
        self.context.content_rect()
    }

    /// Draws over the bound target. `panels` adds the widgets. Returns what a click on a board asks for.
    pub fn draw(&mut self, frame: Frame, panels: impl FnMut(&Context)) -> Option<BoardCommand> {
        let size = frame.size;
        let (output, command) = self.lay_out(frame, panels);
        let meshes = self.context.tessellate(output.shapes, output.pixels_per_point);
        if let Some(painter) = &mut self.painter {
            painter.paint(output.textures_delta, &meshes, size, output.pixels_per_point);
        }
        command
    }

    pub fn lay_out(
        &mut self,
        Frame { game, size, seconds, events }: Frame,
        mut panels: impl FnMut(&Context),
    ) -> (FullOutput, Option<BoardCommand>) {
        style::set_backing_opacity(&self.context, self.backing_opacity);
        let mut command = None;
        self.clock += f64::from(seconds);
        let pixels = vec2(size[0] as f32, size[1] as f32);
        // The scale changes in steps, so that dragging the window's corner does not redraw the font every frame.
        let scale = ((pixels / egui::Vec2::from(DESIGN_SIZE)).min_elem() * 8.0).round() / 8.0;
        let scale = (scale.max(LEAST_SCALE) * self.text_size).min((pixels / LEAST_SIZE).min_elem());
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
            if let Some(snapshot) = game {
                let (mut faded, screen_effects) = (canvas.clone(), snapshot.screen_effects);
                faded.set_opacity(
                    1.0 - screen_effects
                        .eyelids
                        .max(screen_effects.dazzle)
                        .max(screen_effects.fade),
                );
                snapshot.cinematic().into_iter().for_each(|scene| cinematic::draw(&canvas, scene));
                instruments::draw(&faded, snapshot);
                pointers::draw(&faded, snapshot);
                scores::draw(&faded, snapshot, &self.best_scores);
                if snapshot.advice != Advice::Roaming {
                    command = command.or(self.voyage.draw(context, &faded, snapshot, &self.legend));
                }
                let foot = if snapshot.board().is_none() || snapshot.advice == Advice::Roaming {
                    self.advice.draw(&faded, snapshot, &self.legend, seconds)
                } else {
                    command = command.or(boards::draw(context, &faded, snapshot, &self.legend));
                    screen.bottom() - 2.5 * style::MARGIN
                };
                if snapshot.advice != Advice::Roaming {
                    speech::draw(
                        &faded,
                        screen.shrink(style::MARGIN).with_max_y(foot - style::MARGIN),
                        snapshot,
                    );
                }
                self.captions.draw(&canvas, foot, seconds);
            }
            panels(context);
            let canvas = context.layer_painter(LayerId::debug()).with_clip_rect(screen);
            self.loading.iter().for_each(|(words, share)| style::progress(&canvas, words, *share));
            self.pad_pointer
                .take()
                .inspect(|at| _ = canvas.circle(*at, 6.0, style::GOLD, (2.0, style::GLASS)));
            self.toasts.draw(&canvas, seconds);
            if let Some(statistics) = &self.statistics {
                statistics.draw(&canvas);
            }
        });
        (output, command)
    }
}
