//! A page of a menu: rows that the mouse, the keys and a gamepad all work in the same few steps.

use egui::{Align2, Color32, Context, Rect, Sense, Vec2, pos2, vec2};

use super::style::{GOLD, HUGE, INK, LARGE, MARGIN, ROUNDING, SMALL, label, panel};

/// Points.
const ROW_HEIGHT: f32 = 33.0;
const NARROW: f32 = 270.0;
const WIDE: f32 = 480.0;
const VALUE_WIDTH: f32 = 200.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Step {
    Up,
    Down,
    Left,
    Right,
    Accept,
    Back,
}

pub(crate) struct Row {
    pub label: String,
    pub value: Option<String>,
    /// Whether left and right change the value.
    pub has_arrows: bool,
}

pub(crate) struct Page<'a> {
    pub title: &'a str,
    pub rows: Vec<Row>,
    pub note: String,
}

/// Where the player is on a page.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Place {
    pub row: usize,
    first_shown: usize,
}

impl Page<'_> {
    /// Moves `place` under the mouse, and returns the step that a click or the wheel makes there.
    pub fn show(&self, context: &Context, place: &mut Place) -> Option<Step> {
        let width = if self.rows.iter().any(|row| row.value.is_some()) { WIDE } else { NARROW };
        let room =
            ((context.content_rect().height() - 9.0 * MARGIN) / ROW_HEIGHT).max(3.0) as usize;
        place.first_shown =
            place.first_shown.clamp((place.row + 1).saturating_sub(room), place.row);
        let shown = place.first_shown..self.rows.len().min(place.first_shown + room);
        let (is_moving, wheel) = context.input(|input| {
            let turn = |event: &egui::Event| {
                if let egui::Event::MouseWheel { delta, .. } = event { delta.y } else { 0.0 }
            };
            (input.pointer.delta() != Vec2::ZERO, input.events.iter().map(turn).sum::<f32>())
        });
        let mut step = (wheel != 0.0).then_some(if wheel > 0.0 { Step::Up } else { Step::Down });
        panel(context, self.title, Align2::LEFT_CENTER, vec2(2.0 * MARGIN, 0.0), width, |ui| {
            ui.spacing_mut().item_spacing.y = 0.0;
            let (head, _) = ui.allocate_exact_size(vec2(width, HUGE + 16.0), Sense::hover());
            let canvas = ui.painter().with_clip_rect(context.content_rect());
            label(
                &canvas,
                head.left_top() + vec2(10.0, 0.0),
                Align2::LEFT_TOP,
                self.title,
                HUGE,
                GOLD,
            );
            for (index, row) in self.rows.iter().enumerate().take(shown.end).skip(shown.start) {
                let (area, response) =
                    ui.allocate_exact_size(vec2(width, ROW_HEIGHT), Sense::CLICK);
                if response.clicked() || (response.hovered() && is_moving) {
                    place.row = index;
                }
                let middle = area.right() - VALUE_WIDTH / 2.0;
                if let Some(click) = response.interact_pointer_pos().filter(|_| response.clicked())
                {
                    let on_left =
                        row.has_arrows && (middle - VALUE_WIDTH / 2.0..middle).contains(&click.x);
                    step = Some(if on_left { Step::Left } else { Step::Accept });
                }
                draw_row(&canvas, area, row, index == place.row);
            }
            if shown.len() < self.rows.len() {
                let at = |row: usize| {
                    head.bottom() + ROW_HEIGHT * (shown.len() * row) as f32 / self.rows.len() as f32
                };
                canvas.rect_filled(
                    Rect::from_x_y_ranges(
                        head.right() + 6.0..=head.right() + 9.0,
                        at(shown.start)..=at(shown.end),
                    ),
                    2.0,
                    GOLD,
                );
            }
            if !self.note.is_empty() {
                ui.add_space(10.0);
                ui.label(&self.note);
            }
        });
        step
    }
}

fn draw_row(canvas: &egui::Painter, area: Rect, row: &Row, is_chosen: bool) {
    if is_chosen {
        canvas.rect_filled(area, ROUNDING / 1.5, Color32::from_white_alpha(30));
        canvas.rect_filled(area.with_max_x(area.left() + 3.0).shrink2(vec2(0.0, 7.0)), 2.0, GOLD);
    }
    let ink = if is_chosen { GOLD } else { INK };
    label(
        canvas,
        area.left_center() + vec2(12.0, 0.0),
        Align2::LEFT_CENTER,
        &row.label,
        LARGE - 2.0,
        ink,
    );
    let middle = pos2(area.right() - VALUE_WIDTH / 2.0, area.center().y);
    row.value.iter().for_each(|value| {
        label(canvas, middle, Align2::CENTER_CENTER, &format!("{value:.24}"), SMALL + 1.0, ink)
    });
    for (arrow, side) in [("‹", -1.0), ("›", 1.0)].into_iter().filter(|_| row.has_arrows) {
        label(
            canvas,
            middle + vec2(side * (VALUE_WIDTH / 2.0 - 12.0), -1.0),
            Align2::CENTER_CENTER,
            arrow,
            LARGE + 2.0,
            ink,
        );
    }
}
