//! A place worth finding, and what the pilot who came before wrote there.

use serde::Deserialize;

use crate::geometry::math::Vec2;
use crate::language::text;

/// Metres within which one is found.
const REACH_ON_FOOT: f32 = 3.2;
const REACH_BY_AIR: f32 = 17.0;

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Landmark {
    /// Its name in events and saves, which must never change.
    pub name: String,
    pub at: Vec2,
    /// Of one that is found by air.
    pub height: Option<f32>,
    /// It orders the logbook.
    pub day: u32,
    /// A paint for the game's own aeroplane, as 0xRRGGBB: of the body, and of its trim.
    pub livery: Option<[u32; 2]>,
}

impl Landmark {
    pub fn title(&self) -> String {
        text!(format!("landmark-{}", self.name))
    }

    pub fn lines(&self) -> [String; 2] {
        ["first", "second"].map(|line| text!(format!("landmark-{}.{line}", self.name)))
    }

    pub fn livery_title(&self) -> Option<String> {
        self.livery.map(|_| text!(format!("landmark-{}.livery", self.name)))
    }

    pub fn reach(&self) -> f32 {
        if self.height.is_some() { REACH_BY_AIR } else { REACH_ON_FOOT }
    }
}
