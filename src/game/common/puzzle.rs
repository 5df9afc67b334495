//! The one list of riddles.

use serde::{Deserialize, Serialize};

/// Calls `$then!` with each riddle's type and module. The module's name is also the riddle's name
/// in events, saves and world files. It is found in `game::riddles`.
macro_rules! with_riddles {
    ($then:ident) => {
        $then! {
            Desert: desert,
            Grove: grove,
            Hall: hall,
        }
    };
}
pub(crate) use with_riddles;

macro_rules! declare_puzzle {
    ($($name:ident: $module:ident,)*) => {
        /// Identifies one of the riddles.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
        #[serde(rename_all = "snake_case")]
        pub(crate) enum Puzzle { $($name,)* }

        impl Puzzle {
            pub fn name(self) -> &'static str {
                match self { $(Self::$name => stringify!($module),)* }
            }
        }
    };
}
with_riddles!(declare_puzzle);

/// The part of the aeroplane that is won by solving a riddle.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Prize {
    Propeller,
    Wing,
    Engine,
}

impl Prize {
    pub const ALL: [Self; 3] = [Self::Propeller, Self::Wing, Self::Engine];

    pub fn name(self) -> &'static str {
        ["propeller", "wing", "engine"][self as usize]
    }
}
