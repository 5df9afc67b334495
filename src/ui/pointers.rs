//! Marks that lie over places in the world: the goal, and where the pilot is steering.

use egui::{Color32, Painter, Pos2, Rect, Shape, Stroke, Vec2, vec2};

use super::style::{GLASS, GOLD, INK};
use crate::game::advice::Advice;
use crate::game::camera::Camera;
use crate::game::snapshot::Snapshot;
use crate::geometry::math::{Vec3, transform_point};

/// How far the marker keeps from the sides (x), and from the top and the advice line (y), in points.
const KEEP_IN: Vec2 = vec2(50.0, 120.0);
const MARKER_SIZE: f32 = 10.0;

/// Returns the offset from the middle of `screen` to where `place` appears. A place behind the camera is put far off to
/// that side.
pub(super) fn offset_on(screen: Rect, camera: &Camera, place: Vec3) -> Vec2 {
    let seen = transform_point(&camera.view_from_world(), place);
    let zoom = screen.height() / 2.0 / (camera.field_of_view / 2.0).tan();
    if seen.z < -0.01 {
        vec2(seen.x, -seen.y) * zoom / -seen.z
    } else {
        vec2(seen.xz().norm().copysign(seen.x), -seen.y).normalized() * screen.size().length()
    }
}

pub(super) fn draw(canvas: &Painter, snapshot: &Snapshot) {
    let screen = canvas.clip_rect();
    let offset = |place: Vec3| offset_on(screen, &snapshot.camera, place);
    if let Some(aim) = snapshot.instruments.and_then(|instruments| instruments.aim).map(offset) {
        canvas.circle_stroke(
            screen.center() + aim,
            7.0,
            Stroke::new(3.5, GLASS.gamma_multiply(0.5)),
        );
        canvas.circle_stroke(screen.center() + aim, 7.0, Stroke::new(1.6, INK));
    }
    if let Some(cursor) = snapshot.home().and_then(|home| home.riddles.cursor) {
        let radius = if cursor.is_holding { 5.0 } else { 8.0 };
        let cursor = offset(snapshot.camera.point_at(cursor.place));
        canvas.circle(screen.center() + cursor, radius, GOLD, Stroke::new(2.0, GLASS));
    }
    if snapshot.advice == Advice::Hangar {
        let [from, to] = [-4.6, -5.8]
            .map(|z| screen.center() + offset(snapshot.aircraft.body().point(Vec3::z() * z)));
        canvas.arrow(from, to - from, Stroke::new(2.5, GOLD));
    }
    if let Some(goal) = snapshot.goal.map(offset) {
        let room = (screen.size() / 2.0 - KEEP_IN).max(Vec2::splat(MARKER_SIZE));
        let overshoot = (goal.abs() / room).max_elem();
        let at = screen.center() + goal / overshoot.max(1.0);
        if overshoot > 1.0 {
            let (ahead, side) = (goal.normalized(), goal.normalized().rot90());
            marker(canvas, at, &[ahead * 1.7, side * 1.1 - ahead * 0.6, -side * 1.1 - ahead * 0.6]);
        } else {
            marker(canvas, at, &[Vec2::UP, Vec2::RIGHT * 0.72, Vec2::DOWN, Vec2::LEFT * 0.72]);
        }
    }
}

fn marker(canvas: &Painter, at: Pos2, corners: &[Vec2]) {
    let corners = corners.iter().map(|corner| at + *corner * MARKER_SIZE).collect();
    canvas.add(Shape::convex_polygon(
        corners,
        GOLD,
        Stroke::new(2.2, Color32::from_rgb(50, 28, 8)),
    ));
}
