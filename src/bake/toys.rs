//! The things that the riddles are played with.

use std::f32::consts::{FRAC_PI_2, TAU};

use super::masonry::{sign_strokes, stroke};
use super::nature::GOLDEN_TURN;
use super::palette::{glowing, gold, plain};
use super::shapes::{at, lathe, placed, rod, sweep};
use crate::assets::catalogue::{emblem_group, inlay_group};
use crate::assets::model::{Material, Model};
use crate::game::world::hall::{CAGE_RADIUS, PLATE_RADIUS, PLATES};
use crate::geometry::math::{UP, Vec2, Vec3, glm, lerp, lift, on_circle, srgb, vec2, vec3};
use crate::geometry::mesh::Mesh;
use crate::geometry::primitives::{around_y, cone, sphere, torus};
use crate::geometry::transform::Transform;
use crate::physics::room::ball::BALL_RADIUS;
use crate::physics::room::tumbler::{BASE_RADIUS, STACK};

/// Returns the radius at `height` of a tumbler's base and the first four spheres of its stack together.
fn girth(height: f32) -> f32 {
    let spheres = STACK[..4].iter().copied().chain([(0.0, BASE_RADIUS)]);
    spheres
        .map(|(rise, radius)| (radius * radius - (height - rise).powi(2)).max(0.0).sqrt())
        .fold(0.0, f32::max)
}

/// Returns [`girth`] with the hollows between the spheres filled.
fn outline(height: f32) -> f32 {
    let smooth = [-0.05, 0.0, 0.05].map(|off| girth(height + off)).iter().sum::<f32>() / 3.0;
    if height < 0.0 { girth(height) } else { smooth + 0.004 }
}

/// Builds the doll, which faces −z with the centre of its base at the origin. The game tints the group `coat`.
pub(super) fn tumbler() -> Model {
    let mut model = Model::default();
    let (lacquer, ivory) = (plain("lacquer", 0xffffff, 0.24), plain("ivory", 0xf6e3c8, 0.4));
    let profile: Vec<(f32, f32)> = (0..=20)
        .map(|step| lerp(-BASE_RADIUS, 0.66, (step as f32 / 20.0).powf(1.35)))
        .map(|height| (outline(height), height))
        .collect();
    let ((head_rise, head_radius), (knot_rise, knot_radius)) = (STACK[4], STACK[5]);
    model.add("coat", &lacquer, &lathe(28, &profile));
    model.add("coat", &lacquer, &placed(sphere(22), at(0.0, head_rise, 0.0).scaled(head_radius)));
    let face = at(0.0, head_rise - 0.01, -0.062).scaled(head_radius * 0.86);
    model.add("trim", &ivory, &placed(sphere(20), face));
    let on_face = |x: f32, y: f32| face.point(vec3(x, y, -1.0).normalize());
    for side in [-1.0, 1.0] {
        let lid = sweep(4, 5, |t| {
            (on_face(side * lerp(0.17, 0.53, t), 0.1 + 0.45 * t * (1.0 - t)), 0.009)
        });
        model.add("trim", &plain("ink", 0x2a1c20, 0.5), &lid);
        let cheek =
            Transform::at(lerp(face.position, on_face(side * 0.48, -0.2), 0.66)).scaled(0.084);
        model.add("trim", &plain("rouge", 0xf08c84, 0.5), &placed(sphere(12), cheek));
    }
    let smile =
        sweep(4, 5, |t| (on_face(lerp(-0.16, 0.16, t), -0.27 - 0.36 * t * (1.0 - t)), 0.008));
    model.add("trim", &plain("lips", 0xb02a34, 0.5), &smile);
    model.add("trim", &gold(), &placed(sphere(10), at(0.0, knot_rise, 0.0).scaled(knot_radius)));
    for height in [-0.17, 0.54] {
        model.add(
            "trim",
            &gold(),
            &placed(
                torus(0.02 / outline(height), 28, 5),
                at(0.0, height, 0.0).scaled(outline(height)),
            ),
        );
    }
    (0..PLATES).for_each(|sign| add_signs(&mut model, sign));
    model
}

/// Adds a sign on three sides of a tumbler, so that one is always seen, and a flat copy for its plate.
fn add_signs(model: &mut Model, sign: usize) {
    let light = plain("sign", 0xffffff, 0.6);
    for line in sign_strokes(sign) {
        let halves = line.windows(2).flat_map(|pair| [pair[0], (pair[0] + pair[1]) / 2.0]);
        let fine: Vec<Vec2> = halves.chain(line.last().copied()).collect();
        for side in 0..3 {
            let mut emblem = stroke(&fine, 0.085);
            for vertex in &mut emblem.vertices {
                let height = 0.17 + vertex.position.y * 0.2;
                let outward = around_y(0.5 + side as f32 / 3.0 + vertex.position.x * 0.08);
                vertex.position =
                    outward * (outline(height) + vertex.position.z * 0.1) + UP * height;
            }
            model.add(&emblem_group(sign), &light, &emblem.smoothed());
        }
        let flat = at(0.0, 0.02, 0.0).turned(0.0, -FRAC_PI_2, 0.0).stretched(vec3(0.5, 0.5, 0.1));
        model.add(&inlay_group(sign), &light, &placed(stroke(&line, 0.09), flat));
    }
    let rim = at(0.0, 0.02, 0.0).stretched(vec3(1.0, 0.3, 1.0) * (PLATE_RADIUS - 0.05));
    model.add(&inlay_group(sign), &light, &placed(torus(0.04, 32, 4), rim));
}

pub(super) fn ball() -> Model {
    let mut model = Model::default();
    model.add(
        "ball",
        &plain("lacquer", 0xffffff, 0.24),
        &placed(sphere(20), Transform::default().scaled(BALL_RADIUS)),
    );
    model
}

/// Builds the cage's frame, the crystal that it holds, its shield, and one of the fireball's cores.
pub(super) fn cage() -> Model {
    let (mut model, mut crystal) = (Model::default(), Mesh::default());
    let corner = |ring: usize, index: u32| {
        let (radius, height) = [(0.0, -1.2), (1.02, -0.5), (1.02, 0.5), (0.0, 1.2)][ring];
        lift(on_circle(index as f32 * TAU / 6.0) * radius, height) * CAGE_RADIUS
    };
    for (ring, index) in (0..3).flat_map(|ring| (0..6).map(move |index| (ring, index))) {
        let mut facet = vec![
            corner(ring, index + 1),
            corner(ring, index),
            corner(ring + 1, index),
            corner(ring + 1, index + 1),
        ];
        facet.dedup();
        crystal.add_polygon(
            &facet
                .iter()
                .map(|point| (*point, vec2(point.x + point.z, point.y)))
                .collect::<Vec<_>>(),
        );
        model.add("frame", &gold(), &rod(corner(ring, index), corner(ring + 1, index), 0.025));
        if ring > 0 {
            model.add("frame", &gold(), &rod(corner(ring, index), corner(ring, index + 1), 0.025));
        }
    }
    model.add("crystal", &Material { opacity: 0.3, ..plain("crystal", 0xb9a4ff, 0.1) }, &crystal);
    // The shield is a sun of brass, which stands before the cage toward −z.
    let disc = at(0.0, 0.0, -1.08 * CAGE_RADIUS).turned(0.0, -FRAC_PI_2, 0.0);
    let boss = [
        (0.0, -0.06),
        (0.62, -0.08),
        (0.66, -0.02),
        (0.5, 0.04),
        (0.2, 0.1),
        (0.14, 0.18),
        (0.0, 0.2),
    ];
    let brass = plain("brass", 0xe0a83c, 0.35);
    model.add("shield", &brass, &placed(lathe(20, &boss), disc));
    for ray in (0..16).map(|ray| around_y(ray as f32 / 16.0)) {
        let spike =
            sweep(4, 1, |t| (ray * lerp(0.6, 1.05, t) - UP * (0.04 + 0.2 * t), 0.11 * (1.0 - t)));
        model.add("shield", &brass, &placed(spike, disc));
    }
    model.add("chain", &gold(), &rod(Vec3::zeros(), UP, 0.025));
    for tip in [1.0, -1.0] {
        model.add(
            "core",
            &plain("core", 0xffffff, 0.3),
            &placed(cone(4), at(0.0, tip * 0.5, 0.0).stretched(vec3(0.5, tip * 0.5, 0.5))),
        );
    }
    model
}

/// Builds the spheres of a sky run, of radius 1: a ringed golden one, and a spiked black one.
pub(super) fn orbs() -> Model {
    const SPIKES: u32 = 14;
    let mut model = Model::default();
    let halo = glowing("halo", 0xfff0c0, 2.5);
    model.add(
        "score",
        &Material { emission: srgb(0xff9a10) * 0.55, ..plain("prize", 0xffb020, 0.22) },
        &placed(sphere(24), Transform::default().scaled(0.85)),
    );
    for (radius, tilt) in [(1.25, 0.0), (1.1, 1.1)] {
        model.add(
            "score",
            &halo,
            &placed(
                torus(0.035, 32, 5),
                Transform::default().turned(0.0, tilt, 0.0).scaled(radius),
            ),
        );
    }
    model.add(
        "bomb",
        &plain("casing", 0x23222b, 0.35),
        &placed(sphere(20), Transform::default().scaled(0.85)),
    );
    for spike in 0..SPIKES {
        let height = 1.0 - 2.0 * (spike as f32 + 0.5) / SPIKES as f32;
        let outward =
            around_y(spike as f32 * GOLDEN_TURN) * (1.0 - height * height).sqrt() + UP * height;
        let seat = Transform {
            rotation: glm::quat_rotation(&UP, &outward),
            ..Transform::at(outward * 1.08)
        };
        model.add(
            "bomb",
            &glowing("spike", 0xff2a14, 1.2),
            &placed(cone(6), seat.stretched(vec3(0.17, 0.28, 0.17))),
        );
    }
    model
}
