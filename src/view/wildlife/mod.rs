//! Gulls, fish, crabs, butterflies and fireflies. Each one's position follows from its home and the time alone, so only those
//! that may be seen are worked out.

mod habitat;
mod notice;
mod poses;

use anyhow::Result;

use self::habitat::Animal;
pub(super) use self::habitat::Habitats;
use self::poses::{Parts, firefly_lamp};
use super::lights::daylight::Daylight;
use super::lights::lamp::Lamp;
use super::models::prop::Prop;
use super::object::{Node, ViewObject, node_in_field};
use super::pool::{FrameParams, Pool};
use super::resource_cache::ResourceCache;
use crate::assets::obj_reader;
use crate::assets::wildlife::{self, AnimalPart};
use crate::geometry::bounds::Sphere;
use crate::geometry::math::smoothstep;
use crate::gpu::DrawList;

/// The distance from the camera within which a firefly is a lamp, in metres.
const FIREFLY_LAMP_RANGE: f32 = 260.0;
/// The distance from the camera within which a roost's gulls are drawn, in metres.
const ROOST_RANGE: f32 = 120.0;

/// How far a kind of animal strays from its home, and the animal's radius, both in metres. An animal whose radius is
/// less than a pixel is left out, since it would only flicker.
struct Extent {
    range: f32,
    radius: f32,
}

const GULL: Extent = Extent { range: 22.0, radius: 0.45 };
const FISH: Extent = Extent { range: 2.8, radius: 0.06 };
const CRAB: Extent = Extent { range: 1.0, radius: 0.1 };
const INSECT: Extent = Extent { range: 2.7, radius: 0.06 };

/// The scales of the animals that come and go with the light. Outside its time of day, an animal has shrunk to nothing.
struct Sizes {
    gulls: f32,
    butterflies: f32,
    fireflies: f32,
}

impl Sizes {
    fn in_light(daylight: &Daylight) -> Self {
        let (dark, insects) = (daylight.lamplight(), smoothstep(0.7, 0.3, daylight.overcast));
        Self {
            gulls: 1.0 - daylight.night,
            butterflies: insects * (1.0 - dark),
            fireflies: insects * dark,
        }
    }
}

pub(crate) struct Wildlife {
    node: Node,
    habitats: Habitats,
    /// The prop for each of [`AnimalPart::ALL`].
    props: Vec<Prop>,
    parts: Parts,
    /// The index of each roost whose gulls are in the air, and the seconds since they flew up.
    flushed: Vec<(usize, f32)>,
    /// The time of the last frame, in seconds.
    seconds: f32,
}

impl Wildlife {
    pub(super) fn new(cache: &mut ResourceCache, habitats: Habitats) -> Result<Self> {
        let model = obj_reader::shipped(wildlife::FILE)?;
        let prop = |part: AnimalPart| {
            let mut prop = Prop::changing(cache, &model.group(&part.group()))?;
            prop.is_two_sided = true;
            Ok(if matches!(part, AnimalPart::Fish | AnimalPart::Tail | AnimalPart::Crab) {
                prop.minor()
            } else {
                prop
            })
        };
        let props = AnimalPart::ALL.into_iter().map(prop).collect::<Result<_>>()?;
        Ok(Self {
            node: Node::default(),
            habitats,
            props,
            parts: Parts::default(),
            flushed: Vec::new(),
            seconds: 0.0,
        })
    }

    /// Takes the roosts that have been flushed, each with the time at which that was, and the time `now`.
    pub fn flush(&mut self, roosts: &[(usize, f32)], now: f32) {
        self.flushed = roosts.iter().map(|(roost, since)| (*roost, now - since)).collect();
    }

    /// Yields the lamps of the fireflies that are near the camera.
    pub fn lamps(&self, params: &FrameParams) -> impl Iterator<Item = Lamp> {
        let size = Sizes::in_light(&params.daylight).fireflies;
        let insects = if size > 0.0 { self.habitats.insects.as_slice() } else { &[] };
        let is_near =
            |insect: &&Animal| (insect.home - params.camera.position).norm() < FIREFLY_LAMP_RANGE;
        insects.iter().filter(is_near).map(move |insect| firefly_lamp(insect, params.seconds, size))
    }
}

impl ViewObject for Wildlife {
    node_in_field!();

    fn update(&mut self, pool: &Pool) {
        let (sizes, seconds) = (Sizes::in_light(&pool.params.daylight), pool.params.seconds);
        let elapsed = seconds - std::mem::replace(&mut self.seconds, seconds);
        // After a cut all animals are at once where they would come to, so that a view is the same each time it is drawn.
        self.habitats
            .notice(pool.params.feet, if pool.params.is_cut { 1e3 } else { elapsed.max(0.0) });
        let Habitats { gulls, roosts, fish, crabs, insects } = &self.habitats;
        let mut add = |animals: &[Animal],
                       extent: Extent,
                       size: f32,
                       pose: fn(&mut Parts, &Animal, f32, f32)| {
            for (number, animal) in (0..).zip(if size > 0.0 { animals } else { &[] }) {
                let nearest = (animal.home - pool.eye()).norm() - extent.range;
                let range = Sphere { centre: animal.home, radius: extent.range };
                if extent.radius > nearest * pool.pixel_angle && pool.frustum.sees(&range) {
                    self.parts.animal = number;
                    pose(&mut self.parts, animal, seconds, size);
                }
            }
        };
        add(gulls, GULL, sizes.gulls, Parts::add_gull);
        add(fish, FISH, 1.0, |parts, fish, seconds, _| parts.add_fish(fish, seconds));
        add(crabs, CRAB, 1.0, |parts, crab, seconds, _| parts.add_crab(crab, seconds));
        add(insects, INSECT, sizes.butterflies, Parts::add_butterfly);
        add(insects, INSECT, sizes.fireflies, Parts::add_firefly);
        let mut number = gulls.len() as u32;
        for (index, roost) in roosts.iter().enumerate() {
            let aloft = self.flushed.iter().find(|own| own.0 == index).map_or(0.0, |own| own.1);
            for gull in roost {
                number += 1;
                let range = Sphere { centre: gull.home, radius: GULL.range };
                if (gull.home - pool.eye()).norm() < ROOST_RANGE && pool.frustum.sees(&range) {
                    self.parts.animal = number;
                    self.parts.add_roosting_gull(gull, seconds, aloft);
                }
            }
        }
        for (prop, instances) in self.props.iter_mut().zip(&mut self.parts.instances) {
            prop.set_instances(instances.drain(..));
            prop.update(pool);
        }
    }

    fn gbuffer(&self, pool: &Pool, draws: &mut DrawList) {
        self.props.iter().for_each(|prop| prop.gbuffer(pool, draws));
    }
}
