//! The small things of the far sea that show the state of the game: flames, lenses and pages; and
//! the halos of distant lamps.

use anyhow::Result;

use super::fixtures::fixtures_of;
use super::preload::Models;
use crate::assets::structures::{BRAZIER_BOWL, HALO_RADIUS, LECTERN_BOWL, Structure};
use crate::game::board_mode::scene::Award;
use crate::game::far_sea::{AnyModel, FarSea, Isle};
use crate::game::snapshot::Snapshot;
use crate::game::voyage::scene::VoyageScene;
use crate::geometry::math::{UP, Vec3, lerp, smoothstep, vec3};
use crate::geometry::transform::Transform;
use crate::view::lights::daylight::Daylight;
use crate::view::lights::lamp::Lamp;
use crate::view::models::prop::Instance;
use crate::view::object::Handle;
use crate::view::resource_cache::ResourceCache;
use crate::view::scene::Scene;

pub(super) const FIRELIGHT: Vec3 = Vec3::new(2.6, 0.55, 0.05);
/// The light of the flame on a lectern whose board has earned a star. That flame is also taller.
const STARLIGHT: Vec3 = Vec3::new(0.3, 1.1, 2.8);
const DARK_LENS: Vec3 = Vec3::new(0.05, 0.08, 0.11);
const BURNING_LENS: Vec3 = Vec3::new(16.0, 11.0, 4.5);
const PAGE_GLOW: Vec3 = Vec3::new(0.9, 0.8, 0.55);
/// How far a flame's light reaches, in metres.
const FLAME_REACH: f32 = 5.5;
/// How far the light of a lighthouse's lens reaches, in metres.
const LENS_REACH: f32 = 48.0;
/// The range of reaches for which a lamp gets a halo, in metres.
const SMALL_REACH: std::ops::Range<f32> = 4.0..9.0;
/// The distances at which a halo begins to appear, has its full size, and has faded away, in metres.
const HALO_RANGE: (f32, f32, f32) = (30.0, 110.0, 2000.0);
/// The angular radius of a halo, in radians.
const HALO_ANGLE: f32 = 0.0022;
const HALO_GLOW: f32 = 5.0;

pub(super) struct TokenView {
    flames: Handle,
    lenses: Handle,
    pages: Handle,
    halos: Handle,
    /// The pose of each brazier's flame.
    braziers: Vec<Transform>,
}

/// Returns the flame that stands in `bowl`, and its light. Flames with different indices flicker out of step.
pub(super) fn flame(
    bowl: &Transform,
    light: Vec3,
    index: usize,
    seconds: f32,
    daylight: &Daylight,
) -> (Instance, Lamp) {
    let phase = seconds * 9.0 + index as f32 * 2.4;
    let flicker = 1.0 + 0.14 * phase.sin() + 0.08 * (phase * 1.9).sin();
    let pose = bowl
        .turned(phase * 0.3, 0.0, 0.0)
        .stretched(bowl.scale.component_mul(&vec3(1.0, flicker, 1.0)));
    let lamp =
        Lamp::new(bowl.position + UP * 0.8, FLAME_REACH, light.map(f32::sqrt) * 0.8 * flicker);
    (Instance::at(&pose).glowing(light / daylight.exposure), lamp)
}

impl TokenView {
    pub fn new(
        cache: &mut ResourceCache,
        scene: &mut Scene,
        sea: &FarSea,
        models: &Models,
    ) -> Result<Self> {
        let bowl = Transform::at(UP * BRAZIER_BOWL);
        let braziers: Vec<Transform> = fixtures_of(sea, AnyModel::Far(Structure::Brazier))
            .map(|brazier| brazier.pose.carry(&bowl))
            .collect();
        let mut add = |kind: Structure| -> Result<Handle> {
            Ok(scene.textured.add(models.moving_prop(cache, kind)?.luminous()))
        };
        Ok(Self {
            flames: add(Structure::Flame)?,
            lenses: add(Structure::Lens)?,
            pages: add(Structure::Page)?,
            halos: add(Structure::Halo)?,
            braziers,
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
        let (seconds, isles) = (snapshot.seconds, || sea.isles().zip(&voyage.isles));
        let of_lecterns = isles().flat_map(|(isle, state)| {
            isle.courts.iter().flat_map(|court| &court.lecterns).zip(&state.awards)
        });
        let of_lecterns =
            of_lecterns.filter(|(_, award)| **award != Award::None).map(|(lectern, award)| {
                let bowl = lectern.pose.carry(&Transform::at(vec3(0.0, LECTERN_BOWL, 0.42)));
                if *award == Award::Star {
                    (bowl.scaled(1.0), STARLIGHT)
                } else {
                    (bowl.scaled(0.7), FIRELIGHT)
                }
            });
        let mut flames = Vec::new();
        for (index, (bowl, light)) in self
            .braziers
            .iter()
            .map(|bowl| (bowl.scaled(0.75), FIRELIGHT))
            .chain(of_lecterns)
            .enumerate()
        {
            let (instance, lamp) = flame(&bowl, light, index, seconds, daylight);
            flames.push(instance);
            scene.lamps.push(lamp);
        }
        scene.textured.edit(self.flames, |prop| prop.set_instances(flames));

        let lenses = || isles().filter_map(|(isle, state)| Some((isle.lens()?, state.lamp)));
        let lens = |(position, lamp): (Vec3, f32)| {
            let instance = Instance::at(&Transform::at(position));
            if lamp > 0.0 {
                instance.glowing(lerp(DARK_LENS, BURNING_LENS, lamp * lamp) / daylight.exposure)
            } else {
                instance.tinted(DARK_LENS)
            }
        };
        scene.textured.edit(self.lenses, |prop| prop.set_instances(lenses().map(lens)));
        scene.lamps.extend(lenses().map(|(position, lamp)| {
            Lamp::new(position, LENS_REACH, BURNING_LENS * lamp * daylight.lamplight())
        }));

        let waiting = sea.landmarks().filter(|(_, landmark)| {
            landmark.height.is_none() && !voyage.found.contains(&landmark.name)
        });
        let page = |(isle, landmark): (&Isle, _)| {
            let pose = Transform::at(isle.point_of(landmark) + UP * 0.1 * (seconds * 1.6).sin())
                .turned(seconds * 1.1, 0.15, 0.0);
            Instance::at(&pose.scaled(1.5)).glowing(PAGE_GLOW / daylight.exposure)
        };
        scene.textured.edit(self.pages, |prop| prop.set_instances(waiting.map(page)));
        self.show_halos(scene, snapshot.camera.position, daylight);
    }

    /// Shows a halo at each distant lamp. A lamp is soon smaller than a pixel, and yet at night it is seen for miles.
    fn show_halos(&self, scene: &mut Scene, eye: Vec3, daylight: &Daylight) {
        let halo = |lamp: &Lamp| {
            let range = (lamp.position - eye).norm();
            let radius = range
                * HALO_ANGLE
                * smoothstep(HALO_RANGE.0, HALO_RANGE.1, range)
                * daylight.lamplight();
            let light =
                lamp.colour / lamp.colour.max() * HALO_GLOW * smoothstep(HALO_RANGE.2, 0.0, range)
                    / daylight.exposure;
            (radius > 0.0).then(|| {
                Instance::at(&Transform::at(lamp.position).scaled(radius / HALO_RADIUS))
                    .glowing(light)
            })
        };
        let small = scene
            .lamps
            .iter()
            .filter(|lamp| SMALL_REACH.contains(&lamp.reach) && lamp.colour.max() > 0.0);
        scene.textured.edit(self.halos, |prop| prop.set_instances(small.filter_map(halo)));
    }
}
