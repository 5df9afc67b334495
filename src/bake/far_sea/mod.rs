//! The buildings, rocks and plants of the far sea.

mod ancient;
mod catalogue;
mod cottage;
mod court_bays;
mod curios;
mod errands;
mod finds;
mod fire_riddles;
mod flora;
mod glass_riddles;
mod hangar;
mod harbour;
mod houses;
mod islanders;
mod lighthouses;
mod marks;
mod painted;
mod relics;
mod rocks;
mod sand_riddles;
mod season_riddles;
mod secrets;
mod tower_parts;
mod waymarks;
mod well;

use std::f32::consts::TAU;

use super::sculpture::Sculpture;
use super::shapes::{block, chipped_block, lathe, placed, rod};
use crate::assets::model::{Material, Model};
use crate::assets::structures::Structure;
use crate::geometry::math::{Vec3, vec2, vec3};
use crate::geometry::mesh::{Mesh, Vertex};
use crate::geometry::noise::hash;
use crate::geometry::primitives::{around_y, cube};
use crate::geometry::transform::Transform;

/// The number of repeats of a texture in a metre of masonry.
const TILING: f32 = 0.4;
const ORIGIN: Transform = Transform::IDENTITY;

/// Adds meshes to one structure.
struct Builder<'a> {
    model: &'a mut Model,
    group: String,
    /// The seed that makes each stone differ from the last.
    seed: i32,
}

fn turned(turns: f32) -> Transform {
    Transform::default().turned(turns * TAU, 0.0, 0.0)
}

/// Yields `count` copies of `pose`, turned evenly round y.
fn around(count: u32, pose: Transform) -> impl Iterator<Item = Transform> {
    (0..count).map(move |index| turned(index as f32 / count as f32).carry(&pose))
}

impl Builder<'_> {
    fn add(&mut self, material: &Material, mesh: Mesh, pose: Transform) {
        self.model.add(&self.group, material, &placed(mesh, pose));
    }

    fn sculpt(&mut self, sculpture: &Sculpture) {
        sculpture.add_to(self.model, &self.group);
    }

    /// Adds a plain box, for parts that are too thin to show a bevel.
    fn bar(&mut self, material: &Material, half: [f32; 3], pose: Transform) {
        let bar = placed(cube(), Transform::default().stretched(half.into()));
        self.add(material, bar, pose);
    }

    fn block(&mut self, material: &Material, half: [f32; 3], pose: Transform) {
        self.seed += 3;
        let half = Vec3::from(half);
        let mesh = block(half, (0.2 * half.min()).min(0.1), self.seed);
        self.add(material, mesh.with_uv(|vertex| vertex.uv * TILING), pose);
    }

    /// Adds a sawn board or a small stone, which is too slight for a bevel. It has its own shade, and its own part of the
    /// texture, whose grain runs along its longest side.
    fn plank(&mut self, material: &Material, half: [f32; 3], pose: Transform) {
        self.seed += 3;
        let (half, seed) = (Vec3::from(half), self.seed);
        let uv = |vertex: &Vertex| {
            let facing = vertex.normal.iamax();
            let [a, b] = [(facing + 1) % 3, (facing + 2) % 3];
            let [along, across] = if half[a] > half[b] { [a, b] } else { [b, a] };
            vec2(vertex.position[along], vertex.position[across]) * TILING
                + vec2(hash(seed, 1), hash(seed, 2))
        };
        let mesh = placed(placed(cube(), ORIGIN.stretched(half)).with_uv(uv), pose);
        let shades = vec![Vec3::repeat(0.84 + 0.16 * hash(seed, 3)); mesh.vertices.len()];
        self.model.add_coloured(&self.group, material, &mesh, &shades);
    }

    /// Adds a weathered block.
    fn stone(&mut self, material: &Material, half: [f32; 3], pose: Transform) {
        self.seed += 3;
        let mesh = chipped_block(half.into(), 0.06, 3, self.seed);
        self.add(material, mesh.with_uv(|vertex| vertex.uv * TILING), pose);
    }

    fn rod(&mut self, material: &Material, [from, to]: [Vec3; 2], radius: f32) {
        self.add(material, rod(from, to, radius), Transform::default());
    }

    /// Adds a profile of radii and heights, lathed round y, with a crease at each of its points.
    fn turn(
        &mut self,
        material: &Material,
        segments: u32,
        profile: &[(f32, f32)],
        pose: Transform,
    ) {
        for pair in profile.windows(2) {
            let repeats = (pair[0].0.max(pair[1].0) * TAU * TILING).round().max(1.0);
            let uv = |vertex: &Vertex| {
                vec2(
                    vertex.uv.x * repeats,
                    (vertex.position.y - vertex.position.xz().norm()) * TILING,
                )
            };
            self.add(material, lathe(segments, pair).with_uv(uv), pose);
        }
    }

    /// Adds a lathed profile with flat sides. The radii are those of its corners, and one side looks along −z.
    fn facet(&mut self, material: &Material, sides: u32, profile: &[(f32, f32)], pose: Transform) {
        let mut mesh = Mesh::default();
        for (side, pair) in
            (0..sides).flat_map(|side| profile.windows(2).map(move |pair| (side, pair)))
        {
            let corner = |end: f32, (radius, height): (f32, f32)| {
                let position = around_y(0.5 + (side as f32 + 0.5 + end) / sides as f32) * radius
                    + vec3(0.0, height, 0.0);
                (
                    position,
                    vec2((end - 0.5) * radius * TAU / sides as f32, height - radius) * TILING,
                )
            };
            let mut corners = vec![
                corner(0.0, pair[0]),
                corner(1.0, pair[0]),
                corner(1.0, pair[1]),
                corner(0.0, pair[1]),
            ];
            corners.dedup_by(|a, b| a.0 == b.0);
            mesh.add_polygon(&corners);
        }
        self.add(material, mesh, pose);
    }
}

/// Builds the structures that the files called `file` hold.
pub(super) fn structures(file: &str) -> Model {
    let mut model = Model::default();
    for kind in Structure::ALL.iter().filter(|kind| kind.file() == file) {
        catalogue::build(
            *kind,
            &mut Builder { model: &mut model, group: kind.group(), seed: *kind as i32 * 1000 },
        );
    }
    model
}
