//! The pieces of the land riddles of Terraces.

use std::f32::consts::{FRAC_PI_2, FRAC_PI_4, PI, TAU};

use super::sand_riddles::step;
use super::{Builder, ORIGIN, around};
use crate::assets::model::Material;
use crate::assets::riddle_kit::{
    HOOP_RADIUS, MILL_HUB, PAD_RADIUS, SLUICE_SIZE, SPAN_LENGTH, STACK_RADIUS,
};
use crate::bake::board_kit::star;
use crate::bake::nature::{add_leaf, foliage};
use crate::bake::palette::{
    dark_wood, gold, iron, limestone, lit_window, pale_wood, plain, textured, whitewash,
};
use crate::bake::shapes::{at, lathe, random_direction, sweep};
use crate::geometry::math::glm::IVec3;
use crate::geometry::math::{UP, Vec2, Vec3, bezier, lerp, lift, on_circle, srgb, vec2, vec3};
use crate::geometry::mesh::Mesh;
use crate::geometry::noise::{fractal, hash};
use crate::geometry::primitives::{around_y, sphere, torus};
use crate::geometry::transform::Transform;

fn bark() -> Material {
    textured("log_bark", "furrows", 0xa87a4c, 1.0)
}

fn green() -> Material {
    plain("stalk", 0x5a9a34, 0.6)
}

/// Builds a stack of rock, whose flat top is at the origin.
pub(super) fn stack(builder: &mut Builder) {
    let (stone, rows) = (textured("bedrock", "rock", 0xffffff, 1.0), 10);
    let side = Mesh::surface(18, rows, |uv| {
        let point = around_y(uv.x) * STACK_RADIUS + UP * 14.0 * (uv.y - 1.0);
        let lumps = fractal(point / 24.0, IVec3::repeat(8), 2, 4);
        point + lift(point.xz(), 0.0) * (0.2 * lumps - 0.06) * f32::from(uv.y < 1.0)
    });
    builder.add(
        &stone,
        side.with_uv(|vertex| vec2(vertex.uv.x * 6.0, vertex.position.y * 0.3)),
        ORIGIN,
    );
    builder.add(
        &stone,
        lathe(18, &[(STACK_RADIUS, 0.0), (0.0, 0.0)]).with_uv(|vertex| vertex.position.xz() * 0.3),
        ORIGIN,
    );
}

pub(super) fn season_stone(builder: &mut Builder) {
    builder.facet(&limestone(), 8, &[(1.5, -0.4), (1.45, 0.06), (1.15, 0.1)], ORIGIN);
    builder.facet(&plain("slate", 0x2c3340, 0.7), 8, &[(1.15, 0.1), (0.0, 0.1)], ORIGIN);
}

fn stalk(builder: &mut Builder, material: &Material, radius: f32) {
    builder.add(
        material,
        sweep(7, 6, |t| {
            (vec3(0.25 * (t * 5.0).sin() * (1.0 - t), lerp(-11.0, -0.15, t), 0.0), radius)
        }),
        ORIGIN,
    );
}

pub(super) fn lily_pad(builder: &mut Builder) {
    let rimmed = [
        (0.0, -0.25),
        (PAD_RADIUS - 0.1, -0.12),
        (PAD_RADIUS, 0.07),
        (PAD_RADIUS - 0.1, 0.0),
        (0.0, 0.0),
    ];
    builder.turn(&plain("pad", 0x8fd64a, 0.45), 16, &rimmed, ORIGIN);
    for petal in around(7, at(0.0, 0.12, 0.22).turned(0.0, -0.7, 0.0)) {
        builder.add(
            &plain("leaf_lily", 0xff86b8, 0.6),
            sphere(4).with_uv(|_| Vec2::zeros()),
            at(1.1, 0.0, 0.0).carry(&petal).stretched(vec3(0.13, 0.05, 0.34)),
        );
    }
    stalk(builder, &green(), 0.14);
}

pub(super) fn sunflower(builder: &mut Builder) {
    builder.turn(
        &plain("seeds", 0x6a3c1c, 0.9),
        14,
        &[(0.0, -0.4), (1.05, -0.15), (1.0, 0.0), (0.0, 0.03)],
        ORIGIN,
    );
    builder.add(
        &plain("petals", 0xffcc1c, 0.6),
        star(16, PAD_RADIUS + 0.3, PAD_RADIUS - 0.3, 0.08),
        at(0.0, -0.1, 0.0),
    );
    builder.turn(&green(), 14, &[(0.15, -0.7), (PAD_RADIUS - 0.3, -0.1)], ORIGIN);
    stalk(builder, &green(), 0.2);
}

pub(super) fn toadstool(builder: &mut Builder) {
    let (cream, cap) = (
        plain("gills", 0xf4e4c4, 0.8),
        [(PAD_RADIUS + 0.1, -0.36), (PAD_RADIUS - 0.2, -0.1), (0.9, -0.02), (0.0, 0.0)],
    );
    builder.add(&plain("cap", 0xe0481c, 0.45), lathe(16, &cap), ORIGIN);
    builder.turn(&cream, 16, &[(0.3, -0.6), cap[0]], ORIGIN);
    for spot in 1..9 {
        let seat = around_y(spot as f32 * 0.382) * 0.45 * (spot as f32).sqrt();
        builder.add(
            &cream,
            sphere(4),
            Transform::at(seat - UP * 0.035 * seat.norm_squared())
                .stretched(vec3(0.17, 0.04, 0.17)),
        );
    }
    stalk(builder, &cream, 0.4);
}

pub(super) fn ice_pillar(builder: &mut Builder) {
    let ice = Material { emission: srgb(0x5ab4e8) * 0.12, ..plain("ice", 0x9fd4f0, 0.12) };
    builder.facet(
        &ice,
        7,
        &[(1.3, -11.0), (0.8, -2.5), (1.1, -0.9), (PAD_RADIUS + 0.1, -0.12)],
        ORIGIN,
    );
    builder.facet(
        &plain("frost", 0xf0f8ff, 0.6),
        7,
        &[(PAD_RADIUS + 0.1, -0.12), (PAD_RADIUS, 0.0), (0.0, 0.0)],
        ORIGIN,
    );
    for (index, seat) in (0..).zip(around(7, at(0.0, -0.3, 1.35))) {
        builder.facet(&ice, 4, &[(0.0, -lerp(0.6, 1.8, hash(index, 2))), (0.2, 0.0)], seat);
    }
}

/// Builds the mill on its pier behind a stack, and the post of its brake in the stack's middle.
pub(super) fn mill(builder: &mut Builder) {
    let roof = textured("red_tiles", "pantiles", 0xc8603c, 1.0);
    builder.block(&limestone(), [3.2, 5.0, 2.8], at(0.0, -5.0, 5.6));
    builder.block(&whitewash(), [3.0, 2.0, 2.5], at(0.0, 2.0, 5.6));
    builder.bar(&whitewash(), [2.98, 1.76, 1.76], at(0.0, 4.0, 5.6).turned(0.0, FRAC_PI_4, 0.0));
    for side in around(2, ORIGIN).map(|side| at(0.0, 0.0, 5.6).carry(&side)) {
        builder.block(
            &roof,
            [3.5, 0.12, 2.2],
            side.carry(&at(0.0, 5.12, 1.52).turned(0.0, FRAC_PI_4, 0.0)),
        );
        [-2.95, -0.9, 0.9, 2.95].into_iter().for_each(|x| {
            builder.bar(&dark_wood(), [0.1, 2.0, 0.06], side.carry(&at(x, 2.0, 2.5)))
        });
        [-1.9, 1.9].into_iter().for_each(|x| {
            builder.bar(&lit_window(), [0.38, 0.5, 0.04], side.carry(&at(x, 2.3, 2.5)))
        });
    }
    builder.block(&dark_wood(), [0.7, 1.2, 0.1], at(0.0, 1.2, 3.08));
    builder.rod(&iron(), [MILL_HUB - Vec3::x() * 2.0, MILL_HUB], 0.25);
    builder.rod(&iron(), [Vec3::zeros(), UP * 1.1], 0.09);
}

/// Builds a water wheel that turns about x.
pub(super) fn mill_wheel(builder: &mut Builder) {
    for seat in around(16, ORIGIN).map(|seat| ORIGIN.turned(0.0, 0.0, FRAC_PI_2).carry(&seat)) {
        builder.bar(&pale_wood(), [0.05, 0.8, 0.55], seat.carry(&at(0.0, 0.0, 4.4)));
        for y in [-0.7, 0.7] {
            builder.bar(&dark_wood(), [0.08, 0.08, 2.1], seat.carry(&at(0.0, y, 2.1)));
            builder.bar(&dark_wood(), [0.85, 0.09, 0.16], seat.carry(&at(0.0, y, 4.1)));
        }
    }
}

pub(super) fn hand_wheel(builder: &mut Builder) {
    let red = plain("lacquer", 0xc23b22, 0.45);
    builder.add(&red, torus(0.1, 16, 6), ORIGIN.scaled(0.6));
    around(5, at(0.0, 0.0, 0.4)).for_each(|spoke| builder.bar(&gold(), [0.035, 0.035, 0.4], spoke));
}

pub(super) fn drawbridge(builder: &mut Builder) {
    for plank in 0..15 {
        builder.block(&pale_wood(), [1.9, 0.08, 1.01], at(0.0, -0.08, -1.0 - 2.0 * plank as f32));
    }
    for x in [-1.9, 1.9] {
        builder.bar(
            &dark_wood(),
            [0.16, 0.45, SPAN_LENGTH / 2.0],
            at(x, -0.35, -SPAN_LENGTH / 2.0),
        );
        builder.bar(
            &dark_wood(),
            [0.06, 0.06, SPAN_LENGTH / 2.0 - 1.0],
            at(x, 1.0, -SPAN_LENGTH / 2.0),
        );
        (0..=14).for_each(|post| {
            builder.bar(&dark_wood(), [0.07, 0.55, 0.07], at(x, 0.5, -1.0 - 2.0 * post as f32))
        });
    }
}

fn trunk(builder: &mut Builder, radius: f32, half_length: f32, pose: Transform) {
    let lying = pose.carry(&ORIGIN.turned(0.0, 0.0, FRAC_PI_2));
    builder.turn(&bark(), 10, &[(radius, -half_length), (radius, half_length)], lying);
    for ends in
        [[(0.0, -half_length), (radius, -half_length)], [(radius, half_length), (0.0, half_length)]]
    {
        builder.turn(&plain("heartwood", 0xf5d39a, 0.8), 10, &ends, lying);
    }
}

pub(super) fn log(builder: &mut Builder) {
    trunk(builder, 0.5, 1.3, at(0.0, 0.5, 0.0));
    builder.rod(
        &plain("heartwood", 0xf5d39a, 0.8),
        [vec3(0.3, 0.6, 0.0), vec3(0.5, 1.2, 0.1)],
        0.1,
    );
}

pub(super) fn raft(builder: &mut Builder) {
    [-1.1, 0.0, 1.1].into_iter().for_each(|z| trunk(builder, 0.5, 1.6, at(0.0, 0.05, z)));
    (-2..=2).for_each(|plank| {
        builder.block(&pale_wood(), [0.3, 0.06, 1.6], at(0.6 * plank as f32, 0.59, 0.0))
    });
}

/// Builds the tower of the sluice, whose deck is at the origin.
pub(super) fn sluice(builder: &mut Builder) {
    builder.turn(
        &limestone(),
        16,
        &[(SLUICE_SIZE.0, -8.0), (SLUICE_SIZE.0, 0.0), (0.0, 0.0)],
        ORIGIN,
    );
    builder.rod(&iron(), [Vec3::zeros(), UP * 1.1], 0.1);
    for slot in around(14, at(0.0, -SLUICE_SIZE.1, SLUICE_SIZE.0 - 0.08)) {
        builder.bar(&iron(), [0.12, 0.5, 0.08], slot);
    }
}

pub(super) fn garden_step(builder: &mut Builder) {
    step(builder, &limestone(), &textured("mossy_stone", "stone", 0x8ca070, 1.0));
    for (side, colour) in [(-1.0, 0xff86b8), (1.0, 0xffd21f)] {
        let tuft = |size: f32| {
            sphere(5).with_uv(|_| Vec2::zeros()).transformed(&ORIGIN.scaled(size).matrix())
        };
        builder.add(
            &plain("leaf_box", 0x4f9a34, 0.8),
            tuft(0.4),
            at(2.2 * side, 0.7, 0.0).stretched(vec3(1.0, 1.0, 1.7)),
        );
        builder.add(
            &plain(&format!("leaf_{colour:x}"), colour, 0.8),
            tuft(0.16),
            at(2.1 * side, 1.07, 0.1).stretched(vec3(1.0, 1.0, 1.6)),
        );
    }
}

/// Builds a tree that has been trained into a hoop. The hoop's middle is at the origin, and it is flown through along z.
pub(super) fn hoop(builder: &mut Builder) {
    for strand in 0..2 {
        let twist = |t: f32| on_circle(t * 7.0 * TAU + strand as f32 * PI) * 0.4;
        let line = |t: f32| {
            ((on_circle(t * TAU) * (HOOP_RADIUS + 0.6 + twist(t).x)).push(twist(t).y), 0.42)
        };
        builder.add(
            &bark(),
            sweep(5, 56, line).with_uv(|vertex| vec2(vertex.uv.x, vertex.uv.y * 20.0)),
            ORIGIN,
        );
    }
    let stem = sweep(8, 10, |t| {
        (
            vec3(1.2 * (t * TAU).sin(), lerp(-48.0, -HOOP_RADIUS - 0.3, t), 0.0),
            lerp(2.6, 0.9, t.sqrt()),
        )
    });
    builder.add(
        &bark(),
        stem.with_uv(|vertex| vec2(vertex.uv.x * 2.0, vertex.uv.y * 10.0)),
        ORIGIN,
    );
}

/// Builds four little hoops in a row, with a gilded aeroplane that points through them.
pub(super) fn year_dial(builder: &mut Builder) {
    builder.stone(&limestone(), [3.2, 0.8, 0.5], at(0.0, 0.1, 0.0));
    for x in [-2.25, -0.75, 0.75, 2.25] {
        builder.add(
            &bark(),
            torus(0.12, 16, 5),
            at(x, 2.2, 0.0).turned(0.0, FRAC_PI_2, 0.0).scaled(0.6),
        );
        builder.rod(&bark(), [vec3(x, 0.8, 0.0), vec3(x, 1.62, 0.0)], 0.07);
    }
    let aeroplane = at(3.6, 2.2, 0.0).turned(0.0, 0.9, 0.0);
    builder.block(&gold(), [0.55, 0.07, 0.07], aeroplane);
    builder.block(&gold(), [0.12, 0.02, 0.6], aeroplane.carry(&at(-0.18, 0.0, 0.0)));
    builder.block(&gold(), [0.07, 0.02, 0.24], aeroplane.carry(&at(0.48, 0.0, 0.0)));
    builder.rod(&iron(), [vec3(3.0, 0.8, 0.0), aeroplane.position], 0.03);
}

pub(super) fn bough(builder: &mut Builder) {
    let limb = sweep(12, 16, |t| {
        let radius = lerp(1.9, 1.3, t);
        (vec3(0.15 * (t * 9.0).sin(), -radius, lerp(2.5, -SPAN_LENGTH - 1.5, t)), radius)
    });
    builder.add(
        &bark(),
        limb.with_uv(|vertex| vec2(vertex.uv.x * 3.0, vertex.uv.y * 9.0)),
        ORIGIN.stretched(vec3(1.45, 1.0, 1.0)),
    );
    for twig in 0..10 {
        let (side, z) = ([-1.0, 1.0][twig as usize % 2], -3.0 - 2.6 * twig as f32);
        let line = [
            vec3(side, -1.4, z),
            vec3(3.5 * side, -1.4, z - 0.5),
            vec3(4.0 * side, 0.5, z - 1.0),
            vec3(4.6 * side, 1.4 + 2.0 * hash(twig, 1), z - 1.5),
        ];
        builder.add(&bark(), sweep(5, 5, |t| (bezier(line, t), lerp(0.45, 0.12, t))), ORIGIN);
        let mut leaves = Mesh::default();
        for leaf in 0..70 {
            let (outward, across) =
                (random_direction(leaf, twig), random_direction(leaf, twig + 20));
            let (stalk, side) =
                (line[3] + outward * 1.3 * hash(leaf, 7), outward.cross(&across).normalize());
            add_leaf(
                &mut leaves,
                stalk,
                outward * 0.8,
                side * 0.25,
                (outward + UP).normalize(),
                (0.15, 0.55),
            );
        }
        let colour = [0x4f9a34, 0x7ab23a, 0xf08fb0][twig as usize % 3];
        builder.add(&foliage(&format!("leaf_bough_{colour:x}"), colour), leaves, ORIGIN);
    }
}
