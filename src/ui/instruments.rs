//! The flight instruments.

use egui::{Align2, Painter, Rect, vec2};

use super::style::{GOLD, INK, LARGE, MARGIN, SMALL, backing, label};
use crate::game::snapshot::Snapshot;
use crate::language::text;

const KILOMETRES_AN_HOUR: f32 = 3.6;
/// The width of the instruments' plate, in points.
pub(super) const WIDTH: f32 = 150.0;
const ROW_HEIGHT: f32 = 26.0;

pub(super) fn draw(canvas: &Painter, snapshot: &Snapshot) {
    let Some(instruments) = snapshot.instruments else { return };
    let to_ring = snapshot.goal.map(|ring| {
        (
            (ring - snapshot.aircraft.body().position).norm(),
            if snapshot.voyage().is_some() { "gauge-to-go" } else { "gauge-to-ring" },
        )
    });
    let speed = (
        instruments.speed * KILOMETRES_AN_HOUR,
        if instruments.is_stalling { "gauge-stalling" } else { "gauge-speed" },
    );
    let readings: Vec<(f32, &str)> =
        to_ring.into_iter().chain([(instruments.height, "gauge-height"), speed]).collect();
    let size = vec2(WIDTH, ROW_HEIGHT * (readings.len() + 1) as f32 + 16.0);
    let area = Align2::LEFT_BOTTOM
        .anchor_size(canvas.clip_rect().left_bottom() + vec2(MARGIN, -MARGIN), size);
    backing(canvas, area);
    let mut at = area.left_top() + vec2(62.0, 8.0 + ROW_HEIGHT / 2.0);
    for (value, unit) in readings {
        label(canvas, at, Align2::RIGHT_CENTER, &format!("{value:.0}"), LARGE, GOLD);
        label(canvas, at + vec2(7.0, 1.0), Align2::LEFT_CENTER, &text!(unit), SMALL, INK);
        at.y += ROW_HEIGHT;
    }
    let bar = Rect::from_min_size(at - vec2(48.0, 3.0), vec2(48.0, 7.0));
    canvas.rect_filled(bar, 3.0, INK.gamma_multiply(0.25));
    canvas.rect_filled(bar.with_max_x(bar.left() + bar.width() * instruments.throttle), 3.0, GOLD);
    label(canvas, at + vec2(7.0, 0.0), Align2::LEFT_CENTER, &text!("gauge-throttle"), SMALL, INK);
}
