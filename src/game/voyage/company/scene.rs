//! What is shown of the islanders and their errands. Replays store these types, so their field names must not change, and a
//! new field needs a default.

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};

use super::Voyage;
use super::errands::RACE_SECONDS;
use crate::game::islanders::{Errand, Islander};
use crate::geometry::math::{Vec3, lerp};
use crate::geometry::transform::Transform;

/// A speaker's mouth moves for this long in each bubble.
const SPEAKING_SECONDS: f32 = 1.3;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct CompanyScene {
    /// The pose of each islander who is not carried.
    pub standing: BTreeMap<Islander, Transform>,
    pub carried: Option<Islander>,
    pub speaker: Option<Islander>,
    /// Whether a passenger who cannot bear to bank has her eyes shut.
    pub is_queasy: bool,
    pub done: BTreeSet<Errand>,
    pub has_hat: bool,
    /// Whether the letters have left the post office.
    pub has_letters: bool,
    /// The number of the tune's notes that have been rung in their order.
    pub notes: usize,
    /// Whether the letter's address is shown.
    pub shows_address: bool,
    pub parcel: Option<Vec3>,
    pub swarm: Vec3,
    pub crab: Vec3,
    /// How much is left of each handbell's stroke, from 1 to 0.
    pub ringing: [f32; 3],
    /// The share of the hourglass's time that has run, while there is a race.
    pub hourglass: Option<f32>,
}

impl CompanyScene {
    /// Interpolates this scene back toward `before`. A `t` of 0 gives the earlier poses, and 1 leaves them as they are.
    pub fn blend_from(&mut self, before: &Self, t: f32) {
        for (who, pose) in &mut self.standing {
            *pose = before.standing.get(who).map_or(*pose, |before| before.blend(pose, t));
        }
        self.parcel = self.parcel.map(|now| lerp(before.parcel.unwrap_or(now), now, t));
        (self.swarm, self.crab) =
            (lerp(before.swarm, self.swarm, t), lerp(before.crab, self.crab, t));
    }
}

impl Voyage {
    pub(in crate::game::voyage) fn company_scene(&self) -> CompanyScene {
        let (society, errands) = (&self.progress.society, &self.company.errands);
        let pose = |(who, stand): (Islander, Transform)| {
            (who, self.company.presences[who as usize].rocker.pose(stand.position))
        };
        CompanyScene {
            standing: self.standing().map(pose).collect(),
            carried: society.carried,
            speaker: self
                .company
                .talk
                .as_ref()
                .filter(|talk| talk.seconds < SPEAKING_SECONDS)
                .map(|talk| talk.who),
            is_queasy: society.carried == Some(Islander::Pearl)
                && self.flight().is_some()
                && errands.queasy_seconds > 0.0,
            done: society.done.clone(),
            has_hat: society.has_hat,
            has_letters: society.asked.contains(&Errand::Round),
            notes: errands.count_notes(),
            shows_address: society.is_open(Errand::Letter)
                && self.is_on_foot()
                && self.isle_index == 0
                && self.reveal.is_none()
                && self.company.talk.as_ref().is_none_or(|talk| talk.asks.is_none()),
            parcel: errands.parcel.map(|(position, _)| position),
            swarm: errands.swarm,
            crab: errands.crab,
            ringing: errands.ringing,
            hourglass: errands.race.map(|race| race.seconds / RACE_SECONDS),
        }
    }
}
