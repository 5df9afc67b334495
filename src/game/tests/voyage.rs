//! The voyage as a whole, and in the air.

use super::*;
use crate::game::autopilot::steer;
use crate::game::autopilot::voyage::land;
use crate::game::common::event::{LandingGrade, Medal};
use crate::game::flying::flight::Flight;
use crate::game::voyage::progress::{VoyageProgress, Whereabouts};
use crate::game::voyage::{Activity, Voyage};
use crate::geometry::math::{Vec3, heading, lift, on_circle};
use crate::physics::flight::Flyer;

pub(super) fn voyage(game: &Game) -> &Voyage {
    game.voyage().unwrap()
}

pub(super) fn resumed(progress: VoyageProgress) -> Game {
    let mut game = Game::new(levels(), Mode::Voyage, 1);
    game.resume_voyage(progress, 20_270_101);
    game
}

pub(super) fn flying(flyer: Flyer) -> Game {
    let mut game = resumed(VoyageProgress::default());
    game.voyage_mut().unwrap().activity = Activity::Flying(Flight::new(flyer));
    game
}

/// Has at least the first `lights` lighthouses burn.
pub(super) fn light(game: &mut Game, lights: usize) {
    let isles = far_sea().isles.iter().skip(1).take(lights).map(|isle| isle.name.to_owned());
    game.voyage_mut().unwrap().progress.lit.extend(isles);
}

fn names(game: &Game, pick: impl Fn(&Event) -> Option<&String>) -> Vec<&str> {
    game.queue.events.iter().filter_map(|(_, event)| pick(event)).map(String::as_str).collect()
}

#[test]
fn the_autopilot_lands_everywhere_lights_all_four_and_flies_home_without_a_crash() {
    let (mut game, mut hours) = (Game::new(levels(), Mode::Voyage, 1), vec![]);
    let mut autopilot = Autopilot::new(0);
    let play = |game: &Game| {
        hours.extend(voyage(game).is_on_foot().then_some(game.hour));
        autopilot.input(game)
    };
    drive_until(&mut game, play, Game::has_won);
    let landed =
        names(
            &game,
            |event| if let Event::Landed { island, .. } = event { Some(island) } else { None },
        );
    let lit =
        names(
            &game,
            |event| if let Event::LighthouseLit { island } = event { Some(island) } else { None },
        );

    assert_eq!(lit, ["dunes", "terraces", "ember", "reef"]);
    assert_eq!(landed, [vec!["harbour"], lit].concat());
    assert_eq!(count(&game, |event| matches!(event, Event::BoardSolved { .. })), 24);
    assert_eq!(count(&game, |event| matches!(event, Event::LandRiddleSolved { .. })), 12);
    assert_eq!(count(&game, |event| matches!(event, Event::CourtOpened { .. })), 8);
    assert_eq!(count(&game, |event| matches!(event, Event::VoyageFinished { .. })), 1);
    assert_eq!(count(&game, |event| *event == Event::Recovered), 0);
    assert!(hours.is_sorted() && hours[0] < 9.0 && hours[hours.len() - 1] > 21.0);
    // The sea stays open after the ending.
    let landing = |game: &Game| match &voyage(game).activity {
        Activity::Flying(flight) => land(far_sea(), flight, &far_sea().isles[1].strip),
        _ => Input::default(),
    };
    drive_until(&mut game, landing, |game| voyage(game).is_on_foot());
}

/// Flies in with only `keys` held, from the given metres before, right of and above a strip's threshold. Returns the
/// event that ends the flight.
fn hands_off(index: usize, [before, right, above]: [f32; 3], pitch: f32, keys: Input) -> Event {
    let strip = far_sea().isles[index].strip;
    let mut game = flying(Flyer::cruising(
        lift(strip.place(-before, right), strip.level + above),
        strip.yaw(),
        pitch,
    ));
    let has_ended = |event: &Event| matches!(event, Event::Landed { .. } | Event::Recovered);
    drive_until(&mut game, |_| keys, |game| count(game, has_ended) > 0);
    game.queue.events.pop().unwrap().1
}

#[test]
fn a_landing_is_forgiving_and_graded() {
    let (idle, slowing) = (Input::default(), Input::default().holding(Action::Back));
    for index in 0..far_sea().isles.len() {
        let grade = |start, pitch, keys| match hands_off(index, start, pitch, keys) {
            Event::Landed { grade, .. } => Some(grade),
            _ => None,
        };
        assert_eq!(
            grade([80.0, 0.0, 12.0], -0.03, slowing),
            Some(LandingGrade::Perfect),
            "{index}"
        );
        // Level and at cruising speed, the aeroplane settles by itself.
        assert_eq!(grade([30.0, 0.0, 8.0], 0.0, idle), Some(LandingGrade::Good), "{index}");
        assert_eq!(grade([5.0, 6.0, 12.0], -0.24, idle), Some(LandingGrade::Rough), "{index}");
        assert_eq!(grade([5.0, 0.0, 15.0], -0.36, idle), None, "{index}");
        assert_eq!(grade([0.0, 0.0, 50.0], -0.78, idle), None, "{index}");
    }
}

#[test]
fn after_any_crash_the_aeroplane_is_in_clear_air_near_by() {
    let mut crashes = 0;
    for (isle, bearing) in
        far_sea().isles().flat_map(|isle| (0..16).map(move |bearing| (isle, bearing as f32)))
    {
        let start = lift(isle.centre, 8.0 + 2.0 * bearing) - heading(bearing * 0.4, 0.0) * 260.0;
        let mut game = flying(Flyer::cruising(start, bearing * 0.4, -0.06));
        drive_until(
            &mut game,
            |_| Input::default(),
            |game| !matches!(voyage(game).activity, Activity::Flying(_)),
        );
        if matches!(voyage(&game).activity, Activity::Crashed(_)) {
            let crashed_at = game.snapshot().aircraft.body().position;
            hold(&mut game, Input::default(), 1.2);
            assert!((game.snapshot().aircraft.body().position - crashed_at).norm() < 400.0);
            hold(&mut game, Input::default(), 4.0);
            assert_eq!(
                count(&game, |event| *event == Event::Recovered),
                1,
                "{} from {bearing}",
                isle.name
            );
            crashes += 1;
        }
    }
    assert!(crashes > 60);
}

#[test]
fn each_landmark_of_the_air_can_be_flown_through_unharmed() {
    for (isle, landmark) in far_sea().landmarks().filter(|(_, landmark)| landmark.height.is_some())
    {
        let point = isle.point_of(landmark);
        let is_clear = |bearing: &u32| {
            let yaw = *bearing as f32 * std::f32::consts::TAU / 32.0;
            let mut game = flying(Flyer::cruising(point - heading(yaw, 0.0) * 70.0, yaw, 0.0));
            light(&mut game, landmark.after);
            hold(&mut game, Input::default(), 4.0);
            voyage(&game).progress.landmarks.contains(&landmark.name)
                && count(&game, |event| *event == Event::Recovered) == 0
        };
        assert!((0..32).filter(is_clear).count() >= 3, "{}", landmark.name);
    }
}

#[test]
fn each_course_can_be_flown_clean_for_gold_and_leaves_a_ghost() {
    let mut faults = Vec::new();
    for course in &far_sea().courses {
        let mut game = Game::new(levels(), Mode::Voyage, 1);
        game.voyage_mut().unwrap().race_only(course.clone());
        autopilot_until(&mut game, |game| {
            game.has_won() || count(game, |event| *event == Event::Recovered) > 0
        });
        if !matches!(
            game.queue.events.last(),
            Some((_, Event::TrialFinished { medal: Some(Medal::Gold), .. }))
        ) {
            let position =
                game.snapshot().aircraft.body().position - lift(voyage(&game).isle().centre, 0.0);
            faults.push(format!(
                "{}: {:?} at {position:.0?}",
                course.id,
                &game.queue.events[game.queue.events.len() - 2..]
            ));
            continue;
        }
        press(&mut game, Action::Start);
        hold(&mut game, Input::default(), 3.5);
        let snapshot = game.snapshot();
        assert!(
            snapshot.clock.unwrap().best.is_some()
                && (snapshot.ghost.unwrap().position - snapshot.aircraft.body().position).norm()
                    < 5.0
        );
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn the_map_goes_only_to_strips_that_have_been_landed_on() {
    let whereabouts = Some(Whereabouts::InTheAir {
        position: lift(far_sea().isles[0].centre + on_circle(0.0), 150.0),
        yaw: 0.0,
    });
    let mut game = resumed(VoyageProgress {
        landed: ["terraces".to_owned()].into(),
        whereabouts,
        ..Default::default()
    });
    let position = game.snapshot().aircraft.body().position;
    [Action::Map, Action::Back, Action::Skip].into_iter().for_each(|key| press(&mut game, key));
    hold(&mut game, Input::default(), 1.0);
    assert!(voyage(&game).map.is_some() && game.snapshot().aircraft.body().position == position);
    [Action::Back, Action::Skip].into_iter().for_each(|key| press(&mut game, key));
    assert!(voyage(&game).map.is_none() && voyage(&game).is_on_foot() && voyage(&game).can_board());
    assert_eq!(voyage(&game).isle().name, "terraces");
}

#[test]
fn the_way_home_is_shut_until_all_four_burn() {
    for (lit, finishes) in [(3, 0), (4, 1)] {
        let lit = far_sea().isles[1..=lit].iter().map(|isle| isle.name.to_owned()).collect();
        let whereabouts = Some(Whereabouts::InTheAir {
            position: far_sea().meeting_of_beams() + Vec3::z() * 150.0,
            yaw: 0.0,
        });
        let mut game = resumed(VoyageProgress { lit, whereabouts, ..Default::default() });
        let toward = |game: &Game| {
            voyage(game)
                .flight()
                .map(|flight| steer(flight, far_sea().meeting_of_beams()))
                .unwrap_or_default()
        };
        drive_until(&mut game, toward, |game| game.queue.seconds > 8.0);
        assert_eq!(count(&game, |event| matches!(event, Event::VoyageFinished { .. })), finishes);
    }
}

#[test]
fn the_well_of_the_story_leads_on_only_once_it_has_come_round() {
    let (mut game, mut deepest) = (Game::new(levels(), Mode::Story, 1), [None, None]);
    let mut autopilot = Autopilot::new(0);
    let play = |game: &Game| {
        let so_far: &mut Option<f32> = &mut deepest[game.at_home().rounds as usize];
        *so_far = game.at_home().depth_in_well().map(|depth| depth.max(so_far.unwrap_or(0.0)));
        autopilot.input(game)
    };
    drive_until(&mut game, play, |game| game.at_home().depth_in_well() == Some(1.0));
    assert!(deepest[0].is_none() && game.at_home().rounds == 1);
}
