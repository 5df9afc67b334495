//! A game's beginning and its input, which together fix all that happens. docs/formats.md has the format.

use std::fs::File;
use std::io::{BufWriter, Write};
use std::path::Path;
use std::sync::Arc;

use anyhow::{Context, Result, anyhow, bail, ensure};
use serde::{Deserialize, Serialize};

use crate::assets::files;
use crate::assets::import::without_wide_characters;
use crate::game::airframe::Airframe;
use crate::game::input::Input;
use crate::game::progress::Progress;
use crate::game::world::World;
use crate::game::{Game, Mode};

const VERSION: u32 = 1;
const MAX_BYTES: u64 = 1 << 30;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(super) struct Beginning {
    pub mode: Mode,
    pub seed: u64,
    pub progress: Progress,
}

impl Beginning {
    pub fn fresh(mode: Mode, seed: u64) -> Self {
        Self { mode, seed, progress: Progress::default() }
    }

    pub fn game(&self, world: Arc<World>) -> Game {
        let mut game = Game::new(world, self.mode, self.seed);
        game.resume(&self.progress);
        game
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
enum Line {
    RiddleIsleReplay(u32),
    Begin(Box<Beginning>),
    /// So many ticks of one input.
    Ticks(u32, Input),
    Refit(Airframe),
    /// The CRC-32 of the lines before it, without their ends.
    End(u32),
}

pub(super) struct Recorder {
    file: BufWriter<File>,
    check: crc32fast::Hasher,
    run: Option<(u32, Input)>,
    airframe: Airframe,
    /// A tick cannot wait for an error, so the first is kept until the end.
    outcome: Result<()>,
}

impl Recorder {
    pub fn create(path: &Path, beginning: &Beginning) -> Result<Self> {
        let file = File::create(path)
            .with_context(|| format!("cannot write {}; choose another --record", path.display()))?;
        let mut recorder = Self {
            file: BufWriter::new(file),
            check: Default::default(),
            run: None,
            airframe: Airframe::default(),
            outcome: Ok(()),
        };
        recorder.write(&Line::RiddleIsleReplay(VERSION));
        recorder.write(&Line::Begin(Box::new(beginning.clone())));
        Ok(recorder)
    }

    fn write(&mut self, line: &Line) {
        let written = serde_json::to_string(line).map_err(Into::into).and_then(|text| {
            self.check.update(text.as_bytes());
            Ok(writeln!(self.file, "{text}")?)
        });
        self.outcome = std::mem::replace(&mut self.outcome, Ok(())).and(written);
    }

    fn end_run(&mut self) {
        if let Some((ticks, input)) = self.run.take() {
            self.write(&Line::Ticks(ticks, input));
        }
    }

    /// `input` is that of the tick which `game` is about to take.
    pub fn note(&mut self, game: &Game, input: &Input) {
        if std::mem::replace(&mut self.airframe, game.airframe()) != game.airframe() {
            self.end_run();
            self.write(&Line::Refit(self.airframe));
        }
        if self.run.is_some_and(|(_, last)| last != *input) {
            self.end_run();
        }
        self.run.get_or_insert((0, *input)).0 += 1;
    }

    pub fn finish(mut self) -> Result<()> {
        self.end_run();
        self.write(&Line::End(self.check.clone().finalize()));
        self.outcome.and_then(|()| Ok(self.file.flush()?)).context("cannot write the --record file")
    }
}

#[derive(Debug)]
pub(super) struct Replay {
    pub beginning: Beginning,
    /// What is left, the last first.
    lines: Vec<Line>,
}

impl Replay {
    pub fn open(path: &Path) -> Result<Self> {
        let read = files::read_at_most(path, MAX_BYTES).map_err(Into::into);
        read.and_then(Self::parse).with_context(|| format!("cannot play {}", path.display()))
    }

    fn parse(bytes: Vec<u8>) -> Result<Self> {
        let bytes = without_wide_characters(bytes);
        let text = String::from_utf8_lossy(&bytes);
        let texts: Vec<&str> = text
            .trim_start_matches('\u{feff}')
            .trim_end()
            .split_terminator(['\n', '\r'])
            .filter(|line| !line.is_empty())
            .collect();
        let parse = |text: &&str| serde_json::from_str::<Line>(text).ok();
        match texts.first().and_then(parse) {
            Some(Line::RiddleIsleReplay(..=VERSION)) => {}
            Some(Line::RiddleIsleReplay(version)) => {
                bail!("it is of version {version}, from a newer Riddle Isle; update the game")
            }
            _ => bail!("it is not a Riddle Isle replay"),
        }
        let Some((Some(Line::End(check)), body)) =
            texts.split_last().map(|(last, body)| (parse(last), body))
        else {
            bail!(
                "it is cut short: the game that recorded it did not close, or the copy is incomplete"
            );
        };
        let lines = (1..).zip(body).map(|(number, text)| {
            parse(text).ok_or_else(|| anyhow!("it is damaged at line {number}"))
        });
        let mut lines: Vec<Line> = lines.skip(1).collect::<Result<_>>()?;
        ensure!(
            crc32fast::hash(body.concat().as_bytes()) == check,
            "it is damaged: its checksum is wrong"
        );
        lines.reverse();
        let Some(Line::Begin(beginning)) = lines.pop() else { bail!("it is damaged at line 2") };
        Ok(Self { beginning: *beginning, lines })
    }

    /// The input for the next tick of `game`, or `None` at the end.
    pub fn input(&mut self, game: &mut Game) -> Option<Input> {
        loop {
            match self.lines.last_mut()? {
                Line::Ticks(left @ 1.., input) => {
                    *left -= 1;
                    return Some(*input);
                }
                Line::Refit(airframe) => game.refit(*airframe),
                _ => {}
            }
            self.lines.pop();
        }
    }
}

#[cfg(test)]
mod tests {
    use std::time::Duration;

    use super::*;
    use crate::app::session::{Driver, Session};
    use crate::game::autopilot::Autopilot;
    use crate::game::event::Event;
    use crate::game::tests::world;

    fn play(mut session: Session, frames_a_second: u32) -> Vec<(u64, Event)> {
        while !session.is_over() {
            session.advance(Duration::from_secs(1) / frames_a_second, Input::default);
        }
        let events = std::mem::take(&mut session.ticker.game.queue.events);
        session.finish().unwrap();
        events
    }

    fn record(mode: Mode) -> (Vec<u8>, Vec<(u64, Event)>) {
        let (file, beginning) =
            (tempfile::NamedTempFile::new().unwrap(), Beginning::fresh(mode, 8));
        let session = Session::new(
            world(),
            beginning,
            Driver::Autopilot(Autopilot::new(8)),
            Some(file.path()),
        )
        .unwrap();
        let events = play(session, 50);
        (std::fs::read(file.path()).unwrap(), events)
    }

    #[test]
    fn a_replay_gives_the_same_events_at_any_frame_rate() {
        for mode in [Mode::Story, Mode::SkyRun, Mode::TimeTrial] {
            let (bytes, events) = record(mode);
            assert!(events.len() >= 20);
            for frames_a_second in [15, 60, 240] {
                let replay = Replay::parse(bytes.clone()).unwrap();
                let session =
                    Session::new(world(), replay.beginning.clone(), Driver::Replay(replay), None)
                        .unwrap();
                assert!(play(session, frames_a_second) == events, "{mode:?} at {frames_a_second}");
            }
        }
    }

    #[test]
    fn a_bad_file_is_told_apart() {
        let text = String::from_utf8(record(Mode::SkyRun).0).unwrap();
        assert!(Replay::parse(format!("\u{feff}{}", text.replace('\n', "\r\n")).into()).is_ok());
        for (bad, cause) in [
            (text[..text.len() / 2].to_owned(), "cut short"),
            (text.replacen(":1}", ":2}", 1), "newer"),
            (text.replacen("\"seed\":8", "\"seed\":9", 1), "checksum"),
            (text.replacen("ticks", "tocks", 1), "line 3"),
            (String::new(), "not a Riddle Isle replay"),
        ] {
            assert!(Replay::parse(bad.into()).unwrap_err().to_string().contains(cause), "{cause}");
        }
    }
}
