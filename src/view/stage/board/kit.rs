//! The parts that a diorama is built of, and the list of those that one frame shows.

use anyhow::Result;

use crate::assets::board_kit::{self, KitPart};
use crate::assets::obj_reader;
use crate::game::board_mode::site::Site;
use crate::geometry::math::{Vec2, Vec3, move_toward, vec3, yaw_and_pitch};
use crate::geometry::transform::Transform;
use crate::view::ViewObject;
use crate::view::effects::flames::Flame;
use crate::view::lights::daylight::Daylight;
use crate::view::lights::lamp::Lamp;
use crate::view::models::prop::{Instance, Prop};
use crate::view::object::Handle;
use crate::view::resource_cache::ResourceCache;
use crate::view::scene::Scene;

/// The light of whatever is right. Right and wrong differ in shape too.
pub(super) const RIGHT_LIGHT: Vec3 = Vec3::new(2.3, 1.15, 0.08);
/// The light of whatever is wrong.
pub(super) const WRONG_LIGHT: Vec3 = Vec3::new(1.3, 0.03, 0.015);

pub(super) struct Kit {
    /// The prop for each of [`KitPart::ALL`].
    props: Vec<Handle>,
    /// The instances that have been built for this frame, for each of [`KitPart::ALL`].
    instances: Vec<Vec<Instance>>,
    lamps: Vec<Lamp>,
    flames: Vec<Flame>,
}

pub(super) struct Builder<'a> {
    pub site: Site,
    pub daylight: Daylight,
    /// The pulse of the rings that [`Self::mark_unmet`] adds, from 0 to 1.
    pub warning_pulse: f32,
    /// The time since the last frame, in seconds.
    elapsed: f32,
    kit: &'a mut Kit,
}

impl Kit {
    pub fn new(cache: &mut ResourceCache, scene: &mut Scene) -> Result<Self> {
        let model = obj_reader::shipped(board_kit::FILE)?;
        let add = |part: &KitPart| {
            let prop = Prop::changing(cache, &model.group(&part.group()))?;
            Ok(scene.textured.add(match part {
                _ if part.is_luminous() => prop.luminous(),
                _ if part.is_plain() => prop,
                _ => prop.detailed(),
            }))
        };
        let props = KitPart::ALL.iter().map(add).collect::<Result<_>>()?;
        Ok(Self {
            props,
            instances: vec![Vec::new(); KitPart::ALL.len()],
            lamps: Vec::new(),
            flames: Vec::new(),
        })
    }

    pub fn builder(&mut self, site: Site, elapsed: f32, daylight: Daylight) -> Builder<'_> {
        Builder { site, daylight, warning_pulse: 0.0, elapsed, kit: self }
    }

    /// Shows what has been built since the last call.
    pub fn show(&mut self, scene: &mut Scene) {
        for (handle, instances) in self.props.iter().zip(&mut self.instances) {
            scene.textured.edit(*handle, |prop| {
                prop.set_visible(!instances.is_empty());
                prop.set_instances(instances.drain(..));
            });
        }
        scene.lamps.append(&mut self.lamps);
        self.flames.drain(..).for_each(|flame| scene.add_flame(flame));
    }

    pub fn hide(&mut self, scene: &mut Scene) {
        self.instances.iter_mut().for_each(Vec::clear);
        self.show(scene);
    }
}

impl Builder<'_> {
    /// Returns the pose that is `height` metres above the floor, at a place on the board.
    pub fn at(&self, place: Vec2, height: f32) -> Transform {
        Transform::at(self.site.point(place, height))
    }

    pub fn instance(&mut self, part: KitPart, instance: Instance) {
        self.kit.instances[part as usize].push(instance);
    }

    pub fn add(&mut self, part: KitPart, pose: Transform) {
        self.instance(part, Instance::at(&pose));
    }

    pub fn tinted(&mut self, part: KitPart, pose: Transform, tint: Vec3) {
        self.instance(part, Instance::at(&pose).tinted(tint));
    }

    /// Adds a glowing part, which looks as bright at dusk as at noon.
    pub fn glowing(&mut self, part: KitPart, pose: Transform, light: Vec3) {
        self.instance(part, Instance::at(&pose).glowing(light / self.daylight.exposure));
    }

    pub fn flame(&mut self, flame: Flame) {
        self.kit.flames.push(flame);
    }

    pub fn lamp(&mut self, place: Vec2, height: f32, reach: f32, light: Vec3) {
        self.kit.lamps.push(Lamp::new(self.site.point(place, height), reach, light));
    }

    /// Rings a pillar, brazier or lamp that is not yet right. The ring shows while the pilot waits on the goal.
    pub fn mark_unmet(&mut self, place: Vec2, height: f32) {
        if self.warning_pulse > 0.0 {
            let ring = self
                .at(place, height)
                .stretched(vec3(1.0, 0.3, 1.0) * (0.5 + 0.1 * self.warning_pulse));
            self.glowing(KitPart::Ring, ring, WRONG_LIGHT * (0.2 + self.warning_pulse));
        }
    }

    /// Adds a level bar of light between two places.
    pub fn beam(&mut self, [from, to]: [Vec2; 2], height: f32, radius: f32, light: Vec3) {
        let (along, middle) = (to - from, self.at((from + to) / 2.0, height));
        let (yaw, _) = yaw_and_pitch(vec3(along.x, 0.0, along.y));
        let pose = middle.turned(yaw, 0.0, 0.0).stretched(vec3(radius, radius, along.norm() / 2.0));
        self.glowing(KitPart::Beam, pose, light);
    }

    /// Moves `value` toward `target`, at a rate of 1 in `seconds`. Says whether the value changed.
    pub fn ease(&self, value: &mut f32, target: f32, seconds: f32) -> bool {
        let before = *value;
        *value = move_toward(before, target, self.elapsed / seconds);
        *value != before
    }
}
