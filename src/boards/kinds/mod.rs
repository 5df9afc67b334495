//! The kinds of board. Each has a file here with one [`Descriptor`], which is all that the reader, the solver,
//! the maker and the game know of it.

mod descriptor;
mod fire;
mod glass;
mod sand;
mod seasons;

pub(crate) use self::descriptor::{Descriptor, Floor, Theme};
pub(super) use self::descriptor::{MakerRules, Symbol};

/// Calls `$then!` with the type and the module of each kind. This is the one list of them: each module is found
/// both here and in `view::stage::board`. Seeds and the book's pages follow the order, so add only at the end.
macro_rules! with_board_kinds {
    ($then:ident) => {
        $then! {
            Sand: sand,
            Seasons: seasons,
            Fire: fire,
            Glass: glass,
        }
    };
}
pub(crate) use with_board_kinds;

macro_rules! declare_kinds {
    ($($name:ident: $module:ident,)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub(crate) enum Kind { $($name,)* }

        impl Kind {
            pub const ALL: [Self; [$(Self::$name,)*].len()] = [$(Self::$name,)*];

            /// Returns its name in files, events and messages.
            pub fn name(self) -> &'static str {
                match self { $(Self::$name => stringify!($module),)* }
            }

            pub fn descriptor(self) -> &'static Descriptor {
                match self { $(Self::$name => &$module::DESCRIPTOR,)* }
            }
        }
    };
}
with_board_kinds!(declare_kinds);

impl Kind {
    pub fn theme(self) -> &'static Theme {
        &self.descriptor().theme
    }
}
