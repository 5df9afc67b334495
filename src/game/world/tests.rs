use std::path::Path;

use super::World;
use super::island::Island;
use crate::assets::catalogue::{Catalogue, ModelKind, SOLID_GROUP};
use crate::geometry::math::{Vec3, lift, vec2, vec3};
use crate::geometry::transform::Transform;

const SMALL: &str = include_str!("../../../tests/worlds/two-islands.toml");

/// Returns checksums of an island: sums over a grid of its ground, over its obstacles' places, and over their sizes.
fn sums(world: &World, island: &Island) -> [f64; 3] {
    let grid = (-20..=20).flat_map(|x| (-20..=20).map(move |z| vec2(x as f32, z as f32)));
    let ground = grid.map(|at| f64::from(world.floor(island.centre + at * (island.radius / 16.0))));
    let mut sums = [ground.sum(), 0.0, 0.0];
    for solid in world
        .obstacles
        .iter()
        .filter(|solid| (solid.centre.xz() - island.centre).norm() < island.reach())
    {
        sums[1] += f64::from((solid.centre - lift(island.centre, 0.0)).dot(&vec3(1.0, 0.8, 0.6)));
        sums[2] += f64::from(solid.reach(vec3(0.6, 0.64, 0.48)));
    }
    sums
}

/// The figures are those of the first release. Replays depend on them, so they are never updated.
#[test]
fn the_ground_and_the_obstacles_of_the_home_sea_are_those_of_the_first_rules() {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/stored/rules-1/home-sea.json");
    let expected: Vec<[f64; 3]> = serde_json::from_slice(&std::fs::read(path).unwrap()).unwrap();
    let world = World::load().unwrap();
    assert_eq!(world.terrain.islands.len(), expected.len());
    for (island, expected) in world.terrain.islands.iter().zip(expected) {
        let sums = sums(&world, island);
        // The margin allows for another system's sine function.
        let is_same = sums.iter().zip(expected).all(|(sum, old)| (sum - old).abs() < 2e-3);
        assert!(is_same, "the island at {:?}: {sums:?}, not {expected:?}", island.centre);
    }
}

#[test]
fn each_solid_shape_fits_its_model() {
    /// The largest allowed misfit, in metres.
    const SLACK: f32 = 0.1;
    let world = World::load().unwrap();
    for &kind in ModelKind::ALL {
        let Some(solid) = world.solids.collider(kind, &Transform::default()) else { continue };
        let (model, part) =
            (world.catalogue.model(kind), world.catalogue.model(kind).group(SOLID_GROUP));
        let bounds = if part.pieces.is_empty() { model.bounds() } else { part.bounds() };
        let half_size = Vec3::from_fn(|axis, _| solid.reach(Vec3::ith(axis, 1.0)));
        let misfit =
            (solid.centre - bounds.centre()).amax() + (half_size - bounds.half_size()).amax();
        assert!(misfit < SLACK, "{kind:?} is off by {misfit} m");
    }
}

#[test]
fn a_mistake_in_a_world_file_is_named() {
    for (right, wrong, message) in [
        ("radius = 32", "radios = 32", "radios"),
        ("radius = 32", "radius = 0", "radius of dunes"),
        ("walkway_from = \"harbour\"", "walkway_from = \"haven\"", "haven"),
        ("scatter = [\"rocks\"]", "scatter = [\"reeds\"]", "reeds"),
        ("model = \"palm\"", "model = \"plum\"", "plum"),
        ("spawn = [1.5", "spawn = [900", "spawn"),
        ("course = \"home\"", "course = \"away\"", "away"),
    ] {
        assert!(SMALL.contains(right), "{right}");
        let error = World::parse(&SMALL.replace(right, wrong), Catalogue::empty()).unwrap_err();
        assert!(format!("{error:#}").contains(message), "{error:#}");
    }
}
