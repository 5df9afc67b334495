//! A board in small tiles, as a lectern shows it.

use crate::boards::{Board, Mix, PieceKind, Tile};
use crate::game::board_mode::colours::srgb_of;
use crate::geometry::math::{Vec3, srgb, vec3};
use crate::geometry::transform::Transform;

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

/// Hands `add` the pose of each cube of the miniature on `desk`, and its colour.
pub(super) fn lay_out(board: &Board, desk: Transform, mut add: impl FnMut(Transform, Vec3)) {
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
        add(desk.carry(&tile), srgb(colour));
    }
}
