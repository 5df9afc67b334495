//! A small map of a board as it begins, for its card in the book.

use egui::{Align2, Color32, Painter, Pos2, Rect, Shape, Stroke, Vec2, vec2};

use crate::boards::{Board, Cell, Line, Mix, PieceKind, Season, Slant, Tile};
use crate::game::board_mode::colours::srgb_of;
use crate::ui::style::label;

/// The most beads that show a board's wind, as along the diorama's kerb.
const MAX_BEADS: u32 = 24;
const ROCK: u32 = 0x57504c;
const WATER: u32 = 0x3f8fd0;
const ICE: u32 = 0xa8d8f2;
const SEASONS: [u32; 4] = [0xff86b8, 0xffd21f, 0xff6a1a, 0xd8f2ff];

pub(super) fn rgb(hex: u32) -> Color32 {
    let [_, red, green, blue] = hex.to_be_bytes();
    Color32::from_rgb(red, green, blue)
}

pub(in crate::ui) fn draw(canvas: &Painter, room: Rect, board: &Board) {
    let (state, lamps) = (board.start(), if board.kind().theme().has_lamps { 0.8 } else { 0.0 });
    let beads = board.wind().map_or(0, |wind| wind.min(MAX_BEADS));
    let cells = vec2(board.width() as f32, board.height() as f32 + 0.5 * f32::from(beads > 0))
        + Vec2::splat(lamps);
    let side = (room.size() / cells).min_elem();
    let first = room.center() - cells * side / 2.0 + Vec2::splat((lamps + 0.5) * side);
    let middle = |cell: Cell| first + vec2(cell.x() as f32, cell.y() as f32) * side;
    let square = |at: Pos2, share: f32, colour: u32| {
        _ = canvas.rect_filled(
            Rect::from_center_size(at, Vec2::splat(side * share)),
            side * 0.14,
            rgb(colour),
        )
    };
    let dot = |at: Pos2, share: f32, colour: u32| {
        _ = canvas.circle_filled(at, side * share / 2.0, rgb(colour))
    };
    let stroke = |at: Pos2, half: Vec2, share: f32, colour: u32| {
        _ = canvas.line_segment([at - half * side, at + half * side], (side * share, rgb(colour)))
    };
    let is_winter = board.season(&state) == Some(Season::Winter);
    for cell in board.cells() {
        let (at, tile) = (middle(cell), board.tile(cell));
        let ground = match tile {
            Tile::Rock => ROCK,
            Tile::Paving => 0xc4c8cc,
            Tile::Carpet => 0xb98468,
            Tile::Water | Tile::LilyPads | Tile::Ford => [WATER, ICE][usize::from(is_winter)],
            _ if is_winter => 0xf4f7fa,
            _ => board.kind().theme().card_ground,
        };
        square(at, 0.95, ground);
        match tile {
            Tile::Goal => {
                dot(at, 0.86, 0x14406e);
                [vec2(0.2, 0.2), vec2(0.2, -0.2)]
                    .into_iter()
                    .for_each(|half| stroke(at, half, 0.12, 0xffd678));
            }
            Tile::Pillar(marks) => {
                square(at, 0.8, 0x16294f);
                label(
                    canvas,
                    at,
                    Align2::CENTER_CENTER,
                    &marks.to_string(),
                    (side * 0.72).round().max(4.0),
                    Color32::WHITE,
                );
            }
            Tile::Stone(season) => [(0.86, 0x2c3340), (0.52, SEASONS[season as usize])]
                .into_iter()
                .for_each(|(share, colour)| dot(at, share, colour)),
            Tile::LilyPads => dot(at, 0.62, 0x8fd64a),
            Tile::Ford => square(at, 0.55, 0xffdf8a),
            Tile::Hollow => dot(at, 0.72, 0x3a2414),
            Tile::Turntable => {
                _ = canvas.circle_stroke(at, side * 0.33, (side * 0.11, rgb(0xffc860)))
            }
            Tile::Brazier => [(0.78, 0x4a2a1c), (0.48, 0xff8a20)]
                .into_iter()
                .for_each(|(share, colour)| dot(at, share, colour)),
            Tile::Launcher(towards) => {
                let ahead = Vec2::from(towards.offset().map(|axis| axis as f32)) * side * 0.4;
                let corners =
                    vec![at + ahead, at - ahead - ahead.rot90(), at - ahead + ahead.rot90()];
                canvas.add(Shape::convex_polygon(corners, rgb(0xb8281e), Stroke::NONE));
            }
            _ => {}
        }
    }
    for piece in state.pieces() {
        let at = middle(piece.cell);
        match piece.kind {
            PieceKind::Log | PieceKind::SettledLog => stroke(at, vec2(0.38, 0.0), 0.42, 0x8a5428),
            PieceKind::Block(colour) => square(at, 0.74, srgb_of(Mix::default().with(colour))),
            PieceKind::Tumbler(slant) => {
                dot(at, 0.74, 0x1f7c78);
                stroke(
                    at,
                    vec2(0.33, if slant == Slant::Slash { -0.33 } else { 0.33 }),
                    0.17,
                    0xffffff,
                );
            }
        }
    }
    for bead in 0..beads {
        let spacing = (board.width() as f32 / beads as f32).min(0.45);
        dot(
            first + vec2(spacing * (bead as f32 + 0.5) - 0.5, board.height() as f32 - 0.2) * side,
            spacing * 0.75,
            0x1f86a8,
        );
    }
    for lamp in board.lamps() {
        let place = match lamp.line {
            Line::Row(y) => vec2(-0.92, y as f32),
            Line::Column(x) => vec2(x as f32, -0.92),
        };
        canvas.circle(
            first + place * side,
            side * 0.3,
            rgb(srgb_of(lamp.wanted)),
            (1.0, rgb(ROCK)),
        );
    }
    [(0.66, 0xffffff), (0.48, 0x1f86a8)]
        .into_iter()
        .for_each(|(share, colour)| dot(middle(state.pilot()), share, colour));
}
