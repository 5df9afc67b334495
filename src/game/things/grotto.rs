//! A grotto whose mouth is choked with thorns. The lantern burns them away.

use anyhow::Result;
use serde::{Deserialize, Serialize};

use super::{Site, Step, Thing, Tick};
use crate::assets::structures::Structure;
use crate::game::common::event::{EffectKind, EventQueue};
use crate::game::common::gift::Gift;
use crate::game::common::prompt::Keys;
use crate::game::common::time::TICK_SECONDS;
use crate::geometry::math::{UP, Vec3, move_toward, smoothstep, vec3};
use crate::geometry::noise::hash;
use crate::geometry::transform::Transform;

/// The foot of the thicket, in the grotto's space.
const MOUTH: Vec3 = Vec3::new(0.0, 0.0, -6.0);
const BURNING_SECONDS: f32 = 3.5;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct GrottoKeys {}

#[derive(Clone, Debug)]
pub(crate) struct Grotto {
    pose: Transform,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct GrottoState {
    is_lit: bool,
    /// How much of the fire is still to come, from 1 to 0.
    pub fire: f32,
}

impl Grotto {
    pub fn mouth(&self) -> Vec3 {
        self.pose.point(MOUTH) + UP * 1.2
    }

    /// Returns the pose of the thicket, which sinks into its ashes as it burns.
    pub fn thicket(&self, state: &GrottoState) -> Option<Transform> {
        let left = if state.is_lit { smoothstep(0.0, 0.8, state.fire) } else { 1.0 };
        (left > 0.02)
            .then(|| self.pose.carry(&Transform::at(MOUTH).stretched(vec3(1.0, left, 1.0))))
    }
}

impl Thing for Grotto {
    type Keys = GrottoKeys;
    type State = GrottoState;

    const USE_KEYS: Keys = &[("R", "key-burn")];
    const IS_RIDDLE: bool = false;
    const NEEDS: Option<(Gift, &'static str)> = Some((Gift::Lantern, "thicket-unlit"));

    fn new(_: &GrottoKeys, site: &Site) -> Result<Self> {
        Ok(Self { pose: site.pose })
    }

    fn fixtures(&self) -> Vec<(Structure, Transform)> {
        vec![(Structure::Grotto, self.pose)]
    }

    fn obstacles(&self, state: &GrottoState) -> Vec<(Structure, Transform)> {
        self.thicket(state).map(|pose| (Structure::Thicket, pose)).into_iter().collect()
    }

    fn handles(&self, state: &GrottoState) -> Vec<Vec3> {
        let across = [-1.3, 1.3, 0.0].into_iter().filter(|_| !state.is_lit);
        across.map(|x: f32| self.mouth() + self.pose.direction(Vec3::x() * x)).collect()
    }

    fn tick(&self, state: &mut GrottoState, tick: &mut Tick, queue: &mut EventQueue) {
        state.fire = move_toward(state.fire, 0.0, TICK_SECONDS / BURNING_SECONDS);
        if tick.used.is_some() {
            *state = GrottoState { is_lit: true, fire: 1.0 };
            queue.push_effect(EffectKind::Kindle, self.mouth(), Vec3::zeros());
        }
        if let Some(thicket) = self.thicket(state).filter(|_| state.is_lit && queue.every(5)) {
            let chance = |salt: i32| hash(queue.tick as i32, salt);
            let point = thicket.point(vec3(3.6 * (chance(0) - 0.5), 2.6 * chance(1), -0.5));
            queue.push_effect(EffectKind::Blaze, point, UP);
        }
    }

    fn is_done(&self, state: &GrottoState) -> bool {
        state.is_lit
    }

    fn lasting(state: &GrottoState) -> GrottoState {
        GrottoState { fire: 0.0, ..*state }
    }

    fn next_step(&self, state: &GrottoState, _: &Tick) -> Option<Step> {
        self.handles(state).pop().map(Step::Use)
    }
}
