//! A texture as an MTL file names it: a path, with options before or after it.

use crate::assets::import::text::{name, number};
use crate::geometry::math::Vec2;

/// The options that take a word. Any other option takes up to three numbers.
const WITH_A_WORD: [&str; 7] =
    ["-blendu", "-blendv", "-cc", "-clamp", "-colorspace", "-imfchan", "-type"];

#[derive(Clone)]
pub(super) struct Reference {
    pub path: Vec<u8>,
    pub scale: Vec2,
    pub offset: Vec2,
    pub is_clamped: bool,
    /// The index of the channel (red, green, blue or alpha), if only one is to be read.
    pub channel: Option<usize>,
}

fn first_word(text: &[u8]) -> (String, &[u8]) {
    let (word, rest) =
        text.split_at(text.iter().position(u8::is_ascii_whitespace).unwrap_or(text.len()));
    (name(word).to_lowercase(), rest.trim_ascii_start())
}

impl Reference {
    /// Parses a texture's path and options. Returns `None` if they name no file.
    pub fn read(mut written: &[u8]) -> Option<Self> {
        let mut reference = Self {
            path: Vec::new(),
            scale: Vec2::repeat(1.0),
            offset: Vec2::zeros(),
            is_clamped: false,
            channel: None,
        };
        while let Some(rest) = reference.take_option(written) {
            written = rest;
        }
        // Maya puts the options after the path. A name may hold " -" too, so the path ends only where all that follows
        // is options.
        let only_options_from = |at: &usize| {
            let (mut trial, mut rest) = (reference.clone(), &written[at + 1..]);
            while let Some(after) = trial.take_option(rest) {
                rest = after;
            }
            rest.is_empty()
        };
        const MAX_OPTIONS: usize = 16;
        let end =
            memchr::memmem::find_iter(written, b" -").take(MAX_OPTIONS).find(only_options_from);
        let (path, mut rest) = written.split_at(end.unwrap_or(written.len()));
        while let Some(after) = reference.take_option(rest.trim_ascii_start()) {
            rest = after;
        }
        reference.path = path.trim_ascii().iter().copied().filter(|byte| *byte != b'"').collect();
        // Blender writes a lone dot for a picture that was never saved.
        (!matches!(&reference.path[..], b"" | b".")).then_some(reference)
    }

    /// Parses the option that `text` starts with, and returns the rest of the text.
    fn take_option<'a>(&mut self, text: &'a [u8]) -> Option<&'a [u8]> {
        let (option, mut rest) = first_word(text);
        option
            .strip_prefix('-')
            .filter(|word| word.bytes().all(|byte| byte.is_ascii_alphabetic()))?;
        if WITH_A_WORD.contains(&&*option) {
            let (value, rest) = first_word(rest);
            match &*option {
                "-clamp" => self.is_clamped = value == "on",
                "-imfchan" => {
                    self.channel = ["r", "g", "b", "m"].iter().position(|own| *own == value)
                }
                _ => {}
            }
            return Some(rest);
        }
        let mut count = 0;
        while let (word, after) = first_word(rest)
            && let Some(value) = number(&word).filter(|_| count < 3)
        {
            match &*option {
                "-s" if count < 2 => self.scale[count] = value as f32,
                "-o" if count < 2 => self.offset[count] = value as f32,
                _ => {}
            }
            (rest, count) = (after, count + 1);
        }
        (count > 0).then_some(rest)
    }
}
