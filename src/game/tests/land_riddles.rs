//! The land riddles in play: what they bar, what is kept of them, and the lighthouses that they unlock.

use super::voyage::{resumed, voyage};
use super::voyage_ashore::feet;
use super::*;
use crate::assets::towers::GALLERY;
use crate::game::autopilot::assist::FlightAssist;
use crate::game::board_mode::progress::Best;
use crate::game::common::event::Season;
use crate::game::common::input::BoardCommand;
use crate::game::far_sea::Isle;
use crate::game::voyage::progress::{VoyageProgress, Whereabouts};
use crate::game::voyage::scene::Standing;
use crate::geometry::math::{UP, lift};

/// Returns a save with the player at `feet`, the island's first `riddles` solved, and its first `boards`.
pub(crate) fn save(isle: &Isle, feet: Vec3, riddles: usize, boards: usize) -> VoyageProgress {
    let whereabouts =
        Some(Whereabouts::OnFoot { island: isle.name.into(), feet, yaw: 0.0, board: None });
    let landed = far_sea().isles().map(|isle| isle.name.into()).collect();
    let mut progress =
        VoyageProgress { whereabouts, landed, season: Some(Season::Summer), ..Default::default() };
    isle.gates.iter().take(riddles).for_each(|gate| progress.grant(&gate.thing));
    for board in isle
        .courts
        .iter()
        .flat_map(|court| &court.lecterns)
        .filter_map(|lectern| lectern.board)
        .take(boards)
    {
        progress.boards.add_best(board.id, Best { moves: 99, star: false });
    }
    progress
}

fn stored_and_read(game: &Game) -> VoyageProgress {
    serde_json::from_str(&serde_json::to_string(&voyage(game).progress).unwrap()).unwrap()
}

fn dark_isles() -> impl Iterator<Item = &'static Isle> {
    far_sea().isles().filter(|isle| isle.has_lighthouse())
}

#[test]
fn each_gap_bars_a_plain_walk_until_its_riddle_is_solved() {
    for (isle, solved) in dark_isles().flat_map(|isle| (0..=3).map(move |solved| (isle, solved))) {
        let game = resumed(save(isle, isle.legs[0][0], solved, 0));
        let now = voyage(&game).isle();
        for (index, gate) in now.gates.iter().enumerate().filter(|(_, gate)| gate.gap.is_some()) {
            let is_reached = now.connected()[now.heights.nearest(gate.gap.unwrap()[1].xz())];
            assert_eq!(is_reached, index < solved, "{} with {solved} solved", gate.thing);
        }
    }
}

/// The game is killed and started again every few seconds, so also in the middle of each riddle and of each change.
#[test]
fn a_kill_at_any_moment_loses_nothing_and_the_lighthouse_is_still_lit() {
    for isle in dark_isles() {
        let mut progress = save(isle, isle.legs[0][0], 0, 6);
        progress.lit.extend(
            dark_isles().filter(|other| other.name != isle.name).map(|other| other.name.into()),
        );
        let (mut game, mut autopilot, mut kills) = (resumed(progress), Autopilot::new(0), 0);
        while voyage(&game).progress.is_dark(isle) {
            assert!(kills < 40, "{} at {:?}", isle.name, feet(&game) - lift(isle.centre, 0.0));
            let is_due = |game: &Game| {
                game.queue.seconds > 61.0
                    || voyage(game).isle().shares.iter().any(|share| (0.4..0.6).contains(share))
            };
            drive_until(
                &mut game,
                |game| autopilot.input(game),
                |game| is_due(game) || !voyage(game).progress.is_dark(isle),
            );
            let before = voyage(&game).progress.clone();
            (game, autopilot, kills) =
                (resumed(stored_and_read(&game)), Autopilot::new(0), kills + 1);
            assert_eq!(voyage(&game).progress.things, before.things);
            assert!(!voyage(&game).isle().is_changing());
        }
        assert!(kills >= 3 && voyage(&game).progress.gifts.has(isle.gift.unwrap()));
    }
}

#[test]
fn an_old_save_keeps_the_ways_past_its_courts_and_a_new_one_earns_them() {
    let (dunes, ember) = (&far_sea().isles[1], &far_sea().isles[3]);
    let new =
        VoyageProgress { lit: [ember.name.into()].into(), ..save(dunes, dunes.legs[0][0], 0, 7) };
    let open = |progress: VoyageProgress| {
        let game = resumed(stored_and_read(&resumed(progress)));
        let scene = voyage(&game).scene();
        [1, 3].map(|index| {
            let solved =
                scene.isles[index].riddles.iter().filter(|own| **own == Standing::Solved).count();
            assert_eq!(voyage(&game).sea.isles[index].shares.iter().sum::<f32>(), solved as f32);
            solved
        })
    };
    assert_eq!(open(VoyageProgress { season: None, ..new.clone() }), [2, 3]);
    assert_eq!(open(new), [0, 0]);
}

#[test]
fn the_lamp_needs_three_locks_and_six_flames() {
    for isle in dark_isles() {
        for (riddles, boards, words) in [(2, 12, "Three locks"), (3, 5, "5 of 6"), (3, 6, "")] {
            let mut game =
                resumed(save(isle, isle.summit + UP * GALLERY + Vec3::x() * 2.3, riddles, boards));
            assert!(
                game.snapshot().prompt.text.contains(words),
                "{}: {:?}",
                isle.name,
                game.snapshot().prompt
            );
            press(&mut game, Action::Start);
            hold(&mut game, Input::default(), 3.0);
            assert_eq!(voyage(&game).progress.is_dark(isle), !words.is_empty());
        }
    }
}

#[test]
fn winter_makes_the_lake_bear_a_walker_and_is_kept() {
    let isle = &far_sea().isles[2];
    let lake = isle.lake.unwrap();
    let level = |season: Season| {
        let progress = VoyageProgress {
            season: Some(season),
            ..save(isle, lift(lake.centre, lake.level), 0, 0)
        };
        let mut game = resumed(stored_and_read(&resumed(progress)));
        hold(&mut game, Input::default(), 3.0);
        feet(&game).y - lake.level
    };
    assert!(level(Season::Winter).abs() < 0.01 && level(Season::Autumn) < -0.9);
}

#[test]
fn with_the_assist_a_flown_riddle_is_solved_by_picking_its_flights() {
    for (index, picks) in [(2, &[3, 4, 5, 1][..]), (3, &[3]), (4, &[3])] {
        let isle = &far_sea().isles[index];
        let (riddle, position) = (&isle.gates[2].thing, lift(isle.centre, 130.0));
        let whereabouts = Some(Whereabouts::InTheAir { position, yaw: 0.0 });
        let mut progress = VoyageProgress { whereabouts, ..save(isle, position, 2, 6) };
        progress.seen.insert(riddle.clone());
        let (mut game, mut assist, mut picked) = (resumed(progress), FlightAssist::default(), 0);
        game.voyage_mut().unwrap().flies_itself = true;
        for pick in picks {
            // The key goes through the five flights of the great tree, and then none.
            (0..(pick + 6 - picked) % 6).for_each(|_| press(&mut game, Action::Jump));
            picked = *pick;
            let before = voyage(&game).progress.things.get(riddle).cloned();
            let has_moved_on =
                |game: &Game| voyage(game).progress.things.get(riddle) != before.as_ref();
            drive_until(&mut game, |game| assist.apply(Input::default(), game), has_moved_on);
        }
        assert!(voyage(&game).progress.has_solved(riddle), "{riddle}");
    }
}

#[test]
fn each_land_riddle_has_a_name_and_three_hints_that_differ() {
    for gate in far_sea().isles().flat_map(|isle| &isle.gates) {
        let words = ["", ".full", ".nudge", ".clue", ".answer", ".solved"]
            .map(|part| crate::language::text!(format!("riddle-{}{part}", gate.thing)));
        assert!(words.iter().all(|line| !line.contains("riddle-")), "{words:?}");
        assert_eq!(std::collections::BTreeSet::from(words).len(), 6);
    }
}

#[test]
fn a_pilot_who_has_solved_a_flown_riddle_can_go_straight_to_its_way() {
    for (isle, solved) in dark_isles().flat_map(|isle| [(isle, 2), (isle, 3)]) {
        let position = lift(isle.centre, 140.0);
        let whereabouts = Some(Whereabouts::InTheAir { position, yaw: 0.0 });
        let mut game = resumed(VoyageProgress { whereabouts, ..save(isle, position, solved, 6) });
        hold(&mut game, Input::default(), 0.1);
        press(&mut game, Action::SwitchTravel);
        assert_eq!(voyage(&game).is_on_foot(), solved == 3);
        if solved == 3 {
            let since = game.queue.seconds;
            autopilot_until(&mut game, |game| voyage(game).lamp_at_hand().is_some());
            assert!(game.queue.seconds - since < 50.0, "{}", isle.name);
        }
    }
}

#[test]
fn the_map_leads_back_to_a_riddle_that_has_been_seen_but_not_past_one_that_is_unsolved() {
    let dunes = &far_sea().isles[1];
    for (row, is_led) in [(0, true), (1, true), (2, false), (3, false)] {
        let mut progress = save(dunes, dunes.legs[0][0], 1, 0);
        progress.seen.extend(dunes.gates.iter().map(|gate| gate.thing.clone()));
        let mut game = resumed(progress);
        press(&mut game, Action::Map);
        game.tick(&Input {
            board_command: Some(BoardCommand::Open { page: 5, card: row }),
            ..Input::default()
        });
        let is_there = dunes
            .gates
            .get(row)
            .and_then(|gate| gate.gap)
            .is_some_and(|[near, _]| (near - feet(&game)).norm() < 9.0);
        assert_eq!((is_there, voyage(&game).map.is_none()), (is_led, is_led));
    }
}
