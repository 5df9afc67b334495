//! Ground as a square grid of heights, and rays against it.

use super::bounds::Aabb;
use super::math::{Vec2, Vec3, lerp, lift, vec2, vec3};
use super::mesh::{Mesh, Vertex};

#[derive(Clone, Debug)]
pub(crate) struct HeightMap {
    /// The place of the first height. Rows run along x.
    first: Vec2,
    /// The distance between two heights, in metres.
    spacing: f32,
    side: usize,
    heights: Vec<f32>,
    bounds: Aabb,
}

impl HeightMap {
    pub fn new(first: Vec2, spacing: f32, heights: Vec<f32>) -> Self {
        let side = heights.len().isqrt();
        let last = first.add_scalar(spacing * (side - 1) as f32);
        let top = heights.iter().copied().fold(0.0, f32::max);
        let bounds = Aabb { min: lift(first, 0.0), max: lift(last, top) };
        Self { first, spacing, side, heights, bounds }
    }

    /// Returns the box round all of the ground that is above sea level.
    pub fn bounds(&self) -> Aabb {
        self.bounds
    }

    /// Replaces the heights of a rectangle that is `width` points wide, row after row.
    pub fn write(&mut self, [x, z]: [usize; 2], width: usize, heights: impl Iterator<Item = f32>) {
        for (index, height) in heights.enumerate() {
            self.heights[(z + index / width) * self.side + x + index % width] = height;
            self.bounds.max.y = self.bounds.max.y.max(height);
        }
    }

    #[inline]
    pub fn covers(&self, place: Vec2) -> bool {
        let Aabb { min, max } = self.bounds;
        (min.x..max.x).contains(&place.x) && (min.z..max.z).contains(&place.y)
    }

    /// Returns the index of the point that is nearest to `place`.
    pub fn nearest(&self, place: Vec2) -> usize {
        let at = ((place - self.first) / self.spacing)
            .map(|at| ((at + 0.5) as usize).min(self.side - 1));
        at.y * self.side + at.x
    }

    #[inline]
    pub fn at(&self, place: Vec2) -> f32 {
        let most = self.side as f32 - 1.001;
        let x = ((place.x - self.first.x) / self.spacing).clamp(0.0, most);
        let z = ((place.y - self.first.y) / self.spacing).clamp(0.0, most);
        let (column, row) = (x as u32, z as u32);
        let along = |row: u32| {
            let first = row as usize * self.side + column as usize;
            lerp(self.heights[first], self.heights[first + 1], x - column as f32)
        };
        lerp(along(row), along(row + 1), z - row as f32)
    }

    pub fn normal(&self, place: Vec2) -> Vec3 {
        let fall = |half: Vec2| {
            self.at(place - half * self.spacing) - self.at(place + half * self.spacing)
        };
        vec3(fall(vec2(0.5, 0.0)), self.spacing, fall(vec2(0.0, 0.5))).normalize()
    }

    /// Returns the distance at which a ray first goes under the ground. Its steps grow with its height and its length, so a
    /// ridge far off may be missed by about a twentieth of the distance.
    pub fn cast(&self, from: Vec3, direction: Vec3, reach: f32) -> Option<f32> {
        let (mut before, end) = self.bounds.span_along(from, direction, reach)?;
        let gap_at = |distance: f32| {
            let point = from + direction * distance;
            point.y - self.at(point.xz())
        };
        let mut gap = gap_at(before);
        while gap > 0.0 && before < end {
            let step = (0.7 * gap).min(2.0 + 0.3 * before).max(0.2 + 0.05 * before);
            let next = (before + step).min(end);
            let next_gap = gap_at(next);
            if next_gap <= 0.0 {
                return Some(lerp(before, next, gap / (gap - next_gap)));
            }
            (before, gap) = (next, next_gap);
        }
        (gap <= 0.0).then_some(before)
    }

    /// Returns the squares that reach above the height `lowest`, with a vertex for every point of the grid in its order.
    pub fn mesh(&self, lowest: f32) -> Mesh {
        let vertex = |(index, height): (usize, &f32)| {
            let uv = vec2(index % self.side, index / self.side).cast::<f32>();
            let place = self.first + uv * self.spacing;
            Vertex { position: lift(place, *height), normal: self.normal(place), uv }
        };
        let (side, mut indices) = (self.side as u32, Vec::new());
        for first in (0..side * (side - 1)).filter(|first| first % side < side - 1) {
            let [a, b, c, d] = [0, 1, side, side + 1].map(|step| first + step);
            if [a, b, c, d].iter().any(|at| self.heights[*at as usize] > lowest) {
                indices.extend([a, c, b, b, c, d]);
            }
        }
        Mesh { vertices: self.heights.iter().enumerate().map(vertex).collect(), indices }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_ray_meets_a_slope_where_the_two_lines_cross() {
        let heights = (0..41 * 41).map(|index| 0.5 * (index % 41) as f32).collect();
        let slope = HeightMap::new(vec2(100.0, -20.0), 1.0, heights);
        let distance = slope.cast(vec3(90.0, 7.0, 0.0), Vec3::x(), 100.0).unwrap();

        assert!((distance - 24.0).abs() < 1e-3, "{distance}");
        assert!((slope.normal(vec2(114.0, 0.0)) - vec3(-0.5, 1.0, 0.0).normalize()).norm() < 1e-4);
        assert_eq!(slope.cast(vec3(90.0, 7.0, 0.0), Vec3::x(), 23.0), None);
        assert_eq!(slope.cast(vec3(101.0, 1.0, 0.0), vec3(0.8, 0.6, 0.0), 100.0), None);
    }
}
