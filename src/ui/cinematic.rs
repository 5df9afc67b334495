//! The black bars of a cinematic, and its words.

use egui::{Align2, Color32, Painter, vec2};

use super::style::{GOLD, INK, LARGE, Span, plate};
use crate::game::cutscenes::cinematic::{CinematicScene, TitleCard};

/// The share of the screen's height that each bar covers.
const BAR_SHARE: f32 = 0.1;
/// The size of a card's title, in points.
const TITLE_SIZE: f32 = 28.0;

pub(super) fn draw(canvas: &Painter, scene: &CinematicScene) {
    let screen = canvas.clip_rect();
    let height = BAR_SHARE * screen.height() * scene.letterbox;
    for bar in
        [screen.with_max_y(screen.top() + height), screen.with_min_y(screen.bottom() - height)]
    {
        canvas.rect_filled(bar, 0.0, Color32::BLACK);
    }
    scene.card.iter().for_each(|card| draw_card(canvas, card));
}

pub(super) fn draw_card(canvas: &Painter, TitleCard { title, lines, opacity }: &TitleCard) {
    let (mut canvas, screen) = (canvas.clone(), canvas.clip_rect());
    canvas.multiply_opacity(*opacity);
    let lines = lines.iter().map(|line| vec![Span::words(&canvas, line, LARGE - 1.0, INK)]);
    let title = vec![Span::heading(&canvas, title, TITLE_SIZE, GOLD)];
    let top = screen.center_top() + vec2(0.0, (BAR_SHARE + 0.025) * screen.height());
    plate(&canvas, Align2::CENTER_TOP, top, &[title].into_iter().chain(lines).collect::<Vec<_>>());
}
