//! What a photographer changes in a picture, which no rule reads and no replay keeps.

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Lens {
    /// The distance that is sharp, in metres.
    pub focus: f32,
    /// The blur of the horizon, from 0 for none to 1 for the most.
    pub blur: f32,
    pub hides_aircraft: bool,
    pub hides_rings: bool,
}
