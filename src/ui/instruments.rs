//! What the pilot reads.

use egui::{Align2, Painter, vec2};

use super::style::{GOLD, INK, LARGE, MARGIN, SMALL, Span, plate};
use crate::game::snapshot::Snapshot;

const KILOMETRES_AN_HOUR: f32 = 3.6;

pub(super) fn draw(canvas: &Painter, snapshot: &Snapshot) {
    let Some(instruments) = snapshot.instruments else { return };
    let readings = [
        (instruments.speed * KILOMETRES_AN_HOUR, "km/h"),
        (instruments.height, "m high"),
        (instruments.throttle * 100.0, "% throttle"),
    ];
    let rows = readings.map(|(value, unit)| {
        let figures = format!("{value:.0} ");
        vec![Span::words(canvas, &figures, LARGE, GOLD), Span::words(canvas, unit, SMALL, INK)]
    });
    let corner = canvas.clip_rect().left_bottom() + vec2(MARGIN, -MARGIN);
    plate(canvas, Align2::LEFT_BOTTOM, corner, &rows);
}
