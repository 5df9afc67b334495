//! The levels that a game is played in. They are values, which are passed to whatever needs them.

use std::sync::{Arc, OnceLock};

use anyhow::Result;

use super::far_sea::FarSea;
use super::world::World;

/// The far sea, which is built when it is first asked for, since that takes about a second. Clones share it.
#[derive(Clone, Debug, Default)]
pub(crate) struct LazyFarSea(Arc<OnceLock<Arc<FarSea>>>);

impl LazyFarSea {
    pub fn of(sea: Arc<FarSea>) -> Self {
        Self(Arc::new(sea.into()))
    }

    pub fn get(&self) -> &Arc<FarSea> {
        self.0.get_or_init(|| Arc::new(FarSea::load().expect("the shipped islands are whole")))
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Levels {
    pub home: Arc<World>,
    pub far: LazyFarSea,
}

impl Levels {
    /// Builds the home sea, to go with `far`.
    pub fn load(far: LazyFarSea) -> Result<Self> {
        Ok(Self { home: Arc::new(World::load()?), far })
    }
}
