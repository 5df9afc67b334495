//! Cold braziers round a cage. When the lantern has kindled them all, the cage sinks into the ground.

use anyhow::{Result, ensure};
use serde::{Deserialize, Serialize};

use super::{Site, Step, Thing, Tick};
use crate::assets::structures::{BRAZIER_BOWL, Structure};
use crate::game::common::event::{EffectKind, EventQueue};
use crate::game::common::gift::Gift;
use crate::game::common::prompt::Keys;
use crate::game::common::time::TICK_SECONDS;
use crate::geometry::math::{UP, Vec2, Vec3, move_toward, smoothstep};
use crate::geometry::transform::Transform;

const SINKING_SECONDS: f32 = 3.0;
/// The cage is out of sight once it has sunk this many metres.
const CAGE_HEIGHT: f32 = 4.5;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct BraziersKeys {
    /// The offset of each brazier from the cage.
    at: Vec<Vec2>,
}

#[derive(Clone, Debug)]
pub(crate) struct Braziers {
    cage: Transform,
    pub braziers: Vec<Transform>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct BraziersState {
    /// The indices of the braziers that burn.
    pub lit: Vec<usize>,
    /// How much of the cage's sinking is still to come, from 1 to 0.
    sinking: f32,
}

impl Braziers {
    pub fn cage(&self, state: &BraziersState) -> Option<Transform> {
        let sunk = if self.is_done(state) { smoothstep(1.0, 0.0, state.sinking) } else { 0.0 };
        (sunk < 1.0).then(|| self.cage.carry(&Transform::at(UP * -CAGE_HEIGHT * sunk)))
    }

    fn cold<'a>(&self, state: &'a BraziersState) -> impl Iterator<Item = usize> + use<'a> {
        (0..self.braziers.len()).filter(|index| !state.lit.contains(index))
    }

    fn bowl(&self, index: usize) -> Vec3 {
        self.braziers[index].point(UP * BRAZIER_BOWL)
    }
}

impl Thing for Braziers {
    type Keys = BraziersKeys;
    type State = BraziersState;

    const USE_KEYS: Keys = &[("R", "key-kindle")];
    const IS_RIDDLE: bool = false;
    const NEEDS: Option<(Gift, &'static str)> = Some((Gift::Lantern, "brazier-unlit"));

    fn new(keys: &BraziersKeys, site: &Site) -> Result<Self> {
        ensure!(!keys.at.is_empty(), "it needs a brazier or more");
        let braziers = keys.at.iter().map(|offset| Transform::at(site.point(*offset, None)));
        Ok(Self { cage: site.pose, braziers: braziers.collect() })
    }

    fn fixtures(&self) -> Vec<(Structure, Transform)> {
        Vec::new()
    }

    fn obstacles(&self, state: &BraziersState) -> Vec<(Structure, Transform)> {
        let braziers = self.braziers.iter().map(|pose| (Structure::Brazier, *pose));
        braziers.chain(self.cage(state).map(|pose| (Structure::RibbonCage, pose))).collect()
    }

    fn handles(&self, state: &BraziersState) -> Vec<Vec3> {
        self.cold(state).map(|index| self.bowl(index)).collect()
    }

    fn tick(&self, state: &mut BraziersState, tick: &mut Tick, queue: &mut EventQueue) {
        state.sinking = move_toward(state.sinking, 0.0, TICK_SECONDS / SINKING_SECONDS);
        if let Some(index) = tick.used.and_then(|handle| self.cold(state).nth(handle)) {
            state.lit.push(index);
            state.sinking = f32::from(self.is_done(state));
            queue.push_effect(EffectKind::Kindle, self.bowl(index), Vec3::zeros());
            queue.push_effect(
                EffectKind::Toll(state.lit.len() as u8 + 4),
                self.cage.position,
                Vec3::zeros(),
            );
        }
        if state.sinking > 0.0 && queue.every(12) {
            queue.push_effect(EffectKind::Dust, self.cage.position, UP);
        }
    }

    fn is_done(&self, state: &BraziersState) -> bool {
        self.cold(state).next().is_none()
    }

    fn lasting(state: &BraziersState) -> BraziersState {
        BraziersState { sinking: 0.0, ..state.clone() }
    }

    fn next_step(&self, state: &BraziersState, _: &Tick) -> Option<Step> {
        self.cold(state).next().map(|index| Step::Use(self.bowl(index)))
    }
}
