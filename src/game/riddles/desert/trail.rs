//! The trail of the desert's second step, which may not be crossed.

use crate::geometry::math::{Vec2, Vec3};

/// The distance between two points of the trail, in metres.
const SPACING: f32 = 0.4;
/// So many of the newest stretches do not count, so that a player may turn on the spot.
const FRESH: usize = 6;
/// A longer trail loses its oldest points.
const MOST_POINTS: usize = 1500;

/// Says whether two line segments cross.
fn cross([a, b]: [Vec2; 2], [c, d]: [Vec2; 2]) -> bool {
    let is_left = |from: Vec2, to: Vec2, point: Vec2| (to - from).perp(&(point - from)) > 0.0;
    is_left(a, b, c) != is_left(a, b, d) && is_left(c, d, a) != is_left(c, d, b)
}

/// Counts the times that the straight way through `places` crosses itself.
pub(super) fn count_crossings(places: &[Vec2]) -> usize {
    let stretch = |index: usize| [places[index], places[index + 1]];
    let pairs = (2..places.len() - 1).flat_map(|later| (0..later - 1).map(move |at| (at, later)));
    pairs.filter(|(earlier, later)| cross(stretch(*earlier), stretch(*later))).count()
}

#[derive(Clone, Debug, Default)]
pub(super) struct Trail {
    pub points: Vec<Vec3>,
}

impl Trail {
    /// Leads the trail on to `feet`. Says whether it has crossed itself.
    pub fn extend(&mut self, feet: Vec3) -> bool {
        let last = self.points.last().map(Vec3::xz);
        if last.is_some_and(|last| (last - feet.xz()).norm() < SPACING) {
            return false;
        }
        let (step, old) = ([last.unwrap_or(feet.xz()), feet.xz()], self.settled());
        let has_crossed = old.windows(2).any(|pair| cross([pair[0].xz(), pair[1].xz()], step));
        self.points.drain(..self.points.len().saturating_sub(MOST_POINTS));
        self.points.push(feet);
        has_crossed
    }

    /// Returns the part of the trail that counts.
    pub fn settled(&self) -> &[Vec3] {
        &self.points[..self.points.len().saturating_sub(FRESH)]
    }
}

#[cfg(test)]
mod tests {
    use std::f32::consts::TAU;

    use super::*;
    use crate::geometry::math::{lift, on_circle};

    #[test]
    fn four_strokes_of_a_pentagram_cross_three_times_and_those_of_a_pentagon_never() {
        let figure = |stride: f32| (0..6).map(move |at| on_circle(at as f32 * stride * TAU / 5.0));
        let [star, ring] = [2.0, 1.0].map(|stride| figure(stride).collect::<Vec<_>>());
        assert_eq!([count_crossings(&star[..5]), count_crossings(&ring[..5])], [3, 0]);
    }

    #[test]
    fn a_spiral_never_crosses_its_trail_and_a_loop_does() {
        let crosses = |place: fn(f32) -> Vec2| {
            let mut trail = Trail::default();
            (0..1500).any(|step| trail.extend(lift(place(step as f32 * 0.01), 0.0)))
        };
        assert!(!crosses(|angle| on_circle(angle) * (2.0 + 0.2 * angle)));
        assert!(crosses(|angle| on_circle(angle) * 3.0 + Vec2::x() * 0.5 * angle));
    }
}
