//! What the aeroplane can do in the far sea and not at home: figures, landing anywhere, taxiing, and crossing the edges.

use std::f32::consts::FRAC_PI_2;

use super::moves::learnt;
use super::voyage::{flying, resumed, voyage};
use super::*;
use crate::assets::structures::Structure;
use crate::game::autopilot::assist::FlightAssist;
use crate::game::common::event::MoveKind;
use crate::game::common::gift::Gift;
use crate::game::far_sea::CEILING;
use crate::game::far_sea::open_water::SEA_WIDTH;
use crate::game::voyage::progress::VoyageProgress;
use crate::game::voyage::{Activity, Stunt};
use crate::geometry::math::{UP, heading, lift, vec2, vec3};
use crate::geometry::transform::Transform;
use crate::physics::flight::{Flyer, MAX_PITCH};

fn body(game: &Game) -> Transform {
    *game.snapshot().aircraft.body()
}

fn crashes(game: &Game) -> usize {
    count(game, |event| *event == Event::Recovered)
}

/// Flies on with `keys` held. Returns the aeroplane's pose at each tick, and checks that neither it nor the camera jumps.
fn film(game: &mut Game, keys: Input, seconds: u32) -> Vec<Transform> {
    let frame = |_| {
        let before = game.snapshot();
        game.tick(&keys);
        let (now, shift) =
            (game.snapshot(), game.snapshot().displacement() - before.displacement());
        let [from, to] = [before.aircraft.body(), now.aircraft.body()];
        assert!(
            (to.position - from.position - shift).norm() < 0.5
                && to.rotation.dot(&from.rotation).abs() > 0.999
        );
        assert!(
            (now.camera.position - before.camera.position - shift).norm() < 0.8
                && now.cuts == before.cuts
        );
        *to
    };
    (0..seconds * TICKS_PER_SECOND).map(frame).collect()
}

#[test]
fn a_loop_and_a_roll_each_go_upside_down_and_end_level_on_the_same_heading() {
    for (key, kind, nose_goes_back) in
        [(Action::Climb, MoveKind::Loop, true), (Action::Dive, MoveKind::Roll, false)]
    {
        let mut game = flying(Flyer::cruising(UP * 25.0, FRAC_PI_2, 0.0));
        press(&mut game, key);
        let poses = film(&mut game, Input::default(), 8);
        let nose = |pose: &Transform| pose.direction(-Vec3::z()).dot(&heading(FRAC_PI_2, 0.0));
        assert!(poses.iter().any(|pose| pose.direction(UP).y < -0.99));
        assert_eq!(poses.iter().any(|pose| nose(pose) < -0.99), nose_goes_back);
        assert!(nose(&body(&game)) > 0.99 && body(&game).direction(UP).y > 0.99);
        assert_eq!((learnt(&game), crashes(&game)), (vec![kind], 0));
    }
}

#[test]
fn a_steep_climb_on_a_closed_throttle_stalls_and_the_nose_drops_until_it_flies_again() {
    let mut game = flying(Flyer::cruising(UP * 120.0, 0.0, MAX_PITCH));
    drive_until(
        &mut game,
        |_| Input::default().holding(Action::Back),
        |game| voyage(game).stunt == Some(Stunt::Stall),
    );
    assert!(game.snapshot().instruments.unwrap().is_stalling);
    let (top, poses) = (body(&game).position.y, film(&mut game, Input::default(), 6));
    assert!(poses.iter().any(|pose| pose.direction(-Vec3::z()).y < -0.7));
    assert!(
        voyage(&game).stunt.is_none() && (top - 70.0..top - 15.0).contains(&body(&game).position.y)
    );
}

#[test]
fn a_race_has_no_figures_and_the_key_that_leaves_it_flies_none() {
    let mut game = resumed(VoyageProgress::default());
    hold(&mut game, Input::default(), 7.0);
    [Action::Map, Action::Right, Action::Right, Action::Skip]
        .into_iter()
        .for_each(|key| press(&mut game, key));
    hold(&mut game, Input::default().pressing(Action::Climb), 4.0);
    assert!(voyage(&game).race.is_some() && voyage(&game).stunt.is_none());
    game.tick(&Input::default().pressing(Action::Reset).pressing(Action::Dive));
    hold(&mut game, Input::default().holding(Action::Dive), 0.2);
    assert!(voyage(&game).race.is_none() && voyage(&game).stunt.is_none());
}

#[test]
fn the_assist_lets_a_figure_finish_and_then_lands() {
    let (mut game, mut assist) =
        (flying(Flyer::cruising(UP * 90.0, 0.0, 0.0)), FlightAssist::default());
    press(&mut game, Action::Climb);
    drive_until(
        &mut game,
        |game| assist.apply(Input::default(), game),
        |game| voyage(game).is_on_foot(),
    );
    assert_eq!((learnt(&game), crashes(&game)), (vec![MoveKind::Loop], 0));
}

#[test]
fn the_sea_is_joined_at_its_edges_and_the_air_thins_out_with_no_cut() {
    let mut game = flying(Flyer::cruising(vec3(1400.0, 50.0, 0.0), -FRAC_PI_2, 0.0));
    film(&mut game, Input::default(), 5);
    assert!(game.snapshot().weather.mist > 0.7);
    film(&mut game, Input::default(), 5);
    assert!((body(&game).position.x - (1400.0 + 270.0 - SEA_WIDTH)).abs() < 1.0);
    let mut game = flying(Flyer::cruising(UP * 600.0, 0.0, 0.4));
    assert!(
        film(&mut game, Input::default(), 20).iter().all(|pose| pose.position.y < CEILING + 10.0)
    );
}

#[test]
fn water_takes_a_landing_only_with_the_floats_and_the_aeroplane_stays_there() {
    for has_floats in [false, true] {
        let mut game = flying(Flyer::cruising(vec3(200.0, 8.0, 100.0), 0.0, -0.03));
        game.voyage_mut().unwrap().progress.gifts =
            Vec::from_iter(has_floats.then_some(Gift::Floats)).into();
        hold(&mut game, Input::default().holding(Action::Back), 9.0);
        assert_eq!(
            (learnt(&game) == [MoveKind::WaterLanding], crashes(&game) == 0),
            (has_floats, has_floats)
        );
        if has_floats {
            press(&mut game, Action::Start);
            let (moored, mut again) = (body(&game), resumed(voyage(&game).progress.clone()));
            assert!(
                (body(&again).position - moored.position).norm() < 0.1
                    && voyage(&again).can_board()
            );
            press(&mut again, Action::Start);
            hold(&mut again, Input::default().holding(Action::Forward), 6.0);
            assert!(matches!(voyage(&again).activity, Activity::Flying(_)) && crashes(&again) == 0);
        }
    }
}

#[test]
fn flat_ground_away_from_a_strip_takes_a_landing_and_the_aeroplane_taxis_there() {
    let reef = &far_sea().isles[4];
    let lands = |offset: Vec2, yaw: f32| {
        let place = reef.centre + offset;
        let start = Flyer {
            throttle: 0.0,
            velocity: heading(yaw, 0.0) * 18.0,
            ..Flyer::cruising(lift(place, reef.heights.at(place) + 2.5), yaw, 0.0)
        };
        let mut game = flying(start);
        hold(&mut game, Input::default(), 5.0);
        let off_strip = count(&game, |event| matches!(event, Event::Landed { strip: false, .. }));
        (off_strip == 1 && crashes(&game) == 0).then_some(game)
    };
    let mut game = (0..12)
        .find_map(|step| lands(vec2(-56.0 + 4.0 * step as f32, 86.0 + step as f32), -1.9))
        .unwrap();
    assert!(voyage(&game).progress.landed.is_empty());
    let landed =
        game.queue.events.iter().find(|(_, event)| matches!(event, Event::Landed { .. })).unwrap();
    assert_eq!(serde_json::to_value(&landed.1).unwrap()["strip"], false);
    let before = body(&game);
    hold(&mut game, Input::default().holding(Action::Left), 3.4);
    hold(&mut game, Input::default().holding(Action::Forward), 1.3);
    hold(&mut game, Input::default().holding(Action::Back), 1.0);
    assert!((body(&game).position - before.position).dot(&before.direction(Vec3::z())) > 2.0);
    press(&mut game, Action::Start);
    assert!(voyage(&game).is_on_foot() && voyage(&game).can_board());
}

#[test]
fn the_crown_of_a_tree_and_the_roof_of_a_cottage_are_solid() {
    for (model, height) in
        [(Structure::Crown, 6.0), (Structure::Conifer, 5.0), (Structure::Cottage, 5.0)]
    {
        let pose = far_sea().fixtures().find(|fixture| fixture.model == model.into()).unwrap().pose;
        let mut game = flying(Flyer::cruising(pose.point(UP * height) + Vec3::z() * 4.0, 0.0, 0.0));
        hold(&mut game, Input::default(), 0.15);
        assert_eq!(crashes(&game), 1, "{model:?}");
    }
}

#[test]
fn a_pilot_with_the_kite_jumps_out_and_finds_the_aeroplane_on_the_nearest_apron() {
    let dunes = &far_sea().isles[1];
    for has_kite in [false, true] {
        let mut game = flying(Flyer::cruising(lift(dunes.strip.apron, 90.0), 0.0, 0.0));
        game.voyage_mut().unwrap().progress.gifts =
            Vec::from_iter(has_kite.then_some(Gift::Kite)).into();
        press(&mut game, Action::Start);
        hold(&mut game, Input::default(), 2.0);
        assert_eq!(voyage(&game).hiker.gait == crate::game::voyage::hiker::Gait::Gliding, has_kite);
        if has_kite {
            press(&mut game, Action::SwitchTravel);
            let from_apron = game.snapshot().aircraft.body().position.xz() - dunes.strip.apron;
            assert!(voyage(&game).can_board() && from_apron.norm() < 10.0);
        }
    }
}
