//! The screen that is shown while the renderer is being made.

use anyhow::Result;

use super::window::Window;
use super::{cli, settings};
use crate::game::world::World;
use crate::render::studio::Studio;
use crate::ui::{Frame, Interface};

const NIGHT_BLUE: [f32; 4] = [0.04, 0.1, 0.18, 1.0];

pub(super) fn studio(
    window: &mut Window,
    interface: &mut Interface,
    options: &cli::Graphics,
    settings: &settings::Graphics,
    world: &World,
) -> Result<Studio> {
    let gpu = window.gpu.clone();
    let mut studio =
        options.studio_with(&gpu, settings.quality(gpu.is_software()), world, &mut |share| {
            window.stay_awake();
            if let Some(size) = window.size() {
                interface.loading = Some(("Riddle Isle".into(), share));
                gpu.clear_window(size, NIGHT_BLUE);
                interface
                    .draw(Frame { game: None, size, seconds: 0.0, events: Vec::new() }, |_| {});
                window.swap();
            }
        })?;
    studio.rehearses = true;
    Ok(studio)
}
