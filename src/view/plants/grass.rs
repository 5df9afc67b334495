//! The grass of an island: one tile of blades and flowers, drawn again and again, and thinner with distance.

use std::f32::consts::FRAC_PI_2;
use std::ops::Range;
use std::rc::Rc;

use super::grass_mesh::GrassMesh;
use crate::geometry::bounds::Sphere;
use crate::geometry::math::{Vec2, Vec4, lift, on_circle, vec2, vec4};
use crate::geometry::noise::hash;
use crate::gpu::Attribute::Floats;
use crate::gpu::interface::{FLOWER_REACH, GRASS_TILE, GrassBlock};
use crate::gpu::{
    Buffer, DrawList, Pipeline, Primitive, Source, State, Stream, VertexArray, shaders,
};
use crate::view::object::{Node, ViewObject, node_in_field};
use crate::view::pool::{Pool, ShadowView};
use crate::view::resource_cache::ResourceCache;
use crate::view::terrain::ground::Ground;

/// Metres: half the width of a blade, if a tile had just one. They narrow by the root of their number.
const LONE_HALF_WIDTH: f32 = 0.5;
/// Tiles are drawn in classes. Each has this share of the blades of the one before.
const CLASSES: usize = 9;
const THINNING: f32 = 0.6;
/// The share that grows falls off by this power of the distance.
const THINNING_POWER: f32 = 1.5;
/// Where more than this share grows, blades curve. Where less than the second does, none is seen.
const CURVED_SHARE: f32 = 0.3;
const LEAST_SHARE: f32 = 0.0095;
/// Where less than this share grows, blades cast no shadow.
const SHADOW_SHARE: f32 = 0.36;
/// Metres outside the view from which a blade's shadow may fall into it.
const SHADOW_MARGIN: f32 = 0.6;

#[derive(Clone, Copy)]
pub(crate) struct Tile {
    bounds: Sphere,
    /// Its middle, and the cosine and sine of its turn.
    placement: Vec4,
    /// The share of its blades that grow, in this frame.
    share: f32,
}

pub(crate) struct Grass {
    node: Node,
    ground: Rc<Ground>,
    mesh: GrassMesh,
    all_tiles: Vec<Tile>,
    /// In this frame, the fullest first: those whose shadows may fall into the view, and those within it.
    near_view: Vec<Tile>,
    in_view: Vec<Tile>,
    vertices: VertexArray,
    block: GrassBlock,
    shadow: Pipeline,
    opaque: Pipeline,
    flowers: Pipeline,
}

/// The twin of `share` in view/grass.vert.
fn share_grown(distance: f32, full_distance: f32) -> f32 {
    (full_distance / distance.max(0.1)).min(1.0).powf(THINNING_POWER)
}

impl Grass {
    pub(crate) fn new(cache: &mut ResourceCache, ground: Rc<Ground>, tiles: Vec<Tile>) -> Self {
        let gpu = cache.gpu.clone();
        let mesh = GrassMesh::new(cache.quality.grass_blades);
        let (corners, indices) =
            (Buffer::new(&gpu, &mesh.corners), Buffer::new(&gpu, &mesh.indices));
        let streams = [
            Stream::vertices(&corners, &[Floats(4), Floats(2), Floats(2)]),
            Stream::streamed_instances::<Vec4>(&[Floats(4)]),
        ];
        let variant = ground.variant;
        let block = GrassBlock {
            full_distance: cache.quality.grass_distance,
            half_width: LONE_HALF_WIDTH / (cache.quality.grass_blades as f32).sqrt(),
        };
        let mut pipeline =
            |stages: [Source; 2], state: State| cache.pipeline(&stages, variant, state.two_sided());
        Self {
            node: Node::default(),
            ground,
            mesh,
            all_tiles: tiles,
            near_view: Vec::new(),
            in_view: Vec::new(),
            vertices: VertexArray::new(&gpu, Primitive::Triangles, &streams, Some(&indices)),
            block,
            shadow: pipeline(
                [shaders::VIEW_GRASS_VERT, shaders::VIEW_DEPTH_ONLY_FRAG],
                State::SHADOW,
            ),
            opaque: pipeline([shaders::VIEW_GRASS_VERT, shaders::VIEW_GRASS_FRAG], State::OPAQUE),
            flowers: pipeline(
                [shaders::VIEW_FLOWER_VERT, shaders::VIEW_FLOWER_FRAG],
                State::OPAQUE,
            ),
        }
    }

    /// Adds the `indices` on each of `tiles`.
    fn add(&self, draws: &mut DrawList, pipeline: &Pipeline, indices: Range<u32>, tiles: &[Tile]) {
        let placements = draws.stream(tiles.iter().map(|tile| tile.placement));
        draws.add(pipeline, &[&self.ground, &self.block], &self.vertices, indices, placements);
    }

    /// Adds each class of `tiles`, down to the share `least`.
    fn add_blades(&self, draws: &mut DrawList, pipeline: &Pipeline, tiles: &[Tile], least: f32) {
        let mut rest = fuller_than(tiles, least);
        for class in 0..CLASSES {
            let most = THINNING.powi(class as i32);
            let own = if class + 1 == CLASSES { rest } else { fuller_than(rest, most * THINNING) };
            self.add(draws, pipeline, self.mesh.blades(most, most > CURVED_SHARE), own);
            rest = &rest[own.len()..];
        }
    }
}

/// `tiles` has the fullest first.
fn fuller_than(tiles: &[Tile], share: f32) -> &[Tile] {
    &tiles[..tiles.partition_point(|tile| tile.share > share)]
}

/// Those within `reach` of `centre` along each axis, where there is a share of `grass`.
pub(crate) fn tiles(
    centre: Vec2,
    reach: f32,
    grass: impl Fn(Vec2) -> f32,
    height: impl Fn(Vec2) -> f32,
) -> Vec<Tile> {
    let across = (reach / GRASS_TILE) as i32;
    let tile = |(x, z): (i32, i32)| {
        let place = centre + vec2(x as f32, z as f32) * GRASS_TILE;
        let turn = on_circle((hash(x, z) * 4.0).floor() * FRAC_PI_2);
        let grows = (0..4).any(|corner| {
            grass(place + on_circle((corner as f32 + 0.5) * FRAC_PI_2) * GRASS_TILE * 0.5) > 0.15
        });
        let bounds = Sphere { centre: lift(place, height(place) + 0.2), radius: GRASS_TILE * 0.8 };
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
        let (eye, full_distance) = (pool.eye(), pool.quality.grass_distance);
        let farthest = full_distance / LEAST_SHARE.powf(1.0 / THINNING_POWER) + GRASS_TILE;
        let near = self
            .all_tiles
            .iter()
            .filter(|tile| (tile.bounds.centre - eye).norm_squared() < farthest * farthest);
        let near = near.filter(|tile| {
            pool.sees(&Sphere { radius: tile.bounds.radius + SHADOW_MARGIN, ..tile.bounds })
        });
        let nearest = |tile: &Tile| (tile.bounds.centre - eye).norm() - GRASS_TILE * 0.7;
        self.near_view.clear();
        self.near_view.extend(
            near.map(|tile| Tile { share: share_grown(nearest(tile), full_distance), ..*tile }),
        );
        self.near_view.sort_unstable_by(|a, b| b.share.total_cmp(&a.share));
        self.in_view.clear();
        self.in_view.extend(self.near_view.iter().filter(|tile| pool.frustum.sees(&tile.bounds)));
    }

    fn shadow_buffer(&self, pool: &Pool, view: &ShadowView, draws: &mut DrawList) {
        if view.shows_sway && view.takes(true) && pool.quality.grass_shadows {
            self.add_blades(draws, &self.shadow, &self.near_view, SHADOW_SHARE);
        }
    }

    fn gbuffer(&self, _: &Pool, draws: &mut DrawList) {
        self.add_blades(draws, &self.opaque, &self.in_view, LEAST_SHARE);
        let in_flower = fuller_than(&self.in_view, share_grown(FLOWER_REACH, 1.0));
        self.add(draws, &self.flowers, self.mesh.flowers.clone(), in_flower);
    }
}
