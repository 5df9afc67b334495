//! The revision of the rules. A replay that holds input is played under the revision that recorded
//! it. To mend a rule, raise [`Rules::LATEST`] and add one switch here.

use serde::{Deserialize, Serialize};

use super::mode::Mode;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub(crate) struct Rules(pub u32);

impl Rules {
    pub const LATEST: Self = Self(4);

    /// Returns revision 1, which is assumed for a replay that names none.
    pub fn first() -> Self {
        Self(1)
    }

    /// Whether a pillar counts only as the player comes up to it. In revision 1, starting again beside a
    /// pillar made it the first touch at once.
    pub fn pillars_count_on_arrival(self) -> bool {
        self.0 >= 2
    }

    /// Whether starting again beside a pillar leads back to the viewpoint, so that any pillar can be the first.
    pub fn retries_from_viewpoint(self) -> bool {
        self.0 >= 3
    }

    /// Whether winning the hall puts its cursor away. In earlier revisions the view stays locked.
    pub fn win_frees_view(self) -> bool {
        self.0 >= 3
    }

    /// Whether Shift makes the player run. Inside the hall it freezes the room instead.
    pub fn allows_running(self) -> bool {
        self.0 >= 3
    }

    /// Whether, in a story, H adds to the hint and leaves a riddle in play. In earlier revisions it seals the riddle.
    pub fn hints_come_in_steps(self) -> bool {
        self.0 >= 3
    }

    /// Whether the opening, each delivery and the ending are staged. A staged delivery holds the player still.
    pub fn has_cinematics(self) -> bool {
        self.0 >= 3
    }

    /// Whether each riddle has a second step, the player goes home with each part, and a dive ends in a splash.
    pub fn has_second_steps(self, mode: Mode) -> bool {
        self.0 >= 4 && mode == Mode::Story
    }
}
