//! The trees and the ponds.

use anyhow::Result;

use crate::game::world::World;
use crate::game::world::island::{Island, Relief};
use crate::game::world::wood::Planting;
use crate::geometry::math::Vec2;
use crate::view::pond::Pond;
use crate::view::scene::Scene;
use crate::view::trees::{Specimen, Trees};
use crate::view::workshop::Workshop;

pub(super) fn add(workshop: &mut Workshop, scene: &mut Scene, world: &World) -> Result<()> {
    let has_seasons = |place: Vec2| {
        let within = |island: &Island| (place - island.centre).norm() < island.radius;
        world
            .terrain
            .islands
            .iter()
            .any(|island| island.relief == Relief::Woodland && within(island))
    };
    for (shape, tree) in world.wood.shapes.iter().enumerate() {
        let plantings = world.wood.plantings.iter().filter(|planting| planting.shape == shape);
        let specimens: Vec<Specimen> = plantings
            .map(|Planting { pose, .. }| {
                Specimen::new(pose, f32::from(tree.grammar.depth), has_seasons(pose.position.xz()))
            })
            .collect();
        if !specimens.is_empty() {
            scene.trees.add(Trees::new(workshop, tree, specimens)?);
        }
    }
    for pond in world.terrain.ponds() {
        scene.ponds.add(Pond::new(workshop, pond)?);
    }
    Ok(())
}
