//! The words of the ending, a few at a time.

use egui::Painter;

use crate::game::cutscenes::cinematic::TitleCard;
use crate::game::prompt::duration;
use crate::game::voyage::scene::Credits;
use crate::geometry::math::smoothstep;
use crate::language::text;
use crate::ui::cinematic::draw_card;

/// The pause before the first card.
const PAUSE_SECONDS: f32 = 2.5;
/// How long each card is shown.
const CARD_SECONDS: f32 = 6.2;
/// How long a card takes to fade in or out.
const FADE_SECONDS: f32 = 0.8;

pub(super) fn draw(canvas: &Painter, credits: &Credits) {
    let Credits { seconds, seconds_taken, boards, landmarks, lights_stay } = *credits;
    let since = (seconds - PAUSE_SECONDS).max(0.0);
    let (title, lines) = match (since / CARD_SECONDS) as usize {
        0 => (text!("credits-home"), vec![text!("credits-home.first")]),
        1 => (
            duration(seconds_taken),
            vec![
                text!("credits-boards", solved = boards[0], all = boards[1]),
                text!("credits-pages", found = landmarks[0], all = landmarks[1]),
            ],
        ),
        2 => (
            text!("credits-makers"),
            vec![text!("credits-makers.first"), text!("credits-makers.second")],
        ),
        3 => (
            text!("credits-thanks"),
            vec![text!("credits-thanks.first"), text!("credits-thanks.second")],
        ),
        4 if lights_stay => (text!("credits-kept"), vec![text!("credits-kept.first")]),
        4 => (text!("credits-last"), vec![text!("credits-last.first")]),
        _ => return,
    };
    let within = since % CARD_SECONDS;
    let opacity = smoothstep(0.0, FADE_SECONDS, within.min(CARD_SECONDS - within));
    draw_card(canvas, &TitleCard { title, lines, opacity });
}
