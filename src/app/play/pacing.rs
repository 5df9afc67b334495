//! Keeps the frame rate under its cap by waiting, and over its goal by drawing a smaller picture.

use std::time::{Duration, Instant};

/// The shares of the chosen render scale that the pacer steps between. Each change remakes the render targets, so the
/// steps are few and are taken slowly.
const SCALES: [f32; 6] = [1.0, 0.87, 0.76, 0.66, 0.57, 0.5];
/// The smallest adaptive render scale, as a share of the window. Below it the signs of the riddles cannot be read.
pub(super) const LEAST_SCALE: f32 = 0.36;
/// The frames a second that drawing the world must allow, on a GPU and on a software driver. They leave room for the
/// interface within 60 and 24 frames a second.
const GOALS: (u32, u32) = (64, 27);
/// How long frames are gathered before each decision on the scale.
const WINDOW: Duration = Duration::from_millis(1500);

#[derive(Default)]
pub(crate) struct Pacer {
    step: usize,
    /// The working time of each frame since the last decision.
    work: Vec<Duration>,
    /// The time since the last decision.
    elapsed: Duration,
}

/// Returns `share` of the `chosen` render scale, but never lowers a scale below [`LEAST_SCALE`].
pub(crate) fn adapted(chosen: f32, share: f32) -> f32 {
    (chosen * share).max(chosen.min(LEAST_SCALE))
}

impl Pacer {
    /// Sleeps long enough to keep to `cap` frames a second. A `cap` of 0 means no limit.
    pub fn wait(&self, last_frame: Instant, cap: u32) {
        let least = Duration::from_secs(1).checked_div(cap).unwrap_or_default();
        std::thread::sleep(least.saturating_sub(last_frame.elapsed()));
    }

    /// Returns the share of the render scale to draw at, after a frame that took `elapsed`. It judges by `work`, where
    /// that is known, because the wait for vsync or for the cap hides how much time is to spare.
    pub fn scale(
        &mut self,
        elapsed: Duration,
        work: Option<Duration>,
        adapts: bool,
        cap: u32,
        is_software: bool,
    ) -> f32 {
        if !adapts {
            return 1.0;
        }
        self.work.extend(work);
        self.elapsed += elapsed;
        if self.work.len() > 4 && self.elapsed > WINDOW {
            self.work.sort();
            let goal = if is_software { GOALS.1 } else { GOALS.0 } as f32;
            let load = self.work[self.work.len() / 2].as_secs_f32()
                * if cap == 0 { goal } else { goal.min(0.9 * cap as f32) };
            // The scale goes up only if the larger picture would still be in time.
            let larger = self
                .step
                .checked_sub(1)
                .filter(|larger| load * (SCALES[*larger] / SCALES[self.step]).powi(2) < 0.95);
            self.step = if load > 1.0 {
                (self.step + 1).min(SCALES.len() - 1)
            } else {
                larger.unwrap_or(self.step)
            };
            self.work.clear();
            self.elapsed = Duration::ZERO;
        }
        SCALES[self.step]
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Returns the scale of each of many frames, on a GPU that takes `full` seconds at full size, with vsync at 60 Hz.
    fn settle(pacer: &mut Pacer, full: f32) -> Vec<f32> {
        let mut scale = SCALES[pacer.step];
        let frame = |_| {
            let work = full * scale * scale;
            let elapsed = Duration::from_secs_f32((work * 60.0).ceil() / 60.0);
            scale = pacer.scale(elapsed, Some(Duration::from_secs_f32(work)), true, 0, false);
            scale
        };
        (0..3000).map(frame).collect()
    }

    #[test]
    fn it_settles_on_the_largest_scale_that_is_in_time_and_comes_back_under_vsync() {
        let mut pacer = Pacer::default();
        assert!(settle(&mut pacer, 0.019)[500..].iter().all(|scale| *scale == 0.87));
        assert_eq!(settle(&mut pacer, 0.025).last(), Some(&0.76));
        assert_eq!(settle(&mut pacer, 0.09).last(), Some(&0.5));
        assert_eq!(settle(&mut pacer, 0.012).last(), Some(&1.0));
        let long = Duration::from_secs(9);
        assert_eq!(pacer.scale(long, Some(long), false, 0, true), 1.0);
    }
}
