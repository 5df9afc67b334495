//! The cursor that G brings, and dragging or rocking a tumbler with it.

use crate::game::common::camera::Camera;
use crate::game::common::input::{Action, Input};
use crate::game::common::time::TICK_SECONDS;
use crate::game::world::hall::{HALF_WIDTH, HallSpace, PLATES};
use crate::geometry::math::{UP, Vec2, Vec3, decay, lerp, lift, vec2};
use crate::physics::room::tumbler::Tumbler;

/// The cursor's speed, as a share of the view's.
pub(crate) const CURSOR_GAIN: f32 = 0.8;
/// How far the cursor goes, in halves of the picture's height.
const CURSOR_RANGE: Vec2 = Vec2::new(1.6, 0.95);
/// Held above this height, by the head, a tumbler is rocked. Held below, it is dragged.
const NECK_HEIGHT: f32 = 0.98;
/// The top speed of a dragged tumbler, in m/s.
const DRAG_SPEED: f32 = 6.0;
/// The rate at which a dragged tumbler catches up with the cursor, in 1/s.
const DRAG_RATE: f32 = 12.0;
/// The impulse that makes a dragged tumbler lean, in N·s for each metre dragged.
const DRAG_LEAN: f32 = 0.5;
/// The stiffness of the spring between the cursor and a tumbler's head, in N/m.
const STIFFNESS: f32 = 110.0;
/// The damping of that spring, in N·s/m.
const DAMPING: f32 = 14.0;
/// The greatest force of that spring, in N.
const STRONGEST_PULL: f32 = 30.0;
const SWELL_RATE: f32 = 16.0;

#[derive(Clone, Copy, Debug)]
enum Grip {
    /// The tumbler is dragged by its body. It is held at `height`, and stands at `offset` from the held point.
    Body { height: f32, offset: Vec2 },
    /// The tumbler is rocked by its head. It is held at `point` of its own space, `range` along the cursor's ray.
    Head { point: Vec3, range: f32 },
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Picker {
    /// The cursor's position to the right and up, on the plane a metre in front of the eye. The view is
    /// locked while there is a cursor.
    pub cursor: Option<Vec2>,
    /// How far each tumbler has swelled from being held, from 0 to 1.
    pub swells: [f32; PLATES],
    grip: Option<(usize, Grip)>,
}

/// Returns where the mouse's movement in `input` takes `cursor`.
pub(crate) fn moved(cursor: Vec2, input: &Input, camera: &Camera) -> Vec2 {
    let motion = (input.look + input.drag) * CURSOR_GAIN;
    let range = CURSOR_RANGE * (camera.field_of_view / 2.0).tan();
    (cursor + vec2(-motion.x, motion.y)).sup(&-range).inf(&range)
}

/// Returns the origin and the unit direction of a cursor's ray, in the hall's space.
fn ray(space: &HallSpace, camera: &Camera, cursor: Vec2) -> (Vec3, Vec3) {
    let eye = space.local(camera.position);
    (eye, (space.local(camera.point_at(cursor)) - eye).normalize())
}

fn pick(eye: Vec3, direction: Vec3, tumblers: &[Tumbler]) -> Option<(usize, Grip)> {
    let hits = tumblers.iter().enumerate().flat_map(|(index, tumbler)| {
        tumbler
            .spheres()
            .into_iter()
            .filter_map(move |sphere| Some((index, sphere.range_along(eye, direction)?)))
    });
    let (index, range) = hits.min_by(|a, b| a.1.total_cmp(&b.1))?;
    let (point, tumbler) = (eye + direction * range, &tumblers[index]);
    let grip = match point.y > NECK_HEIGHT {
        true => Grip::Head { point: tumbler.pose().inverse().point(point), range },
        false => Grip::Body { height: point.y, offset: tumbler.place - point.xz() },
    };
    Some((index, grip))
}

impl Picker {
    pub fn held(&self) -> Option<usize> {
        self.grip.map(|(index, _)| index)
    }

    pub(super) fn tick(
        &mut self,
        input: &Input,
        space: &HallSpace,
        camera: &Camera,
        tumblers: &[Tumbler],
    ) {
        if input.pressed.has(Action::Cursor) {
            self.cursor = self.cursor.xor(Some(Vec2::zeros()));
        }
        self.cursor = self.cursor.map(|cursor| moved(cursor, input, camera));
        self.grip = match self.cursor.map(|cursor| ray(space, camera, cursor)) {
            Some((eye, direction)) if input.pressed.has(Action::Grab) => {
                pick(eye, direction, tumblers)
            }
            Some(_) if input.held.has(Action::Grab) => self.grip,
            _ => None,
        };
        for index in 0..PLATES {
            self.swells[index] = lerp(
                self.swells[index],
                f32::from(self.held() == Some(index)),
                decay(SWELL_RATE, TICK_SECONDS),
            );
        }
    }

    pub(super) fn pull(&self, space: &HallSpace, camera: &Camera, tumblers: &mut [Tumbler]) {
        let (Some((index, grip)), Some(cursor)) = (self.grip, self.cursor) else { return };
        let ((eye, direction), tumbler) = (ray(space, camera, cursor), &mut tumblers[index]);
        match grip {
            Grip::Body { height, offset } => {
                // A cursor above the horizon points to the far wall.
                let range = ((eye.y - height) / (-direction.y).max(1e-3)).min(3.0 * HALF_WIDTH);
                let gap = (eye + direction * range).xz() + offset - tumbler.place;
                let step =
                    (gap * decay(DRAG_RATE, TICK_SECONDS)).cap_magnitude(DRAG_SPEED * TICK_SECONDS);
                tumbler.place += step;
                tumbler.strike(lift(tumbler.place, 0.0) + UP, lift(-step * DRAG_LEAN, 0.0));
            }
            Grip::Head { point, range } => {
                let point = tumbler.pose().point(point);
                let force = (eye + direction * range - point) * STIFFNESS
                    - tumbler.velocity_at(point) * DAMPING;
                tumbler.strike(point, force.cap_magnitude(STRONGEST_PULL) * TICK_SECONDS);
            }
        }
    }
}
