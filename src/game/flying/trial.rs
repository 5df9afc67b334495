//! The time trial: the rings in order, against the clock and the ghost of the best run.

use serde::{Deserialize, Serialize};

use crate::game::common::event::{Event, EventQueue};
use crate::game::common::time::{TICK_SECONDS, TICKS_PER_SECOND};
use crate::game::world::course::{Course, MedalTimes};
use crate::geometry::math::{Quat, Vec4};
use crate::geometry::transform::Transform;

const COUNTDOWN_TICKS: u32 = 3 * TICKS_PER_SECOND;
const POSES_PER_SECOND: u32 = 15;
/// A run that takes longer than this leaves a ghost of only its beginning.
const LONGEST_GHOST_SECONDS: u32 = 600;

/// The number of rings on the home course. A stored run is taken to have as many unless it says otherwise.
pub(super) const HOME_RINGS: usize = 16;

/// A stored run of a time trial. It holds poses rather than input, so that it outlives changes to the flight model.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Run {
    /// The time at each ring, in seconds.
    pub splits: Vec<f32>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    rings: Option<usize>,
    poses_per_second: u32,
    /// The ghost's poses, each as x, y and z and then a quaternion.
    poses: Vec<[f32; 7]>,
}

impl Run {
    /// Returns the finishing time, or `None` if the run was not finished.
    pub fn seconds(&self) -> Option<f32> {
        self.splits.get(self.rings.unwrap_or(HOME_RINGS).checked_sub(1)?).copied()
    }

    pub fn beats(&self, other: Option<&Self>) -> bool {
        self.seconds()
            .is_some_and(|own| other.and_then(Self::seconds).is_none_or(|theirs| own < theirs))
    }

    /// Says whether this is a finished run of this many `rings`, with numbers that the game could have recorded.
    pub(super) fn is_plausible(&self, rings: usize) -> bool {
        /// No time is longer than this many seconds, and no place is more than this many metres out.
        const GREATEST: f32 = 1e6;
        let mut numbers = self.splits.iter().chain(self.poses.as_flattened());
        self.splits.len() == rings
            && self.seconds() == self.splits.last().copied()
            && self.splits.is_sorted()
            && self.splits.first().is_some_and(|first| *first > 0.0)
            && (1..=TICKS_PER_SECOND).contains(&self.poses_per_second)
            && numbers.all(|number| number.abs() < GREATEST)
    }

    fn pose_at(&self, seconds: f32) -> Option<Transform> {
        let pose = |index: usize| {
            let [x, y, z, rotation @ ..] = *self.poses.get(index)?;
            Some(Transform {
                rotation: Quat::from(Vec4::from(rotation).try_normalize(1e-3)?),
                ..Transform::at([x, y, z].into())
            })
        };
        let along = seconds * self.poses_per_second as f32;
        Some(pose(along as usize)?.blend(&pose(along as usize + 1)?, along.fract()))
    }
}

/// The times that are shown to the pilot during a trial.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Clock {
    /// The time since the start, which is negative during the countdown.
    pub seconds: f32,
    pub best: Option<f32>,
    /// The time of the friend whose ghost is raced.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub rival: Option<f32>,
    /// When the last ring was passed, and by how much that was later than the ghost passed it.
    pub split: Option<(f32, f32)>,
    pub is_finished: bool,
    pub medals: MedalTimes,
}

#[derive(Clone, Debug)]
pub(crate) struct Trial {
    pub run: Run,
    /// The best run so far. It is only shown: nothing that happens depends on it.
    pub best: Option<Run>,
    /// A friend's run, which is the ghost in place of `best`. It never becomes a record.
    pub rival: Option<Run>,
    medals: MedalTimes,
    ticks: u32,
}

impl Trial {
    pub fn new(course: &Course, best: Option<Run>) -> Self {
        let rings = Some(course.rings.len()).filter(|count| *count != HOME_RINGS);
        let run = Run { rings, poses_per_second: POSES_PER_SECOND, ..Run::default() };
        Self { run, best, rival: None, medals: course.medals, ticks: 0 }
    }

    /// Starts a new trial, against the better of this run and the best so far.
    pub fn again(self, course: &Course) -> Self {
        let best = self.own_best().cloned();
        Self { rival: self.rival, ..Self::new(course, best) }
    }

    /// Returns the better of this run and the best so far.
    pub fn own_best(&self) -> Option<&Run> {
        if self.run.beats(self.best.as_ref()) { Some(&self.run) } else { self.best.as_ref() }
    }

    fn ghost_run(&self) -> Option<&Run> {
        self.rival.as_ref().or(self.best.as_ref())
    }

    pub fn is_counting_down(&self) -> bool {
        self.ticks < COUNTDOWN_TICKS
    }

    fn seconds(&self) -> f32 {
        (self.ticks as f32 - COUNTDOWN_TICKS as f32) * TICK_SECONDS
    }

    /// Advances the trial, after the aircraft has moved to `pose` with this many rings `passed`.
    pub fn tick(&mut self, pose: &Transform, passed: usize, queue: &mut EventQueue) {
        if self.is_counting_down() && self.ticks.is_multiple_of(TICKS_PER_SECOND) {
            queue.push_event(Event::Countdown {
                left: (COUNTDOWN_TICKS - self.ticks) / TICKS_PER_SECOND,
            });
        }
        self.ticks += 1;
        if self.ticks == COUNTDOWN_TICKS {
            queue.push_event(Event::TrialStarted);
        }
        if self.is_counting_down() || self.run.seconds().is_some() {
            return;
        }
        if self.ticks.is_multiple_of(TICKS_PER_SECOND / POSES_PER_SECOND)
            && self.seconds() < LONGEST_GHOST_SECONDS as f32
        {
            let ([x, y, z], [i, j, k, w]) = (pose.position.into(), pose.rotation.coords.into());
            self.run.poses.push([x, y, z, i, j, k, w]);
        }
        self.run.splits.resize(passed, self.seconds());
        if let Some(seconds) = self.run.seconds() {
            queue.push_event(Event::TrialFinished { seconds, medal: self.medals.won_in(seconds) });
        }
    }

    pub fn ghost(&self) -> Option<Transform> {
        self.ghost_run()?.pose_at(self.seconds().max(0.0))
    }

    pub fn clock(&self) -> Clock {
        let theirs = self
            .ghost_run()
            .and_then(|ghost| ghost.splits.get(self.run.splits.len().checked_sub(1)?));
        Clock {
            seconds: self.run.seconds().unwrap_or(self.seconds()),
            best: self.best.as_ref().and_then(Run::seconds),
            rival: self.rival.as_ref().and_then(Run::seconds),
            split: self.run.splits.last().zip(theirs).map(|(own, theirs)| (*own, own - theirs)),
            medals: self.medals,
            is_finished: self.run.seconds().is_some(),
        }
    }
}
