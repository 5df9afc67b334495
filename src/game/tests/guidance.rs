//! Tests that follow the line of advice, its hints and its marker exactly as they say.

use rand::{RngExt, SeedableRng};

use super::story::{flail, playing, solve_until};
use super::*;
use crate::game::advice::Advice;
use crate::game::autopilot::assist::FlightAssist;
use crate::game::common::Random;
use crate::game::common::guidance::PATIENCE_SECONDS;
use crate::game::on_foot::navigator::{Route, head_for};
use crate::game::on_foot::walker::Walker;
use crate::game::riddles::desert::Desert;
use crate::game::riddles::desert::solver::touch;
use crate::game::riddles::grove::{Grove, Step};
use crate::game::riddles::hall::Hall;
use crate::geometry::math::vec2;

fn hint(game: &Game) -> String {
    game.snapshot().prompt.hint.unwrap_or_default()
}

#[test]
fn the_line_keeps_the_answer_until_the_third_hint_and_the_riddle_goes_on() {
    let mut game = playing(1, Puzzle::Grove, site(Puzzle::Grove).viewpoint());
    let feet = game.at_home().walker.feet.xz();
    for given in 0..3 {
        let shown = game.snapshot();
        assert!(shown.goal.is_none() && !format!("{:?}", shown.prompt).contains("winter"));
        assert_eq!(shown.prompt.hint.is_some(), given > 0);
        press(&mut game, Action::Hint);
    }
    assert!(hint(&game).contains("Turn to winter") && game.goal().is_some());
    assert_eq!(
        (state_of(&game, Puzzle::Grove), game.at_home().walker.feet.xz()),
        (RiddleState::Play, feet)
    );
    solve_until(&mut game, Puzzle::Grove, |game| game.riddle::<Grove>().step == Step::Plant);
    assert_eq!((hint(&game), game.goal()), (String::new(), None));
}

#[test]
fn a_hint_is_offered_to_one_who_is_stuck_and_a_setting_tells_all() {
    let mut game = playing(1, Puzzle::Grove, site(Puzzle::Grove).viewpoint());
    hold(&mut game, Input::default(), PATIENCE_SECONDS - 1.0);
    assert_eq!(hint(&game), "");
    hold(&mut game, Input::default(), 2.0);
    assert!(hint(&game).starts_with("Stuck?"));
    game.at_home_mut().wants_full_guidance = true;
    (0..2).for_each(|_| press(&mut game, Action::TurnSeason));
    assert_eq!(game.snapshot().prompt.text, "Cross the ice, and jump up to the seed");
    assert!(game.goal().is_some());
}

#[test]
fn the_deserts_answer_wins_even_straight_after_a_wrong_order() {
    for seed in 0..10 {
        let mut game = story::playing_by(
            story::ONE_STEP,
            seed,
            Puzzle::Desert,
            site(Puzzle::Desert).viewpoint(),
        );
        press(&mut game, Action::Hint);
        assert_eq!(hint(&game), "", "watching again is free");
        (0..3).for_each(|_| press(&mut game, Action::Hint));
        let words = hint(&game);
        let order = words.rsplit("is ").next().unwrap().split(", ");
        let order: Vec<usize> = order.map(|number| number.parse::<usize>().unwrap() - 1).collect();
        // The reversed order fails, and leaves the player beside the pillar that must come first.
        for order in [order.iter().rev().copied().collect(), order] {
            press(&mut game, Action::Start);
            let (mut route, touched) =
                (Route::default(), |game: &Game| game.riddle::<Desert>().touched());
            let next = |game: &Game| {
                touch(
                    game.riddle(),
                    &mut game.at_home().navigator(&game.queue, &mut route),
                    order[touched(game)],
                )
            };
            drive_until(&mut game, next, |game| touched(game) == 5);
        }
        assert_eq!(state_of(&game, Puzzle::Desert), RiddleState::Success);
    }
}

#[test]
fn each_key_that_the_line_names_does_something_in_any_state() {
    let mut tried = 0;
    for seed in 0..60 {
        let (mut random, puzzle) = (Random::seed_from_u64(seed), PUZZLES[seed as usize % 3]);
        let mut game = playing(seed, puzzle, site(puzzle).viewpoint());
        let until = random.random_range(0..2400);
        solve_until(&mut game, puzzle, |game| game.queue.tick > until);
        for _ in 0..12 {
            game.tick(&flail(&mut random));
            hold(&mut game, Input::default(), 1.0);
            let before = game.snapshot();
            if !matches!(before.advice, Advice::Riddle(_) | Advice::Won(_) | Advice::GoTo(..)) {
                continue;
            }
            let (events, had_fire) =
                (game.queue.events.len(), game.riddle::<Hall>().room.fireball.is_some());
            let key = &before.prompt.keys[random.random_range(0..before.prompt.keys.len())].0;
            game.tick(&match key.as_str() {
                "H" => Input::default().pressing(Action::Hint),
                "R" => Input::default().pressing(Action::Start),
                "T" => Input::default().pressing(Action::TurnSeason),
                "G" => Input::default().pressing(Action::Cursor),
                "F" => Input::default().pressing(Action::Fireball),
                "Mouse" => Input { look: vec2(0.1, 0.0), ..Input::default() },
                _ => continue,
            });
            let has_worked = match key.as_str() {
                "G" => {
                    game.at_home().riddles.cursor().is_some()
                        != before.home().unwrap().riddles.cursor.is_some()
                }
                "F" => game.riddle::<Hall>().room.fireball.is_some() != had_fire,
                "Mouse" => game.playing_camera().yaw != before.camera.yaw,
                _ => game.queue.events.len() > events,
            };
            assert!(has_worked, "seed {seed}: {key} under {:?}", before.prompt);
            tried += 1;
        }
    }
    assert!(tried > 200, "{tried}");
}

#[test]
fn the_view_is_free_after_the_cage_is_broken_with_the_cursor_out() {
    let mut game = in_hall(1);
    solve_until(&mut game, Puzzle::Hall, |game| {
        game.riddle::<Hall>().cage > 0.8 && game.riddle::<Hall>().room.fireball.is_some()
    });
    press(&mut game, Action::Cursor);
    assert!(
        game.snapshot().prompt.keys.iter().any(|(key, _)| key == "G")
            && game.at_home().riddles.cursor().is_some()
    );
    drive_until(
        &mut game,
        |_| Input::default(),
        |game| state_of(game, Puzzle::Hall) == RiddleState::Success,
    );
    assert!(game.at_home().riddles.cursor().is_none());
}

#[test]
fn walking_straight_at_the_marker_leads_from_any_island_to_the_next() {
    for (from, to) in [(0, 1), (1, 2), (2, 0), (1, 0), (0, 2), (2, 1)] {
        let mut game = Game::new(levels(), Mode::Story, 1);
        let solved = PUZZLES.into_iter().filter(|puzzle| *puzzle != PUZZLES[to]).collect();
        game.resume(&crate::game::progress::Progress { solved, ..Default::default() });
        let start = site(PUZZLES[from]);
        let aside = vec2(start.front.y, -start.front.x) * 5.0;
        game.at_home_mut().walker =
            Walker::standing(&game.levels.home, start.viewpoint() + aside, start.front);
        let follow = |game: &Game| {
            head_for(&game.at_home().walker, game.goal().unwrap().xz()).holding(Action::Forward)
        };
        drive_until(&mut game, follow, |game| matches!(game.advice(), Advice::Riddle(_)));
        assert!(game.queue.seconds < 45.0, "{from} to {to}: {}", game.queue.seconds);
    }
}

#[test]
fn with_the_assist_the_rings_and_a_landing_need_no_hands() {
    let (mut story, mut assist) = (awake(1), FlightAssist::default());
    press(&mut story, Action::PlayTakeOff);
    drive_until(
        &mut story,
        |game| assist.apply(Input::default(), game),
        |game| game.at_home().rounds == 1,
    );
    let mut voyage = Game::new(levels(), Mode::Voyage, 1);
    let has_landed = |game: &Game| game.voyage().unwrap().is_on_foot();
    drive_until(&mut voyage, |game| assist.apply(Input::default(), game), has_landed);
    assert!(voyage.voyage().unwrap().isle().has_lighthouse());
    assert!(
        [story, voyage].iter().all(|game| count(game, |event| *event == Event::Recovered) == 0)
    );

    let mut trial = Game::new(levels(), Mode::TimeTrial, 1);
    hold(&mut trial, Input::default(), 5.0);
    assert_eq!(assist.apply(Input::default(), &trial), Input::default());
}
