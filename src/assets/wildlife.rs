//! The parts of the animals: the groups of one model. Each looks along −z from its joint at the origin, and each wing
//! is a right wing. The white parts are tinted where they are used.

/// The name of the model's files in `resources/models`.
pub(crate) const FILE: &str = "wildlife";
/// The distance from a gull's shoulder to its wrist, where the outer wing is hinged, in metres.
pub(crate) const GULL_ARM: f32 = 0.38;
/// The distance from a fish's middle back to its tail, in metres.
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
    Crab,
}

impl AnimalPart {
    pub const ALL: [Self; 8] = [
        Self::Gull,
        Self::InnerWing,
        Self::OuterWing,
        Self::Fish,
        Self::Tail,
        Self::ButterflyWing,
        Self::Firefly,
        Self::Crab,
    ];

    pub fn group(self) -> String {
        format!("{self:?}").to_lowercase()
    }
}
