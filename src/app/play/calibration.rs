//! Picks the preset that `"auto"` stands for. The first start on a driver times a few frames, and their time per pixel
//! gives the best preset for a window of any size.

use std::collections::BTreeMap;
use std::path::Path;
use std::time::{Duration, Instant};

use anyhow::Result;
use serde::{Deserialize, Serialize};

use crate::app::settings::Machine;
use crate::app::storage::migrations::{CALIBRATION, Format};
use crate::app::storage::store::{Store, Stored};
use crate::game::levels::Levels;
use crate::game::views::{VIEWS, ViewRunner};
use crate::gpu::Gpu;
use crate::render::game_renderer::GameRenderer;
use crate::view::quality::Preset;

/// The cost of a pixel at each preset, as a multiple of its cost at `low`, dearest first. `ultra` is never picked.
const COSTS: [(Preset, f32); 3] = [(Preset::High, 2.7), (Preset::Medium, 2.1), (Preset::Low, 1.0)];
/// Frames are timed for a window of this size, whatever the size of the real one.
const TIMED_SIZE: [u32; 2] = [1920, 1080];
/// The work that does not shrink with the picture, such as shadow maps, costs as much as this many pixels.
const FIXED_PIXELS: f32 = 200_000.0;
/// The time that a frame of the first view may take. It leaves room within 60 frames a second for dearer views and the
/// interface.
const BUDGET: Duration = Duration::from_millis(13);
/// The number of untimed frames at the start, in which shaders are compiled and clocks speed up.
const WARM_UP_FRAMES: usize = 2;
const TIMED_FRAMES: usize = 7;
/// Timing stops once the timed frames have taken this long, so that a slow machine is not kept waiting.
const PATIENCE: Duration = Duration::from_millis(400);

/// The nanoseconds that a driver takes for each pixel at `low`.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(super) struct PixelTime(f32);

#[derive(Default, Serialize, Deserialize)]
struct Calibrations {
    /// The measured times, keyed by the name of the driver and its GPU.
    #[serde(default)]
    pixel_nanoseconds: BTreeMap<String, PixelTime>,
}

impl Stored for Calibrations {
    const FORMAT: Format = CALIBRATION;
}

/// Returns the work of a frame in a window of `size`, counted in pixels at `low`.
fn work(machine: Machine, size: [u32; 2]) -> f32 {
    let cost = COSTS.iter().find(|(preset, _)| *preset == machine.preset);
    let pixels = size[0] as f32 * size[1] as f32 * machine.render_scale(machine.preset).powi(2);
    cost.map_or(1.0, |(_, cost)| *cost) * (pixels + FIXED_PIXELS)
}

impl PixelTime {
    pub fn stored(data: &Path, gpu: &Gpu) -> Option<Self> {
        let all = Store::<Calibrations>::new(data).load().0?;
        all.pixel_nanoseconds.get(&gpu.renderer()).copied()
    }

    fn of_frame(machine: Machine, time: Duration) -> Self {
        Self(time.as_nanos() as f32 / work(machine, TIMED_SIZE))
    }

    /// Times `renderer`, which draws in `machine`'s preset, and stores the answer.
    pub fn measure(
        data: &Path,
        renderer: &mut GameRenderer,
        machine: Machine,
        levels: &Levels,
    ) -> Result<Self> {
        let snapshot =
            ViewRunner::new(&VIEWS[0], levels.clone(), 0, Default::default())?.snapshot();
        let gpu = renderer.cache.gpu.clone();
        renderer.cache.quality.render_scale = machine.render_scale(machine.preset);
        // With no time between the frames, the camera never counts as still.
        renderer.frame_seconds = 0.0;
        let mut frame = || -> Result<Duration> {
            let start = Instant::now();
            renderer.draw(&snapshot, &[], TIMED_SIZE)?;
            gpu.finish();
            Ok(start.elapsed())
        };
        (0..WARM_UP_FRAMES).try_for_each(|_| frame().map(drop))?;
        let mut times = Vec::new();
        while times.len() < TIMED_FRAMES && times.iter().sum::<Duration>() < PATIENCE {
            times.push(frame()?);
        }
        // Whatever else the machine is doing can only add to a frame.
        let time = Self::of_frame(machine, times.into_iter().min().unwrap_or_default());
        // If it cannot be stored, the next start measures again.
        let _ = Store::<Calibrations>::new(data)
            .update(|all| all.pixel_nanoseconds.insert(gpu.renderer(), time));
        Ok(time)
    }

    /// Returns the best preset that stays within the budget in a window of `size`.
    pub fn best_preset(self, machine: Machine, size: [u32; 2]) -> Preset {
        let is_in_time = |preset: &Preset| {
            self.0 * work(Machine { preset: *preset, ..machine }, size) <= BUDGET.as_nanos() as f32
        };
        COSTS.iter().map(|(preset, _)| *preset).find(is_in_time).unwrap_or(Preset::Low)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn chosen(timed: Preset, milliseconds: u64, size: [u32; 2]) -> Preset {
        let machine = Machine { preset: timed, is_software: false };
        PixelTime::of_frame(machine, Duration::from_millis(milliseconds)).best_preset(machine, size)
    }

    #[test]
    fn the_best_preset_that_is_in_time_is_chosen_whichever_was_timed() {
        let each = [Preset::High, Preset::Medium, Preset::Low];
        assert_eq!([3, 15, 900].map(|time| chosen(Preset::High, time, TIMED_SIZE)), each);
        assert_eq!([1, 6, 30].map(|time| chosen(Preset::Low, time, TIMED_SIZE)), each);
    }

    #[test]
    fn a_larger_window_gets_a_cheaper_preset() {
        let sizes = [[1280, 768], [1920, 1080], [3840, 2160]];
        let each = [Preset::High, Preset::Medium, Preset::Low];
        assert_eq!(sizes.map(|size| chosen(Preset::High, 15, size)), each);
    }

    #[test]
    fn a_file_that_holds_only_presets_is_no_fault_and_is_measured_again() {
        let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/stored/version-1");
        let (stored, notice) = Store::<Calibrations>::new(&folder).load();
        assert!(stored.unwrap().pixel_nanoseconds.is_empty() && notice.is_none());
    }
}
