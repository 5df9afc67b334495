//! The settings as a TOML file that people edit. Each line is read by itself, so one mistake spoils
//! nothing else, and only the lines that change are written, so comments stay.

use std::io::ErrorKind;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use anyhow::{Context, Result, bail};
use toml::{Table, Value};

use super::Settings;
use super::value;
use crate::app::input::bindings;
use crate::app::input::buttons::Button;
use crate::app::storage::store::too_large;
use crate::app::storage::write_queue::{Attempt, Refusal, WriteQueue};
use crate::assets::files;
use crate::assets::import::without_wide_characters;
use crate::language::text;

const HEADING: &str = "# Riddle Isle's settings. docs/settings.md explains them.";
/// A larger file is neither read nor written. That is some thirty times the usual.
const MAX_BYTES: u64 = 64 << 10;

pub(crate) struct SettingsFile {
    path: PathBuf,
    /// The settings before and after each change.
    unsaved: WriteQueue<[Settings; 2], ()>,
}

struct Line {
    text: String,
    section: String,
    /// The setting that it gives, and any comment after that.
    setting: Option<(String, String)>,
}

struct Reading {
    settings: Settings,
    lines: Vec<Line>,
    mistakes: Vec<String>,
}

fn table(settings: &Settings) -> Table {
    Table::try_from(settings).unwrap_or_default()
}

/// A name in any case and spelling.
fn plain(name: &str) -> String {
    name.trim()
        .trim_matches(['"', '\''])
        .to_lowercase()
        .replace(['-', ' '], "_")
        .replace("color", "colour")
}

impl Reading {
    fn of(text: &str) -> Self {
        let (mut reading, mut section) = (
            Self { settings: Settings::default(), lines: Vec::new(), mistakes: Vec::new() },
            String::new(),
        );
        for (number, text) in
            (1_u32..).zip(text.replace("\r\n", "\n").split_terminator(['\n', '\r']))
        {
            let content = text.trim_start_matches('\u{feff}').trim();
            let mut setting = None;
            if let Some((name, _)) = content.strip_prefix('[').and_then(|rest| rest.split_once(']'))
            {
                section = plain(name);
            } else if !content.is_empty() && !content.starts_with('#') {
                setting = reading
                    .take_in(&section, content)
                    .map_err(|cause| {
                        let content = format!("{content:.60}");
                        reading.mistakes.push(text!(
                            "settings-place",
                            line = number,
                            content = content,
                            cause = cause
                        ))
                    })
                    .ok();
            }
            reading.lines.push(Line { text: text.to_owned(), section: section.clone(), setting });
        }
        reading
    }

    fn take_in(&mut self, section: &str, content: &str) -> Result<(String, String), String> {
        let (key, text) = content.split_once('=').ok_or_else(|| text!("setting-form"))?;
        let (key, all) = (plain(key), table(&self.settings));
        let present = all
            .get(section)
            .and_then(|known| known.get(&key))
            .ok_or_else(|| text!("setting-unknown", section = section))?;
        let (mut text, comment) = value::split(text)?;
        let with = |value: Value| {
            let mut all = all.clone();
            all[section][&key] = value;
            all.try_into::<Settings>().ok()
        };
        let settings = if section == "keys" {
            text = bindings::key_named(&text).map_or(text, bindings::name_of);
            with(text.into())
        } else if section == "buttons" {
            with(Button::named(&text).map_or(text, |button| button.name().into()).into())
        } else {
            value::readings(&text, &key).find_map(with)
        };
        let settings = settings.ok_or_else(|| value::expected(&key, present))?;
        settings.check()?;
        self.settings = settings;
        Ok((key, comment))
    }

    fn set(&mut self, section: &str, key: &str, value: &Value) {
        // TOML's own writer would spread text with a line end in it over two lines.
        let value = value
            .as_str()
            .map_or(value.to_string(), |text| serde_json::Value::from(text).to_string());
        let gives = |line: &Line| {
            line.section == section && line.setting.as_ref().is_some_and(|(own, _)| own == key)
        };
        let line = |text: String| Line { text, section: section.to_owned(), setting: None };
        if let Some(Line { text, setting: Some((_, comment)), .. }) =
            self.lines.iter_mut().rfind(|line| gives(line))
        {
            *text = format!("{key} = {value} {comment}").trim_end().to_owned();
            return;
        }
        if self.lines.iter().all(|line| line.section != section) {
            self.lines.extend([String::new(), format!("[{section}]")].map(line));
        }
        let last = self
            .lines
            .iter()
            .rposition(|line| line.section == section && !line.text.trim().is_empty());
        self.lines.insert(last.map_or(0, |last| last + 1), line(format!("{key} = {value}")));
    }
}

impl SettingsFile {
    pub fn new(folder: &Path) -> Self {
        Self { path: folder.join("settings.toml"), unsaved: WriteQueue::default() }
    }

    fn read(&self) -> Result<Option<Reading>> {
        match files::read_at_most(&self.path, MAX_BYTES) {
            Err(cause) if cause.kind() == ErrorKind::NotFound => Ok(None),
            Err(cause) if cause.kind() == ErrorKind::FileTooLarge => {
                bail!(too_large(&self.path, cause))
            }
            outcome => {
                let bytes = without_wide_characters(outcome.with_context(|| {
                    text!("store-unreadable", path = self.path.display().to_string())
                })?);
                Ok(Some(Reading::of(&crate::assets::import::as_text(&bytes))))
            }
        }
    }

    /// The settings, and a message for each mistake.
    pub fn load(&self) -> (Settings, Vec<String>) {
        match self.read() {
            Ok(Some(Reading { settings, mistakes, .. })) => (
                settings,
                mistakes
                    .iter()
                    .map(|mistake| format!("{}, {mistake}", self.path.display()))
                    .collect(),
            ),
            Ok(None) => (Settings::default(), Vec::new()),
            Err(cause) => (Settings::default(), vec![format!("{cause:#}")]),
        }
    }

    /// Queues a change, for [`Self::flush`] to write.
    pub fn change(&mut self, before: Settings, after: Settings) {
        self.unsaved.push([before, after]);
    }

    pub fn flush(&mut self, attempt: Attempt) -> Result<()> {
        let writer = || {
            let file = Self { path: self.path.clone(), unsaved: WriteQueue::default() };
            move |changes: &[Arc<[Settings; 2]>]| {
                changes.iter().try_for_each(|change| file.write(&change[0], &change[1]))
            }
        };
        self.unsaved.flush(attempt, writer).map(drop)
    }

    /// Writes what differs between `before` and `after`, and leaves the rest of the file alone.
    fn write(&self, before: &Settings, after: &Settings) -> Result<()> {
        let found = self.read()?;
        let (is_new, mut reading) =
            (found.is_none(), found.unwrap_or_else(|| Reading::of(HEADING)));
        if !reading.mistakes.is_empty() {
            bail!(Refusal(text!("settings-left-alone", path = self.path.display().to_string())));
        }
        let (defaults, before) = (table(&Settings::default()), table(before));
        for (section, settings) in table(after) {
            for (key, value) in settings.as_table().into_iter().flatten() {
                if before[&section].get(key) != Some(value) {
                    reading.set(&section, key, value);
                } else if is_new {
                    reading.set(&section, key, &defaults[&section][key]);
                }
            }
        }
        let text: String = reading.lines.iter().flat_map(|line| [&line.text, "\n"]).collect();
        // Through a link, so that a file kept elsewhere stays there.
        let path = files::canonical(&self.path).unwrap_or(self.path.clone());
        files::replace(&path, text.as_bytes())
            .with_context(|| text!("store-unwritable", path = self.path.display().to_string()))
    }
}

#[cfg(test)]
mod tests {
    use std::fs;

    use super::*;
    use crate::app::settings::Choice;
    use crate::view::quality::Preset;

    const TEXT: &str = "# mine\n[graphics]\npreset = \"ultra\" # new card\nbloom = false\n\n[keys]\njump = \"J\"\n";

    fn file(bytes: &[u8]) -> (tempfile::TempDir, SettingsFile) {
        let folder = tempfile::tempdir().unwrap();
        let file = SettingsFile::new(folder.path());
        fs::write(&file.path, bytes).unwrap();
        (folder, file)
    }

    #[test]
    fn a_file_reads_the_same_however_it_was_saved() {
        let (clean, mistakes) = file(TEXT.as_bytes()).1.load();
        assert!(
            mistakes.is_empty()
                && clean.graphics.preset == Choice::Just(Preset::Ultra)
                && !clean.graphics.bloom
                && clean.keys["jump"] == "J"
        );
        let wide: Vec<u8> =
            format!("\u{feff}{TEXT}").encode_utf16().flat_map(u16::to_le_bytes).collect();
        let texts = [
            format!("\u{feff}{TEXT}"),
            TEXT.replace('\n', "\r\n"),
            TEXT.to_uppercase(),
            TEXT.to_lowercase(),
        ];
        for bytes in texts.map(String::into_bytes).into_iter().chain([wide]) {
            assert_eq!(file(&bytes).1.load(), (clean.clone(), Vec::new()));
        }
    }

    #[test]
    fn values_are_taken_as_people_type_them() {
        let text = "[graphics]\npreset = Medium # old card\nfield_of_view = 62.5\nrender_scale = \"75\"\n\
            vsync = off\nadaptive_scale = yes\nanti_aliasing = off\nmonitor = Dell U27\n\
            [volume]\nmusic = 35 %\n[keys]\nforward = z\njump = left shift\n";
        let Reading { settings, mistakes, .. } = Reading::of(text);
        assert_eq!(mistakes, [""; 0]);
        let strict = "[graphics]\npreset = \"medium\"\nfield_of_view = 63\nrender_scale = 75\n\
            vsync = false\nadaptive_scale = true\nanti_aliasing = \"off\"\nmonitor = \"Dell U27\"\n\
            [volume]\nmusic = 35\n[keys]\nforward = \"Z\"\njump = \"LeftShift\"\n";
        let (read, strict) = (table(&settings), strict.parse::<Table>().unwrap());
        for (section, values) in &strict {
            for (key, value) in values.as_table().unwrap() {
                assert_eq!(&read[section][key], value, "{key}");
            }
        }
    }

    #[test]
    fn a_refusal_says_in_plain_words_what_would_do() {
        for (line, cure) in [
            ("preset = best", "low, medium, high, ultra, or auto"),
            ("vsync = 7", "on or off"),
            ("resolution = 10", "from 25 to 200"),
            ("resolution = sharp", "or auto"),
            ("render_scale = big", "a number"),
            ("render_scale = 0.75", "from 25 to 200"),
            ("field_of_view = -4", "from 35 to 100"),
            ("bloom =", "no value"),
        ] {
            let mistakes = Reading::of(&format!("[graphics]\n{line}")).mistakes;
            assert!(mistakes[0].contains(cure), "{mistakes:?}");
        }
    }

    #[test]
    fn a_mistake_names_its_line_spoils_nothing_else_and_is_not_overwritten() {
        for bad in [
            "render_scale = 900",
            "vsync = 7",
            "preset = \"best\"",
            "shadows = true",
            "clouds",
            "monitor = \"open",
        ] {
            let text = TEXT.replace("bloom", &format!("{bad}\nbloom"));
            let (_folder, file) = file(text.as_bytes());
            let (settings, mistakes) = file.load();
            assert!(mistakes.len() == 1 && mistakes[0].contains("line 4"), "{mistakes:?}");
            assert_eq!(settings, Reading::of(TEXT).settings);
            assert!(file.write(&settings, &Settings::default()).is_err());
            assert_eq!(fs::read_to_string(&file.path).unwrap(), text);
        }
    }

    #[test]
    fn a_file_past_the_limit_is_refused_and_left_alone() {
        let text = "vsync\n".repeat(11_000);
        let (_folder, mut file) = file(text.as_bytes());
        let (settings, mistakes) = file.load();
        assert!(mistakes.len() == 1 && mistakes[0].contains("the most is 64 kB"), "{mistakes:?}");
        file.change(settings.clone(), settings);
        assert!(file.flush(Attempt::Last).is_err());
        assert_eq!(fs::read_to_string(&file.path).unwrap(), text);
    }

    #[test]
    fn a_change_keeps_comments_and_never_stores_a_flag() {
        let (_folder, file) = file(TEXT.as_bytes());
        let mut before = file.load().0;
        before.graphics.vsync = false;
        let mut after = before.clone();
        (after.graphics.preset, after.graphics.monitor, after.mouse.invert) =
            (Choice::Auto, "A \"#1\"\nx = 1".into(), true);
        file.write(&before, &after).unwrap();
        let text = fs::read_to_string(&file.path).unwrap();
        assert!(
            text.starts_with("# mine\n[graphics]\npreset = \"auto\" # new card\n")
                && text.parse::<Table>().is_ok(),
            "{text}"
        );
        after.graphics.vsync = true;
        assert_eq!(file.load(), (after, Vec::new()));
    }
}
