//! Reads and writes a course's file, whether it is shipped or a player's own. docs/courses.md has the format.

use std::path::Path;

use anyhow::{Context, Result, anyhow};

use super::keys::CourseKeys;
use super::{Course, LEAST_GAP, MAX_RINGS, MAX_TITLE_LETTERS, MedalTimes, is_crowded};
use crate::assets::text::{decode, encoding_warning, printable, title};
use crate::assets::typed_toml::{Mistake, Source, mistake};
use crate::assets::{embedded, files};
use crate::geometry::math::Vec3;

const MAX_BYTES: u64 = 64 * 1024;

/// A check that returns what is wrong with the place of a ring and how to fix it, or `None` if the place is fine.
pub(crate) type RingCheck<'a> = &'a dyn Fn(Vec3) -> Option<String>;

fn file_text(
    name: &Option<String>,
    author: &Option<String>,
    medals: MedalTimes,
    rings: &[Vec3],
) -> String {
    let line = |key: &str, words: &Option<String>| {
        words.as_deref().map(|words| format!("{key} = {}\n", toml::Value::from(words)))
    };
    let heading: String =
        [line("name", name), line("author", author)].into_iter().flatten().collect();
    let MedalTimes { gold, silver, bronze } = medals;
    let rings: String =
        rings.iter().map(|at| format!("  [{:?}, {:?}, {:?}],\n", at.x, at.y, at.z)).collect();
    format!(
        "{heading}medals = {{ gold = {gold:?}, silver = {silver:?}, bronze = {bronze:?} }}\nrings = [\n{rings}]\n"
    )
}

/// Says whether the text of a TOML file is meant as a course, even one with mistakes in it.
pub(crate) fn is_course(text: &str) -> bool {
    let names_key = |line: &str| {
        let line =
            line.trim_start_matches(|letter: char| !letter.is_alphanumeric() && letter != '#');
        ["rings", "medals"].iter().any(|key| line.to_lowercase().starts_with(key))
            && line.contains(['=', '＝', ']'])
    };
    text.split(['\n', '\r']).any(names_key)
}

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
        Ok(Self { warning: encoding_warning(&text, path), ..Self::read(&text, false, check)? })
    }

    /// Reads the text of a player's file.
    pub fn parse(text: &str, check: RingCheck) -> Result<Self> {
        files::check_size(text.len() as u64, MAX_BYTES)?;
        Self::read(text, false, check)
    }

    /// Makes a player's course, just as its file will give it.
    pub fn laid(name: &str, author: &str, medals: MedalTimes, rings: &[Vec3]) -> Result<Self> {
        let [name, author] = [name, author].map(|words| title(words, MAX_TITLE_LETTERS));
        Self::parse(&file_text(&name, &author, medals, rings), &|_| None)
    }

    /// Returns the text of the file of a player's course.
    pub fn text(&self) -> String {
        file_text(&self.name, &self.author, self.medals, &self.rings)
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
            let crowded = || {
                format!("this ring is too near one just before it; keep them {LEAST_GAP} m apart")
            };
            if let Some(fault) = check(ring).or_else(|| is_crowded(&rings, ring).then(crowded)) {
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
            author: file.author.and_then(|author| title(&author, MAX_TITLE_LETTERS)),
            is_shipped,
            warning: None,
            approach: file.approach.unwrap_or(beyond(0, 1)),
            exit: file.exit.unwrap_or(beyond(count - 1, count - 2)),
            medals: file.medals.into_inner(),
            rings,
        })
    }
}
