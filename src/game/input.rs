//! All that a player can do in one tick. The autopilot has this and nothing more.

use crate::geometry::math::Vec2;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Action {
    Forward,
    Back,
    Left,
    Right,
    Jump,
    Skip,
    /// The left mouse button.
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
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Actions(u32);

impl Actions {
    pub fn has(self, action: Action) -> bool {
        self.0 & (1 << action as u32) != 0
    }

    pub fn add(&mut self, action: Action) {
        self.0 |= 1 << action as u32;
    }
}

/// A slot, counted from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Bookmark {
    Save(u8),
    Recall(u8),
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Input {
    pub held: Actions,
    /// What went down since the last tick.
    pub pressed: Actions,
    /// Mouse movement in radians, to the left and upward, with the left button up.
    pub look: Vec2,
    /// The same, with the button down.
    pub drag: Vec2,
    /// Notches, away from the player.
    pub wheel: f32,
    pub bookmark: Option<Bookmark>,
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

    /// 1, 0 or −1.
    pub fn axis(&self, positive: Action, negative: Action) -> f32 {
        f32::from(self.held.has(positive)) - f32::from(self.held.has(negative))
    }
}
