//! The land and the water of one island, which follow its changes.

use std::sync::Arc;

use anyhow::Result;

use super::canvas::{Canvas, FIRELIGHT};
use crate::game::far_sea::{Isle, Shedding};
use crate::geometry::bounds::Circle;
use crate::geometry::math::{smoothstep, vec3};
use crate::geometry::transform::Transform;
use crate::view::models::prop::Instance;
use crate::view::object::Handle;
use crate::view::plants::grass::Grass;
use crate::view::resource_cache::ResourceCache;
use crate::view::scene::Scene;
use crate::view::terrain::ground::Ground;
use crate::view::terrain::heightfield::Heightfield;
use crate::view::terrain::isle_data::IsleData;
use crate::view::terrain::litter::Litter;
use crate::view::water::pond::Pond;

pub(super) struct IsleView {
    /// The island as the scene now has it.
    shown: Arc<Isle>,
    heightfield: Handle,
    lake: Option<Handle>,
}

fn add_lake(cache: &mut ResourceCache, scene: &mut Scene, isle: &Isle) -> Result<Option<Handle>> {
    let Some(lake) = isle.lake else { return Ok(None) };
    let outline = Circle { centre: lake.centre, radius: lake.radius };
    Ok(Some(scene.ponds.add(Pond::new(cache, outline, lake.level)?)))
}

impl IsleView {
    pub fn new(cache: &mut ResourceCache, scene: &mut Scene, data: IsleData) -> Result<Self> {
        let IsleData { isle, maps, quadtree, moving_relief, grass } = data;
        let ground = Ground::new(cache, &maps)?;
        if !grass.is_empty() {
            scene.grass.add(Grass::new(cache, ground.clone(), grass));
        }
        scene.litter.add(Litter::new(cache, &isle, ground.clone()));
        let heightfield =
            scene.heightfields.add(Heightfield::new(cache, &isle, ground, quadtree, moving_relief));
        let lake = add_lake(cache, scene, &isle)?;
        for pond in &isle.ponds {
            scene.ponds.add(Pond::new(
                cache,
                Circle { centre: pond.centre, radius: pond.radius },
                pond.level,
            )?);
        }
        for line in isle.waterfalls.iter().filter(|line| line.len() > 1) {
            scene.ponds.add(Pond::falling(cache, line)?);
            scene.ponds.add(Pond::spray(cache, line)?);
        }
        Ok(Self { shown: isle, heightfield, lake })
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
        Ok(())
    }
}

/// Draws the props of an island's changes where they now stand.
pub(super) fn draw_moving_props(isle: &Isle, canvas: &mut Canvas) {
    for (index, prop) in isle.moving_props.iter().enumerate() {
        let (pose, progress) = (prop.fixture.pose, prop.progress);
        let heat = smoothstep(0.0, 0.1, progress) * smoothstep(1.0, 0.6, progress);
        let instance = match prop.sheds {
            Some(Shedding::Lava | Shedding::Flames) if heat > 0.02 => {
                Instance::at(&pose).glowing(FIRELIGHT * 5.0 * heat)
            }
            _ => Instance::at(&pose),
        };
        canvas.add(prop.fixture.model, instance);
        for side in [-1.0, 1.0]
            .into_iter()
            .filter(|_| prop.sheds == Some(Shedding::Torches) && progress > 0.0)
        {
            let seat = pose.point(vec3(side * (prop.bounds.max.x - 0.15), 0.0, 0.0));
            let bowl = Transform::at(seat).scaled(0.6 * smoothstep(0.0, 0.3, progress));
            // The flames stand so close that a few lights serve for all.
            if index % 8 == 0 {
                canvas.flame(bowl, FIRELIGHT)
            } else {
                _ = canvas.tongue(bowl, FIRELIGHT)
            }
        }
    }
}
