//! Things made of wood.

use std::f32::consts::{FRAC_PI_2, FRAC_PI_4, SQRT_2};

use super::palette::{dark_wood, glowing, iron, pale_wood, plain};
use super::shapes::{at, block, placed, rod, sweep};
use crate::assets::catalogue::{FLAME_GROUP, SOLID_GROUP};
use crate::assets::model::Model;
use crate::game::world::walkway::{HALF_WIDTH, SECTION_LENGTH};
use crate::geometry::math::{Vec3, vec3};
use crate::geometry::noise::hash;
use crate::geometry::primitives::{cone, cube, prism};
use crate::geometry::transform::Transform;

pub(super) fn cargo_crate() -> Model {
    const HALF: f32 = 0.45;
    const BATTEN: f32 = 0.055;
    let mut model = Model::default();
    let centre = at(0.0, HALF - 0.02, 0.0);
    let mut add = |dark: bool, half: Vec3, pose: Transform, seed: i32| {
        let material = if dark { dark_wood() } else { pale_wood() };
        model.add("crate", &material, &placed(block(half, 0.012, seed), centre.carry(&pose)));
    };
    for layer in 0..4 {
        let half = vec3(HALF - 0.035, HALF / 4.0 - 0.012, HALF - 0.036);
        add(false, half, at(0.0, (layer as f32 - 1.5) * (HALF / 2.0 - 0.018), 0.0), layer);
    }
    let edge = HALF - BATTEN;
    for side in 0..4 {
        let facing = Transform::default().turned(side as f32 * FRAC_PI_2, 0.0, 0.0);
        add(true, vec3(BATTEN, HALF, BATTEN), facing.carry(&at(edge, 0.0, edge)), side);
        for height in [-edge, edge] {
            add(
                true,
                vec3(edge - BATTEN, BATTEN, BATTEN),
                facing.carry(&at(0.0, height, edge)),
                side + 4,
            );
        }
        let brace = at(0.0, 0.0, HALF - 0.03).turned(0.0, 0.0, FRAC_PI_4);
        add(true, vec3(edge * SQRT_2 - 0.06, 0.05, 0.02), facing.carry(&brace), side + 8);
    }
    model
}

/// Builds one section of the walkway, with the top of its deck at the origin.
pub(super) fn walkway() -> Model {
    const PLANKS: i32 = 7;
    let mut model = Model::default();
    let pitch = SECTION_LENGTH / PLANKS as f32;
    for plank in 0..PLANKS {
        let wobble = |salt: i32| hash(plank, salt) - 0.5;
        let pose = at(wobble(0) * 0.12, -0.04, (plank as f32 + 0.5) * pitch - SECTION_LENGTH / 2.0);
        let mesh = block(vec3(HALF_WIDTH + 0.1, 0.04, pitch / 2.0 - 0.014), 0.014, plank);
        model.add(
            "deck",
            &pale_wood(),
            &placed(mesh, pose.turned(wobble(1) * 0.025, 0.0, wobble(2) * 0.012)),
        );
    }
    for side in [-HALF_WIDTH, HALF_WIDTH] {
        let bearer = at(side * 0.8, -0.17, 0.0).stretched(vec3(0.07, 0.09, SECTION_LENGTH / 2.0));
        model.add("frame", &dark_wood(), &placed(cube(), bearer));
        let post = block(vec3(0.085, 3.5, 0.085), 0.03, side as i32);
        model.add("frame", &dark_wood(), &placed(post, at(side, -2.55, -SECTION_LENGTH / 2.0)));
        // This thinner post is hidden within that of the next section. On the last section it holds the rope's end.
        let last = at(side, -2.56, SECTION_LENGTH / 2.0).stretched(vec3(0.06, 3.49, 0.06));
        model.add("frame", &dark_wood(), &placed(cube(), last));
        let rope = sweep(4, 6, |t| {
            (vec3(side, 0.8 - 0.9 * t * (1.0 - t), (t - 0.5) * SECTION_LENGTH), 0.022)
        });
        model.add("frame", &plain("rope", 0xd8c49a, 0.9), &rope);
    }
    model
}

pub(super) fn lantern() -> Model {
    let mut model = Model::default();
    let lamp = vec3(0.0, 1.92, -0.48);
    model.add(
        SOLID_GROUP,
        &dark_wood(),
        &placed(block(vec3(0.06, 1.4, 0.06), 0.018, 1), at(0.0, 1.1, 0.0)),
    );
    model.add(
        "arm",
        &dark_wood(),
        &placed(block(vec3(0.04, 0.045, 0.38), 0.014, 2), at(0.0, 2.36, -0.24)),
    );
    model.add("arm", &dark_wood(), &rod(vec3(0.0, 2.02, 0.0), vec3(0.0, 2.34, -0.3), 0.025));
    let part = |rise: f32, radius: f32, half_height: f32| {
        at(lamp.x, lamp.y + rise, lamp.z).stretched(vec3(radius, half_height, radius))
    };
    model.add(
        FLAME_GROUP,
        &glowing("lamp_glass", 0xffc478, 1.0),
        &placed(prism(6), part(0.0, 0.1, 0.13)),
    );
    model.add("lamp", &iron(), &placed(cone(6), part(0.2, 0.17, 0.07)));
    model.add("lamp", &iron(), &placed(prism(6), part(-0.145, 0.12, 0.018)));
    model.add("lamp", &iron(), &placed(prism(3), part(0.32, 0.012, 0.08)));
    for corner in 0..6 {
        let offset = crate::geometry::primitives::around_y(corner as f32 / 6.0) * 0.1;
        let bar = Transform::at(lamp + offset).stretched(vec3(0.012, 0.135, 0.012));
        model.add("lamp", &iron(), &placed(prism(3), bar));
    }
    model
}
