//! All that a player can do in one tick. The autopilot has this and nothing more.

use serde::{Deserialize, Serialize};

use crate::boards::Move;
use crate::geometry::math::{Vec2, vec2};

/// Something that a key or a button does. Replays store actions by their place in the list: add only at the end.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Action {
    Forward,
    Back,
    Left,
    Right,
    Jump,
    Skip,
    /// The left mouse button, which drags the view or a tumbler.
    Grab,
    Hint,
    Start,
    Reset,
    Roam,
    DriftLight,
    PlayTakeOff,
    PlayCrash,
    SwitchTravel,
    TurnSeason,
    Cursor,
    Fireball,
    Throw,
    Freeze,
    ZoomToFit,
    Dive,
    Climb,
    Undo,
    Book,
    Run,
    Map,
    /// A screenshot has been taken.
    Photograph,
}

impl Action {
    pub const MOVES: [Self; 4] = [Self::Forward, Self::Back, Self::Left, Self::Right];
}

/// What a key, or a click on a board or its book, asks for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum BoardCommand {
    Step(Move),
    /// Walk to the cell that is `x` from the west and `y` from the north.
    WalkTo {
        x: i32,
        y: i32,
    },
    /// Move the editor's cursor to a cell, or to the place of a lamp beside the board.
    PointAt {
        x: i32,
        y: i32,
    },
    /// Make a cell of the editor's board open ground, or take a lamp away.
    Erase {
        x: i32,
        y: i32,
    },
    Undo,
    /// Undo a move, but not a fresh start, as a key that is held down does.
    KeepUndoing,
    Redo,
    Restart,
    Hint,
    /// Play the chosen board, or go on from a solved one.
    Accept,
    ToggleBook,
    /// Switch to the view from above, or back.
    ToggleView,
    /// Watch the best solution. In the editor, take the next brush.
    Watch,
    /// Open the editor on the board. In the editor, take the brush before.
    Edit,
    CopyCode,
    /// Add a letter to the words that are being typed.
    Type(char),
    TurnTo {
        page: usize,
        card: usize,
    },
    Open {
        page: usize,
        card: usize,
    },
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Actions(u32);

impl Actions {
    pub fn has(self, action: Action) -> bool {
        self.0 & (1 << action as u32) != 0
    }

    pub fn with(self, others: Self) -> Self {
        Self(self.0 | others.0)
    }

    pub fn add(&mut self, action: Action) {
        self.set(action, true);
    }

    pub fn set(&mut self, action: Action, is_on: bool) {
        self.0 = self.0 & !(1 << action as u32) | u32::from(is_on) << action as u32;
    }
}

/// A request to save or recall a bookmark, in a slot counted from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Bookmark {
    Save(u8),
    Recall(u8),
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Input {
    #[serde(skip_serializing_if = "is_idle")]
    pub held: Actions,
    /// The actions whose keys went down since the last tick.
    #[serde(skip_serializing_if = "is_idle")]
    pub pressed: Actions,
    /// Mouse movement in radians, to the left and upward, with the left button up.
    #[serde(skip_serializing_if = "is_idle")]
    pub look: Vec2,
    /// Mouse movement as in `look`, but with the left button down.
    #[serde(skip_serializing_if = "is_idle")]
    pub drag: Vec2,
    /// The wheel's movement in notches, positive away from the player.
    #[serde(skip_serializing_if = "is_idle")]
    pub wheel: f32,
    /// The stick's deflection to the right and forward, each from −1 to 1.
    #[serde(skip_serializing_if = "is_idle")]
    pub stick: Vec2,
    #[serde(skip_serializing_if = "is_idle")]
    pub bookmark: Option<Bookmark>,
    /// A command for a board. It is never stored, since replays of boards hold what was shown.
    #[serde(skip)]
    pub board_command: Option<BoardCommand>,
}

fn is_idle<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}

impl Input {
    pub fn holding(mut self, action: Action) -> Self {
        self.held.add(action);
        self
    }

    pub fn pressing(mut self, action: Action) -> Self {
        self.pressed.add(action);
        self.holding(action)
    }

    /// Drops a press of jump. Space both skips and jumps, but never both at once.
    pub fn without_jump(mut self) -> Self {
        self.pressed.set(Action::Jump, false);
        self
    }

    /// Returns only the presses, without jumping or anything that walks or turns.
    pub fn standing_still(self) -> Self {
        Self { pressed: self.pressed, ..Self::default() }.without_jump()
    }

    /// Returns the movement to the right and forward, from the keys and the stick.
    pub fn movement(&self) -> Vec2 {
        let keys =
            vec2(self.axis(Action::Right, Action::Left), self.axis(Action::Forward, Action::Back));
        (keys + self.stick).map(|axis| axis.clamp(-1.0, 1.0))
    }

    /// Returns 1 if only `positive` is held, −1 if only `negative` is, and otherwise 0.
    pub fn axis(&self, positive: Action, negative: Action) -> f32 {
        f32::from(self.held.has(positive)) - f32::from(self.held.has(negative))
    }
}
