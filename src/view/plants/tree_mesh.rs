//! A tree's branches as tubes and its twigs as sprites, each sorted so that any first part of
//! them makes a coarser tree.

use std::ops::Range;

use bytemuck::{Pod, Zeroable};

use crate::geometry::bounds::{Aabb, Sphere};
use crate::geometry::math::{RIGHT, UP, Vec3, Vec4, glm, lerp, unit_or, vec2, vec3};
use crate::geometry::mesh::{Mesh, Vertex};
use crate::geometry::noise::hash;
use crate::geometry::primitives::around_y;
use crate::geometry::tree::{Branch, THINNING, Tree, Twig};
use crate::gpu::interface::{CARD_FALLING, CARD_LASTING, CARD_PASSING};

/// One in this many leaf cards sheds a leaf.
const SHEDDING: usize = 5;

/// The corners of a sprite, from −1 to 1 across `leaf_cards.png`. They hug what is painted there,
/// since an empty pixel costs as much as a leaf.
type Outline = [[f32; 2]; 4];
const BROAD_LEAVES: Outline = [[0.32, 0.73], [-1.13, 0.73], [-0.1, -1.04], [1.01, -0.04]];
const NEEDLES: Outline = [[-1.0, 0.55], [-0.84, -0.85], [0.87, -0.49], [1.09, 0.55]];
const ONE_LEAF: Outline = [[0.0, 1.06], [-0.76, -0.25], [0.0, -1.09], [0.76, -0.25]];

/// In the order that lib/tree.glsl reads it.
#[repr(C)]
#[derive(Clone, Copy, Pod, Zeroable)]
pub(crate) struct Corner {
    vertex: Vertex,
    bud: Vec4,
    card: Vec3,
}

pub(crate) struct TreeMesh {
    pub corners: Vec<Corner>,
    pub indices: Vec<u32>,
    pub bounds: Sphere,
    /// Each branch's radius, from the thickest down, and where its indices end.
    branches: Vec<(f32, u32)>,
    /// Those of the grown tree; after them come those that it has only while it grows.
    lasting: Range<u32>,
}

fn tube(branch: &Branch) -> Mesh {
    let axis = branch.to - branch.from;
    let rotation = glm::quat_rotation(&UP, &unit_or(axis + RIGHT * 1e-4, UP));
    let is_trunk = branch.from == Vec3::zeros();
    let (sides, rows) =
        if is_trunk { (9, 4) } else { (if branch.radius > 0.07 { 6 } else { 3 }, 1) };
    Mesh::grid(sides, rows, |uv| {
        let (normal, along) = (glm::quat_rotate_vec3(&rotation, &around_y(uv.x)), uv.y * uv.y);
        // Stouter than the turtle's line, and spreading at the roots.
        let flare = if is_trunk { 0.7 * (1.0 - uv.y).powi(2) } else { 0.0 };
        let radius = branch.radius * 1.5 * (lerp(1.0, THINNING, along) + flare);
        Vertex {
            position: branch.from + axis * (along * 1.02) + normal * radius,
            normal,
            uv: vec2(uv.x, along * axis.norm() * 0.6),
        }
    })
}

impl TreeMesh {
    pub fn new(tree: &Tree) -> Self {
        let crown = Aabb::around(tree.twigs.iter().filter(|twig| twig.lasts).map(|twig| twig.end));
        let whole = Aabb::around([Vec3::zeros(), crown.min, crown.max]).sphere();
        let bounds = Sphere { radius: whole.radius * 0.85 + tree.grammar.leaf, ..whole };
        let mut mesh = Self {
            corners: Vec::new(),
            indices: Vec::new(),
            bounds,
            branches: Vec::new(),
            lasting: 0..0,
        };
        let mut branches = tree.branches.clone();
        branches.sort_by(|a, b| b.radius.total_cmp(&a.radius));
        for branch in &branches {
            mesh.add(&tube(branch), branch.bud.push(f32::from(branch.generation)), Vec3::zeros());
            mesh.branches.push((branch.radius, mesh.indices.len() as u32));
        }

        let mut twigs: Vec<(f32, &Twig)> =
            (0..).map(|index| hash(index, 7)).zip(&tree.twigs).collect();
        twigs.sort_by(|a, b| b.1.lasts.cmp(&a.1.lasts).then(a.0.total_cmp(&b.0)));
        let count = twigs.iter().filter(|(_, twig)| twig.lasts).count();
        let outline = if tree.grammar.is_evergreen { NEEDLES } else { BROAD_LEAVES };
        mesh.lasting.start = mesh.indices.len() as u32;
        for (index, (_, twig)) in twigs.into_iter().enumerate() {
            let normal = unit_or(
                (twig.end - crown.centre()).component_div(&crown.half_size().add_scalar(0.1)),
                UP,
            );
            let sprite = |outline: Outline| Mesh {
                vertices: outline
                    .map(|uv| Vertex { position: twig.end, normal, uv: uv.into() })
                    .into(),
                indices: vec![0, 1, 2, 0, 2, 3],
            };
            let rank = if twig.lasts { index as f32 / count as f32 } else { 0.0 };
            let falling = (twig.lasts && index % SHEDDING == 0).then_some(CARD_FALLING);
            for kind in
                falling.into_iter().chain([if twig.lasts { CARD_LASTING } else { CARD_PASSING }])
            {
                mesh.add(
                    &sprite(if kind == CARD_FALLING { ONE_LEAF } else { outline }),
                    twig.bud.push(f32::from(twig.generation)),
                    vec3(rank, hash(index as i32, 8), kind as f32),
                );
            }
            mesh.lasting.end =
                if twig.lasts { mesh.indices.len() as u32 } else { mesh.lasting.end };
        }
        mesh
    }

    fn add(&mut self, mesh: &Mesh, bud: Vec4, card: Vec3) {
        let first = self.corners.len() as u32;
        self.corners.extend(mesh.vertices.iter().map(|&vertex| Corner { vertex, bud, card }));
        self.indices.extend(mesh.indices.iter().map(|index| first + index));
    }

    /// The indices of the branches no thinner than `radius`.
    pub fn branches(&self, radius: f32) -> Range<u32> {
        0..self
            .branches
            .iter()
            .take_while(|(own, _)| *own >= radius)
            .last()
            .map_or(0, |(_, end)| *end)
    }

    /// The indices of this `share` of the leaf cards.
    pub fn cards(&self, share: f32, is_growing: bool) -> Range<u32> {
        let sprites = (self.lasting.len() as f32 / 6.0 * share).ceil() as u32;
        self.lasting.start..if is_growing {
            self.indices.len() as u32
        } else {
            self.lasting.start + sprites * 6
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_outline_holds_all_of_its_picture() {
        let picture = crate::assets::picture::shipped("leaf_cards.png").unwrap();
        for (x, y, texel) in picture.enumerate_pixels() {
            let at = vec2(x as f32 + 0.5, y as f32 + 0.5) / picture.width() as f32;
            let at = vec2(at.x * 2.0 - 1.0, 1.0 - at.y * 2.0);
            let outlines = [BROAD_LEAVES, BROAD_LEAVES, NEEDLES, ONE_LEAF];
            for (outline, _) in outlines.iter().zip(texel.0).filter(|(_, value)| *value > 0) {
                let corner = |index: usize| glm::Vec2::from(outline[index % 4]);
                let is_left_of = |side: usize| {
                    (corner(side + 1) - corner(side)).perp(&(at - corner(side))) > 0.0
                };
                assert!((0..4).all(is_left_of), "{at} lies outside {outline:?}");
            }
        }
    }
}
