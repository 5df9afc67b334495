//! The envelope whose address is a drawing of the view from a door.

use egui::{Align2, Color32, Painter, Shape, StrokeKind, vec2};

use crate::ui::style::{BRASS, INK, MARGIN};

const SIZE: egui::Vec2 = vec2(220.0, 140.0);
const PEN: Color32 = Color32::from_rgb(36, 52, 110);
const CRAYON: Color32 = Color32::from_rgb(214, 66, 40);

/// The strokes of the drawing, in hundredths of the envelope's width from its top left: the cliffs, the ground, the post office,
/// the windmill's mast, the windsock's mast, and the pier with its posts and waves.
#[rustfmt::skip]
const STROKES: &[&[[u8; 2]]] = &[
    &[[4, 16], [12, 11], [26, 13], [34, 10], [50, 15], [60, 14], [72, 22], [76, 34]],
    &[[4, 40], [30, 40], [52, 38], [76, 37], [96, 37]],
    &[[8, 40], [8, 31], [12, 24], [26, 24], [31, 31], [31, 40]],
    &[[8, 31], [22, 31], [26, 24]], &[[22, 31], [22, 40]], &[[38, 39], [38, 29]],
    &[[68, 37], [68, 25]],
    &[[60, 56], [96, 48]], &[[62, 60], [96, 52]], &[[68, 54], [68, 48]], &[[80, 51], [80, 45]], &[[92, 49], [92, 43]],
    &[[50, 45], [53, 43], [56, 45], [59, 43], [62, 45], [65, 43]],
];
/// The strokes in red: the post office's window and door, the windmill's sails, and the windsock.
#[rustfmt::skip]
const RED_STROKES: &[&[[u8; 2]]] = &[&[[13, 35], [17, 35]], &[[27, 33], [27, 40]], &[[35, 26], [41, 32]], &[[41, 26], [35, 32]], &[[68, 26], [74, 28]]];

pub(super) fn draw(canvas: &Painter) {
    let area = Align2::RIGHT_CENTER
        .anchor_size(canvas.clip_rect().right_center() - vec2(MARGIN, 0.0), SIZE);
    canvas.rect(area, 3.0, INK, (1.5, BRASS), StrokeKind::Outside);
    let point = |[x, y]: &[u8; 2]| area.min + vec2(f32::from(*x), f32::from(*y)) * SIZE.x / 100.0;
    for (strokes, pen) in [(STROKES, (1.8, PEN)), (RED_STROKES, (4.0, CRAYON))] {
        canvas
            .extend(strokes.iter().map(|line| Shape::line(line.iter().map(point).collect(), pen)));
    }
    canvas.rect(
        Align2::RIGHT_TOP.anchor_size(area.right_top() + vec2(-8.0, 8.0), vec2(24.0, 28.0)),
        0.0,
        CRAYON,
        (2.0, BRASS),
        StrokeKind::Outside,
    );
}
