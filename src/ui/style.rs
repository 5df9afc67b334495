//! The one style of all text: cream letters on night blue, edged in brass, with keys drawn as keys.

use std::collections::BTreeMap;
use std::sync::Arc;

use egui::text::{LayoutJob, TextWrapping};
use egui::{
    Align2, Area, Color32, Context, FontId, Frame, Galley, Id, Painter, Pos2, Rect, RichText,
    Shape, Stroke, StrokeKind, TextStyle, Theme, Ui, Vec2, pos2, vec2,
};

use super::fonts;
use super::system_fonts::SystemFonts;
use crate::language::Language;

pub(super) const INK: Color32 = Color32::from_rgb(255, 250, 238);
pub(super) const GOLD: Color32 = Color32::from_rgb(255, 214, 120);
pub(super) const GLASS: Color32 = Color32::from_rgba_premultiplied(8, 17, 28, 165);
pub(super) const NIGHT: Color32 = Color32::from_rgb(12, 24, 42);
pub(super) const BRASS: Color32 = Color32::from_rgb(190, 146, 72);
/// The margin at the screen's edge. All the lengths and text sizes in this file are in points.
pub(super) const MARGIN: f32 = 22.0;
pub(super) const HUGE: f32 = 38.0;
pub(super) const LARGE: f32 = 20.0;
pub(super) const SMALL: f32 = 15.0;
pub(super) const ROUNDING: f32 = 6.0;
pub(super) const PADDING: Vec2 = vec2(16.0, 9.0);
const KEY_PADDING: f32 = 6.0;

/// A piece of a row of text: some words, or a key.
pub(super) struct Span {
    letters: Arc<Galley>,
    is_key: bool,
}

impl Span {
    /// Lays out words, which wrap if they are wider than the screen.
    pub fn words(canvas: &Painter, text: &str, size: f32, colour: Color32) -> Self {
        let room = canvas.clip_rect().width() - 2.0 * (MARGIN + PADDING.x);
        Self::within(canvas, text, size, colour, room)
    }

    /// Lays out words, which wrap if they are wider than `room`.
    pub fn within(canvas: &Painter, text: &str, size: f32, colour: Color32, room: f32) -> Self {
        let letters = canvas.layout(text.to_owned(), FontId::proportional(size), colour, room);
        Self { letters, is_key: false }
    }

    /// Lays out words in one line, which ends in an ellipsis if it would be wider than `room`.
    pub fn cut(canvas: &Painter, text: &str, size: f32, colour: Color32, room: f32) -> Self {
        let mut job =
            LayoutJob::simple_singleline(text.to_owned(), FontId::proportional(size), colour);
        job.wrap = TextWrapping::truncate_at_width(room);
        Self { letters: canvas.layout_job(job), is_key: false }
    }

    pub fn heading(canvas: &Painter, text: &str, size: f32, colour: Color32) -> Self {
        let room = canvas.clip_rect().width() - 2.0 * (MARGIN + PADDING.x);
        Self {
            letters: canvas.layout(text.to_owned(), fonts::heading(size), colour, room),
            is_key: false,
        }
    }

    /// Makes a key for each name in `keys`, which are default keys with spaces between them. `legend` has the name to
    /// show for each.
    pub fn keys(canvas: &Painter, keys: &str, legend: &BTreeMap<String, String>) -> Vec<Self> {
        let shown = |name: &str| legend.get(name).cloned().unwrap_or_else(|| key_name(name));
        let mut names: Vec<String> = keys.split(' ').map(shown).collect();
        names.dedup();
        names.iter().map(|name| Self::key(canvas, name)).collect()
    }

    pub fn key(canvas: &Painter, name: &str) -> Self {
        Self { is_key: true, ..Self::words(canvas, name, SMALL - 1.0, NIGHT) }
    }

    pub fn size(&self) -> Vec2 {
        self.letters.size()
            + if self.is_key { vec2(2.0 * KEY_PADDING + 3.0, 3.0) } else { Vec2::ZERO }
    }

    pub fn draw(&self, canvas: &Painter, left_middle: Pos2) {
        let area = Align2::LEFT_CENTER.anchor_size(left_middle, self.size());
        if self.is_key {
            let cap = area.shrink2(vec2(1.5, 0.0));
            canvas.rect_filled(cap.translate(vec2(0.0, 2.0)), 4.0, BRASS);
            canvas.rect_filled(cap, 4.0, INK);
        }
        canvas.galley(area.center() - self.letters.size() / 2.0, self.letters.clone(), INK);
    }

    pub fn draw_at(&self, canvas: &Painter, anchor: Align2, at: Pos2) {
        self.draw(canvas, anchor.anchor_size(at, self.size()).left_center());
    }
}

/// Returns the name to show for a key, in the player's language if it is a word.
pub(crate) fn key_name(name: &str) -> String {
    let word = Language::current().lookup(&format!("keycap-{}", name.to_lowercase()), None);
    word.unwrap_or_else(|| name.into())
}

/// The opacity that the player has chosen for the plates behind text, from 0 to 1.
#[derive(Clone, Copy)]
struct BackingOpacity(f32);

pub(super) fn set_backing_opacity(context: &Context, opacity: f32) {
    context.data_mut(|data| data.insert_temp(Id::NULL, BackingOpacity(opacity)));
}

fn backing_opacity(context: &Context) -> f32 {
    context.data(|data| data.get_temp(Id::NULL)).map_or(1.0, |BackingOpacity(opacity)| opacity)
}

/// Draws the plate behind text that lies over the picture.
pub(super) fn backing(canvas: &Painter, area: Rect) {
    let fill = NIGHT.gamma_multiply(backing_opacity(canvas.ctx()));
    canvas.rect(area, ROUNDING, fill, (1.0, BRASS.gamma_multiply(0.6)), StrokeKind::Inside);
}

/// Returns the background colour of a whole page, which is always nearly opaque.
pub(super) fn page_fill(context: &Context) -> Color32 {
    NIGHT.gamma_multiply(backing_opacity(context).max(0.92))
}

pub(super) fn diamond(canvas: &Painter, at: Pos2, radius: f32, colour: Color32) {
    let corners = [Vec2::UP, Vec2::RIGHT, Vec2::DOWN, Vec2::LEFT].map(|to| at + to * radius);
    canvas.add(Shape::convex_polygon(corners.into(), colour, Stroke::NONE));
}

/// Draws the edge of a page: a brass line, with a diamond at each corner, as on an old chart.
pub(super) fn border(canvas: &Painter, page: Rect) {
    let line = page.shrink(5.0);
    canvas.rect_stroke(line, 0.0, (1.0, BRASS), StrokeKind::Middle);
    for corner in [line.left_top(), line.right_top(), line.left_bottom(), line.right_bottom()] {
        diamond(canvas, corner, 4.0, GOLD);
    }
}

/// Draws the little aeroplane that marks what is chosen. It is seen from above, flying to the right.
pub(super) fn pointer(canvas: &Painter, at: Pos2, colour: Color32) {
    let parts: [&[[f32; 2]]; 3] = [
        &[[8.0, 0.0], [6.0, 1.7], [-8.0, 0.6], [-8.0, -0.6], [6.0, -1.7]],
        &[[4.4, 0.0], [3.0, 8.0], [0.6, 8.0], [0.0, 0.0], [0.6, -8.0], [3.0, -8.0]],
        &[[-5.4, 0.0], [-6.6, 3.4], [-8.0, 3.4], [-8.0, -3.4], [-6.6, -3.4]],
    ];
    for corners in parts {
        let corners = corners.iter().map(|corner| at + Vec2::from(*corner)).collect();
        canvas.add(Shape::convex_polygon(corners, colour, Stroke::NONE));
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
    Span::words(canvas, text, size, colour).draw_at(canvas, anchor, at);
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
    backing(canvas, area);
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

/// Draws a progress bar in the middle of the screen, filled to `share`.
pub(super) fn progress(canvas: &Painter, label: &str, share: f32) {
    let words = Span::words(canvas, label, LARGE, INK);
    let area = plate(canvas, Align2::CENTER_CENTER, canvas.clip_rect().center(), &[vec![words]]);
    let bar = Rect::from_min_size(area.left_bottom() + vec2(0.0, 6.0), vec2(area.width(), 6.0));
    canvas.rect_filled(bar, 3.0, GLASS);
    canvas.rect_filled(bar.with_max_x(bar.left() + bar.width() * share), 3.0, GOLD);
}

/// Makes an egui context whose widgets are in this style.
pub(super) fn context() -> Context {
    let context = Context::default();
    context.set_fonts(fonts::definitions());
    context.add_font_provider(Arc::new(SystemFonts::default()));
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
        (visuals.window_fill, visuals.slider_trailing_fill) = (NIGHT, true);
        visuals.window_stroke = Stroke::new(1.0, BRASS);
        visuals.extreme_bg_color = NIGHT;
        (visuals.selection.bg_fill, visuals.selection.stroke) =
            (Color32::from_rgb(140, 96, 30), Stroke::new(1.0, INK));
        let widgets = &mut visuals.widgets;
        let states = [
            &mut widgets.noninteractive,
            &mut widgets.inactive,
            &mut widgets.hovered,
            &mut widgets.active,
            &mut widgets.open,
        ];
        for (state, light) in states.into_iter().zip([0.0, 0.14, 0.36, 0.55, 0.36]) {
            let fill = BRASS.gamma_multiply(light);
            (state.bg_fill, state.weak_bg_fill, state.corner_radius) = (fill, fill, 3.into());
            (state.fg_stroke.color, state.bg_stroke) =
                (INK, Stroke::new(1.0, BRASS.gamma_multiply(0.4 + light)));
        }
    });
    context
}

/// Shows a page of widgets, `width` points across.
pub(super) fn panel(
    context: &Context,
    id: &str,
    anchor: Align2,
    offset: Vec2,
    width: f32,
    content: impl FnOnce(&mut Ui),
) {
    let frame =
        Frame::new().fill(page_fill(context)).corner_radius(ROUNDING).inner_margin(MARGIN - 2.0);
    Area::new(Id::unique(id)).anchor(anchor, offset).show(context, |ui| {
        let page = frame.show(ui, |ui| {
            ui.set_width(width);
            content(ui);
        });
        border(ui.painter(), page.response.rect);
    });
}

pub(super) fn heading(ui: &mut Ui, text: &str) {
    ui.add_space(7.0);
    ui.label(RichText::new(text).font(fonts::heading(LARGE - 1.0)).color(GOLD));
}
