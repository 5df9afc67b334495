//! The hall's measures, in its own space: the origin is the middle of the floor, and the door is
//! toward +z. The model is built to these figures.

use std::f32::consts::TAU;

use crate::geometry::bounds::Aabb;
use crate::geometry::math::{UP, Vec2, Vec3, lift, on_circle, vec2, vec3, yaw_and_pitch};
use crate::geometry::transform::Transform;
use crate::physics::collision::OrientedBox;

/// Half the width of the room within the walls, in metres.
pub(crate) const HALF_WIDTH: f32 = 6.5;
pub(crate) const HEIGHT: f32 = 5.6;
pub(crate) const WALL_THICKNESS: f32 = 0.7;
pub(crate) const DOOR_HALF_WIDTH: f32 = 1.3;
pub(crate) const DOOR_HEIGHT: f32 = 3.5;
/// Half the side of the square that the outer columns stand on, in metres.
pub(crate) const COLONNADE: f32 = 8.7;
pub(crate) const LAMP: Vec3 = Vec3::new(0.0, HEIGHT - 0.55, 0.0);
pub(crate) const PLATES: usize = 5;
pub(crate) const PLATE_RADIUS: f32 = 0.75;
pub(crate) const CAGE_RADIUS: f32 = 0.95;
/// The sRGB colours of the walls, in the order of the room's sides.
pub(crate) const WALL_COLOURS: [u32; 4] = [0x3f9c98, 0xd9704f, 0x5f6fb8, 0xdfae52];
/// The sRGB colours of the tumblers, in the order of their signs.
pub(crate) const TUMBLER_COLOURS: [u32; PLATES] =
    [0xf09a1c, 0x3fa64b, 0x2a82d6, 0x9256cf, 0xdb3a3c];

/// Where the hall stands in the world.
#[derive(Clone, Copy, Debug)]
pub(crate) struct HallSpace {
    pub pose: Transform,
}

impl HallSpace {
    /// Places the hall at `ground`, with its door toward `front`.
    pub(super) fn new(ground: Vec3, front: Vec2) -> Self {
        let (yaw, _) = yaw_and_pitch(lift(-front, 0.0));
        Self { pose: Transform::at(ground + UP * 0.03).turned(yaw, 0.0, 0.0) }
    }

    /// Converts a point of the world to the hall's space.
    pub fn local(&self, point: Vec3) -> Vec3 {
        self.pose.inverse().point(point)
    }

    /// Converts a place on the hall's floor to a place on the map.
    pub fn on_map(&self, place: Vec2) -> Vec2 {
        self.pose.point(lift(place, 0.0)).xz()
    }

    pub fn contains(&self, point: Vec3) -> bool {
        let point = self.local(point);
        point.xz().amax() < HALF_WIDTH && (-0.2..HEIGHT).contains(&point.y)
    }

    pub(super) fn obstacles(self) -> impl Iterator<Item = OrientedBox> {
        let column = |place: Vec2| Aabb {
            min: lift(place.add_scalar(-0.42), -0.5),
            max: lift(place.add_scalar(0.42), HEIGHT),
        };
        let roof = Aabb {
            min: vec3(-COLONNADE, HEIGHT, -COLONNADE),
            max: vec3(COLONNADE, HEIGHT + 3.0, COLONNADE),
        };
        let solids = walls().into_iter().chain(column_places().map(column)).chain([roof]);
        solids.map(move |bounds| OrientedBox::new(&bounds, &self.pose))
    }
}

pub(crate) fn plate_place(plate: usize) -> Vec2 {
    on_circle(TAU * (plate as f32 / PLATES as f32 + 0.25)) * 2.9
}

pub(crate) fn column_places() -> impl Iterator<Item = Vec2> {
    let along = [-1.0, -0.62, -0.24, 0.24, 0.62].map(|share| share * COLONNADE);
    along.into_iter().flat_map(|at| {
        [vec2(at, COLONNADE), vec2(COLONNADE, -at), vec2(-at, -COLONNADE), vec2(-COLONNADE, at)]
    })
}

/// Returns the boxes of the walls, with a gap for the door, and of the lintel over the door.
pub(crate) fn walls() -> [Aabb; 6] {
    let (inner, outer) = (HALF_WIDTH, HALF_WIDTH + WALL_THICKNESS);
    let slab = |x: [f32; 2], z: [f32; 2], foot: f32| Aabb {
        min: vec3(x[0], foot, z[0]),
        max: vec3(x[1], HEIGHT, z[1]),
    };
    [
        slab([-outer, -inner], [-outer, outer], -0.5),
        slab([inner, outer], [-outer, outer], -0.5),
        slab([-inner, inner], [-outer, -inner], -0.5),
        slab([-inner, -DOOR_HALF_WIDTH], [inner, outer], -0.5),
        slab([DOOR_HALF_WIDTH, inner], [inner, outer], -0.5),
        slab([-DOOR_HALF_WIDTH, DOOR_HALF_WIDTH], [inner, outer], DOOR_HEIGHT),
    ]
}
