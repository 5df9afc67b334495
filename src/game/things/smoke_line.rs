//! The smoke line. The idea: the mesas are obelisks, and the aeroplane's smoke is a trail. A mesa is judged when the smoke
//! stops or leaves it. With just enough it stays lit, and with too much its smoke blows away.

use anyhow::Result;
use serde::{Deserialize, Serialize};

use super::ring::{MOST_RINGS, Ring, RingEntry, SECTORS, sound_count};
use super::{Player, Site, Step, Thing, Tick};
use crate::assets::structures::Structure;
use crate::game::common::event::{EffectKind, EventQueue};
use crate::game::common::guidance::Tip;
use crate::geometry::math::{UP, Vec2, Vec3};
use crate::geometry::transform::Transform;

/// Smoke counts for the nearest mesa within this many metres.
const REACH: f32 = 60.0;
/// Within this many metres of a mesa's middle its sectors are too narrow to be flown, and smoke there adds none.
pub(crate) const HUB: f32 = 14.0;
/// The height over a mesa's top at which the autopilot circles it, in metres.
const CLEARANCE: f32 = 22.0;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct SmokeLineKeys {
    /// The rings on the tops of the mesas.
    rings: Vec<RingEntry>,
    /// The place of the model, as an offset from the door.
    model: Vec2,
}

#[derive(Clone, Debug)]
pub(crate) struct SmokeLine {
    pub rings: Vec<Ring>,
    door: Vec3,
    /// The pose of the small mesa by the door, round which a toy aeroplane flies.
    pub model: Transform,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct SmokeLineState {
    pub is_solved: bool,
    /// Whether each mesa has been judged right.
    pub is_lit: [bool; MOST_RINGS],
    /// For each mesa, a bit for each sector that holds smoke.
    pub smoked: [u8; MOST_RINGS],
    /// Whether the player is flying. The sectors are then marked out in the air.
    pub is_aloft: bool,
}

impl SmokeLine {
    /// Returns the index of the ring that `position` counts for, and its sector there.
    fn sector_at(&self, position: Vec3) -> Option<(usize, u8)> {
        let distance = |(_, ring): &(usize, &Ring)| (ring.centre - position).xz().norm();
        let (index, ring) =
            self.rings.iter().enumerate().min_by(|a, b| distance(a).total_cmp(&distance(b)))?;
        Some((index, ring.sector_at(position.xz())?))
    }

    fn first_dark(&self, state: &SmokeLineState) -> Option<usize> {
        (0..self.rings.len()).find(|index| !state.is_lit[*index] && !state.is_solved)
    }
}

impl Thing for SmokeLine {
    type Keys = SmokeLineKeys;
    type State = SmokeLineState;

    const IS_RIDDLE: bool = true;

    fn new(keys: &SmokeLineKeys, site: &Site) -> Result<Self> {
        let model = Transform::at(site.point(keys.model, None) + UP * 0.9).scaled(0.09);
        Ok(Self { rings: Ring::all(&keys.rings, REACH, site)?, door: site.pose.position, model })
    }

    fn fixtures(&self) -> Vec<(Structure, Transform)> {
        let tables = self.rings.iter().map(|ring| Transform::at(ring.centre)).chain([self.model]);
        tables
            .map(|pose| (Structure::MesaTable, pose))
            .chain([(Structure::Stack, Transform::at(self.model.position).scaled(0.3))])
            .collect()
    }

    fn tick(&self, state: &mut SmokeLineState, tick: &mut Tick, queue: &mut EventQueue) {
        state.is_aloft = tick.aeroplane().is_some() && !state.is_solved;
        let Some(position) = tick.aeroplane().filter(|_| !state.is_solved) else { return };
        let smoking = self.sector_at(position).filter(|_| tick.leaves_trail);
        for (index, ring) in self.rings.iter().enumerate() {
            let (smoked, is_lit) = (&mut state.smoked[index], &mut state.is_lit[index]);
            let (count, sector) =
                (smoked.count_ones() as u8, smoking.filter(|(own, _)| *own == index));
            match sector {
                _ if *is_lit => {}
                _ if count == ring.marks && (sector.is_none() || count == SECTORS) => {
                    *is_lit = true;
                    queue.push_effect(EffectKind::Flourish, position, tick.velocity);
                    queue.push_effect(EffectKind::Fountain, ring.centre, UP * 40.0);
                }
                Some(_) if (position - ring.centre).xz().norm() < HUB => {}
                Some((_, sector)) if *smoked & 1 << sector == 0 => {
                    *smoked |= 1 << sector;
                    match count < ring.marks {
                        true => sound_count(smoked.count_ones(), position, queue),
                        false => queue.push_effect(EffectKind::Refusal, position, Vec3::zeros()),
                    }
                }
                None if count > ring.marks => {
                    *smoked = 0;
                    queue.push_effect(
                        EffectKind::Sandfall,
                        ring.centre + UP * 4.0,
                        Vec3::x() * 14.0,
                    );
                }
                _ => {}
            }
        }
        state.is_solved = self.first_dark(state).is_none();
    }

    fn is_done(&self, state: &SmokeLineState) -> bool {
        state.is_solved
    }

    fn lasting(state: &SmokeLineState) -> SmokeLineState {
        SmokeLineState { smoked: Default::default(), is_aloft: false, ..*state }
    }

    fn tip(&self, state: &SmokeLineState, player: Player) -> Option<Tip> {
        let next = self.first_dark(state).filter(|_| player.faces_flown_riddle(self.door))?;
        // A mesa is often out of sight while it is flown round, so its count is given in words too.
        let near = self
            .sector_at(player.position())
            .filter(|(index, _)| state.smoked[*index] > 0 && !state.is_lit[*index]);
        Some(Tip {
            count: near.map(|(index, _)| {
                (state.smoked[index].count_ones() as usize, self.rings[index].marks.into())
            }),
            goal: Some(self.rings[next].centre),
            ..Tip::of_land_riddle("riddle-smoke-line")
        })
    }

    fn next_step(&self, state: &SmokeLineState, tick: &Tick) -> Option<Step> {
        let next = self.first_dark(state)?;
        let is_within =
            tick.aeroplane().and_then(|at| self.sector_at(at)).is_some_and(|(own, _)| own == next);
        let smokes = is_within && state.smoked[next].count_ones() < self.rings[next].marks.into();
        Some(Step::Circle(self.rings[next].centre + UP * CLEARANCE, Some(smokes)))
    }

    fn flights(&self) -> Vec<Step> {
        self.rings.iter().map(|ring| Step::Circle(ring.centre + UP * CLEARANCE, None)).collect()
    }
}
