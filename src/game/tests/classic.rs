use std::collections::HashSet;
use std::time::Duration;

use super::*;
use crate::app::ticker::Ticker;
use crate::game::autopilot::Autopilot;
use crate::game::autopilot::desert::touch;
use crate::game::autopilot::navigator::Navigator;
use crate::game::common::event::Event;
use crate::game::common::input::{Action, Input};
use crate::game::common::mode::Mode;
use crate::game::flying::rings::ring_centre;
use crate::game::riddles::desert::{Light, PILLARS};
use crate::game::riddles::set::RiddleState;
use crate::game::state::Game;
use crate::game::state::phase::Phase;
use crate::game::world::Puzzle;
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
        let mut game = Game::new(world(), Mode::Classic, seed);
        autopilot_until(&mut game, |game| game.rounds == 1);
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
    autopilot_until(&mut game, |game| game.rounds == 2);
    let touched = touches(&game);
    assert_eq!(touched.len(), 2 * PILLARS);
    assert_ne!(touched[..PILLARS], touched[PILLARS..]);
}

#[test]
fn a_wrong_order_fails_and_can_be_made_good() {
    let mut winner = awake(7);
    autopilot_until(&mut winner, |game| game.riddles.desert.level == RiddleState::Success);
    let mut order = touches(&winner);
    order.swap(3, 4);

    let (mut game, mut navigator) = (awake(7), Navigator::default());
    press(&mut game, Action::Hint);
    press(&mut game, Action::Start);
    let next = |game: &Game| touch(game, &mut navigator, order[game.riddles.desert.touched()]);
    drive_until(&mut game, next, |game| game.riddles.desert.touched() == PILLARS);
    hold(&mut game, Input::default(), 12.0);
    assert_eq!(game.queue.events.last().unwrap().1, Event::PuzzleFailed { puzzle: Puzzle::Desert });
    assert!((0..PILLARS).all(|pillar| game.riddles.desert.light(pillar) == Light::Wrong));
    assert!(!game.aircraft.is_repaired());
    autopilot_until(&mut game, |game| game.aircraft.is_repaired());
}

#[test]
fn a_reset_takes_the_victory_back() {
    let mut game = awake(2);
    autopilot_until(&mut game, |game| game.aircraft.is_repaired());
    press(&mut game, Action::Reset);
    hold(&mut game, Input::default(), 1.0);
    assert!(!game.aircraft.is_repaired());
    assert_eq!(game.riddles.desert.level, RiddleState::Idle);
}

#[test]
fn the_frame_rate_changes_nothing() {
    let play = |frames_a_second: u32| {
        let (mut ticker, mut autopilot) = (Ticker::new(awake(5)), Autopilot::new(0));
        while ticker.game.rounds == 0 {
            ticker.advance(Duration::from_secs(1) / frames_a_second, |game| autopilot.input(game));
        }
        ticker.game.queue.events
    };
    let slow = play(7);
    assert!(slow.len() > 25 && slow == play(60) && slow == play(333));
}

#[test]
fn drawing_moves_evenly_between_ticks() {
    let mut ticker = Ticker::new(awake(1));
    let mut step = |micros| {
        ticker.advance(Duration::from_micros(micros), |_| Input::default().holding(Action::Right));
        ticker.snapshot().camera.position.x
    };
    (0..3).for_each(|_| _ = step(400_000));
    let places: Vec<f32> = (0..20).map(|_| step(3_000)).collect();
    for pair in places.windows(2) {
        let speed = (pair[1] - pair[0]) / 0.003;
        assert!((speed - 5.37).abs() < 0.1, "{speed}");
    }
}

#[test]
fn hitting_the_sea_returns_to_the_last_ring_with_nothing_lost() {
    let mut game = awake(1);
    press(&mut game, Action::SwitchTravel);
    autopilot_until(&mut game, |game| game.course.count_passed() == 3);
    let dive = |_: &Game| Input { look: vec2(0.0, -0.1), ..Input::default() };
    drive_until(&mut game, dive, |game| count(game, |event| *event == Event::Recovered) == 1);
    let Phase::Flying(flight) = &game.phase else { panic!("not flying") };
    assert_eq!((flight.flyer.position, game.course.count_passed()), (ring_centre(2), 3));
}

#[test]
fn cutscenes_take_their_time_unless_skipped() {
    let mut game = awake(1);
    press(&mut game, Action::PlayTakeOff);
    hold(&mut game, Input::default(), 9.5);
    assert!(matches!(game.phase, Phase::Watching { .. }));
    hold(&mut game, Input::default(), 1.0);
    assert!(matches!(game.phase, Phase::Flying(_)));
    press(&mut game, Action::PlayCrash);
    press(&mut game, Action::Skip);
    assert_eq!((count(&game, |event| *event == Event::Crashed), game.rounds), (1, 1));
}
