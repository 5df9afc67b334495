//! Rewrites an OBJ file, as tobj reads it, into the plainest form: objects of a handy size, in
//! which every corner has all three indices. What that form leaves out goes into an [`Outline`].

use std::collections::HashMap;
use std::io::Write;

use anyhow::{Error, Result, anyhow, ensure};

use super::batch_reader::Batch;
use super::survey::Survey;
use super::words::{integer, is_not_finite, is_plain};
use crate::assets::import::text::{Statement, Statements, at_line, name, shortened};
use crate::language::text;

/// The lines that begin the cleaned text. This first texture coordinate and normal stand for "none", so the file's own
/// are numbered from 2.
const PREAMBLE: &[u8] = b"vt 0 0\nvn 0 0 0\n";
const BATCH_BYTES: usize = 1 << 16;
/// The number of faces after which a new object begins. tobj keeps a table for each object, which is quick only while
/// it fits in the processor's cache.
pub(in crate::assets::import) const FACES_PER_OBJECT: usize = 1 << 15;

/// The group, material and smoothing that a run of consecutive faces shares.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) struct Run {
    pub group: usize,
    pub material: usize,
    /// The smoothing group, or 0 for flat shading.
    pub smoothing: u32,
}

#[derive(Default)]
pub(super) struct Outline<'a> {
    pub groups: Vec<&'a [u8]>,
    /// The runs in order, each with its number of faces.
    pub runs: Vec<(Run, usize)>,
}

pub(super) struct Cleaner<'a> {
    statements: Statements<'a>,
    text: &'a [u8],
    survey: &'a Survey<'a>,
    /// The numbers of positions, texture coordinates and normals so far.
    counts: [usize; 3],
    /// The highest index of each kind that a face has named.
    highest: [usize; 3],
    faces_in_object: usize,
    /// Whether a face names each position.
    is_used: Vec<bool>,
    /// The index and the line of each position that is not a finite number.
    unusable: Vec<[u32; 2]>,
    group: &'a [u8],
    material: Option<&'a [u8]>,
    smoothing: u32,
    /// Whether the group, the material or the smoothing has changed since the last face.
    is_new_run: bool,
    group_numbers: HashMap<&'a [u8], usize>,
    outline: Outline<'a>,
    failure: Option<Error>,
    ready: Vec<u8>,
}

impl<'a> Cleaner<'a> {
    pub fn new(text: &'a [u8], survey: &'a Survey) -> Self {
        Self {
            statements: Statements::of(text),
            text,
            survey,
            counts: [0; 3],
            highest: [0; 3],
            faces_in_object: 0,
            is_used: vec![false; survey.totals[0] + 1],
            unusable: Vec::new(),
            group: b"",
            material: None,
            smoothing: 0,
            is_new_run: true,
            group_numbers: HashMap::new(),
            outline: Outline::default(),
            failure: None,
            ready: PREAMBLE.to_vec(),
        }
    }

    pub fn finish(self) -> Result<Outline<'a>> {
        let spoilt = self.unusable.iter().find(|[index, _]| self.is_used[*index as usize]);
        let spoilt = spoilt.and_then(|[_, line]| {
            let statement = Statements::of(self.text).find(|own| own.line == *line as usize)?;
            Some(at_line(statement.line, statement.point().err()?))
        });
        spoilt.or(self.failure).map_or(Ok(self.outline), Err)
    }

    fn clean(&mut self, statement: &Statement<'a>) -> Result<()> {
        match statement.keyword() {
            b"v" => return self.point(statement, 0),
            b"vt" => return self.point(statement, 1),
            b"vn" => return self.point(statement, 2),
            b"f" => return self.face(statement),
            b"g" if statement.name().is_empty() => {}
            b"g" | b"o" => self.group = statement.name(),
            b"usemtl" => self.material = Some(statement.name()),
            b"s" => {
                let word = statement.words().next().unwrap_or_default();
                self.smoothing = integer(word)
                    .map_or(word.eq_ignore_ascii_case(b"on").into(), |group| group as u32);
            }
            _ => return Ok(()),
        }
        self.is_new_run = true;
        Ok(())
    }

    fn point(&mut self, statement: &Statement, kind: usize) -> Result<()> {
        let (keyword, wanted) =
            [("v", if self.survey.has_colours { 6 } else { 3 }), ("vt", 2), ("vn", 3)][kind];
        self.counts[kind] += 1;
        self.ready.extend(keyword.as_bytes());
        let (start, mut plain) = (self.ready.len(), 0);
        for word in statement.words().take(wanted).take_while(|word| is_plain(word)) {
            self.ready.push(b' ');
            self.ready.extend(word);
            plain += 1;
        }
        if plain < wanted || (kind == 0 && self.survey.origin.amax() > 0.0) {
            self.ready.truncate(start);
            let mut numbers = match kind {
                0 => self.position(statement)?,
                // Exporters write NaN as the normal of a face with no area.
                _ => statement.numbers().unwrap_or_default(),
            };
            numbers.resize(wanted, if kind == 0 { -1.0 } else { 0.0 });
            numbers.iter().try_for_each(|number| write!(self.ready, " {}", *number as f32))?;
        }
        self.ready.push(b'\n');
        Ok(())
    }

    /// Returns a vertex's position, followed by its colour if it has one.
    fn position(&mut self, statement: &Statement) -> Result<Vec<f64>> {
        match statement.numbers() {
            Ok(mut numbers) if numbers.len() >= 3 => {
                numbers
                    .iter_mut()
                    .zip(&self.survey.origin)
                    .for_each(|(own, origin)| *own -= origin);
                // A fourth number by itself is a weight, not a colour.
                numbers.truncate(if numbers.len() < 6 { 3 } else { 6 });
                Ok(numbers)
            }
            // A position that is not finite does no harm unless a face names it.
            _ if is_not_finite(statement) => {
                self.unusable.push([self.counts[0] as u32, statement.line as u32]);
                Ok(vec![0.0; 3])
            }
            _ => statement.point().map(|_| Vec::new()),
        }
    }

    /// Parses one index of a face's corner. The result counts from 1, and from the start of the file.
    fn index(&self, word: &[u8], kind: usize) -> Result<usize> {
        let number = integer(word.strip_suffix(b",").unwrap_or(word));
        // For a corner with no texture coordinate or normal, exporters write 0, or point into a list that they left
        // out.
        if kind > 0
            && (word.is_empty()
                || number == Some(0)
                || (number > Some(0) && self.survey.totals[kind] == 0))
        {
            return Ok(0);
        }
        let number = number
            .ok_or_else(|| anyhow!(text!("model-bad-index", word = shortened(&name(word)))))?;
        let (index, known) = if number < 0 {
            (number + self.counts[kind] as i64 + 1, self.counts)
        } else {
            (number, self.survey.totals)
        };
        ensure!((1..=known[kind] as i64).contains(&index), {
            let (index, count) = (number.to_string(), known[kind]);
            match kind {
                0 => text!("model-no-vertex", index = index, count = count),
                1 => text!("model-no-uv", index = index, count = count),
                _ => text!("model-no-normal", index = index, count = count),
            }
        });
        Ok(index as usize)
    }

    fn face(&mut self, statement: &Statement) -> Result<()> {
        let (start, mut corners) = (self.ready.len(), 0);
        self.ready.push(b'f');
        for corner in statement.words() {
            let mut words = corner.split(|byte| *byte == b'/');
            for kind in 0..3 {
                let own = self.index(words.next().unwrap_or_default(), kind)?;
                self.highest[kind] = self.highest[kind].max(own);
                if kind == 0 {
                    self.is_used[own] = true;
                }
                let index = own + usize::from(kind > 0);
                self.ready.push(if kind == 0 { b' ' } else { b'/' });
                self.ready.extend(itoa::Buffer::new().format(index).as_bytes());
            }
            corners += 1;
        }
        self.ready.push(b'\n');
        if corners < 3 {
            self.ready.truncate(start);
            return Ok(());
        }
        if std::mem::take(&mut self.is_new_run) {
            let group = *self.group_numbers.entry(self.group).or_insert_with(|| {
                self.outline.groups.push(self.group);
                self.outline.groups.len() - 1
            });
            let material = self.survey.material_numbers[&self.material];
            self.outline.runs.push((Run { group, material, smoothing: self.smoothing }, 0));
        }
        self.outline.runs.last_mut().into_iter().for_each(|(_, faces)| *faces += 1);
        self.faces_in_object += 1;
        // A face may name a vertex that is still to come, and then its object must wait for it.
        if self.faces_in_object >= FACES_PER_OBJECT
            && (0..3).all(|kind| self.highest[kind] <= self.counts[kind])
        {
            self.ready.extend(b"o next\n");
            self.faces_in_object = 0;
        }
        Ok(())
    }
}

/// The batches end early at a mistake, which [`Cleaner::finish`] reports.
impl Iterator for Cleaner<'_> {
    type Item = Batch;

    fn next(&mut self) -> Option<Batch> {
        while self.ready.len() < BATCH_BYTES
            && self.failure.is_none()
            && let Some(statement) = self.statements.next()
        {
            if let Err(cause) = self.clean(&statement) {
                self.failure = Some(at_line(statement.line, cause));
            }
        }
        (self.failure.is_none() && !self.ready.is_empty()).then(|| Batch {
            text: std::mem::replace(&mut self.ready, Vec::with_capacity(2 * BATCH_BYTES)),
            share: 1.0 - self.statements.left.len() as f32 / self.text.len() as f32,
        })
    }
}
