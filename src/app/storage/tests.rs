//! Tests of the stored files: they survive kills, damage and a second game, and every released version still opens.

use std::fs;
use std::io::{BufRead, BufReader};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::Duration;

use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;

use super::fleet::Fleet;
use super::save_manager::{Records, SaveManager};
use super::store::{MAX_BYTES, Store};
use super::story_save::Save;
use super::write_queue::Attempt;
use crate::app::session::replay::Beginning;
use crate::app::settings::{Choice, SettingsFile};
use crate::boards::{Board, shipped};
use crate::game::autopilot::Autopilot;
use crate::game::board_mode::entry::Entry;
use crate::game::board_mode::progress::BoardProgress;
use crate::game::craft::design::{Axis, Shape, Skin};
use crate::game::event::Event;
use crate::game::phase::Phase;
use crate::game::progress::Progress;
use crate::game::tests::{autopilot_until, far_sea, levels};
use crate::game::voyage::progress::VoyageProgress;
use crate::game::{Mode, Puzzle};
use crate::ui::toasts::Toasts;
use crate::view::quality::Preset;

fn version_1() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/stored/version-1")
}

/// Plays with the autopilot until `done`, storing as a player's game does.
fn play_and_keep(folder: &Path, beginning: Beginning, done: impl Fn(&Event) -> bool) {
    let (mut saves, mut autopilot) =
        (SaveManager::open(folder, &mut Toasts::default()), Autopilot::new(0));
    let mut game = beginning.game(levels());
    saves.begin_game(&mut game, true, &mut Toasts::default());
    loop {
        let input =
            if game.mode == Mode::SkyRun { Default::default() } else { autopilot.input(&game) };
        game.tick(&input);
        saves.watch(&game, beginning.seed);
        saves.flush(Attempt::Awaited, &mut game).unwrap();
        if game.queue.events.drain(..).any(|(_, event)| done(&event)) {
            return;
        }
    }
}

#[test]
fn a_story_is_saved_after_each_riddle_and_at_take_off_and_goes_on_from_there() {
    let folder = tempfile::tempdir().unwrap();
    let saved = || {
        let Save { seed, progress } = Store::new(folder.path()).load().0.unwrap();
        Beginning { progress, ..Beginning::fresh(Mode::Story, seed) }
    };
    play_and_keep(folder.path(), Beginning::fresh(Mode::Story, 6), |event| *event == Event::Saved);
    assert_eq!((saved().seed, saved().progress.solved), (6, vec![Puzzle::Desert]));
    // Merely beginning a new story does not replace the old one.
    play_and_keep(folder.path(), Beginning::fresh(Mode::Story, 7), |event| {
        matches!(event, Event::PillarTouched { .. })
    });
    assert_eq!(saved().seed, 6);
    play_and_keep(folder.path(), saved(), |event| *event == Event::Saved);
    assert_eq!(saved().progress.solved, [Puzzle::Desert, Puzzle::Grove]);
    play_and_keep(folder.path(), saved(), |event| *event == Event::Takeoff);
    assert!(matches!(saved().game(levels()).at_home().phase, Phase::Watching(_)));
    play_and_keep(folder.path(), saved(), |event| *event == Event::Restarted);
    assert_eq!(saved().progress, Progress { has_come_round: true, ..Progress::default() });
}

#[test]
fn a_story_that_could_not_be_saved_is_saved_at_exit() {
    let home = tempfile::tempdir().unwrap();
    let (data, mut game) =
        (home.path().join("data"), Beginning::fresh(Mode::Story, 6).game(levels()));
    let mut saves = SaveManager::open(&data, &mut Toasts::default());
    fs::write(&data, "in the way").unwrap();
    autopilot_until(&mut game, |game| !game.progress().solved.is_empty());
    saves.watch(&game, 6);
    assert!(saves.flush(Attempt::Awaited, &mut game).is_err());
    assert!(game.queue.events.iter().all(|(_, event)| *event != Event::Saved));

    fs::remove_file(&data).unwrap();
    saves.flush(Attempt::Last, &mut game).unwrap();
    assert_eq!((whole_seed(&data), &game.queue.events.last().unwrap().1), (6, &Event::Saved));
}

#[test]
fn scores_and_the_ghost_are_kept() {
    let folder = tempfile::tempdir().unwrap();
    for seed in 0..12 {
        play_and_keep(folder.path(), Beginning::fresh(Mode::SkyRun, seed), |event| {
            matches!(event, Event::RunEnded { .. })
        });
    }
    play_and_keep(folder.path(), Beginning::fresh(Mode::TimeTrial, 1), |event| {
        matches!(event, Event::TrialFinished { .. })
    });
    let (mut saves, mut game) = (
        SaveManager::open(folder.path(), &mut Toasts::default()),
        Beginning::fresh(Mode::TimeTrial, 1).game(levels()),
    );
    assert!(
        saves.records.sky_run.len() == 10
            && saves.records.sky_run.is_sorted_by(|a, b| a.points >= b.points)
    );
    saves.begin_game(&mut game, true, &mut Toasts::default());
    assert!(game.snapshot().ghost.is_some());
}

#[test]
fn a_damaged_save_falls_back_and_a_newer_one_is_left_alone() {
    let folder = tempfile::tempdir().unwrap();
    let (store, path) = (Store::<Save>::new(folder.path()), folder.path().join("story.json"));
    (1..=2).for_each(|seed| store.update(|save| save.seed = seed).unwrap());
    fs::write(&path, &fs::read(&path).unwrap()[..40]).unwrap();
    let (save, notice) = store.load();
    assert!(save.unwrap().seed == 1 && notice.unwrap().contains("damaged"));
    store.update(|save| save.seed += 10).unwrap();
    assert!(
        store.load().0.unwrap().seed == 11 && folder.path().join("story.json.damaged.txt").exists()
    );

    let newer = r#"{"version": 2, "moons": []}"#;
    fs::write(&path, newer).unwrap();
    assert!(store.load().1.unwrap().contains("newer") && store.update(|_| ()).is_err());
    assert_eq!(fs::read_to_string(path).unwrap(), newer);
}

#[test]
fn a_save_past_the_limit_is_refused_unread_and_left_alone() {
    let folder = tempfile::tempdir().unwrap();
    let (store, path) = (Store::<Save>::new(folder.path()), folder.path().join("story.json"));
    fs::File::create(&path).unwrap().set_len(MAX_BYTES + 1).unwrap();
    assert!(store.load().1.unwrap().contains("the most is 64 MB") && store.update(|_| ()).is_err());
    assert_eq!(fs::metadata(path).unwrap().len(), MAX_BYTES + 1);
}

#[test]
fn a_frame_goes_on_while_another_game_holds_the_lock_and_loses_none_of_its_story() {
    let (folder, mut game) =
        (tempfile::tempdir().unwrap(), Beginning::fresh(Mode::Story, 3).game(levels()));
    let mut saves = SaveManager::open(folder.path(), &mut Toasts::default());
    let other = Store::<Save>::new(folder.path());
    other.update(|save| save.progress.solved = vec![Puzzle::Grove, Puzzle::Hall]).unwrap();
    let lock = fs::File::create(folder.path().join("story.lock")).unwrap();
    lock.lock().unwrap();

    autopilot_until(&mut game, |game| !game.progress().solved.is_empty());
    saves.watch(&game, 3);
    (0..3).for_each(|_| saves.flush(Attempt::IfDue, &mut game).unwrap());
    assert!(game.queue.events.iter().all(|(_, event)| *event != Event::Saved));
    drop(lock);
    saves.flush(Attempt::Last, &mut game).unwrap();
    assert_eq!(game.queue.events.last().unwrap().1, Event::Saved);
    assert_eq!(
        other.load().0.unwrap().progress.solved,
        [Puzzle::Desert, Puzzle::Grove, Puzzle::Hall]
    );
    assert_eq!(saves.save, other.load().0);
}

/// Saves again and again, and counts the saves in the seed. The tests below run it as a process of its own.
#[test]
#[ignore = "a part of other tests"]
fn saver() {
    let Some(folder) = std::env::var_os("SAVE_IN") else { return };
    let store = Store::<Save>::new(Path::new(&folder));
    for _ in 0..150 {
        println!("\nsaved {}", store.update(|save| (save.seed += 1, save.seed).1).unwrap());
    }
}

fn saver_in(folder: &Path, mut command: Command) -> std::process::Child {
    command
        .args(["app::storage::tests::saver", "--exact", "--ignored", "--nocapture"])
        .env("SAVE_IN", folder);
    command.stdout(Stdio::piped()).stderr(Stdio::null()).spawn().unwrap()
}

fn this_program() -> Command {
    Command::new(std::env::current_exe().unwrap())
}

fn whole_seed(folder: &Path) -> u64 {
    let (save, notice) = Store::<Save>::new(folder).load();
    assert_eq!(notice, None);
    save.unwrap().seed
}

#[test]
fn two_hundred_kills_while_saving_lose_nothing() {
    let (folder, mut random) = (tempfile::tempdir().unwrap(), ChaCha8Rng::seed_from_u64(1));
    for _ in 0..200 {
        let mut child = saver_in(folder.path(), this_program());
        let lines = BufReader::new(child.stdout.take().unwrap()).lines().map_while(Result::ok);
        let mut saved = lines.filter_map(|line| line.strip_prefix("saved ")?.parse::<u64>().ok());
        let first = saved.next().unwrap();
        std::thread::sleep(Duration::from_micros(random.random_range(0..4000)));
        child.kill().unwrap();
        child.wait().unwrap();
        assert!(whole_seed(folder.path()) >= saved.last().unwrap_or(first));
    }
    // The save, the one before it and the lock are all that stay.
    crate::assets::staging::clear_abandoned(folder.path());
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 3);
}

#[test]
fn two_games_at_once_lose_none_of_each_other_s_changes() {
    let folder = tempfile::tempdir().unwrap();
    let both = [(); 2].map(|()| saver_in(folder.path(), this_program()));
    assert!(both.map(|child| child.wait_with_output().unwrap().status.success()) == [true; 2]);
    assert_eq!(whole_seed(folder.path()), 300);
}

#[test]
#[cfg(unix)]
fn a_disk_with_no_room_loses_nothing() {
    let folder = tempfile::tempdir().unwrap();
    Store::<Save>::new(folder.path()).update(|save| save.seed = 5).unwrap();
    // With this limit every write fails, as on a full disk.
    let mut limited = Command::new("sh");
    limited
        .args(["-c", "trap '' XFSZ; ulimit -f 0; exec \"$0\" \"$@\""])
        .arg(std::env::current_exe().unwrap());
    assert!(!saver_in(folder.path(), limited).wait_with_output().unwrap().status.success());
    assert_eq!((whole_seed(folder.path()), fs::read_dir(folder.path()).unwrap().count()), (5, 2));
}

#[test]
fn the_first_version_of_each_file_opens_whole() {
    let (settings, mistakes) = SettingsFile::new(&version_1()).load();
    assert!(
        mistakes.is_empty()
            && settings.graphics.preset == Choice::Just(Preset::Medium)
            && settings.keys["hint"] == "J"
    );

    let mut saves = SaveManager::open(&version_1(), &mut Toasts::default());
    let Save { seed, progress } = saves.save.clone().unwrap();
    assert_eq!(
        (&progress.solved[..], progress.bookmarks[1].unwrap().yaw),
        (&[Puzzle::Desert, Puzzle::Hall][..], 0.5)
    );
    let mut game = Beginning { progress, ..Beginning::fresh(Mode::Story, seed) }.game(levels());
    autopilot_until(&mut game, |game| game.has_won());

    let Records { sky_run, time_trial } = saves.records.clone();
    assert_eq!((sky_run[0].points, time_trial.unwrap().seconds()), (31, Some(36.5)));
    let mut trial = Beginning::fresh(Mode::TimeTrial, 1).game(levels());
    saves.begin_game(&mut trial, true, &mut Toasts::default());
    assert_eq!(trial.snapshot().ghost.unwrap().position.x, 96.5);

    let fleet: Fleet = Store::new(&version_1()).load().0.unwrap();
    let design = &fleet.aircraft[0].design;
    assert!(
        fleet.chosen == fleet.aircraft[0].path
            && design.forward == Axis::PlusX
            && design.extras[0].shape == Shape::Cone
    );
    assert_eq!(design.paintwork["hull"].skin, Skin::Shipped("wood".into()));
}

#[test]
fn the_first_version_of_the_boards_opens_whole() {
    let mut game = Beginning::fresh(Mode::Boards, 1).game(levels());
    SaveManager::open(&version_1(), &mut Toasts::default()).begin_game(
        &mut game,
        true,
        &mut Toasts::default(),
    );
    let progress = &game.boards().unwrap().progress;
    assert_eq!((progress.best["sand-easy-1"].moves, progress.best["mine.toml"].star), (11, true));
    assert_eq!(
        (&*progress.unfinished["fire-hard-1"].history.moves, progress.last.as_deref()),
        ("EE", Some("fire-hard-1"))
    );
    assert!(Board::parse(&progress.unfinished["fire-hard-1"].board).is_ok());
}

#[test]
fn two_games_of_boards_at_once_keep_each_other_s_solutions() {
    let folder = tempfile::tempdir().unwrap();
    let both =
        [0, 1].map(|index| (index, SaveManager::open(folder.path(), &mut Toasts::default())));
    for (index, mut saves) in both {
        let board = Some(Entry::shipped(&shipped()[index]));
        let mut game = Beginning { board, ..Beginning::fresh(Mode::Boards, 1) }.game(levels());
        saves.begin_game(&mut game, true, &mut Toasts::default());
        autopilot_until(&mut game, |game| game.has_won());
        saves.watch(&game, 1);
        saves.flush(Attempt::Awaited, &mut game).unwrap();
    }
    let stored: BoardProgress = Store::new(folder.path()).load().0.unwrap();
    assert_eq!((stored.best.len(), stored.unfinished.len()), (2, 0));
}

fn stored_voyage(folder: &Path) -> VoyageProgress {
    Store::new(folder).load().0.unwrap()
}

/// Each call of `play` ends as a kill would, with no last write.
#[test]
fn a_voyage_is_on_the_disk_as_each_thing_is_gained_and_goes_on_from_there() {
    let folder = tempfile::tempdir().unwrap();
    let play = |done: fn(&Event) -> bool| {
        play_and_keep(folder.path(), Beginning::fresh(Mode::Voyage, 1), done)
    };
    for solved in 1..=6 {
        play(|event| matches!(event, Event::BoardSolved { .. }));
        assert_eq!(stored_voyage(folder.path()).boards.best.len(), solved);
    }
    play(|event| matches!(event, Event::LandRiddleSolved { .. }));
    assert!(stored_voyage(folder.path()).has_solved("smoke-line"));
    play(|event| matches!(event, Event::LighthouseLit { .. }));
    assert_eq!(stored_voyage(folder.path()).lit, ["dunes".to_owned()].into());
    assert_eq!(
        SaveManager::open(folder.path(), &mut Toasts::default()).latest_voyage(),
        Some(&stored_voyage(folder.path()))
    );
    assert_eq!(Store::<BoardProgress>::new(folder.path()).load().0.unwrap().best.len(), 6);
}

#[test]
fn a_race_keeps_its_ghost_and_leaves_the_voyage_alone() {
    let (folder, course) = (tempfile::tempdir().unwrap(), far_sea().courses[1].clone());
    play_and_keep(folder.path(), Beginning::race(Some(course.clone()), 1), |event| {
        matches!(event, Event::TrialFinished { .. })
    });
    let mut game = Beginning::race(Some(course), 1).game(levels());
    SaveManager::open(folder.path(), &mut Toasts::default()).begin_game(
        &mut game,
        true,
        &mut Toasts::default(),
    );
    assert!(game.snapshot().ghost.is_some() && !folder.path().join("voyage.json").exists());
}

#[test]
fn the_first_version_of_a_voyage_and_of_course_records_opens_whole() {
    let (mut saves, mut game) = (
        SaveManager::open(&version_1(), &mut Toasts::default()),
        Beginning::fresh(Mode::Voyage, 1).game(levels()),
    );
    saves.begin_game(&mut game, true, &mut Toasts::default());
    let voyage = game.voyage().unwrap();
    assert_eq!(
        (voyage.isle().name, voyage.progress.boards.best.len(), voyage.progress.seconds),
        ("dunes", 1, 754)
    );
    assert_eq!(voyage.progress.boards.unfinished["sand-a-light-touch"].history.moves.len(), 1);
    assert_eq!(game.snapshot().voyage().unwrap().livery, Some([0x1f6fb0, 0xf4f4f0]));
    assert_eq!(voyage.records["cove"].seconds(), Some(33.5));
}

#[test]
fn each_player_has_saves_of_their_own_and_the_first_has_those_of_earlier_releases() {
    use super::players::Standing::{InStory, New};
    let (folder, toasts) = (tempfile::tempdir().unwrap(), &mut Toasts::default());
    play_and_keep(folder.path(), Beginning::fresh(Mode::Story, 6), |event| *event == Event::Saved);
    let (first, mut saves) = (
        fs::read(folder.path().join("story.json")).unwrap(),
        SaveManager::open(folder.path(), toasts),
    );
    saves.choose_player(2, &mut Beginning::fresh(Mode::Story, 6).game(levels()), toasts).unwrap();
    assert!(saves.is_first_start());

    play_and_keep(folder.path(), Beginning::fresh(Mode::Story, 7), |event| *event == Event::Saved);
    let saves = SaveManager::open(folder.path(), toasts);
    assert_eq!(
        (saves.player, saves.standings()),
        (2, [InStory { solved: 1 }, New, InStory { solved: 1 }])
    );
    assert_eq!(whole_seed(&folder.path().join("player-3")), 7);
    assert_eq!(fs::read(folder.path().join("story.json")).unwrap(), first);
}

#[test]
fn a_new_voyage_keeps_each_old_one_in_a_file_of_its_own() {
    let folder = tempfile::tempdir().unwrap();
    let store = Store::<VoyageProgress>::new(folder.path());
    for island in ["dunes", "reef"] {
        store.update(|voyage| _ = voyage.lit.insert(island.into())).unwrap();
        SaveManager::open(folder.path(), &mut Toasts::default()).put_voyage_aside().unwrap();
        assert!(store.load().0.unwrap().lit.is_empty());
    }

    let paths = fs::read_dir(folder.path()).unwrap().map(|entry| entry.unwrap().path());
    let aside = paths.filter(|path| path.to_string_lossy().contains("voyage-put-aside"));
    let mut are_dunes: Vec<bool> =
        aside.map(|path| fs::read_to_string(path).unwrap().contains("dunes")).collect();
    are_dunes.sort();
    assert_eq!(are_dunes, [false, true]);
}
