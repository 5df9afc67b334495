//! The islanders, with eyes that blink and mouths that move, wherever they stand or are carried.

use super::canvas::Canvas;
use crate::assets::structures::Structure;
use crate::game::islanders::{Errand, Islander};
use crate::game::snapshot::Snapshot;
use crate::game::voyage::company::scene::CompanyScene;
use crate::geometry::math::{UP, Vec3, lerp, smoothstep, vec3};
use crate::geometry::transform::Transform;

/// An islander is drawn within this many metres.
const RANGE: f32 = 420.0;
/// The time from one blink to the next, for the first islander, and the time that a blink takes.
const BLINK_SECONDS: (f32, f32) = (3.1, 0.18);
/// The place and the size of a passenger on the pilot's back, and in the aeroplane's back seat.
const PICKABACK: (Vec3, f32) = (Vec3::new(0.0, 1.05, 0.42), 0.62);
const BACK_SEAT: (Vec3, f32) = (Vec3::new(0.0, 0.55, 1.75), 0.85);

fn draw_face(who: Islander, head: &Transform, company: &CompanyScene, canvas: &mut Canvas) {
    let (seconds, [across, upward, apart]) = (canvas.seconds, who.eyes());
    let since_blink = seconds % (BLINK_SECONDS.0 + 0.23 * who as usize as f32);
    let is_shut = company.is_queasy && company.carried == Some(who);
    let open = smoothstep(0.0, 1.0, (since_blink / BLINK_SECONDS.1 * 2.0 - 3.0).abs())
        * f32::from(!is_shut);
    let on_face = |yaw: f32, pitch: f32| {
        head.carry(&Transform::default().turned(yaw, pitch, 0.0)).carry(&Transform::at(-Vec3::z()))
    };
    for side in [-0.5, 0.5] {
        let eye = on_face(side * apart, 0.1);
        canvas.solid(
            Structure::Eye,
            eye.carry(&Transform::default().stretched(vec3(
                across,
                upward * lerp(0.12, 1.0, open),
                1.0,
            ))),
        );
    }
    let gape = f32::from(company.speaker == Some(who)) * (seconds * 13.0).sin().abs();
    canvas.solid(
        Structure::Mouth,
        on_face(0.0, -0.42).carry(&Transform::default().stretched(vec3(
            1.0 - 0.35 * gape,
            1.0 + 2.6 * gape,
            1.0,
        ))),
    );
}

fn draw_one(who: Islander, pose: Transform, company: &CompanyScene, canvas: &mut Canvas) {
    let (height, radius) = who.head();
    let head = pose.carry(&Transform::at(UP * height).scaled(radius));
    canvas.solid(who.model(), pose);
    draw_face(who, &head, company, canvas);
    match who {
        Islander::Tansy if company.done.contains(&Errand::Loop) => {
            canvas.solid(Structure::Goggles, head.carry(&Transform::at(UP * 0.1)))
        }
        Islander::Peal if company.done.contains(&Errand::Hat) => canvas.solid(
            Structure::Hat,
            pose.carry(&Transform::at(UP * (height + 0.8 * radius)).turned(0.0, 0.2, 0.15)),
        ),
        _ => {}
    }
}

pub(super) fn draw(company: &CompanyScene, snapshot: &Snapshot, canvas: &mut Canvas) {
    let eye = canvas.eye;
    for (who, pose) in
        company.standing.iter().filter(|(_, pose)| (pose.position - eye).norm() < RANGE)
    {
        draw_one(*who, *pose, company, canvas);
    }
    if let Some((who, pilot)) = company.carried.zip(snapshot.pilot) {
        let (carrier, (place, size)) = if pilot.is_seated {
            (*snapshot.aircraft.body(), BACK_SEAT)
        } else {
            (pilot.root, PICKABACK)
        };
        // A passenger looks about, and so shows their face to the camera behind.
        let (yaw, bank) =
            (2.2 + 0.8 * (canvas.seconds * 0.4).sin(), 0.08 * (canvas.seconds * 3.0).sin());
        draw_one(
            who,
            carrier.carry(&Transform::at(place).turned(yaw, 0.0, bank).scaled(size)),
            company,
            canvas,
        );
    }
}
