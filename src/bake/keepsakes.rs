//! The small things of the story's second steps and traces. Each is a group of one model.

use std::f32::consts::FRAC_PI_2;

use super::palette::{dark_wood, iron, limestone, pale_wood, plain, textured};
use super::shapes::{at, block, lathe, placed, random_direction, rod, sweep};
use crate::assets::model::Model;
use crate::game::riddles::grove::log::{LOG_LENGTH, LOG_RADIUS};
use crate::geometry::math::{UP, Vec3, bezier, lerp, vec3};
use crate::geometry::noise::hash;
use crate::geometry::primitives::{cube, cylinder};

/// Adds a log that lies along z, with pale ends and the stubs of two boughs.
fn add_log(model: &mut Model) {
    let (bark, half) = (textured("bark", "wood", 0x7a5a3c, 1.0), LOG_LENGTH / 2.0);
    let trunk = sweep(10, 8, |t| {
        (Vec3::z() * lerp(-half, half, t), LOG_RADIUS * (1.0 + 0.05 * (t * 17.0).sin()))
    });
    model.add(
        "log",
        &bark,
        &trunk.with_uv(|vertex| [vertex.position.z * 0.4, vertex.uv.x * 2.0].into()),
    );
    for side in [-1.0, 1.0] {
        let end = at(0.0, 0.0, half * side).turned(0.0, FRAC_PI_2, 0.0);
        model.add(
            "log",
            &pale_wood(),
            &placed(cylinder(10), end.stretched(vec3(LOG_RADIUS, 0.02, LOG_RADIUS))),
        );
        model.add("log", &bark, &rod(Vec3::z() * side, vec3(0.62 * side, 0.22, 1.25 * side), 0.08));
    }
}

/// Adds the lid of a crate, whose hinge is at the origin, and the mail that lies under it.
fn add_crate_top(model: &mut Model) {
    for plank in 0..4 {
        let pose = at(0.225 * (plank as f32 - 1.5), 0.025, -0.45);
        model.add(
            "lid",
            &pale_wood(),
            &placed(block(vec3(0.108, 0.022, 0.46), 0.008, plank), pose),
        );
    }
    model.add(
        "hollow",
        &plain("ink", 0x2a1c20, 0.5),
        &placed(cube(), at(0.0, 0.845, 0.0).stretched(vec3(0.36, 0.004, 0.36))),
    );
    for letter in 0..7 {
        let pose = at(
            0.44 * hash(letter, 1) - 0.22,
            0.853 + 0.003 * letter as f32,
            0.44 * hash(letter, 2) - 0.22,
        );
        let pose = pose.turned(6.0 * hash(letter, 3), 0.0, 0.0).stretched(vec3(0.11, 0.002, 0.07));
        model.add("hollow", &plain("paper", 0xfff4dc, 0.8), &placed(cube(), pose));
    }
}

fn add_satchel(model: &mut Model) {
    let (leather, bag) = (plain("leather", 0x8a4a26, 0.6), at(0.0, 0.2, 0.0).turned(0.0, 0.3, 0.0));
    model.add("satchel", &leather, &placed(block(vec3(0.32, 0.24, 0.1), 0.06, 1), bag));
    model.add(
        "satchel",
        &dark_wood(),
        &placed(block(vec3(0.33, 0.13, 0.02), 0.01, 2), bag.carry(&at(0.0, 0.12, -0.1))),
    );
    let strap = [
        vec3(-0.32, 0.3, 0.0),
        vec3(-0.7, 0.0, -0.8),
        vec3(0.6, -0.05, -0.7),
        vec3(0.32, 0.3, 0.0),
    ];
    model.add("satchel", &leather, &sweep(4, 10, |t| (bezier(strap, t), 0.02)));
    let cup = lathe(10, &[(0.06, 0.0), (0.075, 0.14), (0.065, 0.14), (0.0, 0.03)]);
    model.add("satchel", &iron(), &placed(cup, at(0.6, 0.0, -0.1)));
}

pub(super) fn keepsakes() -> Model {
    let mut model = Model::default();
    add_log(&mut model);
    add_crate_top(&mut model);
    add_satchel(&mut model);
    // The spikes of ice stand round the seed, and leave it in view.
    for spike in 0..11 {
        let outward = random_direction(spike, 4).xz().normalize();
        let (foot, height) =
            (vec3(outward.x, 0.0, outward.y) * 0.26, lerp(0.4, 0.8, hash(spike, 6)));
        let shard = sweep(5, 1, |t| (foot * (1.0 + 0.3 * t) + UP * height * t, 0.11 * (1.0 - t)));
        model.add("ice", &plain("ice", 0xb4e4ff, 0.12), &shard);
    }
    model.add(
        "stand",
        &limestone(),
        &lathe(8, &[(0.5, -0.2), (0.42, 0.1), (0.2, 0.25), (0.18, 0.9)]),
    );
    model.add(
        "stand",
        &limestone(),
        &placed(block(vec3(0.58, 0.05, 0.48), 0.02, 3), at(0.0, 0.95, 0.0)),
    );
    model.add("tile", &plain("lacquer", 0xffffff, 0.24), &cube());
    model
}
