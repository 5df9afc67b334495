//! A camera that circles the aircraft: dragged round, zoomed with the wheel, and fitted with Z.

use std::ops::RangeInclusive;

use crate::game::common::camera::{Camera, FIELD_OF_VIEW};
use crate::game::common::input::{Action, Input};
use crate::game::common::time::TICK_SECONDS;
use crate::geometry::bounds::Sphere;
use crate::geometry::math::{Vec2, decay, heading, lerp, wrap_angle};

/// The range of the camera's distance, in multiples of that at which the aircraft just fits the picture.
const ZOOMS: RangeInclusive<f32> = 0.35..=3.5;
const ZOOM_PER_NOTCH: f32 = 0.88;
/// The rate at which the zoom approaches its target, in 1/s.
const ZOOM_RATE: f32 = 9.0;
const MAX_PITCH: f32 = 1.4;
/// A drag turns the orbit this many times as far as it would turn the view on foot.
const DRAG_GAIN: f32 = 2.0;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Orbit {
    /// The yaw and pitch that the camera looks along.
    angles: Vec2,
    zoom: f32,
    wanted_zoom: f32,
}

impl Orbit {
    pub fn new(yaw: f32, pitch: f32, zoom: f32) -> Self {
        Self { angles: Vec2::new(yaw, pitch), zoom, wanted_zoom: zoom }
    }

    pub fn turn(&mut self, drag: Vec2) {
        let angles = self.angles + drag * DRAG_GAIN;
        self.angles = Vec2::new(wrap_angle(angles.x), angles.y.clamp(-MAX_PITCH, MAX_PITCH));
    }

    pub fn tick(&mut self, input: &Input) {
        self.turn(input.drag);
        let wanted = if input.pressed.has(Action::ZoomToFit) { 1.0 } else { self.wanted_zoom };
        self.wanted_zoom =
            (wanted * ZOOM_PER_NOTCH.powf(input.wheel)).clamp(*ZOOMS.start(), *ZOOMS.end());
        self.zoom = lerp(self.zoom, self.wanted_zoom, decay(ZOOM_RATE, TICK_SECONDS));
    }

    /// Returns the camera that looks at `subject`. It never goes below the height `floor`.
    pub fn camera(&self, subject: &Sphere, floor: f32) -> Camera {
        let distance = subject.radius / (FIELD_OF_VIEW / 2.0).sin() * self.zoom;
        let mut position = subject.centre - heading(self.angles.x, self.angles.y) * distance;
        position.y = position.y.max(floor);
        Camera::looking(position, subject.centre)
    }
}
