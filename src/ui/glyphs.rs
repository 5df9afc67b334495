//! Which characters the interface's fonts can show.

use std::cell::RefCell;

use egui::epaint::text::{Fonts, TextOptions};
use egui::{FontDefinitions, FontId};

pub(crate) fn has_glyphs(text: &str) -> bool {
    thread_local! {
        // Apart from the interface's own, which can be asked only once a frame has been drawn.
        static FONTS: RefCell<Fonts> =
            RefCell::new(Fonts::new(TextOptions::default(), FontDefinitions::default()));
    }
    text.is_ascii() || FONTS.with_borrow_mut(|fonts| fonts.has_glyphs(&FontId::default(), text))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn latin_and_cyrillic_are_there_and_hebrew_and_arabic_are_not() {
        assert_eq!(["W", "É", "Ц", "ש", "ص"].map(has_glyphs), [true, true, true, false, false]);
    }
}
