//! The magic walls, the dome and the rings.

use super::lighting::{Palette, glow_scale};
use crate::game::snapshot::{HomeScene, Snapshot};
use crate::game::world::course::RING_RADIUS;
use crate::game::world::site::Site;
use crate::game::world::{DOME_RADIUS, World};
use crate::geometry::math::{Vec3, lift, smoothstep, vec3};
use crate::geometry::transform::Transform;
use crate::view::ViewObject;
use crate::view::effects::magic::{Form, Magic, pose_along};
use crate::view::lights::daylight::Daylight;
use crate::view::lights::lamp::Lamp;
use crate::view::object::Handle;
use crate::view::resource_cache::ResourceCache;
use crate::view::scene::Scene;

const WALL_HEIGHT: f32 = 13.0;
const DOME_COLOUR: Vec3 = Vec3::new(0.22, 0.95, 1.5);
/// The distance from the aeroplane within which a ring casts light, in metres. It lights the aeroplane coming through.
const RING_LAMP_DISTANCE: f32 = 18.0;

pub(super) struct BarrierView {
    walls: Vec<Handle>,
    dome: Handle,
    rings: Vec<Handle>,
}

impl BarrierView {
    pub fn new(cache: &mut ResourceCache, scene: &mut Scene, world: &World) -> Self {
        let mut add = |form: Form, pose: Transform, colour: Vec3| {
            scene.transparent.add(Magic::new(cache, form, &pose, colour))
        };
        let wall = |site: &Site| {
            let size = vec3(site.wall.radius, WALL_HEIGHT, site.wall.radius);
            Transform::at(lift(site.wall.centre, 0.0)).stretched(size)
        };
        let ring = |ring: usize| {
            pose_along(world.course.rings[ring], world.course.axis(ring)).scaled(RING_RADIUS)
        };

        Self {
            walls: world
                .sites
                .iter()
                .map(|site| add(Form::Wall, wall(site), site.wall_colour))
                .collect(),
            dome: add(
                Form::Dome,
                Transform::at(world.terrain.above(world.landmarks.well, 0.0)).scaled(DOME_RADIUS),
                DOME_COLOUR,
            ),
            rings: (0..world.course.rings.len())
                .map(|index| add(Form::Ring, ring(index), Vec3::zeros()))
                .collect(),
        }
    }

    pub fn set(
        &self,
        scene: &mut Scene,
        snapshot: &Snapshot,
        home: &HomeScene,
        daylight: &Daylight,
        palette: &Palette,
    ) {
        let world = &snapshot.world;
        for (handle, presence) in self
            .walls
            .iter()
            .zip(home.riddles.walls.iter().copied())
            .chain([(&self.dome, home.dome)])
        {
            if let Some(barrier) = scene.transparent.get(*handle) {
                barrier.presence = smoothstep(0.0, 1.0, presence);
                barrier.set_visible(presence > 0.0);
            }
        }
        let colour = DOME_COLOUR * 1.1 * daylight.lamplight();
        scene.lamps.push(Lamp::new(world.terrain.above(world.landmarks.well, 2.2), 6.5, colour));
        // The rings appear in the sky as the aeroplane becomes whole.
        let presence =
            smoothstep(0.0, 1.0, snapshot.aircraft.paint) * f32::from(!snapshot.lens.hides_rings);
        for (index, (handle, &green)) in self.rings.iter().zip(&home.rings).enumerate() {
            let (position, colour) = (world.course.rings[index], palette.of_ring(green));
            if let Some(ring) = scene.transparent.get(*handle) {
                (ring.colour, ring.presence, ring.waiting) = (colour, presence, 1.0 - green);
                ring.set_visible(presence > 0.0);
            }
            if (snapshot.aircraft.body().position - position).norm() < RING_LAMP_DISTANCE {
                let colour = colour * 9.0 * presence * glow_scale(daylight);
                scene.lamps.push(Lamp::new(position, RING_RADIUS * 1.6, colour));
            }
        }
    }
}
