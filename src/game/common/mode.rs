//! The modes that `--mode` names.

#[derive(
    Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum, serde::Serialize, serde::Deserialize,
)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Mode {
    /// Desert, grove and hall in any order; then the flight and the ending
    Story,
    /// The desert alone repairs the aeroplane; then the flight and the ending
    Classic,
    /// The ring course, against the clock and the ghost of your best run
    TimeTrial,
    /// An endless arcade flight for points
    SkyRun,
    /// Look at, edit, export and choose an aircraft
    Hangar,
    /// The book of boards: small riddles of sand, seasons, fire and glass
    Boards,
    /// Beyond the well: fly between five islands, and light their lighthouses
    Voyage,
}

impl Mode {
    /// Returns how many of the world's riddles this mode plays, counted from the first.
    pub fn riddle_count(self) -> usize {
        match self {
            Self::Story => usize::MAX,
            Self::Classic => 1,
            _ => 0,
        }
    }

    /// Returns whether this mode's replays hold input. Never add to this list: such a mode's rules and land
    /// are fixed for good. Every other mode records what was shown.
    pub fn records_input(self) -> bool {
        matches!(self, Self::Story | Self::Classic | Self::TimeTrial | Self::SkyRun | Self::Hangar)
    }

    /// Returns whether this mode keeps records, and so allows no short cuts.
    pub fn is_contest(self) -> bool {
        matches!(self, Self::TimeTrial | Self::SkyRun)
    }
}
