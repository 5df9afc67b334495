//! Picks the preset that `"auto"` stands for, by timing a few frames on a driver's first start.

use std::collections::BTreeMap;
use std::path::Path;
use std::sync::Arc;
use std::time::{Duration, Instant};

use anyhow::Result;
use serde::{Deserialize, Serialize};

use crate::app::storage::migrations::{CALIBRATION, Format};
use crate::app::storage::store::{Store, Stored};
use crate::game::views::{VIEWS, ViewRunner};
use crate::game::world::World;
use crate::gpu::Gpu;
use crate::render::game_renderer::GameRenderer;
use crate::view::quality::Preset;

/// What a frame costs in each, against one at `low`, dearest first. `ultra` is never picked.
const COSTS: [(Preset, f32); 3] = [(Preset::High, 8.0), (Preset::Medium, 3.7), (Preset::Low, 1.0)];
/// For the first view. It leaves room within 60 frames a second for dearer views and the interface.
const BUDGET: Duration = Duration::from_millis(13);
/// Frames in which shaders are compiled and clocks speed up, and frames that are timed.
const WARM_UP_FRAMES: usize = 2;
const TIMED_FRAMES: usize = 7;
/// A slow machine is not kept waiting for all of those.
const PATIENCE: Duration = Duration::from_millis(400);

#[derive(Default, Serialize, Deserialize)]
struct Calibrations {
    /// By the name of the driver and its GPU.
    presets: BTreeMap<String, Preset>,
}

impl Stored for Calibrations {
    const FORMAT: Format = CALIBRATION;
}

pub(super) fn stored(data: &Path, gpu: &Gpu) -> Option<Preset> {
    Store::<Calibrations>::new(data).load().0?.presets.get(&gpu.renderer()).copied()
}

/// The best preset that will be in time, if a frame in the `timed` one takes this long.
fn choose(timed: Preset, frame: Duration) -> Preset {
    let own = COSTS.iter().find(|(preset, _)| *preset == timed).map_or(1.0, |(_, cost)| *cost);
    let best = COSTS.iter().find(|(_, cost)| frame.mul_f32(cost / own) <= BUDGET);
    best.map_or(Preset::Low, |(preset, _)| *preset)
}

/// `renderer` draws in the `timed` preset. The answer is stored.
pub(super) fn measure(
    data: &Path,
    renderer: &mut GameRenderer,
    timed: Preset,
    world: &Arc<World>,
    size: [u32; 2],
) -> Result<Preset> {
    let snapshot = ViewRunner::new(&VIEWS[0], world.clone(), 0, Default::default())?.snapshot();
    let gpu = renderer.cache.gpu.clone();
    let mut frame = || -> Result<Duration> {
        let start = Instant::now();
        renderer.draw(&snapshot, &[], size)?;
        gpu.finish();
        Ok(start.elapsed())
    };
    (0..WARM_UP_FRAMES).try_for_each(|_| frame().map(drop))?;
    let mut times = Vec::new();
    while times.len() < TIMED_FRAMES && times.iter().sum::<Duration>() < PATIENCE {
        times.push(frame()?);
    }
    // Whatever else the machine is doing can only add to a frame.
    let preset = choose(timed, times.into_iter().min().unwrap_or_default());
    // If it cannot be stored, the next start measures again.
    let _ =
        Store::<Calibrations>::new(data).update(|all| all.presets.insert(gpu.renderer(), preset));
    Ok(preset)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_best_preset_that_is_in_time_is_chosen_whichever_was_timed() {
        let chosen =
            |timed, times: [u64; 3]| times.map(|ms| choose(timed, Duration::from_millis(ms)));
        let each = [Preset::High, Preset::Medium, Preset::Low];
        assert_eq!(chosen(Preset::High, [3, 20, 900]), each);
        assert_eq!(chosen(Preset::Low, [1, 3, 30]), each);
    }

    #[test]
    fn version_1_opens_whole() {
        let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/stored/version-1");
        let presets = Store::<Calibrations>::new(&folder).load().0.unwrap().presets;
        assert_eq!(presets["Mesa Intel(R) Xe Graphics (TGL GT2)"], Preset::Medium);
    }
}
