//! The four lighthouses, no two alike in outline or within, and the lens that each holds.

use std::f32::consts::{PI, TAU};

use super::tower_parts::{gallery, handrail, porch, shaft, shaft_radius, stair};
use super::{Builder, ORIGIN, around};
use crate::assets::towers::{GALLERY, STAIR_HALF_WIDTH, Tower};
use crate::bake::palette::{
    basalt, carved_sandstone, dark_wood, glowing, gold, iron, lava, limestone, pale_wood, plain,
    sandstone, textured, whitewash,
};
use crate::bake::shapes::{at, lathe, sweep};
use crate::geometry::math::{UP, bezier, lerp, vec3};
use crate::geometry::mesh::Mesh;
use crate::geometry::noise::hash;
use crate::geometry::primitives::{around_y, sphere};
use crate::geometry::transform::Transform;

/// The height of the lamp room, in metres.
const ROOM: f32 = 4.6;

/// Builds a walled yard, from which a ramp winds up the outside of a core to a domed kiosk.
pub(super) fn spiral_tower(builder: &mut Builder, tower: Tower) {
    let (stone, turquoise) = (sandstone(), plain("turquoise", 0x2fb5b0, 0.35));
    shaft(builder, tower, 3, |row| if row == 1 { carved_sandstone() } else { sandstone() }, &stone);
    porch(builder, &stone);
    stair(builder, tower, &stone, 1.6);
    handrail(builder, tower, &turquoise, STAIR_HALF_WIDTH, 0.36);
    gallery(builder, tower, &stone, &turquoise);
    let core = |height: f32| (Tower::stair_radius(height) - STAIR_HALF_WIDTH - 0.05, height);
    builder.turn(&stone, 24, &[core(0.0), core(GALLERY - 0.4), (0.0, GALLERY - 0.4)], ORIGIN);
    for share in (1..20).map(|index| index as f32 / 21.0) {
        let niche = tower.stair(share, -STAIR_HALF_WIDTH - 0.12) + UP * 2.6;
        builder.bar(
            &turquoise,
            [0.3, 0.7, 0.06],
            Transform::at(niche).turned(tower.bearing(share) * TAU, 0.0, 0.0),
        );
    }
    let rim = 3.0 * GALLERY / 8.0;
    for merlon in around(16, at(0.0, rim + 0.35, shaft_radius(rim) - 0.27)) {
        builder.block(&turquoise, [0.45, 0.4, 0.25], merlon);
    }
    around(8, at(0.0, GALLERY, 4.4))
        .for_each(|pose| builder.turn(&carved_sandstone(), 8, &[(0.34, 0.0), (0.26, ROOM)], pose));
    let top = at(0.0, GALLERY + ROOM, 0.0);
    builder.turn(&stone, 16, &[(0.0, 0.0), (4.9, 0.0), (5.1, 0.6), (3.6, 0.6)], top);
    let onion = [(3.6, 0.6), (4.3, 1.8), (4.2, 3.2), (3.0, 4.7), (1.1, 5.9), (0.1, 7.4)];
    builder.add(&turquoise, lathe(16, &onion), top);
    builder.add(&gold(), sphere(8), at(0.0, GALLERY + ROOM + 7.6, 0.0).scaled(0.45));
}

/// Builds one side of a roof whose corners turn up, from the eave at `outer` metres off the axis in to `inner`.
fn pagoda_roof(
    builder: &mut Builder,
    side: Transform,
    [outer, inner]: [f32; 2],
    eave: f32,
    rise: f32,
) {
    let roof = |lift: f32| {
        Mesh::surface(8, 3, |uv| {
            let (across, reach) = (2.0 * uv.x - 1.0, lerp(outer, inner, uv.y));
            let curl = 0.9 * across.abs().powi(3) * (1.0 - uv.y).powi(2);
            vec3(across * reach, eave + lift + rise * uv.y.powf(1.7) + curl, reach)
        })
        .with_uv(|vertex| vertex.position.xz() * 0.3)
    };
    builder.add(&textured("green_tiles", "pantiles", 0x4f8078, 1.0), roof(0.0), side);
    let mut underside = roof(-0.12);
    underside.indices.reverse();
    builder.add(&dark_wood(), underside.smoothed(), side);
}

/// Builds four storeys of timber round a mast, under roofs whose corners turn up.
pub(super) fn pagoda(builder: &mut Builder, tower: Tower) {
    let lacquer = plain("lacquer", 0xc23b22, 0.45);
    shaft(builder, tower, 8, |_| whitewash(), &textured("paper", "cloth", 0xfff0d4, 0.9));
    porch(builder, &limestone());
    stair(builder, tower, &pale_wood(), 0.3);
    handrail(builder, tower, &lacquer, -STAIR_HALF_WIDTH, 0.02);
    gallery(builder, tower, &pale_wood(), &lacquer);
    builder.turn(&lacquer, 10, &[(0.55, 0.0), (0.4, GALLERY - 0.4), (0.0, GALLERY - 0.4)], ORIGIN);
    for side in around(4, ORIGIN) {
        let post =
            |height: f32| side.point(vec3(shaft_radius(height), height, shaft_radius(height)));
        builder.rod(&lacquer, [post(0.0), post(GALLERY - 0.2)], 0.3);
        for eave in [5.6, 11.2, 16.6] {
            let half = shaft_radius(eave + 1.4);
            pagoda_roof(builder, side, [half + 2.8, half - 0.05], eave, 1.4);
            builder.bar(
                &lacquer,
                [half + 0.1, 0.2, 0.14],
                side.carry(&at(0.0, eave - 0.2, half + 0.1)),
            );
        }
        [-4.3, 0.0].into_iter().for_each(|x| {
            builder.bar(
                &lacquer,
                [0.2, ROOM / 2.0 + 0.3, 0.2],
                side.carry(&at(x, GALLERY + ROOM / 2.0 + 0.3, 4.3)),
            )
        });
        pagoda_roof(builder, side, [7.2, 0.1], GALLERY + ROOM, 3.6);
    }
    let finial =
        [(0.5, 0.0), (0.1, 0.8), (0.45, 1.2), (0.1, 1.6), (0.35, 2.0), (0.08, 2.4), (0.0, 4.2)];
    builder.turn(&gold(), 8, &finial, at(0.0, GALLERY + ROOM + 3.3, 0.0));
}

/// Builds a shaft of basalt round a thread of lava, whose top opens into horns.
pub(super) fn basalt_tower(builder: &mut Builder, tower: Tower) {
    let red = textured("red_carving", "carving", 0xb0503a, 0.9);
    shaft(builder, tower, 8, |row| if row % 3 == 1 { red.clone() } else { basalt() }, &red);
    porch(builder, &basalt());
    stair(builder, tower, &basalt(), 0.7);
    handrail(builder, tower, &gold(), -STAIR_HALF_WIDTH, 0.02);
    gallery(builder, tower, &basalt(), &iron());
    builder.facet(&iron(), 6, &[(1.5, 0.0), (1.4, 0.4), (0.0, 0.4)], ORIGIN);
    let thread = |t: f32| (around_y(t * 5.0) * 0.25 + UP * lerp(0.2, GALLERY - 0.3, t), 0.32);
    builder.add(&lava(), sweep(6, 40, thread), ORIGIN);
    for (index, seat) in
        around(13, ORIGIN).enumerate().filter(|(index, _)| !(5..=8).contains(index))
    {
        let height = [13.0, 5.0, 8.5, 3.4, 16.0][index % 5];
        let column = [(1.15, -1.0), (1.0, height), (0.8, height + 0.25), (0.0, height + 0.3)];
        builder.facet(&basalt(), 6, &column, seat.carry(&at(0.0, 0.0, 7.5)));
    }
    let horn =
        [vec3(0.0, -2.5, 5.0), vec3(0.0, 0.5, 9.6), vec3(0.0, 6.5, 7.0), vec3(0.0, 10.5, 2.0)];
    for (index, seat) in around(6, at(0.0, GALLERY, 0.0)).enumerate() {
        let length = [1.0, 0.72][index % 2];
        builder.add(
            &iron(),
            sweep(5, 9, |t| (bezier(horn, t * length), lerp(0.75, 0.03, t))),
            seat,
        );
        builder.rod(
            &iron(),
            [vec3(0.0, 0.0, 4.3), vec3(0.0, ROOM, 2.2)].map(|end| seat.point(end)),
            0.13,
        );
    }
    builder.facet(
        &iron(),
        6,
        &[(0.0, 0.0), (2.9, 0.0), (2.6, 0.4), (0.0, 1.8)],
        at(0.0, GALLERY + ROOM - 0.05, 0.0),
    );
}

/// Builds a round, banded tower with an iron stair, a chain of coloured floats, and a copper cap.
pub(super) fn striped_tower(builder: &mut Builder, tower: Tower) {
    let (coral, verdigris) =
        (plain("coral_paint", 0xe2483a, 0.6), plain("verdigris", 0x3fa08c, 0.5));
    shaft(
        builder,
        tower,
        8,
        |row| if row % 2 == 1 { coral.clone() } else { whitewash() },
        &whitewash(),
    );
    porch(builder, &limestone());
    stair(builder, tower, &verdigris, 0.26);
    handrail(builder, tower, &gold(), -STAIR_HALF_WIDTH, 0.02);
    gallery(builder, tower, &limestone(), &iron());
    builder.rod(&iron(), [UP * 3.2, UP * GALLERY], 0.03);
    for (index, colour) in (0..12).zip([0xff3a28, 0xffd83a, 0x3a7aff].into_iter().cycle()) {
        let float = glowing(&format!("float_{colour:x}"), colour, 0.8);
        builder.add(
            &float,
            sphere(10),
            at(0.0, 3.4 + 1.7 * index as f32, 0.0).scaled(0.3 + 0.25 * hash(index, 1)),
        );
    }
    around(12, at(0.0, GALLERY + ROOM / 2.0, 4.3))
        .for_each(|bar| builder.bar(&iron(), [0.07, ROOM / 2.0, 0.07], bar));
    let cap =
        [(0.0, 0.0), (4.9, 0.0), (4.9, 0.25), (3.2, 1.8), (0.7, 3.0), (0.12, 3.7), (0.0, 5.4)];
    builder.turn(&verdigris, 16, &cap, at(0.0, GALLERY + ROOM, 0.0));
    builder.bar(
        &gold(),
        [0.9, 0.16, 0.02],
        at(0.3, GALLERY + ROOM + 4.7, 0.0).turned(0.3 * PI, 0.0, 0.0),
    );
}

/// Builds the lens, a barrel of prisms centred on the origin.
pub(super) fn lens(builder: &mut Builder) {
    // The lens is a stack of ring prisms, with room between them for its flame to be seen.
    for height in (-5..=5).map(|ring| ring as f32 / 5.4) {
        let (radius, y) = (1.35 * (1.0 - height * height).powf(0.4), 1.6 * height);
        let prism = [
            (radius - 0.12, y - 0.075),
            (radius + 0.06, y),
            (radius - 0.12, y + 0.075),
            (radius - 0.12, y - 0.075),
        ];
        builder.facet(&plain("lens", 0xffffff, 0.15), 16, &prism, ORIGIN);
    }
}
