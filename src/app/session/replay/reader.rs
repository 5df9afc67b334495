//! Reading a replay, and playing it a tick at a time.

use std::io::Read;
use std::path::Path;
use std::rc::Rc;

use anyhow::{Context, Result, bail, ensure};
use flate2::bufread::GzDecoder;
use serde::Deserialize;
use serde_json::Value;

use super::format::{
    Beginning, Line, MAX_BYTES, MAX_HOURS, MAX_LINE_BYTES, MAX_TICKS, Shown, VERSION,
};
use super::merge_patch;
use crate::app::console::warn;
use crate::assets::files;
use crate::assets::text::decode;
use crate::assets::text::shown;
use crate::game::event::{Effect, Event};
use crate::game::input::Input;
use crate::game::recording::{Keyframe, Playback};
use crate::game::{Game, Rules};

/// The bytes that a gzip stream begins with.
const GZIP: [u8; 2] = [0x1f, 0x8b];
const UPDATE: &str = "from a newer Riddle Isle; update the game";

/// What advances a game by one tick.
pub(crate) enum Step {
    Input(Input),
    Shown(Playback, Vec<Event>, Vec<Effect>),
}

impl Step {
    pub fn apply(self, game: &mut Game) {
        match self {
            Self::Input(input) => game.tick(&input),
            Self::Shown(playback, events, effects) => game.play_back(playback, events, effects),
        }
    }
}

/// Builds each keyframe from the one before.
#[derive(Debug, Default)]
struct Keyframes {
    value: Value,
    last: Option<Rc<Keyframe>>,
}

impl Keyframes {
    /// Applies `patch`, and returns the playback from the last keyframe to the new one, or `None` if the result is no
    /// keyframe.
    fn advance(&mut self, patch: Value) -> Option<Playback> {
        merge_patch::apply(&mut self.value, patch);
        let to = Rc::new(Keyframe::deserialize(&self.value).ok()?);
        let from = self.last.replace(to.clone()).unwrap_or(to.clone());
        Some(Playback { from, to, share: 0.0 })
    }
}

/// The line that is being played.
#[derive(Debug)]
enum Span {
    Input { left: u32, input: Input },
    Shown { done: u32, shown: Shown, playback: Playback },
}

#[derive(Debug)]
pub(crate) struct Replay {
    pub beginning: Beginning,
    /// Whether the file lacks its end, because the game that recorded it was killed or the copy is incomplete.
    pub is_cut_short: bool,
    /// The file's text, which is kept because it is far smaller than the parsed keyframes.
    text: String,
    /// The offset in `text` of the first line that has not been played, in bytes.
    unread: usize,
    span: Option<Span>,
    keyframes: Keyframes,
}

fn parse_line(text: &str) -> Option<Line> {
    serde_json::from_str(text).ok()
}

/// Returns the first line that is not blank from the byte `from` on, and the byte at which it ends.
fn next_line(text: &str, from: usize) -> Option<(&str, usize)> {
    let start = from + text[from..].find(|letter| !matches!(letter, '\n' | '\r' | '\u{feff}'))?;
    let end = text[start..].find(['\n', '\r']).map_or(text.len(), |length| start + length);
    Some((&text[start..end], end))
}

fn lines(text: &str) -> impl Iterator<Item = &str> {
    std::iter::successors(next_line(text, 0), |(_, end)| next_line(text, *end))
        .map(|(line, _)| line)
}

/// Returns the text of a replay, which may be compressed. A stream that is cut short or damaged gives what it has, and the
/// replay's own checksum then tells.
fn unpacked(bytes: Vec<u8>) -> Result<Vec<u8>> {
    if !bytes.starts_with(&GZIP) {
        return Ok(bytes);
    }
    let stream = || GzDecoder::new(&bytes[..]).take(MAX_BYTES + 1);
    let mut head = Vec::new();
    let _ = stream().take(1024).read_to_end(&mut head);
    check_version(&decode(&head))?;
    // The text is measured before it is kept, so that a small file cannot fill the memory.
    let mut measured = stream();
    let _ = std::io::copy(&mut measured, &mut std::io::sink());
    ensure!(measured.limit() > 0, "it unpacks to more than {} MB", MAX_BYTES >> 20);
    let mut text = Vec::new();
    let _ = stream().read_to_end(&mut text);
    Ok(text)
}

/// Fails unless the first line of `text` names a version that this game can play.
fn check_version(text: &str) -> Result<()> {
    match lines(text).next().filter(|line| line.len() <= MAX_LINE_BYTES).and_then(parse_line) {
        Some(Line::RiddleIsleReplay(..=VERSION)) => Ok(()),
        Some(Line::RiddleIsleReplay(version)) => bail!("it is of version {version}, {UPDATE}"),
        _ => bail!("it is not a Riddle Isle replay"),
    }
}

/// Checks each line after the first, and returns the beginning. `body` is without the file's last line.
fn check_lines(body: &str, is_intact: bool) -> Result<Beginning> {
    let (mut beginning, mut keyframes, mut ticks) = (None, Keyframes::default(), 0);
    for (number, text) in (1..).zip(lines(body)).skip(1) {
        let most = MAX_LINE_BYTES >> 20;
        ensure!(text.len() <= MAX_LINE_BYTES, "its line {number} is longer than {most} MB");
        let line = parse_line(text);
        ticks += line.as_ref().map_or(0, Line::ticks);
        ensure!(ticks <= MAX_TICKS, "it lasts more than {MAX_HOURS} hours, which is the most");
        let is_good = match (line, &beginning) {
            (Some(Line::Begin(first)), None) => beginning.replace(*first).is_none(),
            (Some(Line::Ticks(..) | Line::Refit(_)), Some(own)) => own.mode.records_input(),
            (Some(Line::Shown(shown)), Some(_)) => keyframes.advance(shown.patch).is_some(),
            _ => false,
        };
        // If the checksum is right, an unknown line holds something that a later release added, such as a mode or an
        // event.
        ensure!(is_good || !is_intact, "its line {number} is {UPDATE}");
        ensure!(is_good, "it is damaged at line {number}");
    }
    beginning.context("it is cut short before its game begins")
}

impl Replay {
    pub fn open(path: &Path) -> Result<Self> {
        let open = || {
            // A film or an archive is refused before more of it is read.
            let head = files::head(path)?;
            if !head.starts_with(&GZIP) {
                check_version(&decode(&head))?;
            }
            Self::parse(files::read_at_most(path, MAX_BYTES)?)
        };
        let replay = open().with_context(|| format!("cannot play {}", shown(path)))?;
        if replay.is_cut_short {
            warn(&[format!("{} is cut short, and plays up to the cut", shown(path))]);
        }
        Ok(replay)
    }

    pub(super) fn parse(bytes: Vec<u8>) -> Result<Self> {
        let bytes = unpacked(bytes)?;
        let mut text = decode(&bytes).into_owned();
        drop(bytes);
        check_version(&text)?;
        text.truncate(text.trim_end().len());
        let last_start = text.rfind(['\n', '\r']).unwrap_or(0);
        let last = Some(&text[last_start..]).filter(|line| line.len() <= MAX_LINE_BYTES);
        let (check, body_end) = match last.and_then(parse_line) {
            Some(Line::End(check)) => (Some(check), last_start),
            Some(_) => (None, text.len()),
            // The file was cut short in the middle of this line.
            None => (None, last_start),
        };
        text.truncate(body_end);

        let mut sum = crc32fast::Hasher::new();
        lines(&text).for_each(|line| sum.update(line.as_bytes()));
        let is_intact = check == Some(sum.finalize());
        let beginning = check_lines(&text, is_intact)?;
        ensure!(is_intact || check.is_none(), "it is damaged: its checksum is wrong");
        let rules = beginning.rules;
        ensure!(rules <= Rules::LATEST, "it needs revision {} of the rules, {UPDATE}", rules.0);
        let (is_cut_short, keyframes) = (check.is_none(), Keyframes::default());
        Ok(Self { beginning, is_cut_short, text, unread: 0, span: None, keyframes })
    }

    /// Returns the step for the next tick of `game`, or `None` at the end of the replay.
    pub fn step(&mut self, game: &mut Game) -> Option<Step> {
        loop {
            match &mut self.span {
                Some(Span::Input { left: left @ 1.., input }) => {
                    *left -= 1;
                    return Some(Step::Input(*input));
                }
                Some(Span::Shown { done, shown, playback }) if *done < shown.ticks => {
                    *done += 1;
                    playback.share = *done as f32 / shown.ticks as f32;
                    let due =
                        if *done == shown.ticks { std::mem::take(shown) } else { Shown::default() };
                    return Some(Step::Shown(playback.clone(), due.events, due.effects));
                }
                _ => self.read_line(game)?,
            }
        }
    }

    fn read_line(&mut self, game: &mut Game) -> Option<()> {
        let (line, end) = next_line(&self.text, self.unread)?;
        self.unread = end;
        match parse_line(line)? {
            Line::Ticks(left, input) => self.span = Some(Span::Input { left, input }),
            Line::Shown(mut shown) => {
                let playback = self.keyframes.advance(shown.patch.take())?;
                self.span = Some(Span::Shown { done: 0, shown, playback });
            }
            Line::Refit(airframe) => game.refit(airframe),
            Line::RiddleIsleReplay(_) | Line::Begin(_) | Line::End(_) => {}
        }
        Some(())
    }
}
