//! Vector types and the small functions that every layer uses.

use std::f32::consts::{PI, TAU};
use std::ops::{Add, Mul, Sub};

pub(crate) use nalgebra_glm::{self as glm, Mat4, Quat, Vec2, Vec3, Vec4, vec2, vec3, vec4};

pub(crate) const RIGHT: Vec3 = Vec3::new(1.0, 0.0, 0.0);
pub(crate) const UP: Vec3 = Vec3::new(0.0, 1.0, 0.0);
pub(crate) const FORWARD: Vec3 = Vec3::new(0.0, 0.0, -1.0);

/// Interpolates linearly between `from` at `t` = 0 and `to` at `t` = 1.
#[inline]
pub(crate) fn lerp<T>(from: T, to: T, t: f32) -> T
where
    T: Copy + Add<Output = T> + Sub<Output = T> + Mul<f32, Output = T>,
{
    from + (to - from) * t
}

/// Returns how far `value` has come from `from` to `to`, clamped to 0..=1.
#[inline]
pub(crate) fn ramp(from: f32, to: f32, value: f32) -> f32 {
    ((value - from) / (to - from)).clamp(0.0, 1.0)
}

/// Returns [`ramp`] with eased ends. Unlike in GLSL, `from` may be greater than `to`.
#[inline]
pub(crate) fn smoothstep(from: f32, to: f32, value: f32) -> f32 {
    let t = ramp(from, to, value);
    t * t * (3.0 - 2.0 * t)
}

/// Returns the share of a gap that closes in `seconds`, if it closes exponentially at `rate` per second.
pub(crate) fn decay(rate: f32, seconds: f32) -> f32 {
    1.0 - (-rate * seconds).exp()
}

pub(crate) fn move_toward(value: f32, target: f32, step: f32) -> f32 {
    value + (target - value).clamp(-step, step)
}

/// Wraps an angle into ±π.
pub(crate) fn wrap_angle(angle: f32) -> f32 {
    (angle + PI).rem_euclid(TAU) - PI
}

/// Normalises `vector`, or returns `fallback` if it is too short to have a direction.
#[inline]
pub(crate) fn unit_or(vector: Vec3, fallback: Vec3) -> Vec3 {
    let length = vector.norm();
    if length > 1e-15 && length.is_finite() { vector / length } else { fallback }
}

/// Returns the point at `height` above a place on the map, whose axes are the world's x and z.
#[inline]
pub(crate) fn lift(place: Vec2, height: f32) -> Vec3 {
    vec3(place.x, height, place.y)
}

pub(crate) fn on_circle(angle: f32) -> Vec2 {
    vec2(angle.cos(), angle.sin())
}

/// Returns the unit direction for a yaw and a pitch. Yaw 0 looks along −z and grows to the left; pitch grows upward.
pub(crate) fn heading(yaw: f32, pitch: f32) -> Vec3 {
    vec3(-yaw.sin() * pitch.cos(), pitch.sin(), -yaw.cos() * pitch.cos())
}

/// Returns the yaw and pitch of a direction. It is the inverse of [`heading`].
pub(crate) fn yaw_and_pitch(direction: Vec3) -> (f32, f32) {
    ((-direction.x).atan2(-direction.z), direction.y.atan2(direction.xz().norm()))
}

/// Returns the rotation that points [`FORWARD`] along a heading. A positive bank lowers the left side.
pub(crate) fn attitude(yaw: f32, pitch: f32, bank: f32) -> Quat {
    glm::quat_angle_axis(yaw, &UP)
        * glm::quat_angle_axis(pitch, &RIGHT)
        * glm::quat_angle_axis(bank, &-FORWARD)
}

#[inline]
pub(crate) fn transform_point(matrix: &Mat4, point: Vec3) -> Vec3 {
    (matrix * point.push(1.0)).xyz()
}

/// Evaluates the cubic Bézier curve with these control points at `t`.
pub(crate) fn bezier([a, b, c, d]: [Vec3; 4], t: f32) -> Vec3 {
    let s = 1.0 - t;
    a * (s * s * s) + b * (3.0 * s * s * t) + c * (3.0 * s * t * t) + d * (t * t * t)
}

/// Returns the point of the segment `from`–`to` that is nearest to `point`.
#[inline]
pub(crate) fn nearest_on_segment(from: Vec2, to: Vec2, point: Vec2) -> Vec2 {
    let along = to - from;
    let t = (point - from).dot(&along) / along.norm_squared().max(f32::MIN_POSITIVE);
    from + along * t.clamp(0.0, 1.0)
}

/// Converts an sRGB colour written as `0xRRGGBB` to linear light.
pub(crate) fn srgb(hex: u32) -> Vec3 {
    let [_, red, green, blue] = hex.to_be_bytes();
    vec3(red, green, blue).map(|byte| decode_srgb(f32::from(byte) / 255.0))
}

/// Converts an sRGB level from 0 to 1 to linear light.
pub(crate) fn decode_srgb(level: f32) -> f32 {
    if level <= 0.04045 { level / 12.92 } else { ((level + 0.055) / 1.055).powf(2.4) }
}

/// Converts linear light to an sRGB level from 0 to 1. NaN becomes black.
pub(crate) fn encode_srgb(light: f32) -> f32 {
    match light {
        1.0.. => 1.0,
        0.0031308.. => 1.055 * light.powf(1.0 / 2.4) - 0.055,
        0.0.. => light * 12.92,
        _ => 0.0,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn attitude_heading_and_its_inverse_agree() {
        for (yaw, pitch) in [(0.0, 0.0), (1.0, 0.4), (-2.5, -1.1)] {
            let nose = glm::quat_rotate_vec3(&attitude(yaw, pitch, 0.7), &FORWARD);
            assert!((nose - heading(yaw, pitch)).norm() < 1e-5);
            let found = yaw_and_pitch(nose);
            assert!((found.0 - yaw).abs() < 1e-5 && (found.1 - pitch).abs() < 1e-5);
        }
    }

    #[test]
    fn a_positive_bank_raises_the_right_wing() {
        assert!(glm::quat_rotate_vec3(&attitude(0.0, 0.0, 0.5), &RIGHT).y > 0.4);
    }
}
