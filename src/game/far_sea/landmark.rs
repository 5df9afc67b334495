//! A place worth finding, and what the pilot who came before wrote there.

use serde::Deserialize;

use crate::geometry::math::Vec2;

/// Metres within which one is found.
const REACH_ON_FOOT: f32 = 3.2;
const REACH_BY_AIR: f32 = 17.0;

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Landmark {
    /// Its name in events and saves, which must never change.
    pub name: String,
    pub title: String,
    pub at: Vec2,
    /// Of one that is found by air.
    pub height: Option<f32>,
    /// It orders the logbook.
    pub day: u32,
    pub lines: [String; 2],
    pub livery: Option<Livery>,
}

/// A paint for the game's own aeroplane.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Livery {
    pub title: String,
    /// As 0xRRGGBB: of the body, and of its trim.
    pub colours: [u32; 2],
}

impl Landmark {
    pub fn reach(&self) -> f32 {
        if self.height.is_some() { REACH_BY_AIR } else { REACH_ON_FOOT }
    }
}
