//! What is laid over the picture in photo mode and under the renderer's page.

use egui::{Align2, Color32, Context, LayerId, Rect, RichText, Sense, Vec2, vec2};

use super::style::{MARGIN, SMALL, panel};
use crate::language::text;

/// Darkens what lies outside the picture, which is the middle `share` of the screen, and may rule it in thirds.
pub(crate) fn show_frame(context: &Context, share: [f32; 2], has_grid: bool) {
    let (screen, canvas) = (context.content_rect(), context.layer_painter(LayerId::background()));
    let frame = Rect::from_center_size(screen.center(), screen.size() * Vec2::from(share));
    let bars = [
        screen.with_max_x(frame.left()),
        screen.with_min_x(frame.right()),
        screen.with_max_y(frame.top()),
        screen.with_min_y(frame.bottom()),
    ];
    bars.into_iter()
        .filter(Rect::is_positive)
        .for_each(|bar| _ = canvas.rect_filled(bar, 0.0, Color32::from_black_alpha(215)));
    for third in [1.0 / 3.0, 2.0 / 3.0].into_iter().filter(|_| has_grid) {
        let (at, line) = (frame.min + frame.size() * third, (1.0, Color32::from_white_alpha(130)));
        canvas.vline(at.x, frame.y_range(), line);
        canvas.hline(frame.x_range(), at.y, line);
    }
}

/// Lists the translucent layers under the pointer: the colour and opacity of each, and its distance in metres.
pub(crate) fn show_layers(
    context: &Context,
    layers: impl ExactSizeIterator<Item = ([u8; 4], f32)>,
) {
    panel(context, "layers", Align2::RIGHT_TOP, vec2(-MARGIN, MARGIN), 130.0, |ui| {
        ui.label(
            RichText::new(text!("layers-under-pointer", count = layers.len())).size(SMALL - 1.0),
        );
        for ([red, green, blue, opacity], metres) in layers {
            ui.horizontal(|ui| {
                let (swatch, _) = ui.allocate_exact_size(Vec2::splat(SMALL), Sense::hover());
                ui.painter().rect_filled(swatch, 2.0, Color32::from_rgb(red, green, blue));
                let words = text!(
                    "layer",
                    metres = format!("{metres:.1}"),
                    opacity = u32::from(opacity) * 100 / 255
                );
                ui.label(RichText::new(words).size(SMALL - 1.0));
            });
        }
    });
}
