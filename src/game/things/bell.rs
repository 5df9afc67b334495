//! A bell that the player can ring. It is done once it has been rung.

use anyhow::Result;
use serde::{Deserialize, Serialize};

use super::{Site, Thing, Tick};
use crate::assets::structures::Structure;
use crate::game::common::event::{EffectKind, EventQueue};
use crate::game::common::prompt::Keys;
use crate::game::common::time::TICK_SECONDS;
use crate::geometry::math::{UP, Vec3, move_toward};
use crate::geometry::transform::Transform;

/// The height of a bell's middle in its model, in metres.
const MIDDLE_HEIGHT: f32 = 2.9;
/// The height at which its rope is pulled, in metres.
const ROPE_HEIGHT: f32 = 1.4;
/// How long a stroke takes to die away.
const RINGING_SECONDS: f32 = 2.0;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct BellKeys {
    /// The step of the chimes' scale that it sounds, from 0 for the lowest.
    pub note: u8,
}

#[derive(Clone, Debug)]
pub(crate) struct Bell {
    pub pose: Transform,
    pub note: u8,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct BellState {
    has_rung: bool,
    /// How much is left of the last stroke, from 1 to 0.
    pub ringing: f32,
}

impl Bell {
    pub fn middle(&self) -> Vec3 {
        self.pose.point(UP * MIDDLE_HEIGHT)
    }

    pub fn rope(&self) -> Vec3 {
        self.pose.position + UP * ROPE_HEIGHT
    }

    pub fn strike(&self, queue: &mut EventQueue) {
        queue.push_effect(EffectKind::Toll(self.note), self.middle(), Vec3::zeros());
        queue.push_effect(EffectKind::Sparkle, self.middle(), Vec3::zeros());
    }
}

impl Thing for Bell {
    type Keys = BellKeys;
    type State = BellState;

    const USE_KEYS: Keys = &[("R", "key-ring")];
    const IS_RIDDLE: bool = false;

    fn new(keys: &BellKeys, site: &Site) -> Result<Self> {
        Ok(Self { pose: site.pose, note: keys.note })
    }

    fn fixtures(&self) -> Vec<(Structure, Transform)> {
        vec![(Structure::Bell, self.pose)]
    }

    fn handles(&self, _: &BellState) -> Vec<Vec3> {
        vec![self.rope()]
    }

    fn tick(&self, state: &mut BellState, tick: &mut Tick, queue: &mut EventQueue) {
        state.ringing = move_toward(state.ringing, 0.0, TICK_SECONDS / RINGING_SECONDS);
        if tick.used.is_some() {
            *state = BellState { has_rung: true, ringing: 1.0 };
            self.strike(queue);
        }
    }

    fn is_done(&self, state: &BellState) -> bool {
        state.has_rung
    }

    fn lasting(state: &BellState) -> BellState {
        BellState { ringing: 0.0, ..*state }
    }
}
