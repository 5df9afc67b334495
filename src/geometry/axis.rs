//! The six directions along the axes.

use serde::{Deserialize, Serialize};

use super::math::Vec3;

/// A direction along an axis. Files store it, so its serialised names must not change.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Axis {
    #[serde(rename = "+x")]
    PlusX,
    #[serde(rename = "-x")]
    MinusX,
    #[serde(rename = "+y")]
    PlusY,
    #[serde(rename = "-y")]
    MinusY,
    #[serde(rename = "+z")]
    PlusZ,
    #[serde(rename = "-z")]
    MinusZ,
}

impl Axis {
    pub const ALL: [Self; 6] =
        [Self::PlusX, Self::MinusX, Self::PlusY, Self::MinusY, Self::PlusZ, Self::MinusZ];

    pub fn name(self) -> &'static str {
        ["+x", "−x", "+y", "−y", "+z", "−z"][self as usize]
    }

    /// Returns 0 for x, 1 for y and 2 for z.
    pub fn index(self) -> usize {
        self as usize / 2
    }

    pub fn sign(self) -> f32 {
        [1.0, -1.0][self as usize % 2]
    }

    pub fn vector(self) -> Vec3 {
        Vec3::ith(self.index(), self.sign())
    }

    /// Returns the positive axis perpendicular to both. The two must be perpendicular to each other.
    pub fn third(self, other: Self) -> Self {
        Self::ALL[(3 - self.index() - other.index()) * 2]
    }

    pub fn is_across(self, other: Self) -> bool {
        self.index() != other.index()
    }
}
