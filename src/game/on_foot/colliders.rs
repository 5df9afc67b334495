//! The fixed things that someone on foot collides with.

use crate::game::common::event::Footing;
use crate::game::common::time::TICK_SECONDS;
use crate::game::world::World;
use crate::game::world::cover::cover;
use crate::game::world::hall::COLONNADE;
use crate::game::world::island::{POND_LEVEL, Relief};
use crate::game::world::walkway::DECK_HEIGHT;
use crate::geometry::bounds::Circle;
use crate::geometry::math::{UP, Vec2, Vec3, lift, nearest_on_segment};
use crate::geometry::outline::confine;
use crate::physics::collision::OrientedBox;

/// A strip of floor over water.
#[derive(Clone, Copy)]
pub(crate) struct Deck {
    pub ends: [Vec2; 2],
    pub half_width: f32,
    pub level: f32,
}

/// What the riddles and the aeroplane add to the world's own obstacles, in one tick.
#[derive(Default)]
pub(crate) struct Solids {
    /// Whether ponds are frozen, and snow lies on woodland.
    pub is_winter: bool,
    pub boxes: Vec<OrientedBox>,
    /// Circles that no one enters, at any height: a magic wall or the dome, say.
    pub circles: Vec<Circle>,
    pub deck: Option<Deck>,
}

/// All the fixed obstacles, as they stand in this tick.
pub(crate) struct Colliders<'a> {
    pub world: &'a World,
    pub solids: Solids,
}

impl Colliders<'_> {
    /// Returns the height that one stands at: the world's floor, a deck, or the ice on a frozen pond.
    pub fn floor(&self, place: Vec2) -> f32 {
        let on_ice = self.solids.is_winter
            && self
                .world
                .terrain
                .ponds()
                .any(|pond| (place - pond.centre).norm() < pond.radius + 1.0);
        let deck = self.solids.deck.filter(|Deck { ends: [from, to], half_width, .. }| {
            (nearest_on_segment(*from, *to, place) - place).norm() < *half_width
        });
        let afloat = deck.map(|deck| deck.level).or(on_ice.then_some(POND_LEVEL));
        self.world.floor(place).max(afloat.unwrap_or(f32::MIN))
    }

    pub fn footing(&self, feet: Vec3) -> Footing {
        let (place, terrain) = (feet.xz(), &self.world.terrain);
        let island = terrain
            .islands
            .iter()
            .find(|island| (place - island.centre).norm() < island.radius * 1.25);
        let is_raised = feet.y > terrain.height(place) + 0.01;
        let is_paved = terrain.hall().is_some_and(|hall| hall.local(feet).xz().amax() < COLONNADE);
        match island.map(|island| (island.relief, cover(island, place))) {
            _ if is_raised && feet.y <= DECK_HEIGHT => Footing::Wood,
            _ if is_raised || is_paved => Footing::Stone,
            Some((Relief::Woodland, _)) if self.solids.is_winter => Footing::Snow,
            Some((_, cover)) if cover.grass + cover.earth > 0.5 => Footing::Grass,
            _ => Footing::Sand,
        }
    }

    pub fn all_boxes(&self) -> impl Iterator<Item = &OrientedBox> {
        self.world.obstacles.iter().chain(&self.solids.boxes)
    }

    /// Moves `body` out of everything fixed. Returns whether something holds it up.
    pub fn resist(&self, body: &mut OrientedBox) -> bool {
        let mut supported = false;
        for fixed in self.all_boxes() {
            supported |= leave(body, fixed);
        }
        self.solids.circles.iter().for_each(|circle| leave_circle(body, circle));
        body.centre = lift(confine(&self.world.air_walls, body.centre.xz()), body.centre.y);
        supported
    }
}

fn leave_circle(body: &mut OrientedBox, circle: &Circle) {
    let offset = body.centre.xz() - circle.centre;
    let outward = offset.try_normalize(1e-4).unwrap_or(Vec2::y());
    let depth = circle.radius + body.reach(lift(outward, 0.0)) - offset.norm();
    body.centre += lift(outward * depth.max(0.0), 0.0);
}

/// Moves `body` out of `other`: up if it is on top, and otherwise sideways, since the ground is
/// below. Returns whether it is on top.
pub(crate) fn leave(body: &mut OrientedBox, other: &OrientedBox) -> bool {
    /// A contact counts as a floor if the y of its normal is greater than this.
    const FLOOR_SLOPE: f32 = 0.7;
    /// The speed at which a body is squeezed out from under an overhang, in m/s.
    const SQUEEZE_SPEED: f32 = 8.0;
    let Some(way_out) = body.penetration(other) else { return false };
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
