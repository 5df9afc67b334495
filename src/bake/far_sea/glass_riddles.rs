//! The pieces of the land riddles of Reef. Their glass is clear, since the colours that mix are shells of their own.

use std::f32::consts::{FRAC_PI_2, PI};

use super::sand_riddles::step;
use super::{Builder, ORIGIN, around};
use crate::assets::model::Material;
use crate::assets::riddle_kit::{GLOBE_RADIUS, ROOM_HEIGHT, ROOM_WIDTH, SPAN_LENGTH, SPIRE_SIZE};
use crate::bake::palette::{glowing, gold, limestone, plain};
use crate::bake::shapes::{at, two_sided};
use crate::geometry::math::{UP, srgb, vec3};
use crate::geometry::mesh::Mesh;
use crate::geometry::primitives::{sphere, torus};

fn clear() -> Material {
    Material { opacity: 0.06, ..plain("clear_glass", 0xffffff, 0.08) }
}

fn frame() -> Material {
    plain("white_frame", 0xffffff, 0.3)
}

pub(super) fn spire(builder: &mut Builder) {
    let (radius, height) = (SPIRE_SIZE.0 + 0.03, SPIRE_SIZE.1);
    builder.facet(
        &limestone(),
        12,
        &[(radius + 0.3, -0.8), (radius + 0.2, 0.25), (0.0, 0.25)],
        ORIGIN,
    );
    builder.facet(&clear(), 12, &[(radius, 0.25), (radius, height), (0.0, 1.21 * height)], ORIGIN);
    builder.add(&gold(), torus(0.04, 12, 4), at(0.0, height, 0.0).scaled(radius));
}

/// Builds a fisherman's float in its net, on a mast.
pub(super) fn globe(builder: &mut Builder) {
    builder.add(&clear(), sphere(16), ORIGIN.scaled(GLOBE_RADIUS));
    around(4, ORIGIN.turned(0.0, FRAC_PI_2, 0.0))
        .take(2)
        .chain([ORIGIN])
        .for_each(|hoop| builder.add(&frame(), torus(0.014, 28, 4), hoop.scaled(GLOBE_RADIUS)));
    builder.facet(
        &frame(),
        8,
        &[(1.7, -75.0), (0.6, -GLOBE_RADIUS - 3.0), (3.2, 0.6 - GLOBE_RADIUS)],
        ORIGIN,
    );
}

/// Builds the post of a lamp, whose light is at the origin.
pub(super) fn lamp_post(builder: &mut Builder) {
    builder.turn(&limestone(), 10, &[(0.8, -4.0), (0.7, -2.8), (0.25, -2.5), (0.18, -0.9)], ORIGIN);
    builder.turn(&gold(), 10, &[(0.18, -0.9), (0.55, -0.45), (0.0, -0.45)], ORIGIN);
    builder.rod(&gold(), [UP * 0.5, UP * 1.3], 0.04);
}

pub(super) fn crystal_step(builder: &mut Builder) {
    let shine = |name: &str, colour: u32| Material {
        emission: srgb(colour) * 0.15,
        ..plain(name, colour, 0.12)
    };
    step(builder, &shine("pale_crystal", 0xd8f4ff), &shine("blue_crystal", 0x7ab8f0));
    for side in [-1.0, 1.0] {
        let seat =
            at(2.05 * side, 0.3, 0.0).turned(0.0, 0.0, -0.35 * side).stretched(vec3(1.0, 1.0, 1.4));
        builder.facet(
            &shine("leaf_crystal", 0xff9ad8),
            4,
            &[(0.2, 0.0), (0.24, 0.9), (0.0, 1.3)],
            seat,
        );
    }
}

fn wall(builder: &mut Builder, material: &Material) {
    builder.bar(
        material,
        [ROOM_WIDTH / 2.0, ROOM_HEIGHT / 2.0, 0.03],
        at(0.0, ROOM_HEIGHT / 2.0, 0.0),
    );
}

/// Builds a wall that is never open: a white balustrade under clear glass, with a trellis over that.
pub(super) fn maze_wall(builder: &mut Builder) {
    wall(builder, &clear());
    builder.bar(&limestone(), [ROOM_WIDTH / 2.0, 0.65, 0.08], at(0.0, 0.35, 0.0));
    for bar in -3..=3 {
        builder.bar(
            &frame(),
            [0.05, ROOM_HEIGHT / 2.0, 0.06],
            at(bar as f32 * ROOM_WIDTH / 6.0, ROOM_HEIGHT / 2.0, 0.0),
        );
    }
}

pub(super) fn maze_pane(builder: &mut Builder) {
    wall(builder, &Material { opacity: 0.22, ..plain("tinted_pane", 0xffffff, 0.1) });
}

pub(super) fn maze_frame(builder: &mut Builder) {
    let half = ROOM_WIDTH / 2.0 - 0.16;
    [0.02, ROOM_HEIGHT - 0.15]
        .into_iter()
        .for_each(|y| builder.bar(&frame(), [half, 0.07, 0.09], at(0.0, y, 0.0)));
    [-half, half].into_iter().for_each(|x| {
        builder.bar(&frame(), [0.08, ROOM_HEIGHT / 2.0, 0.09], at(x, ROOM_HEIGHT / 2.0, 0.0))
    });
}

pub(super) fn maze_roof(builder: &mut Builder) {
    let corner = ROOM_WIDTH / std::f32::consts::SQRT_2;
    builder.facet(&clear(), 4, &[(corner, ROOM_HEIGHT), (0.0, ROOM_HEIGHT + 1.2)], ORIGIN);
    for side in around(4, ORIGIN) {
        let [from, to] =
            [-0.5, 0.5].map(|x| side.point(vec3(x * ROOM_WIDTH, ROOM_HEIGHT, ROOM_WIDTH / 2.0)));
        builder.rod(&frame(), [from, to], 0.07);
        builder.rod(&frame(), [from, UP * (ROOM_HEIGHT + 1.2)], 0.04);
    }
}

/// Builds the ring in the floor under a font.
pub(super) fn font(builder: &mut Builder) {
    builder.add(&frame(), torus(0.08, 20, 4), at(0.0, 0.03, 0.0).scaled(0.9));
}

pub(super) fn rainbow(builder: &mut Builder) {
    /// The width of a band, and the height by which the bow arches over a straight line, in metres.
    const SIZE: (f32, f32) = (0.62, 2.4);
    for (band, colour) in [0xff2a20, 0xff8a14, 0xffe01c, 0x30d040, 0x20b0f0, 0x3050ff, 0xa030f0]
        .into_iter()
        .enumerate()
    {
        let glass = Material { opacity: 0.8, ..glowing(&format!("bow_{colour:x}"), colour, 0.55) };
        // The bands lie side by side on the deck, and hang one below another on each flank.
        let edges = [(band as f32 - 3.5, 0.0), (band as f32 - 2.5, 0.0)];
        let flanks = [-3.5, 3.5].map(|x| [(x, band as f32), (x, band as f32 + 1.0)]);
        for edges in [edges].into_iter().chain(flanks) {
            let strip = Mesh::surface(1, 20, |uv| {
                let (across, down) = edges[uv.x as usize];
                vec3(
                    across * SIZE.0,
                    SIZE.1 * (uv.y * PI).sin() - 0.45 * down + 0.04,
                    -SPAN_LENGTH * uv.y,
                )
            });
            builder.add(
                &glass,
                if edges[0].0 == edges[1].0 { two_sided(strip) } else { strip },
                ORIGIN,
            );
        }
    }
}
