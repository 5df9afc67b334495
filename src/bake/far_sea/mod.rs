//! The buildings, rocks and plants of the far sea.

mod ancient;
mod finds;
mod flora;
mod harbour;
mod lighthouses;
mod rocks;
mod secrets;
mod waymarks;

use std::f32::consts::TAU;

use super::sculpture::Sculpture;
use super::shapes::{at, block, chipped_block, lathe, placed, rod};
use crate::assets::model::{Material, Model};
use crate::assets::structures::Structure;
use crate::geometry::math::{Vec3, vec2, vec3};
use crate::geometry::mesh::{Mesh, Vertex};
use crate::geometry::primitives::{around_y, cube, torus};
use crate::geometry::transform::Transform;

/// The number of repeats of a texture in a metre of masonry.
const TILING: f32 = 0.4;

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

    /// Adds posts and a handrail in a circle round y.
    fn railing(&mut self, material: &Material, radius: f32, height: f32) {
        around(16, at(0.0, height + 0.5, radius))
            .for_each(|post| self.bar(material, [0.05, 0.5, 0.05], post));
        let ring = torus(0.07 / radius, 16, 4);
        self.add(material, ring, at(0.0, height + 1.0, 0.0).scaled(radius));
    }
}

/// Builds the structures that the files called `file` hold.
pub(super) fn structures(file: &str) -> Model {
    let mut model = Model::default();
    for structure in Structure::ALL.iter().filter(|kind| kind.file() == file) {
        let build: fn(&mut Builder) = match structure {
            Structure::SpiralTower => lighthouses::spiral_tower,
            Structure::Pagoda => lighthouses::pagoda,
            Structure::BasaltTower => lighthouses::basalt_tower,
            Structure::StripedTower => lighthouses::striped_tower,
            Structure::Lens => lighthouses::lens,
            Structure::Hangar => harbour::hangar,
            Structure::Cottage => harbour::cottage,
            Structure::Boat => harbour::boat,
            Structure::Shipwreck => harbour::shipwreck,
            Structure::Windsock => waymarks::windsock,
            Structure::Marker => waymarks::marker,
            Structure::Tent => waymarks::tent,
            Structure::Bench => waymarks::bench,
            Structure::Bell => waymarks::bell,
            Structure::Cairn => waymarks::cairn,
            Structure::Halo => waymarks::halo,
            Structure::Page => waymarks::page,
            Structure::GreatWell => ancient::great_well,
            Structure::Court => ancient::court,
            Structure::Lectern => ancient::lectern,
            Structure::Brazier => ancient::brazier,
            Structure::Flame => ancient::flame,
            Structure::Temple => ancient::temple,
            Structure::Colossus => ancient::colossus,
            Structure::Obelisk => ancient::obelisk,
            Structure::Column => ancient::column,
            Structure::GlassWall => ancient::glass_wall,
            Structure::Arch => rocks::arch,
            Structure::Overhang => rocks::overhang,
            Structure::Outcrop => rocks::outcrop,
            Structure::Basalt => rocks::basalt,
            Structure::Crystal => rocks::crystal,
            Structure::Lava => rocks::lava,
            Structure::Conifer => flora::conifer,
            Structure::Crown => flora::crown,
            Structure::Bole => flora::bole,
            Structure::Cactus => flora::cactus,
            Structure::DeadTree => flora::dead_tree,
            Structure::Ribbon => secrets::ribbon,
            Structure::Balloon => secrets::balloon,
            Structure::Pennant => secrets::pennant,
            Structure::MailBuoy => secrets::mail_buoy,
            Structure::Grotto => secrets::grotto,
            Structure::Thicket => secrets::thicket,
            Structure::RibbonCage => secrets::cage,
            Structure::Ladder => finds::ladder,
            Structure::Floats => finds::floats,
            Structure::Sandbar => finds::sandbar,
            Structure::Whale => finds::whale,
            Structure::Flukes => finds::flukes,
        };
        build(&mut Builder {
            model: &mut model,
            group: structure.group(),
            seed: *structure as i32 * 1000,
        });
    }
    model
}
