//! The thorn gate. The idea: a mirror has two faces. A fireball grows at each brazier, and only a full-grown one burns the
//! thorns. The mirror before the gate must be turned away from it, so that the fireball comes back to its other face.

use anyhow::{Result, ensure};
use serde::{Deserialize, Serialize};

use super::fireball::{Mirror, Slants, along, trace};
use super::{Player, Site, Step, Thing, Tick};
use crate::assets::riddle_kit::BIG_MIRROR_HEIGHT;
use crate::assets::structures::Structure;
use crate::game::common::event::{EffectKind, EventQueue};
use crate::game::common::guidance::Tip;
use crate::game::common::prompt::Keys;
use crate::game::common::time::TICK_SECONDS;
use crate::geometry::math::{UP, Vec2, Vec3, lift, move_toward, nearest_on_segment, yaw_and_pitch};
use crate::geometry::transform::Transform;

/// The speed of the fireball, in m/s.
const SPEED: f32 = 15.0;
/// A fireball that meets nothing burns out after this many metres.
const RANGE: f32 = 14.0;
/// The thorns smoulder for this long after a fireball that is too small.
const SCORCH_SECONDS: f32 = 0.9;
/// The launcher fires only while the player is within this many metres.
const WAKING_REACH: f32 = 70.0;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct ThornGateKeys {
    /// The launcher fires toward the riddle's own place.
    launcher: Vec2,
    mirrors: Vec<Vec2>,
    braziers: Vec<Vec2>,
    thorns: Vec2,
}

#[derive(Clone, Debug)]
pub(crate) struct ThornGate {
    /// The pose of the launcher's foot.
    launcher: Transform,
    pub mirrors: Vec<Mirror>,
    /// The point over each brazier that the fireball passes through.
    pub braziers: Vec<Vec3>,
    pub thorns: Vec3,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct ThornGateState {
    pub is_solved: bool,
    pub slants: Slants,
    /// The metres that the fireball has flown.
    flown: f32,
    /// A bit for each brazier that the fireball has passed.
    pub fed: u8,
    /// How much is left of the fire that the last fireball has started in the thorns, from 1 to 0.
    pub scorch: f32,
}

impl ThornGate {
    pub fn line(&self, slants: Slants) -> Vec<Vec3> {
        let muzzle = self.launcher.point(UP * BIG_MIRROR_HEIGHT);
        let direction = self.launcher.direction(-Vec3::z()).xz();
        trace(muzzle, direction, &self.mirrors, slants, &[self.thorns, muzzle], RANGE)
    }

    pub fn fireball(&self, state: &ThornGateState) -> Option<Vec3> {
        along(&self.line(state.slants), state.flown).filter(|_| state.flown > 0.0)
    }

    /// Returns the fireball's radius in metres, which grows with each brazier.
    pub fn radius(&self, state: &ThornGateState) -> f32 {
        0.5 + state.fed.count_ones() as f32 / self.braziers.len().max(1) as f32
    }

    fn ends_in_thorns(&self, line: &[Vec3]) -> bool {
        line.last().is_some_and(|end| (end - self.thorns).xz().norm() < 1.0)
    }

    /// Yields the bits of each set of slants that solves the riddle.
    pub(super) fn solutions(&self) -> impl Iterator<Item = u8> {
        (0..=u8::MAX >> (8 - self.mirrors.len())).filter(|bits| {
            let line = self.line(Slants::of(*bits));
            let is_passed = |bowl: &Vec3| {
                line.windows(2).any(|leg| {
                    (nearest_on_segment(leg[0].xz(), leg[1].xz(), bowl.xz()) - bowl.xz()).norm()
                        < 1.0
                })
            };
            self.ends_in_thorns(&line) && self.braziers.iter().all(is_passed)
        })
    }
}

impl Thing for ThornGate {
    type Keys = ThornGateKeys;
    type State = ThornGateState;

    const USE_KEYS: Keys = &[("R", "key-turn-mirror")];
    const IS_RIDDLE: bool = true;

    fn new(keys: &ThornGateKeys, site: &Site) -> Result<Self> {
        ensure!(
            (1..=8).contains(&keys.mirrors.len()) && keys.braziers.len() <= 8,
            "it needs from 1 to 8 mirrors, and 8 braziers at most"
        );
        let at = |offset: &Vec2| site.point(*offset, Some(site.pose.position.y));
        let yaw = yaw_and_pitch(lift(-keys.launcher, 0.0)).0;
        Ok(Self {
            launcher: Transform::at(at(&keys.launcher)).turned(yaw, 0.0, 0.0),
            mirrors: keys
                .mirrors
                .iter()
                .map(|offset| Mirror { tumbler: Transform::at(at(offset)) })
                .collect(),
            braziers: keys
                .braziers
                .iter()
                .map(|offset| at(offset) + UP * BIG_MIRROR_HEIGHT)
                .collect(),
            thorns: at(&keys.thorns) + UP * BIG_MIRROR_HEIGHT,
        })
    }

    fn fixtures(&self) -> Vec<(Structure, Transform)> {
        let tumblers = self.mirrors.iter().map(|mirror| (Structure::BigTumbler, mirror.tumbler));
        let braziers = self.braziers.iter().map(|bowl| (Structure::FireBowl, Transform::at(*bowl)));
        tumblers.chain(braziers).chain([(Structure::Launcher, self.launcher)]).collect()
    }

    fn handles(&self, _: &ThornGateState) -> Vec<Vec3> {
        self.mirrors.iter().map(Mirror::handle).collect()
    }

    fn tick(&self, state: &mut ThornGateState, tick: &mut Tick, queue: &mut EventQueue) {
        state.slants.tick();
        state.scorch = move_toward(state.scorch, 0.0, TICK_SECONDS / SCORCH_SECONDS);
        if let Some(mirror) = tick.used {
            state.slants.turn(mirror, self.mirrors[mirror].handle(), queue);
        }
        // A turn puts the fireball out, so that each flight shows one placing of the mirrors.
        if tick.used.is_some()
            || tick.player.is_none_or(|player| !player.walks_near(self.thorns, WAKING_REACH))
        {
            (state.flown, state.fed) = (0.0, 0);
            return;
        }
        let line = self.line(state.slants);
        if state.flown == 0.0 {
            queue.push_effect(EffectKind::Kindle, line[0], Vec3::zeros());
        }
        state.flown += SPEED * TICK_SECONDS;
        let Some(ball) = along(&line, state.flown) else {
            let is_grown = state.fed.count_ones() as usize == self.braziers.len();
            state.is_solved |= is_grown && self.ends_in_thorns(&line);
            queue.push_effect(EffectKind::Cough, line[line.len() - 1], Vec3::zeros());
            if self.ends_in_thorns(&line) {
                state.scorch = 1.0;
                queue.push_effect(EffectKind::Flames, self.thorns, UP * 2.0 * self.radius(state));
            }
            (state.flown, state.fed) = (0.0, 0);
            return;
        };
        for (index, bowl) in self.braziers.iter().enumerate() {
            if (bowl - ball).norm() < 1.0 && state.fed & 1 << index == 0 {
                state.fed |= 1 << index;
                queue.push_effect(EffectKind::Kindle, *bowl, Vec3::zeros());
                queue.push_effect(
                    EffectKind::Toll(4 + state.fed.count_ones() as u8),
                    *bowl,
                    Vec3::zeros(),
                );
            }
        }
        if queue.every(3) {
            queue.push_effect(EffectKind::Flames, ball, UP * self.radius(state));
        }
    }

    fn is_done(&self, state: &ThornGateState) -> bool {
        state.is_solved
    }

    fn lasting(state: &ThornGateState) -> ThornGateState {
        let slants = Slants::of(state.slants.bits);
        ThornGateState { is_solved: state.is_solved, slants, ..Default::default() }
    }

    fn tip(&self, state: &ThornGateState, player: Player) -> Option<Tip> {
        let is_near = self.mirrors.iter().any(|mirror| player.walks_near(mirror.handle(), 19.0));
        (!state.is_solved && is_near).then(|| Tip::of_land_riddle("riddle-thorn-gate"))
    }

    fn next_step(&self, state: &ThornGateState, tick: &Tick) -> Option<Step> {
        let wrong = self.solutions().next().filter(|_| !state.is_solved)? ^ state.slants.bits;
        let mirror = self.mirrors.get(wrong.trailing_zeros() as usize);
        Some(mirror.map_or(Step::GoTo(tick.feet()?), |mirror| Step::Use(mirror.handle())))
    }
}
