//! Ground that takes a trail: patches that the GPU subdivides, and lifts by a height map.

use std::rc::Rc;

use super::ground::Ground;
use super::land_mesh::SOFT_ABOVE;
use super::trail_map::TrailMap;
use crate::game::world::island::Island;
use crate::geometry::bounds::{Aabb, Frustum, Sphere};
use crate::geometry::math::{Vec3, lift, vec2};
use crate::gpu::Attribute::Floats;
use crate::gpu::interface::TRAIL_RIM_HEIGHT;
use crate::gpu::{Buffer, DrawList, Pipeline, Primitive, State, Stream, VertexArray, shaders};
use crate::view::object::{Node, ViewObject, node_in_field};
use crate::view::pool::{Pool, ShadowView};
use crate::view::resource_cache::ResourceCache;

/// The side of a patch, in metres.
const PATCH_SIZE: f32 = 3.0;
/// The height above which the ground takes snow, in metres.
const SNOW_LINE: f32 = 0.7;
/// How far the surface may stray from the quad between its patch's corners, in metres.
const MOST_LIFT: f32 = 0.5;
/// The side of the height map, in texels.
pub(crate) const MAP_SIZE: u32 = 1536;

pub(crate) struct SoftGround {
    node: Node,
    ground: Rc<Ground>,
    pub trail: TrailMap,
    /// The bounds of each patch.
    patches: Vec<Sphere>,
    /// The bounds of all the patches together.
    bounds: Sphere,
    corners: VertexArray,
    shadow: Pipeline,
    opaque: Pipeline,
}

fn lifted_bounds(corners: &[Vec3]) -> Sphere {
    let flat = Aabb::around(corners.iter().copied()).sphere();
    Sphere { radius: flat.radius + MOST_LIFT, ..flat }
}

impl SoftGround {
    pub(crate) fn new(cache: &mut ResourceCache, island: &Island, ground: Rc<Ground>) -> Self {
        let gpu = cache.gpu.clone();
        let across = (island.reach() / PATCH_SIZE) as i32;
        let patch = |(x, z): (i32, i32)| {
            [(x, z), (x + 1, z), (x, z + 1), (x + 1, z + 1)].map(|(x, z)| {
                let place = island.centre + vec2(x as f32, z as f32) * PATCH_SIZE;
                lift(place, island.height(place))
            })
        };
        let cells = (-across..across).flat_map(|z| (-across..across).map(move |x| (x, z)));
        let (lowest, surface) = match ground.has_seasons() {
            true => (SNOW_LINE, shaders::VIEW_SNOW_FRAG),
            false => (SOFT_ABOVE - 0.3, shaders::VIEW_SAND_FRAG),
        };
        let variant = ground.variant;
        let ashore = |corners: &[Vec3; 4]| corners.iter().any(|corner| corner.y > lowest);
        let patches: Vec<[Vec3; 4]> = cells.map(patch).filter(ashore).collect();
        let corners = Buffer::new(&gpu, patches.as_flattened());

        let stages = |fragment| {
            [shaders::VIEW_SAND_VERT, shaders::VIEW_SAND_TESC, shaders::VIEW_SAND_TESE, fragment]
        };
        Self {
            node: Node::default(),
            trail: TrailMap::new(cache, ground.clone(), MAP_SIZE),
            ground,
            bounds: lifted_bounds(patches.as_flattened()),
            patches: patches.iter().map(|corners| lifted_bounds(corners)).collect(),
            corners: VertexArray::new(
                &gpu,
                Primitive::Patches,
                &[Stream::vertices(&corners, &[Floats(3)])],
                None,
            ),
            shadow: cache.pipeline(
                &stages(shaders::VIEW_DEPTH_ONLY_FRAG),
                variant,
                State::GROUND_SHADOW,
            ),
            opaque: cache.pipeline(&stages(surface), variant, State::OPAQUE),
        }
    }

    /// Adds a draw from the first patch in view to the last. The shader drops those between them that are out of view.
    fn add(&self, draws: &mut DrawList, pipeline: &Pipeline, frustum: &Frustum) {
        let seen = |patch: &Sphere| frustum.sees(patch);
        if seen(&self.bounds)
            && let Some(first) = self.patches.iter().position(seen)
            && let Some(last) = self.patches.iter().rposition(seen)
        {
            let corners = first as u32 * 4..last as u32 * 4 + 4;
            draws.add(pipeline, &[&self.ground, &self.trail], &self.corners, corners, 0..1);
        }
    }
}

impl ViewObject for SoftGround {
    node_in_field!();

    fn update(&mut self, pool: &Pool) {
        self.trail.update(pool.params.seconds);
    }

    fn still_shadow_version(&self) -> Option<u64> {
        Some(0)
    }

    fn shadow_buffer(&self, _: &Pool, view: &ShadowView, draws: &mut DrawList) {
        // Where the trail is large enough to cast a shadow, the ground counts as moving.
        if view.takes(view.texel < TRAIL_RIM_HEIGHT) {
            self.add(draws, &self.shadow, &view.frustum);
        }
    }

    fn gbuffer(&self, pool: &Pool, draws: &mut DrawList) {
        self.add(draws, &self.opaque, &pool.frustum);
    }
}
