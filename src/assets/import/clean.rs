//! Rewrites an OBJ file, as tobj reads it, into the plainest form: objects of a handy size, in
//! which every corner has all three indices. What that form leaves out goes into an [`Outline`].

use std::collections::HashMap;
use std::io::Write;

use anyhow::{Error, Result, anyhow, bail, ensure};

use super::batch_reader::Batch;
use super::text::{Statement, Statements, name};
use super::{MAX_CORNERS, MAX_MATERIALS, MAX_TRIANGLES, MAX_VERTICES};

/// The first texture coordinate and normal stand for none, so the file's own are numbered from 2.
const PREAMBLE: &[u8] = b"vt 0 0\nvn 0 0 0\n";
const KINDS: [&str; 3] = ["vertex", "texture coordinate", "normal"];
const BATCH_BYTES: usize = 1 << 16;
/// tobj keeps a table for each object, which is quick only while it fits in the processor's cache.
pub(super) const FACES_PER_OBJECT: usize = 1 << 15;

/// What holds for a face and those after it.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) struct Run {
    pub group: usize,
    pub material: usize,
    /// 0 is flat.
    pub smoothing: u32,
}

#[derive(Default)]
pub(super) struct Outline<'a> {
    pub libraries: Vec<&'a [u8]>,
    pub groups: Vec<&'a [u8]>,
    /// `None` is for faces that come before any `usemtl`.
    pub materials: Vec<Option<&'a [u8]>>,
    /// Each with its number of faces.
    pub runs: Vec<(Run, usize)>,
}

pub(super) struct Cleaner<'a> {
    statements: Statements<'a>,
    whole: usize,
    /// Of each of [`KINDS`]: in the whole file, and so far.
    totals: [usize; 3],
    counts: [usize; 3],
    /// The highest index of each kind that a face has named.
    highest: [usize; 3],
    faces_in_object: usize,
    has_colours: bool,
    group: &'a [u8],
    material: Option<&'a [u8]>,
    smoothing: u32,
    /// Whether one of those three has changed since the last face.
    is_new_run: bool,
    /// Of the groups, and of the materials.
    numbering: (Numbering<&'a [u8]>, Numbering<Option<&'a [u8]>>),
    outline: Outline<'a>,
    failure: Option<Error>,
    ready: Vec<u8>,
}

/// The order in which names first came up.
type Numbering<Name> = HashMap<Name, usize>;

/// A decimal that needs no mending, and that is short enough to be in range.
fn is_plain(word: &[u8]) -> bool {
    let digits = word.strip_prefix(b"-").unwrap_or(word);
    let whole = digits.iter().take_while(|byte| byte.is_ascii_digit()).count();
    (1..12).contains(&whole)
        && digits[whole..]
            .split_first()
            .is_none_or(|(point, rest)| *point == b'.' && rest.iter().all(u8::is_ascii_digit))
}

fn integer(word: &[u8]) -> Option<i64> {
    let (sign, digits) = word
        .strip_prefix(b"-")
        .map_or((1, word.strip_prefix(b"+").unwrap_or(word)), |digits| (-1, digits));
    let digit = |sum: i64, byte: &u8| {
        sum.checked_mul(10)?.checked_add(i64::from(char::from(*byte).to_digit(10)?))
    };
    Some(sign * digits.iter().try_fold(0, digit)?).filter(|_| !digits.is_empty())
}

impl<'a> Cleaner<'a> {
    /// Counts what is in `text` first, so that a file past the limits is refused before it is built.
    pub fn new(text: &'a [u8]) -> Result<Self> {
        let (mut totals, mut triangles, mut has_colours) = ([0; 3], 0, false);
        for statement in Statements::of(text) {
            match statement.keyword() {
                b"v" => {
                    (totals[0], has_colours) =
                        (totals[0] + 1, has_colours || statement.words().count() >= 6)
                }
                b"vt" => totals[1] += 1,
                b"vn" => totals[2] += 1,
                b"f" => triangles += statement.words().count().saturating_sub(2),
                _ => {}
            }
            let line = statement.line;
            ensure!(
                triangles <= MAX_TRIANGLES,
                "line {line}: more than {MAX_TRIANGLES} triangles; simplify the model"
            );
            ensure!(
                totals.iter().all(|total| *total <= MAX_VERTICES),
                "line {line}: more than {MAX_VERTICES} vertices; simplify the model"
            );
        }
        ensure!(triangles > 0, "it has no faces; is it an OBJ file?");
        Ok(Self {
            statements: Statements::of(text),
            whole: text.len(),
            totals,
            counts: [0; 3],
            highest: [0; 3],
            faces_in_object: 0,
            has_colours,
            group: b"",
            material: None,
            smoothing: 0,
            is_new_run: true,
            numbering: Default::default(),
            outline: Outline::default(),
            failure: None,
            ready: PREAMBLE.to_vec(),
        })
    }

    pub fn finish(self) -> Result<Outline<'a>> {
        self.failure.map_or(Ok(self.outline), Err)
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
            b"mtllib" => self.outline.libraries.push(statement.name()),
            _ => return Ok(()),
        }
        self.is_new_run = true;
        Ok(())
    }

    fn point(&mut self, statement: &Statement, kind: usize) -> Result<()> {
        let (keyword, wanted) =
            [("v", if self.has_colours { 6 } else { 3 }), ("vt", 2), ("vn", 3)][kind];
        self.counts[kind] += 1;
        self.ready.extend(keyword.as_bytes());
        let (start, mut plain) = (self.ready.len(), 0);
        for word in statement.words().take(wanted).take_while(|word| is_plain(word)) {
            self.ready.push(b' ');
            self.ready.extend(word);
            plain += 1;
        }
        if plain < wanted {
            self.ready.truncate(start);
            let mut numbers = match statement.numbers() {
                Ok(numbers) => numbers,
                // Exporters write such normals for faces with no area.
                Err(_) if kind > 0 => Vec::new(),
                Err(word) => bail!("`{word}` is not a usable number"),
            };
            ensure!(kind > 0 || numbers.len() >= 3, "a vertex needs three numbers");
            // A fourth number by itself is a weight, not a colour.
            numbers.truncate(if numbers.len() < 6 { 3 } else { 6 });
            numbers.resize(wanted, if kind == 0 { -1.0 } else { 0.0 });
            numbers.iter().try_for_each(|number| write!(self.ready, " {number}"))?;
        }
        self.ready.push(b'\n');
        Ok(())
    }

    /// Counted from 1, and from the start of the file.
    fn index(&self, word: &[u8], kind: usize) -> Result<usize> {
        let number = integer(word.strip_suffix(b",").unwrap_or(word));
        // Exporters write 0, or point into a list that they left out, for a corner with none.
        if kind > 0
            && (word.is_empty()
                || number == Some(0)
                || (number > Some(0) && self.totals[kind] == 0))
        {
            return Ok(0);
        }
        let number = number.ok_or_else(|| anyhow!("`{:.30}` is not an index", name(word)))?;
        let (index, known) = if number < 0 {
            (number + self.counts[kind] as i64 + 1, self.counts)
        } else {
            (number, self.totals)
        };
        ensure!(
            (1..=known[kind] as i64).contains(&index),
            "there is no {} {number}: the file has {}",
            KINDS[kind],
            known[kind]
        );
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
                let index = own + usize::from(kind > 0);
                self.ready.push(if kind == 0 { b' ' } else { b'/' });
                self.ready.extend(itoa::Buffer::new().format(index).as_bytes());
            }
            corners += 1;
            ensure!(
                corners <= MAX_CORNERS,
                "a face has more than {MAX_CORNERS} corners; triangulate the model"
            );
        }
        self.ready.push(b'\n');
        if corners < 3 {
            self.ready.truncate(start);
            return Ok(());
        }
        if std::mem::take(&mut self.is_new_run) {
            let (groups, materials) = (&mut self.outline.groups, &mut self.outline.materials);
            let group =
                *self.numbering.0.entry(self.group).or_insert_with(|| add(groups, self.group));
            let material = *self
                .numbering
                .1
                .entry(self.material)
                .or_insert_with(|| add(materials, self.material));
            ensure!(material < MAX_MATERIALS, "more than {MAX_MATERIALS} materials are used");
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

fn add<T>(list: &mut Vec<T>, item: T) -> usize {
    list.push(item);
    list.len() - 1
}

/// It ends early at a mistake, which [`Cleaner::finish`] tells.
impl Iterator for Cleaner<'_> {
    type Item = Batch;

    fn next(&mut self) -> Option<Batch> {
        while self.ready.len() < BATCH_BYTES
            && self.failure.is_none()
            && let Some(statement) = self.statements.next()
        {
            if let Err(cause) = self.clean(&statement) {
                self.failure = Some(anyhow!("line {}: {cause}", statement.line));
            }
        }
        (self.failure.is_none() && !self.ready.is_empty()).then(|| Batch {
            text: std::mem::replace(&mut self.ready, Vec::with_capacity(2 * BATCH_BYTES)),
            share: 1.0 - self.statements.left.len() as f32 / self.whole as f32,
        })
    }
}
