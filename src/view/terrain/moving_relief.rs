//! The part of an island's relief map that changes in play. Relief is linear in the heights, so each change adds its
//! own share, and only the rectangle round the changes is uploaded again.

use super::ground::Ground;
use crate::game::far_sea::change::Changes;
use crate::game::far_sea::grid::{Grid, Point, beside};
use crate::geometry::math::{Vec4, vec4};

/// The distance within which one point's height affects the relief of other points, in metres.
const BLUR_REACH: isize = 7;

/// Returns the texels of the relief map of `heights`. lib/ground.glsl says what they hold.
pub(super) fn relief_of(heights: &Grid<f32>) -> Grid<Vec4> {
    let around = heights.blurred(1).blurred(2).blurred(4);
    heights.map(|point| {
        let rise = heights.gradient_at(point);
        vec4(heights[point], rise.x, rise.y, heights[point] - around[point])
    })
}

pub(crate) struct MovingRelief {
    corner: [u32; 2],
    size: [u32; 2],
    /// The texels of the rectangle before any change.
    first: Vec<Vec4>,
    /// What each change adds to the rectangle's texels.
    additions: Vec<Vec<Vec4>>,
}

impl MovingRelief {
    /// Prepares the changing part of the relief, or returns `None` if no change moves any ground. `first` is the relief
    /// of the unchanged island.
    pub(super) fn new(changes: &Changes, first: &Grid<Vec4>) -> Option<Self> {
        let moving =
            || changes.list.iter().flat_map(|change| &change.ground).map(|(point, _)| *point);
        let bound = |pick: fn(usize, usize) -> usize| {
            moving().reduce(|one: Point, other| [0, 1].map(|axis| pick(one[axis], other[axis])))
        };
        let [left, top] = beside(bound(usize::min)?, [-BLUR_REACH; 2]);
        let [right, bottom] = beside(bound(usize::max)?, [BLUR_REACH; 2]);
        let cut = |relief: &Grid<Vec4>| -> Vec<Vec4> {
            (top..=bottom).flat_map(|z| (left..=right).map(move |x| relief[[x, z]])).collect()
        };
        let additions = changes.list.iter().map(|change| {
            let mut rises = first.map(|_| 0.0);
            change.ground.iter().for_each(|(point, rise)| rises[*point] = *rise);
            cut(&relief_of(&rises))
        });
        Some(Self {
            corner: [left as u32, top as u32],
            size: [(right + 1 - left) as u32, (bottom + 1 - top) as u32],
            first: cut(first),
            additions: additions.collect(),
        })
    }

    /// Returns the rectangle's texels with these `shares`, from 0 to 1, of each change.
    fn texels(&self, shares: &[f32]) -> Vec<Vec4> {
        let mut texels = self.first.clone();
        for (addition, share) in self.additions.iter().zip(shares) {
            texels.iter_mut().zip(addition).for_each(|(texel, added)| *texel += added * *share);
        }
        texels
    }

    pub(super) fn upload(&self, shares: &[f32], ground: &Ground) {
        ground.write_relief(self.corner, self.size, &self.texels(shares));
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::game::tests::things::levels_with_things;

    #[test]
    fn the_patched_relief_is_that_of_the_changed_ground() {
        let isle = levels_with_things().far.get().isles[2].clone();
        let mut patched = relief_of(&isle.heights);
        let moving = MovingRelief::new(&isle.changes, &patched).unwrap();
        let changed = isle.changed(vec![0.3, 0.7]);
        for (index, texel) in (0..).zip(moving.texels(&changed.eased_shares())) {
            let point = [
                moving.corner[0] + index % moving.size[0],
                moving.corner[1] + index / moving.size[0],
            ];
            patched[point.map(|axis| axis as usize)] = texel;
        }
        let expected = relief_of(&changed.heights).values;
        assert!(
            patched.values.iter().zip(&expected).all(|(one, other)| (one - other).amax() < 1e-4)
        );
        assert!(moving.first.len() < expected.len() / 10);
    }
}
