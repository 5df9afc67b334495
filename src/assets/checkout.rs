//! The files of a checkout, which take the place of the embedded ones under `--assets`.

use std::collections::BTreeMap;
use std::sync::{Arc, PoisonError, RwLock};

/// Files by their paths from the checkout's root, with `/` between names.
pub(crate) type Files = BTreeMap<String, Arc<[u8]>>;

/// The checkout's files that are in use. They are global because the loaders run on several threads, and all must see
/// the same files.
static FILES: RwLock<Option<Arc<Files>>> = RwLock::new(None);

/// Returns the files that are in use, unless the game runs from its embedded ones alone.
pub(crate) fn files() -> Option<Arc<Files>> {
    FILES.read().unwrap_or_else(PoisonError::into_inner).clone()
}

/// Makes whatever is loaded from now on come from `files`.
pub(crate) fn install(files: Arc<Files>) {
    *FILES.write().unwrap_or_else(PoisonError::into_inner) = Some(files);
}
