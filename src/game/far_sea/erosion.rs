//! Hydraulic erosion by droplets, which cut gullies and leave fans below them
//! (Beyer, "Implementation of a method for hydraulic erosion", 2015).

use super::grid::{Grid, SIDE};
use crate::geometry::math::{Vec2, lerp, vec2};
use crate::geometry::noise::hash;

const DROPLETS: i32 = 60_000;
/// The most steps that a droplet takes. Each step is a metre long.
const STEPS: u32 = 44;
/// The share of its direction that a droplet keeps in a step.
const INERTIA: f32 = 0.25;
/// The metres of sediment that a droplet can carry for each metre that it drops in a step, and the largest drop that
/// counts.
const CAPACITY: (f32, f32) = (0.9, 0.8);
/// The share of its spare capacity that a droplet takes up in a step.
const CUTTING: f32 = 0.16;
/// The share of its excess sediment that a droplet deposits in a step.
const SETTLING: f32 = 0.12;
/// Droplets end at this height, so that the beaches stay smooth.
const LOWEST: f32 = 2.0;

fn spread(heights: &mut Grid<f32>, place: Vec2, metres: f32) {
    let (corners, across) = heights.square(place);
    let (x, z) = (across.x, across.y);
    let shares = [(1.0 - x) * (1.0 - z), x * (1.0 - z), (1.0 - x) * z, x * z];
    corners.into_iter().zip(shares).for_each(|(corner, share)| heights[corner] += metres * share);
}

fn run_droplet(heights: &mut Grid<f32>, mut place: Vec2, strength: f32) {
    let (mut direction, mut sediment) = (Vec2::zeros(), 0.0);
    for _ in 0..STEPS {
        let height = heights.at(place);
        let turned = lerp(-heights.gradient(place), direction, INERTIA).try_normalize(1e-4);
        let Some(turned) = turned.filter(|_| height > LOWEST) else { return };
        let drop = height - heights.at(place + turned);
        let spare = strength * CAPACITY.0 * drop.clamp(0.0, CAPACITY.1) - sediment;
        let taken = if spare > 0.0 { (spare * CUTTING).min(drop) } else { spare * SETTLING };
        spread(heights, place, -taken);
        (place, direction, sediment) = (place + turned, turned, sediment + taken);
    }
}

pub(super) fn erode(heights: &Grid<f32>, strength: f32, seed: u32) -> Grid<f32> {
    let mut eroded = heights.clone();
    for droplet in 0..DROPLETS {
        let chance = |salt: i32| hash(droplet * 2 + salt, seed as i32) * SIDE as f32;
        run_droplet(&mut eroded, heights.corner + vec2(chance(0), chance(1)), strength);
    }
    // The blur stands for a droplet's width.
    let change = heights.map(|point| eroded[point] - heights[point]).blurred(1);
    heights.map(|point| heights[point] + change[point])
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_hill_loses_ground_from_its_flanks_and_gains_less_at_its_foot() {
        let hill = Grid::around(Vec2::zeros(), |place| (50.0 - 0.6 * place.norm()).max(5.0));
        let eroded = erode(&hill, 1.0, 3);
        let gain = |from: f32, to: f32| -> f32 {
            let ring = super::super::grid::points()
                .filter(|at| (from..to).contains(&hill.place(*at).norm()));
            ring.map(|at| eroded[at] - hill[at]).sum()
        };
        let (flanks, foot) = (gain(0.0, 65.0), gain(72.0, 120.0));
        assert!(flanks < -100.0 && foot > 100.0 && foot < -gain(0.0, 72.0), "{flanks}, {foot}");
    }
}
