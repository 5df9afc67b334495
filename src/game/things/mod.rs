//! The things that an island's file places: riddles, and whatever else can be used. Each kind has a file here that
//! implements [`Thing`], and one of the same name in `view::stage::far_sea::things`.

pub(crate) mod bell;
pub(crate) mod braziers;
pub(crate) mod chimes;
pub(crate) mod grotto;
mod running;
mod thing;

use anyhow::Result;
use serde::Deserialize;
use serde_json::Value;

pub(crate) use self::running::Running;
use self::running::start;
pub(crate) use self::thing::{Player, Site, Step, Thing, Tick};
use crate::assets::structures::Structure;
use crate::geometry::transform::Transform;

/// Calls `$then!` with the module, the type and the view of each kind. This is the one list of them. An island's
/// file names a kind as its module is named.
macro_rules! with_things {
    ($then:ident) => {
        $then! {
            bell: Bell, BellView;
            braziers: Braziers, BraziersView;
            chimes: Chimes, ChimesView;
            grotto: Grotto, GrottoView;
        }
    };
}
pub(crate) use with_things;

macro_rules! declare_things {
    ($($module:ident: $name:ident, $view:ident;)*) => {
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
