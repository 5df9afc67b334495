//! The pilot's poses. Each is a function from a few numbers to a posture, and a `phase` counts whole cycles.

use std::f32::consts::{PI, TAU};

use super::Posture;
use crate::assets::pilot::{SIDES, on_side};
use crate::geometry::math::{UP, Vec3, lerp, smoothstep, vec3, yaw_and_pitch};

/// The share of a climber's cycle for which a hand holds on.
pub(crate) const HOLD_SHARE: f32 = 0.42;
/// The metres that a climber covers in one cycle.
pub(crate) const CLIMBING_STRIDE: f32 = 1.0;

/// Stands, breathes, and shifts the weight from foot to foot.
pub(crate) fn idle(seconds: f32) -> Posture {
    let (breath, sway) = ((seconds * 2.1).sin(), (seconds * 0.55).sin());
    let rest = Posture::default();
    Posture {
        hips: rest.hips + vec3(0.018 * sway, 0.004 * breath - 0.006, 0.0),
        hips_turn: vec3(0.0, 0.0, 0.03 * sway),
        chest_turn: vec3(0.04 * sway, 0.02 * breath, -0.04 * sway),
        wrists: rest.wrists.map(|wrist| wrist + vec3(0.008, 0.006, 0.0) * breath),
        ..rest
    }
}

/// Turns the head, and the chest a little, toward a point of the pilot's own space, by a `share` from 0 to 1.
pub(crate) fn look_at(posture: &mut Posture, point: Vec3, share: f32) {
    let (yaw, pitch) = yaw_and_pitch(point - UP * 1.37);
    let turn = vec3(yaw.clamp(-1.5, 1.5), pitch.clamp(-0.5, 0.7), 0.0) * share;
    posture.head_turn += turn * 0.75;
    posture.chest_turn += turn * 0.25;
}

/// Flies through the air. `rise` is in m/s, `lead` is the side whose knee is up, and `panic` runs from 0 to 1.
pub(crate) fn airborne(rise: f32, lead: usize, panic: f32, seconds: f32) -> Posture {
    let (falling, rest) = (smoothstep(4.0, -5.0, rise), Posture::default());
    let mut posture = Posture {
        hips_turn: vec3(0.0, lerp(-0.08, -0.2, falling) - 0.25 * panic, 0.0),
        head_turn: vec3(0.0, lerp(0.3, -0.05, falling) + 0.2 * panic, 0.0),
        mouth: 0.4 + 0.6 * panic,
        ..rest
    };
    for side in 0..2 {
        let (is_lead, whirl) = (side == lead, seconds * 13.0 + PI * side as f32);
        let leap = if is_lead { vec3(0.11, -0.4, -0.24) } else { vec3(0.1, -0.6, 0.24) };
        let drop = if is_lead { vec3(0.15, -0.6, -0.16) } else { vec3(0.15, -0.56, 0.16) };
        let pedal = vec3(0.0, 0.09 * whirl.sin(), 0.2 * whirl.cos()) * panic;
        posture.trail(side, lerp(leap, drop, falling) + pedal);
        posture.toes[side] = lerp(-0.8, -0.25, falling);
        let thrown = if is_lead { vec3(0.24, -0.16, 0.24) } else { vec3(0.16, 0.2, -0.26) };
        let flail = vec3(0.0, 0.14 * whirl.cos() + 0.1, 0.18 * whirl.sin()) * panic;
        posture.wrists[side] = lerp(thrown, vec3(0.37, 0.12, 0.0), falling) + flail;
    }
    posture
}

/// Curls up into a ball about the hips.
pub(crate) fn tucked() -> Posture {
    let mut posture = Posture {
        hips: vec3(0.0, 0.4, 0.14),
        hips_turn: vec3(0.0, -0.5, 0.0),
        chest_turn: vec3(0.0, -0.65, 0.0),
        head_turn: vec3(0.0, -0.55, 0.0),
        wrists: [vec3(0.03, -0.22, -0.26); 2],
        toes: [-0.9; 2],
        ..Posture::default()
    };
    (0..2).for_each(|side| posture.trail(side, vec3(0.12, -0.26, -0.14)));
    posture
}

/// Rides a slope sideways, with the knees bent and the arms out. `slope` is its rise for each metre along x and z, and
/// `carve` runs from −1 in a turn to the right to 1.
pub(crate) fn sliding(slope: Vec3, carve: f32, seconds: f32) -> Posture {
    let wobble = (seconds * 7.0).sin();
    let ankle = |x: f32, z: f32| vec3(x, 0.06 + slope.x * x + slope.z * z, z);
    Posture {
        hips: vec3(-0.16 * carve, 0.56, 0.04),
        hips_turn: vec3(-0.85, -0.22 + 0.2 * carve, 0.25 * carve),
        chest_turn: vec3(0.35, -0.12, 0.06 * wobble),
        head_turn: vec3(0.5, 0.2, 0.0),
        wrists: [vec3(0.42, -0.06 + 0.05 * wobble, -0.1), vec3(0.41, 0.04 - 0.05 * wobble, 0.06)],
        ankles: [ankle(-0.1, -0.3), ankle(0.12, 0.26)],
        toes: [0.3 - slope.z.atan(), -slope.z.atan()],
        mouth: 0.8,
        ..Posture::default()
    }
}

/// Treads water while `way` is 0, and swims the crawl when it is 1. The water is at y = 1.
pub(crate) fn swimming(phase: f32, way: f32) -> Posture {
    let (turn, pitch) = (phase * TAU, lerp(-0.2, -1.28, way));
    let mut posture = Posture {
        hips: vec3(0.0, lerp(0.63, 0.92, way) + 0.02 * (2.0 * turn).sin(), 0.25 * way),
        hips_turn: vec3(0.0, pitch, 0.0),
        chest_turn: vec3(0.4 * way * turn.sin(), 0.12 * way, 0.0),
        head_turn: vec3(-0.25 * way * turn.sin(), -0.62 * pitch, 0.0),
        toes: [pitch - 1.1; 2],
        mouth: 0.3 * way,
        ..Posture::default()
    };
    for side in 0..2 {
        // An arm enters the water ahead as its half of the cycle begins, pulls under the body, and comes back over it.
        let (pull, along) = (turn + PI * side as f32).sin_cos();
        let crawl = vec3(0.12 + 0.14 * (-pull).max(0.0), 0.41 * along, -0.3 * pull);
        let scull = vec3(0.3 + 0.08 * turn.sin(), -0.1, -0.14 - 0.12 * turn.cos());
        posture.wrists[side] = lerp(scull, crawl, way);
        let kick = (2.0 * turn + PI * side as f32).sin();
        posture.trail(side, vec3(0.11, lerp(-0.55 + 0.08 * kick, -0.67, way), 0.08 + 0.14 * kick));
    }
    posture
}

/// Hangs from the kite. `haste` runs from 0 when it hovers to 1 in a dive.
pub(crate) fn gliding(haste: f32, carve: f32, seconds: f32) -> Posture {
    let pitch = -0.1 - 0.5 * haste;
    let mut posture = Posture {
        hips: vec3(0.08 * carve, 0.8, 0.3 * haste),
        hips_turn: vec3(0.0, pitch, 0.1 * carve),
        chest_turn: vec3(0.0, 0.24 * haste, 0.0),
        head_turn: vec3(0.4 * carve, 0.1, 0.0),
        wrists: [vec3(0.13, 0.3, -0.08); 2],
        toes: [pitch - 0.7; 2],
        mouth: 0.5,
        kite: 1.0,
        ..Posture::default()
    };
    for (side, outward) in SIDES.into_iter().enumerate() {
        let dangle = (seconds * 3.1 + 2.2 * outward).sin();
        posture.trail(side, vec3(0.1 + 0.14 * carve * outward, -0.62, 0.17 + 0.09 * dangle));
    }
    posture
}

/// Climbs a face that is 0.3 m ahead. `along` is the direction of travel on that face, to the right (x) and up (y).
pub(crate) fn climbing(phase: f32, along: Vec3) -> Posture {
    let sway = (phase * TAU).sin();
    let mut posture = Posture {
        hips: vec3(0.04 * sway, 0.74, 0.03),
        hips_turn: vec3(0.0, -0.1, 0.08 * sway),
        chest_turn: vec3(0.12 * sway, 0.08, -0.12 * sway),
        head_turn: vec3(-0.7 * along.x, 0.25 + 0.3 * along.y, 0.0),
        toes: [0.1; 2],
        ..Posture::default()
    };
    // While a limb holds on, it moves back along the body exactly as fast as the body moves along the rock.
    let limb = |own: f32| {
        let (share, half) = (own.rem_euclid(1.0), HOLD_SHARE * CLIMBING_STRIDE / 2.0);
        let reaching = smoothstep(HOLD_SHARE, 1.0, share);
        let offset = lerp(half - share.min(HOLD_SHARE) * CLIMBING_STRIDE, half, reaching);
        along * offset + Vec3::z() * 0.09 * (reaching * PI).sin()
    };
    for side in 0..2 {
        let own = phase + 0.5 * side as f32;
        posture.reach(side, on_side(side, vec3(0.27, 1.2, -0.26)) + limb(own));
        posture.ankles[side] = on_side(side, vec3(0.17, 0.33, -0.15)) + limb(own + 0.5);
    }
    posture
}

/// Hauls the body over an `edge`, which is a point of the pilot's own space. `progress` runs from 0 to 1.
pub(crate) fn scrambling(progress: f32, edge: Vec3) -> Posture {
    let (over, pedal) =
        ((smoothstep(0.25, 1.0, progress) * PI).sin(), (progress * 3.0 * TAU).sin());
    let mut posture = Posture {
        hips: vec3(0.0, 0.78 - 0.3 * over, 0.1 * over),
        hips_turn: vec3(0.0, -0.2 - 0.55 * over, 0.15 * over),
        chest_turn: vec3(0.0, -0.25 * over, 0.0),
        head_turn: vec3(0.0, 0.4 + 0.2 * over, 0.0),
        mouth: 0.4,
        ..Posture::default()
    };
    for (side, outward) in SIDES.into_iter().enumerate() {
        posture.reach(side, edge + vec3(0.27 * outward, 0.04, 0.0));
        let scrabbling = vec3(0.15 * outward, 0.26 + 0.14 * pedal * outward, -0.1);
        let kneeling = if side == 0 { vec3(-0.12, 0.0, 0.2) } else { vec3(0.2, 0.2, -0.2) };
        posture.ankles[side] = lerp(scrabbling, kneeling, smoothstep(0.35, 0.65, progress));
    }
    posture
}

/// Looks up a wall and feels for a hold, by a `share` from 0 to 1.
pub(crate) fn grope(posture: &mut Posture, share: f32, seconds: f32) {
    for (wrist, outward) in posture.wrists.iter_mut().zip(SIDES) {
        *wrist =
            lerp(*wrist, vec3(0.1, 0.2 + 0.13 * outward * (seconds * 5.0).sin(), -0.26), share);
    }
    posture.head_turn.y += 0.6 * share;
}

/// Throws up both arms, by a `share` from 0 to 1.
pub(crate) fn cheer(posture: &mut Posture, share: f32, seconds: f32) {
    for (wrist, outward) in posture.wrists.iter_mut().zip(SIDES) {
        *wrist =
            lerp(*wrist, vec3(0.26 + 0.04 * outward * (seconds * 11.0).sin(), 0.34, -0.06), share);
    }
    posture.chest_turn.y += 0.12 * share;
    posture.head_turn.y += 0.2 * share;
    posture.mouth = posture.mouth.max(share);
}

/// Sits at the controls, and leans with them. `surfaces` are the ailerons, elevator and rudder, from −1 to 1.
pub(crate) fn seated(surfaces: Vec3, seconds: f32) -> Posture {
    let glance = 0.35 * (seconds * 0.43).sin() * (seconds * 0.27).sin();
    let mut posture = Posture {
        chest_turn: vec3(0.0, 0.04 * surfaces.y, 0.05 * surfaces.x),
        head_turn: vec3(glance + 0.9 * surfaces.z, 0.05 + 0.1 * surfaces.y, 0.0),
        ankles: SIDES.map(|outward| vec3(0.13 * outward, 0.5, -0.55)),
        air: [vec3(0.6, -1.0, 1.2); 2],
        ..Posture::default()
    };
    let stick = vec3(-0.06 * surfaces.x, 1.12, -0.3 + 0.04 * surfaces.y);
    (0..2).for_each(|side| posture.reach(side, stick + Vec3::x() * 0.05 * SIDES[side]));
    posture
}
