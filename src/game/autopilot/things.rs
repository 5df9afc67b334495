//! Takes the steps that the placed things of the far sea give, on foot and by air.

use std::sync::Arc;

use super::voyage::{cruise, follow};
use super::{fly_to_ring, steer};
use crate::game::common::event::EventQueue;
use crate::game::common::input::{Action, Input};
use crate::game::far_sea::reach::route;
use crate::game::flying::flight::Flight;
use crate::game::on_foot::navigator::{head_from, now_and_then};
use crate::game::things::Step;
use crate::game::voyage::things::HANDLE_REACH;
use crate::game::voyage::{Activity, Voyage};
use crate::geometry::math::{Vec2, Vec3, lerp, lift, on_circle};

/// Within this many metres of a point in the air, the aeroplane makes straight for it.
const FINAL_APPROACH: f32 = 220.0;
/// The number of ticks after which the way is planned again, since the land may have changed.
const PLANNING_TICKS: u64 = 600;
const DODGING_TICKS: u32 = 50;
/// A place counts as reached within this many metres.
const ARRIVED: f32 = 0.45;
/// The radius of a circle that the aeroplane flies, in metres.
const CIRCLE_RADIUS: f32 = 34.0;

/// The way on foot that the autopilot is following.
#[derive(Default)]
pub(super) struct Way {
    /// The goal of the way, and the line to it, which is `None` if there is no way there.
    planned: Option<(Vec3, Option<Vec<Vec3>>)>,
    /// The ticks that are left of a step to the side, round something that the way did not know of.
    dodging: u32,
    /// The tour that is being walked, and the index of its next place.
    tour: Option<(Arc<[Vec2]>, usize)>,
}

impl Way {
    /// Returns the input that walks to `goal`, or `None` if it cannot be walked to.
    pub fn toward(&mut self, goal: Vec3, voyage: &Voyage, queue: &EventQueue) -> Option<Input> {
        let (aim, is_blocked) = (&voyage.aim(), voyage.hiker.is_baffled());
        self.dodging = if is_blocked { DODGING_TICKS } else { self.dodging.saturating_sub(1) };
        if self.dodging > 0 {
            return Some(Input::default().holding(Action::Left));
        }
        if (goal - aim.position).xz().norm() < HANDLE_REACH {
            return Some(head_from(aim, goal.xz()));
        }
        let is_astray =
            |line: &Vec<Vec3>| line.iter().all(|point| (point - aim.position).norm() > 6.0);
        self.planned.take_if(|(planned, line)| {
            *planned != goal
                || queue.every(PLANNING_TICKS)
                || queue.every(60) && line.as_ref().is_none_or(is_astray)
        });
        // The goal may be the middle of something solid, so the last few metres are walked straight.
        let line = || route(voyage.isle(), aim.position.xz(), goal.xz(), HANDLE_REACH + 0.7);
        let plan = || (goal, line().map(|line| [line, vec![goal]].concat()));
        let mut input = follow(aim, self.planned.get_or_insert_with(plan).1.as_ref()?);
        // A run downhill would become a slide, which overshoots the way.
        let hiker = &voyage.hiker;
        let fall = -voyage.isle().heights.gradient(hiker.feet.xz()).dot(&hiker.facing());
        input.held.set(Action::Run, fall < 0.1 && (goal - hiker.feet).norm() > 8.0);
        Some(input)
    }

    fn walk_tour(
        &mut self,
        places: Arc<[Vec2]>,
        voyage: &Voyage,
        queue: &EventQueue,
    ) -> Option<Input> {
        self.tour.take_if(|(own, next)| !Arc::ptr_eq(own, &places) || *next == places.len());
        let next = &mut self.tour.get_or_insert((places.clone(), 0)).1;
        let (place, is_first, feet) = (*places.get(*next)?, *next == 0, voyage.hiker.feet);
        *next += usize::from((place - feet.xz()).norm() < 2.0 * ARRIVED);
        if is_first {
            self.toward(lift(place, 0.0), voyage, queue)
        } else {
            Some(head_from(&voyage.aim(), place))
        }
    }

    /// Returns the input that takes `step`, or `None` if that cannot be done from where the player is.
    pub fn take(&mut self, step: Step, voyage: &Voyage, queue: &EventQueue) -> Option<Input> {
        let (aim, is_at) =
            (&voyage.aim(), |point: Vec3| (point - voyage.hiker.feet).xz().norm() < ARRIVED);
        match (&voyage.activity, step) {
            (Activity::Flying(flight), step) => fly(&step, flight, voyage, queue),
            (Activity::OnFoot, _) if voyage.isle().is_changing() => Some(Input::default()),
            (Activity::OnFoot, Step::Use(handle))
                if voyage
                    .handle_at_hand()
                    .is_some_and(|own| (own.position - handle).norm() < 2.7) =>
            {
                Some(now_and_then(queue, Action::Start))
            }
            (Activity::OnFoot, Step::GoTo(point)) if is_at(point) => Some(Input::default()),
            // A handle may stand where no plain walk leads, as on a stack, and is then walked straight up to.
            (Activity::OnFoot, Step::Use(point) | Step::GoTo(point)) => self
                .toward(point, voyage, queue)
                .or(((point - aim.position).norm() < 25.0).then(|| head_from(aim, point.xz()))),
            (Activity::OnFoot, Step::Walk(point)) => Some(head_from(aim, point.xz())),
            (Activity::OnFoot, Step::Tour(places)) => self.walk_tour(places, voyage, queue),
            (Activity::OnFoot, _) if voyage.can_board() => Some(now_and_then(queue, Action::Start)),
            (Activity::OnFoot, _) => Some(now_and_then(queue, Action::SwitchTravel)),
            _ => None,
        }
    }
}

fn fly_along([from, to]: [Vec3; 2], flight: &Flight, voyage: &Voyage) -> Input {
    let (flyer, line) = (&flight.flyer, to - from);
    let share = (flyer.position - from).dot(&line) / line.norm_squared();
    let off_line = (lerp(from, to, share) - flyer.position).norm();
    let is_lined_up = (-0.3..1.0).contains(&share)
        && off_line < lerp(70.0, 10.0, share.max(0.0))
        && (flyer.velocity.dot(&line) > 0.0 || share < 0.2);
    match is_lined_up {
        true => fly_to_ring(flight, lerp(from, to, share.max(0.0) + 60.0 / line.norm()))
            .holding(Action::Forward),
        // Past the end, the aeroplane climbs clear before it turns back.
        false if (flyer.position - to).norm() < 50.0 => {
            steer(flight, flyer.position + lift(flyer.velocity.xz(), 14.0)).holding(Action::Forward)
        }
        false => cruise(&voyage.sea, flight, from),
    }
}

fn circle(centre: Vec3, flight: &Flight, voyage: &Voyage) -> Input {
    let offset = flight.flyer.position - centre;
    if offset.xz().norm() > 3.0 * CIRCLE_RADIUS || offset.y < -12.0 {
        return cruise(&voyage.sea, flight, centre);
    }
    let ahead = on_circle(offset.z.atan2(offset.x) + 1.1) * CIRCLE_RADIUS;
    steer(flight, centre + lift(ahead, 0.0))
}

/// Returns the input that flies `step`, or `None` if that is to be taken on foot.
pub(super) fn fly(
    step: &Step,
    flight: &Flight,
    voyage: &Voyage,
    queue: &EventQueue,
) -> Option<Input> {
    Some(match *step {
        Step::FlyThrough(point) if (point - flight.flyer.position).norm() < FINAL_APPROACH => {
            fly_to_ring(flight, point)
        }
        Step::FlyThrough(point) => cruise(&voyage.sea, flight, point),
        Step::FlyAlong(line) => fly_along(line, flight, voyage),
        Step::Circle(centre, Some(smokes)) if smokes != voyage.trails_smoke && queue.every(20) => {
            circle(centre, flight, voyage).pressing(Action::Fireball)
        }
        Step::Circle(centre, _) => circle(centre, flight, voyage),
        _ => return None,
    })
}

/// Returns the input for a step of a thing that is no gate's riddle, if one can be taken from where the player is.
/// Things that need a gift count only `with_gifts`.
pub(super) fn input(
    voyage: &Voyage,
    with_gifts: bool,
    way: &mut Way,
    queue: &EventQueue,
) -> Option<Input> {
    let is_at_hand = |(island, step): &(&str, Step)| {
        if voyage.is_on_foot() { *island == voyage.isle().name } else { step.is_flown() }
    };
    way.take(voyage.other_steps(with_gifts).find(is_at_hand)?.1, voyage, queue)
}
