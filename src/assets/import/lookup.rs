//! Finding the file that a model means, when its path was written on another computer, or the file
//! has since been moved, renamed or converted.

use std::collections::{HashMap, HashSet, VecDeque};
use std::path::{Path, PathBuf};

use percent_encoding::percent_decode;

use super::format::Format;
use super::source::{Source, loose};
use super::text::readings;

/// A folder with one of these in its name is likely to hold textures.
const USUAL_WORDS: [&str; 14] = [
    "tex", "map", "image", "img", "material", "mtl", "skin", "pic", "asset", "liver", ".fbm",
    "贴图", "纹理", "材质",
];
const PICTURE_ENDINGS: [&str; 6] = ["png", "jpg", "jpeg", "tga", "bmp", "webp"];
/// The most folders of the disk that are looked into, and the most that a path may lead through.
const MAX_FOLDERS: usize = 64;

/// The number of folders beyond the one above a model that are looked into.
const FARTHEST_UP: usize = 2;

/// The files in and around a folder, by loose name. Where several have the same name, only the likeliest is kept.
type Surroundings = HashMap<String, PathBuf>;

#[derive(Default)]
pub(super) struct Lookup {
    surroundings: HashMap<PathBuf, Surroundings>,
}

/// Says whether `written` is a URL, so that following it would call another computer.
pub(super) fn is_url(written: &str) -> bool {
    let is_scheme = |word: &str| {
        word.len() > 1
            && !word.eq_ignore_ascii_case("file")
            && word.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"+-.".contains(&byte))
    };
    written.split_once("://").is_some_and(|(scheme, _)| is_scheme(scheme))
}

/// Follows `names` from `folder`. At each step, an exact match of the name wins over a loose one.
fn follow(source: &mut Source, folder: &Path, names: &[&str]) -> Option<PathBuf> {
    let mut here = folder.to_owned();
    for (depth, name) in names.iter().enumerate() {
        let is_folder = depth + 1 < names.len();
        here = if *name == ".." && is_folder {
            source.parent(&here)?
        } else {
            let alike = source.list(&here).get(&loose(name))?.iter();
            let fitting = alike.filter(|entry| entry.is_folder == is_folder);
            let unlikeness =
                |own: &std::ffi::OsStr| (own != *name, !own.eq_ignore_ascii_case(name));
            here.join(&fitting.min_by_key(|entry| unlikeness(&entry.name))?.name)
        };
    }
    Some(here)
}

fn is_usual(folder: &Path) -> bool {
    let name = folder.file_name().unwrap_or_default().to_string_lossy().to_lowercase();
    USUAL_WORDS.iter().any(|word| name.contains(word))
}

/// Says whether `folder` holds a model. Among downloads, such a folder belongs to another aircraft.
fn holds_model(source: &mut Source, folder: &Path) -> bool {
    let is_rival =
        |file: &PathBuf| Format::by_name(file).is_some_and(|format| format != Format::Zip);
    source.children(folder, false).iter().any(is_rival)
}

/// Adds `start` and the folders below it to `found`, the shallowest first.
fn descend(
    source: &mut Source,
    start: impl IntoIterator<Item = PathBuf>,
    found: &mut Vec<PathBuf>,
) {
    let mut waiting = VecDeque::from_iter(start);
    let most = if source.zip.is_some() { usize::MAX } else { MAX_FOLDERS };
    for _ in 0..most {
        let Some(folder) = waiting.pop_front() else { break };
        if source.zip.is_some() || is_usual(&folder) || !holds_model(source, &folder) {
            waiting.extend(source.children(&folder, true));
            found.push(folder);
        }
    }
}

fn surroundings(source: &mut Source, folder: &Path) -> Surroundings {
    let (usual, others): (Vec<_>, Vec<_>) =
        source.children(folder, true).into_iter().partition(|child| is_usual(child));
    let mut folders = vec![folder.to_owned()];
    descend(source, usual, &mut folders);
    if let Some(parent) = source.parent(folder) {
        let mut siblings = source.children(&parent, true);
        siblings.retain(|own| is_usual(own) && !holds_model(source, own));
        descend(source, siblings, &mut folders);
        folders.push(parent);
    }
    descend(source, others, &mut folders);
    descend(source, source.zip.clone(), &mut folders);
    // Download sites put the model in `source/NAME/`, and its pictures in `textures/` near the top. The climb ends below a
    // folder that holds other models, which is where downloads are kept.
    let mut above = source.parent(folder);
    for _ in 0..FARTHEST_UP {
        let Some(next) =
            above.filter(|own| !holds_model(source, own)).and_then(|own| source.parent(&own))
        else {
            break;
        };
        let mut usual = source.children(&next, true);
        usual.retain(|own| is_usual(own) && !folder.starts_with(own) && !holds_model(source, own));
        folders.extend(
            usual
                .iter()
                .flat_map(|own| std::iter::once(own.clone()).chain(source.children(own, true)))
                .take(MAX_FOLDERS),
        );
        folders.push(next.clone());
        above = Some(next);
    }
    // An export's folder of textures is searched last, since its copies may be stale or another aircraft's.
    folders[1..].sort_by_key(|own| own.to_string_lossy().ends_with("_textures"));

    let (mut files, mut seen) = (Surroundings::new(), HashSet::new());
    for folder in folders.iter().filter(|folder| seen.insert(*folder)) {
        for (name, entries) in source.list(folder) {
            if let Some(file) = entries.iter().find(|entry| !entry.is_folder) {
                files.entry(name.clone()).or_insert_with(|| folder.join(&file.name));
            }
        }
    }
    files
}

/// Returns the paths that `written` may spell. It may be in any of the common code pages, or escaped as in a URL.
fn spellings(written: &[u8]) -> Vec<String> {
    let unescaped: Vec<u8> = percent_decode(written).collect();
    let all = readings(written).into_iter().chain(readings(&unescaped));
    let mut spellings: Vec<String> = all.map(|path| path.replace('\\', "/")).collect();
    spellings.dedup();
    spellings
}

impl Lookup {
    fn find_spelt(&mut self, source: &mut Source, folder: &Path, path: &str) -> Option<PathBuf> {
        // A network path is never tried: looking at it would call that computer.
        let is_local = source.zip.is_none() && !path.starts_with("//");
        if is_local && Path::new(path).is_absolute() && Path::new(path).is_file() {
            return Some(path.into());
        }
        let names: Vec<&str> = path.split('/').filter(|name| !matches!(*name, "" | ".")).collect();
        // The whole path is tried first, then the path without its first folder, and so on.
        let mut tails = names.len().saturating_sub(MAX_FOLDERS)..names.len();
        tails.find_map(|first| follow(source, folder, &names[first..])).or_else(|| {
            let files = self.surroundings.entry(folder.to_owned());
            files
                .or_insert_with(|| surroundings(source, folder))
                .get(&loose(names.last()?))
                .cloned()
        })
    }

    /// Finds the file that a model's file in `folder` refers to as `written`.
    pub fn find(&mut self, source: &mut Source, folder: &Path, written: &[u8]) -> Option<PathBuf> {
        spellings(written).iter().find_map(|path| self.find_spelt(source, folder, path))
    }

    /// Finds a picture of the same name in another format: `t.png` or `t.dds.png` for `t.dds`. If the named picture
    /// exists but is `unreadable`, the substitute must lie in the same folder.
    pub fn find_converted(
        &mut self,
        source: &mut Source,
        folder: &Path,
        written: &[u8],
        unreadable: Option<&PathBuf>,
    ) -> Option<PathBuf> {
        spellings(written).iter().find_map(|path| {
            let stem = path.rsplit_once('.').filter(|(_, ending)| !ending.contains('/'));
            let stems = stem.map(|(stem, _)| stem).into_iter().chain([path.as_str()]);
            let names =
                stems.flat_map(|stem| PICTURE_ENDINGS.map(|ending| format!("{stem}.{ending}")));
            let mut found = names.filter_map(|name| self.find_spelt(source, folder, &name));
            found.find(|path| {
                unreadable.is_none_or(|own| path != own && path.parent() == own.parent())
            })
        })
    }
}
