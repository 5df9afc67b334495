//! Tests of the room against the laws of mechanics.

use std::f32::consts::TAU;

use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;

use super::ball::BALL_MASS;
use super::tumbler::{BASE_MASS, BASE_RADIUS, SPHERE_MASS, STACK};
use super::*;
use crate::geometry::math::{RIGHT, Vec2, glm, on_circle, vec3};
use crate::physics::GRAVITY;

const TICK: f32 = 1.0 / 120.0;

fn ball(position: Vec3, velocity: Vec3) -> Ball {
    Ball { position, velocity, is_free: true }
}

fn scatter(random: &mut ChaCha8Rng, size: f32) -> Vec3 {
    Vec3::from_fn(|_, _| random.random_range(-size..size))
}

fn lively(seed: u64) -> Room {
    let (mut room, mut random) = (Room::new(3.0, 4.0), ChaCha8Rng::seed_from_u64(seed));
    room.tumblers =
        (0..5).map(|index| Tumbler::standing(on_circle(index as f32) * 2.3, 0.0)).collect();
    room.tumblers.iter_mut().for_each(|tumbler| tumbler.spin = scatter(&mut random, 4.0));
    room.balls = (0..30)
        .map(|_| ball(scatter(&mut random, 1.5) + UP * 2.0, scatter(&mut random, 9.0)))
        .collect();
    room.cage = Some(Sphere { centre: UP * 1.8, radius: 0.6 });
    room
}

fn energy(room: &Room) -> f64 {
    let of_ball = |ball: &Ball| {
        BALL_MASS * (ball.velocity.norm_squared() / 2.0 + GRAVITY * (ball.position.y - BALL_RADIUS))
    };
    room.balls
        .iter()
        .map(of_ball)
        .chain(room.tumblers.iter().map(Tumbler::energy))
        .map(f64::from)
        .sum()
}

fn tilted(angle: f32) -> Room {
    let tumbler = Tumbler {
        rotation: glm::quat_angle_axis(angle, &RIGHT),
        ..Tumbler::standing(Vec2::zeros(), 0.0)
    };
    Room { tumblers: vec![tumbler], ..Room::new(5.0, 5.0) }
}

#[test]
fn balls_conserve_momentum_lose_a_little_energy_and_part_in_peace() {
    let mut random = ChaCha8Rng::seed_from_u64(1);
    for _ in 0..500 {
        let [mut a, mut b] =
            [(); 2].map(|()| ball(scatter(&mut random, 0.09), scatter(&mut random, 5.0)));
        let (before, approached) = (
            [a.velocity, b.velocity],
            (a.position - b.position).dot(&(a.velocity - b.velocity)) < 0.0,
        );
        assert_eq!(ball::collide(&mut a, &mut b).is_some(), approached);
        assert!((a.velocity + b.velocity - before[0] - before[1]).norm() < 1e-5);
        let kept = (a.velocity.norm_squared() + b.velocity.norm_squared())
            / (before[0].norm_squared() + before[1].norm_squared());
        assert!(if approached { (0.84..1.000_001).contains(&kept) } else { kept == 1.0 }, "{kept}");
    }
}

#[test]
fn the_grid_finds_every_touching_pair_once() {
    let mut random = ChaCha8Rng::seed_from_u64(2);
    let mut balls: Vec<Ball> =
        (0..900).map(|_| ball(scatter(&mut random, 2.0), Vec3::zeros())).collect();
    let touch = |a: &Ball, b: &Ball| (a.position - b.position).norm() < 2.0 * BALL_RADIUS;
    let expected: usize = (0..900)
        .map(|at| balls[..at].iter().filter(|other| touch(other, &balls[at])).count())
        .sum();
    let mut found = 0;
    Grid::default().pairs(&mut balls, 2.0, |_, a, b| found += usize::from(touch(a, b)));
    assert!(found == expected && found > 100);
}

#[test]
fn energy_never_grows_and_all_comes_to_rest() {
    for seed in 0..8 {
        let mut room = lively(seed);
        for tick in 0..120 * 90 {
            let before = energy(&room);
            room.step(TICK);
            // The margin is the rounding of 32-bit floats.
            assert!(
                energy(&room) <= before * (1.0 + 1e-6) + 1e-6,
                "seed {seed}, tick {tick}: {before} to {}",
                energy(&room)
            );
        }
        assert!(
            room.balls
                .iter()
                .all(|ball| ball.velocity == Vec3::zeros() && ball.position.y == BALL_RADIUS),
            "seed {seed}"
        );
        assert!(
            room.tumblers
                .iter()
                .all(|tumbler| tumbler.spin == Vec3::zeros() && tumbler.axis().y > 0.9999),
            "{:?}",
            room.tumblers
        );
    }
}

#[test]
fn a_small_swing_has_the_period_of_a_rolling_body() {
    // The inertia is about the floor contact, by the parallel-axis theorem. A hemisphere has 83/320 m r²
    // about its centre of mass, which lies 3/8 r below its flat face.
    let mut inertia = BASE_MASS * BASE_RADIUS.powi(2) * (83.0 / 320.0 + (5.0f32 / 8.0).powi(2));
    let mut moment = BASE_MASS * BASE_RADIUS * 3.0 / 8.0;
    for (rise, radius) in STACK {
        inertia += SPHERE_MASS * (0.4 * radius * radius + (BASE_RADIUS + rise).powi(2));
        moment -= SPHERE_MASS * rise;
    }
    let expected = TAU * (inertia / (moment * GRAVITY)).sqrt();

    let (mut room, mut crossings) = (tilted(0.1), Vec::new());
    for tick in 0..1200 {
        let before = room.tumblers[0].axis().z;
        room.step(TICK);
        if before > 0.0 && room.tumblers[0].axis().z <= 0.0 {
            crossings.push(tick as f32 * TICK);
        }
    }
    let period = (crossings[2] - crossings[0]) / 2.0;
    assert!((period / expected - 1.0).abs() < 0.03, "{period} s for {expected} s");
}

#[test]
fn it_rights_itself_from_eighty_degrees_without_slipping() {
    let mut room = tilted(80f32.to_radians());
    (0..120 * 30).for_each(|_| room.step(TICK));
    assert!(room.tumblers[0].axis().y > 0.9999);
    // The tumbler has rolled back through the whole angle, along its base.
    assert!((room.tumblers[0].place.y + BASE_RADIUS * 80f32.to_radians()).abs() < 0.005);
}

#[test]
fn nothing_leaves_the_room_in_ten_minutes_and_the_fireball_keeps_its_speed() {
    let mut room = lively(9);
    room.fireball = Some(ball(UP, vec3(0.8, 0.1, 0.59) * FIREBALL_SPEED));
    for tick in 0..120 * 600 {
        if tick % 1200 == 0 {
            room.balls = lively(tick).balls;
        }
        room.step(TICK);
        let heads =
            room.tumblers.iter().flat_map(|tumbler| tumbler.spheres().map(|sphere| sphere.centre));
        for point in room.balls.iter().chain(&room.fireball).map(|ball| ball.position).chain(heads)
        {
            assert!(
                point.xz().amax() < 3.0 && (0.0..4.0).contains(&point.y),
                "{point} at tick {tick}"
            );
        }
        assert!((room.fireball.unwrap().velocity.norm() - FIREBALL_SPEED).abs() < 1e-3);
    }
}
