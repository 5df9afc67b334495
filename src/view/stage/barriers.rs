//! The magic walls, the dome and the rings.

use std::f32::consts::FRAC_PI_2;

use anyhow::Result;

use super::{Palette, glow_scale, shine};
use crate::game::Puzzle;
use crate::game::flying::rings::{RING_RADIUS, RINGS, ring_axis, ring_centre};
use crate::game::snapshot::Snapshot;
use crate::game::world::{DOME_RADIUS, WELL_PLACE, above_land};
use crate::geometry::math::{Vec3, lerp, lift, smoothstep, vec3, yaw_and_pitch};
use crate::geometry::transform::Transform;
use crate::view::ViewObject;
use crate::view::daylight::Daylight;
use crate::view::lamps::Lamp;
use crate::view::magic::{Form, Magic};
use crate::view::object::Handle;
use crate::view::scene::Scene;
use crate::view::workshop::Workshop;

/// Of the desert, the grove and the hall.
const WALL_COLOURS: [Vec3; 3] =
    [Vec3::new(1.6, 0.72, 0.08), Vec3::new(0.3, 1.3, 0.6), Vec3::new(0.95, 0.45, 1.6)];
const WALL_HEIGHT: f32 = 13.0;
const DOME_COLOUR: Vec3 = Vec3::new(0.22, 0.95, 1.5);
const RING_GLOW: f32 = 1.4;
/// A ring lights the aeroplane as it comes through; from farther off it lights nothing.
const RING_LAMP_DISTANCE: f32 = 18.0;

pub(super) struct BarrierView {
    walls: Vec<Handle>,
    dome: Handle,
    rings: Vec<Handle>,
}

impl BarrierView {
    pub fn new(workshop: &mut Workshop, scene: &mut Scene) -> Result<Self> {
        let mut add = |form: Form, pose: Transform, colour: Vec3| -> Result<Handle> {
            Ok(scene.transparent.add(Magic::new(workshop, form, &pose, colour)?))
        };
        let wall = |puzzle: Puzzle| {
            let size = vec3(puzzle.wall_radius(), WALL_HEIGHT, puzzle.wall_radius());
            Transform::at(lift(puzzle.island().centre, 0.0)).stretched(size)
        };
        let ring = |ring: usize| {
            let (yaw, pitch) = yaw_and_pitch(ring_axis(ring));
            Transform::at(ring_centre(ring)).turned(yaw, pitch - FRAC_PI_2, 0.0).scaled(RING_RADIUS)
        };
        let walls = Puzzle::ALL.into_iter().zip(WALL_COLOURS);
        Ok(Self {
            walls: walls
                .map(|(puzzle, colour)| add(Form::Wall, wall(puzzle), colour))
                .collect::<Result<_>>()?,
            dome: add(
                Form::Dome,
                Transform::at(above_land(WELL_PLACE, 0.0)).scaled(DOME_RADIUS),
                DOME_COLOUR,
            )?,
            rings: (0..RINGS)
                .map(|index| add(Form::Ring, ring(index), Vec3::zeros()))
                .collect::<Result<_>>()?,
        })
    }

    pub fn set(
        &self,
        scene: &mut Scene,
        snapshot: &Snapshot,
        daylight: &Daylight,
        palette: &Palette,
    ) {
        for (handle, presence) in
            self.walls.iter().zip(snapshot.walls).chain([(&self.dome, snapshot.dome)])
        {
            if let Some(barrier) = scene.transparent.get(*handle) {
                barrier.presence = smoothstep(0.0, 1.0, presence);
                barrier.set_visible(presence > 0.0);
            }
        }
        let colour = DOME_COLOUR * 1.1 * daylight.lamplight();
        shine(scene, Lamp::new(above_land(WELL_PLACE, 2.2), 6.5, colour));
        for (index, (handle, green)) in self.rings.iter().zip(snapshot.rings).enumerate() {
            let (position, colour) =
                (ring_centre(index), lerp(palette.wrong, palette.right, green) * RING_GLOW);
            if let Some(ring) = scene.transparent.get(*handle) {
                (ring.colour, ring.presence) = (colour, 1.0 - green);
            }
            if (snapshot.aircraft.body().position - position).norm() < RING_LAMP_DISTANCE {
                let colour = colour * 9.0 * glow_scale(daylight);
                shine(scene, Lamp::new(position, RING_RADIUS * 1.6, colour));
            }
        }
    }
}
