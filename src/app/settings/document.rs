//! The text of the settings, as people type it. Each line is read by itself, so that one mistake spoils nothing
//! else, and goes into a `toml_edit` document, which keeps the comments when a setting is changed.

use std::mem::take;

use toml::{Table, Value};
use toml_edit::{Decor, DocumentMut, Item};

use super::{Settings, value};
use crate::app::input::bindings;
use crate::app::input::buttons::Button;
use crate::assets::text::UNREADABLE;
use crate::language::text;

#[derive(Default)]
pub(super) struct Document {
    pub settings: Settings,
    pub mistakes: Vec<String>,
    toml: DocumentMut,
    /// The comments and blank lines that the next heading or setting will stand under.
    comments: String,
}

pub(super) fn table(settings: &Settings) -> Table {
    Table::try_from(settings).unwrap_or_default()
}

/// Returns the game's own spelling of a section's or a setting's name.
fn plain(name: &str) -> String {
    let name = name.trim().trim_matches(['"', '\'']).to_lowercase();
    name.replace(['-', ' '], "_").replace("color", "colour")
}

/// Adds `comment` to whatever already ends the line of `decor`.
fn add_comment(decor: &mut Decor, comment: &str) {
    let earlier = decor.suffix().and_then(|suffix| suffix.as_str()).unwrap_or_default();
    decor.set_suffix(format!("{earlier} {comment}").trim_end());
}

impl Document {
    pub fn parse(text: &str) -> Self {
        let (mut document, mut section) = (Self::default(), String::new());
        // The only characters of a legacy encoding that a setting can hold are quotes, spaces and degree signs, so
        // unreadable characters become spaces.
        let text =
            text.replace('\0', "").replace("\r\n", "\n").replace([UNREADABLE, '\u{feff}'], " ");
        for (number, line) in (1_u32..).zip(text.split_terminator(['\n', '\r'])) {
            let content = line.trim();
            if let Some((name, rest)) =
                content.strip_prefix('[').and_then(|rest| rest.split_once(']'))
            {
                section = plain(name);
                let comment = rest.find('#').map_or("", |at| &rest[at..]);
                add_comment(document.section(&section).decor_mut(), comment);
            } else if content.is_empty() || content.starts_with('#') {
                document.comments += &format!("{content}\n");
            } else if let Err(cause) = document.read_setting(&section, content) {
                let content = format!("{content:.60}");
                let place =
                    text!("settings-place", line = number, content = content, cause = cause);
                document.mistakes.push(place);
            }
        }
        // In a file that has only comments, those stay above whatever is added.
        if !document.toml.is_empty() {
            document.toml.set_trailing(take(&mut document.comments));
        }
        document
    }

    fn read_setting(&mut self, section: &str, content: &str) -> Result<(), String> {
        let (key, text) = content.split_once('=').ok_or_else(|| text!("setting-form"))?;
        let (key, all) = (plain(key), table(&self.settings));
        let present = all
            .get(section)
            .and_then(|known| known.get(&key))
            .ok_or_else(|| text!("setting-unknown", section = section))?;
        let (text, comment) = value::split(text)?;
        let with = |value: Value| {
            let mut all = all.clone();
            all[section][&key] = value.clone();
            Some((all.try_into::<Settings>().ok()?, value))
        };
        let read = match section {
            "keys" => with(bindings::key_named(&text).map_or(text, bindings::name_of).into()),
            "buttons" => {
                with(Button::named(&text).map_or(text, |button| button.name().into()).into())
            }
            _ => value::readings(&text, &key).find_map(with),
        };
        let (settings, value) = read.ok_or_else(|| value::expected(&key, present))?;
        settings.check()?;
        self.settings = settings;
        add_comment(self.set(section, &key, &value), &comment);
        Ok(())
    }

    /// Returns the table of a section, which is added if it is new.
    fn section(&mut self, name: &str) -> &mut toml_edit::Table {
        let heading = || {
            let mut table = toml_edit::Table::new();
            if !self.comments.is_empty() {
                table.decor_mut().set_prefix(take(&mut self.comments));
            }
            Item::Table(table)
        };
        self.toml.entry(name).or_insert_with(heading).as_table_mut().expect("only tables are added")
    }

    /// Gives a setting its value, and keeps its comments. Returns the spaces and comments around the value.
    pub fn set(&mut self, section: &str, key: &str, value: &Value) -> &mut Decor {
        // TOML's own writer would spread text with a line end in it over two lines.
        let text = value
            .as_str()
            .map_or(value.to_string(), |text| serde_json::Value::from(text).to_string());
        let mut value = text.parse::<toml_edit::Value>().unwrap_or_else(|_| "".into());
        self.section(section);
        let comments = take(&mut self.comments);
        let table = self.section(section);
        if let Some(old) = table.get(key).and_then(Item::as_value) {
            *value.decor_mut() = old.decor().clone();
        } else {
            value.decor_mut().clear();
        }
        table[key] = Item::Value(value);
        let (mut name, item) = table.get_key_value_mut(key).expect("it has just been set");
        let above =
            name.leaf_decor().prefix().and_then(|prefix| prefix.as_str()).unwrap_or_default();
        let above = format!("{above}{comments}");
        name.leaf_decor_mut().set_prefix(above);
        item.as_value_mut().expect("it has just been set").decor_mut()
    }

    pub fn text(&self) -> String {
        self.toml.to_string()
    }
}
