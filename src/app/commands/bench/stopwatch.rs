//! Draws frames and notes what each cost, with the floor timed between them.

use std::collections::BTreeMap;
use std::time::{Duration, Instant};

use anyhow::Result;

use super::Timed;
use super::report::{FrameTime, Timing, percentile, rounded};
use crate::game::event::Effect;
use crate::game::snapshot::Snapshot;
use crate::gpu::Gpu;
use crate::render::floor::Floor;
use crate::render::game_renderer::GameRenderer;

/// A shared or throttled machine changes its speed within seconds, so the floor is timed this often.
const FLOOR_INTERVAL: Duration = Duration::from_millis(200);
const FLOOR_FRAMES: usize = 2;
const WORST_FRAMES: usize = 5;
/// A frame is slow if it takes more than this many times the median.
const SLOW_FACTOR: f32 = 4.0;

/// The measurements since the last call of [`Stopwatch::finish`].
#[derive(Default)]
struct Samples {
    frames: Vec<FrameTime>,
    passes: BTreeMap<String, Vec<f32>>,
    floors_ms: Vec<f32>,
    floor_timed_at: Option<Instant>,
    draw_calls: u32,
    gl_calls: u32,
}

pub(super) struct Stopwatch {
    pub renderer: GameRenderer,
    size: [u32; 2],
    floor: Floor,
    samples: Samples,
}

/// Waits until the GPU has finished all its work, and returns the time since `start`.
fn milliseconds_since(start: Instant, gpu: &Gpu) -> f32 {
    gpu.finish();
    start.elapsed().as_secs_f32() * 1000.0
}

fn time_floor(floor: &Floor, gpu: &Gpu) -> [f32; FLOOR_FRAMES] {
    let frame = || {
        let start = Instant::now();
        floor.draw();
        milliseconds_since(start, gpu)
    };
    // The first frame finds the caches cold, and may have shaders to compile.
    frame();
    std::array::from_fn(|_| frame())
}

impl Stopwatch {
    pub fn new(mut renderer: GameRenderer, size: [u32; 2]) -> Result<Self> {
        let floor = Floor::new(&mut renderer.cache, size)?;
        Ok(Self { renderer, size, floor, samples: Samples::default() })
    }

    /// Draws one frame. The time that `advance` takes to run the game counts as part of the frame's.
    pub fn frame(
        &mut self,
        timed: Timed,
        advance: impl FnOnce() -> (Snapshot, Vec<Effect>),
    ) -> Result<()> {
        let (gpu, samples) = (self.renderer.cache.gpu.clone(), &mut self.samples);
        self.renderer.frame.timer.is_on = timed == Timed::ByPass;
        gpu.take_calls();
        let start = Instant::now();
        let (snapshot, effects) = advance();
        self.renderer.draw(&snapshot, &effects, self.size)?;
        let (calls, ms) = (gpu.take_calls(), milliseconds_since(start, &gpu));
        if timed == Timed::Whole {
            samples.frames.push(FrameTime { seconds: rounded(snapshot.seconds), ms: rounded(ms) });
            samples.draw_calls = samples.draw_calls.max(calls.draws);
            samples.gl_calls = samples.gl_calls.max(calls.all);
            if samples.floor_timed_at.is_none_or(|then| then.elapsed() >= FLOOR_INTERVAL) {
                samples.floors_ms.extend(time_floor(&self.floor, &gpu));
                samples.floor_timed_at = Some(Instant::now());
            }
        }
        for (pass, time) in self.renderer.frame.timer.take_passes().unwrap_or_default() {
            samples.passes.entry(pass.name().replace('-', "_")).or_default().push(time);
        }
        Ok(())
    }

    /// Sums up the frames since the last call, and clears the stage for the next.
    pub fn finish(&mut self, name: &'static str) -> Timing {
        let Samples { mut frames, passes, floors_ms, draw_calls, gl_calls, .. } =
            std::mem::take(&mut self.samples);
        self.renderer.stage.clear();
        frames.sort_by(|a, b| b.ms.total_cmp(&a.ms));
        let times = || frames.iter().map(|frame| frame.ms);
        let median_ms = percentile(times(), 0.5);
        Timing {
            name,
            median_ms,
            slow_frames: frames
                .iter()
                .copied()
                .take_while(|frame| frame.ms > SLOW_FACTOR * median_ms)
                .collect(),
            p99_ms: percentile(times(), 0.99),
            floor_ms: percentile(floors_ms, 0.5),
            draw_calls,
            gl_calls,
            passes: passes
                .into_iter()
                .map(|(name, times)| (name, percentile(times, 0.5)))
                .collect(),
            frames: frames.len(),
            worst_frames: frames.into_iter().take(WORST_FRAMES).collect(),
        }
    }
}
