//! What stands out of a shape, above and below: fins and undercarriage.

use std::ops::Range;

use super::sketch::Sketch;
use super::statistics::{contrast, mean, slope};
use super::views::{SIDE, Span, place};

/// The stations that count as the tail. A station runs from −1 at the tail to 1 at the nose.
const TAIL: Range<f32> = f32::MIN..-0.6;
const FOREBODY: Range<f32> = -0.4..f32::MAX;
/// A ridge counts as a fin only if it falls away within this many cells on each side.
const FIN_REACH: usize = 3;
/// A propeller blade reaches at most this many cells to each side.
const BLADE_REACH: usize = 1;
/// A leg with its wheel reaches at most this many cells to each side.
const LEG_REACH: usize = 5;

/// Returns the minimum within `reach` of each row, which removes narrower peaks.
fn eroded(values: &[f32], reach: usize) -> Vec<f32> {
    let near = |row: usize| &values[row.saturating_sub(reach)..(row + reach + 1).min(values.len())];
    (0..values.len()).map(|row| near(row).iter().copied().fold(f32::MAX, f32::min)).collect()
}

/// One side of the body: the top, or the bottom.
struct Side {
    /// For each row, how far the shape reaches from the middle of its bulk, as a share of its height.
    reach: Vec<f32>,
    /// The same as `reach`, with propeller blades removed.
    outline: Vec<f32>,
    /// For each row, how many cells tall its tallest thin ridge is.
    fins: Vec<f32>,
}

impl Side {
    fn new(sketch: &Sketch, sign: f32) -> Self {
        let outward = |x: usize, z: usize| {
            let depth = sketch.top.get(x, z)?;
            let [one, other] =
                [depth.low, depth.high].map(|y| Span::at((y - sketch.centre[1]) * sign));
            Some(one.with(other))
        };
        let ridge = |x: usize, z: usize| {
            let own = outward(x, z)?;
            let root = own.low.max(own.high.min(0.0));
            let beside = [z.wrapping_sub(FIN_REACH), z + FIN_REACH]
                .into_iter()
                .filter_map(|z| outward(x, z));
            Some(own.high - beside.map(|span| span.high).fold(root, f32::max))
        };
        let greatest = |of: &dyn Fn(usize, usize) -> Option<f32>| -> Vec<f32> {
            (0..SIDE).map(|x| (0..SIDE).filter_map(|z| of(x, z)).fold(0.0, f32::max)).collect()
        };
        let reach = greatest(&|x, z| Some(outward(x, z)?.high / sketch.height.length()));
        Self {
            outline: eroded(&reach, BLADE_REACH),
            reach,
            fins: eroded(&greatest(&ridge), BLADE_REACH),
        }
    }
}

pub(super) struct Profile<'a> {
    sketch: &'a Sketch,
    above: Side,
    below: Side,
}

impl<'a> Profile<'a> {
    pub fn new(sketch: &'a Sketch) -> Self {
        Self { sketch, above: Side::new(sketch, 1.0), below: Side::new(sketch, -1.0) }
    }

    fn rows(&self, stations: Range<f32>) -> impl Iterator<Item = usize> {
        (0..SIDE).filter(move |x| stations.contains(&self.sketch.station(*x)))
    }

    fn farthest(&self, side: &Side, stations: Range<f32>) -> f32 {
        self.rows(stations).map(|x| side.outline[x]).fold(0.0, f32::max)
    }

    /// Measures the fin area toward the nose (`end` = 1) or the tail (`end` = −1). Tall fins count the most.
    fn fin(&self, side: &Side, end: f32) -> f32 {
        let nearness = |x: usize| (2.0 * end * self.sketch.station(x) - 0.4).clamp(0.0, 1.0);
        let area: f32 = (0..SIDE).map(|x| side.fins[x].powi(2) * nearness(x)).sum();
        (4.0 * area / self.sketch.height.length() / self.sketch.side.area()).sqrt().min(1.0)
    }

    pub fn fin_above_tail(&self) -> f32 {
        self.fin(&self.above, -1.0)
    }

    pub fn fin_above_nose(&self) -> f32 {
        self.fin(&self.above, 1.0)
    }

    pub fn fin_below_tail(&self) -> f32 {
        self.fin(&self.below, -1.0)
    }

    pub fn tail_above_forebody(&self) -> f32 {
        self.farthest(&self.above, TAIL) - self.farthest(&self.above, FOREBODY)
    }

    pub fn tail_reaches_up(&self) -> f32 {
        self.farthest(&self.above, TAIL) - self.farthest(&self.below, TAIL)
    }

    pub fn summit_behind(&self) -> f32 {
        -mean((0..SIDE).map(|x| (self.sketch.station(x), self.above.outline[x].powi(6))))
    }

    /// Measures how far the fin leans back.
    pub fn fin_raked(&self) -> f32 {
        let Sketch { side, centre, height, .. } = self.sketch;
        let tip = self.farthest(&self.above, TAIL) * height.length();
        let upper = (0..SIDE).filter(|y| (0.3 * tip..tip).contains(&(place(*y) - centre[1])));
        let middles = upper.filter_map(|y| {
            let mut cells = self
                .rows(f32::MIN..FOREBODY.start)
                .filter(|x| side.get(*x, y).is_some())
                .peekable();
            cells.peek()?;
            Some((place(y), mean(cells.map(|x| (place(x), 1.0)))))
        });
        -slope(middles).tanh()
    }

    /// Measures how much more of the tail than of the nose is a thin sheet, seen from the side.
    pub fn sheet_behind(&self) -> f32 {
        const THICKEST_CELLS: f32 = 2.5;
        let Sketch { side, centre, height, .. } = self.sketch;
        let area = |end: f32| {
            let counts = |(x, y, width): &(usize, usize, Span)| {
                let level = (place(*y) - centre[1]) / height.length();
                self.sketch.station(*x) * end > -TAIL.end
                    && width.length() < THICKEST_CELLS
                    && (-self.below.outline[*x]..self.above.outline[*x]).contains(&level)
            };
            side.cells().filter(counts).count() as f32
        };
        contrast(area(-1.0), area(1.0), 0.05 * side.area())
    }

    /// Measures how much more sticks out below the forebody (legs and wheels) than above it (only aerials).
    pub fn legs_below(&self) -> f32 {
        let legs = |side: &Side| {
            let sunken: Vec<f32> =
                eroded(&side.reach, LEG_REACH).iter().map(|reach| -reach).collect();
            let body = eroded(&sunken, LEG_REACH);
            self.rows(FOREBODY.start..0.85)
                .map(|x| (side.reach[x] + body[x]).powi(2))
                .sum::<f32>()
                .sqrt()
        };
        contrast(legs(&self.below), legs(&self.above), 0.3)
    }
}
