//! The revision of the rules. A replay that holds input is played under the revision that recorded
//! it. To mend a rule, raise [`Rules::LATEST`] and add one switch here.

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub(crate) struct Rules(pub u32);

impl Rules {
    pub const LATEST: Self = Self(2);

    /// That of a replay which names none.
    pub fn first() -> Self {
        Self(1)
    }

    /// A pillar counts only as the player comes up to it. In revision 1, starting again beside a
    /// pillar made it the first touch at once.
    pub fn pillars_count_on_arrival(self) -> bool {
        self.0 >= 2
    }
}
