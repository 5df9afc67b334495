//! The line of foam behind something that skims the sea or swims in it.

use crate::geometry::math::{Vec2, Vec4, vec4};
use crate::gpu::interface::{WAKE_POINTS, WAKE_SECONDS};

const POINTS: usize = WAKE_POINTS as usize;
/// The seconds between the wake's points, chosen so that the oldest has faded before it is dropped.
const SPACING: f32 = WAKE_SECONDS / (WAKE_POINTS - 2) as f32;
/// A new wake begins after this many seconds off the water.
const LONGEST_GAP: f32 = 0.3;

#[derive(Default)]
pub(crate) struct Wake {
    /// The points, newest first, each with the time at which it was passed. The first follows the skimmer.
    points: Option<[(Vec2, f32); POINTS]>,
    /// How thick the foam is, from 0 to 1.
    strength: f32,
}

impl Wake {
    pub fn extend(&mut self, place: Vec2, seconds: f32, strength: f32) {
        self.strength = strength;
        let going_on = self.points.filter(|points| (seconds - points[0].1).abs() < LONGEST_GAP);
        let points = self.points.insert(going_on.unwrap_or([(place, seconds); POINTS]));
        if seconds - points[1].1 > SPACING {
            points.rotate_right(1);
        }
        points[0] = (place, seconds);
    }

    /// Returns the points in the form that blocks/sea.glsl declares.
    pub(super) fn points(&self, now: f32) -> [Vec4; POINTS] {
        let point = |(place, passed): (Vec2, f32)| {
            vec4(place.x, place.y, (now - passed).max(0.0), self.strength)
        };
        self.points.map_or_else(Default::default, |points| points.map(point))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::geometry::math::vec2;

    #[test]
    fn it_always_reaches_back_to_where_it_has_faded_and_never_spans_a_gap() {
        let mut wake = Wake::default();
        for step in 0..300 {
            let now = step as f32 / 30.0;
            wake.extend(vec2(40.0 * now, 0.0), now, 1.0);
            let [newest, .., oldest] = wake.points(now);
            assert!(newest.z == 0.0 && oldest.z >= now.min(WAKE_SECONDS) - 0.1, "at {now} s");
        }
        wake.extend(vec2(0.0, 500.0), 11.0, 1.0);
        assert!(wake.points(11.0).iter().all(|point| point.y == 500.0));
    }
}
