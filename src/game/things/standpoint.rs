//! The standpoint, and its greater form, all three. The idea: the glass stays put, and it is the eye that moves. Each lamp
//! wants a colour, and there is one place from which they all show it. For all three colours, that place is in the sky,
//! and to stay in it an aeroplane must fly down the line of sight.

use anyhow::{Context, Result, ensure};
use serde::{Deserialize, Serialize};

use super::sightline::{Glass, GlassEntry, seen_through};
use super::{Player, Site, Step, Thing, Tick};
use crate::assets::structures::Structure;
use crate::boards::Mix;
use crate::game::common::event::{EffectKind, EventQueue};
use crate::game::common::guidance::Tip;
use crate::game::common::time::TICK_SECONDS;
use crate::geometry::math::{UP, Vec2, Vec3, unit_or, vec3};
use crate::geometry::transform::Transform;

/// The height of a walker's eye, and of a lamp over its foot, in metres.
const EYE_HEIGHT: f32 = 1.4;
pub(crate) const LAMP_HEIGHT: f32 = 3.2;
/// For a walker and for the aeroplane: the metres within which the lamps shine for them, and the seconds for which
/// all must be right.
const REACHES: [f32; 2] = [30.0, 270.0];
const HOLD_SECONDS: [f32; 2] = [1.0, 2.0];

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct StandpointKeys {
    lamps: Vec<LampEntry>,
    glass: Vec<GlassEntry>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct LampEntry {
    at: Vec2,
    wants: Mix,
}

#[derive(Clone, Debug)]
pub(crate) struct Standpoint {
    /// The middle of each lamp, and the colour that it wants.
    pub lamps: Vec<(Vec3, Mix)>,
    pub glass: Vec<Glass>,
    site: Vec3,
    /// The place in the middle of all those that solve the riddle.
    pub(super) answer: Vec3,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct StandpointState {
    pub is_solved: bool,
    /// The pilot's eye, while the lamps shine for it.
    pub eye: Option<Vec3>,
    /// How much of the time has passed for which all lamps must be right, from 0 to 1.
    pub held: f32,
    /// The number of lamps that were right in the last tick.
    right: usize,
}

impl Standpoint {
    /// Says whether the riddle's glass is globes, which stand too high for a walker.
    pub fn is_flown(&self) -> bool {
        self.glass.iter().all(|glass| glass.globe.is_some())
    }

    pub(super) fn count_right(&self, eye: Vec3) -> usize {
        self.lamps
            .iter()
            .filter(|(lamp, wants)| seen_through(&self.glass, *lamp, eye) == *wants)
            .count()
    }

    /// Returns each place of the search for the answer from which every lamp is right. Those of a walker are a metre
    /// apart on the ground, and those of the aeroplane lie behind each globe.
    pub(super) fn answers(&self) -> Vec<Vec3> {
        let square = (-30..=30).flat_map(|x| (-30..=30).map(move |z| vec3(x, 0, z).cast::<f32>()));
        let tried: Vec<Vec3> = match self.is_flown() {
            true => self.glass.iter().map(|globe| self.behind(globe, 70.0)).collect(),
            false => square.map(|offset| self.site + offset + UP * EYE_HEIGHT).collect(),
        };
        tried.into_iter().filter(|eye| self.count_right(*eye) == self.lamps.len()).collect()
    }

    /// Returns the point that is `metres` behind `globe`, as the first lamp sees it.
    fn behind(&self, globe: &Glass, metres: f32) -> Vec3 {
        globe.position + unit_or(globe.position - self.lamps[0].0, UP) * metres
    }

    /// Returns a run toward the first lamp, which ends at `point`.
    fn run_to(&self, point: Vec3) -> Step {
        Step::FlyAlong([point + unit_or(point - self.lamps[0].0, UP) * 240.0, point])
    }
}

impl Thing for Standpoint {
    type Keys = StandpointKeys;
    type State = StandpointState;

    const IS_RIDDLE: bool = true;

    fn new(keys: &StandpointKeys, site: &Site) -> Result<Self> {
        ensure!(!keys.lamps.is_empty(), "it needs a lamp");
        let mut riddle = Self {
            lamps: keys
                .lamps
                .iter()
                .map(|lamp| (site.point(lamp.at, None) + UP * LAMP_HEIGHT, lamp.wants))
                .collect(),
            glass: keys.glass.iter().map(|entry| Glass::new(entry, site)).collect(),
            site: site.pose.position,
            answer: Vec3::zeros(),
        };
        let answers = riddle.answers();
        riddle.answer =
            *answers.get(answers.len() / 2).context("from no place is every lamp right")?;
        Ok(riddle)
    }

    fn fixtures(&self) -> Vec<(Structure, Transform)> {
        let lamps = self.lamps.iter().map(|(lamp, _)| (Structure::LampPost, Transform::at(*lamp)));
        lamps.chain(self.glass.iter().map(Glass::fixture)).collect()
    }

    fn tick(&self, state: &mut StandpointState, tick: &mut Tick, queue: &mut EventQueue) {
        let (eye, kind) = match tick.player.filter(|_| !state.is_solved) {
            Some(Player::Walking(feet)) => (Some(feet + UP * EYE_HEIGHT), 0),
            Some(Player::Flying(position)) if self.is_flown() => (Some(position), 1),
            _ => (None, 0),
        };
        state.eye = eye.filter(|eye| (eye - self.site).norm() < REACHES[kind]);
        let right = state.eye.map_or(0, |eye| self.count_right(eye));
        if let Some(eye) = state.eye.filter(|_| right > state.right) {
            queue.push_effect(EffectKind::Toll(5 + 2 * right as u8), eye, Vec3::zeros());
        }
        state.right = right;
        state.held = if right == self.lamps.len() {
            state.held + TICK_SECONDS / HOLD_SECONDS[kind]
        } else {
            0.0
        };
        state.is_solved |= state.held >= 1.0;
    }

    fn is_done(&self, state: &StandpointState) -> bool {
        state.is_solved
    }

    fn lasting(state: &StandpointState) -> StandpointState {
        StandpointState { is_solved: state.is_solved, ..Default::default() }
    }

    fn tip(&self, state: &StandpointState, player: Player) -> Option<Tip> {
        let (is_near, name) = match self.is_flown() {
            true => (player.faces_flown_riddle(self.site), "riddle-all-three"),
            false => (player.walks_near(self.site, 25.0), "riddle-standpoint"),
        };
        (!state.is_solved && is_near)
            .then(|| Tip { goal: Some(self.answer), ..Tip::of_land_riddle(name) })
    }

    fn next_step(&self, state: &StandpointState, _: &Tick) -> Option<Step> {
        (!state.is_solved).then(|| {
            if self.is_flown() { self.run_to(self.answer) } else { Step::GoTo(self.answer) }
        })
    }

    fn flights(&self) -> Vec<Step> {
        let globes = self.glass.iter().filter(|_| self.is_flown());
        globes.map(|globe| self.run_to(self.behind(globe, 70.0))).collect()
    }
}
