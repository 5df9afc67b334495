//! The firm ground of an island, out to where the sea hides it.

use std::f32::consts::PI;
use std::ops::Range;
use std::rc::Rc;

use super::ground::Ground;
use super::land_mesh::{LEVELS, LandMesh, RINGS_ASHORE, Zone};
use crate::game::world::island::{Island, Relief};
use crate::geometry::bounds::Sphere;
use crate::geometry::math::{Vec2, lift};
use crate::geometry::mesh::Vertex;
use crate::gpu::{DrawList, Pipeline, Source, State, shaders};
use crate::view::mesh_pages::PagedMesh;
use crate::view::object::{Node, ViewObject, node_in_field};
use crate::view::pool::{Pool, ShadowView};
use crate::view::resource_cache::ResourceCache;
use crate::view::scenery::Scenery;

/// The largest angle that a triangle may span, by which the level of detail is chosen.
const COARSEST_ANGLE: f32 = 0.034;
/// The fewest pixels that an island must cover to be drawn zone by zone. On a smaller one the zones would spare less
/// than their draws cost.
const LEAST_ZONED_PIXELS: f32 = 12_000.0;

pub(crate) struct Land {
    node: Node,
    island: Island,
    ground: Rc<Ground>,
    bounds: Sphere,
    mesh: LandMesh,
    paged: PagedMesh<Vertex>,
    shadow: Pipeline,
    mixed: Pipeline,
    /// The cheaper pipelines for the zones of soil and of sand. An islet has none, being too steep and too far off to
    /// gain by them.
    soil_and_sand: Option<[Pipeline; 2]>,
}

impl Land {
    pub(crate) fn new(
        cache: &mut ResourceCache,
        island: Island,
        ground: Rc<Ground>,
        mesh: LandMesh,
    ) -> Self {
        let bounds = mesh.mesh.bounds();
        let paged = cache.land_meshes.add(&mesh.mesh.vertices, &mesh.mesh.indices);
        let mut pipeline = |fragment: Source, variant: &[&'static str], state: State| {
            cache.pipeline(&[shaders::VIEW_LAND_VERT, fragment], variant, state)
        };
        let shadow = pipeline(shaders::VIEW_DEPTH_ONLY_FRAG, ground.variant, State::GROUND_SHADOW);
        let mut opaque =
            |variant: &[&'static str]| pipeline(shaders::VIEW_LAND_FRAG, variant, State::OPAQUE);
        let mut soil_and_sand = None;
        if !matches!(island.relief, Relief::Islet { .. }) {
            soil_and_sand =
                Some([opaque(&[ground.variant, &["SOIL_ONLY"]].concat()), opaque(&["SAND_ONLY"])]);
        }
        Self {
            node: Node::default(),
            bounds: Sphere { centre: bounds.centre(), radius: bounds.half_size().max() * 1.15 },
            mixed: opaque(ground.variant),
            island,
            ground,
            mesh,
            paged,
            shadow,
            soil_and_sand,
        }
    }

    /// Moves an islet so that its centre is at `place`.
    pub fn stand_at(&mut self, place: Vec2) {
        let shift = place - self.island.centre;
        let before = self.ground.shift.replace(shift);
        self.bounds.centre += lift(shift - before, 0.0);
    }

    fn add(&self, draws: &mut DrawList, pipeline: &Pipeline, indices: Range<u32>) {
        draws.add(
            pipeline,
            &[&self.ground],
            self.paged.vertices(),
            self.paged.indices(indices),
            0..1,
        );
    }

    /// Returns the solid angle of a level disc as wide as the island, as seen from some way off.
    fn solid_angle(&self, pool: &Pool) -> f32 {
        let offset = pool.eye() - lift(self.island.centre, 0.0);
        PI * self.island.radius.powi(2) * offset.y.abs() / offset.norm().powi(3)
    }

    /// Returns the coarsest level of detail that will do.
    fn level(&self, pool: &Pool) -> usize {
        let island = &self.island;
        let distance = (lift(island.centre + self.ground.shift.get(), 0.0) - pool.eye()).norm()
            - island.radius;
        // Cliffs show their outline against the sky.
        let fussiness = if matches!(island.relief, Relief::Islet { .. }) { 2.5 } else { 1.0 };
        let spacing = distance * COARSEST_ANGLE / (pool.quality.detail * fussiness);
        ((spacing * RINGS_ASHORE as f32 / island.radius).log2() as usize).min(LEVELS - 1)
    }
}

impl ViewObject for Land {
    node_in_field!();

    fn still_shadow_version(&self) -> Option<u64> {
        Some(bytemuck::cast(self.ground.shift.get()))
    }

    fn scenery_version(&self) -> Option<u64> {
        (self.ground.shift.get() == Vec2::zeros()).then_some(0)
    }

    fn scenery(&self, scenery: &mut Scenery) {
        scenery.terrains.push(self.ground.terrain());
    }

    fn shadow_buffer(&self, _: &Pool, view: &ShadowView, draws: &mut DrawList) {
        if view.takes(false) && view.notices(&self.bounds) {
            self.add(draws, &self.shadow, self.mesh.indices(0, Zone::Soil, Zone::Mixed));
        }
    }

    fn gbuffer(&self, pool: &Pool, draws: &mut DrawList) {
        if !pool.notices(&self.bounds) {
            return;
        }
        let level = self.level(pool);
        let deepest = if pool.eye().y < 0.0 { Zone::Abyss } else { Zone::Sand };
        if let Some([soil, sand]) = &self.soil_and_sand
            && self.solid_angle(pool) >= LEAST_ZONED_PIXELS * pool.pixel_angle.powi(2)
        {
            self.add(draws, soil, self.mesh.indices(level, Zone::Soil, Zone::Soil));
            self.add(draws, &self.mixed, self.mesh.indices(level, Zone::Mixed, Zone::Mixed));
            self.add(draws, sand, self.mesh.indices(level, Zone::Sand, deepest));
        } else {
            self.add(draws, &self.mixed, self.mesh.indices(level, Zone::Soil, deepest));
        }
    }
}
