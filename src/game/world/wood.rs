//! The shapes of a world's trees, and where they stand.

use std::f32::consts::TAU;

use anyhow::{Result, anyhow, ensure};

use super::cover::path_distance;
use super::file::{IslandEntry, TreeShape, WoodEntry, WorldFile, read_toml};
use super::terrain::Terrain;
use crate::assets::embedded;
use crate::assets::text::decode;
use crate::geometry::grammar::Grammar;
use crate::geometry::math::{Vec2, lerp, on_circle, vec3};
use crate::geometry::noise::hash;
use crate::geometry::transform::Transform;
use crate::geometry::tree::Tree;
use crate::physics::collision::OrientedBox;

/// The distance that a random tree keeps from other trunks, in metres.
const SPACING: f32 = 3.9;
/// The distance that a random tree keeps from the coast, in metres.
const COAST_GAP: f32 = 7.0;
/// The distance that a random tree keeps from a path, in metres.
const PATH_GAP: f32 = 3.0;
/// The distance that a random tree keeps from a magic wall, in metres.
const WALL_GAP: f32 = 1.2;
/// Half the width of a wood's opening toward home, in metres. The opening lets its middle be seen from outside.
const OPENING_HALF_WIDTH: f32 = 6.5;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Planting {
    pub shape: usize,
    pub pose: Transform,
}

impl Planting {
    pub fn trunk(&self) -> OrientedBox {
        OrientedBox::upright(self.pose.position + vec3(0.0, 2.0, 0.0), vec3(0.16, 2.5, 0.16))
    }
}

pub(crate) struct Wood {
    pub shapes: Vec<Tree>,
    pub plantings: Vec<Planting>,
}

fn grow(shape: &TreeShape) -> Result<Tree> {
    let path = format!("resources/trees/{}.txt", shape.species);
    let grammar = Grammar::parse(&decode(&embedded::file(&path)?))
        .map_err(|mistake| anyhow!("{path}, line {}: {}", mistake.line, mistake.cause))?;
    Ok(Tree::grow(&grammar, shape.seed))
}

/// Grows the shapes of the home sea's trees, which the far sea has too.
pub(crate) fn home_trees() -> Result<Vec<Tree>> {
    read_toml::<WorldFile>("resources/worlds/home.toml")?.tree_shapes.iter().map(grow).collect()
}

fn has_room(entry: &IslandEntry, wood: &WoodEntry, place: Vec2) -> bool {
    let (island, from_centre) = (&entry.ground, place - entry.ground.centre);
    let in_opening = from_centre.dot(&island.front) > 0.0
        && from_centre.perp(&island.front).abs() < OPENING_HALF_WIDTH;
    let by_wall = entry
        .riddle
        .iter()
        .any(|riddle| (from_centre.norm() - riddle.wall_radius).abs() < WALL_GAP);
    !in_opening
        && !by_wall
        && wood.glades.iter().all(|glade| glade.distance(place) >= 0.0)
        && path_distance(island, place) >= PATH_GAP
        && island.inland(place) > COAST_GAP
}

impl Wood {
    pub(super) fn plant(file: &WorldFile, terrain: &Terrain) -> Result<Self> {
        let shapes: Vec<Tree> = file.tree_shapes.iter().map(grow).collect::<Result<_>>()?;
        let plant = |shape: usize, place: Vec2, size: f32| Planting {
            shape,
            pose: Transform::at(terrain.above(place, -0.1))
                .turned(place.x * 7.0, 0.05 * place.y.sin(), 0.0)
                .scaled(size),
        };
        let mut plantings = Vec::new();
        for entry in &file.islands {
            plantings.extend(entry.trees.iter().map(|tree| plant(tree.shape, tree.at, tree.size)));
            let (Some(wood), island) = (&entry.wood, &entry.ground) else { continue };
            // Dart throwing: a place too near an earlier tree is given up.
            for attempt in 0..wood.tries {
                let random = |salt: i32| hash(attempt, wood.seed + salt);
                let place =
                    island.centre + on_circle(random(0) * TAU) * (island.radius * random(1).sqrt());
                let crowded =
                    plantings.iter().any(|tree| (tree.pose.position.xz() - place).norm() < SPACING);
                if !crowded && has_room(entry, wood, place) {
                    let shape = (random(2) * shapes.len() as f32) as usize % shapes.len().max(1);
                    plantings.push(plant(
                        shape,
                        place,
                        lerp(wood.size[0], wood.size[1], random(3)),
                    ));
                }
            }
        }
        ensure!(
            plantings.iter().all(|tree| tree.shape < shapes.len()),
            "a tree's shape is not among `tree_shapes`"
        );
        Ok(Self { shapes, plantings })
    }

    pub(super) fn trunks(&self) -> impl Iterator<Item = OrientedBox> {
        self.plantings.iter().map(Planting::trunk)
    }
}
