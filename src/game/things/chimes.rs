//! A riddle of bells, which must be rung from the largest to the smallest. One that stands out of a walker's reach
//! rings in the wind of the aeroplane. A wrong bell begins the tune again.

use anyhow::{Result, ensure};
use serde::{Deserialize, Serialize};

use super::bell::Bell;
use super::{Player, Site, Step, Thing, Tick};
use crate::assets::structures::Structure;
use crate::game::common::event::EventQueue;
use crate::game::common::guidance::Tip;
use crate::game::common::prompt::Keys;
use crate::geometry::math::{UP, Vec2, Vec3};
use crate::geometry::transform::Transform;

const MAX_BELLS: usize = 8;
/// The size of each bell, as a share of the one before.
const SHRINKING: f32 = 0.82;
/// The aeroplane rings a bell by passing within this many metres of it.
const WIND_REACH: f32 = 16.0;
/// The riddle gives advice within this many metres of any of its bells.
const ADVICE_REACH: f32 = 40.0;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct ChimesKeys {
    /// The bells, in the order that solves the riddle.
    bells: Vec<BellEntry>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct BellEntry {
    /// The offset from the riddle's own place.
    at: Vec2,
    /// A bell with a height stands there, and is rung by air.
    height: Option<f32>,
}

#[derive(Clone, Debug)]
pub(crate) struct Chimes {
    /// Each bell, and whether it is rung by air.
    pub bells: Vec<(Bell, bool)>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct ChimesState {
    /// The number of bells that have been rung in order.
    pub rung: usize,
    /// The bell that the aeroplane is passing, which rings only once for each pass.
    passing: Option<usize>,
}

impl Chimes {
    /// Returns the bells that have a rope, each with its index among all.
    fn roped(&self) -> impl Iterator<Item = (usize, &Bell)> {
        let all = self.bells.iter().enumerate();
        all.filter(|(_, (_, is_aloft))| !is_aloft).map(|(index, (bell, _))| (index, bell))
    }

    fn passed_by(&self, player: Option<Player>) -> Option<usize> {
        let Player::Flying(position) = player? else { return None };
        let is_near = |bell: &Bell| (bell.middle() - position).norm() < WIND_REACH;
        self.bells.iter().position(|(bell, is_aloft)| *is_aloft && is_near(bell))
    }
}

impl Thing for Chimes {
    type Keys = ChimesKeys;
    type State = ChimesState;

    const USE_KEYS: Keys = Bell::USE_KEYS;
    const IS_RIDDLE: bool = true;

    fn new(keys: &ChimesKeys, site: &Site) -> Result<Self> {
        ensure!(
            (2..=MAX_BELLS).contains(&keys.bells.len()),
            "chimes need from 2 to {MAX_BELLS} bells"
        );
        let bell = |(note, entry): (u8, &BellEntry)| {
            let pose = Transform { position: site.point(entry.at, entry.height), ..site.pose };
            let size = SHRINKING.powi(note.into());
            (Bell { pose: pose.scaled(size), note }, entry.height.is_some())
        };
        Ok(Self { bells: (0..).zip(&keys.bells).map(bell).collect() })
    }

    fn fixtures(&self) -> Vec<(Structure, Transform)> {
        self.bells.iter().flat_map(|(bell, _)| bell.fixtures()).collect()
    }

    fn handles(&self, _: &ChimesState) -> Vec<Vec3> {
        self.roped().map(|(_, bell)| bell.rope()).collect()
    }

    fn tick(&self, state: &mut ChimesState, tick: &mut Tick, queue: &mut EventQueue) {
        let passing = self.passed_by(tick.player);
        let blown = passing.filter(|_| passing != state.passing);
        state.passing = passing;
        let pulled = tick.used.and_then(|handle| Some(self.roped().nth(handle)?.0));
        let Some(struck) = pulled.or(blown) else { return };
        self.bells[struck].0.strike(queue);
        state.rung = match state.rung {
            rung if self.is_done(state) || struck + 1 == rung => rung,
            rung if struck == rung => rung + 1,
            _ => usize::from(struck == 0),
        };
    }

    fn is_done(&self, state: &ChimesState) -> bool {
        state.rung >= self.bells.len()
    }

    fn lasting(state: &ChimesState) -> ChimesState {
        ChimesState { passing: None, ..*state }
    }

    fn tip(&self, state: &ChimesState, player: Player) -> Option<Tip> {
        let position = player.position();
        let (next, _) = self.bells.get(state.rung)?;
        let mut distances = self.bells.iter().map(|(bell, _)| (bell.middle() - position).norm());
        distances.any(|distance| distance < ADVICE_REACH).then(|| Tip {
            count: Some((state.rung, self.bells.len())),
            goal: Some(next.middle()),
            ..Tip::new("chimes", &[("H", "key-hint")])
        })
    }

    fn next_step(&self, state: &ChimesState, _: &Tick) -> Option<Step> {
        let (next, is_aloft) = self.bells.get(state.rung)?;
        Some(match is_aloft {
            true => Step::FlyThrough(next.middle() + UP * WIND_REACH / 2.0),
            false => Step::Use(next.rope()),
        })
    }
}
