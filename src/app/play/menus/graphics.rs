//! The page of graphics. It leaves out each row that would change nothing.

use super::builder::{PageBuilder, choices};
use crate::app::play::display::Display;
use crate::app::play::pacing::LEAST_SCALE;
use crate::app::settings::{
    Choice, FIELDS_OF_VIEW, Graphics, Machine, PictureFormat, RESOLUTIONS, Settings,
};
use crate::language::text;
use crate::ui::menu::Value;

const RESOLUTION_STEP: u32 = 5;

/// What the page must know of the window and the driver.
pub(super) struct Screen {
    pub machine: Machine,
    /// The size that the world was last drawn at, which the adaptive scale may have lowered.
    pub drawn: [u32; 2],
    pub monitors: Vec<String>,
    /// Whether the sky has clouds to switch off. A player's own skybox has none.
    pub has_clouds: bool,
}

impl Screen {
    pub fn of(display: &mut Display) -> Self {
        let window = display.window.size().unwrap_or([1; 2]);
        Self {
            machine: display.machine,
            drawn: display.renderer.drawn_size(window),
            monitors: display.window.monitor_names(),
            has_clouds: display.renderer.stage.has_clouds,
        }
    }
}

/// Returns the choices of `T`. The label of `auto` also names the value that it stands for.
fn choices_with<T: clap::ValueEnum + Copy + PartialEq>(automatic: T) -> Vec<(Choice<T>, String)> {
    let mut all = choices();
    let meant = all.iter().find(|(choice, _)| *choice == Choice::Just(automatic));
    all[0].1 = text!("choice-auto-is", value = meant.map_or("", |(_, name)| name));
    all
}

impl PageBuilder {
    pub fn graphics(&mut self, settings: &mut Settings, screen: &Screen) {
        let graphics = &mut settings.graphics;
        self.pick("row-preset", &mut graphics.preset, &choices_with(screen.machine.preset));
        self.resolution(graphics, screen);
        if graphics.quality(screen.machine).render_scale > LEAST_SCALE {
            let mut adapts = graphics.adapts();
            self.switch("row-adaptive-scale", &mut adapts);
            if adapts != graphics.adapts() {
                graphics.adaptive_scale = Choice::Just(adapts);
            }
        }
        self.number("row-field-of-view", &mut graphics.field_of_view, FIELDS_OF_VIEW, 5, "degrees");
        self.switch("row-full-screen", &mut graphics.full_screen);
        if screen.monitors.len() > 1 {
            let named = screen.monitors.iter().map(|name| (name.clone(), name.clone()));
            let all: Vec<_> =
                [(String::new(), text!("choice-auto"))].into_iter().chain(named).collect();
            self.pick("row-monitor", &mut graphics.monitor, &all);
        }
        self.switch("row-vsync", &mut graphics.vsync);
        let caps = [0, 30, 60, 120, 144, 240]
            .map(|cap| (cap, if cap == 0 { text!("choice-none") } else { cap.to_string() }));
        self.pick("row-frame-cap", &mut graphics.frame_cap, &caps);

        let preset = graphics.preset.or(screen.machine.preset).quality();
        let methods = choices_with(preset.anti_aliasing);
        self.pick("row-anti-aliasing", &mut graphics.anti_aliasing, &methods);
        let effects = [
            ("row-occlusion", &mut graphics.ambient_occlusion, preset.occlusion_taps > 0),
            ("row-reflections", &mut graphics.reflections, preset.reflection_steps > 0),
            ("row-clouds", &mut graphics.clouds, screen.has_clouds),
            ("row-bloom", &mut graphics.bloom, preset.bloom),
        ];
        for (message, is_on, _) in effects.into_iter().filter(|(.., is_there)| *is_there) {
            self.switch(message, is_on);
        }
        let formats = [(PictureFormat::Jpeg, "JPEG".into()), (PictureFormat::Png, "PNG".into())];
        self.pick("row-screenshots", &mut settings.interface.screenshot_format, &formats);
    }

    /// Adds the row that steps through resolutions, in per cent of the window. `auto` has its place among them at the
    /// size that it stands for, so the first step either way is a small one.
    fn resolution(&mut self, graphics: &mut Graphics, screen: &Screen) {
        let per_cent = |graphics: &Graphics, resolution: Choice<u32>| {
            Graphics { resolution, ..graphics.clone() }.quality(screen.machine).render_scale * 100.0
        };
        let mut steps: Vec<Choice<u32>> =
            RESOLUTIONS.step_by(RESOLUTION_STEP as usize).map(Choice::Just).collect();
        if !steps.contains(&graphics.resolution) {
            steps.push(graphics.resolution);
        }
        if graphics.resolution != Choice::Auto {
            steps.push(Choice::Auto);
        }
        steps.sort_by(|a, b| per_cent(graphics, *a).total_cmp(&per_cent(graphics, *b)));
        let at = steps.iter().position(|step| *step == graphics.resolution).unwrap_or_default();
        graphics.resolution = steps[at.saturating_add_signed(self.turn()).min(steps.len() - 1)];

        let [width, height] = screen.drawn;
        let share = match graphics.resolution {
            Choice::Auto => text!("choice-auto"),
            Choice::Just(value) => text!("per-cent", value = value),
        };
        let shown = text!("resolution-is", share = share, width = width, height = height);
        self.add("row-resolution", Value::Choice(shown), None);
    }
}

#[cfg(test)]
pub(super) mod tests {
    use super::*;
    use crate::view::quality::Preset;

    pub fn screen(preset: Preset) -> Screen {
        Screen {
            machine: Machine { preset, is_software: false },
            drawn: [3840, 2160],
            monitors: vec!["Generic PnP Monitor".into(), "2: Generic PnP Monitor".into()],
            has_clouds: true,
        }
    }

    fn page(settings: &mut Settings, preset: Preset, turn: Option<(usize, isize)>) -> PageBuilder {
        let mut builder = PageBuilder::new(turn);
        builder.graphics(settings, &screen(preset));
        builder
    }

    #[test]
    fn every_row_is_explained_and_every_switch_of_an_effect_changes_the_picture() {
        for preset in [Preset::Low, Preset::Medium, Preset::High] {
            let rows = page(&mut Settings::default(), preset, None).rows;
            assert!(rows.iter().all(|row| row.note.is_some()));
            let machine = screen(preset).machine;
            let drawn = |all: &Settings| (all.graphics.quality(machine), all.graphics.clouds);
            let first = rows.iter().position(|row| row.label == "Anti-aliasing").unwrap();
            for (index, row) in rows[..rows.len() - 1].iter().enumerate().skip(first) {
                let mut turned = Settings::default();
                page(&mut turned, preset, Some((index, 1)));
                assert_ne!(drawn(&turned), drawn(&Settings::default()), "{}", row.label);
            }
            assert_eq!(rows.len() - first, if preset == Preset::Low { 3 } else { 6 });
        }
    }

    #[test]
    fn the_resolution_shows_its_pixels_and_steps_away_from_auto_and_back() {
        let mut settings = Settings::default();
        let shown = &page(&mut settings, Preset::High, None).rows[1].value;
        assert!(matches!(shown, Value::Choice(words) if words == "auto: 3840×2160"));
        let steps = [-1, -1, 1, 1, 1].map(|by| {
            page(&mut settings, Preset::High, Some((1, by)));
            settings.graphics.resolution.or(0)
        });
        assert_eq!(steps, [100, 95, 100, 0, 105]);
    }
}
