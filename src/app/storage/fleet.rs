//! The aircraft that the hangar remembers.

use std::path::PathBuf;

use serde::{Deserialize, Serialize};

use super::migrations::{self, Format};
use super::store::Stored;
use crate::game::craft::design::Design;

/// A path of `None` is the game's own aeroplane.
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

impl Stored for Fleet {
    const FORMAT: Format = migrations::HANGAR;
}
