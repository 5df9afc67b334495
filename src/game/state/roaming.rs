//! The free camera of a paused game, and its bookmarks.

use crate::game::common::camera::Camera;
use crate::game::common::input::{Action, Bookmark, Input};
use crate::game::common::time::TICK_SECONDS;
use crate::game::modes::home::progress::BOOKMARKS;
use crate::geometry::math::{Vec3, decay, lerp};

/// m/s near the ground. It grows with height, so that the clouds are within reach.
const SPEED: f32 = 9.0;
const SPEED_DOUBLING_HEIGHT: f32 = 14.0;
const MAX_SPEED: f32 = 160.0;
/// Seconds of travel in one notch of the wheel.
const NOTCH_SECONDS: f32 = 0.2;
/// 1/s.
const EASING_RATE: f32 = 9.0;
/// Metres from the origin, along any axis.
const RANGE: f32 = 3000.0;

#[derive(Debug, Default)]
pub(crate) struct Roaming {
    /// Present while the game is paused.
    pub camera: Option<Camera>,
    velocity: Vec3,
    pub(super) bookmarks: [Option<Camera>; BOOKMARKS],
}

impl Roaming {
    /// `playing` is the game's own camera. Returns whether the view has jumped.
    pub fn tick(&mut self, input: &Input, playing: Camera) -> bool {
        let mut jumped = false;
        if input.pressed.has(Action::Roam) {
            jumped = self.camera.take().is_some();
            if !jumped {
                self.enter(Camera { roll: 0.0, ..playing });
            }
        }
        match input.bookmark {
            Some(Bookmark::Save(slot)) => {
                if let Some(bookmark) = self.bookmarks.get_mut(usize::from(slot)) {
                    *bookmark = Some(Camera { roll: 0.0, ..self.camera.unwrap_or(playing) });
                }
            }
            Some(Bookmark::Recall(slot)) => {
                if let Some(camera) = self.bookmark(slot) {
                    self.enter(camera);
                    jumped = true;
                }
            }
            None => {}
        }
        self.travel(input);
        jumped
    }

    pub fn bookmark(&self, slot: u8) -> Option<Camera> {
        self.bookmarks.get(usize::from(slot)).copied().flatten()
    }

    fn enter(&mut self, camera: Camera) {
        self.camera = Some(camera);
        self.velocity = Vec3::zeros();
    }

    fn travel(&mut self, input: &Input) {
        let Some(camera) = &mut self.camera else { return };
        camera.turn(input.drag);
        let height = camera.position.y.abs();
        let speed = (SPEED * (1.0 + height / SPEED_DOUBLING_HEIGHT)).min(MAX_SPEED);
        let wish = camera.forward() * input.movement().y + camera.right() * input.movement().x;
        self.velocity += camera.forward() * (input.wheel * NOTCH_SECONDS * speed * EASING_RATE);
        self.velocity = lerp(self.velocity, wish * speed, decay(EASING_RATE, TICK_SECONDS));
        camera.position += self.velocity * TICK_SECONDS;
        camera.position.apply(|axis| *axis = axis.clamp(-RANGE, RANGE));
    }
}
