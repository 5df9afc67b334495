//! The courses of the far sea: those that come with the game, and where a player's own may lie.

use std::path::Path;

use anyhow::{Context, Result, ensure};

use super::{CEILING, FarSea};
use crate::assets::text::shown;
use crate::game::world::course::Course;
use crate::game::world::level::Level;
use crate::geometry::math::Vec3;

/// The names of the shipped courses, from the easiest to the hardest. They must never change.
pub(crate) const NAMES: [&str; 6] = ["cove", "needle", "falls", "spires", "crater", "grand-tour"];
/// What `--course` calls the course of the home sea.
pub(crate) const HOME: &str = "home";
/// The greatest distance of a ring from the middle of the sea, in metres.
const RANGE: f32 = 1300.0;
/// The least height of a ring's middle over the land or the water, in metres.
const LEAST_HEIGHT: f32 = 3.0;

/// Says what is wrong with a ring's place in `sea`, and how to cure it.
pub(crate) fn check_ring(sea: &FarSea, ring: Vec3) -> Option<String> {
    let (range, ceiling) = (RANGE, CEILING - 50.0);
    let least = sea.surface(ring.xz()) + LEAST_HEIGHT;
    if !(ring.xz().norm() < range && ring.y < ceiling) {
        Some(format!(
            "this ring is out of bounds; keep within {range} m of [0, 0, 0], and below {ceiling} m"
        ))
    } else if ring.y < least {
        let least = least.ceil();
        Some(format!(
            "this ring is in the land or the water; raise its second number to {least} or more"
        ))
    } else {
        None
    }
}

/// Finds the course that a command line means, or `None` for the home sea's. `sea` is called only if the
/// course lies there.
pub(crate) fn resolve<'a>(
    name_or_file: &Path,
    sea: impl Fn() -> &'a FarSea,
) -> Result<Option<Course>> {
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
    let course = Course::open(name_or_file, &|ring| check_ring(sea(), ring));
    course.map(Some).with_context(|| format!("cannot fly {shown}"))
}
