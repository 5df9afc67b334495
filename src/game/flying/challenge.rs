//! A course, and a friend's ghost to race on it, as one file. docs/courses.md has the format.

use std::path::Path;

use anyhow::{Context, Result, bail, ensure};
use serde::{Deserialize, Serialize};

use super::trial::{HOME_RINGS, Run};
use crate::assets::files;
use crate::assets::text::{decode, printable, shown, title};
use crate::game::far_sea::FarSea;
use crate::game::far_sea::courses::{self, HOME, NAMES};
use crate::game::world::course::{Course, MAX_TITLE_LETTERS, RingCheck};
use crate::language::text;

/// The ending of the file's name, and the word near its start.
pub(crate) const ENDING: &str = "ghost";
const MARK: &str = "riddle_isle_ghost";
const VERSION: u32 = 1;
/// The longest ghost that the game records takes about a third of this.
const MAX_BYTES: u64 = 2 << 20;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Rival {
    /// The name that the friend has given, which may be empty.
    pub pilot: String,
    pub run: Run,
}

/// What a time trial is flown on and against.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Challenge {
    /// A course of the far sea, or `None` for the home sea's.
    pub course: Option<Course>,
    pub rival: Option<Rival>,
}

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
enum StoredCourse {
    /// The name of a course that comes with the game.
    Shipped(String),
    /// The text of a player's course file.
    Own(String),
}

#[derive(Deserialize)]
struct Version {
    riddle_isle_ghost: u32,
}

#[derive(Serialize, Deserialize)]
struct GhostFile {
    riddle_isle_ghost: u32,
    course: StoredCourse,
    ghost: Rival,
}

/// Says whether `path` is meant as a ghost's file.
pub(crate) fn is_ghost(path: &Path) -> bool {
    files::has_ending(path, ENDING) || files::holds_mark(path, MARK)
}

impl Challenge {
    /// Finds what a command line means: the name of a course, a course's file or a ghost's. `sea` is called only if the
    /// course lies there.
    pub fn resolve<'a>(name_or_file: &Path, sea: impl Fn() -> &'a FarSea) -> Result<Self> {
        if is_ghost(name_or_file) {
            return Self::open(name_or_file, &|ring| courses::check_ring(sea(), ring));
        }
        Ok(Self { course: courses::resolve(name_or_file, sea)?, rival: None })
    }

    /// Reads a course's file or a ghost's.
    pub fn open(path: &Path, check: RingCheck) -> Result<Self> {
        let open = || match is_ghost(path) {
            true => Self::parse(&decode(&files::read_at_most(path, MAX_BYTES)?), check),
            false => Ok(Self { course: Some(Course::open(path, check)?), rival: None }),
        };
        open().with_context(|| text!("cannot-fly", path = shown(path)))
    }

    /// Reads the text of a ghost's file.
    pub fn parse(file: &str, check: RingCheck) -> Result<Self> {
        let damaged = |cause: serde_json::Error| {
            text!("ghost-damaged", cause = printable(&format!("{:.200}", cause.to_string())))
        };
        let Version { riddle_isle_ghost: version } =
            serde_json::from_str(file).map_err(damaged).map_err(anyhow::Error::msg)?;
        ensure!(version <= VERSION, text!("ghost-newer"));
        let GhostFile { course, mut ghost, .. } =
            serde_json::from_str(file).map_err(damaged).map_err(anyhow::Error::msg)?;
        let course = match course {
            StoredCourse::Own(file) => {
                Some(Course::parse(&file, check).context(text!("ghost-course"))?)
            }
            StoredCourse::Shipped(name) if name == HOME => None,
            StoredCourse::Shipped(name) if NAMES.contains(&&*name) => Some(Course::shipped(&name)?),
            StoredCourse::Shipped(_) => bail!(text!("ghost-newer")),
        };
        let rings = course.as_ref().map_or(HOME_RINGS, |course| course.rings.len());
        ensure!(ghost.run.is_plausible(rings), text!("ghost-misfit"));
        ghost.pilot = title(&ghost.pilot, MAX_TITLE_LETTERS).unwrap_or_default();
        Ok(Self { course, rival: Some(ghost) })
    }

    /// Returns the course, if it is a player's own.
    pub fn own_course(&self) -> Option<&Course> {
        self.course.as_ref().filter(|course| !course.is_shipped)
    }

    pub fn title(&self) -> String {
        self.course.as_ref().map_or_else(|| text!("course-home"), Course::title)
    }

    /// Returns the ending and the text of the file that holds this. A shipped course without a ghost needs none.
    pub fn file(&self) -> Option<(&'static str, String)> {
        let own = self.own_course().map(Course::text);
        let Some(ghost) = self.rival.clone() else { return own.map(|file| ("toml", file)) };
        let name = self.course.as_ref().map_or(HOME, |course| &course.id);
        let course = own.map_or_else(|| StoredCourse::Shipped(name.into()), StoredCourse::Own);
        let file = serde_json::to_string(&GhostFile { riddle_isle_ghost: VERSION, course, ghost });
        Some((ENDING, file.ok()?))
    }

    /// Returns a name for the file, which any file system takes.
    pub fn file_stem(&self) -> String {
        let pilot = self.rival.as_ref().map_or("", |rival| &rival.pilot);
        let words = format!("race {:.24} {pilot:.16}", self.title()).to_lowercase();
        let words = words.split(|letter: char| !letter.is_alphanumeric());
        words.filter(|word| !word.is_empty()).collect::<Vec<_>>().join("-")
    }
}
