//! Short messages that come and go.

use std::io::{Write, stderr};

use egui::{Align2, Painter, vec2};

use super::style::{GOLD, INK, MARGIN, SMALL, Span, plate};
use crate::assets::text::printable;
use crate::game::event::Event;
use crate::language::text;

const NEWS_SECONDS: f32 = 4.0;
const TROUBLE_SECONDS: f32 = 9.0;
const FADE_SECONDS: f32 = 0.3;
const MAX_SHOWN: usize = 4;

struct Toast {
    text: String,
    is_trouble: bool,
    age: f32,
    life: f32,
}

impl Toast {
    fn seconds_left(&self) -> f32 {
        self.life - self.age
    }
}

#[derive(Default)]
pub(crate) struct Toasts(Vec<Toast>);

impl Toasts {
    pub fn tell(&mut self, text: String) {
        self.0.push(Toast { text, is_trouble: false, age: 0.0, life: NEWS_SECONDS });
    }

    pub fn clear(&mut self) {
        self.0.clear();
    }

    /// Tells of an event, if it is one that nothing else shows.
    pub fn announce(&mut self, event: &Event) {
        match event {
            Event::Screenshot { path, .. } | Event::Exported { path, .. } => {
                self.tell(text!("saved", path = path))
            }
            Event::RunEnded { .. } => self.tell(text!("run-kept")),
            Event::Saved => self.tell(text!("story-saved")),
            _ => {}
        }
    }

    /// Shows a warning, and prints it to standard error too.
    pub fn warn(&mut self, text: String) {
        let lines: Vec<String> = text.lines().map(printable).collect();
        let _ = writeln!(stderr(), "warning: {}", lines.join("\n"));
        self.0.push(Toast { text, is_trouble: true, age: 0.0, life: TROUBLE_SECONDS });
    }

    pub(super) fn draw(&mut self, canvas: &Painter, seconds: f32) {
        // A long job makes one long frame, which must not use up the news of its end.
        self.0.iter_mut().for_each(|toast| toast.age += seconds.min(1.0));
        self.0.retain(|toast| toast.seconds_left() > 0.0);
        self.0.drain(..self.0.len().saturating_sub(MAX_SHOWN));
        let mut top = canvas.clip_rect().center_top() + vec2(0.0, MARGIN);
        for toast in &self.0 {
            let mut canvas = canvas.clone();
            canvas.set_opacity(toast.age.min(toast.seconds_left()) / FADE_SECONDS);
            let words =
                Span::words(&canvas, &toast.text, SMALL, if toast.is_trouble { GOLD } else { INK });
            top.y = plate(&canvas, Align2::CENTER_TOP, top, &[vec![words]]).bottom() + 6.0;
        }
    }
}
