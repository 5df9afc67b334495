//! The book: a tab for each page, and on the page a card for each board.

use egui::{Align2, Color32, Painter, Rect, StrokeKind, pos2, vec2};

use super::picture;
use super::picture::rgb;
use super::widgets::{self, Widgets};
use crate::assets::text::title;
use crate::boards::{Board, Kind, find};
use crate::game::board_mode::book::{KEEPERS_PAGE, LIBRARY_PAGE, PAGES, ROWS, boards_of, columns};
use crate::game::board_mode::entry::kind_title;
use crate::game::board_mode::scene::{BookScene, Card, Status};
use crate::game::input::BoardCommand::{Accept, Edit, Open, Restart, TurnTo};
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

/// Returns a page's title, and the colour of its binding.
fn look_of(page: usize) -> (String, Color32) {
    match Kind::ALL.get(page) {
        Some(kind) => (kind_title(*kind), rgb(kind.theme().binding)),
        None if page == KEEPERS_PAGE => (text!("page-keepers"), rgb(0x4a3470)),
        None => (text!("page-library"), rgb(0x1f6a72)),
    }
}

fn draw_tabs(widgets: &mut Widgets, book: &BookScene, room: Rect, scale: f32) {
    let (canvas, width) = (widgets.canvas, room.width() / PAGES as f32);
    for page in 0..PAGES {
        let (top, left) = (
            room.top() + if page == book.page { 0.0 } else { 7.0 * scale },
            room.left() + width * page as f32,
        );
        let (tab, (title, binding)) = (
            Rect::from_min_max(pos2(left + 2.0, top), pos2(left + width - 2.0, room.bottom())),
            look_of(page),
        );
        let is_lit = widgets.sense(tab, TurnTo { page, card: 0 }) || page == book.page;
        let fill = binding.lerp_to_gamma(Color32::BLACK, if is_lit { 0.0 } else { 0.3 });
        canvas.rect_filled(tab, egui::CornerRadius { nw: 9, ne: 9, sw: 0, se: 0 }, fill);
        label(
            canvas,
            tab.center() + vec2(0.0, 4.0) * scale,
            Align2::CENTER_BOTTOM,
            &title,
            (LARGE - 2.0) * scale,
            INK,
        );
        let count = match book.solved.get(page).copied().unwrap_or_default() {
            count if page == LIBRARY_PAGE => text!("board-count", count = count),
            solved => text!("solved-count", solved = solved, all = boards_of(page).count()),
        };
        label(
            canvas,
            tab.center() + vec2(0.0, 4.0) * scale,
            Align2::CENTER_TOP,
            &count,
            12.0 * scale,
            INK,
        );
    }
}

fn draw_cards(widgets: &mut Widgets, book: &BookScene, grid: Rect, scale: f32) {
    let (canvas, page, across) = (widgets.canvas, book.page, columns(book.page));
    let rows = if page < KEEPERS_PAGE { (ROWS - 1) as f32 + LAST_ROW } else { ROWS as f32 };
    let pitch = grid.size() / vec2(across as f32, rows);
    for (slot, card) in book.cards.iter().enumerate() {
        let (index, corner) = (
            book.out_of_view[0] + slot,
            grid.min + pitch * vec2((slot % across) as f32, (slot / across) as f32),
        );
        let area = Rect::from_min_size(corner, pitch).intersect(grid).shrink(GUTTER * scale / 3.0);
        if widgets.sense(area, Open { page, card: index })
            && widgets.has_pointer_moved
            && index != book.card
        {
            widgets.command.get_or_insert(TurnTo { page, card: index });
        }
        canvas.rect_filled(
            area,
            6.0,
            if index == book.card { Color32::WHITE } else { PAPER_SHADE },
        );
        if index == book.card {
            canvas.rect_stroke(area, 6.0, (3.0, look_of(page).1), StrokeKind::Middle);
        }
        draw_card(canvas, area, card, scale);
    }
}

pub(super) fn draw(widgets: &mut Widgets, book: &BookScene, status: &Status) {
    let canvas = widgets.canvas;
    let room = canvas.clip_rect().shrink(MARGIN).with_max_y(canvas.clip_rect().bottom() - 62.0);
    let scale = (room.size() / SIZE).min_elem().clamp(0.2, 1.0);
    let whole = Align2::LEFT_CENTER.anchor_size(room.left_center(), SIZE * scale);
    let cover = whole.with_min_y(whole.top() + TAB_HEIGHT * scale);
    canvas.rect_filled(cover.translate(vec2(3.0, 5.0)), ROUNDING, Color32::from_black_alpha(70));
    canvas.rect_filled(cover, ROUNDING, look_of(book.page).1);
    draw_tabs(
        widgets,
        book,
        whole.shrink2(vec2(ROUNDING, 0.0)).with_max_y(cover.top() + 1.0),
        scale,
    );
    let paper = cover.shrink(7.0 * scale);
    canvas.rect_filled(paper, ROUNDING / 2.0, PAPER);
    draw_cards(widgets, book, paper.shrink(GUTTER * scale / 2.0), scale);

    let ([before, after], page) = (book.out_of_view, book.page);
    let has_board = book.cards.get(book.card.saturating_sub(before)).and_then(board_of).is_some();
    let links = [
        (has_board, ("E", text!("key-edit"), Some(Edit))),
        (book.can_put_away, ("R", text!("key-put-away"), Some(Restart))),
        (
            before > 0,
            ("W", text!("key-newer"), Some(TurnTo { page, card: before.saturating_sub(1) })),
        ),
        (
            after > 0,
            ("S", text!("key-older"), Some(TurnTo { page, card: before + book.cards.len() })),
        ),
    ];
    let links: Vec<_> =
        links.into_iter().filter_map(|(is_shown, link)| is_shown.then_some(link)).collect();
    widgets.links(cover.right_top() + vec2(10.0, 0.0), &links);
    let foot = pos2(whole.center().x, canvas.clip_rect().bottom() - 12.0);
    if status.message.is_empty() {
        let buttons = [
            ("W A S D", text!("key-choose"), None),
            ("Space", text!("key-play"), Some(Accept)),
            ("Esc", text!("key-menu"), None),
        ];
        widgets.buttons(Align2::CENTER_BOTTOM, foot, &buttons);
    } else {
        plate(
            canvas,
            Align2::CENTER_BOTTOM,
            foot,
            &[vec![Span::words(canvas, &status.message, SMALL, INK)]],
        );
    }
}

fn board_of(card: &Card) -> Option<&Board> {
    card.picture.as_ref().map(|moment| &moment.board).or_else(|| Some(&find(&card.id)?.board))
}

fn draw_card(canvas: &Painter, area: Rect, card: &Card, scale: f32) {
    /// The most letters of a caption.
    const LETTERS: usize = 22;
    let print =
        |at, anchor, text: &str, size: f32| label(canvas, at, anchor, text, size * scale, PRINT);
    match board_of(card) {
        Some(board) => {
            picture::draw(
                canvas,
                area.shrink(7.0 * scale).with_max_y(area.bottom() - 28.0 * scale),
                board,
            );
            let caption =
                title(&format!("{} {}", card.note, card.title), LETTERS).unwrap_or_default();
            let width = Span::words(canvas, &caption, SMALL, PRINT).size().x;
            let size = (SMALL - 1.0).min((SMALL * (area.width() / scale - 8.0) / width).floor());
            print(
                area.center_bottom() - vec2(0.0, 14.0 * scale),
                Align2::CENTER_CENTER,
                &caption,
                size.max(1.0),
            );
        }
        None => {
            print(area.center() + vec2(0.0, 3.0), Align2::CENTER_BOTTOM, &card.title, LARGE);
            print(area.center() + vec2(0.0, 4.0), Align2::CENTER_TOP, &card.note, SMALL - 2.0);
        }
    }
    widgets::award(canvas, area.right_top() + vec2(-5.0, 5.0) * scale, 11.0 * scale, card.award);
}
