//! The harbour's buildings, and boats afloat and wrecked.

use std::f32::consts::{FRAC_PI_2, FRAC_PI_4, PI};

use super::{Builder, around};
use crate::bake::palette::{
    dark_wood, limestone, lit_window, pale_wood, plain, textured, whitewash,
};
use crate::bake::shapes::{at, sweep};
use crate::geometry::math::{Vec3, lerp, vec2, vec3};
use crate::geometry::mesh::Mesh;
use crate::geometry::noise::hash;
use crate::geometry::transform::Transform;

/// Builds a barrel vault of corrugated iron, open at the front.
pub(super) fn hangar(builder: &mut Builder) {
    const HALF_LENGTH: f32 = 8.0;
    let section = |share: f32, scale: f32| {
        vec3(-8.5 * (share * PI).cos(), 1.4 + 6.2 * (share * PI).sin().max(0.0).powf(0.8), 0.0)
            * scale
    };
    for (bay, colour) in (0..8).zip([0xd9482e, 0xf0e6d0].into_iter().cycle()) {
        let sheet = Mesh::surface(8, 14, |uv| {
            section(uv.y, 1.0 + 0.012 * ((uv.x * 8.0) % 2.0))
                + Vec3::z() * ((bay as f32 + uv.x) * 2.0 - HALF_LENGTH)
        });
        builder.add(
            &plain(&format!("roofing_{colour:x}"), colour, 0.5),
            sheet,
            Transform::default(),
        );
    }
    let lining = Mesh::surface(1, 14, |uv| {
        section(uv.y, 0.98) + Vec3::z() * lerp(HALF_LENGTH, -HALF_LENGTH, uv.x)
    });
    builder.add(
        &pale_wood(),
        lining.with_uv(|vertex| vec2(vertex.position.z, vertex.uv.y * 22.0) * 0.4),
        Transform::default(),
    );
    for z in [-1.0, -0.33, 0.33, 1.0].map(|share| share * HALF_LENGTH) {
        builder.add(&dark_wood(), sweep(4, 16, |t| (section(t, 0.985), 0.26)), at(0.0, 0.0, z));
    }
    for plank in 0..20 {
        let top = section(((plank as f32 + 0.5) / 10.0 - 1.0).acos() / PI, 0.98);
        builder.bar(
            &pale_wood(),
            [0.4, top.y / 2.0, 0.08 + 0.03 * hash(plank, 1)],
            at(top.x, top.y / 2.0, HALF_LENGTH),
        );
        if top.y > 5.6 {
            builder.bar(
                &pale_wood(),
                [0.4, (top.y - 5.4) / 2.0, 0.08],
                at(top.x, (top.y + 5.4) / 2.0, -HALF_LENGTH),
            );
        }
    }
    builder.block(&dark_wood(), [6.9, 0.18, 0.2], at(0.0, 5.4, -HALF_LENGTH));
    builder.turn(
        &lit_window(),
        12,
        &[(0.6, 0.14), (0.0, 0.14)],
        at(0.0, 6.5, -HALF_LENGTH).turned(0.0, -FRAC_PI_2, 0.0),
    );
    [-8.5, 8.5]
        .into_iter()
        .for_each(|x| builder.block(&limestone(), [0.4, 1.0, HALF_LENGTH + 0.3], at(x, 0.5, 0.0)));
    builder.block(&dark_wood(), [2.4, 0.07, 0.6], at(-3.5, 0.95, 6.9));
    [-5.6, -1.4]
        .into_iter()
        .for_each(|x| builder.bar(&dark_wood(), [0.08, 0.45, 0.5], at(x, 0.45, 6.9)));
}

/// Builds a cottage with white walls and a tiled roof.
pub(super) fn cottage(builder: &mut Builder) {
    let (roof, shutters) =
        (textured("red_tiles", "tiles", 0xc8603c, 0.8), plain("blue_paint", 0x2f6f9f, 0.5));
    builder.block(&limestone(), [3.3, 1.2, 2.6], at(0.0, -0.7, 0.0));
    builder.block(&whitewash(), [3.2, 1.7, 2.5], at(0.0, 1.9, 0.0));
    builder.bar(&whitewash(), [3.18, 1.76, 1.76], at(0.0, 3.5, 0.0).turned(0.0, FRAC_PI_4, 0.0));
    for side in around(2, Transform::default()) {
        builder.block(
            &roof,
            [3.65, 0.12, 2.2],
            side.carry(&at(0.0, 4.62, 1.52).turned(0.0, FRAC_PI_4, 0.0)),
        );
        for window in
            [at(-1.9, 2.0, 2.5), at(1.9, 2.0, 2.5), at(3.2, 3.6, 0.0).turned(FRAC_PI_2, 0.0, 0.0)]
                .map(|pose| side.carry(&pose))
        {
            builder.bar(&lit_window(), [0.38, 0.5, 0.04], window);
            builder.bar(&dark_wood(), [0.03, 0.5, 0.06], window);
            builder.bar(&dark_wood(), [0.38, 0.03, 0.06], window);
            [-0.6, 0.6].into_iter().for_each(|x| {
                builder.bar(&shutters, [0.2, 0.55, 0.07], window.carry(&at(x, 0.0, 0.0)))
            });
        }
    }
    builder.block(&shutters, [0.55, 1.05, 0.1], at(0.0, 1.35, -2.5));
    builder.block(&limestone(), [0.9, 0.3, 0.5], at(0.0, 0.0, -3.0));
    builder.stone(&limestone(), [0.42, 1.2, 0.42], at(-2.2, 5.7, 0.6));
}

/// Returns a point on a hull that is a metre long. `along` runs from bow to stern, and `round` from one gunwale to the
/// other.
fn hull_point(along: f32, round: f32) -> Vec3 {
    let (beam, angle) = (0.17 * (PI * lerp(0.0, 0.82, along)).sin().max(0.0).powf(0.6), round * PI);
    let sheer = 0.07 + 0.16 * (along - 0.6).powi(2);
    vec3(
        beam * angle.cos(),
        sheer - 0.13 * angle.sin().max(0.0).powf(0.6) * (along * 6.0).min(1.0).sqrt(),
        along - 0.5,
    )
}

/// Builds a boat whose waterline is at the origin.
pub(super) fn boat(builder: &mut Builder) {
    const LENGTH: f32 = 6.0;
    let hull = Mesh::surface(10, 8, |uv| hull_point(uv.x, 1.0 - uv.y) * LENGTH);
    builder.add(&plain("hull_paint", 0xffffff, 0.45), hull, Transform::default());
    let deck = Mesh::surface(10, 1, |uv| hull_point(uv.x, 1.0 - uv.y) * LENGTH - Vec3::y() * 0.08);
    builder.add(&pale_wood(), deck.with_uv(|vertex| vertex.position.zx()), Transform::default());
    for round in [0.0, 1.0] {
        builder.add(
            &dark_wood(),
            sweep(4, 10, |t| (hull_point(t, round) * LENGTH, 0.06)),
            Transform::default(),
        );
    }
    builder.bar(&dark_wood(), [0.56, 0.36, 0.04], at(0.0, 0.24, LENGTH / 2.0));
    builder.rod(&dark_wood(), [vec3(0.0, 0.3, -0.9), vec3(0.0, 7.0, -0.7)], 0.06);
    builder.rod(&dark_wood(), [vec3(0.0, 1.4, -0.9), vec3(0.0, 1.5, 2.8)], 0.05);
    let sail = Mesh::surface(4, 5, |uv| {
        vec3(
            0.4 * (uv.x * PI).sin() * (1.0 - uv.y),
            lerp(1.55, 6.8, uv.y),
            -0.8 + 3.5 * uv.x * (1.0 - 0.97 * uv.y),
        )
    });
    builder.add(
        &textured("leaf_sail", "cloth", 0xfff4dc, 0.9),
        sail.with_uv(|vertex| vec2(vertex.uv.x, 0.3 * vertex.uv.y)),
        Transform::default(),
    );
}

/// Builds the keel and ribs of a ship, with what is left of its planks.
pub(super) fn shipwreck(builder: &mut Builder) {
    const LENGTH: f32 = 24.0;
    let (point, origin) = (
        |along: f32, round: f32| hull_point(along, round) * LENGTH + vec3(0.0, 1.2, 0.0),
        Transform::default(),
    );
    builder.add(
        &dark_wood(),
        sweep(5, 24, |t| (point(t, 0.5) + Vec3::y() * 2.5 * (1.0 - 9.0 * t).max(0.0), 0.3)),
        origin,
    );
    for rib in 1..15 {
        let (first, last) = (0.2 * hash(rib, 1).powi(2), 1.0 - 0.3 * hash(rib, 2));
        builder.add(
            &dark_wood(),
            sweep(4, 10, |t| (point(rib as f32 / 15.0, lerp(first, last, t)), 0.17)),
            origin,
        );
    }
    for strake in 0..6 {
        let (round, end) = (0.02 + 0.045 * strake as f32, lerp(0.25, 0.8, hash(strake, 3)));
        builder.add(
            &pale_wood(),
            sweep(4, 10, |t| (point(lerp(0.01, end, t), round), 0.2)),
            origin,
        );
    }
    builder.rod(&dark_wood(), [point(0.45, 0.5), vec3(2.5, 12.0, 0.5)], 0.28);
    builder.rod(&dark_wood(), [vec3(-2.0, 10.5, 0.0), vec3(5.5, 7.6, 0.6)], 0.14);
}
