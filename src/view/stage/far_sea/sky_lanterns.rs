//! The paper lanterns that rise from Harbour once all four lighthouses burn.

use anyhow::Result;

use super::preload::Models;
use crate::assets::structures::{HALO_RADIUS, Structure};
use crate::game::far_sea::FarSea;
use crate::game::world::level::Level;
use crate::geometry::math::{Vec2, Vec3, lerp, lift, on_circle, smoothstep, vec3};
use crate::geometry::noise::hash;
use crate::geometry::transform::Transform;
use crate::view::lights::daylight::Daylight;
use crate::view::lights::lamp::Lamp;
use crate::view::models::prop::Instance;
use crate::view::object::Handle;
use crate::view::resource_cache::ResourceCache;
use crate::view::scene::Scene;

const COUNT: i32 = 300;
/// The offset from the well to the middle of the cove, and the radius round it from which lanterns rise, in metres.
const COVE: (Vec2, f32) = (Vec2::new(-36.0, -88.0), 78.0);
const RISING_SECONDS: f32 = 150.0;
/// How far a lantern rises, in metres.
const RISE: f32 = 95.0;
/// The half size of a lantern, in metres.
const HALF_SIZE: Vec3 = Vec3::new(0.36, 0.5, 0.36);
/// How far a lantern's light reaches, in metres.
const REACH: f32 = 3.5;
const LIGHTS: (Vec3, Vec3) = (Vec3::new(4.6, 1.3, 0.2), Vec3::new(5.0, 2.8, 0.7));

pub(super) struct SkyLanternView {
    handle: Handle,
}

impl SkyLanternView {
    pub fn new(cache: &mut ResourceCache, scene: &mut Scene, models: &Models) -> Result<Self> {
        Ok(Self {
            handle: scene.textured.add(models.moving_prop(cache, Structure::Halo)?.luminous()),
        })
    }

    /// Places the lanterns for this frame. `presence`, from 0 to 1, is how far they have appeared.
    pub fn set(
        &self,
        scene: &mut Scene,
        sea: &FarSea,
        presence: f32,
        seconds: f32,
        daylight: &Daylight,
    ) {
        let mut instances = Vec::new();
        for index in (0..COUNT).filter(|_| presence > 0.0) {
            let age = (seconds / RISING_SECONDS + hash(index, 0)).fract();
            let start = sea.well().xz()
                + COVE.0
                + on_circle(index as f32 * 2.4) * COVE.1 * hash(index, 1).sqrt();
            let drift = on_circle(index as f32 + seconds * 0.1) * 14.0 * age;
            // Each lantern lingers on the water before it gathers speed.
            let position = lift(start + drift, sea.surface(start) + 0.7 + RISE * age * age);
            let size = presence * smoothstep(0.0, 0.03, age) * smoothstep(1.0, 0.9, age);
            let light = lerp(LIGHTS.0, LIGHTS.1, hash(index, 2));
            let pose = Transform::at(position).stretched(HALF_SIZE * size.max(1e-3) / HALO_RADIUS);
            instances.push(Instance::at(&pose).glowing(light / daylight.exposure));
            if age < 0.15 {
                let glow = size * smoothstep(0.15, 0.1, age) * daylight.lamplight();
                scene.lamps.push(Lamp::new(
                    position + vec3(0.0, 0.6, 0.0),
                    REACH,
                    light * 0.2 * glow,
                ));
            }
        }
        scene.textured.edit(self.handle, |prop| prop.set_instances(instances));
    }
}
