//! Under the mountain. The idea: scrap has a shape, from one place. The fireball is the cave's only light. From each
//! bowl it throws the shadow of a heap of hanging iron on the wall, as a sign, over a dial that must show that sign.
//! The last bowl has fallen, so its sign is whole only while the fireball flies past.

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
use crate::geometry::math::{UP, Vec3, lerp, smoothstep, vec3};
use crate::geometry::transform::Transform;

/// The speed of the fireball, in m/s.
const SPEED: f32 = 5.0;
/// The fireball slows to this share of its speed over the fallen bowl, from this many metres off.
const LINGERING: (f32, f32) = (0.12, 2.5);
/// The index of the bowl that has fallen, and the metres that a fireball flies past its mirror before it burns out.
const FALLEN: (usize, f32) = (2, 13.5);
/// The size of the cave's tumblers, as a share of those out of doors.
const SCALE: f32 = 0.45;
/// The places of the launcher and of the mirrors, in the cave's space. Each mirror has the yaw of its tumbler too.
const LAUNCHER: Vec3 = Vec3::new(0.0, 0.0, -9.6);
const MIRRORS: [(Vec3, f32); 2] =
    [(Vec3::new(0.0, 0.0, -4.0), FRAC_PI_2), (Vec3::new(4.5, 0.0, -4.0), FRAC_PI_2)];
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
    /// The metres that the fireball has flown.
    flown: f32,
}

impl Cave {
    fn line(&self, slants: Slants) -> Vec<Vec3> {
        let muzzle = self.pose.point(LAUNCHER + UP * SCALE * BIG_MIRROR_HEIGHT);
        let bowls = self.bowls.map(|bowl| bowl.position);
        trace(
            muzzle,
            self.pose.direction(Vec3::z()).xz(),
            &self.mirrors,
            slants,
            &bowls[..FALLEN.0],
            FALLEN.1,
        )
    }

    pub fn fireball(&self, state: &CaveState) -> Vec3 {
        let line = self.line(state.slants);
        along(&line, state.flown).unwrap_or(line[line.len() - 1])
    }

    /// Moves the fireball on. It stays in a bowl, and the launcher replaces one that burns out.
    fn fly(&self, state: &mut CaveState, queue: &mut EventQueue) {
        let (line, ball) = (self.line(state.slants), self.fireball(state));
        if state.flown == 0.0 {
            queue.push_effect(EffectKind::Kindle, ball, Vec3::zeros());
        }
        if along(&line, state.flown).is_some() {
            let nearness =
                smoothstep(LINGERING.1, 0.0, (ball - self.bowls[FALLEN.0].position).norm());
            state.flown += SPEED * lerp(1.0, LINGERING.0, nearness) * TICK_SECONDS;
        } else if self.bowls.iter().all(|bowl| (bowl.position - ball).norm() > 1.0) {
            state.flown = 0.0;
        }
        if queue.every(8) {
            queue.push_effect(EffectKind::Flames, ball, UP * 0.3);
        }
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
            mirrors: MIRRORS.map(|(at, yaw)| Mirror {
                tumbler: site.pose.carry(&Transform::at(at).turned(yaw, 0.0, 0.0).scaled(SCALE)),
            }),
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
        let fallen =
            Transform::at(vec3(0.6, 0.55 - SCALE * BIG_MIRROR_HEIGHT, 1.9)).turned(0.5, 1.45, 0.0);
        let bowls = self
            .bowls
            .iter()
            .enumerate()
            .map(|(index, bowl)| if index == FALLEN.0 { bowl.carry(&fallen) } else { *bowl });
        tumblers.chain(bowls.map(|bowl| (Structure::FireBowl, bowl.scaled(SCALE)))).collect()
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
        match tick.used {
            Some(mirror) if mirror < MIRRORS.len() => {
                state.slants.turn(mirror, self.mirrors[mirror].handle(), queue);
                state.flown = 0.0;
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
        if tick.player.is_some_and(|player| player.walks_near(self.pose.position, 30.0)) {
            self.fly(state, queue);
        }
    }

    fn is_done(&self, state: &CaveState) -> bool {
        state.is_solved
    }

    fn lasting(state: &CaveState) -> CaveState {
        CaveState { slants: Slants::of(state.slants.bits), flown: 0.0, ..*state }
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
