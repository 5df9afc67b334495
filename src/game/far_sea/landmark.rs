//! A place worth finding, and what the pilot who came before wrote there.

use serde::Deserialize;

use crate::geometry::math::Vec2;
use crate::language::{Language, text};

/// The distance within which a landmark is found on foot, in metres.
const REACH_ON_FOOT: f32 = 3.2;
/// The distance within which a landmark is found by air, in metres.
const REACH_BY_AIR: f32 = 17.0;

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Landmark {
    /// The landmark's name in events and saves, which must never change.
    pub name: String,
    pub at: Vec2,
    /// The height of a landmark that is found by air, or `None` for one that is found on foot.
    pub height: Option<f32>,
    /// The day of the landmark's entry, which sets its place in the logbook.
    pub day: u32,
    /// The number of lighthouses that must burn before the page is there.
    #[serde(default)]
    pub after: usize,
    /// The livery that the landmark gives the game's own aeroplane: the body's colour and the trim's, as 0xRRGGBB.
    pub livery: Option<[u32; 2]>,
}

impl Landmark {
    pub fn title(&self) -> String {
        text!(format!("landmark-{}", self.name))
    }

    /// Returns the page's two lines, and the note in its margin if it has one.
    pub fn lines(&self) -> Vec<String> {
        let line = |part: &str| {
            Language::current().lookup(&format!("landmark-{}.{part}", self.name), None)
        };
        ["first", "second", "margin"].into_iter().filter_map(line).collect()
    }

    pub fn livery_title(&self) -> Option<String> {
        self.livery.map(|_| text!(format!("landmark-{}.livery", self.name)))
    }

    pub fn reach(&self) -> f32 {
        if self.height.is_some() { REACH_BY_AIR } else { REACH_ON_FOOT }
    }
}
