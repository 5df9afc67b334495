//! The frozen fall. The idea: one season places what another uses. Winter makes the fall a stair to a log, which slides
//! on the ice. The sluice is frozen fast then, and at the thaw it is too high for a swimmer, but the log is a raft.

use std::f32::consts::PI;

use anyhow::{Result, ensure};
use serde::{Deserialize, Serialize};

use super::ford::{pad, row_of_pads, turn_season};
use super::{Player, Site, Step, Thing, Tick};
use crate::assets::riddle_kit::{SLUICE_SIZE, STACK_RADIUS};
use crate::assets::structures::Structure;
use crate::game::common::event::{BoardEffect, EffectKind, EventQueue, Season};
use crate::game::common::guidance::Tip;
use crate::game::common::prompt::Keys;
use crate::game::common::time::TICK_SECONDS;
use crate::geometry::math::{
    UP, Vec2, Vec3, lerp, lift, move_toward, nearest_on_segment, unit_or, yaw_and_pitch,
};
use crate::geometry::transform::Transform;

/// How far a kick sends the log, in metres, and its speed at first, in m/s.
const KICK: (f32, f32) = (6.5, 8.0);
/// How long the log takes to tumble down the fall.
const TUMBLING_SECONDS: f32 = 1.6;
/// The log stops this many metres from the middle of the sluice. As a raft it then just touches that.
pub(super) const MOORING: f32 = SLUICE_SIZE.0 + 1.7;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct FrozenFallKeys {
    /// The level of the lake.
    water: f32,
    /// The radius round the riddle's own place within which the log slides.
    rink: f32,
    /// The top of the crag, as `[x, height, z]`.
    crag: Vec3,
    /// The foot of the fall, and of its stair.
    foot: Vec2,
    sluice: Vec2,
    /// The places of the stone that brings winter, and of the one that brings spring.
    stones: [Vec2; 2],
}

#[derive(Clone, Debug)]
pub(crate) struct FrozenFall {
    /// The middle of the rink, at the level of the water.
    pub(super) middle: Vec3,
    pub(super) rink: f32,
    crag: Vec3,
    foot: Vec3,
    /// The middle of the sluice's deck.
    pub sluice: Vec3,
    pub stones: [(Vec3, Season); 2],
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct FrozenFallState {
    pub is_solved: bool,
    /// The log's offset from the middle of the rink, once it is off the crag, and the offset at which it will stop.
    pub(super) log: Option<[Vec2; 2]>,
    /// How much of the log's tumble is still to come, from 1 to 0.
    tumble: f32,
    /// How far the lake is frozen, from 0 to 1.
    pub ice: f32,
    /// The log, and where a kick would stop it, while the player stands at it on the ice.
    pub aim: Option<[Vec3; 2]>,
}

/// Returns the direction in which someone at `feet` kicks the log.
fn away(feet: Vec3, log: Vec3) -> Vec2 {
    unit_or(lift((log - feet).xz(), 0.0), Vec3::x()).xz()
}

impl FrozenFall {
    pub fn wheel(&self) -> Vec3 {
        self.sluice + UP * 1.2
    }

    fn log(&self, state: &FrozenFallState) -> Vec3 {
        let Some([offset, _]) = state.log else { return self.crag };
        let bounce = (state.tumble * 3.0 * PI).sin().abs() * state.tumble;
        lerp(self.middle + lift(offset, 0.0), self.crag, state.tumble) + UP * 3.0 * bounce
    }

    /// Returns the nearest offset to `offset` at which the log has room.
    pub(super) fn confined(&self, offset: Vec2) -> Vec2 {
        let (offset, sluice) = (offset.cap_magnitude(self.rink), (self.sluice - self.middle).xz());
        sluice
            + (offset - sluice).try_normalize(1e-3).unwrap_or(Vec2::x())
                * (offset - sluice).norm().max(MOORING)
    }

    /// Returns where a log at `offset` stops when it is kicked along `direction`. The sluice stops it dead.
    pub(super) fn kicked(&self, offset: Vec2, direction: Vec2) -> Vec2 {
        let sluice = (self.sluice - self.middle).xz();
        let mut way = (1..=20).map(|step| offset + direction * KICK.0 * step as f32 / 20.0);
        let struck = way.find(|at| (at - sluice).norm() < MOORING - 0.05);
        self.confined(struck.unwrap_or(offset + direction * KICK.0))
    }

    fn kick(&self, state: &mut FrozenFallState, feet: Vec3, queue: &mut EventQueue) {
        let log = self.log(state);
        queue.push_effect(EffectKind::Board(BoardEffect::Kick), log, Vec3::zeros());
        state.log = Some(match state.log {
            None => {
                state.tumble = 1.0;
                [self.confined((self.foot - self.middle).xz() * 0.6); 2]
            }
            Some([offset, _]) => [offset, self.kicked(offset, away(feet, log))],
        });
    }

    /// Returns the step that takes the player from `feet` up the stair of ice to the log.
    fn climb(&self, feet: Vec3) -> Step {
        let is_on_stair =
            (nearest_on_segment(self.foot.xz(), self.crag.xz(), feet.xz()) - feet.xz()).norm()
                < 1.5;
        let start = self.foot + lift((self.foot - self.crag).xz().cap_magnitude(3.5), 0.0);
        match is_on_stair
            || (nearest_on_segment(self.foot.xz(), start.xz(), feet.xz()) - feet.xz()).norm() < 0.8
        {
            _ if (self.crag - feet).norm() < STACK_RADIUS => Step::Use(self.crag + UP * 0.6),
            true => Step::Walk(self.crag),
            false => Step::GoTo(start),
        }
    }
}

impl Thing for FrozenFall {
    type Keys = FrozenFallKeys;
    type State = FrozenFallState;

    const IS_RIDDLE: bool = true;

    fn new(keys: &FrozenFallKeys, site: &Site) -> Result<Self> {
        ensure!(
            keys.rink > 2.0 * MOORING,
            "its rink must be more than {} m in radius",
            2.0 * MOORING
        );
        Ok(Self {
            middle: site.point(Vec2::zeros(), Some(keys.water)),
            rink: keys.rink,
            crag: site.point(keys.crag.xz(), Some(keys.crag.y)),
            foot: site.point(keys.foot, Some(keys.water + 0.35)),
            sluice: site.point(keys.sluice, Some(keys.water + SLUICE_SIZE.1)),
            stones: [(0, Season::Winter), (1, Season::Spring)]
                .map(|(at, season)| (site.point(keys.stones[at], None), season)),
        })
    }

    fn fixtures(&self) -> Vec<(Structure, Transform)> {
        let stones = self.stones.map(|(stone, _)| (Structure::SeasonStone, stone));
        let all = [(Structure::Stack, self.crag), (Structure::Sluice, self.sluice)]
            .into_iter()
            .chain(stones);
        all.map(|(model, at)| (model, Transform::at(at))).collect()
    }

    fn obstacles(&self, state: &FrozenFallState) -> Vec<(Structure, Transform)> {
        let top =
            self.crag + lift((self.foot - self.crag).xz().cap_magnitude(STACK_RADIUS + 1.0), 0.0);
        let stair = row_of_pads(self.foot, top).filter(|_| state.ice > 0.0);
        let stair = stair.map(|top| pad(Season::Winter, top, self.middle.y - 1.0, state.ice));
        let (log, rolled) =
            (self.log(state), state.log.map_or(0.0, |[offset, _]| 0.3 * offset.sum()));
        let float = match state.log.is_some() && state.ice < 0.5 {
            true => (
                Structure::Raft,
                Transform::at(log).turned(yaw_and_pitch(self.sluice - log).0, 0.0, 0.0),
            ),
            false => (Structure::Log, Transform::at(log).turned(rolled, 0.0, 0.0)),
        };
        stair.chain([float]).collect()
    }

    fn handles(&self, state: &FrozenFallState) -> Vec<Vec3> {
        let log = (state.log.is_none() || state.ice > 0.5).then(|| self.log(state) + UP * 0.6);
        let of_riddle = [self.wheel()].into_iter().chain(log).filter(|_| !state.is_solved);
        self.stones.iter().map(|(stone, _)| stone + UP * 1.2).chain(of_riddle).collect()
    }

    fn use_keys(&self, handle: usize) -> Keys {
        match handle {
            0 | 1 => &[("R", "key-touch-stone")],
            2 => &[("R", "key-turn-wheel")],
            _ => &[("R", "key-kick-log")],
        }
    }

    fn tick(&self, state: &mut FrozenFallState, tick: &mut Tick, queue: &mut EventQueue) {
        state.ice = tick.seasons.w;
        state.tumble = move_toward(state.tumble, 0.0, TICK_SECONDS / TUMBLING_SECONDS);
        if let Some([offset, stop]) = &mut state.log {
            // Under even friction, the speed goes with the root of the distance that is left.
            let speed = KICK.1 * ((*stop - *offset).norm() / KICK.0).sqrt();
            *offset += (*stop - *offset).cap_magnitude(speed * TICK_SECONDS);
        }
        let log = self.log(state);
        let feet = tick
            .feet()
            .filter(|feet| state.ice > 0.5 && !state.is_solved && (feet - log).norm() < 4.0);
        state.aim = feet.zip(state.log).map(|(feet, [offset, _])| {
            [log, self.middle + lift(self.kicked(offset, away(feet, log)), 0.0)]
        });
        match (tick.used, tick.feet()) {
            (Some(stone @ (0 | 1)), _) => {
                turn_season(self.stones[stone].1, self.stones[stone].0, tick, queue)
            }
            (Some(2), _) if state.ice > 0.5 => {
                queue.push_effect(EffectKind::Refusal, self.wheel(), Vec3::zeros())
            }
            (Some(2), _) => state.is_solved = true,
            (Some(_), Some(feet)) => self.kick(state, feet, queue),
            _ => {}
        }
    }

    fn is_done(&self, state: &FrozenFallState) -> bool {
        state.is_solved
    }

    fn lasting(state: &FrozenFallState) -> FrozenFallState {
        let log = state.log.map(|[_, stop]| [stop; 2]);
        FrozenFallState { is_solved: state.is_solved, log, ..Default::default() }
    }

    fn tip(&self, state: &FrozenFallState, player: Player) -> Option<Tip> {
        (!state.is_solved && player.walks_near(self.middle, 25.0))
            .then(|| Tip { goal: Some(self.wheel()), ..Tip::of_land_riddle("riddle-frozen-fall") })
    }

    fn next_step(&self, state: &FrozenFallState, tick: &Tick) -> Option<Step> {
        let (feet, log) = (tick.feet().filter(|_| !state.is_solved)?, self.log(state));
        let is_moored = state.log.is_some() && (log - self.sluice).xz().norm() < MOORING + 0.1;
        let is_settled = state.tumble == 0.0
            && state.log.is_none_or(|[offset, stop]| (stop - offset).norm() < 0.01);
        let from_sluice = lift((log - self.sluice).xz().normalize(), 0.0);
        let behind = log + from_sluice * 2.6;
        Some(match (is_moored, tick.season == Season::Winter) {
            _ if !is_settled || state.ice.fract() > 0.0 => Step::GoTo(feet),
            (false, false) => Step::Use(self.stones[0].0 + UP * 1.2),
            (false, true) if state.log.is_none() => self.climb(feet),
            (false, true)
                if feet.y > self.middle.y + 1.5 && (feet - self.foot).xz().norm() < 20.0 =>
            {
                Step::Walk(log)
            }
            (false, true) if (behind - feet).xz().norm() < 0.7 => Step::Use(log + UP * 0.6),
            (false, true) => Step::Walk(behind),
            (true, true) => Step::Use(self.stones[1].0 + UP * 1.2),
            (true, false) if feet.y > self.sluice.y - 0.1 => Step::Use(self.wheel()),
            (true, false) if (log - feet).xz().norm() < 2.2 && feet.y > log.y => {
                Step::Walk(self.sluice)
            }
            // A swimmer goes round the sluice.
            (true, false) if (feet - self.sluice).dot(&from_sluice) < 0.0 => {
                let side = from_sluice.cross(&UP);
                Step::Walk(log + side * 2.0 * MOORING * side.dot(&(feet - log)).signum())
            }
            (true, false) => Step::Walk(log),
        })
    }
}
