//! Solves the placed riddles of the far sea, by the steps that each gives.

use super::fly_to_ring;
use super::voyage::{cruise, follow};
use crate::game::common::event::EventQueue;
use crate::game::common::input::{Action, Input};
use crate::game::far_sea::reach::route;
use crate::game::on_foot::navigator::{head_from, now_and_then};
use crate::game::things::Step;
use crate::game::voyage::things::HANDLE_REACH;
use crate::game::voyage::{Activity, Voyage};
use crate::geometry::math::Vec3;

/// Within this many metres of a point in the air, the aeroplane makes straight for it.
const FINAL_APPROACH: f32 = 220.0;
/// The number of ticks after which the way is planned again, since the land may have changed.
const PLANNING_TICKS: u64 = 120;

/// The way on foot that the autopilot is following.
#[derive(Default)]
pub(super) struct Way {
    /// The goal of the way, and the line to it, which is `None` if there is no way there.
    planned: Option<(Vec3, Option<Vec<Vec3>>)>,
}

impl Way {
    /// Returns the input that walks to `goal`, or `None` if it cannot be walked to.
    pub fn toward(&mut self, goal: Vec3, voyage: &Voyage, queue: &EventQueue) -> Option<Input> {
        let aim = &voyage.aim();
        if (goal - aim.position).xz().norm() < HANDLE_REACH {
            return Some(head_from(aim, goal.xz()));
        }
        self.planned.take_if(|(planned, _)| *planned != goal || queue.every(PLANNING_TICKS));
        let plan =
            || (goal, route(voyage.isle(), aim.position.xz(), goal.xz(), HANDLE_REACH / 2.0));
        let mut input = follow(aim, self.planned.get_or_insert_with(plan).1.as_ref()?);
        // A run downhill would become a slide, which overshoots the way.
        let hiker = &voyage.hiker;
        let fall = -voyage.isle().heights.gradient(hiker.feet.xz()).dot(&hiker.facing());
        input.held.set(Action::Run, fall < 0.1);
        Some(input)
    }
}

/// Returns the input for a step that can be taken from where the player is, if any thing has one. Things that need a
/// gift count only `with_gifts`.
pub(super) fn input(
    voyage: &Voyage,
    with_gifts: bool,
    way: &mut Way,
    queue: &EventQueue,
) -> Option<Input> {
    let mut steps = voyage.next_steps(with_gifts);
    match &voyage.activity {
        Activity::OnFoot if voyage.isle().is_changing() => Some(Input::default()),
        Activity::OnFoot => match steps.find(|(island, _)| *island == voyage.isle().name)?.1 {
            Step::FlyThrough(_) if voyage.can_board() => Some(now_and_then(queue, Action::Start)),
            Step::FlyThrough(_) => Some(now_and_then(queue, Action::SwitchTravel)),
            Step::Use(handle)
                if voyage
                    .handle_at_hand()
                    .is_some_and(|own| (own.position - handle).norm() < HANDLE_REACH) =>
            {
                Some(now_and_then(queue, Action::Start))
            }
            Step::Use(handle) => way.toward(handle, voyage, queue),
        },
        Activity::Flying(flight) => steps.find_map(|(_, step)| match step {
            Step::FlyThrough(point) if (point - flight.flyer.position).norm() < FINAL_APPROACH => {
                Some(fly_to_ring(flight, point))
            }
            Step::FlyThrough(point) => Some(cruise(&voyage.sea, flight, point)),
            Step::Use(_) => None,
        }),
        _ => None,
    }
}
