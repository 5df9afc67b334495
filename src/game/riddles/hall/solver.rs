//! Solving the hall: stand behind a plate, and draw its tumbler onto it with the cursor.

use super::Hall;
use super::picker::CURSOR_GAIN;
use crate::game::common::input::{Action, Input};
use crate::game::common::time::{TICK_SECONDS, TICKS_PER_SECOND};
use crate::game::on_foot::navigator::{Navigator, look_along};
use crate::game::on_foot::walker::Walker;
use crate::game::world::hall::{HALF_WIDTH, PLATES, plate_place};
use crate::geometry::bounds::Circle;
use crate::geometry::math::{Vec2, Vec3, glm, lift, nearest_on_segment, on_circle, vec2};
use crate::physics::room::FIREBALL_RADIUS;
use crate::physics::room::tumbler::Tumbler;

/// The autopilot stands this many metres beyond the place that it drags a tumbler to.
const STAND_OFF: f32 = 2.4;
const DETOUR_RADIUS: f32 = 4.3;
const GOLDEN_ANGLE: f32 = 2.4;
const GRIP_HEIGHT: f32 = 0.45;
/// The fastest mouse movement, in rad/s.
const CURSOR_RATE: f32 = 1.2;
/// After this many ticks, a try is given up for one from another side.
const TIMEOUT_TICKS: u64 = 14 * TICKS_PER_SECOND as u64;

#[derive(Debug, Default)]
pub(super) struct TumblerSolver {
    task: Option<Task>,
    tries: u32,
}

#[derive(Clone, Copy, Debug)]
struct Task {
    tumbler: usize,
    /// Where to bring the tumbler, on the hall's floor.
    goal: Vec2,
    /// Where to stand on the map, or `None` once the walker is there.
    post: Option<Vec2>,
    deadline: u64,
}

impl TumblerSolver {
    pub fn input(&mut self, hall: &Hall, navigator: &mut Navigator) -> Input {
        let waiting = (0..PLATES)
            .map(|turn| (turn + self.tries as usize) % PLATES)
            .find(|tumbler| !hall.is_placed(*tumbler))
            .filter(|_| hall.cage == 0.0);
        let is_inside = hall.space.contains(navigator.walker.feet);
        self.task = self.task.filter(|task| {
            is_inside
                && waiting.is_some()
                && !hall.is_placed(task.tumbler)
                && navigator.queue.tick < task.deadline
        });
        match (self.task, waiting) {
            (Some(task), _) => self.run(task, hall, navigator),
            _ if hall.picker.cursor.is_some() => Input::default().pressing(Action::Cursor),
            _ if !is_inside => {
                navigator.walk(hall.space.on_map(vec2(0.0, 4.5)), 0.8, &[]).unwrap_or_default()
            }
            (None, Some(tumbler)) => {
                self.task = Some(self.plan(tumbler, hall, navigator.queue.tick));
                Input::default()
            }
            (None, None) => break_cage(hall, navigator),
        }
    }

    fn plan(&mut self, tumbler: usize, hall: &Hall, tick: u64) -> Task {
        self.tries += 1;
        let variety = self.tries as f32 * GOLDEN_ANGLE;
        let (place, plate) = (hall.room.tumblers[tumbler].place, plate_place(hall.plates[tumbler]));
        let in_the_way = |other: &Tumbler| {
            other.place != place
                && (nearest_on_segment(place, plate, other.place) - other.place).norm() < 0.8
        };
        // If another tumbler is in the way, two tries in three make a detour.
        let detour = hall.room.tumblers.iter().any(in_the_way) && !self.tries.is_multiple_of(3);
        let goal = if detour { on_circle(variety) * DETOUR_RADIUS } else { plate };
        let behind = (goal - place).try_normalize(1e-3).unwrap_or(Vec2::x());
        let post = (goal + glm::rotate_vec2(&behind, 0.6 * variety.sin()) * STAND_OFF)
            .map(|axis| axis.clamp(-5.8, 5.8));
        Task { tumbler, goal, post: Some(hall.space.on_map(post)), deadline: tick + TIMEOUT_TICKS }
    }

    fn run(&mut self, task: Task, hall: &Hall, navigator: &mut Navigator) -> Input {
        let place = hall.room.tumblers[task.tumbler].place;
        if let Some(post) = task.post {
            let circle = |tumbler: &Tumbler| Circle {
                centre: hall.space.on_map(tumbler.place),
                radius: 0.6,
            };
            let avoided: Vec<Circle> = hall.room.tumblers.iter().map(circle).collect();
            return navigator.walk(post, 0.5, &avoided).unwrap_or_else(|| {
                self.task = Some(Task { post: None, ..task });
                Input::default()
            });
        }
        let [tumbler, target] =
            [place, task.goal].map(|at| hall.space.pose.point(lift(at, GRIP_HEIGHT)));
        let Some(cursor) = hall.picker.cursor else {
            let toward = |point: Vec3| (point - navigator.walker.camera().position).normalize();
            let (input, off) = look_along(navigator.walker, toward(tumbler) + toward(target));
            return if off < 0.03 { input.pressing(Action::Cursor) } else { input };
        };
        match hall.picker.held() {
            None => match point_at(navigator.walker, cursor, tumbler) {
                gap if gap.norm() < 0.004 => Input::default().pressing(Action::Grab),
                look => Input { look, ..Input::default() },
            },
            Some(held) if held != task.tumbler || (place - task.goal).norm() < 0.5 => {
                self.task = None;
                Input::default()
            }
            Some(_) => {
                Input { drag: point_at(navigator.walker, cursor, target), ..Input::default() }
                    .holding(Action::Grab)
            }
        }
    }
}

/// Returns the mouse movement that brings the cursor toward a point of the world.
fn point_at(walker: &Walker, cursor: Vec2, point: Vec3) -> Vec2 {
    let seen = walker.camera().pose().inverse().point(point);
    let gap = seen.xy() / (-seen.z).max(0.1) - cursor;
    (vec2(-gap.x, gap.y) / CURSOR_GAIN).cap_magnitude(CURSOR_RATE * TICK_SECONDS)
}

fn break_cage(hall: &Hall, navigator: &mut Navigator) -> Input {
    // A shield is got round by aiming at the cage's mirror image in a side wall.
    let (mirrored, near, ticks) = match hall.company {
        Some(_) => (2.0 * (HALF_WIDTH - FIREBALL_RADIUS), 0.5, 300),
        None => (0.0, 1.2, 150),
    };
    navigator.walk(hall.space.on_map(vec2(0.0, -0.5)), near, &[]).unwrap_or_else(|| {
        let (input, off) = look_along(
            navigator.walker,
            hall.space.pose.point(hall.cage_centre() + Vec3::x() * mirrored)
                - navigator.walker.camera().position,
        );
        // A fireball that has missed is put out by the next press, and the press after that tries again.
        if off < 0.02 && hall.cage == 1.0 && navigator.queue.every(ticks) {
            input.pressing(Action::Fireball)
        } else {
            input
        }
    })
}
