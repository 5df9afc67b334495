//! Flies to each island of the far sea in turn, lands, and walks up its path from boards to riddles and on to the lamp.

use super::things::{self, Way};
use super::{fly_to_ring, steer};
use crate::assets::structures::COURT_RADIUS;
use crate::game::common::camera::Camera;
use crate::game::common::event::EventQueue;
use crate::game::common::input::{Action, Input};
use crate::game::far_sea::strip::Strip;
use crate::game::far_sea::{FarSea, Isle};
use crate::game::flying::flight::Flight;
use crate::game::on_foot::navigator::{head_from, now_and_then};
use crate::game::things::FLOWN_RIDDLE_REACH;
use crate::game::voyage::itinerary::Stop;
use crate::game::voyage::{Activity, Voyage};
use crate::game::world::level::Level;
use crate::geometry::math::{Vec2, Vec3, lerp, lift};

/// A height above all that stands on any island, in metres.
const SAFE_HEIGHT: f32 = 135.0;
/// The distance before a threshold at which the autopilot joins the glide path, in metres.
const JOINING: f32 = 380.0;
/// How far ahead along the glide path the autopilot aims, in metres.
const LOOK_AHEAD: f32 = 55.0;
/// The steepest climb or descent of a cruise, as rise over run.
const STEEPEST: f32 = 0.4;

/// Returns the input that lands on `isle` or, if that is `None`, flies to where the beams meet.
pub(super) fn fly(sea: &FarSea, flight: &Flight, isle: Option<&Isle>) -> Input {
    match isle {
        Some(isle) => land(sea, flight, &isle.strip),
        None => cruise(sea, flight, sea.meeting_of_beams()),
    }
}

pub(super) fn input(voyage: &Voyage, way: &mut Way, queue: &EventQueue) -> Input {
    let progress = &voyage.progress;
    let mut isles = voyage.sea.isles();
    let has_riddle = |isle: &Isle| voyage.other_steps(false).any(|(island, _)| island == isle.name);
    let next = isles.find(|isle| {
        progress.is_dark(isle) || has_riddle(isle) || !progress.landed.contains(isle.name)
    });
    match (&voyage.activity, &voyage.race) {
        _ if voyage.map.is_some() => now_and_then(queue, Action::Skip),
        _ if voyage.is_revealing() => Input::default(),
        (Activity::Flying(flight), Some(race)) => race
            .next_ring()
            .map_or(Input::default(), |ring| fly_to_ring(flight, ring).holding(Action::Forward)),
        _ if voyage.gate_opened_by_air().is_some() => now_and_then(queue, Action::SwitchTravel),
        _ if let Some(input) = things::input(voyage, false, way, queue) => input,
        (Activity::Flying(flight), _) => {
            // A flown riddle is taken once the ways before it are open, and the player has stood before it.
            let gate = next.and_then(|isle| isle.gates.get(progress.gates_open(isle)));
            let step = gate
                .filter(|gate| progress.seen.contains(&gate.thing))
                .and_then(|gate| voyage.next_step(&gate.thing));
            step.and_then(|step| things::fly(&step, flight, voyage, queue))
                .unwrap_or_else(|| fly(&voyage.sea, flight, next))
        }
        (Activity::Taxiing(taxi), _) if taxi.is_rolling_out() => Input::default(),
        (Activity::Taxiing(_), _) => Input::default().holding(Action::Forward),
        (Activity::OnFoot, _) if let Some(stop) = voyage.next_stop() => {
            go_to(stop, voyage, way, queue)
                .unwrap_or_else(|| now_and_then(queue, Action::SwitchTravel))
        }
        (Activity::OnFoot, _) => {
            now_and_then(queue, if voyage.can_board() { Action::Start } else { Action::Map })
        }
        _ => Input::default(),
    }
}

/// Flies toward `goal`, first climbing out to sea if land lies in the way.
pub(crate) fn cruise(sea: &FarSea, flight: &Flight, goal: Vec3) -> Input {
    let position = flight.flyer.position;
    let steps = ((goal - position).norm() / 15.0) as u32;
    let mut way = (0..steps).map(|step| lerp(position, goal, step as f32 / steps as f32));
    let is_barred =
        way.any(|point| sea.surface(point.xz()) > 0.0 && point.y < sea.surface(point.xz()) + 55.0);
    let outward = position.xz() - sea.isles[sea.nearest(position.xz())].centre;
    let (direction, height) = match is_barred {
        true if position.y < 45.0 => (flight.flyer.velocity.xz(), SAFE_HEIGHT + 20.0),
        true if position.y < SAFE_HEIGHT => (outward, SAFE_HEIGHT + 20.0),
        true => ((goal - position).xz(), SAFE_HEIGHT + 20.0),
        false => ((goal - position).xz(), goal.y),
    };
    let slope = (height - position.y) / if is_barred { 60.0 } else { direction.norm().max(20.0) };
    let direction = direction.try_normalize(1e-3).unwrap_or(Vec2::x());
    steer(flight, position + lift(direction, slope.clamp(-STEEPEST, STEEPEST)))
        .holding(Action::Forward)
}

pub(crate) fn land(sea: &FarSea, flight: &Flight, strip: &Strip) -> Input {
    let flyer = &flight.flyer;
    let (along, right) = (strip.local(flyer.position.xz()).x, strip.local(flyer.position.xz()).y);
    let is_lined_up = (-JOINING - 90.0..strip.length()).contains(&along)
        && right.abs() < 12.0 + 0.3 * along.abs()
        && flyer.position.y - strip.glide_path(along).y < 8.0 + 0.2 * along.abs()
        && (flyer.velocity.xz().dot(&strip.direction()) > 0.0
            || along < 60.0 - JOINING && right.abs() < 60.0);
    match is_lined_up {
        true if along > -200.0 => {
            steer(flight, strip.glide_path(along + LOOK_AHEAD)).holding(Action::Back)
        }
        true => steer(flight, strip.glide_path(along + LOOK_AHEAD)),
        false => cruise(sea, flight, strip.glide_path(-JOINING)),
    }
}

/// Runs along a line toward its end.
pub(crate) fn follow(aim: &Camera, line: &[Vec3]) -> Input {
    let distance = |index: &usize| ((line[*index] - aim.position).norm() * 100.0) as u32;
    let nearest = (0..line.len()).min_by_key(distance).unwrap_or_default();
    head_from(aim, line[(nearest + 2).min(line.len() - 1)].xz()).holding(Action::Run)
}

/// Returns the input that makes for `stop` and does what is to be done there, or `None` if there is no way to it.
fn go_to(stop: Stop, voyage: &Voyage, way: &mut Way, queue: &EventQueue) -> Option<Input> {
    let (aim, press) = (&voyage.aim(), Some(now_and_then(queue, Action::Start)));
    match stop {
        Stop::Board(_, lectern)
            if voyage.lectern_at_hand().is_some_and(|(_, own)| std::ptr::eq(own, lectern)) =>
        {
            press
        }
        Stop::Board(court, lectern)
            if (court.centre - aim.position).norm() < COURT_RADIUS - 2.0 =>
        {
            Some(head_from(aim, lerp(court.centre, lectern.pose.position, 0.85).xz()))
        }
        Stop::Board(court, _) => way.toward(court.centre, voyage, queue),
        Stop::Riddle(name) => match voyage.next_step(name)? {
            step if step.is_flown() && !voyage.progress.seen.contains(name) => {
                let site = voyage.sea.place_of(name)?;
                let line = voyage.isle().legs.concat();
                let before = line.into_iter().find(|point| {
                    (point - site).norm() < FLOWN_RIDDLE_REACH - 4.0
                        && !voyage.isle().is_in_court(*point)
                });
                way.toward(before.unwrap_or(site), voyage, queue)
            }
            step => way.take(step, voyage, queue),
        },
        Stop::Lamp if voyage.lamp_at_hand().is_some() => press,
        Stop::Lamp => {
            let (tower, pose) = voyage.isle().tower?;
            let line: Vec<Vec3> =
                tower.way_up().into_iter().map(|point| pose.point(point)).collect();
            if line.iter().all(|point| (point - aim.position).norm() > 2.0) {
                return way.toward(line[0], voyage, queue);
            }
            let mut input = follow(aim, &line);
            input.held.set(Action::Run, false);
            Some(input)
        }
    }
}
