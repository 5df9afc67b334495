//! The values of a voyage that ease toward its state, and do not jump with it.

use super::{Activity, Voyage};
use crate::game::common::gift::Gift;
use crate::game::common::time::TICK_SECONDS;
use crate::game::cutscenes::Cutscene;
use crate::game::cutscenes::far_sea::{
    DAWN, DAWN_HOUR, ENDING_SECONDS, IGNITION, LIGHTING_SECONDS, VoyageScript,
};
use crate::game::world::level::Level;
use crate::game::world::terrain::Heights;
use crate::geometry::math::{Vec4, lerp, move_toward};

/// How long a lighthouse's lamp takes to reach full brightness.
const LAMP_SECONDS: f32 = 1.2;
/// How long a lighthouse's door takes to open.
const DOOR_SECONDS: f32 = 4.0;
/// The hour at which the second ending begins, while the beams can still be seen.
const SMALL_HOURS: f32 = 4.9;
/// How long a season takes to turn.
const SEASON_SECONDS: f32 = 2.0;
/// How long the beams take to meet.
const CONVERGING_SECONDS: f32 = 4.0;
/// The floats are blown up within this many metres above water, and that takes this many seconds.
const INFLATING: (f32, f32) = (22.0, 0.7);

/// Each of these values runs from 0 to 1.
#[derive(Debug, Default)]
pub(super) struct Eased {
    pub isles: Vec<EasedIsle>,
    pub convergence: f32,
    pub floats: f32,
    /// The weight of each season.
    pub seasons: Vec4,
}

#[derive(Clone, Debug, Default)]
pub(super) struct EasedIsle {
    /// The brightness of the lighthouse's lamp, and how far its door is open, each from 0 to 1.
    pub lamp: f32,
    pub door: f32,
}

impl Voyage {
    /// Eases the lamps, doors, seasons, beams, floats and hour toward the game's state for `seconds`. `f32::MAX` gets there at once.
    pub(super) fn ease(&mut self, seconds: f32) {
        let (ending, lights_stay) =
            (self.seconds_into_ending(), self.progress.society.has_left_keepers);
        let is_meeting =
            self.is_last_flight() || ending.is_some_and(|played| played < DAWN || !lights_stay);
        let is_taken_along = !lights_stay && ending.is_some_and(|played| played > DAWN);
        let aeroplane = self.flight().map_or(self.parked, |flight| flight.flyer).position;
        let water = self.sea.water_level(aeroplane.xz());
        let is_over_water =
            self.sea.height(aeroplane.xz()) < water && aeroplane.y < water + INFLATING.0;
        let (progress, eased) = (&self.progress, &mut self.eased);
        let wants_floats = is_over_water && progress.gifts.has(Gift::Floats) && self.race.is_none();
        eased.floats = move_toward(eased.floats, f32::from(wants_floats), seconds / INFLATING.1);
        eased.isles.resize(self.sea.isles.len(), Default::default());
        for (isle, EasedIsle { lamp, door }) in self.sea.isles().zip(&mut eased.isles) {
            *lamp = move_toward(
                *lamp,
                f32::from(progress.lit.contains(isle.name) && !is_taken_along),
                seconds / LAMP_SECONDS,
            );
            let is_unlocked = progress.gates_open(isle) == isle.gates.len();
            *door = move_toward(*door, f32::from(is_unlocked), seconds / DOOR_SECONDS);
        }
        let season = Vec4::ith(progress.season.unwrap_or_default() as usize, 1.0);
        let gap = (season - eased.seasons).amax();
        eased.seasons = if gap * SEASON_SECONDS > seconds {
            lerp(eased.seasons, season, seconds / SEASON_SECONDS / gap)
        } else {
            season
        };
        eased.convergence =
            move_toward(eased.convergence, f32::from(is_meeting), seconds / CONVERGING_SECONDS);
        self.hour = match self.activity {
            _ if self.is_race_only => self.hour,
            Activity::Watching(Cutscene { script: VoyageScript::Lighting, seconds: played })
                if played > IGNITION =>
            {
                let left = (LIGHTING_SECONDS - 1.0 - played).max(TICK_SECONDS);
                lerp(self.hour, progress.hour(), (seconds / left).min(1.0))
            }
            _ if let Some(played) = self.seconds_into_ending() => {
                if played < DAWN {
                    self.hour
                } else if lights_stay {
                    lerp(SMALL_HOURS, DAWN_HOUR, (played / ENDING_SECONDS).powi(3))
                } else {
                    DAWN_HOUR
                }
            }
            _ => progress.hour(),
        };
    }
}
