//! The things that an island's file places: riddles, and whatever else can be used. Each kind has a file here that
//! implements [`Thing`], and one of the same name in `view::stage::far_sea::things`. `ring`, `fireball` and `sightline`
//! hold the rules that the riddles of one island share.

pub(crate) mod bell;
pub(crate) mod braziers;
pub(crate) mod buried_stair;
pub(crate) mod cave;
pub(crate) mod chimes;
pub(crate) mod colossus;
pub(crate) mod curio;
pub(crate) mod fireball;
pub(crate) mod ford;
pub(crate) mod frozen_fall;
pub(crate) mod great_tree;
pub(crate) mod grotto;
pub(crate) mod maze;
pub(crate) mod missing_mirror;
pub(crate) mod ring;
mod running;
pub(crate) mod sightline;
pub(crate) mod smoke_line;
pub(crate) mod standpoint;
#[cfg(test)]
mod tests;
mod thing;
pub(crate) mod thorn_gate;

use anyhow::Result;
use serde::Deserialize;
use serde_json::Value;

pub(crate) use self::running::Running;
use self::running::start;
pub(crate) use self::thing::{Answer, FLOWN_RIDDLE_REACH, Player, Site, Step, Thing, Tick};
use crate::assets::structures::Structure;
use crate::geometry::transform::Transform;

/// Calls `$then!` with the module and the type of each kind. This is the one list of them. An island's
/// file names a kind as its module is named.
macro_rules! with_things {
    ($then:ident) => {
        $then! {
            bell: Bell;
            braziers: Braziers;
            buried_stair: BuriedStair;
            cave: Cave;
            chimes: Chimes;
            colossus: Colossus;
            curio: Curio;
            ford: Ford;
            frozen_fall: FrozenFall;
            great_tree: GreatTree;
            grotto: Grotto;
            maze: Maze;
            missing_mirror: MissingMirror;
            smoke_line: SmokeLine;
            standpoint: Standpoint;
            thorn_gate: ThornGate;
        }
    };
}
pub(crate) use with_things;

macro_rules! declare_things {
    ($($module:ident: $name:ident;)*) => {
        /// A thing's kind, with the keys that are particular to it.
        #[derive(Deserialize)]
        #[serde(rename_all = "snake_case")]
        pub(crate) enum ThingKeys { $($name(<$module::$name as Thing>::Keys),)* }

        /// A thing of any kind, as it stands on its island.
        #[derive(Clone, Debug)]
        pub(crate) enum AnyThing { $($name($module::$name),)* }

        impl AnyThing {
            pub fn new(keys: &ThingKeys, site: &Site) -> Result<Self> {
                Ok(match keys { $(ThingKeys::$name(keys) => Self::$name(Thing::new(keys, site)?),)* })
            }

            pub fn fixtures(&self) -> Vec<(Structure, Transform)> {
                match self { $(Self::$name(thing) => thing.fixtures(),)* }
            }

            /// Brings it into play, in the state that was `saved`.
            pub fn start(&self, saved: Option<&Value>) -> Box<dyn Running> {
                match self { $(Self::$name(thing) => start(thing.clone(), saved),)* }
            }
        }
    };
}
with_things!(declare_things);
