//! The line that says what to do next, and which keys do it.

use std::collections::BTreeMap;
use std::mem::{Discriminant, discriminant};

use egui::{Align2, Painter, vec2};

use super::style::{INK, LARGE, MARGIN, SMALL, Span, plate};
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
    pub fn draw(
        &mut self,
        canvas: &Painter,
        snapshot: &Snapshot,
        key_names: &BTreeMap<String, String>,
        seconds: f32,
    ) {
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
        let Prompt { text, keys } = self.shown.as_ref().map_or(prompt, |shown| &shown.1);
        let mut canvas = canvas.clone();
        canvas.multiply_opacity(self.opacity);

        let mut legend = Vec::new();
        for (index, (names, effect)) in keys.iter().enumerate() {
            let gap = if index + 1 < keys.len() { "      " } else { "" };
            let mut shown: Vec<&str> = names
                .split(' ')
                .map(|name| key_names.get(name).map_or(name, String::as_str))
                .collect();
            shown.dedup();
            legend.extend(shown.into_iter().map(|name| Span::key(&canvas, name)));
            legend.push(Span::words(&canvas, &format!(" {effect}{gap}"), SMALL, INK));
        }
        let words = (!text.is_empty()).then(|| vec![Span::words(&canvas, text, LARGE, INK)]);
        let rows: Vec<Vec<Span>> =
            words.into_iter().chain((!legend.is_empty()).then_some(legend)).collect();
        let foot = canvas.clip_rect().center_bottom() - vec2(0.0, MARGIN);
        if !rows.is_empty() {
            plate(&canvas, Align2::CENTER_BOTTOM, foot, &rows);
        }
    }
}
