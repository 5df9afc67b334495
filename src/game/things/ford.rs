//! The ford. The idea: a season can be carried. Each way between the stacks is there in one season only, and the stone
//! that brings the last of them stands where it shuts the way back. But that stack is the highest, and a leap needs no season.

use anyhow::{Result, ensure};
use pathfinding::directed::bfs::bfs;
use serde::{Deserialize, Serialize};

use super::{Player, Site, Step, Thing, Tick};
use crate::assets::riddle_kit::{PAD_RADIUS, STACK_RADIUS};
use crate::assets::structures::Structure;
use crate::game::common::event::{EffectKind, EventQueue, Season};
use crate::game::common::guidance::Tip;
use crate::game::common::prompt::Keys;
use crate::geometry::math::{
    UP, Vec2, Vec3, Vec4, lerp, lift, nearest_on_segment, smoothstep, vec3, yaw_and_pitch,
};
use crate::geometry::transform::Transform;

/// The greatest rise and the greatest distance from one pad of a way to the next, in metres.
const STRIDE: (f32, f32) = (0.36, 2.1);
/// The size of a pad out of its season, as a share of its full size.
const BUD: f32 = 0.3;
/// The height of a stone's or a lever's handle over its stack, in metres.
const HANDLE_HEIGHT: f32 = 1.2;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct FordKeys {
    /// The level of the pond, at which the pads wait for their season.
    water: f32,
    /// The first stack is the bank, and the last holds the mill's brake.
    stacks: Vec<StackEntry>,
    ways: Vec<Way>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct StackEntry {
    at: Vec2,
    height: Option<f32>,
    stone: Option<Season>,
}

#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Way {
    /// The indices of the two stacks that it joins.
    between: [usize; 2],
    /// The season in which it is there. A way with none is a leap down from the first stack to the second.
    season: Option<Season>,
}

#[derive(Clone, Debug)]
pub(crate) struct Ford {
    /// The middle of each stack's top, and the season that its stone brings.
    pub stacks: Vec<(Vec3, Option<Season>)>,
    ways: Vec<Way>,
    /// The season of each pad, and the middle of its top when it is full grown.
    pads: Vec<(Season, Vec3)>,
    water: f32,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct FordState {
    pub is_solved: bool,
    seasons: Vec4,
}

/// A stack's index and a season, which together are all that matters of a player's position.
pub(super) type Position = (usize, Season);

/// Returns the pad of `season` that stands at `top` when `grown` is 1, and is a bud on the `water` when it is 0.
pub(super) fn pad(season: Season, top: Vec3, water: f32, grown: f32) -> (Structure, Transform) {
    use Structure::{IcePillar, LilyPad, Sunflower, Toadstool};
    let grown = smoothstep(0.0, 1.0, grown);
    let pose = Transform::at(lift(top.xz(), lerp(water + 0.25, top.y, grown))).turned(
        top.x * 7.0,
        0.0,
        0.0,
    );
    let width = lerp(BUD, 1.0, grown);
    (
        [LilyPad, Sunflower, Toadstool, IcePillar][season as usize],
        pose.stretched(vec3(width, 1.0, width)),
    )
}

/// Yields the tops of a row of pads that can be walked from `from` to `to`, both included.
pub(super) fn row_of_pads(from: Vec3, to: Vec3) -> impl Iterator<Item = Vec3> {
    let steps =
        ((to.y - from.y).abs() / STRIDE.0).max((to - from).xz().norm() / STRIDE.1).ceil().max(1.0);
    // Neighbours differ a little in height even in a level row, so that their tops do not fight.
    (0..=steps as u32)
        .map(move |step| lerp(from, to, step as f32 / steps) - UP * 0.03 * (1 + step % 2) as f32)
}

/// Makes the season `season`, as a stone at `stone` does.
pub(super) fn turn_season(season: Season, stone: Vec3, tick: &mut Tick, queue: &mut EventQueue) {
    tick.season = season;
    queue.push_effect(EffectKind::Fountain, stone, UP * 9.0);
}

impl Ford {
    pub fn mill(&self) -> Vec3 {
        self.stacks[self.stacks.len() - 1].0
    }

    pub fn pads(&self, state: &FordState) -> impl Iterator<Item = (Structure, Transform)> {
        self.pads
            .iter()
            .map(|(season, top)| pad(*season, *top, self.water, state.seasons[*season as usize]))
    }

    /// Returns the pose of the mill, which stands at the far side of its stack.
    pub fn mill_pose(&self) -> Transform {
        let from = self.ways.iter().find(|way| way.between[1] + 1 == self.stacks.len());
        let toward = from.map_or(Vec3::x(), |way| self.stacks[way.between[0]].0 - self.mill());
        Transform::at(self.mill()).turned(yaw_and_pitch(toward).0, 0.0, 0.0)
    }

    /// Returns the positions that one move leads to. The water leads back to the bank from anywhere.
    pub(super) fn moves(&self, (stack, season): Position) -> Vec<Position> {
        let across = self.ways.iter().filter_map(|way| match (way.between, way.season) {
            (_, Some(own)) if own != season => None,
            ([from, to], _) if from == stack => Some(to),
            ([to, from], Some(_)) if from == stack => Some(to),
            _ => None,
        });
        let turned = self.stacks[stack].1.map(|season| (stack, season));
        across.chain([0]).map(|to| (to, season)).chain(turned).collect()
    }

    /// Returns the shortest way from `position` to the mill, with both ends.
    pub(super) fn plan(&self, position: Position) -> Option<Vec<Position>> {
        bfs(
            &position,
            |position| self.moves(*position),
            |(stack, _)| stack + 1 == self.stacks.len(),
        )
    }

    /// Returns the step from the top of `stack`, where the player's `feet` are.
    fn step_from(&self, stack: usize, season: Season, feet: Vec3) -> Option<Step> {
        let here = self.stacks[stack].0;
        Some(match self.plan((stack, season))?.get(1).filter(|(next, _)| *next != stack) {
            None => Step::Use(here + UP * HANDLE_HEIGHT),
            Some((next, _)) => {
                let next = self.stacks[*next].0;
                let is_in_line =
                    (nearest_on_segment(here.xz(), next.xz(), feet.xz()) - feet.xz()).norm() < 0.6;
                Step::Walk(if is_in_line { next } else { here })
            }
        })
    }
}

impl Thing for Ford {
    type Keys = FordKeys;
    type State = FordState;

    const IS_RIDDLE: bool = true;

    fn new(keys: &FordKeys, site: &Site) -> Result<Self> {
        let stacks: Vec<_> = keys
            .stacks
            .iter()
            .map(|stack| (site.point(stack.at, stack.height), stack.stone))
            .collect();
        ensure!(stacks.len() > 1, "it needs two stacks or more");
        ensure!(
            keys.ways.iter().flat_map(|way| way.between).all(|stack| stack < stacks.len()),
            "a way leads to a stack that is not there"
        );
        let pads = keys
            .ways
            .iter()
            .filter_map(|way| Some((way.season?, way.between.map(|stack| stacks[stack].0))));
        let pads = pads.flat_map(|(season, [from, to])| {
            let rim = lift((to - from).xz().cap_magnitude(STACK_RADIUS + 0.6 * PAD_RADIUS), 0.0);
            row_of_pads(from + rim, to - rim).map(move |top| (season, top))
        });
        Ok(Self { pads: pads.collect(), ways: keys.ways.clone(), water: keys.water, stacks })
    }

    fn fixtures(&self) -> Vec<(Structure, Transform)> {
        let stacks = self
            .stacks
            .iter()
            .map(|(top, _)| (Structure::Stack, Transform::at(*top).turned(top.x, 0.0, 0.0)));
        let stones = self.stacks.iter().filter(|(_, stone)| stone.is_some());
        let stones = stones.map(|(top, _)| (Structure::SeasonStone, Transform::at(*top)));
        stacks.chain(stones).chain([(Structure::Mill, self.mill_pose())]).collect()
    }

    /// A bud is not solid, so that it never stops a swimmer.
    fn obstacles(&self, state: &FordState) -> Vec<(Structure, Transform)> {
        self.pads(state).filter(|(_, pose)| pose.scale.x > BUD).collect()
    }

    fn handles(&self, state: &FordState) -> Vec<Vec3> {
        let usable = &self.stacks[..self.stacks.len() - usize::from(state.is_solved)];
        usable.iter().map(|(top, _)| top + UP * HANDLE_HEIGHT).collect()
    }

    fn use_keys(&self, handle: usize) -> Keys {
        if self.stacks[handle].1.is_some() {
            &[("R", "key-touch-stone")]
        } else {
            &[("R", "key-free-wheel")]
        }
    }

    fn tick(&self, state: &mut FordState, tick: &mut Tick, queue: &mut EventQueue) {
        state.seasons = tick.seasons;
        match tick.used.map(|handle| self.stacks[handle]) {
            Some((top, Some(season))) => turn_season(season, top, tick, queue),
            // A wheel cannot turn in ice, so its brake brings the spring, and with that a way back to the bank.
            Some((top, None)) if top == self.mill() => {
                state.is_solved = true;
                turn_season(Season::Spring, top, tick, queue)
            }
            _ => {}
        }
    }

    fn is_done(&self, state: &FordState) -> bool {
        state.is_solved
    }

    fn lasting(state: &FordState) -> FordState {
        FordState { is_solved: state.is_solved, ..Default::default() }
    }

    fn tip(&self, state: &FordState, player: Player) -> Option<Tip> {
        let is_near = self.stacks.iter().any(|(top, _)| player.walks_near(*top, 13.0));
        (!state.is_solved && is_near)
            .then(|| Tip { goal: Some(self.mill()), ..Tip::of_land_riddle("riddle-ford") })
    }

    fn next_step(&self, state: &FordState, tick: &Tick) -> Option<Step> {
        let feet = tick.feet().filter(|_| !state.is_solved)?;
        let is_on = |(top, _): &(Vec3, _)| {
            (top - feet).xz().norm() < STACK_RADIUS && (top.y - feet.y).abs() < 0.6
        };
        if let Some(stack) = self.stacks.iter().position(is_on) {
            // A way is not trusted before it has grown.
            let is_grown = tick.seasons[tick.season as usize] == 1.0;
            return if is_grown {
                self.step_from(stack, tick.season, feet)
            } else {
                Some(Step::GoTo(feet))
            };
        }
        let is_under = |way: &&Way| {
            let [from, to] = way.between.map(|stack| self.stacks[stack].0);
            way.season.is_none_or(|own| own == tick.season)
                && feet.y > from.y.min(to.y) - 0.3
                && (nearest_on_segment(from.xz(), to.xz(), feet.xz()) - feet.xz()).norm()
                    < PAD_RADIUS
        };
        let ends = self.ways.iter().filter(is_under).flat_map(|way| way.between);
        let onward = ends.min_by_key(|stack| {
            self.plan((*stack, tick.season)).map_or(usize::MAX, |plan| plan.len())
        });
        Some(onward.map_or(Step::GoTo(self.stacks[0].0), |stack| Step::Walk(self.stacks[stack].0)))
    }
}
