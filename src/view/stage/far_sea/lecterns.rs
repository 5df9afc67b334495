//! What a lectern shows: its own board in small tiles, and a flame once that is solved.

use super::canvas::{Canvas, FIRELIGHT};
use crate::assets::structures::{LECTERN_BOWL, LECTERN_DESK, Structure};
use crate::boards::{Board, Mix, PieceKind, Tile};
use crate::game::board_mode::colours::srgb_of;
use crate::game::board_mode::scene::Award;
use crate::game::far_sea::Isle;
use crate::game::voyage::scene::IsleScene;
use crate::geometry::math::{Vec3, srgb, vec3};
use crate::geometry::transform::Transform;

/// The light of the flame on a lectern whose board has earned a star. That flame is also taller.
const STARLIGHT: Vec3 = Vec3::new(0.3, 1.1, 2.8);
/// The tiles are drawn within this many metres.
const TILE_RANGE: f32 = 26.0;
/// The width and the depth of the desk that the tiles may cover, in metres.
const ROOM: (f32, f32) = (0.94, 0.76);

/// Returns the colour of a tile as 0xRRGGBB, and its height as a multiple of the ground's.
fn look_of(tile: Tile, board: &Board) -> (u32, f32) {
    match tile {
        Tile::Ground => (board.kind().theme().card_ground, 1.0),
        Tile::Rock => (0x57504c, 3.0),
        Tile::Goal => (0xffd678, 1.5),
        Tile::Paving | Tile::Turntable => (0xc4c8cc, 1.0),
        Tile::Pillar(_) => (0x16294f, 6.0),
        Tile::Stone(_) => (0xff86b8, 2.0),
        Tile::Water | Tile::LilyPads | Tile::Ford => (0x3f8fd0, 0.5),
        Tile::Hollow | Tile::Carpet => (0x8a5a3c, 0.6),
        Tile::Thicket => (0x3c6a24, 4.0),
        Tile::Gate(mix) => (srgb_of(mix), 2.0),
        Tile::Brazier => (0xff8a20, 4.0),
        Tile::Launcher(_) => (0xb8281e, 5.0),
    }
}

fn draw_board(board: &Board, desk: Transform, canvas: &mut Canvas) {
    let (size, start) = ([board.width(), board.height()].map(|cells| cells as f32), board.start());
    let side = (ROOM.0 / size[0]).min(ROOM.1 / size[1]);
    let pieces = start.pieces().iter().map(|piece| {
        let colour = match piece.kind {
            PieceKind::Log | PieceKind::SettledLog => 0x8a5428,
            PieceKind::Tumbler(_) => 0x1f9c96,
            PieceKind::Block(colour) => srgb_of(Mix::default().with(colour)),
        };
        (piece.cell, (colour, 5.0), 0.7)
    });
    let tiles = board.cells().map(|cell| (cell, look_of(board.tile(cell), board), 0.92));
    for (cell, (colour, height), share) in
        tiles.chain(pieces).chain([(start.pilot(), (0xe8402c, 7.0), 0.4)])
    {
        // The reader stands toward −z, so north is +z and east is −x.
        let place = vec3(
            (size[0] - 1.0) / 2.0 - cell.x() as f32,
            0.0,
            (size[1] - 1.0) / 2.0 - cell.y() as f32,
        ) * side;
        let tile = Transform::at(place).stretched(vec3(
            0.5 * side * share,
            0.012 * height,
            0.5 * side * share,
        ));
        canvas.tinted(Structure::Tile, desk.carry(&tile), srgb(colour));
    }
}

pub(super) fn draw(isle: &Isle, state: &IsleScene, canvas: &mut Canvas) {
    for (lectern, award) in isle.courts.iter().flat_map(|court| &court.lecterns).zip(&state.awards)
    {
        let bowl = lectern.pose.carry(&Transform::at(vec3(0.0, LECTERN_BOWL, 0.42)));
        match award {
            Award::None => {}
            Award::Star => canvas.flame(bowl, STARLIGHT),
            _ => canvas.flame(bowl.scaled(0.7), FIRELIGHT),
        }
        if let Some(shipped) =
            lectern.board.filter(|_| (bowl.position - canvas.eye).norm() < TILE_RANGE)
        {
            let desk = Transform::at(LECTERN_DESK.0).turned(0.0, LECTERN_DESK.1, 0.0);
            draw_board(&shipped.board, lectern.pose.carry(&desk), canvas);
        }
    }
}
