//! All that the pilot, the camera and the aeroplane can touch in one tick: the ground, the water and the solids.

use crate::game::common::event::Footing;
use crate::game::far_sea::solids::{Solid, Substance};
use crate::game::far_sea::{FarSea, Isle};
use crate::geometry::bounds::Aabb;
use crate::geometry::math::{UP, Vec2, Vec3, lerp, lift, vec2};

pub(crate) struct Surroundings<'a> {
    pub sea: &'a FarSea,
    /// The nearest island. Beyond its grid, its ground is the sea's floor.
    pub isle: &'a Isle,
    /// The solids that are not the sea's own, since they move or depend on the player's progress.
    pub loose: Vec<Solid>,
    /// Whether the island lies under snow, with its fresh water frozen.
    pub is_winter: bool,
}

/// A place on a surface.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Spot {
    pub point: Vec3,
    pub normal: Vec3,
    pub substance: Substance,
    /// The velocity of the surface, in m/s.
    pub velocity: Vec3,
}

/// An overlap with a surface, which a move of `depth` metres along `normal` would end.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Contact {
    pub normal: Vec3,
    pub depth: f32,
    pub substance: Substance,
}

/// Returns the normal of ground that has this `gradient`.
pub(super) fn normal_of(gradient: Vec2) -> Vec3 {
    lift(-gradient, 1.0).normalize()
}

impl Surroundings<'_> {
    pub fn ground(&self, place: Vec2) -> f32 {
        let ground = self.isle.heights.at(place);
        self.ice(place, ground).unwrap_or(ground)
    }

    /// Returns the level of the ice at `place`, if there is any over the `ground`.
    fn ice(&self, place: Vec2, ground: f32) -> Option<f32> {
        self.is_winter
            .then(|| self.isle.water_level(place))
            .filter(|level| *level > ground.max(0.0))
    }

    pub fn gradient(&self, place: Vec2) -> Vec2 {
        let is_on_ice = self.is_winter && self.ice(place, self.isle.heights.at(place)).is_some();
        if is_on_ice { Vec2::zeros() } else { self.isle.heights.gradient(place) }
    }

    /// Returns the ground's gradient at this very place, where [`Self::gradient`] averages it over a metre.
    pub fn exact_gradient(&self, place: Vec2) -> Vec2 {
        const STEP: f32 = 0.03;
        let along = |step: Vec2| self.ground(place + step) - self.ground(place - step);
        vec2(along(Vec2::x() * STEP), along(Vec2::y() * STEP)) / (2.0 * STEP)
    }

    pub fn water(&self, place: Vec2) -> f32 {
        self.isle.water_level(place)
    }

    pub fn solids_in(&self, region: Aabb) -> impl Iterator<Item = &Solid> {
        let loose = self.loose.iter().filter(move |solid| solid.collider.bounds.touches(&region));
        self.sea.solids_in(region).chain(loose)
    }

    /// Returns the first solid on the way from `from` to `to`. The ground is not counted.
    pub fn cast(&self, from: Vec3, to: Vec3) -> Option<Spot> {
        cast_among(self.solids_in(Aabb::around([from, to])), from, to)
    }

    /// Returns the overlap of a ball with the ground, which is taken to be a plane near it.
    pub fn ground_contact(&self, centre: Vec3, radius: f32) -> Option<Contact> {
        /// No face is so steep that a point this many radii above it is within one.
        const STEEPEST: f32 = 12.0;
        let height = centre.y - self.ground(centre.xz());
        let normal = (height < STEEPEST * radius).then(|| normal_of(self.gradient(centre.xz())))?;
        let depth = radius - height * normal.y;
        (depth > 0.0).then_some(Contact { normal, depth, substance: Substance::Ground })
    }

    /// Returns the speed at which the air rises at `point`, in m/s.
    pub fn updraught(&self, point: Vec3) -> f32 {
        self.isle.thermals.iter().map(|thermal| thermal.updraught(point)).fold(0.0, f32::max)
    }

    /// Says whether `point` lies within a solid: the first surface above it then faces away.
    pub fn is_within_solid(&self, point: Vec3) -> bool {
        let above = point + UP * 100.0;
        let mut solids = self.solids_in(Aabb::around([point]));
        solids.any(|solid| solid.collider.cast(point, above).is_some_and(|hit| hit.normal.y > 0.0))
    }

    pub fn footing(&self, floor: &Spot) -> Footing {
        match floor.substance {
            Substance::Ground if self.is_winter => Footing::Snow,
            Substance::Ground => self.isle.footing(floor.point.xz()),
            Substance::Sand => Footing::Sand,
            Substance::Foliage => Footing::Grass,
            Substance::Wood | Substance::Ladder => Footing::Wood,
            Substance::Rock | Substance::Masonry | Substance::Iron | Substance::Lava => {
                Footing::Stone
            }
        }
    }
}

/// Returns the first of `solids` on the way from `from` to `to`.
pub(super) fn cast_among<'a>(
    solids: impl Iterator<Item = &'a Solid>,
    from: Vec3,
    to: Vec3,
) -> Option<Spot> {
    let hits = solids.filter_map(|solid| Some((solid.collider.cast(from, to)?, solid)));
    let (hit, solid) = hits.min_by(|a, b| a.0.share.total_cmp(&b.0.share))?;
    let Solid { substance, velocity, .. } = *solid;
    Some(Spot { point: lerp(from, to, hit.share), normal: hit.normal, substance, velocity })
}
