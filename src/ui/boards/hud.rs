//! What is shown over a board in play. It keeps to the edges, and explains no rule.

use egui::{Align2, Color32, Pos2, Shape, Stroke, vec2};

use super::widgets::{self, Widgets};
use crate::game::board_mode::scene::{Award, BoardScene, Moment, Pose, Status};
use crate::game::board_mode::site::{Site, place_of};
use crate::game::camera::Camera;
use crate::game::input::BoardCommand::{Accept, Hint, Restart, ToggleBook, Undo, WalkTo};
use crate::geometry::math;
use crate::language::text;
use crate::ui::pointers::offset_on;
use crate::ui::style::{GOLD, INK, LARGE, SMALL, Span, plate};

/// The margin to the screen's edge, in points.
const EDGE: f32 = 12.0;
/// The width of screen, in points, from which there is room for a plate between the two top corners.
const ROOMY: f32 = 880.0;

/// Draws the plates and buttons round a board. A board that is not `in_book` stands in a court.
pub(super) fn draw(widgets: &mut Widgets, scene: &BoardScene, camera: &Camera, in_book: bool) {
    let (canvas, status) = (widgets.canvas, &scene.status);
    let screen = canvas.clip_rect().shrink(EDGE);
    let words = |text: &str, size: f32, colour: Color32| Span::words(canvas, text, size, colour);
    let names = [
        vec![words(&status.heading, SMALL - 2.0, GOLD)],
        vec![Span::heading(canvas, &status.title, LARGE, INK)],
    ];
    let names = plate(canvas, Align2::LEFT_TOP, screen.left_top(), &names);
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
        ("Space", text!(if in_book { "key-next" } else { "key-go-on" }), Some(Accept))
    } else {
        ("W A S D", text!("key-move"), None)
    };
    let buttons = [
        first,
        ("Z", text!("key-undo"), Some(Undo)),
        ("R", text!("key-restart"), Some(Restart)),
        ("H", text!("key-hint"), Some(Hint)),
        ("Q", text!(if in_book { "key-book" } else { "key-leave" }), Some(ToggleBook)),
    ];
    widgets.buttons(Align2::CENTER_BOTTOM, screen.center_bottom(), &buttons);
    if !status.message.is_empty() {
        plate(canvas, Align2::CENTER_TOP, top, &[vec![words(&status.message, LARGE - 2.0, INK)]]);
    } else if is_solved {
        draw_verdict(widgets, status, top);
    } else if scene.hint.is_some() {
        widgets.buttons(Align2::CENTER_TOP, top, &[("H", text!("key-hint-again"), Some(Hint))]);
    }
    if !is_solved {
        point_at_cell(widgets, &scene.diorama.moment, scene.site(), camera);
    }
}

fn draw_verdict(widgets: &Widgets, status: &Status, top: Pos2) {
    let (text, award) = match status.fewest_moves == Some(status.moves) {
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
    site: Site,
    camera: &Camera,
) -> Option<()> {
    let screen = widgets.canvas.clip_rect();
    let offset = (widgets.pointer? - screen.center()) * (camera.field_of_view / 2.0).tan() * 2.0
        / screen.height();
    let direction = camera.point_at(math::vec2(offset.x, -offset.y)) - camera.position;
    let [x, y] = site.cell_under(camera.position, direction)?;
    let cell = board.cell(x, y)?;
    widgets.sense(screen, WalkTo { x, y });
    if widgets.is_pointer_idle {
        return None;
    }
    let corner = |(x, z): (f32, f32)| {
        screen.center()
            + offset_on(screen, camera, site.point(place_of(cell) + math::vec2(x, z) * 0.45, 0.02))
    };
    let outline = [(-1.0, -1.0), (1.0, -1.0), (1.0, 1.0), (-1.0, 1.0)].map(corner);
    let stroke = Stroke::new(2.0, INK.gamma_multiply(0.8));
    if board.walk_to(state, cell).is_some() {
        widgets.canvas.add(Shape::closed_line(outline.into(), stroke));
    } else {
        let closed = [&outline[..], &outline[..1]].concat();
        widgets.canvas.extend(Shape::dashed_line(
            &closed,
            Stroke { width: 1.2, ..stroke },
            4.0,
            8.0,
        ));
    }
    Some(())
}
