//! The great tree. The idea: the tree grows by a year, and a year can be flown. The wind of the aeroplane turns the season
//! at each of four hoops. Two of them stand in line, so that they can be passed in the right order from one side only.

use anyhow::Result;
use serde::{Deserialize, Serialize};

use super::{Player, Site, Step, Thing, Tick};
use crate::assets::riddle_kit::HOOP_RADIUS;
use crate::assets::structures::Structure;
use crate::game::common::event::{EffectKind, EventQueue, Season};
use crate::game::common::guidance::Tip;
use crate::geometry::math::{Vec2, Vec3};
use crate::geometry::transform::Transform;

/// The length of the straight run before a hoop, and after it, in metres.
const RUN: (f32, f32) = (190.0, 15.0);

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct GreatTreeKeys {
    /// The hoops of spring, summer, autumn and winter.
    hoops: [HoopEntry; 4],
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct HoopEntry {
    at: Vec2,
    height: f32,
    /// The heading on which the autopilot flies through it.
    yaw: f32,
}

#[derive(Clone, Debug)]
pub(crate) struct GreatTree {
    pub hoops: [Transform; 4],
    /// The pose of the dial at the tree's foot, which shows how much of the year has passed.
    pub dial: Transform,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct GreatTreeState {
    pub is_solved: bool,
    /// The number of seasons that have passed in their order, from spring.
    pub passed: usize,
    /// The hoop that the aeroplane is in.
    within: Option<usize>,
}

fn run_through(hoop: &Transform, side: f32) -> Step {
    Step::FlyAlong([RUN.0, -RUN.1].map(|metres| hoop.point(Vec3::z() * metres * side)))
}

impl Thing for GreatTree {
    type Keys = GreatTreeKeys;
    type State = GreatTreeState;

    const IS_RIDDLE: bool = true;

    fn new(keys: &GreatTreeKeys, site: &Site) -> Result<Self> {
        let hoop = |hoop: &HoopEntry| {
            Transform::at(site.point(hoop.at, Some(hoop.height))).turned(hoop.yaw, 0.0, 0.0)
        };
        Ok(Self { hoops: keys.hoops.each_ref().map(hoop), dial: site.pose })
    }

    fn fixtures(&self) -> Vec<(Structure, Transform)> {
        self.hoops
            .iter()
            .map(|hoop| (Structure::Hoop, *hoop))
            .chain([(Structure::YearDial, self.dial)])
            .collect()
    }

    fn tick(&self, state: &mut GreatTreeState, tick: &mut Tick, queue: &mut EventQueue) {
        let position = tick.player.map(Player::position);
        let is_in = |hoop: &Transform| {
            let local = position.map(|position| hoop.inverse().point(position));
            local.is_some_and(|at| at.xy().norm() < HOOP_RADIUS && at.z.abs() < 2.0)
        };
        let within = self.hoops.iter().position(is_in);
        let is_new = std::mem::replace(&mut state.within, within) != within;
        let Some((index, position)) = within.zip(position).filter(|_| is_new) else { return };
        tick.season = Season::ALL[index];
        let is_in_turn = state.is_solved || index == state.passed || index + 1 == state.passed;
        state.passed = if is_in_turn || index == 0 { index + 1 } else { 0 };
        // The year ends in blossom.
        if !state.is_solved && state.passed == self.hoops.len() {
            (state.is_solved, tick.season) = (true, Season::Spring);
        }
        let kind = if state.passed > 0 { EffectKind::Flourish } else { EffectKind::Refusal };
        queue.push_effect(kind, position, tick.velocity);
    }

    fn is_done(&self, state: &GreatTreeState) -> bool {
        state.is_solved
    }

    fn lasting(state: &GreatTreeState) -> GreatTreeState {
        GreatTreeState { within: None, ..*state }
    }

    fn tip(&self, state: &GreatTreeState, player: Player) -> Option<Tip> {
        let next = self.hoops.get(state.passed).filter(|_| !state.is_solved)?;
        player.faces_flown_riddle(self.dial.position).then(|| Tip {
            count: (state.passed > 0).then_some((state.passed, self.hoops.len())),
            goal: Some(next.position),
            ..Tip::of_land_riddle("riddle-great-tree")
        })
    }

    fn next_step(&self, state: &GreatTreeState, _: &Tick) -> Option<Step> {
        Some(run_through(self.hoops.get(state.passed).filter(|_| !state.is_solved)?, 1.0))
    }

    fn flights(&self) -> Vec<Step> {
        // The list is not in the year's order, since that is the answer.
        [(3, 1.0), (2, -1.0), (0, 1.0), (1, 1.0), (2, 1.0)]
            .map(|(hoop, side)| run_through(&self.hoops[hoop], side))
            .into()
    }
}
