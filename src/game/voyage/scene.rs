//! What is shown of a voyage. Replays store these types, so their field names must not change, and a new field needs a
//! default.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use serde_json::Value;

use super::company::scene::CompanyScene;
use crate::game::board_mode::scene::{Award, Card};
use crate::game::common::notice::Notice;
use crate::game::common::speech::Bubble;
use crate::geometry::math::{Vec2, Vec3, Vec4};

/// How far the player has come with a land riddle.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Standing {
    Unseen,
    Seen,
    Solved,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct IsleScene {
    /// How brightly the island's lighthouse burns, from 0 to 1.
    pub lamp: f32,
    /// How far the lighthouse's door is open, from 0 to 1.
    pub door: f32,
    /// The standing of the riddle of each gate.
    pub riddles: Vec<Standing>,
    /// The place on which the lighthouse's beam rests, unless it sweeps.
    pub shows: Option<Vec3>,
    /// The award for the board of each lectern, court by court.
    pub awards: Vec<Award>,
    pub has_landed: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct RingScene {
    pub centre: Vec3,
    /// The direction through the ring, with the ring's radius as its length.
    pub axis: Vec3,
    /// How far the ring has appeared, from 0 to 1.
    pub presence: f32,
    /// How far the ring has turned green since it was passed, from 0 to 1, or `None` for a ring that only guides.
    pub passed: Option<f32>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct ThingScene {
    /// The thing's own state, unless that is the default.
    pub state: Option<Value>,
    /// The progress of the thing's change of the land, from 0 to 1.
    pub change: f32,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct MapRow {
    pub label: String,
    pub note: String,
    /// Whether the row's item has been found or may be chosen. Other rows are dimmed.
    pub is_known: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct MapScene {
    pub page: usize,
    pub row: usize,
    pub rows: Vec<MapRow>,
    /// The lines that describe the selected row.
    pub text: Vec<String>,
    /// The label for what choosing the selected row does, if it can be chosen.
    pub action: Option<String>,
    /// The place or the route of the selected row on the chart.
    pub places: Vec<Vec2>,
    /// Whether the chart zooms in on `places`.
    pub closes_in: bool,
    pub player: Vec2,
    pub yaw: f32,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Credits {
    /// The time since the credits began, in seconds.
    pub seconds: f32,
    pub seconds_taken: u32,
    /// The number of solved boards, and the number of all boards.
    pub boards: [usize; 2],
    /// The number of found landmarks, and the number of all landmarks.
    pub landmarks: [usize; 2],
    /// Whether this is the second ending.
    #[serde(default)]
    pub lights_stay: bool,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct VoyageScene {
    pub isles: Vec<IsleScene>,
    /// The names of the landmarks that are found.
    pub found: Vec<String>,
    /// How far the lighthouses' beams have converged, from 0 while they sweep to 1 when they meet.
    pub convergence: f32,
    pub rings: Vec<RingScene>,
    pub livery: Option<[u32; 2]>,
    /// The card of the lectern at which the player stands.
    pub card: Option<Card>,
    pub notice: Option<Notice>,
    pub map: Option<MapScene>,
    pub credits: Option<Credits>,
    /// The scene of each thing that is no longer in its initial state, by the thing's name.
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    pub things: BTreeMap<String, ThingScene>,
    /// The names of the secrets and of the open water's finds that are found.
    pub secrets: Vec<String>,
    /// The time played, in seconds, which places the whale.
    pub seconds: f32,
    /// The number of times that the player has crossed the sea's edges, along x and z.
    pub crossings: Vec2,
    /// How far the aeroplane's floats are blown up, from 0 to 1.
    pub floats: f32,
    /// The weight of each season on the island that has seasons.
    pub seasons: Option<Vec4>,
    pub caught: Option<Caught>,
    /// The index of each roost whose gulls are in the air, and the time played at which they flew up.
    pub flushed: Vec<(usize, f32)>,
    /// This is `None` in a replay from before there were islanders.
    pub company: Option<CompanyScene>,
    pub bubble: Option<Bubble>,
}

impl VoyageScene {
    /// Returns how far the thing `name` has changed the land, from 0 to 1.
    pub fn change_of(&self, name: &str) -> f32 {
        self.things.get(name).map_or(0.0, |thing| thing.change)
    }
}

/// The wisps that are caught of the trail that is being chased.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Caught {
    /// The trail's index among all in the sea.
    pub trail: usize,
    /// A bit for each wisp.
    pub wisps: u32,
}

impl Caught {
    pub fn has(self, trail: usize, wisp: usize) -> bool {
        self.trail == trail && self.wisps >> wisp & 1 == 1
    }
}
