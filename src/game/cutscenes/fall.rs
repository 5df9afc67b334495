//! On the far side of the well the aeroplane falls toward the same island, and comes apart.

use crate::game::aircraft::airframe::PRIZE_CENTRES;
use crate::game::aircraft::repair::{FlightPose, about_middle, wrecked_pose};
use crate::game::common::camera::Camera;
use crate::game::flying::shot::CameraShot;
use crate::game::world::World;
use crate::geometry::math::{UP, Vec3, bezier, lerp, ramp, smoothstep, vec2, vec3, yaw_and_pitch};
use crate::geometry::transform::Transform;

pub(crate) const IMPACT_SECONDS: f32 = 8.0;
pub(crate) const SECONDS: f32 = 10.0;
/// The times at which the propeller, the wing and the engine come off.
pub(crate) const TEARING_SECONDS: [f32; 3] = [2.5, 3.1, 2.8];
/// The velocity of each part relative to the aeroplane as it comes off, in m/s.
const THROW: [Vec3; 3] =
    [Vec3::new(3.4, 2.2, -0.5), Vec3::new(5.0, -0.4, 1.0), Vec3::new(-4.6, 1.6, 1.0)];

fn position(world: &World, seconds: f32) -> Vec3 {
    let ground = wrecked_pose(world).position;
    let offsets = [vec3(-95.0, 165.0, 150.0), vec3(-70.0, 120.0, 95.0), vec3(-55.0, 35.0, 22.0)];
    let [start, high, low] = offsets.map(|offset| ground + offset);
    bezier([start, high, low, ground], seconds.min(IMPACT_SECONDS) / IMPACT_SECONDS)
}

fn body(world: &World, seconds: f32) -> Transform {
    let flying = seconds.min(IMPACT_SECONDS);
    let (yaw, pitch) = yaw_and_pitch(position(world, flying) - position(world, flying - 0.1));
    let tumbling = Transform::at(position(world, flying)).turned(
        yaw + 0.45 * (flying * 1.3).sin(),
        pitch + 0.2 * (flying * 2.1).sin(),
        0.9 * (flying * 1.5).sin(),
    );
    let landing = smoothstep(IMPACT_SECONDS - 0.5, IMPACT_SECONDS, seconds);
    Transform { position: tumbling.position, ..tumbling.blend(&wrecked_pose(world), landing) }
}

/// Returns a part's transform once it has come off. It keeps pace with the aeroplane, then its island draws it away.
fn torn_off(world: &World, prize: usize, seconds: f32) -> Option<Transform> {
    let torn_at = TEARING_SECONDS[prize];
    let since = Some(seconds - torn_at).filter(|since| *since > 0.0)?;
    let seat = body(world, torn_at).carry(&Transform::at(PRIZE_CENTRES[prize]));
    let drifting =
        seat.position + position(world, seconds) - position(world, torn_at) + THROW[prize] * since;
    let site = world.sites.iter().find(|site| site.prize as usize == prize);
    let island =
        world.terrain.above(site.map_or(world.landmarks.wreck, |site| site.island.centre), 3.0);
    let position = lerp(drifting, island, ramp(torn_at, IMPACT_SECONDS + 1.0, seconds).powi(3));
    let spin = Transform::default().turned(since * 0.9, since * 1.3, since * 0.7);
    Some(about_middle(prize, &Transform { position, ..seat }.carry(&spin)))
}

pub(crate) fn shot(world: &World, seconds: f32) -> CameraShot {
    let body = body(world, seconds);
    let flailing = vec3(9.0, 7.0, 11.0).map(|rate: f32| (seconds.min(IMPACT_SECONDS) * rate).sin());
    let flown = FlightPose {
        torn_off: std::array::from_fn(|prize| torn_off(world, prize, seconds)),
        ..FlightPose::whole(body, 0.6 * smoothstep(4.0, 2.0, seconds), flailing)
    };
    let approach = smoothstep(4.5, IMPACT_SECONDS, seconds);
    let offset = lerp(vec3(-2.0, 7.0, 14.0), vec3(-2.0, 4.5, 12.0), approach);
    let jolt = smoothstep(IMPACT_SECONDS + 0.9, IMPACT_SECONDS, seconds)
        * f32::from(seconds > IMPACT_SECONDS);
    let camera = Camera::looking(body.position + offset, body.position + UP * 1.2);
    CameraShot {
        eyelids: smoothstep(IMPACT_SECONDS + 0.2, SECONDS - 0.5, seconds),
        dazzle: smoothstep(0.8, 0.0, seconds),
        shake: vec2(31.0, 43.0).map(|rate: f32| (seconds * rate).sin()) * (0.002 + 0.02 * jolt),
        ..CameraShot::new(flown, camera)
    }
}
