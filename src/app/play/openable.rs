//! The kinds of file that a player can open, and how a file's kind is told.

use std::path::{Path, PathBuf};

use image::ImageFormat;

use crate::app::session::replay;
use crate::assets::files;
use crate::assets::import::{best_model, is_model};
use crate::assets::text::decode;
use crate::game::challenge;
use crate::game::world::course::is_course;
use crate::language::text;
use crate::platform::file_dialog::Filter;

/// A TOML file of more bytes than this is neither a course nor a board, and is left to the reader of boards to refuse.
const MAX_TOML_BYTES: u64 = 1 << 20;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Openable {
    Model,
    Picture,
    Board,
    /// A course, with or without a ghost.
    Course,
    Replay,
}

impl Openable {
    pub const ALL: &[Self] = &[Self::Model, Self::Picture, Self::Board, Self::Course, Self::Replay];

    fn filter(self) -> Filter {
        match self {
            Self::Model => (text!("files-models"), vec!["glb", "gltf", "obj", "stl", "zip"]),
            Self::Picture => {
                (text!("files-pictures"), vec!["png", "jpg", "jpeg", "webp", "tga", "bmp", "gif"])
            }
            Self::Board => (text!("files-boards"), vec!["toml", "txt"]),
            Self::Course => (text!("files-courses"), vec!["toml", challenge::ENDING]),
            Self::Replay => (text!("files-replays"), vec![replay::ENDING, "jsonl"]),
        }
    }

    /// Returns the dialog's filters for `kinds`. Where there are several, the first takes them all.
    pub fn filters(kinds: &[Self]) -> Vec<Filter> {
        let each: Vec<Filter> = kinds.iter().map(|kind| kind.filter()).collect();
        let all =
            (text!("files-all"), each.iter().flat_map(|(_, endings)| endings.clone()).collect());
        (each.len() > 1).then_some(all).into_iter().chain(each).collect()
    }

    /// Tells the kind of a file that is no model, by what it holds and then by its name.
    fn of(path: &Path) -> Option<Self> {
        let holds_course = || {
            files::read_at_most(path, MAX_TOML_BYTES).is_ok_and(|bytes| is_course(&decode(&bytes)))
        };
        if files::holds_mark(path, replay::MARK)
            || files::has_ending(path, replay::ENDING)
            || files::has_ending(path, "jsonl")
        {
            Some(Self::Replay)
        } else if challenge::is_ghost(path) || holds_course() {
            Some(Self::Course)
        } else if files::has_ending(path, "toml") || files::has_ending(path, "txt") {
            Some(Self::Board)
        } else {
            ImageFormat::from_path(path).is_ok().then_some(Self::Picture)
        }
    }

    /// Picks the file to open among some that came together, and its kind. A model goes first, since the others may be its
    /// pictures and its notes. A file of no known kind is taken for the `usual` one, whose reader says what is wrong with it.
    pub fn choose(paths: &[PathBuf], usual: Self) -> Option<(Self, &Path)> {
        let model = best_model(paths).map(|path| (Self::Model, path));
        let known = || {
            paths
                .iter()
                .filter(|path| !is_model(path))
                .find_map(|path| Some((Self::of(path)?, path)))
        };
        let (kind, path) = model.or_else(known).or(paths.first().map(|path| (usual, path)))?;
        Some((kind, path))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_file_is_told_by_what_it_holds_and_a_model_goes_before_its_pictures() {
        let folder = tempfile::tempdir().unwrap();
        let kind_of = |files: &[(&str, &[u8])]| {
            let write = |(name, bytes): &(&str, &[u8])| {
                files::create_numbered(folder.path(), "a", name, bytes).unwrap()
            };
            Openable::choose(&files.iter().map(write).collect::<Vec<_>>(), Openable::Model)
                .unwrap()
                .0
        };
        let utf16: Vec<u8> =
            "\u{feff}# Mine\r\n RINGS = []".encode_utf16().flat_map(u16::to_le_bytes).collect();
        assert_eq!(kind_of(&[("toml.txt", &utf16)]), Openable::Course);
        assert_eq!(
            kind_of(&[("TOML", b"kind = 'sand'\n# rings = 3\nname = 'Rings'")]),
            Openable::Board
        );
        assert_eq!(kind_of(&[("json", b"{\"riddle_isle_ghost\":1")]), Openable::Course);
        assert_eq!(kind_of(&[("dat", b"{\"riddle_isle_replay\":2}")]), Openable::Replay);
        assert_eq!(kind_of(&[("png", b"")]), Openable::Picture);
        assert_eq!(kind_of(&[("png", b""), ("txt", b""), ("obj", b"")]), Openable::Model);
        assert_eq!(kind_of(&[("xyz", b"")]), Openable::Model);
    }
}
