//! The modes that `--mode` names.

use crate::game::world::Puzzle;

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
}

impl Mode {
    pub fn puzzles(self) -> &'static [Puzzle] {
        match self {
            Self::Story => &Puzzle::ALL,
            Self::Classic => &[Puzzle::Desert],
            Self::TimeTrial | Self::SkyRun | Self::Hangar => &[],
        }
    }

    /// One that keeps records, and so has no short cuts.
    pub fn is_contest(self) -> bool {
        matches!(self, Self::TimeTrial | Self::SkyRun)
    }
}
