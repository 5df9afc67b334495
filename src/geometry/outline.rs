//! Closed polygons on the map.

use super::math::{Vec2, nearest_on_segment, vec2};

#[derive(Clone, Debug)]
pub(crate) struct Outline {
    corners: Vec<Vec2>,
}

impl Outline {
    pub fn new(corners: Vec<Vec2>) -> Self {
        Self { corners }
    }

    /// Returns the rectangle that reaches `half_width` to each side of a line.
    pub fn strip(from: Vec2, to: Vec2, half_width: f32) -> Self {
        let along = (to - from).normalize();
        let side = vec2(-along.y, along.x) * half_width;
        Self::new(vec![from - side, to - side, to + side, from + side])
    }

    fn edges(&self) -> impl Iterator<Item = (Vec2, Vec2)> {
        let following = self.corners.iter().cycle().skip(1);
        self.corners.iter().copied().zip(following.copied())
    }

    pub fn contains(&self, place: Vec2) -> bool {
        let crosses_to_the_right = |&(a, b): &(Vec2, Vec2)| {
            (a.y > place.y) != (b.y > place.y)
                && place.x < a.x + (place.y - a.y) / (b.y - a.y) * (b.x - a.x)
        };
        self.edges().filter(crosses_to_the_right).count() % 2 == 1
    }
}

/// Returns `place` if one of `outlines` contains it, or else the nearest point on any of them.
pub(crate) fn confine(outlines: &[Outline], place: Vec2) -> Vec2 {
    if outlines.iter().any(|outline| outline.contains(place)) {
        return place;
    }
    outlines
        .iter()
        .flat_map(Outline::edges)
        .map(|(from, to)| nearest_on_segment(from, to, place))
        .min_by(|a, b| (a - place).norm_squared().total_cmp(&(b - place).norm_squared()))
        .unwrap_or(place)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_place_outside_is_brought_to_the_nearest_edge() {
        let strips = [
            Outline::strip(vec2(0.0, 0.0), vec2(10.0, 0.0), 1.0),
            Outline::strip(vec2(9.0, 0.0), vec2(9.0, 10.0), 1.0),
        ];
        assert_eq!(confine(&strips, vec2(9.5, 1.5)), vec2(9.5, 1.5));
        assert!((confine(&strips, vec2(3.0, 2.0)) - vec2(3.0, 1.0)).norm() < 1e-6);
        assert!((confine(&strips, vec2(7.0, 6.0)) - vec2(8.0, 6.0)).norm() < 1e-6);
    }
}
