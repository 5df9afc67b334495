//! The moves on foot, on the islands themselves. `voyage::hiker` tests each on a level of its own.

use super::voyage::voyage;
use super::voyage_ashore::{ashore, feet};
use super::*;
use crate::assets::structures::Structure;
use crate::game::common::event::MoveKind;
use crate::game::common::gift::Gift;
use crate::game::far_sea::grid::points;
use crate::game::on_foot::navigator::head_from;
use crate::game::on_foot::walker::RUN_SPEED;
use crate::game::voyage::hiker::{Gait, swim};
use crate::game::voyage::progress::{VoyageProgress, Whereabouts};
use crate::game::world::level::Level;
use crate::geometry::math::{UP, lift, vec2, vec3, yaw_and_pitch};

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

pub(super) fn learnt(game: &Game) -> Vec<MoveKind> {
    let kind = |(_, event): &(u64, Event)| {
        if let Event::MoveLearnt { kind } = event { Some(*kind) } else { None }
    };
    game.queue.events.iter().filter_map(kind).collect()
}

#[test]
fn a_swimmer_crosses_to_another_island_and_the_aeroplane_stays_where_it_was() {
    let (harbour, reef) = (&far_sea().isles[0], &far_sea().isles[4]);
    let mut game = ashore(harbour, lift(harbour.strip.threshold, 0.0), 0);
    let parked = *game.snapshot().aircraft.body();
    let toward =
        |game: &Game| head_from(&voyage(game).aim(), reef.strip.threshold).holding(Action::Run);
    drive_until(&mut game, toward, |game| !harbour.covers(feet(game).xz()));
    assert!((feet(&game).y + swim::DRAUGHT).abs() < 0.01);
    assert!((voyage(&game).hiker.velocity.norm() - swim::SPEEDS[1]).abs() < 0.05);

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
                && dunes.connected()[heights.nearest(at)]
                && dunes.cover(at).earth + dunes.cover(at).grass == 0.0
        })
    };
    let top = points().map(|point| heights.place(point)).find(is_long_slope).unwrap();
    for runs in [false, true] {
        let mut game = standing(levels(), lift(top, 0.0), -heights.gradient(top));
        hold(&mut game, if runs { forward().holding(Action::Run) } else { forward() }, 1.6);
        assert_eq!(learnt(&game) == [MoveKind::Slide], runs);
        assert_eq!(voyage(&game).hiker.velocity.norm() > 1.25 * RUN_SPEED, runs, "at {top:?}");
        hold(&mut game, Input::default().holding(Action::Back), 1.5);
        assert_ne!(voyage(&game).hiker.gait, Gait::Sliding);
    }
}

#[test]
fn a_player_who_drops_to_the_bell_s_meadow_stays_there_and_can_ring_it() {
    let terraces = &far_sea().isles[2];
    let bell = terraces.things.iter().find(|thing| thing.name == "fog-bell").unwrap().position;
    let mut game = ashore(terraces, bell + vec3(0.0, 20.0, 8.0), 0);
    hold(&mut game, Input::default(), 12.0);
    assert!((feet(&game) - bell).norm() < 9.0 && game.cuts.count == 0);
    let toward = |game: &Game| head_from(&voyage(game).aim(), bell.xz());
    drive_until(&mut game, toward, |game| (feet(game) - bell).norm() < 2.0);
    assert_eq!(game.snapshot().prompt.keys[0].1, "ring the bell");
}

#[test]
fn a_swimmer_leaves_the_sea_by_the_ladder_at_the_end_of_the_pier() {
    let end = far_sea().isles[0].centre + vec2(8.0, -52.0);
    let mut game = standing(levels(), lift(end - Vec2::y() * 4.0, -1.0), Vec2::y());
    hold(&mut game, forward(), 3.0);
    assert!(
        (feet(&game).y - 1.0).abs() < 0.1 && voyage(&game).hiker.is_grounded(),
        "{:?}",
        feet(&game)
    );
}

#[test]
fn the_whale_carries_a_pilot_who_stands_on_her_back() {
    let whale = far_sea().open_water.finds.iter().find(|find| find.name == "whale").unwrap();
    let mut game = standing(levels(), whale.position(0.0) + UP * 2.0, Vec2::y());
    hold(&mut game, Input::default(), 30.0);
    assert!(
        (feet(&game) - whale.position(30.0)).norm() < 2.5 && feet(&game).y > 1.0,
        "{:?}",
        feet(&game)
    );
    assert_eq!(count(&game, |event| *event == Event::FindReached { find: "whale".into() }), 1);
}

#[test]
fn the_kite_rises_in_warm_air_to_its_top() {
    for thermal in far_sea().isles().flat_map(|isle| &isle.thermals) {
        let mut game =
            standing(levels(), lift(thermal.at, far_sea().surface(thermal.at)), Vec2::y());
        game.voyage_mut().unwrap().progress.gifts.insert(Gift::Kite);
        hold(&mut game, Input::default(), 0.5);
        press(&mut game, Action::Jump);
        hold(&mut game, Input::default().holding(Action::Jump), 0.25);
        press(&mut game, Action::Jump);
        hold(&mut game, Input::default(), 16.0);
        assert!((feet(&game).y - thermal.top).abs() < 3.0, "{thermal:?}: {:?}", feet(&game));
    }
}

#[test]
fn each_gift_opens_a_secret_on_each_other_island() {
    for (isle, gift) in far_sea().isles().flat_map(|isle| Gift::ALL.map(|gift| (isle, gift))) {
        let has_one = isle.secrets.iter().any(|secret| secret.gift == gift);
        assert_eq!(has_one, isle.gift != Some(gift), "{}, {gift:?}", isle.name);
    }
}

#[test]
fn thorns_keep_a_ribbon_until_the_lantern_burns_them_and_they_stay_burnt() {
    let (harbour, name) = (&far_sea().isles[0], "smugglers-hole");
    let secret = harbour.secrets.iter().find(|secret| secret.name == name).unwrap();
    let grotto =
        harbour.fixtures.iter().find(|at| at.model == Structure::Grotto.into()).unwrap().pose;
    let outside = grotto.point(vec3(0.0, 0.0, -8.0));
    let try_to_enter = |progress: VoyageProgress| {
        let mut game = standing(levels(), outside, (secret.ribbon - outside).xz());
        let whereabouts = voyage(&game).progress.whereabouts.clone();
        game = super::voyage::resumed(VoyageProgress { whereabouts, ..progress });
        press(&mut game, Action::Start);
        hold(&mut game, Input::default(), 4.0);
        hold(&mut game, forward(), 2.5);
        voyage(&game).progress.clone()
    };
    assert!(try_to_enter(VoyageProgress::default()).secrets.is_empty());
    let with_lantern =
        try_to_enter(VoyageProgress { gifts: vec![Gift::Lantern].into(), ..Default::default() });
    assert!(with_lantern.secrets.contains(name));
    assert!(
        try_to_enter(VoyageProgress { things: with_lantern.things, ..Default::default() })
            .secrets
            .contains(name)
    );
}

#[test]
fn advice_comes_when_it_is_asked_for_or_long_overdue_and_does_not_nag() {
    let dunes = &far_sea().isles[1];
    let mut game = ashore(dunes, dunes.legs[0][14], 0);
    let is_advising =
        |game: &Game| [game.goal().is_some(), !game.snapshot().prompt.text.is_empty()];
    for (asks, seconds, advises) in [
        (false, 1.0, true),
        (false, 60.0, false),
        (true, 5.0, true),
        (false, 150.0, false),
        (false, 30.0, true),
    ] {
        game.tick(&if asks { Input::default().pressing(Action::Hint) } else { Input::default() });
        hold(&mut game, Input::default(), seconds);
        assert_eq!(is_advising(&game), [advises; 2], "at {} s", game.queue.seconds);
    }
}

#[test]
fn a_trail_of_wisps_is_caught_by_running_along_it_and_then_comes_back() {
    let (number, trail) = far_sea().trails().enumerate().nth(3).unwrap();
    let mut game = standing(levels(), trail.wisps[0], Vec2::y());
    let is_caught =
        |game: &Game, wisp| voyage(game).scene().caught.is_some_and(|own| own.has(number, wisp));
    let mut fastest = 0f32;
    for (index, wisp) in trail.wisps.iter().enumerate() {
        let toward = |game: &Game| head_from(&voyage(game).aim(), wisp.xz()).holding(Action::Run);
        drive_until(&mut game, toward, |game| is_caught(game, index));
        fastest = fastest.max(voyage(&game).hiker.velocity.norm());
    }
    assert!(fastest > 1.2 * RUN_SPEED && voyage(&game).scene().notice.is_some());
    hold(&mut game, Input::default(), 13.0);
    assert!(!is_caught(&game, 0));
}

#[test]
fn gulls_fly_up_from_a_runner_and_settle_again() {
    let roost = far_sea().roosts().next().unwrap().middle;
    let mut game = standing(levels(), roost - Vec3::z() * 9.0, Vec2::y());
    let flushed = |game: &Game| voyage(game).scene().flushed.len();
    assert_eq!(flushed(&game), 0);
    hold(&mut game, forward(), 1.5);
    assert_eq!(flushed(&game), 1);
    hold(&mut game, Input::default(), 14.0);
    assert_eq!(flushed(&game), 0);
}
