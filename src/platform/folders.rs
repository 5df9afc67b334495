//! Where the player's files go.

use std::path::{Path, PathBuf};

use crate::assets::staging;

const NAME: &str = "riddle-isle";
pub(crate) const SCREENSHOTS: &str = "screenshots";
pub(crate) const EXPORTS: &str = "resources";

/// Returns the folder that holds [`SCREENSHOTS`] and [`EXPORTS`].
pub(crate) fn output(chosen: Option<&Path>) -> PathBuf {
    let here = Path::new(SCREENSHOTS).is_dir().then(PathBuf::new);
    chosen.map(Path::to_owned).or(here).unwrap_or_else(data)
}

/// Returns the folder of what the game keeps for the player, such as saves.
pub(crate) fn data() -> PathBuf {
    dirs::data_dir().unwrap_or_default().join(NAME)
}

pub(crate) fn configuration() -> PathBuf {
    dirs::config_dir().unwrap_or_default().join(NAME)
}

/// Returns the folder of the files that can be made again.
pub(crate) fn cache() -> PathBuf {
    dirs::cache_dir().unwrap_or_default().join(NAME)
}

/// Returns the current date and time, for a file's name.
pub(crate) fn timestamp() -> String {
    chrono::Local::now().format("%Y-%m-%d_%H-%M-%S").to_string()
}

/// Removes the temporary files that a killed game has left in the folders that it writes to.
pub(crate) fn clear_abandoned(output: &Path) {
    for folder in [data(), configuration(), cache(), output.join(SCREENSHOTS), output.join(EXPORTS)]
    {
        staging::clear_abandoned(&folder);
    }
}
