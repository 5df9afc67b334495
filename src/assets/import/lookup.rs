//! Finding the file that a model means, when its path was written on another computer.

use std::fs;
use std::path::{Path, PathBuf};

use encoding_rs::{BIG5, EUC_KR, GBK, SHIFT_JIS, UTF_8, WINDOWS_1250, WINDOWS_1251, WINDOWS_1252};

/// Where textures often are, from the model's folder.
const USUAL_FOLDERS: [&str; 7] =
    ["", "textures/", "maps/", "tex/", "images/", "../textures/", "../"];
const PICTURE_ENDINGS: [&str; 5] = ["png", "jpg", "jpeg", "tga", "bmp"];

/// Follows `path` from `folder`, in any letter case.
fn follow(folder: &Path, path: &str) -> Option<PathBuf> {
    let step = |here: PathBuf, name: &str| {
        if here.join(name).exists() {
            return Some(here.join(name));
        }
        let alike = |entry: &fs::DirEntry| {
            entry.file_name().to_string_lossy().to_lowercase() == name.to_lowercase()
        };
        fs::read_dir(here).ok()?.flatten().filter(alike).map(|entry| entry.path()).min()
    };
    path.split('/')
        .filter(|name| !name.is_empty())
        .try_fold(folder.to_owned(), step)
        .filter(|found| found.is_file())
}

fn find_named(folder: &Path, path: &str) -> Option<PathBuf> {
    let path = path.replace('\\', "/");
    let file = path.rsplit('/').next()?;
    // The whole path, and then less and less of it.
    let tails = [0]
        .into_iter()
        .chain(path.match_indices('/').map(|(at, _)| at + 1).take(32))
        .map(|at| path[at..].to_owned());
    let stem = file.rsplit_once('.').map_or(file, |(stem, _)| stem);
    let is_library = file.to_lowercase().ends_with(".mtl");
    let converted =
        PICTURE_ENDINGS.iter().filter(|_| !is_library).map(|ending| format!("{stem}.{ending}"));
    let names =
        [file.to_owned(), file.replace("%20", " "), file.replace('_', " "), file.replace(' ', "_")];
    let elsewhere = names
        .into_iter()
        .chain(converted)
        .flat_map(|name| USUAL_FOLDERS.map(|usual| format!("{usual}{name}")));
    // A network path is never tried: looking at it would call that computer.
    let absolute = Some(Path::new(&path))
        .filter(|own| !path.starts_with("//") && own.is_absolute() && own.is_file());
    absolute
        .map(Path::to_owned)
        .or_else(|| tails.chain(elsewhere).find_map(|path| follow(folder, &path)))
}

/// `written` may be in any of the common code pages: the one that names a file is the right one.
pub(super) fn find(folder: &Path, written: &[u8]) -> Option<PathBuf> {
    let pages = [UTF_8, WINDOWS_1252, GBK, SHIFT_JIS, WINDOWS_1251, WINDOWS_1250, EUC_KR, BIG5];
    let mut readings: Vec<_> = pages
        .iter()
        .filter_map(|page| page.decode_without_bom_handling_and_without_replacement(written))
        .collect();
    readings.dedup();
    readings.iter().find_map(|path| find_named(folder, path))
}
