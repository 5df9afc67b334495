//! What is shown of a board and the book. Replays store these types, so their field names must not change, and a new
//! field needs a default.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::site::{BOOK_ORIGIN, Site};
use crate::boards::{Board, Move, State};
use crate::geometry::math::{Vec2, Vec3, lerp, wrap_angle};

/// A board after some moves. The rules of boards never change, so a replay stores the moves in place of the state.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "StoredMoment", into = "StoredMoment")]
pub(crate) struct Moment {
    pub board: Board,
    pub moves: String,
    pub state: State,
}

#[derive(Serialize, Deserialize)]
struct StoredMoment {
    board: String,
    moves: String,
}

impl From<Moment> for StoredMoment {
    fn from(Moment { board, moves, .. }: Moment) -> Self {
        Self { board: board.text(), moves }
    }
}

impl TryFrom<StoredMoment> for Moment {
    type Error = anyhow::Error;

    fn try_from(StoredMoment { board, moves }: StoredMoment) -> anyhow::Result<Self> {
        let board = Board::parse(&board)?;
        let step = |state: State, letter: char| board.step(&state, Move::from_letter(letter)?);
        let state = moves.chars().try_fold(board.start(), step);
        Ok(Self { state: state.ok_or(anyhow::anyhow!("a move is refused"))?, board, moves })
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Pose {
    Stand,
    Walk,
    Slide,
    Push,
    Kick,
    Bump,
    Cheer,
}

/// The pilot as shown. Places on a board are in cells, from the middle of the north-west cell.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Pilot {
    pub place: Vec2,
    pub yaw: f32,
    pub pose: Pose,
    /// The progress through the pose, from 0 to 1. For a cheer it is the seconds since the cheer began.
    pub phase: f32,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct PiecePose {
    pub place: Vec2,
    pub yaw: f32,
    /// The angle by which a log has rolled or a tumbler leans, in radians.
    pub roll: f32,
    /// How far a log has sunk as it settles, from 0 to 1.
    pub sunk: f32,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Diorama {
    pub moment: Arc<Moment>,
    pub pilot: Pilot,
    /// The pose of each piece, in the order of the state's pieces.
    pub pieces: Vec<PiecePose>,
    /// The time since the board appeared, in seconds.
    pub seconds: f32,
    /// How long the pilot has stood on the goal, or `None` while the pilot is elsewhere.
    pub seconds_on_goal: Option<f32>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Status {
    pub heading: String,
    pub title: String,
    pub moves: usize,
    pub fewest_moves: Option<usize>,
    pub best: Option<usize>,
    /// A message for the player, or an empty string.
    pub message: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Award {
    None,
    Solved,
    Star,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Card {
    pub id: String,
    pub title: String,
    /// The text that a generated board's card has in place of a picture. At a lectern it is the board's heading.
    pub note: String,
    pub award: Award,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct BookScene {
    pub page: usize,
    pub card: usize,
    pub cards: Vec<Card>,
    /// The number of solved boards on each page.
    pub solved: Vec<usize>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct BoardScene {
    /// The position of the foot of the board's plinth.
    #[serde(default = "book_origin")]
    pub origin: Vec3,
    pub diorama: Diorama,
    /// The step that a hint points along, in cells to the east and the south.
    pub hint: Option<[i32; 2]>,
    pub status: Status,
    pub book: Option<BookScene>,
}

fn book_origin() -> Vec3 {
    BOOK_ORIGIN
}

impl BoardScene {
    pub fn site(&self) -> Site {
        Site::of(self.diorama.board(), self.origin)
    }
}

impl Diorama {
    pub fn board(&self) -> &Board {
        &self.moment.board
    }

    /// Interpolates this diorama back toward `earlier`. A `t` of 0 gives the earlier poses, and 1 leaves them as they
    /// are.
    pub fn blend_from(&mut self, earlier: &Self, t: f32) {
        if self.board() != earlier.board() {
            return;
        }
        let (pilot, before) = (&mut self.pilot, earlier.pilot);
        pilot.place = lerp(before.place, pilot.place, t);
        pilot.yaw = before.yaw + wrap_angle(pilot.yaw - before.yaw) * t;
        for (piece, before) in self.pieces.iter_mut().zip(&earlier.pieces) {
            piece.place = lerp(before.place, piece.place, t);
        }
        if let (Some(now), Some(before)) = (&mut self.seconds_on_goal, earlier.seconds_on_goal) {
            *now = lerp(before, *now, t);
        }
    }
}
