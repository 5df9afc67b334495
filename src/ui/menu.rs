//! A page of a menu: rows that the mouse, the keys and a gamepad all work in the same few steps.

use egui::{Align2, Color32, Context, Painter, Pos2, Rect, Sense, Vec2, pos2, vec2};

use super::style::{BRASS, GOLD, INK, LARGE, MARGIN, SMALL, Span, diamond, label, panel, pointer};
use crate::language::text;

/// The height of a row. All the lengths in this file are in points.
const ROW_HEIGHT: f32 = 32.0;
const TITLE_HEIGHT: f32 = 52.0;
const NOTE_HEIGHT: f32 = 48.0;
const NARROW: f32 = 270.0;
const WIDE: f32 = 500.0;
const VALUE_WIDTH: f32 = 200.0;
const INDENT: f32 = 30.0;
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
}

pub(crate) enum Value {
    None,
    /// A value that left and right change.
    Choice(String),
    Words(String),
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
        let is_wide = self.rows.iter().any(|row| !matches!(row.value, Value::None));
        let has_notes = self.note.is_some() || self.rows.iter().any(|row| row.note.is_some());
        let (width, foot) =
            (if is_wide { WIDE } else { NARROW }, NOTE_HEIGHT * f32::from(has_notes));
        let height = context.content_rect().height() - 3.0 * MARGIN - TITLE_HEIGHT - foot;
        let (lines, room) = (self.lines(), (height / ROW_HEIGHT).max(3.0) as usize);
        let top = lines.partition_point(|(row, _)| *row < place.row);
        let end = lines.partition_point(|(row, _)| *row <= place.row);
        place.first_line = place
            .first_line
            .min(lines.len().saturating_sub(room))
            .clamp(end.saturating_sub(room), top);
        let shown = place.first_line..lines.len().min(place.first_line + room);
        let (is_moving, mut step) = mouse(context);
        panel(context, &self.title, Align2::LEFT_CENTER, vec2(2.0 * MARGIN, 0.0), width, |ui| {
            ui.spacing_mut().item_spacing.y = 0.0;
            let (head, _) = ui.allocate_exact_size(vec2(width, TITLE_HEIGHT), Sense::hover());
            let canvas = &ui.painter().with_clip_rect(context.content_rect());
            draw_title(canvas, head, &self.title);
            for &(index, is_heading) in &lines[shown.clone()] {
                let (area, response) =
                    ui.allocate_exact_size(vec2(width, ROW_HEIGHT), Sense::CLICK);
                let row = &self.rows[index];
                if let Some(heading) = row.heading.as_ref().filter(|_| is_heading) {
                    let words = Span::heading(canvas, heading, LARGE - 1.0, BRASS);
                    words.draw_at(canvas, Align2::LEFT_BOTTOM, area.left_bottom() + vec2(6.0, 0.0));
                    for (column, across) in
                        COLUMNS.iter().filter(|_| matches!(row.value, Value::Binding(_)))
                    {
                        label(
                            canvas,
                            value_place(area, *across) + vec2(0.0, 4.0),
                            Align2::CENTER_CENTER,
                            &text!(column),
                            SMALL - 2.0,
                            BRASS,
                        );
                    }
                    continue;
                }
                if response.clicked() || (response.hovered() && is_moving) {
                    place.row = index;
                }
                if let Some(click) = response.interact_pointer_pos().filter(|_| response.clicked())
                {
                    let is_on_left = matches!(row.value, Value::Choice(_))
                        && (VALUE_WIDTH / 2.0..VALUE_WIDTH).contains(&(area.right() - click.x));
                    step = Some(if is_on_left { Step::Left } else { Step::Accept });
                }
                draw_row(canvas, area, row, index == place.row);
            }
            if shown.len() < lines.len() {
                let at = |line: usize| {
                    head.bottom() + ROW_HEIGHT * (shown.len() * line) as f32 / lines.len() as f32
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
                let words =
                    Span::within(canvas, note, SMALL - 1.0, INK.gamma_multiply(0.85), width - 12.0);
                words.draw_at(canvas, Align2::LEFT_BOTTOM, area.left_bottom() + vec2(6.0, 0.0));
            }
        });
        step
    }
}

fn draw_title(canvas: &Painter, area: Rect, title: &str) {
    let words = Span::heading(canvas, title, 30.0, GOLD);
    words.draw_at(canvas, Align2::CENTER_CENTER, area.center() - vec2(0.0, 8.0));
    let line = area.bottom() - 9.0;
    canvas.hline(area.x_range().shrink(INDENT), line, (1.0, BRASS));
    diamond(canvas, pos2(area.center().x, line), 3.5, GOLD);
}

fn value_place(row: Rect, across: f32) -> Pos2 {
    pos2(row.right() + (across - 1.0) * VALUE_WIDTH / 2.0, row.center().y)
}

fn draw_row(canvas: &Painter, area: Rect, row: &Row, is_chosen: bool) {
    if is_chosen {
        canvas.rect_filled(area, 3.0, Color32::from_white_alpha(18));
        pointer(canvas, area.left_center() + vec2(14.0, 0.0), GOLD);
    }
    let ink = if is_chosen { GOLD } else { INK };
    label(
        canvas,
        area.left_center() + vec2(INDENT, 0.0),
        Align2::LEFT_CENTER,
        &row.label,
        LARGE - 2.0,
        ink,
    );
    let at = |across: f32| value_place(area, across);
    let write = |across: f32, text: &str, size: f32| {
        label(canvas, at(across), Align2::CENTER_CENTER, text, size, ink)
    };
    match &row.value {
        Value::None => {}
        Value::Words(words) => write(0.0, words, SMALL + 1.0),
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
