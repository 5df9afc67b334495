//! A court: a round pavement where a board is set up, and a lectern for each board that it holds.

use std::f32::consts::TAU;

use crate::boards::Shipped;
use crate::geometry::math::{Vec2, Vec3, lift, on_circle, yaw_and_pitch};
use crate::geometry::transform::Transform;

pub(crate) const BOARDS_IN_COURT: usize = 4;
/// The distance of a lectern from the middle of its court, in metres.
const LECTERN_RADIUS: f32 = 8.8;
/// The angle between two neighbouring lecterns, in radians.
const LECTERN_SPACING: f32 = 0.5;

#[derive(Clone)]
pub(crate) struct Lectern {
    /// The lectern's pose, which faces the middle of the court.
    pub pose: Transform,
    /// The lectern's board, or `None` if it holds the board of the day.
    pub board: Option<&'static Shipped>,
}

#[derive(Clone)]
pub(crate) struct Court {
    pub centre: Vec3,
    /// The lecterns from left to right, as seen from the middle of the court.
    pub lecterns: Vec<Lectern>,
}

impl Court {
    /// Makes a court whose lecterns stand in the widest gap between `paths`, which are directions from its middle.
    pub(super) fn new(centre: Vec3, paths: &[Vec2], boards: &[Option<&'static Shipped>]) -> Self {
        let mut angles: Vec<f32> = paths.iter().map(|path| path.y.atan2(path.x)).collect();
        angles.sort_by(f32::total_cmp);
        angles.extend(angles.first().map(|first| first + TAU));
        let widest = angles.windows(2).max_by(|a, b| (a[1] - a[0]).total_cmp(&(b[1] - b[0])));
        let middle = widest.map_or(0.0, |gap| gap[0].midpoint(gap[1]));
        let lectern = |(index, board): (usize, &Option<&'static Shipped>)| {
            let turn = (index as f32 - (boards.len() - 1) as f32 / 2.0) * LECTERN_SPACING;
            let outward = lift(on_circle(middle + turn), 0.0);
            let pose = Transform::at(centre + outward * LECTERN_RADIUS);
            Lectern { pose: pose.turned(yaw_and_pitch(-outward).0, 0.0, 0.0), board: *board }
        };
        Self { centre, lecterns: boards.iter().enumerate().map(lectern).collect() }
    }
}
