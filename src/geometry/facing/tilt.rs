//! A model is often a little off its axes: it rests on its tail wheel, or is posed in flight.

use super::statistics::midmean;
use super::views::{View, Views};
use crate::geometry::axis::Axis;
use crate::geometry::math::{Mat4, Vec3, glm};

/// The number of cells over which a slope is measured.
const RUN: usize = 4;
/// A smaller tilt, in radians, is ignored, since a wing is set at about this angle.
const LEAST: f32 = 0.06;
/// A larger tilt, in radians, is ignored, since another axis is then about as near.
const MOST: f32 = 0.6;

/// Returns the angle at which the shape's mid-surface rises along the view's rows.
fn slope(view: &View) -> f32 {
    let rises = view.cells().filter_map(|(row, column, span)| {
        Some(view.get(row + RUN, column)?.middle() - span.middle())
    });
    let angle = (midmean(rises) / RUN as f32).atan();
    if (LEAST..MOST).contains(&angle.abs()) { angle } else { 0.0 }
}

/// Returns the small rotation that aligns the shape's broad surfaces with the axes, if it needs one.
pub(super) fn levelling(views: &Views) -> Option<Mat4> {
    let view = |rows: Axis, depth: Axis| views.turned(rows, rows.third(depth), depth);
    let mut axes = [Axis::PlusX, Axis::PlusY, Axis::PlusZ];
    let area = |depth: &Axis| view(Axis::ALL[(depth.index() + 1) % 3 * 2], *depth).area() as u32;
    axes.sort_by_cached_key(area);
    let [least, middling, broadest] = axes;
    let turn = |(rows, depth): (Axis, Axis)| {
        depth.vector().cross(&rows.vector()) * slope(&view(rows, depth))
    };
    let turn: Vec3 =
        [(least, broadest), (middling, broadest), (least, middling)].map(turn).iter().sum();
    (turn.norm() > 0.0).then(|| glm::rotation(turn.norm(), &turn))
}
