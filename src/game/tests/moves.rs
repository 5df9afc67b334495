//! The moves of the far sea on foot: late and early jumps, scrambling, sliding and swimming.

use super::voyage::voyage;
use super::voyage_ashore::{ashore, feet};
use super::*;
use crate::game::common::event::MoveKind;
use crate::game::far_sea::grid::points;
use crate::game::far_sea::tests::far_sea_with;
use crate::game::levels::LazyFarSea;
use crate::game::on_foot::navigator::head_for;
use crate::game::on_foot::walker::RUN_SPEED;
use crate::game::voyage::hiker::{Gait, swim};
use crate::game::voyage::progress::{VoyageProgress, Whereabouts};
use crate::geometry::math::{UP, lift, vec3, yaw_and_pitch};

/// The height of the landing strip of Harbour, which runs north along x = −52.
const STRIP_LEVEL: f32 = 2.4;

fn forward() -> Input {
    Input::default().holding(Action::Forward)
}

fn standing(levels: Levels, feet: Vec3, toward: Vec2) -> Game {
    let (island, yaw) = ("harbour".into(), yaw_and_pitch(lift(toward, 0.0)).0);
    let whereabouts = Some(Whereabouts::OnFoot { island, feet, yaw, board: None });
    let mut game = Game::new(levels, Mode::Voyage, 1);
    game.resume_voyage(VoyageProgress { whereabouts, ..Default::default() }, 0);
    game
}

fn learnt(game: &Game) -> Vec<MoveKind> {
    let kind = |(_, event): &(u64, Event)| {
        if let Event::MoveLearnt { kind } = event { Some(*kind) } else { None }
    };
    game.queue.events.iter().filter_map(kind).collect()
}

/// Returns the levels with a slab across Harbour's strip at each z, whose top is so many metres over the strip.
fn with_slabs(slabs: &[(f32, f32)]) -> Levels {
    // The top of the model `lava` is 2 m over its foot, and it is 15 m across.
    let prop = |(z, height): &(f32, f32)| {
        let foot = STRIP_LEVEL + height - 2.0;
        format!("{{ model = 'lava', at = [-52, {}], heights = [{foot}, {foot}] }},", z - 400.0)
    };
    let props: String = slabs.iter().map(prop).collect();
    let things = format!(
        "[[things]]\nname = 'a'\nat = [0, 0]\nkind.bell.note = 0\nchange = {{ seconds = 1, props = [{props}] }}"
    );
    Levels { far: LazyFarSea::of(Arc::new(far_sea_with("harbour", &things).unwrap())), ..levels() }
}

#[test]
fn a_ledge_of_up_to_2_2_metres_is_scrambled_and_a_higher_one_defeats_jumps_too() {
    let slabs = [(360.0, 0.9), (335.0, 2.15), (310.0, 2.3)];
    let levels = with_slabs(&slabs);
    for (z, height) in slabs {
        let mut game = standing(levels.clone(), vec3(-52.0, STRIP_LEVEL, z + 10.0), -Vec2::y());
        let mut before = game.playing_camera().position;
        for tick in 0..2 * TICKS_PER_SECOND {
            game.tick(&if height > 2.2 && tick % 60 == 30 {
                forward().pressing(Action::Jump)
            } else {
                forward()
            });
            let eye = game.playing_camera().position;
            assert!((eye - std::mem::replace(&mut before, eye)).norm() < 0.08, "the view jumps");
        }
        let is_on_top = (feet(&game).y - STRIP_LEVEL - height).abs() < 0.02;
        assert_eq!(
            (is_on_top, learnt(&game).len()),
            (height < 2.2, usize::from(height < 2.2)),
            "{height}"
        );
    }
}

#[test]
fn a_jump_counts_a_tenth_of_a_second_after_the_edge_or_before_the_ground() {
    let levels = with_slabs(&[(335.0, 2.0)]);
    let is_airborne = |game: &Game| !voyage(game).hiker.walker.grounded;
    let off_the_edge = || {
        let mut game = standing(levels.clone(), vec3(-52.0, STRIP_LEVEL + 2.0, 330.0), -Vec2::y());
        hold(&mut game, forward(), 0.1);
        drive_until(&mut game, |_| forward(), is_airborne);
        game
    };
    let mut game = off_the_edge();
    let left_at = game.queue.tick;
    drive_until(&mut game, |_| forward(), |game| !is_airborne(game));
    let fall = game.queue.tick - left_at;
    for (wait, jumps) in [(11, true), (14, false), (fall - 14, false), (fall - 11, true)] {
        let mut game = off_the_edge();
        (0..wait).for_each(|_| game.tick(&forward()));
        game.tick(&forward().pressing(Action::Jump));
        hold(&mut game, forward(), 0.15);
        assert_eq!(voyage(&game).hiker.walker.velocity.y > 1.0, jumps, "after {wait} ticks");
    }
}

#[test]
fn a_swimmer_crosses_to_another_island_and_the_aeroplane_stays_where_it_was() {
    let (harbour, reef) = (&far_sea().isles[0], &far_sea().isles[4]);
    let mut game = ashore(harbour, lift(harbour.strip.threshold, 0.0), 0);
    let parked = *game.snapshot().aircraft.body();
    let toward = |game: &Game| {
        head_for(&voyage(game).hiker.walker, reef.strip.threshold).holding(Action::Run)
    };
    drive_until(&mut game, toward, |game| !harbour.covers(feet(game).xz()));
    assert!((feet(&game).y + swim::DRAUGHT).abs() < 0.01);
    assert!((voyage(&game).hiker.walker.velocity.norm() - swim::SPEEDS[1]).abs() < 0.05);

    let mut game = super::voyage::resumed(voyage(&game).progress.clone());
    drive_until(&mut game, toward, |game| (feet(game).xz() - reef.strip.threshold).norm() < 2.0);
    assert_eq!((voyage(&game).isle().name, voyage(&game).hiker.gait), ("reef", Gait::Walking));
    assert!(*game.snapshot().aircraft.body() == parked && game.cuts.count == 0);
    assert!(!learnt(&game).contains(&MoveKind::Swim), "the save knew that move already");
    press(&mut game, Action::SwitchTravel);
    assert!(voyage(&game).can_board() && voyage(&game).isle().name == "harbour");
}

#[test]
fn a_fall_into_the_sea_plunges_and_comes_up_again() {
    let mut game = standing(levels(), UP * 40.0, Vec2::y());
    let mut deepest = 0f32;
    for _ in 0..6 * TICKS_PER_SECOND {
        game.tick(&Input::default());
        deepest = deepest.min(feet(&game).y);
    }
    assert!(deepest < -3.0 && (feet(&game).y + swim::DRAUGHT).abs() < 0.01);
    assert_eq!(learnt(&game), [MoveKind::Swim]);
}

#[test]
fn a_run_down_a_dune_becomes_a_faster_slide_and_a_walk_does_not() {
    let dunes = &far_sea().isles[1];
    let heights = &dunes.heights;
    let is_long_slope = |place: &Vec2| {
        let down = -heights.gradient(*place).normalize();
        (0..22).map(|step| place + down * step as f32).all(|at| {
            (0.3..0.8).contains(&-heights.gradient(at).dot(&down))
                && dunes.connected[heights.nearest(at)]
                && dunes.cover(at).earth + dunes.cover(at).grass == 0.0
        })
    };
    let top = points().map(|point| heights.place(point)).find(is_long_slope).unwrap();
    for runs in [false, true] {
        let mut game = standing(levels(), lift(top, 0.0), -heights.gradient(top));
        hold(&mut game, if runs { forward().holding(Action::Run) } else { forward() }, 1.6);
        assert_eq!(learnt(&game) == [MoveKind::Slide], runs);
        assert_eq!(
            voyage(&game).hiker.walker.velocity.norm() > 1.25 * RUN_SPEED,
            runs,
            "at {top:?}"
        );
        hold(&mut game, Input::default().holding(Action::Back), 1.5);
        assert_ne!(voyage(&game).hiker.gait, Gait::Sliding);
    }
}

#[test]
fn a_player_who_drops_to_the_bell_s_meadow_stays_there_and_can_ring_it() {
    let terraces = &far_sea().isles[2];
    let bell = terraces.things[0].position;
    let mut game = ashore(terraces, bell + vec3(0.0, 20.0, 2.0), 0);
    hold(&mut game, Input::default(), 12.0);
    assert!((feet(&game) - bell).norm() < 2.1 && game.cuts.count == 0);
    assert_eq!(game.snapshot().prompt.keys[0].1, "ring the bell");
}
