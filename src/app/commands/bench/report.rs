//! What `bench` prints: JSON for a script, or tables for a player to paste into a report.

use std::collections::BTreeMap;
use std::fmt::{self, Display, Formatter};

use clap::ValueEnum;
use serde::Serialize;

use crate::app::cli::Graphics;
use crate::gpu::Gpu;
use crate::render::switches::Pass;

#[derive(Clone, Copy, Serialize)]
pub(super) struct FrameTime {
    /// When the frame was drawn, by the game's clock.
    pub seconds: f32,
    pub ms: f32,
}

#[derive(Serialize)]
pub(super) struct Timing {
    pub name: &'static str,
    pub median_ms: f32,
    pub p99_ms: f32,
    /// The median time of the floor, which was measured between this view's frames.
    pub floor_ms: f32,
    /// The most draw calls in any frame.
    pub draw_calls: u32,
    /// The most OpenGL calls in any frame.
    pub gl_calls: u32,
    pub passes: BTreeMap<String, f32>,
    pub frames: usize,
    pub worst_frames: Vec<FrameTime>,
    /// Every frame that took several times the median, the slowest first.
    pub slow_frames: Vec<FrameTime>,
}

#[derive(Serialize)]
pub(super) struct Report {
    renderer: String,
    floor_ms: f32,
    views: Vec<Timing>,
    /// The versions of the game and the driver, and the size and preset that the frames were drawn at.
    #[serde(skip)]
    conditions: String,
}

pub(super) fn rounded(value: f32) -> f32 {
    (value * 100.0).round() / 100.0
}

/// Returns the smallest of `times` that the given `share` of them do not exceed.
pub(super) fn percentile(times: impl IntoIterator<Item = f32>, share: f32) -> f32 {
    let mut times: Vec<f32> = times.into_iter().collect();
    times.sort_by(f32::total_cmp);
    let rank = (times.len() as f32 * share).ceil() as usize;
    times.get(rank.saturating_sub(1)).copied().map_or(0.0, rounded)
}

/// Returns the name of `value` as the command line spells it.
fn name_of(value: impl ValueEnum) -> String {
    value.to_possible_value().map(|value| value.get_name().to_owned()).unwrap_or_default()
}

impl Report {
    pub fn new(gpu: &Gpu, graphics: &Graphics, drawn: [u32; 2], views: Vec<Timing>) -> Self {
        let ([width, height], preset) = (graphics.size(), graphics.preset(gpu));
        Self {
            renderer: gpu.renderer(),
            floor_ms: percentile(views.iter().map(|view| view.floor_ms), 0.5),
            views,
            conditions: format!(
                "Riddle Isle {} on {}, at {width}x{height} and {}, drawn at {}x{}. OpenGL {}",
                env!("CARGO_PKG_VERSION"),
                std::env::consts::OS,
                name_of(preset),
                drawn[0],
                drawn[1],
                gpu.version(),
            ),
        }
    }

    fn write_views(&self, out: &mut Formatter) -> fmt::Result {
        writeln!(out, "view           median ms    p99 ms  draws  GL calls  floors")?;
        for Timing { name, median_ms, p99_ms, floor_ms, draw_calls, gl_calls, .. } in &self.views {
            // A stand-in device draws a floor in no time.
            let floors = median_ms / floor_ms.max(0.01);
            writeln!(
                out,
                "{name:<14}{median_ms:>10.1}{p99_ms:>10.1}{draw_calls:>7}{gl_calls:>10}{floors:>8.1}"
            )?;
        }
        Ok(())
    }

    fn write_passes(&self, out: &mut Formatter) -> fmt::Result {
        writeln!(out, "\npass on the GPU  median ms   most ms  in")?;
        for name in Pass::all().map(Pass::name) {
            let key = name.replace('-', "_");
            let times =
                || self.views.iter().filter_map(|view| Some((*view.passes.get(&key)?, view.name)));
            if let Some((most, view)) = times().max_by(|a, b| a.0.total_cmp(&b.0)) {
                let median = percentile(times().map(|(time, _)| time), 0.5);
                writeln!(out, "{name:<16}{median:>10.2}{most:>10.2}  {view}")?;
            }
        }
        Ok(())
    }
}

impl Display for Report {
    fn fmt(&self, out: &mut Formatter) -> fmt::Result {
        writeln!(out, "{}", self.renderer)?;
        self.write_views(out)?;
        self.write_passes(out)?;
        if let [only] = self.views.as_slice() {
            writeln!(out, "\nThe worst of {} frames:", only.frames)?;
            for FrameTime { seconds, ms } in &only.worst_frames {
                writeln!(out, "{ms:>10.1} ms at second {seconds:.1}")?;
            }
        }
        write!(out, "\nOne floor is {:.2} ms. {}", self.floor_ms, self.conditions)
    }
}

#[cfg(test)]
mod tests {
    use super::percentile;

    #[test]
    fn a_percentile_is_the_time_of_that_rank() {
        let times = || (1..=200).rev().map(|time| time as f32);
        assert_eq!([0.5, 0.99, 1.0].map(|share| percentile(times(), share)), [100.0, 198.0, 200.0]);
        assert_eq!(percentile([], 0.5), 0.0);
    }
}
