//! What is shown over a board in play. It keeps to the edges, and explains no rule.

use egui::{Align2, Color32, Painter, Pos2, Rect, Shape, Stroke, vec2};

use super::cells::Cells;
use super::widgets::{self, Widgets};
use crate::game::board_mode::scene::{Award, BoardScene, Moment, Pose, Status};
use crate::game::board_mode::site::place_of;

use crate::game::input::BoardCommand::{
    Accept, CopyCode, Edit, Hint, Redo, Restart, ToggleBook, ToggleView, Undo, WalkTo, Watch,
};

use crate::language::text;

use crate::ui::style::{GOLD, INK, LARGE, SMALL, Span, plate};

/// The margin to the screen's edge, in points.
pub(super) const EDGE: f32 = 12.0;
/// The width of screen, in points, from which there is room for a plate between the two top corners.
const ROOMY: f32 = 880.0;

/// Draws the plate with a board's heading and title, and returns its area.
pub(super) fn draw_names(canvas: &Painter, status: &Status) -> Rect {
    let names = [
        vec![Span::words(canvas, &status.heading, SMALL - 2.0, GOLD)],
        vec![Span::heading(canvas, &status.title, LARGE, INK)],
    ];
    plate(canvas, Align2::LEFT_TOP, canvas.clip_rect().shrink(EDGE).left_top(), &names)
}

/// Draws the plates and buttons round a board. A board that is not `in_book` stands in a court.
pub(super) fn draw(widgets: &mut Widgets, scene: &BoardScene, cells: &Cells, in_book: bool) {
    let (canvas, status) = (widgets.canvas, &scene.status);
    let screen = canvas.clip_rect().shrink(EDGE);
    let words = |text: &str, size: f32, colour: Color32| Span::words(canvas, text, size, colour);
    let names = draw_names(canvas, status);
    // On a narrow screen there is no room between the two corners.
    let top = screen.center_top()
        + vec2(0.0, if screen.width() < ROOMY { names.height() + 6.0 } else { 0.0 });
    let mut figures = vec![vec![words(&text!("moves", moves = status.moves), LARGE, INK)]];
    figures.extend(
        status
            .fewest_moves
            .map(|fewest| vec![words(&text!("star-for", moves = fewest), SMALL - 2.0, GOLD)]),
    );
    plate(canvas, Align2::RIGHT_TOP, screen.right_top(), &figures);

    let is_solved = scene.diorama.pilot.pose == Pose::Cheer;
    let first = if is_solved {
        (
            "Space",
            text!(if in_book && !status.is_trial { "key-next" } else { "key-go-on" }),
            Some(Accept),
        )
    } else {
        ("W A S D", text!("key-move"), None)
    };
    let buttons = [
        first,
        ("Z", text!("key-undo"), Some(Undo)),
        ("Y", text!("key-redo"), Some(Redo)),
        ("R", text!("key-restart"), Some(Restart)),
        ("H", text!("key-hint"), Some(Hint)),
        (
            "Q",
            text!(if status.is_trial {
                "key-edit"
            } else if in_book {
                "key-book"
            } else {
                "key-leave"
            }),
            Some(ToggleBook),
        ),
    ];
    widgets.buttons(Align2::CENTER_BOTTOM, screen.center_bottom(), &buttons);
    let links = [
        (true, ("V", text!("key-from-above"), Some(ToggleView))),
        (status.can_watch, ("F", text!("key-watch-best"), Some(Watch))),
        (in_book && !status.is_trial, ("E", text!("key-edit"), Some(Edit))),
        (in_book, ("Ctrl+C", text!("key-copy-code"), Some(CopyCode))),
    ];
    let links: Vec<_> =
        links.into_iter().filter_map(|(is_shown, link)| is_shown.then_some(link)).collect();
    // On a narrow screen they would cover the board.
    if screen.width() >= ROOMY {
        widgets.links(names.left_bottom() + vec2(0.0, 8.0), &links);
    }
    if !status.message.is_empty() {
        plate(canvas, Align2::CENTER_TOP, top, &[vec![words(&status.message, LARGE - 2.0, INK)]]);
    } else if is_solved {
        draw_verdict(widgets, status, top);
    } else if scene.hint.is_some() {
        widgets.buttons(Align2::CENTER_TOP, top, &[("H", text!("key-hint-again"), Some(Hint))]);
    }
    if !is_solved {
        point_at_cell(widgets, &scene.diorama.moment, cells);
    }
}

fn draw_verdict(widgets: &Widgets, status: &Status, top: Pos2) {
    let (text, award) = match status.fewest_moves == Some(status.moves) {
        true if status.is_hinted => (text!("solved-with-hint"), Award::Solved),
        true => (text!("solved-in-fewest"), Award::Star),
        false => (text!("solved-in", moves = status.moves), Award::Solved),
    };
    let words = Span::words(widgets.canvas, &format!("       {text}"), LARGE + 4.0, GOLD);
    let area = plate(widgets.canvas, Align2::CENTER_TOP, top, &[vec![words]]);
    widgets::award(widgets.canvas, area.left_center() + vec2(28.0, 0.0), 12.0, award);
}

/// Outlines the cell under the pointer: with a solid line if a click would lead there, and otherwise dashed.
fn point_at_cell(
    widgets: &mut Widgets,
    Moment { board, state, .. }: &Moment,
    cells: &Cells,
) -> Option<()> {
    let [x, y] = cells.under(widgets.pointer?)?;
    let cell = board.cell(x, y)?;
    widgets.sense(cells.screen, WalkTo { x, y });
    let (outline, stroke) =
        (cells.outline(place_of(cell)), Stroke::new(2.0, INK.gamma_multiply(0.8)));
    match board.walk_to(state, cell) {
        _ if widgets.is_pointer_idle => {}
        Some(_) => _ = widgets.canvas.add(Shape::line(outline.into(), stroke)),
        None => widgets.canvas.extend(Shape::dashed_line(
            &outline,
            Stroke { width: 1.2, ..stroke },
            4.0,
            8.0,
        )),
    }
    Some(())
}
