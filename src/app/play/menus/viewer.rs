//! The page that plays the last two minutes again.

use super::builder::PageBuilder;
use crate::app::play::request::Request;
use crate::game::camera::Camera;
use crate::game::snapshot::Snapshot;
use crate::geometry::math::Vec3;
use crate::language::text;

/// The steps of the time's slider in a second.
const STEPS: f32 = 30.0;
/// A frame that took longer than this many seconds, as after saving a clip, plays no more than that.
const LONGEST_STEP: f32 = 0.5;

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Viewer {
    /// The moment that is shown, and the length of what is kept, in seconds.
    pub seconds: f32,
    length: f32,
    is_playing: bool,
    /// The speed, in per cent.
    pub speed: u32,
    has_free_camera: bool,
    /// Where the roaming camera was when the free camera was last put away.
    anchor: Vec3,
    pub clip_seconds: u32,
    /// Whether keyframes can hold all that this mode shows.
    can_be_saved: bool,
}

impl Viewer {
    pub fn new(seconds: f32, length: f32, roaming: &Camera, can_be_saved: bool) -> Self {
        Self {
            seconds,
            length,
            is_playing: true,
            speed: 100,
            has_free_camera: false,
            anchor: roaming.position,
            clip_seconds: 10,
            can_be_saved,
        }
    }

    /// Lets `elapsed` seconds of real time pass. The viewer stops at its end.
    pub fn advance(&mut self, elapsed: f32, roaming: &Camera) {
        let step =
            f32::from(self.is_playing) * elapsed.min(LONGEST_STEP) * self.speed as f32 / 100.0;
        self.seconds = (self.seconds + step).min(self.length);
        self.is_playing &= self.seconds < self.length;
        if !self.has_free_camera {
            self.anchor = roaming.position;
        }
    }

    /// Gives a moment of the past the free camera, if that is on. It travels with the camera of the time, and moves and turns as `roaming` does.
    pub fn apply(&self, past: &mut Snapshot, roaming: &Camera) {
        if self.has_free_camera {
            past.camera = Camera {
                position: past.camera.position + roaming.position - self.anchor,
                ..*roaming
            };
        }
    }
}

impl PageBuilder {
    pub fn viewer(&mut self, viewer: &mut Viewer) {
        let (was_playing, before) = (viewer.is_playing, (viewer.seconds * STEPS) as i32);
        self.switch("row-playing", &mut viewer.is_playing);
        let (mut step, end) = (before, (viewer.length * STEPS) as i32);
        self.slider("row-moment", &mut step, 0..=end, STEPS as i32, |step| {
            text!("seconds", seconds = format!("{:.1}", step as f32 / STEPS))
        });
        if step != before {
            viewer.seconds = step as f32 / STEPS;
        } else if viewer.is_playing && !was_playing && step == end {
            viewer.seconds = 0.0;
        }
        self.pick(
            "row-speed",
            &mut viewer.speed,
            &[10, 25, 50, 100, 200].map(|speed| (speed, text!("per-cent", value = speed))),
        );
        self.switch("row-free-camera", &mut viewer.has_free_camera);
        self.button("row-hide", Request::HideMenu);
        self.pick(
            "row-clip-length",
            &mut viewer.clip_seconds,
            &[3, 5, 10, 20, 30].map(|seconds| (seconds, text!("seconds", seconds = seconds))),
        );
        self.button("row-save-clip", Request::SaveClip);
        if viewer.can_be_saved {
            self.button("row-save-run", Request::SaveRun);
        }
    }
}
