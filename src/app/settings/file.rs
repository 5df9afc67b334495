//! The settings' file: reading it, and writing the changes that wait.

use std::io::ErrorKind;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use anyhow::{Context, Result, bail};

use super::Settings;
use super::document::{Document, table};
use crate::app::storage::store::too_large;
use crate::app::storage::write_queue::{Attempt, Refusal, WriteQueue};
use crate::assets::files;
use crate::assets::text::{UNREADABLE, decode};
use crate::language::text;

const HEADING: &str = "# Riddle Isle's settings. docs/settings.md explains them.";
/// The size limit of the file, some thirty times its usual size. A larger file is neither read nor written.
const MAX_BYTES: u64 = 64 << 10;

pub(crate) struct SettingsFile {
    path: PathBuf,
    /// The changes that are not written yet, each as the settings before and after it.
    unsaved: WriteQueue<[Settings; 2], ()>,
}

impl SettingsFile {
    pub fn new(folder: &Path) -> Self {
        Self { path: folder.join("settings.toml"), unsaved: WriteQueue::default() }
    }

    /// Returns the file's bytes, or `None` if there is no file.
    fn read(&self) -> Result<Option<Vec<u8>>> {
        match files::read_at_most(&self.path, MAX_BYTES) {
            Err(cause) if cause.kind() == ErrorKind::NotFound => Ok(None),
            Err(cause) if cause.kind() == ErrorKind::FileTooLarge => {
                bail!(too_large(&self.path, cause))
            }
            outcome => outcome
                .map(Some)
                .with_context(|| text!("store-unreadable", path = self.path.display().to_string())),
        }
    }

    /// Returns the settings, and a message for each mistake.
    pub fn load(&self) -> (Settings, Vec<String>) {
        match self.read() {
            Ok(bytes) => {
                let Document { settings, mistakes, .. } =
                    Document::parse(&decode(&bytes.unwrap_or_default()));
                let placed = |mistake: &String| format!("{}, {mistake}", self.path.display());
                (settings, mistakes.iter().map(placed).collect())
            }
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
        let typed = found.as_deref().map_or(HEADING.into(), decode);
        let (is_new, mut document) = (found.is_none(), Document::parse(&typed));
        if !document.mistakes.is_empty() {
            bail!(Refusal(text!("settings-left-alone", path = self.path.display().to_string())));
        }
        let (defaults, before) = (table(&Settings::default()), table(before));
        for (section, settings) in table(after) {
            for (key, value) in settings.as_table().into_iter().flatten() {
                if before[&section].get(key) != Some(value) {
                    document.set(&section, key, value);
                } else if is_new {
                    document.set(&section, key, &defaults[&section][key]);
                }
            }
        }
        let unwritable = || text!("store-unwritable", path = self.path.display().to_string());
        // Letters of a legacy encoding cannot be written back, so the file as it was typed is kept beside it.
        if let Some(bytes) = found.as_ref().filter(|_| typed.contains(UNREADABLE)) {
            files::create_numbered(files::folder_of(&self.path), "settings_before", "toml", bytes)
                .with_context(unwritable)?;
        }
        // A symbolic link is followed, so that a file kept elsewhere stays there.
        let path = files::canonical(&self.path).unwrap_or(self.path.clone());
        files::replace(&path, document.text().as_bytes()).with_context(unwritable)
    }
}

#[cfg(test)]
mod tests {
    use std::fs;

    use toml::Table;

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
        for bytes in texts.map(String::into_bytes).into_iter().chain([wide[2..].to_vec(), wide]) {
            assert_eq!(file(&bytes).1.load(), (clean.clone(), Vec::new()));
        }
    }

    #[test]
    fn a_legacy_file_loads_and_is_kept_when_a_change_is_written() {
        let bytes = b"# r\xe9glages\n[graphics]\npreset = \x93low\x94\nfield_of_view =\xa070\xb0\n";
        let (folder, file) = file(bytes);
        let (before, mistakes) = file.load();
        let strict = Document::parse("[graphics]\npreset = 'low'\nfield_of_view = 70").settings;
        assert_eq!((&before, mistakes), (&strict, Vec::new()));
        let mut after = before.clone();
        after.mouse.invert = true;
        file.write(&before, &after).unwrap();
        file.write(&after, &before).unwrap();
        assert_eq!(file.load(), (before, Vec::new()));
        assert_eq!(fs::read(folder.path().join("settings_before.toml")).unwrap(), bytes);
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 2);
    }

    #[test]
    fn a_loosely_typed_file_is_written_back_as_toml_with_every_comment() {
        let text = "# 1\n[Graphics] # 2\n  VSync = off # 3\n[mouse]\n# 4\n[graphics] # 5\n# 6\nvsync = on # 7\n# 8";
        let (_folder, file) = file(text.as_bytes());
        let before = file.load().0;
        let mut after = before.clone();
        after.graphics.bloom = false;
        file.write(&before, &after).unwrap();
        let text = fs::read_to_string(&file.path).unwrap();
        assert!((1..=8).all(|comment| text.contains(&format!("# {comment}"))), "{text}");
        assert_eq!(text.parse::<Table>().unwrap()["graphics"]["vsync"].as_bool(), Some(true));
        assert_eq!(file.load(), (after, Vec::new()));
    }

    #[test]
    fn values_are_taken_as_people_type_them() {
        let text = "[graphics]\npreset = Medium # old card\nfield_of_view = 62.5\nrender_scale = \"75\"\n\
            vsync = off\nadaptive_scale = yes\nanti_aliasing = off\nmonitor = Dell U27\n\
            [volume]\nmusic = 35 %\n[keys]\nforward = z\njump = left shift\n";
        let Document { settings, mistakes, .. } = Document::parse(text);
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
            let mistakes = Document::parse(&format!("[graphics]\n{line}")).mistakes;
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
            assert_eq!(settings, Document::parse(TEXT).settings);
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
