//! The trait that each kind of placed thing implements.

use std::fmt::Debug;

use anyhow::Result;
use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::assets::structures::Structure;
use crate::game::common::event::EventQueue;
use crate::game::common::gift::Gift;
use crate::game::common::guidance::Tip;
use crate::game::common::prompt::Keys;
use crate::geometry::math::{Vec2, Vec3, lift};
use crate::geometry::transform::Transform;

/// The rules of one kind of thing. The value itself never changes: all that does is in its `State`. The voyage
/// handles the keys R and H, the events, saves, replays and changes of the land for all kinds alike.
pub(crate) trait Thing: Clone + Debug + 'static {
    /// What an island's file says under `kind`.
    type Keys: DeserializeOwned;
    /// Saves and replays store this, so its names must not change, and it needs `#[serde(default)]`.
    type State: Clone + Debug + Default + PartialEq + Serialize + DeserializeOwned;

    /// The keys that are shown to a player who stands at one of its handles.
    const USE_KEYS: Keys;
    /// Whether being done counts as solving a riddle. A riddle must then stay done.
    const IS_RIDDLE: bool;
    /// The gift without which its handles cannot be worked, and the message that a player who lacks it gets there.
    const NEEDS: Option<(Gift, &'static str)> = None;

    fn new(keys: &Self::Keys, site: &Site) -> Result<Self>;

    /// Returns the models of it that never move. The island draws them and makes them solid.
    fn fixtures(&self) -> Vec<(Structure, Transform)>;

    /// Returns the solid models of it that come, go or move. Its view draws them.
    fn obstacles(&self, _state: &Self::State) -> Vec<(Structure, Transform)> {
        Vec::new()
    }

    /// Returns the points that a player on foot can work with R.
    fn handles(&self, state: &Self::State) -> Vec<Vec3>;

    /// Runs on every tick of a voyage, wherever the player is.
    fn tick(&self, state: &mut Self::State, tick: &Tick, queue: &mut EventQueue);

    /// While this holds, the change of the land that its entry describes is made.
    fn is_done(&self, state: &Self::State) -> bool;

    /// Returns the part of `state` that a save keeps. A save is written whenever that changes.
    fn lasting(state: &Self::State) -> Self::State;

    /// Returns its advice and hints for a player at `position`, or `None` if it has nothing to say there.
    fn tip(&self, _state: &Self::State, _position: Vec3) -> Option<Tip> {
        None
    }

    /// Returns what the autopilot must do next toward solving it, from any state.
    fn next_step(&self, _state: &Self::State) -> Option<Step> {
        None
    }
}

/// Where a thing has been placed.
pub(crate) struct Site<'a> {
    pub pose: Transform,
    /// Gives the height of the island's ground at a place.
    pub ground: &'a dyn Fn(Vec2) -> f32,
}

impl Site<'_> {
    /// Returns the point at `offset` from the thing, which is on the ground unless it has a `height`.
    pub fn point(&self, offset: Vec2, height: Option<f32>) -> Vec3 {
        let place = self.pose.position.xz() + offset;
        lift(place, height.unwrap_or_else(|| (self.ground)(place)))
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Player {
    /// The player is on foot, with their feet here.
    Walking(Vec3),
    /// The player is flying, with the aeroplane here.
    Flying(Vec3),
}

impl Player {
    pub fn position(self) -> Vec3 {
        let (Self::Walking(position) | Self::Flying(position)) = self;
        position
    }
}

pub(crate) struct Tick {
    /// This is `None` while the player is at a board, in a cutscene or in a race.
    pub player: Option<Player>,
    /// The index of the handle that the player has worked in this tick.
    pub used: Option<usize>,
}

/// Something for the autopilot to do, which it does with a player's input.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Step {
    /// Walk to the handle at this point, and press R.
    Use(Vec3),
    FlyThrough(Vec3),
}
