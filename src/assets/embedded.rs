//! The art that `build.rs` puts into the binary.

use anyhow::{Context, Result};

static FILES: &[(&str, &[u8])] = include!(concat!(env!("OUT_DIR"), "/art.rs"));

/// The bytes of a file, by its path from the project's root.
pub(crate) fn file(path: &str) -> Result<&'static [u8]> {
    let found = FILES.iter().find(|(name, _)| *name == path);
    let missing = || format!("{path} is not in this build; run `cargo run --example bake`");
    found.map(|(_, bytes)| *bytes).with_context(missing)
}

#[cfg(test)]
pub(crate) fn paths() -> impl Iterator<Item = &'static str> {
    FILES.iter().map(|(path, _)| *path)
}
