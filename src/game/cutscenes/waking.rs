//! The pilot's eyes open beside the wreck: at the story's beginning, and again at its end.

use std::f32::consts::PI;

use super::cinematic::{CinematicScene, Setting, TitleCard};
use crate::game::aircraft::airframe::Airframe;
use crate::game::common::camera::Camera;
use crate::game::common::event::{EffectKind, EventQueue};
use crate::game::common::prompt::duration;
use crate::game::on_foot::walker::{EYE_HEIGHT, Walker};
use crate::game::pilot::{PilotScene, poses};
use crate::game::world::World;
use crate::geometry::math::{UP, heading, lerp, lift, ramp, smoothstep, vec2, vec3, wrap_angle};
use crate::geometry::transform::Transform;
use crate::language::text;

pub(super) const OPENING_SECONDS: f32 = 16.0;
/// The time in the opening at which the lights go up over the islands.
const REVEAL_SECONDS: f32 = 8.0;
/// The time in the ending at which the camera turns to the well.
const TURNING_SECONDS: f32 = 6.5;
/// The height of the pilot's eyes while lying down, in metres.
const LYING_HEIGHT: f32 = 0.62;
/// The height of the fountain of light over each riddle's island, in metres.
const FOUNTAIN_HEIGHT: f32 = 46.0;
/// How far the pilot looks to each side in the opening, in radians.
const GLANCE: f32 = 0.62;

/// The times in the opening at which the camera leaves the pilot's eyes, and is back in them.
const SEEN: [f32; 2] = [4.3, 9.8];
/// The times in the ending at which the camera sets out for the well's mouth, and is in it.
const DIVE: [f32; 2] = [15.5, 19.0];

/// Returns how far the ending has gone into the well after `seconds`, from 0 to 1.
pub(crate) fn depth_of_dive(seconds: f32) -> f32 {
    ramp(DIVE[1] - 1.4, DIVE[1] - 0.2, seconds)
}

/// Returns the pilot, who lies in the grass and then gets up, while the opening's camera is outside them.
pub(super) fn getting_up(
    seconds: f32,
    Setting { world, eyes, .. }: &Setting,
) -> Option<PilotScene> {
    let (lying, place) = (smoothstep(8.0, 6.0, seconds), eyes.position.xz());
    let feet = lift(place, world.floor(place) + 0.2 * lying) + heading(eyes.yaw, 0.0) * 1.2 * lying;
    let posture = lerp(poses::idle(seconds), poses::tucked(), 0.75 * (lying * PI).sin());
    let root = Transform::at(feet).turned(eyes.yaw, 1.45 * lying, 0.0);
    (SEEN[0] + 0.4..SEEN[1] - 0.35).contains(&seconds).then(|| PilotScene {
        root,
        posture,
        ..PilotScene::default()
    })
}

/// Returns how far the eyelids are shut, from 0 to 1. They open a crack, blink slowly, and then stay open.
fn eyelids(seconds: f32) -> f32 {
    let blink = smoothstep(1.5, 1.8, seconds) * smoothstep(2.5, 1.9, seconds);
    smoothstep(1.3, 0.1, seconds).max(0.85 * blink)
}

/// Returns the camera of the waking pilot, who lies on their back, rolls their head toward the wreck, and then sits up.
/// The mouse still turns the view.
fn coming_to(seconds: f32, Setting { world, eyes, .. }: &Setting) -> Camera {
    let (rolled, sitting) = (smoothstep(2.4, 4.6, seconds), smoothstep(5.2, 7.6, seconds));
    let height = lerp(LYING_HEIGHT, 0.7 * EYE_HEIGHT, sitting);
    let position = eyes.position + UP * (height - EYE_HEIGHT);
    let at_wreck = Camera::looking(position, world.terrain.above(world.landmarks.wreck, 1.5));
    let at_sky = Camera { yaw: at_wreck.yaw - 0.5, pitch: 0.85, roll: -0.15, ..at_wreck };
    let sideways = Camera { roll: 0.42 * (1.0 - sitting), ..at_wreck };
    let mut camera = at_sky.blend(&sideways.with_field_of_view(lerp(0.8, 0.62, sitting)), rolled);
    let unturned = Walker::at_spawn(world).upright_camera();
    camera.turn(vec2(wrap_angle(eyes.yaw - unturned.yaw), eyes.pitch - unturned.pitch));
    camera
}

pub(super) fn opening(seconds: f32, setting: &Setting) -> CinematicScene {
    let standing = smoothstep(REVEAL_SECONDS, REVEAL_SECONDS + 2.0, seconds);
    let card = |during: [f32; 2], key: &str| TitleCard::timed(seconds, during, || vec![text!(key)]);
    // The head goes from the light on the left to that on the right, and comes back to the middle.
    let mut looking_round = setting.eyes;
    let across = lerp(1.0, -1.0, smoothstep(10.0, 13.4, seconds));
    looking_round.turn(vec2(GLANCE * across, 0.16) * smoothstep(OPENING_SECONDS, 13.6, seconds));
    let eyes = Transform::at(setting.eyes.position).turned(setting.eyes.yaw, 0.0, 0.0);
    let outside =
        Camera::looking(eyes.point(vec3(2.0, 0.5, 2.7)), eyes.point(vec3(-0.5, -0.9, -1.6)));
    let is_seen =
        smoothstep(SEEN[0], SEEN[0] + 1.3, seconds) * smoothstep(SEEN[1], SEEN[1] - 1.3, seconds);
    let is_own = setting.aircraft.airframe != Airframe::default();
    CinematicScene {
        camera: coming_to(seconds, setting)
            .blend(&looking_round, standing)
            .blend(&outside, is_seen * f32::from(setting.shows_pilot)),
        still_camera: setting.eyes,
        eyelids: eyelids(seconds),
        letterbox: smoothstep(OPENING_SECONDS, OPENING_SECONDS - 1.0, seconds),
        card: card([0.9, 4.2], "opening-sky")
            .or(card([4.6, 8.4], if is_own { "opening-wreck.own" } else { "opening-wreck" }))
            .or(card([12.4, OPENING_SECONDS - 0.1], "opening-islands")),
        light: None,
    }
}

pub(super) fn ending(
    seconds: f32,
    seconds_taken: Option<u32>,
    setting: &Setting,
) -> CinematicScene {
    let (terrain, well) = (&setting.world.terrain, setting.world.landmarks.well);
    let toward = (well - setting.eyes.position.xz()).cap_magnitude(1.0);
    let at_well =
        Camera::looking(terrain.above(well - toward * 15.0, 4.2), terrain.above(well, 3.4));
    let share = smoothstep(TURNING_SECONDS, TURNING_SECONDS + 5.0, seconds);
    let again = || vec![text!("ending-again")];
    let onward = || {
        let time = seconds_taken.map(|taken| text!("ending-time", time = duration(taken)));
        let title = text!(if setting.shows_pilot { "ending-onward" } else { "ending-title" });
        [title].into_iter().chain(time).chain([text!("ending-well")]).collect()
    };
    let in_mouth =
        Camera::looking(terrain.above(well - toward * 0.5, 2.2), terrain.above(well, -2.0));
    let dive = smoothstep(DIVE[0], DIVE[1], seconds) * f32::from(setting.shows_pilot);
    CinematicScene {
        camera: coming_to(seconds, setting).blend(&at_well, share).blend(&in_mouth, dive),
        still_camera: setting.eyes,
        eyelids: eyelids(seconds),
        letterbox: 1.0,
        card: TitleCard::timed(seconds, [2.4, TURNING_SECONDS], again).or(TitleCard::timed(
            seconds,
            [TURNING_SECONDS + 2.0, f32::MAX],
            onward,
        )),
        light: Some((terrain.above(well, 2.0), share)),
    }
}

/// Sends up a fountain of light from each island that keeps a part.
pub(super) fn emit(seconds: f32, world: &World, queue: &mut EventQueue) {
    let is_due = seconds > REVEAL_SECONDS && queue.every(8);
    for site in world.sites.iter().filter(|_| is_due) {
        let foot = lift(site.island.centre, 8.0);
        queue.push_effect(EffectKind::Fountain, foot, UP * FOUNTAIN_HEIGHT);
    }
}
