//! A shape as depth maps seen along each axis. They show its outside alone, however finely it is
//! cut into triangles and whichever way they turn.

use crate::geometry::axis::Axis;
use crate::geometry::bounds::Aabb;
use crate::geometry::math::Vec3;

/// The number of cells along the shape's longest side. All lengths here are in cells.
pub(super) const SIDE: usize = 128;
/// If a shape would need more samples than this, only some of its triangles are drawn.
const MAX_SAMPLES: f32 = 6e6;
const LARGE_SAMPLES: f32 = 64.0;
const SAMPLES_PER_CELL: f32 = 1.5;

/// Where a line of sight first and last meets the shape.
#[derive(Clone, Copy)]
pub(super) struct Span {
    pub low: f32,
    pub high: f32,
}

impl Span {
    pub fn at(value: f32) -> Self {
        Self { low: value, high: value }
    }

    pub fn with(self, other: Self) -> Self {
        Self { low: self.low.min(other.low), high: self.high.max(other.high) }
    }

    pub fn length(self) -> f32 {
        self.high - self.low
    }

    pub fn middle(self) -> f32 {
        self.low.midpoint(self.high)
    }
}

#[derive(Clone)]
pub(super) struct View(Vec<Option<Span>>);

/// Returns the coordinate of a cell's centre. The shape's box is centred on 0.
pub(super) fn place(cell: usize) -> f32 {
    cell as f32 + 0.5 - SIDE as f32 / 2.0
}

pub(super) fn cell(place: f32) -> usize {
    ((place + SIDE as f32 / 2.0) as usize).min(SIDE - 1)
}

impl View {
    pub fn get(&self, row: usize, column: usize) -> Option<Span> {
        if row < SIDE && column < SIDE { self.0[row * SIDE + column] } else { None }
    }

    /// Returns the row, column and span of each cell that is not empty.
    pub fn cells(&self) -> impl Iterator<Item = (usize, usize, Span)> + Clone {
        self.0.iter().enumerate().filter_map(|(at, span)| Some((at / SIDE, at % SIDE, (*span)?)))
    }

    pub fn area(&self) -> f32 {
        self.cells().count() as f32
    }
}

/// The depth maps along x, y and z. The rows and columns of each follow the next two axes.
pub(super) struct Views([View; 3]);

/// Returns the triangle with its shortest edge first, and the sampling steps for its shortest and longest edges.
fn steps(corners: [Vec3; 3]) -> ([Vec3; 3], f32, f32) {
    let lengths =
        Vec3::from_fn(|at, _| (corners[(at + 1) % 3] - corners[at]).norm() * SAMPLES_PER_CELL);
    let first = lengths.imin();
    (
        [0, 1, 2].map(|at| corners[(first + at) % 3]),
        lengths.min().ceil().max(1.0),
        lengths.max().ceil().max(1.0),
    )
}

impl Views {
    /// Builds the depth maps by spreading points over each triangle, so that one seen edge on still shows.
    pub fn of(triangles: impl Iterator<Item = [Vec3; 3]> + Clone) -> Self {
        let bounds = Aabb::around(triangles.clone().flatten());
        let scale = (SIDE as f32 / 2.0 - 0.25) / bounds.half_size().max().max(f32::MIN_POSITIVE);
        let stepped = triangles
            .map(|corners| steps(corners.map(|corner| (corner - bounds.centre()) * scale)));
        let samples: f64 =
            stepped.clone().map(|(_, across, along)| f64::from(across * along)).sum();
        let mut views = Self(std::array::from_fn(|_| View(vec![None; SIDE * SIDE])));
        // Small triangles take turns. Large ones are all drawn, while the budget lasts.
        let (mut saved, share) = (0.0, MAX_SAMPLES / samples as f32);
        let mut budget = 2.0 * MAX_SAMPLES;
        for ([a, b, apex], across, along) in stepped {
            saved += share;
            let is_large = across * along > LARGE_SAMPLES && budget > 0.0;
            if saved < 1.0 && !is_large {
                continue;
            }
            saved = saved.fract();
            budget -= across * along;
            for row in 0..=along as u32 {
                let width = row as f32 / along;
                let (from, to) = (apex.lerp(&a, width), apex.lerp(&b, width));
                let count = (across * width).ceil().max(1.0);
                (0..=count as u32).for_each(|step| views.add(from.lerp(&to, step as f32 / count)));
            }
        }
        views
    }

    fn add(&mut self, point: Vec3) {
        let cells = point.map(cell);
        for (axis, view) in self.0.iter_mut().enumerate() {
            let span = &mut view.0[cells[(axis + 1) % 3] * SIDE + cells[(axis + 2) % 3]];
            *span =
                Some(span.map_or(Span::at(point[axis]), |span| span.with(Span::at(point[axis]))));
        }
    }

    /// Returns the view whose rows, columns and depths increase along the given axes.
    pub fn turned(&self, rows: Axis, columns: Axis, depth: Axis) -> View {
        let along = |axis: Axis, at: usize| if axis.sign() > 0.0 { at } else { SIDE - 1 - at };
        let span = |at: usize| {
            let mut cells = [0; 3];
            cells[rows.index()] = along(rows, at / SIDE);
            cells[columns.index()] = along(columns, at % SIDE);
            let own = self.0[depth.index()]
                .get(cells[(depth.index() + 1) % 3], cells[(depth.index() + 2) % 3])?;
            Some(Span::at(own.low * depth.sign()).with(Span::at(own.high * depth.sign())))
        };
        View((0..SIDE * SIDE).map(span).collect())
    }
}
