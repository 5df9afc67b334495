use std::collections::HashSet;

use super::*;
use crate::game::common::event::Event;
use crate::game::common::input::{Action, Input};
use crate::game::common::mode::Mode;
use crate::game::common::puzzle::Puzzle;
use crate::game::common::rules::Rules;
use crate::game::modes::home::phase::Phase;
use crate::game::on_foot::navigator::Route;
use crate::game::riddles::desert::scene::Light;
use crate::game::riddles::desert::solver::touch;
use crate::game::riddles::desert::{Desert, PILLARS};
use crate::game::riddles::riddle::{Riddle, RiddleState};
use crate::game::state::Game;
use crate::geometry::math::vec2;

fn touches(game: &Game) -> Vec<usize> {
    let pillar = |(_, event): &(u64, Event)| match event {
        Event::PillarTouched { pillar } => Some(*pillar - 1),
        _ => None,
    };
    game.queue.events.iter().filter_map(pillar).collect()
}

#[test]
fn the_autopilot_wins_for_fifty_seeds() {
    let mut orders = HashSet::new();
    for seed in 1..=50 {
        let mut game = Game::new(levels(), Mode::Classic, seed);
        autopilot_until(&mut game, |game| game.at_home().rounds == 1);
        let mut story: Vec<String> =
            game.queue.events.iter().map(|(_, event)| format!("{event:?}")).collect();
        story.iter_mut().for_each(|name| name.truncate(name.find(' ').unwrap_or(name.len())));
        story.dedup();
        let expected = "HintShown PuzzleStarted PillarTouched PuzzleSolved AircraftRepaired Takeoff \
                        RingPassed WellEntered Crashed Restarted";
        assert_eq!(story.join(" "), expected, "seed {seed}");
        assert_eq!(count(&game, |event| matches!(event, Event::RingPassed { .. })), 16);
        orders.insert(touches(&game));
    }
    assert!(orders.len() > 30, "only {} orders", orders.len());
}

#[test]
fn a_second_round_has_a_new_order_and_can_be_won() {
    let mut game = awake(3);
    autopilot_until(&mut game, |game| game.at_home().rounds == 2);
    let touched = touches(&game);
    assert_eq!(touched.len(), 2 * PILLARS);
    assert_ne!(touched[..PILLARS], touched[PILLARS..]);
}

#[test]
fn a_wrong_order_fails_and_can_be_made_good() {
    let mut winner = awake(7);
    autopilot_until(&mut winner, |game| game.riddle::<Desert>().state() == RiddleState::Success);
    let mut order = touches(&winner);
    order.swap(3, 4);

    let (mut game, mut route) = (awake(7), Route::default());
    press(&mut game, Action::Hint);
    press(&mut game, Action::Start);
    let next = |game: &Game| {
        touch(
            game.riddle(),
            &mut game.at_home().navigator(&game.queue, &mut route),
            order[game.riddle::<Desert>().touched()],
        )
    };
    drive_until(&mut game, next, |game| game.riddle::<Desert>().touched() == PILLARS);
    hold(&mut game, Input::default(), 12.0);
    assert_eq!(game.queue.events.last().unwrap().1, Event::PuzzleFailed { puzzle: Puzzle::Desert });
    assert!((0..PILLARS).all(|pillar| game.riddle::<Desert>().light(pillar) == Light::Wrong));
    assert!(!game.at_home().aircraft.is_repaired());
    autopilot_until(&mut game, |game| game.at_home().aircraft.is_repaired());
}

#[test]
fn trying_again_beside_a_pillar_is_a_touch_only_in_the_first_rules() {
    for (rules, expected) in [(Rules::first(), 1), (Rules::LATEST, 0)] {
        let (mut game, mut route) =
            (Game::with_rules(levels(), Mode::Classic, 7, rules), Route::default());
        press(&mut game, Action::Hint);
        press(&mut game, Action::Start);
        let mut next = |game: &Game, pillar| {
            touch(game.riddle(), &mut game.at_home().navigator(&game.queue, &mut route), pillar)
        };
        let touched = |game: &Game| game.riddle::<Desert>().touched();
        drive_until(
            &mut game,
            |game| next(game, touched(game)),
            |game| game.riddle::<Desert>().has_failed(),
        );
        press(&mut game, Action::Start);
        hold(&mut game, Input::default(), 1.0);
        assert_eq!(touched(&game), expected, "{rules:?}");

        // The same pillar counts once the player has left it and come back.
        hold(&mut game, Input::default().holding(Action::Back), 0.5);
        drive_until(&mut game, |game| next(game, PILLARS - 1), |game| touched(game) == 1);
        assert_eq!(touches(&game).last(), Some(&(PILLARS - 1)));
    }
}

#[test]
fn a_reset_takes_the_victory_back() {
    let mut game = awake(2);
    autopilot_until(&mut game, |game| game.at_home().aircraft.is_repaired());
    press(&mut game, Action::Reset);
    hold(&mut game, Input::default(), 1.0);
    assert!(!game.at_home().aircraft.is_repaired());
    assert_eq!(game.riddle::<Desert>().state(), RiddleState::Idle);
}

#[test]
fn hitting_the_sea_returns_to_the_last_ring_with_nothing_lost() {
    let mut game = awake(1);
    press(&mut game, Action::SwitchTravel);
    autopilot_until(&mut game, |game| game.at_home().race.rings.count_passed() == 3);
    let dive = |_: &Game| Input { look: vec2(0.0, -0.1), ..Input::default() };
    drive_until(&mut game, dive, |game| count(game, |event| *event == Event::Recovered) == 1);
    let Phase::Flying(flight) = &game.at_home().phase else { panic!("not flying") };
    assert_eq!(
        (flight.flyer.position, game.at_home().race.rings.count_passed()),
        (game.levels.home.course.rings[2], 3)
    );
}

#[test]
fn cutscenes_take_their_time_unless_skipped() {
    let mut game = awake(1);
    press(&mut game, Action::PlayTakeOff);
    hold(&mut game, Input::default(), 9.5);
    assert!(matches!(game.at_home().phase, Phase::Watching(_)));
    hold(&mut game, Input::default(), 1.0);
    assert!(matches!(game.at_home().phase, Phase::Flying(_)));
    press(&mut game, Action::PlayCrash);
    press(&mut game, Action::Skip);
    assert_eq!((count(&game, |event| *event == Event::Crashed), game.at_home().rounds), (1, 1));
}
