//! The book: a tab for each kind, and on its page a card for each board.

use egui::{Align2, Color32, Rect, StrokeKind, pos2, vec2};

use super::picture;
use super::picture::rgb;
use super::widgets::{self, Widgets};
use crate::boards::{Kind, find};
use crate::game::board_mode::book::{CARDS, COLUMNS};
use crate::game::board_mode::entry::kind_title;
use crate::game::board_mode::scene::{BookScene, Card, Status};
use crate::game::input::BoardCommand::{Accept, Open, TurnTo};
use crate::language::text;
use crate::ui::style::{INK, LARGE, MARGIN, ROUNDING, SMALL, Span, label, plate};

const PAPER: Color32 = Color32::from_rgb(247, 238, 216);
const PAPER_SHADE: Color32 = Color32::from_rgb(230, 217, 188);
const PRINT: Color32 = Color32::from_rgb(58, 44, 34);
/// The book's full size, in points. On a smaller screen all of it shrinks.
const SIZE: egui::Vec2 = vec2(560.0, 630.0);
const TAB_HEIGHT: f32 = 50.0;
const GUTTER: f32 = 12.0;
/// The height of the row of made boards, as a share of a row of pictures.
const LAST_ROW: f32 = 0.5;

pub(super) fn draw(widgets: &mut Widgets, book: &BookScene, status: &Status) {
    let canvas = widgets.canvas;
    let room = canvas.clip_rect().shrink(MARGIN).with_max_y(canvas.clip_rect().bottom() - 62.0);
    let scale = (room.size() / SIZE).min_elem().clamp(0.2, 1.0);
    let whole = Align2::LEFT_CENTER.anchor_size(room.left_center(), SIZE * scale);
    let (cover, binding) = (
        whole.with_min_y(whole.top() + TAB_HEIGHT * scale),
        rgb(Kind::ALL[book.page % Kind::ALL.len()].theme().binding),
    );
    canvas.rect_filled(cover.translate(vec2(3.0, 5.0)), ROUNDING, Color32::from_black_alpha(70));
    canvas.rect_filled(cover, ROUNDING, binding);
    for (page, kind) in Kind::ALL.into_iter().enumerate() {
        let width = (whole.width() - 2.0 * ROUNDING) / Kind::ALL.len() as f32;
        let top = whole.top() + if page == book.page { 0.0 } else { 7.0 * scale };
        let left = whole.left() + ROUNDING + width * page as f32;
        let tab =
            Rect::from_min_max(pos2(left + 2.0, top), pos2(left + width - 2.0, cover.top() + 1.0));
        let is_lit = widgets.sense(tab, TurnTo { page, card: 0 }) || page == book.page;
        let fill =
            rgb(kind.theme().binding).lerp_to_gamma(Color32::BLACK, if is_lit { 0.0 } else { 0.3 });
        canvas.rect_filled(tab, egui::CornerRadius { nw: 9, ne: 9, sw: 0, se: 0 }, fill);
        label(
            canvas,
            tab.center() + vec2(0.0, 5.0) * scale,
            Align2::CENTER_BOTTOM,
            &kind_title(kind),
            LARGE * scale,
            INK,
        );
        let solved = book.solved.get(page).copied().unwrap_or_default();
        let solved = text!("solved-count", solved = solved, all = CARDS - COLUMNS);
        label(
            canvas,
            tab.center() + vec2(0.0, 4.0) * scale,
            Align2::CENTER_TOP,
            &solved,
            12.0 * scale,
            INK,
        );
    }
    let paper = cover.shrink(7.0 * scale);
    canvas.rect_filled(paper, ROUNDING / 2.0, PAPER);
    let grid = paper.shrink(GUTTER * scale / 2.0);
    let pitch = grid.size() / vec2(COLUMNS as f32, (CARDS / COLUMNS - 1) as f32 + LAST_ROW);
    for (index, card) in book.cards.iter().enumerate() {
        let corner = grid.min + pitch * vec2((index % COLUMNS) as f32, (index / COLUMNS) as f32);
        let area = Rect::from_min_size(corner, pitch).intersect(grid).shrink(GUTTER * scale / 3.0);
        let is_over = widgets.sense(area, Open { page: book.page, card: index });
        if is_over && widgets.has_pointer_moved && index != book.card {
            widgets.command.get_or_insert(TurnTo { page: book.page, card: index });
        }
        canvas.rect_filled(
            area,
            6.0,
            if index == book.card { Color32::WHITE } else { PAPER_SHADE },
        );
        if index == book.card {
            canvas.rect_stroke(area, 6.0, (3.0, binding), StrokeKind::Middle);
        }
        draw_card(widgets, area, card, index, scale);
    }
    let foot = pos2(whole.center().x, canvas.clip_rect().bottom() - 12.0);
    if status.message.is_empty() {
        widgets.buttons(
            Align2::CENTER_BOTTOM,
            foot,
            &[
                ("W A S D", text!("key-choose"), None),
                ("Space", text!("key-play"), Some(Accept)),
                ("Esc", text!("key-menu"), None),
            ],
        );
    } else {
        plate(
            canvas,
            Align2::CENTER_BOTTOM,
            foot,
            &[vec![Span::words(canvas, &status.message, SMALL, INK)]],
        );
    }
}

fn draw_card(widgets: &Widgets, area: Rect, card: &Card, index: usize, scale: f32) {
    let canvas = widgets.canvas;
    let print =
        |at, anchor, text: &str, size: f32| label(canvas, at, anchor, text, size * scale, PRINT);
    match find(&card.id) {
        Some(shipped) => {
            picture::draw(
                canvas,
                area.shrink(9.0 * scale).with_max_y(area.bottom() - 28.0 * scale),
                &shipped.board,
            );
            let caption = format!("{}  {}", index + 1, card.title);
            let size = (SMALL - 1.0).min(235.0 / caption.chars().count() as f32);
            print(
                area.center_bottom() - vec2(0.0, 14.0 * scale),
                Align2::CENTER_CENTER,
                &caption,
                size,
            );
        }
        None => {
            print(area.center() + vec2(0.0, 3.0), Align2::CENTER_BOTTOM, &card.title, LARGE);
            print(area.center() + vec2(0.0, 4.0), Align2::CENTER_TOP, &card.note, SMALL - 2.0);
        }
    }
    widgets::award(canvas, area.right_top() + vec2(-5.0, 5.0) * scale, 11.0 * scale, card.award);
}
