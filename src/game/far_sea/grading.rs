//! Earthworks: level pads and evenly climbing paths, cut into the land and built out from it.

use super::grid::{Grid, Point, points};
use crate::geometry::math::{Vec2, Vec3, lerp, lift, smoothstep, vec2};
use crate::geometry::noise::landscape;

/// Half the width of a path, in metres.
pub(crate) const PATH_HALF_WIDTH: f32 = 1.7;
/// The rough distance between two points of a path, in metres.
const PATH_STEP: f32 = 2.0;
/// The least height of a path above the sea, in metres.
const LOWEST_PATH: f32 = 0.7;
/// The steepest slope along a path, as rise over run.
const MAX_GRADE: f32 = 0.36;
/// The slope of the bank below a path, as rise over run.
const FILL_SLOPE: f32 = 1.25;
/// Beyond this many metres of run, a bank below a path is a wall, which is steeper by this much.
const RETAINING: (f32, f32) = (1.6, 2.8);
/// The slope of the bank above a path, as rise over run.
const CUT_SLOPE: f32 = 2.2;
/// The distance over which a bank rounds off, in metres.
const SHOULDER: f32 = 3.0;
/// The distance from a path or pad beyond which no ground is moved, in metres.
pub(super) const REACH: f32 = 30.0;

pub(super) struct Earthworks {
    pub heights: Grid<f32>,
    /// The distance to the nearest path or pad in metres, up to [`REACH`]. It is negative within a path or pad.
    pub clearance: Grid<f32>,
    /// The distance to the nearest trodden ground, measured like `clearance`.
    pub to_path: Grid<f32>,
    /// A noisy factor on the slope of banks, which makes them uneven.
    waver: Grid<f32>,
}

/// Returns the points of a Catmull-Rom spline through `knots`, in steps of about [`PATH_STEP`].
fn spline(knots: &[Vec2]) -> Vec<Vec2> {
    let span = |index: usize| {
        let knot = |step: isize| knots[index.saturating_add_signed(step).min(knots.len() - 1)];
        let [a, b, c, d] = [-1, 0, 1, 2].map(knot);
        let steps = ((c - b).norm() / PATH_STEP).ceil().max(1.0);
        (0..steps as u32).map(move |step| {
            let s = step as f32 / steps;
            b + (c - a + (a * 2.0 - b * 5.0 + c * 4.0 - d + ((b - c) * 3.0 + d - a) * s) * s)
                * (0.5 * s)
        })
    };
    (0..knots.len().saturating_sub(1)).flat_map(span).chain(knots.last().copied()).collect()
}

/// Evens out the heights of those `points` that are `free`, until no step is steeper than [`MAX_GRADE`].
fn relax(points: &mut [Vec3], free: &[bool]) {
    const SMOOTHING_ROUNDS: usize = 25;
    const GRADING_ROUNDS: usize = 1500;
    for round in 0..SMOOTHING_ROUNDS + GRADING_ROUNDS {
        for at in 1..points.len() {
            let (shares, step) =
                ([free[at - 1], free[at]].map(f32::from), points[at] - points[at - 1]);
            let most = if round < SMOOTHING_ROUNDS {
                0.6 * step.y.abs()
            } else {
                MAX_GRADE * step.xz().norm()
            };
            let excess = (step.y - step.y.clamp(-most, most)) / 2.0;
            points[at - 1].y += excess * shares[0];
            points[at].y -= excess * shares[1];
        }
    }
}

impl Earthworks {
    pub fn new(heights: Grid<f32>, seed: u32) -> Self {
        let far = heights.map(|_| REACH);
        let waver = heights.map(|point| 1.0 + 0.55 * landscape(heights.place(point), 9.0, 2, seed));
        Self { heights, clearance: far.clone(), to_path: far, waver }
    }

    /// Levels the ground within `radius` of a line.
    pub fn level(&mut self, ends: [Vec2; 2], radius: f32, height: f32) {
        self.build(&ends.map(|end| lift(end, height)), radius, false);
    }

    /// Marks the ground within `radius` of a line as trodden, without changing its height.
    pub fn tread(&mut self, ends: [Vec2; 2], radius: f32) {
        for (point, _, outside) in self.near(ends.map(|end| lift(end, 0.0)), radius) {
            self.to_path[point] = self.to_path[point].min(outside);
        }
    }

    /// Cuts away whatever ground stands above the straight line across a gap, and keeps scatters out of it.
    pub fn clear_under(&mut self, ends: [Vec3; 2]) {
        const HALF_WIDTH: f32 = 2.6;
        for (point, height, outside) in self.near(ends, HALF_WIDTH) {
            if self.clearance[point] > 0.0 {
                self.heights[point] =
                    self.heights[point].min(height - 0.2 + outside.max(0.0) * 2.0 * CUT_SLOPE);
            }
            self.clearance[point] = self.clearance[point].min(outside);
        }
    }

    /// Lays a path through `knots`, and returns its line. Where it meets earlier works it keeps their height.
    pub fn lay_path(&mut self, knots: &[Vec2]) -> Vec<Vec3> {
        let places = spline(knots);
        let free: Vec<bool> = places.iter().map(|place| self.clearance.at(*place) > 0.0).collect();
        let lowest = |point: Vec3| lift(point.xz(), point.y.max(LOWEST_PATH));
        let mut line: Vec<Vec3> =
            places.iter().map(|place| lowest(lift(*place, self.heights.at(*place)))).collect();
        relax(&mut line, &free);
        self.build(&line, PATH_HALF_WIDTH, true);
        line
    }

    /// Smooths steep ground along its contours. A bank that runs slantwise over the grid is otherwise a row of saw teeth.
    /// Nothing is smoothed across the contours, so a cliff stays as steep, and paths and pads stay as they are.
    pub fn smooth_banks(&mut self) {
        const ROUNDS: usize = 3;
        /// The distances along the contour at which the ground is read, in metres.
        const TAPS: [f32; 5] = [-1.5, -0.75, 0.0, 0.75, 1.5];
        let broad = self.heights.blurred(1).blurred(1);
        for _ in 0..ROUNDS {
            let before = &self.heights;
            self.heights = before.map(|point| {
                let rise = broad.gradient_at(point);
                let share = smoothstep(0.6, 1.0, rise.norm())
                    * smoothstep(-0.8, 0.4, self.clearance[point]);
                if share == 0.0 {
                    return before[point];
                }
                let (place, along) = (before.place(point), vec2(-rise.y, rise.x).normalize());
                let sum: f32 = TAPS.iter().map(|tap| before.at(place + along * *tap)).sum();
                lerp(before[point], sum / TAPS.len() as f32, share)
            });
        }
    }

    /// Returns each grid point near a segment, the segment's height beside it, and the point's distance beyond
    /// `radius`. All points up to [`REACH`] beyond `radius` are included.
    fn near(&self, [from, to]: [Vec3; 2], radius: f32) -> Vec<(Point, f32, f32)> {
        let (margin, line) = (Vec2::repeat(radius + REACH), (to - from).xz());
        let points = self
            .heights
            .points_within(from.xz().inf(&to.xz()) - margin, from.xz().sup(&to.xz()) + margin);
        let measure = |point: Point| {
            let place = self.heights.place(point);
            let share = (place - from.xz()).dot(&line) / line.norm_squared().max(f32::EPSILON);
            let nearest = lerp(from, to, share.clamp(0.0, 1.0));
            (point, nearest.y, (place - nearest.xz()).norm() - radius)
        };
        points.map(measure).collect()
    }

    /// Brings the ground within `radius` of `line` to the line's height, with banks beyond that.
    pub fn build(&mut self, line: &[Vec3], radius: f32, is_path: bool) {
        // Each point gets the least and the greatest height that the banks allow, and its distance beyond `radius`.
        let mut bounds = self.heights.map(|_| (f32::MIN, f32::MAX, REACH));
        for pair in line.windows(2) {
            for (point, height, outside) in self.near([pair[0], pair[1]], radius) {
                let run =
                    outside.max(0.0).powi(2) / (outside.max(0.0) + SHOULDER) * self.waver[point];
                let (least, most, nearest) = &mut bounds[point];
                let fall = run * FILL_SLOPE + (run - RETAINING.0).max(0.0) * RETAINING.1;
                (*least, *most) = (least.max(height - fall), most.min(height + run * CUT_SLOPE));
                *nearest = nearest.min(outside);
            }
        }
        for (point, (least, most, outside)) in
            points().zip(bounds.values).filter(|(_, bounds)| bounds.2 < REACH)
        {
            let before = self.heights[point];
            // On a slope the bounds of neighbouring steps cross, evenly about the path's own height.
            let wanted =
                if least > most { (least + most) / 2.0 } else { before.clamp(least, most) };
            let share = smoothstep(REACH, 0.7 * REACH, outside)
                * smoothstep(-0.3, 1.5, self.clearance[point] - outside.min(0.0));
            self.heights[point] = lerp(before, wanted, share);
            self.clearance[point] = self.clearance[point].min(outside);
            if is_path {
                self.to_path[point] = self.to_path[point].min(outside);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_slanting_bank_loses_its_teeth_and_keeps_its_height() {
        let (along, across) = (vec2(0.96, 0.28), vec2(-0.28, 0.96));
        let step =
            Grid::around(Vec2::zeros(), |place| if place.dot(&across) > 0.0 { 9.0 } else { 3.0 });
        let mut works = Earthworks::new(step, 1);
        let teeth = |heights: &Grid<f32>| {
            let line = (0..400).map(|at| heights.at(along * 0.1 * at as f32));
            line.clone().fold(0.0, f32::max) - line.fold(f32::MAX, f32::min)
        };
        let before = teeth(&works.heights);
        works.smooth_banks();

        assert!(teeth(&works.heights) < before / 5.0, "{} of {before}", teeth(&works.heights));
        assert!(works.heights.at(across * 1.8) - works.heights.at(across * -1.8) > 5.7);
    }

    #[test]
    fn a_path_up_a_cliff_keeps_its_grade_and_the_ground_follows_it() {
        let cliff =
            Grid::around(Vec2::zeros(), |place| 5.0 + 18.0 * smoothstep(-3.0, 3.0, place.x));
        let mut works = Earthworks::new(cliff, 1);
        let line = works.lay_path(&[vec2(-60.0, -10.0), vec2(0.0, 8.0), vec2(60.0, 0.0)]);
        for pair in line.windows(2) {
            let [from, to] = [pair[0], pair[1]].map(|point| works.heights.at(point.xz()));
            assert!((to - from).abs() < 1.2 * MAX_GRADE * (pair[1] - pair[0]).xz().norm());
            assert!((from - pair[0].y).abs() < 0.4, "{from} at {:?}", pair[0]);
        }
        assert_eq!(works.heights.at(vec2(40.0, 90.0)), 23.0);
    }
}
