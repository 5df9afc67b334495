//! The parts of the animals: the groups of one model. Each looks along −z from its joint at the origin, and a
//! wing is the right one. The white ones are tinted where they are used.

/// The name of its files in `resources/models`.
pub(crate) const FILE: &str = "wildlife";
/// Metres from a gull's shoulder to its wrist, where the outer wing is hinged.
pub(crate) const GULL_ARM: f32 = 0.38;
/// Metres from a fish's middle back to its tail.
pub(crate) const FISH_TAIL: f32 = 0.16;

#[derive(Clone, Copy, Debug)]
pub(crate) enum AnimalPart {
    Gull,
    InnerWing,
    OuterWing,
    Fish,
    Tail,
    ButterflyWing,
    Firefly,
}

impl AnimalPart {
    pub const ALL: [Self; 7] = [
        Self::Gull,
        Self::InnerWing,
        Self::OuterWing,
        Self::Fish,
        Self::Tail,
        Self::ButterflyWing,
        Self::Firefly,
    ];

    pub fn group(self) -> String {
        format!("{self:?}").to_lowercase()
    }
}
