//! The voyage on foot.

use rand::{RngExt, SeedableRng};

use super::voyage::{resumed, voyage};
use super::*;
use crate::game::board_mode::progress::Best;
use crate::game::common::Random;
use crate::game::far_sea::Isle;
use crate::game::far_sea::tests::way;
use crate::game::on_foot::navigator::{head_from, turn_along};
use crate::game::on_foot::walker::RUN_SPEED;
use crate::game::on_foot::walker::WALK_SPEED;
use crate::game::voyage::progress::{VoyageProgress, Whereabouts};
use crate::game::world::terrain::Heights;
use crate::geometry::math::{Vec3, lift, vec2};

/// Returns a voyage with the player standing at `feet`, and `solved` boards of each of the island's courts solved.
pub(super) fn ashore(isle: &Isle, feet: Vec3, solved: usize) -> Game {
    let whereabouts =
        Some(Whereabouts::OnFoot { island: isle.name.into(), feet, yaw: 0.0, board: None });
    let mut progress = VoyageProgress { whereabouts, ..Default::default() };
    for board in isle
        .courts
        .iter()
        .flat_map(|court| court.lecterns.iter().take(solved))
        .filter_map(|lectern| lectern.board)
    {
        progress.boards.add_best(board.id, Best { moves: 99, star: false });
    }
    progress.lit.extend((solved > 2 && isle.has_lighthouse()).then(|| isle.name.to_owned()));
    resumed(progress)
}

pub(super) fn feet(game: &Game) -> Vec3 {
    voyage(game).hiker.feet
}

/// The walks take two simulated hours in all, and start from places all along the paths.
#[test]
fn a_random_walk_is_never_under_the_ground_and_never_stuck() {
    const SPELLS: u32 = 24;
    let mut random = Random::seed_from_u64(16);
    for isle in far_sea().isles() {
        let starts = [isle.legs.concat(), isle.side_paths.concat()].concat();
        for _ in 0..SPELLS {
            let mut game = ashore(isle, starts[random.random_range(0..starts.len())], 3);
            for _ in 0..2 {
                let (from, mut farthest, mut input) = (feet(&game), 0f32, Input::default());
                for tick in 0..30 * TICKS_PER_SECOND {
                    if tick % 200 == 0 {
                        input = Input::default()
                            .holding(Action::Forward)
                            .holding([Action::Run, Action::Forward][random.random_range(0..2)]);
                        input.look.x = random.random_range(-2.5..2.5);
                    }
                    game.tick(&if random.random_range(0..150) == 0 {
                        input.pressing(Action::Jump)
                    } else {
                        input
                    });
                    game.queue.effects.clear();
                    let (now, place) = (feet(&game), feet(&game).xz());
                    let (ground, eye) = (far_sea().height(place), game.playing_camera().position);
                    assert!(
                        now.y > ground - 1e-3 && eye.y > ground + 0.2 && game.cuts.count == 0,
                        "{} at {now:?} over {ground}, with the eye at {eye:?}",
                        isle.name
                    );
                    (farthest, input.look) = (farthest.max((now - from).norm()), vec2(0.0, 0.0));
                }
                assert!(farthest > 4.0, "stuck on {}: {:?}", isle.name, voyage(&game).hiker);
            }
        }
    }
}

#[test]
fn every_landmark_on_foot_is_found_by_walking_from_the_strip() {
    for (isle, landmark) in far_sea().landmarks().filter(|(_, landmark)| landmark.height.is_none())
    {
        let start = isle.legs[0][2];
        // A landmark on a pier is reached by walking along the pier from its landward end.
        let is_on_pier = isle.heights.at(landmark.at) < 0.0;
        let root =
            if is_on_pier { *isle.side_paths[0].last().unwrap() } else { lift(landmark.at, 0.0) };
        let mut game = ashore(isle, start, 3);
        super::voyage::light(&mut game, landmark.after);
        let mut line = way(voyage(&game).isle(), start.xz(), &[root.xz()])
            .unwrap_or_else(|| panic!("no way to {}", landmark.name));
        line.extend([root, lift(landmark.at, 0.0)]);
        line.reverse();
        let walk = |game: &Game| {
            line.pop_if(|next| (next.xz() - feet(game).xz()).norm() < 0.6);
            assert!(
                game.queue.seconds < 200.0,
                "{}: stuck at {:?}",
                landmark.name,
                feet(game) - lift(isle.centre, 0.0)
            );
            head_from(&voyage(game).aim(), line.last().map_or(landmark.at, Vec3::xz))
        };
        drive_until(&mut game, walk, |game| {
            voyage(game).progress.landmarks.contains(&landmark.name)
        });
        assert!(
            game.snapshot()
                .voyage()
                .unwrap()
                .notice
                .as_ref()
                .unwrap()
                .lines
                .starts_with(&landmark.lines())
        );
    }
}

#[test]
fn shift_runs() {
    let isle = &far_sea().isles[0];
    for (keys, speed) in
        [(Input::default(), WALK_SPEED), (Input::default().holding(Action::Run), RUN_SPEED)]
    {
        let mut game = ashore(isle, lift(isle.strip.place(60.0, 0.0), 0.0), 0);
        hold(&mut game, keys.holding(Action::Forward), 2.0);
        assert!((voyage(&game).hiker.velocity.norm() - speed).abs() < 0.05);
    }
}

#[test]
fn a_voyage_goes_on_at_the_very_move_where_it_was_left() {
    let isle = &far_sea().isles[3];
    let mut game = ashore(isle, isle.courts[0].centre, 1);
    autopilot_until(&mut game, |game| {
        voyage(game).board().is_some_and(|board| board.play.moves().len() == 4)
    });
    let stored = serde_json::to_string(&voyage(&game).progress).unwrap();
    let again = resumed(serde_json::from_str(&stored).unwrap());
    let [before, after] = [&game, &again].map(|game| {
        voyage(game)
            .board()
            .map(|board| (board.play.entry.id.clone(), board.play.moves().to_owned()))
    });
    assert_eq!(
        (before, game.snapshot().aircraft.body()),
        (after, again.snapshot().aircraft.body())
    );
}

#[test]
fn a_place_that_no_player_could_be_in_becomes_the_apron() {
    let isle = &far_sea().isles[2];
    for feet in [Vec3::x() * 1e6, Vec3::repeat(f32::MAX)] {
        let game = ashore(isle, feet, 0);
        assert!(voyage(&game).can_board() && voyage(&game).isle().name == isle.name);
    }
}

#[test]
fn the_court_of_the_harbour_holds_the_board_of_the_day() {
    let (isle, lectern) = (&far_sea().isles[0], far_sea().isles[0].courts[0].lecterns[0].pose);
    let mut game = ashore(isle, lectern.point(vec2(0.0, 0.0).push(-1.8)), 0);
    while voyage(&game).board().is_none() {
        std::thread::sleep(std::time::Duration::from_millis(10));
        let (facing, _) = turn_along(&voyage(&game).aim(), lectern.position - feet(&game));
        game.tick(&facing.pressing(Action::Start));
        assert!(game.queue.tick < 6000);
    }
    autopilot_until(&mut game, |game| voyage(game).is_on_foot());
    assert!(voyage(&game).progress.boards.best.contains_key("seasons-hard-20270101"));
}

#[test]
fn one_who_heads_for_the_marker_comes_to_each_open_court_and_to_the_lamp() {
    for (isle, solved) in
        far_sea().isles[1..].iter().flat_map(|isle| (0..=3).map(move |solved| (isle, solved)))
    {
        let boards = if solved == 3 { 6 } else { 0 };
        let mut game =
            resumed(super::land_riddles::save(isle, isle.legs[solved][0], solved, boards));
        game.voyage_mut().unwrap().wants_full_guidance = true;
        let walk = |game: &Game| {
            assert!(
                game.queue.seconds < 50.0,
                "{} {solved}: {:?}",
                isle.name,
                feet(game) - lift(isle.centre, 0.0)
            );
            head_from(&voyage(game).aim(), game.snapshot().goal.unwrap().xz())
        };
        drive_until(&mut game, walk, |game| game.snapshot().goal.is_none());
        match isle.courts.get(solved) {
            Some(court) => assert_eq!(
                voyage(&game).lectern_at_hand().map(|(own, _)| own.centre),
                Some(court.centre)
            ),
            None => assert_eq!(voyage(&game).lamp_at_hand(), Some(Ok(()))),
        }
    }
}

#[test]
fn a_newcomer_is_led_to_the_first_board_and_sees_its_flame_reach_the_lighthouse() {
    let mut game = Game::new(levels(), Mode::Voyage, 1);
    autopilot_until(&mut game, |game| game.voyage().unwrap().is_revealing());
    let voyage = game.voyage().unwrap();
    let (isle, camera) = (voyage.isle().clone(), game.snapshot().camera);
    assert_eq!(voyage.progress.count_flames(&isle), 1);
    assert!(
        camera.forward().angle(&(isle.lens().unwrap() - camera.position))
            < camera.field_of_view / 2.0
    );

    let (court, mut game) = (&isle.courts[0], Game::new(levels(), Mode::Voyage, 1));
    let feet = court.lecterns[3].pose.position.lerp(&court.centre, 0.2);
    let whereabouts = Whereabouts::OnFoot { island: isle.name.into(), feet, yaw: 0.0, board: None };
    game.resume_voyage(VoyageProgress { whereabouts: Some(whereabouts), ..Default::default() }, 0);
    assert_eq!(game.goal().unwrap().xz(), court.lecterns[0].pose.position.xz());
    assert!(game.snapshot().prompt.text.contains(&court.lecterns[0].board.unwrap().title()));
}
