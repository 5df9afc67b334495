//! The hall, and all that is in it.

use std::f32::consts::{FRAC_PI_2, TAU};

use anyhow::{Context, Result};

use super::RiddleView;
use crate::assets::catalogue::{ModelKind, emblem_group, inlay_group};
use crate::game::riddles::hall::scene::HallScene;
use crate::game::snapshot::Snapshot;
use crate::game::world::World;
use crate::game::world::hall::{
    CAGE_RADIUS, DOOR_HEIGHT, HALF_WIDTH, HEIGHT, HallSpace, LAMP, PLATES, TUMBLER_COLOURS,
    plate_place,
};
use crate::game::world::site::Site;
use crate::geometry::math::{UP, Vec3, lerp, lift, srgb, vec3};
use crate::geometry::primitives::sphere;
use crate::geometry::transform::Transform;
use crate::view::effects::magic::Magic;
use crate::view::effects::particles::{Look, Particles};
use crate::view::lights::daylight::Daylight;
use crate::view::lights::interior_light::{self, InteriorLight};
use crate::view::lights::lamp::Lamp;
use crate::view::models::prop::{Instance, Prop};
use crate::view::object::Handle;
use crate::view::object::Movable;
use crate::view::resource_cache::ResourceCache;
use crate::view::scene::Scene;
use crate::view::stage::lighting::Palette;

const FIRE: Vec3 = Vec3::new(1.0, 0.3, 0.04);
const CRYSTAL: Vec3 = Vec3::new(0.55, 0.4, 1.3);
/// The radius, the colour and the pulses a second of each of the fireball's shells.
const SHELLS: [(f32, Vec3, f32); 2] =
    [(0.19, Vec3::new(2.4, 0.6, 0.03), 1.7), (0.29, Vec3::new(1.3, 0.09, 0.01), 1.1)];
const CORES: usize = 8;

pub(super) struct HallView {
    space: HallSpace,
    door: Handle,
    lining: Handle,
    coats: Handle,
    trims: Handle,
    emblems: Vec<Handle>,
    inlays: Vec<Handle>,
    balls: Handle,
    cage: Handle,
    chain: Handle,
    shield: Handle,
    cores: Handle,
    crystal: Handle,
    shells: Vec<Handle>,
}

fn plate_pose(space: &HallSpace, plate: usize) -> Transform {
    space.pose.carry(&Transform::at(lift(plate_place(plate), 0.0)))
}

impl RiddleView for HallView {
    fn new(
        cache: &mut ResourceCache,
        scene: &mut Scene,
        world: &World,
        site: &Site,
    ) -> Result<Self> {
        let (catalogue, space) =
            (&world.catalogue, site.island.hall.context("the hall's island needs `has_hall`")?);
        let (building, here) = (catalogue.model(ModelKind::Hall), vec![Instance::at(&space.pose)]);
        scene.textured.add(Prop::new(cache, &building.group("outside"), here.clone())?);
        let plates = (0..PLATES).map(|plate| Instance::at(&plate_pose(&space, plate))).collect();
        scene.interior_props.add(Prop::new(cache, &building.group("plate"), plates)?.shadowless());
        let (size, lamp) = (Vec3::new(HALF_WIDTH, HEIGHT, HALF_WIDTH), space.pose.point(LAMP));
        let room = interior_light::Room {
            pose: space.pose,
            size,
            lamp,
            colour: Vec3::new(40.0, 34.0, 26.0),
            bounce: 1.0,
        };
        scene.interior_light.add(InteriorLight::new(cache, room));
        scene.interior_lamp = lamp;
        scene.interior_particles.add(Particles::new(cache, Look::Cinders)?);

        let crystal = catalogue.model(ModelKind::Cage).group("crystal");
        let crystal =
            scene.interior_transparent.add(Magic::aura(cache, &crystal.pieces[0].mesh, CRYSTAL));
        let shell = |(_, colour, _): &(f32, Vec3, f32)| {
            scene.interior_transparent.add(Magic::aura(cache, &sphere(20), *colour))
        };
        let shells = SHELLS.iter().map(shell).collect();
        let door = scene.anywhere.add(Prop::changing(cache, &building.group("door"))?);
        let lining = scene
            .interior_props
            .add(Prop::new(cache, &building.group("inside"), here)?.shadowless());
        let mut add = |kind: ModelKind, group: &str, glows: bool| -> Result<Handle> {
            let prop = Prop::changing(cache, &catalogue.model(kind).group(group))?;
            Ok(scene.interior_props.add(if glows { prop.luminous() } else { prop }))
        };
        Ok(Self {
            coats: add(ModelKind::Tumbler, "coat", false)?,
            trims: add(ModelKind::Tumbler, "trim", false)?,
            emblems: (0..PLATES)
                .map(|sign| add(ModelKind::Tumbler, &emblem_group(sign), true))
                .collect::<Result<_>>()?,
            inlays: (0..PLATES)
                .map(|sign| add(ModelKind::Tumbler, &inlay_group(sign), true))
                .collect::<Result<_>>()?,
            balls: add(ModelKind::Ball, "ball", false)?,
            cage: add(ModelKind::Cage, "frame", false)?,
            shield: add(ModelKind::Cage, "shield", false)?,
            chain: add(ModelKind::Cage, "chain", false)?,
            cores: add(ModelKind::Cage, "core", true)?,
            space,
            door,
            lining,
            crystal,
            shells,
        })
    }

    fn set(&mut self, scene: &mut Scene, snapshot: &Snapshot, daylight: &Daylight, _: &Palette) {
        let Some(now) = snapshot.riddle::<HallScene>() else { return };
        // This undoes the exposure, so that the room looks the same at any hour.
        let (eye, dimming) = (snapshot.camera.position, 1.0 / daylight.exposure);
        scene.shows_interior = self.space.contains(eye) || now.door > 0.0;
        scene.hides_outdoors = self.space.contains(eye) && now.door == 0.0;
        let door = self.space.pose.carry(&Transform::at(-UP * (DOOR_HEIGHT + 0.1) * now.door));
        scene.anywhere.edit(self.door, |prop| prop.set_instances([Instance::at(&door)]));
        scene.interior_props.edit(self.lining, |prop| prop.emission = dimming);
        scene.interior_particles.list().for_each(|cinders| cinders.seconds = now.seconds);
        if !scene.shows_interior {
            return;
        }

        let coats = now
            .tumblers
            .iter()
            .zip(TUMBLER_COLOURS)
            .map(|(pose, colour)| Instance::at(pose).tinted(srgb(colour)));
        scene.interior_props.edit(self.coats, |prop| prop.set_instances(coats));
        scene
            .interior_props
            .edit(self.trims, |prop| prop.set_instances(now.tumblers.iter().map(Instance::at)));
        for (sign, colour) in TUMBLER_COLOURS.into_iter().enumerate() {
            let emblem = Instance::at(&now.tumblers[sign])
                .glowing(vec3(1.0, 0.85, 0.55) * lerp(0.25, 3.0, now.glows[sign]) * dimming);
            let inlay = now.plates[sign].map(|plate| {
                Instance::at(&plate_pose(&self.space, plate))
                    .glowing(srgb(colour) * lerp(0.9, 6.0, now.glows[sign]) * dimming)
            });
            scene.interior_props.edit(self.emblems[sign], |prop| prop.set_instances([emblem]));
            scene.interior_props.edit(self.inlays[sign], |prop| prop.set_instances(inlay));
        }
        let balls = now.balls.iter().filter(|ball| ball.heat < 1.0).map(|ball| {
            let instance = Instance::at(&Transform::at(ball.position));
            if ball.heat > 0.0 {
                instance.glowing(lerp(srgb(ball.colour), FIRE * 6.0, ball.heat) * dimming)
            } else {
                instance.tinted(srgb(ball.colour))
            }
        });
        scene.interior_props.edit(self.balls, |prop| prop.set_instances(balls));
        self.set_cage(scene, now);
        self.set_fireball(scene, now, dimming);
    }
}

impl HallView {
    fn set_cage(&self, scene: &mut Scene, now: &HallScene) {
        let cage = now.cage.map(|centre| Transform::at(centre).turned(now.seconds * 0.2, 0.0, 0.0));
        let chain = now.cage.map(|centre| {
            let foot = centre + UP * (CAGE_RADIUS * 1.15);
            Transform::at(foot).stretched(vec3(
                1.0,
                self.space.pose.position.y + HEIGHT + 0.15 - foot.y,
                1.0,
            ))
        });
        scene
            .interior_props
            .edit(self.cage, |prop| prop.set_instances(cage.as_ref().map(Instance::at)));
        scene
            .interior_props
            .edit(self.chain, |prop| prop.set_instances(chain.as_ref().map(Instance::at)));
        scene
            .interior_props
            .edit(self.shield, |prop| prop.set_instances(now.shield.as_ref().map(Instance::at)));
        scene.interior_transparent.edit(self.crystal, |crystal| crystal.show_at(cage));
    }

    fn set_fireball(&self, scene: &mut Scene, now: &HallScene, dimming: f32) {
        for (handle, (radius, _, rate)) in self.shells.iter().zip(SHELLS) {
            let breath = 1.0 + 0.12 * (now.seconds * rate * TAU).sin();
            scene.interior_transparent.edit(*handle, |shell| {
                shell.show_at(now.fireball.map(|at| Transform::at(at).scaled(radius * breath)))
            });
        }
        let cores = now.fireball.into_iter().flat_map(|position| {
            let whole = Transform::at(position).turned(now.seconds * 2.3, now.seconds * 1.7, 0.0);
            (0..CORES).map(move |core| {
                let point = Transform::default().turned(
                    core as f32 * FRAC_PI_2,
                    if core < 4 { 0.96 } else { 2.18 },
                    0.0,
                );
                let pose = whole.carry(&point).carry(&Transform::at(UP * 0.09).scaled(0.075));
                Instance::at(&pose).glowing(
                    lerp(FIRE, vec3(1.0, 0.75, 0.3), (core % 3) as f32 / 2.0) * 7.0 * dimming,
                )
            })
        });
        scene.interior_props.edit(self.cores, |prop| prop.set_instances(cores));
        if let Some(position) = now.fireball {
            scene.lamps.push(Lamp::new(position, 6.0, FIRE * 5.0 * dimming));
        }
    }
}
