//! Shapes in coloured paint. The colour is in their vertices, so all of them share one material, and so one draw.

use super::{Builder, ORIGIN};
use crate::bake::palette::plain;
use crate::bake::shapes::{lathe, placed, rod, sweep};
use crate::geometry::math::{Vec3, bezier, encode_srgb, lerp, srgb};
use crate::geometry::mesh::Mesh;
use crate::geometry::primitives::{cube, sphere, torus};
use crate::geometry::transform::Transform;

pub(super) const IVORY: u32 = 0xf6e8cc;
pub(super) const INK: u32 = 0x2a2028;
pub(super) const BRASS: u32 = 0xe6b040;
pub(super) const SCARLET: u32 = 0xd8402c;
pub(super) const STEEL: u32 = 0x55565e;
pub(super) const TIMBER: u32 = 0x7c5436;
pub(super) const STRAW: u32 = 0xe0b860;

impl Builder<'_> {
    /// Adds a mesh in a `colour`, which is given as 0xRRGGBB.
    pub fn paint(&mut self, colour: u32, mesh: Mesh, pose: Transform) {
        let colours = vec![srgb(colour).map(encode_srgb); mesh.vertices.len()];
        let mesh = placed(mesh, pose).with_uv(|_| [0.0; 2].into());
        self.model.add_coloured(&self.group, &plain("enamel", 0xffffff, 0.42), &mesh, &colours);
    }

    /// Adds an ellipsoid with these `radii`.
    pub fn ball(&mut self, colour: u32, radii: [f32; 3], pose: Transform) {
        let radii = Vec3::from(radii);
        let segments =
            [6, 10, 18][usize::from(radii.max() > 0.05) + usize::from(radii.max() > 0.19)];
        self.paint(colour, placed(sphere(segments), ORIGIN.stretched(radii)), pose);
    }

    pub fn slab(&mut self, colour: u32, half: [f32; 3], pose: Transform) {
        self.paint(colour, placed(cube(), ORIGIN.stretched(half.into())), pose);
    }

    pub fn stick(&mut self, colour: u32, [from, to]: [[f32; 3]; 2], radius: f32) {
        self.paint(colour, rod(from.into(), to.into(), radius), ORIGIN);
    }

    /// Adds a tube along a Bézier curve, whose radius goes from the first of `radii` to the second.
    pub fn curl(&mut self, colour: u32, points: [[f32; 3]; 4], radii: [f32; 2]) {
        let path = |t: f32| (bezier(points.map(Vec3::from), t), lerp(radii[0], radii[1], t));
        self.paint(colour, sweep(6, 8, path), ORIGIN);
    }

    /// Adds a profile of radii and heights, lathed smoothly round y.
    pub fn spun(&mut self, colour: u32, profile: &[(f32, f32)], pose: Transform) {
        self.paint(colour, lathe(14, profile), pose);
    }

    /// Adds a ring about y.
    pub fn hoop(&mut self, colour: u32, radius: f32, thickness: f32, pose: Transform) {
        self.paint(colour, torus(thickness / radius, 18, 5), pose.scaled(radius));
    }
}
