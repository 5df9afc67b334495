//! The courses of the far sea: those that come with the game, and a player's own. docs/courses.md has the format.

use std::path::Path;

use anyhow::{Context, Result, anyhow, ensure};

use super::course_keys::CourseKeys;
use super::{CEILING, FarSea, RANGE};
use crate::assets::text::{decode, encoding_warning, printable, shown, title};
use crate::assets::typed_toml::{Mistake, Source, mistake};
use crate::assets::{embedded, files};
use crate::game::world::course::Course;
use crate::game::world::level::Level;
use crate::geometry::math::{Vec2, Vec3};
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

/// Reads the courses that come with the game. A test flies each of them, so their rings are not held against
/// the land here, and an island can be edited before its courses are.
pub(super) fn shipped_courses() -> Result<Vec<FarCourse>> {
    let read = |name: &str| {
        let path = format!("resources/courses/{name}.toml");
        let course = FarCourse::parse(&decode(&embedded::file(&path)?), &|_| 0.0);
        Ok(FarCourse { id: name.into(), ..course.with_context(|| format!("{path} is wrong"))? })
    };
    NAMES.into_iter().map(read).collect()
}

/// Gives the height of the land or the water at a place.
type Surface<'a> = &'a dyn Fn(Vec2) -> f32;

/// Says what is wrong with a ring, and the cure.
fn fault_of(ring: Vec3, before: &[Vec3], surface: Surface) -> Option<String> {
    let least = surface(ring.xz()) + LEAST_HEIGHT;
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

    /// Finds the course that a command line means, or `None` for the home sea's. `sea` is called only if the
    /// course lies there.
    pub fn resolve<'a>(name_or_file: &Path, sea: impl Fn() -> &'a FarSea) -> Result<Option<Self>> {
        let is_named = |name: &str| name_or_file.as_os_str().eq_ignore_ascii_case(name);
        if is_named(HOME) {
            return Ok(None);
        } else if let Some(index) = NAMES.into_iter().position(is_named) {
            return Ok(Some(sea().courses[index].clone()));
        }
        let shown = shown(name_or_file);
        ensure!(
            name_or_file.try_exists().unwrap_or(true),
            "there is no course or file called {shown}; the courses are {HOME}, {}",
            NAMES.join(", ")
        );
        let bytes = files::read_at_most(name_or_file, MAX_BYTES).map_err(anyhow::Error::from);
        let course = bytes.and_then(|bytes| {
            let text = decode(&bytes).into_owned();
            let course = Self::parse(&text, &|place| sea().surface(place))?;
            Ok(Self { warning: encoding_warning(&text, name_or_file), ..course })
        });
        course.map(Some).with_context(|| format!("cannot fly {shown}"))
    }

    pub fn parse(text: &str, surface: Surface) -> Result<Self> {
        let source = CourseKeys::source(text);
        Self::of_source(&source, surface).map_err(|Mistake { at, message }| {
            anyhow!("line {}: {}", source.line_of(at), printable(&message))
        })
    }

    fn of_source(source: &Source, surface: Surface) -> Result<Self, Mistake> {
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
            if let Some(fault) = fault_of(*entry.get_ref(), &rings, surface) {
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
