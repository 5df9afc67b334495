//! The keys of a board's file and their values, each with its position in the source.

use toml::de::{DeTable, DeValue};

use crate::assets::typed_toml::{Mistake, Source, mistake, quoted};
use crate::boards::kinds::Kind;
use crate::language::text;

/// The keys that a file of any kind may have, each with an example.
const COMMON_KEYS: [(&str, &str); 4] = [
    ("kind", "kind = \"sand\""),
    ("name", "name = \"Halfway round\""),
    ("author", "author = \"The keeper\""),
    ("board", "board = '''"),
];

/// Returns the keys of all kinds, each with an example.
fn all_keys() -> impl Iterator<Item = (&'static str, &'static str)> {
    let of_kinds = Kind::ALL.into_iter().flat_map(|kind| kind.descriptor().keys);
    COMMON_KEYS.iter().chain(of_kinds).copied()
}

fn example(key: &str) -> Option<&'static str> {
    all_keys().find(|(known, _)| known.eq_ignore_ascii_case(key)).map(|(_, example)| example)
}

fn how_to_write(key: &str) -> String {
    let example = match key.eq_ignore_ascii_case("board") {
        true => text!("board-example"),
        false => example(key).unwrap_or("key = \"value\"").into(),
    };
    text!("write-as", example = example)
}

pub(super) struct Keys<'a>(Vec<Entry<'a>>);

pub(super) struct Entry<'a> {
    /// The key, in lower case.
    key: String,
    key_at: usize,
    value: DeValue<'a>,
    value_at: usize,
    /// The value as it stands in the file, with its quotes.
    typed: &'a str,
}

/// The characters of a string, each with its byte offset in the source.
pub(super) struct Letters {
    pub at: usize,
    pub letters: Vec<(usize, char)>,
}

fn syntax_mistake(source: &Source, error: &toml::de::Error) -> Mistake {
    let at = error.span().map_or(0, |span| span.start);
    let line = source.text[source.line_start(at)..].lines().next().unwrap_or("");
    let key = line.split(['=', ':']).next().unwrap_or("").trim();
    let unclosed = ["'''", "\"\"\""].into_iter().find(|q| source.text.matches(q).count() % 2 == 1);
    let problem = error.message();
    let cure = if source.had_zeros {
        text!("toml-binary")
    } else if line.contains(['“', '”', '‘', '’', '„']) {
        text!("toml-curly")
    } else if line.trim_start().starts_with("```") {
        text!("toml-fence")
    } else if problem.contains("duplicate") {
        text!("toml-duplicate")
    } else if problem.contains("escape") || problem.contains("unicode") {
        text!("toml-backslash")
    } else if line.contains(char::is_control) && !line.contains('\t') {
        text!("toml-control")
    } else if example(key).is_some() {
        how_to_write(key)
    } else if let Some(quotes) = unclosed {
        text!("toml-unclosed", quotes = quotes)
    } else {
        text!("toml-other")
    };
    Mistake { at, message: format!("{problem}; {cure}") }
}

impl<'a> Keys<'a> {
    pub fn parse(source: &'a Source) -> Result<Self, Mistake> {
        let table = DeTable::parse(&source.text).map_err(|error| syntax_mistake(source, &error))?;
        let entries = table.into_inner().into_iter().map(|(key, value)| Entry {
            key: key.get_ref().to_lowercase(),
            key_at: key.span().start,
            value_at: value.span().start,
            typed: source.text.get(value.span()).unwrap_or(""),
            value: value.into_inner(),
        });
        let mut entries: Vec<Entry> = entries.collect();
        entries.sort_by_key(|entry| entry.key_at);
        for (index, Entry { key, key_at, value_at, typed, value }) in entries.iter().enumerate() {
            if value.is_table() && typed.starts_with('[') {
                return mistake(*value_at, text!("toml-heading"));
            }
            if example(key).is_none() {
                let known = all_keys().map(|(key, _)| key).collect::<Vec<_>>().join(", ");
                return mistake(
                    *key_at,
                    text!("entry-unknown", key = quoted(key), choices = known),
                );
            }
            if entries[..index].iter().any(|earlier| earlier.key == *key) {
                return mistake(*key_at, text!("entry-twice", key = key));
            }
        }
        Ok(Self(entries))
    }

    pub fn get(&self, key: &str) -> Option<&Entry<'a>> {
        self.0.iter().find(|entry| entry.key == key)
    }

    pub fn required(&self, key: &str) -> Result<&Entry<'a>, Mistake> {
        let missing = || mistake(0, text!("entry-missing", key = key, cure = how_to_write(key)));
        self.get(key).map_or_else(missing, Ok)
    }

    pub fn check_against(&self, kind: Kind) -> Result<(), Mistake> {
        for Entry { key, key_at, .. } in &self.0 {
            let owner = Kind::ALL.into_iter().find(|owner| owner.descriptor().has_key(key));
            if let Some(owner) = owner.filter(|_| !kind.descriptor().has_key(key)) {
                return mistake(
                    *key_at,
                    text!("entry-of-other-kind", kind = owner.name(), key = key),
                );
            }
        }
        Ok(())
    }
}

impl Entry<'_> {
    fn wrong<T>(&self, message: &str) -> Result<T, Mistake> {
        mistake(self.value_at, text!(message, key = &self.key, cure = how_to_write(&self.key)))
    }

    pub fn text(&self) -> Result<&str, Mistake> {
        self.value.as_str().map_or_else(|| self.wrong("entry-not-text"), Ok)
    }

    pub fn one_of<T: Copy, const N: usize>(
        &self,
        all: [T; N],
        name: fn(T) -> &'static str,
    ) -> Result<T, Mistake> {
        let word = self.text()?.trim();
        let found = all.into_iter().find(|choice| name(*choice).eq_ignore_ascii_case(word));
        let names = all.map(name);
        let (choices, last) = (names[..N - 1].join(", "), names[N - 1]);
        let message = text!(
            "entry-not-choice",
            word = quoted(word),
            key = &self.key,
            choices = choices,
            last = last
        );
        found.ok_or(Mistake { at: self.value_at, message })
    }

    pub fn count(&self) -> Result<u32, Mistake> {
        let number = match &self.value {
            DeValue::Integer(number) => u64::from_str_radix(number.as_str(), number.radix()).ok(),
            DeValue::String(digits) => digits.trim().parse().ok(),
            _ => None,
        };
        match number {
            Some(number @ 1..) => Ok(u32::try_from(number).unwrap_or(u32::MAX)),
            _ => self.wrong("entry-not-number"),
        }
    }

    pub fn letters(&self) -> Result<Letters, Mistake> {
        let text = self.text()?;
        let has_escapes = self.typed.starts_with('"');
        let quotes =
            if self.typed.starts_with("'''") || self.typed.starts_with("\"\"\"") { 3 } else { 1 };
        let mut rest = self.typed.get(quotes..).unwrap_or("");
        rest = rest.strip_prefix("\\\n").filter(|_| has_escapes).map_or(rest, str::trim_start);
        rest = rest.strip_prefix('\n').filter(|_| !text.is_empty()).unwrap_or(rest);
        let mut letters = Vec::new();
        for letter in text.chars() {
            let at = self.value_at + self.typed.len() - rest.len();
            let length = match rest.as_bytes() {
                _ if !has_escapes => letter.len_utf8(),
                // TOML would join two rows here, and drop a mirror.
                [b'\\', b'\n' | b' ', ..] => return mistake(at, text!("toml-backslash")),
                [b'\\', b'x', ..] => 4,
                [b'\\', b'u', ..] => 6,
                [b'\\', b'U', ..] => 10,
                [b'\\', ..] => 2,
                _ => letter.len_utf8(),
            };
            letters.push((at, letter));
            rest = rest.get(length..).unwrap_or("");
        }
        Ok(Letters { at: self.value_at, letters })
    }
}
