//! The last two minutes of what was shown.

use std::collections::VecDeque;

use crate::game::event::Effect;
use crate::game::far_sea::Isle;
use crate::game::snapshot::{ModeScene, Snapshot};

const KEPT_SECONDS: f32 = 120.0;
/// Moments are kept at least this many seconds apart, which bounds their number.
const LEAST_GAP: f32 = 1.0 / 40.0;

#[derive(Clone)]
pub(crate) struct Moment {
    pub snapshot: Snapshot,
    /// What has happened since the moment before.
    pub effects: Vec<Effect>,
}

/// Its times are seconds since the oldest moment.
#[derive(Default)]
pub(crate) struct RecentPast {
    moments: VecDeque<Moment>,
    /// The effects that have happened since the last moment.
    effects: Vec<Effect>,
}

impl RecentPast {
    pub fn note(&mut self, snapshot: &Snapshot, effects: &[Effect]) {
        self.effects.extend(effects);
        let gap =
            self.moments.back().map_or(LEAST_GAP, |last| snapshot.seconds - last.snapshot.seconds);
        if gap < LEAST_GAP {
            return;
        }
        let mut snapshot = snapshot.clone();
        // An island whose land is moving is a new one in every frame, so one sea stands for all, and is changed again when it is shown.
        if let (ModeScene::Voyage { sea, .. }, Some(last)) =
            (&mut snapshot.mode, self.moments.back())
            && sea.isles().any(Isle::is_changing)
        {
            last.snapshot.far_sea().inspect(|earlier| sea.clone_from(earlier));
        }
        self.moments.push_back(Moment { snapshot, effects: std::mem::take(&mut self.effects) });
        while self.length() > KEPT_SECONDS {
            self.moments.pop_front();
        }
    }

    pub fn moments(&self) -> impl Iterator<Item = &Moment> {
        self.moments.iter()
    }

    /// Turns the seconds of a snapshot into a time of this past.
    pub fn time_of(&self, seconds: f32) -> f32 {
        self.moments.front().map_or(0.0, |first| seconds - first.snapshot.seconds)
    }

    pub fn length(&self) -> f32 {
        self.moments.back().map_or(0.0, |last| self.time_of(last.snapshot.seconds))
    }

    fn count_until(&self, time: f32) -> usize {
        self.moments.partition_point(|own| self.time_of(own.snapshot.seconds) <= time)
    }

    /// Returns what was shown at `time`, or `None` if nothing has been.
    pub fn at(&self, time: f32) -> Option<Snapshot> {
        let index = self.count_until(time).saturating_sub(1);
        let before = &self.moments.get(index)?.snapshot;
        let next = self.moments.get(index + 1).map(|own| &own.snapshot);
        let blended = |next: &Snapshot| {
            before.blend(
                next,
                (time - self.time_of(before.seconds)) / (next.seconds - before.seconds),
            )
        };
        let mut shown = next.map_or_else(|| before.clone(), blended);
        if let ModeScene::Voyage { sea, voyage, .. } = &mut shown.mode
            && let Some(changed) = sea.changed(|name| voyage.change_of(name))
        {
            *sea = changed.into();
        }
        Some(shown)
    }

    /// Returns a copy of all that was shown from `time` on.
    pub fn since(&self, time: f32) -> Self {
        let moments = self.moments.range(self.count_until(time).saturating_sub(1)..);
        Self { moments: moments.cloned().collect(), effects: Vec::new() }
    }

    /// Returns the effects that happened after `from`, and by `to`.
    pub fn effects(&self, from: f32, to: f32) -> Vec<Effect> {
        let moments = self.moments.range(self.count_until(from.min(to))..self.count_until(to));
        moments.flat_map(|own| &own.effects).copied().collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::game::tests::{awake, far_sea, levels};
    use crate::game::{Game, Mode};

    #[test]
    fn moving_land_is_kept_as_one_sea_and_moves_again_when_it_is_shown() {
        let mut changes = far_sea().isles().flat_map(|isle| &isle.changes.list);
        let name = &changes.next().unwrap().thing;
        let sea_at = |share: f32| far_sea().changed(|own| if own == name { share } else { 0.0 });
        let (mut past, mut snapshot) =
            (RecentPast::default(), Game::new(levels(), Mode::Voyage, 1).snapshot());
        for step in 0..4 {
            let ModeScene::Voyage { sea, voyage, .. } = &mut snapshot.mode else { panic!() };
            (snapshot.seconds, voyage.things.entry(name.clone()).or_default().change) =
                (step as f32, step as f32 / 4.0);
            sea_at(step as f32 / 4.0).into_iter().for_each(|changed| *sea = changed.into());
            past.note(&snapshot, &[]);
        }
        let first = past.moments[0].snapshot.far_sea().unwrap();
        assert!(
            past.moments()
                .all(|own| std::sync::Arc::ptr_eq(own.snapshot.far_sea().unwrap(), first))
        );
        let (shown, right) = (past.at(3.0).unwrap(), sea_at(0.75).unwrap());
        for (own, right) in shown.far_sea().unwrap().isles().zip(right.isles()) {
            assert_eq!(own.shares, right.shares);
        }
    }

    #[test]
    fn two_minutes_are_kept_at_any_frame_rate_and_blended_between_frames() {
        for rate in [7, 60, 500] {
            let (mut past, mut snapshot) = (RecentPast::default(), awake(1).snapshot());
            for frame in 0..=200 * rate {
                snapshot.seconds = frame as f32 / rate as f32;
                snapshot.camera.position.x = 3.0 * snapshot.seconds;
                past.note(&snapshot, &[]);
            }
            assert!((119.8..=120.0).contains(&past.length()) && past.moments().count() <= 4801);
            let shown = past.at(past.time_of(150.123)).unwrap();
            assert!((shown.camera.position.x - 450.369).abs() < 0.01, "{rate}");
        }
    }
}
