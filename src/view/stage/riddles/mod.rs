//! A view for each riddle: a module of the riddle's name, with a `View` in it.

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

    /// Sets them to the riddle's own scene, which `snapshot.riddle()` finds.
    fn set(
        &mut self,
        scene: &mut Scene,
        snapshot: &Snapshot,
        daylight: &Daylight,
        palette: &Palette,
    );
}

macro_rules! declare_create {
    ($($name:ident: $module:ident,)*) => {
        pub(super) fn create(
            cache: &mut ResourceCache,
            scene: &mut Scene,
            world: &World,
            site: &Site,
        ) -> Result<Box<dyn RiddleView>> {
            Ok(match site.puzzle {
                $(Puzzle::$name => Box::new($module::View::new(cache, scene, world, site)?),)*
            })
        }
    };
}
crate::game::with_riddles!(declare_create);
