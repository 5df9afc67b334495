//! Things built of stone.

use std::f32::consts::{FRAC_PI_2, FRAC_PI_4, TAU};

use super::palette::{carved_sandstone, glowing, limestone, plain, sandstone, textured};
use super::shapes::{at, block, chipped_block, lathe, placed, sweep};
use crate::assets::catalogue::{SOLID_GROUP, sign_group};
use crate::assets::model::Model;
use crate::game::riddles::desert::SIGN_HEIGHT;
use crate::game::world::WELL_DEPTH;
use crate::game::world::island::WELL_RADIUS;
use crate::geometry::math::{Vec2, lerp, on_circle, vec2, vec3};
use crate::geometry::mesh::Mesh;
use crate::geometry::noise::hash;
use crate::geometry::primitives::{cylinder, prism, sphere, torus};
use crate::geometry::transform::Transform;

/// Half the width of the block that carries a pillar's sign.
const SIGN_BLOCK: f32 = 0.58;
/// The heights at which glowing bands gird a pillar's shaft.
const BAND_HEIGHTS: [f32; 3] = [0.72, 1.56, 2.4];

fn turned(yaw: f32) -> Transform {
    Transform::default().turned(yaw, 0.0, 0.0)
}

fn coarse(mesh: Mesh) -> Mesh {
    mesh.with_uv(|vertex| vertex.uv * 0.55)
}

pub(super) fn pillar() -> Model {
    let mut model = Model::default();
    // Each course has a half width, a half height, the height of its middle, and a number of chips.
    let courses = [
        (0.78, 0.35, 0.1, 5),
        (0.62, 0.13, 0.56, 4),
        (SIGN_BLOCK, 0.6, SIGN_HEIGHT, 5),
        (0.7, 0.11, 3.76, 6),
        (0.5, 0.12, 3.98, 4),
    ];
    for (seed, (half, rise, height, chips)) in (0..).step_by(7).zip(courses) {
        let stone = coarse(chipped_block(vec3(half, rise, half), 0.04, chips, seed));
        model.add(SOLID_GROUP, &sandstone(), &placed(stone, at(0.0, height, 0.0)));
    }
    for (bottom, top, radius) in [(0.76, 1.52, 0.54), (1.6, 2.36, 0.51)] {
        let pose = at(0.0, (bottom + top) / 2.0, 0.0).turned(FRAC_PI_4 / 2.0, 0.0, 0.0);
        let drum = prism(8).with_uv(|vertex| vec2(vertex.uv.x * 4.0, vertex.uv.y));
        let drum = placed(drum, pose.stretched(vec3(radius, (top - bottom) / 2.0, radius)));
        model.add(SOLID_GROUP, &carved_sandstone(), &drum);
    }
    let slate = textured("slate", "stone", 0x4c4658, 0.9);
    for face in (0..4).map(|face| turned(face as f32 * FRAC_PI_2)) {
        let medallion = face.carry(&at(0.0, SIGN_HEIGHT, -SIGN_BLOCK).turned(0.0, FRAC_PI_2, 0.0));
        model.add(
            SOLID_GROUP,
            &slate,
            &placed(cylinder(20), medallion.stretched(vec3(0.45, 0.012, 0.45))),
        );
        model.add(SOLID_GROUP, &sandstone(), &placed(torus(0.09, 20, 4), medallion.scaled(0.47)));
    }
    model
}

/// Makes a thin tube through `points`, in the plane z = 0, for a line of light.
pub(super) fn stroke(points: &[Vec2], radius: f32) -> Mesh {
    let mut mesh = Mesh::default();
    for pair in points.windows(2) {
        // Each piece runs a little past its ends, which closes the corners.
        let past = (pair[1] - pair[0]).normalize() * (radius * 0.55);
        mesh.append(&sweep(4, 1, |t| (lerp(pair[0] - past, pair[1] + past, t).push(0.0), radius)));
    }
    mesh
}

/// Returns the strokes of a sign: a sun, a mountain, a wave, a moon or a star, each within the unit circle.
pub(super) fn sign_strokes(sign: usize) -> Vec<Vec<Vec2>> {
    let curve = |steps: u32, point: &dyn Fn(f32) -> Vec2| -> Vec<Vec2> {
        (0..=steps).map(|step| point(step as f32 / steps as f32)).collect()
    };
    let wave = |rise: f32| curve(10, &|t| vec2(lerp(-0.85, 0.85, t), rise + 0.2 * (t * TAU).sin()));
    match sign {
        0 => {
            let ray = |index: u32| on_circle(index as f32 * TAU / 8.0);
            let rays = (0..8).map(|index| vec![ray(index) * 0.78, ray(index)]);
            rays.chain([curve(12, &|t| on_circle(t * TAU) * 0.42)]).collect()
        }
        1 => vec![curve(3, &|t| on_circle(FRAC_PI_2 + t * TAU) * 0.95)],
        2 => vec![wave(0.3), wave(-0.3)],
        3 => vec![
            curve(10, &|t| on_circle(lerp(0.9, TAU - 0.9, t)) * 0.88),
            curve(8, &|t| vec2(0.55, 0.0) + on_circle(lerp(FRAC_PI_2, TAU - FRAC_PI_2, t)) * 0.69),
        ],
        _ => vec![curve(10, &|t| {
            on_circle(FRAC_PI_2 + t * TAU) * lerp(0.98, 0.42, (t * 10.0).round() % 2.0)
        })],
    }
}

/// Builds the glowing parts of the pillars, and the marks that float over them.
pub(super) fn signs() -> Model {
    let light = plain("sign", 0xffffff, 0.6);
    let mut model = Model::default();
    for sign in 0..5 {
        for face in (0..4).map(|face| turned(face as f32 * FRAC_PI_2)) {
            let pose = face.carry(&at(0.0, SIGN_HEIGHT, SIGN_BLOCK + 0.012).scaled(0.34));
            for line in sign_strokes(sign) {
                model.add(&sign_group(sign), &light, &placed(stroke(&line, 0.1), pose));
            }
        }
        for height in BAND_HEIGHTS {
            let band = at(0.0, height, 0.0)
                .turned(FRAC_PI_4 / 2.0, 0.0, 0.0)
                .stretched(vec3(0.49, 0.05, 0.49));
            model.add(&sign_group(sign), &light, &placed(prism(8), band));
        }
    }
    sign_strokes(0).iter().for_each(|line| {
        model.add("sun", &light, &placed(stroke(line, 0.1), at(0.0, 0.0, 0.0).scaled(0.5)))
    });
    for lean in [-0.3, 0.3] {
        model.add("cross", &light, &stroke(&[vec2(-lean, -0.3), vec2(lean, 0.3)], 0.08));
    }
    model.add(
        "gem",
        &light,
        &placed(sphere(4), Transform::default().stretched(vec3(0.24, 0.38, 0.24))),
    );
    model
}

pub(super) fn altar() -> Model {
    let mut model = Model::default();
    let steps = coarse(chipped_block(vec3(0.8, 0.25, 0.8), 0.04, 7, 5));
    model.add(SOLID_GROUP, &sandstone(), &placed(steps, at(0.0, 0.1, 0.0)));
    let drum = prism(8).with_uv(|vertex| vec2(vertex.uv.x * 4.0, vertex.uv.y * 0.5));
    model.add(
        SOLID_GROUP,
        &carved_sandstone(),
        &placed(drum, at(0.0, 0.52, 0.0).stretched(vec3(0.55, 0.19, 0.55))),
    );
    let top = coarse(chipped_block(vec3(0.62, 0.08, 0.62), 0.035, 6, 9));
    model.add(SOLID_GROUP, &sandstone(), &placed(top, at(0.0, 0.78, 0.0)));
    model
}

/// Builds what is left of a wall with an arched window.
pub(super) fn ruin() -> Model {
    let mut model = Model::default();
    let mut add = |half: Vec2, pose: Transform, seed: i32| {
        let stone = chipped_block(half.push(0.45 + 0.08 * hash(seed, 1)), 0.05, 2, seed);
        model.add(SOLID_GROUP, &sandstone(), &placed(coarse(stone), pose));
    };
    for (column, (x, courses)) in
        (0..).zip([(-2.9, 4), (-1.75, 6), (-0.58, 2), (0.58, 2), (1.75, 6), (2.9, 3)])
    {
        for course in 0..courses {
            let shift = 0.1 * (hash(column, course) - 0.5);
            add(
                vec2(0.57, 0.39),
                at(x + shift, course as f32 * 0.8 - 0.9, 0.0),
                column * 20 + course * 3,
            );
        }
    }
    for voussoir in 0..7 {
        let angle = (voussoir as f32 + 0.5) * TAU / 14.0;
        let middle = on_circle(angle) * 1.7;
        add(
            vec2(0.46, 0.38),
            at(middle.x, 3.5 + middle.y, 0.0).turned(0.0, 0.0, angle),
            200 + voussoir * 3,
        );
    }
    model
}

pub(super) fn menhir() -> Model {
    let mut model = Model::default();
    let stone = coarse(chipped_block(vec3(0.42, 1.05, 0.26), 0.06, 14, 77));
    model.add(
        SOLID_GROUP,
        &textured("mossy_stone", "rock", 0xb4b8a4, 1.0),
        &placed(stone, at(0.0, 0.75, 0.0).turned(0.0, 0.05, 0.04)),
    );
    let spiral: Vec<Vec2> =
        (0..22).map(|step| on_circle(step as f32 * 0.6) * (0.02 + 0.009 * step as f32)).collect();
    for side in [-0.26, 0.26] {
        let seat = at(0.0, 0.75, 0.0).turned(0.0, 0.05, 0.04).carry(&at(0.0, 0.35, side));
        model.add(
            "rune",
            &glowing("grove_light", 0x8cffa0, 1.3),
            &placed(stroke(&spiral, 0.016), seat),
        );
    }
    model
}

pub(super) fn well() -> Model {
    let mut model = Model::default();
    // Each ring has a number of stones, a radius, the stones' half depth and half height, and the height of their
    // middle.
    let rings = [
        (13, WELL_RADIUS + 0.95, 0.62, 0.14, 0.0),
        (12, WELL_RADIUS + 0.2, 0.24, 0.17, 0.29),
        (12, WELL_RADIUS + 0.2, 0.24, 0.17, 0.63),
        (10, WELL_RADIUS + 0.2, 0.33, 0.09, 0.88),
    ];
    for (course, (count, radius, depth, rise, height)) in (0..).zip(rings) {
        for index in 0..count {
            let half = vec3((radius + depth * 0.4) * TAU / count as f32 / 2.0, rise, depth);
            let seat = at(0.0, height + 0.03 * hash(index, course), radius);
            let pose =
                turned((index as f32 + 0.5 * course as f32) * TAU / count as f32).carry(&seat);
            let stone = coarse(chipped_block(half, 0.04, 1, course * 50 + index * 3));
            model.add(SOLID_GROUP, &limestone(), &placed(stone, pose));
        }
    }
    let magic = glowing("well_light", 0x62e6ff, 2.2);
    for index in 0..5 {
        let foot = turned(0.5 + index as f32 * TAU / 5.0)
            .carry(&at(0.0, 0.0, 2.95).turned(0.0, -0.13, 0.0));
        let menhir = chipped_block(vec3(0.34, 1.25, 0.22), 0.05, 9, 300 + index as i32 * 11);
        model.add("stones", &limestone(), &placed(coarse(menhir), foot.carry(&at(0.0, 0.95, 0.0))));
        for (line, side) in
            sign_strokes(index).iter().flat_map(|line| [(line, 0.22), (line, -0.22)])
        {
            model.add(
                "stones",
                &magic,
                &placed(stroke(line, 0.11), foot.carry(&at(0.0, 1.45, side).scaled(0.19))),
            );
        }
    }
    let shaft = lathe(
        20,
        &[
            (WELL_RADIUS + 1.3, 0.05),
            (WELL_RADIUS + 0.02, 0.05),
            (WELL_RADIUS, 0.0),
            (WELL_RADIUS, -WELL_DEPTH),
        ],
    );
    model.add(
        "shaft",
        &limestone(),
        &shaft.with_uv(|vertex| vec2(vertex.uv.x * 4.0, vertex.position.y * 0.5)),
    );
    for depth in [0.6, 2.2, 4.0] {
        model.add(
            "shaft",
            &magic,
            &placed(torus(0.025, 20, 4), at(0.0, -depth, 0.0).scaled(WELL_RADIUS - 0.02)),
        );
    }
    model.add(
        "shaft",
        &magic,
        &placed(block(vec3(WELL_RADIUS, 0.05, WELL_RADIUS), 0.01, 0), at(0.0, -WELL_DEPTH, 0.0)),
    );
    model
}
