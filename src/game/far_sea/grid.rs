//! A value for each square metre of an island.

use std::ops::{Index, IndexMut};

use crate::geometry::math::{Vec2, lerp, vec2};

/// The number of points along a side of a grid. The points are a metre apart.
pub(crate) const SIDE: usize = 449;
/// The distance from the middle of a grid to a side, in metres.
pub(crate) const HALF_WIDTH: f32 = (SIDE / 2) as f32;

/// A point of a grid, as its column and its row.
pub(crate) type Point = [usize; 2];

#[derive(Clone)]
pub(crate) struct Grid<T> {
    /// The place of the first point.
    pub corner: Vec2,
    /// The value at each point, row by row.
    pub values: Vec<T>,
}

/// Returns all points of a grid, in the order of [`Grid::values`].
pub(crate) fn points() -> impl Iterator<Item = Point> {
    (0..SIDE).flat_map(|z| (0..SIDE).map(move |x| [x, z]))
}

/// Returns the point at the offset `step` from `point`, clamped to the grid.
#[inline]
pub(crate) fn beside(point: Point, step: [isize; 2]) -> Point {
    let along = |axis: usize| point[axis].saturating_add_signed(step[axis]).min(SIDE - 1);
    [along(0), along(1)]
}

impl<T> Grid<T> {
    pub fn around(centre: Vec2, value: impl Fn(Vec2) -> T) -> Self {
        let corner = centre.add_scalar(-HALF_WIDTH);
        let values = points().map(|[x, z]| value(corner + vec2(x as f32, z as f32))).collect();
        Self { corner, values }
    }

    /// Makes another grid over the same square, with `value` at each point.
    pub fn map<U>(&self, value: impl Fn(Point) -> U) -> Grid<U> {
        Grid { corner: self.corner, values: points().map(value).collect() }
    }

    #[inline]
    pub fn place(&self, [x, z]: Point) -> Vec2 {
        self.corner + vec2(x as f32, z as f32)
    }

    #[inline]
    pub fn nearest(&self, place: Vec2) -> Point {
        (place - self.corner).map(|axis| (axis.round() as usize).min(SIDE - 1)).into()
    }

    /// Returns the points in the box from `least` to `most`.
    pub fn points_within(&self, least: Vec2, most: Vec2) -> impl Iterator<Item = Point> + use<T> {
        let ([left, top], [right, bottom]) = (self.nearest(least), self.nearest(most));
        (top..=bottom).flat_map(move |z| (left..=right).map(move |x| [x, z]))
    }

    /// Returns the four points round `place`, and how far `place` lies across their square, from 0 to 1.
    #[inline]
    pub fn square(&self, place: Vec2) -> ([Point; 4], Vec2) {
        let within = |along: f32| along.clamp(0.0, SIDE as f32 - 1.001);
        let local = vec2(within(place.x - self.corner.x), within(place.y - self.corner.y));
        let (x, z) = (local.x as usize, local.y as usize);
        ([[x, z], [x + 1, z], [x, z + 1], [x + 1, z + 1]], local - vec2(x as f32, z as f32))
    }
}

impl Grid<f32> {
    /// Returns the value at `place` by bilinear interpolation. A place outside the grid is clamped to its edge.
    #[inline]
    pub fn at(&self, place: Vec2) -> f32 {
        let ([a, b, c, d], across) = self.square(place);
        lerp(lerp(self[a], self[b], across.x), lerp(self[c], self[d], across.x), across.y)
    }

    /// Returns the gradient at `place`, measured over a metre.
    pub fn gradient(&self, place: Vec2) -> Vec2 {
        let along = |half: Vec2| self.at(place + half) - self.at(place - half);
        vec2(along(vec2(0.5, 0.0)), along(vec2(0.0, 0.5)))
    }

    /// Returns the gradient at a point, by central differences.
    pub fn gradient_at(&self, point: Point) -> Vec2 {
        let along =
            |[x, z]: [isize; 2]| self[beside(point, [x, z])] - self[beside(point, [-x, -z])];
        vec2(along([1, 0]), along([0, 1])) / 2.0
    }

    /// Returns the grid blurred by a binomial filter of three taps on each axis, `stride` metres apart.
    pub fn blurred(&self, stride: isize) -> Self {
        let along = |grid: &Self, [x, z]: [isize; 2]| {
            grid.map(|at| {
                (grid[beside(at, [x, z])] + grid[beside(at, [-x, -z])] + 2.0 * grid[at]) / 4.0
            })
        };
        along(&along(self, [stride, 0]), [0, stride])
    }
}

impl<T> Index<Point> for Grid<T> {
    type Output = T;

    #[inline]
    fn index(&self, [x, z]: Point) -> &T {
        &self.values[z * SIDE + x]
    }
}

impl<T> IndexMut<Point> for Grid<T> {
    #[inline]
    fn index_mut(&mut self, [x, z]: Point) -> &mut T {
        &mut self.values[z * SIDE + x]
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_plane_keeps_its_heights_and_slope_between_points_and_under_a_blur() {
        let plane = |place: Vec2| 0.25 * place.x - 0.5 * place.y + 3.0;
        let grid = Grid::around(vec2(100.0, -40.0), plane).blurred(2);
        for place in [vec2(100.3, -40.8), vec2(-20.5, 90.25)] {
            assert!((grid.at(place) - plane(place)).abs() < 1e-3);
            assert!((grid.gradient(place) - vec2(0.25, -0.5)).norm() < 1e-3);
            assert!((grid.gradient_at(grid.nearest(place)) - vec2(0.25, -0.5)).norm() < 1e-3);
        }
    }
}
