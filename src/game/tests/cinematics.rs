//! The staged moments of the story.

use super::story::solve_until;
use super::*;
use crate::game::aircraft::airframe::{PRIZE_CENTRES, Part};
use crate::game::common::event::EffectKind;
use crate::game::common::rules::Rules;
use crate::game::world::terrain::Heights;
use crate::geometry::math::vec2;

fn card(game: &Game) -> String {
    format!("{:?}", game.snapshot().cinematic().and_then(|scene| scene.card.as_ref()))
}

#[test]
fn the_opening_gives_way_to_any_key_and_no_old_replay_has_one() {
    for action in [Action::Skip, Action::Forward, Action::Hint] {
        let mut game = Game::new(levels(), Mode::Story, 1);
        hold(&mut game, Input::default(), 6.0);
        assert!(card(&game).contains("No propeller"));
        press(&mut game, action);
        hold(&mut game, Input::default(), 1.0);
        assert!(
            game.at_home().cinematic.is_none()
                && game.playing_camera() == game.at_home().walker.camera()
        );
        assert_eq!(game.queue.events.len(), usize::from(action == Action::Hint));
    }
    assert!(Game::with_rules(levels(), Mode::Story, 1, Rules(2)).at_home().cinematic.is_none());
}

#[test]
fn the_camera_keeps_each_part_in_view_and_the_latest_rules_take_the_player_home() {
    let cases = PUZZLES
        .into_iter()
        .enumerate()
        .flat_map(|case| [(case, story::ONE_STEP), (case, Rules::LATEST)]);
    for ((prize, puzzle), rules) in cases {
        let mut game = story::playing_by(rules, 1, puzzle, site(puzzle).viewpoint());
        solve_until(&mut game, puzzle, |game| state_of(game, puzzle) == RiddleState::Success);
        hold(&mut game, Input::default(), 1.0);
        let (feet, mut has_seen_it_fitted) = (game.at_home().walker.feet, false);
        while let Some(scene) = game.snapshot().cinematic() {
            let (pose, camera) = (game.snapshot().aircraft, scene.camera);
            let part = pose.parts[Part::PRIZES[prize] as usize].point(PRIZE_CENTRES[prize]);
            assert!(camera.forward().angle(&(part - camera.position)) < camera.field_of_view / 2.0);
            assert!(camera.position.y > game.levels.home.height(camera.position.xz()) + 0.5);
            has_seen_it_fitted |= pose.aboard[prize] && (part - camera.position).norm() < 12.0;
            game.tick(
                &Input { look: vec2(0.01, 0.0), ..Input::default() }.holding(Action::Forward),
            );
        }
        let (now, wreck) = (game.at_home().walker.feet, game.snapshot().aircraft.body().position);
        assert!(has_seen_it_fitted, "{puzzle:?}");
        assert!(
            if rules == Rules::LATEST {
                (now - wreck).norm() < 15.0
            } else {
                (now - feet).norm() < 0.1
            },
            "{puzzle:?}"
        );
    }
}

#[test]
fn the_engine_coughs_once_the_aeroplane_is_whole_unless_that_is_skipped() {
    for skips in [false, true] {
        let mut game = awake(1);
        autopilot_until(&mut game, |game| game.at_home().cinematic.is_some());
        game.tick(&if skips {
            Input::default().pressing(Action::Skip).pressing(Action::Jump)
        } else {
            Input::default()
        });
        assert!(game.at_home().walker.grounded);
        hold(&mut game, Input::default(), 16.0);
        let coughs = game.queue.effects.iter().filter(|effect| effect.kind == EffectKind::Cough);
        assert_eq!(coughs.count(), if skips { 0 } else { 4 });
        assert!(game.at_home().aircraft.is_repaired() && game.at_home().cinematic.is_none());
        assert_eq!(game.snapshot().aircraft.engine, 0.0);
    }
}

#[test]
fn the_ending_tells_the_time_across_a_save_and_points_to_the_well() {
    let mut first = Game::new(levels(), Mode::Story, 1);
    autopilot_until(&mut first, |game| game.progress().solved.len() == 2);
    let mut game = Game::new(levels(), Mode::Story, 1);
    game.resume(&first.progress());
    autopilot_until(&mut game, |game| game.at_home().rounds == 1);
    let seconds = first.queue.tick / 120 + game.queue.tick / 120;
    hold(&mut game, Input::default(), 60.0);
    assert!(
        card(&game).contains(&format!("{} min {} s", seconds / 60, seconds % 60)),
        "{}",
        card(&game)
    );
    press(&mut game, Action::Skip);

    let mut later = Game::new(levels(), Mode::Story, 1);
    later.resume(&game.progress());
    for game in [game, later] {
        assert_eq!(game.goal().unwrap().xz(), game.levels.home.landmarks.well);
        assert_eq!(game.at_home().depth_in_well(), Some(0.0));
    }
}

#[test]
fn a_story_saved_with_no_time_never_gains_a_wrong_one() {
    let mut first = Game::new(levels(), Mode::Story, 1);
    autopilot_until(&mut first, |game| game.progress().solved.len() == 1);
    let (mut game, mut untimed) = (Game::new(levels(), Mode::Story, 1), first.progress());
    untimed.seconds = 0;
    game.resume(&untimed);
    autopilot_until(&mut game, |game| game.progress().solved.len() == 2);
    assert_eq!(game.progress().seconds, 0);
}
