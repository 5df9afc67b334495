//! The one style of all text: light letters on a dark glass plate, with keys drawn as keys.

use std::sync::Arc;

use egui::{
    Align2, Area, Color32, Context, FontId, Frame, Galley, Painter, Pos2, Rect, RichText, Stroke,
    TextStyle, Theme, Ui, Vec2, pos2, vec2,
};

pub(super) const INK: Color32 = Color32::from_rgb(255, 250, 238);
pub(super) const GOLD: Color32 = Color32::from_rgb(255, 214, 120);
pub(super) const GLASS: Color32 = Color32::from_rgba_premultiplied(8, 17, 28, 165);
const KEY_INK: Color32 = Color32::from_rgb(16, 26, 38);
/// Points.
pub(super) const MARGIN: f32 = 22.0;
pub(super) const HUGE: f32 = 38.0;
pub(super) const LARGE: f32 = 20.0;
pub(super) const SMALL: f32 = 15.0;
pub(super) const ROUNDING: f32 = 9.0;
const PADDING: Vec2 = vec2(16.0, 9.0);
const KEY_PADDING: f32 = 6.0;

/// A piece of a row.
pub(super) struct Span {
    letters: Arc<Galley>,
    is_key: bool,
}

impl Span {
    /// Wraps, if it is wider than the screen.
    pub fn words(canvas: &Painter, text: &str, size: f32, colour: Color32) -> Self {
        let room = canvas.clip_rect().width() - 2.0 * (MARGIN + PADDING.x);
        Self::within(canvas, text, size, colour, room)
    }

    /// Wraps, if it is wider than `room`.
    pub fn within(canvas: &Painter, text: &str, size: f32, colour: Color32, room: f32) -> Self {
        let letters = canvas.layout(text.to_owned(), FontId::proportional(size), colour, room);
        Self { letters, is_key: false }
    }

    pub fn key(canvas: &Painter, name: &str) -> Self {
        Self { is_key: true, ..Self::words(canvas, name, SMALL - 1.0, KEY_INK) }
    }

    pub fn size(&self) -> Vec2 {
        self.letters.size()
            + if self.is_key { vec2(2.0 * KEY_PADDING + 3.0, 3.0) } else { Vec2::ZERO }
    }

    pub fn draw(&self, canvas: &Painter, left_middle: Pos2) {
        let area = Align2::LEFT_CENTER.anchor_size(left_middle, self.size());
        if self.is_key {
            canvas.rect_filled(area.shrink2(vec2(1.5, 0.0)), 4.0, INK);
        }
        let corner = area.center() - self.letters.size() / 2.0;
        // The font is a light one; a second stroke gives it the weight to stand on a picture.
        for _ in 0..2 {
            canvas.galley(corner, self.letters.clone(), INK);
        }
    }
}

pub(super) fn label(
    canvas: &Painter,
    at: Pos2,
    anchor: Align2,
    text: &str,
    size: f32,
    colour: Color32,
) {
    let span = Span::words(canvas, text, size, colour);
    span.draw(canvas, anchor.anchor_size(at, span.size()).left_center());
}

/// Draws centred `rows` on a plate, and returns its area.
pub(super) fn plate(canvas: &Painter, anchor: Align2, at: Pos2, rows: &[Vec<Span>]) -> Rect {
    const LEADING: f32 = 5.0;
    let measure = |row: &Vec<Span>| {
        row.iter()
            .map(Span::size)
            .fold(Vec2::ZERO, |sum, next| vec2(sum.x + next.x, sum.y.max(next.y)))
    };
    let stack = |sum: Vec2, next: Vec2| vec2(sum.x.max(next.x), sum.y + next.y + LEADING);
    let size = rows.iter().map(measure).fold(vec2(0.0, -LEADING), stack);
    let area = anchor.anchor_size(at, size + 2.0 * PADDING);
    canvas.rect_filled(area, ROUNDING, GLASS);
    let mut top = area.top() + PADDING.y;
    for (row, size) in rows.iter().map(|row| (row, measure(row))) {
        let mut left = area.center().x - size.x / 2.0;
        for span in row {
            span.draw(canvas, pos2(left, top + size.y / 2.0));
            left += span.size().x;
        }
        top += size.y + LEADING;
    }
    area
}

/// A bar in the middle of the screen, `share` full.
pub(super) fn progress(canvas: &Painter, label: &str, share: f32) {
    let words = Span::words(canvas, label, LARGE, INK);
    let area = plate(canvas, Align2::CENTER_CENTER, canvas.clip_rect().center(), &[vec![words]]);
    let bar = Rect::from_min_size(area.left_bottom() + vec2(0.0, 6.0), vec2(area.width(), 6.0));
    canvas.rect_filled(bar, 3.0, GLASS);
    canvas.rect_filled(bar.with_max_x(bar.left() + bar.width() * share), 3.0, GOLD);
}

/// One whose widgets are in this style.
pub(super) fn context() -> Context {
    let context = Context::default();
    context.set_theme(Theme::Dark);
    context.options_mut(|options| options.zoom_with_keyboard = false);
    context.all_styles_mut(|style| {
        for text in [TextStyle::Body, TextStyle::Button] {
            style.text_styles.insert(text, FontId::proportional(SMALL - 1.0));
        }
        (style.spacing.button_padding, style.spacing.item_spacing) =
            (vec2(7.0, 3.0), vec2(5.0, 5.0));
        (style.spacing.slider_width, style.interaction.selectable_labels) = (112.0, false);
        let visuals = &mut style.visuals;
        (visuals.window_fill, visuals.slider_trailing_fill) = (Color32::from_rgb(20, 32, 46), true);
        (visuals.selection.bg_fill, visuals.selection.stroke) =
            (Color32::from_rgb(176, 122, 40), Stroke::new(1.0, INK));
        let widgets = &mut visuals.widgets;
        let states = [
            &mut widgets.noninteractive,
            &mut widgets.inactive,
            &mut widgets.hovered,
            &mut widgets.active,
            &mut widgets.open,
        ];
        for (state, light) in states.into_iter().zip([0, 26, 48, 64, 48]) {
            (state.bg_fill, state.weak_bg_fill) =
                (Color32::from_white_alpha(light), Color32::from_white_alpha(light));
            (state.fg_stroke.color, state.bg_stroke.color, state.corner_radius) =
                (INK, GOLD, 5.into());
        }
    });
    context
}

/// A glass plate of widgets, `width` points across.
pub(super) fn panel(
    context: &Context,
    id: &str,
    anchor: Align2,
    offset: Vec2,
    width: f32,
    content: impl FnOnce(&mut Ui),
) {
    let frame = Frame::new()
        .fill(Color32::from_rgba_premultiplied(10, 20, 33, 222))
        .corner_radius(ROUNDING)
        .inner_margin(PADDING.x);
    Area::new(egui::Id::unique(id)).anchor(anchor, offset).show(context, |ui| {
        frame.show(ui, |ui| {
            ui.set_width(width);
            content(ui);
        });
    });
}

pub(super) fn heading(ui: &mut Ui, text: &str) {
    ui.add_space(7.0);
    ui.label(RichText::new(text).size(SMALL + 1.0).color(GOLD));
}
