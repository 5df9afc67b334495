//! Keeping the frame rate: under its cap by waiting, and over its goal by drawing smaller.

use std::time::{Duration, Instant};

/// The shares of the chosen render scale that it goes between. Each change remakes the targets, so
/// they are few and it is slow to move.
const SCALES: [f32; 3] = [1.0, 0.87, 0.76];
/// As a share of the window. Below this the signs of the riddles cannot be read.
const LEAST_SCALE: f32 = 0.36;
/// Frames a second: on a GPU, and on a software driver.
const GOALS: (u32, u32) = (55, 24);
/// Over which frames are judged.
const WINDOW: Duration = Duration::from_millis(1500);

#[derive(Default)]
pub(super) struct Pacer {
    step: usize,
    frames: Vec<Duration>,
}

/// The render scale that is a `share` of the `chosen` one.
pub(super) fn adapted(chosen: f32, share: f32) -> f32 {
    (chosen * share).max(chosen.min(LEAST_SCALE))
}

impl Pacer {
    /// A `cap` of 0 is none.
    pub fn wait(&self, last_frame: Instant, cap: u32) {
        let least = Duration::from_secs(1).checked_div(cap).unwrap_or_default();
        std::thread::sleep(least.saturating_sub(last_frame.elapsed()));
    }

    /// The share to draw at, after a frame that took `elapsed`.
    pub fn scale(&mut self, elapsed: Duration, adapts: bool, cap: u32, is_software: bool) -> f32 {
        if !adapts {
            return 1.0;
        }
        self.frames.push(elapsed);
        if self.frames.len() > 4 && self.frames.iter().sum::<Duration>() > WINDOW {
            self.frames.sort();
            let goal = if is_software { GOALS.1 } else { GOALS.0 } as f32;
            let load = self.frames[self.frames.len() / 2].as_secs_f32()
                * if cap == 0 { goal } else { goal.min(0.9 * cap as f32) };
            // It goes up only if the larger picture would still be in time.
            let larger = self
                .step
                .checked_sub(1)
                .filter(|larger| load * (SCALES[*larger] / SCALES[self.step]).powi(2) < 0.95);
            self.step = if load > 1.0 {
                (self.step + 1).min(SCALES.len() - 1)
            } else {
                larger.unwrap_or(self.step)
            };
            self.frames.clear();
        }
        SCALES[self.step]
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The scales over a minute, on a machine that takes `full` seconds for a frame of full size.
    fn settle(pacer: &mut Pacer, full: f32) -> Vec<f32> {
        let mut scale = SCALES[pacer.step];
        let frame = |_| {
            scale = pacer.scale(Duration::from_secs_f32(full * scale * scale), true, 0, true);
            scale
        };
        (0..3000).map(frame).collect()
    }

    #[test]
    fn it_settles_on_the_largest_scale_that_is_in_time_and_comes_back() {
        let mut pacer = Pacer::default();
        assert!(settle(&mut pacer, 0.05)[500..].iter().all(|scale| *scale == 0.87));
        assert_eq!(settle(&mut pacer, 0.02).last(), Some(&1.0));
        assert_eq!(pacer.scale(Duration::from_secs(9), false, 0, true), 1.0);
    }
}
