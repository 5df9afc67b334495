//! What each page of the menus holds.

use std::ops::RangeInclusive;

use clap::ValueEnum;

use super::photo::Photo;
use crate::app::input::bindings::{Bindings, COMMANDS, shown_name};
use crate::app::play::request::Request;
use crate::app::settings::{
    Choice, FIELDS_OF_VIEW, MOUSE_SPEEDS, PictureFormat, RENDER_SCALES, Settings, TEXT_SIZES,
    VOLUMES,
};
use crate::game::Mode;
use crate::ui::menu::Row;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum PageName {
    Title,
    Pause,
    Settings,
    Graphics,
    Sound,
    Comfort,
    Controls,
    Photo,
}

impl PageName {
    pub fn title(self) -> &'static str {
        [
            "Riddle Isle",
            "Paused",
            "Settings",
            "Graphics",
            "Sound",
            "Accessibility",
            "Controls",
            "Photo",
        ][self as usize]
    }
}

/// Lists a page's rows, and on the way turns the value of one of them.
pub(super) struct PageBuilder {
    pub rows: Vec<Row>,
    /// What accepting each row asks for.
    pub requests: Vec<Option<Request>>,
    /// A row, and −1 or 1.
    turn: Option<(usize, isize)>,
}

fn choices<T: ValueEnum + Copy>() -> Vec<(Choice<T>, String)> {
    let named = T::value_variants().iter().filter_map(|value| {
        Some((Choice::Just(*value), value.to_possible_value()?.get_name().to_owned()))
    });
    [(Choice::Auto, "auto".to_owned())].into_iter().chain(named).collect()
}

impl PageBuilder {
    pub fn new(turn: Option<(usize, isize)>) -> Self {
        Self { rows: Vec::new(), requests: Vec::new(), turn }
    }

    fn turn(&self) -> isize {
        self.turn.filter(|(row, _)| *row == self.rows.len()).map_or(0, |(_, by)| by)
    }

    fn add(&mut self, label: &str, value: Option<String>, request: Option<Request>) {
        self.rows.push(Row { label: label.to_owned(), value, has_arrows: request.is_none() });
        self.requests.push(request);
    }

    fn buttons(&mut self, buttons: &[(&str, Request)]) {
        buttons.iter().for_each(|(label, request)| self.add(label, None, Some(request.clone())));
    }

    /// Goes round.
    fn pick<T: Clone + PartialEq>(
        &mut self,
        label: &str,
        value: &mut T,
        among: &[(T, impl ToString)],
    ) {
        let at = among.iter().position(|(one, _)| one == value);
        let at = at.filter(|_| self.turn() == 0).or((self.turn() != 0).then(|| {
            (at.unwrap_or(0) as isize + self.turn()).rem_euclid(among.len() as isize) as usize
        }));
        at.inspect(|at| *value = among[*at].0.clone());
        self.add(
            label,
            Some(at.map_or("as in the file".into(), |at| among[at].1.to_string())),
            None,
        );
    }

    fn switch(&mut self, label: &str, value: &mut bool) {
        self.pick(label, value, &[(false, "off"), (true, "on")]);
    }

    /// Stops at its ends.
    fn number(
        &mut self,
        label: &str,
        value: &mut u32,
        range: RangeInclusive<u32>,
        stride: u32,
        unit: &str,
    ) {
        *value = value
            .saturating_add_signed(self.turn() as i32 * stride as i32)
            .clamp(*range.start(), *range.end());
        self.add(label, Some(format!("{value}{unit}")), None);
    }

    /// With a `voyage` to continue, a `story` has a row of its own.
    pub fn title(&mut self, story: bool, voyage: bool) {
        if voyage {
            self.buttons(&[("Continue", Request::Begin(Mode::Voyage))]);
        }
        if story {
            self.buttons(&[(
                if voyage { "Continue the story" } else { "Continue" },
                Request::Continue,
            )]);
        }
        self.buttons(&[
            ("New story", Request::Begin(Mode::Story)),
            ("Voyage", Request::Begin(Mode::Voyage)),
            ("Boards", Request::Begin(Mode::Boards)),
            ("Classic", Request::Begin(Mode::Classic)),
            ("Time trial", Request::Begin(Mode::TimeTrial)),
            ("Sky run", Request::Begin(Mode::SkyRun)),
            ("Hangar", Request::Begin(Mode::Hangar)),
            ("Settings", Request::Open(PageName::Settings)),
            ("Quit", Request::Quit),
        ]);
    }

    pub fn pause(&mut self) {
        self.buttons(&[
            ("Go on", Request::Back),
            ("Photo mode", Request::Open(PageName::Photo)),
            ("Controls", Request::Open(PageName::Controls)),
            ("Settings", Request::Open(PageName::Settings)),
            ("Title screen", Request::ToTitle),
            ("Quit", Request::Quit),
        ]);
    }

    pub fn settings(&mut self) {
        for page in [PageName::Graphics, PageName::Sound, PageName::Controls, PageName::Comfort] {
            self.add(page.title(), None, Some(Request::Open(page)));
        }
    }

    pub fn graphics(&mut self, settings: &mut Settings, monitors: &[String]) {
        let graphics = &mut settings.graphics;
        self.pick("Preset", &mut graphics.preset, &choices());
        self.number("Render scale", &mut graphics.render_scale, RENDER_SCALES, 5, "%");
        self.pick(
            "Adapt it to the frame rate",
            &mut graphics.adaptive_scale,
            &[(Choice::Auto, "auto"), (Choice::Just(false), "off"), (Choice::Just(true), "on")],
        );
        self.number("Field of view", &mut graphics.field_of_view, FIELDS_OF_VIEW, 5, "°");
        self.switch("Full screen", &mut graphics.full_screen);
        let named = monitors.iter().map(|name| (name.clone(), name.as_str()));
        self.pick(
            "Monitor",
            &mut graphics.monitor,
            &[(String::new(), "auto")].into_iter().chain(named).collect::<Vec<_>>(),
        );
        self.switch("Vsync", &mut graphics.vsync);
        self.pick(
            "Frame cap",
            &mut graphics.frame_cap,
            &[(0, "none"), (30, "30"), (60, "60"), (120, "120"), (144, "144"), (240, "240")],
        );
        self.pick("Anti-aliasing", &mut graphics.anti_aliasing, &choices());
        self.switch("Ambient occlusion", &mut graphics.ambient_occlusion);
        self.switch("Reflections", &mut graphics.reflections);
        self.switch("Clouds", &mut graphics.clouds);
        self.switch("Bloom", &mut graphics.bloom);
        self.pick(
            "Screenshots",
            &mut settings.interface.screenshot_format,
            &[(PictureFormat::Jpeg, "JPEG"), (PictureFormat::Png, "PNG")],
        );
    }

    pub fn sound(&mut self, settings: &mut Settings) {
        let volume = &mut settings.volume;
        for (label, value) in [
            ("All", &mut volume.master),
            ("Effects", &mut volume.effects),
            ("Music", &mut volume.music),
        ] {
            self.number(label, value, VOLUMES, 10, "%");
        }
    }

    pub fn comfort(&mut self, settings: &mut Settings) {
        self.number("Text size", &mut settings.interface.text_size, TEXT_SIZES, 15, "%");
        self.switch("Colour-blind palette", &mut settings.interface.colour_blind);
        self.switch("Camera shake and flashes", &mut settings.interface.shake_and_flashes);
    }

    /// `waiting` is the command whose new key is being waited for.
    pub fn controls(&mut self, settings: &mut Settings, waiting: Option<usize>) {
        self.number("Look speed", &mut settings.mouse.speed, MOUSE_SPEEDS, 10, "%");
        self.switch("Invert up and down", &mut settings.mouse.invert);
        for (index, (command, key)) in
            COMMANDS.iter().zip(Bindings::new(&settings.keys).0).enumerate()
        {
            let pad = if command.button.is_empty() {
                String::new()
            } else {
                format!("   (pad: {})", command.button)
            };
            let value =
                if waiting == Some(index) { "press a key".into() } else { shown_name(key) + &pad };
            self.add(command.label, Some(value), Some(Request::WaitForKey(index)));
        }
        self.buttons(&[("Restore the keys", Request::DefaultKeys)]);
    }

    pub fn photo(&mut self, photo: &mut Photo) {
        photo.minutes = (photo.minutes as isize + 15 * self.turn()).rem_euclid(24 * 60) as u32;
        self.add(
            "Time of day",
            Some(format!("{}:{:02}", photo.minutes / 60, photo.minutes % 60)),
            None,
        );
        self.number("Field of view", &mut photo.field_of_view, 10..=110, 5, "°");
        self.number("Exposure", &mut photo.exposure, 20..=300, 10, "%");
        self.number("Size", &mut photo.enlargement, 1..=4, 1, "× the window");
        self.number("Wind", &mut photo.wind, 0..=300, 25, "%");
        self.number("Mist", &mut photo.mist, 0..=100, 10, "%");
        self.number("Rain", &mut photo.rain, 0..=100, 10, "%");
        self.buttons(&[
            ("Hide this", Request::HideMenu),
            ("Save the picture", Request::Screenshot { lossless: false }),
        ]);
    }

    pub fn back(&mut self) {
        self.buttons(&[("Back", Request::Back)]);
    }
}
