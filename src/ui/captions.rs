//! What was just heard, in words.

use egui::{Align2, Painter, pos2};

use super::style::{INK, SMALL, Span, plate};

const SHOWN_SECONDS: f32 = 2.5;
const MAX_SHOWN: usize = 2;

/// The captions that are shown, each with the seconds that it has left.
#[derive(Default)]
pub(crate) struct Captions(Vec<(String, f32)>);

impl Captions {
    pub fn add(&mut self, words: String) {
        self.0.retain(|(shown, _)| *shown != words);
        self.0.push((words, SHOWN_SECONDS));
        self.0.drain(..self.0.len().saturating_sub(MAX_SHOWN));
    }

    /// Draws the captions just above y = `foot`, and ages them by `seconds`.
    pub(super) fn draw(&mut self, canvas: &Painter, foot: f32, seconds: f32) {
        let line = |(words, _): &(String, f32)| {
            vec![Span::words(canvas, &format!("[ {words} ]"), SMALL, INK)]
        };
        let rows: Vec<Vec<Span>> = self.0.iter().map(line).collect();
        if !rows.is_empty() {
            plate(
                canvas,
                Align2::CENTER_BOTTOM,
                pos2(canvas.clip_rect().center().x, foot - 6.0),
                &rows,
            );
        }
        self.0.iter_mut().for_each(|(_, left)| *left -= seconds);
        self.0.retain(|(_, left)| *left > 0.0);
    }
}
