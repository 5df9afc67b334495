//! The screen that is shown while no frame can be, as while the renderer is being made.

use anyhow::Result;

use crate::app::cli;
use crate::game::world::World;
use crate::language::text;
use crate::platform::window::Window;
use crate::render::game_renderer::GameRenderer;
use crate::ui::{Frame, Interface};
use crate::view::quality::Quality;

const NIGHT_BLUE: [f32; 4] = [0.04, 0.1, 0.18, 1.0];

pub(crate) fn renderer(
    window: &mut Window,
    interface: &mut Interface,
    options: &cli::Graphics,
    quality: Quality,
    world: &World,
) -> Result<GameRenderer> {
    let gpu = window.gpu.clone();
    let mut renderer = options.renderer_with(&gpu, quality, world, &mut |share| {
        show(window, interface, text!("loading", name = text!("game-name")), share)
    })?;
    renderer.warms_up = true;
    Ok(renderer)
}

/// Shows the loading screen for the far sea, since no frame is drawn while that sea is made.
pub(crate) fn announce_far_sea(window: &mut Window, interface: &mut Interface) {
    show(window, interface, text!("loading", name = text!("far-sea")), 0.5);
}

pub(super) fn show(window: &mut Window, interface: &mut Interface, words: String, share: f32) {
    if let Some(size) = window.size() {
        interface.loading = Some((words, share));
        window.gpu.begin_frame();
        window.gpu.clear_window(size, NIGHT_BLUE);
        interface.draw(Frame { game: None, size, seconds: 0.0, events: Vec::new() }, |_| {});
        window.swap();
    }
}
