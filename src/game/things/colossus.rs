//! The colossus. The idea: the marks are in the shadows. Each obelisk carries a drum that turns to the sun, and is
//! bored through once for each mark. The wind spares only as much trail as the marks add up to, so a
//! ring that gets too much costs those that were right. The wind then sweeps that ring, once it is left.

use std::sync::Arc;

use anyhow::Result;
use serde::{Deserialize, Serialize};

use super::ring::{Ring, RingEntry, SECTORS, sound_count};
use super::{Player, Site, Step, Thing, Tick};
use crate::assets::riddle_kit::RING_RADIUS;
use crate::assets::structures::Structure;
use crate::game::common::event::{EffectKind, EventQueue};
use crate::game::common::guidance::Tip;
use crate::geometry::math::{Vec2, Vec3};
use crate::geometry::transform::Transform;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct ColossusKeys {
    rings: Vec<RingEntry>,
}

#[derive(Clone, Debug)]
pub(crate) struct Colossus {
    pub rings: Vec<Ring>,
    middle: Vec3,
    /// A walk that solves the riddle from clean sand, and clears any other trail.
    tour: Arc<[Vec2]>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct ColossusState {
    pub is_solved: bool,
    /// The index of the ring and the sector of each piece of trail, from the oldest.
    trail: Vec<(usize, u8)>,
    /// The index of the ring that the player is in. A ring shows that it is right only once it has been left.
    pub within: Option<usize>,
}

impl ColossusState {
    /// Returns a bit for each sector of the ring `index` that holds trail.
    pub fn trodden(&self, index: usize) -> u8 {
        let own = self.trail.iter().filter(|(ring, _)| *ring == index);
        own.fold(0, |bits, (_, sector)| bits | 1 << (sector % SECTORS))
    }
}

impl Thing for Colossus {
    type Keys = ColossusKeys;
    type State = ColossusState;

    const IS_RIDDLE: bool = true;

    fn new(keys: &ColossusKeys, site: &Site) -> Result<Self> {
        let (rings, middle) = (Ring::all(&keys.rings, RING_RADIUS, site)?, site.pose.position);
        let tour =
            rings.iter().flat_map(|ring| [middle.xz()].into_iter().chain(ring.tour(middle.xz())));
        Ok(Self { tour: tour.collect(), rings, middle })
    }

    fn fixtures(&self) -> Vec<(Structure, Transform)> {
        self.rings.iter().flat_map(|ring| ring.fixtures(Structure::PiercedObelisk)).collect()
    }

    fn tick(&self, state: &mut ColossusState, tick: &mut Tick, queue: &mut EventQueue) {
        let Some(feet) = tick.feet().filter(|_| tick.leaves_trail && !state.is_solved) else {
            return;
        };
        let underfoot = |(index, ring): (usize, &Ring)| Some((index, ring.sector_at(feet.xz())?));
        let piece = self.rings.iter().enumerate().find_map(underfoot);
        let within = piece.map(|(index, _)| index);
        let is_spoilt = |index: &usize| {
            Some(*index) != within
                && state.trodden(*index).count_ones() > self.rings[*index].marks.into()
        };
        if let Some(spoilt) = (0..self.rings.len()).find(is_spoilt) {
            state.trail.retain(|(ring, _)| *ring != spoilt);
            queue.push_effect(EffectKind::Gust, self.rings[spoilt].centre, Vec3::x() * RING_RADIUS);
        }
        state.within = within;
        let Some(piece) = piece else { return };
        let is_new = !state.trail.contains(&piece);
        state.trail.retain(|older| *older != piece);
        state.trail.push(piece);
        if state.trail.len() > self.rings.iter().map(|ring| usize::from(ring.marks)).sum() {
            let (index, sector) = state.trail.remove(0);
            let place = self.rings[index % self.rings.len()].point(sector.into(), 0.62);
            queue.push_effect(EffectKind::Gust, place, Vec3::x() * 0.36 * RING_RADIUS);
        }
        match state.trodden(piece.0).count_ones() {
            _ if !is_new => {}
            count if count > self.rings[piece.0].marks.into() => {
                queue.push_effect(EffectKind::Refusal, feet, Vec3::zeros())
            }
            count => sound_count(count, feet, queue),
        }
        let mut rings = self.rings.iter().enumerate();
        state.is_solved =
            rings.all(|(index, ring)| state.trodden(index).count_ones() == u32::from(ring.marks));
    }

    fn is_done(&self, state: &ColossusState) -> bool {
        state.is_solved
    }

    fn lasting(state: &ColossusState) -> ColossusState {
        ColossusState { is_solved: state.is_solved, ..Default::default() }
    }

    fn tip(&self, state: &ColossusState, player: Player) -> Option<Tip> {
        (!state.is_solved && player.walks_near(self.middle, 26.0))
            .then(|| Tip::of_land_riddle("riddle-colossus"))
    }

    fn next_step(&self, state: &ColossusState, _: &Tick) -> Option<Step> {
        (!state.is_solved).then(|| Step::Tour(self.tour.clone()))
    }
}
