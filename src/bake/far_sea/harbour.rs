//! Boats, afloat and wrecked.

use std::f32::consts::PI;

use super::Builder;
use crate::bake::palette::{dark_wood, pale_wood, plain, textured};
use crate::bake::shapes::{at, sweep};
use crate::geometry::math::{Vec3, lerp, vec2, vec3};
use crate::geometry::mesh::Mesh;
use crate::geometry::noise::hash;
use crate::geometry::transform::Transform;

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
