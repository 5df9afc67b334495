//! The trees and the ponds.

use anyhow::Result;

use crate::game::world::World;
use crate::game::world::island::{Island, POND_LEVEL, Relief};
use crate::game::world::wood::Planting;
use crate::geometry::math::Vec2;
use crate::view::plants::trees::{TreeInstance, Trees};
use crate::view::resource_cache::ResourceCache;
use crate::view::scene::Scene;
use crate::view::water::pond::Pond;

pub(super) fn add(cache: &mut ResourceCache, scene: &mut Scene, world: &World) -> Result<()> {
    let has_seasons = |place: Vec2| {
        let within = |island: &Island| (place - island.centre).norm() < island.radius;
        world
            .terrain
            .islands
            .iter()
            .any(|island| island.relief == Relief::Woodland && within(island))
    };
    add_trees(cache, scene, world, &world.wood.plantings, has_seasons)?;
    for pond in world.terrain.ponds() {
        scene.ponds.add(Pond::new(cache, pond, POND_LEVEL)?);
    }
    Ok(())
}

/// Adds the trees of `plantings` to the scene, with the tree shapes of `world`.
pub(super) fn add_trees(
    cache: &mut ResourceCache,
    scene: &mut Scene,
    world: &World,
    plantings: &[Planting],
    has_seasons: impl Fn(Vec2) -> bool,
) -> Result<()> {
    for (shape, tree) in world.wood.shapes.iter().enumerate() {
        let instance = |Planting { pose, .. }: &Planting| {
            TreeInstance::new(pose, f32::from(tree.grammar.depth), has_seasons(pose.position.xz()))
        };
        let instances: Vec<TreeInstance> =
            plantings.iter().filter(|planting| planting.shape == shape).map(instance).collect();
        if !instances.is_empty() {
            scene.trees.add(Trees::new(cache, tree, instances)?);
        }
    }
    Ok(())
}
