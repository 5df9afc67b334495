//! The far sea's shells of light: the beams of its lighthouses, and rings.

use crate::game::far_sea::FarSea;
use crate::game::far_sea::strip::APPROACH_RINGS;
use crate::game::snapshot::Snapshot;
use crate::game::voyage::scene::VoyageScene;
use crate::geometry::math::{Vec3, heading, lerp, smoothstep, vec3, wrap_angle, yaw_and_pitch};
use crate::geometry::transform::Transform;
use crate::view::effects::magic::{Form, Magic, pose_along};
use crate::view::lights::daylight::Daylight;
use crate::view::object::Handle;
use crate::view::object::Movable;
use crate::view::resource_cache::ResourceCache;
use crate::view::scene::Scene;
use crate::view::stage::lighting::Palette;

/// The colour of each island's beam.
const COLOURS: [Vec3; 5] = [
    Vec3::new(0.22, 0.95, 1.5),
    Vec3::new(1.6, 0.9, 0.2),
    Vec3::new(0.45, 1.4, 0.6),
    Vec3::new(1.7, 0.4, 0.22),
    Vec3::new(0.45, 0.75, 1.8),
];
/// The colour of a ring that only shows the way.
const GUIDE_COLOUR: Vec3 = Vec3::new(1.5, 0.95, 0.2);
/// The most rings that are shown at once. From the middle of the sea every approach is in view.
const MAX_RINGS: usize = COLOURS.len() * APPROACH_RINGS.len();
/// The length of a sweeping beam and its radius at the far end, in metres.
const SWEEP: (f32, f32) = (520.0, 30.0);
/// The radius of a beam where the beams meet, in metres.
const MEETING_RADIUS: f32 = 17.0;
/// How fast a beam sweeps round, in rad/s.
const SWEEP_RATE: f32 = 0.3;

pub(super) struct BeaconView {
    /// The beam of each island.
    beams: Vec<Handle>,
    rings: Vec<Handle>,
}

impl BeaconView {
    pub fn new(cache: &mut ResourceCache, scene: &mut Scene, sea: &FarSea) -> Self {
        let mut add = |form: Form, pose: Transform, colour: Vec3| {
            scene.transparent.add(Magic::new(cache, form, &pose, colour))
        };
        let beams = sea
            .isles()
            .zip(COLOURS)
            .map(|(_, colour)| add(Form::Beam, Transform::default(), colour))
            .collect();
        let rings =
            (0..MAX_RINGS).map(|_| add(Form::Ring, Transform::default(), GUIDE_COLOUR)).collect();
        Self { beams, rings }
    }

    pub fn set(
        &self,
        scene: &mut Scene,
        sea: &FarSea,
        voyage: &VoyageScene,
        snapshot: &Snapshot,
        daylight: &Daylight,
        palette: &Palette,
    ) {
        let seconds = snapshot.seconds;
        let meeting = smoothstep(0.0, 1.0, voyage.convergence);
        for (index, ((isle, state), beam)) in
            sea.isles().zip(&voyage.isles).zip(&self.beams).enumerate()
        {
            let pose = isle.lens().filter(|_| state.lamp > 0.0).map(|lens| {
                // Until the beams meet, one that has something to show rests on that.
                let shown = state.shows.filter(|_| meeting == 0.0);
                let (to_meeting, meeting) = (
                    shown.unwrap_or(sea.meeting_of_beams()) - lens,
                    shown.map_or(meeting, |_| 1.0),
                );
                let ((yaw, pitch), swept) =
                    (yaw_and_pitch(to_meeting), seconds * SWEEP_RATE + index as f32 * 1.9);
                let axis = heading(
                    yaw + wrap_angle(swept - yaw) * (1.0 - meeting),
                    lerp(0.03, pitch, meeting),
                );
                let (length, radius) = (
                    lerp(SWEEP.0, to_meeting.norm(), meeting),
                    lerp(SWEEP.1, MEETING_RADIUS, meeting),
                );
                pose_along(lens, axis).stretched(vec3(radius, length, radius))
            });
            scene.transparent.edit(*beam, |beam| {
                beam.show_at(pose);
                (beam.presence, beam.waiting) = (
                    state.lamp * lerp(0.2, 0.4, daylight.lamplight()),
                    meeting.max(f32::from(state.shows.is_some())),
                );
                beam.colour = lerp(COLOURS[index % COLOURS.len()], Vec3::new(1.3, 1.1, 0.8), 0.45);
            });
        }
        for (index, handle) in self.rings.iter().enumerate() {
            let wanted = voyage.rings.get(index).filter(|_| !snapshot.lens.hides_rings);
            scene.transparent.edit(*handle, |ring| {
                ring.show_at(
                    wanted.map(|ring| pose_along(ring.centre, ring.axis).scaled(ring.axis.norm())),
                );
                let passed = wanted.and_then(|ring| ring.passed);
                (ring.presence, ring.waiting) = (
                    wanted.map_or(0.0, |ring| ring.presence),
                    passed.map_or(0.0, |passed| 1.0 - passed),
                );
                ring.colour = passed.map_or(GUIDE_COLOUR, |passed| palette.of_ring(passed));
            });
        }
    }
}
