//! The interface's fonts, which `scripts/cut-fonts` makes, and which characters they can show.

use std::cell::RefCell;

use egui::epaint::text::{Fonts, TextOptions};
use egui::{FontData, FontDefinitions, FontFamily, FontId};

const FILES: [(&str, &[u8]); 3] = [
    ("text", include_bytes!("../../resources/fonts/text.otf")),
    ("heading", include_bytes!("../../resources/fonts/heading.ttf")),
    ("chinese", include_bytes!("../../resources/fonts/chinese.ttf")),
];

/// Returns the heading font. Its size has a lower limit, since one that is worked out from a tiny window may be 0,
/// which overflows in the glyph hinter.
pub(super) fn heading(size: f32) -> FontId {
    FontId::new(size.max(4.0), FontFamily::Name("heading".into()))
}

/// Returns the interface's fonts. egui's own come last, as a fallback for the names of a player's files and keys.
pub(super) fn definitions() -> FontDefinitions {
    let mut fonts = FontDefinitions::default();
    for (name, bytes) in FILES {
        fonts.font_data.insert(name.into(), FontData::from_static(bytes).into());
    }
    let spare = fonts.families[&FontFamily::Proportional].clone();
    for (family, first) in [(FontFamily::Proportional, "text"), (heading(1.0).family, "heading")] {
        let own = [first, "chinese"].map(String::from);
        fonts.families.insert(family, [&own[..], &spare].concat());
    }
    fonts.families.entry(FontFamily::Monospace).or_default().push("chinese".into());
    fonts
}

pub(crate) fn has_glyphs(text: &str) -> bool {
    thread_local! {
        // These fonts are separate from the interface's own, which can be asked only once a frame has been drawn.
        static FONTS: RefCell<Fonts> = RefCell::new(Fonts::new(TextOptions::default(), definitions()));
    }
    text.is_ascii() || FONTS.with_borrow_mut(|fonts| fonts.has_glyphs(&FontId::default(), text))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::language::Language;

    #[test]
    fn latin_and_cyrillic_are_there_and_hebrew_and_arabic_are_not() {
        assert_eq!(["W", "É", "Ц", "ש", "ص"].map(has_glyphs), [true, true, true, false, false]);
    }

    #[test]
    fn every_character_of_every_catalogue_has_a_glyph() {
        let sources = Language::ALL.map(Language::source).concat() + "↑→↓←‹›×°−";
        let missing: String =
            sources.chars().filter(|letter| !has_glyphs(&letter.to_string())).collect();
        assert_eq!(missing, "", "run scripts/cut-fonts");
        assert!(!has_glyphs("龘"), "the Chinese font is not cut down");
    }
}
