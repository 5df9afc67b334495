//! The harbour's hangar: a barrel vault of corrugated iron on timber ribs, open toward −z, with a workshop at its back.

use std::f32::consts::{FRAC_PI_2, PI};

use super::painted::{BRASS, INK, IVORY, SCARLET, STEEL, STRAW, TIMBER};
use super::{Builder, ORIGIN};
use crate::bake::palette::{dark_wood, limestone, lit_window, pale_wood, plain, textured};
use crate::bake::shapes::{at, sweep};
use crate::geometry::math::{Vec3, lerp, vec2, vec3};
use crate::geometry::mesh::Mesh;
use crate::geometry::noise::hash;
use crate::geometry::primitives::sphere;
use crate::geometry::transform::Transform;

const HALF_LENGTH: f32 = 8.0;
/// The back wall has a row of open lights between these heights, in metres.
const LIGHTS: (f32, f32) = (3.3, 4.7);

/// Returns the point of the vault that is this `share` of the way over it. `scale` is 1 on its outside.
fn section(share: f32, scale: f32) -> Vec3 {
    vec3(-8.5 * (share * PI).cos(), 1.4 + 6.2 * (share * PI).sin().max(0.0).powf(0.8), 0.0) * scale
}

/// Returns the pose of something that lies against the vault, with its y outward.
fn on_vault(share: f32, scale: f32) -> Transform {
    let along = section(share + 0.01, scale) - section(share - 0.01, scale);
    Transform::at(section(share, scale)).turned(0.0, 0.0, along.y.atan2(along.x))
}

fn vault(builder: &mut Builder) {
    const BOARDS: u32 = 44;
    for (bay, colour) in (0..8).zip([0xd9482e, 0xf0e6d0].into_iter().cycle()) {
        let sheet = Mesh::surface(8, 14, |uv| {
            section(uv.y, 1.0 + 0.008 * ((uv.x * 8.0) % 2.0))
                + Vec3::z() * ((bay as f32 + uv.x) * 2.0 - HALF_LENGTH)
        });
        builder.add(&plain(&format!("roofing_{colour:x}"), colour, 0.5), sheet, ORIGIN);
    }
    let lining = Mesh::surface(1, 14, |uv| {
        section(uv.y, 0.98) + Vec3::z() * lerp(HALF_LENGTH, -HALF_LENGTH, uv.x)
    });
    builder.add(
        &dark_wood(),
        lining.with_uv(|vertex| vec2(vertex.position.z, vertex.uv.y * 22.0) * 0.4),
        ORIGIN,
    );
    for board in 0..BOARDS {
        let [from, to] = [board, board + 1].map(|edge| edge as f32 / BOARDS as f32);
        let width = (section(to, 0.965) - section(from, 0.965)).norm() / 2.0 - 0.012;
        builder.plank(&pale_wood(), [width, 0.02, HALF_LENGTH], on_vault(from.midpoint(to), 0.965));
    }
    for z in [-1.0, -0.5, 0.0, 0.5, 0.98].map(|share| share * HALF_LENGTH) {
        let rib = sweep(4, 20, |t| (section(t, 0.965), 0.3))
            .with_uv(|vertex| vec2(vertex.uv.y * 9.0, vertex.uv.x * 0.6));
        builder.add(&dark_wood(), rib, at(0.0, 0.0, z));
        builder.block(&dark_wood(), [5.9, 0.11, 0.09], at(0.0, 5.75, z));
        builder.plank(&dark_wood(), [0.07, 0.75, 0.07], at(0.0, 6.5, z));
    }
    for x in [-8.5, 8.5] {
        for (course, stone) in (0..3).flat_map(|course| (0..11).map(move |stone| (course, stone))) {
            let z = (1.5 * (stone - 5) as f32 + 0.3 * (course % 2) as f32).min(7.6);
            builder.plank(
                &limestone(),
                [0.4 + 0.03 * hash(stone, course), 0.325, 0.74],
                at(x, 0.66 * course as f32 - 0.15, z),
            );
        }
        builder.bar(
            &textured("mortar", "stone", 0x8a8478, 1.0),
            [0.37, 1.0, HALF_LENGTH + 0.2],
            at(x, 0.45, 0.0),
        );
    }
}

fn ends(builder: &mut Builder) {
    for board in 0..40 {
        let top = section(((board as f32 + 0.5) / 20.0 - 1.0).acos() / PI, 0.99);
        let mut span = |low: f32, high: f32, z: f32| {
            // Every other board laps over its neighbours, so that no light comes between them.
            let seat = at(top.x, low.midpoint(high), z + 0.05 * (board % 2) as f32);
            builder.plank(&pale_wood(), [0.25, (high - low) / 2.0, 0.05], seat);
        };
        if top.x.abs() < 4.6 {
            span(-0.3, LIGHTS.0, HALF_LENGTH);
            span(LIGHTS.1, top.y, HALF_LENGTH);
        } else {
            span(-0.3, top.y, HALF_LENGTH);
        }
        if top.y > 5.6 {
            span(5.4, top.y, -HALF_LENGTH);
        }
    }
    (-5..=5).for_each(|bar| {
        builder.slab(IVORY, [0.035, 0.7, 0.05], at(0.92 * bar as f32, 4.0, HALF_LENGTH))
    });
    for (y, thickness) in [(LIGHTS.0, 0.07), (4.0, 0.02), (LIGHTS.1, 0.07)] {
        builder.slab(IVORY, [4.75, thickness, 2.0 * thickness + 0.01], at(0.0, y, HALF_LENGTH));
    }
    builder.block(&dark_wood(), [6.9, 0.18, 0.2], at(0.0, 5.4, -HALF_LENGTH));
    let sign = at(0.0, 6.5, -HALF_LENGTH - 0.14).turned(0.0, -FRAC_PI_2, 0.0);
    builder.turn(&lit_window(), 12, &[(0.6, -0.1), (0.6, 0.0), (0.0, 0.0)], sign);
    builder.hoop(IVORY, 0.62, 0.07, sign);
}

fn floor(builder: &mut Builder) {
    let concrete = textured("concrete", "plaster", 0xb8b2a6, 1.0);
    for (x, z) in (0..36).map(|slab| ((slab % 6) as f32 - 2.5, (slab / 6) as f32 - 2.5)) {
        builder.plank(&concrete, [1.365, 0.2, 1.345], at(2.76 * x, -0.17, 2.72 * z));
    }
    (0..6).for_each(|dash| {
        builder.slab(STRAW, [0.07, 0.004, 0.6], at(0.0, 0.032, 2.0 * dash as f32 - 7.0))
    });
}

fn workshop(builder: &mut Builder) {
    builder.block(&dark_wood(), [2.4, 0.07, 0.6], at(-3.5, 0.95, 6.9));
    builder.plank(&pale_wood(), [2.1, 0.025, 0.45], at(-3.5, 0.3, 6.9));
    for (x, z) in [(-5.6, 6.45), (-5.6, 7.35), (-1.4, 6.45), (-1.4, 7.35)] {
        builder.plank(&dark_wood(), [0.07, 0.45, 0.07], at(x, 0.45, z));
    }
    builder.slab(0x2f6f9f, [0.09, 0.11, 0.2], at(-1.6, 1.13, 6.45));
    builder.stick(STEEL, [[-1.75, 1.1, 6.2], [-1.45, 1.1, 6.2]], 0.015);
    builder.slab(SCARLET, [0.32, 0.12, 0.16], at(-4.9, 1.14, 7.0).turned(0.2, 0.0, 0.0));
    builder.spun(
        BRASS,
        &[(0.09, 0.0), (0.08, 0.13), (0.015, 0.17), (0.006, 0.36)],
        at(-3.9, 1.02, 6.8),
    );
    // Spanners hang on a board, in the order of their size.
    builder.slab(0x2f6a5c, [1.9, 0.6, 0.02], at(-3.5, 2.0, 7.88));
    for tool in 0..11 {
        let (x, length) = (0.32 * tool as f32 - 5.1, 0.3 + 0.05 * tool as f32);
        builder.slab(0xb8bcc4, [0.018, length / 2.0, 0.008], at(x, 2.4 - length / 2.0, 7.84));
        builder.hoop(0xb8bcc4, 0.045, 0.016, at(x, 2.44, 7.84).turned(0.0, FRAC_PI_2, 0.0));
    }
    let hub = at(3.6, 2.1, 7.8).turned(0.0, 0.0, 0.35);
    builder.ball(BRASS, [0.15, 0.15, 0.12], hub);
    [-0.85, 0.85]
        .into_iter()
        .for_each(|x| builder.ball(TIMBER, [0.8, 0.15, 0.04], hub.carry(&at(x, 0.0, 0.0))));
    for (colour, x, z) in [(SCARLET, 7.2, 6.9), (0x2f6f9f, 6.4, 7.25), (STRAW, 7.35, 6.05)] {
        builder.spun(
            colour,
            &[(0.37, 0.0), (0.37, 0.96), (0.37, 1.0), (0.34, 1.0), (0.34, 0.97), (0.0, 0.97)],
            at(x, 0.0, z),
        );
        [0.33, 0.67].into_iter().for_each(|y| builder.hoop(colour, 0.37, 0.02, at(x, y, z)));
    }
    (0..3).for_each(|tyre| {
        builder.hoop(
            INK,
            0.32,
            0.13,
            at(7.2 + 0.06 * (tyre % 2) as f32, 0.16 + 0.25 * tyre as f32, 3.6),
        )
    });
    for z in [-4.0, 4.0] {
        builder.spun(
            0x2f6a5c,
            &[(0.0, 0.14), (0.42, 0.04), (0.06, 0.3), (0.015, 0.34), (0.015, 0.8)],
            at(0.0, 4.9, z),
        );
        builder.add(&lit_window(), sphere(8), at(0.0, 4.9, z).scaled(0.13));
    }
}

pub(super) fn hangar(builder: &mut Builder) {
    vault(builder);
    ends(builder);
    floor(builder);
    workshop(builder);
}
