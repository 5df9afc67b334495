//! The files that the second release wrote itself, in a real window, still open whole.

use std::fs;
use std::path::{Path, PathBuf};

use serde::Serialize;
use serde_json::Value;

use super::fleet::Fleet;
use super::save_manager::{Records, SaveManager};
use super::store::{Store, Stored};
use super::story_save::Save;
use super::voyage_saves::CourseRecords;
use crate::app::session::replay::Beginning;
use crate::app::settings::{Settings, SettingsFile};
use crate::boards::{Board, solve};
use crate::game::board_mode::progress::BoardProgress;
use crate::game::event::Event;
use crate::game::far_sea::courses;
use crate::game::tests::{autopilot_until, far_sea, levels};
use crate::game::voyage::progress::VoyageProgress;
use crate::game::{Game, Mode};
use crate::ui::toasts::Toasts;

fn folder() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/stored/5fb3eb6")
}

fn resumed(beginning: Beginning) -> Game {
    let mut game = beginning.game(levels());
    SaveManager::open(&folder(), &mut Toasts::default()).begin_game(
        &mut game,
        true,
        &mut Toasts::default(),
    );
    game
}

/// What is read of the file `name` must be written again with every value that the file has.
fn check_whole<T: Stored + Serialize>(name: &str) {
    let (read, notice) = Store::<T>::new(&folder()).load();
    let mut stored: Value =
        serde_json::from_slice(&fs::read(folder().join(name)).unwrap()).unwrap();
    stored.as_object_mut().unwrap().remove("version");
    let written: Value =
        serde_json::from_str(&serde_json::to_string(&read.unwrap()).unwrap()).unwrap();
    assert_eq!((written, notice), (stored, None), "{name}");
}

#[test]
fn no_value_of_any_save_is_lost() {
    check_whole::<Save>("story.json");
    check_whole::<Records>("records.json");
    check_whole::<Fleet>("hangar.json");
    check_whole::<BoardProgress>("boards.json");
    check_whole::<VoyageProgress>("voyage.json");
    check_whole::<CourseRecords>("courses.json");
}

#[test]
fn the_settings_load_and_are_still_the_defaults() {
    let (settings, mistakes) = SettingsFile::new(&folder()).load();
    assert_eq!(mistakes, [""; 0]);
    let Settings { keys, buttons, volume, .. } = Settings::default();
    assert_eq!((settings.keys, settings.buttons, settings.volume), (keys, buttons, volume));
}

#[test]
fn a_voyage_that_was_left_in_the_middle_of_a_board_goes_on_from_there_to_the_ending() {
    let mut game = resumed(Beginning::fresh(Mode::Voyage, 1));
    let voyage = game.voyage().unwrap();
    let play = &voyage.board().unwrap().play;
    assert_eq!((voyage.isle().name, &*play.entry.id), ("terraces", "seasons-leaf-fall"));
    assert_ne!(play.state(), &play.board().start());
    autopilot_until(&mut game, Game::has_won);
    let solved =
        game.queue.events.iter().filter(|(_, event)| matches!(event, Event::BoardSolved { .. }));
    assert_eq!(solved.count(), 24 - 6 - 2);
}

#[test]
fn a_course_s_file_finds_its_ghost_and_a_board_s_file_its_solution() {
    let course = courses::resolve(&folder().join("straight.toml"), far_sea).unwrap();
    let game = resumed(Beginning::race(course, 1));
    assert_eq!(game.snapshot().clock.unwrap().best, Some(7.041667));
    let (board, warning) = Board::open(&folder().join("glass.toml")).unwrap();
    assert_eq!((solve(&board).solution().unwrap().len(), warning), (17, None));
}

#[test]
fn a_ghost_of_the_first_version_is_raced_on_its_course() {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/stored/version-1/race.ghost");
    let challenge = crate::game::challenge::Challenge::resolve(&path, far_sea).unwrap();
    assert_eq!(challenge.own_course().unwrap().author.as_deref(), Some("Pilot"));
    let snapshot = Beginning::challenge(challenge, 1).game(levels()).snapshot();
    assert!(
        snapshot.ghost.is_some() && (snapshot.clock.unwrap().rival.unwrap() - 5.12).abs() < 0.01
    );
}
