//! Writing a replay.

use std::fs::File;
use std::path::Path;

use anyhow::{Context, Result};
use serde_json::Value;

use super::format::{Beginning, Line, Shown, VERSION};
use super::line_writer::LineWriter;
use super::merge_patch;
use super::reader::Step;
use crate::app::session::recent::{Moment, RecentPast};
use crate::game::airframe::Airframe;
use crate::game::input::Input;
use crate::game::recording::Keyframe;
use crate::game::{Game, TICKS_PER_SECOND};

/// The usual number of ticks between keyframes. An event or a cut also makes a keyframe, on its own tick.
const TICKS_PER_KEYFRAME: u32 = 4;

/// Run-length encodes the input.
#[derive(Default)]
struct InputTrack {
    run: Option<(u32, Input)>,
    airframe: Airframe,
}

impl InputTrack {
    fn flush(&mut self, writer: &LineWriter) {
        if let Some((ticks, input)) = self.run.take() {
            writer.write(Ok(Line::Ticks(ticks, input)));
        }
    }

    /// Records `input`, for the tick that `game` is about to take.
    fn note(&mut self, game: &Game, input: &Input, writer: &LineWriter) {
        if std::mem::replace(&mut self.airframe, game.airframe()) != game.airframe() {
            self.flush(writer);
            writer.write(Ok(Line::Refit(self.airframe)));
        }
        if self.run.is_some_and(|(_, last)| last != *input) {
            self.flush(writer);
        }
        self.run.get_or_insert((0, *input)).0 += 1;
    }
}

/// Samples what is shown.
#[derive(Default)]
struct ShownTrack {
    /// The last keyframe that was written.
    written: Value,
    /// The keyframe of the latest tick, until it is written.
    latest: Option<Keyframe>,
    cuts: u32,
    pending: Shown,
}

impl ShownTrack {
    fn flush(&mut self, writer: &LineWriter) {
        let Some(keyframe) = self.latest.take() else { return };
        // The keyframe goes through text, so that each number keeps the few digits of an `f32`.
        match serde_json::to_string(&keyframe).and_then(|text| serde_json::from_str(&text)) {
            Ok(now) => {
                let patch = merge_patch::between(&self.written, &now);
                writer.write(Ok(Line::Shown(Shown { patch, ..std::mem::take(&mut self.pending) })));
                self.written = now;
            }
            Err(cause) => writer.write(Err(cause.into())),
        }
    }

    fn take(&mut self, step: Step, game: &mut Game, writer: &LineWriter) {
        if self.written.is_null() {
            self.latest = Some(Keyframe::of(game.snapshot()));
            self.flush(writer);
        }
        let (events, effects) = (game.queue.events.len(), game.queue.effects.len());
        step.apply(game);
        let (keyframe, pending) = (Keyframe::of(game.snapshot()), &mut self.pending);
        pending.ticks += 1;
        pending.events.extend(game.queue.events[events..].iter().map(|(_, event)| event.clone()));
        pending.effects.extend(&game.queue.effects[effects..]);
        let is_cut = std::mem::replace(&mut self.cuts, keyframe.cuts) != keyframe.cuts;
        self.latest = Some(keyframe);
        if is_cut || !pending.events.is_empty() || pending.ticks == TICKS_PER_KEYFRAME {
            self.flush(writer);
        }
    }
}

enum Track {
    Input(InputTrack),
    Shown(Box<ShownTrack>),
}

pub(crate) struct Recorder {
    writer: LineWriter,
    track: Track,
}

fn begin(file: File, beginning: &Beginning, is_compressed: bool) -> LineWriter {
    let writer = LineWriter::new(file, is_compressed);
    writer.write(Ok(Line::RiddleIsleReplay(VERSION)));
    writer.write(Ok(Line::Begin(Box::new(beginning.clone()))));
    writer
}

/// Writes the recent past of a game as a replay of what was shown.
pub(crate) fn write_past(file: File, beginning: &Beginning, past: &RecentPast) -> Result<()> {
    let (writer, mut track, mut ticks) = (begin(file, beginning, true), ShownTrack::default(), 0);
    for Moment { snapshot, effects } in past.moments() {
        let now = (past.time_of(snapshot.seconds) * TICKS_PER_SECOND as f32).round() as u32;
        track.pending = Shown {
            ticks: now - std::mem::replace(&mut ticks, now),
            effects: effects.clone(),
            ..Shown::default()
        };
        track.latest = Some(Keyframe::of(snapshot.clone()));
        track.flush(&writer);
    }
    writer.finish()
}

impl Recorder {
    /// Starts a recording at `path`. The mode alone decides whether input or keyframes are recorded.
    pub fn create(path: &Path, beginning: &Beginning) -> Result<Self> {
        let file = File::create(path)
            .with_context(|| format!("cannot write {}; choose another --record", path.display()))?;
        let writer = begin(file, beginning, !beginning.mode.records_input());
        let track = match beginning.mode.records_input() {
            true => Track::Input(InputTrack::default()),
            false => Track::Shown(Box::default()),
        };
        Ok(Self { writer, track })
    }

    #[cfg(test)]
    pub(super) fn of_what_is_shown(self) -> Self {
        Self { track: Track::Shown(Box::default()), ..self }
    }

    /// Applies `step` to `game`, and records it.
    pub fn take(&mut self, step: Step, game: &mut Game) {
        match &mut self.track {
            Track::Shown(track) => track.take(step, game, &self.writer),
            Track::Input(track) => {
                if let Step::Input(input) = &step {
                    track.note(game, input, &self.writer);
                }
                step.apply(game);
            }
        }
    }

    pub fn finish(self) -> Result<()> {
        let Self { writer, track } = self;
        match track {
            Track::Input(mut track) => track.flush(&writer),
            Track::Shown(mut track) => track.flush(&writer),
        }
        writer.finish().context("cannot write all of the --record file")
    }
}
