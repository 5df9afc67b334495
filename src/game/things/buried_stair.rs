//! The buried stair. The idea: any trail within a sector counts, however short. The middle obelisk wants all eight of
//! its sectors, and they overlap those of its neighbours, so it must be circled closely.

use std::f32::consts::TAU;
use std::sync::Arc;

use anyhow::Result;
use serde::{Deserialize, Serialize};

use super::ring::{MOST_RINGS, Ring, RingEntry, sound_count};
use super::{Player, Site, Step, Thing, Tick};
use crate::assets::riddle_kit::RING_RADIUS;
use crate::assets::structures::Structure;
use crate::game::common::event::{EffectKind, EventQueue};
use crate::game::common::guidance::Tip;
use crate::game::common::time::TICK_SECONDS;
use crate::geometry::math::{Vec2, Vec3, on_circle};
use crate::geometry::transform::Transform;

/// The wind sweeps a spoilt yard once the player has been clear of its rings for this many seconds.
const SWEEP_DELAY: f32 = 0.6;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct BuriedStairKeys {
    /// The first ring is the middle one, and the others follow each other round it.
    rings: Vec<RingEntry>,
}

#[derive(Clone, Debug)]
pub(crate) struct BuriedStair {
    pub rings: Vec<Ring>,
    /// A walk that solves the riddle from clean sand.
    tour: Arc<[Vec2]>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct BuriedStairState {
    pub is_solved: bool,
    /// For each ring, a bit for each sector that holds trail.
    pub trodden: [u8; MOST_RINGS],
    /// The seconds for which the player has been clear of a spoilt yard.
    seconds_clear: f32,
}

/// Returns a walk that visits each outer ring from outside, and then circles the middle one closely.
fn tour(middle: &Ring, outer: &[Ring]) -> Vec<Vec2> {
    /// The radii of the walk round the whole yard, and round the middle obelisk, in metres.
    const RADII: (f32, f32) = (17.0, 2.1);
    let bearing = |ring: &Ring| {
        let offset = ring.centre - middle.centre;
        offset.z.atan2(offset.x)
    };
    let (at, gap) = (
        |angle: f32, radius: f32| middle.centre.xz() + on_circle(angle) * radius,
        TAU / outer.len().max(1) as f32,
    );
    let visits = outer.iter().flat_map(|ring| {
        let onward = [0.25, 0.5].map(|share| at(bearing(ring) + share * gap, RADII.0));
        let before = [at(bearing(ring) - 0.25 * gap, RADII.0)];
        before.into_iter().chain(ring.tour(at(bearing(ring), RADII.0))).chain(onward)
    });
    let way_in = outer.last().map_or(0.0, bearing) + 0.5 * gap;
    let circle = (0..=14).map(|step| at(way_in + step as f32 * TAU / 12.0, RADII.1));
    visits
        .chain([at(way_in, 9.0), at(way_in, 5.0)])
        .chain(circle)
        .chain([at(way_in, RADII.0)])
        .collect()
}

impl BuriedStair {
    /// Yields each ring with the number of its sectors that hold trail.
    pub fn counts(&self, state: &BuriedStairState) -> impl Iterator<Item = (&Ring, u8)> {
        self.rings.iter().zip(state.trodden.map(|bits| bits.count_ones() as u8))
    }

    fn reach(&self) -> f32 {
        let rims =
            self.rings.iter().map(|ring| (ring.centre - self.rings[0].centre).norm() + ring.radius);
        rims.fold(0.0, f32::max)
    }
}

impl Thing for BuriedStair {
    type Keys = BuriedStairKeys;
    type State = BuriedStairState;

    const IS_RIDDLE: bool = true;

    fn new(keys: &BuriedStairKeys, site: &Site) -> Result<Self> {
        let rings = Ring::all(&keys.rings, RING_RADIUS, site)?;
        Ok(Self { tour: tour(&rings[0], &rings[1..]).into(), rings })
    }

    fn fixtures(&self) -> Vec<(Structure, Transform)> {
        self.rings.iter().flat_map(|ring| ring.fixtures(Structure::MarkedObelisk)).collect()
    }

    fn tick(&self, state: &mut BuriedStairState, tick: &mut Tick, queue: &mut EventQueue) {
        let Some(feet) = tick.feet().filter(|_| !state.is_solved) else { return };
        let mut is_clear = true;
        for (ring, trodden) in self.rings.iter().zip(&mut state.trodden) {
            let Some(sector) = ring.sector_at(feet.xz()) else { continue };
            is_clear = false;
            if tick.leaves_trail && *trodden & 1 << sector == 0 {
                *trodden |= 1 << sector;
                match trodden.count_ones() > ring.marks.into() {
                    true => queue.push_effect(EffectKind::Refusal, feet, Vec3::zeros()),
                    false => sound_count(trodden.count_ones(), feet, queue),
                }
            }
        }
        let is_spoilt = self.counts(state).any(|(ring, count)| count > ring.marks);
        let is_solved = self.counts(state).all(|(ring, count)| count == ring.marks);
        state.is_solved = is_solved;
        state.seconds_clear =
            if is_spoilt && is_clear { state.seconds_clear + TICK_SECONDS } else { 0.0 };
        if state.seconds_clear > SWEEP_DELAY {
            *state = BuriedStairState::default();
            queue.push_effect(EffectKind::Gust, self.rings[0].centre, Vec3::x() * self.reach());
        }
    }

    fn is_done(&self, state: &BuriedStairState) -> bool {
        state.is_solved
    }

    fn lasting(state: &BuriedStairState) -> BuriedStairState {
        BuriedStairState { is_solved: state.is_solved, ..Default::default() }
    }

    fn tip(&self, state: &BuriedStairState, player: Player) -> Option<Tip> {
        (!state.is_solved && player.walks_near(self.rings[0].centre, self.reach() + 6.0))
            .then(|| Tip::of_land_riddle("riddle-buried-stair"))
    }

    fn next_step(&self, state: &BuriedStairState, _: &Tick) -> Option<Step> {
        (!state.is_solved).then(|| Step::Tour(self.tour.clone()))
    }
}
