//! Lifting surfaces: wings, tailplane and fin, with their hinged parts cut out.

use std::f32::consts::{PI, TAU};
use std::ops::Range;

use crate::geometry::math::{Vec2, Vec3, lerp, vec2};
use crate::geometry::mesh::Mesh;

/// A surface that spans along +x, with its chord along +z.
pub(super) struct Planform {
    pub span: f32,
    /// Where the tip begins to round off, as a share of the span.
    pub rounding: f32,
    /// The z of the leading and trailing edges at the root.
    pub root: Range<f32>,
    /// The z of the leading and trailing edges at the tip, before rounding.
    pub tip: Range<f32>,
    /// The thickness, as a share of the chord.
    pub thickness: f32,
}

pub(super) const WHOLE_CHORD: Range<f32> = f32::MIN..f32::MAX;
const POINTS_ROUND: u32 = 28;

impl Planform {
    fn edges(&self, x: f32) -> Range<f32> {
        let share = x / self.span;
        let (front, back) = (
            lerp(self.root.start, self.tip.start, share),
            lerp(self.root.end, self.tip.end, share),
        );
        let past = ((share - self.rounding) / (1.0 - self.rounding)).clamp(0.0, 0.9995);
        let (widest, kept) = (lerp(front, back, 0.45), (1.0 - past * past).sqrt());
        lerp(widest, front, kept)..lerp(widest, back, kept)
    }

    /// Returns a point of the section at `x`. `round` goes from the trailing edge over the top, and back underneath.
    fn point(&self, x: f32, round: f32, cut: &Range<f32>) -> Vec3 {
        let edges = self.edges(x);
        let within = |z: f32| z.clamp(edges.start, edges.end);
        let z = lerp(within(cut.start), within(cut.end), 0.5 + 0.5 * (round * TAU).cos());
        let chord = edges.end - edges.start;
        let t = ((z - edges.start) / chord).clamp(0.0, 1.0);
        // This is the half thickness of a NACA four-digit section.
        let half = 5.0
            * self.thickness
            * chord
            * (0.2969 * t.sqrt() - t * (0.126 + t * (0.3516 - t * (0.2843 - t * 0.1015))));
        // The change of side is steep, so that a cut end closes within one point.
        let side = ((round * TAU).sin() * 5.0).clamp(-1.0, 1.0);
        Vec3::new(x, half * side, z)
    }

    /// Makes the closed piece that covers `along` of the span and `cut` of the chord. Its u is metres of span, and its
    /// v the share of the chord.
    pub fn piece(&self, along: Range<f32>, cut: Range<f32>, steps: u32) -> Mesh {
        let is_tip = along.end >= self.span;
        let x_at =
            |v: f32| lerp(along.start, along.end, if is_tip { (v * PI / 2.0).sin() } else { v });
        let mut mesh =
            Mesh::surface(POINTS_ROUND, steps, |uv| self.point(x_at(uv.y), 1.0 - uv.x, &cut));
        for (x, inward) in [(along.start, true), (along.end, false)] {
            let corner =
                |at: u32| (self.point(x, at as f32 / POINTS_ROUND as f32, &cut), Vec2::zeros());
            let mut corners: Vec<_> = (0..POINTS_ROUND).map(corner).collect();
            if !inward {
                corners.reverse();
            }
            mesh.add_polygon(&corners);
        }
        mesh.with_uv(|vertex| {
            let edges = self.edges(vertex.position.x);
            vec2(
                vertex.position.x / 2.0,
                (vertex.position.z - edges.start) / (edges.end - edges.start),
            )
        })
    }
}
