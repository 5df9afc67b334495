//! What is shown of a voyage. Replays store it: its names must not change, and a new one needs a default.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use serde_json::Value;

use crate::game::board_mode::scene::{Award, Card};
use crate::geometry::math::{Vec2, Vec3};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct IsleScene {
    /// From 0 to 1: how brightly its lighthouse burns, and how much stands of the dome over each court.
    pub lamp: f32,
    pub domes: Vec<f32>,
    /// For each lectern, court by court.
    pub awards: Vec<Award>,
    pub has_landed: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct RingScene {
    pub centre: Vec3,
    /// As long as its radius.
    pub axis: Vec3,
    /// These two are from 0 to 1.
    pub presence: f32,
    /// With none it only shows the way.
    pub passed: Option<f32>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct ThingScene {
    /// The thing's own state, unless that is the default.
    pub state: Option<Value>,
    /// How far along its change of the land is, from 0 to 1.
    pub change: f32,
}

/// A few words that come and go.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Notice {
    pub title: String,
    pub lines: Vec<String>,
    pub seconds_left: f32,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct MapRow {
    pub label: String,
    pub note: String,
    /// Whether it has been found, or may be chosen.
    pub is_known: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct MapScene {
    pub page: usize,
    pub row: usize,
    pub rows: Vec<MapRow>,
    /// About the chosen row: some lines, what choosing it does, and its place or its way on the chart.
    pub text: Vec<String>,
    pub action: Option<String>,
    pub places: Vec<Vec2>,
    /// Whether the chart shows only what lies round those.
    pub closes_in: bool,
    pub player: Vec2,
    pub yaw: f32,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Credits {
    /// Since they began.
    pub seconds: f32,
    pub seconds_taken: u32,
    /// Each is so many, of so many.
    pub boards: [usize; 2],
    pub landmarks: [usize; 2],
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct VoyageScene {
    pub isles: Vec<IsleScene>,
    /// The names of the landmarks that are found.
    pub found: Vec<String>,
    /// From 0, sweeping, to 1, where the beams meet.
    pub convergence: f32,
    pub rings: Vec<RingScene>,
    pub livery: Option<[u32; 2]>,
    /// That of the lectern at which the player stands.
    pub card: Option<Card>,
    pub notice: Option<Notice>,
    pub map: Option<MapScene>,
    pub credits: Option<Credits>,
    /// The things that are not as they began, by name.
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    pub things: BTreeMap<String, ThingScene>,
}

impl Notice {
    /// It stays for as long as it takes to read.
    pub fn new(title: String, lines: impl Into<Vec<String>>) -> Self {
        // A Chinese character takes three bytes, and about as long to read as three letters.
        const BYTES_PER_SECOND: f32 = 14.0;
        let lines = lines.into();
        let bytes: usize = lines.iter().map(String::len).sum();
        Self { title, lines, seconds_left: 3.0 + bytes as f32 / BYTES_PER_SECOND }
    }
}
