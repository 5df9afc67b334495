//! The editor's interface: its tools, the solver's verdict, the cursor, and the marks on idle pieces.

use egui::{Align2, Color32, Rect, Shape, Stroke, StrokeKind, pos2, vec2};

use super::cells::Cells;
use super::hud::{EDGE, draw_names};
use super::picture::Sketch;
use super::widgets::Widgets;
use crate::boards::Board;
use crate::game::board_mode::scene::{BoardScene, EditorScene};
use crate::game::input::BoardCommand::{
    Accept, Erase, Hint, Open, PointAt, Redo, Restart, ToggleBook, ToggleView, Undo, WalkTo,
};
use crate::geometry::math::{self, Vec2};
use crate::language::text;
use crate::ui::style::{GOLD, INK, NIGHT, ROUNDING, SMALL, Span, backing, label, plate};

/// The width of the panel of tools, and the height of a row of brushes and of any other row, in points.
const PANEL_WIDTH: f32 = 236.0;
const ROW_HEIGHTS: (f32, f32) = (45.0, 34.0);
const IDLE_COLOUR: Color32 = Color32::from_rgb(255, 120, 220);
/// How far the plaque of a lamp is from the middle of its line's first cell, in cells.
const LAMP_DISTANCE: f32 = 1.4;

fn place_of(cell: [i32; 2]) -> Vec2 {
    cell.map(|axis| if axis < 0 { -LAMP_DISTANCE } else { axis as f32 }).into()
}

/// Draws the tools in the right of `room`. They shrink if it is too low for them.
fn draw_tools(widgets: &mut Widgets, editor: &EditorScene, board: &Board, room: Rect) {
    let (canvas, height_of) =
        (
            widgets.canvas,
            |has_brushes: bool| if has_brushes { ROW_HEIGHTS.0 } else { ROW_HEIGHTS.1 },
        );
    let height = ROW_HEIGHTS.1
        + editor
            .tools
            .iter()
            .map(|row| height_of(row.iter().any(|tool| tool.brush.is_some())))
            .sum::<f32>();
    let scale = (room.height() / (height + 12.0)).clamp(0.1, 1.0);
    let panel =
        Align2::RIGHT_TOP.anchor_size(room.right_top(), vec2(PANEL_WIDTH, height + 12.0) * scale);
    backing(canvas, panel);
    let (inner, across) = (panel.shrink(6.0 * scale), editor.tools.first().map_or(1, Vec::len));
    let (mut top, mut named) = (inner.top() + ROW_HEIGHTS.1 * scale, None);
    for (row, tools) in editor.tools.iter().enumerate() {
        let has_brushes = tools.iter().any(|tool| tool.brush.is_some());
        let size = vec2(
            inner.width() / if has_brushes { across } else { tools.len() } as f32,
            height_of(has_brushes) * scale,
        );
        for (column, tool) in tools.iter().enumerate() {
            let area = Rect::from_min_size(pos2(inner.left() + size.x * column as f32, top), size)
                .shrink(2.0 * scale);
            let is_chosen = widgets.sense(area, Open { page: row, card: column })
                || editor.focus == Some([row, column]);
            canvas.rect_filled(
                area,
                ROUNDING,
                if tool.is_on { GOLD } else { Color32::from_white_alpha(28) },
            );
            match tool.brush {
                Some(symbol) => Sketch { canvas, side: area.height() * 0.86 }.symbol(
                    area.center(),
                    symbol,
                    board,
                ),
                None => label(
                    canvas,
                    area.center(),
                    Align2::CENTER_CENTER,
                    &tool.label,
                    (SMALL - 1.0) * scale,
                    if tool.is_on { NIGHT } else { INK },
                ),
            }
            if is_chosen {
                canvas.rect_stroke(area, ROUNDING, (2.5, INK), StrokeKind::Outside);
            }
            if tool.brush.is_some() && (is_chosen || tool.is_on && named.is_none()) {
                named = Some(&tool.label);
            }
        }
        top += size.y;
    }
    let heading = inner.center_top() + vec2(0.0, ROW_HEIGHTS.1 * scale / 2.0);
    named.inspect(|name| {
        label(canvas, heading, Align2::CENTER_CENTER, name, (SMALL + 1.0) * scale, GOLD)
    });
    widgets.pointer.take_if(|at| panel.contains(*at));
}

fn draw_marks(widgets: &Widgets, editor: &EditorScene, board: &Board, cells: &Cells) {
    let canvas = widgets.canvas;
    let lamps = (0..board.width() as i32)
        .map(|x| [x, -1])
        .chain((0..board.height() as i32).map(|y| [-1, y]));
    for lamp in lamps.filter(|_| board.kind().theme().has_lamps) {
        canvas.circle_stroke(
            cells.point(place_of(lamp), 0.34),
            9.0,
            (2.0, NIGHT.gamma_multiply(0.7)),
        );
    }
    for place in editor.idle.iter().copied().map(place_of) {
        canvas.extend(Shape::dashed_line(
            &cells.outline(place),
            Stroke::new(3.0, IDLE_COLOUR),
            7.0,
            5.0,
        ));
        let badge = cells.point(place + math::vec2(0.3, -0.3), 0.4);
        canvas.circle_filled(badge, 10.0, IDLE_COLOUR);
        canvas.line(
            [(-4.0, -4.0), (4.0, -4.0), (-4.0, 4.0), (4.0, 4.0)]
                .map(|(x, y)| badge + vec2(x, y))
                .into(),
            (2.0, NIGHT),
        );
    }
    if editor.focus.is_none() {
        for stroke in [Stroke::new(5.5, NIGHT), Stroke::new(3.0, INK)] {
            canvas.add(Shape::line(cells.outline(place_of(editor.cursor)).into(), stroke));
        }
    }
}

/// A click paints the cell under the pointer, and so does a drag that comes to another cell. The right button clears.
fn follow_pointer(
    widgets: &mut Widgets,
    editor: &EditorScene,
    board: &Board,
    cells: &Cells,
) -> Option<()> {
    let [x, y] = cells.under(widgets.pointer?)?;
    let is_lamp = |along: i32, across: i32| {
        board.kind().theme().has_lamps && (-2..0).contains(&along) && across >= 0
    };
    let is_in_reach = board.cell(x.max(0), y.max(0)).is_some()
        && (x.min(y) >= 0 || is_lamp(x, y) || is_lamp(y, x));
    let ([x, y], [is_painting, is_erasing]) = ([x.max(-1), y.max(-1)], widgets.buttons_down);
    let is_elsewhere = widgets.has_pointer_moved && editor.cursor != [x, y];
    widgets.command = Some(match () {
        () if !is_in_reach => return None,
        () if widgets.is_clicked || is_painting && is_elsewhere => WalkTo { x, y },
        () if is_erasing => Erase { x, y },
        () if is_elsewhere => PointAt { x, y },
        () => return None,
    });
    Some(())
}

/// Draws the editor's interface. An editor that is not `in_book` stands in a court.
pub(super) fn draw(
    widgets: &mut Widgets,
    scene: &BoardScene,
    editor: &EditorScene,
    cells: &Cells,
    in_book: bool,
) {
    let (canvas, board, screen) =
        (widgets.canvas, scene.diorama.board(), cells.screen.shrink(EDGE));
    draw_marks(widgets, editor, board, cells);
    let names = draw_names(canvas, &scene.status);
    let colours = [GOLD, if editor.idle.is_empty() { INK } else { IDLE_COLOUR }, IDLE_COLOUR];
    let room = (screen.width() / 4.0).min(200.0);
    let verdict: Vec<Vec<Span>> = editor
        .verdict
        .iter()
        .zip(colours)
        .map(|(line, colour)| vec![Span::within(canvas, line, SMALL, colour, room)])
        .collect();
    plate(canvas, Align2::LEFT_TOP, names.left_bottom() + vec2(0.0, 8.0), &verdict);
    let buttons = match (editor.is_typing, editor.focus) {
        (true, _) => vec![("Enter", text!("key-end-typing"), Some(Accept))],
        (_, focus) => vec![
            ("Space", text!(if focus.is_some() { "key-choose" } else { "key-paint" }), None),
            ("H", text!(if focus.is_some() { "key-to-board" } else { "key-tools" }), Some(Hint)),
            ("E F", text!("key-brush"), None),
            ("Z", text!("key-undo"), Some(Undo)),
            ("Y", text!("key-redo"), Some(Redo)),
            ("R", text!("key-try"), Some(Restart)),
            ("V", text!("key-view-short"), Some(ToggleView)),
            ("Q", text!(if in_book { "key-book" } else { "key-leave" }), Some(ToggleBook)),
        ],
    };
    let foot = widgets.buttons(Align2::CENTER_BOTTOM, screen.center_bottom(), &buttons);
    draw_tools(widgets, editor, board, screen.with_max_y(foot.top() - 8.0));
    follow_pointer(widgets, editor, board, cells);
}
