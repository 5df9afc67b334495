//! The lie of the grove: its pond, its stone circle, and where trees stand.

use std::f32::consts::TAU;

use anyhow::{Result, anyhow};

use super::cover::path_distance;
use super::island::PLATEAU;
use super::{GROVE, Puzzle, above_land};
use crate::assets::embedded;
use crate::geometry::grammar::Grammar;
use crate::geometry::math::{Vec2, lerp, on_circle, vec2, vec3};
use crate::geometry::noise::hash;
use crate::geometry::transform::Transform;
use crate::geometry::tree::Tree;
use crate::physics::collision::OrientedBox;

pub(crate) const POND_PLACE: Vec2 = Vec2::new(-77.5, -61.5);
pub(crate) const POND_RADIUS: f32 = 5.6;
pub(crate) const POND_DEPTH: f32 = 1.1;
pub(crate) const POND_LEVEL: f32 = PLATEAU - 0.12;
/// The top of the rock in the pond: more than a step above the ice, and less than a jump.
pub(crate) const LEDGE_LEVEL: f32 = POND_LEVEL + 0.8;
pub(crate) const CIRCLE_PLACE: Vec2 = Vec2::new(-87.0, -51.0);
pub(crate) const CIRCLE_RADIUS: f32 = 3.4;

/// A file of `resources/trees`, and a seed, for each shape of tree.
const SHAPES: [(&str, i32); 4] = [("oak", 1), ("birch", 2), ("pine", 3), ("oak", 8)];
/// Shape, x, z and size.
const AT_HOME: [(usize, f32, f32, f32); 4] =
    [(0, -5.5, 20.5, 0.6), (1, -18.5, -5.5, 0.62), (3, 17.0, -13.0, 0.5), (1, 6.5, 20.5, 0.55)];
/// Metres between trunks, at least.
const SPACING: f32 = 3.9;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Planting {
    pub shape: usize,
    pub pose: Transform,
}

pub(crate) struct Wood {
    pub shapes: Vec<Tree>,
    pub plantings: Vec<Planting>,
}

fn grammar(species: &str) -> Result<Grammar> {
    let path = format!("resources/trees/{species}.txt");
    Grammar::parse(&String::from_utf8_lossy(embedded::file(&path)?))
        .map_err(|mistake| anyhow!("{path}, line {}: {}", mistake.line, mistake.cause))
}

fn is_glade(place: Vec2) -> bool {
    let from_centre = place - GROVE.centre;
    // The glade opens toward home, so that the riddle is seen from the wall.
    let in_opening = from_centre.dot(&Puzzle::Grove.front()) > 0.0
        && from_centre.perp(&Puzzle::Grove.front()).abs() < 6.5;
    in_opening
        || (place - POND_PLACE).norm() < POND_RADIUS + 3.5
        || (place - CIRCLE_PLACE).norm() < CIRCLE_RADIUS + 6.5
        || path_distance(place) < 3.0
}

impl Wood {
    pub(super) fn load() -> Result<Self> {
        let shape = |(species, seed): &(&str, i32)| Ok(Tree::grow(&grammar(species)?, *seed));
        let plant = |shape: usize, place: Vec2, size: f32| Planting {
            shape,
            pose: Transform::at(above_land(place, -0.1))
                .turned(place.x * 7.0, 0.05 * place.y.sin(), 0.0)
                .scaled(size),
        };
        let mut plantings: Vec<Planting> =
            AT_HOME.iter().map(|&(shape, x, z, size)| plant(shape, vec2(x, z), size)).collect();
        for attempt in 0..400 {
            let random = |salt: i32| hash(attempt, 900 + salt);
            let place =
                GROVE.centre + on_circle(random(0) * TAU) * (GROVE.radius * random(1).sqrt());
            let crowded =
                plantings.iter().any(|tree| (tree.pose.position.xz() - place).norm() < SPACING);
            let by_wall = ((place - GROVE.centre).norm() - Puzzle::Grove.wall_radius()).abs() < 1.2;
            if !crowded && !by_wall && !is_glade(place) && GROVE.inland(place) > 7.0 {
                let shape = (random(2) * SHAPES.len() as f32) as usize % SHAPES.len();
                plantings.push(plant(shape, place, lerp(0.55, 0.9, random(3))));
            }
        }
        Ok(Self { shapes: SHAPES.iter().map(shape).collect::<Result<_>>()?, plantings })
    }

    pub(super) fn trunks(&self) -> impl Iterator<Item = OrientedBox> {
        let half = vec3(0.16, 2.5, 0.16);
        self.plantings
            .iter()
            .map(move |tree| OrientedBox::upright(tree.pose.position + vec3(0.0, 2.0, 0.0), half))
    }
}
