use std::collections::VecDeque;

use rand::{RngExt, SeedableRng};

use super::*;
use crate::game::autopilot::sky_run::toward;
use crate::game::autopilot::steer;
use crate::game::common::Random;
use crate::game::common::event::{Event, Medal};
use crate::game::common::input::{Action, Input};
use crate::game::common::mode::Mode;
use crate::game::common::time::TICKS_PER_SECOND;
use crate::game::flying::sky_run::lane::OrbKind;
use crate::game::flying::sky_run::{LAP, MAX_BANK, SkyRun, TOP_SPEED};
use crate::game::modes::home::phase::Phase;
use crate::game::state::Game;
use crate::geometry::math::{Vec3, vec2, wrap_angle, yaw_and_pitch};

fn run(game: &Game) -> &SkyRun {
    let Phase::SkyRun(run) = &game.at_home().phase else { panic!("not in a sky run") };
    run
}

#[test]
fn thirty_sky_runs_reach_twenty_points() {
    for seed in 1..=30 {
        let mut game = Game::new(levels(), Mode::SkyRun, seed);
        autopilot_until(&mut game, Game::has_won);
        assert_eq!(count(&game, |event| matches!(event, Event::Scored { .. })), 20, "seed {seed}");
        assert_eq!(game.at_home().rounds, 0, "seed {seed}");
    }
}

#[test]
fn a_bomb_ends_the_run_and_one_key_begins_another() {
    let mut game = Game::new(levels(), Mode::SkyRun, 1);
    drive_until(
        &mut game,
        |game| toward(run(game), OrbKind::Bomb),
        |game| run(game).ended.is_some(),
    );
    let place = run(&game).position;
    hold(&mut game, Input::default().holding(Action::Left), 2.0);
    assert!(
        run(&game).position == place
            && count(&game, |event| matches!(event, Event::RunEnded { .. })) == 1
    );
    press(&mut game, Action::Start);
    assert!(run(&game).ended.is_none() && run(&game).score == 0 && run(&game).metres() < 2);
}

#[test]
fn it_banks_and_speeds_up_within_limits_and_levels_itself() {
    let mut game = Game::new(levels(), Mode::SkyRun, 1);
    let level = run(&game).hit_box().half_size();
    hold(&mut game, Input::default().holding(Action::Right).holding(Action::Forward), 0.8);
    let wing = game.snapshot().aircraft.body().direction(Vec3::x());
    assert!((0.6..=MAX_BANK).contains(&-wing.y.asin()));
    assert!(
        run(&game).hit_box().half_size().y > 3.0 * level.y
            && run(&game).hit_box().half_size().x < level.x
    );
    hold(&mut game, Input::default().holding(Action::Forward), 1.3);
    assert!(run(&game).lean.norm() < 1e-3 && run(&game).speed == TOP_SPEED);
}

#[test]
fn an_hour_at_top_speed_is_passable_with_flat_memory_and_precise_positions() {
    let mut game = Game::new(levels(), Mode::SkyRun, 2);
    let mut bombs_early_and_late = [0, 0];
    let mut fly = |minutes: u32, tally: usize| {
        for _ in 0..minutes * 60 * TICKS_PER_SECOND {
            let before = run(&game).position.z;
            game.tick(&toward(run(&game), OrbKind::Score).holding(Action::Forward));
            game.queue.effects.clear();
            game.queue.events.clear();
            let now = run(&game);
            assert!(now.ended.is_none(), "at {} m", now.metres());
            assert!(((before - now.position.z).rem_euclid(LAP) - now.speed / 120.0).abs() < 3e-4);
            assert!(now.position.z.abs() <= LAP);
        }
        bombs_early_and_late[tally] =
            run(&game).lane.orbs.iter().filter(|orb| orb.kind == OrbKind::Bomb).count();
    };
    fly(1, 0);
    fly(9, 1);
    let held = allocation_counter::measure(|| fly(50, 1)).bytes_current;
    assert!(held < 4096, "{held} bytes more");
    assert!(bombs_early_and_late[1] > bombs_early_and_late[0], "{bombs_early_and_late:?}");
}

#[test]
fn a_trial_counts_down_times_each_ring_and_leaves_a_ghost() {
    let mut game = Game::new(levels(), Mode::TimeTrial, 1);
    let start = game.snapshot().aircraft.body().position;
    hold(&mut game, Input::default().pressing(Action::SwitchTravel), 2.9);
    assert_eq!(game.snapshot().aircraft.body().position, start);
    autopilot_until(&mut game, Game::has_won);
    let tick_of =
        |wanted: Event| game.queue.events.iter().find(|(_, event)| *event == wanted).unwrap().0;
    let seconds =
        (tick_of(Event::RingPassed { ring: 16 }) - tick_of(Event::TrialStarted)) as f32 / 120.0;
    assert!((game.snapshot().clock.unwrap().seconds - seconds).abs() < 1e-3);
    assert!(
        count(&game, |event| matches!(
            event,
            Event::TrialFinished { medal: Some(Medal::Gold), .. }
        )) == 1,
        "{seconds} s"
    );

    // The same flight again keeps level with its ghost, and a slower one falls behind.
    press(&mut game, Action::Start);
    autopilot_until(&mut game, |game| game.at_home().race.rings.count_passed() == 6);
    let now = game.snapshot();
    assert!(
        (now.ghost.unwrap().position - now.aircraft.body().position).norm() < 0.1
            && now.clock.unwrap().split.unwrap().1.abs() < 0.02
    );
    let slowly = |game: &Game| match &game.at_home().phase {
        Phase::Flying(flight) => {
            steer(flight, game.levels.home.course.rings[game.at_home().race.rings.next().unwrap()])
                .holding(Action::Back)
        }
        _ => unreachable!(),
    };
    drive_until(&mut game, slowly, |game| game.at_home().race.rings.count_passed() == 8);
    assert!(game.snapshot().clock.unwrap().split.unwrap().1 > 0.3);
}

/// Says whether a simulated beginner finishes the time trial without a crash. The beginner sees where the next ring is
/// from the aiming mark, a quarter of a second late and a little wrong, and moves the mouse toward it. They know
/// nothing of leading a turn or going round again.
fn beginner_finishes(seed: u64) -> bool {
    let (mut game, mut random) =
        (Game::new(levels(), Mode::TimeTrial, seed), Random::seed_from_u64(seed));
    let (mut on_their_way, mut error) =
        (VecDeque::from(vec![Input::default(); 30]), vec2(0.0, 0.0));
    for tick in 0..90 * TICKS_PER_SECOND {
        let (Phase::Flying(flight), Some(ring)) =
            (&game.at_home().phase, game.at_home().race.rings.next())
        else {
            break;
        };
        if tick % 40 == 0 {
            error = vec2(random.random_range(-0.1..0.1), random.random_range(-0.1..0.1));
        }
        let (yaw, pitch) =
            yaw_and_pitch(game.levels.home.course.rings[ring] - flight.flyer.position);
        let gap = vec2(wrap_angle(yaw - flight.aim.x), pitch - flight.aim.y) + error;
        on_their_way.push_back(Input { look: gap * 0.045, ..Input::default() });
        game.tick(&on_their_way.pop_front().unwrap());
    }
    game.has_won() && count(&game, |event| *event == Event::Recovered) == 0
}

#[test]
fn a_slow_and_shaky_pilot_finishes_nine_times_in_ten() {
    let finished = (0..50).filter(|seed| beginner_finishes(*seed)).count();
    assert!(finished >= 45, "{finished} of 50");
}
