//! Under the mountain. The idea: scrap has a shape, from one place. The fireball is the cave's only light. From each
//! bowl it throws the shadow of a heap of hanging iron on the wall, as a sign, over a dial that must show that sign.

use std::f32::consts::{FRAC_PI_2, PI};

use anyhow::Result;
use serde::{Deserialize, Serialize};

use super::fireball::{Mirror, Slants, along, trace};
use super::{Player, Site, Step, Thing, Tick};
use crate::assets::riddle_kit::{BIG_MIRROR_HEIGHT, CAVE_HALF_SIZE, CAVE_SIGNS, CAVE_THROW, SIGNS};
use crate::assets::structures::Structure;
use crate::game::common::event::{BoardEffect, EffectKind, EventQueue};
use crate::game::common::guidance::Tip;
use crate::game::common::prompt::Keys;
use crate::game::common::time::TICK_SECONDS;
use crate::geometry::math::{UP, Vec3, move_toward, vec3};
use crate::geometry::transform::Transform;

/// The speed of the fireball, in m/s.
const SPEED: f32 = 5.0;
/// The size of the cave's tumblers, as a share of those out of doors.
const SCALE: f32 = 0.45;
/// The places of the launcher and of the mirrors, in the cave's space.
const LAUNCHER: Vec3 = Vec3::new(0.0, 0.0, -9.6);
const MIRRORS: [Vec3; 2] = [Vec3::new(0.0, 0.0, -4.0), Vec3::new(4.5, 0.0, -4.0)];
/// The place of each bowl in the cave's space. Each throws its sign on the nearer of the walls across x.
const BOWLS: [Vec3; 3] =
    [Vec3::new(-4.5, 0.0, -4.0), Vec3::new(4.5, 0.0, -7.5), Vec3::new(4.5, 0.0, 4.0)];

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct CaveKeys {}

#[derive(Clone, Debug)]
pub(crate) struct Cave {
    pub pose: Transform,
    pub mirrors: [Mirror; 2],
    /// The pose of the fireball at rest in each bowl. It faces the wall that its sign falls on.
    pub bowls: [Transform; 3],
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct CaveState {
    pub is_solved: bool,
    pub slants: Slants,
    /// The index of the sign that each dial shows.
    pub dials: [usize; 3],
    /// The metres that the fireball has still to fly.
    to_fly: f32,
}

impl Cave {
    fn line(&self, slants: Slants) -> Vec<Vec3> {
        let muzzle = self.pose.point(LAUNCHER + UP * SCALE * BIG_MIRROR_HEIGHT);
        let bowls = self.bowls.map(|bowl| bowl.position);
        trace(muzzle, self.pose.direction(Vec3::z()).xz(), &self.mirrors, slants, &bowls, 1.0)
    }

    pub fn fireball(&self, state: &CaveState) -> Vec3 {
        let back: Vec<Vec3> = self.line(state.slants).into_iter().rev().collect();
        along(&back, state.to_fly).unwrap_or(back[back.len() - 1])
    }

    /// Returns the pose of the dial under the sign that the bowl `index` throws.
    pub fn dial(&self, index: usize) -> Transform {
        self.bowls[index]
            .carry(&Transform::at(vec3(0.0, -1.0, 0.7 - CAVE_THROW.x)).turned(PI, 0.0, 0.0))
    }
}

impl Thing for Cave {
    type Keys = CaveKeys;
    type State = CaveState;

    const IS_RIDDLE: bool = true;

    fn new(_: &CaveKeys, site: &Site) -> Result<Self> {
        let bowl = |at: Vec3| {
            Transform::at(at + UP * SCALE * BIG_MIRROR_HEIGHT).turned(
                -FRAC_PI_2 * at.x.signum(),
                0.0,
                0.0,
            )
        };
        Ok(Self {
            pose: site.pose,
            mirrors: MIRRORS
                .map(|at| Mirror { tumbler: site.pose.carry(&Transform::at(at).scaled(SCALE)) }),
            bowls: BOWLS.map(|at| site.pose.carry(&bowl(at))),
        })
    }

    fn fixtures(&self) -> Vec<(Structure, Transform)> {
        let launcher = self.pose.carry(&Transform::at(LAUNCHER).turned(PI, 0.0, 0.0).scaled(SCALE));
        let dials = (0..BOWLS.len()).map(|index| (Structure::SignDial, self.dial(index)));
        [(Structure::Cave, self.pose), (Structure::Launcher, launcher)]
            .into_iter()
            .chain(dials)
            .collect()
    }

    /// These never move. They are no fixtures, since the view must have the fireball cast their shadows.
    fn obstacles(&self, _: &CaveState) -> Vec<(Structure, Transform)> {
        let tumblers = self.mirrors.iter().map(|mirror| (Structure::BigTumbler, mirror.tumbler));
        tumblers
            .chain(self.bowls.iter().map(|bowl| (Structure::FireBowl, bowl.scaled(SCALE))))
            .collect()
    }

    fn handles(&self, state: &CaveState) -> Vec<Vec3> {
        let dials =
            (0..BOWLS.len()).filter(|_| !state.is_solved).map(|index| self.dial(index).position);
        self.mirrors.iter().map(Mirror::handle).chain(dials).collect()
    }

    fn use_keys(&self, handle: usize) -> Keys {
        if handle < MIRRORS.len() { &[("R", "key-turn-mirror")] } else { &[("R", "key-turn-dial")] }
    }

    fn tick(&self, state: &mut CaveState, tick: &mut Tick, queue: &mut EventQueue) {
        state.slants.tick();
        state.to_fly = move_toward(state.to_fly, 0.0, SPEED * TICK_SECONDS);
        match tick.used {
            Some(mirror) if mirror < MIRRORS.len() => {
                state.slants.turn(mirror, self.mirrors[mirror].handle(), queue);
                let line = self.line(state.slants);
                state.to_fly = line.windows(2).map(|leg| (leg[1] - leg[0]).norm()).sum();
                queue.push_effect(EffectKind::Kindle, line[0], Vec3::zeros());
            }
            Some(handle) => {
                let index = handle - MIRRORS.len();
                state.dials[index] = (state.dials[index] % SIGNS.len() + 1) % SIGNS.len();
                state.is_solved = state.dials == CAVE_SIGNS;
                queue.push_effect(
                    EffectKind::Board(BoardEffect::Turn),
                    self.dial(index).position,
                    Vec3::zeros(),
                );
            }
            None => {}
        }
        if queue.every(8)
            && tick.player.is_some_and(|player| player.walks_near(self.pose.position, 30.0))
        {
            queue.push_effect(EffectKind::Flames, self.fireball(state), UP * 0.3);
        }
    }

    fn is_done(&self, state: &CaveState) -> bool {
        state.is_solved
    }

    fn lasting(state: &CaveState) -> CaveState {
        CaveState { slants: Slants::of(state.slants.bits), to_fly: 0.0, ..*state }
    }

    fn tip(&self, state: &CaveState, player: Player) -> Option<Tip> {
        (!state.is_solved && player.walks_near(self.pose.position, CAVE_HALF_SIZE.x + 6.0))
            .then(|| Tip::of_land_riddle("riddle-under-the-mountain"))
    }

    fn next_step(&self, state: &CaveState, _: &Tick) -> Option<Step> {
        let wrong = (0..BOWLS.len())
            .find(|index| state.dials[*index] != CAVE_SIGNS[*index] && !state.is_solved)?;
        Some(Step::Use(self.dial(wrong).position))
    }
}
