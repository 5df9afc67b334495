//! A small map of a board as it begins, for its card in the book, and the signs of the editor's brushes.

use egui::{Align2, Color32, Painter, Pos2, Rect, Shape, Stroke, Vec2, vec2};

use crate::boards::{Board, Cell, Colour, Line, Mix, PieceKind, Season, Slant, Tile};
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

/// Draws cells that are `side` points across. Sizes are shares of that.
pub(super) struct Sketch<'a> {
    pub canvas: &'a Painter,
    pub side: f32,
}

impl Sketch<'_> {
    fn square(&self, at: Pos2, size: f32, colour: u32) {
        self.canvas.rect_filled(
            Rect::from_center_size(at, Vec2::splat(self.side * size)),
            self.side * 0.14,
            rgb(colour),
        );
    }

    fn dot(&self, at: Pos2, size: f32, colour: u32) {
        self.canvas.circle_filled(at, self.side * size / 2.0, rgb(colour));
    }

    fn ring(&self, at: Pos2, width: f32, colour: u32) {
        self.canvas.circle_stroke(at, self.side * 0.33, (self.side * width, rgb(colour)));
    }

    fn stroke(&self, at: Pos2, half: Vec2, width: f32, colour: u32) {
        self.canvas.line_segment(
            [at - half * self.side, at + half * self.side],
            (self.side * width, rgb(colour)),
        );
    }

    /// Draws the sign of each colour of `mix` in a row, which is `size` long.
    fn signs(&self, at: Pos2, mix: Mix, size: f32, ink: u32) {
        let colours: Vec<Colour> =
            Colour::ALL.into_iter().filter(|colour| mix.has(*colour)).collect();
        let size = size / (colours.len() as f32).max(1.4);
        for (index, colour) in colours.iter().enumerate() {
            let (at, half) = (
                at + Vec2::X * (index as f32 - (colours.len() - 1) as f32 / 2.0) * size * self.side,
                0.45 * size * self.side,
            );
            match colour {
                Colour::Red => {
                    let corners = [vec2(0.0, -1.0), vec2(1.0, 1.0), vec2(-1.0, 1.0)]
                        .map(|corner| at + corner * half);
                    self.canvas.add(Shape::convex_polygon(corners.into(), rgb(ink), Stroke::NONE));
                }
                Colour::Yellow => self.dot(at, 0.9 * size, ink),
                Colour::Blue => {
                    _ = self.canvas.rect_filled(
                        Rect::from_center_size(at, Vec2::splat(1.7 * half)),
                        0.0,
                        rgb(ink),
                    )
                }
            }
        }
    }

    fn tile(&self, at: Pos2, tile: Tile, board: &Board, is_winter: bool) {
        let ground = match tile {
            Tile::Rock => ROCK,
            Tile::Paving => 0xc4c8cc,
            Tile::Carpet => 0xb98468,
            Tile::Water | Tile::LilyPads | Tile::Ford => [WATER, ICE][usize::from(is_winter)],
            _ if is_winter => 0xf4f7fa,
            _ => board.kind().theme().card_ground,
        };
        self.square(at, 0.95, ground);
        match tile {
            Tile::Goal => {
                self.dot(at, 0.86, 0x14406e);
                [vec2(0.2, 0.2), vec2(0.2, -0.2)]
                    .into_iter()
                    .for_each(|half| self.stroke(at, half, 0.12, 0xffd678));
            }
            Tile::Pillar(marks) => {
                self.square(at, 0.8, 0x16294f);
                let size = (self.side * 0.72).round().max(4.0);
                label(
                    self.canvas,
                    at,
                    Align2::CENTER_CENTER,
                    &marks.to_string(),
                    size,
                    Color32::WHITE,
                );
            }
            Tile::Stone(season) => {
                self.dot(at, 0.86, 0x2c3340);
                self.dot(at, 0.52, SEASONS[season as usize]);
            }
            Tile::LilyPads => self.dot(at, 0.62, 0x8fd64a),
            Tile::Ford => self.square(at, 0.55, 0xffdf8a),
            Tile::Hollow => self.dot(at, 0.72, 0x3a2414),
            Tile::Turntable => self.ring(at, 0.11, 0xffc860),
            Tile::Brazier => {
                self.dot(at, 0.78, 0x4a2a1c);
                self.dot(at, 0.48, 0xff8a20);
            }
            Tile::Launcher(towards) => {
                let ahead = Vec2::from(towards.offset().map(|axis| axis as f32)) * self.side * 0.4;
                let corners =
                    vec![at + ahead, at - ahead - ahead.rot90(), at - ahead + ahead.rot90()];
                self.canvas.add(Shape::convex_polygon(corners, rgb(0xb8281e), Stroke::NONE));
            }
            Tile::Thicket => (0..5).for_each(|twig| {
                self.stroke(at, Vec2::angled(0.63 * twig as f32) * 0.42, 0.1, 0x3c6a24)
            }),
            Tile::Gate(mix) => {
                self.dot(at, 0.7, 0x20242c);
                self.ring(at, 0.2, srgb_of(mix));
                self.signs(at, mix, 0.44, 0xffffff);
            }
            _ => {}
        }
    }

    fn piece(&self, at: Pos2, piece: PieceKind) {
        match piece {
            PieceKind::Log | PieceKind::SettledLog => {
                self.stroke(at, vec2(0.38, 0.0), 0.42, 0x8a5428)
            }
            PieceKind::Block(colour) => {
                self.square(at, 0.74, srgb_of(Mix::default().with(colour)));
                self.signs(
                    at,
                    Mix::default().with(colour),
                    0.5,
                    if colour == Colour::Yellow { 0x20242c } else { 0xffffff },
                );
            }
            PieceKind::Tumbler(slant) => {
                self.dot(at, 0.74, 0x1f7c78);
                self.stroke(
                    at,
                    vec2(0.33, if slant == Slant::Slash { -0.33 } else { 0.33 }),
                    0.17,
                    0xffffff,
                );
            }
        }
    }

    fn pilot(&self, at: Pos2) {
        self.dot(at, 0.66, 0xffffff);
        self.dot(at, 0.48, 0x1f86a8);
    }

    /// Draws what `symbol` stands for on a board of the kind of `board`.
    pub fn symbol(&self, at: Pos2, symbol: char, board: &Board) {
        let (tile, piece) = board.kind().meaning(symbol);
        self.tile(at, tile, board, false);
        piece.inspect(|piece| self.piece(at, *piece));
        if symbol == '@' {
            self.pilot(at);
        }
    }
}

pub(in crate::ui) fn draw(canvas: &Painter, room: Rect, board: &Board) {
    let (state, lamps) = (board.start(), if board.kind().theme().has_lamps { 0.8 } else { 0.0 });
    let beads = board.wind().map_or(0, |wind| wind.min(MAX_BEADS));
    let cells = vec2(board.width() as f32, board.height() as f32 + 0.5 * f32::from(beads > 0))
        + Vec2::splat(lamps);
    let side = (room.size() / cells).min_elem();
    let (sketch, first) = (
        Sketch { canvas, side },
        room.center() - cells * side / 2.0 + Vec2::splat((lamps + 0.5) * side),
    );
    let middle = |cell: Cell| first + vec2(cell.x() as f32, cell.y() as f32) * side;
    let is_winter = board.season(&state) == Some(Season::Winter);
    board.cells().for_each(|cell| sketch.tile(middle(cell), board.tile(cell), board, is_winter));
    state.pieces().iter().for_each(|piece| sketch.piece(middle(piece.cell), piece.kind));
    for bead in 0..beads {
        let spacing = (board.width() as f32 / beads as f32).min(0.45);
        let place = vec2(spacing * (bead as f32 + 0.5) - 0.5, board.height() as f32 - 0.2);
        sketch.dot(first + place * side, spacing * 0.75, 0x1f86a8);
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
    sketch.pilot(middle(state.pilot()));
}
