//! `--assets`: reads the game's files from a checkout, and notices when they are saved.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::mpsc::{Receiver, channel};
use std::time::{Duration, Instant};

use anyhow::{Context, Result, ensure};
use notify::{RecommendedWatcher, RecursiveMode, Watcher};
use walkdir::WalkDir;

use super::crash;
use crate::assets::checkout::{self, Files};
use crate::assets::files;
use crate::assets::text::{decode, shown};
use crate::boards;
use crate::game::far_sea::FarSea;
use crate::game::levels::LazyFarSea;
use crate::language;

/// How long a reload waits after the last change. An editor may save in several steps, and a model has two files.
const QUIET: Duration = Duration::from_millis(100);
/// The home sea's course, which is never reloaded. Replays depend on it, as they do on `resources/worlds`.
const FROZEN: &str = "resources/courses/home.toml";

/// Files that are reloaded together. A mistake in one kind does not hold another back.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Kind {
    Words,
    Boards,
    Shaders,
    Art,
    Islands,
}

/// Each folder that is read, the endings of its files, and their kind.
const FOLDERS: [(&str, &[&str], Kind); 8] = [
    ("resources/language", &["ftl"], Kind::Words),
    ("resources/boards", &["toml"], Kind::Boards),
    ("shaders", &["glsl", "vert", "tesc", "tese", "frag", "comp"], Kind::Shaders),
    ("resources/models", &["obj", "mtl", "skin"], Kind::Art),
    ("resources/trees", &["txt"], Kind::Art),
    ("texture", &["png", "jpg"], Kind::Art),
    ("resources/far_sea", &["toml"], Kind::Islands),
    ("resources/courses", &["toml"], Kind::Islands),
];

/// Returns the kind of the file at `path` and its name in the checkout, unless the game has no use for it.
fn identify(root: &Path, path: &Path) -> Option<(Kind, String)> {
    let (path, ending) = (path.strip_prefix(root).ok()?, path.extension()?.to_str()?);
    let (.., kind) = FOLDERS
        .iter()
        .find(|(folder, endings, _)| path.starts_with(folder) && endings.contains(&ending))?;
    let names: Vec<&str> = path.iter().map(|name| name.to_str()).collect::<Option<_>>()?;
    let is_hidden = names.iter().any(|name| name.starts_with('.'));
    Some((*kind, names.join("/"))).filter(|(_, name)| !is_hidden && name != FROZEN)
}

/// Makes the game read from the checkout at `root`, and returns its far sea. A mistake in it is an error,
/// since there is no older version to go on with.
pub(super) fn open(root: &Path) -> Result<LazyFarSea> {
    let mut files = Files::new();
    for (folder, ..) in FOLDERS {
        ensure!(
            root.join(folder).is_dir(),
            "{} is no checkout of Riddle Isle: it has no {folder}",
            shown(root)
        );
        for entry in WalkDir::new(root.join(folder)) {
            let path = entry?.into_path();
            if let Some((_, name)) = identify(root, &path) {
                files.insert(
                    name,
                    fs::read(&path)
                        .with_context(|| format!("cannot read {}", shown(&path)))?
                        .into(),
                );
            }
        }
    }
    // The built-in boards are read first, because that cannot fail.
    boards::shipped();
    checkout::install(Arc::new(files));
    reload_words()?;
    boards::reload()?;
    Ok(LazyFarSea::of(Arc::new(crash::contained(FarSea::load)?)))
}

pub(super) fn reload_words() -> Result<()> {
    let files = checkout::files().unwrap_or_default();
    let texts = files.iter().filter_map(|(path, bytes)| {
        Some((path.strip_prefix("resources/language/")?, decode(bytes).into_owned()))
    });
    language::revise(&texts.collect::<Vec<_>>())
}

/// Watches the checkout that is open.
pub(super) struct Edits {
    root: PathBuf,
    events: Receiver<notify::Result<notify::Event>>,
    /// The files that may differ from those in use. A file with a mistake stays here, and is tried again when the next
    /// file of its kind is saved.
    unapplied: BTreeSet<(Kind, String)>,
    /// The kinds of file that have been saved since the last reload, and the time of the latest save.
    saved: (BTreeSet<Kind>, Instant),
    _watcher: RecommendedWatcher,
}

impl Edits {
    pub fn watch(root: &Path) -> Result<Self> {
        let (root, (sender, events)) = (files::canonical(root)?, channel());
        let mut watcher = notify::recommended_watcher(sender)?;
        for (folder, ..) in FOLDERS {
            watcher.watch(&root.join(folder), RecursiveMode::Recursive)?;
        }
        let saved = (BTreeSet::new(), Instant::now());
        Ok(Self { root, events, unapplied: BTreeSet::new(), saved, _watcher: watcher })
    }

    /// Returns the kinds of file that are due to be reloaded. It never waits.
    pub fn take_due(&mut self) -> BTreeSet<Kind> {
        let changes = self.events.try_iter().flatten().filter(|event| !event.kind.is_access());
        for file in
            changes.flat_map(|event| event.paths).filter_map(|path| identify(&self.root, &path))
        {
            self.saved.0.insert(file.0);
            self.saved.1 = Instant::now();
            self.unapplied.insert(file);
        }
        if self.saved.1.elapsed() < QUIET {
            BTreeSet::new()
        } else {
            std::mem::take(&mut self.saved.0)
        }
    }

    /// Puts the changed files of `kind` into use, and has `apply` rebuild what is made of them. If that fails,
    /// the old files stay. Returns the names of the new ones.
    pub fn reload(
        &mut self,
        kind: Kind,
        apply: impl FnOnce(&[String]) -> Result<()>,
    ) -> Result<Vec<String>> {
        let before = checkout::files().unwrap_or_default();
        let (mut after, mut changed) = (Files::clone(&before), Vec::new());
        for (_, name) in self.unapplied.iter().filter(|(own, _)| *own == kind) {
            // A file that has gone keeps its last version.
            let Ok(bytes) = fs::read(self.root.join(name)).map(Arc::<[u8]>::from) else { continue };
            if after.insert(name.clone(), bytes.clone()) != Some(bytes) {
                changed.push(name.clone());
            }
        }
        if !changed.is_empty() {
            checkout::install(Arc::new(after));
            crash::contained(|| apply(&changed)).inspect_err(|_| checkout::install(before))?;
        }
        self.unapplied.retain(|(own, _)| *own != kind);
        Ok(changed)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_editor_s_own_files_and_the_frozen_ones_are_passed_over() {
        let kind = |name: &str| identify(Path::new("game"), &Path::new("game").join(name));
        assert_eq!(kind("shaders/lib/a.glsl"), Some((Kind::Shaders, "shaders/lib/a.glsl".into())));
        for name in [
            "shaders/.#a.frag",
            "shaders/a.frag~",
            "shaders/4913",
            FROZEN,
            "resources/worlds/home.toml",
        ] {
            assert_eq!(kind(name), None, "{name}");
        }
    }
}
