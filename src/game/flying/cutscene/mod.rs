//! Cutscenes. Each is a pure function from its own time to a picture, so skipping one is only
//! a matter of moving that time.

pub(crate) mod descent;
pub(crate) mod fall;
pub(crate) mod takeoff;

use self::descent::Descent;
use super::shot::CameraShot;
use crate::game::world::World;

#[derive(Clone, Debug)]
pub(crate) enum Cutscene {
    TakeOff,
    Descent(Descent),
    Fall,
}

impl Cutscene {
    pub fn length(&self) -> f32 {
        match self {
            Self::TakeOff => takeoff::SECONDS,
            Self::Descent(_) => descent::SECONDS,
            Self::Fall => fall::SECONDS,
        }
    }

    pub fn shot(&self, world: &World, seconds: f32) -> CameraShot {
        match self {
            Self::TakeOff => takeoff::shot(world, seconds),
            Self::Descent(descent) => descent.shot(seconds),
            Self::Fall => fall::shot(world, seconds),
        }
    }
}
