//! The placed things of the far sea, and the changes of the land that they bring about.

use super::voyage::voyage;
use super::*;
use crate::game::far_sea::Isle;
use crate::game::far_sea::tests::far_sea_with;
use crate::game::levels::LazyFarSea;
use crate::game::voyage::progress::{VoyageProgress, Whereabouts};
use crate::game::world::level::Level;
use crate::game::world::terrain::Heights;
use crate::geometry::math::{lift, vec2, vec3};
use crate::physics::collision::OrientedBox;

const THINGS: &str = include_str!("../../../tests/islands/things.toml");

static LEVELS: LazyLock<Levels> = LazyLock::new(|| Levels {
    far: LazyFarSea::of(Arc::new(far_sea_with("terraces", THINGS).unwrap())),
    ..levels()
});

pub(crate) fn levels_with_things() -> Levels {
    LEVELS.clone()
}

fn terraces(sea: &FarSea) -> &Isle {
    &sea.isles[2]
}

/// Returns the place at this offset from the centre of Terraces.
pub(crate) fn place(x: f32, z: f32) -> Vec2 {
    terraces(far_sea()).centre + vec2(x, z)
}

/// Puts the player at `place` on Terraces, facing north, and returns the voyage that goes on from there.
pub(crate) fn standing_at(place: Vec2, progress: VoyageProgress) -> Game {
    let (island, feet) = ("terraces".into(), lift(place, 0.0));
    let whereabouts = Some(Whereabouts::OnFoot { island, feet, yaw: 0.0, board: None });
    let mut game = Game::new(levels_with_things(), Mode::Voyage, 1);
    game.resume_voyage(VoyageProgress { whereabouts, ..progress }, 0);
    assert!((game.snapshot().feet.unwrap().xz() - place).norm() < 0.1);
    game
}

fn is_solid(game: &Game, point: Vec3) -> bool {
    game.snapshot().level().obstructs(&OrientedBox::upright(point, Vec3::new(0.1, 1.2, 0.1)))
}

fn stored_and_read(game: &Game) -> VoyageProgress {
    serde_json::from_str(&serde_json::to_string(&voyage(game).progress).unwrap()).unwrap()
}

#[test]
fn a_bell_raises_the_ground_under_the_player_and_a_solid_beside_them() {
    let (here, seat) = (place(36.0, 76.0), lift(place(46.0, 78.0), 4.8));
    let mut game = standing_at(here, VoyageProgress::default());
    let first = game.snapshot();
    assert_eq!(first.prompt.keys, [("R".into(), "ring the bell".into())]);
    assert!(!is_solid(&game, seat) && first.level().height(here) < 3.5);

    press(&mut game, Action::Start);
    let used = Event::ThingUsed { thing: "mound".into(), island: "terraces".into() };
    assert_eq!(count(&game, |event| *event == used), 1);
    hold(&mut game, Input::default(), 2.0);
    let halfway = (first.level().height(here) + 6.0) / 2.0;
    assert!((game.snapshot().feet.unwrap().y - halfway).abs() < 0.05);
    let saved_halfway = stored_and_read(&game);
    hold(&mut game, Input::default(), 2.1);
    assert!((game.snapshot().feet.unwrap() - lift(here, 6.0)).norm() < 0.05);
    assert!(is_solid(&game, seat) && game.cuts.count == 0);

    // A level is a value, so the earlier snapshot and every other game still have the land as it was.
    assert!(first.level().height(here) < 3.5 && LEVELS.far.get().height(here) < 3.5);
    let resumed = standing_at(here, saved_halfway);
    assert!(is_solid(&resumed, seat) && (resumed.snapshot().feet.unwrap().y - 6.0).abs() < 0.01);
}

#[test]
fn the_autopilot_solves_a_riddle_on_foot_and_by_air_and_the_lake_drains() {
    let lake = place(-12.0, 14.0);
    let mut game = standing_at(place(84.0, 62.0), VoyageProgress::default());
    assert_eq!(game.snapshot().level().water_level(lake), 24.2);
    let solved = Event::LandRiddleSolved { riddle: "tune".into(), island: "terraces".into() };
    autopilot_until(&mut game, |game| {
        game.queue.events.last().is_some_and(|(_, last)| *last == solved)
    });
    // The shipped curios that the autopilot brushes past on its way are not counted.
    let is_placed_here = |thing: &str| far_sea().place_of(thing).is_none();
    assert_eq!(
        count(
            &game,
            |event| matches!(event, Event::ThingUsed { thing, .. } if is_placed_here(thing))
        ),
        2
    );
    assert_eq!(count(&game, |event| *event == Event::Recovered), 0);
    hold(&mut game, Input::default(), 5.1);
    assert!((game.snapshot().level().water_level(lake) - 21.0).abs() < 1e-4);
    // The lake's bed has become ground that can be walked to.
    let mut resumed = standing_at(lake, stored_and_read(&game));
    hold(&mut resumed, Input::default(), 6.0);
    assert!(resumed.queue.events.is_empty() && resumed.cuts.count == 0);
}

#[test]
fn a_riddle_counts_its_steps_begins_again_after_a_wrong_one_and_gives_three_hints() {
    let mut game = standing_at(place(66.0, 70.0), VoyageProgress::default());
    press(&mut game, Action::Start);
    assert!(game.snapshot().prompt.text.contains("1 of 3"));
    let mut game = standing_at(place(54.0, 74.0), stored_and_read(&game));
    assert!(game.snapshot().prompt.text.contains("1 of 3"));
    press(&mut game, Action::Start);
    assert!(game.snapshot().prompt.text.contains("0 of 3"));
    for words in ["keeps a flame", "only ever climbs", "from the largest"] {
        assert_eq!(game.goal(), None);
        press(&mut game, Action::Hint);
        assert!(game.snapshot().prompt.hint.unwrap().contains(words));
    }
    assert!((game.goal().unwrap().xz() - place(66.0, 68.0)).norm() < 0.01);
}

#[test]
fn two_copies_of_the_game_keep_a_riddle_that_either_has_solved() {
    let with = |is_solved: bool, rung: u32| -> VoyageProgress {
        let tune = serde_json::json!({ "is_solved": is_solved, "state": { "rung": rung } });
        serde_json::from_value(serde_json::json!({ "things": { "tune": tune } })).unwrap()
    };
    let mut stored = with(true, 3);
    stored.merge(&VoyageProgress::default(), &with(false, 1));
    assert_eq!(stored, with(true, 3));
    let mut stored = with(false, 2);
    stored.merge(&with(false, 1), &with(false, 1));
    assert_eq!(stored, with(false, 2));
}

#[test]
fn a_mistake_in_a_thing_is_named() {
    for (from, to, words) in [
        ("\"mound\"", "\"harbour-bell\"", "a second thing called `harbour-bell`"),
        ("kind.bell", "kind.gong", "unknown variant `gong`, expected one of `bell`"),
        ("note = 2", "tone = 2", "unknown field `tone`"),
        ("seconds = 4", "seconds = 0", "`mound` is wrong: its change must take more than 0"),
    ] {
        let message =
            format!("{:#}", far_sea_with("terraces", &THINGS.replace(from, to)).unwrap_err());
        assert!(message.contains(words), "{message}");
    }
}

#[test]
fn both_seas_say_where_their_riddles_and_things_are() {
    let levels: [(&dyn Level, _, _); 2] = [
        (&*LEVELS.home, "grove", lift(site(Puzzle::Grove).island.centre, 0.0)),
        (far_sea(), "harbour-bell", vec3(96.0, 0.0, 477.0)),
    ];
    for (level, name, expected) in levels {
        let place = expected.xz();
        assert_eq!(level.place_of(name), Some(lift(place, level.height(place))));
        assert_eq!(level.place_of("nothing"), None);
    }
}
