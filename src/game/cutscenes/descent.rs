//! The dome opens, and the well draws the aeroplane in.

use std::f32::consts::TAU;

use crate::game::aircraft::repair::FlightPose;
use crate::game::common::camera::Camera;
use crate::game::common::event::{EffectKind, EventQueue};
use crate::game::flying::flight::Flight;
use crate::game::flying::shot::CameraShot;
use crate::game::world::World;
use crate::geometry::math::{
    UP, Vec3, bezier, lerp, lift, on_circle, smoothstep, vec3, yaw_and_pitch,
};
use crate::geometry::noise::hash;
use crate::geometry::transform::Transform;

pub(crate) const SECONDS: f32 = 6.5;
/// The aeroplane's scale at the end of the descent. The well's magic shrinks it to fit.
const FINAL_SCALE: f32 = 0.28;

#[derive(Clone, Debug)]
pub(crate) struct Descent {
    path: [Vec3; 4],
    start: Transform,
    start_camera: Camera,
}

impl Descent {
    pub fn new(flight: &Flight, world: &World) -> Self {
        let (start, well) =
            (flight.flyer.position, world.terrain.above(world.landmarks.well, -1.0));
        // A cubic Bézier curve starts with a velocity of three times its first leg, so the speed carries over.
        let onward = start + flight.flyer.velocity * (SECONDS / 3.0);
        let path = [start, onward.sup(&vec3(f32::MIN, 30.0, f32::MIN)), well + UP * 48.0, well];
        Self { path, start: flight.flyer.pose(), start_camera: flight.camera(world) }
    }

    /// Winds two strands of light up from the well, along the way that is left, and round the aeroplane.
    pub fn show_pull(&self, seconds: f32, queue: &mut EventQueue) {
        let (share, along) = (seconds / SECONDS, hash(queue.tick as i32, 7));
        let point = bezier(self.path, lerp(1.0, share, along));
        let (turn, radius) =
            (along * 4.0 * TAU + seconds * 5.0, lerp(1.2, 5.0, along) * (1.2 - share));
        for side in [-radius, radius] {
            queue.push_effect(
                EffectKind::Glint,
                point + lift(on_circle(turn) * side, 0.0),
                UP * 0.35 * radius,
            );
        }
        if queue.every(12) {
            queue.push_effect(EffectKind::Fountain, self.path[3], UP * 40.0 * (1.0 - share));
        }
    }

    pub fn shot(&self, seconds: f32) -> CameraShot {
        let share = seconds / SECONDS;
        let position = bezier(self.path, share);
        let (yaw, pitch) = yaw_and_pitch(position - bezier(self.path, share - 0.03));
        let roll = smoothstep(0.45, 1.1, share) * TAU * 1.5;
        let drawn = Transform::at(position).turned(yaw, pitch, roll);
        let body = Transform { position, ..self.start.blend(&drawn, smoothstep(0.0, 0.2, share)) };
        let scale = lerp(1.0, FINAL_SCALE, smoothstep(0.6, 0.97, share));

        let behind = self.start_camera.position - self.path[0];
        let offset = lerp(behind, behind * 0.3 + UP * 7.0, smoothstep(0.3, 0.95, share));
        let target = lerp(position, self.path[3], 0.1 * smoothstep(0.0, 0.4, share));
        let tracking = Camera::looking(position + offset, target);
        let camera = self.start_camera.blend(&tracking, smoothstep(0.0, 0.25, share));
        CameraShot {
            dazzle: smoothstep(0.9, 1.0, share),
            ..CameraShot::new(
                FlightPose::whole(body.scaled(scale), 0.8, Vec3::zeros()),
                Camera { position: tracking.position, ..camera },
            )
        }
    }
}
