//! Walking somewhere with W and the mouse.

use super::route;
use crate::game::common::input::{Action, Input};
use crate::game::common::time::{TICK_SECONDS, TICKS_PER_SECOND};
use crate::game::on_foot::colliders::Circle;
use crate::game::state::Game;
use crate::geometry::math::{Vec2, Vec3, lift, vec2, wrap_angle, yaw_and_pitch};

/// rad/s: about as fast as a calm hand.
const TURN_RATE: f32 = 4.5;
/// The walker heads for the first place on the route that is at least this far off.
const LOOK_AHEAD: f32 = 0.9;
/// Radians off course, past which it stops to turn.
const WALKING_CONE: f32 = 0.7;
/// Less than this in a second means that something is in the way.
const STUCK_DISTANCE: f32 = 0.3;

#[derive(Debug, Default)]
pub(crate) struct Navigator {
    goal: Option<Vec2>,
    /// What is left of the route, last place first.
    route: Vec<Vec2>,
    ticks: u32,
    a_second_ago: Vec2,
}

impl Navigator {
    /// This tick's input on the way to `goal`, or `None` once within `near` of it.
    pub fn walk(
        &mut self,
        game: &Game,
        goal: Vec2,
        near: f32,
        avoided: &[Circle],
    ) -> Option<Input> {
        let place = game.walker.feet.xz();
        if (goal - place).norm() <= near {
            self.goal = None;
            return None;
        }
        self.ticks += 1;
        let mut stuck = false;
        if self.ticks.is_multiple_of(TICKS_PER_SECOND) {
            stuck = (place - self.a_second_ago).norm() < STUCK_DISTANCE;
            self.a_second_ago = place;
        }
        let astray = self.route.last().is_some_and(|next| (next - place).norm() > 3.0);
        if stuck || astray || self.goal != Some(goal) {
            self.route = route::plan(game, goal, near.max(0.5), avoided);
            self.route.reverse();
            (self.goal, self.ticks, self.a_second_ago) = (Some(goal), 0, place);
        }
        while self.route.pop_if(|next| (*next - place).norm() < LOOK_AHEAD).is_some() {}
        let input = head_for(game, self.route.last().copied().unwrap_or(goal));
        Some(if stuck { input.pressing(Action::Jump) } else { input })
    }
}

/// Turns toward `place`, and walks if that is roughly ahead.
pub(crate) fn head_for(game: &Game, place: Vec2) -> Input {
    let offset = place - game.walker.feet.xz();
    let (input, off_course) = look_along(game, lift(offset, -0.08 * offset.norm()));
    if off_course < WALKING_CONE { input.holding(Action::Forward) } else { input }
}

/// Turns toward `direction`. Also returns how far off the view still is, in radians.
pub(crate) fn look_along(game: &Game, direction: Vec3) -> (Input, f32) {
    /// The share of the gap closed in a tick, which rounds the turn off.
    const EAGERNESS: f32 = 0.08;
    let (yaw, pitch) = yaw_and_pitch(direction);
    let gap = vec2(wrap_angle(yaw - game.walker.yaw()), pitch - game.walker.camera().pitch);
    let look = (gap * EAGERNESS).cap_magnitude(TURN_RATE * TICK_SECONDS);
    (Input { look, ..Input::default() }, gap.norm())
}
