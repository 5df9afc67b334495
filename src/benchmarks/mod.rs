//! Figures that `bench` does not give. `scripts/bench` runs them in a release build; each prints
//! what it measured.

mod boards;
mod import;
mod picture;
mod playthrough;

use std::time::Instant;

use crate::game::autopilot::Autopilot;
use crate::game::input::{Action, Input};
use crate::game::tests::{in_hall, levels};
use crate::game::{Game, Mode, TICK_SECONDS, TICKS_PER_SECOND};
use crate::geometry::math::vec3;
use crate::geometry::noise::hash;
use crate::physics::room::Room;
use crate::physics::room::ball::Ball;

/// Returns the shortest time of several runs, which is the least disturbed.
fn milliseconds(runs: u32, mut work: impl FnMut()) -> f64 {
    let once = |_| {
        let start = Instant::now();
        work();
        start.elapsed().as_secs_f64() * 1000.0
    };
    (0..runs).map(once).fold(f64::MAX, f64::min)
}

#[test]
#[ignore = "a benchmark"]
fn hall_tick() {
    const TICKS: u32 = 600;
    let mut game = in_hall(1);
    game.tick(&Input::default().pressing(Action::Fireball));
    let time = milliseconds(9, || {
        game.tick(&Input::default().pressing(Action::Throw));
        (1..TICKS).for_each(|_| game.tick(&Input::default()));
        game.queue.effects.clear();
    });
    println!(
        "a whole tick of the game in the hall: {:.4} ms (at most 0.2)",
        time / f64::from(TICKS)
    );
}

/// Times every tick of a whole voyage but those at a board, in runs of a second, and without the autopilot's own work.
#[test]
#[ignore = "a benchmark"]
fn voyage_tick() {
    let (mut game, mut autopilot) =
        (Game::new(levels(), Mode::Voyage, 1), Autopilot::new(0).finding_all());
    let mut times: Vec<f64> = Vec::new();
    while !autopilot.is_done(&game) {
        let (input, is_timed) =
            (autopilot.input(&game), game.voyage().is_some_and(|voyage| voyage.board().is_none()));
        let time = milliseconds(1, || game.tick(&input));
        times.extend(is_timed.then_some(time));
        game.queue.effects.clear();
    }
    let mean = |times: &[f64]| times.iter().sum::<f64>() / times.len() as f64;
    let worst = times.chunks_exact(TICKS_PER_SECOND as usize).map(mean).fold(0.0, f64::max);
    println!(
        "a tick of the voyage: {:.4} ms, and {worst:.4} ms in its worst second (at most 0.2)",
        mean(&times)
    );
}

#[test]
#[ignore = "a benchmark"]
fn ten_times_the_balls() {
    let [few, many] = [30, 300].map(|count| {
        let mut room = Room::new(6.5 * (count as f32 / 30.0).sqrt(), 5.6);
        let ball = |index: i32| {
            let scatter =
                |salt: i32| vec3(0, 1, 2).map(|axis| hash(index, salt + axis) * 2.0 - 1.0);
            let position = scatter(0).component_mul(&vec3(room.half_width, 2.0, room.half_width))
                + vec3(0.0, 2.5, 0.0);
            Ball { position, velocity: scatter(3) * 5.0, is_free: true }
        };
        room.balls = (0..count).map(ball).collect();
        milliseconds(15, || {
            let mut room = room.clone();
            (0..1200).for_each(|_| room.step(TICK_SECONDS));
        })
    });
    println!("ten times the balls, at one density: {:.1} times the time (at most 15)", many / few);
}
