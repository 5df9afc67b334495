//! Which squares of an island to draw, and how finely (Strugar, "Continuous Distance-Dependent Level of
//! Detail for Rendering Heightmaps", 2009).

use crate::game::far_sea::grid::{Grid, Point, SIDE};
use crate::geometry::bounds::{Aabb, Sphere};
use crate::geometry::math::{Vec2, Vec3, lift};
use crate::gpu::interface::{LAND_LOD_HEIGHT, LAND_MORPH_SHARE, LAND_NODE_CELLS};

/// The number of levels of detail. A cell is a metre across at level 0, and twice as wide at each next level.
pub(super) const LEVELS: usize = 4;
/// The least range of level 0, in metres. With less, a square could meet one that has begun to morph, and leave a
/// crack.
pub(super) const LEAST_RANGE: f32 =
    2.0 * LAND_NODE_CELLS as f32 * std::f32::consts::SQRT_2 / (1.0 - 2.0 * LAND_MORPH_SHARE);

#[derive(Clone, Copy, Debug)]
pub(super) struct Square {
    pub corner: Point,
    pub level: usize,
    bounds: Aabb,
}

pub(crate) struct Quadtree {
    /// The squares of each level, row by row.
    levels: [Vec<Square>; LEVELS],
}

fn side(level: usize) -> usize {
    (LAND_NODE_CELLS as usize) << level
}

impl Square {
    pub fn sphere(&self) -> Sphere {
        self.bounds.sphere()
    }

    pub fn top(&self) -> f32 {
        self.bounds.max.y
    }

    /// Returns the distance from `eye` to the square's nearest point, as view/heightfield.vert measures it.
    pub fn distance(&self, eye: Vec3) -> f32 {
        let outside =
            (self.bounds.min - eye).xz().sup(&(eye - self.bounds.max).xz()).sup(&Vec2::zeros());
        lift(outside, (eye.y - LAND_LOD_HEIGHT).max(0.0)).norm()
    }
}

impl Quadtree {
    /// Builds the tree of bounds for ground that always lies between `lowest` and `highest`.
    pub fn new(lowest: &Grid<f32>, highest: &Grid<f32>) -> Self {
        let squares = |level: usize| {
            let (side, across) = (side(level), SIDE / side(level));
            let square = |index: usize| {
                let corner = [index % across * side, index / across * side];
                let first = lowest.place(corner);
                let points = lowest.points_within(first, first.add_scalar(side as f32));
                Square {
                    corner,
                    level,
                    bounds: Aabb::around(points.flat_map(|point| {
                        [lowest, highest].map(|heights| lift(heights.place(point), heights[point]))
                    })),
                }
            };
            (0..across * across).map(square).collect()
        };
        Self { levels: std::array::from_fn(squares) }
    }

    /// Descends from the coarsest squares that are `wanted`, through those that `splits` chooses, and hands each square
    /// at which it stops to `take`.
    pub(super) fn select(
        &self,
        wanted: &impl Fn(&Square) -> bool,
        splits: &impl Fn(&Square) -> bool,
        take: &mut impl FnMut(&Square),
    ) {
        self.levels[LEVELS - 1].iter().for_each(|root| self.descend(root, wanted, splits, take));
    }

    fn descend(
        &self,
        square: &Square,
        wanted: &impl Fn(&Square) -> bool,
        splits: &impl Fn(&Square) -> bool,
        take: &mut impl FnMut(&Square),
    ) {
        match square.level.checked_sub(1) {
            _ if !wanted(square) => {}
            Some(level) if splits(square) => {
                let [x, z] = square.corner.map(|at| at / side(level));
                for [x, z] in [[x, z], [x + 1, z], [x, z + 1], [x + 1, z + 1]] {
                    self.descend(
                        &self.levels[level][z * (SIDE / side(level)) + x],
                        wanted,
                        splits,
                        take,
                    );
                }
            }
            _ => take(square),
        }
    }
}

/// Returns the distance in metres out to which `level` is used, if that of level 0 is `range`.
pub(super) fn range_of(level: usize, range: f32) -> f32 {
    if level + 1 < LEVELS { range * (1 << level) as f32 } else { f32::MAX }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::geometry::math::{ramp, vec2, vec3};
    use crate::geometry::noise::hash;

    /// Where two levels meet, the finer must have morphed fully into the coarser, and the coarser must not have begun
    /// to morph.
    #[test]
    fn the_squares_cover_the_land_once_and_agree_along_every_edge() {
        let heights = Grid::around(Vec2::zeros(), |_| 0.0);
        let tree = Quadtree::new(&heights, &heights);
        for seed in 0..40 {
            let eye = vec3(
                600.0 * hash(seed, 0) - 300.0,
                150.0 * hash(seed, 1),
                600.0 * hash(seed, 2) - 300.0,
            );
            let mut levels = heights.map(|_| Vec::new());
            let mut area = 0;
            tree.select(
                &|_| true,
                &|square| square.distance(eye) < range_of(square.level - 1, LEAST_RANGE),
                &mut |square| {
                    let (first, side) = (heights.place(square.corner), side(square.level));
                    area += side * side;
                    let rim = (0..=side).flat_map(|at| [[at, 0], [at, side], [0, at], [side, at]]);
                    rim.for_each(|[x, z]| {
                        levels[heights.nearest(first + vec2(x as f32, z as f32))].push(square.level)
                    });
                },
            );
            assert_eq!(area, (SIDE - 1) * (SIDE - 1));
            for point in crate::game::far_sea::grid::points() {
                let (Some(&fine), Some(&coarse)) =
                    (levels[point].iter().min(), levels[point].iter().max())
                else {
                    continue;
                };
                let distance =
                    lift(heights.place(point) - eye.xz(), (eye.y - LAND_LOD_HEIGHT).max(0.0))
                        .norm();
                let morph = |level| {
                    ramp(1.0 - LAND_MORPH_SHARE, 1.0, distance / range_of(level, LEAST_RANGE))
                };
                assert!(
                    fine == coarse
                        || coarse == fine + 1 && morph(fine) > 0.999 && morph(coarse) < 0.001,
                    "{point:?} from {eye:?}"
                );
            }
        }
    }
}
