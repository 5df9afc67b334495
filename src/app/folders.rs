//! Where the player's files go.

use std::path::{Path, PathBuf};

pub(super) const SCREENSHOTS: &str = "screenshots";
pub(super) const EXPORTS: &str = "resources";

/// The folder that holds [`SCREENSHOTS`] and [`EXPORTS`].
pub(super) fn output(chosen: Option<&Path>) -> PathBuf {
    match (chosen, dirs::data_dir()) {
        (Some(chosen), _) => chosen.to_owned(),
        (None, Some(data)) if !Path::new(SCREENSHOTS).is_dir() => data.join("riddle-isle"),
        (None, _) => PathBuf::new(),
    }
}
