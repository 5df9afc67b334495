//! The pieces of the errands, what each leaves behind, and the lamps of the houses.

use std::f32::consts::{PI, TAU};

use super::canvas::Canvas;
use crate::assets::islanders::{HANDBELLS, HOUSE_LAMP, TUNE, perch};
use crate::assets::structures::Structure;
use crate::game::far_sea::FarSea;
use crate::game::islanders::Errand;
use crate::game::voyage::company::errands::{ADDRESS, CAT};
use crate::game::voyage::company::scene::CompanyScene;
use crate::geometry::math::{UP, Vec3, lerp, smoothstep, vec3};
use crate::geometry::noise::hash;
use crate::geometry::transform::Transform;
use crate::view::lights::lamp::Lamp;

/// These things are drawn within this many metres.
const RANGE: f32 = 260.0;
const HOUSES: [&str; 5] = ["post-office", "tea-house", "honey-house", "smithy", "keepers-house"];
/// The colour of a house's lamp after exposure, and how far it reaches, in metres.
const LAMPLIGHT: (Vec3, f32) = (Vec3::new(7.5, 4.6, 2.0), 7.4);
const BEES: i32 = 36;
/// The time that the leaf takes to go over the falls.
const LEAF_SECONDS: f32 = 24.0;

/// What each errand leaves: at which spot, where from it, and which model.
const KEEPSAKES: [(Errand, &str, [f32; 3], Structure); 8] = [
    (Errand::Round, "post-office", [0.0, 0.0, -5.4], Structure::Bunting),
    (Errand::Photograph, "easel", [0.0; 3], Structure::Painting),
    (Errand::Parcel, "soot", [-1.2, 0.0, 0.0], Structure::Parcel),
    (Errand::Parcel, "soot", [1.0, 0.0, 0.0], Structure::Kettle),
    (Errand::Tune, "handbells", [0.0, 0.0, 0.9], Structure::Bunting),
    (Errand::Board, "smiths-board", [0.0, 1.1, 0.0], Structure::Cup),
    (Errand::Whale, "glass-whale", [0.0; 3], Structure::GlassWhale),
    (Errand::Race, "hourglass", [1.3, 0.0, 0.0], Structure::Cup),
];

fn place(model: Structure, pose: Transform, canvas: &mut Canvas) {
    if (pose.position - canvas.eye).norm() < RANGE {
        canvas.solid(model, pose);
    }
}

fn draw_swarm(middle: Vec3, canvas: &mut Canvas) {
    for bee in 0..BEES {
        let angle = canvas.seconds * lerp(2.0, 4.5, hash(bee, 1)) + TAU * hash(bee, 2);
        let orbit = Transform::at(middle + UP * 1.5).turned(
            TAU * hash(bee, 3),
            1.6 * hash(bee, 4) - 0.8,
            0.0,
        );
        let round = Transform::default()
            .turned(angle, 0.0, 0.0)
            .carry(&Transform::at(Vec3::x() * lerp(0.3, 1.0, hash(bee, 5))).scaled(1.4));
        place(Structure::Bee, orbit.carry(&round), canvas);
    }
}

/// Draws the leaf that the logbook has watched go over the falls again and again.
fn draw_leaf(sea: &FarSea, canvas: &mut Canvas) -> Option<()> {
    let line = sea.isles().find_map(|isle| isle.waterfalls.first())?;
    let along = (canvas.seconds / LEAF_SECONDS).fract().powi(2) * (line.len() - 1) as f32;
    let point = lerp(*line.get(along as usize)?, *line.get(along as usize + 1)?, along.fract());
    let pose = Transform::at(point + UP * 0.25)
        .turned(canvas.seconds, PI / 2.0, 0.0)
        .scaled(0.4 * smoothstep(0.0, 0.02, along));
    canvas.tinted(Structure::Leaf, pose, vec3(0.9, 0.15, 0.02));
    Some(())
}

pub(super) fn draw(sea: &FarSea, company: &CompanyScene, canvas: &mut Canvas) {
    let (seconds, is_done) = (canvas.seconds, |errand: Errand| company.done.contains(&errand));
    let at = |spot: &str, offset: Vec3| sea.spot(spot).carry(&Transform::at(offset));
    let light = LAMPLIGHT.0 / canvas.daylight.exposure;
    canvas.lamps.extend(
        HOUSES.map(|house| Lamp::new(sea.spot(house).point(HOUSE_LAMP), LAMPLIGHT.1, light)),
    );
    for (_, spot, offset, model) in KEEPSAKES.into_iter().filter(|(errand, ..)| is_done(*errand)) {
        place(model, at(spot, offset.into()), canvas);
    }
    for (index, note) in TUNE.into_iter().enumerate().filter(|_| !is_done(Errand::Tune)) {
        // A bird whose note has been rung hops, and turns gold.
        let is_sung = index < company.notes;
        let pose = at(
            "stave",
            perch(index, note)
                + UP * f32::from(is_sung) * 0.12 * (seconds * 7.0 + index as f32).sin().abs(),
        );
        if (pose.position - canvas.eye).norm() < RANGE {
            canvas.tinted(
                Structure::Songbird,
                pose,
                if is_sung { vec3(1.0, 0.6, 0.05) } else { vec3(0.02, 0.04, 0.14) },
            );
        }
    }
    if !company.has_letters {
        place(Structure::Letters, sea.spot("post-office"), canvas);
    }
    if is_done(Errand::Letter) {
        place(
            Structure::Cat,
            at(ADDRESS, CAT).carry(
                &Transform::default().turned(0.3 * (seconds * 0.7).sin(), 0.0, 0.0).scaled(1.3),
            ),
            canvas,
        );
    }
    for (index, (seat, ringing)) in HANDBELLS.into_iter().zip(company.ringing).enumerate() {
        let swing = Transform::default()
            .turned(0.0, 0.7 * ringing * (ringing * 18.0).sin(), 0.0)
            .scaled(1.6 - 0.45 * index as f32);
        place(Structure::Handbell, at("handbells", seat).carry(&swing), canvas);
    }
    let turned = company.hourglass.map_or(0.0, |share| PI * (smoothstep(0.0, 0.03, share) + share));
    place(
        Structure::Hourglass,
        at("hourglass", UP * 1.4).carry(&Transform::default().turned(0.0, turned, 0.0)),
        canvas,
    );
    place(Structure::Flag, at("race-flag", UP * 4.0), canvas);
    if !company.has_hat {
        place(
            Structure::Hat,
            at("hat", UP * (0.2 + 0.06 * (seconds * 1.7).sin()))
                .turned(seconds * 0.4, 0.1, 0.0)
                .scaled(1.8),
            canvas,
        );
    }
    let crab = if is_done(Errand::Crab) { sea.spot("crab-ring").position } else { company.crab };
    place(
        Structure::Crab,
        Transform::at(crab)
            .turned((seconds * 0.8).sin(), 0.0, 0.06 * (seconds * 19.0).sin())
            .scaled(2.6),
        canvas,
    );
    draw_swarm(
        if is_done(Errand::Swarm) { sea.spot("hive").position } else { company.swarm },
        canvas,
    );
    if let Some(parcel) = company.parcel {
        let pose =
            Transform::at(parcel).turned(seconds, 0.15 * (seconds * 4.0).sin(), 0.0).scaled(1.5);
        canvas.solids([(Structure::Parcel, pose), (Structure::Parachute, pose)]);
    }
    draw_leaf(sea, canvas);
}
