//! Tests of the animation and the camera, as the hiker makes every move on the test level.

use super::*;
use crate::assets::pilot::{HIPS_JOINT, LEG, on_side};
use crate::game::common::gift::Gift;
use crate::game::common::input::{Action, Input};
use crate::game::common::time::TICKS_PER_SECOND;
use crate::game::far_sea::solids::{Solid, Substance};
use crate::game::voyage::follow_camera::{CLEARANCE, FollowCamera, Viewing};
use crate::game::voyage::hiker::Intent;
use crate::game::voyage::hiker::tests::{ORIGIN, block, forward, level, stairs, wall};
use crate::geometry::math::{Vec2, on_circle};

/// Returns the hiker and their animator after each tick of `seconds`.
fn film(
    solids: Vec<Solid>,
    seconds: u32,
    intent: impl Fn(u32) -> Intent,
) -> Vec<(Hiker, Animator)> {
    let (around, mut hiker) = (level(solids), Hiker::new(ORIGIN, 0.0));
    let (mut animator, mut queue) = (Animator::new(&hiker), EventQueue::default());
    let frame = |tick: u32| {
        hiker.tick(&intent(tick), Gift::ALL.to_vec().into(), &around);
        animator.tick(&hiker, Attention::default(), &around, &mut queue);
        (hiker.clone(), animator.clone())
    };
    (0..seconds * TICKS_PER_SECOND).map(frame).collect()
}

#[test]
fn a_foot_that_is_down_does_not_slide_and_its_leg_reaches_it() {
    let circling = |tick: u32| Intent { wish: on_circle(tick as f32 / 70.0), ..forward() };
    let films = [
        film(vec![], 4, |_| Intent { wish: Vec2::y() * -0.3, ..forward() }),
        film(vec![], 4, |tick| if tick % 200 < 120 { forward() } else { Intent::default() }),
        film(vec![], 4, |tick| Intent { runs: true, ..circling(tick) }),
        film(stairs().collect(), 2, |_| forward()),
    ];
    for (index, frames) in films.iter().enumerate() {
        let mut ticks_down = 0;
        for (pair, side) in frames.windows(2).flat_map(|pair| [(pair, 0), (pair, 1)]) {
            let [before, after] =
                [0, 1].map(|at| pair[at].1.root.point(pair[at].1.posture.ankles[side]));
            let Posture { ankles, .. } = pair[1].1.posture;
            let hip = pair[1].1.posture.hips_pose().point(on_side(side, LEG[0]) - HIPS_JOINT);
            if pair.iter().all(|(_, animator)| animator.stride.is_down(side)) {
                ticks_down += 1;
                assert!(
                    (after - before).xz().norm() < 1e-3,
                    "film {index}: {before:?} to {after:?}"
                );
                assert!(
                    (hip - ankles[side]).norm() < 0.672,
                    "film {index}: {hip:?} over {ankles:?}"
                );
            }
        }
        assert!(ticks_down > frames.len() / 4, "film {index} has {ticks_down}");
    }
}

#[test]
fn nothing_pops_from_one_move_to_the_next() {
    let solids = vec![
        block([-9.0, 0.0, -9.0], [9.0, 1.8, -4.0], Substance::Rock),
        block([-9.0, 0.0, -14.0], [9.0, 9.0, -9.0], Substance::Rock),
    ];
    let frames = film(solids, 24, |tick| Intent {
        jumps: [20, 830, 880, 1000].contains(&tick),
        ..forward()
    });
    let gaits: std::collections::HashSet<_> =
        frames.iter().map(|(hiker, _)| discriminant(&hiker.gait)).collect();
    assert!(gaits.len() >= 6, "only {} gaits", gaits.len());
    let joints = |(_, Animator { root, posture, .. }): &(Hiker, Animator)| {
        [posture.chest_pose().point(UP * 0.45), posture.hips, posture.wrist(0), posture.wrist(1)]
            .map(|joint| root.point(joint))
    };
    let mut pops = Vec::new();
    for (tick, pair) in frames.windows(2).enumerate() {
        let (body, tumbling) =
            (pair[1].0.feet - pair[0].0.feet, matches!(pair[1].0.gait, Gait::Rolling(_)));
        for (joint, (before, after)) in
            joints(&pair[0]).into_iter().zip(joints(&pair[1])).enumerate()
        {
            let own = (after - before - body).norm().min((after - before).norm());
            if own >= if tumbling { 0.2 } else { 0.1 } {
                pops.push((tick, joint, own, pair[1].0.gait));
            }
        }
    }
    assert!(pops.is_empty(), "{pops:?}");
}

#[test]
fn the_camera_keeps_out_of_a_wall_and_comes_back_from_it() {
    let (around, mut hiker) =
        (level([wall(9.0, Substance::Masonry)]), Hiker::new(ORIGIN - Vec3::z() * 2.0, 0.0));
    let mut camera = FollowCamera::behind(&hiker, Viewing::default(), &around);
    let mut ranges = Vec::new();
    for tick in 0..6 * TICKS_PER_SECOND {
        let look = if tick < 360 { Vec2::x() * TAU / 360.0 } else { Vec2::zeros() };
        hiker.tick(
            &camera.take_input(&Input { look, ..Input::default() }),
            Default::default(),
            &around,
        );
        camera.follow(&hiker, Viewing::default(), &around);
        assert!(camera.camera().position.z - ORIGIN.z > -3.0 + 0.99 * CLEARANCE);
        ranges.push((camera.camera().position - hiker.feet).xz().norm());
    }
    assert!(ranges[180] < 0.8 && (ranges[0] - ranges[ranges.len() - 1]).abs() < 0.05);
}

#[test]
fn a_calm_camera_never_turns_or_zooms_by_itself() {
    for is_calm in [false, true] {
        let (around, mut hiker, viewing) =
            (level([]), Hiker::new(ORIGIN, 0.0), Viewing { is_calm, ..Viewing::default() });
        let mut camera = FollowCamera::behind(&hiker, viewing, &around);
        let first = camera.camera();
        for _ in 0..2 * TICKS_PER_SECOND {
            let input = Input::default().holding(Action::Right).holding(Action::Run);
            hiker.tick(&camera.take_input(&input), Default::default(), &around);
            camera.follow(&hiker, viewing, &around);
        }
        let last = camera.camera();
        assert_eq!(
            [last.yaw == first.yaw, last.field_of_view == first.field_of_view],
            [is_calm; 2]
        );
    }
}
