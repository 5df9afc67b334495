//! The words of the ending, a few at a time.

use egui::{Align2, Painter, vec2};

use crate::game::voyage::scene::Credits;
use crate::geometry::math::smoothstep;
use crate::ui::style::{GOLD, HUGE, INK, LARGE, Span, plate};

/// Before the first card, for each, and for one to fade.
const PAUSE_SECONDS: f32 = 2.5;
const CARD_SECONDS: f32 = 6.2;
const FADE_SECONDS: f32 = 0.8;

fn duration(seconds: u32) -> String {
    match (seconds / 3600, seconds / 60 % 60) {
        (0, minutes) => format!("{minutes} min {} s", seconds % 60),
        (hours, minutes) => format!("{hours} h {minutes} min"),
    }
}

pub(super) fn draw(canvas: &Painter, credits: &Credits) {
    let Credits { seconds, seconds_taken, boards, landmarks } = credits;
    let cards: [(String, Vec<String>); 5] = [
        (
            "The way home".into(),
            vec!["It is tomorrow. It has not been tomorrow for a long time.".into()],
        ),
        (
            duration(*seconds_taken),
            vec![
                format!("{} of {} boards", boards[0], boards[1]),
                format!("{} of {} pages of the logbook", landmarks[0], landmarks[1]),
            ],
        ),
        (
            "Riddle Isle".into(),
            vec![
                "Code, art, words and sound by its developers".into(),
                "Free under the MIT or the Apache licence".into(),
            ],
        ),
        (
            "With thanks".into(),
            vec![
                "To the makers of Rust, Mesa, GLFW and egui,".into(),
                "and to all who publish how their pictures are made".into(),
            ],
        ),
        (
            "Behind you, four lights go out".into(),
            vec!["Someone is waking beside an aeroplane.".into()],
        ),
    ];
    let since = (seconds - PAUSE_SECONDS).max(0.0);
    let Some((title, lines)) = cards.get((since / CARD_SECONDS) as usize) else { return };
    let (mut canvas, screen, within) = (canvas.clone(), canvas.clip_rect(), since % CARD_SECONDS);
    canvas.multiply_opacity(smoothstep(0.0, FADE_SECONDS, within.min(CARD_SECONDS - within)));
    let lines = lines.iter().map(|line| vec![Span::words(&canvas, line, LARGE, INK)]);
    let rows: Vec<Vec<Span>> =
        [vec![Span::words(&canvas, title, HUGE, GOLD)]].into_iter().chain(lines).collect();
    plate(
        &canvas,
        Align2::CENTER_TOP,
        screen.center_top() + vec2(0.0, 0.1 * screen.height()),
        &rows,
    );
}
