//! Where a board stands in the world. A cell is a metre across.

use crate::boards::{Board, Cell, Kind, Move};
use crate::geometry::math::{Vec2, Vec3, lift, vec2, yaw_and_pitch};

/// The height of a board's floor over the foot of its plinth, in metres.
pub(crate) const FLOOR: f32 = 1.45;
/// The foot of every board of the book: on open water, south of the home island.
pub(crate) const BOOK_ORIGIN: Vec3 = Vec3::new(14.0, 0.0, 118.0);
/// The width of the kerb round the cells, in metres.
pub(crate) const KERB: f32 = 0.5;
/// How far the lamps of a glass board stand out past the kerb to the north and the west, in metres.
const LAMP_ROOM: f32 = 0.85;

pub(crate) fn place_of(cell: Cell) -> Vec2 {
    vec2(cell.x() as f32, cell.y() as f32)
}

pub(crate) fn direction_of(towards: Move) -> Vec2 {
    nalgebra_glm::IVec2::from(towards.offset()).cast()
}

/// Returns the yaw of a model that looks along `direction`.
pub(crate) fn yaw_of(direction: Vec2) -> f32 {
    yaw_and_pitch(lift(direction, 0.0)).0
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Site {
    /// The board's width and height, in cells.
    pub size: Vec2,
    /// The middle of the plinth's foot.
    pub origin: Vec3,
}

impl Site {
    pub fn of(board: &Board, origin: Vec3) -> Self {
        Self { size: vec2(board.width() as f32, board.height() as f32), origin }
    }

    /// Returns the world point that is `height` above the floor at a place on the board.
    pub fn point(&self, place: Vec2, height: f32) -> Vec3 {
        self.origin + lift(place - self.size.add_scalar(-1.0) / 2.0, FLOOR + height)
    }

    /// Returns the cell, on the board or off it, where a ray comes down to the floor.
    pub fn cell_under(&self, from: Vec3, direction: Vec3) -> Option<[i32; 2]> {
        let range = (self.origin.y + FLOOR - from.y) / direction.y;
        let place = (from + direction * range - self.point(Vec2::zeros(), 0.0)).xz();
        (range > 0.0).then(|| place.map(|axis| axis.round() as i32).into())
    }

    /// Returns the places of the north-west and south-east corners of all that a player must see.
    pub fn extent(&self, kind: Kind) -> [Vec2; 2] {
        let lamps = if kind.theme().has_lamps { LAMP_ROOM } else { 0.0 };
        [Vec2::repeat(-0.5 - KERB - lamps), self.size.add_scalar(KERB - 0.5)]
    }
}
