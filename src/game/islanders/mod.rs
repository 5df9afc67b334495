//! The islanders: who asks for what, how they rock, and what is saved of them. A voyage's `company` plays them.

mod errand;
mod rocker;
mod society;

pub(crate) use self::errand::Errand;
pub(crate) use self::rocker::{Rocker, SIZE};
pub(crate) use self::society::Society;
pub(crate) use crate::assets::islanders::Islander;
use crate::language::text;

impl Islander {
    pub fn title(self) -> String {
        text!(format!("islander-{}", self.name()))
    }

    /// Returns the key of one of the things that the islander says.
    pub fn line(self, part: &str) -> String {
        format!("islander-{}.{part}", self.name())
    }

    /// Says whether the islander lets the pilot carry them.
    pub fn will_travel(self) -> bool {
        !matches!(self, Self::Frank | Self::Soot)
    }

    pub fn errands(self) -> impl Iterator<Item = Errand> {
        Errand::ALL.into_iter().filter(move |errand| errand.asker() == self)
    }
}
