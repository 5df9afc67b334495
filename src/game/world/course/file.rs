//! Reads a course's file, whether it is shipped or a player's own. docs/courses.md has the format.

use std::path::Path;

use anyhow::{Context, Result, anyhow};

use super::Course;
use super::keys::CourseKeys;
use crate::assets::text::{decode, encoding_warning, printable, title};
use crate::assets::typed_toml::{Mistake, Source, mistake};
use crate::assets::{embedded, files};
use crate::geometry::math::Vec3;

const MAX_RINGS: usize = 64;
const MAX_BYTES: u64 = 64 * 1024;
const MAX_TITLE_LETTERS: usize = 40;
/// The least distance from a ring to each of the two before it, in metres.
const LEAST_GAP: f32 = 10.0;

/// A check that returns what is wrong with the place of a ring and how to fix it, or `None` if the place is fine.
type RingCheck<'a> = &'a dyn Fn(Vec3) -> Option<String>;

impl Course {
    /// Reads a course of `resources/courses`. A test flies each shipped course, so the rings are not checked against
    /// the land here, and an island can be edited before its courses are.
    pub fn shipped(name: &str) -> Result<Self> {
        let path = format!("resources/courses/{name}.toml");
        let course = Self::read(&decode(&embedded::file(&path)?), true, &|_| None);
        Ok(Self { id: name.into(), ..course.with_context(|| format!("{path} is wrong"))? })
    }

    /// Reads a player's file.
    pub fn open(path: &Path, check: RingCheck) -> Result<Self> {
        let bytes = files::read_at_most(path, MAX_BYTES)?;
        let text = decode(&bytes);
        Ok(Self { warning: encoding_warning(&text, path), ..Self::parse(&text, check)? })
    }

    /// Reads the text of a player's file.
    pub fn parse(text: &str, check: RingCheck) -> Result<Self> {
        Self::read(text, false, check)
    }

    fn read(text: &str, is_shipped: bool, check: RingCheck) -> Result<Self> {
        let source = CourseKeys::source(text);
        Self::of_source(&source, is_shipped, check).map_err(|Mistake { at, message }| {
            anyhow!("line {}: {}", source.line_of(at), printable(&message))
        })
    }

    fn of_source(source: &Source, is_shipped: bool, check: RingCheck) -> Result<Self, Mistake> {
        let file = CourseKeys::parse(source, is_shipped)?;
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
            let ring = *entry.get_ref();
            let is_crowded =
                rings.iter().rev().take(2).any(|last| (ring - last).norm() < LEAST_GAP);
            let crowded = || {
                format!("this ring is too near one just before it; keep them {LEAST_GAP} m apart")
            };
            if let Some(fault) = check(ring).or_else(|| is_crowded.then(crowded)) {
                return mistake(entry.span().start, fault);
            }
            rings.push(ring);
        }
        // Unless its file says otherwise, a course begins and ends straight.
        let beyond = |end: usize, next: usize| rings[end] * 2.0 - rings[next];
        Ok(Self {
            // A record belongs to the rings, whatever their file is called.
            id: format!("rings-{:08x}", crc32fast::hash(bytemuck::cast_slice(&rings))),
            name: file.name.and_then(|name| title(&name, MAX_TITLE_LETTERS)),
            is_shipped,
            warning: None,
            approach: file.approach.unwrap_or(beyond(0, 1)),
            exit: file.exit.unwrap_or(beyond(count - 1, count - 2)),
            medals: file.medals.into_inner(),
            rings,
        })
    }
}
