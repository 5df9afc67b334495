//! The cutscenes that take the story round: off the island, down the well, and back to the same island.

use super::descent::{self, Descent};
use super::{Script, fall, takeoff};
use crate::game::flying::shot::CameraShot;
use crate::game::world::World;

#[derive(Clone, Debug)]
pub(crate) enum RoundScript {
    TakeOff,
    Descent(Descent),
    Fall,
}

impl Script for RoundScript {
    type Setting<'a> = World;
    type Picture = CameraShot;

    fn length(&self) -> f32 {
        match self {
            Self::TakeOff => takeoff::SECONDS,
            Self::Descent(_) => descent::SECONDS,
            Self::Fall => fall::SECONDS,
        }
    }

    fn picture(&self, seconds: f32, world: &World) -> CameraShot {
        match self {
            Self::TakeOff => takeoff::shot(world, seconds),
            Self::Descent(descent) => descent.shot(seconds),
            Self::Fall => fall::shot(world, seconds),
        }
    }
}
