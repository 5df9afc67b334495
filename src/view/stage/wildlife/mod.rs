//! Gulls, fish, butterflies and fireflies. Where each is follows from the time alone, so nothing is simulated.

mod habitat;

use std::f32::consts::TAU;

use anyhow::Result;

use self::habitat::Animal;
pub(super) use self::habitat::Habitats;
use crate::assets::obj_reader;
use crate::assets::wildlife::{self, AnimalPart, FISH_TAIL, GULL_ARM};
use crate::game::snapshot::Snapshot;
use crate::geometry::math::{UP, Vec3, lerp, lift, on_circle, smoothstep, vec3, yaw_and_pitch};
use crate::geometry::transform::Transform;
use crate::view::lights::daylight::Daylight;
use crate::view::lights::lamp::Lamp;
use crate::view::models::prop::{Instance, Prop};
use crate::view::object::Handle;
use crate::view::resource_cache::ResourceCache;
use crate::view::scene::Scene;

/// m/s.
const GULL_SPEED: f32 = 6.5;
const FISH_SPEED: f32 = 0.7;
/// Larger than life, so that they read from afar.
const GULL_SIZE: f32 = 1.25;
const FISH_COLOURS: [Vec3; 3] =
    [Vec3::new(1.0, 0.22, 0.02), Vec3::new(1.0, 0.7, 0.03), Vec3::new(0.02, 0.05, 0.3)];
const WING_COLOURS: [Vec3; 4] = [
    Vec3::new(1.0, 0.3, 0.02),
    Vec3::new(1.0, 0.8, 0.1),
    Vec3::new(0.1, 0.4, 1.0),
    Vec3::new(0.95, 0.95, 0.9),
];
const FIREFLY_LIGHT: Vec3 = Vec3::new(0.75, 1.0, 0.12);
/// Metres.
const FIREFLY_REACH: f32 = 1.7;
const SMALL_LIFE_RANGE: f32 = 260.0;

pub(super) struct WildlifeView {
    habitats: Habitats,
    props: Vec<Handle>,
    parts: Parts,
}

/// The copies of each of [`AnimalPart::ALL`], as a frame lists them.
#[derive(Default)]
struct Parts([Vec<Instance>; AnimalPart::ALL.len()]);

/// Along `path` at `seconds`, and facing the way that it goes.
fn following(path: impl Fn(f32) -> Vec3, seconds: f32, bank: f32) -> Transform {
    let (yaw, pitch) = yaw_and_pitch(path(seconds + 0.1) - path(seconds));
    Transform::at(path(seconds)).turned(yaw, 0.5 * pitch, bank)
}

/// A slow, tangled path within a metre or two of its home.
fn wandering(insect: &Animal, seconds: f32) -> Vec3 {
    let swing = |salt: i32, rate: f32| {
        (seconds * rate * lerp(0.7, 1.3, insect.chance(salt)) + insect.chance(salt + 1) * TAU).sin()
    };
    insect.home
        + vec3(
            1.5 * swing(0, 0.45) + 0.3 * swing(2, 1.9),
            0.25 * swing(4, 1.3),
            1.5 * swing(6, 0.37) + 0.3 * swing(8, 2.1),
        )
}

fn pick<const N: usize>(colours: [Vec3; N], chance: f32) -> Vec3 {
    colours[(chance * N as f32) as usize % N]
}

impl Parts {
    fn add(&mut self, part: AnimalPart, copy: Instance) {
        self.0[part as usize].push(copy);
    }

    /// The right one is at `pose` from the `body`, and the left is its mirror image.
    fn add_pair(&mut self, part: AnimalPart, body: &Transform, pose: &Transform, tint: Vec3) {
        for side in [1.0, -1.0] {
            let mirror = Transform::default().stretched(vec3(side, 1.0, 1.0));
            self.add(
                part,
                Instance::with(body.matrix() * mirror.matrix() * pose.matrix()).tinted(tint),
            );
        }
    }

    /// It circles, and flaps and glides by turns.
    fn add_gull(&mut self, gull: &Animal, seconds: f32, size: f32) {
        let (radius, phase) = (lerp(9.0, 20.0, gull.chance(0)), gull.chance(1) * TAU);
        let way = (gull.chance(2) - 0.5).signum();
        let path = |at: f32| {
            gull.home
                + lift(
                    on_circle(way * at * GULL_SPEED / radius + phase) * radius,
                    1.5 * (at * 0.3 + phase).sin(),
                )
        };
        let body = following(path, seconds, -0.3 * way).scaled(GULL_SIZE * size);
        let effort = smoothstep(0.0, 0.6, (seconds * 0.3 + phase).cos());
        let beat = |lag: f32| effort * (seconds * 15.0 + phase - lag).sin();
        let inner = Transform::at(vec3(0.04, 0.03, 0.0)).turned(0.0, 0.0, 0.3 + 0.55 * beat(0.0));
        let outer = inner.carry(&Transform::at(Vec3::x() * GULL_ARM).turned(
            0.0,
            0.0,
            -0.5 + 0.45 * beat(1.1),
        ));
        self.add(AnimalPart::Gull, Instance::at(&body));
        self.add_pair(AnimalPart::InnerWing, &body, &inner, Vec3::repeat(1.0));
        self.add_pair(AnimalPart::OuterWing, &body, &outer, Vec3::repeat(1.0));
    }

    /// Its school goes round and round, each fish a little apart from the others.
    fn add_fish(&mut self, fish: &Animal, seconds: f32) {
        let (radius, phase) =
            (lerp(1.2, 2.3, fish.chance(0)), fish.group_chance(0) * TAU + 1.4 * fish.chance(1));
        let turned = |at: f32| {
            at * FISH_SPEED / 1.8 + phase + 0.15 * (at * 0.8 + fish.chance(2) * TAU).sin()
        };
        let path =
            |at: f32| fish.home + lift(on_circle(turned(at)) * radius, 0.16 * fish.chance(3));
        let beat = (seconds * 9.0 + fish.chance(4) * TAU).sin();
        let body = following(path, seconds, 0.0).scaled(lerp(0.8, 1.3, fish.chance(5)));
        let body = body.carry(&Transform::default().turned(-0.12 * beat, 0.0, 0.0));
        let tail = body.carry(&Transform::at(Vec3::z() * FISH_TAIL).turned(0.55 * beat, 0.0, 0.0));
        let tint = pick(FISH_COLOURS, fish.group_chance(1));
        self.add(AnimalPart::Fish, Instance::at(&body).tinted(tint));
        self.add(AnimalPart::Tail, Instance::at(&tail).tinted(tint));
    }

    fn add_butterfly(&mut self, insect: &Animal, seconds: f32, size: f32) {
        let beat = (seconds * 30.0 + insect.chance(10) * TAU).sin();
        let mut body = following(|at| wandering(insect, at), seconds, 0.0).scaled(size);
        body.position -= UP * 0.015 * beat;
        let wing = Transform::default().turned(0.0, 0.5, 0.55 + 0.7 * beat);
        self.add_pair(
            AnimalPart::ButterflyWing,
            &body,
            &wing,
            pick(WING_COLOURS, insect.chance(11)),
        );
    }

    /// Returns the light that it gives.
    fn add_firefly(&mut self, insect: &Animal, seconds: f32, size: f32) -> Lamp {
        let position = wandering(insect, seconds * 0.4) - UP * 0.2;
        let glow = size * smoothstep(-0.7, 0.6, (seconds * 1.1 + insect.chance(10) * TAU).sin());
        self.add(
            AnimalPart::Firefly,
            Instance::at(&Transform::at(position).scaled(glow)).glowing(FIREFLY_LIGHT * 4.0),
        );
        Lamp::new(position, FIREFLY_REACH, FIREFLY_LIGHT * 0.22 * glow)
    }
}

impl WildlifeView {
    pub fn new(cache: &mut ResourceCache, scene: &mut Scene, habitats: Habitats) -> Result<Self> {
        let model = obj_reader::shipped(wildlife::FILE)?;
        let add = |part: AnimalPart| {
            let mut prop = Prop::changing(cache, &model.group(&part.group()))?.shadowless();
            if matches!(part, AnimalPart::Fish | AnimalPart::Tail) {
                prop = prop.minor();
            }
            prop.is_two_sided = true;
            Ok(scene.textured.add(prop))
        };
        let props = AnimalPart::ALL.into_iter().map(add).collect::<Result<_>>()?;
        Ok(Self { habitats, props, parts: Parts::default() })
    }

    pub fn set(&mut self, scene: &mut Scene, snapshot: &Snapshot, daylight: &Daylight) {
        let (Self { habitats, props, parts }, seconds) = (self, snapshot.seconds);
        let (dark, gloom) = (daylight.lamplight(), smoothstep(0.3, 0.7, daylight.overcast));
        // Those whose time it is not have shrunk away.
        let (gulls, insects) = (1.0 - daylight.night, 1.0 - gloom);
        habitats
            .gulls
            .iter()
            .filter(|_| gulls > 0.0)
            .for_each(|gull| parts.add_gull(gull, seconds, gulls));
        let is_near =
            |animal: &&Animal| (animal.home - snapshot.camera.position).norm() < SMALL_LIFE_RANGE;
        habitats.fish.iter().filter(is_near).for_each(|fish| parts.add_fish(fish, seconds));
        for insect in habitats.insects.iter().filter(is_near).filter(|_| insects > 0.0) {
            if dark < 1.0 {
                parts.add_butterfly(insect, seconds, insects * (1.0 - dark));
            }
            if dark > 0.0 {
                scene.lamps.push(parts.add_firefly(insect, seconds, insects * dark));
            }
        }
        for (handle, copies) in props.iter().zip(&mut parts.0) {
            scene.textured.edit(*handle, |prop| prop.set_copies(copies.drain(..)));
        }
    }
}
