//! Words in the world: a tumbler's bubble, the wishes of the hall, and notices.

use egui::{Align2, Color32, Painter, Rect, Shape, Stroke, StrokeKind, pos2, vec2};

use super::pointers::offset_on;
use super::style::{
    BRASS, GOLD, INK, LARGE, MARGIN, NIGHT, PADDING, SMALL, Span, backing, diamond,
};
use crate::game::notice::Notice;
use crate::game::riddles::hall::scene::HallScene;
use crate::game::snapshot::Snapshot;
use crate::game::speech::Bubble;

/// The greatest widths of the words of a notice, a bubble and a wish, in points.
const WIDTHS: (f32, f32, f32) = (600.0, 440.0, 230.0);
const FADE_SECONDS: f32 = 0.5;
const WORDS_SIZE: f32 = 18.0;
const NAME_COLOUR: Color32 = Color32::from_rgb(150, 62, 24);
const LEADING: f32 = 5.0;
/// The length of a bubble's tail, in points.
const TAIL: f32 = 14.0;

/// Returns the size of a plate that holds `lines` one under another.
fn size_of(lines: &[Span]) -> egui::Vec2 {
    let stack = |sum: egui::Vec2, line: &Span| {
        vec2(sum.x.max(line.size().x), sum.y + line.size().y + LEADING)
    };
    lines.iter().fold(vec2(0.0, -LEADING), stack) + 2.0 * PADDING
}

/// Draws `lines` within `area`, all from the same left edge, and hands `beside` the left middle of each.
fn set(canvas: &Painter, area: Rect, lines: &[Span], mut beside: impl FnMut(usize, egui::Pos2)) {
    let mut corner = area.min + PADDING;
    for (index, line) in lines.iter().enumerate() {
        line.draw_at(canvas, Align2::LEFT_TOP, corner);
        beside(index, corner + vec2(0.0, 0.6 * SMALL));
        corner.y += line.size().y + LEADING;
    }
}

/// Draws a notice at the top of the screen, and returns the y of its foot.
fn draw_notice(canvas: &Painter, notice: &Notice) -> f32 {
    let (mut canvas, screen) = (canvas.clone(), canvas.clip_rect());
    canvas.multiply_opacity((notice.seconds_left / FADE_SECONDS).min(1.0));
    let room = WIDTHS.0.min(screen.width() - 4.0 * MARGIN);
    let lines = notice.lines.iter().map(|line| Span::within(&canvas, line, SMALL + 2.0, INK, room));
    let lines: Vec<Span> = [Span::heading(&canvas, &notice.title, LARGE + 2.0, GOLD)]
        .into_iter()
        .chain(lines)
        .collect();
    let area =
        Align2::CENTER_TOP.anchor_size(screen.center_top() + vec2(0.0, MARGIN), size_of(&lines));
    backing(&canvas, area);
    set(&canvas, area, &lines, |_, _| {});
    area.bottom()
}

/// Draws the wishes in the top left of `room`, each with a mark that is filled while it is met. Returns the x of their right edge.
fn draw_wishes(canvas: &Painter, room: Rect, wishes: &[(String, bool)]) -> f32 {
    let line = |(words, is_met): &(String, bool)| {
        Span::within(canvas, words, SMALL - 1.0, if *is_met { GOLD } else { INK }, WIDTHS.2)
    };
    let lines: Vec<Span> = wishes.iter().map(line).collect();
    let area = Rect::from_min_size(room.min, size_of(&lines) + vec2(12.0, 0.0));
    if wishes.is_empty() || area.bottom() > room.bottom() || room.width() < WIDTHS.1 + area.width()
    {
        return room.left();
    }
    backing(canvas, area);
    set(canvas, area.with_min_x(area.left() + 12.0), &lines, |index, at| match wishes[index].1 {
        true => diamond(canvas, at - vec2(14.0, 0.0), 7.0, GOLD),
        false => _ = canvas.circle_stroke(at - vec2(14.0, 0.0), 3.5, (1.2, INK)),
    });
    area.right() + LEADING
}

fn words_of(canvas: &Painter, words: &str, room: f32) -> Span {
    Span::within(canvas, words, WORDS_SIZE, NIGHT, WIDTHS.1.min(room - 2.0 * PADDING.x))
}

/// Draws a bubble as near to its speaker as `room` allows.
fn draw_bubble(canvas: &Painter, room: Rect, bubble: &Bubble, snapshot: &Snapshot) {
    let lines = [
        Span::heading(canvas, &bubble.speaker, SMALL, NAME_COLOUR),
        words_of(canvas, &bubble.words, room.width()),
    ];
    let (size, screen) = (size_of(&lines), canvas.clip_rect());
    let tip = screen.center() + offset_on(screen, &snapshot.camera, bubble.anchor);
    let corner = (tip - vec2(size.x / 2.0, size.y + TAIL)).min(room.max - size).max(room.min);
    let area = Rect::from_min_size(corner, size);
    canvas.rect(area, 14.0, INK, (1.5, BRASS), StrokeKind::Outside);
    let root = pos2(tip.x.min(area.right() - 24.0).max(area.left() + 24.0), area.bottom() - 1.0);
    let point = root + vec2((tip.x - root.x).clamp(-TAIL, TAIL), TAIL);
    canvas.add(Shape::convex_polygon(
        vec![root - vec2(9.0, 0.0), root + vec2(9.0, 0.0), point],
        INK,
        Stroke::NONE,
    ));
    set(canvas, area, &lines, |_, _| {});
}

/// Draws all of these words that `snapshot` has, within `room`.
pub(super) fn draw(canvas: &Painter, mut room: Rect, snapshot: &Snapshot) {
    let voyage = snapshot
        .voyage()
        .filter(|own| own.map.is_none() && own.credits.is_none() && snapshot.board().is_none());
    let (hall, traces) =
        (snapshot.riddle::<HallScene>(), snapshot.home().and_then(|home| home.traces.as_ref()));
    let notice = voyage
        .and_then(|voyage| voyage.notice.as_ref())
        .or(traces.and_then(|traces| traces.notice.as_ref()));
    let bubble = voyage
        .and_then(|voyage| voyage.bubble.as_ref())
        .or(hall.and_then(|hall| hall.bubble.as_ref()));
    // On a low screen there is room for only one of the two.
    if let Some(notice) = notice.filter(|notice| {
        bubble.is_none() || room.height() > 150.0 + 60.0 * notice.lines.len() as f32
    }) {
        room.min.y = draw_notice(canvas, notice) + LEADING;
    }
    if let Some(hall) = hall {
        room.min.x = draw_wishes(canvas, room, &hall.wishes);
    }
    bubble.inspect(|bubble| draw_bubble(canvas, room, bubble, snapshot));
}

#[cfg(test)]
mod tests {
    use fluent_syntax::ast::Entry;

    use super::*;
    use crate::language::{Language, text};

    #[test]
    fn nothing_that_an_islander_says_takes_more_than_two_lines() {
        let (context, mut said) = (crate::ui::style::context(), 0);
        let mut output = context.run_pass(egui::RawInput::default(), |context| {
            let canvas = context.layer_painter(egui::LayerId::background());
            for language in Language::ALL {
                language.make_current();
                let line = words_of(&canvas, &text!("key-talk"), 1000.0).size().y;
                let catalogue = fluent_syntax::parser::parse(language.source()).unwrap();
                let messages = catalogue.body.iter().filter_map(|entry| {
                    if let Entry::Message(own) = entry { Some(own) } else { None }
                });
                for message in messages.filter(|own| {
                    ["islander-", "errand-"].iter().any(|start| own.id.name.starts_with(start))
                }) {
                    for part in message
                        .attributes
                        .iter()
                        .map(|own| own.id.name)
                        .filter(|part| !["note", "done"].contains(part))
                    {
                        let words = text!(
                            format!("{}.{part}", message.id.name),
                            vacant = 3,
                            guest = text!("islander-ptolemy.name")
                        );
                        assert!(words_of(&canvas, &words, 1000.0).size().y < 2.5 * line, "{words}");
                        said += 1;
                    }
                }
            }
        });
        output.textures_delta.clear();
        assert!(said > 300, "{said}");
    }
}
