//! Figures that `bench` does not give. `scripts/bench` runs them in a release build; each prints
//! what it measured.

mod boards;
mod import;
mod picture;
mod playthrough;

use std::time::Instant;

use crate::game::TICK_SECONDS;
use crate::game::input::{Action, Input};
use crate::game::tests::in_hall;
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
