//! The map: the chart, and beside it a page of rows.

use egui::{Align2, Color32, Rect, pos2, vec2};

use super::chart::Chart;
use crate::game::input::BoardCommand::{Accept, Open, ToggleBook, TurnTo};
use crate::game::voyage::map::PAGES;
use crate::game::voyage::scene::{MapScene, VoyageScene};
use crate::language::text;
use crate::ui::boards::widgets::Widgets;
use crate::ui::style::{GOLD, INK, LARGE, MARGIN, ROUNDING, SMALL, Span, border, label, page_fill};

/// The map's greatest size. All the lengths in this file are in points.
const LARGEST: egui::Vec2 = vec2(1040.0, 620.0);
const ROW_HEIGHT: f32 = 29.0;
/// The tabs stand in two rows.
const TABS_HEIGHT: f32 = 64.0;
const TEXT_HEIGHT: f32 = 190.0;
const LEAST_PAGE_WIDTH: f32 = 390.0;
const LEAST_CHART_WIDTH: f32 = 90.0;
const GAP: f32 = 16.0;

pub(super) fn draw(widgets: &mut Widgets, chart: &Chart, voyage: &VoyageScene, map: &MapScene) {
    let (canvas, screen) = (widgets.canvas, widgets.canvas.clip_rect());
    let room = screen.shrink(MARGIN).with_max_y(screen.bottom() - 3.0 * MARGIN);
    let whole = Rect::from_center_size(room.center(), room.size().min(LARGEST));
    canvas.rect_filled(whole, ROUNDING, page_fill(canvas.ctx()));
    border(canvas, whole);
    let inner = whole.shrink(GAP);
    let square = Align2::LEFT_CENTER.anchor_size(
        inner.left_center(),
        egui::Vec2::splat(
            inner.height().min((inner.width() - LEAST_PAGE_WIDTH).max(LEAST_CHART_WIDTH)),
        ),
    );
    chart.draw(canvas, square, voyage, map);

    let page = inner.with_min_x(square.right() + GAP);
    draw_tabs(widgets, page.with_max_y(page.top() + TABS_HEIGHT - 8.0), map.page);
    let lines: Vec<Span> = map
        .text
        .iter()
        .map(|line| Span::within(canvas, line, SMALL + 1.0, INK, page.width()))
        .collect();
    let needed = GAP + lines.iter().map(|line| line.size().y + 8.0).sum::<f32>();
    let text = page.with_min_y(page.bottom() - TEXT_HEIGHT.min(page.height() / 2.0).max(needed));
    draw_rows(widgets, page.with_min_y(page.top() + TABS_HEIGHT).with_max_y(text.top()), map);
    canvas.hline(text.x_range(), text.top() + 4.0, (1.0, INK.gamma_multiply(0.25)));
    let mut top = text.top() + GAP;
    for line in lines {
        line.draw(canvas, pos2(text.left(), top + line.size().y / 2.0));
        top += line.size().y + 8.0;
    }
    let action = map.action.as_deref().map(|action| ("Space", action.into(), Some(Accept)));
    let buttons: Vec<_> =
        [("W S", text!("key-choose"), None), ("A D", text!("key-turn-page"), None)]
            .into_iter()
            .chain(action)
            .chain([("Q", text!("key-close"), Some(ToggleBook))])
            .collect();
    widgets.buttons(Align2::CENTER_BOTTOM, screen.center_bottom() - vec2(0.0, 12.0), &buttons);
}

fn draw_tabs(widgets: &mut Widgets, area: Rect, chosen: usize) {
    let across = PAGES.len().div_ceil(2);
    let size = vec2(area.width() / across as f32, area.height() / 2.0);
    for (page, title) in PAGES.into_iter().enumerate() {
        let tab = Rect::from_min_size(
            area.min + size * vec2((page % across) as f32, (page / across) as f32),
            size,
        );
        let is_pointed_at = widgets.sense(tab, TurnTo { page, card: 0 });
        let colour = if page == chosen {
            GOLD
        } else {
            INK.gamma_multiply(if is_pointed_at { 1.0 } else { 0.6 })
        };
        let size = (LARGE - 1.0).min(tab.width() / 5.0);
        Span::heading(widgets.canvas, &text!(title), size, colour).draw_at(
            widgets.canvas,
            Align2::CENTER_CENTER,
            tab.center(),
        );
        if page == chosen {
            widgets.canvas.hline(tab.shrink(6.0).x_range(), tab.bottom() - 2.0, (2.5, GOLD));
        }
    }
}

/// Draws as many rows as fit, centred on the chosen one.
fn draw_rows(widgets: &mut Widgets, area: Rect, map: &MapScene) {
    let room = ((area.height() / ROW_HEIGHT) as usize).max(1);
    let first = map.row.saturating_sub(room / 2).min(map.rows.len().saturating_sub(room));
    for (slot, (card, row)) in map.rows.iter().enumerate().skip(first).take(room).enumerate() {
        let line = Rect::from_min_size(
            area.min + vec2(0.0, ROW_HEIGHT * slot as f32),
            vec2(area.width(), ROW_HEIGHT),
        );
        let (page, is_chosen) = (map.page, card == map.row);
        if widgets.sense(line, if is_chosen { Open { page, card } } else { TurnTo { page, card } })
            || is_chosen
        {
            widgets.canvas.rect_filled(
                line,
                5.0,
                if is_chosen {
                    Color32::from_rgb(120, 84, 28)
                } else {
                    Color32::from_white_alpha(20)
                },
            );
        }
        let colour = INK.gamma_multiply(if row.is_known || is_chosen { 1.0 } else { 0.45 });
        label(
            widgets.canvas,
            line.left_center() + vec2(8.0, 0.0),
            Align2::LEFT_CENTER,
            &row.label,
            SMALL + 2.0,
            colour,
        );
        label(
            widgets.canvas,
            line.right_center() - vec2(8.0, 0.0),
            Align2::RIGHT_CENTER,
            &row.note,
            SMALL - 1.0,
            colour,
        );
    }
}
