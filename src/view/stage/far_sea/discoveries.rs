//! What moves of the far sea's secrets and finds: the ribbons, the wisps, the whale, and the aeroplane's floats.

use super::canvas::Canvas;
use crate::assets::structures::Structure;
use crate::game::far_sea::FarSea;
use crate::game::snapshot::Snapshot;
use crate::game::voyage::scene::VoyageScene;
use crate::geometry::math::{UP, Vec3, lerp, smoothstep, vec3};
use crate::geometry::transform::Transform;
use crate::view::stage::move_effects::WISP_LIGHT;

const RIBBON_GLOW: Vec3 = Vec3::new(1.5, 0.07, 0.05);
/// The height of the floats' middle in the aeroplane's space, when they are packed and when they are blown up.
const FLOATS_HEIGHTS: (f32, f32) = (-0.45, -1.2);

/// Yields the pose of each wisp that is near enough to be seen. A wave of bobbing runs along a trail.
fn wisps(
    sea: &FarSea,
    snapshot: &Snapshot,
    voyage: &VoyageScene,
) -> impl Iterator<Item = Transform> {
    /// The distances at which a wisp begins to shrink, and is gone, in multiples of its reach.
    const FADING: (f32, f32) = (36.0, 50.0);
    let (seconds, eye, caught) = (snapshot.seconds, snapshot.camera.position, voyage.caught);
    sea.trails().enumerate().flat_map(move |(number, trail)| {
        let (reach, all) = (trail.chase.reach(), trail.wisps.iter().enumerate());
        all.filter(move |(index, _)| caught.is_none_or(|caught| !caught.has(number, *index)))
            .filter_map(move |(index, wisp)| {
                let (phase, range) = (4.0 * seconds - index as f32, (wisp - eye).norm() / reach);
                let size = 0.36
                    * reach
                    * smoothstep(FADING.1, FADING.0, range)
                    * smoothstep(0.6, 1.4, range);
                let pose = Transform::at(wisp + UP * size * (0.2 * phase.sin() - 0.4))
                    .turned(phase, 0.0, 0.0);
                (size > 0.0).then(|| pose.stretched(vec3(1.0, 0.9, 1.0) * size))
            })
    })
}

pub(super) fn draw(sea: &FarSea, snapshot: &Snapshot, voyage: &VoyageScene, canvas: &mut Canvas) {
    let seconds = snapshot.seconds;
    for (_, secret) in sea.secrets().filter(|(_, secret)| !voyage.secrets.contains(&secret.name)) {
        let pose = Transform::at(secret.ribbon + UP * 0.08 * (seconds * 1.9).sin()).turned(
            seconds * 1.3,
            0.0,
            0.1,
        );
        canvas.glowing(Structure::Ribbon, pose.scaled(1.2), RIBBON_GLOW);
    }
    // A wisp is a white-hot bead with a flame that streams from it.
    for pose in wisps(sea, snapshot, voyage) {
        let size = pose.scale.x;
        canvas.glowing(Structure::Gem, pose.scaled(0.08), WISP_LIGHT.add_scalar(0.5) * 6.0);
        canvas.tongue(
            Transform::at(pose.position - UP * 0.2 * size).scaled(0.85 * size),
            3.0 * WISP_LIGHT,
        );
    }
    for (_, poses) in sea.open_water.whales(voyage.seconds) {
        canvas.solids([Structure::Whale, Structure::Flukes].into_iter().zip(poses));
    }
    let size = smoothstep(0.0, 1.0, voyage.floats);
    if size > 0.0 {
        let in_aeroplane = Transform::at(UP * lerp(FLOATS_HEIGHTS.0, FLOATS_HEIGHTS.1, size))
            .stretched(vec3(1.0, size, size));
        canvas.solid(Structure::Floats, snapshot.aircraft.body().carry(&in_aeroplane));
    }
}
