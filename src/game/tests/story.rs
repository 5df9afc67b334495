use std::collections::HashSet;

use rand::{RngExt, SeedableRng};

use super::*;
use crate::game::aircraft::airframe::Part;
use crate::game::autopilot::Autopilot;
use crate::game::common::Random;
use crate::game::common::event::{Event, Season};
use crate::game::common::input::{Action, Input};
use crate::game::common::mode::Mode;
use crate::game::common::puzzle::Puzzle;
use crate::game::common::rules::Rules;
use crate::game::common::time::TICKS_PER_SECOND;
use crate::game::on_foot::navigator::Route;
use crate::game::on_foot::navigator::head_for;
use crate::game::on_foot::walker::Walker;
use crate::game::riddles::desert::Desert;
use crate::game::riddles::desert::solver::touch;
use crate::game::riddles::grove::{Grove, Step};
use crate::game::riddles::hall::Hall;
use crate::game::riddles::riddle::{Riddle, RiddleState};
use crate::game::state::Game;
use crate::game::world::hall;
use crate::geometry::bounds::Circle;
use crate::geometry::math::{Vec2, vec2};

/// Returns a story with one riddle started, and the player at `place`.
pub(super) fn playing(seed: u64, puzzle: Puzzle, place: Vec2) -> Game {
    playing_by(Rules::LATEST, seed, puzzle, place)
}

/// The last revision of the rules in which the riddles have no second step.
pub(super) const ONE_STEP: Rules = Rules(3);

pub(super) fn playing_by(rules: Rules, seed: u64, puzzle: Puzzle, place: Vec2) -> Game {
    let mut game = Game::with_rules(levels(), Mode::Story, seed, rules);
    game.at_home_mut().walker = Walker::standing(&game.levels.home, place, -site(puzzle).front);
    press(&mut game, Action::Start);
    assert_eq!(state_of(&game, puzzle), RiddleState::Play);
    game
}

fn pond() -> Circle {
    site(Puzzle::Grove).island.pond.unwrap()
}

fn turn_to(game: &mut Game, season: Season) {
    while game.riddle::<Grove>().season != season {
        press(game, Action::TurnSeason);
    }
    hold(game, Input::default(), 12.0);
}

/// Runs an autopilot whose first riddle is `puzzle`, until `done` holds.
pub(super) fn solve_until(game: &mut Game, puzzle: Puzzle, done: impl Fn(&Game) -> bool) {
    let mut autopilot = Autopilot::starting_with(puzzle);
    drive_until(game, |game| autopilot.input(game), done);
}

#[test]
fn thirty_seeds_are_won_in_all_six_orders_and_then_all_is_reset() {
    let mut orders = HashSet::new();
    for seed in 1..=30 {
        let (mut game, mut autopilot) =
            (Game::new(levels(), Mode::Story, seed), Autopilot::new(seed));
        drive_until(&mut game, |game| autopilot.input(game), |game| game.at_home().rounds == 1);
        let solved = |(_, event): &(u64, Event)| {
            if let Event::PuzzleSolved { puzzle } = event { Some(*puzzle as u8) } else { None }
        };
        let order: Vec<u8> = game.queue.events.iter().filter_map(solved).collect();
        assert_eq!(order.len(), 3, "seed {seed}");
        assert_eq!(PUZZLES.map(|puzzle| state_of(&game, puzzle)), [RiddleState::Idle; 3]);
        orders.insert(order);
    }
    assert_eq!(orders.len(), 6);
}

#[test]
fn each_part_flies_from_its_own_island_to_the_wreck() {
    for (puzzle, part) in PUZZLES.into_iter().zip(Part::PRIZES) {
        let mut game = playing(1, puzzle, site(puzzle).viewpoint());
        solve_until(&mut game, puzzle, |game| state_of(game, puzzle) == RiddleState::Success);
        let place = |game: &Game| game.snapshot().aircraft.parts[part as usize].position.xz();
        assert!((place(&game) - site(puzzle).island.centre).norm() < 10.0);
        for _ in 0..8 * TICKS_PER_SECOND {
            let before = place(&game);
            game.tick(&Input::default());
            assert!((place(&game) - before).norm() < 0.6);
        }
        assert!((place(&game) - game.levels.home.landmarks.wreck).norm() < 0.1);
        assert_eq!(game.snapshot().aircraft.aboard, PUZZLES.map(|other| other == puzzle));
    }
}

#[test]
fn each_step_of_the_grove_needs_its_season_and_the_seed_a_jump() {
    let mut game = playing_by(
        ONE_STEP,
        1,
        Puzzle::Grove,
        pond().centre + site(Puzzle::Grove).front * (pond().radius + 1.0),
    );
    let forward = Input::default().holding(Action::Forward);
    hold(&mut game, forward.pressing(Action::Jump), 1.5);
    assert!((game.at_home().walker.feet.xz() - pond().centre).norm() > pond().radius);
    turn_to(&mut game, Season::Winter);
    drive_until(
        &mut game,
        |game| head_for(&game.at_home().walker, pond().centre),
        |game| game.queue.tick > 2400,
    );
    assert!(
        game.riddle::<Grove>().step == Step::Fetch
            && (game.at_home().walker.feet.xz() - pond().centre).norm() < 1.7
    );
    solve_until(&mut game, Puzzle::Grove, |game| game.riddle::<Grove>().step == Step::Plant);
    turn_to(&mut game, Season::Summer);
    assert!(
        (game.at_home().walker.feet.xz() - pond().centre).norm() > pond().radius,
        "left in the water"
    );

    game.at_home_mut().walker = Walker::standing(
        &game.levels.home,
        site(Puzzle::Grove).places["circle"] - vec2(1.0, 1.0),
        Vec2::x(),
    );
    for (season, step) in [
        (Season::Winter, Step::Plant),
        (Season::Spring, Step::Grow),
        (Season::Autumn, Step::Grow),
        (Season::Summer, Step::Ripen),
        (Season::Winter, Step::Ripen),
        (Season::Autumn, Step::Gather),
    ] {
        // The seasons on the way go by in a tick each, with the player out of the circle.
        let place = std::mem::replace(
            &mut game.at_home_mut().walker,
            Walker::standing(&world(), site(Puzzle::Grove).viewpoint(), Vec2::x()),
        );
        while game.riddle::<Grove>().season != season {
            press(&mut game, Action::TurnSeason);
        }
        game.at_home_mut().walker = place;
        turn_to(&mut game, season);
        assert_eq!(game.riddle::<Grove>().step, step, "in {season:?}");
    }
}

#[test]
fn shift_freezes_the_room_but_not_the_player() {
    let mut game = in_hall(1);
    press(&mut game, Action::Fireball);
    let (room, feet) = (game.riddle::<Hall>().room.clone(), game.at_home().walker.feet);
    hold(&mut game, Input::default().holding(Action::Freeze).holding(Action::Forward), 0.5);
    assert!(
        game.riddle::<Hall>().room.balls == room.balls
            && game.riddle::<Hall>().room.fireball == room.fireball
    );
    assert!((game.at_home().walker.feet - feet).norm() > 1.0);
    game.tick(&Input::default());
    assert!(game.riddle::<Hall>().room.balls != room.balls);
}

#[test]
fn shift_runs_outdoors_but_not_in_an_old_replay() {
    let [new, old] = [Rules::LATEST, Rules(2)].map(|rules| {
        let mut game = Game::with_rules(levels(), Mode::Story, 1, rules);
        hold(&mut game, Input::default().holding(Action::Run).holding(Action::Forward), 1.0);
        game.at_home().walker.velocity.xz().norm()
    });
    assert!((new - 9.2).abs() < 0.01 && (old - 5.4).abs() < 0.01, "{new} {old}");
}

#[test]
fn balls_take_colours_the_fireball_takes_balls_and_i_brings_them_back() {
    let mut game = in_hall(2);
    hold(&mut game, Input::default(), 20.0);
    let colours: HashSet<u32> =
        game.riddle::<Hall>().scene().balls.iter().map(|ball| ball.colour).collect();
    assert!(hall::WALL_COLOURS.iter().all(|colour| colours.contains(colour)));
    game.tick(&Input { look: vec2(0.4, -0.2), ..Input::default() }.pressing(Action::Fireball));
    let left = |game: &Game| {
        game.riddle::<Hall>().scene().balls.iter().filter(|ball| ball.heat < 1.0).count()
    };
    drive_until(&mut game, |_| Input::default(), |game| left(game) < 30);
    assert_eq!(game.riddle::<Hall>().state(), RiddleState::Play, "the cage is safe while it is up");
    press(&mut game, Action::Throw);
    assert_eq!(left(&game), 30);
}

#[test]
fn tumblers_in_the_corners_and_on_wrong_plates_can_still_be_placed() {
    let mut game = playing(3, Puzzle::Hall, hall_space().on_map(Vec2::zeros()));
    let room = game.at_home_mut().riddles.get_mut::<Hall>().unwrap();
    let places = [
        vec2(9.0, 9.0),
        vec2(-9.0, 9.0),
        vec2(-9.0, -9.0),
        vec2(-9.0, -8.0),
        hall::plate_place(room.plates[0]),
    ];
    room.room.tumblers.iter_mut().zip(places).for_each(|(tumbler, place)| tumbler.place = place);
    hold(&mut game, Input::default(), 1.0);
    assert_eq!(game.riddle::<Hall>().count_placed(), 0);
    solve_until(&mut game, Puzzle::Hall, |game| {
        game.riddle::<Hall>().state() == RiddleState::Success
    });
}

pub(super) fn flail(random: &mut Random) -> Input {
    use Action::*;
    let mut input = Input {
        look: vec2(random.random_range(-0.04..0.04), random.random_range(-0.01..0.008)),
        ..Input::default()
    };
    input.drag = input.look;
    input.wheel = random.random_range(-0.05..0.05);
    let often = [
        Forward, Back, Left, Right, Jump, Grab, TurnSeason, Cursor, Fireball, Throw, Freeze, Start,
    ]
    .map(|action| (action, 0.25));
    let seldom = [Hint, Reset, Roam, Skip, SwitchTravel, DriftLight].map(|action| (action, 0.012));
    often
        .into_iter()
        .chain(seldom)
        .filter(|(_, chance)| random.random_bool(*chance))
        .fold(input, |input, (action, _)| input.pressing(action))
}

#[test]
fn no_input_makes_a_riddle_unsolvable_or_gives_a_nan() {
    for seed in 0..24 {
        let (mut random, puzzle) = (Random::seed_from_u64(seed), PUZZLES[seed as usize % 3]);
        let mut game = playing(seed, puzzle, site(puzzle).viewpoint());
        for _ in 0..3 {
            let until = game.queue.tick + random.random_range(200..1500);
            solve_until(&mut game, puzzle, |game| game.queue.tick > until);
            for _ in 0..40 {
                let input = flail(&mut random);
                game.tick(&input);
                hold(
                    &mut game,
                    Input { pressed: Default::default(), ..input },
                    random.random_range(0.0..0.7),
                );
                assert!(!format!("{:?}", game.snapshot()).contains("NaN"), "seed {seed}");
            }
        }
        let (wells, mut autopilot) =
            (count(&game, |event| *event == Event::WellEntered), Autopilot::new(seed));
        let all_solved = |game: &Game| game.at_home().riddles.prizes_won() == [true; 3];
        drive_until(&mut game, |game| autopilot.input(game), all_solved);
        drive_until(
            &mut game,
            |game| autopilot.input(game),
            |game| count(game, |event| *event == Event::WellEntered) > wells,
        );
    }
}

#[test]
fn the_seed_is_frozen_until_the_thaw_and_cannot_be_swum_ashore() {
    let mut game = playing(
        1,
        Puzzle::Grove,
        pond().centre + site(Puzzle::Grove).front * (pond().radius + 1.0),
    );
    let step = |game: &Game| game.riddle::<Grove>().step;
    turn_to(&mut game, Season::Winter);
    let until = game.queue.tick + 900;
    let climb = |game: &Game| {
        let walker = &game.at_home().walker;
        match (walker.feet.xz() - pond().centre).norm() {
            0.0..0.5 => Input::default(),
            _ => head_for(walker, pond().centre).pressing(Action::Jump).holding(Action::Jump),
        }
    };
    drive_until(&mut game, climb, |game| game.queue.tick > until);
    assert_eq!((step(&game), game.snapshot().prompt.text.is_empty()), (Step::Fetch, false));
    turn_to(&mut game, Season::Spring);
    assert_eq!(step(&game), Step::Plant);

    hold(&mut game, Input::default().holding(Action::Back), 3.0);
    assert_eq!(step(&game), Step::Fetch);
}

#[test]
fn the_straight_way_through_the_second_order_crosses_its_own_trail() {
    for seed in 0..8 {
        let mut game = playing(seed, Puzzle::Desert, site(Puzzle::Desert).viewpoint());
        let is_second =
            |game: &Game| matches!(game.advice(), Advice::Riddle(tip) if tip.aim == "desert-again");
        solve_until(&mut game, Puzzle::Desert, is_second);
        let touched = |(_, event): &(u64, Event)| {
            if let Event::PillarTouched { pillar } = event { Some(*pillar) } else { None }
        };
        let order: Vec<usize> = game.queue.events.iter().filter_map(touched).collect();
        let mut route = Route::default();
        let next = |game: &Game| {
            let desert = game.riddle::<Desert>();
            touch(
                desert,
                &mut game.at_home().navigator(&game.queue, &mut route),
                order[desert.touched()] - 1,
            )
        };
        let has_failed =
            |game: &Game| count(game, |event| matches!(event, Event::PuzzleFailed { .. })) > 0;
        drive_until(&mut game, next, |game| {
            has_failed(game) || state_of(game, Puzzle::Desert) != RiddleState::Play
        });

        assert!(has_failed(&game), "seed {seed}");
    }
}
