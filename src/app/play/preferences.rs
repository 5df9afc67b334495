//! The settings in force, and the file that keeps them.

use anyhow::Result;
use image::ImageFormat;

use crate::app::cli;
use crate::app::settings::safe_start::StartGuard;
use crate::app::settings::{Choice, PictureFormat, Settings, SettingsFile};
use crate::app::storage::write_queue::Attempt;
use crate::audio::Volumes;
use crate::language::{Language, text};
use crate::platform::folders;
use crate::ui::toasts::Toasts;

pub(super) struct Preferences {
    settings: Settings,
    file: SettingsFile,
    start: StartGuard,
}

impl Preferences {
    /// Loads the stored settings, makes them safe after a failed start, and lets the command line overrule them.
    pub fn load(play: &cli::Play, toasts: &mut Toasts) -> Self {
        let file = SettingsFile::new(&folders::configuration());
        // The file's mistakes are reported in the language that the file chooses.
        let language = play.language.map_or_else(|| file.load().0.interface.language, Choice::Just);
        language.or(Language::of_system()).make_current();
        let (mut settings, mistakes) = file.load();
        settings.interface.language = language;
        mistakes.into_iter().for_each(|mistake| toasts.warn(mistake));
        let start = StartGuard::begin(&folders::data(), &settings.graphics);
        if start.is_safe {
            settings.graphics.make_safe();
            toasts.warn(text!("safe-start"));
        }
        play.graphics.overrule(&mut settings.graphics);
        Self { settings, file, start }
    }

    pub fn settings(&self) -> &Settings {
        &self.settings
    }

    pub fn is_safe_start(&self) -> bool {
        self.start.is_safe
    }

    /// Notes that the first frame has been shown, so that this start does not count as failed.
    pub fn finish_start(&mut self) {
        self.start.finish();
    }

    /// Takes `settings` as the player's choice, for [`Self::flush`] to write.
    pub fn store(&mut self, settings: Settings) {
        let before = std::mem::replace(&mut self.settings, settings);
        if self.settings.graphics != before.graphics {
            self.start.forget_failures();
        }
        self.file.change(before, self.settings.clone());
    }

    pub fn flush(&mut self, attempt: Attempt) -> Result<()> {
        self.file.flush(attempt)
    }

    pub fn centres_exports(&self) -> bool {
        self.settings.interface.centre_exports
    }

    pub fn screenshot_format(&self) -> ImageFormat {
        match self.settings.interface.screenshot_format {
            PictureFormat::Jpeg => ImageFormat::Jpeg,
            PictureFormat::Png => ImageFormat::Png,
        }
    }

    pub fn volumes(&self) -> Volumes {
        let volume = &self.settings.volume;
        let share = |own: u32| (own * volume.master) as f32 / 1e4;
        Volumes { effects: share(volume.effects), music: share(volume.music) }
    }
}
