//! The frame's figures, for F10.

use egui::{Align2, FontId, Painter, vec2};

use super::style::{GLASS, INK, MARGIN, ROUNDING};
use crate::geometry::math::decay;
use crate::language::text;

#[derive(Clone, Default)]
pub(crate) struct Statistics {
    pub renderer: String,
    pub draw_calls: u32,
    /// The name and the milliseconds of each time, smoothed over the last frames.
    times: Vec<(String, f32)>,
}

impl Statistics {
    /// Blends a new time into the mean for `name`. `seconds` have passed since the last frame.
    pub fn note(&mut self, name: &str, milliseconds: f32, seconds: f32) {
        /// The rate at which the figures follow the measurements, in 1/s, so that they can be read at any frame rate.
        const RATE: f32 = 6.0;
        match self.times.iter_mut().find(|(known, _)| known == name) {
            Some((_, mean)) => *mean += (milliseconds - *mean) * decay(RATE, seconds),
            None => self.times.push((name.to_owned(), milliseconds)),
        }
    }

    /// Returns the milliseconds of `name`, if it has been timed.
    pub fn time_of(&self, name: &str) -> Option<f32> {
        self.times.iter().find(|(known, _)| known == name).map(|(_, time)| *time)
    }

    pub(super) fn draw(&self, canvas: &Painter) {
        let times = self.times.iter().map(|(name, time)| format!("\n{name:<12}{time:>8.2} ms"));
        let head = format!("{}\n{:<12}{:>8}", self.renderer, text!("draw-calls"), self.draw_calls);
        let letters =
            canvas.layout_no_wrap(head + &times.collect::<String>(), FontId::monospace(12.0), INK);
        let corner = canvas.clip_rect().left_top() + vec2(MARGIN, MARGIN) * 1.5;
        let area = Align2::LEFT_TOP.anchor_size(corner, letters.size());
        canvas.rect_filled(area.expand(MARGIN / 2.0), ROUNDING, GLASS);
        canvas.galley(corner, letters, INK);
    }
}
