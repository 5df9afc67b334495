//! The grass of an island: one tile of blades and flowers, drawn again and again, and thinner with distance.

use std::f32::consts::FRAC_PI_2;
use std::ops::Range;
use std::rc::Rc;

use anyhow::Result;

use super::grass_mesh::GrassMesh;
use crate::geometry::bounds::{Frustum, Sphere};
use crate::geometry::math::{Vec2, Vec4, lift, on_circle, vec2, vec4};
use crate::geometry::noise::hash;
use crate::gpu::Attribute::Floats;
use crate::gpu::interface::{FLOWER_REACH, GRASS_TILE, GrassBlock};
use crate::gpu::{
    Buffer, Pipeline, Primitive, Source, State, Stream, Uniforms, VertexArray, shaders,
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

/// The indices of the blades to draw, and the tiles to draw them on.
type Draw = (Range<u32>, Range<u32>);

pub(crate) struct Grass {
    node: Node,
    ground: Rc<Ground>,
    mesh: GrassMesh,
    all_tiles: Vec<Tile>,
    /// Those on which anything grows, in this frame.
    tiles: Vec<Tile>,
    chosen: Vec<Vec4>,
    in_view: Vec<Draw>,
    in_shadow: Vec<Draw>,
    in_flower: Vec<Draw>,
    uploaded: Buffer<Vec4>,
    vertices: VertexArray,
    uniforms: Uniforms<GrassBlock>,
    shadow: Pipeline,
    opaque: Pipeline,
    flowers: Pipeline,
}

/// The twin of `share` in view/grass.vert.
fn share_grown(distance: f32, full_distance: f32) -> f32 {
    (full_distance / distance.max(0.1)).min(1.0).powf(THINNING_POWER)
}

impl Grass {
    pub(crate) fn new(
        cache: &mut ResourceCache,
        ground: Rc<Ground>,
        tiles: Vec<Tile>,
    ) -> Result<Self> {
        let gpu = cache.gpu.clone();
        let mesh = GrassMesh::new(cache.quality.grass_blades);
        let (corners, indices) =
            (Buffer::new(&gpu, &mesh.corners), Buffer::new(&gpu, &mesh.indices));
        let uploaded = Buffer::with_capacity(&gpu, tiles.len() * 3);
        let streams = [
            Stream::vertices(&corners, &[Floats(4), Floats(2), Floats(2)]),
            Stream::instances(&uploaded, &[Floats(4)]),
        ];
        let variant = ground.variant;
        let block = GrassBlock {
            full_distance: cache.quality.grass_distance,
            half_width: LONE_HALF_WIDTH / (cache.quality.grass_blades as f32).sqrt(),
        };
        let mut pipeline =
            |stages: [Source; 2], state: State| cache.pipeline(&stages, variant, state.two_sided());
        Ok(Self {
            node: Node::default(),
            ground,
            chosen: Vec::new(),
            mesh,
            all_tiles: tiles,
            tiles: Vec::new(),
            in_flower: Vec::new(),
            in_view: Vec::new(),
            in_shadow: Vec::new(),
            vertices: VertexArray::new(&gpu, Primitive::Triangles, &streams, Some(&indices)),
            uploaded,
            uniforms: Uniforms::new(&gpu, &block),
            shadow: pipeline(
                [shaders::VIEW_GRASS_VERT, shaders::VIEW_DEPTH_ONLY_FRAG],
                State::SHADOW,
            )?,
            opaque: pipeline([shaders::VIEW_GRASS_VERT, shaders::VIEW_GRASS_FRAG], State::OPAQUE)?,
            flowers: pipeline(
                [shaders::VIEW_FLOWER_VERT, shaders::VIEW_FLOWER_FRAG],
                State::OPAQUE,
            )?,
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
            draws.push((
                self.mesh.blades(most, most > CURVED_SHARE),
                first..self.chosen.len() as u32,
            ));
        }
    }

    fn choose_flowers(&mut self, frustum: &Frustum) {
        let (least, first) = (share_grown(FLOWER_REACH, 1.0), self.chosen.len() as u32);
        let wanted = |tile: &&Tile| tile.share > least && frustum.sees(&tile.bounds);
        self.chosen.extend(self.tiles.iter().filter(wanted).map(|tile| tile.placement));
        self.in_flower.clear();
        self.in_flower.push((self.mesh.flowers.clone(), first..self.chosen.len() as u32));
    }

    fn draw(&self, pipeline: &Pipeline, draws: &[Draw]) {
        pipeline.bind(&[&self.ground, &self.uniforms]);
        draws.iter().for_each(|(blades, tiles)| self.vertices.draw(blades.clone(), tiles.clone()));
    }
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
        self.tiles.clear();
        self.tiles.extend(
            near.map(|tile| Tile { share: share_grown(nearest(tile), full_distance), ..*tile }),
        );
        self.chosen.clear();
        let (mut in_view, mut in_shadow) =
            (std::mem::take(&mut self.in_view), std::mem::take(&mut self.in_shadow));
        self.choose(&pool.frustum, 0.0, LEAST_SHARE, &mut in_view);
        if pool.quality.grass_shadows {
            self.choose(&pool.frustum, SHADOW_MARGIN, SHADOW_SHARE, &mut in_shadow);
        }
        (self.in_view, self.in_shadow) = (in_view, in_shadow);
        self.choose_flowers(&pool.frustum);
        self.uploaded.write(0, &self.chosen);
    }

    fn shadow_buffer(&self, pool: &Pool, view: &ShadowView) {
        if view.shows_sway && view.takes(true) && pool.quality.grass_shadows {
            self.draw(&self.shadow, &self.in_shadow);
        }
    }

    fn gbuffer(&self, _: &Pool) {
        self.draw(&self.opaque, &self.in_view);
        self.draw(&self.flowers, &self.in_flower);
    }
}
