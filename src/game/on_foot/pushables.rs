//! The crates and stones of the home island, which give way when pushed.

use super::colliders::{Colliders, leave};
use crate::assets::catalogue::ModelKind;
use crate::game::common::time::TICK_SECONDS;
use crate::game::world::World;
use crate::game::world::cover::path_distance;
use crate::game::world::scenery::Placement;
use crate::game::world::walkway::Walkway;
use crate::geometry::math::{Vec2, Vec3, lift};
use crate::geometry::outline::confine;
use crate::physics::collision::OrientedBox;

/// The top speed of a pushed thing, in m/s. The limit makes it feel heavy.
const PUSH_SPEED: f32 = 2.2;

#[derive(Clone, Debug)]
pub(crate) struct Pushables {
    pub placements: Vec<Placement>,
}

impl Pushables {
    pub fn new(world: &World) -> Self {
        Self { placements: world.pushables.clone() }
    }

    /// Moves each stone that stands on a path of the home island to the path's side.
    pub fn clear_paths(&mut self, world: &World) {
        const VERGE: f32 = 1.6;
        let (home, step) = (&world.terrain.islands[0], Vec2::new(-0.1, -0.15));
        for thing in self.placements.iter_mut().filter(|thing| thing.kind == ModelKind::Stone) {
            let mut places =
                (0..40).map(|steps| thing.transform.position.xz() + step * steps as f32);
            if let Some(place) = places.find(|place| path_distance(home, *place) > VERGE) {
                thing.transform.position = world.terrain.above(place, 0.0);
            }
        }
    }

    pub fn boxes(&self, world: &World) -> impl Iterator<Item = OrientedBox> {
        self.placements.iter().filter_map(|thing| thing.collider(&world.solids))
    }

    /// Pushes each thing that `mover` overlaps out the shortest way, as far as it can go, and
    /// moves `mover` back by the rest. Returns whether `mover` stands on one.
    pub fn meet(&mut self, mover: &mut OrientedBox, around: &Colliders) -> bool {
        let mut supported = false;
        for index in 0..self.placements.len() {
            let Some(mut body) = self.placements[index].collider(&around.world.solids) else {
                continue;
            };
            let Some(way_out) = body.penetration(mover) else { continue };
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
        // Pushables stay on the home island and off the walkways, so they can never block a way.
        let clear = |way: &Walkway| way.distance(wanted) > 3.0;
        let before = *position;
        if around.world.walkways.iter().all(clear) {
            *position =
                around.world.terrain.above(confine(&around.world.air_walls[..1], wanted), 0.0);
        }
        body.centre = start + (*position - before);
    }
}
