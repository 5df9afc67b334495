//! A three-view drawing of a shape that is laid one way, and what it shows of the whole body.
//!
//! Here x is forward, y is up and z is across. Each measure lies within about ±1.

use super::statistics::{contrast, mean, median, trimmed_range};
use super::views::{SIDE, Span, View, Views, cell, place};
use super::wing::Wing;
use crate::geometry::axis::Axis;

pub(super) struct Sketch {
    /// The view from the side. Its rows, columns and depths are x, y and z.
    pub side: View,
    /// The view from above. Its rows, columns and depths are x, z and y.
    pub top: View,
    /// The view from the front. Its rows, columns and depths are z, y and x.
    front: View,
    /// The z coordinate of the plane of symmetry.
    pub plane: f32,
    /// The extent along x, without aerials and probes.
    length: Span,
    pub height: Span,
    half_span: f32,
    /// The x and y of the centre of the shape's volume.
    pub centre: [f32; 2],
    pub wing: Wing,
}

/// Returns the range that the cells cover, ignoring the share `strays` of them at each end.
fn extent(places: impl Iterator<Item = f32>, strays: f32) -> Span {
    let [low, high] = trimmed_range(places, strays);
    Span { low: low - 0.5, high: high + 0.5 }
}

/// Returns the row, column and volume of each cell of the side view. The body is taken to be no wider than it
/// is tall, so that wings add little.
fn bulk<'a>(
    side: &'a View,
    top: &'a View,
    plane: f32,
) -> impl Iterator<Item = (usize, usize, f32)> + 'a {
    const OF_A_SHEET: f32 = 0.2;
    side.cells().map(move |(x, y, width)| {
        let tallness = top.get(x, cell(plane)).map_or(0.0, Span::length);
        (x, y, width.length().min(tallness) + OF_A_SHEET)
    })
}

impl Sketch {
    pub fn new(views: &Views, forward: Axis, up: Axis) -> Self {
        let across = forward.third(up);
        let (side, top) = (views.turned(forward, up, across), views.turned(forward, across, up));
        let plane = median(side.cells().map(|(.., width)| width.middle()));
        let along = |view: &View| extent(view.cells().map(|(x, ..)| place(x)), 0.01);
        let half_span = extent(top.cells().map(|(_, z, _)| (place(z) - plane).abs()), 0.005).high;
        let bulk = || bulk(&side, &top, plane);
        Self {
            front: views.turned(across, up, forward),
            plane,
            length: along(&side).with(along(&top)),
            height: extent(side.cells().map(|(_, y, _)| place(y)), 0.005),
            half_span,
            centre: [
                mean(bulk().map(|(x, _, volume)| (place(x), volume))),
                mean(bulk().map(|(_, y, volume)| (place(y), volume))),
            ],
            wing: Wing::new(&top, plane, half_span, side.area()),
            side,
            top,
        }
    }

    /// Returns the position of row `x` along the body, from −1 at the tail to 1 at the nose.
    pub fn station(&self, x: usize) -> f32 {
        (place(x) - self.length.middle()) / self.length.length() * 2.0
    }

    /// Measures how far the two sides are from being symmetric about one plane.
    pub fn lopsidedness(&self) -> f32 {
        const MOST_CELLS: f32 = 4.0;
        const NOISE_CELLS: f32 = 0.05;
        let offsets = self.side.cells().map(|(.., width)| (width.middle() - self.plane).abs());
        (mean(offsets.map(|offset| (offset.min(MOST_CELLS), 1.0))) + NOISE_CELLS).ln() / 3.0
    }

    /// Measures how much of the top and front outlines has no mirror image.
    pub fn unmirrored_outline(&self) -> f32 {
        let lacks_twin = |z: usize, shows: &dyn Fn(usize) -> Option<Span>| {
            let twin = cell(2.0 * self.plane - place(z));
            (
                f32::from(
                    [twin.wrapping_sub(1), twin, twin + 1].iter().all(|z| shows(*z).is_none()),
                ),
                1.0,
            )
        };
        let above = self.top.cells().map(|(x, z, _)| lacks_twin(z, &|z| self.top.get(x, z)));
        let ahead = self.front.cells().map(|(z, y, _)| lacks_twin(z, &|z| self.front.get(z, y)));
        mean(above).midpoint(mean(ahead)).sqrt()
    }

    /// Compares the frontal area with the area from above. An aircraft's frontal area is its smallest.
    pub fn frontal_area(&self) -> f32 {
        (self.front.area() / self.top.area()).ln().tanh()
    }

    pub fn side_area(&self) -> f32 {
        (self.side.area() / self.top.area()).ln().tanh()
    }

    pub fn tallness(&self) -> f32 {
        const FLATTEST: f32 = 0.2;
        (self.height.length() / self.length.length().max(2.0 * self.half_span)).max(FLATTEST).ln()
    }

    pub fn bulk_ahead(&self) -> f32 {
        ((self.centre[0] - self.length.middle()) / self.length.length() * 4.0).tanh()
    }

    /// Measures how low the volume sits. A fin or a mast stands far above the body, and only wheels hang below it.
    pub fn bulk_low(&self) -> f32 {
        ((self.height.middle() - self.centre[1]) / self.height.length() * 3.0).tanh()
    }

    /// Measures how much the shape looks like a cabin followed by a thin tail boom.
    pub fn boom_behind(&self) -> f32 {
        let volume = |sign: f32| {
            let within =
                |(x, ..): &(usize, usize, f32)| (0.2..0.65).contains(&(self.station(*x) * sign));
            bulk(&self.side, &self.top, self.plane).filter(within).map(|(.., volume)| volume).sum()
        };
        contrast(volume(1.0), volume(-1.0), 1.0)
    }

    /// Measures how far the side area lies behind the volume, which keeps an aircraft straight like a weathervane.
    pub fn side_area_behind(&self) -> f32 {
        let middle = mean(self.side.cells().map(|(x, ..)| (place(x), 1.0)));
        ((self.centre[0] - middle) / self.length.length() * 12.0).tanh()
    }

    /// Measures how much wider the tail is than the nose, as a tailplane or a delta is. A propeller is too
    /// thin to count.
    pub fn wide_tail(&self) -> f32 {
        let width = |x: usize| (0..SIDE).filter_map(|z| self.top.get(x, z)).count();
        let widest = |sign: f32| {
            let rows = (1..SIDE).filter(|x| self.station(*x) * sign > 0.75);
            rows.map(|x| width(x - 1).min(width(x)).min(width(x + 1))).max().unwrap_or(0) as f32
        };
        contrast(widest(-1.0), widest(1.0), 1.0)
    }

    /// Measures how far the wing lies above the body, as a rotor does.
    pub fn wing_high(&self) -> f32 {
        self.wing.level().map_or(0.0, |level| (level - self.centre[1]) / self.height.length())
    }
}
