//! A three-view drawing of a shape that is laid one way, and what it shows of the whole body.
//!
//! Here x is forward, y is up and z is across. Each measure lies within about ±1.

use super::statistics::{contrast, mean, median, trimmed_range};
use super::views::{SIDE, Span, View, Views, cell, place};
use super::wing::Wing;
use crate::geometry::axis::Axis;

pub(super) struct Sketch {
    /// Their rows, columns and depths are x, y, z; then x, z, y; then z, y, x.
    pub side: View,
    pub top: View,
    front: View,
    /// The z of the plane of symmetry.
    pub plane: f32,
    /// Without aerials and probes.
    length: Span,
    pub height: Span,
    half_span: f32,
    /// The x and y of the middle of its bulk.
    pub centre: [f32; 2],
    pub wing: Wing,
}

/// The ends of a few stray cells are left off.
fn extent(places: impl Iterator<Item = f32>, strays: f32) -> Span {
    let [low, high] = trimmed_range(places, strays);
    Span { low: low - 0.5, high: high + 0.5 }
}

/// The volume behind each cell of the side view, by row and column. It takes the body as no wider
/// than it is tall, so that wings add little.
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

    /// Of a row: −1 at the tail and 1 at the nose.
    pub fn station(&self, x: usize) -> f32 {
        (place(x) - self.length.middle()) / self.length.length() * 2.0
    }

    /// How far the two sides are from lying evenly about one plane.
    pub fn lopsidedness(&self) -> f32 {
        const MOST_CELLS: f32 = 4.0;
        const NOISE_CELLS: f32 = 0.05;
        let offsets = self.side.cells().map(|(.., width)| (width.middle() - self.plane).abs());
        (mean(offsets.map(|offset| (offset.min(MOST_CELLS), 1.0))) + NOISE_CELLS).ln() / 3.0
    }

    /// How much of its outlines has no mirror image.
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

    /// Against its area from above. An aircraft shows the wind the least of itself.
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

    /// A fin or a mast stands far above the body, and only wheels hang below it.
    pub fn bulk_low(&self) -> f32 {
        ((self.height.middle() - self.centre[1]) / self.height.length() * 3.0).tanh()
    }

    /// Whether a cabin is followed by a thin tail boom.
    pub fn boom_behind(&self) -> f32 {
        let volume = |sign: f32| {
            let within =
                |(x, ..): &(usize, usize, f32)| (0.2..0.65).contains(&(self.station(*x) * sign));
            bulk(&self.side, &self.top, self.plane).filter(within).map(|(.., volume)| volume).sum()
        };
        contrast(volume(1.0), volume(-1.0), 1.0)
    }

    /// Like a weathervane, it flies straight because its side area lies behind its bulk.
    pub fn side_area_behind(&self) -> f32 {
        let middle = mean(self.side.cells().map(|(x, ..)| (place(x), 1.0)));
        ((self.centre[0] - middle) / self.length.length() * 12.0).tanh()
    }

    /// A tailplane or a delta is wider than a nose. A propeller is too thin to count.
    pub fn wide_tail(&self) -> f32 {
        let width = |x: usize| (0..SIDE).filter_map(|z| self.top.get(x, z)).count();
        let widest = |sign: f32| {
            let rows = (1..SIDE).filter(|x| self.station(*x) * sign > 0.75);
            rows.map(|x| width(x - 1).min(width(x)).min(width(x + 1))).max().unwrap_or(0) as f32
        };
        contrast(widest(-1.0), widest(1.0), 1.0)
    }

    /// A rotor is above the body.
    pub fn wing_high(&self) -> f32 {
        self.wing.level().map_or(0.0, |level| (level - self.centre[1]) / self.height.length())
    }
}
