//! The kinds of curio, and what their rules share with their models. Each is a fixed base and one part that moves about a pivot.

use serde::Deserialize;

use super::structures::Structure;
use crate::geometry::math::{Vec3, vec3};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Toy {
    Door,
    Telescope,
    Seat,
    Swing,
    Gong,
    Drum,
    Geyser,
    Windmill,
    WindChime,
    Pump,
    Chest,
    Rocket,
    Clam,
    Horn,
    Kettle,
    Anvil,
    Broom,
    Flagpole,
    Scarecrow,
}

impl Toy {
    /// Returns the models of the base and of the part, and the part's pivot in the base's space.
    #[rustfmt::skip]
    pub fn models(self) -> (Structure, Option<Structure>, Vec3) {
        use Structure::*;
        match self {
            Self::Door => (Doorstep, Some(Knocker), vec3(0.0, 1.75, -0.04)),
            Self::Telescope => (Tripod, Some(Spyglass), vec3(0.0, 1.4, 0.0)),
            Self::Seat => (Bench, None, vec3(0.0, 0.6, 0.0)),
            Self::Swing => (SwingFrame, Some(SwingSeat), vec3(0.0, 3.4, 0.0)),
            Self::Gong => (GongFrame, Some(GongDisc), vec3(0.0, 2.3, 0.0)),
            Self::Drum => (DrumShell, Some(DrumSkin), vec3(0.0, 0.22, 0.0)),
            Self::Geyser => (Blowhole, None, vec3(0.0, 0.1, 0.0)),
            Self::Windmill => (Mast, Some(Sails), vec3(0.0, 4.6, -0.25)),
            Self::WindChime => (Crook, Some(ChimeTubes), vec3(0.0, 2.5, -0.9)),
            Self::Pump => (PumpBody, Some(PumpHandle), vec3(0.0, 1.35, 0.1)),
            Self::Chest => (ChestBody, Some(ChestLid), vec3(0.0, 0.55, 0.36)),
            Self::Rocket => (RocketStand, Some(Rocket), vec3(0.0, 0.9, 0.0)),
            Self::Clam => (ClamBed, Some(ClamLid), vec3(0.0, 0.3, 0.7)),
            Self::Horn => (Tripod, Some(Horn), vec3(0.0, 1.4, 0.0)),
            Self::Kettle => (Stove, Some(Kettle), vec3(0.0, 0.85, 0.0)),
            Self::Anvil => (Anvil, Some(Hammer), vec3(0.75, 1.0, 0.0)),
            Self::Broom => (Dustpan, Some(Broom), vec3(0.0, 1.3, 0.0)),
            Self::Flagpole => (Mast, Some(Flag), vec3(0.0, 1.3, 0.0)),
            Self::Scarecrow => (Stake, Some(Scarecrow), vec3(0.0, 1.5, 0.0)),
        }
    }
}
