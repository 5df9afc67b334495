//! The desert's visible state.

use super::PILLARS;
use crate::game::riddles::riddle::RiddleScene;
use crate::geometry::math::{Vec3, lerp};
use crate::geometry::transform::Transform;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Light {
    Dark,
    Flashing,
    Touched,
    Right,
    Wrong,
}

/// How strongly a pillar shows each kind of light, from 0 to 1, as they fade in and out.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Glow {
    pub flashing: f32,
    pub touched: f32,
    pub right: f32,
    pub wrong: f32,
}

impl Glow {
    pub(super) fn of(light: Light) -> Self {
        let is = |other: Light| f32::from(light == other);
        let (flashing, touched) = (is(Light::Flashing), is(Light::Touched));
        Self { flashing, touched, right: is(Light::Right), wrong: is(Light::Wrong) }
    }

    pub fn blend(&self, to: &Self, t: f32) -> Self {
        Self {
            flashing: lerp(self.flashing, to.flashing, t),
            touched: lerp(self.touched, to.touched, t),
            right: lerp(self.right, to.right, t),
            wrong: lerp(self.wrong, to.wrong, t),
        }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct DesertScene {
    pub pillars: [Transform; PILLARS],
    pub glows: [Glow; PILLARS],
    /// The trail of the second step, and whether it has just been crossed.
    pub trail: Vec<Vec3>,
    pub is_spoilt: bool,
    /// The distance within which a pillar counts as touched, while the pillars wait for an answer.
    pub reach: Option<f32>,
}

impl RiddleScene for DesertScene {}
