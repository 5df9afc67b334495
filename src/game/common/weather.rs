//! The weather. It is only seen: no rule reads it.

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Weather {
    /// The wind's strength, as a multiple of the usual breeze.
    pub wind: f32,
    /// The thickness of the mist, from 0 to 1.
    pub mist: f32,
    /// The strength of the rain, from 0 to 1.
    pub rain: f32,
}

impl Weather {
    pub const FAIR: Self = Self { wind: 1.0, mist: 0.0, rain: 0.0 };
    pub const RAINY: Self = Self { wind: 1.7, mist: 0.15, rain: 1.0 };
}

impl Default for Weather {
    fn default() -> Self {
        Self::FAIR
    }
}
