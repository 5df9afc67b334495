//! Putting the settings into effect.

use anyhow::Result;
use image::ImageFormat;

use super::Sitting;
use crate::app::bindings::Bindings;
use crate::app::loading;
use crate::app::settings::{PictureFormat, Settings};
use crate::geometry::math::vec2;
use crate::view::quality::Quality;
use crate::view::stage::Palette;

impl Sitting<'_> {
    pub(super) fn change_settings(&mut self, settings: Settings) -> Result<()> {
        if settings == self.settings {
            return Ok(());
        }
        let before = std::mem::replace(&mut self.settings, settings);
        // What the driver cannot do is taken back, and so is never stored.
        if let Err(cause) = self.apply_settings() {
            self.interface.toasts.warn(format!("{cause:#}"));
            self.settings = before;
        } else {
            if self.settings.graphics != before.graphics {
                self.start.forget_failures();
            }
            self.settings_file.change(before, self.settings.clone());
        }
        self.apply_settings()
    }

    pub(super) fn apply_settings(&mut self) -> Result<()> {
        let Settings { graphics, mouse, interface, keys, .. } = &self.settings;
        let (quality, built) =
            (graphics.quality(self.window.gpu.is_software()), self.studio.workshop.quality);
        if (Quality { render_scale: built.render_scale, ..quality }) != built {
            let (world, switches) =
                (self.game().world.clone(), self.studio.renderer.switches.clone());
            self.studio = loading::studio(
                &mut self.window,
                &mut self.interface,
                &self.options.graphics,
                graphics,
                &world,
            )?;
            (self.studio.renderer.switches, self.workbench.is_changed) = (switches, true);
        }
        self.studio.stage.shows_clouds = graphics.clouds;
        self.studio.stage.palette =
            if interface.colour_blind { Palette::COLOUR_BLIND } else { Palette::USUAL };
        self.window.set_vsync(graphics.vsync);
        self.window.set_full_screen(graphics.full_screen.then_some(&graphics.monitor));
        self.controls.gain =
            vec2(1.0, if mouse.invert { -1.0 } else { 1.0 }) * (mouse.speed as f32 / 100.0);
        self.bindings = Bindings::new(keys);
        self.interface.text_size = interface.text_size as f32 / 100.0;
        Ok(())
    }

    pub(super) fn screenshot_format(&self) -> ImageFormat {
        match self.settings.interface.screenshot_format {
            PictureFormat::Jpeg => ImageFormat::Jpeg,
            PictureFormat::Png => ImageFormat::Png,
        }
    }
}
