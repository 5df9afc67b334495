//! Buttons and awards, and the pointer that works them.

use std::collections::BTreeMap;
use std::f32::consts::PI;

use egui::{Align2, Color32, Context, Mesh, Painter, Pos2, Rect, Shape, Stroke, Vec2, pos2, vec2};

use crate::game::board_mode::scene::Award;
use crate::game::input::BoardCommand;
use crate::ui::style::{GOLD, INK, ROUNDING, SMALL, Span, backing, plate};

const IDLE_SECONDS: f32 = 3.0;

/// A button: the names of its default keys with spaces between them, its label, and the command that a click gives.
pub(in crate::ui) type Button<'a> = (&'a str, String, Option<BoardCommand>);

pub(in crate::ui) struct Widgets<'a> {
    pub canvas: &'a Painter,
    /// The pointer's position, or `None` once something drawn earlier has taken the pointer.
    pub pointer: Option<Pos2>,
    pub has_pointer_moved: bool,
    /// Whether the player has left the mouse alone for a while.
    pub is_pointer_idle: bool,
    pub is_clicked: bool,
    /// Whether the left button is down, and whether the right one is, or has just gone down.
    pub buttons_down: [bool; 2],
    pub command: Option<BoardCommand>,
    key_names: &'a BTreeMap<String, String>,
}

impl<'a> Widgets<'a> {
    pub fn new(
        context: &Context,
        canvas: &'a Painter,
        key_names: &'a BTreeMap<String, String>,
    ) -> Self {
        context.input(|input| Self {
            canvas,
            pointer: input.pointer.latest_pos(),
            has_pointer_moved: input.pointer.delta() != Vec2::ZERO,
            is_pointer_idle: input
                .pointer
                .time_since_last_movement()
                .min(input.pointer.time_since_last_click())
                > IDLE_SECONDS,
            is_clicked: input.pointer.primary_pressed(),
            buttons_down: [
                input.pointer.primary_down(),
                input.pointer.secondary_down() || input.pointer.secondary_pressed(),
            ],
            command: None,
            key_names,
        })
    }

    /// Says whether the pointer is over `area`, where a click asks for `command`.
    pub fn sense(&mut self, area: Rect, command: BoardCommand) -> bool {
        let is_over = self.pointer.take_if(|at| area.contains(*at)).is_some();
        if is_over && self.is_clicked {
            self.command = Some(command);
        }
        is_over
    }

    fn spans(&self, (keys, effect, _): &Button) -> Vec<Span> {
        let mut spans = Span::keys(self.canvas, keys, self.key_names);
        spans.push(Span::words(self.canvas, &format!(" {effect}"), SMALL, INK));
        spans
    }

    /// Draws a row of buttons, with its middle or its end at `at`, and returns its area. A row that is too wide for
    /// the screen goes on above.
    pub fn buttons(&mut self, anchor: Align2, at: Pos2, buttons: &[Button]) -> Rect {
        const GAP: f32 = 6.0;
        let mut unseen = self.canvas.clone();
        unseen.set_invisible();
        let width =
            |button: &Button| plate(&unseen, anchor, at, &[self.spans(button)]).width() + GAP;
        let widths: Vec<f32> = buttons.iter().map(width).collect();
        let screen = self.canvas.clip_rect().shrink(GAP);
        let fits = |count: &usize| widths[..*count].iter().sum::<f32>() <= screen.width();
        let (row, rest) =
            buttons.split_at((2..=buttons.len()).rfind(fits).unwrap_or(buttons.len().min(1)));
        let size = vec2(widths[..row.len()].iter().sum::<f32>() - GAP, 0.0);
        let mut left =
            anchor.anchor_size(at, size).left().min(screen.right() - size.x).max(screen.left());
        let mut whole = Rect::NOTHING;
        for button in row {
            let corner = Align2([egui::Align::Min, anchor.y()]);
            let area = plate(self.canvas, corner, pos2(left, at.y), &[self.spans(button)]);
            if button.2.is_some_and(|command| self.sense(area, command)) {
                self.canvas.rect_stroke(area, ROUNDING, (1.5, GOLD), egui::StrokeKind::Inside);
            }
            (left, whole) = (area.right() + GAP, whole.union(area));
        }
        if rest.is_empty() {
            whole
        } else {
            whole.union(self.buttons(anchor, pos2(at.x, whole.top() - GAP), rest))
        }
    }

    /// Draws small buttons one under another, from `corner` down.
    pub fn links(&mut self, mut corner: Pos2, buttons: &[Button]) {
        for button in buttons {
            let spans = self.spans(button);
            let area = Rect::from_min_size(
                corner,
                vec2(spans.iter().map(|span| span.size().x).sum::<f32>() + 14.0, 28.0),
            );
            backing(self.canvas, area);
            spans.iter().fold(area.left() + 5.0, |left, span| {
                span.draw(self.canvas, pos2(left, area.center().y - 1.0));
                left + span.size().x
            });
            if button.2.is_some_and(|command| self.sense(area, command)) {
                self.canvas.rect_stroke(area, ROUNDING, (1.5, GOLD), egui::StrokeKind::Inside);
            }
            corner.y = area.bottom() + 4.0;
        }
    }
}

pub(in crate::ui) fn star(
    canvas: &Painter,
    centre: Pos2,
    radius: f32,
    fill: Color32,
    edge: Color32,
) {
    let corner = |index: u32| {
        centre
            + Vec2::angled(PI * (index as f32 / 5.0 - 0.5))
                * radius
                * [1.0, 0.47][index as usize % 2]
    };
    let mut mesh = Mesh::default();
    (0..10).map(corner).chain([centre]).for_each(|at| mesh.colored_vertex(at, fill));
    (0..10).for_each(|index| mesh.add_triangle(10, index, (index + 1) % 10));
    canvas.add(mesh);
    canvas.add(Shape::closed_line((0..10).map(corner).collect(), Stroke::new(1.4, edge)));
}

pub(in crate::ui) fn award(canvas: &Painter, centre: Pos2, radius: f32, award: Award) {
    match award {
        Award::None => {}
        Award::Star => star(
            canvas,
            centre,
            radius * 1.25,
            Color32::from_rgb(255, 200, 50),
            Color32::from_rgb(120, 72, 10),
        ),
        Award::Solved => {
            canvas.circle(centre, radius, Color32::from_rgb(36, 128, 92), (1.4, INK));
            let tick = [vec2(-0.5, 0.0), vec2(-0.12, 0.4), vec2(0.5, -0.35)];
            canvas.line(tick.map(|at| centre + at * radius).into(), (2.0, INK));
        }
    }
}
