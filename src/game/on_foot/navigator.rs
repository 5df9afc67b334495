//! The autopilot's path following: it walks somewhere with W and the mouse.

use super::colliders::Colliders;
use super::pushables::Pushables;
use super::route::find_path;
use super::walker::Walker;
use crate::game::common::camera::Camera;
use crate::game::common::event::EventQueue;
use crate::game::common::input::{Action, Input};
use crate::game::common::time::{TICK_SECONDS, TICKS_PER_SECOND};
use crate::game::world::site::Site;
use crate::geometry::bounds::Circle;
use crate::geometry::math::{Vec2, Vec3, lift, vec2, wrap_angle, yaw_and_pitch};

/// The fastest turn in rad/s, which is about that of a calm hand on the mouse.
const TURN_RATE: f32 = 4.5;
/// The walker heads for the first place on the route that is at least this far off.
const LOOK_AHEAD: f32 = 0.9;
/// The walker stops to turn when it is more than this many radians off course.
const WALKING_CONE: f32 = 0.7;
/// Moving less than this far in a second means that something is in the way.
const STUCK_DISTANCE: f32 = 0.3;

/// What a [`Navigator`] remembers between ticks.
#[derive(Debug, Default)]
pub(crate) struct Route {
    goal: Option<Vec2>,
    /// What is left of the route, last place first.
    waypoints: Vec<Vec2>,
    ticks: u32,
    a_second_ago: Vec2,
}

/// What the autopilot sees of one tick on foot.
pub(crate) struct Navigator<'a> {
    pub walker: &'a Walker,
    pub colliders: Colliders<'a>,
    pub pushables: &'a Pushables,
    pub queue: &'a EventQueue,
    pub route: &'a mut Route,
}

impl Navigator<'_> {
    /// Walks to a riddle's viewpoint, and presses `action` there.
    pub fn press_at(&mut self, site: &Site, action: Action) -> Input {
        self.walk(site.viewpoint(), 1.0, &[]).unwrap_or(Input::default().pressing(action))
    }

    /// Returns this tick's input on the way to `goal`, or `None` once within `near` of it.
    pub fn walk(&mut self, goal: Vec2, near: f32, avoided: &[Circle]) -> Option<Input> {
        let (place, route) = (self.walker.feet.xz(), &mut *self.route);
        if (goal - place).norm() <= near {
            route.goal = None;
            return None;
        }
        route.ticks += 1;
        let mut stuck = false;
        if route.ticks.is_multiple_of(TICKS_PER_SECOND) {
            stuck = (place - route.a_second_ago).norm() < STUCK_DISTANCE;
            route.a_second_ago = place;
        }
        let astray = route.waypoints.last().is_some_and(|next| (next - place).norm() > 3.0);
        if stuck || astray || route.goal != Some(goal) {
            route.waypoints =
                find_path(&self.colliders, self.pushables, place, goal, near.max(0.5), avoided);
            route.waypoints.reverse();
            (route.goal, route.ticks, route.a_second_ago) = (Some(goal), 0, place);
        }
        while route.waypoints.pop_if(|next| (*next - place).norm() < LOOK_AHEAD).is_some() {}
        let input = head_for(self.walker, route.waypoints.last().copied().unwrap_or(goal));
        Some(if stuck { input.pressing(Action::Jump) } else { input })
    }
}

/// Presses a key about as often as a finger would.
pub(crate) fn now_and_then(queue: &EventQueue, action: Action) -> Input {
    if queue.every(70) { Input::default().pressing(action) } else { Input::default() }
}

/// Turns toward `place`, and walks if that is roughly ahead.
pub(crate) fn head_for(walker: &Walker, place: Vec2) -> Input {
    head_from(&Camera { position: walker.feet, ..walker.camera() }, place)
}

/// Does what [`head_for`] does, for anyone on foot who has the position and the direction of `aim`.
pub(crate) fn head_from(aim: &Camera, place: Vec2) -> Input {
    let offset = place - aim.position.xz();
    let (input, off_course) = turn_along(aim, lift(offset, -0.08 * offset.norm()));
    if off_course < WALKING_CONE { input.holding(Action::Forward) } else { input }
}

/// Turns toward `direction`. Also returns how far off the view still is, in radians.
pub(crate) fn look_along(walker: &Walker, direction: Vec3) -> (Input, f32) {
    turn_along(&walker.camera(), direction)
}

/// Does what [`look_along`] does, for anyone on foot who has the direction of `aim`.
pub(crate) fn turn_along(aim: &Camera, direction: Vec3) -> (Input, f32) {
    /// The share of the gap closed in a tick, which rounds the turn off.
    const EAGERNESS: f32 = 0.08;
    let (yaw, pitch) = yaw_and_pitch(direction);
    let gap = vec2(wrap_angle(yaw - aim.yaw), pitch - aim.pitch);
    let look = (gap * EAGERNESS).cap_magnitude(TURN_RATE * TICK_SECONDS);
    (Input { look, ..Input::default() }, gap.norm())
}
