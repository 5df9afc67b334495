//! The parts of the boards' dioramas. `assets::board_kit` names them.

mod common;
mod fire;
mod glass;
mod sand;
mod seasons;

use super::palette::plain;
use crate::assets::board_kit::KitPart;
use crate::assets::model::{Material, Model};
use crate::geometry::math::{UP, Vec2, Vec3, lift};
use crate::geometry::mesh::Mesh;
use crate::geometry::primitives::around_y;
use crate::geometry::transform::Transform;

#[derive(Default)]
struct Kit(Model);

impl Kit {
    fn add(&mut self, part: KitPart, material: &Material, mesh: Mesh, pose: Transform) {
        self.0.add(&part.group(), material, &mesh.transformed(&pose.matrix()));
    }
}

pub(super) fn board_kit() -> Model {
    let mut kit = Kit::default();
    for add in [common::add, sand::add, seasons::add, fire::add, glass::add] {
        add(&mut kit);
    }
    kit.0
}

fn white() -> Material {
    plain("white", 0xffffff, 0.6)
}

/// Extrudes `outline` from y = 0 to `height`. The outline must go round as [`around_y`] does, and all of it must be
/// visible from the origin.
fn extruded(outline: &[Vec2], height: f32) -> Mesh {
    let mut mesh = Mesh::default();
    let mut add = |corners: &[Vec3]| {
        mesh.add_polygon(&corners.iter().map(|at| (*at, at.xz())).collect::<Vec<_>>())
    };
    for (from, to) in outline.iter().zip(outline.iter().cycle().skip(1)) {
        let [from, to] = [from, to].map(|corner| lift(*corner, 0.0));
        add(&[UP * height, from + UP * height, to + UP * height]);
        add(&[from, to, to + UP * height, from + UP * height]);
    }
    mesh
}

/// Makes an [`extruded`] shape whose `radius` is a function of the share of a turn from +z.
pub(super) fn polar(corners: u32, height: f32, radius: impl Fn(f32) -> f32) -> Mesh {
    let corner = |index: u32| {
        let turns = index as f32 / corners as f32;
        around_y(turns).xz() * radius(turns)
    };
    extruded(&(0..corners).map(corner).collect::<Vec<_>>(), height)
}

/// Makes a [`polar`] shape whose corners alternate between two circles.
pub(super) fn star(points: u32, outer: f32, inner: f32, height: f32) -> Mesh {
    polar(2 * points, height, |turns| {
        if (turns * 2.0 * points as f32).round() % 2.0 == 0.0 { outer } else { inner }
    })
}

/// Lathes a profile of (radius, height), with a hard edge at each of its points.
fn stepped(segments: u32, profile: &[(f32, f32)]) -> Mesh {
    let mut mesh = Mesh::default();
    profile.windows(2).for_each(|side| mesh.append(&super::shapes::lathe(segments, side)));
    mesh.with_uv(|vertex| vertex.position.xz().add_scalar(vertex.position.y))
}

pub(super) fn maple_leaf(height: f32) -> Mesh {
    // The radii run from the leaf's stalk to its tip.
    const RADII: [f32; 11] = [0.95, 0.3, 0.55, 0.8, 0.5, 0.72, 1.05, 0.8, 0.5, 0.85, 1.15];
    polar(20, height, |turns| RADII[(turns.min(1.0 - turns) * 20.0).round() as usize])
}
