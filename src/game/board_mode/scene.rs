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
        Self::after(Board::parse(&board)?, moves).ok_or(anyhow::anyhow!("a move is refused"))
    }
}

impl Moment {
    pub(super) fn first(board: &Board) -> Arc<Self> {
        Arc::new(Self { board: board.clone(), moves: String::new(), state: board.start() })
    }

    /// Returns `board` after `moves`, unless one of them is refused.
    pub(super) fn after(board: Board, moves: String) -> Option<Self> {
        let step = |state: State, letter: char| board.step(&state, Move::from_letter(letter)?);
        Some(Self { state: moves.chars().try_fold(board.start(), step)?, board, moves })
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

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Status {
    pub heading: String,
    pub title: String,
    pub moves: usize,
    pub fewest_moves: Option<usize>,
    pub best: Option<usize>,
    /// A message for the player, or an empty string.
    pub message: String,
    pub is_hinted: bool,
    /// Whether there is a stored solution to watch.
    pub can_watch: bool,
    /// Whether the board is being tried from the editor.
    pub is_trial: bool,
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
    /// The board of a card in the library. A shipped board is found by its id.
    #[serde(default)]
    pub picture: Option<Arc<Moment>>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct BookScene {
    pub page: usize,
    pub card: usize,
    /// The cards that are in view.
    pub cards: Vec<Card>,
    /// The number of the page's cards that lie before those, and after them.
    #[serde(default)]
    pub out_of_view: [usize; 2],
    /// The number of solved boards on each page. For the library it is the number of all its boards.
    pub solved: Vec<usize>,
    /// Whether the chosen card is a file of the library.
    #[serde(default)]
    pub can_put_away: bool,
}

/// A button of the editor.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct ToolScene {
    pub label: String,
    /// The symbol that it paints, if it is a brush.
    pub brush: Option<char>,
    /// Whether it is the brush in hand, or holds the words that are being typed.
    pub is_on: bool,
}

/// What the editor shows. Places are cells, and those of lamps lie at −1.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct EditorScene {
    pub cursor: [i32; 2],
    /// The rows of buttons.
    pub tools: Vec<Vec<ToolScene>>,
    /// The row and the column of the button that the keys are on, unless they are on the board.
    pub focus: Option<[usize; 2]>,
    pub is_typing: bool,
    /// What the solver says of the board, and of its idle pieces.
    pub verdict: Vec<String>,
    pub idle: Vec<[i32; 2]>,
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
    /// The position that a hint shows.
    #[serde(default)]
    pub ghost: Option<Arc<Moment>>,
    pub book: Option<BookScene>,
    #[serde(default)]
    pub editor: Option<EditorScene>,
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
