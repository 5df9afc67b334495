//! A page of a menu: rows that the mouse, the keys and a gamepad all work in the same few steps.

use egui::{Align2, Color32, Context, Painter, Pos2, Rect, Sense, Vec2, pos2, vec2};

use super::style::{BRASS, GOLD, INK, LARGE, MARGIN, SMALL, Span, diamond, label, panel, pointer};
use crate::language::text;

/// The measures of a page. All the lengths in this file are in points.
struct Metrics {
    row_height: f32,
    title_height: f32,
    note_height: f32,
    /// The width of a page that has values.
    wide: f32,
    value_width: f32,
    indent: f32,
    /// The size of the letters, as a share of the usual.
    letters: f32,
}

const USUAL: Metrics = Metrics {
    row_height: 32.0,
    title_height: 52.0,
    note_height: 48.0,
    wide: 500.0,
    value_width: 200.0,
    indent: 30.0,
    letters: 1.0,
};
/// The measures of a page that must leave the picture to be seen.
const COMPACT: Metrics = Metrics {
    row_height: 20.0,
    title_height: 38.0,
    note_height: 56.0,
    wide: 236.0,
    value_width: 124.0,
    indent: 20.0,
    letters: 0.76,
};
const NARROW: f32 = 270.0;
/// The columns of a binding: the message of each one's heading, and its position across the value's area, from −1 to 1.
const COLUMNS: [(&str, f32); 2] = [("column-key", -0.45), ("column-pad", 0.55)];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Step {
    Up,
    Down,
    Left,
    Right,
    Accept,
    Back,
    /// Moves a slider to this share of its length, out of `u16::MAX`.
    Slide(u16),
    /// Adds a letter to the words of a row.
    Type(char),
    /// Takes the last letter from the words of a row.
    Erase,
}

pub(crate) enum Value {
    None,
    /// A value that left and right change.
    Choice(String),
    /// A number that the mouse can drag too, and its share of its range.
    Slider(String, f32),
    Words(String),
    /// Words beside a label that a player has chosen, which is cut to fit.
    Listed(String),
    /// Words that the player types.
    Typed(String),
    /// A key, and a gamepad's button.
    Binding([Option<String>; 2]),
}

pub(crate) struct Row {
    /// The heading of the group that this row begins, if it begins one.
    pub heading: Option<String>,
    pub label: String,
    pub value: Value,
    /// The note that is shown at the foot of the page while this row is chosen.
    pub note: Option<String>,
}

pub(crate) struct Page {
    pub title: String,
    pub rows: Vec<Row>,
    /// The note that is shown for rows that have none of their own.
    pub note: Option<String>,
    pub is_compact: bool,
}

/// Where the player is on a page.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Place {
    pub row: usize,
    first_line: usize,
    /// Whether the title screen has been asked for all of its modes.
    pub(super) has_seen_modes: bool,
}

/// Returns whether the pointer has moved, and the step that the wheel makes.
pub(super) fn mouse(context: &Context) -> (bool, Option<Step>) {
    context.input(|input| {
        let turn = |event: &egui::Event| {
            if let egui::Event::MouseWheel { delta, .. } = event { delta.y } else { 0.0 }
        };
        let wheel: f32 = input.events.iter().map(turn).sum();
        let step = (wheel != 0.0).then_some(if wheel > 0.0 { Step::Up } else { Step::Down });
        (input.pointer.delta() != Vec2::ZERO, step)
    })
}

impl Page {
    /// Returns the page's lines, each as its row's index and whether the line is the heading above that row.
    fn lines(&self) -> Vec<(usize, bool)> {
        let lines = |(index, row): (usize, &Row)| {
            row.heading.is_some().then_some((index, true)).into_iter().chain([(index, false)])
        };
        self.rows.iter().enumerate().flat_map(lines).collect()
    }

    /// Draws the page, moves `place` under the mouse, and returns the step that a click or the wheel makes there.
    pub fn show(&self, context: &Context, place: &mut Place) -> Option<Step> {
        let metrics = if self.is_compact { &COMPACT } else { &USUAL };
        let is_wide = self.rows.iter().any(|row| !matches!(row.value, Value::None));
        let has_notes = self.note.is_some() || self.rows.iter().any(|row| row.note.is_some());
        let (width, foot) = (
            if is_wide { metrics.wide } else { NARROW },
            metrics.note_height * f32::from(has_notes),
        );
        let height = context.content_rect().height() - 3.0 * MARGIN - metrics.title_height - foot;
        let (lines, room) = (self.lines(), (height / metrics.row_height).max(3.0) as usize);
        let top = lines.partition_point(|(row, _)| *row < place.row);
        let end = lines.partition_point(|(row, _)| *row <= place.row);
        place.first_line = place
            .first_line
            .min(lines.len().saturating_sub(room))
            .clamp(end.saturating_sub(room), top);
        let shown = place.first_line..lines.len().min(place.first_line + room);
        let (is_moving, mut step) = mouse(context);
        panel(
            context,
            &self.title,
            Align2::LEFT_CENTER,
            vec2(if self.is_compact { 0.5 } else { 2.0 } * MARGIN, 0.0),
            width,
            |ui| {
                ui.spacing_mut().item_spacing.y = 0.0;
                let (head, _) =
                    ui.allocate_exact_size(vec2(width, metrics.title_height), Sense::hover());
                let canvas = &ui.painter().with_clip_rect(context.content_rect());
                draw_title(canvas, metrics, head, &self.title);
                for &(index, is_heading) in &lines[shown.clone()] {
                    let row = &self.rows[index];
                    let is_slider = matches!(row.value, Value::Slider(..));
                    let sense = if is_slider { Sense::CLICK | Sense::DRAG } else { Sense::CLICK };
                    let (area, response) =
                        ui.allocate_exact_size(vec2(width, metrics.row_height), sense);
                    if let Some(heading) = row.heading.as_ref().filter(|_| is_heading) {
                        let words =
                            Span::heading(canvas, heading, (LARGE - 1.0) * metrics.letters, BRASS);
                        words.draw_at(
                            canvas,
                            Align2::LEFT_BOTTOM,
                            area.left_bottom() + vec2(6.0, 0.0),
                        );
                        for (column, across) in
                            COLUMNS.iter().filter(|_| matches!(row.value, Value::Binding(_)))
                        {
                            label(
                                canvas,
                                value_place(metrics, area, *across) + vec2(0.0, 4.0),
                                Align2::CENTER_CENTER,
                                &text!(column),
                                SMALL - 2.0,
                                BRASS,
                            );
                        }
                        continue;
                    }
                    if response.clicked() || response.dragged() || (response.hovered() && is_moving)
                    {
                        place.row = index;
                    }
                    if let Some(at) = response.interact_pointer_pos().filter(|_| is_slider) {
                        let share = 1.0 - (area.right() - at.x) / metrics.value_width;
                        // A click on a slider's label only chooses its row.
                        if share > -0.1 || response.dragged() {
                            (place.row, step) =
                                (index, Some(Step::Slide((share * f32::from(u16::MAX)) as u16)));
                        }
                    } else if let Some(click) =
                        response.interact_pointer_pos().filter(|_| response.clicked())
                    {
                        let is_on_left = matches!(row.value, Value::Choice(_))
                            && (metrics.value_width / 2.0..metrics.value_width)
                                .contains(&(area.right() - click.x));
                        step = Some(if is_on_left { Step::Left } else { Step::Accept });
                    }
                    draw_row(canvas, metrics, area, row, index == place.row);
                }
                if shown.len() < lines.len() {
                    let at = |line: usize| {
                        head.bottom()
                            + metrics.row_height * (shown.len() * line) as f32 / lines.len() as f32
                    };
                    let across = head.right() + 5.0..=head.right() + 8.0;
                    canvas.rect_filled(
                        Rect::from_x_y_ranges(across, at(shown.start)..=at(shown.end)),
                        2.0,
                        GOLD,
                    );
                }
                let (area, _) = ui.allocate_exact_size(vec2(width, foot), Sense::hover());
                if let Some(note) = self.rows[place.row].note.as_ref().or(self.note.as_ref()) {
                    let words = Span::within(
                        canvas,
                        note,
                        (SMALL - 1.0) * metrics.letters.sqrt(),
                        INK.gamma_multiply(0.85),
                        width - 12.0,
                    );
                    words.draw_at(canvas, Align2::LEFT_BOTTOM, area.left_bottom() + vec2(6.0, 0.0));
                }
            },
        );
        step
    }
}

fn draw_title(canvas: &Painter, metrics: &Metrics, area: Rect, title: &str) {
    let words = Span::heading(canvas, title, 30.0 * metrics.letters.powi(2), GOLD);
    words.draw_at(canvas, Align2::CENTER_CENTER, area.center() - vec2(0.0, 8.0));
    let line = area.bottom() - 9.0;
    canvas.hline(area.x_range().shrink(metrics.indent), line, (1.0, BRASS));
    diamond(canvas, pos2(area.center().x, line), 3.5, GOLD);
}

fn value_place(metrics: &Metrics, row: Rect, across: f32) -> Pos2 {
    pos2(row.right() + (across - 1.0) * metrics.value_width / 2.0, row.center().y)
}

fn draw_row(canvas: &Painter, metrics: &Metrics, area: Rect, row: &Row, is_chosen: bool) {
    if is_chosen {
        canvas.rect_filled(area, 3.0, Color32::from_white_alpha(18));
        pointer(canvas, area.left_center() + vec2(metrics.indent / 2.0 - 1.0, 0.0), GOLD);
    }
    let ink = if is_chosen { GOLD } else { INK };
    let (left, size) =
        (area.left_center() + vec2(metrics.indent, 0.0), (LARGE - 2.0) * metrics.letters);
    let words = match &row.value {
        Value::Listed(words) => {
            let room =
                area.width() - metrics.indent - metrics.value_width * f32::from(!words.is_empty());
            Span::cut(canvas, &row.label, size, ink, room)
        }
        _ => Span::words(canvas, &row.label, size, ink),
    };
    words.draw_at(canvas, Align2::LEFT_CENTER, left);
    let at = |across: f32| value_place(metrics, area, across);
    let write = |across: f32, text: &str, size: f32| {
        label(canvas, at(across), Align2::CENTER_CENTER, text, size * metrics.letters, ink)
    };
    match &row.value {
        Value::None => {}
        Value::Words(words) => write(0.0, words, SMALL + 1.0),
        Value::Listed(words) => Span::cut(canvas, words, SMALL, ink, metrics.value_width - 8.0)
            .draw_at(canvas, Align2::RIGHT_CENTER, at(1.0) - vec2(8.0, 0.0)),
        Value::Typed(words) => {
            let field = area.with_min_x(at(-2.4).x).shrink2(vec2(0.0, 2.5));
            canvas.rect_filled(field, 3.0, Color32::from_black_alpha(90));
            let caret = if is_chosen { "|" } else { "" };
            let words =
                Span::within(canvas, &format!("{words}{caret}"), SMALL + 1.0, ink, f32::INFINITY);
            // The end of the words stays in sight.
            let left = (field.left() + 6.0).min(field.right() - 6.0 - words.size().x);
            words.draw(&canvas.with_clip_rect(field), pos2(left, field.center().y));
        }
        Value::Slider(number, share) => {
            let track = area.with_min_x(at(-1.0).x).shrink2(vec2(0.0, 2.5));
            canvas.rect_filled(track, 3.0, Color32::from_black_alpha(90));
            canvas.rect_filled(
                track.with_max_x(at(2.0 * share - 1.0).x),
                3.0,
                BRASS.gamma_multiply(0.38),
            );
            write(0.0, number, SMALL + 1.0);
        }
        Value::Choice(choice) => {
            write(0.0, &format!("{choice:.20}"), SMALL + 1.0);
            write(-0.88, "‹", LARGE + 2.0);
            write(0.88, "›", LARGE + 2.0);
        }
        Value::Binding(names) => {
            for (name, (_, across)) in names.iter().zip(COLUMNS) {
                let caps = name.iter().map(|name| Span::key(canvas, name));
                caps.for_each(|cap| cap.draw_at(canvas, Align2::CENTER_CENTER, at(across)));
            }
        }
    }
}
