//! The moves, on a small level of boxes that stands high over the open sea.

use super::collision::nearest_open_place;
use super::*;
use crate::game::common::gift::Gift;
use crate::game::common::time::TICKS_PER_SECOND;
use crate::game::far_sea::solids::{Solid, Substance};
use crate::game::tests::far_sea;
use crate::geometry::bounds::Aabb;
use crate::geometry::math::{UP, vec2, vec3};
use crate::geometry::transform::Transform;

/// The middle of the level's floor. The hiker starts there, and faces −z.
pub(in crate::game::voyage) const ORIGIN: Vec3 = Vec3::new(0.0, 60.0, 0.0);

/// Returns a box between two corners, which are measured from the origin of the level.
pub(in crate::game::voyage) fn block(min: [f32; 3], max: [f32; 3], substance: Substance) -> Solid {
    let bounds = Aabb { min: min.into(), max: max.into() };
    Solid {
        substance,
        is_wall: true,
        ..far_sea().shapes.aircraft(&Transform::at(ORIGIN), Some(bounds))
    }
}

/// Returns a wall across the hiker's way, 3 m ahead.
pub(in crate::game::voyage) fn wall(height: f32, substance: Substance) -> Solid {
    block([-9.0, -1.0, -20.0], [9.0, height, -3.0], substance)
}

pub(in crate::game::voyage) fn level(
    solids: impl IntoIterator<Item = Solid>,
) -> Surroundings<'static> {
    let floor = block([-40.0, -1.0, -40.0], [40.0, 0.0, 40.0], Substance::Masonry);
    let loose = solids.into_iter().chain([floor]).collect();
    Surroundings { sea: far_sea(), isle: &far_sea().isles[0], loose, is_winter: false }
}

/// Returns ten steps, each 0.3 m high and 0.5 m deep, that lead up to a landing.
pub(in crate::game::voyage) fn stairs() -> impl Iterator<Item = Solid> {
    (1..=10).map(|step| {
        block(
            [-2.0, 0.0, -30.0],
            [2.0, 0.3 * step as f32, -1.5 - 0.5 * step as f32],
            Substance::Masonry,
        )
    })
}

pub(in crate::game::voyage) fn forward() -> Intent {
    Intent { stick: Vec2::y(), wish: -Vec2::y(), ..Intent::default() }
}

fn jumping() -> Intent {
    Intent { jumps: true, ..forward() }
}

struct Trial {
    hiker: Hiker,
    around: Surroundings<'static>,
    gifts: Gifts,
}

impl Trial {
    fn new(solids: impl IntoIterator<Item = Solid>, gifts: &[Gift]) -> Self {
        Self { hiker: Hiker::new(ORIGIN, 0.0), around: level(solids), gifts: gifts.to_vec().into() }
    }

    fn tick(&mut self, intent: Intent) {
        self.hiker.tick(&intent, self.gifts, &self.around);
    }

    /// Holds `intent`, and returns where the hiker then is, measured from the origin.
    fn hold(&mut self, intent: Intent, seconds: f32) -> Vec3 {
        (0..(seconds * TICKS_PER_SECOND as f32).round() as u32).for_each(|_| self.tick(intent));
        self.hiker.feet - ORIGIN
    }

    /// Holds `intent` until `is_done`, and returns the number of ticks that took.
    #[track_caller]
    fn until(&mut self, intent: Intent, is_done: impl Fn(&Hiker) -> bool) -> u32 {
        let ticks = (1..60 * TICKS_PER_SECOND).find(|_| {
            self.tick(intent);
            is_done(&self.hiker)
        });
        ticks.unwrap_or_else(|| panic!("{:?}", self.hiker))
    }
}

#[test]
fn a_ledge_of_up_to_2_2_metres_is_scrambled_and_one_of_2_6_defeats_jumps_too() {
    let tries = [(0.6, false), (1.4, false), (2.15, false), (2.3, false), (2.5, true), (2.6, true)];
    for ((height, jumps), gets_up) in tries.into_iter().zip([true, true, true, false, true, false])
    {
        let mut trial = Trial::new([wall(height, Substance::Rock)], &[]);
        for _ in 0..3 {
            trial.hold(forward(), 0.6);
            trial.tick(if jumps { jumping() } else { forward() });
        }
        let feet = trial.hold(Intent::default(), 1.0);
        assert!((feet.y - height * f32::from(gets_up)).abs() < 0.01, "{height}: {feet:?}");
    }
}

#[test]
fn a_post_is_stepped_round_and_a_wall_baffles() {
    let post = block([-0.4, 0.0, -3.6], [0.4, 9.0, -3.0], Substance::Wood);
    assert!(Trial::new([post], &[]).hold(forward(), 2.5).z < -5.0);
    let mut trial = Trial::new([wall(9.0, Substance::Masonry)], &[]);
    assert!(trial.hold(forward(), 2.5).x.abs() < 0.01 && trial.hiker.is_baffled());
}

#[test]
fn a_jump_off_a_height_ends_under_the_kite_however_it_is_timed() {
    for second_press in [None, Some(1), Some(10), Some(30), Some(60), Some(100), Some(160)] {
        let tower = block([-2.0, 0.0, -2.0], [2.0, 30.0, 2.0], Substance::Wood);
        let mut trial = Trial::new([tower], &[Gift::Kite]);
        trial.hiker = Hiker::new(ORIGIN + UP * 30.0, 0.0);
        for tick in 0..300 {
            trial.tick(if tick == 0 || Some(tick) == second_press { jumping() } else { forward() });
        }
        assert_eq!(trial.hiker.gait, Gait::Gliding, "{second_press:?}");
    }
}

#[test]
fn a_jump_counts_a_tenth_of_a_second_after_the_edge_or_before_the_ground() {
    let off_the_edge = || {
        let mut trial =
            Trial::new([block([-2.0, 0.0, -2.0], [2.0, 2.0, 2.0], Substance::Wood)], &[]);
        trial.hiker = Hiker::new(ORIGIN + UP * 2.0, 0.0);
        trial.until(forward(), |hiker| !hiker.is_grounded());
        trial
    };
    let fall = off_the_edge().until(forward(), Hiker::is_grounded);
    for (wait, jumps) in [(11, true), (14, false), (fall - 15, false), (fall - 12, true)] {
        let mut trial = off_the_edge();
        (0..wait).for_each(|_| trial.tick(forward()));
        trial.tick(jumping());
        trial.hold(forward(), 0.15);
        assert_eq!(trial.hiker.velocity.y > 1.0, jumps, "after {wait} of {fall} ticks");
    }
}

#[test]
fn stairs_are_run_up_and_down_at_full_speed_without_leaving_them() {
    let mut trial = Trial::new(stairs(), &[]);
    let on_level = Trial::new([], &[]).hold(forward(), 2.0);
    let back = Intent { wish: Vec2::y(), ..forward() };
    for (intent, end) in [(forward(), on_level + UP * 3.0), (back, Vec3::zeros())] {
        for _ in 0..2 * TICKS_PER_SECOND {
            trial.tick(intent);
            assert!(
                trial.hiker.is_grounded() && trial.hiker.gait == Gait::Walking,
                "{:?}",
                trial.hiker
            );
        }
        assert!((trial.hiker.feet - ORIGIN - end).norm() < 0.01, "{:?}", trial.hiker.feet);
        trial.hiker.velocity = Vec3::zeros();
    }
}

#[test]
fn a_roof_stops_a_jump_and_a_beam_at_head_height_stops_a_walk() {
    let roof = block([-9.0, 2.0, -9.0], [9.0, 2.1, 9.0], Substance::Wood);
    let mut trial =
        Trial::new([roof, block([-9.0, 1.2, -3.1], [9.0, 2.0, -3.0], Substance::Wood)], &[]);
    trial.tick(jumping());
    trial.until(forward(), |hiker| hiker.velocity.y <= 0.0);
    assert!((trial.hiker.feet.y - ORIGIN.y - (2.0 - 1.58)).abs() < 0.01);
    assert!((trial.hold(forward(), 2.0) - vec3(0.0, 0.0, -2.7)).norm() < 0.01);
}

#[test]
fn no_speed_passes_through_a_thin_wall_or_floor() {
    let mut trial =
        Trial::new([block([-9.0, 0.0, -5.01], [9.0, 30.0, -5.0], Substance::Masonry)], &[]);
    (trial.hiker.feet, trial.hiker.floor) = (ORIGIN + UP * 20.0, None);
    trial.hiker.velocity = vec3(0.0, -200.0, -200.0);
    assert!((trial.hold(forward(), 3.0) - vec3(0.0, 0.0, -4.7)).norm() < 0.01);
}

#[test]
fn a_moving_solid_carries_whoever_stands_on_it_and_pushes_whoever_is_in_its_way() {
    let velocity = vec3(1.5, 0.4, 0.0);
    for (start, end) in [(UP * 3.0, vec3(3.0, 3.8, 0.0)), (Vec3::x() * 2.0, Vec3::x() * 4.3)] {
        let mut trial = Trial::new([], &[]);
        trial.hiker = Hiker::new(ORIGIN + start, 0.0);
        for tick in 1..=2 * TICKS_PER_SECOND {
            let moved = velocity * tick as f32 * TICK_SECONDS;
            let [min, max] =
                [vec3(-1.0, -2.0, -1.0), vec3(1.0, 3.0, 1.0)].map(|corner| (corner + moved).into());
            trial.around = level([Solid { velocity, ..block(min, max, Substance::Wood) }]);
            trial.tick(Intent::default());
        }
        assert!((trial.hiker.feet - ORIGIN - end).norm() < 0.03, "{:?}", trial.hiker.feet);
    }
}

#[test]
fn a_long_fall_ends_in_a_roll_that_stays_near_and_a_short_one_does_not() {
    for (height, rolls) in [(2.5, false), (5.0, true), (80.0, true)] {
        let mut trial = Trial::new([], &[]);
        (trial.hiker.feet, trial.hiker.floor) = (ORIGIN + UP * height, None);
        trial.until(Intent::default(), Hiker::is_grounded);
        assert_eq!(matches!(trial.hiker.gait, Gait::Rolling(_)), rolls);
        assert!(
            trial.hold(Intent::default(), 1.0).norm() < 0.8 && trial.hiker.gait == Gait::Walking
        );
    }
}

#[test]
fn the_kite_glides_six_metres_for_each_metre_of_height() {
    let mut trial = Trial::new([], &[Gift::Kite]);
    (trial.hiker.feet, trial.hiker.floor) = (ORIGIN + UP * 40.0, None);
    trial.tick(jumping());
    let [from, to] = [4.0, 5.0].map(|seconds| trial.hold(forward(), seconds));
    assert!(((to - from).xz().norm() / (from.y - to.y) - 6.0).abs() < 0.01);
    trial.tick(Intent { holds_jump: true, ..jumping() });
    trial.hold(Intent { holds_jump: true, ..forward() }, 0.6);
    assert!(
        trial.hiker.gait == Gait::Walking && trial.hiker.velocity.y < -12.0,
        "a second press packs it"
    );
}

#[test]
fn only_the_grips_climb_rock_anyone_climbs_a_ladder_and_nobody_climbs_masonry() {
    for (substance, gifts, gets_up) in [
        (Substance::Rock, &[][..], false),
        (Substance::Rock, &[Gift::Grips], true),
        (Substance::Ladder, &[], true),
        (Substance::Masonry, &Gift::ALL, false),
    ] {
        let feet = Trial::new([wall(8.0, substance)], gifts).hold(forward(), 4.5);
        assert!((feet.y - 8.0 * f32::from(gets_up)).abs() < 0.01, "{substance:?}: {feet:?}");
    }
}

#[test]
fn a_climber_gets_round_an_overhang_rests_anywhere_and_can_jump_off() {
    let solids = || {
        [wall(12.0, Substance::Rock), block([-9.0, 5.0, -4.0], [9.0, 6.0, -1.5], Substance::Rock)]
    };
    let mut trial = Trial::new(solids(), &[Gift::Grips]);
    trial.until(forward(), |hiker| hiker.feet.y > ORIGIN.y + 9.0);
    let [held, later] = [0.1, 3.0].map(|seconds| trial.hold(Intent::default(), seconds));
    assert!((held - later).norm() < 0.01);
    let sideways = trial.hold(Intent { stick: vec2(1.0, 0.0), ..Intent::default() }, 1.0);
    assert!(sideways.x > later.x + 2.0 && (sideways.y - later.y).abs() < 0.05);
    trial.tick(Intent { jumps: true, ..Intent::default() });
    assert!(trial.hold(Intent::default(), 3.0).y < 6.01);
}

#[test]
fn a_hole_with_walls_all_round_is_left_without_any_gift() {
    let walls = [
        ([-9.0, -9.0], [9.0, -0.9]),
        ([-9.0, 0.9], [9.0, 9.0]),
        ([-9.0, -9.0], [-0.9, 9.0]),
        ([0.9, -9.0], [9.0, 9.0]),
    ];
    let walls =
        walls.map(|([x0, z0], [x1, z1])| block([x0, 0.0, z0], [x1, 7.0, z1], Substance::Rock));
    assert!((Trial::new(walls, &[]).hold(forward(), 4.0).y - 7.0).abs() < 0.01);
}

#[test]
fn a_place_within_a_solid_becomes_the_nearest_open_one() {
    let around = level([block([-1.0, -1.0, -9.0], [9.0, 5.0, 9.0], Substance::Rock)]);
    let open = nearest_open_place(&around, ORIGIN) - ORIGIN;
    assert!(open.x < -1.25 && open.norm() < 2.0, "{open:?}");
}
