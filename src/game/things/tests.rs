//! Searches of the land riddles' states, which show that each has the answer that it is meant to have, and that none can
//! be made unsolvable.

use rand::{RngExt, SeedableRng};

use super::fireball::{Slants, along};
use super::frozen_fall::MOORING;
use super::*;
use crate::assets::riddle_kit::CAVE_THROW;
use crate::game::common::Random;
use crate::game::common::event::{EventQueue, Season};
use crate::game::common::time::TICKS_PER_SECOND;
use crate::game::tests::far_sea;
use crate::geometry::math::{UP, Vec2, Vec3, lift, on_circle};

macro_rules! shipped {
    ($kind:ident, $name:literal) => {
        match &far_sea().things().find(|(_, own)| own.name == $name).unwrap().1.thing {
            AnyThing::$kind(thing) => thing,
            other => panic!("{other:?}"),
        }
    };
}

fn run<T: Thing>(thing: &T, state: &mut T::State, mut tick: Tick) {
    thing.tick(state, &mut tick, &mut EventQueue::default());
}

/// Treads a straight line through each of `places` in turn, in steps of 5 cm.
fn tread<T: Thing>(thing: &T, state: &mut T::State, height: f32, places: &[Vec2]) {
    let line: Vec<Vec3> = places.iter().map(|place| lift(*place, height)).collect();
    for feet in (0..).map_while(|step| along(&line, 0.05 * step as f32)) {
        run(
            thing,
            state,
            Tick { player: Some(Player::Walking(feet)), leaves_trail: true, ..Tick::default() },
        );
    }
}

fn tour_of<T: Thing>(thing: &T) -> Vec<Vec2> {
    let Some(Step::Tour(places)) = thing.next_step(&Default::default(), &Tick::default()) else {
        panic!()
    };
    places.to_vec()
}

fn circle(centre: Vec3, radius: f32) -> Vec<Vec2> {
    (0..=24)
        .map(|step| centre.xz() + on_circle(step as f32 * std::f32::consts::TAU / 24.0) * radius)
        .collect()
}

#[test]
fn a_wide_circle_spoils_the_buried_stair_and_a_close_one_touches_no_other_ring() {
    let stair = shipped!(BuriedStair, "buried-stair");
    let counts = |radius: f32| {
        let mut state = Default::default();
        tread(stair, &mut state, 5.0, &circle(stair.rings[0].centre, radius));
        stair.counts(&state).map(|(_, count)| count).collect::<Vec<_>>()
    };
    assert_eq!(counts(2.6), [8, 0, 0, 0]);
    assert!(counts(4.8).iter().zip(&stair.rings).any(|(count, ring)| *count > ring.marks));
}

/// Walks at random among the rings round `middle`, and then walks the riddle's tour until it is solved.
fn is_solved_after_any_walk<T: Thing>(thing: &T, middle: Vec3, tours: usize) -> bool {
    let mut random = Random::seed_from_u64(29);
    (0..60).all(|_| {
        let mut state = T::State::default();
        let walk: Vec<Vec2> = (0..6)
            .map(|_| middle.xz() + Vec2::from_fn(|_, _| random.random_range(-15.0..15.0)))
            .collect();
        tread(thing, &mut state, middle.y, &walk);
        (0..tours).for_each(|_| tread(thing, &mut state, middle.y, &tour_of(thing)));
        thing.is_done(&state)
    })
}

#[test]
fn no_trail_leaves_a_riddle_of_sand_unsolvable() {
    let (stair, colossus) = (shipped!(BuriedStair, "buried-stair"), shipped!(Colossus, "colossus"));
    assert!(is_solved_after_any_walk(stair, stair.rings[0].centre, 2));
    assert!(is_solved_after_any_walk(colossus, colossus.rings[0].centre, 3));
}

#[test]
fn circling_each_pierced_obelisk_whole_does_not_wake_the_colossus() {
    let (colossus, mut state) = (shipped!(Colossus, "colossus"), Default::default());
    for ring in colossus.rings.iter().cycle().take(6) {
        tread(colossus, &mut state, 18.0, &circle(ring.centre, 3.0));
    }
    assert!(!colossus.is_done(&state));
}

#[test]
fn a_mesa_keeps_just_enough_smoke_and_sheds_too_much() {
    let riddle = shipped!(SmokeLine, "smoke-line");
    for (index, ring) in riddle.rings.iter().enumerate() {
        for sectors in 1..=8 {
            let mut state = Default::default();
            for sector in 0..=sectors {
                let player = Some(Player::Flying(ring.point(sector.into(), 0.3) + UP * 20.0));
                run(
                    riddle,
                    &mut state,
                    Tick { player, leaves_trail: sector < sectors, ..Tick::default() },
                );
            }
            assert_eq!(state.is_lit[index], sectors == ring.marks);
            assert_eq!(
                state.smoked[index].count_ones(),
                u32::from(if sectors > ring.marks { 0 } else { sectors })
            );
        }
    }
}

#[test]
fn the_mill_can_be_reached_from_each_stack_in_each_season_and_only_by_the_leap() {
    let ford = shipped!(Ford, "ford");
    for position in
        (0..ford.stacks.len()).flat_map(|stack| Season::ALL.map(|season| (stack, season)))
    {
        assert!(ford.plan(position).is_some(), "{position:?}");
    }
    // The bank is also where a fall leads, so every season is tried there.
    for season in [Season::Summer, Season::Autumn, Season::Winter] {
        assert!(
            ford.plan((0, season))
                .unwrap()
                .windows(2)
                .any(|pair| pair == [(3, Season::Winter), (1, Season::Winter)])
        );
    }
}

#[test]
fn the_log_can_be_kicked_to_the_sluice_from_anywhere_on_the_ice() {
    let fall = shipped!(FrozenFall, "frozen-fall");
    let sluice = (fall.sluice - fall.middle).xz();
    for start in (0..400)
        .map(|index| on_circle(index as f32 * 2.4) * fall.rink * (index as f32 / 399.0).sqrt())
    {
        let end = (0..4)
            .fold(fall.confined(start), |log, _| fall.kicked(log, (sluice - log).normalize()));
        assert!(((end - sluice).norm() - MOORING).abs() < 1e-3, "{start:?}");
    }
}

#[test]
fn the_tree_grows_only_by_a_whole_year_and_after_any_hoops_at_all() {
    let tree = shipped!(GreatTree, "great-tree");
    let fly = |hoops: &[usize]| {
        let mut state = Default::default();
        for position in hoops.iter().flat_map(|hoop| [tree.hoops[*hoop].position, Vec3::zeros()]) {
            run(
                tree,
                &mut state,
                Tick { player: Some(Player::Flying(position)), ..Tick::default() },
            );
        }
        tree.is_done(&state)
    };
    for hoops in (0..256).map(|code: usize| [0, 2, 4, 6].map(|shift| code >> shift & 3)) {
        assert_eq!(fly(&hoops), hoops == [0, 1, 2, 3]);
        assert!(fly(&[hoops, [0, 1, 2, 3]].concat()));
    }
}

#[test]
fn one_placing_burns_the_thorns_and_it_uses_both_faces_of_a_mirror() {
    let gate = shipped!(ThornGate, "thorn-gate");
    let [bits] = gate.solutions().collect::<Vec<_>>()[..] else { panic!() };
    let line = gate.line(Slants::of(bits));
    let visits =
        line.iter().filter(|corner| (*corner - gate.mirrors[0].tumbler.position).xz().norm() < 0.1);
    assert_eq!(visits.count(), 2);
    assert!(bits.count_ones() >= 2, "the mirrors begin too near the answer");
}

#[test]
fn the_mirrors_of_the_cave_reach_each_bowl_and_each_sign_falls_over_its_dial() {
    let cave = shipped!(Cave, "under-the-mountain");
    // This gives the seconds, out of 20, that the fireball spends at each bowl.
    let visit = |bits: u8| {
        let mut state =
            serde_json::from_value(serde_json::json!({ "slants": { "bits": bits } })).unwrap();
        let mut seconds = [0.0; 3];
        for _ in 0..20 * TICKS_PER_SECOND {
            run(
                cave,
                &mut state,
                Tick { player: Some(Player::Walking(cave.pose.position)), ..Tick::default() },
            );
            for (bowl, seconds) in cave.bowls.iter().zip(&mut seconds) {
                *seconds += f32::from((cave.fireball(&state) - bowl.position).norm() < 0.3)
                    / TICKS_PER_SECOND as f32;
            }
        }
        seconds
    };
    assert!(matches!(visit(0), [0.0, 0.0, 1.5..4.0]), "{:?}", visit(0));
    for (index, bowl) in cave.bowls.iter().enumerate() {
        assert!(index == 2 || (1..4).any(|bits| visit(bits)[index] > 15.0));
        assert!(
            (bowl.point(-Vec3::z() * CAVE_THROW.x) - cave.dial(index).position).xz().norm() < 1.0
        );
    }
}

#[test]
fn the_aeroplane_turns_a_fireball_to_the_next_mirror_on_one_slant_only() {
    let riddle = shipped!(MissingMirror, "one-mirror-short");
    let is_solved_by = |turn: f32| {
        let slant = riddle.mirror_at(1).direction(lift(on_circle(turn), 0.0));
        let (mut state, player) = (Default::default(), Some(Player::Flying(riddle.line[1])));
        run(riddle, &mut state, Tick { player, velocity: slant * 27.0, ..Tick::default() });
        riddle.is_done(&state)
    };
    assert_eq!(
        [0.0, 0.5, -0.5, 3.1, 0.7, -0.7, 1.6].map(is_solved_by),
        [true, true, true, true, false, false, false]
    );
}

#[test]
fn the_standpoint_is_one_small_place_and_all_three_is_in_the_sky() {
    let (standpoint, all_three) =
        (shipped!(Standpoint, "standpoint"), shipped!(Standpoint, "all-three"));
    let answers = standpoint.answers();
    assert!(
        answers.len() > 6 && answers.iter().all(|eye| (eye - standpoint.answer).norm() < 6.0),
        "{answers:?}"
    );
    let reef = &far_sea().isles[4];
    let mut ground = crate::game::far_sea::grid::points()
        .map(|point| lift(reef.heights.place(point), reef.heights[point].max(0.0) + 1.4));
    assert!(ground.all(|eye| all_three.count_right(eye) == 0));
    assert_eq!(all_three.count_right(all_three.answer), 1);
}

#[test]
fn the_goal_of_the_maze_can_be_reached_from_every_position_and_the_way_doubles_back() {
    let maze = shipped!(Maze, "maze");
    assert!(maze.positions.iter().all(|position| maze.plan(*position).is_some()));
    assert!((0..maze.rooms.len()).all(|room| maze.positions.iter().any(|(own, _)| *own == room)));
    let mut rooms: Vec<usize> =
        maze.plan(maze.positions[0]).unwrap().into_iter().map(|(room, _)| room).collect();
    rooms.dedup();
    assert_eq!(rooms.len(), std::collections::BTreeSet::from_iter(&rooms).len() + 2);
}
