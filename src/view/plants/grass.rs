//! The grass of an island: one tile of blades and flowers, drawn again and again, and thinner with distance.

use std::f32::consts::FRAC_PI_2;
use std::rc::Rc;

use super::grass_mesh::GrassMesh;
use crate::geometry::bounds::Sphere;
use crate::geometry::clusters::{CLUSTER_SIZE, Cluster, sort_into_clusters};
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

/// The half width of a blade in metres, if a tile had just one. It is divided by the root of their number.
const LONE_HALF_WIDTH: f32 = 0.5;
/// The number of levels of detail, or classes, that tiles are drawn in.
const CLASSES: usize = 9;
/// Each class has this share of the blades of the one before.
const THINNING: f32 = 0.6;
/// The share of blades that are drawn falls off by this power of the distance.
const THINNING_POWER: f32 = 1.5;
/// Blades are curved where more than this share of them are drawn.
const CURVED_SHARE: f32 = 0.3;
/// No grass is drawn where the share of blades would be less than this.
const LEAST_SHARE: f32 = 0.0095;
/// Blades cast no shadow where less than this share of them are drawn.
const SHADOW_SHARE: f32 = 0.36;
/// A blade's shadow may fall into the view from this many metres outside it.
const SHADOW_MARGIN: f32 = 0.6;

#[derive(Clone, Copy)]
pub(crate) struct Tile {
    bounds: Sphere,
    /// The tile's centre, and the cosine and sine of its rotation.
    placement: Vec4,
}

impl Tile {
    fn with_shadow(&self) -> Sphere {
        Sphere { radius: self.bounds.radius + SHADOW_MARGIN, ..self.bounds }
    }
}

pub(crate) struct Grass {
    node: Node,
    ground: Rc<Ground>,
    mesh: GrassMesh,
    tiles: Vec<Tile>,
    clusters: Vec<Cluster>,
    /// For each class, the distance from the eye within which a tile belongs to it or to a fuller one.
    class_ranges: [f32; CLASSES],
    /// The placements of the tiles in view in this frame, by class.
    in_view: [Vec<Vec4>; CLASSES],
    /// The placements of the tiles in view that are near enough to show flowers.
    in_flower: Vec<Vec4>,
    /// The placements of the tiles whose shadows may fall into the view, by class.
    in_shadow: [Vec<Vec4>; CLASSES],
    vertices: VertexArray,
    block: GrassBlock,
    shadow: Pipeline,
    opaque: Pipeline,
    flowers: Pipeline,
}

/// Returns how far from the eye a tile's centre is when this share of its nearest blades are drawn. It
/// inverts `share` in view/grass.vert.
fn range_of(share: f32, full_distance: f32) -> f32 {
    full_distance / share.powf(1.0 / THINNING_POWER) + GRASS_TILE * 0.7
}

impl Grass {
    pub(crate) fn new(cache: &mut ResourceCache, ground: Rc<Ground>, mut tiles: Vec<Tile>) -> Self {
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
        sort_into_clusters(&mut tiles, |tile| tile.bounds.centre);
        let cluster = |members: &[Tile]| Cluster::of(members.iter().map(Tile::with_shadow));
        let class_ranges = std::array::from_fn(|class| {
            let fewest =
                if class + 1 == CLASSES { LEAST_SHARE } else { THINNING.powi(class as i32 + 1) };
            range_of(fewest, block.full_distance)
        });
        let mut pipeline =
            |stages: [Source; 2], state: State| cache.pipeline(&stages, variant, state.two_sided());
        Self {
            node: Node::default(),
            ground,
            mesh,
            clusters: tiles.chunks(CLUSTER_SIZE).map(cluster).collect(),
            tiles,
            class_ranges,
            in_view: Default::default(),
            in_flower: Vec::new(),
            in_shadow: Default::default(),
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

    fn add_blades(
        &self,
        draws: &mut DrawList,
        pipeline: &Pipeline,
        classes: &[Vec<Vec4>; CLASSES],
    ) {
        let ranges: [_; CLASSES] = std::array::from_fn(|class| {
            let most = THINNING.powi(class as i32);
            (
                self.mesh.blades(most, most > CURVED_SHARE),
                draws.stream(classes[class].iter().copied()),
            )
        });
        draws.add_all(pipeline, &[&self.ground, &self.block], &self.vertices, ranges);
    }
}

/// Returns the tiles within `reach` of `centre` along each axis on which there is enough `grass`.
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
        grows.then_some(Tile { bounds, placement: vec4(place.x, place.y, turn.x, turn.y) })
    };
    (-across..=across)
        .flat_map(|z| (-across..=across).map(move |x| (x, z)))
        .filter_map(tile)
        .collect()
}

impl ViewObject for Grass {
    node_in_field!();

    fn update(&mut self, pool: &Pool) {
        self.in_view.iter_mut().chain(&mut self.in_shadow).for_each(Vec::clear);
        self.in_flower.clear();
        let (eye, full_distance) = (pool.eye(), self.block.full_distance);
        let farthest = self.class_ranges[CLASSES - 1];
        let flower_range = range_of(FLOWER_REACH.powf(-THINNING_POWER), full_distance);
        let shadow_range =
            range_of(SHADOW_SHARE, full_distance) * f32::from(pool.quality.grass_shadows);
        let is_near =
            |cluster: &Cluster| cluster.distance(eye) < farthest && pool.sees(&cluster.bounds);
        let clusters = self.clusters.iter().zip(self.tiles.chunks(CLUSTER_SIZE));
        for (_, tiles) in clusters.filter(|(cluster, _)| is_near(cluster)) {
            for tile in tiles {
                let Tile { bounds, placement } = *tile;
                let distance = (bounds.centre - eye).norm();
                let is_in_view = pool.frustum.sees(&bounds);
                let casts_shadow =
                    distance < shadow_range && pool.frustum.sees(&tile.with_shadow());
                if distance >= farthest
                    || !(is_in_view || casts_shadow)
                    || pool.is_behind_land(&tile.with_shadow())
                {
                    continue;
                }
                let class = self.class_ranges.iter().filter(|range| distance >= **range).count();
                if casts_shadow {
                    self.in_shadow[class].push(placement);
                }
                if is_in_view {
                    self.in_view[class].push(placement);
                }
                if is_in_view && distance < flower_range {
                    self.in_flower.push(placement);
                }
            }
        }
    }

    fn shadow_buffer(&self, pool: &Pool, view: &ShadowView, draws: &mut DrawList) {
        if view.shows_sway && view.takes(true) && pool.quality.grass_shadows {
            self.add_blades(draws, &self.shadow, &self.in_shadow);
        }
    }

    fn gbuffer(&self, _: &Pool, draws: &mut DrawList) {
        self.add_blades(draws, &self.opaque, &self.in_view);
        let (flowers, tiles) =
            (self.mesh.flowers.clone(), draws.stream(self.in_flower.iter().copied()));
        draws.add(&self.flowers, &[&self.ground, &self.block], &self.vertices, flowers, tiles);
    }
}
