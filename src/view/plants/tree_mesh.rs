//! A tree's branches as tubes and its twigs as sprites, each sorted so that any prefix makes a coarser tree.

use std::f32::consts::TAU;
use std::ops::Range;

use bytemuck::{Pod, Zeroable};

use crate::geometry::bounds::{Aabb, Sphere};
use crate::geometry::math::{
    RIGHT, UP, Vec3, Vec4, bezier, lerp, on_circle, smoothstep, unit_or, vec2, vec3,
};
use crate::geometry::mesh::{Mesh, Vertex};
use crate::geometry::noise::hash;
use crate::geometry::primitives::around_y;
use crate::geometry::tree::{Branch, Tree, Twig};
use crate::gpu::interface::{CARD_FALLING, CARD_LASTING, CARD_PASSING};

/// One in this many twigs sheds a leaf.
const SHEDDING: usize = 5;
/// A branch that has this share of the greatest radius counts as trunk.
const TRUNK_SHARE: f32 = 0.6;
/// A branch is drawn this many times stouter than the turtle's radius.
const STOUTNESS: f32 = 1.85;

/// The corners of a sprite, from −1 to 1 across `leaf_cards.png`. They hug what is painted there,
/// since an empty pixel costs as much as a leaf.
type Outline = [[f32; 2]; 4];
const BROAD_LEAVES: Outline = [[0.32, 0.73], [-1.13, 0.73], [-0.1, -1.04], [1.01, -0.04]];
const NEEDLES: Outline = [[-1.0, 0.55], [-0.84, -0.85], [0.87, -0.49], [1.09, 0.55]];
const ONE_LEAF: Outline = [[0.0, 1.06], [-0.76, -0.25], [0.0, -1.09], [0.76, -0.25]];

/// A vertex of a tree, in the order that lib/tree.glsl reads it.
#[repr(C)]
#[derive(Clone, Copy, Pod, Zeroable)]
pub(crate) struct TreeVertex {
    vertex: Vertex,
    bud: Vec4,
    card: Vec3,
}

pub(crate) struct TreeMesh {
    pub corners: Vec<TreeVertex>,
    pub indices: Vec<u32>,
    pub bounds: Sphere,
    /// The distance from the middle of a leaf card to its edge, in metres.
    pub card_size: f32,
    /// Each branch's radius, from the thickest down, and where its indices end.
    branches: Vec<(f32, u32)>,
    /// The index range of the grown tree's leaf cards. After it come the cards that it has only while it grows.
    lasting: Range<u32>,
}

/// Returns one of a tree's branches. It begins inside the branch that bears it and curves out of that, and it ends as thick
/// as the thickest that it bears, so a fork has no collar. A `fineness` above 1 gives it more sides and rows.
pub(super) fn tube(tree: &Tree, branch: &Branch, fineness: u32) -> Mesh {
    let (axis, radius) = (branch.to - branch.from, branch.radius * STOUTNESS);
    let parent = tree.branches.iter().find(|other| other.to == branch.from);
    let borne = tree.branches.iter().filter(|other| other.from == branch.to);
    let end_radius = borne.map(|other| other.radius * STOUTNESS).fold(0.3 * radius, f32::max);
    let (sides, rows) = match (parent, branch.radius) {
        (None, _) => (9, 5),
        (_, 0.07..) => (6, 3),
        _ => (3, 1),
    };
    let lead = parent
        .filter(|_| rows * fineness > 1)
        .map_or(axis, |parent| parent.to - parent.from)
        .normalize()
        * radius;
    let start = if parent.is_some() { branch.from - lead * 2.0 } else { branch.from };
    let spine = [start, branch.from + lead, branch.from + axis * 0.3, branch.to];
    let across = unit_or(axis.cross(&vec3(0.31, 0.07, 0.95)), RIGHT);
    Mesh::grid(sides * fineness, rows * fineness, |uv| {
        let along = uv.y.powf(1.4);
        let ahead = (bezier(spine, along + 0.01) - bezier(spine, along - 0.01)).normalize();
        let (side, turned) =
            ((across - ahead * ahead.dot(&across)).normalize(), on_circle(uv.x * TAU));
        let normal = side * turned.x + ahead.cross(&side) * turned.y;
        // A trunk flares into roots, and a branch swells a little where it leaves its parent.
        let roots = 0.55 + 0.4 * (uv.x * 4.0 * TAU).cos();
        let swell = if parent.is_some() {
            0.9 + 0.2 * smoothstep(0.0, 0.2, along) * smoothstep(0.8, 0.2, along) + 0.1 * along
        } else {
            1.0 + roots * (1.0 - uv.y).powi(3)
        };
        // The last ring closes over the end, within the branches that go on from it.
        let girth = lerp(radius, end_radius, along)
            * swell
            * if uv.y == 1.0 && rows > 1 { 0.8 } else { 1.0 };
        let centre = bezier(spine, along);
        Vertex {
            position: centre + normal * girth,
            normal,
            uv: vec2(uv.x, (centre - start).norm() * 0.6) * fineness as f32,
        }
    })
}

/// One of the leaf cards that make a bough round a twig.
struct Card<'a> {
    twig: &'a Twig,
    /// The card's offset from the twig's end, as a share of the bough's radius.
    offset: Vec3,
    order: f32,
}

/// Returns the leaf cards, ordered so that any prefix is spread over the whole crown.
fn cards(tree: &Tree, per_twig: u32) -> Vec<Card<'_>> {
    let card = |(index, twig): (i32, _), own: u32| {
        let height = 1.0 - 1.7 * (own as f32 + hash(index, 9)) / per_twig as f32;
        let around = around_y(own as f32 * 0.382 + hash(index, 10));
        // The cards of a full bough also lie at different depths within it.
        let depth = if per_twig > 8 { lerp(0.45, 1.0, hash(index, 11 + own as i32)) } else { 1.0 };
        let offset = (around * (1.0 - height * height).sqrt() + UP * height * 0.7) * depth;
        Card { twig, offset, order: (hash(index, 7) + own as f32 / per_twig as f32).fract() }
    };
    let boughs = (0..).zip(&tree.twigs);
    let mut cards: Vec<Card> =
        boughs.flat_map(|twig| (0..per_twig).map(move |own| card(twig, own))).collect();
    cards.sort_by(|a, b| b.twig.lasts.cmp(&a.twig.lasts).then(a.order.total_cmp(&b.order)));
    cards
}

/// Returns a card's lighting normal, scaled by the share of the sky that reaches it. Cards are lit as part of
/// the crown and of their bough, which gives both their volume.
fn lighting(card: &Card, position: Vec3, crown: &Aabb, boughiness: f32) -> Vec3 {
    let in_crown = (position - crown.centre()).component_div(&crown.half_size().add_scalar(0.4));
    let normal = unit_or(unit_or(in_crown, UP) + card.offset * 1.6 * boughiness, UP);
    let openness = smoothstep(0.3, 1.15, in_crown.norm()) * 0.45 + 0.45 + 0.3 * normal.y;
    normal * openness.clamp(0.05, 1.0)
}

impl TreeMesh {
    /// A tree that is drawn many times its own size needs a `fineness` above 1, which gives it more and smaller leaves.
    pub fn new(tree: &Tree, cards_per_twig: u32, fineness: u32) -> Self {
        let card_size = tree.grammar.leaf * (cards_per_twig as f32).powf(-0.3) / fineness as f32;
        let cards_per_twig = cards_per_twig * fineness.pow(2);
        let boughiness = 1.0 - card_size / tree.grammar.leaf;
        let crown = Aabb::around(tree.twigs.iter().filter(|twig| twig.lasts).map(|twig| twig.end));
        let whole = Aabb::around([Vec3::zeros(), crown.min, crown.max]).sphere();
        let bounds = Sphere { radius: whole.radius * 0.85 + tree.grammar.leaf, ..whole };
        let mut mesh = Self {
            corners: Vec::new(),
            indices: Vec::new(),
            bounds,
            card_size,
            branches: Vec::new(),
            lasting: 0..0,
        };
        let mut branches = tree.branches.clone();
        branches.sort_by(|a, b| b.radius.total_cmp(&a.radius));
        for branch in &branches {
            mesh.add(
                &tube(tree, branch, fineness.min(2)),
                branch.bud.push(f32::from(branch.generation)),
                Vec3::zeros(),
            );
            mesh.branches.push((branch.radius, mesh.indices.len() as u32));
        }

        let cards = cards(tree, cards_per_twig);
        let count = cards.iter().filter(|card| card.twig.lasts).count();
        let bough_radius =
            tree.grammar.leaf * boughiness * if tree.grammar.is_evergreen { 0.8 } else { 1.5 };
        let outline = if tree.grammar.is_evergreen { NEEDLES } else { BROAD_LEAVES };
        mesh.lasting.start = mesh.indices.len() as u32;
        for (index, card) in cards.iter().enumerate() {
            let (twig, position) = (card.twig, card.twig.end + card.offset * bough_radius);
            let normal = lighting(card, position, &crown, boughiness * 2.0);
            let sprite = |outline: Outline| Mesh {
                vertices: outline.map(|uv| Vertex { position, normal, uv: uv.into() }).into(),
                indices: vec![0, 1, 2, 0, 2, 3],
            };
            let rank = if twig.lasts { index as f32 / count as f32 } else { 0.0 };
            let falling = (twig.lasts && index % (SHEDDING * cards_per_twig as usize) == 0)
                .then_some(CARD_FALLING);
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
        self.corners.extend(mesh.vertices.iter().map(|&vertex| TreeVertex { vertex, bud, card }));
        self.indices.extend(mesh.indices.iter().map(|index| first + index));
    }

    /// Returns the index range of the branches no thinner than `radius`. It always has the trunk, or the crown would float.
    pub fn branches(&self, radius: f32) -> Range<u32> {
        let radius =
            radius.min(self.branches.first().map_or(0.0, |(thickest, _)| TRUNK_SHARE * thickest));
        let thick = self.branches.partition_point(|(own, _)| *own >= radius);
        0..self.branches[..thick].last().map_or(0, |(_, end)| *end)
    }

    /// Returns the index range that draws this `share` of the leaf cards.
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
                let corner = |index: usize| crate::geometry::math::Vec2::from(outline[index % 4]);
                let is_left_of = |side: usize| {
                    (corner(side + 1) - corner(side)).perp(&(at - corner(side))) > 0.0
                };
                assert!((0..4).all(is_left_of), "{at} lies outside {outline:?}");
            }
        }
    }
}
