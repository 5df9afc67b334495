//! The art that `build.rs` puts into the binary.

use std::borrow::Cow;

use anyhow::{Context, Result};

use super::checkout;

static FILES: &[(&str, &[u8])] = include!(concat!(env!("OUT_DIR"), "/art.rs"));

/// Returns the bytes of a file, by its path from the project's root. A checkout's version comes first.
pub(crate) fn file(path: &str) -> Result<Cow<'static, [u8]>> {
    if let Some(bytes) = checkout::files().and_then(|files| files.get(path).cloned()) {
        return Ok(bytes.to_vec().into());
    }
    let found = FILES.iter().find(|(name, _)| *name == path);
    let missing = || format!("{path} is not in this build; run `cargo run --example bake`");
    found.map(|(_, bytes)| Cow::from(*bytes)).with_context(missing)
}

#[cfg(test)]
pub(crate) fn paths() -> impl Iterator<Item = &'static str> {
    FILES.iter().map(|(path, _)| *path)
}
