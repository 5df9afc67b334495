//! The player's settings. They are stored, so the names of their fields must not change.

mod document;
mod file;
pub(crate) mod safe_start;
mod value;

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use serde::{Deserialize, Serialize};

pub(crate) use self::file::SettingsFile;
use super::input::bindings::{self, COMMANDS};
use super::input::buttons::{Button, ROLES};
use crate::gpu::Gpu;
use crate::language::{Language, text};
use crate::view::quality::{AntiAliasing, Preset, Quality};

pub(crate) const RESOLUTIONS: RangeInclusive<u32> = 25..=200;
pub(crate) const FIELDS_OF_VIEW: RangeInclusive<u32> = 35..=100;
pub(crate) const MOUSE_SPEEDS: RangeInclusive<u32> = 10..=500;
pub(crate) const VOLUMES: RangeInclusive<u32> = 0..=100;
pub(crate) const TEXT_SIZES: RangeInclusive<u32> = 70..=160;
pub(crate) const TEXT_BACKINGS: RangeInclusive<u32> = 30..=100;
pub(crate) const GAME_SPEEDS: RangeInclusive<u32> = 30..=100;
const FRAME_CAPS: RangeInclusive<u32> = 10..=1000;

/// A value, or `"auto"`.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Choice<T> {
    Auto,
    #[serde(untagged)]
    Just(T),
}

impl<T> Choice<T> {
    pub fn or(self, automatic: T) -> T {
        if let Self::Just(chosen) = self { chosen } else { automatic }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Graphics {
    pub preset: Choice<Preset>,
    pub anti_aliasing: Choice<AntiAliasing>,
    /// Whether ambient occlusion is allowed. Like the three switches below, it can only take away what the preset has.
    pub ambient_occlusion: bool,
    pub reflections: bool,
    pub clouds: bool,
    pub bloom: bool,
    /// The size that the world is drawn at, in per cent of the window's.
    pub resolution: Choice<u32>,
    /// The size that is drawn while the resolution is automatic, in per cent of the preset's size.
    pub render_scale: u32,
    pub adaptive_scale: Choice<bool>,
    pub vsync: bool,
    /// The most frames a second, or 0 for no limit.
    pub frame_cap: u32,
    pub full_screen: bool,
    /// The name of the monitor for full screen. It is empty for the monitor that the window is on.
    pub monitor: String,
    /// The vertical field of view, in degrees.
    pub field_of_view: u32,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Mouse {
    /// How fast the view turns, in per cent of the usual speed.
    pub speed: u32,
    pub invert: bool,
}

/// The volumes, in per cent.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Volume {
    pub master: u32,
    pub effects: u32,
    pub music: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum PictureFormat {
    #[serde(alias = "jpg")]
    Jpeg,
    Png,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Interface {
    /// The size of text, in per cent of the usual.
    pub text_size: u32,
    /// How opaque the plates behind text are, in per cent.
    pub text_backing: u32,
    pub language: Choice<Language>,
    pub captions: bool,
    pub reduced_motion: bool,
    /// Whether the far sea is seen through the pilot's eyes.
    pub first_person: bool,
    pub colour_blind: bool,
    pub shake_and_flashes: bool,
    pub screenshot_format: PictureFormat,
    /// Whether an exported OBJ lies level at the origin, and not where the aircraft is.
    pub centre_exports: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Assists {
    pub full_guidance: bool,
    /// The speed of the game, in per cent of the usual.
    pub game_speed: u32,
    /// Whether the aeroplane finds its own way while the player does not steer.
    pub auto_fly: bool,
    /// Whether one press starts running and the next ends it, so that the key need not be held.
    pub toggle_run: bool,
    /// Whether one press starts a drag and the next ends it, so that the button need not be held.
    pub toggle_drag: bool,
    pub swap_sticks: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Settings {
    pub graphics: Graphics,
    pub mouse: Mouse,
    pub volume: Volume,
    pub interface: Interface,
    /// A key's name for each of [`COMMANDS`].
    pub keys: BTreeMap<String, String>,
    /// A gamepad button's name for each of [`ROLES`].
    pub buttons: BTreeMap<String, String>,
    pub assists: Assists,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            graphics: Graphics {
                preset: Choice::Auto,
                anti_aliasing: Choice::Auto,
                ambient_occlusion: true,
                reflections: true,
                clouds: true,
                bloom: true,
                resolution: Choice::Auto,
                render_scale: 100,
                adaptive_scale: Choice::Auto,
                vsync: true,
                frame_cap: 0,
                full_screen: false,
                monitor: String::new(),
                field_of_view: 55,
            },
            mouse: Mouse { speed: 100, invert: false },
            volume: Volume { master: 80, effects: 100, music: 60 },
            interface: Interface {
                text_size: 100,
                text_backing: 75,
                language: Choice::Auto,
                captions: false,
                reduced_motion: false,
                first_person: false,
                colour_blind: false,
                shake_and_flashes: true,
                screenshot_format: PictureFormat::Jpeg,
                centre_exports: false,
            },
            keys: COMMANDS
                .iter()
                .map(|command| (command.name.to_owned(), bindings::name_of(command.default)))
                .collect(),
            buttons: ROLES
                .iter()
                .map(|(role, button)| ((*role).into(), button.name().into()))
                .collect(),
            assists: Assists {
                full_guidance: false,
                game_speed: 100,
                auto_fly: false,
                toggle_run: false,
                toggle_drag: false,
                swap_sticks: false,
            },
        }
    }
}

impl Settings {
    /// Says what is wrong, if a value of the right kind is out of bounds.
    fn check(&self) -> Result<(), String> {
        let Self { graphics, mouse, volume, interface, keys, buttons, assists } = self;
        let numbers = [
            (graphics.resolution.or(100), RESOLUTIONS),
            (graphics.render_scale, RESOLUTIONS),
            (graphics.field_of_view, FIELDS_OF_VIEW),
            (
                if graphics.frame_cap == 0 { *FRAME_CAPS.end() } else { graphics.frame_cap },
                FRAME_CAPS,
            ),
            (mouse.speed, MOUSE_SPEEDS),
            (volume.master.max(volume.effects).max(volume.music), VOLUMES),
            (interface.text_size, TEXT_SIZES),
            (interface.text_backing, TEXT_BACKINGS),
            (assists.game_speed, GAME_SPEEDS),
        ];
        if let Some((_, range)) = numbers.iter().find(|(value, range)| !range.contains(value)) {
            return Err(text!("setting-range", least = *range.start(), most = *range.end()));
        }
        if let Some(name) = buttons.values().find(|name| Button::named(name).is_none()) {
            let choices = ROLES.map(|(_, button)| button.name()).join(", ");
            return Err(text!(
                "setting-no-button",
                name = name.escape_debug().to_string(),
                choices = choices
            ));
        }
        match keys.values().find(|name| bindings::key_named(name).is_none()) {
            Some(name) => Err(text!("setting-no-key", name = name.escape_debug().to_string())),
            None => Ok(()),
        }
    }
}

/// What the automatic graphics settings stand for on this computer.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Machine {
    pub preset: Preset,
    pub is_software: bool,
}

impl Machine {
    /// Guesses the preset, for a driver that has not been timed.
    pub fn of(gpu: &Gpu) -> Self {
        let is_software = gpu.is_software();
        Self { preset: if is_software { Preset::Low } else { Preset::High }, is_software }
    }

    /// Returns the share of the window's size that `preset` starts at.
    pub fn render_scale(self, preset: Preset) -> f32 {
        if self.is_software { preset.software_scale() } else { 1.0 }
    }
}

impl Graphics {
    /// Takes back every choice that a driver or a monitor could fail at.
    pub fn make_safe(&mut self) {
        *self = Self {
            preset: Choice::Just(Preset::Low),
            field_of_view: self.field_of_view,
            frame_cap: self.frame_cap,
            ..Settings::default().graphics
        };
    }

    /// Says whether the picture may be drawn smaller to hold the frame rate. A resolution that the player has chosen is
    /// kept, unless they also switch the adaptive scale on.
    pub fn adapts(&self) -> bool {
        self.adaptive_scale.or(self.resolution == Choice::Auto)
    }

    pub fn quality(&self, machine: Machine) -> Quality {
        let preset = self.preset.or(machine.preset);
        let usual = machine.render_scale(preset) * self.render_scale as f32;
        let per_cent = if let Choice::Just(own) = self.resolution { own as f32 } else { usual };
        let preset = preset.quality();
        Quality {
            render_scale: per_cent / 100.0,
            anti_aliasing: self.anti_aliasing.or(preset.anti_aliasing),
            occlusion_taps: preset.occlusion_taps * u32::from(self.ambient_occlusion),
            reflection_steps: preset.reflection_steps * u32::from(self.reflections),
            bloom: preset.bloom && self.bloom,
            ..preset
        }
    }
}

#[cfg(test)]
mod tests {
    use clap::ValueEnum;

    use super::*;

    fn scale(graphics: &Graphics, preset: Preset, is_software: bool) -> f32 {
        graphics.quality(Machine { preset, is_software }).render_scale
    }

    #[test]
    fn on_a_gpu_every_preset_draws_at_the_window_s_size() {
        let graphics = Settings::default().graphics;
        assert!(
            Preset::value_variants().iter().all(|preset| scale(&graphics, *preset, false) == 1.0)
        );
        assert!(graphics.adapts() && scale(&graphics, Preset::Low, true) == 0.39);
    }

    #[test]
    fn a_render_scale_is_a_share_of_the_preset_s_size_and_a_resolution_of_the_window_s() {
        let mut graphics = Graphics { render_scale: 50, ..Settings::default().graphics };
        let both =
            |graphics: &Graphics| [false, true].map(|soft| scale(graphics, Preset::Medium, soft));
        assert_eq!(both(&graphics), [0.5, 0.25]);
        graphics.resolution = Choice::Just(75);
        assert!(both(&graphics) == [0.75; 2] && !graphics.adapts());
    }
}
