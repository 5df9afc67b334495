//! What stands in the way of someone on foot, and the loose things that give way.

use crate::assets::catalogue::ModelKind;
use crate::game::common::event::Footing;
use crate::game::common::time::TICK_SECONDS;
use crate::game::world::cover::cover;
use crate::game::world::grove::{POND_LEVEL, POND_PLACE, POND_RADIUS};
use crate::game::world::island::Relief;
use crate::game::world::scenery::Placement;
use crate::game::world::walkway::{DECK_HEIGHT, Walkway};
use crate::game::world::{ISLANDS, World, above_land, hall, land_height};
use crate::geometry::math::{UP, Vec2, Vec3, lift, vec2};
use crate::geometry::outline::confine;
use crate::physics::collision::OrientedBox;

/// Kind, x, z, yaw and size.
const LOOSE_THINGS: [(ModelKind, f32, f32, f32, f32); 6] = [
    (ModelKind::Crate, -6.9, 10.2, 0.5, 1.0),
    (ModelKind::Crate, -7.6, 11.4, 1.2, 0.72),
    (ModelKind::Crate, 8.0, 0.4, 0.25, 0.95),
    (ModelKind::Stone, 5.6, 12.4, 0.3, 0.8),
    (ModelKind::Stone, 6.2, -3.0, 2.0, 1.0),
    (ModelKind::Stone, -5.0, -7.5, 4.0, 1.15),
];
/// m/s: a loose thing yields no faster, which makes it feel heavy.
const PUSH_SPEED: f32 = 2.2;

/// A magic wall or the dome: a circle on the map that no one enters.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Circle {
    pub centre: Vec2,
    pub radius: f32,
}

/// The fixed things, as they stand in this tick.
pub(crate) struct Colliders<'a> {
    pub world: &'a World,
    /// In the grove.
    pub is_winter: bool,
    pub boxes: Vec<OrientedBox>,
    pub circles: Vec<Circle>,
}

impl Colliders<'_> {
    /// The height that one stands at: the world's, or the ice's.
    pub fn floor(&self, place: Vec2) -> f32 {
        let on_ice = self.is_winter && (place - POND_PLACE).norm() < POND_RADIUS + 1.0;
        self.world.floor(place).max(if on_ice { POND_LEVEL } else { f32::MIN })
    }

    pub fn footing(&self, feet: Vec3) -> Footing {
        let place = feet.xz();
        let island =
            ISLANDS.iter().find(|island| (place - island.centre).norm() < island.radius * 1.25);
        let is_raised = feet.y > land_height(place) + 0.01;
        match island.map(|island| (island.relief, cover(island, place))) {
            _ if is_raised && feet.y <= DECK_HEIGHT => Footing::Wood,
            _ if is_raised || hall::local(feet).xz().amax() < hall::COLONNADE => Footing::Stone,
            Some((Relief::Woodland, _)) if self.is_winter => Footing::Snow,
            Some((_, cover)) if cover.grass + cover.earth > 0.5 => Footing::Grass,
            _ => Footing::Sand,
        }
    }

    pub fn all_boxes(&self) -> impl Iterator<Item = &OrientedBox> {
        self.world.obstacles.iter().chain(&self.boxes)
    }

    /// Moves `body` out of everything fixed. Returns whether something holds it up.
    pub fn resist(&self, body: &mut OrientedBox) -> bool {
        let mut supported = false;
        for fixed in self.all_boxes() {
            supported |= leave(body, fixed);
        }
        for circle in &self.circles {
            let offset = body.centre.xz() - circle.centre;
            let outward = offset.try_normalize(1e-4).unwrap_or(Vec2::y());
            let depth = circle.radius + body.reach(lift(outward, 0.0)) - offset.norm();
            body.centre += lift(outward * depth.max(0.0), 0.0);
        }
        body.centre = lift(confine(&self.world.air_walls, body.centre.xz()), body.centre.y);
        supported
    }
}

/// Moves `body` out of `other`: up if it is on top, and otherwise sideways, since the ground is
/// below. Returns whether it is on top.
fn leave(body: &mut OrientedBox, other: &OrientedBox) -> bool {
    /// The upward part of the steepest direction that still counts as a floor.
    const FLOOR_SLOPE: f32 = 0.7;
    /// m/s, out from under an overhang.
    const SQUEEZE_SPEED: f32 = 8.0;
    let Some(way_out) = body.way_out_of(other) else { return false };
    let rise = way_out.y / way_out.norm();
    body.centre += if rise > FLOOR_SLOPE {
        UP * (way_out.norm() / rise)
    } else if rise > -FLOOR_SLOPE {
        lift(way_out.xz() / (1.0 - rise * rise), 0.0)
    } else {
        let away = (body.centre - other.centre).xz().try_normalize(1e-4).unwrap_or(Vec2::x());
        lift(away * SQUEEZE_SPEED * TICK_SECONDS, 0.0)
    };
    rise > FLOOR_SLOPE
}

/// The crates and stones of the home island.
#[derive(Clone, Debug)]
pub(crate) struct Pushables {
    pub placements: Vec<Placement>,
}

impl Pushables {
    pub fn new() -> Self {
        let place = |(kind, x, z, yaw, size)| Placement::on_land(kind, vec2(x, z), yaw, size);
        Self { placements: LOOSE_THINGS.map(place).to_vec() }
    }

    pub fn boxes(&self, world: &World) -> impl Iterator<Item = OrientedBox> {
        self.placements.iter().filter_map(|thing| thing.collider(&world.catalogue))
    }

    /// Pushes each thing that `mover` overlaps out the shortest way, as far as it can go, and
    /// moves `mover` back by the rest. Returns whether `mover` stands on one.
    pub fn meet(&mut self, mover: &mut OrientedBox, around: &Colliders) -> bool {
        let mut supported = false;
        for index in 0..self.placements.len() {
            let Some(mut body) = self.placements[index].collider(&around.world.catalogue) else {
                continue;
            };
            let Some(way_out) = body.way_out_of(mover) else { continue };
            self.push(index, &mut body, way_out, around);
            supported |= leave(mover, &body);
        }
        supported
    }

    fn push(&mut self, index: usize, body: &mut OrientedBox, by: Vec3, around: &Colliders) {
        let start = body.centre;
        body.centre += lift(by.xz().cap_magnitude(PUSH_SPEED * TICK_SECONDS), 0.0);
        for (_, other) in self.boxes(around.world).enumerate().filter(|(at, _)| *at != index) {
            leave(body, &other);
        }
        around.resist(body);
        let position = &mut self.placements[index].transform.position;
        let wanted = position.xz() + (body.centre - start).xz();
        // Loose things stay at home and off the walkways, so they can never block a way.
        let clear = |way: &Walkway| way.distance(wanted) > 3.0;
        let before = *position;
        if around.world.walkways.iter().all(clear) {
            *position = above_land(confine(&around.world.air_walls[..1], wanted), 0.0);
        }
        body.centre = start + (*position - before);
    }
}
