//! Reading a replay, and playing it a tick at a time.

use std::path::Path;
use std::rc::Rc;

use anyhow::{Context, Result, bail, ensure};
use serde::Deserialize;
use serde_json::Value;

use super::format::{Beginning, Line, Shown, VERSION};
use super::merge_patch;
use crate::assets::files;
use crate::assets::import::without_wide_characters;
use crate::game::event::{Effect, Event};
use crate::game::input::Input;
use crate::game::recording::{Keyframe, Playback};
use crate::game::{Game, Rules};

const MAX_BYTES: u64 = 1 << 30;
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
    /// The way from the last keyframe to the next, or `None` if `patch` does not give one.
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
    /// What is left. It is kept as text, which is far smaller than parsed keyframes.
    lines: std::vec::IntoIter<String>,
    span: Option<Span>,
    keyframes: Keyframes,
}

fn parse_line(text: &str) -> Option<Line> {
    serde_json::from_str(text).ok()
}

/// Checks every line after the first, and returns the beginning, or else a bad line's number.
fn check_lines(body: &[&str]) -> Result<Beginning, usize> {
    let Some(Line::Begin(beginning)) = body.get(1).copied().and_then(parse_line) else {
        return Err(2);
    };
    let mut keyframes = Keyframes::default();
    for (index, text) in body.iter().enumerate().skip(2) {
        let is_good = match parse_line(text) {
            Some(Line::Ticks(..) | Line::Refit(_)) => beginning.mode.records_input(),
            Some(Line::Shown(shown)) => keyframes.advance(shown.patch).is_some(),
            _ => false,
        };
        if !is_good {
            return Err(index + 1);
        }
    }
    Ok(*beginning)
}

impl Replay {
    pub fn open(path: &Path) -> Result<Self> {
        let read = files::read_at_most(path, MAX_BYTES).map_err(Into::into);
        read.and_then(Self::parse).with_context(|| format!("cannot play {}", path.display()))
    }

    pub(super) fn parse(bytes: Vec<u8>) -> Result<Self> {
        let bytes = without_wide_characters(bytes);
        let text = String::from_utf8_lossy(&bytes);
        let texts: Vec<&str> = text
            .trim_start_matches('\u{feff}')
            .trim_end()
            .split_terminator(['\n', '\r'])
            .filter(|line| !line.is_empty())
            .collect();
        match texts.first().copied().and_then(parse_line) {
            Some(Line::RiddleIsleReplay(..=VERSION)) => {}
            Some(Line::RiddleIsleReplay(version)) => bail!("it is of version {version}, {UPDATE}"),
            _ => bail!("it is not a Riddle Isle replay"),
        }
        let Some((Some(Line::End(check)), body)) =
            texts.split_last().map(|(last, body)| (parse_line(last), body))
        else {
            bail!(
                "it is cut short: the game that recorded it did not close, or the copy is incomplete"
            );
        };
        let is_intact = crc32fast::hash(body.concat().as_bytes()) == check;
        let beginning = match check_lines(body) {
            Ok(beginning) => beginning,
            // A mode or an event that was added later, say.
            Err(number) if is_intact => bail!("its line {number} is {UPDATE}"),
            Err(number) => bail!("it is damaged at line {number}"),
        };
        ensure!(is_intact, "it is damaged: its checksum is wrong");
        let rules = beginning.rules;
        ensure!(rules <= Rules::LATEST, "it needs revision {} of the rules, {UPDATE}", rules.0);
        let lines: Vec<String> = body[2..].iter().map(|text| (*text).into()).collect();
        Ok(Self {
            beginning,
            lines: lines.into_iter(),
            span: None,
            keyframes: Keyframes::default(),
        })
    }

    /// The next tick of `game`, or `None` at the end.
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
        match parse_line(&self.lines.next()?)? {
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
