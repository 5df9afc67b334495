use std::fs;
use std::path::{Path, PathBuf};
use std::time::Duration;

use clap::ValueEnum;
use serde_json::Value;

use super::*;
use crate::app::session::{Driver, Session};
use crate::boards::shipped;
use crate::game::autopilot::Autopilot;
use crate::game::board_mode::entry::Entry;
use crate::game::event::Event;
use crate::game::input::{Action, Input};
use crate::game::snapshot::Snapshot;
use crate::game::tests::levels;
use crate::game::{Game, Mode, Rules};

type Events = Vec<(u64, Event)>;

fn stored(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/stored").join(name)
}

fn play(mut session: Session, frames_a_second: u32) -> Events {
    while !session.is_over() {
        session.advance(Duration::from_secs(1) / frames_a_second, Input::default);
    }
    let events = std::mem::take(&mut session.ticker.game.queue.events);
    session.finish().unwrap();
    events
}

fn watch(replay: Replay, frames_a_second: u32, record: Option<&Path>) -> Events {
    let session =
        Session::new(levels(), replay.beginning.clone(), Driver::Replay(replay.into()), record);
    play(session.unwrap(), frames_a_second)
}

fn record(mode: Mode) -> (Vec<u8>, Events) {
    let (file, driver) =
        (tempfile::NamedTempFile::new().unwrap(), Driver::Autopilot(Box::new(Autopilot::new(8))));
    let session = Session::new(levels(), Beginning::fresh(mode, 8), driver, Some(file.path()));
    let events = play(session.unwrap(), 50);
    (fs::read(file.path()).unwrap(), events)
}

/// Checks that the stored replay `name` gives the events that are stored beside it.
fn check_stored(name: &str) {
    let parse = |line: &str| {
        let value: Value = serde_json::from_str(line).unwrap();
        (value["tick"].as_u64().unwrap(), serde_json::from_value(value).unwrap())
    };
    let expected: Events = fs::read_to_string(stored(&format!("{name}-events.jsonl")))
        .unwrap()
        .lines()
        .map(parse)
        .collect();
    let events = watch(Replay::open(&stored(&format!("{name}.jsonl"))).unwrap(), 2, None);
    assert_eq!(events.iter().zip(&expected).find(|(now, then)| now != then), None, "{name}");
    assert_eq!(events.len(), expected.len(), "{name}");
}

/// The first release gave these events. The games bump into scenery, crash, and fail a riddle.
#[test]
fn a_whole_game_of_each_mode_plays_as_under_the_first_rules() {
    for mode in ["story", "classic", "time-trial", "sky-run", "hangar"] {
        check_stored(&format!("rules-1/{mode}"));
    }
}

#[test]
fn replays_of_the_second_version_give_the_events_that_they_gave_then() {
    check_stored("rules-2/classic");
    check_stored("rules-2/shown");
}

/// The replay is set in the desert, with W held while the propeller flies home.
#[test]
fn a_replay_of_the_third_rules_gives_the_events_that_it_gave_then() {
    check_stored("rules-3/story");
}

/// The race's replay is compressed.
#[test]
fn replays_of_the_fourth_rules_give_the_events_that_they_gave_then() {
    check_stored("rules-4/story");
    check_stored("rules-4/race");
}

#[test]
fn a_replay_that_is_recorded_again_keeps_its_rules() {
    let (file, old) =
        (tempfile::NamedTempFile::new().unwrap(), Replay::open(&stored("rules-1/classic.jsonl")));
    let events = watch(old.unwrap(), 2, Some(file.path()));
    let copy = Replay::open(file.path()).unwrap();
    assert_eq!(copy.beginning.rules, Rules::first());
    assert!(watch(copy, 2, None) == events);
}

#[test]
fn a_replay_gives_the_same_events_at_any_frame_rate() {
    for mode in [Mode::Story, Mode::SkyRun, Mode::TimeTrial] {
        let (bytes, events) = record(mode);
        assert!(events.len() >= 20);
        for frames_a_second in [15, 60, 240] {
            let again = watch(Replay::parse(bytes.clone()).unwrap(), frames_a_second, None);
            assert!(again == events, "{mode:?} at {frames_a_second}");
        }
    }
}

#[test]
fn only_the_modes_of_the_first_release_record_input() {
    let modes = Mode::value_variants().iter().filter(|mode| mode.records_input());
    let names: Vec<Value> = modes.map(|mode| serde_json::to_value(mode).unwrap()).collect();
    assert_eq!(names, ["story", "classic", "time-trial", "sky-run", "hangar"]);
}

#[test]
fn what_was_shown_is_shown_again_without_the_rules() {
    let (file, beginning) =
        (tempfile::NamedTempFile::new().unwrap(), Beginning::fresh(Mode::Classic, 8));
    let mut recorder = Recorder::create(file.path(), &beginning).unwrap().of_what_is_shown();
    let (mut game, mut autopilot) = (beginning.game(levels()), Autopilot::new(8));
    let mut shown: Vec<Snapshot> = Vec::new();
    // The recording holds a walk, a cut, and a flight through some rings.
    for tick in 0..2001 {
        let input = if tick == 601 {
            Input::default().pressing(Action::SwitchTravel)
        } else {
            autopilot.input(&game)
        };
        recorder.take(Step::Input(input), &mut game);
        shown.push(game.snapshot());
    }
    recorder.finish().unwrap();
    assert!(game.queue.events.len() >= 3 && game.queue.effects.len() > 100);

    // Left to its rules, this game would go quite another way.
    let mut other = Game::new(levels(), Mode::Story, 9);
    let mut replay = Replay::open(file.path()).unwrap();
    for (tick, then) in shown.iter().enumerate() {
        replay.step(&mut other).unwrap().apply(&mut other);
        let now = other.snapshot();
        // Before a cut the picture holds still for a tick or so, and a step is 5 cm.
        assert!((now.camera.position - then.camera.position).norm() < 0.06, "tick {tick}");
        let mut parts = now.aircraft.parts.iter().zip(&then.aircraft.parts);
        assert!(
            tick < 4 || parts.all(|(now, then)| (now.position - then.position).norm() < 0.01),
            "tick {tick}"
        );
        assert_eq!(now.prompt, then.prompt, "tick {tick}");
    }
    assert!(replay.step(&mut other).is_none());
    assert!(other.queue.events == game.queue.events && other.queue.effects == game.queue.effects);
}

/// Returns `text` with a correct checksum.
fn signed(text: &str) -> String {
    let body: Vec<&str> = text.lines().filter(|line| !line.starts_with("{\"end\"")).collect();
    format!("{}\n{{\"end\":{}}}\n", body.join("\n"), crc32fast::hash(body.concat().as_bytes()))
}

#[test]
fn a_bad_file_is_told_apart() {
    let text = String::from_utf8(record(Mode::SkyRun).0).unwrap();
    let shown = fs::read_to_string(stored("rules-2/shown.jsonl")).unwrap();
    assert!(Replay::parse(format!("\u{feff}{}", text.replace('\n', "\r\n")).into()).is_ok());
    let rules = format!("\"rules\":{}", Rules::LATEST.0);
    for (bad, cause) in [
        (text[..40].to_owned(), "cut short before its game begins"),
        (
            signed(&text.replacen("\"ticks\":[", "\"ticks\":[43200000,{}]}\n{\"ticks\":[", 1)),
            "100 hours",
        ),
        (
            text.replacen("ticks\":", &format!("ticks\":{}", " ".repeat(5 << 20)), 1),
            "longer than 4 MB",
        ),
        (text.replacen(":2}", ":3}", 1), "version 3, from a newer"),
        (
            signed(&text.replacen(&rules, "\"rules\":99", 1)),
            "revision 99 of the rules, from a newer",
        ),
        (signed(&text.replacen("sky-run", "sea-run", 1)), "line 2 is from a newer"),
        (text.replacen("\"seed\":8", "\"seed\":9", 1), "checksum"),
        (text.replacen("ticks", "tocks", 1), "damaged at line 3"),
        (shown.replacen("camera", "camel", 1), "damaged at line 3"),
        (String::new(), "not a Riddle Isle replay"),
    ] {
        assert!(Replay::parse(bad.into()).unwrap_err().to_string().contains(cause), "{cause}");
    }
}

#[test]
fn a_replay_that_is_cut_short_plays_up_to_the_cut() {
    let (bytes, events) = record(Mode::SkyRun);
    for length in [bytes.len() / 3, bytes.len() / 2, bytes.len() - 4] {
        let replay = Replay::parse(bytes[..length].into()).unwrap();
        assert!(replay.is_cut_short);
        let played = watch(replay, 60, None);
        assert!(!played.is_empty() && events.starts_with(&played));
        assert_eq!(played == events, length == bytes.len() - 4);
    }
}

#[test]
fn a_huge_file_of_another_kind_is_refused_by_its_first_line() {
    let file = tempfile::NamedTempFile::new().unwrap();
    file.as_file().set_len(1 << 40).unwrap();
    assert!(
        format!("{:#}", Replay::open(file.path()).unwrap_err())
            .contains("not a Riddle Isle replay")
    );
}

#[test]
fn a_replay_of_a_board_shows_its_moves_and_gives_its_events() {
    let (file, board) = (tempfile::NamedTempFile::new().unwrap(), shipped().last().unwrap());
    let beginning =
        Beginning { board: Some(Entry::shipped(board)), ..Beginning::fresh(Mode::Boards, 1) };
    let session = Session::new(
        levels(),
        beginning,
        Driver::Autopilot(Box::new(Autopilot::new(1))),
        Some(file.path()),
    );
    let events = play(session.unwrap(), 50);

    let mut replay = Replay::open(file.path()).unwrap();
    let mut game = replay.beginning.game(levels());
    while let Some(step) = replay.step(&mut game) {
        step.apply(&mut game);
    }
    let shown = game.snapshot().board().unwrap().diorama.moment.clone();
    assert!(shown.board == board.board && shown.board.is_solved(&shown.state));
    assert!(events.len() == 2 && game.queue.events == events);
}

#[test]
fn a_replay_shows_the_land_changing_as_it_did() {
    use crate::game::tests::things::{levels_with_things, place, standing_at};
    let (file, beginning) =
        (tempfile::NamedTempFile::new().unwrap(), Beginning::fresh(Mode::Voyage, 1));
    let mut recorder = Recorder::create(file.path(), &beginning).unwrap();
    let here = place(36.0, 76.0);
    let (mut game, mut heights) = (standing_at(here, Default::default()), Vec::new());
    for tick in 0..600 {
        let input =
            if tick == 20 { Input::default().pressing(Action::Start) } else { Input::default() };
        recorder.take(Step::Input(input), &mut game);
        heights.push(game.snapshot().level().height(here));
    }
    recorder.finish().unwrap();
    assert!(heights[599] > heights[0] + 2.0);
    let (mut other, mut replay) =
        (beginning.game(levels_with_things()), Replay::open(file.path()).unwrap());
    for height in heights {
        replay.step(&mut other).unwrap().apply(&mut other);
        assert!((other.snapshot().level().height(here) - height).abs() < 0.06);
    }
}

/// The second release recorded these, and gave the events that are stored beside them.
#[test]
fn a_replay_of_every_mode_by_the_second_release_gives_the_events_that_it_gave_then() {
    let folder = tempfile::tempdir().unwrap();
    let archive = fs::File::open(stored("5fb3eb6/replays.zip")).unwrap();
    zip::ZipArchive::new(archive).unwrap().extract(folder.path()).unwrap();
    for name in ["story", "classic", "time-trial", "sky-run", "hangar", "boards", "voyage", "race"]
    {
        check_stored(folder.path().join(name).to_str().unwrap());
    }
}

#[test]
fn the_recent_past_is_saved_compressed_and_plays_again_even_if_cut_short_or_damaged() {
    let (beginning, mut past) =
        (Beginning::fresh(Mode::TimeTrial, 8), crate::app::session::recent::RecentPast::default());
    let (mut game, mut autopilot) = (beginning.game(levels()), Autopilot::new(8));
    for _ in 0..900 {
        game.tick(&autopilot.input(&game));
        past.note(&game.snapshot(), &[]);
    }
    let file = tempfile::NamedTempFile::new().unwrap();
    write_past(file.reopen().unwrap(), &beginning, &past).unwrap();
    let (mut replay, mut other) =
        (Replay::open(file.path()).unwrap(), Game::new(levels(), Mode::TimeTrial, 9));
    while let Some(step) = replay.step(&mut other) {
        step.apply(&mut other);
    }
    assert_eq!(other.snapshot().camera, past.moments().last().unwrap().snapshot.camera);

    let bytes = fs::read(file.path()).unwrap();
    assert!(bytes[0] == 0x1f && !crate::assets::files::is_foreign(file.path(), MARK));
    assert!(Replay::parse(bytes[..bytes.len() / 2].to_vec()).unwrap().is_cut_short);
    for at in (40..bytes.len() - 40).step_by(bytes.len() / 50) {
        let mut damaged = bytes.clone();
        damaged[at] ^= 0x55;
        assert!(Replay::parse(damaged).map_or(true, |replay| replay.is_cut_short), "{at}");
    }
}
