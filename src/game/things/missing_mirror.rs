//! One mirror short. The idea: the aeroplane is a mirror. The temple's fireballs fly out to sea, over a column whose
//! mirror has fallen. An aeroplane that crosses there turns them, as a mirror that ran along its own line would.

use std::f32::consts::{FRAC_PI_2, FRAC_PI_4};

use anyhow::{Result, ensure};
use serde::{Deserialize, Serialize};

use super::fireball::{along, reflected};
use super::{Player, Site, Step, Thing, Tick};
use crate::assets::riddle_kit::BIG_MIRROR_HEIGHT;
use crate::assets::structures::Structure;
use crate::game::common::event::{EffectKind, EventQueue};
use crate::game::common::guidance::Tip;
use crate::game::common::time::TICK_SECONDS;
use crate::geometry::math::{UP, Vec2, Vec3, lift, yaw_and_pitch};
use crate::geometry::transform::Transform;

/// The aeroplane turns the fireballs while it is within this many metres of where the mirror stood.
const REACH: f32 = 13.0;
/// A fireball that leaves within this many radians of the next mirror finds it.
const WIDEST_MISS: f32 = 1.1;
/// The speed of the fireballs, in m/s.
pub(crate) const SPEED: f32 = 34.0;
/// A fireball that meets nothing burns out after this many metres.
pub(crate) const RANGE: f32 = 130.0;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct MissingMirrorKeys {
    /// The height at which the fireballs fly.
    height: f32,
    /// The places of the temple's shrine, of the fallen mirror, of the standing one, and of the bowl that they should reach.
    line: [Vec2; 4],
    toy: Vec2,
}

#[derive(Clone, Debug)]
pub(crate) struct MissingMirror {
    pub line: [Vec3; 4],
    /// The foot of the way that the riddle opens.
    site: Vec3,
    /// The place of a toy, which shows what an aeroplane does to a fireball.
    pub toy: Vec3,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct MissingMirrorState {
    pub is_solved: bool,
    /// The direction in which the aeroplane has last sent a fireball, and the metres that this has flown since.
    turned: Option<(Vec2, f32)>,
    /// The direction of the last fireball that has missed. Its line stays in the air.
    pub missed: Option<Vec2>,
}

impl MissingMirror {
    /// Returns the direction of the line's leg `index`.
    fn leg(&self, index: usize) -> Vec2 {
        (self.line[index + 1] - self.line[index]).xz().normalize()
    }

    /// Returns the pose of a mirror that makes the turn at the line's corner `index`. It runs along x.
    pub fn mirror_at(&self, index: usize) -> Transform {
        let slant = lift(self.leg(index - 1) + self.leg(index), 0.0);
        Transform::at(self.line[index]).turned(yaw_and_pitch(slant).0 + FRAC_PI_2, 0.0, 0.0)
    }

    /// Returns the line that the temple's fireballs fly when nothing turns them.
    pub fn line_to_sea(&self) -> [Vec3; 2] {
        [self.line[0], self.line[1] + lift(self.leg(0) * RANGE, 0.0)]
    }

    /// Returns the fireball that the aeroplane has turned, while it flies.
    pub fn turned_fireball(&self, state: &MissingMirrorState) -> Option<Vec3> {
        let (direction, flown) = state.turned?;
        match state.is_solved {
            true => along(&self.line[1..], flown),
            false => (flown < RANGE).then(|| self.line[1] + lift(direction * flown, 0.0)),
        }
    }

    /// Returns a run through the place of the fallen mirror, `turn` radians off the right slant.
    fn run(&self, turn: f32) -> Step {
        let slant = self
            .mirror_at(1)
            .carry(&Transform::default().turned(turn, 0.0, 0.0))
            .direction(Vec3::x());
        // The run comes in from the sea.
        let inward = -slant * slant.xz().dot(&self.leg(0)).signum();
        Step::FlyAlong([self.line[1] - inward * 220.0, self.line[1] + inward * 10.0])
    }
}

impl Thing for MissingMirror {
    type Keys = MissingMirrorKeys;
    type State = MissingMirrorState;

    const IS_RIDDLE: bool = true;

    fn new(keys: &MissingMirrorKeys, site: &Site) -> Result<Self> {
        ensure!(
            keys.line.windows(2).all(|leg| (leg[1] - leg[0]).norm() > REACH),
            "the places of its line are too close"
        );
        Ok(Self {
            line: keys.line.map(|at| site.point(at, Some(keys.height))),
            site: site.pose.position,
            toy: site.point(keys.toy, None),
        })
    }

    fn fixtures(&self) -> Vec<(Structure, Transform)> {
        let tumbler = Transform::at(self.line[2] - UP * 2.0 * BIG_MIRROR_HEIGHT);
        vec![
            (Structure::MirrorColumn, Transform::at(self.toy + UP * 1.1).scaled(0.1)),
            (Structure::MirrorColumn, Transform::at(self.line[1] - UP * 2.0 * BIG_MIRROR_HEIGHT)),
            (Structure::MirrorColumn, tumbler),
            (Structure::BigTumbler, tumbler.scaled(2.0)),
            (Structure::BigMirror, self.mirror_at(2).scaled(2.0)),
            (Structure::MirrorColumn, Transform::at(self.line[3] - UP * 2.0 * BIG_MIRROR_HEIGHT)),
            (Structure::FireBowl, Transform::at(self.line[3]).scaled(2.0)),
        ]
    }

    fn tick(&self, state: &mut MissingMirrorState, tick: &mut Tick, queue: &mut EventQueue) {
        state.turned.iter_mut().for_each(|(_, flown)| *flown += SPEED * TICK_SECONDS);
        match self.turned_fireball(state) {
            Some(ball) if queue.every(2) => queue.push_effect(EffectKind::Flames, ball, UP * 3.0),
            Some(_) => {}
            None => state.turned = None,
        }
        let is_ready = !state.is_solved && state.turned.is_none();
        let Some(position) = tick.aeroplane().filter(|_| is_ready) else { return };
        if (position - self.line[1]).norm() < REACH {
            let slant = tick.velocity.xz().try_normalize(1e-3).unwrap_or(self.leg(0));
            let direction = reflected(self.leg(0), slant);
            (state.turned, state.is_solved) =
                (Some((direction, 0.0)), direction.angle(&self.leg(1)) < WIDEST_MISS);

            state.missed = Some(direction).filter(|_| !state.is_solved);
            queue.push_effect(EffectKind::Kindle, position, Vec3::zeros());
        }
    }

    fn is_done(&self, state: &MissingMirrorState) -> bool {
        state.is_solved
    }

    fn lasting(state: &MissingMirrorState) -> MissingMirrorState {
        MissingMirrorState { is_solved: state.is_solved, ..Default::default() }
    }

    fn tip(&self, state: &MissingMirrorState, player: Player) -> Option<Tip> {
        let is_at_column = self.line[1..3].iter().any(|top| player.walks_near(*top, 3.0 * REACH));
        (!state.is_solved && (is_at_column || player.faces_flown_riddle(self.site))).then(|| Tip {
            goal: Some(self.line[1]),
            ..Tip::of_land_riddle("riddle-one-mirror-short")
        })
    }

    fn next_step(&self, state: &MissingMirrorState, _: &Tick) -> Option<Step> {
        (!state.is_solved).then(|| self.run(0.0))
    }

    fn flights(&self) -> Vec<Step> {
        [FRAC_PI_2, FRAC_PI_4, 0.0].map(|turn| self.run(turn)).into()
    }
}
