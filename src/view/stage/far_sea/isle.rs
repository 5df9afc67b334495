//! The land and the water of one island, which follow its changes.

use std::sync::Arc;

use anyhow::Result;

use super::preload::Models;
use crate::game::far_sea::Isle;
use crate::geometry::bounds::Circle;
use crate::view::models::prop::Instance;
use crate::view::object::Handle;
use crate::view::plants::grass::Grass;
use crate::view::resource_cache::ResourceCache;
use crate::view::scene::Scene;
use crate::view::terrain::ground::Ground;
use crate::view::terrain::heightfield::Heightfield;
use crate::view::terrain::isle_data::IsleData;
use crate::view::water::pond::Pond;

pub(super) struct IsleView {
    /// The island as the scene now has it.
    shown: Arc<Isle>,
    heightfield: Handle,
    lake: Option<Handle>,
    /// There is a prop for each of the island's moving fixtures.
    moving_props: Vec<Handle>,
}

fn add_lake(cache: &mut ResourceCache, scene: &mut Scene, isle: &Isle) -> Result<Option<Handle>> {
    let Some(lake) = isle.lake else { return Ok(None) };
    let outline = Circle { centre: lake.centre, radius: lake.radius };
    Ok(Some(scene.ponds.add(Pond::new(cache, outline, lake.level)?)))
}

impl IsleView {
    pub fn new(
        cache: &mut ResourceCache,
        scene: &mut Scene,
        data: IsleData,
        models: &Models,
    ) -> Result<Self> {
        let IsleData { isle, maps, quadtree, moving_relief, grass } = data;
        let ground = Ground::new(cache, &maps)?;
        if !grass.is_empty() {
            scene.grass.add(Grass::new(cache, ground.clone(), grass));
        }
        let heightfield =
            scene.heightfields.add(Heightfield::new(cache, &isle, ground, quadtree, moving_relief));
        let lake = add_lake(cache, scene, &isle)?;
        if isle.waterfall.len() > 1 {
            scene.ponds.add(Pond::falling(cache, &isle.waterfall)?);
        }
        let mut moving_props = Vec::new();
        for fixture in &isle.moving_fixtures {
            let mut prop = models.moving_prop(cache, fixture.model)?;
            prop.set_instances([Instance::at(&fixture.pose)]);
            moving_props.push(scene.textured.add(prop));
        }
        Ok(Self { shown: isle, heightfield, lake, moving_props })
    }

    /// Brings the scene to `isle`, which is the same island at another moment of its changes.
    pub fn follow(
        &mut self,
        cache: &mut ResourceCache,
        scene: &mut Scene,
        isle: &Arc<Isle>,
    ) -> Result<()> {
        let before = std::mem::replace(&mut self.shown, isle.clone());
        if before.shares != isle.shares && !Arc::ptr_eq(&before.heights, &isle.heights) {
            scene.heightfields.edit(self.heightfield, |land| land.change(&isle.eased_shares()));
        }
        if before.lake.map(|lake| lake.level) != isle.lake.map(|lake| lake.level) {
            let old = std::mem::replace(&mut self.lake, add_lake(cache, scene, isle)?);
            old.and_then(|handle| scene.ponds.remove(handle));
        }
        for (handle, fixture) in self.moving_props.iter().zip(&isle.moving_fixtures) {
            scene.textured.edit(*handle, |prop| prop.set_instances([Instance::at(&fixture.pose)]));
        }
        Ok(())
    }
}
