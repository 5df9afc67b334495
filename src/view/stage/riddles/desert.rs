//! The pillars, their signs, and the marks that float over them.

use std::f32::consts::TAU;

use anyhow::Result;

use super::RiddleView;
use crate::assets::catalogue::{ModelKind, sign_group};
use crate::game::riddles::desert::scene::{DesertScene, Glow};
use crate::game::riddles::desert::{PILLARS, SIGN_HEIGHT, altar_pose, pillar_poses};
use crate::game::snapshot::Snapshot;
use crate::game::world::World;
use crate::game::world::site::Site;
use crate::geometry::math::{UP, Vec3, on_circle, yaw_and_pitch};
use crate::geometry::transform::Transform;
use crate::view::lights::daylight::Daylight;
use crate::view::lights::lamp::Lamp;
use crate::view::models::prop::{Instance, Prop};
use crate::view::object::Handle;
use crate::view::resource_cache::ResourceCache;
use crate::view::scene::Scene;
use crate::view::stage::lighting::{Palette, glow_scale};

const RESTING: Vec3 = Vec3::new(0.1, 0.42, 0.55);
/// The flash is a deep blue, since a pale one is lost against a cloud.
const FLASHING: Vec3 = Vec3::new(0.1, 1.7, 8.0);
const TOUCHED: Vec3 = Vec3::new(3.4, 1.5, 0.0);
const VERDICT_GLOW: f32 = 3.7;
/// The height of a mark above its pillar's foot, in metres.
const MARK_HEIGHT: f32 = 4.85;
const SIGN_REACH: f32 = 5.5;
/// The number of studs in the ring that shows where a pillar counts as touched.
const RING_STUDS: u32 = 20;

/// A mark's group in the model, and a function that gives its size for a pillar's glow.
type Mark = (&'static str, fn(&Glow) -> f32);

/// The marks over the pillars. Each state has a shape of its own, so that none is told by colour alone.
const MARKS: [Mark; 3] = [
    ("gem", |glow| glow.flashing * 2.2 + glow.touched),
    ("sun", |glow| glow.right),
    ("cross", |glow| glow.wrong),
];

pub(super) struct DesertView {
    signs: Vec<Handle>,
    marks: Vec<Handle>,
    /// The studs round the pillars, and the embers that lie along the trail of the second step.
    embers: Handle,
}

fn brightness(glow: &Glow, palette: &Palette) -> Vec3 {
    FLASHING * glow.flashing
        + TOUCHED * glow.touched
        + TOUCHED * 1.4 * glow.right
        + palette.wrong * glow.wrong * VERDICT_GLOW
}

impl RiddleView for DesertView {
    fn new(
        cache: &mut ResourceCache,
        scene: &mut Scene,
        world: &World,
        site: &Site,
    ) -> Result<Self> {
        let (catalogue, poses) = (&world.catalogue, pillar_poses(world, site));
        let pillars = poses.iter().map(Instance::at).collect();
        scene.textured.add(Prop::new(cache, catalogue.model(ModelKind::Pillar), pillars)?);
        scene.textured.add(Prop::new(
            cache,
            catalogue.model(ModelKind::Altar),
            vec![Instance::at(&altar_pose(world, site))],
        )?);
        let mut add = |group: &str| {
            let prop = Prop::changing(cache, &catalogue.model(ModelKind::Signs).group(group))?;
            Ok(scene.textured.add(prop.luminous()))
        };
        Ok(Self {
            signs: (0..PILLARS).map(|pillar| add(&sign_group(pillar))).collect::<Result<_>>()?,
            embers: add("gem")?,
            marks: MARKS.iter().map(|(group, _)| add(group)).collect::<Result<_>>()?,
        })
    }

    fn set(
        &mut self,
        scene: &mut Scene,
        snapshot: &Snapshot,
        daylight: &Daylight,
        palette: &Palette,
    ) {
        let Some(desert) = snapshot.riddle::<DesertScene>() else { return };
        let light = |glow: &Glow| {
            (RESTING * (1.0 - glow.touched - glow.right - glow.wrong) + brightness(glow, palette))
                * glow_scale(daylight)
        };
        let glow = if desert.is_spoilt { palette.wrong * VERDICT_GLOW } else { FLASHING * 0.5 };
        let ember = |point: &Vec3| {
            let foot = snapshot.world.terrain.above(point.xz(), 0.14);
            Instance::at(&Transform::at(foot).scaled(0.4)).glowing(glow * glow_scale(daylight))
        };
        let pillars = || desert.pillars.iter().zip(&desert.glows);
        let rings = desert.reach.into_iter().flat_map(|reach| {
            pillars().flat_map(move |(pose, glow)| {
                (0..RING_STUDS).map(move |stud| {
                    let place = pose.position.xz()
                        + on_circle(TAU * stud as f32 / RING_STUDS as f32) * reach;
                    let foot = snapshot.world.terrain.above(place, 0.05);
                    Instance::at(&Transform::at(foot).scaled(0.26)).glowing(light(glow))
                })
            })
        });
        scene.textured.edit(self.embers, |prop| {
            prop.set_instances(rings.chain(desert.trail.iter().map(ember)))
        });
        for ((pose, glow), handle) in pillars().zip(&self.signs) {
            if let Some(sign) = scene.textured.get(*handle) {
                sign.set_instances([Instance::at(pose).glowing(light(glow))]);
            }
            let position =
                pose.position + UP * (SIGN_HEIGHT - 1.0) + pose.direction(-Vec3::z()) * 1.3;
            let colour = brightness(glow, palette) * 0.3 * glow_scale(daylight)
                + RESTING * daylight.night * 0.5;
            scene.lamps.push(Lamp::new(position, SIGN_REACH, colour));
        }
        for ((_, size), handle) in MARKS.iter().zip(&self.marks) {
            let mark = |(pose, glow): (&Transform, &Glow)| {
                let bob = 0.08 * (snapshot.seconds * 2.0 + pose.position.x).sin();
                let (facing, _) = yaw_and_pitch(pose.position - snapshot.camera.position);
                let pose = Transform::at(pose.position + UP * (MARK_HEIGHT + bob))
                    .turned(facing, 0.0, 0.0);
                (size(glow) > 0.01)
                    .then(|| Instance::at(&pose.scaled(size(glow))).glowing(light(glow) * 0.6))
            };
            if let Some(prop) = scene.textured.get(*handle) {
                prop.set_instances(pillars().filter_map(mark));
            }
        }
    }
}
