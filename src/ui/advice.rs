//! The line that says what to do next, and which keys do it.

use std::collections::BTreeMap;
use std::mem::{Discriminant, discriminant};

use egui::{Align2, Painter, vec2};

use super::instruments;
use super::style::{GOLD, INK, LARGE, MARGIN, PADDING, SMALL, Span, plate};
use crate::game::advice::Advice;
use crate::game::prompt::Prompt;
use crate::game::snapshot::Snapshot;

const FADE_SECONDS: f32 = 0.25;

#[derive(Default)]
pub(super) struct AdviceLine {
    shown: Option<(Discriminant<Advice>, Prompt)>,
    opacity: f32,
}

impl AdviceLine {
    /// Draws the line, and returns the y of its top.
    pub fn draw(
        &mut self,
        canvas: &Painter,
        snapshot: &Snapshot,
        key_names: &BTreeMap<String, String>,
        seconds: f32,
    ) -> f32 {
        // A count that goes up is the same advice, and should not blink.
        let (topic, prompt) = (discriminant(&snapshot.advice), &snapshot.prompt);
        let same = self
            .shown
            .as_ref()
            .is_some_and(|shown| shown.0 == topic && shown.1.keys == prompt.keys);
        self.opacity =
            (self.opacity + if same { seconds } else { -seconds } / FADE_SECONDS).min(1.0);
        if same || self.opacity <= 0.0 {
            (self.shown, self.opacity) =
                (Some((topic, prompt.clone())), self.opacity.abs().min(1.0));
        }
        let Prompt { text, keys, hint } = self.shown.as_ref().map_or(prompt, |shown| &shown.1);
        let mut canvas = canvas.clone();
        canvas.multiply_opacity(self.opacity);

        let beside = if snapshot.instruments.is_some() { instruments::WIDTH + 8.0 } else { 0.0 };
        let room = canvas.clip_rect().width() - 2.0 * (MARGIN + PADDING.x + beside);
        let words = (!text.is_empty()).then(|| Span::within(&canvas, text, LARGE, INK, room));
        let hint = hint.as_ref().map(|hint| Span::within(&canvas, hint, SMALL + 2.0, GOLD, room));
        let mut rows: Vec<Vec<Span>> =
            words.into_iter().chain(hint).map(|line| vec![line]).collect();
        let mut left = 0.0;
        for (names, effect) in keys {
            let mut spans = Span::keys(&canvas, names, key_names);
            spans.push(Span::words(&canvas, &format!(" {effect}"), SMALL, INK));
            let gap = Span::words(&canvas, "      ", SMALL, INK);
            let width = gap.size().x + spans.iter().map(|span| span.size().x).sum::<f32>();
            match rows.last_mut().filter(|_| width <= left) {
                Some(row) => row.extend([gap].into_iter().chain(spans)),
                None => {
                    rows.push(spans);
                    left = room;
                }
            }
            left -= width;
        }
        let foot = canvas.clip_rect().center_bottom() - vec2(0.0, MARGIN);
        if rows.is_empty() {
            foot.y
        } else {
            plate(&canvas, Align2::CENTER_BOTTOM, foot, &rows).top()
        }
    }
}
