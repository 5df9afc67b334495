//! The aircraft that the hangar remembers.

use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use super::migrations::{self, Format};
use super::store::Stored;
use crate::game::craft::design::Design;

/// The remembered aircraft, and which of them is chosen. A path of `None` is the game's own aeroplane.
#[derive(Debug, Default, Serialize, Deserialize)]
pub(crate) struct Fleet {
    pub chosen: Option<PathBuf>,
    pub aircraft: Vec<Entry>,
}

#[derive(Debug, Serialize, Deserialize)]
pub(crate) struct Entry {
    pub path: Option<PathBuf>,
    pub design: Design,
}

impl Fleet {
    /// Returns the design that the aircraft was last flown with, if the hangar knows it. That design wins over any
    /// guess.
    pub fn design_of(&self, path: Option<&Path>) -> Option<Design> {
        let entry = self.aircraft.iter().find(|entry| entry.path.as_deref() == path);
        // An aircraft that was chosen and has no entry has always had the default facing.
        let usual = || (self.chosen.as_deref() == path).then(Design::default);
        entry.map(|entry| entry.design.clone()).or_else(usual)
    }
}

impl Stored for Fleet {
    const FORMAT: Format = migrations::HANGAR;
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::game::craft::design::Axis;

    #[test]
    fn only_an_aircraft_that_the_hangar_has_never_seen_is_left_to_the_guess() {
        let stored = include_str!("../../../tests/stored/version-1/hangar.json");
        let mut fleet: Fleet = serde_json::from_str(stored).unwrap();
        fleet.chosen = Some("chosen.obj".into());
        let forward = |path: &str| fleet.design_of(Some(Path::new(path))).map(|own| own.forward);
        assert_eq!(forward("models/kite.obj"), Some(Axis::PlusX));
        assert_eq!(forward("chosen.obj"), Some(Axis::MinusZ));
        assert_eq!(forward("new.obj"), None);
    }
}
