//! The stones, shells and tufts that lie on an island's bare ground: one tile of them, drawn again and again round the eye.

use std::f32::consts::FRAC_PI_2;
use std::ops::Range;
use std::rc::Rc;

use bytemuck::{Pod, Zeroable};

use super::ground::Ground;
use super::heightfield::palette;
use crate::game::far_sea::Isle;
use crate::geometry::bounds::Sphere;
use crate::geometry::math::{UP, Vec3, Vec4, lerp, lift, on_circle, vec2, vec4};
use crate::geometry::noise::hash;
use crate::geometry::primitives::around_y;
use crate::gpu::Attribute::Floats;
use crate::gpu::interface::{LITTER_REACH, LITTER_TILE, PaletteBlock};
use crate::gpu::{Buffer, DrawList, Pipeline, Primitive, State, Stream, VertexArray, shaders};
use crate::view::object::{Node, ViewObject, node_in_field};
use crate::view::pool::Pool;
use crate::view::resource_cache::ResourceCache;
use crate::view::scenery::Terrain;

/// The number of pieces on a tile. Every third is a tuft, and the others are stones.
const PIECES: i32 = 132;
const BLADES: i32 = 9;
/// The number of levels of detail that tiles are drawn in. Each has half the pieces of the last.
const CLASSES: usize = 4;

/// A vertex, in the order that view/litter.vert reads it.
#[repr(C)]
#[derive(Clone, Copy, Pod, Zeroable)]
struct Corner {
    piece: Vec4,
    offset: Vec3,
}

/// Returns a low stone of radius about 1: two rings of five corners, and a top.
fn stone(seed: i32) -> (Vec<Vec3>, Vec<u32>) {
    let ring = |index: i32| {
        let (radius, height) = if index < 5 { (1.0, -0.15) } else { (0.68, 0.55) };
        let turns = (index as f32 + 0.5 * (index / 5) as f32 + 0.5 * hash(seed, index)) / 5.0;
        around_y(turns) * radius * lerp(0.7, 1.15, hash(seed, index + 20))
            + UP * height * lerp(0.6, 1.2, hash(seed, index + 40))
    };
    let side = |at: u32| [at, (at + 1) % 5, at + 5, (at + 1) % 5, (at + 1) % 5 + 5, at + 5];
    (
        (0..10).map(ring).collect(),
        (0..5).flat_map(side).chain([5, 6, 7, 5, 7, 8, 5, 8, 9]).collect(),
    )
}

/// Returns a tuft about 1 high, whose blades splay from its root.
fn tuft(seed: i32) -> (Vec<Vec3>, Vec<u32>) {
    let blade = |index: i32| {
        let outward = around_y(index as f32 * 0.382 + hash(seed, 1));
        let (root, width) = (outward * 0.12, outward.cross(&UP) * 0.055);
        [
            root - width,
            root + width,
            outward * lerp(0.15, 0.85, hash(seed, index + 60))
                + UP * lerp(0.55, 1.1, hash(seed, index + 80)),
        ]
    };
    ((0..BLADES).flat_map(blade).collect(), (0..3 * BLADES as u32).collect())
}

pub(crate) struct Litter {
    node: Node,
    ground: Rc<Ground>,
    palette: PaletteBlock,
    /// The range of indices that each class draws.
    classes: [Range<u32>; CLASSES],
    /// The centre and the turn of each tile in view, by class.
    in_view: [Vec<Vec4>; CLASSES],
    vertices: VertexArray,
    pipeline: Pipeline,
}

impl Litter {
    pub fn new(cache: &mut ResourceCache, isle: &Isle, ground: Rc<Ground>) -> Self {
        let (mut corners, mut indices, mut ends) = (Vec::new(), Vec::new(), Vec::new());
        for rank in 0..PIECES {
            let is_tuft = rank % 3 == 1;
            let (offsets, own) = if is_tuft { tuft(rank) } else { stone(rank) };
            let root = vec2(hash(rank, 101), hash(rank, 102)).add_scalar(-0.5) * LITTER_TILE;
            let piece = vec4(root.x, root.y, (rank + 1) as f32 / PIECES as f32, f32::from(is_tuft));
            indices.extend(own.iter().map(|index| index + corners.len() as u32));
            corners.extend(offsets.into_iter().map(|offset| Corner { piece, offset }));
            ends.push(indices.len() as u32);
        }
        let (corners, indices) =
            (Buffer::new(&cache.gpu, &corners), Buffer::new(&cache.gpu, &indices));
        let streams = [
            Stream::vertices(&corners, &[Floats(4), Floats(3)]),
            Stream::streamed_instances::<Vec4>(&[Floats(4)]),
        ];
        let stages = [shaders::VIEW_LITTER_VERT, shaders::VIEW_LITTER_FRAG];
        Self {
            node: Node::default(),
            palette: palette(isle),
            classes: std::array::from_fn(|class| 0..ends[(PIECES as usize >> class) - 1]),
            in_view: Default::default(),
            vertices: VertexArray::new(&cache.gpu, Primitive::Triangles, &streams, Some(&indices)),
            pipeline: cache.pipeline(&stages, ground.variant, State::OPAQUE.two_sided()),
            ground,
        }
    }
}

impl ViewObject for Litter {
    node_in_field!();

    fn update(&mut self, pool: &Pool) {
        self.in_view.iter_mut().for_each(Vec::clear);
        let Terrain { heights, colours } = self.ground.terrain();
        let (eye, reach) = (pool.eye(), LITTER_REACH * pool.quality.detail);
        if !heights.covers(eye.xz()) || eye.y > heights.bounds().max.y + reach {
            return;
        }
        let (middle, across) = (
            (eye.xz() / LITTER_TILE).map(|at| at.round() as i32),
            (reach / LITTER_TILE) as i32 + 1,
        );
        for (x, z) in (-across..=across)
            .flat_map(|z| (-across..=across).map(move |x| (middle.x + x, middle.y + z)))
        {
            let place = vec2(x as f32, z as f32) * LITTER_TILE;
            let bounds = Sphere { centre: lift(place, heights.at(place)), radius: LITTER_TILE };
            // The share of pieces falls with the square of the distance, as view/litter.vert has it.
            let nearest = ((bounds.centre - eye).norm() - 0.7 * LITTER_TILE).max(0.1);
            let is_bare =
                |spot: i32| {
                    !colours.is_turf(heights.nearest(
                        place + vec2(spot % 3 - 1, spot / 3 - 1).cast() * (LITTER_TILE / 3.0),
                    ))
                };
            if nearest < reach
                && bounds.centre.y > -1.5
                && pool.frustum.sees(&bounds)
                && (0..9).any(is_bare)
            {
                let share = ((reach / nearest).powi(2) / 16.0).min(1.0);
                let turn = on_circle((hash(x, z) * 4.0).floor() * FRAC_PI_2);
                self.in_view[((-share.log2()) as usize).min(CLASSES - 1)]
                    .push(vec4(place.x, place.y, turn.x, turn.y));
            }
        }
    }

    fn gbuffer(&self, _: &Pool, draws: &mut DrawList) {
        let ranges: [_; CLASSES] = std::array::from_fn(|class| {
            (self.classes[class].clone(), draws.stream(self.in_view[class].iter().copied()))
        });
        draws.add_all(&self.pipeline, &[&self.ground, &self.palette], &self.vertices, ranges);
    }
}
