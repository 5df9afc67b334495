//! Rays against the scenery.

use std::hash::BuildHasher;
use std::sync::Arc;

use rustc_hash::{FxBuildHasher, FxHashMap};

use crate::assets::model::{Kind, Material, Model};
use crate::geometry::bounds::Aabb;
use crate::geometry::math::{UP, Vec2, Vec3};
use crate::physics::collider::{BoundsTree, Collider, Shape};
use crate::view::scenery::{Piece, SEA_ALBEDO, Scenery, Terrain};

/// How far a ray is followed, in metres.
const REACH: f32 = 260.0;
/// No surface sends back more than this share of light, or a closed room would grow brighter without end.
const WHITEST: f32 = 0.9;

/// What a ray has met.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Met {
    /// The land or the sea.
    Ground,
    Leaf,
    Solid,
    /// The back of a solid's face, which only a ray from inside it can meet.
    Inside,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Hit {
    pub distance: f32,
    /// The normal on the side that the ray came from.
    pub normal: Vec3,
    pub albedo: Vec3,
    pub met: Met,
}

/// A model that is ready for rays.
struct Body {
    /// Holding the model keeps its address, by which it is known, from being used again.
    _model: Arc<Model>,
    shape: Shape,
    /// The albedo of each of the shape's triangles, and whether it is a leaf's.
    faces: Vec<(Vec3, bool)>,
}

struct Instance {
    collider: Collider,
    body: Arc<Body>,
    tint: Vec3,
}

pub(super) struct Tracer {
    instances: BoundsTree<Instance>,
    terrains: Vec<Terrain>,
    season: usize,
    /// The body of each model, by the model's address. A model of glass alone has none.
    bodies: FxHashMap<usize, Arc<Body>>,
    /// The mean colour of each colour map, by its key.
    mean_colours: FxHashMap<String, Vec3>,
    /// The bounds of each instance, by a hash of all that light can tell of it.
    bounds: FxHashMap<u64, Aabb>,
}

impl Default for Tracer {
    fn default() -> Self {
        Self {
            instances: BoundsTree::new(Vec::new(), |own: &Instance| own.collider.bounds),
            terrains: Vec::new(),
            season: 0,
            bodies: FxHashMap::default(),
            mean_colours: FxHashMap::default(),
            bounds: FxHashMap::default(),
        }
    }
}

impl Tracer {
    fn albedo(&mut self, material: &Material) -> Vec3 {
        let Some(map) = &material.colour_map else { return material.colour };
        let mean = self.mean_colours.entry(map.key()).or_insert_with(|| map.mean_colour());
        material.colour.component_mul(mean)
    }

    fn body(&mut self, model: &Arc<Model>) -> Option<Arc<Body>> {
        let (mut triangles, mut faces) = (Vec::new(), Vec::new());
        for piece in &model.pieces {
            let material = &model.materials[piece.material];
            let (albedo, kind) = (self.albedo(material), material.kind());
            for indices in piece.mesh.indices.as_chunks::<3>().0 {
                let corners = indices.map(|at| piece.mesh.vertices[at as usize].position);
                if kind != Kind::Glass && Shape::keeps(corners) {
                    let paint: Vec3 =
                        indices.iter().map(|at| piece.light_colour(*at as usize)).sum();
                    triangles.push(corners);
                    faces.push((albedo.component_mul(&paint) / 3.0, kind != Kind::Solid));
                }
            }
        }
        Some(Arc::new(Body {
            _model: model.clone(),
            shape: Shape::new(triangles.into_iter())?,
            faces,
        }))
    }

    /// Takes `scenery` in place of the last, and returns the regions in which the two differ.
    pub fn set(&mut self, Scenery { pieces, terrains, season }: Scenery) -> Vec<Aabb> {
        let (known, mut before) =
            (std::mem::take(&mut self.bodies), std::mem::take(&mut self.bounds));
        let (mut instances, mut changes) = (Vec::with_capacity(pieces.len()), Vec::new());
        for Piece { model, placing, tint } in pieces {
            let address = Arc::as_ptr(&model).addr();
            let body = self.bodies.get(&address).or(known.get(&address)).cloned();
            let Some(body) = body.or_else(|| self.body(&model)) else { continue };
            self.bodies.entry(address).or_insert_with(|| body.clone());
            let collider = Collider::placed(&body.shape, placing);
            let key = FxBuildHasher.hash_one((
                address,
                bytemuck::bytes_of(&placing),
                bytemuck::bytes_of(&tint),
            ));
            if self.bounds.insert(key, collider.bounds).is_none() && before.remove(&key).is_none() {
                changes.push(collider.bounds);
            }
            instances.push(Instance { collider, body, tint });
        }
        changes.extend(before.into_values());
        for (own, others) in [(&terrains, &self.terrains), (&self.terrains, &terrains)] {
            let is_kept = |one: &Terrain| {
                season == self.season
                    && others.iter().any(|other| Arc::ptr_eq(&one.heights, &other.heights))
            };
            changes.extend(own.iter().filter(|one| !is_kept(one)).map(|one| one.heights.bounds()));
        }
        self.instances = BoundsTree::new(instances, |own| own.collider.bounds);
        (self.terrains, self.season) = (terrains, season);
        changes
    }

    /// Returns the height of the highest land at `place`, and its normal, if there is any.
    pub fn ground(&self, place: Vec2) -> Option<(f32, Vec3)> {
        let covering = self.terrains.iter().map(|own| &own.heights).filter(|own| own.covers(place));
        let (height, map) =
            covering.map(|own| (own.at(place), own)).max_by(|a, b| a.0.total_cmp(&b.0))?;
        Some((height, map.normal(place)))
    }

    /// Says whether any model may reach into `region`.
    pub fn has_model_in(&self, region: &Aabb) -> bool {
        self.instances.touching(region).any(|own| own.collider.is_near(region))
    }

    /// Returns how far a ray goes before it meets the land, and which land that is.
    fn cast_at_land(&self, from: Vec3, direction: Vec3, reach: f32) -> Option<(f32, &Terrain)> {
        let hits = self
            .terrains
            .iter()
            .filter_map(|own| Some((own.heights.cast(from, direction, reach)?, own)));
        hits.min_by(|a, b| a.0.total_cmp(&b.0))
    }

    /// Returns the first model that a ray meets within `reach`.
    pub fn cast_at_models(&self, from: Vec3, direction: Vec3, reach: f32) -> Option<Hit> {
        let way = [from, from + direction * reach];
        let (instance, hit) =
            self.instances.cast(way, |own, from, to| own.collider.cast(from, to))?;
        let ((albedo, is_leaf), is_back) =
            (instance.body.faces[hit.triangle as usize], hit.normal.dot(&direction) > 0.0);
        Some(Hit {
            distance: hit.share * reach,
            normal: if is_back { -hit.normal } else { hit.normal },
            albedo: albedo.component_mul(&instance.tint).map(|share| share.min(WHITEST)),
            met: match (is_leaf, is_back) {
                (true, _) => Met::Leaf,
                (false, false) => Met::Solid,
                (false, true) => Met::Inside,
            },
        })
    }

    /// Returns what a ray meets first, or `None` if it reaches the sky. `direction` must be of unit length.
    pub fn cast(&self, from: Vec3, direction: Vec3) -> Option<Hit> {
        let to_sea = (direction.y < 0.0).then(|| (from.y / -direction.y).clamp(0.0, REACH));
        let land = self.cast_at_land(from, direction, to_sea.unwrap_or(REACH));
        let reach = land.map(|(distance, _)| distance).or(to_sea);
        self.cast_at_models(from, direction, reach.unwrap_or(REACH)).or_else(|| {
            let point = from + direction * reach?;
            let (normal, albedo) =
                land.map_or((UP, SEA_ALBEDO), |(_, Terrain { heights, colours })| {
                    let normal = heights.normal(point.xz());
                    (normal, colours.at(heights.nearest(point.xz()), point.y, normal, self.season))
                });
            Some(Hit { distance: reach?, normal, albedo, met: Met::Ground })
        })
    }

    /// Says whether nothing lies along a ray within `reach`, which is cut to the reach of all rays.
    pub fn is_clear(&self, from: Vec3, direction: Vec3, reach: f32) -> bool {
        let reach = reach.min(REACH);
        self.cast_at_land(from, direction, reach).is_none()
            && self.cast_at_models(from, direction, reach).is_none()
    }
}
