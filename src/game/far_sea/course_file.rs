//! The courses of the far sea: those that come with the game, and a player's own. docs/courses.md has the format.

use std::path::Path;
use std::sync::LazyLock;

use anyhow::{Context, Result, anyhow, ensure};

use super::course_keys::CourseKeys;
use super::{CEILING, RANGE, far_sea};
use crate::assets::import::without_wide_characters;
use crate::assets::text::{decode, encoding_warning, printable, shown, title};
use crate::assets::typed_toml::{Mistake, Source, mistake};
use crate::assets::{embedded, files};
use crate::game::world::course::Course;
use crate::geometry::math::Vec3;
use crate::language::text;

/// Their names, which must never change, from the easiest to the hardest.
pub(crate) const NAMES: [&str; 6] = ["cove", "needle", "falls", "spires", "crater", "grand-tour"];
/// What `--course` calls the course of the home sea.
pub(crate) const HOME: &str = "home";
pub(crate) const MAX_RINGS: usize = 64;
const MAX_BYTES: u64 = 64 * 1024;
const MAX_TITLE: usize = 40;
/// Metres: from a ring's middle down to the ground, and to the next ring.
const LEAST_HEIGHT: f32 = 3.0;
const LEAST_GAP: f32 = 10.0;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct FarCourse {
    /// What its record is kept under.
    pub id: String,
    /// As its file has it.
    pub name: Option<String>,
    pub course: Course,
    /// What the player should know about its file.
    pub warning: Option<String>,
}

pub(crate) fn shipped_courses() -> &'static [FarCourse] {
    static ALL: LazyLock<Vec<FarCourse>> = LazyLock::new(|| {
        let read = |name: &str| {
            let text = embedded::file(&format!("resources/courses/{name}.toml"))?;
            Ok::<_, anyhow::Error>(FarCourse {
                id: name.into(),
                ..FarCourse::parse(&decode(text))?
            })
        };
        NAMES.map(|name| read(name).expect("a shipped course is whole")).into()
    });
    &ALL
}

/// What is wrong with a ring, and the cure.
fn fault_of(ring: Vec3, before: &[Vec3]) -> Option<String> {
    let least = far_sea().surface(ring.xz()) + LEAST_HEIGHT;
    match before {
        _ if !(ring.xz().norm() < RANGE - 200.0 && ring.y < CEILING - 50.0) => Some(format!(
            "this ring is out of bounds; keep within {} m of [0, 0, 0], and below {} m",
            RANGE - 200.0,
            CEILING - 50.0
        )),
        _ if ring.y < least => Some(format!(
            "this ring is in the land or the water; raise its second number to {} or more",
            least.ceil()
        )),
        [.., last] | [.., last, _] if (ring - last).norm() < LEAST_GAP => {
            Some(format!("this ring is too near one just before it; keep them {LEAST_GAP} m apart"))
        }
        _ => None,
    }
}

impl FarCourse {
    pub fn title(&self) -> String {
        match NAMES.contains(&&*self.id) {
            true => text!(format!("course-{}", self.id)),
            false => self.name.clone().unwrap_or_else(|| text!("course-own")),
        }
    }

    /// The course that a command line means, or `None` for the home sea's.
    pub fn resolve(name_or_file: &Path) -> Result<Option<Self>> {
        let is_named = |name: &str| name_or_file.as_os_str().eq_ignore_ascii_case(name);
        if is_named(HOME) {
            return Ok(None);
        } else if let Some(index) = NAMES.into_iter().position(is_named) {
            return Ok(Some(shipped_courses()[index].clone()));
        }
        let shown = shown(name_or_file);
        ensure!(
            name_or_file.try_exists().unwrap_or(true),
            "there is no course or file called {shown}; the courses are {HOME}, {}",
            NAMES.join(", ")
        );
        let bytes = files::read_at_most(name_or_file, MAX_BYTES).map_err(anyhow::Error::from);
        let course = bytes.and_then(|bytes| {
            let text = decode(&without_wide_characters(bytes)).into_owned();
            Ok(Self { warning: encoding_warning(&text, name_or_file), ..Self::parse(&text)? })
        });
        course.map(Some).with_context(|| format!("cannot fly {shown}"))
    }

    pub fn parse(text: &str) -> Result<Self> {
        let source = CourseKeys::source(text);
        Self::of_source(&source).map_err(|Mistake { at, message }| {
            anyhow!("line {}: {}", source.line_of(at), printable(&message))
        })
    }

    fn of_source(source: &Source) -> Result<Self, Mistake> {
        let file = CourseKeys::parse(source)?;
        let times = file.medals.get_ref().all().map(|(_, seconds)| seconds);
        if !(times[0] > 0.0 && times.is_sorted() && times[2].is_finite()) {
            let fault = "the medals are out of order; give seconds above 0, the fewest for gold";
            return mistake(file.medals.span().start, fault);
        }
        let count = file.rings.get_ref().len();
        if !(2..=MAX_RINGS).contains(&count) {
            let fault = format!("there are {count} rings; give from 2 to {MAX_RINGS}");
            return mistake(file.rings.span().start, fault);
        }
        let mut rings: Vec<Vec3> = Vec::new();
        for entry in file.rings.get_ref() {
            if let Some(fault) = fault_of(*entry.get_ref(), &rings) {
                return mistake(entry.span().start, fault);
            }
            rings.push(*entry.get_ref());
        }
        Ok(Self {
            // A record belongs to the rings, whatever their file is called.
            id: format!("rings-{:08x}", crc32fast::hash(bytemuck::cast_slice(&rings))),
            name: file.name.and_then(|name| title(&name, MAX_TITLE)),
            course: Course::through(rings, file.medals.into_inner()),
            warning: None,
        })
    }
}
