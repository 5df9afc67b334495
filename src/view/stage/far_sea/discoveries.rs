//! What moves of the far sea's secrets and finds: the ribbons, the wisps, the whale, and the aeroplane's floats.

use anyhow::Result;

use super::preload::Models;
use crate::assets::structures::Structure;
use crate::game::far_sea::FarSea;
use crate::game::snapshot::Snapshot;
use crate::game::voyage::scene::VoyageScene;
use crate::geometry::math::{UP, Vec3, lerp, smoothstep, vec3};
use crate::geometry::transform::Transform;
use crate::view::lights::daylight::Daylight;
use crate::view::models::prop::Instance;
use crate::view::object::Handle;
use crate::view::resource_cache::ResourceCache;
use crate::view::scene::Scene;
use crate::view::stage::move_effects::WISP_LIGHT;

const RIBBON_GLOW: Vec3 = Vec3::new(1.5, 0.07, 0.05);
/// The height of the floats' middle in the aeroplane's space, when they are packed and when they are blown up.
const FLOATS_HEIGHTS: (f32, f32) = (-0.45, -1.2);

pub(super) struct DiscoveryView {
    ribbons: Handle,
    wisps: Handle,
    /// The props of the whale's body and of its flukes.
    whale: [Handle; 2],
    floats: Handle,
}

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

impl DiscoveryView {
    pub fn new(cache: &mut ResourceCache, scene: &mut Scene, models: &Models) -> Result<Self> {
        let ribbons = scene.textured.add(models.moving_prop(cache, Structure::Ribbon)?.luminous());
        let wisps = scene.textured.add(models.moving_prop(cache, Structure::Flame)?.luminous());
        let mut add = |model: Structure| {
            Ok::<_, anyhow::Error>(scene.textured.add(models.moving_prop(cache, model)?))
        };
        Ok(Self {
            ribbons,
            wisps,
            whale: [add(Structure::Whale)?, add(Structure::Flukes)?],
            floats: add(Structure::Floats)?,
        })
    }

    pub fn set(
        &self,
        scene: &mut Scene,
        sea: &FarSea,
        snapshot: &Snapshot,
        voyage: &VoyageScene,
        daylight: &Daylight,
    ) {
        let (seconds, left) = (
            snapshot.seconds,
            sea.secrets().filter(|(_, secret)| !voyage.secrets.contains(&secret.name)),
        );
        let ribbons = left.map(|(_, secret)| {
            let pose = Transform::at(secret.ribbon + UP * 0.08 * (seconds * 1.9).sin()).turned(
                seconds * 1.3,
                0.0,
                0.1,
            );
            Instance::at(&pose.scaled(1.2)).glowing(RIBBON_GLOW / daylight.exposure)
        });
        scene.textured.edit(self.ribbons, |prop| prop.set_instances(ribbons));
        let wisps = wisps(sea, snapshot, voyage)
            .map(|pose| Instance::at(&pose).glowing(2.0 * WISP_LIGHT / daylight.exposure));
        scene.textured.edit(self.wisps, |prop| prop.set_instances(wisps));
        for (part, handle) in self.whale.into_iter().enumerate() {
            let whales = sea.open_water.finds.iter().filter_map(|find| find.whale(voyage.seconds));
            scene.textured.edit(handle, |prop| {
                prop.set_instances(whales.map(|poses| Instance::at(&poses[part])))
            });
        }
        let size = smoothstep(0.0, 1.0, voyage.floats);
        let in_aeroplane = Transform::at(UP * lerp(FLOATS_HEIGHTS.0, FLOATS_HEIGHTS.1, size))
            .stretched(vec3(1.0, size, size));
        let floats =
            (size > 0.0).then(|| Instance::at(&snapshot.aircraft.body().carry(&in_aeroplane)));
        scene.textured.edit(self.floats, |prop| prop.set_instances(floats));
    }
}
