//! Fills the scene with the game's world, and keeps it in step with each snapshot.

mod aircraft;
mod desert;
mod effects;
mod islands;
mod wards;

use anyhow::Result;

use self::aircraft::AircraftSet;
use self::desert::DesertSet;
use self::islands::IslandSet;
use self::wards::WardSet;
use super::daylight::Daylight;
use super::lamps::{Lamp, Lamps};
use super::particles::Particles;
use super::pool::Outlook;
use super::scene::Scene;
use super::sea::Sea;
use super::sky::Sky;
use super::sunlight::Sunlight;
use super::workshop::Workshop;
use crate::assets::catalogue::ModelKind;
use crate::assets::skybox::Skybox;
use crate::game::event::{Effect, EffectKind};
use crate::game::snapshot::Snapshot;
use crate::game::world::World;

/// 1/m.
const FOG_DENSITY: f32 = 1.0 / 1600.0;

pub(crate) struct Stage {
    pub scene: Scene,
    islands: IslandSet,
    desert: DesertSet,
    wards: WardSet,
    aircraft: AircraftSet,
    /// The round of the story that is on stage.
    round: u32,
    /// A player's own sky brings its own clouds.
    has_clouds: bool,
}

impl Stage {
    pub fn new(workshop: &mut Workshop, world: &World, skybox: Option<&Skybox>) -> Result<Self> {
        let mut scene = Scene::default();
        scene.sky.add(Sky::new(workshop, skybox)?);
        scene.sunlight.add(Sunlight::new(workshop)?);
        scene.lamps.add(Lamps::new(workshop)?);
        scene.water.add(Sea::new(workshop)?);
        scene.particles.add(Particles::new(workshop)?);
        Ok(Self {
            aircraft: AircraftSet::new(
                workshop,
                &mut scene,
                world.catalogue.model(ModelKind::Aeroplane),
            )?,
            desert: DesertSet::new(workshop, &mut scene, &world.catalogue)?,
            islands: IslandSet::new(workshop, &mut scene, world)?,
            wards: WardSet::new(workshop, &mut scene)?,
            round: 0,
            has_clouds: skybox.is_none(),
            scene,
        })
    }

    /// Takes away all trails and particles.
    pub fn clear(&mut self) {
        self.scene.deformable.list().for_each(|ground| ground.wipe());
        self.scene.particles.list().for_each(Particles::clear);
    }

    /// Sets the scene to `snapshot`, with the `effects` that have happened since the last one.
    pub fn set(&mut self, snapshot: &Snapshot, effects: &[Effect]) -> Outlook {
        let (scene, daylight) = (&mut self.scene, Daylight::at(snapshot.hour));
        for effect in effects {
            match effect.kind {
                EffectKind::Trail => {
                    scene.deformable.list().for_each(|ground| ground.tread(effect))
                }
                _ => scene.particles.list().for_each(|pool| effects::emit(effect, pool)),
            }
        }
        if std::mem::replace(&mut self.round, snapshot.round) != snapshot.round {
            self.clear();
        }
        let scene = &mut self.scene;
        scene.lamps.list().for_each(|lamps| lamps.lit.clear());
        self.islands.set(scene, snapshot, &daylight);
        self.desert.set(scene, snapshot, &daylight);
        self.wards.set(scene, snapshot, &daylight);
        self.aircraft.set(scene, &snapshot.aircraft);
        Outlook {
            camera: snapshot.camera,
            seconds: snapshot.seconds,
            daylight,
            fog_density: FOG_DENSITY,
            has_clouds: self.has_clouds,
            veils: snapshot.veils,
            feet: snapshot.feet,
        }
    }
}

fn shine(scene: &mut Scene, lamp: Lamp) {
    scene.lamps.list().for_each(|lamps| lamps.lit.push(lamp));
}

/// Scales what glows of itself, which would glare once the eye has got used to the night.
fn glow_scale(daylight: &Daylight) -> f32 {
    1.0 - 0.7 * daylight.night
}
