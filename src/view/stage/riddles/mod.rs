//! The views of the story's riddles.

mod desert;
mod grove;
mod hall;

use anyhow::Result;

use super::lighting::Palette;
use crate::game::Puzzle;
use crate::game::snapshot::Snapshot;
use crate::game::world::World;
use crate::game::world::site::Site;
use crate::view::lights::daylight::Daylight;
use crate::view::resource_cache::ResourceCache;
use crate::view::scene::Scene;

pub(super) trait RiddleView {
    /// Adds the riddle's objects to the scene.
    fn new(
        cache: &mut ResourceCache,
        scene: &mut Scene,
        world: &World,
        site: &Site,
    ) -> Result<Self>
    where
        Self: Sized;

    /// Updates the riddle's objects from its own scene, which `snapshot.riddle()` finds.
    fn set(
        &mut self,
        scene: &mut Scene,
        snapshot: &Snapshot,
        daylight: &Daylight,
        palette: &Palette,
    );
}

pub(super) fn create(
    cache: &mut ResourceCache,
    scene: &mut Scene,
    world: &World,
    site: &Site,
) -> Result<Box<dyn RiddleView>> {
    Ok(match site.puzzle {
        Puzzle::Desert => Box::new(desert::DesertView::new(cache, scene, world, site)?),
        Puzzle::Grove => Box::new(grove::GroveView::new(cache, scene, world, site)?),
        Puzzle::Hall => Box::new(hall::HallView::new(cache, scene, world, site)?),
    })
}
