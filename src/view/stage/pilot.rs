//! The pilot: from a posture to the bones of the skinned figure.

use anyhow::Result;

use crate::assets::pilot::*;
use crate::assets::skin::SkinnedModel;
use crate::game::gift::Gift;
use crate::game::pilot::{PilotScene, Posture};
use crate::geometry::bounds::Sphere;
use crate::geometry::math::{FORWARD, RIGHT, UP, Vec3, lerp, smoothstep, unit_or, vec3};
use crate::geometry::skeleton::Pose;
use crate::geometry::transform::Transform;
use crate::view::ViewObject;
use crate::view::lights::daylight::Daylight;
use crate::view::lights::lamp::Lamp;
use crate::view::models::figure::Figure;
use crate::view::object::Handle;
use crate::view::resource_cache::ResourceCache;
use crate::view::scene::Scene;

/// The length of the scarf's tail, and what each ribbon adds to it, in metres.
const SCARF_LENGTH: (f32, f32) = (0.62, 0.06);
/// The speed of air, in m/s, in which the scarf stands half-way out.
const SCARF_WEIGHT: f32 = 2.6;
/// The time from one blink to the next, and the time that a blink takes.
const BLINK_SECONDS: (f32, f32) = (3.7, 0.16);
const LANTERN_LIGHT: Vec3 = Vec3::new(7.0, 3.6, 1.1);
/// How far the lantern's light reaches, in metres.
const LANTERN_REACH: f32 = 11.0;
/// A camera within this many metres of the pilot's head is looking through their eyes.
const OWN_EYES: f32 = 0.5;

pub(super) struct PilotView(Handle);

fn turned(turn: Vec3) -> Transform {
    Transform::default().turned(turn.x, turn.y, turn.z)
}

fn sized(scale: f32) -> Transform {
    Transform::default().scaled(scale)
}

fn pose_body(pose: &mut Pose<BONES>, posture: &Posture, seconds: f32) {
    (pose.bones[HIPS], pose.bones[CHEST]) = (posture.hips_pose(), posture.chest_pose());
    pose.carry(HEAD, turned(posture.head_turn));
    let open =
        smoothstep(0.0, 1.0, (seconds % BLINK_SECONDS.0 / BLINK_SECONDS.1 * 2.0 - 3.0).abs());
    pose.carry(EYES, Transform::default().stretched(vec3(1.0, lerp(0.12, 1.0, open), 1.0)));
    pose.carry(
        MOUTH,
        Transform::default().stretched(vec3(
            1.0 - 0.25 * posture.mouth,
            1.0 + 1.1 * posture.mouth,
            1.0,
        )),
    );
    for (side, outward) in SIDES.into_iter().enumerate() {
        let (arm, leg) = (ARMS[side], LEGS[side]);
        // An elbow points back and outward, and a knee forward.
        let elbow = pose.bones[CHEST].direction(vec3(0.55 * outward, -0.3, 1.0));
        pose.reach(arm, posture.wrist(side), [-FORWARD, elbow]);
        (arm + 2..arm + 4).for_each(|bone| pose.carry(bone, Transform::default()));
        let knee = pose.bones[HIPS].direction(vec3(0.2 * outward, 0.25, -1.0));
        pose.reach(leg, posture.ankles[side], [FORWARD, knee]);
        pose.carry(leg + 2, Transform::default());
        let toes = vec3(0.6 * posture.hips_turn.x - 0.12 * outward, posture.toes[side], 0.0);
        pose.bones[leg + 2].rotation = turned(toes).rotation;
    }
    // The satchel swings out in the air that a run makes.
    let flap = smoothstep(3.0, 9.0, posture.air[0].norm()) * (1.0 + 0.6 * (seconds * 13.0).sin());
    pose.carry(SATCHEL, turned(vec3(0.0, -0.16 * flap, -0.12 * flap)));
}

/// Lays the scarf along the air, under its own weight, with a wave that runs down it.
fn pose_scarf(pose: &mut Pose<BONES>, posture: &Posture, length: f32, seconds: f32) {
    pose.carry(SCARF.start, Transform::default());
    let (chest, link) = (pose.bones[CHEST], length / SCARF.len() as f32);
    let (mut joint, mut across, back) =
        (pose.bones[SCARF.start].position, chest.direction(RIGHT), chest.direction(-FORWARD));
    for (index, bone) in SCARF.enumerate() {
        let along = index as f32 / SCARF.len() as f32;
        let air = lerp(posture.air[0], posture.air[1], along);
        let (lift, wave) =
            (smoothstep(0.5, 7.0, air.norm()), along * length * 9.0 - seconds * 13.0);
        let flutter =
            (across * 0.3 * (0.63 * wave).sin() + UP * 0.55 * wave.sin()) * lift * (0.35 + along);
        let mut direction = unit_or(air - UP * SCARF_WEIGHT, -UP) + flutter;
        // The body is in the way of a scarf that would hang into it or be blown through it.
        let offset = joint + direction * link - chest.position;
        let is_beside = offset.dot(&chest.direction(RIGHT)).abs() > 0.26;
        direction += back * (0.21 - offset.dot(&back)).max(0.0) / link * f32::from(!is_beside);
        let direction = unit_or(direction, back);
        across = unit_or(across - direction * across.dot(&direction), across);
        let twisted =
            across + direction.cross(&across) * 0.7 * lift * along * (0.8 * wave + 1.0).sin();
        pose.aim(bone, [joint, joint + direction], [RIGHT, twisted]);
        pose.bones[bone].scale.z = link / SCARF_LINK;
        joint += direction * link;
    }
}

fn pose_gifts(
    pose: &mut Pose<BONES>,
    PilotScene { posture, gifts, .. }: &PilotScene,
    seconds: f32,
) {
    let worn = |gift: Gift| f32::from(gifts.has(gift));
    pose.carry(KITE, sized(posture.kite));
    pose.carry(KITE_ROLL, sized(worn(Gift::Kite) * (1.0 - posture.kite)));
    ARMS.into_iter().for_each(|arm| pose.carry(arm + 3, sized(worn(Gift::Grips))));
    // The lantern hangs straight down from the belt or the hand, and swings.
    pose.carry(LANTERN, Transform::default());
    let hook = lerp(
        pose.bones[LANTERN].position,
        pose.bones[ARMS[1] + 3].position,
        smoothstep(0.0, 0.3, posture.lantern),
    );
    let swing = (0.08 + 0.02 * posture.air[0].norm()) * (seconds * 7.0).sin();
    pose.bones[LANTERN] =
        Transform::at(hook).turned(0.0, swing, 0.4 * swing).scaled(worn(Gift::Lantern));
}

impl PilotView {
    pub fn new(cache: &mut ResourceCache, scene: &mut Scene) -> Result<Self> {
        Ok(Self(scene.figures.add(Figure::new(cache, &SkinnedModel::shipped(FILE, BONES)?)?)))
    }

    /// Shows `pilot`, whose root must be in the world, or nobody. `eye` is the camera's position.
    pub fn set(
        &self,
        scene: &mut Scene,
        pilot: Option<&PilotScene>,
        eye: Vec3,
        seconds: f32,
        daylight: &Daylight,
    ) {
        let Some(figure) = scene.figures.get(self.0) else { return };
        figure.set_visible(pilot.is_some());
        let Some(pilot @ PilotScene { root, posture, .. }) = pilot else { return };
        let mut pose = Pose::bind(&SKELETON);
        pose_body(&mut pose, posture, seconds);
        let scarf = if pilot.is_seated {
            0.3
        } else {
            SCARF_LENGTH.0 + SCARF_LENGTH.1 * pilot.ribbons as f32
        };
        pose_scarf(&mut pose, posture, scarf, seconds);
        pose_gifts(&mut pose, pilot, seconds);
        let bounds = Sphere { centre: root.point(UP), radius: (1.7 + posture.kite) * root.scale.x };
        figure.pose(pose.skinning_matrices().map(|bone| root.matrix() * bone), bounds);
        figure.is_seen = (root.point(UP * 1.4) - eye).norm() > OWN_EYES;
        if pilot.gifts.has(Gift::Lantern) {
            // The light stands a little off the lantern, or the pilot's own side would be burnt white.
            let flame = root.point(pose.bones[LANTERN].position + vec3(0.3, 0.1, -0.3));
            let flicker = 1.0 + 0.06 * (seconds * 11.0).sin() + 0.04 * (seconds * 23.0).sin();
            let strength = lerp(0.04, 1.0, posture.lantern) * flicker / daylight.exposure.sqrt();
            scene.lamps.push(Lamp::new(flame, LANTERN_REACH, LANTERN_LIGHT * strength));
        }
    }
}
