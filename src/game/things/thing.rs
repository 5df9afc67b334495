//! The trait that each kind of placed thing implements.

use std::fmt::Debug;
use std::sync::Arc;

use anyhow::Result;
use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::assets::structures::Structure;
use crate::game::common::camera::Camera;
use crate::game::common::event::{EventQueue, Season};
use crate::game::common::gift::Gift;
use crate::game::common::guidance::Tip;
use crate::game::common::prompt::Keys;
use crate::geometry::math::{Vec2, Vec3, Vec4, lift};
use crate::geometry::transform::Transform;

/// A walker stands before the obstacle of a flown riddle within this many metres of it.
pub(crate) const FLOWN_RIDDLE_REACH: f32 = 13.0;

/// The rules of one kind of thing. The value itself never changes: all that does is in its `State`. The voyage
/// handles the keys R and H, the events, saves, replays and changes of the land for all kinds alike.
pub(crate) trait Thing: Clone + Debug + 'static {
    /// What an island's file says under `kind`.
    type Keys: DeserializeOwned;
    /// Saves and replays store this, so its names must not change, and it needs `#[serde(default)]`. A land riddle's
    /// has the field `is_solved`, by which a save from before the land riddles opens its way.
    type State: Clone + Debug + Default + PartialEq + Serialize + DeserializeOwned;

    /// The keys that are shown to a player who stands at one of its handles.
    const USE_KEYS: Keys = &[];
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
    fn handles(&self, _state: &Self::State) -> Vec<Vec3> {
        Vec::new()
    }

    /// Returns the keys that are shown at the handle of this index.
    fn use_keys(&self, _handle: usize) -> Keys {
        Self::USE_KEYS
    }

    /// Runs on every tick of a voyage, wherever the player is.
    fn tick(&self, state: &mut Self::State, tick: &mut Tick, queue: &mut EventQueue);

    /// While this holds, the change of the land that its entry describes is made.
    fn is_done(&self, state: &Self::State) -> bool;

    /// Returns the part of `state` that a save keeps. A save is written whenever that changes.
    fn lasting(state: &Self::State) -> Self::State;

    /// Returns its advice and hints for `player`, or `None` if it has nothing to say where they are.
    fn tip(&self, _state: &Self::State, _player: Player) -> Option<Tip> {
        None
    }

    /// Returns what the autopilot must do next toward solving it, from any state.
    fn next_step(&self, _state: &Self::State, _tick: &Tick) -> Option<Step> {
        None
    }

    /// Returns the flights among which a player picks, if it is solved by air and the aeroplane flies itself.
    fn flights(&self) -> Vec<Step> {
        Vec::new()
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

    /// Says whether the player is on foot within `reach` metres of `site`.
    pub fn walks_near(self, site: Vec3, reach: f32) -> bool {
        matches!(self, Self::Walking(feet) if (feet - site).norm() < reach)
    }

    /// Says whether the player stands before the obstacle at `site`, or flies over its island.
    pub fn faces_flown_riddle(self, site: Vec3) -> bool {
        self.walks_near(site, FLOWN_RIDDLE_REACH)
            || matches!(self, Self::Flying(at) if (at - site).norm() < 330.0)
    }
}

/// What a thing is told of one tick.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Tick {
    /// This is `None` while the player is at a board, in a cutscene or in a race.
    pub player: Option<Player>,
    /// The player's velocity, in m/s.
    pub velocity: Vec3,
    /// Whether the player is leaving a trail: their feet are on the ground, or their aeroplane's smoke is on.
    pub leaves_trail: bool,
    /// The index of the handle that the player has worked in this tick.
    pub used: Option<usize>,
    /// The season of the island that has seasons. A thing may set it.
    pub season: Season,
    /// The weight of each season, which eases toward `season`.
    pub seasons: Vec4,
    /// A thing sets this when it does something to the player.
    pub answer: Option<Answer>,
}

/// What a curio that has been set off does to the player.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Answer {
    /// The height to which the player is thrown, in metres.
    pub toss: Option<f32>,
    /// A view that the player is shown for a few seconds.
    pub view: Option<Camera>,
    /// The pivot of a swing that the player has sat down on.
    pub ride: Option<Transform>,
    /// The message of the curio's title, unless it has just been shown.
    pub title: Option<&'static str>,
}

impl Tick {
    pub fn feet(&self) -> Option<Vec3> {
        let Player::Walking(feet) = self.player? else { return None };
        Some(feet)
    }

    pub fn aeroplane(&self) -> Option<Vec3> {
        let Player::Flying(position) = self.player? else { return None };
        Some(position)
    }
}

/// Something for the autopilot to do, which it does with a player's input.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Step {
    /// Find a way to the handle at this point, and press R.
    Use(Vec3),
    /// Find a way to this point, and stand there.
    GoTo(Vec3),
    /// Walk straight toward this point.
    Walk(Vec3),
    /// Find a way to the first of these places, and walk through the others in turn.
    Tour(Arc<[Vec2]>),
    FlyThrough(Vec3),
    /// Fly along a line, from the first of these points to the second.
    FlyAlong([Vec3; 2]),
    /// Fly round this point, with the smoke on or off. With `None` the smoke is left as it is.
    Circle(Vec3, Option<bool>),
}

impl Step {
    pub fn is_flown(&self) -> bool {
        matches!(self, Self::FlyThrough(_) | Self::FlyAlong(_) | Self::Circle(..))
    }

    /// Returns the point at which the step ends.
    pub fn goal(&self) -> Option<Vec3> {
        match *self {
            Self::Use(goal)
            | Self::GoTo(goal)
            | Self::Walk(goal)
            | Self::FlyThrough(goal)
            | Self::FlyAlong([_, goal])
            | Self::Circle(goal, _) => Some(goal),
            Self::Tour(_) => None,
        }
    }
}
