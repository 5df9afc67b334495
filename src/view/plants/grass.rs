//! The grass of an island: one tile of blades, drawn again and again, and thinner with distance.

use std::f32::consts::FRAC_PI_2;
use std::ops::Range;
use std::rc::Rc;

use anyhow::Result;
use bytemuck::{Pod, Zeroable};

use crate::game::world::cover::cover;
use crate::geometry::bounds::{Frustum, Sphere};
use crate::geometry::math::{Vec2, Vec4, lift, on_circle, vec2, vec4};
use crate::geometry::noise::hash;
use crate::gpu::Attribute::Floats;
use crate::gpu::interface::{GRASS_TILE, GrassBlock};
use crate::gpu::{Buffer, Pipeline, Primitive, State, Stream, Uniforms, VertexArray, shaders};
use crate::view::object::{Node, ViewObject, node_in_field};
use crate::view::pool::{Pool, ShadowView};
use crate::view::resource_cache::ResourceCache;
use crate::view::terrain::ground::Ground;

const BLADES: u32 = 384;
/// Tiles are drawn in classes. Each has this share of the blades of the one before.
const CLASSES: usize = 9;
const THINNING: f32 = 0.6;
/// Where more than this share grows, blades curve. Where less than the second does, none is seen.
const CURVED_SHARE: f32 = 0.3;
const LEAST_SHARE: f32 = 0.0095;
/// Where less than this share grows, blades cast no shadow.
const SHADOW_SHARE: f32 = 0.36;
/// The corners of a curved blade; a straight one uses the first two and the last.
const CORNERS: [(f32, f32); 5] = [(-1.0, 0.0), (1.0, 0.0), (-1.0, 0.55), (1.0, 0.55), (0.0, 1.0)];
const CURVED: &[u32] = &[0, 1, 3, 0, 3, 2, 2, 3, 4];
const STRAIGHT: &[u32] = &[0, 1, 4];

#[repr(C)]
#[derive(Clone, Copy, Pod, Zeroable)]
struct Corner {
    blade: Vec4,
    corner: Vec2,
}

struct Tile {
    bounds: Sphere,
    /// Its middle, and the cosine and sine of its turn.
    placement: Vec4,
    /// The share of its blades that grow, in this frame.
    share: f32,
}

/// The indices of the blades to draw, and the tiles to draw them on.
type Draw = (Range<u32>, Range<u32>);

pub(crate) struct Grass {
    node: Node,
    ground: Rc<Ground>,
    tiles: Vec<Tile>,
    chosen: Vec<Vec4>,
    in_view: Vec<Draw>,
    in_shadow: Vec<Draw>,
    uploaded: Buffer<Vec4>,
    vertices: VertexArray,
    uniforms: Uniforms<GrassBlock>,
    shadow: Pipeline,
    opaque: Pipeline,
}

/// The twin of `share` in view/grass.vert.
fn share_grown(distance: f32, full_distance: f32) -> f32 {
    (full_distance / distance.max(0.1)).min(1.0).powf(1.5)
}

impl Grass {
    pub(crate) fn new(cache: &mut ResourceCache, ground: Rc<Ground>) -> Result<Self> {
        let (gpu, tiles) = (cache.gpu.clone(), tiles(&ground));
        let corners: Vec<Corner> = (0..BLADES).flat_map(blade).collect();
        let all = |pattern: &'static [u32]| {
            (0..BLADES).flat_map(move |blade| {
                pattern.iter().map(move |at| blade * CORNERS.len() as u32 + at)
            })
        };
        let indices: Vec<u32> = all(CURVED).chain(all(STRAIGHT)).collect();
        let (corners, indices) = (Buffer::new(&gpu, &corners), Buffer::new(&gpu, &indices));
        let uploaded = Buffer::with_capacity(&gpu, tiles.len() * 2);
        let streams = [
            Stream::vertices(&corners, &[Floats(4), Floats(2)]),
            Stream::instances(&uploaded, &[Floats(4)]),
        ];
        let variant = ground.variant();
        let full_distance = cache.quality.grass_distance;
        let mut pipeline = |fragment, state: State| {
            cache.pipeline(&[shaders::VIEW_GRASS_VERT, fragment], variant, state.two_sided())
        };
        Ok(Self {
            node: Node::default(),
            ground,
            chosen: Vec::with_capacity(tiles.len() * 2),
            tiles,
            in_view: Vec::new(),
            in_shadow: Vec::new(),
            vertices: VertexArray::new(&gpu, Primitive::Triangles, &streams, Some(&indices)),
            uploaded,
            uniforms: Uniforms::new(&gpu, &GrassBlock { full_distance }),
            shadow: pipeline(shaders::VIEW_DEPTH_ONLY_FRAG, State::SHADOW)?,
            opaque: pipeline(shaders::VIEW_GRASS_FRAG, State::OPAQUE)?,
        })
    }

    /// Sorts the tiles within `margin` of the view into classes, down to the share `least`.
    fn choose(&mut self, frustum: &Frustum, margin: f32, least: f32, draws: &mut Vec<Draw>) {
        draws.clear();
        for class in 0..CLASSES {
            let most = THINNING.powi(class as i32);
            let fewest = if class + 1 == CLASSES { least } else { (most * THINNING).max(least) };
            let wanted = |tile: &&Tile| {
                let reach = Sphere { radius: tile.bounds.radius + margin, ..tile.bounds };
                tile.share > fewest && tile.share <= most && frustum.sees(&reach)
            };
            let first = self.chosen.len() as u32;
            self.chosen.extend(self.tiles.iter().filter(wanted).map(|tile| tile.placement));
            let blades = (BLADES as f32 * most).ceil() as u32;
            let (start, pattern) = if most > CURVED_SHARE {
                (0, CURVED)
            } else {
                (BLADES * CURVED.len() as u32, STRAIGHT)
            };
            draws.push((
                start..start + blades * pattern.len() as u32,
                first..self.chosen.len() as u32,
            ));
        }
    }

    fn draw(&self, pipeline: &Pipeline, draws: &[Draw]) {
        pipeline.bind(&[&self.ground, &self.uniforms]);
        draws.iter().for_each(|(blades, tiles)| self.vertices.draw(blades.clone(), tiles.clone()));
    }
}

/// The roots follow a low-discrepancy sequence, so that the first few of any number lie evenly.
fn blade(rank: u32) -> [Corner; 5] {
    let jitter = vec2(hash(rank as i32, 1), hash(rank as i32, 2)) * 0.05;
    let root = (vec2(0.754_877_7, 0.569_840_3) * rank as f32 + jitter)
        .map(|at| (at.fract() - 0.5) * GRASS_TILE);
    let blade = vec4(root.x, root.y, rank as f32 / BLADES as f32, hash(rank as i32, 3));
    CORNERS.map(|(across, up)| Corner { blade, corner: vec2(across, up) })
}

fn tiles(ground: &Ground) -> Vec<Tile> {
    let island = &ground.island;
    let across = (island.radius * 1.3 / GRASS_TILE) as i32;
    let tile = |(x, z): (i32, i32)| {
        let place = island.centre + vec2(x as f32, z as f32) * GRASS_TILE;
        let turn = on_circle((hash(x, z) * 4.0).floor() * FRAC_PI_2);
        let grows = (0..4).any(|corner| {
            cover(island, place + on_circle((corner as f32 + 0.5) * FRAC_PI_2) * GRASS_TILE * 0.5)
                .grass
                > 0.15
        });
        let bounds =
            Sphere { centre: lift(place, island.height(place) + 0.2), radius: GRASS_TILE * 0.8 };
        grows.then_some(Tile {
            bounds,
            placement: vec4(place.x, place.y, turn.x, turn.y),
            share: 0.0,
        })
    };
    (-across..=across)
        .flat_map(|z| (-across..=across).map(move |x| (x, z)))
        .filter_map(tile)
        .collect()
}

impl ViewObject for Grass {
    node_in_field!();

    fn update(&mut self, pool: &Pool) {
        for tile in &mut self.tiles {
            let nearest = (tile.bounds.centre - pool.eye()).norm() - GRASS_TILE * 0.7;
            tile.share = share_grown(nearest, pool.quality.grass_distance);
        }
        self.chosen.clear();
        let (mut in_view, mut in_shadow) =
            (std::mem::take(&mut self.in_view), std::mem::take(&mut self.in_shadow));
        self.choose(&pool.frustum, 0.0, LEAST_SHARE, &mut in_view);
        if pool.quality.grass_shadows {
            self.choose(&pool.frustum, 0.6, SHADOW_SHARE, &mut in_shadow);
        }
        (self.in_view, self.in_shadow) = (in_view, in_shadow);
        self.uploaded.write(0, &self.chosen);
    }

    fn shadow_buffer(&self, pool: &Pool, view: &ShadowView) {
        if view.shows_sway && view.takes(true) && pool.quality.grass_shadows {
            self.draw(&self.shadow, &self.in_shadow);
        }
    }

    fn gbuffer(&self, _: &Pool) {
        self.draw(&self.opaque, &self.in_view);
    }
}
